"""Sets the closing line under each page of a finished PDF, which the rules that made the page cannot reach."""

from collections.abc import Iterator
from functools import cache
from io import BytesIO
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ContentStream, DictionaryObject, FloatObject, NameObject, RectangleObject

from hullbook.core.errors import Refusal
from hullbook.yard.documents import pdf

# In points. On paper that is smaller than A5 or larger than A3 and tabloid, the line could be overlooked.
_A4 = (595.2756, 841.8898)
_SHORTEST_SIDE, _LONGEST_SIDE = 419, 1225
_LINE = """#set page(width: {width}pt, height: auto, margin: (x: 18mm, top: 1mm, bottom: 8mm), fill: white)
#block(width: 100%, stroke: (top: 0.6pt), inset: (top: 5pt), text(9pt, ligatures: false, {text}))"""


class _Fit(NamedTuple):
    """Where a page goes on its sheet."""

    scale: float
    left: float
    bottom: float

    def move(self, coordinates: Any, first: int) -> None:
        for index, shift in ((first, self.left), (first + 1, self.bottom)):
            coordinates[index] = FloatObject(coordinates[index] * self.scale + shift)


def framed(document: bytes, line: str) -> bytes:
    """Each page is cut off at its edges, and shrunk to leave room for the line."""
    writer = PdfWriter(clone_from=BytesIO(document), keep_initial_header=True)

    @cache
    def strip(width: float) -> PageObject:
        return PdfReader(BytesIO(pdf.typeset(_LINE.format(width=width, text=pdf.literal(line)), [], 0))).pages[0]

    fits = {}
    for page in writer.pages:
        size = float(page.mediabox.width), float(page.mediabox.height)
        sheet = size if min(size) >= _SHORTEST_SIDE and max(size) <= _LONGEST_SIDE else _A4
        fits[page.indirect_reference] = fit = _frame(writer, page, sheet, strip(sheet[0]))
        for link in (each.get_object() for each in page.annotations or ()):
            link.pop("/QuadPoints", None)
            fit.move(link["/Rect"], 0)
            fit.move(link["/Rect"], 2)
    for target in {id(each): each for each in _targets(writer)}.values():
        fits[target[0]].move(target, 2)
    writer.write(result := BytesIO())

    last = PdfReader(result).pages[-1]
    if "".join(strip(sheet[0]).extract_text().split()) not in "".join(last.extract_text().split()):
        raise Refusal(
            "The closing line could not be set under the yard's pages. Mend its templates, or write HTML.",
            field="templates",
        )
    return result.getvalue()


def _frame(writer: PdfWriter, page: PageObject, sheet: tuple[float, float], strip: PageObject) -> _Fit:
    box, room = page.mediabox, sheet[1] - strip.mediabox.height
    scale = min(1, sheet[0] / box.width, room / box.height)
    fit = _Fit(scale, (sheet[0] - scale * box.width) / 2 - scale * box.left, sheet[1] - scale * box.top)
    before = (
        f"q {scale:f} 0 0 {scale:f} {fit.left:f} {fit.bottom:f} cm "
        f"{box.left:f} {box.bottom:f} {box.width:f} {box.height:f} re W n\n"
    )
    name = NameObject(f"/ClosingLine{sheet[0]:f}")  # pages of several widths may share their resources
    drawn, content = page.get_contents(), ContentStream(None, writer)
    content.set_data(before.encode() + (b"" if drawn is None else drawn.get_data()) + f"\nQ {name} Do".encode())
    page.replace_contents(content.flate_encode())
    resources: Any = page["/Resources"]
    resources.setdefault(NameObject("/XObject"), DictionaryObject()).get_object()[name] = _form(writer, strip)
    for other in ("/CropBox", "/BleedBox", "/TrimBox", "/ArtBox", "/UserUnit"):
        page.pop(other, None)
    page.mediabox = RectangleObject((0, 0, *sheet))
    return fit


def _form(writer: PdfWriter, strip: PageObject) -> Any:
    """The strip as an object that any number of pages can draw."""
    form: Any = strip["/Contents"].clone(writer)
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = strip.mediabox
    form[NameObject("/Resources")] = strip.raw_get("/Resources").clone(writer)
    return form.indirect_reference


def _targets(writer: PdfWriter) -> Iterator[Any]:
    """The points that links and bookmarks lead to, each as [page, /XYZ, x, y, zoom]."""
    waiting: list[Any] = [writer.root_object.get("/Outlines")]
    waiting += (link for page in writer.pages for link in page.annotations or ())
    while waiting:
        if (found := waiting.pop()) is not None:
            item = found.get_object()
            waiting += item.get("/First"), item.get("/Next")
            if "/Dest" in item and isinstance(item["/Dest"], list) and item["/Dest"][1] == "/XYZ":
                yield item["/Dest"]
