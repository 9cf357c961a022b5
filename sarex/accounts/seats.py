"""Seats and their links.

Only a link's digest is stored. Its token is made from a key that stays with whoever hands the seat out, so they can
show the same QR code again, and nobody can make it from the database or a backup.
"""

import base64
import hmac
import secrets
from collections.abc import Iterable, Mapping, Sequence

from sqlalchemy import bindparam, delete, select
from sqlalchemy.orm import Session

from sarex.accounts.models import Seat, SeatLink, digest_of

_OPENED = select(SeatLink.digest, Seat).join(Seat).where(SeatLink.digest.in_(bindparam("digests", expanding=True)))


def seats_of(db: Session, run_id: int) -> list[Seat]:
    return list(db.scalars(select(Seat).where(Seat.run_id == run_id).order_by(Seat.id)))


def add_seat(db: Session, run_id: int, role: str, station: str | None = None, label: str = "") -> Seat:
    """Evaluators and controllers after the first are numbered, so that the log can tell them apart."""
    seat = Seat(run_id=run_id, role=role, station=station, label=label.strip())
    if not seat.label and (alike := sum((s.role, s.station) == (role, station) for s in seats_of(db, run_id))):
        seat.label = f"{seat.name} {alike + 1}"
    db.add(seat)
    db.flush()
    return seat


def seat_everyone(db: Session, run_id: int, played: Iterable[str], *, with_safety: bool) -> None:
    """Gives each played station a seat, and one to each kind of staff, where missing."""
    taken = {(seat.role, seat.station) for seat in seats_of(db, run_id)}
    staff = ["evaluator", "controller", *(["safety"] if with_safety else [])]
    for role, station in [*(("player", station) for station in played), *((role, None) for role in staff)]:
        if (role, station) not in taken:
            db.add(Seat(run_id=run_id, role=role, station=station))


def withdraw(db: Session, seat: Seat) -> None:
    db.execute(delete(SeatLink).where(SeatLink.seat_id == seat.id))
    seat.revoked = True


def renew(db: Session, seat: Seat) -> None:
    withdraw(db, seat)
    seat.generation, seat.revoked = seat.generation + 1, False


def hand_out(db: Session, run_id: int, key: str | None = None) -> dict[Seat, str]:
    """Makes each seat's token work, unless the seat is withdrawn. The same key gives the same tokens again."""
    tokens = tokens_of(db, run_id, key or secrets.token_hex())
    db.add_all(SeatLink(digest=digest_of(tokens[seat]), seat_id=seat.id) for seat in not_handed_out(db, tokens))
    return tokens


def tokens_of(db: Session, run_id: int, key: str) -> dict[Seat, str]:
    def token(seat: Seat) -> str:
        signature = hmac.digest(key.encode(), f"seat:{run_id}:{seat.id}:{seat.generation}".encode(), "sha256")
        return f"{seat.id}-{base64.b32encode(signature[:15]).decode().lower()}"

    return {seat: token(seat) for seat in seats_of(db, run_id) if not seat.revoked}


def not_handed_out(db: Session, tokens: Mapping[Seat, str]) -> list[Seat]:
    working = find_seats(db, list(tokens.values()))
    return [seat for seat in tokens if seat not in working]


def find_seats(db: Session, tokens: Sequence[str]) -> list[Seat]:
    """Those that the tokens open, in the tokens' order."""
    digests = [digest_of(token) for token in tokens]
    found = dict(db.execute(_OPENED, {"digests": digests}).all()) if digests else {}
    return [found[digest] for digest in digests if digest in found]


def is_for(token: str, seat_id: int) -> bool:
    """Which seat a token claims to open, which says nothing of whether it does."""
    return token.startswith(f"{seat_id}-")
