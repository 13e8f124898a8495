"""Recording from files. The readers load on first use, which spares every other command their start-up time."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from hullbook.core.clock import When
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath
from hullbook.yard.importing import mappings
from hullbook.yard.importing.mappings import ColumnMapping

if TYPE_CHECKING:
    from hullbook.yard.importing.run import Imported, Target
    from hullbook.yard.intake.coupons import CouponFile
    from hullbook.yard.intake.understood import Understood


class Imports(Base):
    def import_file(self, source: Understood, **target: Unpack[Target]) -> Imported:
        """Records what `read_import` or another reader found, all or nothing, with the file attached.

        What the log holds already adds nothing. The source's warnings need confirming.
        """
        from hullbook.yard.importing.dispatch import run_import

        with self._writing() as session:
            return run_import(session, source, target).result(preview=False)

    def preview_import(self, source: Understood, **target: Unpack[Target]) -> Imported:
        """What `import_file` would add and change, found by doing it and rolling back."""
        from hullbook.yard.importing.dispatch import run_import

        with self._rehearsing() as session:
            return run_import(session, source, target).result(preview=True)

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
        from hullbook.yard.importing import exports
        from hullbook.yard.intake.templates import write_sheets

        with self._reading() as session:
            is_workbook = Path(file).suffix.lower() == ".xlsx"
            tables = exports.log_tables(session, kind, hull and session.hull(hull), companions=is_workbook)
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
