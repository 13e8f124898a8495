"""Following the log, and what screens ask."""

from hullbook.yard.api.base import Base


class Watching(Base):
    pass
