"""Recording a spray-up procedure test."""

from collections.abc import Mapping, Sequence

from hullbook.core.clock import When
from hullbook.core.errors import Refusal, choices
from hullbook.core.laminating.figures import OF_SPRAY_TEST, Figure
from hullbook.core.log.envelope import Subject
from hullbook.core.log.laminating import SprayTested
from hullbook.core.numbers import parse_values
from hullbook.core.properties import GLASS_CONTENT
from hullbook.core.text import valid_name, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.laminating import fields
from hullbook.yard.recording import record
from hullbook.yard.session import Session

_SOAK = {"soak-days": Figure("time in water", "days", (1, 90)), "soak-c": Figure("water temperature", "°C", (15, 70))}


def procedure_test(
    material: str,
    sprayer: str,
    results: Mapping[str, fields.Numbers],
    soak: tuple[str | float | None, str | float | None],
    laboratory: str,
    report: str,
    note: str,
    confirm: bool,
) -> SprayTested:
    """`soak` is in days and °C."""
    if not results:
        raise Refusal(f"No result was given. {choices('', OF_SPRAY_TEST)}", field="results")
    values = {name: parse_values(fields.numbers(given, name)) for name, given in results.items()}
    if content := values.get(GLASS_CONTENT.name):
        values[GLASS_CONTENT.name] = tuple(round(100 * each, 10) for each in GLASS_CONTENT.read(content))
    stated = {name: given for name, given in zip(_SOAK, soak, strict=True) if given is not None}
    soaked = {name: min(each) for name, each in fields.figures(stated, _SOAK, confirm).items()}
    return SprayTested(
        material=valid_name(material, "material"),
        sprayer=valid_name(sprayer, "sprayer"),
        results=fields.figures(values, OF_SPRAY_TEST, confirm),
        soak_days=soaked.get("soak-days"),
        soak_c=soaked.get("soak-c"),
        laboratory=laboratory and valid_name(laboratory, "laboratory"),
        report=report and valid_name(report, "report"),
        note=valid_note(note),
    )


def add(session: Session, series: str, tested: SprayTested, files: Sequence[File], on: When | None) -> Recorded:
    materials = (each for found in session.revisions_of(series) for each in found.record.design.materials.values())
    sprayed = sorted({each.name for each in materials if each.process == "spray-up"})
    if tested.material not in sprayed:
        cure = choices(tested.material, sprayed) if sprayed else 'Give it process = "spray-up" in the design.'
        raise Refusal(f'{series} has no sprayed laminate "{tested.material}". {cure}', field="material")
    with_files = tested.model_copy(update={"attachments": session.attach(*files)})
    return record(session, Subject("series", series), with_files, on)
