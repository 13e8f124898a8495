"""The design keys that only this book needs."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulekit import BookInputs, Facts

ID = "nbs-1990"

_Amount = Annotated[float, Field(ge=0, le=1e6)]


class Settings(BookInputs):
    method: Literal["simplified", "calculated"] | None = None
    approved_as: Annotated[str, Field(pattern=r"^[^\x00-\x1f\x7f-\x9f]{1,80}$")] | None = None
    total_load_kg: _Amount | None = None
    deck_load_kg: _Amount | None = None
    passengers: Annotated[int, Field(ge=0, le=1000)] | None = None
    freeboard_mm: Annotated[float, Field(ge=20, le=5000)] | None = None


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)
