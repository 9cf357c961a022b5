"""A script's saved revisions, and going back to one. Going back adds a revision, so nothing is ever lost."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from sarex.core.differences import differences
from sarex.core.problems import Conflict
from sarex.core.script import Script
from sarex.language import _
from sarex.planning.editor.desk import Desk
from sarex.planning.editor.listing import page_of, seen_revision
from sarex.web.context import local_path
from sarex.web.permission import allow

REVISIONS_A_PAGE = 10
INJECTS_COMPARED = 10_000
"""Each revision shown is read and compared whole, so a long script gets fewer to a page."""

blueprint = Blueprint("history", __name__, url_prefix="/exercises/<int:exercise_id>/edit")


@blueprint.get("/history")
@allow("planner")
def page(exercise_id: int) -> str:
    return _history(Desk.open(exercise_id))


def _history(desk: Desk, refusal: str = "") -> str:
    size = min(REVISIONS_A_PAGE, max(2, INJECTS_COMPARED // (len(desk.script.injects) + 1)))
    page = page_of(range(desk.exercise.revision, 0, -1), size)
    rows, newer = [], desk.script_at(page.items[0])
    for number in page.items:
        older = desk.script_at(number - 1) if number > 1 else None
        rows.append((desk.revision(number), differences(older, newer, desk.rulebook) if older else None))
        newer = older or newer
    return render_template("editor/history.html", desk=desk, page=page, rows=rows, refusal=refusal)


def _bring_back(desk: Desk, number: int) -> Desk:
    def change(latest: Desk) -> Script:
        if latest.exercise.revision != seen_revision():
            raise latest.changed_meanwhile()
        return latest.checked(latest.script_at(number)).script

    return desk.save(change)


@blueprint.post("/history/<int:number>/restore")
@allow("planner")
def restore(exercise_id: int, number: int) -> ResponseReturnValue:
    try:
        _bring_back(Desk.open(exercise_id), number)
    except Conflict as error:
        return _history(Desk.open(exercise_id), str(error)), 409
    flash(_("The script is back as it was in revision {number}.", number=number))
    return redirect(url_for("editor.page", exercise_id=exercise_id))


@blueprint.post("/undo")
@allow("planner")
def undo(exercise_id: int) -> ResponseReturnValue:
    desk = Desk.open(exercise_id)
    if not (target := desk.undo_target()):
        raise Conflict(_("There is nothing to undo."))
    try:
        saved = _bring_back(desk, target)
    except Conflict as error:
        return _history(Desk.open(exercise_id), str(error)), 409
    saved.remember_undo(target)
    flash(_("The change is undone. The history still has it."))
    return redirect(local_path(request.form.get("back") or url_for("editor.page", exercise_id=exercise_id)))
