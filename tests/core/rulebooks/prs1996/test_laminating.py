"""4.1 to 4.3. Every limit is the book's own number."""

from datetime import date
from functools import partial

import pytest
from shop import SPRAYED, assert_limit, cure, figure, pause, stating, verdict

from support import coupons

BOOK = "prs-1996"


def barcol(value, hour=30, **keys):
    """With no cure, so that the hardness alone decides."""
    return {"cures": [], "more": [(hour, coupons("barcol", value))], **keys}


def humid(hours):
    """Readings over 70 % from hour 4. The time from the reading before until the one after counts."""
    return {"shop": dict.fromkeys(range(4, 3 + hours), (20, 75)), "rules": {"short_humid_hours": 3}}


LIMITS = [
    ("resin/store-min-temperature", 5, -0.1, lambda c: stating("resin", "store-min-c", 5, store={-3: c})),
    ("resin/store-max-temperature", 20, 0.1, lambda c: stating("resin", "store-max-c", 20, store={-3: c})),
    ("material-temperature", 20, -0.1, partial(figure, "material-c")),
    ("shop-min-temperature", 16, -0.1, lambda c: {"shop": {21: c}}),
    ("shop-max-temperature", 25, 0.1, lambda c: {"shop": {21: c}}),
    ("hardening-min-temperature", 12, -0.1, lambda c: {"shop": {30: c}}),
    ("hardening-temperature", 16, -0.1, lambda c: {"shop": {30: c}}),
    ("shop-humidity", 85, 0.1, lambda rh: {"shop": {32: (20, rh)}}),
    ("shop-humid-hours", 3, 1, humid),
    ("gel-minutes-max", 60, 1, partial(figure, "gel-minutes")),
    ("gelcoat-mm-min", 0.4, -0.01, partial(figure, "gelcoat-mm")),
    ("gelcoat-mm-max", 0.6, 0.01, partial(figure, "gelcoat-mm")),
    ("gelcoat-hours-max", 6, 0.1, partial(figure, "gelcoat-hours")),
    ("first-ply-laid", 300, 1, lambda g: {"laid": f"woven-roving {g}, mat 450"}),
    ("first-ply-glass-percent-min", 20, -0.1, partial(figure, "first-ply-glass-percent")),
    ("first-ply-glass-percent-max", 30, 0.1, partial(figure, "first-ply-glass-percent")),
    ("lay-up-pause", 24, 0.1, pause),
    ("overlap-mm-min", 50, -0.1, partial(figure, "overlap-mm")),
    ("overlap-shift-mm-min", 100, -0.1, partial(figure, "overlap-shift-mm")),
    ("taper-mm-min", 25, -0.1, partial(figure, "taper-mm")),
    ("time-in-mould", 24, -0.1, lambda h: {"out": 8 + h}),
    ("post-cure", 35, -0.1, barcol),
]
CASES = [
    ("shop-min-temperature", "pass", {"shop": {22: 12}}),  # 13 hours after the last ply has gelled
    ("shop-min-temperature", "fail", figure("gel-minutes", 120, shop={22: 12})),
    ("hardening-min-temperature", "pending", {"cures": []}),
    ("hardening-min-temperature", "fail", {"cures": [], "shop": {30: 11}}),
    ("hardening-min-temperature", "pass", barcol(35, shop={32: 5})),
    ("shop-humid-hours", None, {"shop": {4: (20, 70)}}),
    ("shop-humid-hours", "pending", {"shop": {4: (20, 71)}}),
    ("resin/store-max-temperature", "pending", {}),
    ("resin/batch-expiry", "pass", {}),
    ("resin/batch-expiry", "fail", {"batches": {"resin": {"expires": date(2025, 2, 9)}}}),
    ("shell/lay-up-records", "pass", {}),
    ("shell/lay-up-records", "pending", {"recorded": False}),
    ("batches-recorded", "pass", {}),
    ("batches-recorded", "pending", {"batches": {"resin": None}}),
    ("plies-as-drawn", "pass", {}),
    ("plies-as-drawn", "fail", {"laid": "mat 300, 6 x mat 450"}),
    ("laid-by-hand", "pass", {}),
    ("laid-by-hand", "out-of-scope", {"material": SPRAYED}),
    ("last-ply-laid", "pass", {}),
    ("last-ply-laid", "fail", {"laid": "mat 300, woven-roving 600"}),
    ("post-cure", "pending", barcol(40, hour=-5)),  # of a panel made beforehand
    ("post-cure", "fail", barcol(30, cures=None)),
    ("post-cure", "pending", barcol(40, beside="untested")),  # one hard laminate says nothing of the other
    ("post-cure", "pass", barcol(40, beside="untested", cures=None)),  # the cure does
    ("post-cure", "fail", barcol(30, beside="untested", cures=None)),
    ("hardening-min-temperature", "fail", barcol(35, beside="untested", shop={32: 5})),
    *(
        ("post-cure", expected, {"until": 8, "cures": [cure(8, 8 + hours - short, celsius)]})
        for celsius, hours in ((16, 720), (25, 360), (40, 15), (50, 9), (60, 5))
        for expected, short in (("pass", 0), ("pending", 0.1))
    ),
]


@pytest.mark.parametrize(("check", "limit", "step", "keys"), LIMITS)
def test_limits(check, limit, step, keys):
    assert_limit(BOOK, check, limit, step, keys)


@pytest.mark.parametrize(("check", "expected", "keys"), CASES)
def test_cases(check, expected, keys):
    assert verdict(BOOK, check, keys) == expected
