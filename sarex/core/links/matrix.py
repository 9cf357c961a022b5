"""Which links a test covers, and how each stands."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from sarex.core.links.events import CallEvent, Check, ConfirmationEvent, MailCheckEvent, MailLeftEvent, Outcome
from sarex.core.links.plan import MEANS, Means, Pair
from sarex.core.rulebook import RequiredLink, Rulebook
from sarex.core.script import Script, Station
from sarex.core.state import RunState
from sarex.language import _, marked

OUTCOME_NAMES: dict[Outcome, str] = {
    "good": marked("Works"),
    "faulty": marked("With a fault"),
    "failed": marked("Link failed"),
    "awaited": marked("Awaiting confirmation"),
    "untested": marked("Not tested"),
}


@dataclass(frozen=True)
class Party:
    """Someone whom a played station calls, or is required to and cannot."""

    caller: Station
    called: Station | None
    """None if the rulebook requires a party that has no station in the test."""
    rule: RequiredLink | None
    means: tuple[Means, ...] = ()

    @property
    def name(self) -> str:
        return self.called.label if self.called else str(self.rule.name) if self.rule else ""

    @property
    def article(self) -> str:
        return str(self.rule.source) if self.rule else ""

    @property
    def gap(self) -> str:
        """Why it cannot be tested, if it cannot."""
        if self.called is None:
            return _("The test has no station for this party.")
        return "" if self.means else _("The two stations have no means in common.")


@dataclass(frozen=True)
class Link:
    party: Party
    key: tuple[str, str, Means]
    outcome: Outcome
    history: tuple[Check | MailCheckEvent, ...]
    """Oldest first. The last one decides the outcome."""

    @property
    def means(self) -> Means:
        return self.key[2]

    @property
    def check(self) -> Check | None:
        return last if self.history and isinstance(last := self.history[-1], Check) else None

    @property
    def summary(self) -> str:
        if self.check or not self.history:
            return self.check.summary if self.check else ""
        return _("The email has not gone out.") if self.outcome == "untested" else _("Emailed, and not confirmed.")


def parties(script: Script, rulebook: Rulebook) -> Iterator[Party]:
    omitted = set(script.links.omitted)
    for caller in (station for station in script.stations if station.played):
        rules = {rule.to: rule for rule in rulebook.links if rule.by == caller.role}
        others = (station for station in script.stations if station is not caller)
        called = [station for station in others if Pair(caller=caller.id, called=station.id) not in omitted]
        for station in called:
            # A caller that lists no means is taken to have them all.
            shared = tuple(means for means in MEANS if means in station.means and means in (caller.means or MEANS))
            yield Party(caller, station, rules.get(station.role), shared)
        present = {station.role for station in called}
        yield from (Party(caller, None, rule) for rule in rules.values() if rule.to not in present and not rule.if_any)


def matrix(state: RunState) -> list[tuple[Party, list[Link]]]:
    """Each party with its links. One that is not required and cannot be called is left out."""
    confirmations = state.logged(ConfirmationEvent)
    confirmed = {event.confirms for event in confirmations}
    left = {event.check for event in state.logged(MailLeftEvent)}
    events: list[Check | MailCheckEvent] = [*state.logged(CallEvent), *confirmations]
    events += (event for event in state.logged(MailCheckEvent) if event.seq not in confirmed)
    histories = defaultdict(list)
    for event in sorted(events, key=lambda event: event.moment):
        histories[event.link].append(event)

    def link(party: Party, called: Station, means: Means) -> Link:
        key = party.caller.id, called.id, means
        # An email that never left says nothing about the link, so it does not replace a result.
        history = sorted(histories[key], key=lambda event: isinstance(event, Check) or event.seq in left)
        outcome: Outcome = "untested"
        if history and isinstance(last := history[-1], Check):
            outcome = _judged(last, state.script)
        elif history and history[-1].seq in left:
            outcome = "failed" if state.clock.status == "ended" else "awaited"
        return Link(party, key, outcome, tuple(history))

    return [
        (party, [link(party, party.called, means) for means in party.means] if party.called else [])
        for party in parties(state.script, state.rulebook)
        if party.rule or party.means
    ]


def all_links(state: RunState) -> list[Link]:
    return [link for _party, links in matrix(state) for link in links]


def _judged(check: Check, script: Script) -> Outcome:
    plan = script.links
    if not check.answered or (check.readability or 5) < plan.least_readability:
        return "failed"
    limit = None if check.means == "email" else plan.answer_within
    return "faulty" if check.fault or (limit is not None and (check.answer_seconds or 0) > limit) else "good"
