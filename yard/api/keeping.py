"""Backups, exports and upgrades, and following the log."""

import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Self

from hullbook.core.errors import NeedsConfirmation, NeedsKey, Refusal
from hullbook.core.numbers import counted
from hullbook.core.text import normal, valid_name
from hullbook.storage import backup, roles
from hullbook.storage.database import Database, Location
from hullbook.storage.errors import Lost
from hullbook.yard import copying, replaying
from hullbook.yard.api.base import REQUEST, Base, upgraded
from hullbook.yard.changes import Recorded, together
from hullbook.yard.files import FilePath
from hullbook.yard.retries import NameTaken, Repeated, Request
from hullbook.yard.safekeeping import Copied, ResultsCheck, Unconfirmed, Upgraded
from hullbook.yard.session import Batch


class Keeping(Base):
    def wait_for_change(self, position: int, timeout: float) -> int:
        """Blocks until the log has grown past `position`, or for `timeout` seconds, and returns its last position."""
        deadline = time.monotonic() + timeout
        with self._database.watching() as pause:
            while True:
                with self._session(write=False) as session:
                    head = session.head.position
                if head > position or (left := deadline - time.monotonic()) <= 0:
                    return head
                pause(left)

    def once(self, request_id: str, act: Callable[[], Recorded]) -> Recorded:
        """Calls `act`, which makes one recording call. However often this user repeats the id, it is stored once.

        A repeat answers with `duplicate` set. Another record under the same id is never stored.
        """
        request = Request(self._user, valid_name(request_id, "request"))
        token = REQUEST.set(request)
        try:
            return act()
        except (NameTaken, NeedsConfirmation, NeedsKey, Lost, Unconfirmed):
            raise
        except (Repeated, Refusal) as stop:
            with self._session(write=False) as session:
                if answer := request.answer(session.store.log, refused=isinstance(stop, Refusal)):
                    return answer
            raise
        finally:
            REQUEST.reset(token)

    def batch(self, act: Callable[[], object]) -> Recorded:
        """Calls `act`, and stores all that it records through this yard, or if it raises, nothing.

        Each check runs once at the end, not once a record, so the answer to a record within `act` may tell only its
        position. This answer holds the net changes. Other writers wait meanwhile.
        """
        with self._own_writing() as session:
            first, session.batch = session.head.position, Batch()
            with self._sharing(session):
                act()
            if session.batch.spoilt:
                raise Refusal("A call in the batch failed half way, so nothing was recorded. Mend it and try again.")
            session.store.catch_up()
            if not session.batch.answers:
                raise Refusal("The batch recorded nothing. Make its calls on this same yard object.")
            return replace(together(session.batch.answers), summary=counted(session.head.position - first, "record"))

    def backup(self, file: FilePath) -> Copied:
        """Copies the database, even a damaged one, into a SQLite file while others write. Replaces no file.

        In a folder, the copy is named after the database and the time.
        """
        target = Path(file)
        if target.is_dir():
            target /= f"{self._database.dialect.stem}-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.db"
        head = backup.back_up(self._database, target)
        return Copied(file=target, events=head.position, head=head.hash)

    def export(self, file: FilePath) -> Copied:
        """Writes the log and its attachments as a ZIP file. It may replace only an earlier export of this log."""
        with self._session(write=False, wary=True) as session:
            return copying.export(session, self.location, Path(file))

    @classmethod
    def restore(cls, database: Location, file: FilePath, *, user: str | None = None) -> Self:
        """Fills an empty database from an export, a backup or another SQLite database, and opens it."""
        with copying.opened(Path(file)) as source:
            yard = cls(database, _user=user, _create=True)
            with yard._founding() as session:
                copying.restore(session, source)
        return yard

    @classmethod
    def upgrade(cls, database: Location, *, backup: FilePath | None = None) -> Upgraded:
        """Backs up a database of an older format, then brings it to this release's. `open` does so for SQLite."""
        with closing(Database(database)) as older:
            return upgraded(older, None if backup is None else Path(backup))

    def verify_results(self) -> ResultsCheck:
        """Replays the whole log aside, and compares every stored verdict and figure with the outcome."""
        with self._session(write=False, wary=True) as session:
            return replaying.check_results(session)

    def grant(self, user: str, role: str) -> dict[str, str]:
        """Makes a PostgreSQL user a `dashboard` or a `station`, or gives it `none`. Returns every user's role."""
        with self._database.transaction(write=True) as connection:
            roles.grant(connection, normal(user), role)
            return roles.holders(connection)
