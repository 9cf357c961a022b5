"""Watches a server's memory under 200 listeners, beside a bare server's. The goal: 200 MB at most, and flat.

An inject goes out every second. Each minute a player acts, the console is opened, 20 more listeners come and go, and 5
more connect and then never read.

Usage: python benchmarks/soak.py [MINUTES]
"""

import sys
from contextlib import ExitStack, closing
from pathlib import Path
from tempfile import TemporaryDirectory
from time import time
from uuid import uuid4

import serving
from listening import BARE, STATIONS, Crowd, connect, cookie_of, play, play_bare, prepare
from serving import percentile

from sarex.settings import database_in

LISTENERS, PASSING, STALLED = 200, 20, 5


def main(minutes: int) -> None:
    with TemporaryDirectory() as name, ExitStack() as held:
        crowd = held.enter_context(closing(Crowd()))
        token, [run] = prepare(database_in(Path(name)), [60 * minutes])
        server, bare = (
            held.enter_context(serving.sarex(Path(name), token)),
            held.enter_context(serving.bare(Path(name))),
        )
        crowd.seat([server], run, LISTENERS)
        for _number in range(LISTENERS):
            crowd.join(bare, "/stream")
        first = play(server, run, 1)
        firsts = {run.id: first}, {BARE: play_bare(bare, 60 * minutes, 1, first)}
        stream, cookie, sizes = f"/api/v1/runs/{run.id}/stream", cookie_of(server, run.links[0]), []
        print("minute   Sarex    bare   median lateness of each")
        for minute in range(1, minutes + 1):
            entry = {"id": str(uuid4()), "station": STATIONS[0], "action": "acknowledge"}
            server.call(f"/api/v1/runs/{run.id}/actions", **entry).read()
            server.call(f"/runs/{run.id}/control").read()
            for _number in range(PASSING):
                connect(server, stream, cookie).close()
            for _number in range(STALLED):
                held.enter_context(connect(server, stream, cookie, stalled=True))
            crowd.listen(max(first + 60 * minute, time()))
            sizes.append(server.megabytes())
            late = "  ".join(f"{percentile(crowd.lateness(each, 1), 50):4.1f} ms" for each in firsts)
            print(f"{minute:>6} {sizes[-1]:>4.0f} MB {bare.megabytes():>4.0f} MB   {late}", flush=True)
        half = sizes[len(sizes) // 2 :]
        print(f"At most {max(sizes):.0f} MB, target 200 MB. It grew {half[-1] - half[0]:.1f} MB over the second half.")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 20)
