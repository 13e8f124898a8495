"""Chapter 5: the control panel against the book's minima, and a hull built without tests."""

from collections.abc import Sequence
from functools import partial

from hullbook.core.rulebooks.prs1996.grp.laminate import (
    PROPERTIES,
    RULE_CONTENT,
    STIFFNESS,
    STRENGTH,
    Plies,
    Property,
    claimed,
    content_limits,
    contents,
    drawn_plies,
    lay_ups,
    measured_contents,
    minimum,
    panel_lay_ups,
    tested_mean,
)
from hullbook.core.rulebooks.prs1996.grp.skins import laid_glass
from hullbook.core.rulebooks.prs1996.inputs import stated
from hullbook.core.rulebooks.prs1996.members import GRP, members, shell
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Material,
    Measure,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Reading,
    Rules,
    Stiffener,
    Unknown,
    at_least,
    between,
    coupon_set,
    craft_if,
    gauging_set,
    greatest,
    holds,
    least,
    material_of,
    named,
    needed,
    when,
    where,
)

MEAN = Reading("prs-mean-of-set", "5.3.3", "A test's result is the mean of its specimens, as test standards report it.")
HARDNESS = Reading("prs-barcol", "4.3.3", 'Of "about 35 to 40" on the Barcol scale, 35 is taken as the least.')

rules = Rules()


def laminates(design: Design) -> list[Material]:
    return [design.materials[name] for name in dict.fromkeys(each.material for each in members(GRP)(design))]


def is_untested(design: Design) -> bool:
    return bool(stated(design, "without_tests") and laminates(design))


def _within_limits(found: Sequence[Quantity], stacks: Sequence[Plies]) -> Outcome:
    """`found` is in per cent, and the check in fractions, as glass content is everywhere else."""
    lows, highs = zip(*map(content_limits, stacks), strict=True)
    low, high = greatest(*lows), least(*highs)
    worst = least(*found) if least(*found) < low else greatest(*found)
    outcome = between(worst / 100, low / 100, high / 100)
    return outcome if low <= worst <= high else outcome.because("PRS considers such a laminate case by case (5.1.3).")


@rules.add(
    "5.1", "Design glass content suits the plies", Measure("design-glass-content"), where(members(GRP), drawn_plies)
)
def designed_content(facts: Facts, member: Panel | Stiffener) -> Outcome:
    return _within_limits(contents(facts, material_of(facts, member))[:1], lay_ups(facts, member))


@rules.add("5.1", "Glass content of the control panel", Measure("glass-content"), laminates, kind="measured")
def panel_content(facts: Facts, material: Material) -> Outcome | None:
    if not (measured := measured_contents(facts, material)):
        return None
    if not (stacks := panel_lay_ups(facts, material)):
        raise Missing(f"The limits depend on the lay-up. Add plies to a member of {material.name} in the design.")
    return _within_limits([100 * each for each in measured], stacks)


def reaches_minimum(prop: Property, facts: Facts, material: Material) -> Outcome | None:
    if (results := coupon_set(facts, material.name, prop.name, "lowest-mean")) is None:
        return None
    mean = named(prop.symbol, results.mean("mean"), "MPa", f"{prop.words} of the control panel", reading=MEAN)
    required = minimum(facts, material, prop)
    outcome = at_least(mean, required)
    if mean < required:
        return outcome.because("PRS considers such a laminate case by case (5.3.4).")
    return outcome.because("A single specimen is below the minimum.") if results.lowest("x") < required else outcome


def bears_out_claim(prop: Property, facts: Facts, material: Material) -> Outcome | None:
    """A claim counts only above 34 % of glass."""
    if (claim := claimed(facts, material, prop)) is None or greatest(*contents(facts, material)) <= RULE_CONTENT:
        return None
    if (mean := tested_mean(facts, material, prop)) is None:
        command = f'hullbook log coupon HULL --material "{material.name}" --property {prop.name} --values "..."'
        return at_least(Unknown(f"The design value must come from tests. Run: {command}"), claim)
    return at_least(named(prop.symbol, 0.9 * mean, "MPa", f"{prop.words} that the tests allow"), claim)


for _prop in PROPERTIES:
    _add = partial(rules.add, each=laminates, kind="measured")
    _add("5.3", f"Control panel's {_prop.words}", Measure(_prop.name, "MPa"))(partial(reaches_minimum, _prop))
    if _prop in (STRENGTH, STIFFNESS):
        _measure = Measure(f"design-{_prop.name}", "MPa")
        _add("5.4.3", f"Tests bear out the design {_prop.words}", _measure)(partial(bears_out_claim, _prop))


@rules.add("5.3.3", "Control panel is hardened", Measure("barcol"), laminates, kind="measured")
def hardness(facts: Facts, material: Material) -> Outcome | None:
    if (results := coupon_set(facts, material.name, "barcol", "lowest-mean")) is None:
        return None
    return at_least(results.mean("HB"), named("HB_min", 35, "", "least hardness", clause="4.3.3", reading=HARDNESS))


@rules.add("5.5.1", "Short enough to go without tests", Measure("without-tests"), craft_if(is_untested))
def short_enough(facts: Facts, craft: Craft) -> Outcome:
    L = length(facts)
    return holds(L < 9, f"The classification length is {L.value:g} m, and must be under 9 m.", L)


_untested_shell = when(where(shell(GRP), lambda panel: not panel.core), is_untested)


@rules.add(
    "5.5.1",
    "Glass content by thickness",
    Measure("gauged-glass-content"),
    _untested_shell,
    kind="measured",
    hulls_only=True,
)
def content_by_thickness(facts: Facts, panel: Panel) -> Outcome:
    """5.2.1, solved for z."""
    sets = [gauging_set(facts, panel.name, by) for by in ("lowest-mean", "widest", "largest")]
    if not any(sets):
        raise Missing(f'Gauge it, then run: hullbook log thickness HULL --member "{panel.name}" --values "..."')
    glass = laid_glass(facts, panel)
    thicknesses = [each.mean("g_mean") for each in dict.fromkeys(sets) if each]
    found = [named("z", 83 / (1000 * g / glass + 0.44), "%", "glass content", clause="5.2.1") for g in thicknesses]
    return _within_limits(found, needed(lay_ups(facts, panel) or None, panel, "plies"))
