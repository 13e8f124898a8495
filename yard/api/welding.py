"""Welders, procedures, welds and their inspection."""

from hullbook.yard.api.base import Base


class Welding(Base):
    pass
