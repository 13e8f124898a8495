"""Chapters 1 and 2: scope, the parts that any hull must have, and what a surveyor confirms about the loads."""

from functools import partial

from hullbook.core.rulebooks.prs1996.framing import DECKHOUSE_FRAMES, ROWS
from hullbook.core.rulebooks.prs1996.inputs import (
    JointInputs,
    PanelInputs,
    Settings,
    StiffenerInputs,
    panel_inputs,
    stated,
)
from hullbook.core.rulebooks.prs1996.loads import DECKS, Load, bounds_a_tank, is_fast, load_of, refuse_flat_bottom
from hullbook.core.rulebooks.prs1996.members import (
    ANY,
    BOTTOM_LONGITUDINALS,
    Pick,
    has_ballast,
    members,
    panels,
    stiffeners,
)
from hullbook.core.rulebooks.prs1996.parts import Part, described
from hullbook.core.rulebooks.prs1996.scope import AS_YACHT, length
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Craft,
    Design,
    Facts,
    Item,
    Joint,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Rules,
    Section,
    Stage,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    given,
    the_craft,
    unsized_members,
    where,
)

rules = Rules()


@rules.add("1.1.1", "The book reaches this craft", Measure("length", "m"), the_craft, slug="scope")
def in_scope(facts: Facts, craft: Craft) -> Outcome:
    if craft.in_ice or craft.unusual_form:
        raise OutOfScope(f"The book has no loads for {'work in ice' if craft.in_ice else 'a hull of unusual form'}.")
    outcome = at_most(length(facts), 24)
    return outcome.because(AS_YACHT.text) if craft.is_commercial else outcome


@rules.add("2.2.2", "Deadrise suits the bottom load formula", Measure("deadrise", "°"), the_craft)
def deadrise(facts: Facts, craft: Craft) -> Outcome | None:
    refuse_flat_bottom(facts)
    return at_least(given(craft, "deadrise_deg", "β", "rise of floor amidships"), 12) if is_fast(facts) else None


_chines = where(panels(ANY), lambda panel: stated(panel, "chine_angle_deg"))


@rules.add("1.4.2", "Chine is sharp enough to be a stiffener", Measure("chine-angle", "°"), _chines)
def chine_angle(facts: Facts, panel: Panel) -> Outcome:
    return at_most(given(panel_inputs(facts, panel), "chine_angle_deg", "α", "angle between the plates"), 150)


def _needs_framing(zone: Zone, design: Design) -> bool:
    """A sandwich may span from bulkhead to bulkhead."""
    return any(not panel.core for panel in panels(ANY, zone)(design))


_FRAMING = {
    Zone.BOTTOM: (Kind.FLOOR, Kind.BOTTOM_WEB, *BOTTOM_LONGITUDINALS),
    Zone.SIDE: (Kind.FRAME, Kind.SIDE_LONGITUDINAL, Kind.SIDE_WEB),
    Zone.DECK: (Kind.DECK_BEAM, Kind.DECK_GIRDER),
}
_PARTS = (
    Part('a panel with zone = "bottom"', panels(ANY, Zone.BOTTOM)),
    Part('a panel with zone = "side"', panels(ANY, Zone.SIDE)),
    Part('a panel with zone = "deck"', panels(ANY, Zone.DECK), lambda design: design.craft.deck != "open"),
    *(
        Part(
            f'a stiffener for the {zone}, such as a "{kinds[0]}"',
            stiffeners(ANY, *kinds),
            partial(_needs_framing, zone),
        )
        for zone, kinds in _FRAMING.items()
    ),
    Part("a floor with carries_ballast = true", where(stiffeners(ANY), lambda each: each.carries_ballast), has_ballast),
)


def _loaded(*loads: Load) -> Pick[Panel | Stiffener]:
    return where(members(ANY), lambda member: load_of(member) in loads)


def _restricted(design: Design) -> list[str]:
    area = stated(design, "navigation_area")
    return [] if area in (None, "unrestricted") else [area]


_ITEMS = (
    (
        "plate-areas",
        "1.3",
        "Panels have their drawn size, camber and area; flat, heavily loaded plates are marked as such",
        panels(ANY),
    ),
    (
        "stiffener-ends",
        "1.4",
        "Stiffeners keep their modulus to the supports, and those over a rudder fin or at an engine are marked",
        stiffeners(ANY, *ROWS),
    ),
    ("bottom-load", "2.2", "The bottom's ksd and kd agree with the book's figures", _loaded(Load.BOTTOM)),
    ("side-load", "2.3", "The sides' ksb and kd agree with the book's figures", _loaded(Load.SIDE)),
    ("deck-load", "2.4", "The decks' ksp and kp agree with the book", _loaded(*DECKS, Load.WALL, Load.FRONT)),
    ("bulkhead-load", "2.5", "Any collision bulkhead is marked as one", _loaded(Load.BULKHEAD)),
    ("tank-load", "2.6", "Tank tops and air pipes are at the stated heights", where(members(ANY), bounds_a_tank)),
    ("navigation-area", "2.7", "The yacht is classed for the restricted area that reduces its loads", _restricted),
)
_FIGURES = "Coefficients read from the figures are taken as stated."

CHAPTER = Chapter(
    rules=[
        *rules,
        *described("1.4.1", "parts", "Plating and framing are described", lambda design: True, _PARTS),
        unsized_members("1.1.1", "pillar-load"),
    ],
    readings=[AS_YACHT, DECKHOUSE_FRAMES],
    items=[Item(name, clause, Stage.DESIGN, text, parts) for name, clause, text, parts in _ITEMS],
    ledger=[
        Section("1.1", "Yachts that the book reaches", Coverage.COMPUTED),
        Section("1.2", "Terms and main dimensions", Coverage.INFORMATIVE),
        Section("1.3", "Shape of a plate", Coverage.COMPUTED),
        Section("1.4", "Stiffeners and their plating", Coverage.COMPUTED),
        Section("2.1", "Where a load is measured to", Coverage.INFORMATIVE),
        Section("2.2", "Bottom load", Coverage.COMPUTED, _FIGURES),
        Section("2.3", "Side load", Coverage.COMPUTED, _FIGURES),
        Section("2.4", "Deck load", Coverage.COMPUTED, _FIGURES),
        Section("2.5", "Bulkhead load", Coverage.COMPUTED),
        Section("2.6", "Tank load", Coverage.COMPUTED),
        Section("2.7", "Lighter loads in restricted areas", Coverage.COMPUTED),
    ],
    settings=Settings,
    inputs={Panel: PanelInputs, Stiffener: StiffenerInputs, Joint: JointInputs},
)
