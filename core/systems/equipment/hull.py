"""Shaft brackets, the fastening of the ballast, and how bulkheads divide the hull."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Part, Strength, Table
from hullbook.core.systems.equipment.base import Area, Metal, Reach, SectionModulus, Several, Size, only_with
from hullbook.core.text import Name


class ShaftBracket(Metal, Part):
    arms: Annotated[int, Field(ge=1, le=2)] = Field(description="One arm or two")
    shaft: Name | None = Field(None, description="The one of `[[shafts]]` that it carries, if there are several")
    power_kw: Annotated[float, Field(ge=0.5, le=10_000)] | None = Field(
        None, description="On the shaft, if the design has no `[[shafts]]`"
    )
    rpm: Annotated[float, Field(ge=50, le=10_000)] | None = Field(None, description="Of the propeller, likewise")
    arm_length_mm: Reach | None = Field(None, description="From the hull to the shaft's axis; the longer of two")
    root_modulus_cm3: SectionModulus | None = Field(None, description="Of a single arm at the hull")
    boss_modulus_cm3: SectionModulus | None = Field(None, description="Of a single arm at the boss")
    arm_thickness_mm: Size | None = Field(None, description="Of each of two arms")
    arm_area_mm2: Area | None = Field(None, description="Section of each of two arms")
    boss_length_mm: Size | None = Field(None, description="Along the shaft")
    boss_wall_mm: Size | None = Field(None, description="Round the bearing")
    fixing: Literal["bolted", "welded", "cast-in"] | None = Field(None, description="To the hull")
    bolts: Several | None = Field(None, description="How many")
    bolt_mm: Size | None = Field(None, description="Their size: 12 for M12")
    bolt_yield_mpa: Strength | None = Field(None, description="Their yield strength")
    row_spacing_mm: Size | None = Field(None, description="Between their two rows")
    edge_distance_mm: Size | None = Field(None, description="From a bolt to the edge of the flange")
    flange_mm: Size | None = Field(None, description="Thickness of the flange")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        only_with(self, not self.shaft, "where no shaft is named", "power_kw", "rpm")
        only_with(self, self.arms == 1, "with arms = 1", "root_modulus_cm3", "boss_modulus_cm3")
        only_with(self, self.arms == 2, "with arms = 2", "arm_thickness_mm", "arm_area_mm2")
        bolting = ("bolts", "bolt_mm", "bolt_yield_mpa", "row_spacing_mm", "edge_distance_mm", "flange_mm")
        only_with(self, self.fixing in ("bolted", None), 'with fixing = "bolted"', *bolting)
        return self


class KeelFastening(Table):
    """How the ballast is held. Its mass is in `[ballast]`."""

    name: ClassVar[str] = "keel-fastening"

    kind: Literal["bolt-pairs", "bolt-row", "welded", "internal"] = Field(
        description="Bolts in pairs or in one row, a welded fin, or ballast inside the shell"
    )
    lever_mm: Annotated[float, Field(ge=20, le=10_000)] | None = Field(
        None, description="From the keel's top face down to its centre of gravity"
    )
    pairs_mm: Annotated[tuple[tuple[Reach, Reach], ...], Field(min_length=1, max_length=50)] | None = Field(
        None, description="For each pair of bolts, the widths b_bi and b_ki of GL Fig. 1.14"
    )
    bolt_root_mm: Size | None = Field(None, description="Diameter of the thinnest bolt at the root of its thread")
    bolt_yield_mpa: Strength | None = Field(None, description="Yield strength of the bolts")
    washer_mm: Size | None = Field(None, description="Diameter of the washers")
    washer_thickness_mm: Size | None = Field(None, description="Their thickness")

    @model_validator(mode="after")
    def _bolts_fit_the_kind(self) -> Self:
        bolting = ("bolt_root_mm", "bolt_yield_mpa", "washer_mm", "washer_thickness_mm")
        only_with(self, self.kind.startswith("bolt"), "to a bolted keel", *bolting)
        only_with(self, self.kind == "bolt-pairs", 'with kind = "bolt-pairs"', "pairs_mm", "lever_mm")
        return self


class Bulkheads(Table):
    """How the hull is divided. The bulkheads themselves are `[[panels]]`."""

    name: ClassVar[str] = "bulkheads"

    collision_to_deck: bool | None = Field(None, description="The collision bulkhead reaches the weather deck")
    collision_opening: Literal["none", "manhole", "door"] | None = Field(None, description="The largest in it")
    engine_room_enclosed: bool | None = Field(None, description="By watertight, fire-retardant bulkheads")
    stern_tube_enclosed: bool | None = Field(None, description="In a watertight compartment. Leave out if none")
    door_clips: Several | None = Field(None, description="The fewest on a clipped watertight door. Leave out if none")
