"""1.B.4.4: from a table's glass weight to the two checks of a panel, glass weight and thickness."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.factors import in_service, thickness_factor, weight_factor
from hullbook.core.rulebooks.gl2003.laminate import designed_content, glass_in, material_of, richest, specific_thickness
from hullbook.core.rulebooks.gl2003.scope import length, require_basic_laminate
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    THICKNESS,
    Facts,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Selector,
    Unknown,
    at_least,
    given,
    greatest,
    named,
    shared,
)

G_M2 = GLASS_WEIGHT.unit

TableWeight = Callable[[Facts, Panel], Quantity]
"""The glass weight that a table asks of a panel in the basic laminate."""


def plating(
    rules: Rules, clause: str, title: str, each: Selector[Panel], *, thinnest_mm: float = 2.5, prefix: str = ""
) -> Callable[[TableWeight], TableWeight]:
    """Registers both checks for the decorated table weight. `prefix` sets them apart from a panel's other two."""

    def register(table_weight: TableWeight) -> TableWeight:
        @shared
        def basic_weight(facts: Facts, panel: Panel) -> Quantity:
            length(facts)  # raises for a craft outside the book, even where the table has no L
            require_basic_laminate(material_of(facts, panel), panel.plies)
            return in_service(facts, table_weight(facts, panel), 1.2)

        @rules.add(clause, f"{title} glass weight", GLASS_WEIGHT, each, slug=f"{prefix}glass-weight")
        def glass_weight(facts: Facts, panel: Panel) -> Outcome:
            required = basic_weight(facts, panel) * weight_factor(facts, material_of(facts, panel))
            return at_least(
                laid_glass(facts, panel), named("G_req", required, G_M2, "required glass weight", clause="1.B.4.4.1")
            )

        @rules.add(clause, f"{title} thickness", THICKNESS, each, slug=f"{prefix}thickness")
        def thickness(facts: Facts, panel: Panel) -> Outcome:
            nominal = basic_weight(facts, panel) * 0.70 / 300 * thickness_factor(facts, material_of(facts, panel))
            required = named("t_req", greatest(nominal, thinnest_mm), "mm", "required thickness", clause="1.B.4.4.2")
            return at_least(facts.thinnest_reading(panel.name, "t") or laid_thickness(facts, panel), required)

        return table_weight

    return register


@shared
def laid_glass(facts: Facts, panel: Panel) -> Quantity:
    if panel.plies is None:
        return Unknown(f"Add plies to {panel.place} in the design.")
    return glass_in(panel.plies, "G", "glass weight of the lay-up")


@shared
def laid_thickness(facts: Facts, panel: Panel) -> Quantity:
    """The design's thickness, made thinner by a measured glass content above the design's."""
    material = material_of(facts, panel)
    as_built = specific_thickness(facts, material, True)
    if panel.thickness_mm is None:
        return named("t", laid_glass(facts, panel) * as_built, "mm", "thickness of the lay-up")
    stated = given(panel, "thickness_mm", "t_d", "thickness as designed")
    if richest(facts, material) is designed_content(facts, material):
        return stated
    return named("t", stated * as_built / specific_thickness(facts, material, False), "mm", "thickness as built")
