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

    type: CraftType
    hull_length_m: Metres | None = None
    overall_length_m: Metres | None = None
    waterline_length_m: Metres | None = None
    beam_m: Metres | None = None
    depth_m: Metres | None = None
    draught_m: Metres | None = None
    displacement_kg: Kilograms | None = None
    speed_kn: Annotated[float, Field(ge=0, le=200)] | None = None
    waterline_beam_m: Metres | None = None
    lightweight_kg: Kilograms | None = None
    deadrise_deg: Annotated[float, Field(ge=0, le=80)] | None = None
    engine_power_kw: Annotated[float, Field(ge=0, le=20_000)] | None = None
    outboard: bool = False
    sail_area_m2: Annotated[float, Field(ge=0, le=2000)] | None = None
    persons: Annotated[int, Field(ge=1, le=1000)] | None = None
    racing: bool = False
    in_ice: bool = False
    deck: Literal["decked", "partly-decked", "open"] = "decked"
    hulls: Annotated[int, Field(ge=1, le=3)] = 1
    unusual_form: bool = False
    extra_deck_load_kn_m2: Annotated[float, Field(ge=0, le=500)] | None = None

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

    mass_kg: Kilograms | None = None
    lever_m: Annotated[float, Field(gt=0, le=10)] | None = None
    floors: Annotated[int, Field(ge=1, le=100)] | None = None
