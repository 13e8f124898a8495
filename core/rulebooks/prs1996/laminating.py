"""4.1 to 4.3: the stores, the shop, the lay-up and the hardening."""

from functools import partial
from typing import Annotated

from pydantic import Field

from hullbook.core.laminating import common
from hullbook.core.laminating.climate import Channel, Climate, second_of
from hullbook.core.laminating.curing import Schedule, cure_of, cured
from hullbook.core.laminating.kit import (
    COLDEST,
    COLDEST_STORE,
    CURE,
    FIRST_PLY,
    HUMIDITY,
    IN_MOULD,
    PAUSE,
    WARMEST,
    WARMEST_STORE,
    ShopRules,
    laminated_parts,
)
from hullbook.core.laminating.mouldings import Batch, Moulding
from hullbook.core.rulekit import (
    BookInputs,
    Chapter,
    Coverage,
    Fabric,
    Item,
    Level,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Section,
    Stage,
    Unknown,
    Zone,
    at_least,
    at_most,
    given,
    holds,
    named,
)

GELLED = Reading(
    "shop-climate",
    "4.2.2",
    "16 to 25 °C holds until 12 hours after the last ply gels, which takes the hour of 4.2.16 unless a gel time is "
    "recorded. From then until the laminate is hard, 12 °C is required and 16 °C advised. Humidity counts until the "
    "24 hours of 4.3.1 have run.",
)
HARDENING = Reading(
    "hardening",
    "4.3.3",
    "A mean of 35 Barcol, measured after the lay-up, shows that it is hard. Otherwise recorded hours at or above a "
    "listed temperature add up, and nothing is interpolated.",
)

_SCHEDULES = (Schedule(16, 30 * 24), Schedule(25, 15 * 24), Schedule(40, 15), Schedule(50, 9), Schedule(60, 5))


class ShopSettings(BookInputs):
    short_humid_hours: Annotated[float, Field(ge=0, le=48)] | None = Field(
        default=None, description="Time over 70 % humidity in one lay-up that the surveyor takes as short (4.2.4)"
    )


rules = ShopRules()
common.documented(rules, records="4.4.1", plies="4.4.1")
rules.batch("4.1.1", "Batch was used before it expired", Measure("batch-expiry"), *common.RESINS)(common.in_date)


@rules.batch("4.1.1", "Lowest temperature in the store", COLDEST_STORE, *common.RESINS)
def store_warm_enough(moulding: Moulding, batch: Batch) -> Outcome | None:
    """Many makers give an upper limit alone."""
    limit = batch.figure("store-min-c")
    return common.stored(moulding, batch, lambda store: store.never_below(limit)) if limit else None


@rules.batch("4.1.1", "Highest temperature in the store", WARMEST_STORE, *common.RESINS)
def store_cool_enough(moulding: Moulding, batch: Batch) -> Outcome | None:
    limit = batch.figure("store-max-c") or Unknown(batch.lacks("--figure store-max-c=NUMBER, from its data sheet"))
    return common.stored(moulding, batch, lambda store: store.never_above(limit))


@rules.moulding("4.1.5", "Materials are as warm as the shop", Measure("material-temperature", "°C"))
def materials_warm(moulding: Moulding) -> Outcome | None:
    if not moulding.has("material-c"):
        return None
    room = common.room_at_start(moulding)
    return room.unless_gaps(at_least(moulding.lowest("material-c"), room.highest()))


def _set(moulding: Moulding) -> int:
    gel_hours = moulding.highest("gel-minutes").value / 60 if moulding.has("gel-minutes") else 1
    return moulding.after(gel_hours + 12)


def _limit(value: float, unit: str = "°C") -> Quantity:
    return named("limit", value, unit, "limit in the shop", reading=GELLED)


def _first_day(moulding: Moulding, channel: Channel) -> Climate:
    return moulding.climate(moulding.start, moulding.after(24), channel)


@rules.moulding("4.2.2", "Lowest temperature in the shop", COLDEST)
def warm_enough(moulding: Moulding) -> Outcome:
    return moulding.climate(moulding.start, _set(moulding)).never_below(_limit(16))


@rules.moulding("4.2.2", "Highest temperature in the shop", WARMEST)
def cool_enough(moulding: Moulding) -> Outcome:
    return moulding.climate(moulding.start, _set(moulding)).never_above(_limit(25))


@rules.moulding("4.2.4", "Humidity in the shop", HUMIDITY)
def dry_enough(moulding: Moulding) -> Outcome:
    return _first_day(moulding, "humidity").never_above(_limit(85, "%"))


@rules.moulding("4.2.4", "Time over 70 % humidity", Measure("shop-humid-hours", "h"))
def humid_only_briefly(moulding: Moulding) -> Outcome | None:
    shop = _first_day(moulding, "humidity")
    if not (hours := shop.hours_above(70)):
        return None
    settings = moulding.facts.settings("prs-1996", ShopSettings)
    short = given(settings, "short_humid_hours", "t_max", "time taken as short", hint="the book gives none", unit="h")
    return shop.unless_gaps(at_most(named("t", hours, "h", "time over 70 %", reading=GELLED), short))


@rules.moulding("4.2.22", "First ply is light", FIRST_PLY)
def first_ply(moulding: Moulding) -> Outcome | None:
    return common.first_ply(moulding, lambda _: 300) if moulding.is_gelcoated() else None


@rules.moulding("4.2.23", "Laid by hand", Measure("laid-by-hand"))
def laid_by_hand(moulding: Moulding) -> Outcome:
    if other := next((each.process for each in moulding.materials() if each.process != "hand-lay-up"), None):
        raise OutOfScope(f"The book is for hand lay-up. A surveyor who has agreed to {other} waives this.")
    return holds(True, "The design names no other process.")


@rules.moulding("4.2.26", "Bottom ends with mat", Measure("last-ply-laid"), level=Level.ADVICE)
def last_ply(moulding: Moulding) -> Outcome | None:
    innermost = [skin for panel, skin in moulding.skins(Zone.BOTTOM) if skin.inner or not panel.core]
    other = [skin.panel for skin in innermost if skin.plies[-1].fabric is not Fabric.MAT]
    reason = f"The last ply of {', '.join(other)} is not mat." if other else "The last ply is mat."
    return holds(not other, reason) if innermost else None


rules.figure("4.2.16", "gel-minutes", most=60)
rules.figure("4.2.21", "gelcoat-mm", least=0.4, most=0.6, needed=Moulding.is_gelcoated)
rules.figure("4.2.22", "gelcoat-hours", most=6, needed=Moulding.is_gelcoated)
rules.figure("4.2.22", "first-ply-glass-percent", least=20, most=30)
rules.figure("4.2.27", "overlap-mm", least=50)
rules.figure("4.2.27", "overlap-shift-mm", least=100, level=Level.ADVICE)
rules.figure("4.2.28", "taper-mm", least=25)
rules.moulding("4.2.24", "Pause in the lay-up", PAUSE)(lambda moulding: common.pauses(moulding, lambda: 24))
rules.moulding("4.3.1", "Time in the mould", IN_MOULD)(lambda moulding: at_least(moulding.hours_in_mould(), 24))


@rules.moulding("4.3.3", "Laminate is hard", CURE)
def hardened(moulding: Moulding) -> Outcome:
    hardness = common.hardness(moulding)
    if hardness is None or (hardness.mean >= 35 and not hardness.is_whole):
        return cured(moulding, _SCHEDULES, HARDENING)
    barcol = named("B", hardness.mean, "", "hardness", reading=HARDENING)
    return holds(barcol >= 35, f"The softest set averages {barcol.value:.4g} Barcol, and 35 is needed.", barcol)


def _while_hardening(moulding: Moulding, limit: float) -> Outcome | None:
    cure, hardness = cure_of(moulding, _SCHEDULES), common.hardness(moulding)
    ends = [cure.second] * cure.done
    if hardness and hardness.is_whole and hardness.mean >= 35:
        ends.append(second_of(hardness.when))
    start, end = _set(moulding), min(ends, default=cure.second)
    outcome = moulding.climate(start, end).never_below(_limit(limit)) if start < end else None
    if ends or (outcome and outcome.verdict == "fail"):
        return outcome
    raise Missing("The laminate is not known to be hard yet, so its room still counts.")


for _clause, _celsius, _slug, _level in (
    ("4.2.2", 12, "hardening-min-temperature", Level.REQUIREMENT),
    ("4.3.3", 16, "hardening-temperature", Level.ADVICE),
):
    _add = rules.moulding(_clause, "Lowest temperature while hardening", Measure(_slug, "°C"), level=_level)
    _add(partial(_while_hardening, limit=_celsius))

_ITEMS = (
    (
        "premises",
        "4.2.1",
        "Materials are kept closed, dry and dark, and warmed before use. The shop is apart from the stores, clean, "
        "shaded and gently aired; moulds are stiff, inert, dry and warm",
    ),
    (
        "laying",
        "4.2.15",
        "Resin was mixed as its maker says, weighed against the glass, and gelled within an hour. The first ply has "
        "20 to 30 % glass; plies lap by 50 mm and step 25 mm for each 600 g/m²; work went on with mat after a pause; "
        "inserts are tapered",
    ),
    ("hardening", "4.3.2", "Mouldings were supported once out of the mould, and any heat was gradual and not too high"),
)

CHAPTER = Chapter(
    rules=list(rules),
    readings=[GELLED, HARDENING],
    settings=ShopSettings,
    items=[Item(f"shop-{name}", clause, Stage.SHELL, text, laminated_parts) for name, clause, text in _ITEMS],
    ledger=[
        Section("4.1", "Stores", Coverage.MEASURED, "Light, damp and dust in the stores are attested."),
        Section(
            "4.2",
            "The shop and the lay-up",
            Coverage.MEASURED,
            "A number not recorded is left to the survey. Consent to build without a mould.",
        ),
        Section("4.3", "Hardening", Coverage.MEASURED, "Support and the rate of heating are attested."),
    ],
)
