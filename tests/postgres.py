"""A real PostgreSQL of the tests' own, on a loopback port, in a folder that is thrown away."""

import os
import shutil
import socket
import subprocess
import tempfile
from itertools import count
from pathlib import Path

import psycopg
from sqlalchemy import make_url


def programs():
    """The folder of `initdb`, which Debian keeps off the PATH."""
    packaged = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    found = shutil.which("initdb") or next(reversed(packaged), None)
    return found and Path(found).resolve().parent


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Postgres:
    def __init__(self, *settings):
        self.folder, self.port, self._numbers = Path(tempfile.mkdtemp(prefix="sarex-postgres-")), free_port(), count(1)
        self._as = {"user": "nobody"} if hasattr(os, "geteuid") and os.geteuid() == 0 else {}  # It refuses root.
        if self._as:
            shutil.chown(self.folder, "nobody")
        self._run("initdb", "--username=sarex", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync")
        own = [f"port={self.port}", "listen_addresses='127.0.0.1'", "unix_socket_directories=''"]
        (self.folder / "data" / "postgresql.auto.conf").write_text("\n".join([*own, *settings]))
        self.start()

    def start(self):
        self._run("pg_ctl", "start", "--wait", "--log", str(self.folder / "log"))

    def stop(self):
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def create(self, template="template0", options=""):
        name = f"test{next(self._numbers)}"
        self._execute(f"CREATE DATABASE {name} TEMPLATE {template} {options}")
        return make_url(f"postgresql://sarex@127.0.0.1:{self.port}/{name}")

    def drop(self, url):
        self._execute(f"DROP DATABASE {url.database} WITH (FORCE)")

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        self.stop()
        shutil.rmtree(self.folder)

    def _execute(self, statement):
        with psycopg.connect(host="127.0.0.1", port=self.port, user="sarex", dbname="postgres", autocommit=True) as db:
            db.execute(statement)

    def _run(self, program, *arguments):
        command = [programs() / program, "--pgdata", self.folder / "data", *arguments]
        subprocess.run(command, check=True, cwd=self.folder, stdout=subprocess.DEVNULL, **self._as)
