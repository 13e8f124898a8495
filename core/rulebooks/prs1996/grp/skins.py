"""How much glass a panel has, and how thick it is."""

from hullbook.core.rulebooks.prs1996.grp.laminate import contents, glass_in, per_glass, working_per_glass
from hullbook.core.rulekit import Facts, Panel, Quantity, given, greatest, least, material_of, named, plies_of, shared


@shared
def skin_glass(facts: Facts, panel: Panel, inner: bool) -> Quantity:
    """As laid, and never more than drawn. A single skin is the outer one."""
    key, symbol = ("inner_plies", "M_2") if inner else ("plies", "M_1" if panel.core else "M")
    if (drawn := getattr(panel, key)) is None:
        return given(panel, key, symbol, "glass")
    glass = glass_in(drawn, symbol, f"glass in the {key.replace('_', ' ')} of {panel.name}")
    if (laid := plies_of(facts, panel, inner=inner)) and laid != drawn:
        return least(glass, glass_in(laid, f"{symbol},laid", "glass as laid"))
    return glass


def skins_of(panel: Panel) -> tuple[bool, ...]:
    """The values of `inner` that the panel has a skin for."""
    return (False, True) if panel.core else (False,)


def laid_glass(facts: Facts, panel: Panel) -> Quantity:
    outer = skin_glass(facts, panel, False)
    return outer + skin_glass(facts, panel, True) if panel.core else outer


def drawn_glass(panel: Panel, inner: bool = False) -> Quantity:
    """For another part that is sized from this panel: a skin laid too light does not ease it."""
    key = "inner_plies" if inner else "plies"
    plies, symbol = getattr(panel, key), f"M({panel.name}{', inner' if inner else ''})"
    return glass_in(plies, symbol, "glass as drawn") if plies else given(panel, key, symbol, "glass")


def all_drawn_glass(panel: Panel) -> Quantity:
    return drawn_glass(panel) + drawn_glass(panel, True) if panel.core else drawn_glass(panel)


def drawn_thickness(facts: Facts, panel: Panel) -> Quantity:
    """Of the laminate alone, for another part that is sized from it."""
    g = all_drawn_glass(panel) * per_glass(contents(facts, material_of(facts, panel))[0])
    if panel.thickness_mm and not panel.core:
        g = greatest(g, given(panel, "thickness_mm", "g_nom", "thickness as drawn"))
    return named(f"g({panel.name})", g, "mm", "thickness of the laminate", clause="5.2.1")


@shared
def known_thickness(facts: Facts, panel: Panel) -> Quantity | None:
    """The lesser of a stated thickness and the lowest gauged, right through any core. None without either."""
    known = [given(panel, "thickness_mm", "g_nom", "thickness as drawn")] if panel.thickness_mm else []
    if gauged := facts.thinnest_reading(panel.name, "g_gauged"):
        known.append(gauged)
    return least(*known) if known else None


@shared
def skin_thickness(facts: Facts, panel: Panel, inner: bool) -> Quantity:
    """What a skin counts for in a section. A single skin is no thicker than it is stated or gauged to be."""
    g = skin_glass(facts, panel, inner) * working_per_glass(facts, panel)
    if not panel.core and (known := known_thickness(facts, panel)):
        g = least(g, greatest(known, 0.01))
    return named(f"g_s{1 + inner}" if panel.core else "g", g, "mm", f"working thickness of {panel.name}")
