"""On deck: where water gathers, and what keeps people aboard."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Metres, Part, Strength, Table
from hullbook.core.systems.safety.sizes import Angle, Area, Clear, Clearance, Count, Duct, Flow, Gaps, Height

_Wire = Annotated[float, Field(ge=1, le=30)]
_THICKEST_BAR = {"wire": 30, "tube": 100}  # catches a gap left out, and is no rule value


class Drained(Part):
    drain_pipes: Literal["none", "pipe", "sleeved", "hose"] | None = Field(
        None, description="None where water leaves by ports alone. Sleeved is pipe with short lengths of hose"
    )
    sleeve_above_waterline_mm: Height | None = Field(None, description="The lowest sleeve, loaded")
    sleeve_immersion_deg: Angle | None = Field(None, description="Heel at which it reaches the waterline")
    sleeve_clips: Count | None = Field(None, description="At each of its ends")


class Cockpit(Drained):
    drains_each_side: Count | None = Field(None, description="Pipes or ports")
    drain_area_cm2: Duct | None = Field(None, description="Of both sides together, or of the strainers if that is less")
    full_width: bool | None = Field(None, description="Runs from one side of the boat to the other")


class Well(Drained):
    """A deck within a bulwark, or an open boat's floor if it is tight and lies above the light waterline."""

    area_m2: Area | None = Field(None, description="Of the deck or floor")
    height_mm: Clear | None = Field(None, description="Of the bulwark")
    obstructions_m3: Area = Field(0, description="Hatches and deckhouses in it, up to that height")
    port_area_m2: Area | None = Field(None, description="Clear area of the freeing ports on one side")
    port_gaps_mm: Gaps | None = Field(None, description="Clear heights in the tallest port, from the deck upward")
    on_superstructure: bool = Field(False, description="The bulwark stands on a superstructure")
    covered: bool = Field(False, description="It is the deck of one of `service_spaces`")

    @model_validator(mode="after")
    def _holds_water(self) -> Self:
        if self.area_m2 is not None and self.height_mm and self.obstructions_m3 > self.area_m2 * self.height_mm / 1000:
            raise ValueError("obstructions_m3 is more than the well holds; count them only up to height_mm")
        return self


class Rail(Part):
    kind: Literal["wire", "tube", "bulwark", "handholds"] = Field(description="A bulwark with a rail on top is tube")
    height_mm: Clear | None = Field(None, description="Above the deck")
    gaps_mm: Gaps | None = Field(
        None, description="Clear heights between deck and rails, upward; the first at the deck"
    )
    pulpits: tuple[Literal["bow", "stern"], ...] = Field((), description="Ends closed by a pulpit or a rigid rail")
    top_wire_mm: _Wire | None = Field(None, description="Diameter of the top wire")
    lower_wire_mm: _Wire | None = Field(None, description="Diameter of any below it")
    stanchion_spacing_m: Annotated[float, Field(gt=0, le=10)] | None = Field(None, description="The greatest")
    stanchion_modulus_cm3: Annotated[float, Field(gt=0, le=1000)] | None = Field(
        None, description="At the foot of the weakest stanchion or pulpit leg"
    )
    stanchion_yield_mpa: Strength | None = Field(None, description="Of its metal, as welded")
    toerail_mm: Clearance | None = Field(None, description="Height of the toerail, or of a bulwark under the rail")
    guards_passengers: bool = Field(True, description="On a passenger boat, passengers can reach it")
    detachable: bool | None = Field(None, description="Can be taken down")

    @model_validator(mode="after")
    def _gaps_fit(self) -> Self:
        if self.height_mm and sum(self.gaps_mm or ()) > self.height_mm:
            raise ValueError("gaps_mm add up to more than height_mm; give the clear height of each gap")
        if self.height_mm and self.gaps_mm:
            solid = self.height_mm - sum(self.gaps_mm) - (self.toerail_mm or 0)
            if self.kind in _THICKEST_BAR and solid > _THICKEST_BAR[self.kind] * len(self.gaps_mm):
                raise ValueError(f"gaps_mm and toerail_mm leave {solid:g} mm of height_mm untold; give every gap")
        return self


class DeckOutfit(Table):
    name: ClassVar[str] = "deck-outfit"

    ladder_depth_mm: Height | None = Field(
        None, description="Lowest step of the fixed ladder below the light waterline"
    )
    signals: tuple[Literal["whistle", "bell"], ...] | None = Field(None, description="Fixed sound signals")
    all_round_light: bool | None = Field(None, description="One lantern serves as masthead and stern light")
    fishing_lights_mm: Clearance | None = Field(None, description="Between the two fishing lights; 0 without them")


class ServiceSpace(Part):
    """A fishing boat's covered working deck, between two bulkheads."""

    drainage: Literal["pumps", "pumps-and-flaps", "bilge", "ports"] = Field(
        description="With ports, describe the space in `wells` too"
    )
    length_m: Metres | None = Field(None, description="Of the space")
    breadth_m: Metres | None = Field(None, description="Its greatest")
    side_opening_m2: Area | None = Field(None, description="Openings in its sides; 0 without any")
    buoyant: bool | None = Field(None, description="Counts in the stability calculation")
    sumps: Count | None = Field(None, description="Drainage wells, one to a side")
    sump_litres: Duct | None = Field(None, description="Volume of each")
    sump_depth_mm: Clearance | None = Field(None, description="Depth of each")
    pump_m3_h: Flow | None = Field(None, description="Its pumps together")
    washing_m3_h: Flow | None = Field(None, description="The most washing water that can run into it")
    garbage_duct: bool | None = Field(None, description="It has one, and the next three keys hold for that too")
    outlet_mm: Height | None = Field(None, description="The lowest outlet overboard, above the deck")
    control_mm: Height | None = Field(
        None, description="The lowest place where a valve or flap is shut, above the deck"
    )
    pipe_wall_mm: _Wire | None = Field(None, description="Of the discharge pipes")
    flap_area_m2: Area | None = Field(None, description="Of the largest drainage flap")
    flap_above_waterline_mm: Height | None = Field(None, description="Lower edge of the lowest flap, loaded")
