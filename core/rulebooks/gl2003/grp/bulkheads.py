"""1.B.7.6: watertight bulkheads (Table 1.15) and partial bulkheads."""

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.grp.factors import aspect_factor, breadth, curvature_factor
from hullbook.core.rulebooks.gl2003.grp.plating import G_M2, plating
from hullbook.core.rulebooks.gl2003.grp.stiffening import CM3, stiffening
from hullbook.core.rulebooks.gl2003.inputs import panel_inputs
from hullbook.core.rulebooks.gl2003.loads import at_speed, shell_pressure
from hullbook.core.rulebooks.gl2003.scope import standard_spacing
from hullbook.core.rulebooks.gl2003.subjects import grp_panels, grp_stiffeners, is_plywood_partial_bulkhead
from hullbook.core.rulebooks.gl2003.tables import spacing, span
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    THICKNESS,
    Design,
    Facts,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind,
    Zone,
    at_least,
    given,
    greatest,
    least,
    material_of,
    named,
    shared,
    sqrt,
)

rules = Rules()


@plating(rules, "1.B.7.6.2", "Bulkhead", grp_panels(Zone.BULKHEAD))
def bulkhead(facts: Facts, panel: Panel) -> Quantity:
    h_3 = given(panel, "below_deck_m", "h_3", "depth of the foot below the deck edge")
    strength = 5.4 * breadth(panel) * aspect_factor(panel) * sqrt(h_3) * curvature_factor(panel)
    G_WQ = named("G_WQ", strength, G_M2, "glass weight for strength")
    minimum = named("G_WQ,min", 3.8 * standard_spacing(facts) * sqrt(h_3), G_M2, "minimum glass weight")
    return named("G_0", greatest(G_WQ, minimum, 1200), G_M2, "glass weight by Table 1.15")


def _end_factor(stiffener: Stiffener, symbol: str, bracketed: Quantity | float) -> Quantity:
    note = "" if "ends" in stiffener.model_fields_set else "Taken as bracketed, as the design does not say otherwise."
    return named(
        symbol, bracketed if stiffener.ends == "fixed" else 1, "", f"factor for {stiffener.ends} ends", note=note
    )


@stiffening(rules, "1.B.7.6.2", "Vertical bulkhead stiffener", grp_stiffeners(StiffenerKind.BULKHEAD_VERTICAL))
@shared
def vertical_stiffener(facts: Facts, stiffener: Stiffener) -> Quantity:
    h = given(stiffener, "below_deck_m", "h'", "depth of mid-span below the deck edge", reading=readings.BULKHEAD_HEAD)
    F_fV = _end_factor(stiffener, "F_fV", 0.80 - h / (3.75 * (2 * h + span(stiffener))))
    strength = 0.017 * spacing(stiffener) * span(stiffener) ** 2 * F_fV * (h + span(stiffener) / 2)
    W_QV = named("W_QV", strength, CM3, "section modulus for strength")
    minimum = named("W_QV,min", 6.0 * standard_spacing(facts) * F_fV / 1000, CM3, "minimum section modulus")
    return named("W_0", greatest(W_QV, minimum), CM3, "section modulus by Table 1.15")


@stiffening(rules, "1.B.7.6.2", "Horizontal bulkhead stiffener", grp_stiffeners(StiffenerKind.BULKHEAD_HORIZONTAL))
@shared
def horizontal_stiffener(facts: Facts, stiffener: Stiffener) -> Quantity:
    h_4, F_fH = (
        given(stiffener, "below_deck_m", "h_4", "depth below the deck at side"),
        _end_factor(stiffener, "F_fH", 0.667),
    )
    strength = 0.03 * spacing(stiffener) * span(stiffener) ** 2 * F_fH * h_4
    W_QH = named("W_QH", strength, CM3, "section modulus for strength", reading=readings.BULKHEAD_SPACING)
    minimum = named("W_QH,min", 10.3 * standard_spacing(facts) * F_fH / 1000, CM3, "minimum section modulus")
    return named("W_0", greatest(W_QH, minimum), CM3, "section modulus by Table 1.15")


@rules.add("1.B.7.6.3", "Partial bulkhead as a web frame", SECTION_MODULUS, grp_panels(Zone.PARTIAL_BULKHEAD))
def grp_partial_bulkhead(facts: Facts, panel: Panel) -> Outcome:
    raise Missing(
        f'A GRP partial bulkhead must equal a web frame. Describe "{panel.name}" under [[stiffeners]] instead, '
        'as a "bottom-web" or a "side-web" with its section modulus.'
    )


def _plywood_bulkheads(design: Design) -> list[Panel]:
    return [panel for panel in design.panels if is_plywood_partial_bulkhead(design, panel)]


@rules.add("1.B.7.6.8", "Plywood partial bulkhead thickness", THICKNESS, _plywood_bulkheads)
def plywood_bulkhead(facts: Facts, panel: Panel) -> Outcome:
    hint = "the timber's compression strength, from Table C.7"
    breaking = given(material_of(facts, panel), "compressive_mpa", "σ_d", "compression strength", hint=hint)
    if tested := facts.lowest_mean(panel.material, "compressive-strength", "σ_d,mean"):
        breaking = least(breaking, tested)
    stress = named("σ_dzul", breaking / 5.5, "MPa", "permissible stress", reading=readings.PLYWOOD_STRENGTH)
    load = at_speed(facts, shell_pressure(facts, "bottom", panel), "F_VF")
    required = load * 1.45 * given(panel_inputs(facts, panel), "span_m", "l", "unsupported span") / stress
    actual = facts.thinnest_reading(panel.name, "t") or given(panel, "thickness_mm", "t", "thickness")
    return at_least(actual, named("t_req", required, "mm", "required thickness"))
