"""The kinds of number in these tables. The bounds catch a slip of unit, and are no rule values."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

Bore = Annotated[float, Field(ge=1, le=500)]
Height = Annotated[float, Field(ge=-3000, le=10_000)]
Length = Annotated[float, Field(gt=0, le=200)]
Kilowatts = Annotated[float, Field(ge=0.1, le=10_000)]
Mass = Annotated[float, Field(gt=0, le=10_000)]
Pressure = Annotated[float, Field(gt=0, le=1000)]
Stress = Annotated[float, Field(ge=0, le=3000)]
Opening = Annotated[float, Field(ge=0, le=100_000)]
AirFlow = Annotated[float, Field(gt=0, le=100_000)]
Minutes = Annotated[float, Field(ge=0, le=1440)]
Angle = Annotated[float, Field(ge=0, le=180)]
Count = Annotated[int, Field(ge=0, le=1000)]
Volts = Annotated[float, Field(ge=6, le=1000)]
Amperes = Annotated[float, Field(gt=0, le=5000)]
Celsius = Annotated[float, Field(ge=-60, le=300)]
Conductor = Annotated[float, Field(ge=0.1, le=500)]


class Rated(BaseModel):
    """The conditions in which the makers say that equipment works."""

    model_config = ConfigDict(defer_build=True)

    heel_deg: Angle | None = Field(None, description="Lasting heel that it is rated for")
    roll_deg: Angle | None = Field(None, description="Brief heel that it is rated for")
    pitch_deg: Angle | None = Field(None, description="Brief trim that it is rated for")
    air_c: Celsius | None = Field(None, description="Air temperature that it is rated for")
