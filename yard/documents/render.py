"""Lays a view out as HTML or PDF. A document is written once, against macros that each format supplies."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Literal

from hullbook.core.errors import Refusal
from hullbook.core.text import printable
from hullbook.yard.documents.closing import closing_line, standing
from hullbook.yard.documents.house_style import HouseStyle, house_style, standard_templates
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
    """What a yard's own template had a part in is framed by the closing line."""
    return (_html if layout == "html" else _pdf)(view, house_style(templates))


def _html(view: Document, style: HouseStyle) -> bytes:
    from hullbook.yard.documents.framed_html import framed

    page, own = _filled(view, "macros.html.j2", style, None)
    page = _with_contents(page.lstrip())
    return (framed(page, printable(view.title), closing_line(view, own)) if own else page).encode()


def _pdf(view: Document, style: HouseStyle) -> bytes:
    from hullbook.yard.documents import pdf

    for photo in (each for each in view.photos if not pdf.is_readable(each)):
        photo.content = b""  # one damaged picture must not keep the report from being made
    source, own = _filled(view, "macros.typst.j2", style, pdf.literal)
    if own:
        pdf.refuse_barred(source)
    document = pdf.typeset(source, [*view.photos, *filter(None, [style.logo])], int(view.dated.timestamp()))
    if not own:
        return document

    from hullbook.yard.documents.framed_pdf import framed

    return framed(document, closing_line(view, own))


def _filled(
    view: Document, macros: str, style: HouseStyle, literal: Callable[[object], str] | None
) -> tuple[str, set[str]]:
    """The text, and which of Hullbook's templates were replaced for it. Any other file is reached through these."""
    from hullbook.yard.documents.sandbox import fill

    text, own = fill(view.TEMPLATE, macros, view, style.templates, literal, logo=style.logo, standing=standing(view))
    return text, own & standard_templates().keys()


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
