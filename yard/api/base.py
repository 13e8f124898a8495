"""Opening a yard, and the transactions that every call runs in."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import TracebackType
from typing import Self

from hullbook.core.clock import time_zone
from hullbook.core.engine.evaluate import Engine
from hullbook.core.library import installed_books
from hullbook.core.log.envelope import YARD
from hullbook.core.log.payloads import YardFounded
from hullbook.core.log.signing import Signer
from hullbook.core.text import valid_name
from hullbook.storage.database import Database, Location
from hullbook.storage.store import Store
from hullbook.yard import keys, rebuilding
from hullbook.yard.changes import Rebuilt
from hullbook.yard.files import FilePath
from hullbook.yard.keys import login_name
from hullbook.yard.recording import record
from hullbook.yard.session import Session


class Base:
    def __init__(self, database: Location, *, _user: str | None, _create: bool = False) -> None:
        self._user = login_name() if _user is None else valid_name(_user, "user")
        self._signer: Signer | None = None
        self._engine = Engine(installed_books())
        self._on_rebuild: Callable[[Rebuilt], object] | None = None
        self._database = Database(database, create=_create)

    @classmethod
    def create(
        cls, database: Location, *, name: str, timezone: str, user: str | None = None, invented: bool = False
    ) -> Self:
        """Starts a new database. `invented` marks every screen and document as made-up data."""
        zone = time_zone(timezone)
        founded = YardFounded(name=valid_name(name, "yard"), timezone=timezone, invented=invented)
        yard = cls(database, _user=user, _create=True)
        with yard._closed_on_error(), yard._database.founding() as connection:
            session = Session(Store(connection), yard._engine, yard._user)
            session.zone = zone
            record(session, YARD, founded)
        return yard

    @classmethod
    def open(
        cls, database: Location, *, user: str | None = None, on_rebuild: Callable[[Rebuilt], object] | None = None
    ) -> Self:
        """Stored results are rebuilt whenever the rule books have changed; `on_rebuild` is then told the outcome."""
        yard = cls(database, _user=user)
        yard._on_rebuild = on_rebuild
        with yard._closed_on_error():
            yard._database.require_current_format()
        return yard

    def close(self) -> None:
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

    def unlock(self, passphrase: str, *, key_file: FilePath | None = None) -> None:
        """Lets this object sign as its user. Without it, an act that must be signed raises `NeedsKey`."""
        self._signer = keys.unlock(self._user, passphrase, key_file)

    @contextmanager
    def _session(self, *, write: bool) -> Iterator[Session]:
        with self._database.transaction(write=write) as connection:
            yield Session(Store(connection), self._engine, self._user, self._signer)

    @contextmanager
    def _writing(self) -> Iterator[Session]:
        with self._session(write=True) as session:
            rebuilt = None if rebuilding.is_current(session) else rebuilding.rebuild(session)
            yield session
        if rebuilt and self._on_rebuild:
            self._on_rebuild(rebuilt)

    @contextmanager
    def _reading(self) -> Iterator[Session]:
        with self._session(write=False) as session:
            if rebuilding.is_current(session):
                yield session
                return
        with self._writing() as session:
            yield session

    @contextmanager
    def _closed_on_error(self) -> Iterator[None]:
        try:
            yield
        except BaseException:
            self.close()
            raise
