"""Real servers on loopback, for the benchmarks that need one."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.request import Request, urlopen


@dataclass(frozen=True)
class Served:
    url: str
    pid: int
    token: str

    @property
    def port(self) -> int:
        return int(self.url.rpartition(":")[2])

    def call(self, path: str, **body: object) -> Any:
        """A GET, or a POST if there is a body."""
        data = json.dumps(body).encode() if body else None
        return urlopen(Request(self.url + path, data, {"Authorization": f"Bearer {self.token}"}), timeout=300)

    def megabytes(self) -> float:
        """Its resident memory."""
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.pid)])) * 1024 / 1e6


def sarex(folder: Path, token: str, database_url: str = "") -> AbstractContextManager[Served]:
    environment = {"SAREX_DATA": str(folder), "SAREX_DATABASE_URL": database_url}
    return _started(["-m", "sarex", "serve", "--port", "0"], token, environment)


def bare(folder: Path) -> AbstractContextManager[Served]:
    return _started([str(Path(__file__).with_name("bare_server.py")), str(folder / "bare.db")], "", {})


def percentile(values: list[float], rank: float) -> float:
    return sorted(values)[min(int(len(values) * rank / 100), len(values) - 1)]


@contextmanager
def _started(arguments: list[str], token: str, environment: dict[str, str]) -> Iterator[Served]:
    environment = {**os.environ, **environment, "PYTHONUNBUFFERED": "1"}
    with subprocess.Popen([sys.executable, *arguments], env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = next(found[0] for line in server.stdout or () if (found := re.search(r"http://[\d.]+:\d+", line)))
            yield Served(url, server.pid, token)
        finally:
            server.terminate()
