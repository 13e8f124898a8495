"""Puts a yard's page into a shadow tree of a page that holds the closing line.

No style inside a shadow tree applies outside it, and the parser leaves one only at `</template>`. An inline frame
would isolate as well, but prints no more than its first page.
"""

import html
import re

# The way out of the tree, the way to another page, and all that a browser draws above the page ("the top layer").
_BARRED_TAG = re.compile(r"<(/?)(template|meta|script|dialog|select)", re.IGNORECASE)
_POPOVER = re.compile(r"p(?=opover)", re.IGNORECASE)

_STYLE = re.compile(r"(<style\b[^<>]*>)([^<]*)", re.IGNORECASE)
_SELECTOR = re.compile(r"(?<![^{};])[^{};]*+(?=\{)")
_ROOT = re.compile(r"(?<![\w.#-])(html|body)(?![\w-])|:root\b", re.IGNORECASE)
_ROOT_TAG = re.compile(r"<(/?)(html|body)(?=[\s>])", re.IGNORECASE)
# A shadow tree ignores these two rules. With no other brace, a font's rule cannot carry a second one out with it.
_FONT = re.compile(r"@font-face\s*\{[^{}<]*\}", re.IGNORECASE)
_PAPER = re.compile(r"@page\s*\{[^{}]*?\bsize:\s*((?:A[345]|letter|legal)(?: landscape)?)", re.IGNORECASE)
_PART = re.compile(r'<h2 id="(part-\d+)">')

# The line comes first in the file, so that nothing left open can swallow it.
# In print, a table's foot keeps room on each sheet. A fixed copy fills it, as a tall block can push the foot away.
# The frame's height is limited because a browser loses what lies beyond its largest coordinate.
_FRAME = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; \
style-src 'unsafe-inline'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
@page {{ size: {paper}; margin: 18mm;
  @bottom-right {{ content: counter(page) " / " counter(pages); font: 8pt sans-serif; }} }}
body {{ margin: 0; background: white; }}
table {{ width: 100%; table-layout: fixed; border-spacing: 0; }}
td {{ padding: 0; }}
tfoot {{ position: relative; z-index: 1; break-inside: avoid; }}
.closing-line {{ margin: 0; padding: 0.6em 1em; border-top: 1px solid; font: 13px/1.4 sans-serif; color: black;
  background: white; overflow-wrap: anywhere; print-color-adjust: exact; }}
#frame {{ position: relative; z-index: 0; display: flow-root; max-height: 8000000px; overflow: clip;
  clip-path: inset(0); }}
@media screen {{ tfoot {{ position: sticky; bottom: 0; }} #printed {{ display: none; }} }}
@media print {{
  .closing-line {{ padding: 0.6em 0 0; font-size: 8pt; }}
  tfoot {{ visibility: hidden; }}
  #printed {{ position: fixed; inset: auto 0 0; z-index: 2; }}
}}
</style>
{fonts}
</head>
<body>
<p class="closing-line" id="printed">{line}</p>
<table role="presentation">
<tfoot><tr><td><p class="closing-line">{line}</p></td></tr></tfoot>
<tbody><tr><td><div id="frame"><div>{anchors}
<p>If this is all that you see, open the file in a web browser from 2024 or later.</p>
<template shadowrootmode="open"><style>yard-html, yard-body {{ display: block; }}</style>
{page}
</template></div></div></td></tr></tbody>
</table>
</body>
</html>
"""


def framed(page: str, title: str, line: str) -> str:
    styles = "".join(css for _, css in _STYLE.findall(page))
    paper = _PAPER.search(styles)
    return _FRAME.format(
        title=html.escape(title),
        line=html.escape(line),
        paper=paper[1] if paper else "A4",
        fonts="".join(f"<style>{each}</style>" for each in _FONT.findall(styles)),
        # A link finds no target inside a shadow tree, so the targets stay outside and are shown in slots.
        anchors="".join(f'<span id="{part}" slot="{part}"></span>' for part in _PART.findall(page)),
        page=_disarmed(_PART.sub(r'<h2><slot name="\1"></slot>', _rerooted(page))),
    )


def _rerooted(page: str) -> str:
    """A shadow tree has no html or body, so two other elements take their styles."""

    def selector(found: re.Match[str]) -> str:
        return _ROOT.sub(lambda root: f"yard-{root[1] or 'html'}", found[0])

    return _ROOT_TAG.sub(r"<\1yard-\2", _STYLE.sub(lambda style: style[1] + _SELECTOR.sub(selector, style[2]), page))


def _disarmed(page: str) -> str:
    """This must be the last change. A character reference reads the same in text, and names no attribute."""
    return _POPOVER.sub(lambda letter: f"&#{ord(letter[0])};", _BARRED_TAG.sub(r"<\1barred-\2", page))
