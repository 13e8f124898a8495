"""Expected figures are worked apart from the code, for L = 9.8 m: G = 1.57 · 400 · √(3.29 · 9.8 − 1.41) = 3487 g/m²."""

import pytest
from pytest import approx  # noqa: PT013

from hullbook.yard import NeedsConfirmation, Refusal
from support import BOTTOM, FLEXURAL, NOTE, check_of, panel, sloop, write_design

THICKNESS = "gl-2003/bottom-fwd/thickness"


def test_weak_coupons_fail_and_raise_the_scantlings_of_their_hull_alone(yard, log):
    untouched = yard.status("H2").checks
    recorded = log("128 130 132")

    assert {(each.hull, each.check, each.before, each.after) for each in recorded.changed} == {
        ("H1", FLEXURAL, None, "fail"),
        ("H1", BOTTOM, "pass", "fail"),
        ("H1", THICKNESS, "pass", "fail"),
    }
    bottom = check_of(yard.status("H1"), BOTTOM)  # K_w = 5.27 · 0.3 / 1.58 · √(152 / 117)
    assert (round(bottom.required), bottom.actual, bottom.evidence) == (3977, 3750, (recorded.event,))
    assert [(each.hull, each.verdict) for each in yard.hulls()] == [("H1", "non-compliant"), ("H2", "incomplete")]
    assert yard.status("H2").checks == untouched


def test_only_the_checks_that_looked_for_the_fact_are_rerun(log):
    # The coupon check, that the material exists, two checks on each of four panels, and the ballast floor.
    assert log("130").recomputed == 11
    assert log("45", "barcol").recomputed == 1  # only that the material exists
    log("200")
    assert log("170").recomputed == 0


def test_a_later_passing_set_does_not_hide_a_failed_one(yard, log):
    failed = log("130").event
    assert log("190").changed == ()
    check = check_of(yard.status("H1"), FLEXURAL)
    assert (check.verdict, check.actual, check.evidence) == ("fail", 130, (failed,))


@pytest.mark.parametrize(("values", "verdict"), [("151.9 152 152.1", "pass"), ("151.9999", "fail"), ("152.01", "pass")])
def test_the_limit_itself_passes(yard, log, values, verdict):
    log(values)
    assert check_of(yard.status("H1"), FLEXURAL).verdict == verdict


def test_a_near_miss_is_printed_with_the_digits_to_show_it(yard, log):
    log("151.9999")
    assert check_of(yard.status("H1"), FLEXURAL).comparison == "151.9999 < 152 MPa"


def test_a_measured_36_percent_raises_the_bottom(yard, log):
    log("36", "glass-content")
    assert round(check_of(yard.status("H1"), BOTTOM).required) == 4073  # K_w = 2.8 · 0.36 + 0.16


def test_glass_content_reaches_strength_and_then_thickness_in_one_recomputation(log):
    assert [each.after for each in log("160").changed] == ["pass"]
    changed = {each.check: each.result for each in log("0.36", "glass-content").changed}
    assert (changed[FLEXURAL].verdict, changed[FLEXURAL].required) == (
        "fail",
        approx(171.86, abs=0.01),
    )  # 502·0.36² + 106.8
    assert changed[THICKNESS].required == approx(8.359, abs=0.001)  # 3487 · 0.7 / 300 · √(152 / 144)


def test_the_thinnest_reading_is_held_against_the_requirement(yard):
    gauged = yard.log_thickness("H1", member="bottom-fwd", values="9,1 8,0 8,9").event
    yard.log_thickness("H1", member="bottom-fwd", values="9.5")
    check = check_of(yard.status("H1"), THICKNESS)
    assert (check.verdict, check.actual, check.evidence) == ("fail", 8, (gauged,))


def test_a_value_far_off_its_range_needs_confirming(yard, log):
    with pytest.raises(NeedsConfirmation, match="GPa"):
        log("7.1 7.3", "tensile-modulus")
    assert yard.info().position == 4
    assert log("7.1 7.3", "tensile-modulus", confirm=True).hulls[0].verdict == "non-compliant"


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"hull": "H11"}, "hull", 'Did you mean "H1"'),
        ({"material": "hul"}, "material", 'Did you mean "hull"'),
        ({"property": "flexural"}, "property", 'Did you mean "flexural-'),
        ({"property": "yield-strength"}, "property", "has no yield-strength"),
        ({"values": "nan", "confirm": True}, "values", "not a number"),
        ({"on": "2999-01-01"}, "on", "future"),
        ({"note": "\x1b[2J"}, "note", "control character"),
        ({"hull": "\udcff"}, "hull", "no hull"),
        ({"attach": ["absent.pdf"]}, "file", "absent.pdf cannot be read"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(yard, change, field, words):
    arguments = {"hull": "H1", "material": "hull", "property": "flexural-strength", "values": "160"} | change
    with pytest.raises(Refusal, match=words) as raised:
        yard.log_coupon(**arguments)
    assert (raised.value.field, yard.info().position) == (field, 4)


def test_attachments_come_back_as_they_went_in(yard, log, tmp_path):
    for name in ("lab.pdf", "photo.jpg"):
        (tmp_path / name).write_bytes(name.encode() + bytes(range(256)))
    log("160", attach=["lab.pdf"])
    event = yard.attach("H1", ["lab.pdf", "photo.jpg"], note=NOTE).event

    assert yard.save_attachment(event, "copy", name="photo.jpg").read_bytes() == (tmp_path / "photo.jpg").read_bytes()
    assert yard.entry(event).note == NOTE
    with pytest.raises(Refusal, match="--name"):
        yard.save_attachment(event, "other")
    with pytest.raises(Refusal, match="exists already"):
        yard.save_attachment(event - 1, "copy")


def test_renaming_a_material_or_a_panel_does_not_shed_its_evidence(yard, log, tmp_path):
    renamed = sloop(revision="B")
    renamed["materials"] = {"shell": renamed["materials"]["hull"]}
    for member in renamed["panels"] + renamed["stiffeners"]:
        member["material"] = "shell"
    renamed["panels"][3] = panel("foredeck", "deck", material="shell")
    yard.submit_design(write_design(tmp_path, renamed))
    failed = log("130").event
    yard.log_thickness("H1", member="deck", values="3")

    yard.adopt_revision("H1", revision="B")
    assert [each.id for each in yard.status("H1").checks if "belong" in each.id] == [
        "hullbook/deck/gauging-belongs",
        "hullbook/hull/flexural-strength/coupons-belong",
    ]
    assert yard.correct(failed, material="shell", reason="renamed").hulls[0].verdict == "non-compliant"
