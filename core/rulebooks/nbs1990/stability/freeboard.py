"""C2 3 to C2 5, C3 1 and C3 2: the load that a boat carries, and the freeboard that is left."""

from hullbook.core.rulebooks.nbs1990.inputs import settings
from hullbook.core.rulebooks.nbs1990.loads import overall_length
from hullbook.core.rulebooks.nbs1990.stability.mark import MarkedRules, loaded_freeboard
from hullbook.core.rulebooks.nbs1990.stability.terms import (
    amidships,
    bow_height,
    carries_passengers,
    greatest_load,
    least_freeboard,
    open_freeboard,
    persons,
)
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Unknown,
    at_least,
    greatest,
    lowest_reading,
    named,
    when,
    where,
)
from hullbook.core.systems.limits import stated, worst
from hullbook.core.systems.mass import LIGHTWEIGHT, design_lightweight
from hullbook.core.systems.safety.closures import Opening
from hullbook.core.systems.safety.inclining import (
    within_weight_margin,
)
from hullbook.core.systems.safety.stability import Freeboard, Stability
from hullbook.core.systems.safety.subjects import freeboard, freeboard_of, is_decked, is_open, openings, stability
from hullbook.core.systems.safety.waterline import freeboard_at

rules = MarkedRules()

ANYWHERE = Reading("least-freeboard", "C3.1.1", "The 200 mm hold along the whole deck edge, not only amidships.")

_closed, _open = when(freeboard, is_decked), when(freeboard, is_open)


@rules.add("C2.3.3", "The loaded boat keeps its permitted freeboard", Measure("permitted-freeboard", "mm"), freeboard)
def permitted(facts: Facts, table: Freeboard) -> Outcome:
    return at_least(
        freeboard_at(facts, "amidships"), stated(settings(facts), "freeboard_mm", "F_p", "permitted freeboard")
    )


@rules.add("C2.4.1", "The greatest load covers persons and deck load", Measure("load", "kg"), stability)
def load(facts: Facts, table: Stability) -> Outcome:
    people, deck = (75 + 30) * persons(facts), stated(settings(facts), "deck_load_kg", "P_d")
    # C3 3.3 counts passengers as deck load.
    parts = greatest(people, deck) if carries_passengers(facts.design) else people + deck
    return at_least(greatest_load(facts), named("P_min", parts, "kg", "load before tanks and cargo"))


def full_load(facts: Facts) -> Quantity:
    """As designed, like the figures that it is held against."""
    return named("Δ_full", design_lightweight(facts) + greatest_load(facts), "kg", "lightweight and greatest load")


@rules.add("C2.5.3", "The displacement is that at full load", Measure("displacement", "kg"), stability)
def full_displacement(facts: Facts, table: Stability) -> Outcome:
    return at_least(stated(facts.design.craft, "displacement_kg", "Δ"), full_load(facts))


@rules.add(
    "C2.5.2",
    "Lightweight as built",
    Measure("lightweight-departure", "kg"),
    stability,
    kind="measured",
    hulls_only=True,
)
def weighed(facts: Facts, table: Stability) -> Outcome | None:
    outcome = within_weight_margin(facts, table)
    if isinstance(G := lowest_reading(facts, LIGHTWEIGHT, facts.design.craft, "G"), Unknown) and (
        outcome is None or outcome.verdict != "fail"
    ):
        raise Missing(*G.missing)
    return outcome


@rules.add("C3.1.1", "Freeboard of a closed boat", Measure("freeboard", "mm"), _closed)
def closed_freeboard(facts: Facts, table: Freeboard) -> Outcome:
    lowest = named("F_low", loaded_freeboard(facts, "least"), "mm", "lowest freeboard", reading=ANYWHERE)
    return worst(at_least(amidships(facts), least_freeboard(facts.design)), at_least(lowest, 200))


@rules.add("C3.1.2", "Height of the bow", Measure("bow-height", "mm"), _closed)
def bow(facts: Facts, table: Freeboard) -> Outcome:
    return at_least(loaded_freeboard(facts, "forward"), bow_height(facts))


def _sheer_length(facts: Facts, table: Freeboard) -> Quantity | None:
    is_flush = loaded_freeboard(facts, "least") >= bow_height(facts)
    return None if is_flush else 0.3 * overall_length(facts.design.craft)


rules.bound("C3.1.2", "Length over which the deck falls from the bow", _closed, "sheer_length_m", low=_sheer_length)


@rules.add("C3.2.1", "Freeboard of an open boat", Measure("freeboard", "mm"), _open)
def open_amidships(facts: Facts, table: Freeboard) -> Outcome:
    return at_least(amidships(facts), open_freeboard(facts))


@rules.add("C3.2.2", "Freeboard forward", Measure("freeboard-forward", "mm"), _open)
def open_forward(facts: Facts, table: Freeboard) -> Outcome:
    return at_least(loaded_freeboard(facts, "forward"), 1.2 * open_freeboard(facts))


@rules.add("C3.2.2", "Freeboard aft, and wherever it is lowest", Measure("freeboard-aft", "mm"), _open)
def open_aft(facts: Facts, table: Freeboard) -> Outcome:
    return worst(*(at_least(loaded_freeboard(facts, place), 0.8 * open_freeboard(facts)) for place in ("aft", "least")))


def _above_freeboard(facts: Facts, opening: Opening) -> Quantity:
    if (opening.diameter_mm or 20) < 20:
        return 0.5 * greatest(
            open_freeboard(facts), stated(freeboard_of(facts.design), "amidships_mm", "F_d", "freeboard")
        )
    return open_freeboard(facts)


_in_the_shell = where(
    openings("hawse-pipe", "centreboard-case", "fishing-hatch"), lambda each: each.closure != "watertight"
)
rules.height(
    "C2.3.2",
    "An opening leaves the freeboard whole",
    when(_in_the_shell, is_open),
    "above_waterline_mm",
    low=_above_freeboard,
)
