"""An index for reading the events of a few types without scanning the log."""

from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_index("events_by_type", "events", ["type", "position"])
