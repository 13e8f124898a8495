"""Chapter 17, the general strength of a wooden hull; and the parts that such a hull must describe."""

from hullbook.core.rulebooks.prs1996.girder import hull_modulus, needed_amidships, needed_at_mast
from hullbook.core.rulebooks.prs1996.inputs import ID
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulebooks.prs1996.wood.basis import PanelInputs, stiffness
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    StiffenerKind as Kind,
    Zone,
    at_least,
    craft_if,
    given,
    named,
    the_craft,
)
from hullbook.core.timber import parts
from hullbook.core.timber.kit import (
    AT_OPENINGS,
    Wanted,
    WoodRules,
    a_fastening,
    a_stiffener,
    a_timber,
    at_the_mast,
    fastening_in,
    for_each,
)
from hullbook.core.timber.parts import is_wooden, marked, narrowed, stating, timbers
from hullbook.core.timber.sizes import planking_of, size_of

rules = WoodRules(is_wooden)
_MODULUS = Measure("hull-modulus", "cm3")
_moulded, _plywood = narrowed(parts.hull_skin, parts.is_moulded), narrowed(parts.hull_skin, parts.is_plywood)


def _is_checked(facts: Facts) -> bool:
    """17.1.1. Double planking may be laid diagonally, so it counts as that."""
    design = facts.design
    if design.craft.hulls > 1:
        return False
    if _moulded(design) or marked(parts.hull_skin, "planking", "double")(design):
        return length(facts) > 9
    return bool(_plywood(design)) and length(facts) > 15


@rules.add(
    "17.1.3",
    "General strength of a wooden multihull",
    Measure("wooden-multihull"),
    craft_if(lambda design: design.craft.hulls > 1),
)
def multihull(facts: Facts, craft: Craft) -> Outcome:
    raise OutOfScope("PRS considers the general strength of a multihull case by case.")


def _working_thickness(facts: Facts, panel: Panel) -> Quantity:
    design = facts.design
    if not parts.is_wood(design, panel):
        raise Missing(f'Only wood counts in the section of a wooden hull. Take out the strip of "{panel.name}".')
    if parts.is_plywood(design, panel):
        k_s = given(
            facts.inputs(ID, PanelInputs, panel), "ks", f"k_s({panel.name})", "share of the veneers along the hull"
        )
    else:
        share = 0.25 if planking_of(facts, panel) in ("cold-moulded", "double") else 1
        k_s = named(f"k_s({panel.name})", share, "", "factor for the run of the grain", clause="17.2.3")
    return k_s * stiffness(facts, panel) * size_of(facts, panel, "thickness_mm")


@rules.add("17.2.1", "Modulus of a wooden hull amidships", _MODULUS, the_craft, slug="wooden-hull-modulus")
def amidships(facts: Facts, craft: Craft) -> Outcome | None:
    if not _is_checked(facts):
        return None
    return at_least(hull_modulus(facts, "midship_section", _working_thickness), needed_amidships(facts, 125))


@rules.add(
    "17.2.2", "Modulus of a wooden hull at the mast", _MODULUS, craft_if(parts.has_sails), slug="wooden-mast-modulus"
)
def at_mast(facts: Facts, craft: Craft) -> Outcome | None:
    if not _is_checked(facts):
        return None
    return at_least(hull_modulus(facts, "mast_section", _working_thickness), needed_at_mast(facts, 102))


def _wants_bilge_stringer(facts: Facts) -> bool:
    """16.9.1. The depth of the hull stands in for the height from floors to deck, which it exceeds."""
    design, builds = facts.design, parts.frame_builds(facts.design)
    in_threes = parts.alternates(design) and (not design.framing or design.framing.bent_between in (None, 3))
    if builds == {"bent"} or in_threes or (builds - {"steel"} and length(facts) > 10):
        return True
    return "steel" in builds and given(design.craft, "depth_m", "H", "depth") > 2.4


def _wants_diagonals(facts: Facts) -> bool:
    design = facts.design
    is_smooth = marked(parts.hull_skin, "planking", "carvel", "strip", "double")(design)
    return bool(parts.laid_decks(design) or is_smooth) and length(facts) > 9


def _wants_clamp(design: Design) -> bool:
    return parts.has_sails(design) and not (design.framing and design.framing.shrouds_on_bulkheads)


_frames, _beams = parts.framing(Kind.FRAME), parts.framing(Kind.DECK_BEAM)
_strapped = marked(parts.panels(*parts.SHELL, Zone.DECK), "butts", "strapped")
_fastened = narrowed(parts.hull_skin, lambda design, panel: not parts.is_moulded(design, panel))
_TIMBERS = (
    *map(a_stiffener, (Kind.KEEL, Kind.STEM, Kind.FLOOR)),
    a_stiffener(Kind.FRAME).if_(parts.planked_skin),
    a_stiffener(Kind.SIDE_WEB).if_(lambda design: not _frames(design)),
    a_stiffener(Kind.SHELF).if_(parts.is_decked),
    a_stiffener(Kind.BILGE_STRINGER)._replace(when=_wants_bilge_stringer),
    at_the_mast(Kind.FRAME).if_(parts.has_sails, _frames),
    at_the_mast(Kind.DECK_BEAM).if_(parts.has_sails, parts.is_decked),
    Wanted(
        'a laminated or steel "frame" with reinforced = "at-mast", as such frames alternate with the bent ones',
        marked(marked(_frames, "reinforced", "at-mast"), "build", "laminated", "plate", None),
    ).if_(parts.has_sails, parts.alternates),
    AT_OPENINGS,
    a_timber("mast-clamp").if_(_wants_clamp, parts.is_decked),
    a_timber("hanging-knee").if_(parts.needs_knees),
    a_timber("diagonal-brace")._replace(when=_wants_diagonals),
    a_timber("stringer-plate").if_(narrowed(_beams, parts.is_steel)),
    a_timber("tie-plate").if_(narrowed(_beams, parts.is_steel), parts.has_cabin),
    for_each(a_timber("butt-strap"), timbers("butt-strap"), _strapped, "strapped panel"),
)
_FASTENINGS = (
    *map(a_fastening, ("backbone", "floor-to-keel")),
    a_fastening("keel-scarf").if_(stating(parts.stiffeners(Kind.KEEL), "scarf_mm")),
    fastening_in("plank-to-backbone", marked(_fastened, "zone", Zone.BOTTOM), "bottom panel"),
    a_fastening("floor-to-frame").if_(parts.stiffeners(Kind.FRAME)),
    a_fastening("stringer-to-frame").if_(_frames, parts.stiffeners(Kind.SHELF)),
    a_fastening("stringer-ends").if_(parts.stiffeners(Kind.SHELF, Kind.BILGE_STRINGER)),
    fastening_in(
        "deck-to-beam",
        narrowed(parts.panels(Zone.DECK), lambda design, deck: not parts.is_moulded(design, deck)),
        "deck panel",
    ),
    fastening_in("plank-to-frame", _fastened, "bottom and side panel"),
    fastening_in("butt-strap", _strapped, "strapped panel"),
)
rules.asks_for("14.1.2", "timbers of a wooden hull", is_wooden, _TIMBERS)
rules.asks_for("14.1.2", "fastenings of a wooden hull", is_wooden, _FASTENINGS)
