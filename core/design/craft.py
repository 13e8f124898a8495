"""The boat as a whole."""

from enum import StrEnum
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Kilograms, Metres, Table


class CraftType(StrEnum):
    SAILING_DINGHY = "sailing-dinghy"
    CRUISING_CENTREBOARDER = "cruising-centreboarder"
    KEEL_BOAT = "keel-boat"
    SAILING_YACHT = "sailing-yacht"
    MOTORSAILER = "motorsailer"
    MOTOR_BOAT = "motor-boat"
    MOTOR_YACHT = "motor-yacht"
    WORKBOAT = "workboat"
    FISHING_BOAT = "fishing-boat"


_COMMERCIAL = {CraftType.WORKBOAT, CraftType.FISHING_BOAT}
_MOTOR = {CraftType.MOTOR_BOAT, CraftType.MOTOR_YACHT, *_COMMERCIAL}


class Craft(Table):
    name: ClassVar[str] = "craft"

    type: CraftType = Field(description="The last four are motor craft")
    hull_length_m: Metres | None = Field(default=None, description="Length of the hull")
    overall_length_m: Metres | None = Field(default=None, description="The hull length if left out")
    waterline_length_m: Metres | None = Field(default=None, description="Length of the waterline")
    beam_m: Metres | None = Field(default=None, description="Greatest beam")
    depth_m: Metres | None = Field(default=None, description="Depth of the hull")
    draught_m: Metres | None = Field(default=None, description="Draught")
    displacement_kg: Kilograms | None = Field(default=None, description="Ready to operate")
    speed_kn: Annotated[float, Field(ge=0, le=200)] | None = Field(
        default=None, description="Top speed in smooth water"
    )
    waterline_beam_m: Metres | None = Field(default=None, description="Beam at the waterline")
    lightweight_kg: Kilograms | None = Field(default=None, description="Without load, crew or stores")
    deadrise_deg: Annotated[float, Field(ge=0, le=80)] | None = Field(
        default=None, description="Deadrise of the bottom"
    )
    engine_power_kw: Annotated[float, Field(ge=0, le=20_000)] | None = Field(
        default=None, description="All engines together"
    )
    outboard: bool = Field(default=False, description="Driven by outboards")
    sail_area_m2: Annotated[float, Field(ge=0, le=2000)] | None = Field(default=None, description="Area of the sails")
    persons: Annotated[int, Field(ge=1, le=1000)] | None = Field(default=None, description="The most on board")
    racing: bool = Field(default=False, description="A racing yacht, not a cruiser")
    in_ice: bool = Field(default=False, description="Built to work in ice")
    deck: Literal["decked", "partly-decked", "open"] = Field(default="decked", description="How far it is decked")
    hulls: Annotated[int, Field(ge=1, le=3)] = Field(default=1, description="Number of hulls")
    unusual_form: bool = Field(default=False, description="Its form or proportions call for direct calculation")
    extra_deck_load_kn_m2: Annotated[float, Field(ge=0, le=500)] | None = Field(
        default=None, description="Gear and cargo on deck. A workboat or fishing boat states it, even as 0"
    )

    @property
    def is_motor(self) -> bool:
        return self.type in _MOTOR

    @property
    def is_commercial(self) -> bool:
        return self.type in _COMMERCIAL

    @model_validator(mode="after")
    def _waterline_within_hull(self) -> Self:
        if self.waterline_length_m and self.hull_length_m and self.waterline_length_m > self.hull_length_m:
            raise ValueError("waterline_length_m is more than hull_length_m; check both")
        return self


class Ballast(Table):
    """A ballast keel. `lever_m` runs from its centre of gravity to mid-height of the floors that carry it."""

    mass_kg: Kilograms | None = Field(default=None, description="The ballast keel")
    lever_m: Annotated[float, Field(gt=0, le=10)] | None = Field(
        default=None, description="From its centre of gravity to mid-height of the floors"
    )
    floors: Annotated[int, Field(ge=1, le=100)] | None = Field(default=None, description="How many floors carry it")
