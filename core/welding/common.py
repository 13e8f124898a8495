"""Demands that several books make, each with its own figures."""

from collections.abc import Collection

from hullbook.core.engine.outcome import Outcome, at_least, at_most, holds
from hullbook.core.engine.quantity import Number, Quantity, Reading, named
from hullbook.core.numbers import show
from hullbook.core.welding.seams import Run, Seam


def banded(thickness: Quantity, rows: Collection[tuple[float, float]]) -> float | None:
    """The value of the first row whose greatest thickness is not exceeded."""
    return next((value for limit, value in rows if thickness <= limit), None)


def limit(symbol: str, formula: Number, meaning: str, reading: Reading | None = None) -> Quantity:
    return named(symbol, formula, "mm", meaning, reading=reading)


def if_stated(seam: Seam, key: str, meaning: str, least: Number) -> Outcome | None:
    """For a feature that most welds do not have."""
    if seam.get(key) is None:
        return None
    return at_least(seam.size(key, "x", meaning), limit("x_min", least, f"least {meaning}"))


def continuous(seam: Seam, connections: Collection[str], *, both_sides: bool) -> Outcome | None:
    """The connections listed need a continuous weld."""
    if not seam.is_filleted:
        return None
    is_met = seam.joint != "slot" and (seam.pattern == "double-continuous" if both_sides else not seam.is_intermittent)
    if (seam.known_connection if is_met else seam.connection) not in connections:
        return None
    made = "made in slots" if seam.joint == "slot" else seam.pattern
    return holds(is_met, f"This {seam.connection} weld is {made}.")


def overlap(seam: Seam) -> Outcome | None:
    if seam.joint != "lap":
        return None
    return at_least(seam.size("overlap_mm", "w", "overlap"), limit("w_min", 1.5 * seam.thinner + 15, "least overlap"))


def doubler(seam: Seam, factor: float) -> Outcome | None:
    if seam.known_connection != "doubler":
        return None
    return at_most(seam.attached, limit("t_lim", factor * seam.base, "thickest doubler"))


def tapered(seam: Seam) -> Outcome:
    return at_least(seam.size("taper", "n", "taper of the thicker plate, 1 in n", ""), 3)


def warmed_below(run: Run, cold_c: float) -> Outcome | None:
    if (temperature := run.get("temperature_c")) is None:
        return None
    if temperature >= cold_c:
        return holds(True, f"Welded at {show(temperature)} °C.")
    care = "covered or preheated" if run.get("preheated") else "neither covered nor preheated"
    return holds(run.get("preheated"), f"Welded at {show(temperature)} °C, below {show(cold_c)} °C, and {care}.")
