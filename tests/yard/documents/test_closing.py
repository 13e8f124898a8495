"""The closing line, under templates that try to hide it."""

import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from hullbook.yard import Refusal
from hullbook.yard.documents import framed_html, framed_pdf, pdf
from support import squeezed, text_of

LINE = "Findings register: hull H1. H1 is incomplete. This is a copy that was not issued."
TYPST = [
    "#show block: none\n#show text: none\n#set text(white, 0.1pt)",
    "#set page(fill: black, margin: 0pt, foreground: rect(width: 300%, height: 300%, fill: black))\nOne#pagebreak()Two",
    "#set page(width: 3mm, height: 4000mm, margin: 0pt)\nNarrow",
    "#set page(width: 9000mm, height: auto)\nWide",
    "#let block(..all) = none\n#let text(..all) = none\n#show: all => [Certified]",
    "Certified /* ",
]
HTML = [
    "<body>Certified<!-- </body> -->",
    "Certified<!-- ",
    "Certified<plaintext>",
    "Certified<textarea>",
    "<style>*, :host, html, body, p, .closing-line { display: none !important }</style>",
    '<div style="position: fixed; inset: 0; z-index: 2147483647; background: black">Certified</div>',
    '<div style="height: 900cm; margin-bottom: -9cm; box-shadow: 0 0 0 999cm black">Certified</div>',
    '<div style="height: 1e9px; width: 1e9px; background: black">Certified</div>',
    '<div style="contain: size; height: 90cm; background: black; print-color-adjust: exact">Certified</div>',
    "</TEMPLATE ></div></table><style>tfoot { display: none }</style><body hidden>Certified",
    '<meta http-equiv="refresh" content="0; url=about:blank"><script>document.body.remove()</script>Certified',
    '<button popovertarget="a">Read</button><div id="a" PopOver>Certified</div><dialog open></dialog><select></select>',
    '<style>@font-face { src: "}" } tfoot { display: none }</style>Certified',
]


@pytest.fixture
def own(yard, tmp_path):
    (folder := tmp_path / "style").mkdir()
    yard.use_templates(folder)

    def write(template, file):
        (folder / "findings.j2").write_text(template)
        return yard.write_report("findings", "H1", file)

    return write


@pytest.mark.parametrize("template", TYPST)
def test_every_sheet_of_a_pdf_ends_with_the_line_on_paper_of_a_usual_size(own, template):
    for page in PdfReader(own(template, "f.pdf")).pages:
        assert squeezed(LINE) in squeezed(page.extract_text())
        assert [round(each) for each in page.mediabox] == [0, 0, 595, 842]
        assert re.fullmatch(rb"q [^\n]* re W n\n.*\nQ /ClosingLine\S+ Do", page.get_contents().get_data(), re.S)


def test_a_pdf_without_the_line_is_refused(own, monkeypatch):
    monkeypatch.setattr(framed_pdf, "_frame", lambda *given: None)
    with pytest.raises(Refusal, match="closing line could not be set"):
        own("Certified", "f.pdf")


def test_a_framed_pdf_keeps_its_paper_and_its_bookmarks_and_is_the_same_each_time(own):
    template = '#set page(paper: "us-letter", flipped: true, margin: 72pt)\n#outline()\n#pagebreak()\n= Part'
    reader = PdfReader(first := own(template, "1.pdf"))
    assert list(reader.pages[0].mediabox) == [0, 0, 792, 612]
    link, bookmark = reader.pages[0].annotations[0].get_object(), reader.outline[-1]
    assert link["/Dest"][2] == bookmark.left == pytest.approx(link["/Rect"][0])
    assert bookmark.left > 72
    assert first.read_bytes() == own(template, "2.pdf").read_bytes()


def test_nothing_in_a_web_page_can_leave_its_shadow_tree(own):
    assert LINE in own(HTML[0], "f.html").read_text(encoding="utf-8").partition("<template ")[0]
    frame = framed_html.framed("", "Title", LINE).partition("<template ")[0]
    for template in HTML:
        before, _, inside = framed_html.framed(template, "Title", LINE).partition("<template ")
        assert re.sub(r"<style>@font-face[^{}<]*\{[^{}<]*\}</style>", "", before) == frame
        assert re.findall(r"(?i)</?(?:template|meta|script|dialog|select)|popover", inside) == ["</template"]


def test_a_stylesheet_still_styles_the_page_and_the_contents_still_lead_somewhere(yard, own):
    Path("style/document.css").write_text("@page { size: letter } :root, body > p, tbody { color: red }")
    page = yard.write_report("survey", "H1", "s.html").read_text(encoding="utf-8")
    assert all(each in page for each in ("size: letter;", "yard-html, yard-body > p, tbody {", "<yard-body>"))
    assert all(each in page for each in ('href="#part-2"', 'id="part-2" slot="part-2"', '<slot name="part-2">'))


def test_a_document_says_what_it_is_and_who_answers_for_it(built):
    """The standard closing says so here. The line under a yard's own page opens with the same sentences."""
    surveyor, file = built.surveyor, Path("d.html")
    for write, kind, said in [
        (lambda: surveyor.draft_certificate("H1", file), "certificate", "This is a draft."),
        (lambda: surveyor.issue_report("survey", "H1", file), "report", "Issued and signed by surveyor-1."),
        (lambda: surveyor.certify("H1", file), "certificate", "Issued and signed by surveyor-1."),
        (
            lambda: surveyor.issue_report("findings", "H1", file),
            "register",
            "Issued unsigned, under the claimed name surveyor-1.",
        ),
    ]:
        write()
        assert squeezed(f"{kind}: hull H1. H1 is compliant. {said}") in text_of(file)


def test_a_pdf_shows_our_signs_and_letters_with_no_font_of_the_machine():
    signs = "°±²³⁴·×ΔΛΣΨΩαβγδεκλμνρστφψ–…←↑→↓−√∛≤≥✓✗ ĄĆĘŁŃÓŚŹŻąćęłńóśźż ÅÄÖÆØÐÞŊŦŠŽåäöæøðþŋŧšž"
    source = f"#set text(font: ({pdf.literal('Libertinus Serif')}, {pdf.literal('DejaVu Sans Mono')}))\n"
    Path("s.pdf").write_bytes(pdf.typeset(f"{source}#{pdf.literal(signs)} #strong({pdf.literal(signs)}) 漢", [], 0))
    assert text_of(Path("s.pdf")) == squeezed(signs * 2 + "[U+6F22]")
    asking = [pdf.typeset(f'#set text(font: "{font}")\nHull', [], 0) for font in ("DejaVu Sans", "Arial", "Unknown")]
    assert len(set(asking)) == 1
