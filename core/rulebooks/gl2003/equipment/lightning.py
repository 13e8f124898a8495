"""Annex F, A: lightning protection. The book only recommends it (4.C.4), so every check is advice."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulekit import (
    Design,
    Facts,
    Level,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Selector,
    Trial,
    at_least,
    at_most,
    each_of,
    given,
    greatest,
    highest_reading,
    holds,
    named,
    needed,
)
from hullbook.core.systems.equipment.deck import Lightning

rules = Rules()
_advise = partial(rules.add, level=Level.ADVICE)


def _system(condition: Callable[[Lightning], object] = lambda system: True) -> Selector[Lightning]:
    return each_of("lightning", condition)


RESISTANCE = Trial("lightning-resistance", "Resistance from masthead to earth", "Ω", (0, 5), _system())


@_advise("F.A.3", "The masthead shields the whole craft", Measure("masthead", "m"), _system())
def protected_zone(facts: Facts, system: Lightning) -> Outcome:
    """Under a cone of 45°, the tip stands at least as far above a point as that lies from the mast."""
    height = given(system, "masthead_m", "h", "height of the masthead")
    if height > 20:
        raise OutOfScope("The book gives the angle of protection only for a masthead up to 20 m.")
    points = needed(system.extremities_m, system, "extremities_m")
    reach = greatest(*(Quantity(distance) + above for distance, above in points))
    return at_least(height, named("h_min", reach, "m", "height that shields every extremity"))


def conductor(key: str, on_metal: float, on_other: float, facts: Facts, system: Lightning) -> Outcome:
    is_metal = on_metal == on_other or needed(system.mast, system, "mast") == "metal"
    return at_least(given(system, key, "A", "section of copper"), on_metal if is_metal else on_other)


def _stayed(design: Design) -> list[Lightning]:
    is_stayed = design.stays or not (design.craft.is_motor or (design.rig and design.rig.unstayed))
    return list(_system(lambda system: is_stayed or system.chainplate_conductor_mm2)(design))


for _clause, _title, _key, _each, _sections in (
    ("F.A.4.2.1", "Main conductor", "main_conductor", _system(), (25, 16)),
    ("F.A.4.2.1", "Conductors from the chainplates", "chainplate_conductor", _stayed, (20, 16)),
    ("F.A.5", "Bonding of metal parts", "bonding", _system(), (4, 4)),
):
    _advise(_clause, _title, Measure(_key.replace("_", "-"), "mm2"), _each)(
        partial(conductor, f"{_key}_mm2", *_sections)
    )


def air_terminal(key: str, limit: float, facts: Facts, system: Lightning) -> Outcome:
    return at_least(given(system, key, "x", "as designed"), limit)


_rod = _system(lambda system: system.mast == "non-metal" and (system.rod_mm or not system.cap_mm))
_cap = _system(lambda system: system.mast == "non-metal" and system.cap_mm and not system.rod_mm)
for _title, _slug, _key, _each, _limit in (
    ("Diameter of the lightning rod", "rod-diameter", "rod_mm", _rod, 8),
    ("Height of the lightning rod", "rod-height", "rod_height_mm", _rod, 300),
    ("Thickness of the masthead fitting", "cap-thickness", "cap_mm", _cap, 2),
):
    _advise("F.A.4.1.1", _title, Measure(_slug, "mm"), _each)(partial(air_terminal, _key, _limit))


@_advise("F.A.4.2", "Resistance to earth", Measure("resistance", "Ω"), _system(), kind="measured", hulls_only=True)
def resistance(facts: Facts, system: Lightning) -> Outcome:
    return at_most(highest_reading(facts, RESISTANCE, system, "R"), 0.02)


@_advise("F.A.4.3", "Earth connection", Measure("earth", "m2"), _system())
def earth(facts: Facts, system: Lightning) -> Outcome:
    if (way := needed(system.earth, system, "earth")) == "plate":
        return at_least(given(system, "plate_m2", "A", "area of the plate"), 0.2)
    is_keel = way == "bare-keel"
    return holds(is_keel, "A bare metal keel is the earth." if is_keel else "A strike would harm the shaft's bearings.")


@_advise("F.A.6", "Joints in the conductors", Measure("joints"), _system())
def joints(facts: Facts, system: Lightning) -> Outcome:
    kind = needed(system.joints, system, "joints")
    return holds(
        kind == "lightning-clamps", f"Joints: {kind}. Only clamps made for lightning conductors bear a strike."
    )
