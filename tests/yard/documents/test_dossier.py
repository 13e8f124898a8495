import re
from pathlib import Path

import pytest
from pypdf import PdfReader
from welded import boat, fillet

from support import sloop, squeezed, text_of, write_design

NOTE = "crack [/port] <b>x</b> #panic() {{7*7}} Żółć Ærøskøbing"
PARTS = [
    "Particulars",
    "Revisions",
    "Findings",
    "Concessions",
    "Corrections and retractions",
    "Surveys",
    "All checks under gl-2003",
    "Laminate tests",
    "Production record",
    "Traceability",
    "Readings relied on",
    "Not checked by Hullbook",
    "Attachments",
    "Appendix B: the working",
]


@pytest.fixture
def eventful(built):
    slip = built.coupon("17", note=NOTE, confirm=True, attach=["drawings.pdf"])
    built.qa.correct(slip, values="130", reason="A digit was lost")
    built.surveyor.waive("H1", "hull/flexural-strength", reason="Offset by the extra ply")
    return built


def test_the_first_page_decides_and_the_pdf_is_archival(eventful):
    reader = PdfReader(eventful.qa.write_report("dossier", "H1", "d.pdf"))
    first, second, *rest = (squeezed(page.extract_text()) for page in reader.pages)
    for wanted in ("non-compliant", "3977 g/m²", "Concessions 1", "Amended 1 record", "No classification society"):
        assert squeezed(wanted) in first
    assert [each for each in ("Contents", *PARTS) if squeezed(each) not in second] == []
    assert squeezed(NOTE) in "".join(rest)
    assert rest[-1].endswith(f"{len(reader.pages)}/{len(reader.pages)}")
    assert all("Formula,numbersandresult" in page for page in rest[-3:])
    assert re.search(rb"pdfaid:part>2<.*pdfaid:conformance>B<", reader.xmp_metadata.stream.get_data(), re.S)


def test_the_page_has_every_check_and_loads_nothing(eventful):
    page = eventful.qa.write_report("dossier", "H1", "d.html")
    source, text = page.read_text(encoding="utf-8"), text_of(page)
    wanted = [*PARTS, NOTE, "A digit was lost", "Offset by the extra ply", "drawings.pdf", "1.57 · 400 · 1 · √30.832"]
    wanted += [f"{each.subject}: {each.title}" for each in eventful.qa.status("H1").checks]
    assert [each for each in wanted if squeezed(each) not in text] == []
    assert set(re.findall(r'href="#([^"]*)"', source)) == set(re.findall(r' id="([^"]*)"', source)) != set()
    assert not re.search(r'<script|<link|<b>x|(src|href)="(?!data:|#)', source)


def test_a_dossier_of_the_past_knows_nothing_later_and_an_issued_one_is_signed(built):
    position = built.qa.info().position
    built.qa.quarantine_batch(built.qa.batches()[0].batch, reason="Gelled early")
    then = text_of(built.qa.write_report("dossier", "H1", "then.html", known_at=position))
    issued = built.surveyor.issue_report("dossier", "H1", "now.html")
    assert ("quarantined" in then, "quarantined" in text_of(Path("now.html"))) == (False, True)
    assert built.qa.entry(issued.event).signed


def test_a_metal_hull_has_its_welds_and_what_went_into_it(yard, tmp_path):
    design = boat({"name": "W", **fillet()}, series="Launch")
    yard.submit_design(write_design(tmp_path, design))
    yard.start_hull("L1", series="Launch", revision=design["revision"])
    yard.log_weld("L1", "W", welder="Łukasz-1", process=131, throat_mm=3.5)
    text = text_of(yard.write_report("dossier", "L1", "d.html"))
    assert (
        "Weldregister" in text,
        "Laminatetests" in text,
        "Łukasz-1" in text.rpartition(">Traceability<")[2].partition("Appendix")[0],
    ) == (True, False, True)


def test_a_character_that_no_font_has_is_spelt_out(yard):
    yard.submit_design(write_design(Path(), sloop(series="S\U0010fffd")))
    assert "S[U+10FFFD]" in text_of(yard.write_report("series", "S\U0010fffd", "s.pdf"))


def test_the_scantling_report_of_a_file_or_a_revision(cli, yard, tmp_path):
    design = sloop(revision="B")
    design["panels"][0]["short_side_mm"] = 600
    file = write_design(tmp_path, design)
    cli(f"report scantlings {file} -o b.pdf --db nowhere/none.db")
    text = text_of(Path("b.pdf"))
    assert all(
        squeezed(each) in text
        for each in ("non-compliant", "short_side_mm = 600", "1.57 · 600", "no verdict on any hull")
    )
    yard.submit_design(file)
    cli("report scantlings Sloop --revision A -o a.html")
    assert "≥3487g/m²" in text_of(Path("a.html"))
    assert "Known: A, B" in cli("report scantlings Sloop --revision Z -o z.html", status=1).err


def test_the_series_dashboard_puts_the_worst_first(cli, log):
    log("130", hull="H2")
    cli("report dashboard Sloop -o wall.html")
    text = text_of(Path("wall.html"))
    assert text.index("H2") < text.index("H1")
    assert "H2(130<152MPa)" in text


def test_a_certificate_names_the_systems_that_basic_supervision_leaves_out(built):
    built.surveyor.certify("H1", "c.html")
    named = text_of(Path("c.html")).partition("Notdescribed")[2].partition("Records")[0]
    assert ("stability" in named, "rudders" in named) == (True, False)
