"""Recording what was measured on a hull."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from hullbook.core.clock import When
from hullbook.core.design.model import Design
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.log.envelope import Subject
from hullbook.core.log.payloads import CouponTested, FileAttached, Measurement, ThicknessGauged
from hullbook.core.properties import THICKNESS, Property, find_property
from hullbook.core.text import normal, valid_name, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.recording import record
from hullbook.yard.session import Session

Values = str | Iterable[float]
M = TypeVar("M", bound=Measurement)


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
    member, known = normal(member), design.gauged_members
    if member not in known:
        raise Refusal(
            f'{_named(design)} has no panel "{member}" to gauge, nor such a metal profile. {choices(member, known)}',
            field="member",
        )
    return ThicknessGauged(member=member, values=_believable(THICKNESS, values, confirm), note=valid_note(note))


def labelled(tested: CouponTested, labels: Sequence[str]) -> CouponTested:
    if not labels:
        return tested
    names = tuple(valid_name(each, "labels") for each in labels)
    if not len(set(names)) == len(names) == len(tested.values):
        raise Refusal(f"Give {len(tested.values)} different labels, one for each value.", field="labels")
    return tested.model_copy(update={"labels": names})


def described(measurement: M, **details: str | None) -> M:
    """With its `standard`, `laboratory`, `report`, `instrument` or `direction`. None leaves one as it is."""
    given = {name: text.strip() and valid_name(text, name) for name, text in details.items() if text is not None}
    if "direction" in given and not isinstance(measurement, CouponTested):
        raise Refusal("Only coupons have a direction. Leave it out.", field="direction")
    return measurement.model_copy(
        update={name: text for name, text in given.items() if text != getattr(measurement, name)}
    )


def record_measurement(
    session: Session, hull: str, measurement: Measurement, files: Sequence[File], on: When | None
) -> Recorded:
    return record(
        session, Subject("hull", hull), measurement.model_copy(update={"attachments": session.attach(*files)}), on
    )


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
