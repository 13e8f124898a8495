"""Computed tables of one's own, for replaying a log without writing to its database and without filling memory."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from hullbook.storage.damage import COMPUTED
from hullbook.storage.sqlite import temporary_engine
from hullbook.storage.tables import METADATA


@contextmanager
def scratch() -> Iterator[Connection]:
    engine = temporary_engine()
    try:
        with engine.connect() as connection:
            METADATA.create_all(connection, COMPUTED, checkfirst=False)
            connection.commit()
            yield connection
    finally:
        engine.dispose()
