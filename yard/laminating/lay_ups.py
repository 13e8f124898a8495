"""Recording a moulding: its lay-up, its demoulding and its cure."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from hullbook.core.clock import When
from hullbook.core.design.materials import MaterialKind
from hullbook.core.design.model import Design
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.laminating.figures import OF_LAY_UP
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.gluing import GLUING
from hullbook.core.log.laminating import (
    BATCH,
    CURES,
    DEMOULDED,
    LAY_UP,
    Cured,
    Demoulded,
    LaidUp,
    LayUpAddedTo,
    Pause,
    Skin,
)
from hullbook.core.numbers import show
from hullbook.core.text import normal, valid_name, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.files import File
from hullbook.yard.laminating import fields
from hullbook.yard.recording import record
from hullbook.yard.session import Session

PauseGiven = tuple[When, When, bool]
"""Its start and end, and whether the surface was prepared before the work went on."""

_LONGEST_HOURS = 24 * 366
_USUAL_HOURS = 24 * 30
_USUAL_CURE_C = (5, 130)


def lay_up(
    session: Session,
    hull: str,
    moulding: str,
    *,
    room: str,
    start: When,
    end: When,
    panels: Sequence[str] = (),
    material: str | None = None,
    plies: Mapping[str, str] | None = None,
    inner_plies: Mapping[str, str] | None = None,
    crew: Sequence[str] = (),
    batches: Sequence[str] = (),
    figures: Mapping[str, fields.Numbers] | None = None,
    pauses: Sequence[PauseGiven] = (),
    note: str = "",
    files: Sequence[File] = (),
    confirm: bool = False,
) -> Recorded:
    """`panels`, and those of `material`, were laid as drawn. `plies` and `inner_plies` give any that were not."""
    design, subject = session.design_of(hull), Subject("hull", hull)
    moulding = new_name(session, subject, moulding)
    first, last = fields.spell(session, start, end)
    laid = LaidUp(
        moulding=moulding,
        room=valid_name(room, "room"),
        start=first,
        end=last,
        crew=tuple(dict.fromkeys(valid_name(each, "crew") for each in crew)),
        skins=tuple(_skins(design, panels, material, plies or {}, inner_plies or {})),
        pauses=_pauses(session, pauses),
        batches=known_batches(session, batches, confirm),
        figures=fields.figures(figures or {}, OF_LAY_UP, confirm),
        note=valid_note(note),
        attachments=session.attach(*files),
    )
    if any(each.start < first or each.end > last for each in laid.pauses):
        raise Refusal("A pause lies outside the lay-up. Check its times, and the start and end.", field="pause")
    require_believable(laid.hours, confirm)
    return record(session, subject, laid, last)


def new_name(session: Session, subject: Subject, name: str) -> str:
    """Lay-ups and gluings share their names, since the batches of both are traced alike."""
    moulding = session.named("moulding", valid_name(name, "moulding"), subject.name)
    if "/" in moulding:  # it parts the moulding from the batch in a check's id
        raise Refusal('A moulding\'s name cannot hold "/". Write it another way, such as with "-".', field="moulding")
    if earlier := LAY_UP.find(session.facts, subject, moulding):
        raise Refusal(
            f"Event {earlier.position} is the lay-up of {moulding}. Add to it with `hullbook layup add`, "
            "retract it, or give this moulding another name.",
            field="moulding",
        )
    if glued := GLUING.find(session.facts, subject, moulding):
        cure = "Retract it, or give this work another name."
        raise Refusal(f"Event {glued.position} is the gluing of {moulding}. {cure}", field="moulding")
    return moulding


def add_to(
    session: Session,
    hull: str,
    moulding: str,
    *,
    batches: Sequence[str] = (),
    figures: Mapping[str, fields.Numbers] | None = None,
    note: str = "",
    confirm: bool = False,
) -> Recorded:
    """Of several values of a figure the worst governs, so this can put nothing right."""
    laid = _laid(session, hull, moulding)
    if not batches and not figures:
        raise Refusal("There is nothing to add. Give --batch or --figure.", field="figure")
    added = LayUpAddedTo(
        moulding=laid.moulding,
        batches=known_batches(session, batches, confirm),
        figures=fields.figures(figures or {}, OF_LAY_UP, confirm),
        note=valid_note(note),
    )
    return record(session, Subject("hull", hull), added, laid.end)


def demould(session: Session, hull: str, moulding: str, note: str = "", on: When | None = None) -> Recorded:
    laid, subject = _laid(session, hull, moulding), Subject("hull", hull)
    if earlier := DEMOULDED.find(session.facts, subject, laid.moulding):
        raise Refusal(f"Event {earlier.position} has {laid.moulding} demoulded. Retract it if it is wrong.")
    if (session.now if on is None else fields.moment(session, on, "on")) < laid.end:
        raise Refusal(f"The lay-up went on until {laid.end:%Y-%m-%d %H:%M}. Give a later time.", field="on")
    return record(session, subject, Demoulded(moulding=laid.moulding, note=valid_note(note)), on)


def cure(
    session: Session,
    hull: str,
    moulding: str,
    *,
    start: When,
    end: When,
    room: str = "",
    temperature_c: str | float | None = None,
    note: str = "",
    files: Sequence[File] = (),
    confirm: bool = False,
) -> Recorded:
    """It takes the place of the shop's readings."""
    laid, subject = _laid(session, hull, moulding), Subject("hull", hull)
    if bool(room) == (temperature_c is not None):
        raise Refusal("Give either --room, whose readings then count, or --temperature-c.", field="room")
    first, last = fields.spell(session, start, end)
    if first < laid.end:
        raise Refusal(f"The lay-up went on until {laid.end:%Y-%m-%d %H:%M}. Give a later start.", field="start")
    for other in CURES.within(laid.moulding).every(session.facts, subject):
        if other.record.start < last and first < other.record.end:
            raise Refusal(f"This overlaps the cure of event {other.position}. Check both.", field="start")
    held = None if temperature_c is None else min(fields.numbers(temperature_c, "temperature_c"))
    if held is not None and not confirm and not _USUAL_CURE_C[0] <= held <= _USUAL_CURE_C[1]:
        raise NeedsConfirmation(f"{show(held)} °C is far from a usual cure. Check the unit.", field="temperature_c")
    cured = Cured(
        moulding=laid.moulding,
        start=first,
        end=last,
        room=room and valid_name(room, "room"),
        temperature_c=held,
        note=valid_note(note),
        attachments=session.attach(*files),
    )
    require_believable(cured.hours, confirm=True)
    return record(session, subject, cured, last)


def require_believable(hours: float, confirm: bool) -> None:
    doubt = f"That makes {show(hours / 24, 3)} days. Check the start and the end."
    if hours > _LONGEST_HOURS:
        raise Refusal(doubt, field="end")
    if hours > _USUAL_HOURS and not confirm:
        raise NeedsConfirmation(doubt, field="end")


def _laid(session: Session, hull: str, moulding: str) -> LaidUp:
    session.design_of(hull)
    facts, subject = session.facts, Subject("hull", hull)
    if found := LAY_UP.find(facts, subject, session.named("moulding", moulding, hull)):
        return found.record
    known = [key.name for key in facts.keys(subject, LAY_UP.name)]
    cure = choices(moulding, known) if known else "Record its lay-up with `hullbook layup record`."
    raise Refusal(f'{hull} has no moulding "{normal(moulding)}". {cure}', field="moulding")


def _skins(
    design: Design, panels: Sequence[str], material: str | None, outer: Mapping[str, str], inner: Mapping[str, str]
) -> Iterator[Skin]:
    laminated = {each.name: each for each in design.panels if design.is_made_of(each, MaterialKind.GRP)}
    typed = {
        (normal(name), side): text for side, given in ((False, outer), (True, inner)) for name, text in given.items()
    }
    drawn = [normal(each) for each in panels]
    if material is not None:
        fields.one_of(normal(material), sorted({each.material for each in laminated.values()}), "material")
        drawn += [name for name, each in laminated.items() if each.material == normal(material)]
    if not drawn and not typed:
        raise Refusal("Say what was laid up, with --panel, --material or --plies.", field="panel")
    for name in dict.fromkeys([*drawn, *(name for name, _ in typed)]):
        if (panel := laminated.get(name)) is None:
            raise Refusal(f'The design has no laminated panel "{name}". {choices(name, laminated)}', field="panel")
        if (name, True) in typed and not panel.core:
            raise Refusal(f'"{name}" is no sandwich, so it has no inner skin. Use --plies.', field="inner_plies")
        for side, as_drawn in ((False, panel.plies), (True, panel.inner_plies)):
            if (name, side) in typed:
                yield Skin(panel=name, inner=side, plies=fields.plies(typed[name, side]))
            elif name in drawn and as_drawn:
                yield Skin(panel=name, inner=side, plies=as_drawn)
            elif name in drawn and not side:
                raise Refusal(f'The design gives "{name}" no plies. List those laid with --plies.', field="plies")


def _pauses(session: Session, given: Sequence[PauseGiven]) -> tuple[Pause, ...]:
    spells = sorted((*fields.spell(session, start, end, "pause"), prepared) for start, end, prepared in given)
    if any(later[0] <= earlier[1] for earlier, later in pairwise(spells)):
        raise Refusal("Two pauses meet or overlap. Give them as one.", field="pause")
    return tuple(Pause(start=start, end=end, prepared=prepared) for start, end, prepared in spells)


def known_batches(session: Session, given: Sequence[str], confirm: bool) -> tuple[str, ...]:
    facts, names = (
        session.facts,
        tuple(dict.fromkeys(session.named("batch", valid_name(each, "batch")) for each in given)),
    )
    if not confirm and (unknown := next((each for each in names if not BATCH.find(facts, YARD, each)), None)):
        known = choices(unknown, [key.name for key in facts.keys(YARD, BATCH.name)])
        raise NeedsConfirmation(f"Batch {unknown} is not on record, so it would stay pending. {known}", field="batch")
    return names
