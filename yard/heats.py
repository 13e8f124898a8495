"""Recording mill certificates, and where each heat went."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from hullbook.core.clock import When
from hullbook.core.design.materials import METALS
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import FactStore
from hullbook.core.log.heats import (
    CERTIFICATES,
    CERTIFIED,
    HEAT_USED,
    WITHDRAWN,
    HeatAssigned,
    HeatCertified,
    HeatWithdrawn,
)
from hullbook.core.log.names import respelt
from hullbook.core.numbers import measured, show
from hullbook.core.properties import PROPERTIES
from hullbook.core.text import normal, valid_name, valid_note, valid_reason
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.recording import makes_needless, record
from hullbook.yard.session import Session
from hullbook.yard.uses import Use


@dataclass(frozen=True, kw_only=True)
class Heat:
    """The weakest figures of a heat's certificates, which are the `events`."""

    heat: str
    metal: str
    yield_mpa: float
    tensile_mpa: float
    withdrawn: bool
    events: tuple[int, ...]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def mill_certificate(
    heat: str,
    *,
    metal: str,
    yield_mpa: float,
    tensile_mpa: float,
    elongation_percent: float | None = None,
    chemistry: Mapping[str, float] | None = None,
    certificate: str = "",
    grade: str = "",
    note: str = "",
    confirm: bool = False,
) -> HeatCertified:
    if metal != "steel" and metal != "aluminium":
        raise Refusal(f'"{metal}" is no metal that the books know. {choices(metal, METALS)}', field="metal")
    if measured(yield_mpa) > measured(tensile_mpa):
        raise Refusal(f"A yield of {show(yield_mpa)} MPa is above the tensile strength. Check both.", field="yield_mpa")
    if elongation_percent is not None and measured(elongation_percent) > 100:
        raise Refusal("An elongation of over 100 % cannot be right. Check it.", field="elongation_percent")
    doubt = PROPERTIES["yield-strength"].doubt([yield_mpa]) or PROPERTIES["tensile-strength"].doubt([tensile_mpa])
    if doubt and not confirm:
        raise NeedsConfirmation(doubt, field="yield_mpa")
    contents = {valid_name(element, "element").capitalize(): value for element, value in (chemistry or {}).items()}
    if odd := next((element for element, value in contents.items() if not 0 <= value <= 100), None):
        raise Refusal(f"The content of {odd} must be 0 to 100 per cent. Check it.", field="chemistry")
    return HeatCertified(
        heat=valid_name(heat, "heat"),
        metal="steel" if metal == "steel" else "aluminium",
        yield_mpa=yield_mpa,
        tensile_mpa=tensile_mpa,
        elongation_percent=elongation_percent,
        chemistry=contents,
        certificate=valid_note(certificate, "certificate"),
        grade=valid_note(grade, "grade"),
        note=valid_note(note),
    )


def certify(session: Session, certified: HeatCertified, files: Sequence[File], on: When | None) -> Recorded:
    """A heat may have several certificates, and the weakest governs. The same one again adds nothing."""
    certified, unimportant = respelt(session.facts, YARD, certified), {"attachments", "note"}
    for earlier in CERTIFICATES.within(certified.heat).every(session.facts, YARD):
        if earlier.record.model_dump(exclude=unimportant) == certified.model_dump(exclude=unimportant):
            return Recorded(
                event=earlier.position,
                summary=str(certified),
                recomputed=0,
                duplicate=True,
                changed=(),
                moved=(),
                hulls=(),
            )
        if earlier.record.metal != certified.metal:
            raise Refusal(
                f"Event {earlier.position} has this heat as {earlier.record.metal}. Check the number, or retract that.",
                field="metal",
            )
    return record(session, YARD, certified.model_copy(update={"attachments": session.attach(*files)}), on)


def assign(
    session: Session,
    hull: str,
    heat: str,
    members: Sequence[str],
    material: str | None,
    note: str,
    on: When | None,
    confirm: bool,
) -> Recorded:
    design, heat = session.design_of(hull), session.named("heat", valid_name(heat, "heat"))
    metal = {name: each for name, each in design.members.items() if design.materials[each.material].kind in METALS}
    names = [normal(each) for each in members]
    if material is not None:
        if not (of_it := [name for name, each in metal.items() if each.material == normal(material)]):
            known = choices(material, {each.material for each in metal.values()})
            raise Refusal(f'No metal member of {hull} is made of "{material}". {known}', field="material")
        names += of_it
    if not names:
        raise Refusal("Say where the heat went, with --member or --material.", field="member")
    if stray := next((name for name in names if name not in metal), None):
        raise Refusal(f'{hull} has no metal member "{stray}". {choices(stray, metal)}', field="member")
    if not confirm and not CERTIFIED.find(session.facts, YARD, heat):
        raise NeedsConfirmation(f"Heat {heat} has no certificate on record, so it would stay pending.", field="heat")
    assigned = HeatAssigned(heat=heat, members=tuple(dict.fromkeys(names)), note=valid_note(note))
    return record(session, Subject("hull", hull), assigned, on)


def withdraw(session: Session, heat: str, reason: str, on: When | None) -> Recorded:
    facts, heat = session.facts, session.named("heat", heat)
    known = {each.record.heat for each in (*facts.everywhere(CERTIFIED), *facts.everywhere(HEAT_USED))}
    if heat not in known:
        raise Refusal(f'There is no heat "{heat}". {choices(heat, sorted(known))}', field="heat")
    if (earlier := WITHDRAWN.find(facts, YARD, heat)) and makes_needless(session, earlier):
        raise Refusal(f"Heat {heat} was withdrawn already, by event {earlier.position}.", field="heat")
    return record(session, YARD, HeatWithdrawn(heat=heat, reason=valid_reason(reason)), on)


def heats(session: Session) -> list[Heat]:
    facts, found = session.facts, []
    for heat in sorted({each.record.heat for each in facts.everywhere(CERTIFIED)}):
        certificates = CERTIFICATES.within(heat).every(facts, YARD)
        found.append(
            Heat(
                heat=heat,
                metal=certificates[0].record.metal,
                yield_mpa=min(each.record.yield_mpa for each in certificates),
                tensile_mpa=min(each.record.tensile_mpa for each in certificates),
                withdrawn=WITHDRAWN.find(facts, YARD, heat) is not None,
                events=tuple(each.position for each in certificates),
            )
        )
    return found


def uses(facts: FactStore) -> Iterator[Use]:
    for used in facts.everywhere(HEAT_USED):
        member, heat = used.key.names
        state = (
            "withdrawn"
            if WITHDRAWN.find(facts, YARD, heat)
            else ""
            if CERTIFIED.find(facts, YARD, heat)
            else "no certificate"
        )
        yield Use(kind="heat", name=heat, hull=used.key.subject, part=member, event=used.position, state=state)
