"""The tables. Alembic creates them; these classes only describe them, and validate nothing.

`events` and `attachments` are the record. Every other table is computed from them and can be rebuilt.
"""

from pydantic import ConfigDict
from sqlalchemy import BigInteger, Double, Index, LargeBinary, MetaData, Table, Text
from sqlmodel import Field, SQLModel

_BY_KEY = {"sqlite_with_rowid": False}  # one tree to write, not a table and the index of its key


class _Row(SQLModel):
    # Apart from SQLModel's global metadata, which a program that embeds Hullbook may be using.
    metadata = MetaData()
    model_config = ConfigDict(defer_build=True)  # type: ignore[assignment]


class EventRow(_Row, table=True):
    """Times are ISO text: a date-time column would lose the offset, and with it the local day."""

    __tablename__ = "events"
    __table_args__ = (
        Index("events_by_subject", "subject_kind", "subject", "position"),
        Index("events_by_recorded", "recorded"),
        Index("events_by_type", "type", "position"),
    )

    position: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})
    uuid: str = Field(sa_type=Text, unique=True)
    type: str = Field(sa_type=Text)
    version: int
    subject_kind: str = Field(sa_type=Text)
    subject: str = Field(sa_type=Text)
    author: str = Field(sa_type=Text)
    happened: str = Field(sa_type=Text)
    recorded: str = Field(sa_type=Text)
    payload: str = Field(sa_type=Text)
    signature: str | None = Field(sa_type=Text)
    previous: str = Field(sa_type=Text)
    hash: str = Field(sa_type=Text)


class AttachmentRow(_Row, table=True):
    __tablename__ = "attachments"

    sha256: str = Field(sa_type=Text, primary_key=True)
    content: bytes = Field(sa_type=LargeBinary)


class FactRow(_Row, table=True):
    """The standing candidate for one fact."""

    __tablename__ = "facts"
    __table_args__ = (_BY_KEY,)

    kind: str = Field(sa_type=Text, primary_key=True)
    subject_kind: str = Field(sa_type=Text, primary_key=True)
    subject: str = Field(sa_type=Text, primary_key=True)
    name: str = Field(sa_type=Text, primary_key=True)
    rank: float = Field(sa_type=Double)
    tie: int = Field(sa_type=BigInteger)
    position: int
    piece: int


class RecordRow(_Row, table=True):
    """A record in force with its candidates, standing or not. It has a piece for each subject or value of theirs."""

    __tablename__ = "records"
    __table_args__ = (Index("records_by_subject", "subject_kind", "subject", "type"),)

    position: int = Field(primary_key=True)
    piece: int = Field(primary_key=True)
    subject_kind: str = Field(sa_type=Text)
    subject: str = Field(sa_type=Text)
    candidates: str = Field(sa_type=Text)
    type: str = Field(sa_type=Text)
    version: int
    value: str = Field(sa_type=Text)
    author: str = Field(sa_type=Text)
    happened: str = Field(sa_type=Text)


class CheckRow(_Row, table=True):
    """`verdict` and `result` are null for a check that does not apply until some fact changes."""

    __tablename__ = "checks"

    hull: str = Field(sa_type=Text, primary_key=True)
    id: str = Field(sa_type=Text, primary_key=True)
    ordinal: int
    level: str | None = Field(sa_type=Text)
    verdict: str | None = Field(sa_type=Text)
    result: str | None = Field(sa_type=Text)
    reads: str = Field(sa_type=Text)
    origin: str | None = Field(sa_type=Text)


class DependencyRow(_Row, table=True):
    """A check looked for this fact, whether or not it was there."""

    __tablename__ = "dependencies"
    __table_args__ = (_BY_KEY,)

    fact: str = Field(sa_type=Text, primary_key=True)
    hull: str = Field(sa_type=Text, primary_key=True)
    check_id: str = Field(sa_type=Text, primary_key=True)


class HullRow(_Row, table=True):
    __tablename__ = "hulls"

    hull: str = Field(sa_type=Text, primary_key=True)
    series: str = Field(sa_type=Text)
    revision: str = Field(sa_type=Text)
    counts: str = Field(sa_type=Text)
    stage: str | None = Field(sa_type=Text)
    certificate: str | None = Field(sa_type=Text)


class ProgressRow(_Row, table=True):
    """One row: the event that the computed tables reflect, and the versions that computed them."""

    __tablename__ = "progress"

    id: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})
    position: int
    hash: str = Field(sa_type=Text)
    versions: str = Field(sa_type=Text)


METADATA = _Row.metadata
EVENTS: Table = METADATA.tables["events"]
ATTACHMENTS: Table = METADATA.tables["attachments"]
FACTS: Table = METADATA.tables["facts"]
RECORDS: Table = METADATA.tables["records"]
CHECKS: Table = METADATA.tables["checks"]
DEPENDENCIES: Table = METADATA.tables["dependencies"]
HULLS: Table = METADATA.tables["hulls"]
PROGRESS: Table = METADATA.tables["progress"]
