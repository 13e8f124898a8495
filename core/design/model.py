"""One revision of one series."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, Self

from pydantic import Field, model_validator

from hullbook.core.design.craft import Ballast, Craft
from hullbook.core.design.materials import Material, MaterialKind
from hullbook.core.design.members import Joint, Panel, Stiffener
from hullbook.core.design.table import Part, Table
from hullbook.core.errors import choices
from hullbook.core.text import Name


class Design(Table):
    series: Name
    revision: Name
    rulebooks: tuple[Name, ...]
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

    def is_made_of(self, member: Panel | Stiffener, kind: MaterialKind) -> bool:
        return self.materials[member.material].kind is kind

    def __hash__(self) -> int:
        return hash((self.series, self.revision))

    @model_validator(mode="after")
    def _hangs_together(self) -> Self:
        if problems := [*self._repeats(), *self._loose_ends(), *self._misfits()]:
            raise ValueError("\n".join(problems))
        return self

    def _repeats(self) -> Iterator[str]:
        if len(set(self.rulebooks)) < len(self.rulebooks):
            yield "rulebooks: a book is listed twice; keep one"
        seen: set[str] = set()
        for part in self.parts():
            if part.name in seen:
                yield f"{part.place}: another panel, stiffener or joint has this name; rename one"
            seen.add(part.name)

    def _loose_ends(self) -> Iterator[str]:
        panels = [panel.name for panel in self.panels]
        links = [
            *((member, "material", member.material, list(self.materials)) for member in self.members.values()),
            *((stiffener, "panel", stiffener.panel, panels) for stiffener in self.stiffeners),
            *((joint, "member", joint.member, list(self.members)) for joint in self.joints),
        ]
        for part, key, name, known in links:
            if name is not None and name not in known:
                yield f'{part.place}: the design has no {key} "{name}". {choices(name, known)}'

    def _misfits(self) -> Iterator[str]:
        length = self.craft.hull_length_m
        for member in self.members.values():
            if length and member.position_m and member.position_m > length:
                yield f"{member.place}: position_m lies ahead of the bow; give metres from the aft end, up to {length}"
        for panel in self.panels:
            if panel.plies and panel.material in self.materials and not self.is_made_of(panel, MaterialKind.GRP):
                yield f"{panel.place}: only a laminate has plies; give thickness_mm instead"
