"""Invented designs and test results, used by the demo and the manual."""
