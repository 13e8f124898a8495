"""1.B.7.5: integral tanks, Table 1.14.

A member with a `tank_head_m`, or a stiffener on a tank's wall, meets this table beside its own (1.B.7.2.4, 7.6.4,
8.2.5).
"""

from hullbook.core.rulebooks.gl2003.grp.factors import aspect_factor, breadth, curvature_factor
from hullbook.core.rulebooks.gl2003.grp.plating import G_M2, plating
from hullbook.core.rulebooks.gl2003.grp.stiffening import CM3, stiffening
from hullbook.core.rulebooks.gl2003.subjects import bounds_tank, grp_panels, grp_stiffeners, laminated_panels
from hullbook.core.rulebooks.gl2003.tables import spacing, span
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    given,
    greatest,
    holds,
    named,
    needed,
    shared,
    sqrt,
    where,
)

rules = Rules()

_walls = where(laminated_panels(), bounds_tank)


def _stiffeners(design: Design) -> list[Stiffener]:
    walls = {panel.name for panel in _walls(design)}
    return [
        each
        for each in grp_stiffeners()(design)
        if each.kind is StiffenerKind.TANK or each.tank_head_m or each.panel in walls
    ]


@plating(rules, "1.B.7.5.1", "Tank wall", where(grp_panels(), bounds_tank), thinnest_mm=5.0, prefix="tank-")
def tank_wall(facts: Facts, panel: Panel) -> Quantity:
    b, F_p = breadth(panel), aspect_factor(panel)
    h_1 = given(panel, "tank_head_m", "h_1", "height of the filler above the foot of the wall")
    strength = named("G_W", 5.40 * b * F_p * sqrt(h_1) * curvature_factor(panel), G_M2, "glass weight for strength")
    minimum = named("G_W,min", 8.36 * b * F_p, G_M2, "minimum glass weight")
    return named("G_0", greatest(strength, minimum, 2700), G_M2, "glass weight by Table 1.14")


@stiffening(rules, "1.B.7.5.1", "Tank stiffener", _stiffeners, prefix="tank-")
@shared
def tank_stiffener(facts: Facts, stiffener: Stiffener) -> Quantity:
    h_2 = given(stiffener, "tank_head_m", "h_2", "height of the filler above mid-span")
    strength = named("W_T", 0.05 * h_2 * spacing(stiffener) * span(stiffener) ** 2, CM3, "section modulus for strength")
    minimum = named("W_T,min", 0.037 * spacing(stiffener), CM3, "minimum section modulus")
    return named("W_0", greatest(strength, minimum), CM3, "section modulus by Table 1.14")


@rules.add("1.B.7.5.1", "No petrol in an integral tank", Measure("tank-contents"), _walls)
def no_petrol(facts: Facts, panel: Panel) -> Outcome:
    contents = needed(panel.tank_contents, panel, "tank_contents", hint='"water", "waste", "diesel" or "petrol"')
    return holds(contents != "petrol", f"The tank holds {contents}.")
