"""Picks the tables that a rule is about."""

from collections.abc import Callable
from typing import Any

from hullbook.core.rulekit import Design, Zone, each_of
from hullbook.core.systems.safety.stability import Freeboard, Stability

Pick = Callable[[Design], list[Any]]

# Empty tables stand in for absent ones, so that a check which needs one of their keys names it.
_NO_STABILITY, _NO_FREEBOARD = Stability.model_construct(), Freeboard.model_construct()


def is_decked(design: Design) -> bool:
    return design.craft.deck == "decked"


def is_open(design: Design) -> bool:
    """Partly decked too."""
    return not is_decked(design)


def has_engine_space(design: Design) -> bool:
    """Unless the design shows that it has none."""
    is_described = design.inboard_engines or design.engine_spaces
    return bool(is_described) or not (design.craft.outboard or design.craft.engine_power_kw == 0)


def stability_of(design: Design) -> Stability:
    return design.stability or _NO_STABILITY


def freeboard_of(design: Design) -> Freeboard:
    return design.freeboard or _NO_FREEBOARD


def stability(design: Design) -> list[Stability]:
    """As soon as the design says anything about it."""
    is_described = design.stability or design.loading_conditions or design.sail_plans or design.towing
    return [stability_of(design)] if is_described else []


def declared(*keys: str) -> Pick:
    """The entries of these tables. That the boat has none is a statement too, and stands in their place."""
    return lambda design: [each for key in keys for each in ([key] if key in design.without else each_of(key)(design))]


def _by(key: str, field: str = "kind") -> Callable[..., Pick]:
    """Picks the entries of the sorts named, or all."""
    return lambda *sorts: each_of(key, lambda part: not sorts or getattr(part, field) in sorts)


conditions, openings, rails, rooms = map(_by, ("loading_conditions", "openings", "rails", "rooms"))
windows = _by("windows", "position")
crewed_conditions = conditions("loaded", "arrival", "other")
wells, freeboard, accommodation, fire_protection = map(
    each_of, ("wells", "freeboard", "accommodation", "fire_protection")
)


def undrained_bulwarks(design: Design) -> list[Any]:
    plated = [each for each in design.panels if each.zone is Zone.BULWARK]
    return [*rails("bulwark")(design), *plated] if is_decked(design) and "wells" in design.without else []
