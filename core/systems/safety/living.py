"""Where people live and work, and their protection from fire."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Metres, Part, Table
from hullbook.core.systems.safety.sizes import Bore, Clear, Clearance, Count, Duct, Headroom, Height, Sides

_Pressure = Annotated[float, Field(gt=0, le=10)]
_Layer = Annotated[float, Field(ge=0, le=500)]


class Room(Part):
    kind: Literal["cabin", "wheelhouse", "passenger", "work"] = Field(
        description="Work is any other space that people enter, such as an engine room"
    )
    open_air: bool = Field(False, description="A passenger space without a roof")
    headroom_m: Headroom | None = Field(None, description="Clear height; of a cabin, in its after half")
    seats: Count | None = Field(None, description="Fixed seats")
    berths: Count = Field(0, description="Berths")
    berth_mm: Sides | None = Field(None, description="Length and mean width of the smallest")
    exits: Count | None = Field(None, description="Ways out")
    small: bool = Field(False, description="So small that a second exit cannot be made, and no fire can bar the first")
    exit_mm: Sides | None = Field(None, description="Clear sides of the smallest exit")
    exit_diameter_mm: Clear | None = Field(None, description="Of the smallest round one")
    vent_area_cm2: Duct | None = Field(None, description="The lesser of the supply and exhaust ducts")
    fan: bool = Field(False, description="Ventilated by power")
    door_width_mm: Clear | None = Field(None, description="The narrowest door or stair for passengers")
    aisle_width_mm: Clear | None = Field(None, description="Their narrowest escape route, or row for over four")

    @model_validator(mode="after")
    def _has_its_roof(self) -> Self:
        if self.open_air and self.kind != "passenger":
            raise ValueError('only a room of kind "passenger" can be open_air; take the key out')
        return self


class ShoreFlange(Table):
    outside_mm: Bore = Field(description="Outside diameter")
    bore_mm: Bore = Field(description="Inner diameter")
    bolt_circle_mm: Bore = Field(description="Diameter of the bolt circle")
    thickness_mm: Bore = Field(description="Of the flange")
    slots: Count = Field(description="Evenly spaced, each with a bolt")
    slot_mm: Bore = Field(description="Width of each")
    bolt_mm: Bore = Field(description="Diameter of the bolts")


class Accommodation(Table):
    name: ClassVar[str] = "accommodation"

    seats: Count | None = Field(None, description="In the whole boat")
    seat_width_mm: Clear | None = Field(None, description="For each person")
    seat_depth_mm: Clear | None = Field(None, description="From the backrest, with the room for legs")
    seat_headroom_mm: Clear | None = Field(None, description="Clear height over a passenger's seat")
    toilets: Count | None = Field(None, description="Fixed toilets")
    toilet_bucket: bool = Field(False, description="A fixed container stands in for one")
    galley: Literal["none", "cooker", "with-tub", "with-sink"] | None = Field(
        None, description="A fixed cooker alone, or a whole galley with a tub or a fixed sink"
    )
    sewage: Literal["overboard", "vacuum", "pumped"] | None = Field(
        None, description="No holding tank; or one emptied from ashore; or one with its own pump"
    )
    sewage_line_mpa: _Pressure | None = Field(None, description="What the line from that pump is built for")
    sewage_pump_mpa: _Pressure | None = Field(None, description="The most that the pump can give")
    shore_flange: ShoreFlange | None = Field(None, description="Where that line ends")


class FireProtection(Table):
    name: ClassVar[str] = "fire-protection"

    insulation: Literal["none", "combustible", "hard-to-ignite", "incombustible"] | None = Field(
        None, description="In the engine space"
    )
    oxygen_index: Annotated[float, Field(ge=10, le=100)] | None = Field(
        None, description="The lowest of any insulation on board, or of its facing; 100 without any"
    )
    b15_partitions: bool | None = Field(None, description="Gastight B-15 divisions part engines from helm and cabins")
    vents_close_outside: bool | None = Field(None, description="The engine space's vents can all be shut from outside")
    tanks_in_engine_space: bool | None = Field(None, description="An oil or bilge water tank rises above its floor")
    wool_mm: _Layer | None = Field(
        None, description="Hard mineral wool on such tanks and on laminate there, or what a fire paint equals"
    )
    resistance_min: _Layer | None = Field(None, description="How long the engine space holds a fire, by ISO 834")
    fuel_flash_point_c: Annotated[float, Field(ge=-60, le=300)] | None = Field(
        None, description="The lowest of any fuel installation"
    )
    half_discharge_s: Annotated[float, Field(gt=0, le=600)] | None = Field(
        None, description="Time for a fixed system to release half of its carbon dioxide"
    )
    bottle_space_c: Annotated[float, Field(ge=0, le=200)] | None = Field(
        None, description="The highest temperature expected where its bottles stand"
    )


class GasSystem(Table):
    name: ClassVar[str] = "gas-system"

    hose_m: Annotated[float, Field(ge=0, le=30)] | None = Field(None, description="The longest flexible hose")
    run_m: Metres | None = Field(None, description="From the bottle to the farthest appliance")
    locker: Literal["on-deck", "below"] | None = Field(None, description="One in the cockpit counts as below")
    drain_mm: Clearance | None = Field(None, description="Bore of the drain from a locker below")
    drain_above_waterline_mm: Height | None = Field(None, description="Its outlet, loaded")
    drain_distance_mm: Clearance | None = Field(None, description="From there to the nearest opening into the boat")
