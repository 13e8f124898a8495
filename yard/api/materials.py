"""Mill certificates, tests on board, and tracing."""

from hullbook.yard.api.base import Base


class Materials(Base):
    pass
