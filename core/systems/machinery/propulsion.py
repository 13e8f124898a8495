"""Engines, the spaces that hold them, and shaft lines."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Millimetres, Part, Rise, Spacing, Strength, Table
from hullbook.core.systems.machinery.sizes import (
    AirFlow,
    Bore,
    Celsius,
    Count,
    Height,
    Kilowatts,
    Mass,
    Minutes,
    Opening,
    Pressure,
    Rated,
    Stress,
)
from hullbook.core.text import Name

Watched = Literal["speed", "oil-pressure", "gear-oil-pressure", "coolant-temperature", "exhaust-water"]
ShaftMetal = Literal[
    "carbon-steel", "protected-steel", "aisi-316", "aisi-429", "aisi-431", "stainless", "bronze", "monel", "monel-k500"
]

_Torque = Annotated[float, Field(gt=0, le=1e6)]
_OUTBOARD_ONLY = ("through_bolted", "well_drain_mm", "transom_ridge_mm")


class Engine(Rated, Part):
    """One combustion engine. Twins are two entries, since each has its own trials."""

    drive: Literal["shaft", "sail-drive", "stern-drive", "jet", "outboard", "generator"] | None = Field(
        None, description="What it drives"
    )
    fuel: Literal["diesel", "petrol"] | None = Field(None, description="What it burns")
    power_kw: Kilowatts | None = Field(None, description="Continuous rating")
    rated_rpm: Annotated[float, Field(ge=100, le=12_000)] | None = Field(None, description="Speed at that rating")
    type_approval: Name | None = Field(None, description='The certificate that approves it for marine use, or "none"')
    water_c: Celsius | None = Field(None, description="Sea temperature that it is rated for")
    cooling: Literal["raw-water", "fresh-water", "keel", "air"] | None = Field(None, description="What cools the block")
    flexible_mounts: bool | None = Field(None, description="Stands on elastic mounts")
    reversing: bool | None = Field(None, description="Can drive the boat astern")
    gearbox: Literal["mechanical", "hydraulic", "none"] | None = Field(None, description="How its clutch is worked")
    gear_bearing_life_h: Annotated[float, Field(gt=0, le=1e7)] | None = Field(
        None, description="Rated life of the gear's roller bearings at full load"
    )
    starter: Literal["electric", "hand", "both"] = Field("electric", description="How it is started")
    cold_starts: Count | None = Field(None, description="Starts in a row that its batteries give at 5 °C")
    gauges: tuple[Watched, ...] | None = Field(None, description="What every steering position shows")
    alarms: tuple[Watched, ...] | None = Field(None, description="What sounds an alarm there, or stops a generator")
    exhaust: Literal["wet", "dry"] | None = Field(None, description="Wet if cooling water is injected")
    exhaust_outlet_mm: Height | None = Field(
        None, description="Above the load waterline: the outlet, or the top of a fixed pipe that rises from it"
    )
    exhaust_crest_mm: Height | None = Field(None, description="Highest point of the line above the load waterline")
    through_bolted: bool | None = Field(None, description="An outboard is held by bolts and nuts")
    well_drain_mm: Rise | None = Field(None, description="Largest drain of an outboard's well; 0 without one")
    transom_ridge_mm: Rise | None = Field(None, description="Ridge along the top of an outboard's clamp plate")

    @property
    def propels(self) -> bool:
        return self.drive != "generator"

    @property
    def is_inboard(self) -> bool:
        return self.drive != "outboard"

    @model_validator(mode="after")
    def _keys_fit_the_drive(self) -> Self:
        for key in _OUTBOARD_ONLY:
            if self.is_inboard and getattr(self, key) is not None:
                raise ValueError(f'only an outboard has {key}; take it out, or give drive = "outboard"')
        return self


class EngineSpace(Part):
    engines: tuple[Name, ...] = Field((), description="Those in it; every inboard engine if left out")
    volume_m3: Annotated[float, Field(ge=0.05, le=1000)] | None = Field(None, description="Gross volume")
    air_intake_cm2: Opening | None = Field(None, description="Free area of the air intakes")
    maker_air_intake_cm2: Opening | None = Field(None, description="What the engines' makers ask for; 0 if nothing")
    ignition_protected: bool | None = Field(None, description="With petrol: so is all electrical gear in it")
    fan_m3_h: AirFlow | None = Field(None, description="With petrol: the fan that clears it before a start")
    purge_min: Minutes | None = Field(None, description="How long that fan runs, by interlock or by notice")
    bilge_alarm: bool | None = Field(None, description="High water in it sounds an alarm")
    oily_water: Literal["tank", "cans", "none"] | None = Field(None, description="What its bilge is pumped into")
    can_litres: Annotated[float, Field(gt=0, le=1000)] | None = Field(None, description="The largest of those cans")
    fire_agent: Literal["co2", "powder", "halon", "other", "none"] | None = Field(
        None, description="Of a fixed extinguishing system"
    )
    fire_agent_kg: Mass | None = Field(None, description="Its charge")
    fire_release: Literal["manual", "automatic"] | None = Field(None, description="Automatic if it can release itself")
    fire_line_bar: Pressure | None = Field(None, description="Working pressure of a CO2 line up to its stop valve")
    fire_alarm: bool | None = Field(None, description="A fire in it sounds at the steering position")


class Vibration(Table):
    """One result of the torsional vibration calculation."""

    speed_ratio: Annotated[float, Field(gt=0, le=1.2)] = Field(description="Shaft speed over that at full load")
    stress_mpa: Stress = Field(description="Alternating shear stress in the propeller shaft")


class Shaft(Part):
    """A propeller shaft with its bearings, coupling and propeller."""

    engine: Name | None = Field(None, description="What drives it; may be left out with one propulsion engine")
    metal: ShaftMetal | None = Field(None, description="Protected steel is carbon steel that the sea cannot reach")
    tensile_mpa: Strength | None = Field(None, description="Of a nickel alloy")
    nickel_percent: Annotated[float, Field(ge=1, le=100)] | None = Field(None, description="Of plain monel")
    diameter_mm: Bore | None = Field(None, description="Least diameter")
    rpm: Annotated[float, Field(ge=30, le=10_000)] | None = Field(None, description="At the engine's rating")
    length_mm: Spacing | None = Field(None, description="From the coupling to the propeller")
    bearing_spans_mm: Annotated[tuple[Spacing, ...], Field(min_length=1)] | None = Field(
        None, description="From each bearing to the next, starting at the gearbox"
    )
    flexible_coupling: bool | None = Field(None, description="Between the gearbox and the shaft")
    coupling_torque_n_m: _Torque | None = Field(None, description="Continuous torque that its maker allows")
    hub_sealed: bool | None = Field(None, description="Water cannot enter the propeller's hub")
    stern_bearing: Literal["rubber", "greased", "white-metal"] | None = Field(
        None, description="Lubricated by water; bronze or cast iron, by grease; or by oil"
    )
    stern_bearing_length_mm: Millimetres | None = Field(None, description="Its length")
    stern_bearing_load_n: Annotated[float, Field(gt=0, le=1e6)] | None = Field(None, description="Its radial load")
    stern_bearing_clearance_mm: Annotated[float, Field(gt=0, le=5)] | None = Field(None, description="Its clearance")
    propeller: Literal["brass", "stainless", "nickel-aluminium-bronze", "aluminium", "plastic"] | None = Field(
        None, description="What the propeller is made of"
    )
    blades: Annotated[int, Field(ge=2, le=12)] | None = Field(None, description="Number of blades")
    blade_width_mm: Annotated[float, Field(ge=5, le=2000)] | None = Field(None, description="At a quarter radius")
    blade_thickness_mm: Millimetres | None = Field(None, description="At a quarter radius")
    controllable_pitch: bool = Field(False, description="The pitch can be altered under way")
    vibration: Annotated[tuple[Vibration, ...], Field(min_length=1)] | None = Field(
        None, description="The peaks of the torsional vibration calculation"
    )
    gear_vibration_percent: Annotated[float, Field(ge=0, le=1000)] | None = Field(
        None, description="Greatest alternating torque in the gear at the higher speeds, of its rated torque"
    )
