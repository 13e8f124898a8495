"""Runs rules over facts and keeps their results current. Internal."""
