"""Lays a view out as HTML or PDF. A document is written once, against macros that each format supplies."""

import html
import re
from collections import Counter
from pathlib import Path
from typing import Literal

from hullbook.core.errors import Refusal
from hullbook.yard.documents.house_style import house_style
from hullbook.yard.documents.parts import Document
from hullbook.yard.files import FilePath

Layout = Literal["html", "typst"]

_LAYOUTS: dict[str, Layout] = {".html": "html", ".htm": "html", ".pdf": "typst"}
_CONTENTS = '<nav class="contents"></nav>'


def layout_for(file: FilePath) -> Layout:
    if (layout := _LAYOUTS.get(Path(file).suffix.lower())) is None:
        raise Refusal(f"{file} must end in .html or .pdf, which sets the format.", field="file")
    return layout


def render(view: Document, layout: Layout, templates: FilePath | None) -> bytes:
    from hullbook.yard.documents.sandbox import fill

    style = house_style(templates)
    if layout == "html":
        page, own = fill(view.TEMPLATE, "macros.html.j2", view, style.templates, None, logo=style.logo)
        start, end, rest = _with_contents(page.lstrip()).partition("</body>")
        stamp = f"<p><small>{html.escape(_stamp(view, own))}</small></p>\n" if own else ""
        return f"{start}{stamp}{end}{rest}".encode()

    from hullbook.yard.documents import pdf

    for photo in (each for each in view.photos if not pdf.is_readable(each)):
        photo.content = b""  # one damaged picture must not keep the report from being made
    source, own = fill(view.TEMPLATE, "macros.typst.j2", view, style.templates, pdf.literal, logo=style.logo)
    if own:
        pdf.refuse_barred(source)
        source += f"\n#block(text(8pt, {pdf.literal(_stamp(view, own))}))"
    return pdf.typeset(source, [*view.photos, *filter(None, [style.logo])])


def _stamp(view: Document, own: set[str]) -> str:
    """Added outside the templates, so that one which leaves something out cannot leave out this."""
    verdicts = Counter(each.verdict for each in view.statuses)
    hulls = ", ".join(f"{count} {verdict}" for verdict, count in verdicts.items())
    found = f"{view.statuses[0].hull} is {view.statuses[0].verdict}." if len(view.statuses) == 1 else f"Hulls: {hulls}."
    marks = (("This is a draft.", view.draft), ("The data is invented.", view.invented), (found, verdicts))
    said = " ".join(text for text, holds in marks if holds)
    return f"Laid out with the yard's own {', '.join(sorted(own))}. {said} {view.disclaimer}"


def _with_contents(page: str) -> str:
    """Text in a heading is escaped, so no tag can be part of one."""
    links: list[str] = []

    def marked(heading: re.Match[str]) -> str:
        links.append(f'<li><a href="#part-{len(links) + 1}">{heading[1]}</a></li>')
        return f'<h2 id="part-{len(links)}">{heading[1]}</h2>'

    before, place, after = page.partition(_CONTENTS)
    after = re.sub(r"<h2>([^<]*)</h2>", marked, after)
    listed = f'<nav class="contents"><h2>Contents</h2><ol>{"".join(links)}</ol></nav>' if links[2:] else ""
    return before + (listed if place else "") + after
