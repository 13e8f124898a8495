"""Batches, mouldings and room readings, through the API."""

from datetime import UTC, datetime, timedelta

import pytest
from laminated import laminate

from hullbook.core.library import installed_books
from hullbook.core.log.facts import Kind
from hullbook.core.supervision.house import rules_of
from hullbook.yard import NeedsConfirmation, Refusal
from support import BOTTOM, check_of

COLD = "gl-2003/shell/shop-min-temperature"
DAY = {"room": "Shop", "start": "2025-02-03T08:00", "end": "2025-02-03T16:00", "material": "hull"}


def hourly(first, count, celsius=20):
    start = datetime.fromisoformat(first)
    return [(start + timedelta(hours=each), celsius, 50) for each in range(count)]


def check(yard, name, hull="H1", **when):
    return check_of(yard.status(hull, **when), name)


def reviews(yard):
    return [each.hull for each in yard.findings() if each.review]


def test_the_plies_laid_are_the_hulls_glass_weight(yard):
    """The forward bottom needs 3487 g/m² and is drawn with 3750."""
    yard.log_lay_up("H1", "port", **DAY, plies={"bottom-fwd": "9 x mat 375"})
    yard.log_lay_up("H1", "starboard", **DAY)
    assert [(each.actual, each.verdict) for each in (check(yard, BOTTOM), check(yard, BOTTOM, "H2"))] == [
        (3375, "fail"),
        (3750, "pass"),
    ]
    port = next(each for each in yard.mouldings("H1") if each.moulding == "port")
    assert (port.verdict, port.skins[0].laid, port.skins[0].drawn) == ("fail", "9 x mat 375", "10 x mat 375")


def test_a_late_file_reruns_just_the_hulls_that_it_overlaps(yard):
    yard.log_lay_up("H1", "shell", **DAY)
    yard.log_lay_up("H2", "shell", **DAY | {"start": "2025-03-03T08:00", "end": "2025-03-03T16:00"})
    assert yard.log_climate("Shop", hourly("2025-01-20T00:00", 48)).recomputed == 0
    assert yard.log_climate("Hall", hourly("2025-02-03T00:00", 48)).recomputed == 0
    late = yard.log_climate("Shop", hourly("2025-02-03T00:00", 48))
    assert ({each.hull for each in late.changed}, late.added, late.recomputed) == ({"H1"}, 48, 4)
    assert (check(yard, COLD).verdict, check(yard, COLD, "H2").verdict) == ("pass", "pending")
    assert check(yard, COLD, known_at=late.event - 1).verdict == "pending"
    assert check(yard, COLD, as_of="2025-02-03T20:00").verdict == "pending"
    assert yard.log_climate("Shop", hourly("2025-02-03T00:00", 48)).duplicate
    assert yard.rebuild().changed == ()


def test_a_gap_is_pending_and_named(yard):
    yard.log_lay_up("H1", "shell", **DAY)
    yard.log_climate("Shop", [*hourly("2025-02-03T08:00", 5), *hourly("2025-02-03T14:00", 20)])
    assert check(yard, COLD).verdict == "pending"
    assert "from 2025-02-03 12:00 to 2025-02-03 14:00" in check(yard, COLD).reason
    assert [(start.hour, end.hour) for start, end in yard.climate("Shop").gaps] == [(12, 14)]
    yard.log_climate("Shop", hourly("2025-02-03T13:00", 1))
    assert (check(yard, COLD).verdict, yard.climate("Shop").gaps, yard.rooms()) == ("pass", (), ["Shop"])


@pytest.mark.parametrize(
    ("day", "next_day", "hours", "verdict"),
    [
        ("2025-03-29", "2025-03-30", 11, "fail"),
        ("2025-06-01", "2025-06-02", 12, "pass"),
        ("2025-10-25", "2025-10-26", 13, "pass"),
    ],
)
def test_a_cure_that_spans_a_clock_change_has_the_right_length(yard, day, next_day, hours, verdict):
    """Oslo's clocks went forward on 30 March 2025 and back on 26 October. H1 stays in its mould, H2 is in an oven."""
    for hull, end in (("H1", "20:00"), ("H2", "16:00")):
        yard.log_lay_up(hull, "shell", **DAY | {"start": f"{day}T08:00", "end": f"{day}T{end}"})
    yard.log_demoulding("H1", "shell", on=f"{next_day}T08:00")
    in_mould = check(yard, "gl-2003/shell/time-in-mould")
    assert (in_mould.actual, in_mould.verdict) == (hours, verdict)
    yard.log_cure("H2", "shell", start=f"{day}T16:00", end=f"{next_day}T08:00", temperature_c=50)
    cured = check(yard, "gl-2003/shell/post-cure", "H2")
    assert (cured.verdict, cured.actual) == (("pending", None) if verdict == "fail" else ("pass", hours + 4))


def test_a_logger_on_one_offset_leaves_no_gap_at_a_clock_change(yard):
    yard.log_lay_up("H1", "shell", **DAY | {"start": "2025-10-25T12:00", "end": "2025-10-25T20:00"})
    yard.log_climate("Shop", hourly("2025-10-25T10:00+00:00", 20))
    assert check(yard, COLD).verdict == "pending"
    yard.log_climate("Shop", [(datetime(2025, 10, 26, 6, tzinfo=UTC), 20, 50)])  # 12 hours after the last ply
    assert check(yard, COLD).verdict == "pass"


def test_a_quarantine_flags_every_hull_that_used_the_batch(yard):
    yard.start_hull("H3", series="Sloop", on="2025-01-10")
    for batch in ("R1", "R2"):
        yard.add_batch(batch, kind="resin", expires="2025-06-01", on="2025-01-20")
    for hull, batch in (("H1", "R1"), ("H2", "R2"), ("H3", "R2")):
        yard.log_lay_up(hull, "shell", **DAY, batches=[batch])
    yard.add_to_lay_up("H2", "shell", batches=["R1"])
    held = yard.quarantine_batch("R1", reason="Recalled")
    assert {(each.hull, each.after) for each in held.changed} == {("H1", "fail"), ("H2", "fail")}
    assert yard.trace("R1").hulls == ["H1", "H2"]
    assert [(each.name, each.state) for each in yard.trace("H2").uses] == [
        ("R1", "quarantined"),
        ("R2", "not inspected"),
    ]
    assert [(each.state, each.hulls) for each in yard.batches()] == [
        ("quarantined", ("H1", "H2")),
        ("not inspected", ("H2", "H3")),
    ]
    yard.release_batch("R1", reason="Another lot")
    assert (check(yard, "hullbook/shell/R1/batch").verdict, sorted(reviews(yard))) == ("pass", ["H1", "H2"])
    assert yard.rebuild().changed == ()


def _light_ply(yard):
    return yard.log_lay_up("H1", "patch", **DAY | {"material": None}, plies={"deck": "5 x mat 450"})


def _cold_reading(yard):
    return yard.log_climate("Shop", hourly("2025-02-26T03:30", 1, celsius=10))


def _expired_batch(yard):
    added = yard.add_batch("Old", kind="resin", expires="2025-01-01", on="2025-02-26")
    yard.add_to_lay_up("H1", "shell", batches=["Old"])
    return added


def _use_of_a_demanding_resin(yard):
    yard.add_batch("Warm", kind="resin", figures={"shop-min-c": 22}, on="2025-02-26")
    return yard.add_to_lay_up("H1", "shell", batches=["Warm"])


def _thin_gelcoat(yard):
    return yard.add_to_lay_up("H1", "shell", figures={"gelcoat-mm": 0.2})


def _rejection(yard):
    return yard.inspect_batch("R1-250226", passed=False)


def _quarantine(yard):
    return yard.quarantine_batch("R1-250226", reason="Recalled")


@pytest.mark.parametrize(
    "fault",
    [_light_ply, _cold_reading, _expired_batch, _use_of_a_demanding_resin, _thin_gelcoat, _rejection, _quarantine],
)
def test_retracting_a_failing_shop_record_opens_a_finding(yard, fault):
    yard.batch(lambda: laminate(yard, "H1", "2025-03-01"))
    event = fault(yard).event
    assert yard.status("H1").verdict == "non-compliant"
    yard.retract(event, reason="Inconvenient")
    assert (yard.status("H1").verdict, reviews(yard)) == ("incomplete", ["H1"])


def test_retracting_a_harmless_record_opens_none(yard):
    yard.retract(yard.log_lay_up("H1", "shell", **DAY).event, reason="Wrong hull")
    yard.retract(yard.log_climate("Shop", hourly("2025-01-03T00:00", 60, 5)).event, reason="Wrong room")
    assert (reviews(yard), yard.rooms(), yard.rebuild().changed) == ([], [], ())


def test_a_cure_that_covers_a_cold_night_opens_a_finding(yard):
    yard.log_lay_up("H1", "shell", **DAY)
    yard.log_climate("Shop", [*hourly("2025-02-03T08:00", 12), *hourly("2025-02-03T20:00", 12, 10)])
    yard.log_cure("H1", "shell", start="2025-02-05T08:00", end="2025-02-06T08:00", temperature_c=50)
    assert (check(yard, COLD).verdict, reviews(yard)) == ("fail", [])
    yard.log_cure("H1", "shell", start="2025-02-03T17:00", end="2025-02-04T08:00", temperature_c=20)
    assert (check(yard, COLD).verdict, reviews(yard)) == ("pass", ["H1"])


def test_bad_input_is_refused_and_writes_nothing(yard):
    yard.add_batch("R1", kind="resin", on="2025-01-20")
    yard.log_lay_up("H1", "shell", **DAY)
    position, night = yard.info().position, {"start": "2025-02-04T08:00", "end": "2025-02-04T20:00"}

    def lay(name="deck", **changes):
        return lambda: yard.log_lay_up("H1", name, **DAY | changes)

    for words, act in {
        "is the lay-up of shell": lay("shell"),
        'cannot hold "/"': lay("a/b"),
        "no time of day": lay(start="2025-02-03"),
        "is not after": lay(end="2025-02-03T07:00"),
        "in the future": lay(end="2099-01-01T07:00"),
        "no laminated panel": lay(panels=["dekc"]),
        "is not a ply": lay(plies={"deck": "six mats"}),
        "no sandwich": lay(inner_plies={"deck": "mat 450"}),
        "Say what was laid": lay(material=None),
        "outside the lay-up": lay(pauses=[("2025-02-03T07:00", "2025-02-03T09:00", False)]),
        "finite": lay(figures={"gelcoat-mm": float("nan")}),
        "no figure": lay(figures={"gelcoat": 0.5}),
        "no moulding": lambda: yard.log_demoulding("H1", "shel"),
        "Give a later time": lambda: yard.log_demoulding("H1", "shell", on="2025-02-03T15:00"),
        "either --room": lambda: yard.log_cure("H1", "shell", **night),
        "another kind": lambda: yard.add_batch("R1", kind="core"),
        "no batch": lambda: yard.quarantine_batch("R9", reason="r"),
        "not in quarantine": lambda: yard.release_batch("R1", reason="r"),
        "no temperature": lambda: yard.log_climate("Shop", [(None, float("nan"), 50)]),
        "no readings": lambda: yard.climate("Shop"),
        "no sprayed laminate": lambda: yard.log_spray_test(
            "Sloop", material="hull", sprayer="s", results={"glass-content": 30}
        ),
    }.items():
        with pytest.raises(Refusal, match=words):
            act()
    for act in (
        lay(batches=["R9"]),
        lay(figures={"gelcoat-mm": 500}),
        lambda: yard.log_climate("Shop", [(None, 20, 140)]),
    ):
        with pytest.raises(NeedsConfirmation):
            act()
    assert yard.info().position == position


@pytest.mark.parametrize("book", installed_books())
def test_a_moulding_named_like_a_panel_cannot_take_one_of_its_checks(book):
    rules = rules_of(installed_books()[book])
    of_records = {each.slug for each in rules if isinstance(each.each, Kind) and each.each.name == "lay-up"}
    assert of_records.isdisjoint(each.slug for each in rules if not isinstance(each.each, Kind))
