"""Annex C, C and 1.E.2 to 1.E.4: timber, plywood and gluing."""

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.wood.basis import in_table, part_e
from hullbook.core.rulebooks.gl2003.wood.moulded import by_test
from hullbook.core.rulekit import (
    Design,
    Facts,
    Level,
    Material,
    MaterialKind,
    Measure,
    Outcome,
    Trial,
    at_least,
    at_most,
    book_key,
    coupon_set,
    craft_if,
    given,
    joined,
    named,
    when,
)
from hullbook.core.systems.limits import worst
from hullbook.core.timber import parts
from hullbook.core.timber.gluing import COLDEST, MOISTURE, Gluing, GluingRules, add_glue_lines, glue_is_fit
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Pick, is_wooden, marked, narrowed, woods_in
from hullbook.core.timber.sizes import as_tested

rules, gluing = WoodRules(is_wooden), GluingRules("1.E.4.1.1", is_wooden)
_timbers = marked(parts.woods, "kind", MaterialKind.WOOD)
_plywoods = marked(parts.woods, "kind", MaterialKind.PLYWOOD)
_MARINE = ("teak", "makore", "douka", "sipo", "sapele", "oak", "mahogany", "khaya", "okoume")


def _in_layers(design: Design) -> list[Material]:
    built_up = joined(narrowed(parts.panels(), parts.is_moulded), narrowed(parts.stiffeners(), parts.is_laminated))
    return parts.materials_of(design, built_up(design))


@rules.add("C.C.1.1", "Durability of a timber", Measure("durability-group"), _timbers)
def durability(facts: Facts, material: Material) -> Outcome:
    """A poorer group takes the society's special approval (1.D.1.3.1), which is a waiver."""
    if (group := in_table(material, "durability_group")) and group >= (material.durability_group or 0):
        return at_most(named("n", group, "", f"durability group of {material.species}", source="Table C.7"), 3)
    return at_most(given(material, "durability_group", "n", "durability group", hint="or a species of Table C.7"), 3)


rules.choice("C.C.2.1", "Plywood is of marine grade", _plywoods, "marine")
rules.choice("C.C.2.1", "Species of a plywood", _plywoods, "species", *_MARINE)


@rules.add("1.E.2", "Density of glued timber", Measure("density", "kg/m3"), _in_layers, level=Level.ADVICE)
def glued_density(facts: Facts, material: Material) -> Outcome:
    return at_least(as_tested(facts, material, "density_kg_m3", in_table(material, "density_kg_m3")), 560)


def _claiming(key: str, each: Pick) -> Pick:
    """Materials whose value is the design's own, and better than any in Table C.7."""
    return narrowed(each, lambda _, material: (getattr(material, key) or 0) > (in_table(material, key) or 0))


def _bent_by_formula(design: Design) -> list[Material]:
    laminates, stiffeners = woods_in(by_test)(design), _claiming("flexural_mpa", woods_in(part_e()))(design)
    return laminates + [each for each in stiffeners if each not in laminates]


_veneered = woods_in(narrowed(parts.panels(), lambda _, panel: book_key(panel, ID, "proof") == "layers"))
rules.asks_for_coupons("1.D.1.2.2", "A claimed density is tested", _claiming("density_kg_m3", parts.woods), "density")
rules.asks_for_coupons("1.E.8.4.1", "Bending strength is tested", _bent_by_formula, "flexural-strength")
for _way in ("tensile", "compressive"):
    rules.asks_for_coupons(
        "1.E.8.4.2", f"A claimed {_way} strength is tested", _claiming(f"{_way}_mpa", _veneered), f"{_way}-strength"
    )

RINGS = Trial(
    "ring-angle", "Angle of the annual rings to the face of the timber", "°", (0, 90), when(_timbers, is_wooden)
)
GLUE_LINE_GAP = Trial("glue-line", "Thickness of the glue lines", "mm", (0.01, 5), craft_if(is_wooden, parts.glued))


def _ring_angle(facts: Facts, material: Material) -> float:
    """1.E.2 lets timber that is only used in layers be cut flatter."""
    design = facts.design
    uses = [each for each in (*parts.members(design), *design.timbers) if each.material == material.name]
    is_layered = all(
        getattr(each, "planking", "") == "cold-moulded" or getattr(each, "build", "") == "laminated" for each in uses
    )
    return 30 if is_layered else 45


rules.trial("C.C.1.5", "Timber is quarter sawn", RINGS, _ring_angle, upper=False)
rules.trial("1.E.4.4", "Glue lines are thin", GLUE_LINE_GAP, 1, upper=True)
add_glue_lines(rules, "1.E.6.4")


@rules.add(
    "1.E.4.1.1",
    "Tested moisture of a glued timber",
    Measure("moisture-content", "%"),
    woods_in(parts.glued),
    kind="measured",
    hulls_only=True,
)
def tested_moisture(facts: Facts, material: Material) -> Outcome | None:
    """The gluing record is enough, but specimens that gainsay it count."""
    driest = coupon_set(facts, material.name, "moisture-content", "lowest-value")
    wettest = coupon_set(facts, material.name, "moisture-content", "highest-value")
    if driest is None or wettest is None:
        return None
    return worst(at_least(driest.lowest("u_min"), 8), at_most(wettest.highest("u_max"), 14))


def _moisture(job: Gluing) -> Outcome:
    return worst(at_least(job.lowest("moisture_percent"), 8), at_most(job.highest("moisture_percent"), 14))


def _spread(job: Gluing) -> Outcome:
    spread = job.highest("moisture_percent") - job.lowest("moisture_percent")
    return at_most(named("Δu", spread, "%", "difference in moisture"), 4)


gluing.add("1.E.3.1", "Glue is approved and in date", Measure("glue"), glue_is_fit)
gluing.add("1.E.4.1.1", "Moisture of the wood when glued", MOISTURE, _moisture)
gluing.add("1.E.4.1.1", "Pieces are equally moist", Measure("moisture-spread", "%"), _spread)
gluing.add(
    "1.E.4.1.2",
    "Wood is warm enough to glue",
    Measure("wood-temperature", "°C"),
    lambda job: at_least(job.lowest("surface_c"), 15),
)
gluing.add("1.E.4.2", "Shop is warm while the glue cures", COLDEST, lambda job: job.room().never_below(15))
gluing.add(
    "1.E.4.2",
    "Shop is humid enough for gluing",
    Measure("gluing-humidity", "%"),
    lambda job: job.room("humidity").never_below(45),
)
