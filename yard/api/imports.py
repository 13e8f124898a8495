"""Recording from files."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Unpack

from hullbook.core.clock import When
from hullbook.core.errors import Refusal
from hullbook.core.text import normal
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath
from hullbook.yard.importing import batches, certificates, climate, coupons, exports, logs, mappings, thickness
from hullbook.yard.importing.mappings import ColumnMapping
from hullbook.yard.importing.run import Imported, ImportRun, Target
from hullbook.yard.intake.certificates import CertificateFile
from hullbook.yard.intake.climate import ClimateFile
from hullbook.yard.intake.coupons import CouponFile
from hullbook.yard.intake.logs import LogFile
from hullbook.yard.intake.templates import write_sheets
from hullbook.yard.intake.understood import Understood
from hullbook.yard.session import Session

_LOGS = {"thickness": thickness.import_thickness, "batches": batches.import_batches}


class _RollBack(Exception):
    pass


class Imports(Base):
    def import_file(self, source: Understood, **target: Unpack[Target]) -> Imported:
        """Records what `read_import` or another reader found, all or nothing, with the file attached.

        What the log holds already adds nothing. The source's warnings need confirming.
        """
        with self._writing() as session:
            return _run(session, source, target).result(preview=False)

    def preview_import(self, source: Understood, **target: Unpack[Target]) -> Imported:
        """What `import_file` would add and change, found by doing it and rolling back."""
        with suppress(_RollBack), self._own_writing() as session:
            result = _run(session, source, target).result(preview=True)
            raise _RollBack
        return result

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
        """Records what `read_coupons` found as one set. `import_file` does the same, and can resolve conflicts."""
        return self.import_file(source, hull=hull, material=material, note=note, on=on, confirm=confirm)

    def export_table(self, kind: str, file: FilePath, *, hull: str | None = None) -> Path:
        """Writes a log as xlsx or CSV that an import reads again. A workbook of welds has their whole history."""
        with self._reading() as session:
            is_workbook = Path(file).suffix.lower() == ".xlsx"
            tables = exports.log_tables(session, kind, hull and normal(hull), companions=is_workbook)
        return write_sheets(file, tables, True)

    def save_mapping(
        self,
        name: str,
        *,
        columns: Mapping[str, str] | None = None,
        units: Mapping[str, str] | None = None,
        **settings: str,
    ) -> Recorded:
        """Saves how one source's files are read. It replaces an earlier mapping of that name."""
        with self._writing() as session:
            return mappings.save(session, name, columns or {}, units or {}, settings)

    def mapping(self, name: str) -> ColumnMapping:
        with self._reading() as session:
            return mappings.find(session, name)

    def mappings(self) -> list[ColumnMapping]:
        with self._reading() as session:
            return mappings.every(session)


def _run(session: Session, source: Understood, target: Target) -> ImportRun:
    if source.unsettled and not isinstance(source, LogFile):  # a log's bad rows are told with those found here
        raise Refusal("\n".join(source.unsettled), field="file")
    run = ImportRun(session, source, target)
    match source:
        case CouponFile():
            coupons.import_coupons(run, source)
        case CertificateFile():
            certificates.import_certificate(run, source)
        case ClimateFile():
            with run.checked_once():
                climate.import_climate(run, source)
        case LogFile():
            with run.checked_once():
                _LOGS.get(source.kind, logs.import_log)(run, source)
        case _:
            raise Refusal(f"A file of {source.kind} goes into a design file, not into the log.", field="kind")
    return run
