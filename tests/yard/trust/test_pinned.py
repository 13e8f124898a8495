"""A certificate pins the records that it saw, and stands on the rules that it was issued under."""

import lzma
import shutil
from dataclasses import fields, replace

import pytest

from hullbook.core.library import installed_books
from hullbook.core.rulekit import Book, at_least
from hullbook.yard import Refusal, Yard
from support import BOTTOM, FLEXURAL, ROOT, squeezed, text_of

RELEASE = ROOT / "tests/fixtures/release-06e1e1a"
RESIN = "R1-250226"


@pytest.fixture
def certified(built):
    built.coupon("170", on="2025-02-28")
    built.surveyor.certify("H1", "first.html")
    return built


def standing(team):
    return team.qa.status("H1").certificate, team.qa.verify_document("first.html").state


def position_of(team, kind):
    return next(each.position for each in team.qa.history() if each.type == kind)


def _another_resin(team):
    team.forget_lay_up()
    team.laminate("H1", by="2025-02-20")


def _another_result(team):
    team.qa.correct(position_of(team, "coupon-tested"), values="180", reason="Slip")


def _another_paper(team):
    team.qa.retract(position_of(team, "batch-received"), reason="Slip")
    keys = {"kind": "resin", "resin_type": "orthophthalic", "expires": "2099-01-01", "on": "2025-02-26"}
    team.qa.add_batch(RESIN, approval="B-2", **keys)


def _one_more_cure(team):
    team.qa.log_cure("H1", "shell", start="2025-04-01T08:00", end="2025-04-01T20:00", temperature_c=70)


def _one_more_figure(team):
    team.qa.add_to_lay_up("H1", "shell", figures={"gelcoat-mm": 0.55})


@pytest.mark.parametrize("change", [_another_resin, _another_result, _another_paper, _one_more_cure, _one_more_figure])
def test_a_change_under_a_certificate_puts_it_in_question_until_it_is_reviewed(certified, change):
    change(certified)
    assert standing(certified) == ("in-question", "changed")
    assert any("H1" in each.hulls for each in certified.surveyor.todo())
    assert {each.partition("/")[2] for each in certified.blocking()} == {"finding"}
    certified.review()
    assert standing(certified) == ("issued", "current")


def test_a_record_entered_again_is_one_finding_unless_its_retraction_was_closed_first(certified):
    def demould_again(on, *, reviewed):
        last = [each.position for each in certified.qa.history("H1") if each.type == "moulding-demoulded"][-1]
        retraction = certified.qa.retract(last, reason="Slip").event
        if reviewed:
            certified.review()
        certified.qa.log_demoulding("H1", "shell", on=on)
        return f"F{retraction}"

    first = demould_again("2025-02-27T08:00", reviewed=False)
    assert [each.id for each in certified.reviews()] == [first]
    demould_again("2025-02-27T08:30", reviewed=True)
    assert ["was added" in each.text for each in certified.reviews()] == [True]


def test_a_reviewed_change_is_put_in_question_again_by_what_it_turns_out_to_hide(certified):
    _another_resin(certified)
    certified.review()
    certified.qa.log_climate("Shop", [("2025-02-26T03:30", 5, 50)])
    assert standing(certified) == ("in-question", "changed")


def test_a_later_test_that_passes_and_a_sisters_slips_leave_it_alone(certified):
    certified.qa.retract(certified.coupon("175"), reason="Slip")
    certified.coupon("172")
    certified.start("H2")
    certified.laminate("H2", by="2025-04-10")
    certified.forget_lay_up("H2")
    assert (standing(certified), certified.qa.findings()) == (("issued", "current"), [])


def test_an_amendment_is_shown_against_the_survey_that_saw_the_record(built):
    laid = position_of(built, "moulding-laid-up")
    retraction = built.qa.retract(laid, reason="Slip").event
    surveys = [each for each in built.qa.history("H1") if each.type == "stage-surveyed"]
    assert [each.amended_since for each in surveys] == [(retraction,)] * 5


def test_a_hulls_history_trace_and_dossier_hold_the_yards_records_that_bear_on_it(built, tmp_path):
    qa = built.qa
    other = qa.add_batch("Unused", kind="resin").event
    quarantine = qa.quarantine_batch(RESIN, reason="The maker recalled it").event
    night = qa.log_climate("Shop", [("2025-02-26T03:30", 10, 50)]).event
    retraction = qa.retract(night, reason="The logger lay by the door").event
    history = {each.position for each in qa.history("H1")}
    assert ({quarantine, night, retraction} - history, other in history) == (set(), False)
    assert {quarantine, night} <= {each.position for each in qa.trace("H1").records}
    qa.write_report("dossier", "H1", tmp_path / "dossier.html")
    for words in ("The maker recalled it", "The logger lay by the door"):
        assert squeezed(words) in text_of(tmp_path / "dossier.html")


@pytest.fixture
def upgrade(monkeypatch):
    """Installs a next version of GL, in which the rules for one quantity ask `factor` times as much."""

    def install(quantity, factor):
        def stricter(rule):
            def function(facts, subject):
                outcome = rule.function(facts, subject)
                is_compared = outcome and outcome.required is not None and outcome.actual is not None
                return at_least(outcome.actual, outcome.required * factor) if is_compared else outcome

            return replace(rule, function=function) if rule.measure.quantity == quantity else rule

        book = installed_books()["gl-2003"]
        same = {each.name: getattr(book, each.name) for each in fields(Book)}
        newer = Book(**same | {"version": f"{book.version}.1", "rules": [stricter(each) for each in book.rules]})
        monkeypatch.setitem(installed_books(), book.id, newer)

    return install


def upgraded(team, upgrade, *how):
    upgrade(*how)
    team.qa, team.surveyor = team.open("qa-1"), team.open("surveyor-1")


def test_what_only_a_newer_book_asks_goes_to_the_surveyor_and_blocks_nothing(certified, upgrade):
    certified.start("H2")
    upgraded(certified, upgrade, "glass-weight", 1.1)  # 3487 g/m² become 3836, and the bottom has 3750
    check = certified.check(BOTTOM)
    assert (check.verdict, check.beyond_certificate, check.blocks) == ("fail", True, False)
    assert (certified.qa.status("H1").verdict, standing(certified)) == ("compliant", ("issued", "current"))
    assert [each for each in certified.surveyor.todo() if "H1" in each.hulls and "newer" in each.text.lower()]
    assert certified.blocking("H2")["bottom-fwd/glass-weight"] == "fail"

    for each in certified.qa.status("H1").checks:
        if each.beyond_certificate:
            certified.surveyor.waive("H1", each.id, reason="Sound as built")
    assert standing(certified) == ("issued", "current")
    assert not [each for each in certified.surveyor.todo() if "H1" in each.hulls]
    assert certified.qa.verify_results().ok


def _failed_test(team):
    team.coupon("120")


def _recall(team):
    team.qa.quarantine_batch(RESIN, reason="Recalled")


@pytest.mark.parametrize("news", [_failed_test, _recall])
@pytest.mark.parametrize("quantity", ["glass-weight", "flexural-strength"])
def test_a_failed_test_or_a_recall_still_counts_under_a_newer_book(certified, upgrade, quantity, news):
    upgraded(certified, upgrade, quantity, 1.2)
    assert standing(certified) == ("issued", "current")
    news(certified)
    assert (certified.qa.status("H1").verdict, standing(certified)) == ("non-compliant", ("in-question", "changed"))
    assert certified.qa.verify_results().ok


def test_a_failure_from_before_the_upgrade_is_not_forgiven_by_it(certified, upgrade):
    certified.coupon("120")
    upgraded(certified, upgrade, "flexural-strength", 1.2)
    assert certified.check(FLEXURAL).blocks


@pytest.fixture
def released(db):
    """P-1 is certified. The yard also holds look-alike names, and a surveyor's quarantine that it has retracted."""
    db.write_bytes(lzma.decompress((RELEASE / "yard.db.xz").read_bytes()))
    with Yard.open(db, user="builder") as yard:
        yield yard


def test_a_hull_certified_by_the_last_release_is_still_certified(released):
    status, document = released.status("P-1"), released.verify_document(RELEASE / "P-1.pdf")
    assert (status.verdict, status.certificate) == ("compliant", "issued")
    assert (document.state, document.kind, document.signed, document.issued.position) == (
        "current",
        "certificate",
        True,
        43,
    )
    assert released.verify_results().ok


def test_look_alikes_of_the_last_release_stay_apart_and_are_pointed_out(released):
    verification = released.verify()
    assert verification.ok
    for pair in ('"P-2" and "p-2"', '"Shop" and "shop"', '"X-1" and "x-1"'):
        assert any(pair in each for each in verification.look_alikes)
    assert [released.status(each).hull for each in ("P-2", "p-2", "p -2", "p-1")] == ["P-2", "p-2", "P-2", "P-1"]
    with pytest.raises(Refusal, match="P-1"):
        released.start_hull("p-1", series="petrel 28")


def test_a_finding_that_the_last_release_wrote_and_closed_is_not_opened_again(released):
    assert [(each.review, each.state) for each in released.findings("P-2")] == [(True, "closed")]


def test_the_first_certificate_of_the_last_release_is_still_reached(cli, tmp_path):
    shutil.copytree(RELEASE / "examples", tmp_path / "examples")
    *_, last = (cli(line) for line in (RELEASE / "first-certificate.txt").read_text(encoding="utf-8").splitlines())
    assert "Nothing since has changed its verdict" in last.out
    assert cli("status P-1 --json").json["certificate"] == "issued"
