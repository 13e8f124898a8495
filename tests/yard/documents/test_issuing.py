import base64
import os
import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from hullbook.core.supervision.house import HOUSE
from hullbook.yard import Answers, NeedsKey, Refusal, Yard, rule_book
from support import NOTE, mat, sloop, sql, squeezed, text_of

PIXEL = base64.b64decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC")


def holds(path, *expected):
    text = text_of(Path(path))
    return [each for each in expected if squeezed(each) not in text] == []


@pytest.fixture(params=["document.html", "document.pdf"])
def name(request):
    return request.param


def test_the_certificate_has_the_data_of_annex_a_and_a_snapshot(built, name):
    head = built.qa.info()
    recorded = built.surveyor.certify("H1", name)
    assert holds(
        name,
        "Series construction certificate",
        "Sailing yacht: Sloop",
        "Test Yard",
        "H1",
        "2025",
        "Category",
        "Basic: hull",
        "A third anchor",
    )
    assert holds(name, f"Log position {head.position}", head.head, f"as event {recorded.event}")
    assert not holds(name, "DRAFT")

    entry = built.qa.entry(recorded.event)
    assert (entry.signed, entry.payload["books"], entry.payload["hulls"]) == (
        True,
        {"gl-2003": rule_book("gl-2003").version, "hullbook": HOUSE.version},
        {"H1": "compliant"},
    )
    assert entry.payload["checks"] == {each.id: each.verdict for each in built.qa.status("H1").checks}
    assert built.qa.save_attachment(recorded.event, "copy").read_bytes() == Path(name).read_bytes()
    assert built.qa.verify_document("copy").state == "current"


def test_a_certificate_is_refused_with_what_blocks_it_and_a_draft_is_watermarked(built, name, tmp_path):
    built.coupon("130")
    position = built.qa.info().position
    with pytest.raises(Refusal) as raised:
        built.surveyor.certify("H1", name)
    assert [line.split()[3].rstrip(":") for line in str(raised.value).splitlines()[1:]] == [
        each.id for each in built.qa.status("H1").checks if each.blocks
    ]
    assert not (tmp_path / name).exists()

    built.qa.draft_certificate("H1", name)
    assert holds(name, "DRAFT", "certifies nothing", "What blocks this certificate", "3977")
    assert (built.qa.info().position, built.qa.verify_document(name).state) == (position, "not-issued")


def test_a_certificate_rests_on_the_log_and_not_on_stored_results(built):
    built.coupon("130")
    sql(built.db, "DELETE FROM checks WHERE verdict = 'fail'", "DELETE FROM facts WHERE kind = 'lowest-coupons'")
    with pytest.raises(Refusal, match="cannot be certified"):
        built.surveyor.certify("H1", "certificate.html")


def test_a_file_that_cannot_be_written_issues_nothing(built):
    position = built.qa.info().position
    with pytest.raises(Refusal, match="cannot be written"):
        built.surveyor.certify("H1", "absent/certificate.pdf")
    assert built.qa.info().position == position


def holding(patch, name, *, when=lambda: True):
    """As Windows does for a file that a viewer has open."""
    replace = os.replace

    def refusing(source, target):
        if when() and any(Path(each).match(name) for each in (source, target)):
            raise PermissionError(13, "The process cannot access the file because it is being used by another process")
        replace(source, target)

    patch.setattr(os, "replace", refusing)


def test_a_file_that_a_viewer_holds_or_a_failed_transaction_issues_nothing(built, monkeypatch, tmp_path):
    Path("c.html").write_text("earlier")
    before = built.qa.info().position, set(tmp_path.iterdir()), "earlier"
    with monkeypatch.context() as patch:
        holding(patch, "c.html")
        with pytest.raises(Refusal, match=r"Nothing was changed or recorded\. Close any program"):
            built.surveyor.certify("H1", "c.html")
    with Yard.open(built.db, user=built.surveyor.user) as locked, pytest.raises(NeedsKey):
        locked.certify("H1", "c.html")
    assert (built.qa.info().position, set(tmp_path.iterdir()), Path("c.html").read_text()) == before


@pytest.mark.parametrize(("held", "instead"), [("r.html", "r-2.html"), ("*", ".*.partial")])
def test_a_file_seized_during_the_commit_is_issued_under_another_name(yard, cli, monkeypatch, held, instead):
    Path("r.html").write_text("earlier")
    holding(monkeypatch, held, when=lambda: yard.info().position > 4)
    [written] = re.findall("Wrote (.*)", cli("report findings -o r.html --issue").out)
    assert Path(written).match(instead)
    assert (yard.verify_document(written).state, Path("r.html").read_text()) == ("current", "earlier")


def test_a_later_failure_puts_the_certificate_in_question(built):
    issued = built.surveyor.certify("H1", "certificate.html").event
    recorded = built.qa.log_coupon("H1", material="hull", property="flexural-strength", values="130")

    assert (
        recorded.hulls[0].certificate
        == built.qa.hulls()[0].certificate
        == built.qa.status("H1").certificate
        == "in-question"
    )
    assert built.qa.status("H1", known_at=issued).certificate == "issued"
    assert "in question" in built.surveyor.todo()[0].text
    assert holds(built.qa.write_report("survey", "H1", "report.html"), "IN QUESTION")
    checked = built.qa.verify_document("certificate.html")
    assert (checked.state, len(checked.changed)) == ("changed", 3)
    assert "was compliant and is now non-compliant" in checked.message


def test_an_altered_replaced_or_withdrawn_certificate_is_told_apart(built, tmp_path):
    built.surveyor.certify("H1", "first.html")
    (tmp_path / "altered.html").write_bytes((tmp_path / "first.html").read_bytes().replace(b"H1", b"H2"))
    second = built.surveyor.certify("H1", "second.html").event
    assert built.qa.verify_document("altered.html").state == "not-issued"
    assert f"Event {second} replaces it" in built.qa.verify_document("first.html").message
    built.surveyor.retract(second, reason="Issued twice")
    assert [built.qa.verify_document(each).state for each in ("first.html", "second.html")] == ["current", "withdrawn"]


def test_a_revision_backdated_to_before_an_issued_report_leaves_it_and_known_at_unchanged(built, name):
    copy = built.qa.write_report("final", "H1", name).read_bytes()
    then = built.qa.status("H1")
    issued = built.surveyor.issue_report("final", "H1", name).event
    original = Path(name).read_bytes()

    design = sloop(revision="B")
    design["panels"][0]["plies"] = [mat(450, 9)]
    built.revise(design, on="2025-01-20")
    built.qa.adopt_revision("H1", revision="B", on="2025-02-02")

    assert built.qa.status("H1", as_of="2025-06-01").revision == "B"
    assert built.qa.status("H1", known_at=then.position) == then
    assert built.qa.save_attachment(issued, "stored").read_bytes() == original
    assert built.qa.verify_document("stored").state == "changed"
    assert built.qa.write_report("final", "H1", name, known_at=then.position).read_bytes() == copy


def test_a_stage_report_has_answers_notes_and_photos(built, name, tmp_path):
    (tmp_path / "port.png").write_bytes(PIXEL)
    (tmp_path / "broken.png").write_bytes(PIXEL[:30])
    built.surveyor.survey(
        "H1",
        "shell",
        Answers(reject={"lay-up": NOTE}),
        note="Raining",
        photos=["port.png", "broken.png", "drawings.pdf"],
    )
    built.surveyor.issue_report("stage", "H1", name, stage="shell")
    assert holds(name, "Shell survey report", NOTE, "Raining", "port.png", "drawings.pdf", "non-compliant")
    assert not holds(name, "The framing survey")
    if name.endswith(".pdf"):
        assert holds(name, "could not be read")
        assert sum(len(page.get("/Resources", {}).get("/XObject", ())) for page in PdfReader(name).pages) >= 1
    else:
        assert holds(name, base64.b64encode(PIXEL).decode())


def test_the_register_and_the_series_report(built, name):
    built.start("H2")
    built.surveyor.plan_sampling("Sloop", "panel", every=1)
    settled, _ = (built.qa.raise_finding("H2", text=text).event for text in ("Scratch", NOTE))
    built.surveyor.concede_finding(settled, reason="Cosmetic")

    built.qa.issue_report("findings", None, name)
    assert holds(name, "1 conceded, 1 open", NOTE, "conceded by surveyor-1", "Cosmetic")
    built.qa.issue_report("series", "Sloop", name)
    assert holds(
        name, "1 non-compliant, 1 compliant", "manager-1", "passed on H1", "a control panel from every hull", NOTE
    )
    assert built.qa.verify_document(name).ok
    built.coupon("130")
    assert not built.qa.verify_document(name).ok
    assert holds(built.qa.write_report("findings", "H1", name), "None has been raised")
