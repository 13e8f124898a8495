"""What the equipment tables have in common."""

from typing import Annotated, Self

from pydantic import Field, PrivateAttr, model_validator

from hullbook.core.design.table import Strength, Table

# The bounds are no rule values. They stop a number typed in the wrong unit from reaching a formula.
Newtons = Annotated[float, Field(ge=100, le=1e8)]
Size = Annotated[float, Field(ge=0.5, le=1000)]
Reach = Annotated[float, Field(ge=10, le=10_000)]
Area = Annotated[float, Field(ge=1, le=1e7)]
SectionModulus = Annotated[float, Field(ge=0.01, le=100_000)]
Count = Annotated[int, Field(ge=0, le=200)]
Several = Annotated[int, Field(ge=1, le=200)]


class Whole(Table):
    """Tells each detail within it where it stands, so that a missing key can be named with its place."""

    @model_validator(mode="after")
    def _adopt_details(self) -> Self:
        for key, value in self:
            for number, each in enumerate(value if isinstance(value, tuple) else [value], 1):
                if isinstance(each, Detail):
                    each._place = f"{key}{f' {number}' if isinstance(value, tuple) else ''} of {self.place}"
        return self


class Detail(Table):
    """A table within another."""

    _place: str = PrivateAttr("")

    @property
    def place(self) -> str:
        return self._place


class Metal(Table):
    yield_mpa: Strength | None = Field(None, description="Yield strength of its metal; welded, if it is welded")
    tensile_mpa: Strength | None = Field(None, description="Tensile strength, likewise")

    @model_validator(mode="after")
    def _strengths_in_order(self) -> Self:
        in_order(self, "yield_mpa", "tensile_mpa")
        return self


def in_order(table: Table, small: str, large: str, *, strictly: bool = False) -> None:
    low, high = getattr(table, small), getattr(table, large)
    if low is not None and high is not None and (low >= high if strictly else low > high):
        raise ValueError(f"{small} is {'not less' if strictly else 'more'} than {large}; check both")


def only_with(table: Table, condition: object, cure: str, *keys: str) -> None:
    """Refuses a key that no rule would read, since its author expects it to count."""
    for key in () if condition else keys:
        if getattr(table, key) != type(table).model_fields[key].get_default(call_default_factory=True):
            raise ValueError(f"{key} applies only {cure}; take it out or change the rest")
