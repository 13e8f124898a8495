"""The database's format version, and bringing a database to it."""

from importlib.resources import files

from sqlalchemy import Connection, column, inspect, select, table

from hullbook.storage import dialect

FORMAT = "0001"
"""The newest Alembic revision. Kept here so that opening a current database does not import Alembic."""

_VERSION = table("alembic_version", column("version_num"))


def is_empty(connection: Connection) -> bool:
    return not inspect(connection).get_table_names()


def format_of(connection: Connection) -> str | None:
    """None for a database that is not Hullbook's."""
    if not {_VERSION.name, "events"} <= set(inspect(connection).get_table_names()):
        return None
    found: str | None = connection.scalar(select(_VERSION.c.version_num))
    return found


def migrate(connection: Connection) -> None:
    """Runs within the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(files("hullbook.migrations")).replace("%", "%%"))
    command.upgrade(config, "head")
    # Every time, because a batch change on SQLite silently drops a table's triggers.
    dialect.install_triggers(connection)
