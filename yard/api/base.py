"""Opening a yard, and the transactions that every call runs in."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from types import MappingProxyType, TracebackType
from typing import Self

from hullbook.core.clock import time_zone
from hullbook.core.engine.evaluate import Engine
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from hullbook.core.log.envelope import YARD
from hullbook.core.log.payloads import YardFounded
from hullbook.core.log.signing import Signer
from hullbook.core.text import valid_name
from hullbook.storage import backup, door, schema
from hullbook.storage.database import Database, Location
from hullbook.storage.errors import Damaged, LostAtCommit, ReadOnly
from hullbook.storage.store import Store
from hullbook.yard import keys, rebuilding, replaying
from hullbook.yard.changes import Rebuilt
from hullbook.yard.files import FilePath
from hullbook.yard.keys import login_name
from hullbook.yard.past import from_the_log
from hullbook.yard.recording import record
from hullbook.yard.retries import Attempt, Request, Try, settle
from hullbook.yard.safekeeping import Unconfirmed, Upgraded
from hullbook.yard.session import Session

REQUEST: ContextVar[Request | None] = ContextVar("request", default=None)
"""Set by `Yard.once` for the call that it makes."""
BATCHES: ContextVar[Mapping[int, Session]] = ContextVar("batches", default=MappingProxyType({}))
"""The transaction that calls join, by the id of the yard."""


class _RollBack(Exception):
    pass


class _Joined:
    """One call's part in a batch."""

    def __init__(self, session: Session) -> None:
        self._session, self._head = session, session.head

    def __enter__(self) -> Session:
        return self._session

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if error and self._session.batch and (self._session.head != self._head or not isinstance(error, Refusal)):
            self._session.batch.spoilt = True


class Base:
    def __init__(self, database: Location, *, _user: str | None, _create: bool = False) -> None:
        self._user = login_name() if _user is None else valid_name(_user, "user")
        self._signer: Signer | None = None
        self._engine = Engine(installed_books())
        self._on_rebuild: Callable[[Rebuilt], object] | None = None
        self._database = Database(database, create=_create)
        self._doubts: list[Try] = []
        self._own_results = rebuilding.OwnResults()
        self._may_rebuild = True
        self._templates: FilePath | None = None

    @classmethod
    def create(
        cls, database: Location, *, name: str, timezone: str, user: str | None = None, invented: bool = False
    ) -> Self:
        """Starts a new database. `invented` marks every screen and document as made-up data."""
        zone = time_zone(timezone)
        founded = YardFounded(name=valid_name(name, "yard"), timezone=timezone, invented=invented)
        yard = cls(database, _user=user, _create=True)
        with yard._founding() as session:
            session.zone = zone
            record(session, YARD, founded)
        return yard

    @classmethod
    def open(
        cls,
        database: Location,
        *,
        user: str | None = None,
        on_rebuild: Callable[[Rebuilt], object] | None = None,
        on_upgrade: Callable[[Upgraded], object] | None = None,
    ) -> Self:
        """`database` is a file or a `postgresql://` URL.

        Stored results are rebuilt whenever the rule books have changed; `on_rebuild` is then told the outcome.
        A file of an older format is backed up and upgraded; `on_upgrade` is then told.
        """
        yard = cls(database, _user=user)
        yard._on_rebuild = on_rebuild
        with yard._closed_on_error():
            if yard._database.on_server:  # other stations may still run the older release
                schema.require_current(yard._database.format(), yard.location)
            elif (done := upgraded(yard._database, None)).backup and on_upgrade:
                on_upgrade(done)
        return yard

    def close(self) -> None:
        self._own_results.close()
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()

    @property
    def user(self) -> str:
        """The name that records are made under."""
        return self._user

    @property
    def location(self) -> str:
        """The database's path, or its URL without the password."""
        return self._database.name

    def unlock(self, passphrase: str, *, key_file: FilePath | None = None) -> None:
        """Lets this object sign as its user. Without it, an act that must be signed raises `NeedsKey`."""
        self._signer = keys.unlock(self._user, passphrase, key_file)

    @contextmanager
    def _founding(self) -> Iterator[Session]:
        """If it fails, no file is left where there was none."""
        database = self._database
        is_new = not database.on_server and not os.path.lexists(database.path)
        try:
            with database.founding() as connection:
                yield Session(Store(connection), self._engine, self._user)
        except BaseException:
            with suppress(Refusal):
                if is_new and database.is_empty():
                    database.close()
                    door.remove_database(database.path)
            self.close()
            raise

    @contextmanager
    def _session(self, *, write: bool, wary: bool = False) -> Iterator[Session]:
        """A `wary` session is for work that must go on when the stored results are damaged."""
        if write and self._joining():
            raise Refusal("This cannot be part of a batch. Call it before or after.")
        attempt = Attempt(REQUEST.get(), tuple(self._doubts))
        try:
            with self._database.transaction(write=write) as connection:
                session = Session(Store(connection), self._engine, self._user, self._signer, attempt)
                found, session.head = session.store.state(wary=wary)
                schema.require_current(found, self.location)  # another release may have upgraded it meanwhile
                yield session
        except LostAtCommit as lost:
            if not attempt.appended:
                raise
            try:
                settle(self._database, attempt.appended[-1].envelope, lost)
            except Unconfirmed:
                self._doubts.extend(attempt.appended)
                raise
        except replaying.SYMPTOMS as error:
            if not wary and replaying.is_ours(error) and self._has_damaged_results():
                raise Damaged from error
            raise
        if attempt.request:
            attempt.request.committed += len(attempt.appended)
        for doubt in attempt.settled:
            with suppress(ValueError):  # another thread has settled it too
                self._doubts.remove(doubt)

    def _has_damaged_results(self) -> bool:
        with self._session(write=False, wary=True) as session:
            return replaying.is_damaged(session)

    def _writing(self) -> AbstractContextManager[Session]:
        return self._joining() or self._own_writing()

    @contextmanager
    def _signing(self) -> Iterator[Session]:
        """For an act of a surveyor or an administrator, which is decided from the log alone."""
        with self._writing() as session, from_the_log(session):
            yield session

    def _reading(self) -> AbstractContextManager[Session]:
        return self._joining() or self._own_reading()

    def _joining(self) -> "_Joined | None":
        session = BATCHES.get().get(id(self))
        return _Joined(session) if session else None

    @contextmanager
    def _own_writing(self) -> Iterator[Session]:
        with self._session(write=True) as session:
            rebuilt = None if rebuilding.is_current(session) else rebuilding.rebuild(session)
            yield session
        if rebuilt and self._on_rebuild:
            self._on_rebuild(rebuilt)

    @contextmanager
    def _rehearsing(self) -> Iterator[Session]:
        """Takes back all that is written in it."""
        with suppress(_RollBack), self._own_writing() as session:
            yield session
            raise _RollBack

    @contextmanager
    def _sharing(self, session: Session) -> Iterator[None]:
        """Calls on this yard join `session` meanwhile."""
        token = BATCHES.set({**BATCHES.get(), id(self): session})
        try:
            yield
        finally:
            BATCHES.reset(token)

    @contextmanager
    def _own_reading(self) -> Iterator[Session]:
        with self._session(write=False) as session:
            if rebuilding.is_current(session):
                yield session
                return
        if self._may_rebuild:
            try:
                with self._writing():
                    pass
            except ReadOnly:
                self._may_rebuild = False
        # They can be stale again by now, if a station with other rule books has written.
        with self._own_results.lock, self._session(write=False) as session:
            yield session if rebuilding.is_current(session) else self._own_results.standing_in(session)

    @contextmanager
    def _closed_on_error(self) -> Iterator[None]:
        try:
            yield
        except BaseException:
            self.close()
            raise


def upgraded(database: Database, backup_file: Path | None) -> Upgraded:
    """Takes no lock on a database of the current format."""
    found, kept = database.format(), None
    if found != schema.FORMAT:
        found, kept = backup.upgrade(database, backup_file)
    return Upgraded(before=found, after=schema.FORMAT, backup=kept)
