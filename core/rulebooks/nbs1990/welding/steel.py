"""C27: building in steel."""

from dataclasses import replace

from hullbook.core.rulekit import (
    Design,
    Facts,
    MaterialKind,
    Measure,
    Outcome,
    Panel,
    Reading,
    Rules,
    at_least,
    at_most,
    gauging_set,
    given,
    holds,
    named,
)
from hullbook.core.welding import common, cover, inspection
from hullbook.core.welding.connections import END_CONNECTIONS, FLOOR_ENDS, TIGHT
from hullbook.core.welding.kit import QUALIFICATION, THROAT, WeldRules
from hullbook.core.welding.seams import Run, Seam

APPROVED_WELDER = Reading(
    "nbs-steel-welder",
    "C27.4.1",
    "The chapter wants professional welding and names no test. A certificate that covers the work is taken as proof.",
)

_DOUBLE = ("engine-foundation", *END_CONNECTIONS, *FLOOR_ENDS)

plates = Rules()
rules = WeldRules(metal=MaterialKind.STEEL)
rules.work("C27.4.2", "Weld has had its visual check", Measure("visual-check"))(inspection.seen)


def _steel_panels(design: Design) -> list[Panel]:
    return [each for each in design.panels if design.is_made_of(each, MaterialKind.STEEL)]


@plates.add("C27.2.3", "Mean thickness of plate", Measure("mean-plate-thickness", "mm"), _steel_panels, kind="measured")
def mean_thickness(facts: Facts, panel: Panel) -> Outcome | None:
    if (gauged := gauging_set(facts, panel.name, "lowest-mean")) is None:
        return None
    return at_least(gauged.mean("t_mean"), given(panel, "thickness_mm", "t_nom", "nominal thickness"))


@rules.work("C27.4.1", "Welder of steel is qualified", QUALIFICATION)
def qualified(facts: Facts, run: Run) -> Outcome:
    wanted = named("n", 1, "", "certificates that must cover the work", reading=APPROVED_WELDER)
    return replace(cover.welder_qualified(facts, run), basis=(wanted,))


@rules.sizes("C27.4.4", "Butt is bevelled or welded from behind", Measure("edge-preparation"))
def edges(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint != "butt" or seam.thicker <= 4:
        return None
    if seam.get("sides") == 2:
        return holds(True, "It is welded from both sides.")
    is_met = seam.need("edges") != "square" or seam.need("sides") == 2
    return holds(is_met, f"The edges are {seam.get('edges')}, and no back weld is stated.", seam.thicker)


@rules.sizes("C27.4.5", "Weld is double continuous", Measure("double-continuous-weld"))
def double_continuous(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint == "bevelled-tee" and seam.get("sides") != 2 and seam.connection in _DOUBLE:
        return at_least(seam.size("sides", "n", "sides welded", ""), 2)
    return common.continuous(seam, _DOUBLE, both_sides=True)


@rules.sizes("C27.4.6", "Weld is continuous", Measure("continuous-weld"))
def continuous(facts: Facts, seam: Seam) -> Outcome | None:
    return common.continuous(seam, (*TIGHT, "non-tight-bulkhead", "non-tight-deck"), both_sides=False)


@rules.sizes("C27.4.7", "Gap between intermittent welds", Measure("unwelded-length", "mm"))
def unwelded_length(facts: Facts, seam: Seam) -> Outcome | None:
    """Then the two sides together are also as long as one continuous weld."""
    return at_most(seam.unwelded, seam.length) if seam.is_spaced and seam.pattern != "single-intermittent" else None


@rules.sizes("C27.4.8", "One-sided intermittent weld carries no load", Measure("one-sided-weld"))
def one_sided(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.pattern != "single-intermittent":
        return None
    return holds(seam.connection == "unloaded-stiffener", f"Its connection is {seam.connection}.")


@rules.sizes("C27.4.9", "Fillet throat", THROAT)
def throat(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.throat, 3.5) if seam.is_filleted else None
