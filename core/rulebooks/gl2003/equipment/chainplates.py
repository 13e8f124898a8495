"""2.D.2 and 2.D.3: chainplates, and the laminate that holds them."""

from collections.abc import Callable
from functools import partial
from math import pi

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.inputs import chainplate_inputs
from hullbook.core.rulebooks.gl2003.equipment.metals import tensile_of
from hullbook.core.rulebooks.gl2003.equipment.rigging import breaking_load
from hullbook.core.rulebooks.gl2003.grp.laminate import PROPERTIES, lowest_value
from hullbook.core.rulekit import (
    Design,
    Facts,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Selector,
    Trial,
    at_least,
    at_most,
    each_of,
    given,
    lowest_reading,
    named,
    needed,
    shared,
    sqrt,
    total,
)
from hullbook.core.systems.equipment.built import yield_of
from hullbook.core.systems.equipment.rig import Chainplate, Stay

rules = Rules()

_PROPERTIES = {each.name: each for each in PROPERTIES}


def _plates(condition: Callable[[Chainplate], object]) -> Selector[Chainplate]:
    return each_of("chainplates", condition)


_tested = _plates(lambda plate: plate.load_tested)
_metal = _plates(lambda plate: not plate.load_tested and plate.fixing != "composite")
_bolted = _plates(lambda plate: not plate.load_tested and plate.fixing.startswith("bolted"))
_in_grp = _plates(lambda plate: not plate.load_tested and plate.fixing == "bolted-to-grp")

LOAD_TEST = Trial("chainplate-load", "Load that the chainplate held without damage", "N", (2000, 2e6), _tested)


def _unheld(design: Design) -> list[Stay]:
    held = {name for plate in design.chainplates for name in plate.stays}
    return [stay for stay in design.stays if not stay.aloft and stay.name not in held]


@rules.add("2.D.2.1", "The stay has a chainplate", Measure("described"), _unheld, slug="chainplate")
def has_chainplate(facts: Facts, stay: Stay) -> None:
    raise Missing(f'Add "{stay.name}" to the stays of one of the [[chainplates]], or give it aloft = true.')


@shared
def _load(facts: Facts, plate: Chainplate) -> Quantity:
    loads = [breaking_load(stay) for stay in facts.design.stays if stay.name in plate.stays]
    strongest, *others = sorted(loads, key=lambda load: -load.value)
    F = total(strongest, *(0.5 * each for each in others[:1]), *others[1:])
    reading = readings.THIRD_STAY if others[1:] else None
    return named("F", F, "N", "design load", clause="2.D.2.5" if others else "2.D.2.1", reading=reading)


def _grp_load(facts: Facts, plate: Chainplate) -> Quantity:
    return named("F_GRP", 1.6 * _load(facts, plate), "N", "design load on laminate", clause="2.D.2.3")


def _bolts(plate: Chainplate) -> tuple[Quantity, Quantity]:
    return given(plate, "bolts", "n", "number of bolts"), given(plate, "bolt_mm", "d_b", "diameter of the bolts")


def _bearing(facts: Facts, plate: Chainplate, width: Quantity) -> Outcome:
    stress = _load(facts, plate) / (width * given(plate, "thickness_mm", "t", "thickness of the plate"))
    limit = named("σ_max", (yield_of(plate) + tensile_of(plate)) / 2, "MPa", "permissible bearing stress")
    return at_most(named("σ", stress, "MPa", "bearing stress"), limit)


@rules.add("2.D.2.2", "Tension in the chainplate", Measure("plate-stress", "MPa"), _metal)
def tension(facts: Facts, plate: Chainplate) -> Outcome:
    stress = _load(facts, plate) / given(plate, "section_mm2", "A", "least section")
    return at_most(named("σ", stress, "MPa", "tensile stress"), yield_of(plate))


@rules.add("2.D.2.6", "Bearing at the pin", Measure("pin-bearing", "MPa"), _metal)
def pin_bearing(facts: Facts, plate: Chainplate) -> Outcome:
    return _bearing(facts, plate, given(plate, "pin_mm", "d", "diameter of the pin"))


def edge_distance(index: int, facts: Facts, plate: Chainplate) -> Outcome:
    inputs, symbol = chainplate_inputs(facts, plate), "ac"[index]
    hint = f"by the formulas beside the sketch in 2.D.2.6, for F = {_load(facts, plate).value:g} N"
    required = needed(inputs.least_edges_mm, inputs, "least_edges_mm", hint=hint)[index]
    actual = needed(plate.edges_mm, plate, "edges_mm")[index]
    return at_least(
        named(symbol, actual, "mm", "edge distance", source=f"edges_mm of {plate.place}"),
        named(f"{symbol}_min", required, "mm", "least edge distance", source=f"least_edges_mm of {inputs.place}"),
    )


for _index, _symbol in enumerate("ac"):
    rules.add("2.D.2.6", f"Edge distance {_symbol} of the pin hole", Measure(f"edge-{_symbol}", "mm"), _metal)(
        partial(edge_distance, _index)
    )


@rules.add("2.D.2.2", "Shear in the chainplate's bolts", Measure("bolt-stress", "MPa"), _bolted)
def bolt_shear(facts: Facts, plate: Chainplate) -> Outcome:
    n, d = _bolts(plate)
    stress = sqrt(3) * _load(facts, plate) / (n * pi / 4 * d**2)
    equivalent = named("σ_v", stress, "MPa", "equivalent stress", reading=readings.CHAINPLATE_BOLTS)
    return at_most(equivalent, given(plate, "bolt_yield_mpa", "R_eH", "yield strength of the bolts"))


@rules.add("2.D.2.2", "Bearing of the bolts on the plate", Measure("bolt-bearing", "MPa"), _bolted)
def bolt_bearing(facts: Facts, plate: Chainplate) -> Outcome:
    n, d = _bolts(plate)
    return _bearing(facts, plate, n * d)


def _laminate_stress(facts: Facts, plate: Chainplate, area: Quantity, strength: str) -> Outcome:
    material = facts.design.materials[needed(plate.material, plate, "material", hint="the laminate that holds it")]
    if material.kind is not MaterialKind.GRP:
        raise Missing(f"The material of {plate.place} is {material.kind}. Name a laminate, or change the fixing.")
    limit = named("σ_max", lowest_value(facts, material, _PROPERTIES[strength]), "MPa", strength.replace("-", " "))
    return at_most(named("σ", _grp_load(facts, plate) / area, "MPa", "stress"), limit)


@rules.add("2.D.3.1", "Bearing of the bolts on the laminate", Measure("laminate-bearing", "MPa"), _in_grp)
def laminate_bearing(facts: Facts, plate: Chainplate) -> Outcome:
    n, d = _bolts(plate)
    area = n * d * given(plate, "laminate_mm", "t_l", "thickness of the laminate")
    return _laminate_stress(facts, plate, area, "compressive-strength")


@rules.add("2.D.3.3", "Shear in the laminate", Measure("laminate-shear", "MPa"), _in_grp)
def laminate_shear(facts: Facts, plate: Chainplate) -> Outcome:
    return _laminate_stress(facts, plate, given(plate, "shear_area_mm2", "A", "section in shear"), "shear-strength")


@rules.add("2.D.3.3", "Shear in the bond to the hull", Measure("bond-shear", "MPa"), _in_grp)
def bond_shear(facts: Facts, plate: Chainplate) -> Outcome:
    area = given(plate, "bond_area_mm2", "A", "bonded area", reading=readings.BOND_STRENGTH)
    return _laminate_stress(facts, plate, area, "interlaminar-shear-strength")


_several_in_grp = _plates(lambda plate: plate.fixing == "bolted-to-grp" and plate.bolts != 1)


@rules.add("2.D.3.2", "Laminate between the bolt holes", Measure("hole-gap", "mm"), _several_in_grp)
def hole_gap(facts: Facts, plate: Chainplate) -> Outcome:
    hole = given(plate, "hole_mm", "d_h", "diameter of the holes")
    gap = named("g", given(plate, "bolt_pitch_mm", "p", "pitch of the holes") - hole, "mm", "from edge to edge")
    return at_least(gap, named("g_min", 3 * hole, "mm", "least distance"))


_composite = _plates(lambda plate: not plate.load_tested and plate.fixing == "composite")


@rules.add("2.D.3.3", "The chainplate is of metal", Measure("scope"), _composite)
def of_metal(facts: Facts, plate: Chainplate) -> None:
    raise OutOfScope("A composite chainplate needs direct calculation, or a test: give load_tested = true.")


@rules.add("2.D.3.4", "Load test of the chainplate", Measure("test-load", "N"), _tested, kind="measured")
def load_test(facts: Facts, plate: Chainplate) -> Outcome:
    load = _load if plate.fixing in ("bolted-to-metal", "welded") else _grp_load
    return at_least(lowest_reading(facts, LOAD_TEST, plate, "F_test"), load(facts, plate))
