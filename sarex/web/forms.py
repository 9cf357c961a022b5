"""The base of every form, fields for Sarex's own kinds of value, and JSON bodies."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, ClassVar, TypeVar, cast

from flask import request
from wtforms import Field, Form, SelectMultipleField, widgets

from sarex.core import times
from sarex.core.problems import BadInput, Conflict
from sarex.core.schema import Record, validate
from sarex.language import _, current, lazy

MOST_VALUES = 250_000
"""In a JSON body, counted by its commas and brackets. Each faulty one costs half a kilobyte to refuse."""

R = TypeVar("R", bound=Record)


def label(message: lazy) -> str:
    """WTForms shows any object as a label, but its types ask for text."""
    return cast(str, message)


class PageForm(Form):
    """Bound to the request when that is a POST. `accounts.access` has already checked its CSRF token."""

    def __init__(self, **values: Any) -> None:
        posted = request.method == "POST"
        formdata = request.form.copy() if posted else None
        if formdata is not None:
            formdata.update(request.files)  # type: ignore[arg-type]
        super().__init__(formdata, meta={"locales": [current()]}, **values)

    def submitted(self) -> bool:
        return request.method == "POST" and self.validate()

    @property
    def status(self) -> int:
        return 422 if self.errors else 200

    @contextmanager
    def showing_refusals(self) -> Iterator[None]:
        """Puts an operation's refusal beside the field that it names, so that the form keeps what was typed."""
        try:
            yield
        except Conflict as error:
            self.form_errors.append(str(error))
        except BadInput as error:
            for problem in error.problems:
                if problem.where in self:
                    self[problem.where].errors = [*self[problem.where].errors, problem.message]
                else:
                    self.form_errors.append(str(problem))


class _SecondsField(Field):
    """Holds seconds, or None when left empty."""

    widget = widgets.TextInput()
    read: ClassVar[Callable[[str], int]]
    write: ClassVar[Callable[[int], str]]
    data: int | None

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        return "" if self.data is None else type(self).write(self.data)

    def process_formdata(self, valuelist: list[Any]) -> None:
        self.data = None
        if valuelist and str(valuelist[0]).strip():
            self.data = type(self).read(str(valuelist[0]))


class OffsetField(_SecondsField):
    read, write = times.parse_offset, times.format_offset


class DurationField(_SecondsField):
    read, write = times.parse_duration, times.format_duration


class TicksField(SelectMultipleField):
    widget = widgets.ListWidget(prefix_label=False)
    option_widget = widgets.CheckboxInput()


def json_body(model: type[R]) -> R:
    """The request's JSON as a record. A null counts as a value left out."""
    if sum(map(request.get_data().count, b",[{")) > MOST_VALUES:
        raise BadInput.at("", _("This is too long: the limit is {limit}.", limit=MOST_VALUES))
    try:
        data = request.get_json(force=True, silent=True) if request.get_data() else {}
    except RecursionError:
        data = None
    if not isinstance(data, dict):
        raise BadInput.at("", _("The request's body must be a JSON object."))
    record, flaws = validate(model, {key: value for key, value in data.items() if value is not None})
    if record is None or flaws:
        raise BadInput(flaw.located(lambda path: str(path[0]) if path else "") for flaw in flaws)
    return record
