"""Welders, procedures, welds and their inspection."""

from collections.abc import Iterable, Sequence
from datetime import date

from hullbook.core.clock import When
from hullbook.core.text import normal
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file
from hullbook.yard.welding import qualifying, welds
from hullbook.yard.welding.fields import Words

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
        with self._writing() as session:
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
            return welds.log_weld(session, normal(hull), weld, fields | details, on, files)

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
            return welds.log_repair(session, normal(hull), weld, fields | details, on, files)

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
            return welds.log_inspection(session, normal(hull), weld, fields, on, files)


def _range(*values: object) -> dict[str, object]:
    limits = ("valid_from", "valid_until", "min_thickness_mm", "max_thickness_mm", "positions", "joints")
    return dict(zip(("processes", "metals", *limits), values, strict=True))
