"""The log, its attachments and the tables computed from them."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _text(*names: str, nullable: bool = False) -> list[sa.Column[Any]]:
    return [sa.Column(name, sa.Text, nullable=nullable) for name in names]


def _integer(name: str) -> sa.Column[int]:
    return sa.Column(name, sa.Integer, nullable=False, autoincrement=False)


def upgrade() -> None:
    op.create_table(
        "events",
        _integer("position"),
        *_text("uuid", "type"),
        _integer("version"),
        *_text("subject_kind", "subject", "author", "happened", "recorded", "payload"),
        *_text("signature", nullable=True),
        *_text("previous", "hash"),
        sa.PrimaryKeyConstraint("position"),
        sa.UniqueConstraint("uuid"),
    )
    op.create_index("events_by_subject", "events", ["subject_kind", "subject", "position"])
    op.create_index("events_by_recorded", "events", ["recorded"])
    op.create_table(
        "attachments",
        *_text("sha256"),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.PrimaryKeyConstraint("sha256"),
    )
    op.create_table(
        "facts",
        _integer("position"),
        *_text("kind", "name", "subject_kind", "subject"),
        sa.Column("rank", sa.Double, nullable=False),
        sa.Column("tie", sa.BigInteger, nullable=False),
        *_text("type"),
        _integer("version"),
        *_text("value", "author", "happened"),
        sa.PrimaryKeyConstraint("position", "kind", "name"),
    )
    op.create_index("facts_by_rank", "facts", ["subject_kind", "subject", "kind", "name", "rank", "tie", "position"])
    op.create_table(
        "checks",
        *_text("hull", "id"),
        _integer("ordinal"),
        *_text("level", "verdict", "result", nullable=True),
        *_text("reads"),
        *_text("origin", nullable=True),
        sa.PrimaryKeyConstraint("hull", "id"),
    )
    op.create_table(
        "dependencies", *_text("fact", "hull", "check_id"), sa.PrimaryKeyConstraint("fact", "hull", "check_id")
    )
    op.create_table(
        "hulls",
        *_text("hull", "series", "revision", "counts"),
        *_text("stage", "certificate", nullable=True),
        sa.PrimaryKeyConstraint("hull"),
    )
    op.create_table(
        "progress", _integer("id"), _integer("position"), *_text("hash", "versions"), sa.PrimaryKeyConstraint("id")
    )
