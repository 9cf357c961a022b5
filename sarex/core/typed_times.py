"""A time that a controller types during a run: an exercise time (`T+01:30`) or a clock time (`14:32Z`).

Each reader gives exercise seconds, or raises a ValueError that says what to write instead.
"""

import re
from bisect import bisect_right
from datetime import UTC, datetime, timedelta
from itertools import zip_longest

from sarex.core.clock import Clock
from sarex.core.dates import format_moment
from sarex.core.problems import quoted
from sarex.core.state import RunState
from sarex.core.times import LONGEST, parse_offset
from sarex.language import _
from sarex.sar.errors import Unreadable
from sarex.sar.times import Stamp, parse_time

_SECONDS = re.compile(r":[0-9]{2}:([0-5][0-9])")


def read_past(state: RunState, text: str, now: datetime, *, real: bool = False) -> int:
    """When something happened. A clock time is the scenario's, unless it is `real` or the script has no start."""
    if _is_offset(text):
        if (seconds := parse_offset(text)) < 0:
            raise ValueError(_("An action cannot come before T+00:00."))
        return seconds
    starts, changes = state.script.starts, state.clock.changes
    if not changes:
        raise ValueError(_("The run has not started."))
    if starts and not real:
        moment = _latest(text, starts, starts + timedelta(seconds=state.seconds(now)), _("Scenario time"))
        return int((moment - starts).total_seconds())
    last = changes[-1].time if state.clock.status == "ended" else now
    return _shown_at(state.clock, _latest(text, changes[0].time, last, _("Real time")))


def read_ahead(state: RunState, text: str, now: datetime, near: int | None = None) -> int:
    """When something is to happen. A clock time is the scenario's nearest to `near`, or else to the present.

    It needs its Z, because `01:30` may be meant as an exercise time, and a jump cannot be taken back.
    """
    if _is_offset(text):
        return parse_offset(text)
    if not text.strip().upper().endswith(("Z", "UTC")):
        raise _unreadable(text)
    starts, changes = state.script.starts, state.clock.changes
    if starts:
        reference = starts + timedelta(seconds=state.seconds(now) if near is None else near)
        moment = _stamp(text).near(reference) + _seconds(text)
        return _within(text, moment, starts, starts + timedelta(seconds=LONGEST))
    if changes and changes[-1].downtime:
        return read_past(state, text, now)
    raise ValueError(_("This script has no scenario start, so write an exercise time, like T+01:30."))


def _is_offset(text: str) -> bool:
    return text.strip().upper().startswith("T")


def _unreadable(text: str) -> ValueError:
    return ValueError(_("“{value}” is not a time. Write it like 14:32Z or T+01:30.", value=quoted(text)))


def _stamp(text: str) -> Stamp:
    try:
        return parse_time(text)
    except Unreadable:
        raise _unreadable(text) from None


def _seconds(text: str) -> timedelta:
    """A message's time has none, so a `Stamp` drops them."""
    return timedelta(seconds=int(found[1]) if (found := _SECONDS.search(text)) else 0)


def _within(text: str, moment: datetime, starts: datetime, last: datetime) -> int:
    if not starts <= moment <= last:
        raise _outside(text, starts, last, _("Scenario time"))
    return int((moment - starts).total_seconds())


def _latest(text: str, first: datetime, last: datetime, clock: str) -> datetime:
    """The last moment of the span that fits. The minute in which the span begins belongs to it."""
    stamp, earliest = _stamp(text), first.astimezone(UTC).replace(second=0, microsecond=0)
    for days in range((last - earliest).days + 2):
        moment = stamp.near(last - timedelta(days=days)) + _seconds(text)
        if earliest <= moment <= last:
            return max(moment, first)
    raise _outside(text, first, last, clock)


def _outside(text: str, first: datetime, last: datetime, clock: str) -> ValueError:
    message = _(
        "“{value}” is outside the run. {clock}: from {first} to {last}.",
        value=quoted(text),
        clock=clock,
        first=format_moment(first),
        last=format_moment(last),
    )
    return ValueError(message)


def _shown_at(clock: Clock, moment: datetime) -> int:
    """The exercise time at a real moment. Where the players went on with paper, the clock counts as running on."""
    changes = [
        change
        for change, following in zip_longest(clock.changes, clock.changes[1:])
        if not change.downtime or (following and following.command != "jump")
    ]
    later = changes[bisect_right(changes, moment, key=lambda change: change.time) :]
    return int(min([Clock(changes).past_reading(moment), *(change.position for change in later[:1])]))
