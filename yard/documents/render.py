"""Lays a view out as HTML or PDF. A document is written once, against macros that each format supplies."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from hullbook.core.errors import Refusal
from hullbook.yard.documents.parts import Document
from hullbook.yard.files import FilePath

Layout = Literal["html", "typst"]

_LAYOUTS: dict[str, Layout] = {".html": "html", ".htm": "html", ".pdf": "typst"}
_TYPST_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "", "\t": " "})


def layout_for(file: FilePath) -> Layout:
    if (layout := _LAYOUTS.get(Path(file).suffix.lower())) is None:
        raise Refusal(f"{file} must end in .html or .pdf, which sets the format.", field="file")
    return layout


def _typst_string(text: object) -> str:
    """A string literal, inside which Typst reads no markup and runs no code."""
    return f'"{str(text).translate(_TYPST_ESCAPES)}"'


def render(view: Document, layout: Layout) -> bytes:
    if layout == "html":
        return _source(view, layout)

    import typst

    def compiled(source: bytes, folder: Path) -> bytes:
        (folder / "main.typ").write_bytes(source)
        return typst.compile(folder / "main.typ")

    with TemporaryDirectory() as folder:
        for photo in view.photos:  # one damaged picture must not keep the report from being made
            (Path(folder) / photo.file).write_bytes(photo.content)
            try:
                compiled(f'#image("{photo.file}")'.encode(), Path(folder))
            except typst.TypstError:
                photo.content = b""
        return compiled(_source(view, layout), Path(folder))


def _source(view: Document, layout: Layout) -> bytes:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("hullbook.templates", "."),
        autoescape=layout == "html",
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["literal"] = _typst_string
    macros = environment.get_template(f"macros.{layout}.j2").module
    return environment.get_template(view.TEMPLATE).render(m=macros, view=view).lstrip().encode()
