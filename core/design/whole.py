"""A design with all its systems, and what must hold between its parts."""

from collections.abc import Iterator
from typing import Self

from pydantic import ConfigDict, model_validator

from hullbook.core.design.materials import WOODS, MaterialKind
from hullbook.core.design.members import Panel, Stiffener
from hullbook.core.design.model import Design
from hullbook.core.design.table import Table
from hullbook.core.design.timber import Planking, Timbering
from hullbook.core.errors import choices
from hullbook.core.systems.equipment import Equipment
from hullbook.core.systems.machinery import Machinery
from hullbook.core.systems.safety import Safety
from hullbook.core.systems.welds import WeldSchedule
from hullbook.core.systems.woodwork import Woodwork

_SYSTEMS = (WeldSchedule, Woodwork, Equipment, Machinery, Safety)


class Systems(Safety, Machinery, Equipment, Woodwork):
    pass


class WholeDesign(Design, Systems):
    model_config = ConfigDict(extra="forbid", title="Design")

    def systems(self) -> tuple[Table, ...]:
        values = (getattr(self, key) for group in _SYSTEMS for key in group.model_fields)
        return tuple(each for value in values for each in (value if isinstance(value, tuple) else [value]) if each)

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
