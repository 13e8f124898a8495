"""A metal series."""

from hullbook.yard.demo.crew import Crew


def fill(crew: Crew) -> None:
    pass
