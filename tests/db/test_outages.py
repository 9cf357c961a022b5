"""A full disk and a lost database."""

import json
import shutil
import urllib.error
from uuid import uuid4

import pytest

from sarex.db.sqlite import server_lock
from tests.server import Server, call, next_event, until

NOTICE = "The server cannot save"
DISK_FULL = """
CREATE FUNCTION no_room() RETURNS trigger AS $$ BEGIN RAISE disk_full; END $$ LANGUAGE plpgsql;
CREATE TRIGGER no_room BEFORE INSERT ON events EXECUTE FUNCTION no_room();
CREATE TRIGGER no_room BEFORE INSERT ON settings EXECUTE FUNCTION no_room();
"""


def fill_the_disk(database):
    """Each database fails with its own error for it. Returns what makes room again."""

    def run(statement):
        with database.sole_writer() as connection, connection.begin():
            connection.exec_driver_sql(statement)

    if not database.file:
        run(DISK_FULL)
        return lambda: run("DROP FUNCTION no_room CASCADE")
    run("PRAGMA max_page_count = 1")
    return lambda: run("PRAGMA max_page_count = 1000000")


def lose_the_database(site, request):
    """Returns what brings it back."""
    if site.database.file:
        away = site.folder.rename(site.folder.with_name("away"))
        return lambda: away.rename(site.folder)
    postgres = request.getfixturevalue("postgres")
    postgres.stop()
    return postgres.start


@pytest.mark.databases
def test_a_full_disk_acknowledges_nothing_shows_on_every_screen_and_the_run_goes_on_afterwards(site):
    run_id = site.run()
    screens = [(site.api, path) for path in ("/", "/programme", f"/runs/{run_id}/control")]
    screens += [(site.seated(run_id, "player", "RCC"), f"/runs/{run_id}"), (site.stranger(), "/sign-in")]

    def notices_shown():
        pages = [client.get(path, follow_redirects=True).text for client, path in screens]
        assert all(NOTICE in page for page in pages)
        return ['data-link="failing" hidden' not in page for page in pages]

    assert not any(notices_shown())
    make_room = fill_the_disk(site.database)
    response = site.act(run_id, "note", text="海" * 20_000)  # More than the file's free pages hold.
    assert (response.status_code, "not saved" in response.json["error"]) == (503, True)
    site.database.check()
    assert all(notices_shown())
    assert site.api.get("/healthz").status_code == 503
    assert site.api.post("/backups").status_code == 200
    make_room()
    site.database.check()
    assert not any(notices_shown())
    assert site.act(run_id, "note").json["seq"] == 3
    site.wait(30)
    assert [event["inject"] for event in site.events(run_id, "inject")] == ["1", "2"]


@pytest.mark.databases
def test_a_server_that_loses_its_database_says_so_acknowledges_nothing_and_goes_on_when_it_is_back(site, request):
    run_id, entry = site.run(start=False), {"id": str(uuid4()), "station": "RCC", "action": "note"}

    def answer(path, body=None):
        try:
            with call(served.url + path, site.token, body) as response:
                return response.status, response.read().decode()
        except urllib.error.HTTPError as refusal:
            return refusal.code, refusal.read().decode()

    site.database.close()
    with Server("serve", environment=site.environment) as served:
        run = f"/api/v1/runs/{run_id}"
        with call(f"{served.url}{run}/stream", site.token) as stream:
            answer(f"{run}/clock", {"command": "start"})
            assert [next_event(stream)["seq"] for _ in range(2)] == [1, 2]
            bring_back = lose_the_database(site, request)
            try:
                status, refusal = answer(f"{run}/actions", entry)
                assert (status, "not saved" in json.loads(refusal)["error"]) == (503, True)
                assert next_event(stream) is None
                for path in ("/", f"/runs/{run_id}/control"):
                    assert NOTICE in (page := answer(path)[1]) and 'data-link="failing" hidden' not in page
                assert answer("/healthz")[0] == 503
                assert not site.database.file or not site.folder.exists()
            finally:
                bring_back()
        until(lambda: answer("/healthz")[0] == 200)
        assert json.loads(answer(f"{run}/actions", entry)[1])["seq"] == 3
        answer(f"{run}/clock", {"command": "speed", "speed": 60})
        until(lambda: [event["inject"] for event in site.events(run_id, "inject")][:2] == ["1", "2"])
    assert "The database failed" in served.last_output and "The database is back" in served.last_output


@pytest.mark.databases("sqlite")
def test_a_deleted_file_is_back_once_a_copy_of_it_is_whole_and_is_no_other_servers(site, tmp_path):
    run_id, heard = site.run(), []
    site.database.claim()
    copy = shutil.copytree(site.folder, tmp_path / "copy")
    site.act(run_id, "note")
    shutil.rmtree(site.folder)
    assert site.act(run_id, "note").status_code == 503

    def is_back():
        site.database.check()
        return not site.database.failing

    assert [is_back(), is_back(), site.folder.exists()] == [False] * 3
    site.folder.mkdir()
    (site.folder / "sarex.db").write_bytes((copy / "sarex.db").read_bytes()[:4096])
    assert not is_back()
    shutil.copytree(copy, site.folder, dirs_exist_ok=True)
    with server_lock(site.folder / "sarex.db"):
        assert [is_back(), is_back()] == [False] * 2
    assert is_back()
    site.log.watchers.append(lambda run, state, events: heard.extend(event.seq for event in events))
    assert (site.act(run_id, "note").json["seq"], heard) == (3, [3])
