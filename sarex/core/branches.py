"""When a branch goes out: after a player's action, a missed expectation or another inject."""

from collections.abc import Iterator

from sarex.core import scoring
from sarex.core.phases import Release
from sarex.core.script import Branch
from sarex.core.state import RunState
from sarex.core.times import LONGEST


def next_release(state: RunState) -> Release | None:
    """What goes out next if nobody does anything more: by time, then in file order."""
    candidates = due_branches(state)
    if timed := state.next_due():
        candidates.append(Release(timed.at or 0, timed))
    return min(candidates, key=lambda release: (release.at, state.position(release.inject.id)), default=None)


def due_branches(state: RunState) -> list[Release]:
    """The waiting branches that have a time. That of a missed expectation lapses if the players act before it."""
    if state.due_branches is None:
        state.due_branches = tuple(_timed_branches(state))
    return list(state.due_branches)


def _timed_branches(state: RunState) -> Iterator[Release]:
    for inject in (state.injects[key] for key in state.branches if state.waits(key)):
        if inject.when and (met := _condition_met(state, inject.when)) is not None:
            yield Release(max(met + inject.when.delay, inject.at or 0), inject)


def _condition_met(state: RunState, branch: Branch) -> int | None:
    since = (0, 0)
    if branch.after:
        earlier = state.released.get(branch.after)
        if earlier is None or earlier.seq in state.voided:
            return None
        since = earlier.moment
    if branch.missed:
        first = min(_misses(state, branch), default=None)
        return None if first is None else max(first, since[0])
    if not branch.action:
        return since[0]
    stations = [branch.by] if branch.by else [station.id for station in state.script.stations]
    action = state.scoresheet.actions.first(stations, branch.action, branch.target, since)
    return action.at_seconds if action else None


def _misses(state: RunState, branch: Branch) -> Iterator[int]:
    fitting = (
        expected
        for expected in state.scoresheet.brought_by(branch.missed)
        if branch.action in ("", expected.action) and branch.target in ("", expected.target)
    )
    for result in scoring.results_of(state, fitting, LONGEST):
        if result.outcome == "missed":
            if result.judgement:
                yield result.judgement.at_seconds
            elif (deadline := result.expectation.deadline) is not None:
                yield deadline + 1  # An action on the deadline itself is in time.
