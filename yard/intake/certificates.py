"""Mill certificates in the JSON form of EN 10168, whose fields go by the standard's codes."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from hullbook.core.errors import Refusal, choices
from hullbook.core.numbers import measured, show
from hullbook.core.properties import PROPERTIES
from hullbook.yard.files import File, FilePath, read_file
from hullbook.yard.intake.figures import figure, split_figure
from hullbook.yard.intake.rows import one_line
from hullbook.yard.intake.understood import Notes, Understood
from hullbook.yard.intake.vocabulary import UNITS, Column, unit_in

_LARGEST_MB = 30
_TENSILE_TEST = {"C11": "yield", "C12": "tensile", "C13": "elongation"}
_TO_PERCENT = {"%": 1, "": 1, "ppm": 1e-4, "‰": 0.1}
_ALUMINIUM = re.compile(r"\b(?:EN ?A[WC]|AA ?[1-8][0-9]{3}|Al ?(?:Mg|Si|Mn|Zn)|[56][0-9]{3}[- ]?[HTO])|alumin", re.I)


@dataclass(frozen=True, kw_only=True)
class CertificateFile(Understood):
    """Of several tensile tests on the heat, each figure is the lowest. `chemistry` is in per cent, by element."""

    kind: str = "certificate"
    heat_number: str | None
    yield_mpa: float | None
    tensile_mpa: float | None
    elongation_percent: float | None
    certificate_number: str
    grades: tuple[str, ...]
    metal: str
    chemistry: Mapping[str, float]

    @property
    def summary(self) -> str:
        number = self.certificate_number or "without a number"
        return f"certificate {number} for {self.metal} {', '.join(self.grades)}".strip()

    def preview(self) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
        numbers = (
            "" if each is None else show(each, 6)
            for each in (self.yield_mpa, self.tensile_mpa, self.elongation_percent)
        )
        return ("Heat", "Yield MPa", "Tensile MPa", "Elongation %"), [(self.heat_number or "", *numbers)]

    def to_json(self) -> dict[str, Any]:
        keys = ("heat_number", "yield_mpa", "tensile_mpa", "elongation_percent", "certificate_number", "metal")
        lists = {"grades": list(self.grades), "chemistry": dict(self.chemistry)}
        return {**super().to_json(), **{key: getattr(self, key) for key in keys}, **lists}


def read_certificate(file: FilePath | File, *, heat: str | None = None, metal: str | None = None) -> CertificateFile:
    """`heat` picks one of the certificate's heats, or stands in for a number that it lacks or has wrong."""
    source = file if isinstance(file, File) else read_file(file, _LARGEST_MB)
    notes, whole = Notes(source), _document(source)
    blocks = [each for each in _listed(_at(whole, "Inspection")) if isinstance(each, dict)]
    tested = [each for each in blocks if _at(each, "TensileTest")]
    if not blocks:
        raise Refusal(f"{source.name} has no Inspection, so no test results. Ask the mill for a full EN 10168 file.")
    heats = list(dict.fromkeys(_heat(each) for each in tested or blocks))
    heat = heat and one_line(heat)
    if heat and len(heats) > 1 and heat not in heats and all(map(_is_number, heats)):
        raise Refusal(f'{source.name} has no heat "{heat}". {choices(heat, heats)}', field="heat")
    chosen = heat if heat in heats else heats[0]
    if several := len(heats) > 1 and all(map(_is_number, heats)):
        tested = [each for each in tested if _heat(each) == chosen]
    _judge_heat(notes, heats if several else [chosen or ""], heat)

    figures = {
        name: min((each for block in tested for each in _figures(notes, block, code, name)), default=None)
        for code, name in _TENSILE_TEST.items()
    }
    if len(tested) > 1:
        notes.assumed.append(f"The heat has {len(tested)} tensile tests, and the lowest of each figure was taken.")
    _judge_strength(notes, figures["yield"], figures["tensile"])
    product = _at(whole, "ProductDescription")
    named = _at(product, "B02")
    grades = tuple(
        filter(None, map(_text, _listed(_at(named, "SteelDesignation") if isinstance(named, dict) else named)))
    )
    own = [each for each in blocks if _heat(each) == chosen or not several]
    return CertificateFile(
        chemistry=dict(each for block in own for each in _chemistry(notes, block)),
        **notes.fields(len(tested)),
        heat_number=heat or chosen or None,
        yield_mpa=figures["yield"],
        tensile_mpa=figures["tensile"],
        elongation_percent=figures["elongation"],
        certificate_number=_text(_at(whole, "CommercialTransaction", "A03")),
        grades=grades,
        metal=metal or ("aluminium" if _ALUMINIUM.search(" ".join([*grades, _text(_at(product, "B01"))])) else "steel"),
    )


def _document(source: File) -> Any:
    text = source.unicode_text()
    try:
        data = json.loads(source.content.decode("cp1252", errors="replace") if text is None else text)
    except (ValueError, RecursionError) as error:
        raise Refusal(
            f"{source.name} is not JSON ({error}). Give the mill's EN 10168 JSON file, not its PDF.", field="file"
        ) from None
    if isinstance(data, list) and len(data) == 1:
        data = data[0]
    if not isinstance(whole := _at(data, "Certificate") or data, dict):
        raise Refusal(f"{source.name} is not one EN 10168 certificate. Give a file for each.", field="file")
    return whole


def _at(value: Any, *keys: str) -> Any:
    for key in keys:
        fields = value.items() if isinstance(value, dict) else ()
        value = next((each for name, each in fields if name.casefold() == key.casefold()), None)
    return value


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _text(value: Any) -> str:
    return one_line(str(value))[:200] if isinstance(value, str | int | float) else ""


def _heat(block: Any) -> str:
    return _text(_at(block, "C00"))


def _is_number(heat: str) -> bool:
    return any(map(str.isdecimal, heat))


def _judge_heat(notes: Notes, heats: list[str], given: str | None) -> None:
    if given:
        if given not in heats and _is_number(heats[0]):
            notes.warnings.append(f'The certificate is for heat "{heats[0]}", not "{given}".')
    elif len(heats) > 1:
        notes.unsettled.append(f"The certificate covers heats {', '.join(heats)}. Import each, with --heat.")
    elif not heats[0]:
        notes.unsettled.append("The certificate gives no heat number (C00). Give it with --heat.")
    elif not _is_number(heats[0]):
        notes.warnings.append(
            f'The heat number (C00) is "{heats[0]}", which has no digit. Give the true one with --heat.'
        )


def _judge_strength(notes: Notes, yield_mpa: float | None, tensile_mpa: float | None) -> None:
    for name, code, value in (("yield-strength", "C11", yield_mpa), ("tensile-strength", "C12", tensile_mpa)):
        if value is None:
            notes.unsettled.append(f"The certificate gives no {name.replace('-', ' ')} ({code}). Ask the mill for it.")
        elif doubt := PROPERTIES[name].doubt([value]):
            notes.warnings.append(doubt)
    if yield_mpa and tensile_mpa and yield_mpa > tensile_mpa:
        notes.unsettled.append("The yield strength (C11) is above the tensile strength (C12). Ask the mill about it.")


def _number(value: Any) -> tuple[float, str]:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise Refusal("this is not a number.")
    text, unit = split_figure(str(value).strip()[:60])
    return figure(text, None), unit


def _figures(notes: Notes, block: Any, code: str, name: str) -> Iterator[float]:
    units = UNITS["share" if name == "elongation" else "stress"]
    for entry in (each for test in _listed(_at(block, "TensileTest")) for each in _listed(_at(test, code))):
        if (value := _at(entry, "Value") if isinstance(entry, dict) else entry) in (None, ""):
            continue
        try:
            number, unit = _number(value)
            stated = _text(_at(entry, "Unit")) or unit
            if stated and (unit := unit_in(stated) or "") not in units:
                raise Refusal(f'"{stated}" is no unit for it.')
            number = measured(number)
        except Refusal as refusal:
            raise Refusal(f"{notes.file.name}, {code} ({name}): {refusal} Ask the mill for a corrected file.") from None
        if not stated:
            notes.assumed.append(f"{code} states no unit and was read as {'%' if name == 'elongation' else 'MPa'}.")
        notes.use(Column(0, code, unit), name)
        yield round(number * units.get(unit, 1), 9)


def _chemistry(notes: Notes, block: Any) -> Iterator[tuple[str, float]]:
    composition = _at(block, "ChemicalComposition")
    for entry in composition.values() if isinstance(composition, dict) else ():
        symbol, actual = _text(_at(entry, "Symbol"))[:20], _at(entry, "Actual")
        if not symbol or actual is None:
            continue
        value = _at(actual, "Value") if isinstance(actual, dict) else actual
        try:  # "<0.005" counts as its bound
            share = _number(value.lstrip("<≤= ") if isinstance(value, str) else value)[0]
        except Refusal:
            share = -1
        share = round(share * _TO_PERCENT.get(_text(_at(entry, "Unit")).lower(), -1), 9) if share >= 0 else -1
        if 0 <= share <= 100:
            yield symbol, share
        else:
            notes.assumed.append(f'The content of {symbol}, "{_text(value)}", cannot be a percentage and was left out.')
