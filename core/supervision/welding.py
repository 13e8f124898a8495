"""Hullbook's own checks of welds."""

from hullbook.core.engine.rule import Rule

RULES: list[Rule] = []
