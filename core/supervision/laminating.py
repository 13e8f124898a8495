"""Hullbook's own checks of the laminating shop's records."""

from hullbook.core.engine.rule import Rule

RULES: list[Rule] = []
