"""Noticing that the computed tables are damaged, and making them fit to be filled again."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

from pydantic import ConfigDict, TypeAdapter, ValidationError
from sqlalchemy import Connection, Table, inspect, select

from hullbook.core.errors import Refusal
from hullbook.storage import roles, triggers
from hullbook.storage.errors import Damaged, Fault, Unexplained
from hullbook.storage.tables import CHECKS, METADATA

T = TypeVar("T")

COMPUTED = [table for name, table in METADATA.tables.items() if name not in triggers.APPEND_ONLY]


def damaged() -> Fault:
    return Fault(Damaged())


def reader(shape: type[T], *, finite: bool = True) -> Callable[[Any], T]:
    """Reads the JSON in a column, and lets nothing of another shape through to a screen or a rule."""

    @cache
    def adapter() -> TypeAdapter[T | None]:
        # Pydantic takes no settings for a dataclass itself, only for something around it.
        optional: Any = shape | None
        return TypeAdapter(optional, config=ConfigDict(strict=True, allow_inf_nan=not finite))

    def read(text: Any) -> T:
        try:
            found = adapter().validate_json(text)
        except ValidationError as error:
            raise damaged() from error
        if found is None:
            raise damaged()
        return found

    return read


@contextmanager
def forgiving(connection: Connection) -> Iterator[None]:
    """Ends the block, and takes back what it wrote, if damage stops it. The transaction goes on."""
    try:
        with connection.begin_nested():
            yield
    except Fault as fault:
        if not isinstance(fault.refusal, Damaged | Unexplained):
            raise


def misshapen(connection: Connection) -> list[Table]:
    """The computed tables that are gone, or have other columns than they should."""
    inspector, dialect = inspect(connection), connection.dialect
    present = set(inspector.get_table_names())

    def is_sound(table: Table) -> bool:
        found = {each["name"]: (str(each["type"]), each["nullable"]) for each in inspector.get_columns(table.name)}
        return found == {each.name: (each.type.compile(dialect), each.nullable) for each in table.c}

    return [table for table in COMPUTED if table.name not in present or not is_sound(table)]


def mend(connection: Connection) -> None:
    """Before a rebuild, which reads nothing but the names and verdicts of the checks, to say which have changed."""
    if broken := misshapen(connection):
        if not triggers.is_owner(connection):
            raise Refusal(
                f"The table {broken[0].name} is missing or altered. "
                "Have the database user that owns the yard's tables run `hullbook rebuild`."
            )
        METADATA.drop_all(connection, broken)
        METADATA.create_all(connection, broken)
        for user, role in roles.holders(connection).items():
            roles.apply(connection, user, role)
    names = select(CHECKS.c.hull, CHECKS.c.id).execution_options(yield_per=2000)
    are_text = False
    with forgiving(connection), connection.execute(names) as rows:
        are_text = all(type(hull) is type(check) is str for hull, check in rows)
    if not are_text:
        connection.execute(CHECKS.delete())
