"""C22 5: sandwich panels. The skins carry the bending and the core the shear."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.factors import for_fishing, in_ice_area, service_thickness, short_side
from hullbook.core.rulebooks.nbs1990.grp.gauging import judge_gauging, thick_enough
from hullbook.core.rulebooks.nbs1990.grp.laminate import (
    CALCULATED,
    core_thickness,
    modulus_factor,
    skin,
    whole_thickness,
)
from hullbook.core.rulebooks.nbs1990.grp.plating import SIZED, basic_thickness, least_thickness
from hullbook.core.rulebooks.nbs1990.grp.profiles import stacked
from hullbook.core.rulebooks.nbs1990.grp.stiffening import COEFFICIENTS
from hullbook.core.rulebooks.nbs1990.inputs import panel_inputs
from hullbook.core.rulebooks.nbs1990.loads import pressure, top_speed
from hullbook.core.rulebooks.nbs1990.members import Region, drives_on_transom, region_of, where
from hullbook.core.rulekit import (
    THICKNESS,
    Facts,
    Level,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Zone,
    at_least,
    gauging_set,
    given,
    greatest,
    least,
    named,
)

rules = Rules()
sandwiches = where(CALCULATED.panels(*SIZED), lambda _, panel: panel.core)


def _reduction(facts: Facts, panel: Panel, key: str) -> Quantity:
    inputs = panel_inputs(facts, panel)
    if getattr(inputs, key) is None or given(panel, "long_side_mm", "a", "long side") / short_side(panel) >= 3:
        return named(key, 1, "", "aspect factor", note="A reduction must be stated, for a side ratio under 3.")
    return given(inputs, key, key, "aspect factor")


@rules.add("C22.5.3", "Sandwich section modulus", Measure("panel-modulus", "mm3/mm"), sandwiches)
def modulus(facts: Facts, panel: Panel) -> Outcome:
    region = region_of(panel)
    load = pressure(facts, panel, region) * short_side(panel) ** 2 / 1000
    W = for_fishing(
        facts, region, COEFFICIENTS[region] * modulus_factor(facts, panel) * load * _reduction(facts, panel, "f6")
    )
    if in_ice_area(facts, panel):
        t = basic_thickness(facts, panel)
        thickening = service_thickness(facts, panel, t) / for_fishing(facts, region, t)
        W *= named("k_ice", thickening**2, "", "ice factor", reading=readings.SANDWICH_IN_ICE)
    actual = stacked((1, skin(facts, panel, False)), (0, core_thickness(panel)), (1, skin(facts, panel, True)))
    return at_least(
        named("W/s", actual, "mm3/mm", "modulus of the skins"),
        named("W_req/s", W, "mm3/mm", "required modulus", reading=readings.SANDWICH),
    )


@rules.add("C22.5.4", "Shear strength of the core", Measure("core-shear-strength", "MPa"), sandwiches)
def core_shear(facts: Facts, panel: Panel) -> Outcome:
    region, core = region_of(panel), facts.design.materials[panel.core or ""]
    skins = skin(facts, panel, False) + skin(facts, panel, True)
    d = named("d", core_thickness(panel) + skins / 2, "mm", "distance between the middles of the skins")
    tau = 0.25 * _reduction(facts, panel, "f7") * pressure(facts, panel, region) * short_side(panel) / d
    if region is Region.BOTTOM:
        tau = greatest(tau, 0.046 * top_speed(facts), 0.7)
    tau = for_fishing(facts, Region.BOTTOM, tau)  # C30 14.1: 1.05 for every core
    strength = given(core, "core_shear_mpa", "τ", "shear strength of the core")
    tested = facts.lowest_mean(core.name, "shear-strength", "τ_test")
    required = named("τ_req", tau, "MPa", "required shear strength", reading=readings.SANDWICH)
    return at_least(least(strength, tested) if tested else strength, required)


@rules.add("C22.5.4", "Thickness of the core", Measure("core-thickness", "mm"), sandwiches)
def core_is_thick_enough(facts: Facts, panel: Panel) -> Outcome:
    required = for_fishing(facts, region_of(panel), 0.01 * short_side(panel))
    return at_least(core_thickness(panel), named("t_c,req", required, "mm", "required thickness"))


def single_skin_minimum(facts: Facts, panel: Panel, region: Region) -> Quantity:
    return service_thickness(facts, panel, least_thickness(facts, panel, region))


_with_least_skin = where(sandwiches, lambda _, panel: region_of(panel) is not Region.BULKHEAD)


@rules.add("C22.5.6", "Outer skin thickness", THICKNESS, _with_least_skin)
def outer_skin(facts: Facts, panel: Panel) -> Outcome:
    """Deckhouses follow the side or the deck (12), and a transom that carries a drive follows 16.4."""
    region = region_of(panel)
    share = 0.6 if region in (Region.DECK, Region.ROOF) else 0.4
    if panel.zone is Zone.TRANSOM and drives_on_transom(facts.design):
        share, region = 0.6, Region.BOTTOM
    required = named("t_o,req", share * single_skin_minimum(facts, panel, region), "mm", "least outer skin")
    return at_least(skin(facts, panel, False), required)


@rules.add("C22.5.7", "The skins are alike in thickness", Measure("skin-ratio"), sandwiches, level=Level.ADVICE)
def skin_ratio(facts: Facts, panel: Panel) -> Outcome:
    skins = skin(facts, panel, False), skin(facts, panel, True)
    return at_least(named("ratio", least(*skins) / greatest(*skins), "", "thinner skin over thicker"), 0.75)


@rules.add("C26.12.3", "Gauged sandwich thickness", Measure("gauged-thickness", "mm"), sandwiches, kind="measured")
def gauged(facts: Facts, panel: Panel) -> Outcome | None:
    """A reading spans both skins and the core."""
    if gauging_set(facts, panel.name, "largest") is None:
        return None
    nominal = whole_thickness(facts, panel)
    return thick_enough(facts, panel, nominal, nominal)


judge_gauging(rules, sandwiches, whole_thickness)
