"""6.3 and 6.4: ends, cut-outs and openings, grids, and window mullions."""

from functools import partial

from hullbook.core.rulebooks.pcd818 import readings
from hullbook.core.rulebooks.pcd818.as_built import reduced, stiffness_share, strength_share, web_share
from hullbook.core.rulebooks.pcd818.inputs import CutOut, panel_inputs, stiffener_inputs
from hullbook.core.rulebooks.pcd818.sections import modulus_of
from hullbook.core.rulebooks.pcd818.subjects import having, in_full, panels, stiffeners
from hullbook.core.rulebooks.pcd818.terms import PART_5, stated, strictly, worst
from hullbook.core.rulekit import (
    SECTION_MODULUS,
    Facts,
    Level,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    at_least,
    at_most,
    clamp,
    given,
    greatest,
    named,
)

rules = Rules()
advise = partial(rules.add, level=Level.ADVICE)

_IN_BENDING = ("tensile-strength", "compressive-strength", "flexural-strength")
_holed = having(stiffeners, "cut_outs")
_in_a_grid = in_full(having(stiffeners, "grid"))
_mullions = in_full(having(stiffeners, "mullion"))


def _span(stiffener: Stiffener) -> Quantity:
    return named("l_u", 1000 * given(stiffener, "span_m", "l", "span"), "mm", "span")


def _spacing(stiffener: Stiffener) -> Quantity:
    return given(stiffener, "spacing_mm", "b", "spacing")


def _required_web(facts: Facts, stiffener: Stiffener) -> Quantity:
    inputs = stiffener_inputs(facts, stiffener)
    return given(inputs, "required_web_area_mm2", "A_W", "required web area", hint=f"{PART_5}, Equation 48")


def _web_area(facts: Facts, stiffener: Stiffener) -> Quantity:
    area = given(stiffener_inputs(facts, stiffener), "web_area_mm2", "A", "shear area of the web")
    return reduced(area, web_share(facts, stiffener))


def _design_shear(facts: Facts, stiffener: Stiffener) -> Quantity:
    stress = given(stiffener_inputs(facts, stiffener), "design_shear_mpa", "τ_d", "design shear stress", hint=PART_5)
    return reduced(stress, strength_share(facts, stiffener, "shear-strength"))


@advise("6.3.2", "Slope of a sniped end", Measure("snipe-slope"), having(stiffeners, "snipe_slope"))
def snipe(facts: Facts, stiffener: Stiffener) -> Outcome:
    slope = given(stiffener_inputs(facts, stiffener), "snipe_slope", "s", "slope of the end")
    return at_most(slope, named("s_max", 0.3, "", "steepest slope", reading=readings.TAPER))


def _web_depth(facts: Facts, stiffener: Stiffener) -> Quantity:
    inputs, profile = stiffener_inputs(facts, stiffener), stiffener.profile
    if inputs.web_depth_mm or not (profile and profile.height_mm):
        return given(inputs, "web_depth_mm", "h_w", "depth of the web")
    height = given(profile, "height_mm", "h", "height of the profile")
    if profile.shape not in ("angle", "tee", "bulb", "channel"):
        return height
    flanges = (2 if profile.shape == "channel" else 1) * given(profile, "flange_mm", "t_f", "thickness of the flange")
    return named("h_w", height - flanges, "mm", "depth of the web")


def _cut_out_size(key: str, share: float, facts: Facts, stiffener: Stiffener) -> Outcome | None:
    sizes = [getattr(each, key) for each in stiffener_inputs(facts, stiffener).cut_outs if not each.engineered]
    if not sizes:
        return None
    limit = named("c_max", share * _web_depth(facts, stiffener), "mm", "largest cut-out")
    return at_most(stated("c", max(sizes), "mm", "size of the largest cut-out"), limit)


for _size, _share in (("depth", 0.5), ("length", 0.75)):
    advise("6.3.2", f"Cut-out {_size}", Measure(f"cut-out-{_size}", "mm"), _holed)(
        partial(_cut_out_size, f"{_size}_mm", _share)
    )


def _corner(cut_out: CutOut) -> tuple[Quantity, Quantity]:
    required = greatest(0.12 * stated("c", cut_out.depth_mm, "mm", "depth of the cut-out"), 30)
    return stated("R", cut_out.corner_radius_mm, "mm", "corner radius"), named("R_min", required, "mm", "least radius")


@advise("6.3.2", "Cut-out corner radius", Measure("cut-out-radius", "mm"), _holed)
def cut_out_radius(facts: Facts, stiffener: Stiffener) -> Outcome:
    return at_least(*worst(map(_corner, stiffener_inputs(facts, stiffener).cut_outs)))


@advise("6.3.2", "Cut-outs clear of the supports", Measure("cut-out-position", "mm"), _holed)
def cut_out_position(facts: Facts, stiffener: Stiffener) -> Outcome:
    nearest = min(each.from_support_mm for each in stiffener_inputs(facts, stiffener).cut_outs)
    clear = named("x_min", 0.2 * _span(stiffener), "mm", "length to keep clear")
    return at_least(stated("x", nearest, "mm", "from a support to the nearest cut-out"), clear)


@advise("6.3.3", "Corner radius of openings", Measure("opening-radius", "mm"), having(panels, "openings"))
def opening_radius(facts: Facts, panel: Panel) -> Outcome | None:
    corners = [
        (
            stated("R", each.corner_radius_mm, "mm", "corner radius"),
            named("R_min", clamp(0.12 * stated("W", each.width_mm, "mm", "width"), 50, 300), "mm", "least radius"),
        )
        for each in panel_inputs(facts, panel).openings
        if not each.reinforced
    ]
    return at_least(*worst(corners)) if corners else None


@advise("6.3.4", "Joint of a floating frame", Measure("joint-area", "mm2"), having(stiffeners, "floating_joint_mm2"))
def floating_frame(facts: Facts, stiffener: Stiffener) -> Outcome:
    area = given(stiffener_inputs(facts, stiffener), "floating_joint_mm2", "A_j", "area of weld or glue")
    return at_least(area, _required_web(facts, stiffener))


def _grid_span(facts: Facts, stiffener: Stiffener) -> Quantity:
    inputs = stiffener_inputs(facts, stiffener)
    length = given(inputs, "grid_length_mm", "l_g", "size of the grid along the stiffener")
    pitch = given(inputs, "crossing_spacing_mm", "s_g", "spacing of the crossing stiffeners")
    spans = {"primary": length, "secondary": pitch, "egg-box-short": 0.6 * length, "egg-box-long": 1.5 * pitch}
    return named("l_req", spans[str(inputs.grid)], "mm", f"span to design for, as {inputs.grid}")


@rules.add("6.3.5", "Span assumed in a grid", Measure("span", "mm"), _in_a_grid)
def grid_span(facts: Facts, stiffener: Stiffener) -> Outcome:
    return at_least(_span(stiffener), _grid_span(facts, stiffener))


@rules.add("6.3.5", "Design area assumed in an egg-box", Measure("design-area", "m2"), _in_a_grid)
def grid_area(facts: Facts, stiffener: Stiffener) -> Outcome | None:
    """A larger area would lower the design pressure."""
    inputs = stiffener_inputs(facts, stiffener)
    if inputs.grid in ("primary", "secondary"):
        return None
    area = named("A_D", _spacing(stiffener) * _grid_span(facts, stiffener) / 1_000_000, "m2", "design area")
    return at_most(given(inputs, "design_area_m2", "A", "area used for the design pressure"), area)


@advise("6.3.6.1", "Web area at egg-box crossings", Measure("web-area", "mm2"), having(stiffeners, "crossing"))
def crossing_web(facts: Facts, stiffener: Stiffener) -> Outcome | None:
    if stiffener_inputs(facts, stiffener).crossing not in ("one-way", "bonded"):
        return None
    return at_least(_web_area(facts, stiffener), named("A_req", 1.2 * _required_web(facts, stiffener), "mm2", "area"))


@advise("6.3.6.2", "Shear at a hollow crossing", Measure("crossing-shear", "MPa"), having(stiffeners, "crossing"))
def hollow_crossing(facts: Facts, stiffener: Stiffener) -> Outcome | None:
    inputs = stiffener_inputs(facts, stiffener)
    if inputs.crossing != "hollow":
        return None
    limit = named("τ_max", 0.2 * _design_shear(facts, stiffener), "MPa", "limit beside the crossing")
    return strictly(at_most, given(inputs, "web_shear_mpa", "τ", "shear stress in the web"), limit)


def _wall_load(facts: Facts, mullion: Stiffener) -> Quantity:
    pressure = given(stiffener_inputs(facts, mullion), "pressure_kn_m2", "p", "pressure on the wall", hint=PART_5)
    return named("F", pressure * _spacing(mullion) * _span(mullion) / 1000, "N", "load on the mullion")


@rules.add("6.4", "Mullion in bending", SECTION_MODULUS, _mullions, slug="mullion-modulus")
def mullion_bending(facts: Facts, mullion: Stiffener) -> Outcome:
    stress = given(stiffener_inputs(facts, mullion), "design_stress_mpa", "σ_d", "design stress", hint=PART_5)
    stress = reduced(stress, strength_share(facts, mullion, *_IN_BENDING))
    modulus = modulus_of(facts, mullion)
    if mullion.profile is None:
        modulus = reduced(modulus, web_share(facts, mullion))
    moment = named("M", _wall_load(facts, mullion) * _span(mullion) / 8000, "N·m", "moment, simply supported")
    return at_least(modulus, named("SM_req", moment / stress, "cm3", "required section modulus"))


@rules.add("6.4", "Mullion in shear", Measure("mullion-shear", "MPa"), _mullions)
def mullion_shear(facts: Facts, mullion: Stiffener) -> Outcome:
    stress = named("τ", _wall_load(facts, mullion) / 2 / _web_area(facts, mullion), "MPa", "shear stress at each end")
    return at_most(stress, _design_shear(facts, mullion))


@rules.add("6.4", "Mullion as a strut", Measure("strut-load", "N"), _mullions)
def mullion_strut(facts: Facts, mullion: Stiffener) -> Outcome:
    inputs = stiffener_inputs(facts, mullion)
    load = given(inputs, "roof_load_n", "F_deck", "load on the deck above", hint=PART_5, unit="N")
    required = named("F_req", 2 * load / given(inputs, "mullions", "n", "mullions"), "N", "twice one mullion's share")
    hint = "by Rankine-Gordon or Perry-Robertson"
    failure = given(inputs, "strut_failure_n", "F_u", "failure load", hint=hint, unit="N")
    shares = strength_share(facts, mullion, "compressive-strength"), stiffness_share(facts, mullion)
    r_w = web_share(facts, mullion)  # the area falls with it, and the buckling stress with its square
    return at_least(reduced(failure, *shares, r_w and r_w**3), required)
