"""What a person may do in the yard."""

from enum import StrEnum


class Role(StrEnum):
    ADMINISTRATOR = "administrator"
    DESIGNER = "designer"
    QUALITY = "quality"
    SURVEYOR = "surveyor"
