"""Recording designs, hulls and tests."""

from collections.abc import Iterable, Sequence

from hullbook.core.clock import When
from hullbook.core.log.acts import ControlPanelMade
from hullbook.core.log.envelope import Subject
from hullbook.core.text import normal, valid_note
from hullbook.yard import amendments, building, evidence
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file
from hullbook.yard.recording import record


class Records(Base):
    def submit_design(self, file: FilePath, *, on: When | None = None) -> Recorded:
        """Records one revision of a series, with the file attached."""
        source = read_file(file)
        with self._writing() as session:
            return building.submit_design(session, source, on)

    def start_hull(
        self, hull: str, *, series: str, revision: str | None = None, on: When | None = None, confirm: bool = False
    ) -> Recorded:
        """Without `revision`, the one in effect for new hulls. Another than that needs confirming."""
        with self._writing() as session:
            return building.start_hull(
                session, hull, session.series(series), None if revision is None else normal(revision), on, confirm
            )

    def adopt_revision(self, hull: str, *, revision: str, onward: bool = False, on: When | None = None) -> Recorded:
        """With `onward`, also every hull of the series started after this one, and those still to be started."""
        with self._writing() as session:
            adopt = building.adopt_onward if onward else building.adopt_revision
            return adopt(session, session.hull(hull), normal(revision), on)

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
        labels: Sequence[str] = (),
        direction: str = "",
        standard: str = "",
        laboratory: str = "",
        report: str = "",
        instrument: str = "",
    ) -> Recorded:
        """One set of specimens. Values far off the property's range raise `NeedsConfirmation` unless confirmed.

        A `laboratory` or an `instrument` that is named must be approved or calibrated on the day.
        """
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            hull = session.hull(hull)
            tested = evidence.coupons(session.design_of(hull), material, property, values, note, confirm)
            origin = {"standard": standard, "laboratory": laboratory, "report": report, "instrument": instrument}
            tested = evidence.described(evidence.labelled(tested, labels), direction=direction, **origin)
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
        instrument: str = "",
    ) -> Recorded:
        """Gauged thicknesses of one panel in mm, without gelcoat."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            hull = session.hull(hull)
            gauged = evidence.gauging(session.design_of(hull), member, values, note, confirm)
            gauged = evidence.described(gauged, instrument=instrument)
            return evidence.record_measurement(session, hull, gauged, files, on)

    def log_control_panel(
        self, hull: str, *, note: str = "", on: When | None = None, attach: Sequence[FilePath] = ()
    ) -> Recorded:
        """A panel was laminated with the hull, to be tested or kept."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            hull = session.hull(hull)
            session.design_of(hull)
            return record(
                session,
                Subject("hull", hull),
                ControlPanelMade(note=valid_note(note), attachments=session.attach(*files)),
                on,
            )

    def attach(self, hull: str, files: Sequence[FilePath], *, note: str = "", on: When | None = None) -> Recorded:
        """Keeps files, such as photos, with a hull."""
        contents = [read_file(each) for each in files]
        with self._writing() as session:
            return evidence.attach(session, session.hull(hull), contents, note, on)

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
        direction: str | None = None,
        standard: str | None = None,
        laboratory: str | None = None,
        report: str | None = None,
        instrument: str | None = None,
    ) -> Recorded:
        """Replaces a test result. Whatever is not given stays as recorded. `member` is also a trial's part."""
        origin = {"standard": standard, "laboratory": laboratory, "report": report, "instrument": instrument}
        fix = amendments.Correction(values, material, property, member, note, on, {"direction": direction, **origin})
        with self._writing() as session:
            return amendments.correct(session, event, reason, fix, confirm)

    def set_specimen_aside(self, event: int, specimen: str | int, *, reason: str) -> Recorded:
        """Corrects a set of coupons so that one no longer counts. `specimen` is its label, or its number from 1."""
        with self._writing() as session:
            return amendments.set_aside(session, event, specimen, reason)

    def retract(self, event: int, *, reason: str) -> Recorded:
        """Takes a record out of force. It stays in the history, and failed evidence opens a finding."""
        with self._writing() as session:
            return amendments.retract(session, event, reason)
