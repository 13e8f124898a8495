"""Welds through the yard: days, withdrawals, findings, refusals and the register."""

import time

import pytest
from python_calamine import CalamineWorkbook
from welded import TERM, boat, fillet

from hullbook.yard import Refusal, Yard
from hullbook.yard.welding.uses import uses
from supervised import Team
from support import NOTE, check_of, dump, squeezed, text_of, write_design

QUALIFIED = "gl-2003/W/welder-qualification"
CHAIN = fillet(name="F1", pattern="chain", length_mm=60, pitch_mm=120, procedure="P1")
SCOPE = {"process": 131, "metal": "aluminium", **TERM}


@pytest.fixture
def shop(db, tmp_path):
    with Yard.create(db, name="Test Yard", timezone="Europe/Oslo", user="qa-1") as yard:
        yard.submit_design(write_design(tmp_path, boat(CHAIN, rulebooks=["gl-2003"])), on="2025-01-01")
        for hull in ("H1", "H2"):
            yard.start_hull(hull, series="Sloop", revision="A", on="2025-01-10")
        yield yard


def qualify(yard, **keys):
    return yard.log_welder("welder-1", **{"certificate": "C1", **SCOPE} | keys)


def weld(yard, name="W", hull="H1", **keys):
    return yard.log_weld(hull, name, **{"welder": "welder-1", "process": 131, "on": "2025-03-03"} | fillet() | keys)


def inspect(yard, result, name="W", on="2025-03-03", **keys):
    return yard.log_inspection("H1", name, method="visual", result=result, on=on, **keys)


def verdict(yard, check, hull="H1", **when):
    return check_of(yard.status(hull, **when), check).verdict


@pytest.fixture(params=["America/Los_Angeles", "Pacific/Auckland"])
def _machine_zone(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", request.param)
        time.tzset()
        yield
    time.tzset()


@pytest.mark.usefixtures("_machine_zone")
def test_the_yards_day_decides_whatever_the_offset_and_the_machine(shop):
    qualify(shop, valid_until="2025-06-30")
    times = {
        "2025-07-01T00:30": "fail",
        "2025-06-30T22:30Z": "fail",
        "2025-06-30T15:30-07:00": "fail",
        "2025-06-30T23:59": "pass",
        "2025-07-01T09:30+12:00": "pass",
    }
    for on in times:
        weld(shop, on, on=on)
    assert {on: verdict(shop, f"gl-2003/{on}/welder-qualification") for on in times} == times


def test_a_qualification_entered_late_turns_the_weld_to_pass(shop):
    qualify(shop, valid_until="2025-02-28")
    before = weld(shop).event
    changed = qualify(shop, certificate="C2", valid_from="2025-03-01").changed
    assert [(each.check, each.before, each.after) for each in changed] == [(QUALIFIED, "fail", "pass")]
    assert verdict(shop, QUALIFIED, as_of="2025-03-04") == "pass"
    assert verdict(shop, QUALIFIED, known_at=before) == "fail"


def test_a_withdrawal_reruns_every_hull_and_its_retraction_opens_findings(shop, db):
    qualify(shop), shop.log_procedure("P1", **SCOPE)
    weld(shop), weld(shop, hull="H2", procedure="P1")
    withdrawal = shop.withdraw_qualification("welder-1", reason="The test piece was another's")
    assert {(each.hull, each.after) for each in withdrawal.changed} == {("H1", "fail"), ("H2", "fail")}
    assert {each.hull for each in shop.withdraw_procedure("P1", reason="Cracks").changed} == {"H2"}
    assert [each.withdrawn for each in shop.qualifications()] == ["for all work"] * 2
    with shop._reading() as session:
        assert [
            (each.name, each.hull, each.part, each.weld, each.state) for each in uses(session.store.facts, ["H1", "H2"])
        ] == [
            ("welder-1", "H1", "frame", "W", "not covered"),
            ("welder-1", "H2", "frame", "W", "not covered"),
            ("P1", "H2", "frame", "W", "not covered"),
        ]
    shop.retract(withdrawal.event, reason="Wrong welder")
    assert verdict(shop, QUALIFIED) == "pass"
    assert sorted(each.hull for each in shop.findings()) == ["H1", "H2"]
    stepwise = [shop.status(hull).checks for hull in ("H1", "H2")]
    shop.rebuild()
    assert [shop.status(hull).checks for hull in ("H1", "H2")] == stepwise


def test_retracting_a_bad_weld_or_a_rejection_opens_a_finding(shop):
    thin, _ = weld(shop, "thin", throat_mm=2.6), weld(shop)
    for event in (thin.event, inspect(shop, "rejected").event):
        shop.retract(event, reason="A slip")
    assert len(shop.findings()) == 2


def test_a_bare_date_follows_the_days_work_and_a_repeat_adds_nothing(shop):
    weld(shop, on="2025-03-03T14:00")
    assert weld(shop, on="2025-03-03T14:00").duplicate
    inspect(shop, "rejected")
    assert inspect(shop, "rejected").duplicate
    shop.log_repair("H1", "W", welder="welder-1", process=131, reason="Undercut", on="2025-03-03")
    assert verdict(shop, "hullbook/W/weld-inspection") == "pending"
    assert not inspect(shop, "rejected").duplicate
    assert verdict(shop, "hullbook/W/weld-inspection") == "fail"


def test_the_schedule_supplies_all_but_the_throat_and_a_revision_does_not_alter_it(shop, tmp_path):
    shop.log_weld("H1", "F1", welder="welder-1", process="131", on="2025-03-03")
    assert [verdict(shop, f"gl-2003/F1/{each}") for each in ("weld-length", "throat")] == ["pass", "pending"]
    inspect(shop, "accepted", "F1", throat_mm="3,6")
    assert verdict(shop, "hullbook/F1/weld-made") == "pass"
    shop.submit_design(write_design(tmp_path, boat(CHAIN | {"length_mm": 80}, rulebooks=["gl-2003"], revision="B")))
    shop.adopt_revision("H1", revision="B")
    assert verdict(shop, "hullbook/F1/weld-made") == "fail"


def test_bad_input_is_refused_and_writes_nothing(shop, db):
    qualify(shop), weld(shop)
    before = dump(db, "events")
    for act, message in (
        (lambda: weld(shop, member="fram"), 'Did you mean "frame"'),
        (lambda: weld(shop, joint="filet"), 'Did you mean "fillet"'),
        (lambda: weld(shop, joint="butt"), "no throat_mm"),
        (lambda: weld(shop, process="MIG"), "ISO 4063"),
        (lambda: weld(shop, plates_mm="5 6 7"), "two parts"),
        (lambda: weld(shop, plates_mm=None), "plates_mm is missing"),
        (lambda: weld(shop, throat_mm=float("nan")), "throat_mm"),
        (lambda: weld(shop, throat_mm="350"), "at most 60"),
        (lambda: weld(shop, throat="3"), 'Did you mean "throat_mm"'),
        (lambda: weld(shop, pitch_mm=100), "intermittent pattern"),
        (lambda: weld(shop, welder="a\tb"), "control character"),
        (lambda: weld(shop, on="2999-01-01"), "future"),
        (lambda: inspect(shop, "accepted", "F1"), "Log it first"),
        (lambda: inspect(shop, None), "result is missing"),
        (lambda: inspect(shop, "accepted", on="2025-03-02"), "later time"),
        (lambda: shop.log_repair("H1", "W", welder="w", process=131, reason=" "), "blank"),
        (lambda: qualify(shop, valid_until="2023-01-01"), "before it starts"),
        (lambda: qualify(shop, metal="aluminum"), 'Did you mean "aluminium"'),
        (lambda: shop.withdraw_qualification("welder-1", certificate="C9", reason="x"), "no certificate"),
        (lambda: shop.withdraw_procedure("P9", reason="x"), "no procedure"),
        (lambda: shop.approve_welding(supervisor="manager-1", **SCOPE), "surveyor"),
        (lambda: shop.write_weld_register(None, "welds.doc"), ".xlsx"),
    ):
        with pytest.raises(Refusal, match=message):
            act()
    assert dump(db, "events") == before


def test_the_works_approval_must_cover_the_day(db, tmp_path):
    with Team(db, tmp_path, boat(rulebooks=["gl-2003"])) as team:
        team.start("H1"), weld(team.qa)
        seen = [verdict(team.qa, "gl-2003/W/welding-approval")]
        for first in ("2025-03-04", "2025-03-03"):
            team.surveyor.approve_welding(supervisor="manager-1", **SCOPE | {"valid_from": first})
            seen.append(verdict(team.qa, "gl-2003/W/welding-approval"))
    assert seen == ["pending", "fail", "pass"]


def test_the_register_gives_each_welders_repair_rate(shop, tmp_path):
    for name in ("W", "X", "=1+1", "Z"):
        weld(shop, name)
    rejection = inspect(shop, "rejected").event
    shop.log_repair("H1", "W", welder="welder-2", process=141, reason=NOTE, on="2025-03-05")
    register = shop.weld_register("H1")
    assert [(each.welder, each.welds, each.repair_rate, each.repairs_made) for each in register.welders] == [
        ("welder-1", 4, 0.25, 0),
        ("welder-2", 0, None, 1),
    ]
    lines = {each.weld: each for each in register.welds}
    assert (lines["F1"].verdict, lines["F1"].records, lines["W"].records[-1].answers) == ("pending", (), (rejection,))
    for suffix in ("html", "pdf"):
        text = text_of(shop.write_weld_register("H1", tmp_path / f"welds.{suffix}"))
        assert all(squeezed(each) in text for each in ("25.0 %", NOTE, "Not made"))
    book = CalamineWorkbook.from_path(shop.write_weld_register(None, tmp_path / "welds.xlsx"))
    assert book.get_sheet_by_name("Welders").to_python()[1] == ["welder-1", 4, 1, 1, 25, 0]
    assert "=1+1" in [row[1] for row in book.get_sheet_by_name("Welds").to_python()]
    assert "25.0%" not in text_of(shop.write_weld_register("H1", tmp_path / "then.html", as_of="2025-03-04"))


def test_the_commands(shop, cli):
    cli("log welder welder-1 --certificate C1 --process 131 --metal aluminium --from 2025-01-01 --until 2025-12-31")
    cli("log procedure P1 --process 131 --process 141 --metal aluminium --from 2025-01-01 --position pb")
    line = (
        'log weld H1 W --member frame --welder welder-1 --process 131 --joint fillet --plates-mm "5 6" --on 2025-03-03'
    )
    changed = {each["check"]: each["after"] for each in cli(f"{line} --throat-mm 3.5 --json").json["changed"]}
    assert (changed[QUALIFIED], changed["gl-2003/W/throat"]) == ("pass", "pass")
    assert 'Did you mean "taper"' in cli(f"{line} --detail tapper=3", status=1).err
    cli("log inspection H1 W --method penetrant --result rejected")
    cli("log repair H1 W --welder welder-1 --process 131 --reason Crack --detail gap_mm=0,5")
    cli("welding withdraw-welder welder-1 --reason Eyesight --since 2025-06-01")
    cli("welding withdraw-procedure P1 --reason Replaced")
    assert "withdrawn for work from 2025-06-01" in cli("welding list").out
    assert cli("welding list --json").json["qualifications"][1]["scope"] == "process 131 141, aluminium, PB"
    assert cli("welds --json").json["welders"][0]["repair_rate"] == 1
    assert "100.0%" in cli("welds H1").out
    assert cli("report welds H1 -o welds.csv --json").json == {"file": "welds.csv"}
