"""Reports and search areas travel as ordinary actions, so they reach inboxes, meet expectations and can be voided."""

from collections.abc import Mapping
from datetime import datetime
from typing import TypeVar
from uuid import UUID, uuid5

from sarex.core.control import require_stations
from sarex.core.entries import ActionDraft, Draft, checked_action, log_action, log_entry, require_made_in_play
from sarex.core.events import ActionEvent
from sarex.core.field.events import Traffic
from sarex.core.problems import Conflict
from sarex.core.state import RunState
from sarex.language import _

MAIN = ""
"""The part of an entry whose action stands for all of it."""

T = TypeVar("T", bound=Traffic)


def log_actions(
    state: RunState, draft: Draft, station: str, parts: Mapping[str, tuple[str, str, str]], now: datetime, by: str
) -> tuple[str, ...]:
    """Logs each part's (action, target, text), or none of them. Returns the stations that they reached."""
    require_stations(state, "station", station)
    require_made_in_play(state, draft)
    timing = {"made_at": draft.made_at, "paper_seconds": draft.paper_seconds, "station": station}
    actions = [
        checked_action(
            state,
            ActionDraft.model_validate(
                timing | {"id": uuid5(draft.id, part), "action": action, "target": target, "text": text}
            ),
        )
        for part, (action, target, text) in parts.items()
    ]
    if any(str(action.id) in state.entries for action in actions):
        raise Conflict(_("A different entry was already logged with this id."))
    reached: list[str] = []
    for action in actions:
        if state.script.station(action.target):
            reached += log_action(state, action, now, by).to
        else:  # A unit with no crew is simulated, so its orders must not go to every played team of its role.
            log_entry(state, ActionEvent, action, now, by=by)
    return tuple(dict.fromkeys(reached))


def stands(state: RunState, entry: Traffic, part: str = MAIN) -> bool:
    return state.entries[str(uuid5(UUID(entry.id), part))].seq not in state.voided


def traffic(state: RunState, kind: type[T], station: str | None = None) -> list[T]:
    """What a station sent or received and is not void, in the order that it happened. None is the staff."""
    seen = (entry for entry in state.logged(kind) if entry.reaches(station) and stands(state, entry))
    return sorted(seen, key=lambda entry: entry.at_seconds)
