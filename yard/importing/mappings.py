"""Column mappings, saved by name."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from hullbook.core.errors import Refusal, choices
from hullbook.core.log.envelope import YARD
from hullbook.core.log.imports import MAPPING, MappingSaved
from hullbook.core.text import normal, valid_name, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.recording import record
from hullbook.yard.session import Session

SETTINGS = ("sheet", "decimal", "date_order", "encoding", "utc_offset", "timezone")


@dataclass(frozen=True, kw_only=True)
class ColumnMapping:
    """`columns` gives the heading and `units` the unit for a role. `settings` are further options of a reader."""

    name: str
    columns: Mapping[str, str]
    units: Mapping[str, str]
    settings: Mapping[str, str]

    def under(self, options: Mapping[str, Any]) -> dict[str, Any]:
        """A reader's options: those given, and this mapping's wherever they are silent."""
        given = {key: value for key, value in options.items() if value is not None}
        merged = {key: {**getattr(self, key), **given.get(key, {})} for key in ("columns", "units")}
        return {**self.settings, **given, **merged}

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def save(
    session: Session, name: str, columns: Mapping[str, str], units: Mapping[str, str], settings: Mapping[str, str]
) -> Recorded:
    from hullbook.yard.intake.kinds import every_role  # the readers are slow to load
    from hullbook.yard.intake.vocabulary import unit_in

    if not (columns or units or settings):
        raise Refusal("The mapping is empty. Give at least one --map ROLE=HEADING.", field="columns")
    roles = every_role()
    for given, known, what in (([*columns, *units], roles, "role"), (settings, SETTINGS, "setting")):
        if stray := [each for each in given if each not in known]:
            raise Refusal(f'No reader has the {what} "{stray[0]}". {choices(stray[0], known)}', field="columns")
    if stray := [each for each in units.values() if not unit_in(each)]:
        raise Refusal(f'"{stray[0]}" is not a unit. Give one such as MPa, kN, mm or F.', field="units")
    texts = [{key: valid_note(text, "heading") for key, text in each.items()} for each in (columns, units, settings)]
    saved = MappingSaved(name=valid_name(name, "mapping"), columns=texts[0], units=texts[1], settings=texts[2])
    return record(session, YARD, saved)


def every(session: Session) -> list[ColumnMapping]:
    saved = sorted((each.record for each in MAPPING.every(session.facts, YARD)), key=lambda each: each.name)
    return [
        ColumnMapping(name=each.name, columns=each.columns, units=each.units, settings=each.settings) for each in saved
    ]


def find(session: Session, name: str) -> ColumnMapping:
    known = {each.name: each for each in every(session)}
    if normal(name) not in known:
        raise Refusal(f'There is no mapping "{name}". {choices(name, known)}', field="mapping")
    return known[normal(name)]
