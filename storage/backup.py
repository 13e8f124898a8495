"""Whole copies of a database, and the upgrade that starts with one."""

import os
from contextlib import closing
from itertools import count
from pathlib import Path

from sqlalchemy import Connection, MetaData, Table, select

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Head
from hullbook.storage import schema, triggers
from hullbook.storage.damage import forgiving
from hullbook.storage.database import Database
from hullbook.storage.door import durable_file
from hullbook.storage.errors import ReadOnly
from hullbook.storage.log import Log
from hullbook.storage.sqlite import Sqlite, put_to_rest

_ROWS_AT_ONCE = 500


def back_up(database: Database, target: Path) -> Head:
    """Writes a SQLite file that holds the database as it was at one moment. Writers carry on meanwhile."""
    # A leftover journal would be applied to the new file.
    if taken := next(filter(os.path.lexists, (f"{target}{ending}" for ending in ("", "-wal", "-journal"))), None):
        raise Refusal(f"{taken} exists already, and a backup replaces nothing. Choose another name.", field="file")
    with durable_file(target) as new:
        with database.transaction(write=False) as connection:
            head = Log(connection).head()
            if isinstance(database.dialect, Sqlite):
                database.dialect.copy(connection, new.partial)
            else:
                _copy_rows(connection, schema.require_known(schema.format_of(connection), database.name), new.partial)
        put_to_rest(new.partial)
    return head


def _copy_rows(source: Connection, found: str, path: Path) -> None:
    path.touch(0o600)  # whoever can read the file has no need of the server's password
    with closing(Database(path, create=True)) as database, database.founding(found) as copy:
        tables = MetaData()
        tables.reflect(copy, only=lambda name, _: name != schema.VERSION.name)
        for name in triggers.APPEND_ONLY:
            _copy_table(source, copy, tables.tables[name])
        # If these are too damaged to copy, the backup has none, and computes its own when it is opened.
        with forgiving(copy), source.begin_nested():
            for table in tables.sorted_tables:
                if table.name not in triggers.APPEND_ONLY:
                    _copy_table(source, copy, table)


def _copy_table(source: Connection, copy: Connection, table: Table) -> None:
    size = 1 if table.name == "attachments" else _ROWS_AT_ONCE
    with source.execute(select(table).execution_options(yield_per=size)) as rows:
        for part in rows.mappings().partitions():
            copy.execute(table.insert(), [dict(row) for row in part])


def upgrade(database: Database, backup: Path | None) -> tuple[str, Path | None]:
    """Returns the format found and, if that was an older one, where it is backed up. All steps commit together."""
    try:
        with database.transaction(write=True) as connection:
            found = schema.require_known(schema.format_of(connection), database.name)
            if found == schema.FORMAT:
                return found, None
            if not triggers.is_owner(connection):
                raise Refusal(f"Only the database user that owns the tables of {database.name} may upgrade it.")
            connection.execute(schema.VERSION.update().values(version_num=found))  # no backup if it is read-only
            backup = backup or _unused_name(database, found)
            back_up(database, backup)  # under the write lock, so it misses nothing
            schema.migrate(connection)
    except ReadOnly as refusal:
        raise Refusal(
            f"The database has an older format, and must be upgraded. {refusal} "
            "`hullbook restore` can also make a current copy of a file."
        ) from None
    return found, backup


def _unused_name(database: Database, found: str) -> Path:
    folder = Path() if database.on_server else database.path.parent
    names = (folder / f"{database.dialect.stem}.format-{found}{f'-{n}' if n > 1 else ''}.bak" for n in count(1))
    return next(name for name in names if not os.path.lexists(name))
