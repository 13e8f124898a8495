"""6.4 and 9.7.2: sandwich plating."""

from typing import NamedTuple

from hullbook.core.rulebooks.prs1996.grp.laminate import STIFFNESS, STRENGTH, untested, working_value
from hullbook.core.rulebooks.prs1996.grp.plating import rows_of
from hullbook.core.rulebooks.prs1996.grp.skins import known_thickness, skin_glass, skin_thickness
from hullbook.core.rulebooks.prs1996.inputs import panel_inputs, stated
from hullbook.core.rulebooks.prs1996.loads import Load, head, is_walked_on
from hullbook.core.rulebooks.prs1996.members import GRP, or_unknown, panels
from hullbook.core.rulebooks.prs1996.plates import Area, areas_of, breadth, flat_plate_factor, is_curved
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    Facts,
    Material,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Reading,
    Rules,
    Zone,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    least,
    named,
    needed,
    shared,
    sqrt,
    where,
)

CORE = Reading(
    "prs-sandwich-thickness", "6.4.3", "The sketch is lost. The thickness is that of the core with both skins."
)
LIMITS = Reading(
    "prs-sandwich-deflection", "6.4.4", "A part that is listed under neither limit, or under both, takes the stricter."
)
SKINS = Reading(
    "prs-outer-skin", "6.4.5", "The third line covers superstructures and bulkheads. That for balsa is a further floor."
)

_LIGHT = (Area.SUPERSTRUCTURE, Area.ROOF, Area.WALL, Area.BULKHEAD)
_SOLID = (Area.BALLAST, Area.FIN, Area.RUDDER_FIN)

rules = Rules()
sandwiches = where(panels(GRP), lambda panel: panel.core and areas_of(panel))


class _Band(NamedTuple):
    """A strip 1 mm wide. Only the skins bend."""

    core: Quantity
    skins: Quantity
    inertia: Quantity
    modulus: Quantity


@shared
def _band(facts: Facts, panel: Panel) -> _Band:
    g_1, g_2 = skin_thickness(facts, panel, False), skin_thickness(facts, panel, True)
    g_r = given(panel, "core_mm", "g_r", "thickness of the core")
    if known := known_thickness(facts, panel):
        note = "Any shortfall in the whole thickness is put down to the core."
        g_r = named("g_r'", least(g_r, greatest(known - g_1 - g_2, 0.01)), "mm", "core as built", note=note)
    d = named("d", g_r + (g_1 + g_2) / 2, "mm", "between the middles of the skins")
    inertia = named("I_p", g_1 * g_2 * d**2 / (g_1 + g_2) + (g_1**3 + g_2**3) / 12, "mm4", "inertia of the skins")
    fibre = greatest(d * g_2 / (g_1 + g_2) + g_1 / 2, d * g_1 / (g_1 + g_2) + g_2 / 2)
    return _Band(g_r, g_1 + g_2, inertia, named("W", inertia / fibre, "mm3/mm", "section modulus of the skins"))


def _core(facts: Facts, panel: Panel) -> Material:
    return facts.design.materials[needed(panel.core, panel, "core")]


def _is_balsa(facts: Facts, panel: Panel) -> bool:
    core = _core(facts, panel)
    return needed(core.core_type, core, "core_type") == "balsa"


def _core_value(facts: Facts, panel: Panel, key: str, tested: str, symbol: str) -> Quantity:
    core = _core(facts, panel)
    designed = given(core, key, symbol, f"{tested.replace('-', ' ')} of the core")
    return least(designed, *filter(None, [facts.lowest_mean(core.name, tested, f"{symbol},test")]))


def _worst_head(facts: Facts, panel: Panel) -> Quantity:
    return greatest(*(head(facts, panel, load) for load in dict.fromkeys(rows_of(panel).values())))


@rules.add("6.4.1", "Sandwich is allowed here", Measure("sandwich-area"), sandwiches)
def allowed(facts: Facts, panel: Panel) -> Outcome:
    areas = areas_of(panel)
    barred = [str(area) for area in areas if area in _SOLID]
    if Load.BOTTOM in areas.values():
        barred += [
            words for key, words in (("engine_area", "engine bed"), ("rudder_fin", "skeg")) if stated(panel, key)
        ]
    if barred:
        return holds(False, f"The plating must be solid at the {barred[0]}.")
    if panel.zone is Zone.CORNER or Area.KEEL in areas or Area.ENDS in areas:
        raise OutOfScope("The book strengthens a keel, stem, stern or chine as a single skin, and not as a sandwich.")
    return holds(True, "It is clear of the ballast, the skeg and the engine bed.")


@rules.add("6.4.2", "Section modulus of the skins", Measure("panel-modulus", "mm3/mm"), sandwiches)
def skin_modulus(facts: Facts, panel: Panel) -> Outcome:
    rows = rows_of(panel).items()
    c_h = greatest(*((15.6 if area in _LIGHT else 19.5) * head(facts, panel, load) for area, load in rows))
    required = c_h * (breadth(panel) / 1000) ** 2 * 171 / working_value(facts, panel, STRENGTH)
    required = untested(facts, required * flat_plate_factor(facts, panel), 1.15)
    return at_least(_band(facts, panel).modulus, named("W_req", required, "mm3/mm", "required section modulus"))


@rules.add("6.4.3", "Sandwich thickness for the core's shear", Measure("sandwich-thickness", "mm"), sandwiches)
def core_shear(facts: Facts, panel: Panel) -> Outcome:
    band = _band(facts, panel)
    n = named("n", band.core / (0.5 * band.skins), "", "core over the mean skin")
    k_R = named("k_R", 0.89 if _is_balsa(facts, panel) else greatest(0.61 + 0.35 / sqrt(n), 0.7), "", "core factor")
    R_t = _core_value(facts, panel, "core_shear_mpa", "shear-strength", "R_t")
    required = k_R * _worst_head(facts, panel) * breadth(panel) / (100 * R_t) * flat_plate_factor(facts, panel)
    actual = named("g_p", band.core + band.skins, "mm", "thickness of the sandwich", reading=CORE)
    return at_least(actual, named("g_req", required, "mm", "required thickness"))


def _deflection_limit(panel: Panel) -> Quantity:
    areas = set(rows_of(panel))
    is_lenient = is_curved(panel) if areas <= {Area.SIDE, Area.MAST_SHELL} else Area.ROOF in areas
    if is_lenient and not is_walked_on(panel) and Area.TANK_TOP not in areas:
        return named("δ_d", 3.0, "%", "limit for a curved side, or a roof that is not walked on")
    return named("δ_d", 1.5, "%", "limit of deflection", reading=LIMITS if areas & set(_LIGHT) else None)


@rules.add("6.4.4", "Deflection of the sandwich", Measure("deflection", "%"), sandwiches)
def deflection(facts: Facts, panel: Panel) -> Outcome:
    band, h, a = _band(facts, panel), _worst_head(facts, panel), breadth(panel)
    E_p = working_value(facts, panel, STIFFNESS)
    G_r = _core_value(facts, panel, "core_shear_modulus_mpa", "shear-modulus", "G_r")
    delta = untested(facts, h * a**3 / (384 * E_p * band.inertia), 1.15) + h * a / (8 * G_r * band.core)
    return at_most(named("δ", delta, "%", "deflection as a share of the breadth"), _deflection_limit(panel))


def _least_outer_skin(facts: Facts, panel: Panel) -> Quantity:
    root, floors = sqrt(length(facts)), list[Quantity]()
    for area, load in rows_of(panel).items():
        factor = 360 if load in (Load.BOTTOM, Load.SIDE) else 320 if load in (Load.DECK, Load.COCKPIT) else 300
        reading = SKINS if factor == 300 and load is not Load.TANK else None
        floors.append(
            named("M_min", 900 if load is Load.TANK else factor * root, "g/m2", f"minimum, {area}", reading=reading)
        )
    if _is_balsa(facts, panel):
        floors.append(named("M_min", 1200, "g/m2", "minimum over balsa", reading=SKINS))
    return named("M_req", untested(facts, greatest(*floors), 1.15), "g/m2", "required glass")


@rules.add("6.4.5", "Glass in the outer skin", GLASS_WEIGHT, sandwiches)
def outer_skin(facts: Facts, panel: Panel) -> Outcome:
    return at_least(skin_glass(facts, panel, False), or_unknown(_least_outer_skin, facts, panel))


_tapered = where(sandwiches, lambda panel: stated(panel, "core_taper_mm") is not None)


@rules.add("9.7.2", "Chamfer at the edge of a core", Measure("core-chamfer", "mm"), _tapered)
def chamfer(facts: Facts, panel: Panel) -> Outcome:
    required = named("l_req", 2 * given(panel, "core_mm", "g_r", "thickness of the core"), "mm", "length at 1 in 2")
    return at_least(given(panel_inputs(facts, panel), "core_taper_mm", "l", "length of the chamfer"), required)
