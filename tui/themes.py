"""The light and the dark theme, and the choice between them that a user last made."""

from contextlib import suppress
from pathlib import Path

from rich.terminal_theme import TerminalTheme
from textual.color import Color
from textual.theme import Theme

from hullbook.yard import Refusal
from hullbook.yard.files import read_file, write_file

DARK = Theme(
    name="hullbook-dark",
    primary="#5aa9e6",
    secondary="#7fc8c0",
    accent="#5aa9e6",
    warning="#e9c062",
    error="#ff7b72",
    success="#6fce8c",
    foreground="#dbe2ea",
    background="#0f1722",
    surface="#16212f",
    panel="#223247",
    variables={"footer-background": "#16212f", "footer-key-foreground": "#5aa9e6"},
)
LIGHT = Theme(
    name="hullbook-light",
    primary="#17609c",
    secondary="#0b6e75",
    accent="#17609c",
    warning="#855c00",
    error="#bb2124",
    success="#17702f",
    foreground="#1c2733",
    background="#fbfaf7",
    surface="#f0efe9",
    panel="#dce3ea",
    dark=False,
    variables={"footer-background": "#f0efe9", "footer-key-foreground": "#17609c"},
)


def terminal_colours(theme: Theme) -> TerminalTheme:
    """What red, yellow and the rest mean on screen, so that the command line's styled text fits the theme."""
    magenta = "#d2a8ff" if theme.dark else "#7d3cb5"
    ground = theme.background, theme.foreground
    eight = (ground[0], theme.error, theme.success, theme.warning, theme.primary, magenta, theme.secondary, ground[1])
    background, foreground, *colours = (Color.parse(str(each)).rgb for each in (*ground, *eight))
    return TerminalTheme(background, foreground, colours)


def chosen(file: Path | None) -> str:
    with suppress(Refusal):
        return (read_file(file).unicode_text() or "").strip() if file else ""
    return ""


def keep(file: Path | None, theme: str) -> None:
    """A folder that cannot be written only means that the choice is forgotten."""
    with suppress(OSError, Refusal):
        if file:
            file.parent.mkdir(parents=True, exist_ok=True)
            write_file(file, theme.encode(), replace=True)
