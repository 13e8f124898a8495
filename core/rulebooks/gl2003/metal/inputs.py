"""The design keys of Part F."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulekit import BookInputs, Facts, Member, Panel, Stiffener

_Size = Annotated[float, Field(ge=1, le=5000)]
_Stress = Annotated[float, Field(ge=0, le=5000)]


class Settings(BookInputs):
    anode_conductor_mm2: Annotated[float, Field(ge=0.1, le=500)] | None = Field(
        default=None, description="Metal: the copper conductors that join underwater parts to the anodes"
    )


class MemberInputs(BookInputs):
    chine_as_support: bool = Field(default=False, description="Metal: its short side or span is measured to a chine")
    k_w: Annotated[float, Field(ge=1, le=10)] | None = Field(
        default=None, description="The factor for such a chine, from Fig. 1.31"
    )
    at_mast: bool = Field(default=False, description="Metal: a frame, bulkhead, deck beam or pillar in way of the mast")


class PanelInputs(MemberInputs):
    plated_at: Literal["sternpost", "shaft-bracket", "stabiliser", "sea-chest", "scupper", "keel-sole"] | None = Field(
        default=None, description="Metal: a place with a thickness of its own. A keel sole is a panel of the `fin`"
    )
    wood_covered: bool = Field(default=False, description="A steel deck laid with wood")


class DirectCalculation(BookInputs):
    """Stresses in a metal stiffener from the designer's own calculation (1.F.2.5, 1.F.10.7)."""

    load: Literal["sea", "isolated", "windlass"] = Field(
        default="sea", description="`isolated` is a pillar or the like; `windlass` also a chain stopper"
    )
    bending_mpa: _Stress = Field(description="Greatest bending stress")
    shear_mpa: _Stress = Field(description="Greatest shear stress in the web")


class StiffenerInputs(MemberInputs):
    runs: Literal["athwartships", "fore-and-aft"] | None = Field(
        default=None,
        description="Of a metal deck beam or girder. By default beams run like the side framing, and girders across",
    )
    notched: bool = Field(default=False, description="A metal deck girder that the beams pass through")
    in_engine_space: bool = Field(default=False, description="A metal side web at the engine")
    engine_kw: Annotated[float, Field(gt=0, le=20_000)] | None = Field(
        default=None, description="The one engine on a metal girder or web. If left out, the craft's total"
    )
    engine_rpm: Annotated[float, Field(ge=50, le=20_000)] | None = Field(
        default=None, description="Rated speed of the engine on a metal girder. If left out, the slowest of [[engines]]"
    )
    hole_height_mm: _Size | None = Field(default=None, description="Of a metal floor's lightening holes")
    hole_length_mm: _Size | None = Field(default=None, description="Of the same holes")
    bracket_leg_mm: _Size | None = Field(
        default=None, description="Upright leg of a metal bulkhead stiffener's bracket"
    )
    stem_web_spacing_mm: _Size | None = Field(default=None, description="Between the breasthooks of a metal stem")
    deck_area_m2: Annotated[float, Field(gt=0, le=200)] | None = Field(
        default=None, description="The deck that a metal pillar carries, or a bulkhead stiffener under a girder"
    )
    point_load_kilonewtons: Annotated[float, Field(gt=0, le=5000)] | None = Field(
        default=None, description="Further load on it, from gear or a pillar above"
    )
    in_accommodation: bool = Field(default=False, description="A pillar there may take a higher stress")
    pillar_stress_mpa: Annotated[float, Field(ge=1, le=140)] | None = Field(
        default=None, description="The stress that the surveyor allows an aluminium pillar"
    )
    rm30_kn_m: Annotated[float, Field(gt=0, le=5000)] | None = Field(
        default=None, description="For a mast pillar: the righting moment at 30° of heel"
    )
    mast_to_chainplate_m: Annotated[float, Field(ge=0.1, le=10)] | None = Field(
        default=None, description="For a mast pillar"
    )
    calculated: DirectCalculation | None = Field(default=None, description="Metal: stresses by direct calculation")


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def member_inputs(facts: Facts, member: Member) -> MemberInputs:
    return facts.inputs(ID, MemberInputs, member)


def panel_inputs(facts: Facts, panel: Panel) -> PanelInputs:
    return facts.inputs(ID, PanelInputs, panel)


def stiffener_inputs(facts: Facts, stiffener: Stiffener) -> StiffenerInputs:
    return facts.inputs(ID, StiffenerInputs, stiffener)
