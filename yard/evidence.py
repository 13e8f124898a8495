"""Recording what was measured on a hull."""

from collections.abc import Iterable, Sequence

from hullbook.core.clock import When
from hullbook.core.design.model import Design
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.log.candidates import specimens_digest
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import SPECIMENS
from hullbook.core.log.payloads import CouponTested, FileAttached, Measurement, ThicknessGauged
from hullbook.core.properties import THICKNESS, Property, find_property
from hullbook.core.text import normal, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.intake.coupons import CouponFile
from hullbook.yard.recording import record
from hullbook.yard.session import Session

Values = str | Iterable[float]


def coupons(design: Design, material: str, tested: str, values: Values, note: str, confirm: bool) -> CouponTested:
    material, prop = normal(material), find_property(tested)
    if material not in design.materials:
        raise Refusal(
            f'{_named(design)} has no material "{material}". {choices(material, design.materials)}', field="material"
        )
    kind = design.materials[material].kind
    if prop.materials and kind not in prop.materials:
        raise Refusal(
            f'"{material}" is {kind}, which has no {prop.name}. Check the material and the property.', field="property"
        )
    return CouponTested(
        material=material, property=prop.name, values=_believable(prop, values, confirm), note=valid_note(note)
    )


def gauging(design: Design, member: str, values: Values, note: str, confirm: bool) -> ThicknessGauged:
    member, panels = normal(member), [panel.name for panel in design.panels]
    if member not in panels:
        raise Refusal(f'{_named(design)} has no panel "{member}" to gauge. {choices(member, panels)}', field="member")
    return ThicknessGauged(member=member, values=_believable(THICKNESS, values, confirm), note=valid_note(note))


def record_measurement(
    session: Session, hull: str, measurement: Measurement, files: Sequence[File], on: When | None
) -> Recorded:
    return record(
        session, Subject("hull", hull), measurement.model_copy(update={"attachments": session.attach(*files)}), on
    )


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


def attach(session: Session, hull: str, files: Sequence[File], note: str, on: When | None) -> Recorded:
    session.design_of(hull)
    if not files:
        raise Refusal("No file was given. Name at least one to attach.", field="file")
    return record(
        session, Subject("hull", hull), FileAttached(attachments=session.attach(*files), note=valid_note(note)), on
    )


def _believable(prop: Property, values: Values, confirm: bool) -> tuple[float, ...]:
    numbers = prop.read(values)
    if not confirm and (doubt := prop.doubt(numbers)):
        raise NeedsConfirmation(doubt, field="values")
    return numbers


def _named(design: Design) -> str:
    return f"{design.series} revision {design.revision}"
