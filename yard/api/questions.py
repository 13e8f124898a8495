"""Asking how things stand, and looking after the log."""

from pathlib import Path

from hullbook.core.clock import When
from hullbook.core.text import normal
from hullbook.yard import building, history, integrity, rebuilding, status, todo
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Impact, Rebuilt
from hullbook.yard.diff import DesignDiff, diff_of
from hullbook.yard.files import FilePath, read_file, write_file
from hullbook.yard.past import KnownAt, moment_of
from hullbook.yard.registers import Task
from hullbook.yard.views import Entry, Explanation, HullStatus, HullSummary, Verification, YardInfo


class Questions(Base):
    def info(self) -> YardInfo:
        with self._reading() as session:
            yard, head = session.settings, session.head
            return YardInfo(
                name=yard.name, timezone=yard.timezone, invented=yard.invented, position=head.position, head=head.hash
            )

    def hulls(self, *, as_of: When | None = None, known_at: KnownAt | None = None) -> list[HullSummary]:
        with self._reading() as session:
            return status.hulls(session, moment_of(session, as_of, known_at))

    def status(self, hull: str, *, as_of: When | None = None, known_at: KnownAt | None = None) -> HullStatus:
        with self._reading() as session:
            return status.hull_status(session, session.hull(hull), moment_of(session, as_of, known_at))

    def explain(
        self, hull: str, check: str, *, as_of: When | None = None, known_at: KnownAt | None = None
    ) -> Explanation:
        """`check` is an id, or a part of one that only one check has."""
        with self._reading() as session:
            return status.explain(session, session.hull(hull), check, moment_of(session, as_of, known_at))

    def design_impact(self, file: FilePath) -> Impact:
        """What would change if every hull of the series adopted this design. Writes nothing."""
        source = read_file(file)
        with self._reading() as session:
            return building.design_impact(session, source)

    def design_diff(self, series: str, old: str, new: str) -> DesignDiff:
        """Compares two submitted revisions member by member."""
        with self._reading() as session:
            return diff_of(
                *(session.revision(session.series(series), normal(each)).record.design for each in (old, new))
            )

    def todo(self, *, everyone: bool = False) -> list[Task]:
        """What waits for this user's roles. Only here does today's date count, for approvals about to run out."""
        with self._reading() as session:
            return todo.tasks(session, everyone)

    def history(self, hull: str | None = None) -> list[Entry]:
        """Oldest first, with corrected and retracted records."""
        with self._reading() as session:
            return history.history(session, None if hull is None else session.hull(hull))

    def entry(self, event: int) -> Entry:
        with self._reading() as session:
            return history.entry_at(session, event)

    def effect(self, event: int) -> Impact:
        """What a past event changed, under today's rules."""
        with self._reading() as session:
            return status.effect(session, event)

    def save_attachment(self, event: int, file: FilePath, *, name: str | None = None) -> Path:
        """Writes out an event's attachment, the one called `name` if it has several. Replaces no file."""
        with self._reading() as session:
            return write_file(file, history.attachment(session, event, name).content, replace=False)

    def verify(self, *, head: str | None = None) -> Verification:
        """Checks the chain, the attachments and the triggers. `head` is a hash that the log must still hold."""
        with self._session(write=False, wary=True) as session:
            return integrity.verify(session, head)

    def rebuild(self) -> Rebuilt:
        """Throws away all stored results and computes them again from the log."""
        with self._session(write=True, wary=True) as session:
            return rebuilding.rebuild(session)
