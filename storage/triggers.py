"""The triggers that keep the record append-only, on either database."""

from collections.abc import Iterator

from sqlalchemy import Connection

CHANNEL = "hullbook"
"""On PostgreSQL, every commit that adds to the log notifies this channel."""

# Each append-only table, with the condition under which an inserted row would replace a stored one.
APPEND_ONLY = {"events": "position = NEW.position OR uuid = NEW.uuid", "attachments": "sha256 = NEW.sha256"}

_FUNCTIONS = {
    "hullbook_refuse": "BEGIN RAISE integrity_constraint_violation "
    "USING MESSAGE = TG_TABLE_NAME || ' is append-only'; END",
    # The event before must be visible, so even a writer that takes no lock commits in order.
    "hullbook_follow": "BEGIN IF NEW.position <> 1 AND NOT EXISTS "
    "(SELECT FROM events WHERE position = NEW.position - 1) THEN RAISE integrity_constraint_violation "
    "USING MESSAGE = 'events is append-only, and has no gaps'; END IF; RETURN NEW; END",
    "hullbook_notify": f"BEGIN NOTIFY {CHANNEL}; RETURN NULL; END",
}
# Name: table, when it fires, for each what, function.
_POSTGRES = {
    **{
        f"{table}_guard_{action.lower()}": (table, f"BEFORE {action}", "STATEMENT", "hullbook_refuse")
        for table in APPEND_ONLY
        for action in ("UPDATE", "DELETE", "TRUNCATE")
    },
    "events_guard_insert": ("events", "BEFORE INSERT", "ROW", "hullbook_follow"),
    "events_notify": ("events", "AFTER INSERT", "STATEMENT", "hullbook_notify"),
}
_TYPE_BITS = {"STATEMENT": 0, "AFTER": 0, "ROW": 1, "BEFORE": 2, "INSERT": 4, "DELETE": 8, "UPDATE": 16, "TRUNCATE": 32}
_IN_FORCE = """
    SELECT tgname, relname, tgtype, prosrc FROM pg_trigger
    JOIN pg_class ON pg_class.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid
    WHERE pg_table_is_visible(tgrelid) AND tgenabled IN ('O', 'A') AND tgqual IS NULL AND tgattr::text = ''
"""
_IS_OWNER = "SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = 'events'::regclass"


def _sqlite() -> Iterator[tuple[str, str]]:
    for table, replaces in APPEND_ONLY.items():
        # INSERT OR REPLACE deletes the old row without firing a delete trigger, so it needs its own.
        for action, condition in (
            ("update", "1"),
            ("delete", "1"),
            ("insert", f"EXISTS (SELECT 1 FROM {table} WHERE {replaces})"),
        ):
            name = f"{table}_guard_{action}"
            refuse = f"SELECT RAISE(ABORT, '{table} is append-only')"
            yield name, f"CREATE TRIGGER {name} BEFORE {action.upper()} ON {table} WHEN {condition} BEGIN {refuse}; END"


def missing(connection: Connection) -> list[str]:
    """Also those that are altered or disabled."""
    if connection.dialect.name == "sqlite":
        present = set(connection.exec_driver_sql("SELECT sql FROM sqlite_master WHERE type = 'trigger'").scalars())
        return [name for name, statement in _sqlite() if statement not in present]
    in_force = {tuple(row) for row in connection.exec_driver_sql(_IN_FORCE)}
    return [
        name
        for name, (table, when, each, function) in _POSTGRES.items()
        if (name, table, sum(_TYPE_BITS[word] for word in (*when.split(), each)), _FUNCTIONS[function]) not in in_force
    ]


def is_owner(connection: Connection) -> bool:
    """Whether this user may alter the tables."""
    return connection.dialect.name == "sqlite" or bool(connection.exec_driver_sql(_IS_OWNER).scalar())


def install(connection: Connection) -> None:
    """Only the missing ones, since making a trigger on PostgreSQL waits for every reader."""
    for name in missing(connection):
        if connection.dialect.name == "sqlite":
            statements = [f"DROP TRIGGER IF EXISTS {name}", dict(_sqlite())[name]]
        else:
            table, when, each, function = _POSTGRES[name]
            statements = [
                f"CREATE OR REPLACE FUNCTION {function}() RETURNS trigger LANGUAGE plpgsql "
                f"AS $${_FUNCTIONS[function]}$$",
                f"DROP TRIGGER IF EXISTS {name} ON {table}",
                f"CREATE TRIGGER {name} {when} ON {table} FOR EACH {each} EXECUTE FUNCTION {function}()",
            ]
        for statement in statements:
            connection.exec_driver_sql(statement)
