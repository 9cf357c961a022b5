"""Keeps what this version stores, for every later version to open. Run it once for each new format:

python -m tests.releases.keep NAME
"""

import json
import lzma
import sqlite3
import sys
import tempfile
from contextlib import closing
from datetime import datetime
from pathlib import Path

from sarex.settings import database_in
from tests.releases.centre import CHART, approved_files, attached, live_in, posted, results
from tests.site import Site, prepare_data


class Kept:
    def __init__(self, folder):
        self.folder, self.expected = folder, json.loads((folder / "expected.json").read_text("utf-8"))
        self.script, self.backup, self.exercise = (folder / n for n in ("script.yaml", "backup.zip", "exercise.zip"))

    def unpack(self, folder):
        folder.mkdir(exist_ok=True)
        (folder / "sarex.db").write_bytes(lzma.decompress((self.folder / "sarex.db.xz").read_bytes()))
        return folder

    def visit(self, site):
        """Restarts a site that now holds this data, at the moment when the data was kept."""
        site.database.close()
        site.token, site.now = self.expected["token"], datetime.fromisoformat(self.expected["now"])
        site.start()
        return site

    def assert_whole_in(self, site):
        assert approved_files(site, 1) == self.expected["approved"]
        assert [results(site, run_id) for run_id in (1, 2)] == self.expected["runs"]
        assert attached(site, 1) == CHART
        assert "<title>RCC" in site.app.test_client().get(self.expected["seat"], follow_redirects=True).text
        assert site.signed_in("trainee").get("/drills/1").status_code == 200


def row_counts(file):
    with closing(sqlite3.connect(file)) as db:
        names = [name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {name: db.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in sorted(names)}


def keep(kept, folder):
    site = Site(folder, prepare_data(database_in(folder)))
    live_in(site)
    seat = site.seat_link(2, "player", "RCC")
    kept.mkdir()
    (kept / "script.yaml").write_bytes(site.api.get("/exercises/1/script.yaml").data)
    (kept / "exercise.zip").write_bytes(posted(site.api, "/exercises/1/whole").data)
    (kept / "backup.zip").write_bytes(posted(site.api, "/backups").data)
    expected = {
        "token": site.token,
        "seat": seat,
        "now": site.now.isoformat(),
        "approved": approved_files(site, 1),
        "runs": [results(site, run_id) for run_id in (1, 2)],
    }
    site.database.close()
    expected["rows"] = row_counts(folder / "sarex.db")
    (kept / "sarex.db.xz").write_bytes(lzma.compress((folder / "sarex.db").read_bytes()))
    (kept / "expected.json").write_text(json.dumps(expected, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        keep(Path(__file__).parent / sys.argv[1], Path(scratch))
