"""The base of every table in a design file, and the kinds of number that it holds."""

import re
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from hullbook.core.text import Name

# The bounds are no rule values. They stop a length typed in the wrong unit from reaching a formula.
Metres = Annotated[float, Field(gt=0, le=100)]
MetresFrom = Annotated[float, Field(ge=0, le=100)]
Spacing = Annotated[float, Field(ge=20, le=30_000)]
Millimetres = Annotated[float, Field(ge=0.1, le=5000)]
Rise = Annotated[float, Field(ge=0, le=5000)]
Strength = Annotated[float, Field(ge=1, le=5000)]
Modulus = Annotated[float, Field(ge=300, le=1_000_000)]
Kilograms = Annotated[float, Field(ge=25, le=1e7)]
Positive = Annotated[float, Field(gt=0, le=1e7)]


def _words(kind: type, between: str) -> str:
    return re.sub("(?<=[a-z])(?=[A-Z])", between, kind.__name__).lower()


class Table(BaseModel):
    """A TOML table. Unknown keys, numbers in quotes and non-finite numbers are all refused."""

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True, allow_inf_nan=False, defer_build=True)

    @property
    def place(self) -> str:
        """Where a user finds this table in the design file."""
        return f"[{_words(type(self), '_')}]"


class Part(Table):
    """A named part of the boat, such as a panel, a weld or a pump."""

    name: Name = Field(description="Unique among all parts")
    inputs: dict[str, dict[str, Any]] = Field(
        default_factory=dict, description="What only one book needs, a table a book"
    )

    @property
    def place(self) -> str:
        return f'{_words(type(self), " ")} "{self.name}"'
