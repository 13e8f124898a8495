"""One revision of one series."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, Self

from pydantic import Field, model_validator

from hullbook.core.design.craft import Ballast, Craft
from hullbook.core.design.materials import METALS, WOODS, Material, MaterialKind
from hullbook.core.design.members import Joint, Panel, Stiffener, StiffenerKind, Zone
from hullbook.core.design.table import Part, Table
from hullbook.core.design.timber import Planking, Timbering
from hullbook.core.errors import choices
from hullbook.core.systems.equipment import Equipment
from hullbook.core.systems.machinery import Machinery
from hullbook.core.systems.safety import Safety
from hullbook.core.systems.welds import WeldSchedule
from hullbook.core.systems.woodwork import Woodwork
from hullbook.core.text import Name

_SYSTEMS = (WeldSchedule, Woodwork, Equipment, Machinery, Safety)


class Design(Safety, Machinery, Equipment, Woodwork, WeldSchedule):
    series: Name = Field(description="The series' name")
    revision: Name = Field(description="This revision's name")
    rulebooks: tuple[Name, ...] = Field(description="Ids from `hullbook rules`")
    without: tuple[Name, ...] = Field((), description="Optional tables for things that this boat does not have")
    craft: Craft
    ballast: Ballast = Field(default_factory=Ballast)
    rules: dict[str, dict[str, Any]] = Field(default_factory=dict)
    materials: dict[Name, Material] = Field(default_factory=dict)
    panels: tuple[Panel, ...] = ()
    stiffeners: tuple[Stiffener, ...] = ()
    joints: tuple[Joint, ...] = ()

    @cached_property
    def members(self) -> dict[str, Panel | Stiffener]:
        return {part.name: part for part in self.parts() if isinstance(part, Panel | Stiffener)}

    def parts(self) -> tuple[Part, ...]:
        return (*self.panels, *self.stiffeners, *self.joints)

    def systems(self) -> tuple[Table, ...]:
        """The tables given for everything but the structure."""
        values = (getattr(self, key) for group in _SYSTEMS for key in group.model_fields)
        return tuple(each for value in values for each in (value if isinstance(value, tuple) else [value]) if each)

    def named_parts(self) -> tuple[Part, ...]:
        return (*self.parts(), *(each for each in self.systems() if isinstance(each, Part)))

    def is_made_of(self, member: Panel | Stiffener, kind: MaterialKind) -> bool:
        return self.materials[member.material].kind is kind

    def bounds_tank(self, member: Panel | Stiffener) -> bool:
        """A stiffener also does if the panel that it names does."""
        if isinstance(member, Panel):
            return bool(member.zone is Zone.TANK or member.tank_head_m or member.tank_contents)
        on_a_wall = any(each.name == member.panel and self.bounds_tank(each) for each in self.panels)
        return bool(member.kind is StiffenerKind.TANK or member.tank_head_m or on_a_wall)

    @cached_property
    def gauged_members(self) -> dict[str, Panel | Stiffener]:
        """Those whose thickness can be gauged: panels, and the webs of metal profiles."""
        webs = (each for each in self.stiffeners if each.profile and each.profile.web_mm)
        metal = (each for each in webs if self.materials[each.material].kind in METALS)
        gauged: list[Panel | Stiffener] = [*self.panels, *metal]
        return {each.name: each for each in gauged}

    def __hash__(self) -> int:
        return hash((self.series, self.revision))

    @model_validator(mode="after")
    def _hangs_together(self) -> Self:
        if problems := [*self._repeats(), *self._loose_ends(), *self._misfits(), *self._not_without()]:
            raise ValueError("\n".join(problems))
        return self

    def _repeats(self) -> Iterator[str]:
        if len(set(self.rulebooks)) < len(self.rulebooks):
            yield "rulebooks: a book is listed twice; keep one"
        seen: set[str] = set()
        for part in self.named_parts():
            if part.name in seen:
                yield f"{part.place}: another part has this name; rename one"
            seen.add(part.name)

    def _loose_ends(self) -> Iterator[str]:
        materials = list(self.materials)
        cores = [name for name in materials if self.materials[name].kind is MaterialKind.CORE]
        known = {
            "material": materials,
            "core": cores,
            "panel": [each.name for each in self.panels],
            "member": list(self.members),
        }
        for part in (*self.parts(), *self.systems()):
            for key, names in known.items():
                if isinstance(name := getattr(part, key, None), str) and name not in names:
                    yield f'{part.place}: the design has no {key} "{name}". {choices(name, names)}'

    def _not_without(self) -> Iterator[str]:
        tables = [key for group in _SYSTEMS for key in group.model_fields]
        for key in self.without:
            if key not in tables:
                yield f'without: there is no optional table "{key}". {choices(key, tables)}'
            elif getattr(self, key):
                yield f'without: the design describes its {key}; take "{key}" off the list, or take the table out'

    def _misfits(self) -> Iterator[str]:
        length = self.craft.hull_length_m
        for member in self.members.values():
            if length and member.position_m and member.position_m > length:
                yield f"{member.place}: position_m lies ahead of the bow; give metres from the aft end, up to {length}"
            if member.material in self.materials:
                yield from (
                    f"{member.place}: {each}" for each in _misfits(member, self.materials[member.material].kind)
                )


def _wooden_misfits(member: Panel | Stiffener, kind: MaterialKind) -> Iterator[str]:
    keys = sorted(member.model_fields_set & {*Planking.model_fields, *Timbering.model_fields})
    if isinstance(member, Stiffener) and kind is MaterialKind.STEEL:
        if member.build not in (None, "plate"):
            yield f'steel is not "{member.build}"; take build out'
    elif keys and kind not in WOODS:
        yield f"{keys[0]} does not apply to {kind}; take it out or change the material"
    elif isinstance(member, Stiffener) and member.build == "plate":
        yield 'only steel is "plate"; a floor cut from a plank is "solid"'
    elif isinstance(member, Panel) and member.planking and kind is MaterialKind.PLYWOOD:
        yield 'plywood has no planking; take it out, or name a material of kind "wood"'


def _misfits(member: Panel | Stiffener, kind: MaterialKind) -> Iterator[str]:
    yield from _wooden_misfits(member, kind)
    if kind is MaterialKind.CORE:
        yield "a core is no material for a member; name the laminate in material, and the core in core"
    elif kind is not MaterialKind.GRP and isinstance(member, Panel) and (member.plies or member.core):
        yield "only a laminate has plies or a core; give thickness_mm instead"
    elif (
        kind is MaterialKind.GRP
        and isinstance(member, Stiffener)
        and member.profile
        and member.profile.shape != "top-hat"
    ):
        yield 'the profile of a laminate is a "top-hat"; change the shape, or give section_modulus_cm3 instead'
