"""Evaluators' entries in words, for the tablet and the report alike."""

from functools import cached_property

from sarex.core.evaluation import events as ev
from sarex.core.evaluation import ledger
from sarex.core.evaluation.assignments import place_names
from sarex.core.expectations import Expectation, opened
from sarex.core.scoring import OUTCOME_NAMES
from sarex.core.state import RunState
from sarex.language import _, marked

KIND_NAMES: dict[ev.ObservationKind, str] = {"strength": marked("Strength"), "weakness": marked("Weakness")}


class Wording:
    def __init__(self, state: RunState, until: int) -> None:
        self.state, self.until = state, until
        self._checklists = {checklist.id: checklist for checklist in state.setup.checklists}

    @cached_property
    def _expectations(self) -> dict[str, Expectation]:
        return {each.key: each for each in opened(self.state, self.until)}

    @cached_property
    def _names(self) -> dict[str, str]:
        return {foot.evaluator: foot.name for foot in ledger.remarks(self.state).values() if foot.name}

    def author(self, entry: ev.ObservationEvent | ev.PhotoEvent) -> str:
        """The name that the evaluator gave on a checklist, or else their seat's."""
        return self._names.get(entry.evaluator, entry.by)

    def criterion(self, checklist: str, item: str) -> str:
        return f"{item} {self._checklists[checklist].items[item].text}"

    def subject(self, edit: ev.Edit) -> str:
        match edit:
            case ev.RatingEvent():
                return self.criterion(edit.checklist, edit.item)
            case ev.JudgementEvent() if expectation := self._expectations.get(edit.expectation):
                return expectation.describe(self.state.script, self.state.rulebook)
            case ev.JudgementEvent():
                return _("An expectation whose inject is void")
            case ev.RemarksEvent():
                return _("Comments and details on {checklist}", checklist=self._checklists[edit.checklist].name)
            case ev.SignatureEvent():
                return _("Signature on {checklist}", checklist=self._checklists[edit.checklist].name)
        return _("Stations and scenes to watch")

    def version(self, edit: ev.Edit) -> str:
        parts = []
        match edit:
            case ev.RatingEvent(value=int(value)):
                parts = [str(self._checklists[edit.checklist].grades[value].name), edit.comment]
            case ev.RatingEvent():
                parts = [_("N/A") if edit.value else _("No grade"), edit.comment]
            case ev.JudgementEvent():
                parts = [_(OUTCOME_NAMES[edit.outcome]), edit.reason]
            case ev.RemarksEvent():
                parts = [edit.name, edit.post, edit.comments]
            case ev.SignatureEvent():
                parts = [_("A signature") if edit.strokes else ""]
            case ev.AssignmentEvent():
                parts = place_names(self.state.script, edit) or [_("The whole exercise")]
        return " · ".join(filter(None, parts)) or _("Left blank")
