"""The design keys that only this book needs."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulekit import BookInputs, Facts, Joint, Panel

ID = "gl-2003"

_Positive = Annotated[float, Field(gt=0, le=100_000)]
_Factor = Annotated[float, Field(gt=0, le=1)]


class Settings(BookInputs):
    category: Literal["I", "II", "III", "IV", "V"] | None = None
    foredeck_length_m: Annotated[float, Field(ge=0, le=30)] | None = Field(None, description="Of a partly decked craft")
    days_at_sea: Annotated[float, Field(gt=0, le=365)] | None = Field(
        None, description="Of the longest voyage, for the advised drinking water"
    )


class StressCase(BookInputs):
    """A stress from the designer's own analysis, with the reduction factors that the designer chose (1.B.2.2.1)."""

    load: Literal["static", "extreme", "sea"]
    stress_mpa: _Positive
    r1: _Factor | None = None
    r2: _Factor | None = None
    r3: _Factor | None = None
    r4: _Factor | None = None
    r7: _Factor | None = None
    r8: _Factor | None = None
    cycles: Annotated[int, Field(ge=1)] | None = None


class PanelInputs(BookInputs):
    walked_on: bool = True
    span_m: Annotated[float, Field(gt=0, le=30)] | None = None
    stress: StressCase | None = None


class JointInputs(BookInputs):
    location: Literal["main-bulkhead", "forebody", "aft"] | None = None
    required_flange_mm: _Positive | None = None
    required_glass_g_m2: _Positive | None = None


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def panel_inputs(facts: Facts, panel: Panel) -> PanelInputs:
    return facts.inputs(ID, PanelInputs, panel)


def joint_inputs(facts: Facts, joint: Joint) -> JointInputs:
    return facts.inputs(ID, JointInputs, joint)
