"""The target for a device's file of unsent entries, which needs a whole installation with a run under way."""

import json
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from uuid import UUID
from zlib import crc32

from flask import g

from fuzz.target import SAMPLES, Target
from fuzz.texts import CASE, NOW
from sarex.accounts import access, seats
from sarex.app import Installation, create_app
from sarex.conduct import runs
from sarex.core.problems import BadInput
from sarex.db.upgrade import open_database
from sarex.documents.rulebooks import SHIPPED
from sarex.documents.scripts import read_script
from sarex.evaluation.queue_files import import_queue
from sarex.planning.exercises import create_exercise
from sarex.settings import database_in

_FORM = {"checklist": "form-4-1"}
_SITREP = {key: CASE[key] for key in ("identity", "nature", "position", "persons")}
_ENTRIES: list[tuple[str, str, dict[str, object]]] = [
    ("evaluator", "ratings", {**_FORM, "item": "1.1", "value": 2, "comment": "Late", "device": "A", "seen": 1}),
    ("evaluator", "remarks", {**_FORM, "name": "Evaluator", "post": "Duty officer", "comments": "None"}),
    ("evaluator", "signatures", {**_FORM, "strokes": [[[1, 2], [3, 4]]]}),
    ("evaluator", "evaluator-assignments", {"stations": ["RCC"]}),
    ("evaluator", "observations", {"kind": "strength", "text": "Calm", "inject": "1"}),
    ("evaluator", "photos", {"image": "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw=="}),
    ("evaluator", "alarms", {"text": "Smoke"}),
    ("player", "actions", {"station": "RCC", "action": "notify", "target": "ACC", "text": "Sent", "reply_to": 2}),
    ("player", "actions", {"station": "RCC", "action": "notify", "form": {"format": "sitrep", "fields": _SITREP}}),
    ("player", "room/units", {"unit": "Helicopter", "status": "tasked", "note": "Go"}),
    ("player", "self-evaluations", {"post": "SMC", "went_well": "The log"}),
]


@cache
def _folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="sarex-fuzz-")


@cache
def _installed() -> tuple[Installation, int, dict[str, str]]:
    """The installation, its run, and a voucher for each role."""
    installation = create_app(open_database(database_in(Path(_folder().name))), lambda: NOW)
    script = read_script((SAMPLES / "first-exercise.yaml").read_bytes(), "first.yaml", SHIPPED).script
    with installation.database.writing() as db:
        run_id = runs.create_run(db, create_exercise(db, script, "Fuzzer"), rehearsal=True).id
        holders = {seat.role: access.Visitor(f"seat:{seat.id}", "", frozenset()) for seat in seats.seats_of(db, run_id)}
    runs.command_clock(installation.log, run_id, "start", "Fuzzer")
    vouchers = {}
    for role, holder in holders.items():
        with installation.app.test_request_context(f"/runs/{run_id}"):
            g.visitor = holder
            vouchers[role] = access.voucher()
    return installation, run_id, vouchers


def _queue(data: bytes) -> None:
    """`@role` stands for that seat's voucher, and `@id` for an id of this input's own."""
    installation, run_id, vouchers = _installed()
    for name, value in (vouchers | {"id": str(UUID(int=crc32(data)))}).items():
        data = data.replace(f"@{name}".encode(), value.encode())
    with installation.app.test_request_context():
        if problems := import_queue(run_id, data).problems:
            raise BadInput(problems)


def _seeds() -> Iterator[bytes]:
    for role, route, fields in _ENTRIES:
        body = {"id": "@id", "made_at": NOW.isoformat(), **fields}
        entry = {"url": f"/api/v1/runs/1/{route}", "summary": route, "body": body}
        yield json.dumps({"sarex_queue": 1, "voucher": f"@{role}", "entries": [entry]}, indent=1).encode()


TARGETS = {"unsent-entries": Target(_queue, _seeds)}
