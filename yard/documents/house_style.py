"""A yard's own logo and templates, read from one folder."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

from hullbook.core.errors import Refusal
from hullbook.yard.documents.parts import Photo
from hullbook.yard.files import FilePath, read_file, write_file

_ENDINGS = (".j2", ".css")
_LOGOS = {"logo.svg": "svg", "logo.png": "png", "logo.jpg": "jpeg", "logo.jpeg": "jpeg"}
_LARGEST_MB = 5


@dataclass(frozen=True)
class HouseStyle:
    """`templates` take the place of Hullbook's own of the same name, and may bring others to include."""

    templates: Mapping[str, str] = field(default_factory=dict)
    logo: Photo | None = None


def house_style(folder: FilePath | None) -> HouseStyle:
    if folder is None:
        return HouseStyle()
    try:
        found = {each.name: each for each in sorted(Path(folder).iterdir()) if not each.name.startswith(".")}
    except (OSError, ValueError):
        raise Refusal(
            f"{folder} is no folder that can be read. Check --templates or HULLBOOK_TEMPLATES.", field="templates"
        ) from None
    logo = next((path for name, path in found.items() if name.lower() in _LOGOS), None)
    return HouseStyle(
        {name: _text(path) for name, path in found.items() if name.endswith(_ENDINGS)}, _logo(logo) if logo else None
    )


def _text(path: Path) -> str:
    if (text := read_file(path, _LARGEST_MB).unicode_text()) is None:
        raise Refusal(f"{path} is not Unicode text. Save it as UTF-8.", field="templates")
    return text


def _logo(path: Path) -> Photo:
    from hullbook.yard.documents.pdf import is_readable

    logo = Photo(f"logo.{_LOGOS[path.name.lower()]}", "Logo", read_file(path, _LARGEST_MB).content)
    if not is_readable(logo):
        raise Refusal(f"{path} cannot be read as that kind of picture. Save it again, or remove it.", field="templates")
    return logo


def standard_templates() -> dict[str, Traversable]:
    return {each.name: each for each in files("hullbook.templates").iterdir() if each.name.endswith(_ENDINGS)}


def copy_template(name: str, folder: FilePath) -> Path:
    """Writes one of Hullbook's templates into a folder, to be edited there. Replaces no file."""
    own = standard_templates()
    if name not in own:
        raise Refusal(f'There is no template "{name}". Known: {", ".join(sorted(own))}.', field="name")
    return write_file(Path(folder) / name, own[name].read_bytes(), replace=False)
