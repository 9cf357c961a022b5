"""Times the report of a long run, and how late a live run's injects arrive while a server makes it.

The goal for the PDF: 500 injects in 3 s, and 5,000 in 12 times that and 400 MB.

Usage: python benchmarks/report_speed.py
"""

import json
import resource
import sys
import threading
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, sleep, time
from typing import Any

import serving

from sarex.accounts.users import create_api_token
from sarex.conduct.log import store
from sarex.conduct.runs import create_run
from sarex.core.rehearsal import model_team, rehearse
from sarex.core.script import Script
from sarex.core.script_parsing import parse_script
from sarex.core.state import RunState, Setup
from sarex.db.upgrade import open_database
from sarex.documents.checklists import standard_checklists
from sarex.documents.reports import render_in_child
from sarex.documents.rulebooks import SHIPPED
from sarex.planning.exercises import create_exercise
from sarex.settings import database_in

SPEED = 10
"""The live run has an inject at every exercise second, so it sends this many in a real one."""
BEGAN = datetime(2027, 3, 10, 14, tzinfo=UTC)
TEXT = "Aircraft HK-0000 was heard passing the ridge at low level, heading north, at minute {}. Visibility is 3 km."


def long_run(size: int) -> RunState:
    """Each inject has an expectation, and an action that meets it."""
    injects = [
        {
            "at": f"T+{minute}",
            "from": "ACC",
            "to": "RCC",
            "text": TEXT.format(minute),
            "facts": {"forced_landing": minute == 10},
            "expect": [{"action": "acknowledge", "within": "2m"}],
        }
        for minute in range(size)
    ]
    script = parse_script(
        {"title": "Long run", "rulebook": "icao", "starts": BEGAN, "injects": injects}, SHIPPED
    ).script
    setup = Setup(script=script, rulebook=SHIPPED[script.rulebook], checklists=standard_checklists())
    return rehearse(setup, model_team(setup), BEGAN)


def live_script() -> Script:
    times = (f"T+{n // 3600:02}:{n // 60 % 60:02}:{n % 60:02}" for n in range(1, 5000))
    injects = [{"at": at, "from": "ACC", "to": "RCC", "text": "Nothing heard."} for at in times]
    return parse_script({"title": "Live run", "injects": injects}, SHIPPED).script


def time_the_files(state: RunState) -> None:
    for ending in "pdf", "xlsx":
        start, before = perf_counter(), resource.getrusage(resource.RUSAGE_CHILDREN)
        size = len(render_in_child(state, BEGAN, ["en"], [ending])[f"en.{ending}"]) / 1e6
        taken, after = perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
        cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
        peak = after.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        print(f"{len(state.injects):>5} injects  {ending:<4} {taken:6.2f} s, {cpu:5.2f} s of CPU,", end=" ")
        print(f"a file of {size:.2f} MB; the largest child so far took {peak:.0f} MB", flush=True)


def time_a_live_run(finished: RunState, folder: Path) -> None:
    database = open_database(database_in(folder))
    with database.writing() as db:
        token = create_api_token(db, "Benchmark")
        long = create_run(db, create_exercise(db, finished.script, "Benchmark"), rehearsal=True)
        store(db, long, finished, BEGAN)
        live = create_run(db, create_exercise(db, live_script(), "Benchmark"), rehearsal=True)
        long_id, live_id = long.id, live.id
    database.close()
    with serving.sarex(folder, token) as server:
        watch(server.call, long_id, live_id)


def watch(ask: Callable[..., Any], long_id: int, live_id: int) -> None:
    """From when each inject is due to when a listener has it."""
    clock, report = f"/api/v1/runs/{live_id}/clock", f"/api/v1/runs/{long_id}/report"
    ask(f"/api/v1/runs/{long_id}/events").read()  # The server reads a run's log once, when it is first opened.
    ask(clock, command="start").read()
    stream, arrivals = ask(f"/api/v1/runs/{live_id}/stream"), []

    def listen() -> None:
        for line in stream:
            if line.startswith(b"data:") and (event := json.loads(line[5:])).get("type") == "inject":
                arrivals.append((time(), int(event["inject"])))

    threading.Thread(target=listen, daemon=True).start()
    faster = json.load(ask(clock, command="speed", speed=SPEED))
    began = datetime.fromisoformat(faster["time"]).timestamp() - faster["position"] / SPEED
    sleep(2)
    loads: dict[str, Callable[[], object]] = {
        "nothing else": lambda: sleep(8),
        "the PDF being made": lambda: ask(f"{report}.pdf").read(),
        "the report's page being made": lambda: ask(f"/runs/{long_id}/report").read(),
    }
    for name, load in loads.items():
        start = time()
        load()
        stop = time()
        sleep(2)
        late = sorted(1000 * (at - due) for at, n in list(arrivals) if start <= (due := began + n / SPEED) <= stop)
        print(f"With {name}, {len(late)} injects were late by", end=" ")
        print(f"{late[len(late) // 2]:.0f} ms (median) and {late[-1]:.0f} ms (most)", flush=True)


def main() -> None:
    print("Each time includes starting the child process and building the report in it, as on a server.")
    time_the_files(long_run(500))
    time_the_files(longest := long_run(5000))
    with TemporaryDirectory() as folder:
        time_a_live_run(longest, Path(folder))


if __name__ == "__main__":
    main()
