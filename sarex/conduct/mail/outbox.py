"""The durable outbox. The run's log says what is to be mailed; a letter's row says how far it has got."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from hashlib import sha256
from uuid import uuid4

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from sarex.conduct.mail.models import STUCK, UNDER_WAY, ConfirmationToken, Letter
from sarex.conduct.mail.smtp import Result
from sarex.core import release
from sarex.core.events import DispatchEvent
from sarex.core.links import commands
from sarex.core.links.checks import not_an_address
from sarex.core.links.events import MailCheckEvent, MailLeftEvent
from sarex.core.links.plan import is_address
from sarex.core.problems import BadInput, Conflict
from sarex.core.state import RunState
from sarex.language import _

BACK_OFF = (5, 15, 30, 60, 120, 300, 300, 300, 600, 600, 600, 600)
"""Seconds to wait after each attempt: about an hour in all. After that a letter waits for a controller."""
LOST_AFTER = timedelta(minutes=4)
"""Longer than any attempt can take, so whoever began it has stopped."""


def letters_of(db: Session, run_id: int) -> Sequence[Letter]:
    return db.scalars(select(Letter).where(Letter.run_id == run_id).order_by(Letter.id)).all()


def wanted(state: RunState, seq: int) -> bool:
    """Whether this event's mail should still go, now or once an emergency is lifted."""
    event = state.event(seq)
    if state.setup.rehearsal or state.clock.status == "ended":
        return False
    if isinstance(event, DispatchEvent):
        out = state.released.get(event.inject)
        return out is None or (out.delivery == "mail" and out.seq not in state.voided)
    return isinstance(event, MailCheckEvent) and commands.still_to_mail(state, event)


def _addressees(state: RunState) -> Iterator[tuple[int, str]]:
    for dispatch in state.logged(DispatchEvent):
        if dispatch.delivery == "mail":
            yield from ((dispatch.seq, station) for station in dict.fromkeys(dispatch.to))
    yield from ((check.seq, check.called) for check in state.logged(MailCheckEvent))


def has_mail(state: RunState) -> bool:
    return any(_addressees(state))


def follow_log(db: Session, run_id: int, state: RunState, now: datetime) -> None:
    """Adds the letters that the log calls for, and cancels those that it no longer does. Repeating it is harmless."""
    letters = list(letters_of(db, run_id))
    known = {(letter.seq, letter.station) for letter in letters}
    addresses = {station.id: station.email for station in state.script.stations}
    addresses |= {letter.station: letter.address for letter in letters if letter.address != addresses[letter.station]}
    for seq, station in sorted(set(_addressees(state)) - known):
        letter = Letter(run_id=run_id, seq=seq, station=station, address=addresses[station], due_at=now)
        letter.message_id = uuid4().hex
        letter.status, letter.trouble = ("waiting", "") if is_address(letter.address) else ("failed", "no_address")
        db.add(letter)
        letters.append(letter)
    for letter in letters:
        if letter.status in ("waiting", "failed") and not wanted(state, letter.seq):
            letter.status = "cancelled"


def unlogged(state: RunState, letters: Sequence[Letter]) -> list[int]:
    """The events whose mail has gone, though the run's log does not say so yet."""
    if state.clock.status == "ended":
        return []
    open_ones = {event.seq for event in (*state.dispatched.values(), *state.logged(MailCheckEvent))}
    open_ones -= {event.check for event in state.logged(MailLeftEvent)}
    return sorted(open_ones.intersection(letter.seq for letter in letters if letter.status == "sent"))


def log_sent(state: RunState, letters: Sequence[Letter], now: datetime) -> None:
    """An inject is released with its first letter, or what that station does about it would not count."""
    for event in map(state.event, unlogged(state, letters)):
        if isinstance(event, DispatchEvent):
            release.deliver(state, event.inject, now)
        elif isinstance(event, MailCheckEvent):
            commands.mail_left(state, event, now)


def next_letters(db: Session, run_id: int, now: datetime) -> list[Letter]:
    """Those that are due. An address gets one at a time, so that its mail arrives in order."""
    pending = select(Letter).where(Letter.run_id == run_id, Letter.status.in_(("waiting", *UNDER_WAY)))
    first: dict[str, Letter] = {}
    for letter in db.scalars(pending.order_by(Letter.status == "waiting", Letter.id)):
        first.setdefault(letter.address, letter)
    return [letter for letter in first.values() if letter.status == "waiting" and letter.due_at <= now]


def claim(db: Session, letter_id: int, now: datetime) -> Letter | None:
    letter = db.get_one(Letter, letter_id)
    if letter.status != "waiting" or letter.due_at > now:  # Another server may have tried it just now.
        return None
    letter.status, letter.attempts, letter.due_at = "sending", letter.attempts + 1, now + LOST_AFTER
    return letter


def _still_claimed(db: Session, claimed: Letter) -> Letter | None:
    letter = db.get_one(Letter, claimed.id)
    return letter if letter.attempts == claimed.attempts and letter.status in UNDER_WAY else None


def hand_over(db: Session, claimed: Letter, token: str, now: datetime) -> bool:
    if (letter := _still_claimed(db, claimed)) is None:
        return False
    letter.status = "handing"
    if token:
        db.add(ConfirmationToken(digest=_digest(token), letter_id=letter.id, sent_at=now))
    return True


def record(db: Session, claimed: Letter, result: Result, now: datetime) -> None:
    if (letter := _still_claimed(db, claimed)) is None:
        return
    letter.status, letter.trouble, letter.detail, letter.due_at = result.status, result.trouble, result.detail, now
    if result.status == "sent":
        letter.sent_at = now
    elif result.status == "waiting" and result.trouble:
        if letter.attempts > len(BACK_OFF):
            letter.status = "failed"
        else:
            letter.due_at += timedelta(seconds=BACK_OFF[letter.attempts - 1])


def recover(db: Session, now: datetime, lost_by: datetime) -> None:
    """Takes back the letters of a postman who stopped. One that may have gone is left for a controller to decide."""
    lost = update(Letter).where(Letter.due_at <= lost_by)
    db.execute(lost.where(Letter.status == "sending").values(status="waiting", due_at=now))
    db.execute(lost.where(Letter.status == "handing").values(status="unsure", trouble="cut", detail=""))


def try_again(state: RunState, letter: Letter, address: str, now: datetime) -> None:
    """A corrected address also serves for the station's later mail in this run."""
    release.require_no_emergency(state)
    if letter.status not in ("waiting", *STUCK) or not wanted(state, letter.seq):
        raise Conflict(_("This mail is no longer waiting to be sent."))
    if not is_address(address):
        raise BadInput.at("address", not_an_address(address))
    letter.status, letter.address, letter.due_at, letter.trouble, letter.detail = "waiting", address, now, "", ""


def hurry(db: Session, now: datetime) -> None:
    """After a change of settings, what the old ones held up is tried at once."""
    by_settings = (Letter.status == "failed") & Letter.trouble.in_(("login", "certificate"))
    held = update(Letter).where((Letter.status == "waiting") | by_settings)
    db.execute(held.values(status="waiting", due_at=now))


def find_token(db: Session, token: str) -> tuple[Letter, datetime] | None:
    """The letter that carried it, and when."""
    found = db.get(ConfirmationToken, _digest(token))
    return (db.get_one(Letter, found.letter_id), found.sent_at) if found else None


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()
