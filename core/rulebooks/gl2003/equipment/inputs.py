"""What the equipment rules need from the book's figures, and other keys that no other book reads."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulekit import BookInputs, Facts
from hullbook.core.systems.equipment.hull import ShaftBracket
from hullbook.core.systems.equipment.rig import Chainplate
from hullbook.core.systems.equipment.rudders import Rudder

_Lever = Annotated[float, Field(ge=0.001, le=10)]
_Offset = Annotated[float, Field(ge=0, le=10)]
_Size = Annotated[float, Field(ge=1, le=1000)]


class Settings(BookInputs):
    keel_depth_m: _Offset | None = Field(None, description="H_k: from the canoe body down to the foot of the keel")
    superstructure_m3: Annotated[float, Field(ge=0, le=2000)] | None = Field(
        None, description="Volume of superstructures, less any narrower than a quarter of the beam"
    )
    calm_inland_waters: bool = Field(False, description="A category V craft meets neither strong currents nor waves")


class RudderInputs(BookInputs):
    xc_m: _Lever | None = Field(None, description="x_c, from Figs. 1.3 to 1.7")
    f_m: _Offset | None = Field(None, description="f, from the same figure")
    axis_ahead: bool | None = Field(None, description="The stock's axis lies ahead of the blade. Needed unless f is 0")
    r_min_m: _Lever | None = Field(None, description="r_min, from the same figure")
    stock_lever_m: _Lever | None = Field(None, description="The lever in κ3: t1 in Figs. 1.3 to 1.5, else t2")
    no_bending: bool = Field(False, description="The stock is proved to take no bending. A spade's always does")
    a2_m2: Annotated[float, Field(ge=0.001, le=20)] | None = Field(None, description="A2 of a semi-spade, Fig. 1.7")
    skeg_m2: Annotated[float, Field(ge=0, le=20)] = Field(0, description="Effective area of a skeg, Figs. 1.4 and 1.7")
    flat_afterbody: bool | None = Field(None, description="Of a sailing yacht. Taken as flat if left out")
    a_m: _Lever | None = Field(None, description="a, from the bearing figures of 1.A.3.3.6")
    t_m: _Lever | None = Field(None, description="t, from there, for a spade or semi-spade")
    t1_m: _Lever | None = Field(None, description="t1, from there, for a rudder with a heel bearing")
    t2_m: _Lever | None = Field(None, description="t2, likewise")


class BracketInputs(BookInputs):
    shaft_mm: _Size | None = Field(
        None, description="d_p by the rules for ships, for a motor craft in category I or II"
    )
    blade_loss_mpa: _Size | None = Field(None, description="Bending stress with a blade lost, if GL asks for it")


class ChainplateInputs(BookInputs):
    least_edges_mm: tuple[_Size, _Size] | None = Field(None, description="The a and c that 2.D.2.6 requires")


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def rudder_inputs(facts: Facts, rudder: Rudder) -> RudderInputs:
    return facts.inputs(ID, RudderInputs, rudder)


def bracket_inputs(facts: Facts, bracket: ShaftBracket) -> BracketInputs:
    return facts.inputs(ID, BracketInputs, bracket)


def chainplate_inputs(facts: Facts, plate: Chainplate) -> ChainplateInputs:
    return facts.inputs(ID, ChainplateInputs, plate)
