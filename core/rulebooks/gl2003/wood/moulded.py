"""1.E.1, 1.E.6, 1.E.8.4 and 1.E.8.5: cold-moulded and plywood panels, and laminated framing."""

import math
from functools import partial
from itertools import pairwise

from hullbook.core.rulebooks.gl2003.counterparts import alongside, heaviest
from hullbook.core.rulebooks.gl2003.grp import bulkheads, decks
from hullbook.core.rulebooks.gl2003.grp.framing import table_modulus
from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.loads import at_speed, deck_pressure, deckhouse_pressure, shell_area, shell_pressure
from hullbook.core.rulebooks.gl2003.tables import ballast_moment, plate_curvature
from hullbook.core.rulebooks.gl2003.wood import readings
from hullbook.core.rulebooks.gl2003.wood.basis import in_table, panel_by_d, panels, part_e, timber, yacht_length
from hullbook.core.rulebooks.gl2003.wood.planking import bulkhead_thickness
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Design,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    book_key,
    given,
    greatest,
    joined,
    least,
    material_of,
    named,
    needed,
    sqrt,
    total,
)
from hullbook.core.systems.limits import stated
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import is_wooden, marked, narrowed, stating
from hullbook.core.timber.sizes import as_tested, build_of, drawn, height, size_of

rules = WoodRules(is_wooden)
_LOADED = (*parts.SHELL, *parts.DECKS, *parts.WALLS, Zone.DECKHOUSE_ROOF, *parts.BULKHEADS)
_plating = narrowed(panels(*_LOADED), lambda design, panel: not panel_by_d(design, panel))
_moulded = narrowed(parts.panels(), parts.is_moulded)
_laminated = narrowed(parts.stiffeners(), parts.is_laminated)


def _is_by_layers(design: Design, panel: Panel) -> bool:
    return parts.is_moulded(design, panel) and book_key(panel, ID, "proof") == "layers"


by_test = narrowed(_plating, lambda design, panel: not _is_by_layers(design, panel))


def _pressure(facts: Facts, panel: Panel) -> Quantity:
    yacht_length(facts)  # raises for a craft outside the book
    if panel.zone in parts.SHELL:
        return shell_pressure(facts, shell_area(panel), panel)
    if panel.zone in parts.BULKHEADS:
        return named(
            "P_d", 1.025 * 9.81 * stated(panel, "below_deck_m", "h_1", "head"), "kN/m2", "pressure of the head"
        )
    if panel.zone in parts.DECKS:
        return deck_pressure(facts)
    if panel.zone is Zone.DECKHOUSE_ROOF:
        return deckhouse_pressure(facts, "roof", panel)
    return deckhouse_pressure(facts, "front" if panel.zone is Zone.DECKHOUSE_FRONT else "side", panel)


def _in_place(facts: Facts, panel: Panel, t: Quantity) -> Quantity:
    if panel.zone in parts.BULKHEADS:
        return greatest(t, bulkhead_thickness(facts, panel))
    return at_speed(facts, t, "F_VB" if shell_area(panel) == "bottom" else "F_VS") if panel.zone in parts.SHELL else t


def _tested_thickness(facts: Facts, panel: Panel) -> Quantity:
    """Table C.7 is for timber along its grain, so it cannot stand in for the laminate's strength."""
    b, strength = stated(panel, "short_side_mm", "b"), as_tested(facts, material_of(facts, panel), "flexural_mpa")
    t = 0.0452 * plate_curvature(panel, b, "1.B.4.4.2.4") * b * sqrt(_pressure(facts, panel) / strength)
    return _in_place(facts, panel, t)


def _elastic(facts: Facts, panel: Panel, key: str, symbol: str) -> Quantity:
    material = material_of(facts, panel)
    if getattr(material, key) is None and (value := in_table(material, key)):
        return named(symbol, value, "MPa" if key.endswith("mpa") else "", f"of {material.species}", source="Table C.7")
    return given(material, key, symbol, key.replace("_", " ").removesuffix(" mpa"), hint="Table C.7 has no value")


def _bending(facts: Facts, panel: Panel, turned: float) -> tuple[Quantity, Quantity]:
    """ΣE·I and the greatest z·E, for a span at `turned` degrees from the short side. z runs to a layer's outer face."""
    E_L, E_T = timber(facts, panel, "modulus_mpa"), _elastic(facts, panel, "cross_modulus_mpa", "E_T")
    G, mu = _elastic(facts, panel, "shear_modulus_mpa", "G_LT"), _elastic(facts, panel, "poisson_ratio", "μ_TL")
    layers, face, way = [], 0.0, "'" if turned else ""
    for number, veneer in enumerate(needed(panel.veneers, panel, "veneers"), 1):
        phi = math.radians(veneer.angle_deg - turned)
        cos4, sin4, twice = (
            round(each, 12) for each in (math.cos(phi) ** 4, math.sin(phi) ** 4, math.sin(2 * phi) ** 2)
        )
        E = E_L / (cos4 + E_L / (0.8 * E_T) * sin4 + (E_L / G - 2 * mu) * twice / 4)
        t = veneer.thickness_mm
        layers.append((t, face + t / 2, named(f"E_{number}{way}", E, "MPa", f"modulus of veneer {number}")))
        face += t
    centre = total(*(t * E * S for t, S, E in layers)) / total(*(t * E for t, _, E in layers))
    S_n = named(f"S_n{way}", centre, "mm", "neutral fibre")
    stiffness = total(*(E * (t**3 / 12 + (S_n - S) ** 2 * t) for t, S, E in layers))
    worst_layer = greatest(*((greatest(S_n - S, S - S_n) + t / 2) * E for t, S, E in layers))
    return named(f"ΣEI{way}", stiffness, "N·mm", "bending stiffness"), worst_layer


def _layered_thickness(facts: Facts, panel: Panel) -> Quantity:
    """The stress falls with the square of the thickness, which turns its limit into a thickness for this lay-up."""
    across, along = _bending(facts, panel, 0), _bending(facts, panel, 90)
    side, (EI, zE) = ("long_side_mm", along) if along[0] > across[0] else ("short_side_mm", across)
    b = given(panel, side, "b", "side in the stiffer direction")
    stress = named("σ_k", _pressure(facts, panel) * b**2 * zE / EI * 8.33e-5, "MPa", "greatest stress in a veneer")
    weaker = least(timber(facts, panel, "tensile_mpa"), timber(facts, panel, "compressive_mpa"))
    allowed = named("σ_zul", 0.25 * weaker, "MPa", "permissible stress")
    return _in_place(facts, panel, sum(each.thickness_mm for each in panel.veneers or ()) * sqrt(stress / allowed))


rules.size(
    "1.E.8.4.1",
    "Thickness by the tested laminate",
    by_test,
    "thickness_mm",
    _tested_thickness,
    reading=readings.PLATING,
)
rules.size(
    "1.E.8.4.2",
    "Thickness by each veneer",
    narrowed(_plating, _is_by_layers),
    "thickness_mm",
    _layered_thickness,
    reading=readings.PLATING,
)
rules.size("1.E.1", "Number of veneers", _moulded, "veneer_count", 3)
rules.size("1.E.6.1", "Thickest veneer", _moulded, "veneer_mm", high=lambda _, panel: drawn(panel) / 3)
rules.size("1.E.6.2", "Thickness of a lamella", _laminated, "lamella_mm", 5, 25)


@rules.add("1.E.1", "Angle between veneers", Measure("veneer-angle", "°"), _moulded)
def veneer_angle(facts: Facts, panel: Panel) -> Outcome:
    turns = (abs(a.angle_deg - b.angle_deg) for a, b in pairwise(needed(panel.veneers, panel, "veneers")))
    least_turn = min((min(each, 180 - each) for each in turns), default=0)
    return at_least(
        named("Δφ", least_turn, "°", "least angle between two veneers", source=f"veneers of {panel.place}"), 45
    )


def _least_radius(facts: Facts, member: Panel | Stiffener) -> Quantity | None:
    if member.bend_radius_mm == 0:
        return None
    return 110 * size_of(facts, member, "veneer_mm" if isinstance(member, Panel) else "lamella_mm")


def _glued_scarf(facts: Facts, member: Panel | Stiffener) -> Quantity:
    return 8 * (drawn(member) if isinstance(member, Panel) else height(facts, member))


rules.size("1.E.6.3", "Bend of a glued layer", joined(_moulded, _laminated), "bend_radius_mm", _least_radius)
_scarfed = joined(
    narrowed(parts.panels(), parts.is_scarfed),
    stating(joined(_laminated, marked(part_e(), "build", "solid")), "scarf_mm"),
)
rules.size("1.E.6.4", "Glued scarf", _scarfed, "scarf_mm", _glued_scarf, slug="glued-scarf")

_TABLES = {
    **dict.fromkeys((Kind.FLOOR, Kind.FRAME, *parts.LONGITUDINALS, Kind.BOTTOM_WEB, Kind.SIDE_WEB), table_modulus),
    **dict.fromkeys((Kind.DECKHOUSE_SIDE, Kind.DECKHOUSE_FRONT), decks.wall_stiffener),
    Kind.DECK_BEAM: decks.deck_beam,
    Kind.DECKHOUSE_BEAM: decks.roof_beam,
    Kind.DECK_GIRDER: decks.deck_girder,
    Kind.BULKHEAD_VERTICAL: bulkheads.vertical_stiffener,
    Kind.BULKHEAD_HORIZONTAL: bulkheads.horizontal_stiffener,
}
_MATCHES = {Kind.FLOOR: Kind.FRAME, Kind.BOTTOM_WEB: Kind.SIDE_WEB}


def _required_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    yacht_length(facts)  # raises for a craft outside the book
    if build_of(facts, stiffener) != "laminated":
        raise OutOfScope("The moduli of 1.E.8.5 are for laminated members. This one needs direct calculation.")
    W = _TABLES[stiffener.kind](facts, stiffener)
    if stiffener.kind in _MATCHES and (
        sides := alongside(facts, stiffener, part_e(_MATCHES[stiffener.kind])(facts.design))
    ):
        W = greatest(W, heaviest("W_frame", "cm3", sides, partial(table_modulus, facts)))
    strength = timber(facts, stiffener, "flexural_mpa")
    W *= named("k_10", 152 / strength, "", "material factor", clause="1.E.8.5", reading=readings.FRAMING)
    if stiffener.carries_ballast:
        W += named("W_K", ballast_moment(facts) / (strength / 4), "cm3", "modulus for the keel", clause="1.B.7.1.9")
    return named("W_req", W, "cm3", "required section modulus")


@rules.add("1.E.8.5", "Laminated stiffener", SECTION_MODULUS, part_e(*_TABLES))
def laminated_stiffener(facts: Facts, stiffener: Stiffener) -> Outcome:
    """A profile counts without plating, as the book gives wood no effective width."""
    required, key = _required_modulus(facts, stiffener), "section_modulus_cm3"
    return at_least(
        stated(stiffener, key, "W") if stiffener.section_modulus_cm3 else size_of(facts, stiffener, key), required
    )
