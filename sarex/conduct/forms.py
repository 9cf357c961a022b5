from typing import Any

from wtforms import BooleanField, HiddenField, SelectField, StringField, TextAreaField
from wtforms.validators import DataRequired, Length

from sarex.accounts.models import ROLE_NAMES
from sarex.conduct.papers.files import DocumentField
from sarex.conduct.time_fields import PaperForm, RunTimeField, clock_field
from sarex.core.rulebook import Rulebook
from sarex.core.script import LONGEST_MESSAGE, Attachment, Script
from sarex.language import _, lazy
from sarex.web.forms import PageForm, TicksField, label

Choices = list[tuple[str, str]]


def station_choices(script: Script, *, played: bool | None = None) -> Choices:
    return [(s.id, f"{s.id} · {s.name}" if s.name else s.id) for s in script.stations if played in (None, s.played)]


def role_choices(script: Script, rulebook: Rulebook, own: str = "") -> Choices:
    """The roles that no other station stands for. They can still be called and answered for."""
    covered = {station.role for station in script.stations if station.id != own}
    # Roles that only the script names are listed with the rest, so that every expectation can be met.
    named = (target for target in script.expected_targets if not script.station(target) and target not in rulebook.rank)
    roles = [role for role in {*rulebook.roles, *named} if role not in covered]
    return sorted(((role, rulebook.target_name(role, script)) for role in roles), key=lambda choice: choice[1])


def phase_choices(rulebook: Rulebook) -> Choices:
    return [(p.id, f"{p.id} · {p.name}" if p.code_word else str(p.name)) for p in rulebook.phases if p.declared]


class InjectForm(PageForm):
    sender = SelectField(label(lazy("Sender")))
    to = TicksField(label(lazy("Recipients")), [DataRequired(label(lazy("Choose at least one station.")))])
    text = TextAreaField(
        label(lazy("Text")),
        [DataRequired(), Length(max=LONGEST_MESSAGE)],
        description=label(lazy("The exercise prefix is added for you.")),
        render_kw={"rows": 5, "autofocus": True},
    )
    at = RunTimeField(label(lazy("Time")))
    file = DocumentField(
        label(lazy("Image or PDF")), description=label(lazy("Up to 10 MB. Players see the file's name too."))
    )
    detach = BooleanField()

    def __init__(self, script: Script, rulebook: Rulebook, attached: Attachment | None = None, **values: Any) -> None:
        super().__init__(**values)
        self._attached = attached
        if attached:
            self.detach.label.text = _("Remove “{name}” from it", name=attached.name)
        else:
            del self.detach
        self.sender.choices = {
            _("Stations"): [("", _("Exercise control")), *station_choices(script)],
            _("Others"): role_choices(script, rulebook, own=next(iter(script.played), "")),
        }
        addressed = set(values.get("to", ())) | set(script.played)
        self.to.choices = [choice for choice in station_choices(script) if choice[0] in addressed]

    def attachment(self) -> Attachment | None:
        """Stores a new file, so call it before the run's own transaction begins."""
        if self.file.data and self.submitted():
            return self.file.data.stored()
        return None if self.data.get("detach") else self._attached


class ActionForm(PaperForm):
    id = HiddenField()
    station = SelectField(label(lazy("For station")))
    action = SelectField(label(lazy("Action")), render_kw={"autofocus": True})
    target = SelectField(label(lazy("Phase or addressee")))
    text = TextAreaField(label(lazy("Text")), [Length(max=LONGEST_MESSAGE)], render_kw={"rows": 3})
    at = RunTimeField(
        label(lazy("Time on the paper log")), description=label(lazy("Leave it empty if it is happening now."))
    )
    clock = clock_field()

    def __init__(self, script: Script, rulebook: Rulebook, **values: Any) -> None:
        super().__init__(script, **values)
        self.station.choices = station_choices(script, played=True) or station_choices(script)
        self.action.choices = [(name, str(action.name)) for name, action in rulebook.actions.items()]
        self.target.choices = {
            _("None"): [("", "—")],
            _("Phases"): phase_choices(rulebook),
            _("Stations"): station_choices(script),
            _("Others"): role_choices(script, rulebook, own=next(iter(script.played), "")),
        }


class VoidForm(PageForm):
    reason = StringField(label(lazy("Reason")), [DataRequired(), Length(max=500)], render_kw={"autofocus": True})


class SeatForm(PageForm):
    place = SelectField(label(lazy("Seat for")))
    name = StringField(label(lazy("Name or post")), [Length(max=100)], description=label(lazy("Optional.")))

    def __init__(self, script: Script) -> None:
        super().__init__()
        players = [(f"player:{key}", name) for key, name in station_choices(script, played=True)]
        self.place.choices = [
            *((f"{role}:", _(ROLE_NAMES[role])) for role in ("evaluator", "controller", "safety")),
            *players,
        ]
