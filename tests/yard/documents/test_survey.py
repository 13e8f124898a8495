import pytest

from hullbook.yard import Refusal
from support import NOTE, squeezed, text_of


@pytest.fixture(params=["report.html", "report.pdf"])
def name(request):
    return request.param


def test_the_report_holds_what_a_surveyor_signs_for(yard, log, name):
    yard.retract(log("120").event, reason="Another hull's panel")
    log("128 130 132", note=NOTE)
    text = text_of(yard.write_report("survey", "H1", name))
    for expected in (
        "non-compliant",
        "3977 g/m²",
        "1.B.6.3.1",
        "0.9 · 130 = 117 MPa",
        "128; 130; 132",
        NOTE,
        "retracted by event 6",
        "Another hull's panel",
        "short side in mm",
        "A third anchor",
        "No classification society has approved Hullbook",
        yard.info().head,
    ):
        assert squeezed(expected) in text


def test_html_is_escaped_and_self_contained(yard, log):
    log("160", note="<script>alert(1)</script>")
    page = yard.write_report("survey", "H1", "report.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page
    assert [each for each in ("<script", "src=", "href=", "url(") if each in page.replace('href="#', "")] == []


def test_a_very_long_note_is_printed_whole(yard, log):
    log("160", note="\n".join(f"line {number}" for number in range(200)))
    text = text_of(yard.write_report("survey", "H1", "report.pdf"))
    assert [number for number in range(200) if f"line{number}" not in text] == []


def test_one_log_position_gives_one_document(yard, log, name):
    position = log("130").event
    first = yard.write_report("survey", "H1", name).read_bytes()
    log("120", on="2025-02-01")
    assert yard.write_report("survey", "H1", name).read_bytes() != first
    assert yard.write_report("survey", "H1", name, known_at=position).read_bytes() == first


@pytest.mark.parametrize(
    ("file", "words"), [("report.docx", ".html or .pdf"), ("absent/report.html", "cannot be written")]
)
def test_a_bad_file_name_is_refused(yard, file, words):
    with pytest.raises(Refusal, match=words):
        yard.write_report("survey", "H1", file)
