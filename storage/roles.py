"""What PostgreSQL's users may do. Rights are on one yard's tables, so a server can hold many yards."""

from sqlalchemy import Connection, inspect, text

from hullbook.core.errors import Refusal, choices
from hullbook.storage import triggers

# Rights on the record, and on the tables computed from it.
_RIGHTS = {"dashboard": ("SELECT", "SELECT"), "station": ("SELECT, INSERT", "SELECT, INSERT, UPDATE, DELETE")}
_NONE = "none"
_HOLDERS = text("""
    SELECT rolname, bool_or(privilege_type = 'INSERT') FROM pg_class, aclexplode(relacl), pg_roles
    WHERE pg_class.oid = 'events'::regclass AND pg_roles.oid = grantee AND grantee <> relowner GROUP BY rolname
""")
_OUTRANKS = text("""
    SELECT rolsuper OR pg_has_role(pg_roles.oid, relowner, 'MEMBER') FROM pg_roles, pg_class
    WHERE rolname = :user AND pg_class.oid = 'events'::regclass
""")
_HAS = text("SELECT has_table_privilege(:user, 'events', :rights)")
_BEYOND = {
    "station": "UPDATE, DELETE, TRUNCATE, TRIGGER",
    "dashboard": "INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER",
    _NONE: "SELECT, INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER",
}
_SCHEMA_IF_CLOSED = text("SELECT current_schema WHERE NOT has_schema_privilege(:user, current_schema, 'USAGE')")


def holders(connection: Connection) -> dict[str, str]:
    """Each user that has been granted a role, with that role."""
    if connection.dialect.name == "sqlite":
        return {}
    return {user: "station" if appends else "dashboard" for user, appends in sorted(connection.execute(_HOLDERS))}


def grant(connection: Connection, user: str, role: str) -> None:
    """Leaves `user` with just the rights of `role`."""
    if connection.dialect.name == "sqlite":
        raise Refusal("A SQLite file has no database users. Use the file's permissions, or move to PostgreSQL.")
    if role not in _BEYOND:
        raise Refusal(f'"{role}" is not a database role. {choices(role, _BEYOND)}', field="role")
    if not triggers.is_owner(connection):
        raise Refusal("Only the database user that owns the yard's tables may grant roles. Connect as that one.")
    if (outranks := connection.scalar(_OUTRANKS, {"user": user})) is None:
        raise Refusal(f'The server has no user "{user}". Create it with `createuser --pwprompt`.', field="user")
    if outranks:
        raise Refusal(f"{user} owns the tables or is a superuser, so no role limits it. Name another.", field="user")
    apply(connection, user, role)
    if connection.scalar(_HAS, {"user": user, "rights": _BEYOND[role]}):
        raise Refusal(f"{user} has wider rights through a group or PUBLIC. Revoke those first.", field="user")


def apply(connection: Connection, user: str, role: str) -> None:
    quoted = connection.dialect.identifier_preparer.quote_identifier
    statements = []
    for table in inspect(connection).get_table_names():
        statements.append(f"REVOKE ALL ON {quoted(table)} FROM {quoted(user)}")
        if role != _NONE:
            rights = "SELECT" if table == "alembic_version" else _RIGHTS[role][table not in triggers.APPEND_ONLY]
            statements.append(f"GRANT {rights} ON {quoted(table)} TO {quoted(user)}")
    if role != _NONE and (schema := connection.scalar(_SCHEMA_IF_CLOSED, {"user": user})):
        statements.append(f"GRANT USAGE ON SCHEMA {quoted(schema)} TO {quoted(user)}")
    for statement in statements:
        connection.exec_driver_sql(statement)
