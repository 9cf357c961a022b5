"""PostgreSQL gives rows in any order that a query leaves open, so here SQLite gives them backwards."""

import re
import sqlite3

import pytest
from sqlalchemy import Pool, event

from tests.programme.years import open_action, revision, script


@pytest.fixture(autouse=True)
def backwards():
    def reverse(connection, *_others):
        if isinstance(connection, sqlite3.Connection):
            connection.execute("PRAGMA reverse_unordered_selects=ON")

    event.listen(Pool, "checkout", reverse)
    yield
    event.remove(Pool, "checkout", reverse)


def test_actions_due_on_one_day_are_listed_exported_and_retested_in_the_order_they_were_opened(site):
    open_action(site)
    open_action(site)
    exercise_id = site.exercise()
    site.api.post(
        f"/programme/actions/retest/{exercise_id}", data={"seen": revision(site, exercise_id), "action": [1, 2]}
    )
    assert re.findall(r'/programme/actions/(\d+)"', site.api.get("/programme/actions").text) == ["1", "2"]
    assert re.findall(r"UID:action-(\d+)", site.api.get("/api/v1/programme.ics").text) == ["1", "2"]
    assert [objective.id for objective in script(site, exercise_id).objectives] == ["retest-1", "retest-2"]
