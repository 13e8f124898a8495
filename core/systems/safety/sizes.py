"""The kinds of number in these tables. The bounds catch a slip of unit, and are no rule values."""

from typing import Annotated

from pydantic import Field

Height = Annotated[float, Field(ge=-5000, le=15_000)]
Clearance = Annotated[float, Field(ge=0, le=10_000)]
Clear = Annotated[float, Field(ge=20, le=10_000)]
Gaps = Annotated[tuple[Clear, ...], Field(min_length=1, max_length=20)]
Sides = tuple[Clear, Clear]
Bore = Annotated[float, Field(ge=1, le=2000)]
Lever = Annotated[float, Field(ge=0, le=30)]
Headroom = Annotated[float, Field(gt=0, le=5)]
Area = Annotated[float, Field(ge=0, le=300)]
Duct = Annotated[float, Field(ge=0, le=100_000)]
Angle = Annotated[float, Field(gt=0, le=180)]
Count = Annotated[int, Field(ge=0, le=1000)]
Load = Annotated[float, Field(ge=0, le=1e6)]
Moment = Annotated[float, Field(ge=0, le=10_000)]
Flow = Annotated[float, Field(ge=0, le=2000)]
