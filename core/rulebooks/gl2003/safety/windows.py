"""5.A.7: panes, their mounting and their deadlights."""

from hullbook.core.rulebooks.gl2003.safety.terms import SIDE_WINDOWS, SKYLIGHT_COVERS, offshore, rule_freeboard
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    at_most,
    given,
    greatest,
    holds,
    least,
    named,
    needed,
    shared,
    sqrt,
    where,
)
from hullbook.core.systems.safety.checks import SafetyRules, sides_of
from hullbook.core.systems.safety.closures import Window
from hullbook.core.systems.safety.subjects import windows
from hullbook.core.systems.safety.waterline import afloat

rules = SafetyRules()

# n in categories I to III, n in IV and V, and t_min.
_EXPOSED = {"toughened": (12.0, 11.0, 6), "polycarbonate": (15.6, 14.0, 5), "other": (18.0, 16.0, 5)}
_SHELTERED = {"toughened": (9.6, 8.6, 4), "polycarbonate": (12.5, 11.0, 5), "other": (14.4, 13.0, 5)}


def _inshore(facts: Facts) -> bool:
    return category(facts) in ("IV", "V")


def _area(window: Window) -> Quantity:
    b, h = sides_of(window)
    return named("F", b * h / 1e6, "m2", "area of the pane")


def _centre(facts: Facts, window: Window) -> Quantity:
    if window.centre_above_waterline_mm is not None:
        height, note = afloat(facts, window, "centre_above_waterline_mm", "z", "height of the centre"), ""
    else:
        height = afloat(facts, window, "above_waterline_mm", "z", "height of the lower edge")
        note = "Taken at the lower edge, as the design gives no centre_above_waterline_mm."
    if height <= 0:
        raise OutOfScope("The formula is for a pane above the waterline. This one needs direct calculation.")
    return named("y", height / 1000, "m", "height above the waterline", note=note)


@shared
def _thickness(facts: Facts, window: Window) -> Quantity:
    table = _SHELTERED if window.position in ("rear", "recessed-side") else _EXPOSED
    *factors, t_min = table.get(needed(window.glazing, window, "glazing"), table["other"])
    n = named("n", factors[_inshore(facts)], "", "pane factor", reading=SIDE_WINDOWS)
    t = greatest(n * sqrt(_area(window) * rule_freeboard(facts) / _centre(facts, window)), t_min)
    if window.position == "skylight":
        return named("t_req", greatest(1.25 * t, 7), "mm", "required thickness", clause="5.A.7.8")
    return named("t_req", t, "mm", "required thickness")


rules.bound("5.A.7.7", "Thickness of the pane", windows(), "thickness_mm", low=_thickness, slug="pane-thickness")
rules.height("5.A.7.2", "Height of a hull window", windows("hull"), "above_waterline_mm", low=500)
rules.choice("5.A.7.8", "Skylight is of plastic", windows("skylight"), "glazing", "acrylic", "polycarbonate")
rules.one_of(
    "5.A.7.4",
    "Plastic pane withstands sunlight",
    where(windows(), lambda window: window.is_plastic),
    "uv_stabilised",
    lambda facts, _: [True] if offshore(facts) else None,
)


@rules.add("5.A.7.3", "Deadlight", Measure("deadlight"), windows())
def deadlight(facts: Facts, window: Window) -> Outcome | None:
    in_hull = window.position == "hull"
    if category(facts) == "V" or (category(facts) == "IV" and not in_hull):
        return None
    if window.position not in ("hull", "front") and _area(window) <= 0.2:
        return None
    if window.deadlight != "none":
        return holds(True, "It has one.")
    reading = SKYLIGHT_COVERS if window.position == "skylight" else None
    double = named("t_2", 2 * _thickness(facts, window), "mm", "thickness that needs no deadlight", reading=reading)
    t = given(window, "thickness_mm", "t", "thickness")
    return holds(
        t >= double, f"It has none, which takes a pane of {double.value:.4g} mm; it has {t.value:g}.", t, double
    )


@rules.add(
    "5.A.7.1", "Window of an engine space", Measure("engine-window"), where(windows(), lambda each: each.engine_space)
)
def engine_window(facts: Facts, window: Window) -> Outcome:
    if window.position == "hull":
        return holds(False, "An engine space may have no window in the hull (5.A.7.2).")
    if needed(window.opens, window, "opens"):
        return holds(False, "It opens, and must be fixed.")
    is_safe = window.deadlight == "external" or needed(window.glazing, window, "glazing") == "toughened"
    return holds(is_safe, "It is fixed. It must be toughened, or else have an external deadlight (5.A.7.4).")


def _mountings(facts: Facts, window: Window) -> list[str]:
    needed(window.glazing, window, "glazing")
    if window.position == "hull" and not window.is_plastic:
        return ["metal-frame"]
    return ["metal-frame", "frame", *["bolted"] * window.is_plastic, *["rubber"] * _inshore(facts)]


def _bearing(facts: Facts, window: Window) -> Quantity | float:
    needed(window.glazing, window, "glazing")
    return (
        named("w_req", greatest(0.03 * least(*sides_of(window)), 20), "mm", "least bearing") if window.is_plastic else 6
    )


_in_rubber = where(windows(), lambda window: window.mounting == "rubber")
_clamped = where(windows(), lambda window: window.mounting != "rubber")
rules.one_of("5.A.7.5", "Mounting of the pane", windows(), "mounting", _mountings)
rules.bound("5.A.7.5", "Bearing width of the pane", _clamped, "bearing_mm", low=_bearing)
rules.bound("5.A.7.6", "Corner radius in a rubber section", _in_rubber, "corner_radius_mm", low=50)


@rules.add("5.A.7.6", "Short side in a rubber section", Measure("short-side", "mm"), _in_rubber)
def rubber_size(facts: Facts, window: Window) -> Outcome:
    return at_most(least(*sides_of(window)), 300)
