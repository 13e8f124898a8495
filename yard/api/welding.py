"""Welders, procedures, welds and their inspection."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

from hullbook.core.clock import When
from hullbook.core.errors import Refusal
from hullbook.yard import status
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file, write_file
from hullbook.yard.past import KnownAt, moment_of
from hullbook.yard.welding import qualifying, register, welds
from hullbook.yard.welding.fields import Words
from hullbook.yard.welding.register import Qualification, WeldRegister

Figure = float | str | None
Detail = float | str | bool | None


class Welding(Base):
    def log_welder(
        self,
        welder: str,
        *,
        certificate: str,
        process: Words,
        metal: Words,
        valid_from: str | date,
        valid_until: str | date,
        min_thickness_mm: Figure = None,
        max_thickness_mm: Figure = None,
        positions: Words = (),
        joints: Words = (),
        issuer: str = "",
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """A welder's certificate. A range that is left out is unrestricted; both days are included."""
        fields = _range(process, metal, valid_from, valid_until, min_thickness_mm, max_thickness_mm, positions, joints)
        fields |= {"certificate": certificate, "issuer": issuer, "note": note}
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return qualifying.log_welder(session, welder, fields, on, files)

    def log_procedure(
        self,
        procedure: str,
        *,
        process: Words,
        metal: Words,
        valid_from: str | date,
        valid_until: str | date | None = None,
        min_thickness_mm: Figure = None,
        max_thickness_mm: Figure = None,
        positions: Words = (),
        joints: Words = (),
        test_report: str = "",
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """An approved welding procedure. `test_report` is the number of its procedure test."""
        fields = _range(process, metal, valid_from, valid_until, min_thickness_mm, max_thickness_mm, positions, joints)
        fields |= {"test_report": test_report, "note": note}
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return qualifying.log_procedure(session, procedure, fields, on, files)

    def approve_welding(
        self,
        *,
        supervisor: str,
        process: Words,
        metal: Words,
        valid_from: str | date,
        valid_until: str | date,
        max_thickness_mm: Figure = None,
        note: str = "",
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """Approves the works for welding, under a named welding supervisor. Signed."""
        fields = _range(process, metal, valid_from, valid_until, None, max_thickness_mm, (), ())
        files = [read_file(each) for each in attach]
        with self._signing() as session:
            return qualifying.approve_works(session, fields | {"supervisor": supervisor, "note": note}, files)

    def withdraw_qualification(
        self,
        welder: str,
        *,
        reason: str,
        certificate: str | None = None,
        since: str | date | None = None,
        on: When | None = None,
    ) -> Recorded:
        """Fails the welds that rest on it: all of them, or those made from `since`."""
        with self._writing() as session:
            return qualifying.withdraw_qualification(session, welder, certificate, since, reason, on)

    def withdraw_procedure(
        self, procedure: str, *, reason: str, since: str | date | None = None, on: When | None = None
    ) -> Recorded:
        with self._writing() as session:
            return qualifying.withdraw_procedure(session, procedure, since, reason, on)

    def log_weld(
        self,
        hull: str,
        weld: str,
        *,
        welder: str,
        process: str | int,
        member: str | None = None,
        joint: str | None = None,
        plates_mm: str | Iterable[float] | None = None,
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        **details: Detail,
    ) -> Recorded:
        """A weld as made. The schedule supplies whatever is left out, except the throat.

        `details` are the keys of a scheduled weld, and `position`, `temperature_c`, `preheated` and `note`.
        """
        fields = {"welder": welder, "process": process, "member": member, "joint": joint, "plates_mm": plates_mm}
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return welds.log_weld(session, session.hull(hull), weld, fields | details, on, files)

    def log_repair(
        self,
        hull: str,
        weld: str,
        *,
        welder: str,
        process: str | int,
        reason: str,
        renewed: bool = False,
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        **details: Detail,
    ) -> Recorded:
        """A repair, which needs its own inspection. Sizes among the `details` are the whole weld's afterwards."""
        fields = {"welder": welder, "process": process, "reason": reason, "renewed": renewed}
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return welds.log_repair(session, session.hull(hull), weld, fields | details, on, files)

    def log_inspection(
        self,
        hull: str,
        weld: str,
        *,
        method: str,
        result: str | None = None,
        strengths_mpa: str | Iterable[float] | None = None,
        throat_mm: Figure = None,
        inspector: str | None = None,
        report: str = "",
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """An inspection or a bend test, `accepted` or `rejected`; or a tensile test with its strengths."""
        fields = {"method": method, "result": result, "strengths_mpa": strengths_mpa, "throat_mm": throat_mm}
        fields |= {"inspector": inspector, "report": report, "note": note}
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return welds.log_inspection(session, session.hull(hull), weld, fields, on, files)

    def qualifications(self) -> list[Qualification]:
        """Every welder's certificate, procedure and approval for welding."""
        with self._reading() as session:
            return register.qualifications(session.facts)

    def weld_register(self, hull: str | None = None) -> WeldRegister:
        """The welds of one hull or of all, and the repair rate of each welder among them."""
        with self._reading() as session:
            names = [each.hull for each in status.hulls(session, None)] if hull is None else [session.hull(hull)]
            facts, zone = session.facts, session.zone
            return register.register_of(
                line
                for name in names
                for line in register.lines_of(facts, zone, name, session.design_of(name), session.checks_of(name))
            )

    def write_weld_register(
        self, hull: str | None, file: FilePath, *, as_of: When | None = None, known_at: KnownAt | None = None
    ) -> Path:
        """As a document (.html, .pdf) or a workbook (.xlsx; .csv has its first sheet). Records nothing."""
        from hullbook.yard.documents import render
        from hullbook.yard.documents.source import Source
        from hullbook.yard.documents.welds import welds_view
        from hullbook.yard.welding import workbook
        from hullbook.yard.workbooks import write_tables

        if (suffix := Path(file).suffix.lower()) not in (".html", ".htm", ".pdf", ".xlsx", ".csv"):
            raise Refusal(f"{file} must end in .html, .pdf, .xlsx or .csv, which sets the format.", field="file")
        with self._reading() as session:
            hull = None if hull is None else session.hull(hull)
            source = Source(session, moment_of(session, as_of, known_at), hull)
            view = welds_view(source, hull)
            if suffix in (".xlsx", ".csv"):
                from hullbook.yard.importing.exports import weld_logs  # it loads the readers

                logs = weld_logs(source.replay.facts, session.zone, {each.hull for each in view.register.welds})
                return write_tables(file, [*workbook.sheets(view.register, view.papers), *logs])
        return write_file(file, render.render(view, render.layout_for(file), self._templates), replace=True)


def _range(*values: object) -> dict[str, object]:
    limits = ("valid_from", "valid_until", "min_thickness_mm", "max_thickness_mm", "positions", "joints")
    return dict(zip(("processes", "metals", *limits), values, strict=True))
