"""Annex B and 1.B.2.3. Every limit is the book's own number, or its formula written out."""

from datetime import date
from functools import partial

import pytest
from shop import ROVING, SPRAYED, assert_limit, cure, figure, moulded, pause, readings, stating, verdict

from hullbook.core.log.calibrations import InstrumentCalibrated
from hullbook.core.log.laminating import SprayTested
from support import gauged, mat

BOOK = "gl-2003"
ORTHO = {"batches": {"resin": {"resin_type": "orthophthalic"}}}
PREPREG = {"material": {"process": "prepreg"}}
BALSA = {"core": "balsa", "core_mm": 12, "inner_plies": [mat(450, 2)]}
# 1.B.3.1 at 30 % glass: 85, 6350 and 152 MPa.
RESULTS = {
    "glass-content": (30,),
    "tensile-modulus": (7000,),
    **dict.fromkeys(("tensile-strength", "wet-tensile-strength"), (95,) * 3),
    **dict.fromkeys(("flexural-strength", "wet-flexural-strength"), (170,) * 3),
    **dict.fromkeys(("absorption-3-days", "absorption-7-days", "absorption-30-days"), (0.2,)),
}


def spray_test(results=(), hour=-100, **keys):
    kept = {name: each for name, each in (RESULTS | dict(results)).items() if each}
    keys = {"sprayer": "sprayer-1", "soak_days": 30, "soak_c": 23, **keys}
    return hour, SprayTested(material="hull", results=kept, **keys)


def sprayed(*evidence):
    return {"material": SPRAYED, "more": evidence}


def with_result(name, value):
    return sprayed(spray_test({name: (value,) * 3}))


def logger(first_day):
    """The shop's only readings come from a logger that is calibrated from that day of February."""
    period = {"valid_from": date(2025, 2, first_day), "valid_until": date(2026, 1, 1)}
    calibrated = InstrumentCalibrated(name="L1", certificate="C", **period)
    return {"until": 1, "more": [readings("Shop", 2, 40, instrument="L1"), (0, calibrated)]}


LIMITS = [
    ("shop-min-temperature", 16, -0.1, lambda c: {"shop": {20: c}}),
    ("shop-min-temperature", 12, -0.1, lambda c: stating("resin", "shop-min-c", 12, shop={3: c})),
    ("shop-max-temperature", 25, 0.1, lambda c: {"shop": {0: c}}),
    ("shop-max-temperature", 23, 0.1, lambda c: stating("resin", "shop-max-c", 23, shop={3: c})),
    ("shop-humidity", 70, 0.1, lambda rh: {"shop": {5: (20, rh)}}),
    ("shop-humidity", 80, 0.1, lambda rh: stating("resin", "shop-max-rh", 80, shop={5: (20, rh)})),
    ("resin/store-min-temperature", 10, -0.1, lambda c: {"store": {-24: c}}),
    ("resin/store-min-temperature", 0, -0.1, lambda c: stating("resin", "store-min-c", 0, store={-9: c})),
    ("hardener/store-max-temperature", 18, 0.1, lambda c: {"store": {-5: c}}),
    (
        "prepreg/store-max-temperature",
        -22,
        0.1,
        lambda c: {"batches": {"prepreg": {}}, "store": dict.fromkeys(range(-24, 1), c)},
    ),
    ("material-temperature", 18, -0.1, partial(figure, "material-c")),
    ("material-temperature", 22, 0.1, partial(figure, "material-c")),
    ("filler-percent-max", 12, 0.1, partial(figure, "filler-percent")),
    ("filler-percent-max", 8, 0.1, lambda x: stating("resin", "filler-max-percent", 8, **figure("filler-percent", x))),
    (
        "filler-percent-max",
        12,
        0.1,
        lambda x: stating("resin", "filler-max-percent", 20, **figure("filler-percent", x)),
    ),
    ("thixotrope-percent-max", 1.5, 0.01, partial(figure, "thixotrope-percent")),
    ("gelcoat-thixotrope-percent-max", 3, 0.01, partial(figure, "gelcoat-thixotrope-percent")),
    ("pigment-percent-max", 5, 0.1, partial(figure, "pigment-percent")),
    ("reinforcement/batch-alkali-percent", 1, 0.01, partial(stating, "reinforcement", "alkali-percent")),
    ("core/batch-density-kg-m3", 60, -0.1, partial(stating, "core", "density-kg-m3")),
    ("core/batch-moisture-percent", 12, 0.1, partial(stating, "core", "moisture-percent")),
    ("prepreg/batch-resin-volume-percent", 35, -0.1, partial(stating, "prepreg", "resin-volume-percent")),
    ("adhesive/batch-service-min-c", -20, 0.1, partial(stating, "adhesive", "service-min-c")),
    ("adhesive/batch-service-max-c", 60, -0.1, partial(stating, "adhesive", "service-max-c")),
    ("gelcoat-mm-min", 0.4, -0.01, partial(figure, "gelcoat-mm", 0.5)),
    ("gelcoat-mm-max", 0.6, 0.01, partial(figure, "gelcoat-mm", 0.5)),
    ("first-ply-laid", 450, 1, lambda g: {"laid": f"mat {g}, 5 x mat 600"}),
    ("first-ply-glass-percent-max", 30, 0.1, partial(figure, "first-ply-glass-percent")),
    ("lay-up-pause", 48, 0.1, lambda h: pause(h) | ORTHO),
    ("lay-up-pause", 6, 0.1, lambda h: stating("resin", "pause-hours", 6, **pause(h))),
    ("taper-mm-min", 25, -0.1, partial(figure, "taper-mm")),
    ("core-taper-min", 2, -0.01, partial(figure, "core-taper")),
    ("overlap-mm-min", 25 * 900 / 600, -0.1, partial(figure, "overlap-mm", laid="mat 300, woven-roving 900")),
    ("time-in-mould", 12, -0.1, lambda h: {"out": 8 + h}),
    ("time-in-mould", 20, -0.1, lambda h: stating("resin", "cure-hours", 20, out=8 + h)),
    ("roving-mm-min", 25, -0.1, partial(figure, "roving-mm")),
    ("roving-mm-max", 50, 0.1, partial(figure, "roving-mm")),
    ("roll-out-g-m2-max", 1150, 1, partial(figure, "roll-out-g-m2")),
    (
        "sprayed-layer",
        1150,
        1,
        lambda g: sprayed() | {"laid": f"mat 300, mat 500, mat {g - 500}, woven-roving 600, mat 900"},
    ),
    ("hull/spray-tensile-strength", 85, -0.1, partial(with_result, "tensile-strength")),
    ("hull/spray-wet-tensile-strength", 85, -0.1, partial(with_result, "wet-tensile-strength")),
    ("hull/spray-tensile-modulus", 6350, -1, partial(with_result, "tensile-modulus")),
    ("hull/spray-flexural-strength", 152, -0.1, partial(with_result, "flexural-strength")),
    ("hull/spray-wet-flexural-strength", 152, -0.1, partial(with_result, "wet-flexural-strength")),
    ("hull/spray-test-soak", 29, -0.1, lambda days: sprayed(spray_test(soak_days=days, soak_c=32.9))),
    ("hull/spray-test-soak", 29 / 4, -0.1, lambda days: sprayed(spray_test(soak_days=days, soak_c=43))),
]

WEAK = {"flexural-strength": (140,) * 3}
CASES = [
    ("shop-min-temperature", "pass", {"shop": {21: 5}}),  # 13 hours after the last ply
    ("shop-min-temperature", "fail", stating("resin", "cure-hours", 24, shop={32: 5})),
    ("shop-min-temperature", "pending", {"shop": {10: None}}),
    ("shop-min-temperature", "pending", {"shop": {0: None}}),
    ("shop-min-temperature", "pending", {"until": 19}),
    ("shop-min-temperature", "fail", {"until": 4, "shop": {3: 15}}),
    ("shop-min-temperature", "fail", {"more": [readings("Shop", 3, 3, 15)]}),  # a second logger
    ("shop-min-temperature", "pass", {"more": [readings("Yard", 3, 3, 5)]}),
    ("shop-min-temperature", "pass", logger(10)),
    ("shop-min-temperature", "pending", logger(11)),
    ("shop-min-temperature", "fail", {"cures": [cure(9, 30, room="Hall")], "more": [readings("Hall", 9, 30, 15)]}),
    ("shop-min-temperature", "pass", PREPREG | {"shop": {10: 5}}),
    ("shop-humidity", "pending", {"shop": {5: (20, None)}}),
    ("shop-humidity", "pending", {"cures": [cure(9, 30, 22)]}),
    ("resin/store-max-temperature", "pending", {"store": {-12: None}}),
    ("resin/store-max-temperature", "pending", {"batches": {"resin": {"store": ""}}}),
    ("reinforcement/store-max-temperature", None, {"store": {-12: 40}}),
    ("resin/batch-approval", "pass", {}),
    ("resin/batch-approval", "pending", {"batches": {"resin": {"approval": ""}}}),
    ("resin/batch-expiry", "pass", {"batches": {"resin": {"expires": date(2025, 2, 10)}}}),
    ("resin/batch-expiry", "fail", {"batches": {"resin": {"expires": date(2025, 2, 10)}}, "end": 17}),
    ("resin/batch-expiry", "pending", {"batches": {"resin": {"expires": None}}}),
    ("reinforcement/batch-expiry", None, {"batches": {"reinforcement": {"expires": None}}}),
    ("resin/batch-inspection", "pass", {}),
    ("resin/batch-inspection", "fail", {"inspected": (-23, False, "TR-1")}),
    ("resin/batch-inspection", "fail", {"inspected": (30, True, "TR-1")}),
    ("resin/batch-inspection", "pending", {"inspected": (-23, True, "")}),
    ("resin/batch-inspection", "pending", {"inspected": None}),
    ("core/batch-density-kg-m3", None, stating("core", "density-kg-m3", 50, drawn=BALSA)),
    ("filler-percent-max", "fail", figure("filler-percent", 1, drawn={"zone": "tank"})),
    ("filler-percent-max", None, {}),
    ("gelcoat-mm-min", "pending", figure("gelcoat-mm")),
    ("gelcoat-mm-min", None, figure("gelcoat-mm", batches={"gelcoat": None})),
    ("batches-recorded", "pass", {}),
    ("batches-recorded", "pending", {"batches": {"hardener": None}}),
    ("batches-recorded", "pending", {"drawn": BALSA}),
    ("shell/lay-up-records", "pass", {"drawn": BALSA}),
    ("shell/lay-up-records", "pending", {"drawn": BALSA | {"inner_plies": None}}),
    ("shell/lay-up-records", "pending", {"recorded": False}),
    ("plies-as-drawn", "pass", {"laid": "mat 300, 2 x mat 450, 3 x mat 450"}),
    ("plies-as-drawn", "fail", {"laid": "5 x mat 450, mat 300"}),
    ("plies-as-drawn", "pending", {"laid": "mat 300", "drawn": {"plies": None, "thickness_mm": 8}}),
    ("lay-up-pause", "pass", pause(100, prepared=True)),
    ("lay-up-pause", "pending", pause(2)),
    ("lay-up-pause", "pass", pause(0.5) | figure("gel-minutes", 30)),
    ("lay-up-pause", "pending", pause(0.6) | figure("gel-minutes", 30)),
    ("time-in-mould", "pending", {"out": None}),
    ("time-in-mould", "pending", PREPREG | {"batches": {"prepreg": {}}}),
    ("post-cure", "pass", ORTHO | {"cures": [cure(40, 56, 40)]}),
    ("post-cure", "pending", ORTHO | {"cures": [cure(40, 55.9, 40)]}),
    ("post-cure", "pending", ORTHO | {"cures": [cure(40, 56, 39.9)]}),
    ("post-cure", "pass", ORTHO | {"cures": [cure(40, 44, 50), cure(200, 205, 50)]}),
    ("post-cure", "pending", {"cures": [cure(40, 56, 49)]}),  # not known to be polyester
    ("post-cure", "pass", {"cures": [cure(40, 49, 60)]}),
    ("post-cure", "pending", {"cures": [cure(0, 9, 60)]}),  # most of it before the last ply
    ("post-cure", "pass", {"cures": [], "until": 8 + 720}),
    ("post-cure", "pending", {"cures": [], "until": 8 + 720, "shop": {300: 15}}),
    ("first-ply-laid", "fail", sprayed() | {"drawn": {"plies": [ROVING | {"g_m2": 300}, mat(450)]}}),
    ("first-mat-glass", "pass", sprayed() | figure("first-ply-glass-percent", 29.9)),
    ("first-mat-glass", "fail", sprayed() | figure("first-ply-glass-percent", 30)),
    ("first-mat-binder", "pass", sprayed() | {"batches": {"reinforcement": {"binder": "powder"}}}),
    ("first-mat-binder", "fail", sprayed() | {"batches": {"reinforcement": {"binder": "emulsion"}}}),
    ("first-mat-binder", "pending", sprayed()),
    ("roving-mm-min", "pending", sprayed()),
    ("sprayer-qualification", "pass", sprayed(spray_test())),
    ("sprayer-qualification", "pending", sprayed(spray_test(sprayer="sprayer-2"))),
    ("sprayer-qualification", "pending", sprayed(spray_test(hour=30))),
    ("hull/spray-test", "pass", sprayed(spray_test())),
    ("hull/spray-test", "pending", sprayed()),
    ("hull/spray-test", "pending", sprayed(spray_test({"absorption-7-days": ()}))),
    ("hull/spray-test", "pending", sprayed(spray_test({"wet-tensile-strength": (95, 95)}))),
    ("hull/spray-test", "pending", sprayed(spray_test(laboratory="Unapproved"))),
    ("hull/spray-test-soak", "fail", sprayed(spray_test(soak_c=22))),
    ("hull/spray-flexural-strength", "fail", sprayed(spray_test(WEAK), spray_test(hour=30))),
    ("hull/spray-flexural-strength", "fail", sprayed(spray_test(WEAK), spray_test(hour=-50, sprayer="sprayer-2"))),
    ("hull/spray-flexural-strength", "pass", sprayed(spray_test(WEAK), spray_test(hour=-50))),
    ("p/spray-gauged", "pending", sprayed()),
    ("p/spray-gauged", "pass", sprayed((50, gauged("p", 6)))),
]


@pytest.mark.parametrize(("check", "limit", "step", "keys"), LIMITS)
def test_limits(check, limit, step, keys):
    assert_limit(BOOK, check, limit, step, keys)


@pytest.mark.parametrize(("check", "expected", "keys"), CASES)
def test_cases(check, expected, keys):
    assert verdict(BOOK, check, keys) == expected


def test_a_sound_moulding_has_nothing_against_it():
    assert {each.verdict for each in moulded(BOOK).values()} == {"pass"}
