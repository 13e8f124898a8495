"""The design keys of Part C and Annex E."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulekit import BookInputs, Facts, Member, Panel, Stiffener

_Result = Annotated[float, Field(ge=0.0001, le=100_000)]
_Strain = Annotated[float, Field(ge=0.0001, le=10)]
_Metres = Annotated[float, Field(ge=0, le=10)]


class Settings(BookInputs):
    canoe_draught_m: Annotated[float, Field(gt=0, le=10)] | None = Field(
        default=None, description="Part C: the draught of the hull without its keel"
    )
    aft_overhang_m: _Metres | None = Field(
        default=None, description="Part C: from the aft end of the hull to that of the waterline. No credit if left out"
    )


class Layer(BookInputs):
    """One layer in the designer's ply analysis."""

    strain_percent: _Strain = Field(description="As calculated, without its sign")
    ultimate_strain_percent: _Strain = Field(description="At failure, in the same direction and sense")


class Analysis(BookInputs):
    """The load and the results of the designer's analysis of one member (1.C.7.4, 1.C.8.4)."""

    pressure_kn_m2: _Result | None = Field(default=None, description="The pressure that was applied")
    keel_moment_kn_m: _Result | None = Field(default=None, description="The keel's moment applied to a ballast floor")
    layers: Annotated[tuple[Layer, ...], Field(min_length=1)] | None = Field(
        default=None, description="For a stiffener, those of its capping and of its plating"
    )
    core_shear_mpa: _Result | None = Field(default=None, description="Greatest shear stress in a sandwich's core")
    web_shear_mpa: _Result | None = Field(default=None, description="Greatest shear stress in a stiffener's webs")
    deflection_mm: _Result | None = Field(default=None, description="Greatest deflection")
    flexural_modulus_mpa: Annotated[float, Field(ge=300, le=1_000_000)] | None = Field(
        default=None, description="Of a solid panel, to hold coupons against. The laminate's modulus_mpa if left out"
    )


class MemberInputs(BookInputs):
    analysis: Analysis | None = Field(default=None, description="Part C: the designer's results")
    steel_stress_mpa: Annotated[float, Field(ge=50, le=400)] | None = Field(
        default=None, description="Annex E: the stress allowed in the steel member, if it is not 150"
    )


class PanelInputs(MemberInputs):
    centre_below_deck_m: _Metres | None = Field(
        default=None, description="Part C: from the deck down to the centre of a bulkhead or tank wall; else its foot"
    )
    centre_above_waterline_m: _Metres | None = Field(
        default=None, description="Part C: the height of a side panel's centre, where above_waterline_m is its foot's"
    )
    penetrated: bool = Field(default=False, description="A laminate with a large opening, as for a saildrive")
    steel_thickness_mm: Annotated[float, Field(ge=0.5, le=100)] | None = Field(
        default=None, description="Annex E: what the rules for steel ships ask of this plate"
    )


class StiffenerInputs(MemberInputs):
    steel_modulus_cm3: _Result | None = Field(
        default=None, description="Annex E: what the rules for steel ships ask of this stiffener"
    )


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def member_inputs(facts: Facts, member: Member) -> MemberInputs:
    return facts.inputs(ID, MemberInputs, member)


def panel_inputs(facts: Facts, panel: Panel) -> PanelInputs:
    return facts.inputs(ID, PanelInputs, panel)


def stiffener_inputs(facts: Facts, stiffener: Stiffener) -> StiffenerInputs:
    return facts.inputs(ID, StiffenerInputs, stiffener)
