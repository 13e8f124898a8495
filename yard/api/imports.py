"""Recording from files."""

from hullbook.core.clock import When
from hullbook.core.text import normal
from hullbook.yard import importing
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.intake.coupons import CouponFile


class Imports(Base):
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
            return importing.import_coupons(session, normal(hull), material, source, note, on, confirm)
