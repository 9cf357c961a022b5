"""The baseline for listeners: one timer, one durable commit and one fan-out, on the same uvicorn as Sarex.

GET /stream listens. POST /play/COUNT/GAP/FIRST sends that many events, GAP seconds apart, from the Unix time FIRST.
"""

import asyncio
import json
import socket
import sqlite3
import sys
import time
from collections.abc import Awaitable, Callable
from typing import Any

import uvicorn

TEXT = "Aircraft HK-0000 was heard passing the ridge at low level, heading north. Visibility is 3 km."

queues: set[asyncio.Queue[bytes]] = set()
database = sqlite3.connect(sys.argv[1])
database.executescript("PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE events (data)")


def release(number: int) -> None:
    data = json.dumps({"seq": number, "type": "inject", "time": time.time(), "text": f"Message {number}. {TEXT}"})
    with database:
        database.execute("INSERT INTO events VALUES (?)", [data])
    frame = f"id: {number}\ndata: {data}\n\n".encode()
    for queue in queues:
        queue.put_nowait(frame)


async def application(
    scope: Any, receive: Callable[[], Awaitable[Any]], send: Callable[[Any], Awaitable[None]]
) -> None:
    await send({"type": "http.response.start", "status": 200, "headers": [(b"content-type", b"text/event-stream")]})
    if scope["method"] == "POST":
        count, gap, first = map(float, scope["path"].split("/")[2:])
        for number in range(int(count)):
            asyncio.get_running_loop().call_later(first + number * gap - time.time(), release, number + 1)
        await send({"type": "http.response.body"})
        return

    queues.add(queue := asyncio.Queue[bytes]())

    async def push() -> None:
        body = b"retry: 1000\n\n"
        while True:
            await send({"type": "http.response.body", "body": body, "more_body": True})
            body = await queue.get()

    pushing = asyncio.create_task(push())
    while (await receive())["type"] != "http.disconnect":
        pass
    pushing.cancel()
    queues.remove(queue)


if __name__ == "__main__":
    listening = socket.create_server(("127.0.0.1", 0), backlog=2048)
    listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    print(f"http://127.0.0.1:{listening.getsockname()[1]}", flush=True)
    config = uvicorn.Config(application, lifespan="off", ws="none", log_level="critical", timeout_graceful_shutdown=1)
    uvicorn.Server(config).run([listening])
