"""The design keys that only this book needs."""

from typing import Annotated, Any, Literal

from pydantic import Field

from hullbook.core.rulekit import BookInputs, Facts, Joint, Member, Panel, Selector, Stiffener, book_key, where

ID = "nbs-1990"

_Amount = Annotated[float, Field(ge=0, le=1e6)]
_Distance = Annotated[float, Field(ge=0, le=10_000)]
_Share = Annotated[float, Field(ge=0, le=1)]
_Reduction = Annotated[float, Field(ge=0.3, le=1)]
_Size = Annotated[float, Field(ge=1, le=2000)]


class Settings(BookInputs):
    method: Literal["simplified", "calculated"] | None = Field(default=None, description="C18 to C20, or C21 to C25")
    sea_pressure_mpa: Annotated[float, Field(ge=0.005, le=1)] | None = Field(
        default=None, description="From the figure in C21 1.2, at no less than 10 kn"
    )
    full_sea_pressure: bool = Field(default=False, description="Takes 1 for each `kl` and `kt` that is left out")
    stern_drive: bool = Field(default=False, description="The transom carries an inboard-outboard unit")
    steel_floor_mm: Annotated[float, Field(ge=4.5, le=30)] | None = Field(
        default=None, description="Floor thickness that the surveyor sets for C19, above 8 m"
    )
    gauged_over: Literal["laminate", "gelcoat", "gelcoat-and-topcoat"] | None = Field(
        default=None, description="What thickness readings include. If left out, the coats that the material names"
    )
    approved_as: Annotated[str, Field(pattern=r"^[^\x00-\x1f\x7f-\x9f]{1,80}$")] | None = Field(
        default=None, description="The type of boat, for the approval document"
    )
    total_load_kg: _Amount | None = Field(default=None, description="Greatest load")
    deck_load_kg: _Amount | None = Field(default=None, description="Greatest load on deck")
    passengers: Annotated[int, Field(ge=0, le=1000)] | None = Field(default=None, description="The most on board")
    freeboard_mm: Annotated[float, Field(ge=20, le=5000)] | None = Field(default=None, description="Amidships, loaded")


class MemberInputs(BookInputs):
    kl: Annotated[float, Field(ge=0.1, le=1)] | None = Field(
        default=None, description="Bottom load factor, from the figures in C21 1.3"
    )
    kt: _Share | None = Field(default=None, description="Side load factor, from the figure in C21 1.4")
    clear_of_ice: bool = Field(default=False, description="Lies wholly outside the ice area of C33")


class PanelInputs(MemberInputs):
    stiffener_width_mm: _Size | None = Field(default=None, description="Width of the stiffeners at their foot, for f4")
    f6: _Reduction | None = Field(default=None, description="Sandwich modulus reduction, from the figure in C22 5.5")
    f7: _Reduction | None = Field(default=None, description="Core shear reduction, from the same figure")
    keel_thickness_mm: _Size | None = Field(
        default=None, description="What the figure in C22 6.1 asks of a keel of type 2 or 3, or of a skeg"
    )
    scarf_mm: _Distance | None = Field(default=None, description="Taper of each half hull to this GRP keel or stem")
    from_bilge_mm: _Distance | None = Field(default=None, description="Of a GRP sole that stiffens an open boat")
    thickness_step_mm: _Size | None = Field(default=None, description="Difference from the next laminate")
    transition_mm: _Distance | None = Field(default=None, description="Length over which that step is made")
    heavily_loaded: bool = Field(default=False, description="That step is in a heavily loaded laminate")
    core_taper_mm: _Distance | None = Field(default=None, description="Length from sandwich to single skin")
    tabbing_mm: _Size | None = Field(default=None, description="The thickest laminate that bonds a frame to a sandwich")
    holds_screws: bool = Field(default=False, description="Self-tapping screws hold in this laminate alone")


class StiffenerInputs(MemberInputs):
    floor_height_mm: _Size | None = Field(default=None, description="Of a GRP floor above the keel, for C18 5.3")
    cemented: bool = Field(default=False, description="Cement reaches the top of this floor, so it needs no flange")
    engine_length_mm: _Distance | None = Field(default=None, description="Of the engine on this metal girder")
    overrun_mm: _Distance | None = Field(default=None, description="The least that it runs on past that engine")


class JointInputs(BookInputs):
    washer_diameter_mm: _Size | None = Field(default=None, description="The least under a bolt's head or nut")
    washer_mm: Annotated[float, Field(gt=0, le=50)] | None = Field(default=None, description="Its thickness")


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


def stating(pick: Selector[Any], *keys: str) -> Selector[Any]:
    """For a detail that is attested unless the design gives one of `keys`. A size of 0 counts as given."""
    return where(pick, lambda part: any(book_key(part, ID, key) is not None for key in keys))
