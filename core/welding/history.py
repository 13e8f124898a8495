"""What the records of one weld amount to. They are taken in the order that they happened."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from hullbook.core.log.facts import Found
from hullbook.core.log.welding import AboutWeld, WeldInspected, WeldMade, WeldRepaired, Work
from hullbook.core.systems.welds import WeldDetails, WeldSizes

Records = Sequence[Found[AboutWeld]]

# Sizes that a check waits for. One record may supply them for another.
_AWAITED = (
    *("throat_mm", "length_mm", "pitch_mm", "end_length_mm", "edges", "sides", "taper"),
    *("overlap_mm", "slot_width_mm", "base_width_mm", "connection"),
)


class Stated(NamedTuple):
    value: Any
    by: Found[Any]


Statement = dict[str, Stated]


def stated(found: Found[Any], keys: Sequence[str]) -> Statement:
    return {key: Stated(value, found) for key in keys if (value := getattr(found.record, key)) is not None}


def statements(records: Records) -> list[Statement]:
    """Each account of the weld's sizes that stands. All must meet the book, and only a repair alters one."""
    accounts: list[Statement] = []
    for found in records:
        match found.record:
            case WeldMade():
                accounts.append(stated(found, list(WeldDetails.model_fields)))
            case WeldRepaired(renewed=renewed):
                for account in accounts:
                    if renewed:
                        account.pop("throat_mm", None)
                    account |= stated(found, list(WeldSizes.model_fields))
            case WeldInspected(throat_mm=float()) if accounts:
                accounts.append(accounts[-1] | stated(found, ["throat_mm"]))
    supplied = {key: account[key] for account in accounts for key in _AWAITED if key in account}
    return [supplied | account for account in accounts]


def work_in(records: Records) -> list[Found[Any]]:
    """The welding and repairs that are still in the hull."""
    work: list[Found[Any]] = []
    for found in records:
        if isinstance(found.record, WeldRepaired) and found.record.renewed:
            work.clear()
        if isinstance(found.record, Work):
            work.append(found)
    return work


def of_kind(records: Records, kind: type[AboutWeld]) -> list[Found[Any]]:
    return [each for each in records if isinstance(each.record, kind)]


def repair_after(records: Records, found: Found[Any]) -> Found[WeldRepaired] | None:
    return next((each for each in of_kind(records, WeldRepaired) if each.order > found.order), None)


def inspections(records: Records, method: str, after: Found[Any] | None = None) -> list[Found[WeldInspected]]:
    return [
        each
        for each in of_kind(records, WeldInspected)
        if each.record.method == method and (after is None or each.order > after.order)
    ]


def rejections(records: Records) -> list[Found[WeldInspected]]:
    return [each for each in of_kind(records, WeldInspected) if each.record.result == "rejected"]
