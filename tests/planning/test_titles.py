import pytest
from sqlalchemy import event
from sqlalchemy.engine import Engine

from sarex.planning.exercises import add_revision
from sarex.planning.models import Exercise
from tests.planning.planning_a_plan import fill
from tests.programme import years
from tests.site import SCRIPT

TITLES = {"en": "Silent glider", "es": "Planeador sin contacto"}


def bilingual(written="en", other="es"):
    return SCRIPT | {"title": TITLES[written], "language": written, "translations": {other: {"title": TITLES[other]}}}


@pytest.mark.databases
@pytest.mark.parametrize(("written", "other"), [("en", "es"), ("es", "en")])
def test_lists_give_the_title_in_the_readers_language(site, written, other):
    planned, played = site.exercise(bilingual(written, other)), site.exercise(bilingual(written, other))
    fill(site.api, "concept", {"place": "Room 1", "starts_on": "2027-06-25"})
    site.api.post(f"/api/v1/exercises/{planned}/runs", json={"rehearsal": True, "language": other})
    years.live_run(site, played)
    times = {"/": 4, "/programme": 2, "/rulebooks/icao": 2, "/checklists/form-4-1": 2}
    times |= {"/api/v1/programme.ics": 2, f"/exercises/{planned}/delete": 1}
    for language, foreign in (written, other), (other, written):
        site.api.get(f"/language/{language}")
        pages = {path: site.api.get(path).text.replace("\r\n ", "") for path in times}
        assert {path: page.count(TITLES[language]) for path, page in pages.items()} == times
        assert [path for path, page in pages.items() if TITLES[foreign] in page] == []


def test_search_finds_the_title_that_is_shown_and_the_original(site):
    site.exercise(bilingual())
    site.exercise()
    site.api.get("/language/es")
    for word in "planeador", "glider":
        page = site.api.get(f"/?q={word}").text
        assert (TITLES["es"] in page, ">Drill<" in page) == (True, False)
    assert ">Drill<" in site.api.get("/").text


def test_a_new_title_shows_at_once_and_a_run_keeps_its_own(site):
    site.run(bilingual())
    site.api.get("/language/es")
    assert site.api.get("/").text.count(TITLES["es"]) == 2
    renamed = years.script(site, 1).changed(translations={"es": {"title": "Velero perdido"}})
    with site.database.writing() as db:
        add_revision(db, db.get_one(Exercise, 1), renamed, "Planner")
    page = site.api.get("/").text
    assert (page.count("Velero perdido"), page.count(TITLES["es"])) == (1, 1)


def test_a_list_reads_its_scripts_in_one_query_and_only_once(site):
    for _ in range(3):
        site.exercise(bilingual())
    queries = []

    def note(_connection, _cursor, statement, *_rest):
        queries.append(statement)

    event.listen(Engine, "before_cursor_execute", note)
    try:
        assert [site.api.get(path).status_code for path in ("/", "/", "/?q=glider")] == [200] * 3
    finally:
        event.remove(Engine, "before_cursor_execute", note)
    assert sum("FROM revisions" in query for query in queries) == 1
