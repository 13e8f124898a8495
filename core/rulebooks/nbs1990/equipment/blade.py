"""C7 4: rudder blades of metal, GRP and oak."""

from hullbook.core.rulebooks.nbs1990.equipment.stock import (
    bolt_diameter,
    detail_bound,
    on_pintles,
    pintle_diameter,
    rule_diameter,
)
from hullbook.core.rulebooks.nbs1990.grp.laminate import thickness_of
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    Quantity,
    Selector,
    at_least,
    given,
    greatest,
    holds,
    least,
    named,
    needed,
    where,
)
from hullbook.core.systems.equipment.built import blade_laminate, stock_diameter, stocked_rudders
from hullbook.core.systems.equipment.rudders import BLADE_METALS, Rudder
from hullbook.core.systems.limits import Limit, Limits, worst

rules = Limits()


def _made_of(*materials: str) -> Selector[Rudder]:
    return where(stocked_rudders, lambda rudder: rudder.blade.made_of in materials)


_metal, _grp, _wooden = _made_of(*BLADE_METALS), _made_of("grp"), _made_of("oak", "other-wood")


def _plate(facts: Facts, rudder: Rudder) -> Quantity:
    return named("t_e", 3 + 0.125 * rule_diameter(facts, rudder), "mm", "thickness of a plate rudder", clause="C7.4.3")


def _skin(facts: Facts, rudder: Rudder) -> Quantity:
    k = named("k", 0.33 if rudder.blade.made_of == "stainless-steel" else 0.46, "", "factor for the material")
    return named("t_d", k * _plate(facts, rudder), "mm", "plating of a profile rudder", clause="C7.4.4")


def _thickness(facts: Facts, rudder: Rudder) -> Quantity:
    """A GRP skin is no thicker than its plies make it."""
    drawn = given(rudder.blade, "thickness_mm", "t", "thickness")
    if not rudder.blade.plies:
        return drawn
    material = blade_laminate(facts.design, rudder)
    laid = thickness_of(facts, material, rudder.blade.plies, "t_l", "thickness of the lay-up")
    return named("t_s", least(drawn, laid), "mm", "thickness of a skin") if rudder.blade.thickness_mm else laid


@rules.add("C7.4.3", "Blade thickness", Measure("blade-thickness", "mm"), stocked_rudders)
def thickness(facts: Facts, rudder: Rudder) -> Outcome:
    blade = rudder.blade
    made_of, t = needed(blade.made_of, blade, "made_of"), _thickness(facts, rudder)
    if made_of == "other-wood":
        return holds(False, "A wooden rudder must be of oak (C7 4.7).")
    if made_of == "oak":
        return at_least(t, named("t_r", 7.3 * _plate(facts, rudder), "mm", "thickness in oak", clause="C7.4.8"))
    is_plate = needed(blade.single_plate, blade, "single_plate", hint="false for a hollow or filled profile")
    if made_of == "grp" and is_plate:
        return holds(False, "A GRP rudder must be a profile, not a single plate (C7 4.5).")
    return at_least(t, (_plate if is_plate else _skin)(facts, rudder))


def _arm_width(facts: Facts, rudder: Rudder) -> Quantity:
    return named("b_min", 10 * given(rudder.blade, "web_mm", "t_w", "thickness of the arms"), "mm", "least breadth")


def _arm_length(facts: Facts, rudder: Rudder) -> Quantity:
    ahead = given(rudder, "balance_mm", "c_b", "blade ahead of the axis")
    farthest = greatest(given(rudder, "chord_mm", "c", "chord") - ahead, ahead)
    return named("l_min", 0.75 * farthest, "mm", "least length")


_through = where(on_pintles, lambda rudder: rudder.blade.made_of in (*BLADE_METALS, "grp"))


@rules.add("C7.4.1", "Stock within the blade", Measure("stock-foot", "mm"), _through)
def through_stock(facts: Facts, rudder: Rudder) -> Outcome:
    return at_least(stock_diameter(facts, rudder, "foot_mm"), pintle_diameter(facts, rudder))


_SIZES: tuple[tuple[str, str, Selector[Rudder], str, str, dict[str, Limit]], ...] = (
    ("C7.4.2", "Number of webs", _metal, "webs", "webs", {"low": 2}),
    ("C7.4.2", "Spacing of the webs", _metal, "web_spacing_mm", "web-spacing", {"high": 600}),
    ("C7.4.2", "Thickness of the webs", _metal, "web_mm", "web-thickness", {"low": _skin}),
    ("C7.4.5", "Spacing of the steel arms", _grp, "web_spacing_mm", "web-spacing", {"high": 200}),
    ("C7.4.5", "Thickness of the steel arms", _grp, "web_mm", "web-thickness", {"low": _plate}),
    ("C7.4.5", "Breadth of the steel arms", _grp, "web_width_mm", "web-width", {"low": _arm_width}),
    ("C7.4.5", "Length of the steel arms", _grp, "web_length_mm", "web-length", {"low": _arm_length}),
    ("C7.4.7", "Thickness of the forks", _wooden, "web_mm", "fork-thickness", {"low": _plate}),
    ("C7.4.7", "Bolts through the forks", _wooden, "fork_bolt_mm", "fork-bolt-diameter", {"low": bolt_diameter}),
)
for _clause, _title, _each, _key, _slug, _limit in _SIZES:
    detail_bound(rules, _clause, _title, _each, f"blade.{_key}", _slug, **_limit)


@rules.add("C7.4.7", "Number of bolts in each fork", Measure("fork-bolts"), _wooden)
def fork_bolts(facts: Facts, rudder: Rudder) -> Outcome:
    upper, lower = needed(rudder.blade.fork_bolts, rudder.blade, "fork_bolts")
    return worst(
        at_least(named("n_u", upper, "", "upper bolts"), 3), at_least(named("n_l", lower, "", "lower bolts"), 2)
    )
