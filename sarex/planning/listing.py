"""The home page's list of exercises."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from sarex.core.problems import folded
from sarex.planning.models import Exercise
from sarex.planning.paging import Page, turn_to

A_PAGE = 20


@dataclass(frozen=True)
class Listing:
    page: Page[Exercise]
    counts: dict[str, int]
    """How many each view holds, whatever was searched for."""


def list_exercises(db: Session, view: str, search: str, page: int) -> Listing:
    """`view` is current, submitted or archived. Titles are matched here, as SQL would mind accents."""
    submitted = Exercise.submitted_revision == Exercise.revision
    query = select(Exercise.id, Exercise.title, Exercise.archived, submitted.label("submitted"))
    rows = db.execute(query.order_by(Exercise.changed_at.desc(), Exercise.id.desc())).all()
    views = {
        "current": [row for row in rows if not row.archived],
        "submitted": [row for row in rows if row.submitted and not row.archived],
        "archived": [row for row in rows if row.archived],
    }
    words = [folded(word) for word in search.split()]
    found = [row.id for row in views.get(view, []) if all(word in folded(row.title) for word in words)]

    def fetch(start: int, stop: int) -> list[Exercise]:
        shown = found[start:stop]
        return sorted(db.scalars(select(Exercise).where(Exercise.id.in_(shown))), key=lambda e: shown.index(e.id))

    return Listing(turn_to(page, A_PAGE, len(found), fetch), {name: len(held) for name, held in views.items()})
