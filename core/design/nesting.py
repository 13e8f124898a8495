"""How deep a design may go. A TOML parser's memory grows with the square of a key's depth, so this comes first."""

import re

from hullbook.core.errors import Refusal

DEEPEST = 20
MOST_TABLES = 100_000

# Texts and comments are passed over whole. One that is not closed is left for the parser to refuse.
_TOKEN = re.compile(
    r'''"""(?:[^"\\]++|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]++|\\.)*+"?'''
    r"""|'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?"""
    r"|#[^\n]*+|[][{}.,=\n]",
    re.DOTALL,
)


def require_shallow_toml(text: str, source: str) -> None:
    """A level is a part of a key or of its table's header, or a list."""
    depth = of_header = tables = 0
    in_key, in_header = True, False
    opened: list[tuple[str, int]] = []
    for token in _TOKEN.finditer(text):
        match text[token.start()]:
            case "\n" if not opened:
                depth, in_key, in_header = of_header, True, False
            case "[" if in_key and not opened:
                depth, in_header, tables = 1, True, tables + 1
            case "]" if in_header:
                of_header = depth
            case "." if in_key:
                depth, tables = depth + 1, tables + 1
            case "=":
                depth, in_key = depth + 1, False
            case "[" | "{" as bracket:
                opened.append((bracket, depth))
                depth, in_key, tables = depth + (bracket == "["), bracket == "{", tables + 1
            case "," if opened and opened[-1][0] == "{":
                depth, in_key = opened[-1][1], True
            case "]" | "}" if opened:
                depth, in_key = opened.pop()[1], False
        if depth > DEEPEST:
            line = text.count("\n", 0, token.start()) + 1
            raise _too_deep(f"{source}, line {line}")
        if tables > MOST_TABLES:
            raise Refusal(
                f"{source} has over {MOST_TABLES} tables and lists. Describe each different part only once.",
                field="file",
            )


def require_shallow(value: object, place: str) -> None:
    """For what is to go into a design from another kind of file."""
    level = [value]
    for _ in range(DEEPEST + 1):
        lists = (each.values() if isinstance(each, dict) else each for each in level if isinstance(each, dict | list))
        level = [item for each in lists for item in each]
    if level:
        raise _too_deep(place)


def _too_deep(place: str) -> Refusal:
    return Refusal(
        f"{place}: keys, tables and lists are nested over {DEEPEST} deep. Look for stray dots or brackets.",
        field="file",
    )
