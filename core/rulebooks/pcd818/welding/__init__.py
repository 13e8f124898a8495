"""Annex C, good practice in welding. The annex is informative, so all of it is advice."""

from dataclasses import replace

from hullbook.core.rulebooks.pcd818.welding import fillets
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Facts,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    Reading,
    Section,
    at_least,
    at_most,
    greatest,
    holds,
    named,
)
from hullbook.core.systems.welds import Weld
from hullbook.core.welding import common, cover
from hullbook.core.welding.common import if_stated, limit
from hullbook.core.welding.kit import QUALIFICATION, WeldRules
from hullbook.core.welding.seams import Run, Seam

ONE_SIDE = Reading("pcd-weld-one-side", "C.4.1", "A sign is lost. Plate of up to 2 mm may be butted from one side.")

# By the opening digits of ISO 4063: 111 rod, 12 submerged arc, 13 wire under gas (131 to 133 inert), 14 TIG.
_USUAL = {MaterialKind.STEEL: ("111", "12"), MaterialKind.ALUMINIUM: ("131", "132", "133", "14")}
_CONSIDERED = {MaterialKind.STEEL: ("13", "14", "15", "52"), MaterialKind.ALUMINIUM: ("43", "52")}
# The thickest plate for each edge: steel by hand, steel by machine, aluminium.
_THICKEST = {"square": (6.5, 19, 6), "single-v": (19, 25, 25)}

rules = WeldRules(Level.ADVICE)
rules.work("C.4.6", "Welder is qualified", QUALIFICATION)(cover.welder_qualified)


@rules.sizes("C.1", "Taper to a thinner plate", Measure("taper"))
def taper(facts: Facts, seam: Seam) -> Outcome | None:
    return common.tapered(seam) if seam.joint == "butt" and seam.thicker - seam.thinner > 3 else None


@rules.sizes("C.1", "Thickness of doubler", Measure("doubler-thickness", "mm"))
def doubler(facts: Facts, seam: Seam) -> Outcome | None:
    return common.doubler(seam, 1.5)


@rules.sizes("C.1", "Distance to the next butt", Measure("butt-distance", "mm"))
def butt_distance(facts: Facts, seam: Seam) -> Outcome | None:
    t = seam.thicker
    return if_stated(seam, "butt_distance_mm", "distance", 50 + 4 * t if seam.joint == "butt" else 30 + 3 * t)


@rules.sizes("C.1", "Distance to the next fillet", Measure("fillet-distance", "mm"))
def fillet_distance(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "fillet_distance_mm", "distance", 30 + 3 * seam.thicker) if seam.joint == "butt" else None


@rules.sizes("C.1", "Radius of welding holes", Measure("hole-radius", "mm"))
def hole_radius(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "hole_radius_mm", "radius", greatest(25, 2 * seam.thicker))


@rules.work("C.2", "Process suits the metal", Measure("weld-process"))
def process(facts: Facts, run: Run) -> Outcome:
    used, metal = run.get("process"), run.material.kind
    if used.startswith(_USUAL[metal]):
        return holds(True, f"Process {used} is usual for {metal}.")
    is_named = used.startswith(_CONSIDERED[metal])
    return holds(
        is_named, f"Process {used} is {'an alternative' if is_named else 'none'} that the annex names for {metal}."
    )


@rules.sizes("C.4.1", "Sides from which a butt is welded", Measure("welded-sides"))
def sides(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint != "butt":
        return None
    # The bar must be of the plates' own metal, which only one that stays in place is sure to be.
    is_backed = seam.scheduled and seam.scheduled.backing == seam.get("backing") == "permanent"
    is_thin = seam.thicker <= 2
    required = named(
        "n_min", 1 if is_thin or is_backed else 2, "", "sides to weld", reading=ONE_SIDE if is_thin else None
    )
    return replace(at_least(seam.size("sides", "n", "sides welded", ""), required), basis=(seam.thicker,))


@rules.sizes("C.4.2", "Plate thickness for the edge preparation", Measure("edge-preparation", "mm"))
def edges(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint != "butt":
        return None
    if (limits := _THICKEST.get(seam.need("edges"))) is None:
        return holds(True, "A double vee suits any thickness.")
    made = seam.sources.get("member")
    by_machine = bool(made and made.record.process.startswith("12"))
    thickest = limits[2] if seam.material.kind is MaterialKind.ALUMINIUM else limits[by_machine]
    return at_most(seam.thicker, limit("t_lim", thickest, f"thickest plate for {seam.get('edges')} edges"))


CHAPTER = Chapter(
    rules=[*rules, *fillets.rules],
    readings=[ONE_SIDE, fillets.EQUATION, fillets.WELDED_SHARE],
    inputs={Weld: fillets.WeldInputs},
    ledger=[
        Section(
            "C.1",
            "Laying out welds",
            Coverage.COMPUTED,
            "Access, sequence and tapers of webs; distances and radii that no weld states.",
        ),
        Section("C.2", "Welding processes", Coverage.MEASURED),
        Section("C.3", "Cleaning before welding", Coverage.INFORMATIVE),
        Section(
            "C.4",
            "Butts, fillets and welders",
            Coverage.COMPUTED,
            "Bevel angles, root gaps, bracket arms and the weld area of lapped ends. "
            "A deck's inner fillet is advised to be continuous at any thickness.",
        ),
    ],
)
