"""Who is out in the field. This is about real people, so it works whatever the clock says."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Annotated

from pydantic import Field

from sarex.core.control import require_stations
from sarex.core.entries import Draft, log_entry, resent
from sarex.core.field.events import PersonnelEvent
from sarex.core.field.plan import Label
from sarex.core.problems import BadInput, folded, quoted, with_suggestion
from sarex.core.schema import Line
from sarex.core.state import RunState
from sarex.language import _


class PersonnelDraft(Draft):
    station: Line = ""
    people: Annotated[tuple[Label, ...], Field(min_length=1, max_length=200)]
    out: bool


@dataclass(frozen=True)
class Outing:
    station: str
    person: str
    left: datetime
    back: datetime | None = None


def outings(state: RunState, station: str | None = None) -> list[Outing]:
    """In the order that things happened, which a phone without signal makes differ from the log's."""
    found: list[Outing] = []
    away: dict[tuple[str, str], int] = {}
    for event in sorted(state.logged(PersonnelEvent), key=lambda event: event.made):
        for person in event.people if station in (None, event.station) else ():
            key = event.station, folded(person)
            if event.out and key not in away:
                away[key] = len(found)
                found.append(Outing(event.station, person, event.made))
            elif not event.out and key in away:
                place = away.pop(key)
                found[place] = replace(found[place], back=event.made)
    return found


def still_out(state: RunState, station: str | None = None) -> list[Outing]:
    return [outing for outing in outings(state, station) if outing.back is None]


def check(state: RunState, draft: PersonnelDraft, now: datetime, by: str) -> PersonnelEvent:
    if earlier := resent(state, PersonnelEvent, draft):
        return earlier
    if draft.station:
        require_stations(state, "station", draft.station)
    known = {folded(outing.person): outing.person for outing in outings(state, draft.station)}
    if not draft.out and (stray := [person for person in draft.people if folded(person) not in known]):
        message = _("“{name}” has not checked out.", name=quoted(stray[0]))
        raise BadInput.at("people", with_suggestion(message, stray[0], known.values()))
    # A device sends its entries in order, even if its clock and the server's disagree by a moment.
    own = [event.made for event in state.logged(PersonnelEvent) if event.by == by]
    made = max([min(draft.made_at or now, now), *own])
    stored = made.replace(microsecond=made.microsecond // 1000 * 1000)
    return log_entry(state, PersonnelEvent, draft, now, by=by, made=stored)
