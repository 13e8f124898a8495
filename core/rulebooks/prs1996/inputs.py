"""The design keys that only this book needs."""

from typing import Annotated, Any, Literal

from pydantic import Field

from hullbook.core.rulekit import BookInputs, Design, Facts, Joint, Member, Panel, Stiffener, book_key

ID = "prs-1996"

_Coefficient = Annotated[float, Field(gt=0, le=100)]
_Count = Annotated[int, Field(ge=1, le=100)]
_Force = Annotated[float, Field(gt=0, le=10_000)]
_Glass = Annotated[float, Field(ge=100, le=100_000)]
_Height = Annotated[float, Field(ge=0, le=30)]
_Length = Annotated[float, Field(gt=0, le=30)]
_Size = Annotated[float, Field(ge=1, le=5000)]
_Name = Annotated[str, Field(pattern=r"^[^\x00-\x1f\x7f-\x9f]{1,80}$")]


class Strip(BookInputs):
    """A straight run of plating in a cross-section of the hull."""

    panel: _Name = Field(description="The panel whose lay-up or thickness it has")
    girth_m: _Length = Field(description="Its width along the plating, port and starboard together")
    from_m: _Height = Field(description="Height of one edge above any base line")
    to_m: _Height = Field(description="Height of the other edge")


class Settings(BookInputs):
    navigation_area: Literal["unrestricted", "III-weather-limited", "V"] = Field(
        default="unrestricted", description="The last two reduce the loads. Any other area counts as unrestricted"
    )
    depth_with_keel_m: _Length | None = Field(
        default=None, description="H of a ballasted yacht, down to the keel's foot"
    )
    design_ballast_kg: Annotated[float, Field(ge=25, le=200_000)] | None = Field(
        default=None, description="G1 of Part III, which may differ from the real mass"
    )
    rudder_force_n: Annotated[float, Field(ge=100, le=1e6)] | None = Field(
        default=None, description="R1 of Part III, on the lower bearing"
    )
    rudder_fin_height_m: _Length | None = Field(default=None, description="For floors over the rudder fin")
    rudder_fin_floors: _Count | None = Field(default=None, description="How many floors carry the rudder fin")
    mast_compression_kn: _Force | None = Field(default=None, description="P_t of Part VII, in kN")
    mast_frames: Annotated[int, Field(ge=0, le=100)] | None = Field(
        default=None, description="Metal: how many frames are strengthened at the mast"
    )
    minimum_thickness_factor: Annotated[float, Field(ge=1, le=3)] | None = Field(
        default=None, description="What the surveyor applies to the minimum column for a weaker metal or timber"
    )
    flexural_modulus_mpa: dict[_Name, Annotated[float, Field(ge=300, le=1e6)]] = Field(
        default_factory=dict, description="A laminate's design modulus in bending, by the material's name"
    )
    without_tests: bool = Field(default=False, description="GRP below 9 m: heavier scantlings in place of panel tests")
    moulded_in_halves: bool = Field(default=False, description="The GRP shell is joined along the keel")
    bottom_longitudinals: Annotated[int, Field(ge=0, le=100)] | None = Field(
        default=None, description="GRP: how many there are across the bottom, with any on the centreline"
    )
    ballast_longitudinals: _Count | None = Field(
        default=None, description="GRP: how many of them support the ballast floors"
    )
    block_coefficient: Annotated[float, Field(ge=0.05, le=1)] | None = Field(
        default=None, description="Of the hull under water"
    )
    foretriangle_base_m: _Length | None = Field(default=None, description="J of Part VII")
    forestay_breaking_kn: _Force | None = Field(default=None, description="V_fs of Part VII, in kN")
    forestay_angle_deg: Annotated[float, Field(ge=1, le=60)] | None = Field(
        default=None, description="Between the forestay and the mast"
    )
    midship_section: tuple[Strip, ...] = Field(default=(), description="The continuous plating amidships")
    mast_section: tuple[Strip, ...] = Field(default=(), description="The continuous plating at the mast")


class MemberInputs(BookInputs):
    ksd: _Coefficient | None = Field(default=None, description="Static load on the bottom, from Fig. 2.2.1-1")
    kd: _Coefficient | None = Field(default=None, description="Dynamic load, from Fig. 2.2.1-2. Only at speed")
    ksb: _Coefficient | None = Field(default=None, description="Static load on the side, from Fig. 2.3.1")
    ksp: _Coefficient | None = Field(default=None, description="Load on the deck, from Fig. 2.4.1")
    kp: Annotated[float, Field(ge=0.1, le=1.2)] | None = Field(
        default=None, description="Load on a deckhouse for its height, by the formula in 2.4.1"
    )
    superstructure: bool = Field(
        default=False, description="This deckhouse part belongs to a full-width superstructure"
    )
    walked_on: bool = Field(default=True, description="Whether the crew walk on a deckhouse roof")
    mast_area: bool = Field(
        default=False, description="It lies in the strengthened area at a mast, or is a mast's pillar"
    )
    rudder_fin: bool = Field(default=False, description="A `fin` that is the rudder's, or a floor over that fin")
    engine_area: bool = Field(default=False, description="It lies at the engine bed")
    tank_top_m: _Height | None = Field(default=None, description="From a tank member's load point up to the tank's top")
    vent_m: _Height | None = Field(default=None, description="Height of the air pipe above the tank's top")
    liquid_g_cm3: Annotated[float, Field(ge=0.5, le=2)] | None = Field(
        default=None, description="Density of what the tank holds. Not needed for water"
    )


class PanelInputs(MemberInputs):
    heavily_loaded: bool = Field(default=False, description="One of the flat plates that 1.3.5 makes 10 % thicker")
    ballast_area: bool = Field(default=False, description="It lies in the strengthened area at the ballast fin")
    stern: bool = Field(default=False, description="It is the strengthened plating of the stern")
    stern_tube: bool = Field(default=False, description="A propeller shaft passes through this metal stern")
    hatch_cover: bool = Field(default=False, description="It is a hatch cover")
    inner_bottom: bool = Field(default=False, description="This metal `sole` is the top of a double bottom")
    chine_angle_deg: Annotated[float, Field(gt=0, le=180)] | None = Field(
        default=None, description="Angle between the plates of a chine that counts as a stiffener"
    )
    plywood_mm: Annotated[float, Field(ge=0, le=200)] | None = Field(
        default=None, description="Plywood laminated into a transom that carries an outboard"
    )
    core_taper_mm: Annotated[float, Field(ge=0, le=2000)] | None = Field(
        default=None, description="Length of the chamfer where a core gives way to single skin"
    )


class StiffenerInputs(MemberInputs):
    height_mm: _Size | None = Field(default=None, description="Its height, if there is no `profile`")
    shape: Literal["top-hat", "tee", "angle"] | None = Field(
        default=None, description="Of a laminated stiffener with no `profile`, for 7.4.1"
    )
    web_g_m2: _Glass | None = Field(default=None, description="Glass in one web of such a stiffener")
    crown_g_m2: _Glass | None = Field(default=None, description="Glass in its crown or free flange")
    crown_width_mm: _Size | None = Field(default=None, description="Width of that crown or flange")
    at_edge: bool = Field(default=False, description="It has plating on one side only")
    web_frame: bool = Field(default=False, description="This beam is the deck part of a web frame")
    least_span_m: _Length | None = Field(
        default=None,
        description="Of a web frame: centreline to bilge, bilge to deck or half the deck, less for pillars",
    )
    half_beam: bool = Field(default=False, description="A beam of the side deck along a deckhouse")
    double_bottom: bool = Field(default=False, description="A metal floor in a double bottom")
    sternpost: Literal["plain", "rudder", "tube", "rudder-and-tube", "welded"] | None = Field(
        default=None, description="What a metal sternpost carries; `welded` is a motor yacht's, built up from plate"
    )
    quarter_width_mm: _Size | None = Field(
        default=None, description="Of a welded sternpost, a quarter span from the boss"
    )
    ballast_end_m: _Length | None = Field(
        default=None, description="Of a GRP bottom longitudinal: from the ballast's end to the next bulkhead or web"
    )
    zig_mm: _Size | None = Field(
        default=None, description="Height of a moulded clinker step that acts as the stiffener"
    )
    tabled_modulus: bool = Field(default=False, description="Takes a top hat's modulus from Table 7.4.7")
    buckling_secured: bool = Field(default=False, description="It is far higher than required, with its faces held")
    deck_area_m2: Annotated[float, Field(gt=0, le=200)] | None = Field(
        default=None, description="Mean length times mean breadth of the deck that a pillar carries"
    )
    load_above_kn: _Force | None = Field(default=None, description="Design load of a pillar on the deck above, in kN")
    footing_cm2: Annotated[float, Field(gt=0, le=1e5)] | None = Field(
        default=None,
        description="Bearing area of a pillar's cap or foot, whichever is less. Its own section if left out",
    )
    hardwood: bool = Field(default=False, description="A wooden pillar is of hardwood")


class JointInputs(BookInputs):
    joins: Literal["plating", "hull-to-deck"] | None = Field(default=None, description="What an `overlap` joins")
    to: _Name | None = Field(default=None, description="The panel that `member` is joined to")
    lightly_loaded: bool = Field(default=False, description="A bonded part that does not stiffen the shell")


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def member_inputs(facts: Facts, member: Member) -> MemberInputs:
    return facts.inputs(ID, MemberInputs, member)


def panel_inputs(facts: Facts, panel: Panel) -> PanelInputs:
    return facts.inputs(ID, PanelInputs, panel)


def stiffener_inputs(facts: Facts, stiffener: Stiffener) -> StiffenerInputs:
    return facts.inputs(ID, StiffenerInputs, stiffener)


def joint_inputs(facts: Facts, joint: Joint) -> JointInputs:
    return facts.inputs(ID, JointInputs, joint)


def stated(owner: Design | Member | Joint, key: str) -> Any:
    """A key as the file has it, or None. For selectors, which see the design and no facts."""
    return book_key(owner, ID, key)
