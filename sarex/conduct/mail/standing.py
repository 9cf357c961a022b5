"""How a run's mail stands, for its consoles."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy.orm import Session

from sarex.conduct.mail import outbox
from sarex.conduct.mail.models import STUCK, UNDER_WAY, Letter
from sarex.conduct.mail.settings import mail_server
from sarex.conduct.mail.smtp import trouble_in_words
from sarex.core.dates import format_time
from sarex.core.events import ChannelsEvent
from sarex.core.links.plan import is_address
from sarex.core.release import delivery_of
from sarex.core.state import RunState
from sarex.language import _


@dataclass(frozen=True)
class Progress:
    letter: Letter
    name: str
    tone: str
    note: str = ""
    can_retry: bool = False
    moving: bool = False
    """Whether it will change by itself."""


@dataclass(frozen=True)
class Standing:
    letters: Sequence[Progress]
    has_server: bool
    chosen: bool
    """Whether some channel of the run is set to mail."""
    unaddressed: Sequence[str]
    """The stations that are still to get mail, and have no address."""

    @property
    def stuck(self) -> int:
        return sum(progress.can_retry and bool(progress.letter.trouble) for progress in self.letters)

    def of(self, seq: int) -> list[Progress]:
        return [progress for progress in self.letters if progress.letter.seq == seq]


def standing(db: Session, run_id: int, state: RunState) -> Standing:
    channels = state.last(ChannelsEvent)
    chosen = bool(channels and "mail" in channels.deliveries.values()) and state.clock.status != "ended"
    letters, has_server = outbox.letters_of(db, run_id), mail_server(db) is not None
    unaddressed = []
    if chosen:
        coming = (each for each in state.injects.values() if each.sendable and each.id not in state.released)
        mailed = (inject for inject in coming if delivery_of(state, inject.channel) == "mail")
        names = {name for inject in mailed for name in state.script.recipients(inject)}
        names -= {letter.station for letter in letters if is_address(letter.address)}
        unaddressed = [s.id for s in state.script.stations if s.id in names and not is_address(s.email)]
    return Standing([_progress(letter, state, has_server) for letter in letters], has_server, chosen, unaddressed)


def _progress(letter: Letter, state: RunState, has_server: bool) -> Progress:
    note, wanted = trouble_in_words(letter.trouble, letter.detail), outbox.wanted(state, letter.seq)
    if letter.status == "sent":
        return Progress(
            letter, _("Mail sent"), "good", format_time(letter.sent_at, with_seconds=True) if letter.sent_at else ""
        )
    if letter.status in UNDER_WAY:
        return Progress(letter, _("Sending mail"), "info", moving=True)
    if letter.status == "unsure":
        return Progress(letter, _("May have been sent"), "warn", note, can_retry=wanted)
    if letter.status == "cancelled" or not wanted:
        return Progress(letter, _("Mail cancelled"), "", note)
    if letter.status in STUCK:
        return Progress(letter, _("Mail not sent"), "bad", note, can_retry=True)
    if state.emergency or not has_server:
        why = _("It waits until the real emergency is lifted.") if state.emergency else _("No mail server is set.")
        return Progress(letter, _("Mail held"), "warn", why)
    if letter.trouble:
        note += " " + _("Next try at {time}.", time=format_time(letter.due_at, with_seconds=True))
        return Progress(letter, _("Mail delayed"), "warn", note, can_retry=True, moving=True)
    return Progress(letter, _("Mail queued"), "info", moving=True)
