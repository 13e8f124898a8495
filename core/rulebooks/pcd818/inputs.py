"""The design keys that only this book needs. A detail is checked once a design describes it."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulekit import BookInputs, Facts, Joint, Panel, Stiffener

ID = "pcd-818"

# The bounds catch a slip of unit. They are no rule values.
_Size = Annotated[float, Field(ge=0.1, le=30_000)]
_Gap = Annotated[float, Field(ge=0, le=30_000)]
_Stress = Annotated[float, Field(ge=0.1, le=5000)]
_Modulus = Annotated[float, Field(ge=300, le=1_000_000)]
_Mass = Annotated[float, Field(ge=25, le=1e7)]
_Amount = Annotated[float, Field(gt=0, le=1e8)]
_Slope = Annotated[float, Field(gt=0, le=10)]


class Settings(BookInputs):
    method: Literal["full", "annex-a", "annex-b"] = Field("full", description="Method of ISO 12215-5 that was used")
    design_category: Literal["A", "B", "C", "D"] | None = Field(None, description="Design category")
    loaded_mass_kg: _Mass | None = Field(None, description="Fully loaded mass m_LDC")
    trailer_mass_kg: _Mass | None = Field(None, description="Mass on the trailer m_T")
    bottom_fibre_kg_m2: float | None = Field(None, ge=0.1, le=30, description="Least dry fibre of the bottom w_min")
    framing: Literal["longitudinal", "transverse"] | None = Field(None, description="System of framing")
    large_deck_openings: bool = Field(False, description="The deck has large openings")
    large_rig_loads: bool = Field(False, description="The rig loads the hull heavily")
    girder_rigidity_n_mm2: float | None = Field(None, ge=1e9, le=1e20, description="EI of the midship section")
    deck_lever_mm: float | None = Field(None, ge=20, le=10_000, description="Deck above the neutral axis amidships")
    dynamic_load_factor: float | None = Field(None, gt=0, le=20, description="n_CG of a motor craft, in g")


class Opening(BookInputs):
    width_mm: _Size = Field(description="Width of the opening")
    corner_radius_mm: _Gap = Field(description="Radius of its corners")
    reinforced: bool = Field(False, description="A flat bar or the like frames it")


class Orthotropic(BookInputs):
    along_mpa: _Modulus = Field(description="Flexural modulus fore and aft")
    across_mpa: _Modulus = Field(description="Flexural modulus athwartships")
    shear_modulus_mpa: _Modulus = Field(description="In-plane shear modulus")
    poisson: float = Field(ge=0, lt=1, description="Poisson's ratio under fore-and-aft stress")


class PanelInputs(BookInputs):
    openings: tuple[Opening, ...] = Field((), description="Openings in deck or shell")
    protective: bool = Field(True, description="False for a keel zone without a knuckle")
    chine_angle_deg: float | None = Field(None, gt=0, le=180, description="Included angle of a corner")
    thickness_step_mm: _Size | None = Field(None, description="Difference from the next laminate")
    transition_mm: _Gap | None = Field(None, description="Length over which that step is made")
    highly_stressed: bool = Field(False, description="The step lies in a highly stressed area")
    core_taper_mm: _Gap | None = Field(None, description="Length from sandwich to single skin")
    insert_compressive_mpa: _Stress | None = Field(None, description="Strength of core inserts under fittings")
    plywood_core: bool | None = Field(None, description="The core of this outboard transom is plywood")
    chafed: bool = Field(False, description="Metal plating exposed to wear")
    required_thickness_mm: _Size | None = Field(None, description="Thickness that ISO 12215-5 requires")
    skins_mm: _Size | None = Field(None, description="Both skins of a plywood sandwich bulkhead")
    compressed_along: Literal["long-side", "short-side"] | None = Field(None, description="Side running fore and aft")
    isotropic: bool = Field(False, description="The laminate is alike in all directions")
    orthotropic: Orthotropic | None = Field(None, description="Moduli of a symmetric 0/90 laminate")
    critical_stress_mpa: _Stress | None = Field(None, description="Elastic buckling stress, by analysis")


class CutOut(BookInputs):
    depth_mm: _Size = Field(description="Size across the web")
    length_mm: _Size = Field(description="Size along the web")
    corner_radius_mm: _Gap = Field(description="Radius of its corners")
    from_support_mm: _Gap = Field(description="Clear distance to the nearer support")
    engineered: bool = Field(False, description="Its size is justified by calculation")


class ShearInputs(BookInputs):
    """What Annex B needs of a stiffener's foot or of a joint."""

    adhesive: Literal["polyester", "vinylester", "epoxy", "epoxy-paste"] | None = Field(None, description="The bond")
    bond_strength_mpa: _Stress | None = Field(None, description="Tested ultimate shear strength of the bond")
    shear_flow_n_mm: _Amount | None = Field(None, description="Shear flow at the joint, in N/mm")
    shear_force_n: _Amount | None = Field(None, description="Greatest shear force in the stiffener")
    first_moment_n_mm: float | None = Field(None, gt=0, le=1e15, description="Sum of E·A·z beyond the joint, in N·mm")
    rigidity_n_mm2: float | None = Field(None, ge=1e3, le=1e18, description="EI of stiffener and plating")
    flange_lever_mm: _Size | None = Field(None, description="Between the centres of crown and plating")


class StiffenerInputs(ShearInputs):
    cut_outs: tuple[CutOut, ...] = Field((), description="Holes in the web")
    web_depth_mm: _Size | None = Field(None, description="Depth of the web, without a profile")
    snipe_slope: _Slope | None = Field(None, description="Rise over run of a sniped end")
    taper_slope: _Slope | None = Field(None, description="Rise over run where a metal section changes")
    floating_joint_mm2: _Amount | None = Field(None, description="Weld or glue between a floating frame and stringer")
    web_area_mm2: _Amount | None = Field(None, description="Shear area of the web")
    required_web_area_mm2: _Amount | None = Field(None, description="Web area that ISO 12215-5 requires")
    grid: Literal["primary", "secondary", "egg-box-short", "egg-box-long"] | None = Field(
        None, description="Its place in a grid"
    )
    grid_length_mm: _Size | None = Field(None, description="Size of the grid along the stiffener")
    crossing_spacing_mm: _Size | None = Field(None, description="Spacing of the stiffeners that cross it")
    design_area_m2: float | None = Field(None, gt=0, le=100, description="Area used for its design pressure")
    crossing: Literal["continuous", "one-way", "bonded", "hollow", "reinforced"] | None = Field(
        None, description="The webs at an egg-box crossing"
    )
    web_shear_mpa: _Stress | None = Field(None, description="Actual shear stress in the web")
    design_shear_mpa: _Stress | None = Field(None, description="Design shear stress of ISO 12215-5")
    mullion: bool = Field(False, description="It stands between windows")
    pressure_kn_m2: float | None = Field(None, gt=0, le=1000, description="Deckhouse pressure of ISO 12215-5")
    design_stress_mpa: _Stress | None = Field(None, description="Design direct stress of ISO 12215-5")
    roof_load_n: _Amount | None = Field(None, description="Whole load on the deck that the mullions carry")
    mullions: int | None = Field(None, ge=1, le=200, description="Mullions that share that load")
    strut_failure_n: _Amount | None = Field(None, description="Failure load of one mullion as a strut")
    tabbing: Literal["textbook", "staggered", "plain", "glued"] | None = Field(None, description="A top hat's foot")
    web_fabric: Literal["mat-roving", "double-bias", "quadraxial"] | None = Field(None, description="A top hat's webs")
    keel_strength: Literal["yield", "tensile"] | None = Field(None, description="Strength used for a metal keel")
    effective_width_mm: _Gap | None = Field(None, description="Effective plating of a metal keel")
    chine_log: bool = Field(False, description="It is a wooden chine log")
    faying_mm: _Size | None = Field(None, description="Width on which the bottom lands on a chine log")


class JointInputs(ShearInputs):
    centreline: bool = Field(False, description="This overlap joins the halves of the hull")
    scarf_mm: _Gap | None = Field(None, description="Ground taper on each half")
    row_spacing_mm: _Size | None = Field(None, description="Distance between rows of rivets")
    rivet_shear_mpa: _Stress | None = Field(None, description="Design shear stress of the rivet")
    rivet_stress_mpa: _Stress | None = Field(None, description="Design tensile stress of the rivet")
    plate_stresses_mpa: tuple[_Stress, _Stress] | None = Field(None, description="Design stresses, as in plates_mm")


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def panel_inputs(facts: Facts, panel: Panel) -> PanelInputs:
    return facts.inputs(ID, PanelInputs, panel)


def stiffener_inputs(facts: Facts, stiffener: Stiffener) -> StiffenerInputs:
    return facts.inputs(ID, StiffenerInputs, stiffener)


def joint_inputs(facts: Facts, joint: Joint) -> JointInputs:
    return facts.inputs(ID, JointInputs, joint)
