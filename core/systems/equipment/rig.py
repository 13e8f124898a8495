"""Standing rigging, its chainplates, and the results of the designer's analysis of the rig."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Part, Strength, Table
from hullbook.core.systems.equipment.base import (
    Area,
    Detail,
    Metal,
    Newtons,
    Several,
    Size,
    Whole,
    in_order,
    only_with,
)
from hullbook.core.text import Name

Condition = Literal["full-main", "first-reef", "second-reef", "third-reef", "spinnaker"]

_Height = Annotated[float, Field(ge=0.1, le=60)]
_Force = Annotated[float, Field(ge=0, le=1e8)]


class Stay(Part):
    """A shroud or stay. One entry stands for both of a port and starboard pair."""

    kind: Literal["shroud", "headstay", "backstay", "other"] = Field(
        description="A `backstay` is whatever opposes the headstay, so also a runner"
    )
    breaking_load_n: Newtons | None = Field(None, description="The maker's least")
    aloft: bool = Field(False, description="Ends on the mast or a spreader, so it has no chainplate")
    loads_n: Annotated[tuple[_Force, ...], Field(min_length=5, max_length=5)] | None = Field(
        None, description="Of a shroud or other stay, in each of the five load cases, without pretension"
    )
    sag_percent: Annotated[float, Field(ge=0.1, le=10)] | None = Field(None, description="A headstay's, of its length")
    angle_deg: Annotated[float, Field(ge=1, le=80)] | None = Field(
        None, description="Of a headstay or backstay to the mast, seen from abeam"
    )
    height_m: _Height | None = Field(None, description="Of its upper end above the mast's foot")

    @model_validator(mode="after")
    def _keys_fit_the_kind(self) -> Self:
        only_with(self, self.kind in ("shroud", "other"), 'with kind = "shroud" or "other"', "loads_n")
        only_with(self, self.kind == "headstay", "to a headstay", "sag_percent")
        return self


class Chainplate(Metal, Part):
    stays: Annotated[tuple[Name, ...], Field(min_length=1)] = Field(description="Those of `[[stays]]` that it holds")
    fixing: Literal["bolted-to-grp", "bolted-to-metal", "bolted-to-wood", "welded", "composite"] = Field(
        description="A `composite` chainplate is laminated, and has no metal plate"
    )
    thickness_mm: Size | None = Field(None, description="Of the plate")
    section_mm2: Area | None = Field(None, description="Its least section, net of holes")
    pin_mm: Size | None = Field(None, description="Diameter of the pin")
    edges_mm: tuple[Size, Size] | None = Field(None, description="The pin hole's edge distances a and c of GL 2.D.2.6")
    bolts: Several | None = Field(None, description="How many, each in single shear")
    bolt_mm: Size | None = Field(None, description="Their diameter where they are sheared")
    bolt_yield_mpa: Strength | None = Field(None, description="Their yield strength")
    material: Name | None = Field(None, description="The laminate that it is bolted to, from `[materials]`")
    laminate_mm: Size | None = Field(None, description="Thickness of solid laminate at the bolts")
    hole_mm: Size | None = Field(None, description="Diameter of the bolt holes")
    bolt_pitch_mm: Size | None = Field(None, description="The least between their centres")
    shear_area_mm2: Area | None = Field(None, description="Section of laminate that carries the load in shear")
    bond_area_mm2: Area | None = Field(None, description="Area by which that bulkhead or web is bonded to the hull")
    load_tested: bool = Field(False, description="A load test on each hull stands in for calculation")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(set(self.stays)) < len(self.stays):
            raise ValueError("stays names one twice; keep one")
        in_order(self, "bolt_mm", "hole_mm")
        in_order(self, "hole_mm", "bolt_pitch_mm", strictly=True)
        in_grp = ("material", "laminate_mm", "shear_area_mm2", "bond_area_mm2")
        only_with(self, self.fixing == "bolted-to-grp", 'with fixing = "bolted-to-grp"', *in_grp)
        only_with(self, self.fixing.startswith("bolted"), "to a bolted plate", "bolts", "bolt_mm", "bolt_yield_mpa")
        return self


class Sail(Table):
    """Heights are above the centre of effort of the underwater body."""

    area_m2: Annotated[float, Field(ge=0.5, le=2000)] = Field(description="As set")
    head_m: _Height = Field(description="Height of the head above the centre of effort of the underwater body")
    tack_m: _Height = Field(description="Likewise; of a spinnaker, one clew")
    clew_m: _Height = Field(description="Likewise")

    @model_validator(mode="after")
    def _head_on_top(self) -> Self:
        in_order(self, "tack_m", "head_m", strictly=True)
        in_order(self, "clew_m", "head_m", strictly=True)
        return self


class LoadCase(Detail):
    condition: Condition = Field(description="The first three carry a genoa too")
    main: Sail | None = Field(None, description="The mainsail")
    headsail: Sail | None = Field(None, description="The genoa or spinnaker")
    main_head_n: _Force | None = Field(None, description="Side force put on the model at the mainsail's head")
    gooseneck_n: _Force | None = Field(None, description="Likewise at the gooseneck")
    headsail_head_n: _Force | None = Field(None, description="Likewise at the headsail's head")
    mast_step_n: Newtons | None = Field(None, description="The compression that results at the mast step")

    @property
    def name(self) -> str:
        return f"rig-{self.condition}"

    @model_validator(mode="after")
    def _sails_fit_the_condition(self) -> Self:
        only_with(self, self.condition != "spinnaker", "upwind", "main", "main_head_n", "gooseneck_n")
        only_with(self, self.condition != "third-reef", "where a headsail is set", "headsail", "headsail_head_n")
        return self


class Rig(Whole):
    """What went into the designer's finite element analysis, and what came out."""

    name: ClassVar[str] = "rig"

    unstayed: bool = Field(False, description="The mast stands without rigging or chainplates")
    righting_moment_kn_m: Annotated[float, Field(ge=0.05, le=5000)] | None = Field(None, description="At 30° of heel")
    buckling_load_n: Newtons | None = Field(None, description="Of the mast")
    cases: tuple[LoadCase, ...] = Field((), description="The five load cases")

    @model_validator(mode="after")
    def _each_case_once(self) -> Self:
        if len({case.condition for case in self.cases}) < len(self.cases):
            raise ValueError("cases has a condition twice; keep one")
        return self
