"""C4 1 to C4 3, C4 5, C5 3 and C5 4: hatches, doors, ports, ventilators and air pipes."""

from hullbook.core.rulebooks.nbs1990.stability.mark import (
    MarkedRules,
    above_mark,
    loaded_freeboard,
    loaded_wetting_heel,
)
from hullbook.core.rulebooks.nbs1990.stability.terms import amidships, bow_height, carries_passengers, least_freeboard
from hullbook.core.rulekit import Facts, Quantity, Reading, greatest, least, named, when, where
from hullbook.core.systems.limits import stated
from hullbook.core.systems.safety.closures import HATCHES, VENTILATORS, Opening
from hullbook.core.systems.safety.subjects import (
    is_decked,
    is_open,
    openings,
    rails,
)

rules = MarkedRules()

LOW_COAMINGS = Reading(
    "low-coamings",
    "C4.1.2",
    "A coaming or sill may be lower by as much as both the freeboard and the bow height exceed their least values.",
)

_hatches, _doors = when(openings(*HATCHES), is_decked), when(openings("door"), is_decked)


def _coaming(facts: Facts, opening: Opening) -> Quantity | float:
    """1.1 and 1.2, which 2.3 and 2.4 repeat for doors."""
    usual, lowest = (380, 230) if opening.deck == "main" else (300, 150)
    if opening.sill_mm is None or opening.sill_mm >= usual:
        return usual
    if opening.sill_mm < lowest and not facts.design.freeboard:
        return lowest
    spare = least(
        amidships(facts) - least_freeboard(facts.design),
        loaded_freeboard(facts, "least") - 200,
        loaded_freeboard(facts, "forward") - bow_height(facts),
    )
    spare = named("ΔF", greatest(spare, 0), "mm", "freeboard to spare", reading=LOW_COAMINGS)
    return named("h_req", greatest(usual - spare, lowest), "mm", "required height")


def _hatch_coaming(facts: Facts, hatch: Opening) -> Quantity | float | None:
    if hatch.use == "sea":
        return _coaming(facts, hatch)
    return {"main": 230, "upper": 100}[hatch.deck] if hatch.use == "harbour" else None


def _door_sill(facts: Facts, door: Opening) -> Quantity | float:
    is_low = door.deck == "main" and (door.sill_mm or 0) < 380
    if is_low and carries_passengers(facts.design) and least(amidships(facts), loaded_freeboard(facts, "least")) >= 500:
        return named("h_req", 100, "mm", "sill on a passenger boat with 500 mm of freeboard", clause="C31.2.2")
    return _coaming(facts, door)


rules.bound("C4.1.1", "Height of a hatch's coaming", _hatches, "sill_mm", low=_hatch_coaming)
rules.bound(
    "C4.1.5", "Area of a small flush hatch", where(_hatches, lambda each: each.use == "access"), "area_m2", high=0.1
)
rules.bound("C4.1.6", "Spacing of a hatch's cleats", _hatches, "cleat_spacing_mm", high=600)
rules.bound("C4.2.1", "Cleats of a door", _doors, "cleats", low=2)
rules.bound("C4.2.3", "Height of a door's sill", _doors, "sill_mm", low=_door_sill)

_tight = when(openings(*HATCHES, "door", "hull-port", "fishing-hatch", "centreboard-case"), is_decked)
_closable = "spraytight", "weathertight", "watertight"
rules.choice("C4.1.6", "The closure is weathertight", _tight, "closure", "weathertight", "watertight")
rules.choice(
    "C4.3.1", "A hatch or door can be closed", when(openings(*HATCHES, "door"), is_open), "closure", *_closable
)

_open_ports = when(openings("hull-port"), is_open)


def _port_cleats(facts: Facts, port: Opening) -> float | None:
    return 300 if above_mark(facts, port, "above_waterline_mm", "z", "height of the port") <= 500 else None


rules.choice(
    "C4.5.1", "A port stays above the freeboard deck", when(openings("hull-port"), is_decked), "below_deck", False
)
rules.choice("C4.5.1", "A port in an open boat is watertight", _open_ports, "closure", "watertight")
rules.height("C4.5.2", "Height of a port", _open_ports, "above_waterline_mm", low=200)
rules.bound("C4.5.3", "Spacing of a low port's cleats", _open_ports, "cleat_spacing_mm", high=_port_cleats)


def _air_pipe_height(facts: Facts, pipe: Opening) -> Quantity:
    if pipe.bulwark_mm is not None:
        return greatest(stated(pipe, "bulwark_mm", "h_b"), 450)
    design = facts.design
    walls = [*(each for each in design.wells if not each.covered), *rails("bulwark")(design)]
    return greatest(450, *(stated(each, "height_mm", f"h_{n}", "bulwark") for n, each in enumerate(walls, 1)))


_vents = openings(*VENTILATORS)
rules.bound("C5.3.1", "Height of a ventilator", when(_vents, is_decked), "sill_mm", low=450)
rules.bound(
    "C5.3.1",
    "Heel that puts a ventilator under",
    _vents,
    "immersion_deg",
    low=lambda facts, _: 40 if is_decked(facts.design) else 30,
    value=lambda facts, vent, _: loaded_wetting_heel(facts, vent),
)
rules.bound("C5.4.1", "Height of an air pipe", openings("air-pipe"), "sill_mm", low=_air_pipe_height)
rules.choice("C5.4.2", "An air pipe keeps out a sea", openings("air-pipe"), "closure", *_closable)
