"""1.F.1, 1.F.2.3, 1.F.3.3.3, 1.F.13, 1.F.14 and the metals of Annex C: their choice, protection and wastage."""

from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import in_service, metal_length
from hullbook.core.rulebooks.gl2003.metal.inputs import settings
from hullbook.core.rulebooks.gl2003.metal.sections import drawn_web
from hullbook.core.rulebooks.gl2003.metal.subjects import members, metals
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Level,
    Material,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    Trial,
    Unknown,
    at_least,
    at_most,
    certified_content,
    given,
    holds,
    least,
    lowest_reading,
    named,
    the_craft,
)

rules = Rules()


def _metal_workboat(design: Design) -> list[Craft]:
    return [design.craft] if design.craft.is_commercial and members(design) else []


@rules.add("1.F.1.1", "Workboat is short enough for the metal rules", Measure("metal-scope"), _metal_workboat)
def workboat_length(facts: Facts, craft: Craft) -> Outcome:
    add_on = in_service(facts, Quantity(1), 1.2)
    return holds(True, "A metal workboat of up to 15 m is sized with add-on factors.", metal_length(facts), add_on)


def _alloys(design: Design) -> list[Material]:
    return [each for each in metals(design) if each.kind is MaterialKind.ALUMINIUM]


@rules.add("1.F.3.3.3", "Welded strengths are within Table 1.38", Measure("welded-strength"), _alloys)
def welded_strengths(facts: Facts, alloy: Material) -> Outcome:
    """Catches the strengths of the plate as delivered, given where those of the weld belong."""
    proof = given(alloy, "yield_mpa", "R_p0.2", "welded yield strength")
    tensile = given(alloy, "tensile_mpa", "R_m", "welded tensile strength")
    if proof > 125 or tensile > 275:
        raise OutOfScope(
            "No alloy of Table 1.38 keeps more than 125 and 275 MPa when welded, so this one needs special approval. "
            "If these are the strengths as delivered, give them as parent_yield_mpa and parent_tensile_mpa."
        )
    return holds(True, "The strongest alloy of the table keeps 125 and 275 MPa when welded.", proof, tensile)


def _steel(design: Design) -> list[Panel | Stiffener]:
    return [each for each in members(design) if design.is_made_of(each, MaterialKind.STEEL)]


def _stainless(design: Design) -> list[Panel | Stiffener]:
    return [each for each in _steel(design) if design.materials[each.material].stainless]


@rules.add(
    "C.B.1.1",
    "Stainless steel resists pitting",
    Measure("pitting-resistance"),
    _stainless,
    kind="measured",
    level=Level.ADVICE,
)
def pitting_resistance(facts: Facts, member: Panel | Stiffener) -> Outcome | None:
    """With several certificates, the lowest content of each element counts."""
    if not (chromium := certified_content(facts, member, "Cr")):
        return None
    molybdenum = certified_content(facts, member, "Mo")
    credit = 3.3 * least(*molybdenum) if len(molybdenum) >= len(chromium) else Quantity(0)
    W = named("W", least(*chromium) + credit, "", "pitting resistance equivalent")
    return holds(W > 25, f"W is {W.value:.4g}. Only above 25 does the steel need no protection in sea water.", W)


def _drawn(member: Panel | Stiffener) -> Quantity:
    return (
        given(member, "thickness_mm", "t_nom", "thickness as drawn") if isinstance(member, Panel) else drawn_web(member)
    )


@rules.add("C.B.1", "Steel over 30 mm is of a tough grade", Measure("steel-grade"), _steel, level=Level.ADVICE)
def tough_grade(facts: Facts, member: Panel | Stiffener) -> Outcome | None:
    material, thickness = facts.design.materials[member.material], _drawn(member)
    if material.stainless or isinstance(thickness, Unknown) or thickness <= 30:
        return None
    is_tough = "".join(filter(str.isalnum, material.grade or "")).upper() in ("GLB", "GLD", "GLE")
    grade = material.grade or "ungraded"
    reason = f"Where it is highly stressed in the cold, Table C.1 wants grade B, D or E. This is {grade}."
    return holds(is_tough, reason, thickness)


@rules.add("1.F.13.2", "Conductors to the anodes", Measure("anode-conductor", "mm2"), the_craft, level=Level.ADVICE)
def anode_conductor(facts: Facts, craft: Craft) -> Outcome | None:
    if settings(facts).anode_conductor_mm2 is None:
        return None
    return at_least(given(settings(facts), "anode_conductor_mm2", "A", "section of the conductors"), 4)


IN_SERVICE = Trial(
    "service-thickness", "Thickness of a steel plate or web after years in service", "mm", (0.5, 80), _steel
)


@rules.add("1.F.14.1", "Wastage of steel", Measure("wastage", "mm"), _steel, kind="measured", hulls_only=True)
def wastage(facts: Facts, member: Panel | Stiffener) -> Outcome | None:
    """The allowance is inside the formulas already. Nothing is due of a new hull, so there is a check once gauged."""
    if isinstance(left := lowest_reading(facts, IN_SERVICE, member, "t"), Unknown):
        return None
    drawn = _drawn(member)
    formula = (
        0 if facts.design.materials[member.material].stainless else 0.5 if drawn <= 10 else least(0.03 * drawn + 0.2, 1)
    )
    t_k = named("t_k", formula, "mm", "corrosion allowance, Table 1.51", reading=readings.WASTAGE)
    return at_most(named("Δt", drawn - left, "mm", "thickness lost"), t_k)
