"""C26 1 to 11: building a GRP boat. A boat sized by the table of C18 keeps only to the shop temperature of C18 3."""

from hullbook.core.laminating import common
from hullbook.core.laminating.kit import COLDEST, FIRST_PLY, IN_MOULD, PAUSE, ShopRules
from hullbook.core.laminating.mouldings import Moulding
from hullbook.core.rulebooks.nbs1990.grp.laminate import CALCULATED, TABLED, thickness_of
from hullbook.core.rulebooks.nbs1990.members import ZONES, Region, where
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Design,
    Fabric,
    Facts,
    Item,
    Joint,
    JointKind,
    Level,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Rules,
    Section,
    Stage,
    Stiffener,
    Zone,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    material_of,
    named,
    needed,
)

CURING = Reading(
    "curing-time",
    "C26.2.2",
    "The 18 °C holds from the first ply until the maker's cure time has run, or without one until demoulding. The "
    "swing of 6 °C is taken between the first ply and the last, pauses included.",
)

_SHARP = (Zone.CORNER, Zone.STEM)

rules, _tabled, _drawn = ShopRules(lambda design: not TABLED.members(design)), ShopRules(TABLED.members), Rules()
common.documented(rules, records="C26.3.1", plies="C26.4.6")


def _makers_cure(moulding: Moulding) -> Quantity | None:
    stated = [each.figure("cure-hours") for each in moulding.resins()]
    return greatest(*filter(None, stated)) if stated and all(stated) else None


@rules.moulding("C26.2.2", "Lowest temperature in the shop", COLDEST)
@_tabled.moulding("C18.3.1", "Lowest temperature in the shop", Measure("table-shop-min-temperature", "°C"))
def warm_enough(moulding: Moulding) -> Outcome:
    limit = named("limit", 18, "°C", "limit during moulding and curing", reading=CURING)
    try:
        hours = (_makers_cure(moulding) or moulding.hours_in_mould()).value
    except Missing:
        if (so_far := moulding.climate(moulding.start, moulding.end).never_below(limit)).verdict == "fail":
            return so_far
        raise
    return moulding.climate(moulding.start, moulding.after(max(hours, 0))).never_below(limit)


@rules.moulding("C26.2.2", "Swing of temperature in the shop", Measure("shop-temperature-swing", "°C"))
def even_enough(moulding: Moulding) -> Outcome:
    shop = moulding.climate(moulding.start, moulding.end)
    swing = named("ΔT", shop.highest() - shop.lowest(), "°C", "swing during the lay-up", reading=CURING)
    return shop.unless_gaps(at_most(swing, 6))


_APPROVED = (*common.RESINS, "reinforcement", "core", "adhesive", "prepreg")
rules.batch("C26.3.1", "Batch is of an approved material", Measure("batch-approval"), *_APPROVED)(common.approved)
rules.batch("C26.3.2", "Batch was used before it expired", Measure("batch-expiry"), *common.RESINS)(common.in_date)


def _thixotrope(moulding: Moulding) -> Quantity | float:
    """The only additive allowed."""
    return moulding.lowest("thixotrope-percent") if moulding.highest("filler-percent") > 0 else 0


rules.figure("C26.3.3", "filler-percent", most=_thixotrope)


@rules.moulding("C26.4.2", "Skin coat below the waterline", Measure("skin-coat"), level=Level.ADVICE)
def skin_coat(moulding: Moulding) -> Outcome | None:
    if not (wet := [skin for panel, skin in moulding.faces() if panel.zone in ZONES[Region.BOTTOM]]):
        return None
    has = {
        "a first ply of mat": all(skin.plies[0].fabric is Fabric.MAT for skin in wet),
        "a powder-bound batch": any(each.record.binder == "powder" for each in moulding.batches("reinforcement")),
        "isophthalic resin": any(each.record.resin_type == "isophthalic" for each in moulding.resins()),
    }
    lacking = [what for what, is_there in has.items() if not is_there]
    return holds(not lacking, f"The records {'do not ' * bool(lacking)}show {', '.join(lacking or has)}.")


@rules.moulding("C26.4.4", "No emulsion-bound mat in isophthalic resin", Measure("mat-binder"))
def binder_suits_resin(moulding: Moulding) -> Outcome | None:
    if all(ply.fabric is not Fabric.MAT for ply in moulding.plies()):
        return None
    resins, binders = moulding.require_resin(), {each.record.binder for each in moulding.batches("reinforcement")}
    if binders - {None} == {"powder"}:
        return holds(True, "The mat is powder-bound.")
    if untyped := [each for each in resins if each.record.resin_type is None]:
        raise Missing(untyped[0].lacks("--resin-type"))
    isophthalic = [each.record.resin_type == "isophthalic" for each in resins]
    if not any(isophthalic):
        return holds(True, "The resin is not isophthalic.")
    if "emulsion" not in binders:
        raise Missing("No batch of reinforcement states its binder. Add the mat's batch, with --binder.")
    if not all(isophthalic):
        raise Missing("Two types of resin were used. A surveyor who sees that the two were kept apart waives this.")
    return holds(False, "Emulsion-bound mat was laid in isophthalic resin.")


@rules.moulding("C26.4.5", "First ply is a light mat", FIRST_PLY)
def first_ply(moulding: Moulding) -> Outcome | None:
    if not moulding.is_gelcoated():
        return None
    return common.first_ply(moulding, lambda panel: 450 if panel.zone in _SHARP else 600, mat_only=True)


@rules.moulding("C26.6.8", "Sprayed hull has woven roving", Measure("woven-roving"))
def has_woven_roving(moulding: Moulding) -> Outcome | None:
    materials, fabrics = moulding.facts.design.materials, dict[str, set[Fabric]]()
    for panel, skin in moulding.skins(*ZONES[Region.BOTTOM], *ZONES[Region.SIDE]):
        if materials[panel.material].process == "spray-up":
            fabrics.setdefault(panel.name, set()).update(ply.fabric for ply in skin.plies)
    bare = [name for name, laid in fabrics.items() if Fabric.WOVEN_ROVING not in laid]
    reason = f"There is none in {', '.join(bare)}." if bare else "Each panel of the shell has some."
    return holds(not bare, reason) if fabrics else None


def _least_bed(moulding: Moulding) -> float:
    return 900 if any(each.core and (each.camber_mm or each.zone in _SHARP) for each, _ in moulding.skins()) else 450


rules.figure("C26.5.1", "overlap-mm", least=50)
rules.figure("C26.6.2", "roving-mm", least=20, needed=Moulding.is_sprayed)
rules.figure("C26.6.6", "first-roll-mm", most=1.5, needed=Moulding.is_sprayed)
rules.figure("C26.6.7", "roll-out-mm", most=2.5, needed=Moulding.is_sprayed)
rules.figure("C26.7.4", "core-bed-g-m2", least=_least_bed)
rules.figure("C26.11.1", "gelcoat-hours", most=24, needed=Moulding.is_gelcoated)
rules.moulding("C26.9.1", "Pause in the lay-up", PAUSE)(lambda moulding: common.pauses(moulding, lambda: 48))


@rules.moulding("C26.11.4", "Time in the mould", IN_MOULD)
def in_mould(moulding: Moulding) -> Outcome | None:
    return at_least(moulding.hours_in_mould(), required) if (required := _makers_cure(moulding)) else None


_BOND = Measure("bond-breadth", "mm")
_top_hats = where(CALCULATED.stiffeners(), lambda _, each: each.profile and each.profile.shape == "top-hat")


def _angles(design: Design) -> list[Joint]:
    held = {each.name for each in CALCULATED.stiffeners()(design)}
    return [each for each in design.joints if each.kind is JointKind.BONDING_ANGLE and each.member in held]


def _least_breadth(thickness: Quantity) -> Quantity:
    return named("b_min", 20 * thickness, "mm", "least breadth of the bond")


@_drawn.add("C26.10.1", "Breadth of a stiffener's flange", _BOND, _top_hats)
def flange_breadth(facts: Facts, stiffener: Stiffener) -> Outcome:
    profile = needed(stiffener.profile, stiffener, "profile")
    t = thickness_of(facts, material_of(facts, stiffener), needed(profile.plies, profile, "plies"), "t", "flange")
    return at_least(given(profile, "flange_width_mm", "b", "breadth of one flange"), _least_breadth(t))


@_drawn.add("C26.10.1", "Breadth of a stiffener's bonding angle", _BOND, _angles)
def angle_breadth(facts: Facts, joint: Joint) -> Outcome:
    material = material_of(facts, facts.design.members[needed(joint.member, joint, "member")])
    t = thickness_of(facts, material, needed(joint.plies, joint, "plies"), "t", "bonding angle")
    return at_least(given(joint, "flange_width_mm", "b", "breadth of one flange"), _least_breadth(t))


def _sprayed(design: Design) -> list[object]:
    return [each for each in CALCULATED.materials(design) if each.process == "spray-up"]


_cored, _laminates = where(CALCULATED.panels(), lambda _, panel: panel.core), CALCULATED.materials
_ITEMS = (
    (
        "premises",
        "C26.2.1",
        "The shop is tight, insulated, shaded, clean, well lit and free of draughts. The resin had only a thixotrope "
        "added, and was cured as its maker says with no load on it and no discolouring; any plywood is waterproof",
        _laminates,
    ),
    (
        "laying",
        "C26.5.2",
        "Plies lap by 50 mm and were wetted and rolled evenly. Cured or waxed faces were ground first. The outside has "
        "gelcoat, with two more coats under water over orthophthalic resin; the inside has topcoat or wax",
        _laminates,
    ),
    ("spraying", "C26.6.1", "The gun was set for the glass content, and left no thin places or shadows", _sprayed),
    (
        "core",
        "C26.8.1",
        "The core is as specified, primed, fair, and bedded in 450 g/m² (900 on curves) or faced with mat, with its "
        "joints filled",
        _cored,
    ),
)
_MEASURED = Coverage.MEASURED

CHAPTER = Chapter(
    rules=[*rules, *_tabled, *_drawn],
    readings=[CURING],
    items=[
        *(Item(f"shop-{name}", clause, Stage.SHELL, text, parts) for name, clause, text, parts in _ITEMS),
        Item(
            "shop-stiffeners",
            "C26.10.2",
            Stage.FRAMING,
            "Each stiffener is bonded over 20 times the thickness of its bond, also at and beyond a free end",
            CALCULATED.stiffeners(),
        ),
    ],
    ledger=[
        Section("C18.3", "The moulding shop", _MEASURED, "Its temperature is attested where no lay-up is on record."),
        Section("C26.1", "Boats covered", Coverage.INFORMATIVE),
        Section("C26.2", "The moulding shop", _MEASURED),
        Section("C26.3", "Materials", _MEASURED, "Whether the approval that a batch cites is genuine."),
        Section("C26.4", "The lay-up", _MEASURED, "Only corners and stems are taken as sharply curved."),
        Section("C26.5", "Laying by hand", _MEASURED, "An overlap that is not recorded is left to the survey."),
        Section("C26.6", "Spray-up", _MEASURED),
        Section("C26.7", "Sandwich in a mould", _MEASURED, "A bed that is not recorded is left to the survey."),
        Section("C26.8", "Sandwich without a mould", Coverage.ATTESTED),
        Section("C26.9", "Laminating onto a cured face", _MEASURED, "Bonds made after the lay-up are attested."),
        Section("C26.10", "Bonding of stiffeners", Coverage.COMPUTED, "A bond that is not drawn is attested."),
        Section("C26.11", "Curing", _MEASURED, "The cure is attested unless the batch gives its maker's time."),
    ],
)
