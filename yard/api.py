"""`Yard`: one database, as one user."""

import getpass
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import Self

from hullbook.core.clock import When, time_zone
from hullbook.core.engine.evaluate import Engine
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from hullbook.core.log.envelope import YARD
from hullbook.core.log.payloads import YardFounded
from hullbook.core.text import normal, valid_name
from hullbook.storage.database import Database, Location
from hullbook.storage.store import Store
from hullbook.yard import amendments, building, evidence, history, integrity, rebuilding, status
from hullbook.yard.changes import Impact, Rebuilt, Recorded
from hullbook.yard.files import FilePath, read_file, write_file
from hullbook.yard.intake.coupons import CouponFile
from hullbook.yard.past import KnownAt, Moment, moment_of
from hullbook.yard.recording import record
from hullbook.yard.session import Session
from hullbook.yard.views import Entry, Explanation, HullStatus, HullSummary, Verification, YardInfo


class Yard:
    """A yard's log. Get one from `Yard.create` or `Yard.open`, and close it or use it in a `with`.

    Each call is one transaction and may come from any thread. One that cannot be carried out raises `Refusal`
    and writes nothing. `on` is when the work was done: an ISO date or time, in yard time unless it has an offset.
    `as_of` asks what had happened by a date; `known_at` what the log held at a position or time.
    """

    def __init__(self, database: Location, *, _user: str | None, _create: bool = False) -> None:
        self._user = _login_name() if _user is None else valid_name(_user, "user")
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

    def submit_design(self, file: FilePath, *, on: When | None = None) -> Recorded:
        """Records one revision of a series, with the file attached."""
        source = read_file(file)
        with self._writing() as session:
            return building.submit_design(session, source, on)

    def design_impact(self, file: FilePath) -> Impact:
        """What would change if every hull of the series adopted this design. Writes nothing."""
        source = read_file(file)
        with self._reading() as session:
            return building.design_impact(session, source)

    def start_hull(self, hull: str, *, series: str, revision: str, on: When | None = None) -> Recorded:
        with self._writing() as session:
            return building.start_hull(session, hull, series, revision, on)

    def adopt_revision(self, hull: str, *, revision: str, on: When | None = None) -> Recorded:
        with self._writing() as session:
            return building.adopt_revision(session, normal(hull), normal(revision), on)

    def log_coupon(
        self,
        hull: str,
        *,
        material: str,
        property: str,
        values: str | Iterable[float],
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """One set of specimens. Values far off the property's range raise `NeedsConfirmation` unless confirmed."""
        hull, files = normal(hull), [read_file(each) for each in attach]
        with self._writing() as session:
            tested = evidence.coupons(session.design_of(hull), material, property, values, note, confirm)
            return evidence.record_measurement(session, hull, tested, files, on)

    def log_thickness(
        self,
        hull: str,
        *,
        member: str,
        values: str | Iterable[float],
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """Gauged thicknesses of one panel in mm, without gelcoat."""
        hull, files = normal(hull), [read_file(each) for each in attach]
        with self._writing() as session:
            gauged = evidence.gauging(session.design_of(hull), member, values, note, confirm)
            return evidence.record_measurement(session, hull, gauged, files, on)

    def import_coupons(
        self,
        hull: str,
        source: CouponFile,
        *,
        material: str,
        note: str = "",
        on: When | None = None,
        confirm: bool = False,
    ) -> Recorded:
        """Records what `read_coupons` found as one set, with the file attached. Its warnings need confirming."""
        with self._writing() as session:
            return evidence.import_coupons(session, normal(hull), material, source, note, on, confirm)

    def attach(self, hull: str, files: Sequence[FilePath], *, note: str = "", on: When | None = None) -> Recorded:
        """Keeps files, such as photos, with a hull."""
        contents = [read_file(each) for each in files]
        with self._writing() as session:
            return evidence.attach(session, normal(hull), contents, note, on)

    def correct(
        self,
        event: int,
        *,
        reason: str,
        values: str | Iterable[float] | None = None,
        material: str | None = None,
        property: str | None = None,
        member: str | None = None,
        note: str | None = None,
        on: When | None = None,
        confirm: bool = False,
    ) -> Recorded:
        """Replaces a test result. Whatever is not given stays as recorded."""
        fix = amendments.Correction(values, material, property, member, note, on)
        with self._writing() as session:
            return amendments.correct(session, event, reason, fix, confirm)

    def retract(self, event: int, *, reason: str) -> Recorded:
        """Takes a record out of force. It stays in the history."""
        with self._writing() as session:
            return amendments.retract(session, event, reason)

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
            return status.hull_status(session, normal(hull), moment_of(session, as_of, known_at))

    def explain(
        self, hull: str, check: str, *, as_of: When | None = None, known_at: KnownAt | None = None
    ) -> Explanation:
        """`check` is an id, or a part of one that only one check has."""
        with self._reading() as session:
            return status.explain(session, normal(hull), check, moment_of(session, as_of, known_at))

    def history(self, hull: str | None = None) -> list[Entry]:
        """Oldest first, with corrected and retracted records."""
        with self._reading() as session:
            return history.history(session, None if hull is None else normal(hull))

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

    def survey_report(
        self, hull: str, file: FilePath, *, as_of: When | None = None, known_at: KnownAt | None = None
    ) -> Path:
        """Writes HTML or PDF, by the file's ending. A damaged log is refused."""
        from hullbook.yard.documents import render, survey

        if Path(file).resolve() == self._database.path.resolve():
            raise Refusal(f"{file} is the database. Choose another name for the report.", field="file")
        layout = render.layout_for(file)
        with self._reading() as session:
            view = survey.survey_view(
                session, normal(hull), moment_of(session, as_of, known_at) or Moment(session.head.position)
            )
        return write_file(file, render.render("survey.j2", view, layout), replace=True)

    def verify(self, *, head: str | None = None) -> Verification:
        """Checks the chain, the attachments and the triggers. `head` is a hash that the log must still hold."""
        with self._session(write=False) as session:
            return integrity.verify(session, head)

    def rebuild(self) -> Rebuilt:
        """Throws away all stored results and computes them again from the log."""
        with self._session(write=True) as session:
            return rebuilding.rebuild(session)

    @contextmanager
    def _session(self, *, write: bool) -> Iterator[Session]:
        with self._database.transaction(write=write) as connection:
            yield Session(Store(connection), self._engine, self._user)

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


def _login_name() -> str:
    try:
        return valid_name(getpass.getuser(), "user")
    except (KeyError, OSError):
        raise Refusal(
            "This account has no login name. Say who you are with --by or HULLBOOK_USER.", field="user"
        ) from None
