"""Annex B, parts B to D and F.2: the materials, their approval and their storage."""

from hullbook.core.laminating import common
from hullbook.core.laminating.kit import COLDEST_STORE, WARMEST_STORE, ShopRules
from hullbook.core.laminating.mouldings import Batch, Moulding
from hullbook.core.rulebooks.gl2003.subjects import bounds_tank
from hullbook.core.rulekit import Measure, Outcome, Quantity, at_least, at_most, greatest, least, named

rules = ShopRules()

_KEPT_COOL = (*common.RESINS, "hardener")


def _most_filler(moulding: Moulding) -> Quantity:
    if any(bounds_tank(panel) for panel, _ in moulding.skins()):
        return named("f_max", 0, "%", "filler allowed in the wall of a tank")
    book = named("f_max", 12, "%", "filler that the book allows")
    return least(*dict.fromkeys([book, *moulding.makers("filler-max-percent", book)]))


def _most_pigment(moulding: Moulding) -> Quantity:
    book = named("p_max", 5, "%", "pigment allowed where the maker gives no figure")
    limits = [each.figure("pigment-max-percent") or book for each in moulding.batches(*common.RESINS)]
    return least(*dict.fromkeys(limits or [book]))


def _may_be_foam(moulding: Moulding) -> bool:
    cores = {moulding.facts.design.materials[panel.core].core_type for panel, _ in moulding.skins() if panel.core}
    return not cores or not cores <= {"balsa", "honeycomb"}


rules.figure("B.B.1.3.3", "filler-percent", most=_most_filler)
rules.figure("B.B.1.3.3", "thixotrope-percent", most=1.5)
rules.figure("B.B.1.3.3", "gelcoat-thixotrope-percent", most=3)
rules.figure("B.B.1.3.4", "pigment-percent", most=_most_pigment)
rules.stated("B.B.2.3", "alkali-percent", at_most, 1)
rules.stated("B.B.3.4", "density-kg-m3", at_least, 60, when=_may_be_foam)
rules.stated("B.B.3.5", "moisture-percent", at_most, 12)
rules.stated("B.B.4", "resin-volume-percent", at_least, 35)
rules.stated("B.B.5.4", "service-min-c", at_most, -20)
rules.stated("B.B.5.4", "service-max-c", at_least, 60)

rules.batch("B.C.1", "Batch is of an approved material", Measure("batch-approval"))(common.approved)
rules.batch("B.D.3.5", "Batch was used before it expired", Measure("batch-expiry"))(common.in_date)
rules.batch("B.F.2.1", "Batch was inspected on arrival", Measure("batch-inspection"))(common.inspected)


@rules.batch("B.D.3", "Lowest temperature in the store", COLDEST_STORE, *_KEPT_COOL, "prepreg")
def store_warm_enough(moulding: Moulding, batch: Batch) -> Outcome | None:
    limit = batch.figure("store-min-c") or (10 if batch.record.kind in _KEPT_COOL else None)
    return None if limit is None else common.stored(moulding, batch, lambda store: store.never_below(limit))


@rules.batch("B.D.3", "Highest temperature in the store", WARMEST_STORE, *_KEPT_COOL, "prepreg")
def store_cool_enough(moulding: Moulding, batch: Batch) -> Outcome | None:
    limit = batch.figure("store-max-c") or (18 if batch.record.kind in _KEPT_COOL else -22)
    return common.stored(moulding, batch, lambda store: store.never_above(limit))


@rules.moulding("B.D.3.6", "Materials are at the shop's temperature", Measure("material-temperature", "°C"))
def materials_settled(moulding: Moulding) -> Outcome | None:
    if not moulding.has("material-c"):
        return None
    room = common.room_at_start(moulding)
    apart = greatest(room.highest() - moulding.lowest("material-c"), moulding.highest("material-c") - room.lowest())
    return room.unless_gaps(at_most(named("ΔT", apart, "°C", "difference from the room at the start"), 2))
