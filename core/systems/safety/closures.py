"""What keeps the sea out: openings, windows and fittings in the shell."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Part
from hullbook.core.systems.safety.sizes import Angle, Area, Bore, Clear, Clearance, Count, Height

Closure = Literal["none", "spraytight", "weathertight", "watertight"]
OpeningKind = Literal[
    "hatch",
    "cockpit-hatch",
    "sliding-hatch",
    "door",
    "ventilator",
    "engine-ventilator",
    "air-pipe",
    "centreboard-case",
    "hawse-pipe",
    "hull-port",
    "fishing-hatch",
]

HATCHES = ("hatch", "cockpit-hatch", "sliding-hatch")
VENTILATORS = ("ventilator", "engine-ventilator")


class Opening(Part):
    """A way into the hull, or into a superstructure that counts as buoyant."""

    kind: OpeningKind = Field(description="A companionway is a door. A fishing hatch is in a shelter's side or stern")
    closure: Closure | None = Field(None, description="The tightest that it can be closed")
    deck: Literal["main", "upper"] = Field("main", description="Upper is on a superstructure or deckhouse")
    sill_mm: Clearance | None = Field(None, description="Coaming, sill or pipe above the deck or cockpit floor")
    removable_sill: bool | None = Field(None, description="Washboards make up the sill")
    access: Literal["deck", "cockpit", "direct"] | None = Field(
        None, description="A door is in a side or back wall on deck, in the cockpit, or leads straight below"
    )
    forward: bool | None = Field(None, description="A sliding hatch lies in the fore part")
    use: Literal["sea", "harbour", "maintenance", "access"] = Field(
        "sea",
        description="A hatch is opened at sea, or is small and opened in harbour. The last two are gasketed and "
        "take tools to open: one that running the boat never needs, and one of up to 0.1 m²",
    )
    area_m2: Area | None = Field(None, description="Of a hatch")
    diameter_mm: Bore | None = Field(None, description="Of a round opening")
    cleats: Count | None = Field(None, description="Securing devices of a door, without its hinges")
    cleat_spacing_mm: Clear | None = Field(None, description="Between the securing devices of a hatch or port")
    immersion_deg: Angle | None = Field(None, description="The least heel at which it goes under; 180 if it never does")
    above_waterline_mm: Height | None = Field(None, description="Its lowest point that is not watertight, loaded")
    below_deck: bool | None = Field(None, description="A port reaches below the freeboard deck")
    bulwark_mm: Clearance | None = Field(None, description="Beside an air pipe; the boat's highest if left out")

    @property
    def is_weathertight(self) -> bool:
        return self.closure in ("weathertight", "watertight")


class Window(Part):
    """One pane. It stands for all that are like it."""

    position: Literal["hull", "front", "side", "recessed-side", "rear", "skylight"] = Field(
        description="A glazed hatch is a skylight"
    )
    glazing: Literal["toughened", "laminated", "acrylic", "polycarbonate"] | None = Field(None, description="The pane")
    width_mm: Clear | None = Field(None, description="Clear width")
    height_mm: Clear | None = Field(None, description="Clear height, along the pane")
    thickness_mm: Annotated[float, Field(ge=1, le=100)] | None = Field(None, description="Of the pane")
    above_waterline_mm: Height | None = Field(None, description="Its lower edge, loaded")
    centre_above_waterline_mm: Height | None = Field(None, description="Its centre; the lower edge if left out")
    mounting: Literal["metal-frame", "frame", "bolted", "rubber"] | None = Field(
        None, description="In a fixed frame, bolted straight to the wall, or in a rubber section"
    )
    bearing_mm: Clearance | None = Field(None, description="Width over which the pane bears")
    corner_radius_mm: Clearance | None = Field(None, description="Of a pane in a rubber section")
    recess_mm: Height | None = Field(None, description="How far a hull window's pane lies inside the shell")
    frame_projection_mm: Clearance | None = Field(None, description="How far its frame stands out from the shell")
    deadlight: Literal["none", "loose", "hinged", "external"] = Field("none", description="Its cover")
    opens: bool | None = Field(None, description="Can be opened")
    uv_stabilised: bool | None = Field(None, description="Of a plastic pane")
    engine_space: bool = Field(False, description="Gives on to the engine space")
    buoyant_space: bool | None = Field(None, description="The space behind it counts in the stability calculation")
    tier: Annotated[int, Field(ge=1, le=2)] = Field(1, description="Of the superstructure")

    @property
    def is_plastic(self) -> bool:
        return self.glazing in ("acrylic", "polycarbonate")

    @model_validator(mode="after")
    def _centre_lies_in_the_pane(self) -> Self:
        edge, centre = self.above_waterline_mm, self.centre_above_waterline_mm
        if edge is not None and centre is not None and not 0 <= centre - edge <= (self.height_mm or 1e6) / 2 + 1:
            raise ValueError("centre_above_waterline_mm is not within half of height_mm above the lower edge; check it")
        return self


class SkinFitting(Part):
    """A pipe or hose through the shell."""

    above_waterline_mm: Height | None = Field(None, description="Its opening, loaded; negative below the waterline")
    line_top_mm: Height | None = Field(None, description="Top of its line above that waterline; if left out, no higher")
    valve: bool | None = Field(None, description="It can be shut")
    non_return: bool = Field(False, description="Its line has a non-return valve")
    below_sole: bool | None = Field(None, description="Lies below an open boat's floor")
    always_submerged: bool = Field(False, description="Lies below the waterline at lightweight too")
    open_inboard: bool | None = Field(None, description="Its line ends open inside the boat")
    hose: bool = Field(True, description="Its line has a hose")
    hose_clamps: tuple[Count, Count] | None = Field(None, description="At the shell, and at the inboard end")
