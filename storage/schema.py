"""The database's format version, and bringing a database to it."""

from importlib.resources import files
from threading import Lock

from sqlalchemy import Connection, column, inspect, select, table

from hullbook.core.errors import Refusal
from hullbook.storage import roles, triggers

FORMATS = ("0001", "0002")
"""Every Alembic revision, oldest first. Kept here so that opening a current database does not import Alembic."""
FORMAT = FORMATS[-1]

VERSION = table("alembic_version", column("version_num"))
_ALEMBIC = Lock()  # it keeps the running migration in module globals


def is_empty(connection: Connection) -> bool:
    return not inspect(connection).get_table_names()


def format_of(connection: Connection) -> str | None:
    """None for a database that is not Hullbook's."""
    if not {VERSION.name, "events"} <= set(inspect(connection).get_table_names()):
        return None
    found: str | None = connection.scalar(select(VERSION.c.version_num))
    return found


def require_known(found: str | None, name: str) -> str:
    if found is None:
        raise Refusal(f"{name} is not a Hullbook database. Check --db, or start one with `hullbook init`.")
    if found not in FORMATS:
        raise Refusal(f"{name} has format {found}, and this release reads {FORMAT}. Upgrade Hullbook.")
    return found


def require_current(found: str | None, name: str) -> None:
    if require_known(found, name) != FORMAT:
        raise Refusal(
            f"{name} has format {found}, and this release needs {FORMAT}. "
            "Have the database's owner run `hullbook upgrade`."
        )


def migrate(connection: Connection, to: str = FORMAT) -> None:
    """Runs within the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    holders = {} if is_empty(connection) else roles.holders(connection)
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(files("hullbook.migrations")).replace("%", "%%"))
    with _ALEMBIC:
        command.upgrade(config, to)
    # Every time, because a batch change on SQLite silently drops a table's triggers, and a new table has no grants.
    triggers.install(connection)
    for user, role in holders.items():
        roles.apply(connection, user, role)
