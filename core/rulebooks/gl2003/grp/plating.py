"""1.B.4.4: from a table's glass weight to the two checks of a panel, glass weight and thickness."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.grp.factors import in_service, thickness_factor, weight_factor
from hullbook.core.rulebooks.gl2003.grp.laminate import (
    designed_content,
    glass_in,
    require_basic_lay_up,
    richest,
    specific_thickness,
)
from hullbook.core.rulebooks.gl2003.scope import length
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
    least,
    material_of,
    named,
    plies_of,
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
            require_basic_lay_up(facts, panel)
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
    """That of the plies really laid, once they are on record; in a sandwich, of both skins."""
    outer, inner = plies_of(facts, panel), plies_of(facts, panel, inner=True)
    if outer is None or (panel.core and inner is None):
        return Unknown(f"Add {'inner_plies' if outer else 'plies'} to {panel.place} in the design.")
    source = "the plies in the design" if (outer, inner) == (panel.plies, panel.inner_plies) else "the lay-up record"
    return glass_in((*outer, *(inner or ())), "G", "glass weight of the lay-up", source)


@shared
def laid_thickness(facts: Facts, panel: Panel) -> Quantity:
    """The design's thickness, made thinner by plies left out or by a measured glass content above the design's."""
    material = material_of(facts, panel)
    as_built = specific_thickness(facts, material, True)
    if panel.thickness_mm is None:
        return named("t", laid_glass(facts, panel) * as_built, "mm", "thickness of the lay-up")
    thickness = stated = given(panel, "thickness_mm", "t_d", "thickness as designed")
    if richest(facts, material) is not designed_content(facts, material):
        thickness = thickness * as_built / specific_thickness(facts, material, False)
    if panel.plies and plies_of(facts, panel) != panel.plies:
        thickness *= least(laid_glass(facts, panel) / glass_in(panel.plies, "G_d", "glass weight as designed"), 1)
    return stated if thickness is stated else named("t", thickness, "mm", "thickness as built")
