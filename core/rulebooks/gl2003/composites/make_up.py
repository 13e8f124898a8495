"""1.C.1, 1.C.3, 1.C.4 and 1.C.7.1: what a composite is made of, and where it may have a core."""

from hullbook.core.rulebooks.gl2003.composites.as_built import drawn_laminate
from hullbook.core.rulebooks.gl2003.composites.subjects import composites, cores, panels, sandwiches
from hullbook.core.rulebooks.gl2003.grp.laminate import MODULUS, TENSILE, designed_content
from hullbook.core.rulebooks.gl2003.subjects import laminated_panels, states
from hullbook.core.rulekit import (
    Design,
    Facts,
    Material,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Ply,
    Rules,
    Zone,
    at_least,
    given,
    holds,
    least,
    needed,
    plies_of,
)

rules = Rules()


@rules.add("1.C.1.5", "Composite's properties are stated", Measure("properties-stated"), composites)
def properties_stated(facts: Facts, material: Material) -> Outcome:
    """Coupons are held to these by 1.B.3.2, and measure the hull against the analysis."""
    values = [given(material, prop.key, prop.symbol, prop.words) for prop in (TENSILE, MODULUS)]
    values.append(designed_content(facts, material))
    reason = "The design states the fibre content, strength and modulus that the analysis rests on."
    return holds(least(*values) > 0, reason, *values)


def _lacks(laid: tuple[Ply, ...], drawn: tuple[Ply, ...]) -> Ply | None:
    """The first ply drawn that was not laid in its turn. A heavier ply, or one more, does no harm."""
    left = (ply for ply in laid for _ in range(ply.count))
    for ply in (each for each in drawn for _ in range(each.count)):
        if not any(each.fabric is ply.fabric and each.g_m2 >= ply.g_m2 for each in left):
            return ply
    return None


@rules.add("1.C.7.1", "Lay-up is the one analysed", Measure("analysed-lay-up"), panels)
def lay_up(facts: Facts, panel: Panel) -> Outcome:
    for key in ("plies", "inner_plies") if panel.core else ("plies",):
        drawn = needed(getattr(panel, key), panel, key)
        if ply := _lacks(plies_of(facts, panel, inner=key == "inner_plies") or drawn, drawn):
            return holds(
                False,
                f"The lay-up record lacks a {ply.g_m2:g} g/m² {ply.fabric} of the {key}, so the analysis is not of "
                "this panel. Analyse what was laid, and revise the design.",
            )
    laminate = drawn_laminate(panel)
    return holds(True, f"The plies are those of the design, with {laminate.value:g} mm of laminate.", laminate)


@rules.add("1.C.3", "Core is of a permitted kind", Measure("core-density", "kg/m3"), cores)
def core_material(facts: Facts, core: Material) -> Outcome:
    kind = needed(core.core_type, core, "core_type")
    if kind == "other":
        raise OutOfScope("The book allows rigid foam, end-grain balsa and honeycomb. Another core needs approval.")
    if kind in ("balsa", "honeycomb"):
        return holds(True, f"Part C sets no least density for {kind}.")
    return at_least(given(core, "density_kg_m3", "ρ", "density of the foam"), 60)


def _solid_areas(design: Design) -> list[Panel]:
    found = laminated_panels()(design) if sandwiches(design) else []
    return [each for each in found if each.zone in (Zone.KEEL, Zone.TUCK) or states(each, "penetrated")]


@rules.add("1.C.4", "No core at the keel root or a large opening", Measure("single-skin"), _solid_areas)
def single_skin(facts: Facts, panel: Panel) -> Outcome:
    return holds(not panel.core, f"The panel has a core of {panel.core}." if panel.core else "The panel is solid.")
