"""C19 2, C20 2, C23 1 and C24 1: the metal itself, as designed and as certified."""

from collections.abc import Callable
from functools import partial

from hullbook.core.rulebooks.nbs1990.members import Built
from hullbook.core.rulekit import (
    Facts,
    Material,
    MaterialKind,
    Measure,
    Member,
    Outcome,
    Quantity,
    Rules,
    Unknown,
    at_least,
    at_most,
    certified_content,
    elongation,
    greatest,
    least,
    material_of,
    named,
    tensile_strength,
    yield_strength,
)

rules = Rules()

_Property = Callable[[Facts, Member], Quantity]
_PROPERTIES: dict[str, tuple[str, _Property]] = {
    "yield-strength": ("MPa", partial(yield_strength, symbol="σ_0.2", parent=True)),
    "tensile-strength": ("MPa", partial(tensile_strength, symbol="σ_B", parent=True)),
    "elongation": ("%", partial(elongation, symbol="A_5")),
}
_STEEL = {"yield-strength": 240, "tensile-strength": 410, "elongation": 22}
_MINIMA = (
    ("C19.2.1", Built(MaterialKind.STEEL, "simplified"), _STEEL),
    ("C20.2.1", Built(MaterialKind.ALUMINIUM, "simplified"), {"yield-strength": 170}),
    ("C23.1.1", Built(MaterialKind.STEEL, "calculated"), _STEEL),
)


def working_yield(facts: Facts, member: Member) -> Quantity:
    """For f1 and f_w. An alloy's stated welded value stands while the metal is as strong as the design assumed."""
    material, stated = material_of(facts, member), yield_strength(facts, member, "σ_0.2")
    if material.kind is not MaterialKind.ALUMINIUM:
        return stated
    parent = yield_strength(facts, member, "σ_0.2,parent", parent=True)
    if isinstance(parent, Unknown) or (material.parent_yield_mpa and parent >= material.parent_yield_mpa):
        return stated
    kept = tensile_strength(facts, member, "σ_B,welded") / tensile_strength(facts, member, "σ_B", parent=True)
    return least(stated, named("σ_0.2,welded", parent * kept, "MPa", "welded yield of this metal", clause="C24.2.1"))


def metal_reaches(name: str, minimum: float, facts: Facts, material: Material) -> Outcome:
    unit, as_built = _PROPERTIES[name]
    values = [as_built(facts, each) for each in facts.design.members.values() if each.material == material.name]
    return at_least(min(values, key=lambda each: each.value), named("min", minimum, unit, "the book's minimum"))


for _clause, _built, _minima in _MINIMA:
    for _name, _minimum in _minima.items():
        _title = f"{_name.replace('-', ' ').capitalize()} of the parent metal"
        _add = rules.add(_clause, _title, Measure(_name, _PROPERTIES[_name][0]), _built.materials)
        _add(partial(metal_reaches, _name, _minimum))

_alloys = Built(MaterialKind.ALUMINIUM, "calculated").members


@rules.add("C24.1.1", "Copper in the alloy", Measure("copper-content", "%"), _alloys, kind="measured")
def copper(facts: Facts, member: Member) -> Outcome | None:
    """An alloy with 2 % of magnesium is of category 1. So is one whose certificate does not say."""
    if not (found := certified_content(facts, member, "Cu")):
        return None
    magnesium = certified_content(facts, member, "Mg")
    is_treatable = len(magnesium) >= len(found) and greatest(*magnesium) < 2
    limit = named("Cu_max", 0.4 if is_treatable else 0.2, "%", f"limit for category {2 if is_treatable else 1}")
    return at_most(greatest(*found), limit)


@rules.add("C24.1.1", "Iron in the alloy", Measure("iron-content", "%"), _alloys, kind="measured")
def iron(facts: Facts, member: Member) -> Outcome | None:
    found = certified_content(facts, member, "Fe")
    return at_most(greatest(*found), 0.5) if found else None
