"""One revision of one series."""

from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from pydantic import ConfigDict, Field, ValidationError, ValidationInfo, model_validator

from hullbook.core.design.craft import Ballast, Craft
from hullbook.core.design.materials import METALS, Material, MaterialKind
from hullbook.core.design.members import Joint, Panel, Stiffener, StiffenerKind, Zone
from hullbook.core.design.table import Part, Table
from hullbook.core.errors import Refusal
from hullbook.core.systems.welds import WeldSchedule
from hullbook.core.text import Name

STORED = "stored"
"""The context in which a design from the log is validated."""

if TYPE_CHECKING:
    from hullbook.core.design.whole import Systems
else:

    class Systems(Table):
        """Holds the systems' tables unread. Their models take longer to load than a usual record takes to make."""

        def __getattr__(self, name):
            is_whole = self.__pydantic_extra__ is None
            return super().__getattr__(name) if is_whole or name.startswith("_") else getattr(whole(self), name)


class Design(Systems, WeldSchedule):
    model_config = ConfigDict(extra="allow")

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
    def _whole(self) -> "Design":
        from hullbook.core.design.whole import WholeDesign

        return WholeDesign.model_validate_json(self.model_dump_json(exclude_unset=True))

    @cached_property
    def members(self) -> dict[str, Panel | Stiffener]:
        return {part.name: part for part in self.parts() if isinstance(part, Panel | Stiffener)}

    def parts(self) -> tuple[Part, ...]:
        return (*self.panels, *self.stiffeners, *self.joints)

    def systems(self) -> tuple[Table, ...]:
        """The tables given for everything but the structure."""
        return whole(self).systems()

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

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Design) and Table.__eq__(whole(self), whole(other))

    def __hash__(self) -> int:
        return hash((self.series, self.revision))

    @model_validator(mode="after")
    def _checked_unless_stored(self, info: ValidationInfo) -> Self:
        if type(self) is Design and info.context != STORED:
            _ = self._whole
        return self


def whole(design: Design) -> Design:
    """With its systems read and checked."""
    try:
        return design._whole if type(design) is Design else design
    except ValidationError:
        name = f"{design.series} revision {design.revision}"
        raise Refusal(f"The log's {name} is not a valid design. Run `hullbook verify`.") from None
