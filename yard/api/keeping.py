"""Backups, exports and upgrades."""

from hullbook.yard.api.base import Base


class Keeping(Base):
    pass
