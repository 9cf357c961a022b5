"""Store digests of seat links and sign-ins"""

import base64
import hmac
from hashlib import sha256

import sqlalchemy as sa
from alembic import op

revision = "f040489f6241"
down_revision = "43fb56d00c4b"


def upgrade() -> None:
    op.create_table(
        "sign_ins",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("user_id", sa.Integer(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"], name=op.f("fk_sign_ins_user_id")),
        sa.PrimaryKeyConstraint("digest", name=op.f("pk_sign_ins")),
    )
    links = op.create_table(
        "seat_links",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("seat_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["seat_id"], ["seats.id"], name=op.f("fk_seat_links_seat_id")),
        sa.PrimaryKeyConstraint("digest", name=op.f("pk_seat_links")),
    )
    with op.batch_alter_table("seat_links", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_seat_links_seat_id"), ["seat_id"], unique=False)
    op.bulk_insert(links, _links_already_out())


def _links_already_out() -> list[dict[str, object]]:
    """They are signatures under the installation's key, and may be on printed cards. An export has no key."""
    db = op.get_bind()
    if not (key := db.scalar(sa.text("SELECT value FROM settings WHERE name = 'secret_key'"))):
        return []
    links = []
    for seat_id, run_id, generation in db.execute(
        sa.text("SELECT id, run_id, generation FROM seats WHERE NOT revoked")
    ):
        signature = hmac.digest(key.encode(), f"seat:{run_id}:{seat_id}:{generation}".encode(), "sha256")
        token = f"{seat_id}-{base64.b32encode(signature[:15]).decode().lower()}"
        links.append({"digest": sha256(token.encode()).hexdigest(), "seat_id": seat_id})
    return links
