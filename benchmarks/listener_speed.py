"""Times each inject from when it is due to when a listener has it, beside a bare server in the same run.

The goals, at p99: 3 times the bare server with 200 listeners, 2 times with 1,000, and 250 ms with 20 busy runs.

Usage: python benchmarks/listener_speed.py [URL OF AN EMPTY POSTGRESQL DATABASE, for two servers that share it]
"""

import random
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import ExitStack, closing
from pathlib import Path
from tempfile import TemporaryDirectory
from time import sleep, time
from uuid import uuid4

import serving
from listening import BARE, STATIONS, Crowd, Prepared, play, play_bare, prepare
from serving import Served, percentile
from sqlalchemy import make_url

from sarex.settings import database_in

CROWDS = {200: 3.0, 1000: 2.0}
"""The most that Sarex may take, in times the bare server."""
INJECTS, SPEED = 400, 4
"""The two servers take turns inject by inject, so that a busy moment of the machine falls on both."""
RUNS, SEATED, BUSY_INJECTS, BUSY_SPEED = 20, 10, 20, 0.5


def side_by_side(servers: Sequence[Served], bare: Served, run: Prepared, count: int) -> list[list[float]]:
    """The lateness of Sarex, and of the bare server."""
    with closing(Crowd()) as crowd:
        crowd.seat(servers, run, count)
        for _number in range(count):
            crowd.join(bare, "/stream")
        first = play(servers[0], run, SPEED)
        firsts = {run.id: first}, {BARE: play_bare(bare, INJECTS, 1 / SPEED, first)}
        crowd.listen(first + INJECTS / SPEED + 0.5)
        servers[0].call(f"/api/v1/runs/{run.id}/clock", command="end").close()
        return [every(crowd.lateness(each, 1 / SPEED), count * INJECTS) for each in firsts]


def every(late: list[float], expected: int) -> list[float]:
    if len(late) != expected:
        raise RuntimeError(f"{len(late)} injects were received, of {expected}")
    return late


def act(servers: Sequence[Served], run_ids: Sequence[int], start: float, end: float) -> int:
    """In each run, a player acts as often as an inject goes out, and a console refreshes twice as often."""

    def in_run(run_id: int) -> int:
        dice, server, count = random.Random(run_id), servers[run_id % len(servers)], 0
        while (moment := start + (count + dice.random()) / BUSY_SPEED) < end:
            sleep(max(moment - time(), 0))
            entry = {"id": str(uuid4()), "station": dice.choice(STATIONS), "action": "acknowledge"}
            server.call(f"/api/v1/runs/{run_id}/actions", **entry).read()
            for _refresh in range(2):
                server.call(f"/runs/{run_id}/control/board").read()
                sleep(dice.random() / BUSY_SPEED / 4)
            count += 1
        return count

    with ThreadPoolExecutor(len(run_ids)) as pool:
        return sum(pool.map(in_run, run_ids))


def many_runs(servers: Sequence[Served], runs: Sequence[Prepared]) -> tuple[list[float], int]:
    with ProcessPoolExecutor(1) as players, closing(Crowd()) as crowd:
        players.submit(int).result()  # It starts before there is any socket for it to inherit.
        for run in runs:
            crowd.seat(servers, run, SEATED)
        first = {run.id: play(servers[0], run, BUSY_SPEED) for run in runs}
        end = max(first.values()) + BUSY_INJECTS / BUSY_SPEED
        acting = players.submit(act, servers, list(first), time(), end)
        crowd.listen(end)
        return every(crowd.lateness(first, 1 / BUSY_SPEED), RUNS * SEATED * BUSY_INJECTS), acting.result()


def figures(late: list[float]) -> str:
    return f"{percentile(late, 50):6.1f} ms median, {percentile(late, 99):6.1f} ms p99"


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def main(shared: str = "") -> None:
    Crowd().close()  # For its limit on open files.
    with TemporaryDirectory() as name, ExitStack() as started:
        folder, sizes = Path(name), [INJECTS] * len(CROWDS) + [BUSY_INJECTS] * RUNS
        token, runs = prepare(make_url(shared) if shared else database_in(folder), sizes)
        servers = [started.enter_context(serving.sarex(folder, token, shared)) for _ in range(2 if shared else 1)]
        bare, baselines = started.enter_context(serving.bare(folder)), {}
        for count, most in CROWDS.items():
            ours, theirs = side_by_side(servers, bare, runs.pop(0), count)
            baselines[count] = percentile(theirs, 99)
            ratio = percentile(ours, 99) / baselines[count]
            print(f"{count:>5} listeners  Sarex {figures(ours)}   bare {figures(theirs)}", end="")
            print(f"   {ratio:.2f}x, target {most:g}x: {verdict(ratio <= most)}", flush=True)
        late, actions = many_runs(servers, runs)
        print(
            f"{RUNS:>5} runs       Sarex {figures(late)}   bare, one run {baselines[RUNS * SEATED]:.1f} ms p99", end=""
        )
        print(f"   with {actions} actions, target 250 ms: {verdict(percentile(late, 99) <= 250)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
