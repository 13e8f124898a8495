"""1.F.12: keel, fin, stem and sternpost."""

from functools import partial
from typing import NamedTuple

from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import material_factor, metal_length, required_thickness, rounded
from hullbook.core.rulebooks.gl2003.metal.inputs import panel_inputs, stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.plating import is_flat_keel, least_shell, plating, reinforced, short_side
from hullbook.core.rulebooks.gl2003.metal.sections import height, web
from hullbook.core.rulebooks.gl2003.metal.subjects import panels, stiffeners
from hullbook.core.rulebooks.gl2003.subjects import of_sailing_craft, states
from hullbook.core.rulekit import (
    THICKNESS,
    Design,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    given,
    greatest,
    least,
    named,
    plate_thickness,
    sqrt,
    where,
)

rules = Rules()


class _Bar(NamedTuple):
    """Each size in mm is (first + second · L) · √k."""

    clause: str
    title: str
    height: tuple[float, float]
    thickness: tuple[float, float]
    thinnest: float = 0


_BARS = {
    Kind.KEEL: _Bar("1.F.12.1.1", "Bar keel", (65, 1.6), (6.5, 0.5)),
    Kind.STEM: _Bar("1.F.12.3.1", "Stem bar", (50, 2), (3.5, 0.55)),
    Kind.STERNPOST: _Bar("1.F.12.4.1", "Sternpost", (50, 2), (3.5, 0.55), thinnest=13),
}


def _size(facts: Facts, terms: tuple[float, float], k: Quantity) -> Quantity:
    return (terms[0] + terms[1] * metal_length(facts)) * sqrt(k)


def _solid_factor(facts: Facts, bar: Stiffener) -> Quantity:
    if bar.profile and bar.profile.shape not in ("flat-bar", "rectangle"):
        raise OutOfScope(
            f"The book sizes only a solid rectangular bar, so a {bar.profile.shape} needs direct calculation."
        )
    return material_factor(facts, bar)


def bar_height(row: _Bar, facts: Facts, bar: Stiffener) -> Outcome:
    return at_least(
        height(bar), rounded("h_req", _size(facts, row.height, _solid_factor(facts, bar)), "required height")
    )


def bar_thickness(row: _Bar, facts: Facts, bar: Stiffener) -> Outcome:
    thickness = _size(facts, row.thickness, _solid_factor(facts, bar))
    thickness = greatest(thickness, row.thinnest) if row.thinnest else thickness
    return at_least(web(facts, bar), required_thickness(facts, thickness, readings.BARS))


for _kind, _row in _BARS.items():
    rules.add(_row.clause, f"{_row.title} height", Measure("height", "mm"), stiffeners(_kind))(
        partial(bar_height, _row)
    )
    rules.add(_row.clause, f"{_row.title} thickness", THICKNESS, stiffeners(_kind))(partial(bar_thickness, _row))

_webbed_stems = where(stiffeners(Kind.STEM), lambda each: states(each, "stem_web_spacing_mm"))


@rules.add("1.F.12.3.3", "Spacing of the stem's webs", Measure("spacing", "mm"), _webbed_stems)
def stem_webs(facts: Facts, stem: Stiffener) -> Outcome:
    return at_most(given(stiffener_inputs(facts, stem), "stem_web_spacing_mm", "e", "spacing of the webs"), 900)


def _flat_keels(design: Design) -> list[Panel]:
    return [panel for panel in panels(Zone.KEEL)(design) if is_flat_keel(design, panel)]


def _keel_plate(facts: Facts, k: Quantity) -> Quantity:
    return named("t_0", _size(facts, (3.3, 0.5), k), "mm", "thickness of a flat keel")


@plating(rules, "1.F.12.1.2", "Flat keel", _flat_keels)
def flat_keel(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    return greatest(_keel_plate(facts, k), *filter(None, [reinforced(facts, panel, k)]))


@rules.add("1.F.12.1.2", "Flat keel width", Measure("width", "mm"), _flat_keels)
def flat_keel_width(facts: Facts, panel: Panel) -> Outcome:
    """A thicker plate may be narrower, for the same area."""
    k = material_factor(facts, panel)
    share = least(required_thickness(facts, _keel_plate(facts, k)) / plate_thickness(facts, panel), 1)
    width = named("b_0", _size(facts, (530, 5), k), "mm", "width of a flat keel") * share
    return at_least(given(panel, "width_mm", "w", "width"), rounded("w_req", width, "required width"))


@plating(rules, "1.F.12.2", "Fin plate", of_sailing_craft(panels(Zone.FIN)))
def fin(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    if panel_inputs(facts, panel).plated_at == "keel-sole":
        return named("t_0", _size(facts, (3, 0.5), k), "mm", "thickness of the keel sole")
    floors = [each for each in facts.design.stiffeners if each.carries_ballast]
    spacings = [given(each, "spacing_mm", f"a({each.name})", "floor spacing") for each in floors]
    L = metal_length(facts)
    f = named("f", (4.25 * L + greatest(short_side(panel), *spacings) - 355) / 100, "mm", "allowance for the spacing")
    own = named("t_0", (sqrt(L) + 0.8 + f) * sqrt(k), "mm", "side of the fin")
    return greatest(own, least_shell(facts, k), *filter(None, [reinforced(facts, panel, k)]))
