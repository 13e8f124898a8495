"""Recording what was read from a file."""

from hullbook.core.clock import When
from hullbook.core.errors import NeedsConfirmation, Refusal
from hullbook.core.log.candidates import specimens_digest
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import SPECIMENS
from hullbook.yard.changes import Recorded
from hullbook.yard.evidence import coupons, record_measurement
from hullbook.yard.intake.coupons import CouponFile
from hullbook.yard.session import Session


def import_coupons(
    session: Session, hull: str, material: str, source: CouponFile, note: str, on: When | None, confirm: bool
) -> Recorded:
    design = session.design_of(hull)
    if source.property is None:
        raise Refusal(
            f"{source.name} does not say which test it is from. Add --property, such as tensile-strength.",
            field="property",
        )
    results = [(each.label or "", each.value) for each in source.specimens if each.value is not None]
    tested = coupons(design, material, source.property, [value for _, value in results], note, confirm=True)
    tested = tested.model_copy(update={"labels": tuple(label for label, _ in results)})
    if earlier := SPECIMENS.find(session.store.facts, Subject("hull", hull), specimens_digest(tested)):
        return Recorded(
            event=earlier.position, summary=str(tested), recomputed=0, duplicate=True, changed=(), moved=(), hulls=()
        )
    if source.warnings and not confirm:
        raise NeedsConfirmation("\n".join(source.warnings), field="file")
    return record_measurement(session, hull, tested, [source._file], on)
