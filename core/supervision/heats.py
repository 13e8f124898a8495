"""The metal in a hull is certified, not withdrawn, and as thick as drawn."""

from hullbook.core.design.materials import METALS, Material
from hullbook.core.design.members import Panel, Stiffener
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.given import given
from hullbook.core.engine.outcome import Outcome, at_least, holds
from hullbook.core.engine.quantity import Missing, named
from hullbook.core.engine.rule import Measure, Rule
from hullbook.core.engine.verdict import Level
from hullbook.core.evidence.metals import parent_key
from hullbook.core.log.facts import Key
from hullbook.core.log.heats import CERTIFICATES, HEAT_USED, HEATS_OF, WITHDRAWN
from hullbook.core.log.roles import Role
from hullbook.core.numbers import show
from hullbook.core.supervision.common import quoted


def _metals(design: Design) -> list[Material]:
    used = {member.material for member in design.members.values()}
    return [each for each in design.materials.values() if each.kind in METALS and each.name in used]


def _every_member_has_a_heat(facts: Facts, material: Material) -> Outcome:
    records = facts.records
    members = [name for name, member in facts.design.members.items() if member.material == material.name]
    used = {name: records.every(HEATS_OF.within(name)) for name in members}
    records.cite(*(each for uses in used.values() for each in uses))
    if bare := [name for name in members if not used[name]]:
        command = f"hullbook heat assign {quoted(records.hull)} HEAT --member {quoted(bare[0])}"
        raise Missing(f"No heat is on record for {', '.join(bare)}. Run: {command}")
    heats = sorted({each.record.heat for uses in used.values() for each in uses})
    return holds(True, f"Every member is traced to a heat: {', '.join(heats)}.")


def mill_certificates(clause: str) -> Rule:
    """For a book that wants every metal member traced to a certified heat."""
    measure, title = Measure("mill-certificates"), "Members are traced to their heats"
    return Rule(
        clause,
        title,
        measure,
        _metals,
        _every_member_has_a_heat,
        measure.quantity,
        "measured",
        role=Role.QUALITY,
        supervision=True,
    )


def _material(facts: Facts, name: str) -> Material | None:
    member = facts.design.members.get(name)
    return facts.design.materials[member.material] if member else None


def _heat_is_good(facts: Facts, key: Key) -> Outcome:
    records, (member, heat) = facts.records, key.names
    records.find(HEAT_USED, member, heat)
    if withdrawn := records.find(WITHDRAWN, heat):
        return holds(False, f"Heat {heat} was withdrawn {records.by_whom(withdrawn)}: {withdrawn.record.reason}")
    if not (certificates := records.every(CERTIFICATES.within(heat))):
        raise Missing(
            f"Heat {heat} has no certificate. Record it with `hullbook heat add` or `hullbook import certificate`."
        )
    records.cite(*certificates)
    if (material := _material(facts, member)) is None:
        raise Missing(f'This revision has no member "{member}". Assign the heat to the right one, and retract this.')
    if other := next((each.record.metal for each in certificates if each.record.metal != material.kind), None):
        return holds(False, f"Heat {heat} is {other}, and the member is {material.kind}.")
    return holds(True, f"Heat {heat} is certified {material.kind}.")


def _heat_is_as_strong(facts: Facts, key: Key) -> Outcome | None:
    records, (member, heat) = facts.records, key.names
    material, certificates = _material(facts, member), records.every(CERTIFICATES.within(heat))
    records.cite(*certificates)
    short = [
        f"{words} {show(found)} MPa, against {show(assumed)} assumed"
        for name, words in (("yield_mpa", "yield"), ("tensile_mpa", "tensile"))
        if material and certificates
        if (assumed := getattr(material, parent_key(material, name)) or getattr(material, name))
        if (found := min(getattr(each.record, name) for each in certificates)) < assumed
    ]
    return holds(False, f"Heat {heat} has {'; '.join(short)}. The scantlings allow for it.") if short else None


def _plates(design: Design) -> list[Panel | Stiffener]:
    return [each for each in design.gauged_members.values() if design.materials[each.material].kind in METALS]


def _as_thick_as_drawn(facts: Facts, member: Panel | Stiffener) -> Outcome | None:
    if (gauged := facts.thinnest_reading(member.name, "t")) is None:
        return None
    material = facts.design.materials[member.material]
    if isinstance(member, Stiffener) and member.profile:
        required = given(member.profile, "web_mm", "t_nom", "nominal thickness of the web")
    else:
        required = given(member, "thickness_mm", "t_nom", "nominal thickness")
    if material.under_tolerance_mm:
        tolerance = given(material, "under_tolerance_mm", "Δt", "rolling tolerance")
        required = named("t_low", required - tolerance, "mm", "least thickness of such a plate")
    return at_least(gauged, required)


RULES = [
    Rule("", "Heat is certified", Measure("heat"), HEAT_USED, _heat_is_good, "heat", "measured", role=Role.QUALITY),
    Rule(
        "",
        "Heat is as strong as assumed",
        Measure("heat-strength"),
        HEAT_USED,
        _heat_is_as_strong,
        "heat-strength",
        "measured",
        Level.ADVICE,
        Role.QUALITY,
    ),
    Rule(
        "",
        "Plate is as thick as drawn",
        Measure("nominal-thickness", "mm"),
        _plates,
        _as_thick_as_drawn,
        "nominal-thickness",
        "measured",
        role=Role.QUALITY,
    ),
]
