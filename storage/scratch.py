"""Computed tables of one's own, for replaying a log without writing to its database and without filling memory."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from hullbook.storage.sqlite import temporary_engine
from hullbook.storage.tables import METADATA
from hullbook.storage.triggers import APPEND_ONLY


@contextmanager
def scratch() -> Iterator[Connection]:
    engine = temporary_engine()
    try:
        with engine.connect() as connection:
            computed = [table for name, table in METADATA.tables.items() if name not in APPEND_ONLY]
            METADATA.create_all(connection, computed, checkfirst=False)
            connection.commit()
            yield connection
    finally:
        engine.dispose()
