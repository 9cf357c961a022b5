"""Sarex as a real process, on a loopback port of its own, and a client for it."""

import http.cookiejar
import json
import os
import re
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

import pytest


class Server:
    def __init__(self, *arguments, port=0, environment=None):
        self._start([sys.executable, "-m", "sarex", *arguments, "--port", str(port)], environment)

    def _start(self, command, environment):
        # Appending keeps the server's writes at the end, wherever a read has left the shared position.
        self._output = tempfile.TemporaryFile("a+", encoding="utf-8")  # noqa: SIM115
        self.process = subprocess.Popen(
            command,
            env=os.environ | {"PYTHONIOENCODING": "utf-8"} | (environment or {}),
            stdout=self._output,
            stderr=subprocess.STDOUT,
        )
        deadline = time.monotonic() + 60
        while not (found := re.search(r"http://127\.0\.0\.1:(\d+)", self.output)):
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.process.kill()
                raise AssertionError(self.output)
            time.sleep(0.05)
        self.url, self.port = found[0], int(found[1])
        # The port is open before the address is printed, so this waits for the first answer.
        with urllib.request.urlopen(f"{self.url}/healthz", timeout=60) as response:
            assert response.status == 200

    @property
    def output(self):
        self._output.seek(0)
        return self._output.read()

    def stop(self):
        self.process.terminate()
        self.process.wait(timeout=20)

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        self.stop()
        self.last_output = self.output
        self._output.close()
        assert "Traceback" not in self.last_output, self.last_output


class Gunicorn(Server):
    def __init__(self, environment, workers):
        pytest.importorskip("gunicorn")
        options = ["--bind=127.0.0.1:0", f"--workers={workers}", "--threads=8", f"--chdir={Path(__file__).parents[1]}"]
        self._start([sys.executable, "-m", "gunicorn", *options, "wsgi:application"], environment)


def call(url, token, body=None, **headers):
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(url, data, {"Authorization": f"Bearer {token}", **headers})
    return urllib.request.urlopen(request, timeout=30)


def next_event(stream):
    for line in stream:
        if line.startswith(b"data:"):
            return json.loads(line[5:])
    return None


def browser():
    return urllib.request.build_opener(urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar()))


def until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "It did not come about"
        time.sleep(0.05)
    return found
