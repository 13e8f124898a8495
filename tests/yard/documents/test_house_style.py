from pathlib import Path

import pytest

from hullbook.yard import Refusal
from support import squeezed, text_of

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect width="20" height="10"/></svg>'


@pytest.fixture
def style(yard, tmp_path):
    (folder := tmp_path / "style").mkdir()
    yard.use_templates(folder)
    return folder


def test_a_logo_and_an_edited_template(cli, style, monkeypatch):
    (style / "logo.svg").write_text(LOGO)
    cli("report template series.j2 style")
    edited = (style / "series.j2").read_text().replace("Revisions", "Our revisions")
    (style / "series.j2").write_text(edited)
    monkeypatch.setenv("HULLBOOK_TEMPLATES", "style")
    for file in map(Path, ("s.html", "s.pdf")):
        cli(f"report series Sloop -o {file}")
        assert "Ourrevisions" in text_of(file)
    assert 'src="data:image/svg+xml;base64,' in Path("s.html").read_text(encoding="utf-8")
    cli("report template series.j2 style", status=1)
    assert (style / "series.j2").read_text() == edited


@pytest.mark.parametrize("file", ["s.html", "s.pdf"])
def test_a_careless_template_keeps_text_as_text_and_cannot_drop_the_verdict(yard, style, log, file):
    note = "<b>x</b> #panic() {{7*7}} import *a*"
    log("130", note=note)
    (style / "survey.j2").write_text(
        "{% call m.document(view) %}All is well. {{ view.records[-1][3].detail }}{% endcall %}"
    )
    text = text_of(yard.write_report("survey", "H1", file))
    assert all(squeezed(each) in text for each in (note, "own survey.j2", "H1 is non-compliant", "No classification"))


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("series.j2", "\n{{ view.__class__.__mro__ }}", "series.j2, line 2: access to attribute '__class__'"),
        ("series.j2", "{{ view.statuses[0].to_json() }}", "not safely callable"),
        ("series.j2", "{{ view.statuses.pop() }}", "unsafe"),
        ("series.j2", '{% include "../secret.txt" %}', "there is no template ../secret.txt"),
        ("series.j2", "{% if %}", "series.j2, line 1"),
        ("series.j2", "{{ view.hulsl }}", "no attribute 'hulsl'"),
        ("series.j2", '{% include "series.j2" %}', "recursion"),
        ("series.j2", '#read("../secret.txt")', "could not be set"),
        ("series.j2", '#import "other.typ"', "the sandbox bars"),
        ("logo.png", "no picture", "logo.png cannot be read"),
    ],
)
def test_a_template_that_reaches_out_or_is_broken_is_refused(yard, style, name, content, said):
    Path("secret.txt").write_text("secret")
    (style / name).write_text(content)
    with pytest.raises(Refusal, match=said):
        yard.issue_report("series", "Sloop", "s.pdf")
    assert (Path("s.pdf").exists(), yard.info().position) == (False, 4)
