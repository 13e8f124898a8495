"""Fuel, bilge, water and fire systems, burners, steering gear and the windlass."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from hullbook.core.design.table import Part, Rise, Strength, Table
from hullbook.core.systems.machinery.sizes import (
    Bore,
    Celsius,
    Conductor,
    Count,
    Height,
    Length,
    Mass,
    Pressure,
    Stress,
)
from hullbook.core.text import Name


class FuelSystem(Table):
    """The fittings of the fuel tanks. Where tanks differ, give the least favourable."""

    name: ClassVar[str] = "fuel-system"

    filling: Literal["open", "fixed", "portable"] | None = Field(
        None, description="Through an open neck, through a tight coupling, or portable tanks only"
    )
    filler_bore_mm: Bore | None = Field(None, description="Of the filling line")
    filler_end_percent: Annotated[float, Field(ge=0, le=100)] | None = Field(
        None, description="Where that line ends, of the tank's height from its bottom"
    )
    vent_bore_mm: Bore | None = Field(None, description="Of the vent line")
    vent_closure: bool = Field(False, description="The vent closes itself against the sea")
    flame_arrester: bool | None = Field(None, description="The vent has one")
    transfer_bore_mm: Bore | None = Field(None, description="Discharge of a power transfer pump, if there is one")
    bonding_mm2: Conductor | None = Field(None, description="Earthing wire of tanks and filler necks")


class BilgePump(Part):
    """A fixed pump."""

    drive: Literal["manual", "electric", "engine"] | None = Field(None, description="What works it")
    flow_l_min: Annotated[float, Field(ge=1, le=10_000)] | None = Field(None, description="Of a power pump")
    stroke_litres: Annotated[float, Field(ge=0.05, le=20)] | None = Field(
        None, description="Of a manual pump, for a whole cycle of the handle"
    )
    kind: Literal["diaphragm", "piston"] | None = Field(None, description="Of a manual pump")
    pipe_bore_mm: Bore | None = Field(None, description="Of its main pipe")
    branch_bore_mm: Bore | None = Field(None, description="Of the narrowest branch; that of the main if left out")
    outside_engine_space: bool = Field(False, description="Stands outside the engine space, and can drain it")
    engine: Name | None = Field(None, description="The engine that drives it, or that makes its current")
    battery: Name | None = Field(None, description="The battery that feeds it")


class Plumbing(Table):
    name: ClassVar[str] = "plumbing"

    water_filling: Literal["open", "fixed", "none"] | None = Field(
        None, description="How fresh water tanks are filled: without pressure, through a tight coupling, or no tank"
    )
    water_filler_bore_mm: Bore | None = Field(None, description="Of the filling line")
    water_vent_bore_mm: Bore | None = Field(None, description="Of the vent line")
    toilet: bool | None = Field(None, description="There is a toilet or a sewage tank")
    standpipe_mm: Height | None = Field(
        None, description="Top above the waterline of any standpipe for a plain drain hose in the engine space"
    )


class Burner(Part):
    """A cooker, heater or refrigerator with a flame."""

    kind: Literal["cooker", "heater", "refrigerator"] | None = Field(None, description="An oven is a cooker")
    fuel: Literal["gas", "liquid", "solid"] | None = Field(None, description="What it burns")
    flash_point_c: Celsius | None = Field(None, description="Of a liquid fuel")
    sealed: bool | None = Field(None, description="Flame, air supply and flue are closed off from the interior")
    tray_height_mm: Rise | None = Field(None, description="Sides of the tray that catches spilt fuel; 0 without one")


class Extinguisher(Table):
    agent: Literal["powder", "foam", "water", "co2", "halon"] = Field(description="Powder is for classes A, B and C")
    charge_kg: Mass = Field(description="Of each")
    count: Annotated[int, Field(ge=1, le=100)] = Field(1, description="How many")


class FireFighting(Table):
    """Portable gear and the fire main. A fixed system belongs to its engine space."""

    name: ClassVar[str] = "fire-fighting"

    accommodation: bool | None = Field(None, description="The boat has living quarters; true with a cabin in [[rooms]]")
    extinguishers: tuple[Extinguisher, ...] | None = Field(None, description="The portable ones")
    buckets: Count | None = Field(None, description="Draw buckets")
    pumps: tuple[Literal["manual", "power"], ...] | None = Field(None, description="Fixed fire pumps")
    hydrants: Count | None = Field(None, description="On deck")
    hose_bore_mm: Bore | None = Field(None, description="Of the fire hose")
    hose_length_m: Length | None = Field(None, description="Of the fire hose")
    nozzle_mm: Bore | None = Field(None, description="Diameter of its nozzle")


class Link(Table):
    """One element of the steering transmission, from the designer's calculation."""

    name: Name = Field(description="Such as cable, rod or ram")
    stress_mpa: Stress = Field(description="At the greatest rudder torque")
    yield_mpa: Strength = Field(description="Of its material")


class Steering(Table):
    name: ClassVar[str] = "steering"

    kind: Literal["tiller", "mechanical", "hydraulic", "power-hydraulic", "power-electric"] | None = Field(
        None, description="Mechanical and hydraulic gear is worked by hand"
    )
    emergency: bool | None = Field(None, description="There is a second means of steering, such as a spare tiller")
    indicator: bool | None = Field(None, description="The rudder's angle is shown at the helm")
    relief_bar: Pressure | None = Field(None, description="Setting of the safety valve of hydraulic gear")
    links: Annotated[tuple[Link, ...], Field(min_length=1)] | None = Field(
        None, description="The most loaded elements between the helm and the tiller arm"
    )


class Windlass(Table):
    name: ClassVar[str] = "windlass"

    drive: Literal["manual", "power"] | None = Field(None, description="Its main drive")
    sprocket_teeth: Count | None = Field(None, description="Of the chain sprocket")
    pull_kg: Mass | None = Field(None, description="Working load")
    speed_m_min: Annotated[float, Field(gt=0, le=100)] | None = Field(None, description="Mean speed at that load")
    crank_force_kg: Mass | None = Field(None, description="On a hand crank, at that load")
    crank_radius_mm: Annotated[float, Field(ge=50, le=2000)] | None = Field(None, description="Of a hand crank")
    crank_rpm: Annotated[float, Field(gt=0, le=200)] | None = Field(None, description="Of a hand crank, at that speed")
