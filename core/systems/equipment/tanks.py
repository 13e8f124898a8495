"""Tanks for water, waste and fuel."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Part
from hullbook.core.systems.equipment.base import (
    Count,
    Detail,
    Metal,
    Reach,
    SectionModulus,
    Size,
    Whole,
    in_order,
    only_with,
)

TANK_METALS = ("steel", "galvanised-steel", "stainless-steel", "aluminium", "copper")

_Length = Annotated[float, Field(ge=0.05, le=15)]


class TankStiffener(Detail):
    spacing_mm: Reach | None = Field(None, description="Width of wall that it carries")
    span_m: _Length | None = Field(None, description="Unsupported length")
    head_m: _Length | None = Field(None, description="From mid-span up to the filler. The tank's if left out")
    modulus_cm3: SectionModulus | None = Field(None, description="With its plating")
    bracketed: bool = Field(False, description="At both ends")


class Cover(Detail):
    thickness_mm: Size | None = Field(None, description="Of the cover")
    bolt_mm: Size | None = Field(None, description="Size of its bolts: 8 for M8")
    bolt_spacing_mm: Size | None = Field(None, description="Between them")


class Tank(Metal, Whole, Part):
    """The walls of an integral tank are `[[panels]]` with a `tank_head_m`."""

    contents: Literal["water", "waste", "diesel", "petrol"] = Field(description="What it holds")
    made_of: Literal["steel", "galvanised-steel", "stainless-steel", "aluminium", "copper", "grp", "plastic"] = Field(
        description="`plastic` is any without reinforcement"
    )
    integral: bool = Field(False, description="Part of the hull's structure")
    portable: bool = Field(False, description="Carried aboard, not installed")
    volume_litres: Annotated[float, Field(ge=1, le=100_000)] | None = Field(None, description="Capacity")
    length_m: _Length | None = Field(None, description="Fore and aft")
    width_m: _Length | None = Field(None, description="Athwartships")
    height_m: _Length | None = Field(None, description="From its floor to its top")
    head_m: _Length | None = Field(None, description="From its floor to the top of the filler")
    vent_head_m: _Length | None = Field(None, description="From its floor to the highest point of vent or overflow")
    filler_above_deck_m: Annotated[float, Field(ge=0, le=3)] = Field(0, description="How far the filler stands proud")
    wall_mm: Size | None = Field(None, description="The thinnest wall")
    panel_mm: tuple[Reach, Reach] | None = Field(None, description="Sides of the largest panel between stiffeners")
    stiffener: TankStiffener | None = Field(None, description="The most loaded one. Without any, a wall spans the tank")
    curved: bool = Field(False, description="Its walls are curved, and proved by a test at raised pressure")
    wash_plates: Count = Field(0, description="Running fore and aft, evenly spaced")
    cross_wash_plates: Count = Field(0, description="Running athwartships, evenly spaced")
    wash_plate_mm: Size | None = Field(None, description="Thickness of metal ones")
    wash_plate_glass_g_m2: Annotated[float, Field(ge=100, le=50_000)] | None = Field(None, description="In GRP ones")
    hatch_diameter_mm: Size | None = Field(None, description="Of its handhole or manhole")
    hatch_mm: tuple[Reach, Reach] | None = Field(None, description="Sides of one that is not round")
    cover: Cover | None = Field(None, description="A bolted handhole or manhole cover")

    @property
    def holds_fuel(self) -> bool:
        return self.contents in ("diesel", "petrol")

    @property
    def is_metal(self) -> bool:
        return self.made_of in TANK_METALS

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        in_order(self, "height_m", "head_m")
        in_order(self, "height_m", "vent_head_m")
        in_order(self, "filler_above_deck_m", "head_m", strictly=True)
        only_with(self, not self.integral, "to a tank that is not integral", "portable", "curved", "stiffener")
        only_with(self, self.stiffener, "to a tank with a stiffener", "panel_mm")
        return self
