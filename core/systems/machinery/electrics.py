"""The electrical system: batteries, circuits and equipment."""

import re
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, Field

from hullbook.core.design.table import Part, Table
from hullbook.core.systems.machinery.sizes import (
    AirFlow,
    Amperes,
    Angle,
    Conductor,
    Count,
    Length,
    Minutes,
    Opening,
    Rated,
    Volts,
)
from hullbook.core.text import Name

Location = Literal[
    "accommodation",
    "wheelhouse",
    "control-station",
    "engine-space",
    "steering-gear-space",
    "cargo-hold",
    "pantry",
    "wet-space",
    "cold-room",
    "below-sole",
    "open-deck",
    "flooded",
    "vent-shaft",
    "locker",
    "battery-space",
    "petrol-space",
    "gas-locker",
]
Service = Literal[
    "general",
    "lighting",
    "navigation-light",
    "safety",
    "bilge-pump",
    "fire-pump",
    "signal",
    "main",
    "starter",
    "charging",
    "short-duty",
]


def _ip_code(text: str) -> str:
    if not re.fullmatch("IP ?[0-6X][0-9X]", text):
        raise ValueError('is no IP code; write it like "IP55" or "IPX4"')
    return text


_Ip = Annotated[str, AfterValidator(_ip_code)]
_Insulation = Annotated[float, Field(ge=40, le=300)]


class Electrics(Rated, Table):
    name: ClassVar[str] = "electrics"

    voltage_v: Annotated[float, Field(ge=0, le=1000)] | None = Field(
        None, description="Rated voltage on board; 0 if the boat has no wiring"
    )
    return_path: Literal["insulated", "engine", "hull"] | None = Field(
        None, description="Engine if only its starter and own fittings return through the block"
    )
    essential_load_a: Amperes | None = Field(None, description="Navigation lights and other important consumers")
    insulation_c: _Insulation | None = Field(None, description="Temperature rating of cables that state none")
    cable_rating_v: Annotated[float, Field(ge=6, le=10_000)] | None = Field(
        None, description="Lowest voltage class of any cable"
    )
    breaking_capacity_a: Annotated[float, Field(gt=0, le=200_000)] | None = Field(
        None, description="Lowest of any fuse or circuit breaker"
    )
    clearing_s: Annotated[float, Field(gt=0, le=3600)] | None = Field(
        None, description="Longest that any of them takes to clear a short circuit"
    )
    shore_voltage_v: Annotated[float, Field(ge=0, le=1000)] | None = Field(
        None, description="Of the shore connection; 0 without one"
    )
    shore_ip: _Ip | None = Field(None, description="Enclosure of the shore inlet, as installed")
    shore_location: Location | None = Field(None, description="Where that inlet is")
    shore_isolated: bool | None = Field(None, description="Galvanically separated from the boat's own system")
    shore_consumers: bool | None = Field(None, description="Consumers run on the shore voltage itself")
    shore_rcd_ma: Annotated[float, Field(ge=1, le=5000)] | None = Field(
        None, description="Rating of their earth-leakage breaker"
    )


class Battery(Part):
    """A battery, or a bank that is switched as one."""

    duty: Literal["start", "service", "both", "emergency"] | None = Field(None, description="What it normally feeds")
    can_start: bool = Field(False, description="A service battery that can be switched to start the engine")
    chemistry: Literal["lead-acid", "nickel-cadmium", "other"] | None = Field(None, description="Of its cells")
    sealed: bool = Field(False, description="Its cells recombine their gas")
    voltage_v: Volts | None = Field(None, description="That of [electrics] if left out")
    capacity_ah: Annotated[float, Field(ge=1, le=50_000)] | None = Field(None, description="Rated capacity")
    charger_a: Amperes | None = Field(None, description="Greatest current of all that charges it")
    gassing_a: Amperes | None = Field(
        None, description="Current by the charger's characteristic once gassing starts; charger_a if left out"
    )
    full_capacity_deg: Angle | None = Field(None, description="Tilt up to which it keeps its capacity")
    spill_deg: Angle | None = Field(None, description="Tilt up to which it does not leak")
    space: Name | None = Field(None, description="Its battery space; may be left out if there is only one")


class BatterySpace(Part):
    housing: Literal["open", "enclosed", "on-deck"] | None = Field(
        None, description="Open to the interior, closed and vented to the open air, or above deck"
    )
    ip: _Ip | None = Field(None, description="Protection that it gives the batteries")
    duct_cm2: Opening | None = Field(None, description="Extraction duct or opening, for natural ventilation")
    duct_slope_deg: Angle | None = Field(None, description="Its greatest angle from the vertical")
    fan_m3_h: AirFlow | None = Field(None, description="Extraction fan, for forced ventilation")
    fan_automatic: bool | None = Field(None, description="The fan starts when charging does")
    fan_run_on_min: Minutes | None = Field(None, description="How long it then runs after charging")


class Circuit(Part):
    """A cable with its fuse. One entry may stand for others that are no longer and no more loaded."""

    serves: Service = Field("general", description="A main feeds a panel; short duty is a windlass or the like")
    fed_from: Name | None = Field(None, description="The main that feeds its panel; may be left out with only one")
    direct: bool = Field(False, description="Connected at the battery, not at a panel")
    voltage_v: Volts | None = Field(None, description="That of [electrics] if left out")
    current_a: Amperes | None = Field(None, description="At full load")
    area_mm2: Conductor | None = Field(None, description="Of each copper conductor")
    maker_area_mm2: Conductor | None = Field(
        None, description="What the engine's maker asks of a starter or charging cable"
    )
    length_m: Length | None = Field(None, description="One way; the return is taken to be as long")
    strands: Annotated[int, Field(ge=1, le=50_000)] | None = Field(None, description="In each conductor")
    insulation_c: _Insulation | None = Field(None, description="That of [electrics] if left out")
    in_engine_space: bool | None = Field(None, description="Any of it runs there")
    flexing: bool = Field(False, description="Is often bent in use")
    fuse_a: Annotated[float, Field(ge=0, le=5000)] | None = Field(None, description="Overload protection; 0 if none")
    short_circuit_fuse_a: Amperes | None = Field(None, description="A separate fuse in series with that")
    consumers: Annotated[Count, Field(ge=1)] = Field(1, description="How many share the fuse")
    largest_consumer_a: Amperes | None = Field(None, description="Of several; the whole current if left out")


class ElectricalGear(Part):
    """The least protected equipment of one kind in one place."""

    kind: Literal["motor", "panel", "light", "heater", "galley", "other"] | None = Field(
        None, description="Galley is a cooker or refrigerator; other is switches, sockets and boxes"
    )
    location: Location | None = Field(None, description="Flooded is a place on deck that may be under water")
    ip: _Ip | None = Field(None, description="Its enclosure, as installed")
    explosion_group: Literal["none", "IIA", "IIB", "IIC"] | None = Field(None, description="Its ignition protection")
    temperature_class: Annotated[int, Field(ge=1, le=6)] | None = Field(None, description="Of that: 3 for T3")
