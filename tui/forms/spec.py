"""A form is data: its fields, and the call that takes their values."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from inspect import signature
from pathlib import Path
from typing import Any

from rich.console import RenderableType

from hullbook.yard import Recorded, Refusal, Yard
from hullbook.yard.watching import Lookout

Texts = Mapping[str, str]


def words(text: str) -> list[str]:
    return [each.strip() for each in text.split(";") if each.strip()]


def path(text: str) -> Path:
    text = text.replace("\0", "")
    try:
        return Path(text).expanduser()
    except RuntimeError:
        return Path(text)


def pairs(text: str) -> dict[str, str]:
    found = {
        name.strip(): value.strip() for name, equals, value in (each.partition("=") for each in words(text)) if equals
    }
    if len(found) != len(words(text)):
        raise Refusal("Write NAME=VALUE, with a semicolon between two, and name nothing twice.")
    return found


def whole(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 18):
        raise Refusal(f'"{text}" is not a whole number. Give digits only.')
    return int(text)


@dataclass(frozen=True)
class Field:
    """`name` is the call's argument. `options` are fixed, or a kind of name to look up for the fields that it is `of`.

    Enter stops at a field that is `needed` or `asked`. One that takes the `first` option does so until it is edited.
    One that takes `many` has semicolons between them. An `aside` changes no verdict, and is left out of the preview.
    """

    name: str
    label: str
    hint: str = ""
    options: str | Sequence[str] = ()
    of: tuple[str, ...] = ()
    read: Callable[[str], Any] = str
    needed: bool = True
    asked: bool = False
    remember: bool = False
    first: bool = False
    many: bool = False
    aside: bool = False

    def but(self, **changes: Any) -> "Field":
        return replace(self, **changes)

    def value(self, text: str) -> Any:
        try:
            return [self.read(each) for each in words(text)] if self.many else self.read(text.strip())
        except Refusal as refusal:
            raise Refusal(str(refusal), field=self.name) from None


def optional(name: str, label: str, hint: str = "", **more: Any) -> Field:
    return Field(name, label, hint, needed=False, **more)


def either(name: str, label: str, yes: str = "yes", no: str = "no", **more: Any) -> Field:
    def read(text: str) -> bool:
        if text.lower() not in (yes, no):
            raise Refusal(f"Choose {yes} or {no}.")
        return text.lower() == yes

    return Field(name, label, options=(yes, no), read=read, **more)


@dataclass(frozen=True)
class Form:
    """`command` is the one that does the same, and `arguments` are the fields that it takes by position.

    `act` is given the yard and the values, and answers with a record, or with a sentence if it made none.
    `about` tells more while the form is filled. A form that `foresees` is tried and taken back as it is typed.
    """

    command: str
    title: str
    act: Callable[..., Recorded | str]
    fields: Sequence[Field]
    arguments: tuple[str, ...] = ()
    key: str = ""
    about: Callable[[Lookout, Texts], Iterable[RenderableType]] = lambda lookout, texts: ()
    foresees: bool = True
    button: str = "Save"

    def lacking(self, texts: Texts) -> list[Field]:
        return [each for each in self.fields if each.needed and not texts.get(each.name, "").strip()]

    def call(self, yard: Yard, texts: Texts, *, confirm: bool) -> Recorded | str:
        if lacking := self.lacking(texts):
            raise Refusal("This is needed. Fill it in.", field=lacking[0].name)
        given = {each.name: each.value(texts[each.name]) for each in self.fields if texts.get(each.name, "").strip()}
        return self.act(yard, **given, **({"confirm": confirm} if "confirm" in signature(self.act).parameters else {}))


HULL = Field("hull", "Hull", options="hull", remember=True)
SERIES = Field("series", "Series", options="series", remember=True, first=True)
NOTE = optional("note", "Note", aside=True)
REASON = Field("reason", "Reason", "it stays in the log and in reports", aside=True)
ON = optional("on", "Done on", "now, or 2026-03-31T14:30")
ATTACH = optional("attach", "Attach", "files, with ; between them", options="file", read=path, many=True, aside=True)
PHOTOS = ATTACH.but(name="photos", label="Photos")
VALID = Field("valid_from", "Valid from", "2026-03-31"), Field("valid_until", "Valid until", "2028-03-30")
