"""The laminating shop's records."""

from hullbook.yard.api.base import Base


class Laminating(Base):
    pass
