"""7.1 to 7.3: the modulus and inertia that a laminated stiffener needs."""

from hullbook.core.rulebooks.prs1996 import framing
from hullbook.core.rulebooks.prs1996.framing import ROWS, Row, row_of
from hullbook.core.rulebooks.prs1996.grp.hats import actual_inertia, actual_modulus
from hullbook.core.rulebooks.prs1996.grp.laminate import STIFFNESS, STRENGTH, untested, working_value
from hullbook.core.rulebooks.prs1996.inputs import settings, stiffener_inputs
from hullbook.core.rulebooks.prs1996.members import GRP, has_ballast, or_unknown, panels, stiffeners
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Craft,
    Facts,
    Measure,
    Outcome,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    Zone,
    at_least,
    craft_if,
    given,
    greatest,
    named,
    shared,
    total,
)

# Table 7.1.1. The inertia goes with the cube of the span, as 7.2.3 and 7.2.4 show; the table prints a square.
_MODULUS = {
    **dict.fromkeys((Row.BOTTOM_LONGITUDINAL, Row.FLOOR, Row.WEB, Row.TANK), 13.6),
    Row.SIDE_LONGITUDINAL: 11.7,
    **dict.fromkeys((Row.FRAME, Row.DECK_LONGITUDINAL), 10.3),
    **dict.fromkeys((Row.BEAM, Row.BULKHEAD), 9.7),
}
_INERTIA = {
    **dict.fromkeys((Row.BOTTOM_LONGITUDINAL, Row.SIDE_LONGITUDINAL, Row.DECK_LONGITUDINAL, Row.TANK), 26.0),
    **dict.fromkeys((Row.FLOOR, Row.FRAME, Row.BEAM, Row.WEB, Row.BULKHEAD), 22.8),
}

rules = Rules()
sized = stiffeners(GRP, *ROWS, StiffenerKind.KEEL)


@shared
def _in_rule_laminate(facts: Facts, stiffener: Stiffener) -> tuple[Quantity, Quantity]:
    """The modulus and the inertia."""
    span, own = framing.floor_span(facts, stiffener), stiffener_inputs(facts, stiffener)
    added = framing.point_loads(facts, stiffener, 4.5, 45)
    tabled = total(framing.beam_formula(facts, stiffener, _MODULUS, span), *added)
    moduli = [named("W_0", tabled, "cm3", "modulus in the rule laminate", clause="7.2" if added else "7.1.1")]
    bending = framing.beam_formula(facts, stiffener, _INERTIA, span, 3)
    inertias = [named("I_0", bending, "cm4", "inertia in the rule laminate", clause="7.1.1")]
    if added:
        inertias.append(named("I_2", 2 * moduli[0] * span, "cm4", "inertia over a fin", clause="7.2"))
    if own.ballast_end_m and row_of(stiffener) is Row.BOTTOM_LONGITUDINAL:
        l_w = given(own, "ballast_end_m", "l_w", "from the ballast's end to the next support")
        n_w = given(settings(facts), "ballast_longitudinals", "n_w", "longitudinals under the ballast floors")
        W_1 = framing.design_ballast(facts) * l_w / (5 * n_w)
        moduli.append(named("W_1", W_1, "cm3", "modulus at the ballast's ends", clause="7.2.3"))
        inertias.append(named("I_1", 2 * moduli[-1] * l_w, "cm4", "inertia at the ballast's ends", clause="7.2.3"))
    return greatest(*moduli), greatest(*inertias)


@rules.add("7.1.1", "Section modulus", SECTION_MODULUS, sized)
def section_modulus(facts: Facts, stiffener: Stiffener) -> Outcome:
    modulus = _in_rule_laminate(facts, stiffener)[0] * framing.end_factor(stiffener)
    required = untested(facts, modulus * 171 / working_value(facts, stiffener, STRENGTH), 1.10)
    return at_least(or_unknown(actual_modulus, facts, stiffener), named("W_req", required, "cm3", "required modulus"))


@rules.add("7.1.1", "Moment of inertia", Measure("moment-of-inertia", "cm4"), sized)
def moment_of_inertia(facts: Facts, stiffener: Stiffener) -> Outcome:
    required = _in_rule_laminate(facts, stiffener)[1] * 7300 / working_value(facts, stiffener, STIFFNESS)
    return at_least(or_unknown(actual_inertia, facts, stiffener), named("I_req", required, "cm4", "required inertia"))


@rules.add(
    "7.2.1", "Number of bottom longitudinals", Measure("bottom-longitudinals"), craft_if(panels(GRP, Zone.BOTTOM))
)
def longitudinals(facts: Facts, craft: Craft) -> Outcome:
    if has_ballast(facts.design):
        required = named("n_req", 2, "", "longitudinals of a yacht with a ballast fin", clause="7.2.2")
    else:
        B_w = given(craft, "waterline_beam_m", "B_w", "breadth at the waterline")
        required = named("n_req", 3 if B_w > 2.5 else 1, "", f"longitudinals for a waterline {B_w.value:g} m broad")
    return at_least(given(settings(facts), "bottom_longitudinals", "n", "bottom longitudinals"), required)
