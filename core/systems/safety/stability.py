"""How the boat floats and rights itself."""

from itertools import pairwise
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Kilograms, Metres, Part, Table
from hullbook.core.systems.safety.sizes import Angle, Clear, Count, Lever, Load, Moment

_Signed = Annotated[float, Field(ge=-20, le=20)]
_Force = Annotated[float, Field(gt=0, le=10_000)]
_CurveArea = Annotated[float, Field(ge=0, le=10)]
_Heel = Annotated[float, Field(ge=0, le=180)]
_WIDEST_STEP = 10


class Freeboard(Table):
    """Each is the least in any loading condition: to the deck at side, or on an open boat to where water gets in."""

    name: ClassVar[str] = "freeboard"

    amidships_mm: Clear | None = Field(None, description="At half the length")
    least_mm: Clear | None = Field(None, description="At the lowest point")
    forward_mm: Clear | None = Field(None, description="At the stem")
    aft_mm: Clear | None = Field(None, description="At the stern")
    sheer_length_m: Metres | None = Field(None, description="From the stem to where the deck is as low as amidships")
    immersion_kg_cm: Annotated[float, Field(ge=5, le=3000)] | None = Field(
        None, description="The mass that sinks the boat by 1 cm. Needed once a hull weighs more than designed"
    )

    @model_validator(mode="after")
    def _least_is_least(self) -> Self:
        for key in ("amidships_mm", "forward_mm", "aft_mm"):
            if self.least_mm and self.least_mm > (getattr(self, key) or self.least_mm):
                raise ValueError(f"least_mm is more than {key}; check both")
        return self


class Stability(Table):
    name: ClassVar[str] = "stability"

    lightweight_vcg_m: _Signed | None = Field(None, description="Centre of gravity above the baseline, at lightweight")
    lightweight_gm_m: _Signed | None = Field(None, description="Metacentric height at lightweight")
    weight_margin_kg: Load | None = Field(
        None, description="How far a hull may be from the design's lightweight before the calculation must be redone"
    )
    rig_m: tuple[Lever, Lever, Lever, Lever] | None = Field(
        None, description="I, J, P and E of a sloop. Without it, the craft's `sail_area_m2`"
    )
    sail_lever_m: Metres | None = Field(None, description="From the centre of lateral resistance to that of effort")
    persons_to_windward: Count | None = Field(None, description="How many have room on the windward side")
    deck_edge_deg: Angle | None = Field(None, description="Heel at which the deck edge reaches the water, loaded")
    lifting_moment_kn_m: Moment | None = Field(None, description="The worst heeling moment of lifting gear; 0 if none")
    hauling_gear: bool = Field(True, description="A fishing boat has a derrick, power block or like gear")
    high_cargo: bool | None = Field(None, description="Most of an open boat's cargo lies above the load waterline")
    test_lever_m: Metres | None = Field(None, description="Lever of the weight in an open boat's test at 30° of heel")
    crowd_edge_m: Metres | None = Field(None, description="The farthest that passengers get from the centreline")
    crowd_length_m: Metres | None = Field(None, description="Length of the side along which they can crowd")
    reserve_buoyancy_kg: Annotated[float, Field(ge=-1e6, le=1e6)] | None = Field(
        None, description="What the boat still carries when swamped with its greatest load"
    )
    foam_filled: bool = Field(False, description="Its buoyancy chambers are filled with foam")
    buoyancy_cells: Count | None = Field(None, description="Separate cells, if they are not")


class LoadingCondition(Part):
    """One condition of the stability calculation. Levers are joined by straight lines."""

    kind: Literal["light", "loaded", "arrival", "other"] = Field(
        description="Light: next to no load or crew. Loaded: everything. Arrival: full crew and deck load, last stores"
    )
    displacement_kg: Kilograms | None = Field(None, description="In this condition")
    vcg_m: _Signed | None = Field(None, description="Centre of gravity above the baseline")
    gm_m: _Signed | None = Field(None, description="Metacentric height, less the effect of free surfaces")
    heel_deg: Annotated[tuple[_Heel, ...], Field(min_length=2, max_length=361)] | None = Field(
        None, description="Rising from 0, in steps of 10° at most"
    )
    gz_m: tuple[_Signed, ...] | None = Field(None, description="The righting lever at each of them, with free trim")
    flooding_deg: Angle | None = Field(
        None, description="Heel at which an opening that is not weathertight goes under; 180 if none does"
    )

    @model_validator(mode="after")
    def _is_a_curve(self) -> Self:
        heels, levers = self.heel_deg or (), self.gz_m or ()
        if len(heels) != len(levers):
            raise ValueError(f"heel_deg has {len(heels)} entries and gz_m has {len(levers)}; give one lever an angle")
        if heels and (heels[0] or levers[0]):
            raise ValueError("the curve starts upright; begin both heel_deg and gz_m with 0")
        for before, after in pairwise(heels):
            if not 0 < round(after - before, 9) <= _WIDEST_STEP:
                raise ValueError(f"heel_deg goes from {before:g} to {after:g}; let it rise by up to {_WIDEST_STEP}°")
        return self


class SailPlan(Part):
    """One set of sails at the strongest wind allowed for it, in the least favourable loading."""

    sails: Literal["full", "half", "storm", "struck"] = Field(description="What is set")
    wind_m_s: Annotated[float, Field(gt=0, le=70)] | None = Field(None, description="That wind")
    heeling_moment_kn_m: Moment | None = Field(None, description="Its moment, which is taken as constant with heel")
    areas_m_rad: tuple[_CurveArea, _CurveArea, _CurveArea] | None = Field(
        None, description="Areas A, B and C between the lever curves, as in GL Figure 5.3"
    )


class Towing(Table):
    """In the least favourable towing condition."""

    name: ClassVar[str] = "towing"

    bollard_pull_kn: _Force | None = Field(None, description="Static pull, in kilonewtons")
    hook_strength_kn: _Force | None = Field(None, description="Pull at which hook or winch reaches tensile strength")
    hook_height_m: Lever | None = Field(None, description="Towing point above the waterline")
    hook_radius_m: Lever | None = Field(None, description="Of the towing arc; 0 for a fixed point")
    hook_position_m: Metres | None = Field(None, description="Towing point from the aft perpendicular")
    perpendiculars_m: Metres | None = Field(None, description="Length between perpendiculars")
    mean_draught_m: Metres | None = Field(None, description="Mean draught")
    assists_ships: bool | None = Field(None, description="Tows ships under their own power, or with other tugs")
