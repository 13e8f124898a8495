"""C26 1 to 11 and C18 3. Every limit is the book's own number, or its formula written out."""

from datetime import date
from functools import partial

import nordic
import pytest
from shop import ROVING, SPRAYED, assert_limit, figure, pause, stating, verdict

from support import mat

BOOK = "nbs-1990"
TABLED = {"rules": {"method": "simplified"}}
CURVED_CORE = {"core": "pvc", "core_mm": 12, "inner_plies": [mat(450, 2)], "camber_mm": 20}


def mixing(resin, binder, **more):
    return {"batches": {"resin": {"resin_type": resin}, "reinforcement": {"binder": binder}, **more}}


LIMITS = [
    ("shop-min-temperature", 18, -0.1, lambda c: {"shop": {38: c}}),
    ("table-shop-min-temperature", 18, -0.1, lambda c: TABLED | {"shop": {4: c}}),
    ("shop-temperature-swing", 6, 0.1, lambda swing: {"shop": {1: 19, 8: 19 + swing, 12: 30}}),
    ("filler-percent-max", 2, 0.1, lambda x: {"figures": {"filler-percent": (x,), "thixotrope-percent": (2,)}}),
    ("first-ply-laid", 600, 1, lambda g: {"laid": f"mat {g}"}),
    ("first-ply-laid", 450, 1, lambda g: {"laid": f"mat {g}", "drawn": {"zone": "corner"}}),
    ("overlap-mm-min", 50, -0.1, partial(figure, "overlap-mm")),
    ("roving-mm-min", 20, -0.1, partial(figure, "roving-mm")),
    ("first-roll-mm-max", 1.5, 0.01, partial(figure, "first-roll-mm")),
    ("roll-out-mm-max", 2.5, 0.01, partial(figure, "roll-out-mm")),
    ("core-bed-g-m2-min", 450, -1, partial(figure, "core-bed-g-m2")),
    ("core-bed-g-m2-min", 900, -1, partial(figure, "core-bed-g-m2", drawn=CURVED_CORE)),
    ("lay-up-pause", 48, 0.1, pause),
    ("gelcoat-hours-max", 24, 0.1, partial(figure, "gelcoat-hours")),
    ("time-in-mould", 20, -0.1, lambda h: stating("resin", "cure-hours", 20, out=8 + h)),
]
CASES = [
    ("shop-min-temperature", "pass", {"shop": {39: 10}}),  # once demoulded
    ("shop-min-temperature", "pass", stating("resin", "cure-hours", 10, shop={19: 10})),
    ("shop-min-temperature", "pending", {"out": None}),
    ("shop-min-temperature", "fail", {"out": None, "shop": {4: 17}}),
    ("shop-min-temperature", None, TABLED),
    ("shop-temperature-swing", "pending", {"shop": {4: None}}),
    ("shell/lay-up-records", "pass", {}),
    ("shell/lay-up-records", "pending", {"recorded": False}),
    ("shell/lay-up-records", None, TABLED | {"recorded": False}),
    ("batches-recorded", "pass", {}),
    ("batches-recorded", "pending", {"batches": {"gelcoat": None}}),
    ("plies-as-drawn", "pass", {}),
    ("plies-as-drawn", "fail", {"laid": "mat 300, 4 x mat 450"}),
    ("gelcoat/batch-approval", "pass", {}),
    ("gelcoat/batch-approval", "pending", {"batches": {"gelcoat": {"approval": ""}}}),
    ("resin/batch-expiry", "pass", {"batches": {"resin": {"expires": date(2025, 2, 10)}}}),
    ("resin/batch-expiry", "fail", {"batches": {"resin": {"expires": date(2025, 2, 9)}}}),
    ("filler-percent-max", "pending", figure("filler-percent", 1)),
    ("skin-coat", "pass", mixing("isophthalic", "powder")),
    ("skin-coat", "fail", mixing("orthophthalic", "powder")),
    ("skin-coat", None, {"drawn": {"zone": "deck"}}),
    ("mat-binder", "pass", mixing("isophthalic", "powder")),
    ("mat-binder", "pass", mixing("orthophthalic", "emulsion")),
    ("mat-binder", "fail", mixing("isophthalic", "emulsion")),
    ("mat-binder", "pending", mixing("isophthalic", None)),
    ("mat-binder", "pending", mixing(None, "emulsion")),
    (
        "mat-binder",
        "pending",
        mixing("isophthalic", "emulsion", second={"kind": "resin", "resin_type": "orthophthalic"}),
    ),
    ("first-ply-laid", "fail", {"laid": "woven-roving 300, mat 450"}),
    ("woven-roving", "pass", {"material": SPRAYED, "drawn": {"plies": [mat(450), ROVING]}}),
    ("woven-roving", "fail", {"material": SPRAYED}),
    ("woven-roving", None, {}),
    ("first-roll-mm-max", "pending", {"material": SPRAYED}),
    ("gelcoat-hours-max", "pending", {}),
    ("time-in-mould", None, {}),
]


@pytest.mark.parametrize(("check", "limit", "step", "keys"), LIMITS)
def test_limits(check, limit, step, keys):
    assert_limit(BOOK, check, limit, step, keys)


@pytest.mark.parametrize(("check", "expected", "keys"), CASES)
def test_cases(check, expected, keys):
    assert verdict(BOOK, check, keys) == expected


def test_a_bond_is_twenty_times_as_broad_as_it_is_thick():
    plies, least = [mat(450, 3)], 20 * 1350 * nordic.PER_GLASS

    def top_hat(breadth):
        sizes = {"height_mm": 60, "crown_width_mm": 60, "flange_width_mm": breadth}
        return nordic.boat(nordic.bar("frame", profile={"shape": "top-hat", "plies": plies, **sizes}))

    def angle(breadth):
        joint = {"name": "it", "kind": "bonding-angle", "member": "frame", "plies": plies, "flange_width_mm": breadth}
        return nordic.boat(nordic.bar("frame", "frame"), joint)

    for build in (top_hat, angle):
        nordic.assert_limit("bond-breadth", least, build)
