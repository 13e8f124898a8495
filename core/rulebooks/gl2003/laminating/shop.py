"""Annex B, D.2, E.3 and E.5: the shop's climate, the lay-up and the cure."""

from hullbook.core.laminating import common
from hullbook.core.laminating.climate import Channel, Climate
from hullbook.core.laminating.curing import Schedule, cured
from hullbook.core.laminating.kit import COLDEST, CURE, FIRST_PLY, HUMIDITY, IN_MOULD, PAUSE, WARMEST, ShopRules
from hullbook.core.laminating.mouldings import Moulding
from hullbook.core.rulekit import Outcome, Quantity, Reading, Unknown, at_least, greatest, least, named

CURING = Reading(
    "curing-time",
    "B.D.2.1",
    "The shop's limits hold from the first ply until the cure time of E.5.1 has run: the maker's, or else 12 hours.",
)
POST_CURE = Reading(
    "post-cure",
    "B.E.5.3",
    "Recorded hours at or above a listed temperature add up. The book gives no shorter time between 16 and 25 °C, so "
    "none is credited. A resin not known to be polyester takes the figures for epoxy.",
)

rules = ShopRules()
common.documented(rules, records="B.F.3.4", plies="B.E.3.3")


def _cure_time(moulding: Moulding) -> Quantity:
    if not moulding.is_made_by("prepreg"):
        return greatest(*moulding.makers("cure-hours", named("t_12", 12, "h", "cure time of a cold-setting resin")))
    resins = moulding.require_resin()
    return greatest(
        *(each.figure("cure-hours") or Unknown(each.lacks("--figure cure-hours=NUMBER")) for each in resins)
    )


def _in_the_shop(moulding: Moulding, channel: Channel = "temperature") -> Climate:
    """A prepreg cures hot, to its maker's instructions (E.5.2), so only its lay-up counts."""
    hours = 0 if moulding.is_made_by("prepreg") else _cure_time(moulding).value
    return moulding.climate(moulding.start, moulding.after(hours), channel)


def _limits(moulding: Moulding, figure: str, value: float, unit: str) -> list[Quantity]:
    return moulding.makers(figure, named("book", value, unit, "limit where the maker gives none"))


def _limit(strictest: Quantity, unit: str) -> Quantity:
    return named("limit", strictest, unit, "limit during laminating and curing", reading=CURING)


@rules.moulding("B.D.2.1", "Lowest temperature in the shop", COLDEST)
def warm_enough(moulding: Moulding) -> Outcome:
    return _in_the_shop(moulding).never_below(_limit(greatest(*_limits(moulding, "shop-min-c", 16, "°C")), "°C"))


@rules.moulding("B.D.2.1", "Highest temperature in the shop", WARMEST)
def cool_enough(moulding: Moulding) -> Outcome:
    return _in_the_shop(moulding).never_above(_limit(least(*_limits(moulding, "shop-max-c", 25, "°C")), "°C"))


@rules.moulding("B.D.2.1", "Humidity in the shop", HUMIDITY)
def dry_enough(moulding: Moulding) -> Outcome:
    return _in_the_shop(moulding, "humidity").never_above(
        _limit(least(*_limits(moulding, "shop-max-rh", 70, "%")), "%")
    )


@rules.moulding("B.E.3.2", "First ply is light", FIRST_PLY)
def first_ply(moulding: Moulding) -> Outcome | None:
    """E.4.5 asks the same of a sprayed laminate, with or without gelcoat, and asks for mat."""
    if not moulding.is_gelcoated() and not moulding.is_sprayed():
        return None
    return common.first_ply(moulding, lambda _: 450, mat_only=moulding.is_sprayed())


def _longest_pause(moulding: Moulding) -> Quantity:
    uncritical = named("t_48", 48, "h", "pause that an orthophthalic resin allows unproved")
    proved = least(
        *(
            each.figure("pause-hours")
            or (uncritical if each.record.resin_type == "orthophthalic" else None)
            or Unknown(each.lacks("--figure pause-hours=NUMBER, from an adhesion test"))
            for each in moulding.require_resin()
        )
    )
    # The clause is about a pause that runs past the gel point.
    if isinstance(proved, Unknown) and moulding.has("gel-minutes"):
        gel = moulding.lowest("gel-minutes") / 60
        return gel if all(gel >= each.hours for each in moulding.laid.pauses if not each.prepared) else proved
    return proved


@rules.moulding("B.E.3.5", "Pause in the lay-up", PAUSE)
def pauses(moulding: Moulding) -> Outcome | None:
    return common.pauses(moulding, lambda: _longest_pause(moulding))


def _least_overlap(moulding: Moulding) -> Quantity:
    heaviest = max((ply.g_m2 for ply in moulding.plies()), default=600)
    return named("l_min", 25 * named("w", heaviest, "g/m2", "heaviest ply") / 600, "mm", "least overlap")


rules.figure("B.E.3.1", "gelcoat-mm", least=0.4, most=0.6, needed=Moulding.is_gelcoated)
rules.figure("B.E.3.2", "first-ply-glass-percent", most=30)
rules.figure("B.E.3.7", "taper-mm", least=25)
rules.figure("B.E.3.7", "core-taper", least=2)
rules.figure("B.E.3.8", "overlap-mm", least=_least_overlap)


@rules.moulding("B.E.5.1", "Time in the mould", IN_MOULD)
def in_mould(moulding: Moulding) -> Outcome:
    return at_least(moulding.hours_in_mould(), _cure_time(moulding))


def _is_polyester(moulding: Moulding) -> bool:
    """The batches say what was used. Where one does not, the design says what was meant."""
    drawn = all(each.resin == "polyester" for each in moulding.materials())
    types = [each.record.resin_type for each in moulding.resins()] or [None]
    return all(drawn if each is None else each.endswith("phthalic") for each in types)


@rules.moulding("B.E.5.3", "Post-cure", CURE)
def post_cure(moulding: Moulding) -> Outcome | None:
    if moulding.is_made_by("prepreg"):
        return None
    warm = 40 if _is_polyester(moulding) else 50
    return cured(moulding, [Schedule(16, 30 * 24), Schedule(warm, 16), Schedule(warm + 10, 9)], POST_CURE)
