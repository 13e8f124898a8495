"""The stages at which a design or a hull is surveyed."""

from enum import StrEnum

from hullbook.core.errors import Refusal, choices


class Stage(StrEnum):
    """In building order. The design stage is answered once a revision; the others once a hull."""

    DESIGN = "design"
    SHELL = "shell"
    FRAMING = "framing"
    DECKING = "decking"
    SEA_TRIAL = "sea-trial"
    FINAL = "final"

    @property
    def later(self) -> list["Stage"]:
        return list(Stage)[list(Stage).index(self) + 1 :]


HULL_STAGES = Stage.DESIGN.later
HOLD_POINTS = (Stage.SHELL, Stage.FRAMING)
"""The next stage covers this work up, so it must wait until the work has been accepted."""


def hull_stage(name: str) -> Stage:
    if name not in HULL_STAGES:
        raise Refusal(f'"{name}" is not a build stage. {choices(name, HULL_STAGES)}', field="stage")
    return Stage(name)
