"""Slows down the guessing of passwords. The tries are in the database, so every server counts the same ones."""

from collections.abc import Callable
from datetime import datetime, timedelta
from hashlib import sha256

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from sarex.accounts.models import SignInTry
from sarex.db.database import Database

MOST_TRIES = 10
WINDOW = timedelta(minutes=5)


class Throttle:
    """Counts by device, so that one person guessing cannot lock the controller out in mid-exercise."""

    def __init__(self, database: Database, now: Callable[[], datetime]) -> None:
        self.database, self.now = database, now

    def allows(self, device: str, username: str) -> bool:
        """Counts the try before the password is checked, so that guesses sent together count too."""
        now = self.now()
        recent = SignInTry.at.between(now - WINDOW + timedelta(milliseconds=1), now + WINDOW)

        def spent(db: Session) -> bool:
            return (db.scalar(select(func.count()).where(SignInTry.device == device, recent)) or 0) >= MOST_TRIES

        with self.database.reading() as db:
            if spent(db):
                return False  # Without making a live run wait for the write lock.
        with self.database.writing() as db:
            if spent(db):
                return False
            db.execute(delete(SignInTry).where(~recent))
            db.add(SignInTry(device=device, account=_digest(username), at=now))
        return True

    def forgive(self, device: str, username: str) -> None:
        """Only that account's tries: knowing one password must not buy more guesses at another."""
        with self.database.writing() as db:
            db.execute(delete(SignInTry).filter_by(device=device, account=_digest(username)))


def _digest(username: str) -> str:
    """People do type their password into the wrong field."""
    return sha256(username.encode(errors="replace")).hexdigest()
