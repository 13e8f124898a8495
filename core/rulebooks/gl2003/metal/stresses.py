"""1.F.2.5 and 1.F.10.7: the designer's own stresses against Table 1.37. They add to the tables and replace none."""

from functools import partial

from hullbook.core.rulebooks.gl2003.metal.inputs import stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.sections import section_factor
from hullbook.core.rulebooks.gl2003.metal.subjects import stiffeners
from hullbook.core.rulebooks.gl2003.subjects import states
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    at_most,
    named,
    needed,
    sqrt,
    where,
)

rules = Rules()

_STRESSES = ("bending", "shear", "equivalent")
_GIRDERS = (Kind.BOTTOM_LONGITUDINAL, Kind.SIDE_LONGITUDINAL, Kind.CENTRE_GIRDER, Kind.ENGINE_GIRDER, Kind.KEELSON)
_TABLE = {
    **dict.fromkeys((*_GIRDERS, Kind.SIDE_WEB, Kind.BULWARK_STAY), (150, 100, 180)),
    **dict.fromkeys((Kind.DECK_BEAM, Kind.DECK_GIRDER, Kind.DECKHOUSE_BEAM), (150, 100, 180)),
    **dict.fromkeys((Kind.FLOOR, Kind.BOTTOM_WEB), (150, 100, 230)),
    Kind.FRAME: (180, 110, 200),
}
_LOCAL = {"windlass": (200, 120), "isolated": (150, 80)}


def within_limit(which: str, facts: Facts, stiffener: Stiffener) -> Outcome | None:
    inputs = stiffener_inputs(facts, stiffener)
    case = needed(inputs.calculated, inputs, "calculated")
    limits: tuple[int, ...] | None = _LOCAL.get(case.load) or _TABLE.get(stiffener.kind)
    if limits is None:
        raise OutOfScope("Table 1.37 has no stresses for this kind of member.")
    if (limit := dict(zip(_STRESSES, limits, strict=False)).get(which)) is None:
        return None
    bending = named("σ_b", case.bending_mpa, "MPa", "bending stress", source="calculated.bending_mpa in the design")
    shear = named("τ", case.shear_mpa, "MPa", "shear stress", source="calculated.shear_mpa in the design")
    equivalent = named("σ_v", sqrt(bending**2 + 3 * shear**2), "MPa", "equivalent stress")
    clause = "1.F.10.7" if case.load in _LOCAL else "1.F.2.5"
    allowed = named("σ_zul", limit / section_factor(facts, stiffener), "MPa", "permissible stress", clause=clause)
    return at_most((bending, shear, equivalent)[_STRESSES.index(which)], allowed)


_calculated = where(stiffeners(), lambda each: states(each, "calculated"))
for _which in _STRESSES:
    rules.add("1.F.2.5", f"Calculated {_which} stress", Measure(f"{_which}-stress", "MPa"), _calculated)(
        partial(within_limit, _which)
    )
