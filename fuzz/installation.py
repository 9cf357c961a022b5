"""A throwaway installation with a run under way, for the targets that write to a database."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from fuzz.target import SAMPLES
from fuzz.texts import NOW
from sarex.app import Installation, create_app
from sarex.conduct import runs
from sarex.db.upgrade import open_database
from sarex.documents.rulebooks import SHIPPED
from sarex.documents.scripts import read_script
from sarex.planning.exercises import create_exercise
from sarex.settings import database_in

EXERCISE = RUN = 1


@cache
def _folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix="sarex-fuzz-")


@cache
def installed() -> Installation:
    installation = create_app(open_database(database_in(Path(_folder().name))), lambda: NOW)
    script = read_script((SAMPLES / "first-exercise.yaml").read_bytes(), "first.yaml", SHIPPED).script
    with installation.database.writing() as db:
        runs.create_run(db, create_exercise(db, script, "Planner"), rehearsal=True)
    runs.command_clock(installation.log, RUN, "start", "Controller")
    return installation
