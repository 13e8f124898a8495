"""Each record stored once, beside a table of the standing facts; and an index of events by type.

Only computed tables are replaced. Blanking the versions in `progress` has them rebuilt from the log.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def _columns(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False, autoincrement=False) for name in names]


def upgrade() -> None:
    op.create_index("events_by_type", "events", ["type", "position"])
    op.drop_table("facts")
    op.drop_table("dependencies")
    op.execute("UPDATE progress SET versions = ''")
    op.create_table(
        "facts",
        *_columns(sa.Text, "kind", "subject_kind", "subject", "name"),
        *_columns(sa.Double, "rank"),
        *_columns(sa.BigInteger, "tie"),
        *_columns(sa.Integer, "position", "piece"),
        sa.PrimaryKeyConstraint("kind", "subject_kind", "subject", "name"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "records",
        *_columns(sa.Integer, "position", "piece"),
        *_columns(sa.Text, "subject_kind", "subject", "candidates", "type"),
        *_columns(sa.Integer, "version"),
        *_columns(sa.Text, "value", "author", "happened"),
        sa.PrimaryKeyConstraint("position", "piece"),
    )
    op.create_index("records_by_subject", "records", ["subject_kind", "subject", "type"])
    op.create_table(
        "dependencies",
        *_columns(sa.Text, "fact", "hull", "check_id"),
        sa.PrimaryKeyConstraint("fact", "hull", "check_id"),
        sqlite_with_rowid=False,
    )
