"""Fuzzes Sarex's parsers with atheris, one after another on one core. Exits 1 if it finds anything.

A finding is an exception other than a refusal, an input that takes too long, or too much memory. Fuzzing goes on after
the first two, and keeps the shortest input for each place that fails.
"""

import argparse
import importlib
import io
import multiprocessing
import os
import pkgutil
import shutil
import signal
import sys
import tempfile
import traceback
from contextlib import redirect_stderr
from itertools import count
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, Any

from fuzz.mutation import mutated

if TYPE_CHECKING:
    from fuzz.target import Target

PATIENCE = 3
"""Seconds of processor time for one input."""
MEGABYTES = 1500
LONGEST_INPUT = 100_000


class TooSlow(BaseException):
    """No Exception, which a reader would take for a damaged file."""


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m fuzz", description=__doc__)
    parser.add_argument("targets", nargs="*", help="all of them by default")
    parser.add_argument("--seconds", type=int, default=30, help="of processor time, for each target")
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir(), "sarex-fuzz"), help="for its files")
    parser.add_argument("--replay", type=Path, metavar="FILE", help="gives one saved input to the targets instead")
    arguments = parser.parse_args()
    atheris = None if arguments.replay else _instrumented()
    from fuzz.targets import TARGETS  # Only now, since what is imported earlier is not instrumented.

    if set(arguments.targets) - TARGETS.keys():
        parser.error(f"the targets are {', '.join(TARGETS)}")
    failed = False
    for name in arguments.targets or TARGETS:
        if arguments.replay:
            print(name, "accepts it" if TARGETS[name].accepts(arguments.replay.read_bytes()) else "refuses it")
            continue
        folder = arguments.folder / name
        # libFuzzer never returns, so each target has a process of its own.
        job = multiprocessing.get_context("fork").Process(
            target=_fuzz, args=(atheris, TARGETS[name], folder, arguments.seconds)
        )
        job.start()
        job.join()
        failed |= not _report(folder, job.exitcode)
    return int(failed)


def _instrumented() -> Any:
    try:
        atheris = importlib.import_module("atheris")
    except ModuleNotFoundError:
        sys.exit("Fuzzing needs atheris: pip install atheris")
    with redirect_stderr(io.StringIO()), atheris.instrument_imports(include=["sarex"]):
        importlib.import_module("fuzz.targets")
        for package in map(importlib.import_module, ("sarex.documents.importing", "sarex.documents.tables")):
            for module in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
                importlib.import_module(module.name)  # The product loads these only when it needs them.
    return atheris


def _fuzz(atheris: Any, target: "Target", folder: Path, seconds: int) -> None:
    corpus, findings, scratch = folder / "corpus", folder / "findings", folder / "scratch"
    corpus.mkdir(parents=True, exist_ok=True)
    for each in findings, scratch:
        shutil.rmtree(each, ignore_errors=True)
        each.mkdir()
    tempfile.tempdir = str(scratch)
    os.dup2(os.open(folder / "log.txt", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
    for number, seed in enumerate(target.seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)

    tried = count()

    def give_up(*_signal: object) -> None:
        raise TooSlow

    def attempt(data: bytes) -> None:
        number, spent = next(tried), sum(os.times()[:4])
        if spent > seconds:
            print(f"{folder.name:18}{number:>10,} inputs in {spent:.0f} s", flush=True)
            os._exit(0)
        try:
            try:
                signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
                target.accepts(data)
            finally:
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        except (Exception, TooSlow) as error:
            _keep(data, error, findings)

    def mutate(data: bytes, longest: int, seed: int) -> bytes:
        dice = Random(seed)
        return bytes(atheris.Mutate(data, longest)) if dice.random() < 0.35 else mutated(data, longest, dice)

    signal.signal(signal.SIGVTALRM, give_up)
    options = {
        "max_len": LONGEST_INPUT,
        "rss_limit_mb": MEGABYTES,
        "timeout": 20 * PATIENCE,
        "entropic_scale_per_exec_time": 1,
        "artifact_prefix": f"{findings}/",
    }
    flags = [f"-{name}={value}" for name, value in options.items()]
    atheris.Setup(["fuzz", str(corpus), *flags], attempt, custom_mutator=mutate)
    atheris.Fuzz()


def _keep(data: bytes, error: BaseException, findings: Path) -> None:
    """One input for each kind of exception in each function."""
    frames = traceback.extract_tb(error.__traceback__)
    place = next(f for f in reversed(frames) if {"sarex", "fuzz"} & set(Path(f.filename).parts) and f.name != "give_up")
    path = findings / f"{type(error).__name__}-{Path(place.filename).stem}-{place.name.strip('<>')}"
    if not path.exists() or len(data) < path.stat().st_size:
        path.write_bytes(data)
        path.with_suffix(".txt").write_text("".join(traceback.format_exception(error)), "utf-8", "backslashreplace")


def _report(folder: Path, status: int | None) -> bool:
    """Lists a target's findings, and returns whether it passed."""
    found = [path for path in sorted((folder / "findings").iterdir()) if not path.suffix]
    for path in [*found, *([folder / "log.txt"] if status else [])]:
        print(f"{folder.name:18}failed: {path}", flush=True)
    return not found and not status


if __name__ == "__main__":
    sys.exit(main())
