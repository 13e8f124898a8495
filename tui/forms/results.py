"""Forms for test results, and for putting one right."""

from collections.abc import Iterator
from statistics import fmean, stdev

from rich.text import Text

from hullbook.core.numbers import counted, parse_number, show, with_unit
from hullbook.core.properties import PROPERTIES, THICKNESS, Property
from hullbook.tui import texts
from hullbook.tui.forms.spec import ATTACH, HULL, NOTE, ON, REASON, Field, Form, Texts, optional, whole
from hullbook.yard import Refusal, Yard
from hullbook.yard.watching import Lookout

_MOST_LIMITS = 3
_VALUES = Field("values", "Values", "171,2 168 175.4")
_MATERIAL = Field("material", "Material", options="material", of=("hull",), remember=True, first=True)
_INSTRUMENT = optional("instrument", "Instrument", "one whose calibration is on record")
_EVENT = Field("event", "Event", "its number in the log", read=whole)


def _statistics(values: tuple[float, ...], what: str, unit: str) -> Text:
    spread = f", lowest {show(min(values))}, deviation {show(stdev(values), 3)}" if values[1:] else ""
    return Text(f"{counted(len(values), what)}, mean {with_unit(show(fmean(values)), unit)}{spread}", "bold")


def _limits(lookout: Lookout, hull: str, subject: str, quantity: str) -> Iterator[Text]:
    checks = (each for each in lookout.yard.status(hull).checks if (each.subject, each.quantity) == (subject, quantity))
    for check in [each for each in checks if each.required is not None][:_MOST_LIMITS]:
        limit = with_unit(f"{check.relation} {check.figures[1]}", check.unit)
        yield Text.assemble(f"Limit {limit}", (f"  {check.rulebook} {check.clause}", "dim"))


def _measured(lookout: Lookout, given: Texts, subject: str, prop: Property, what: str) -> Iterator[Text]:
    try:
        values = prop.read(given["values"])
    except Refusal:  # half typed; saving will say what is wrong
        values = ()
    yield from [_statistics(values, what, prop.unit)] if values else []
    yield from _limits(lookout, given["hull"], subject, prop.name)


def _coupons(lookout: Lookout, given: Texts) -> Iterator[Text]:
    if prop := PROPERTIES.get(given["property"]):
        yield from _measured(lookout, given, given["material"], prop, "specimen")


def _trial(lookout: Lookout, given: Texts) -> Iterator[Text]:
    for test in (each for each in lookout.yard.tests(given["hull"]) if each.name == given["test"]):
        yield Text(f"{test.title}{f', in {test.unit}' if test.unit else ''}")
        if values := tuple(map(parse_number, given["values"].replace(";", " ").split())):
            yield _statistics(values, "reading", test.unit)
        yield from _limits(lookout, given["hull"], given["part"], test.name)


def _event(lookout: Lookout, given: Texts) -> Iterator[Text]:
    entry = lookout.yard.entry(whole(given["event"].strip()))
    yield Text.assemble((f"{entry.subject or 'Yard'}, by {entry.credit}: ", "dim"), texts.entry_details(entry))


TESTS = [
    Form(
        "log coupon",
        "Log coupons",
        Yard.log_coupon,
        [
            HULL,
            _MATERIAL,
            Field("property", "Property", options="property", of=("hull", "material"), remember=True, first=True),
            _VALUES,
            NOTE,
            ON,
            optional("direction", "Direction", "such as warp"),
            optional("laboratory", "Laboratory", "one whose approval is on record"),
            _INSTRUMENT,
            ATTACH,
        ],
        ("hull",),
        "c",
        _coupons,
    ),
    Form(
        "log thickness",
        "Log gauged thickness",
        Yard.log_thickness,
        [
            HULL,
            Field("member", "Member", options="gauged-member", of=("hull",)),
            _VALUES.but(label="Readings, mm", hint="8,2 8.4 8.1"),
            NOTE,
            ON,
            _INSTRUMENT,
            ATTACH,
        ],
        ("hull",),
        "g",
        lambda lookout, given: _measured(lookout, given, given["member"], THICKNESS, "reading"),
    ),
    Form(
        "log test",
        "Log a test or trial on board",
        Yard.log_test,
        [
            HULL,
            Field("test", "Test", options="test", of=("hull",)),
            Field("part", "Part", options="part", of=("hull", "test"), first=True),
            _VALUES.but(hint=""),
            NOTE,
            ON,
            ATTACH,
        ],
        ("hull", "test"),
        "t",
        _trial,
    ),
    Form("log control-panel", "Log a control panel", Yard.log_control_panel, [HULL, NOTE, ON, ATTACH], ("hull",)),
    Form(
        "attach",
        "Keep photos or files with a hull",
        Yard.attach,
        [HULL, ATTACH.but(name="files", label="Files", needed=True), NOTE],
        key="p",
        foresees=False,
    ),
    Form(
        "correct",
        "Correct a result",
        Yard.correct,
        [
            _EVENT,
            _VALUES.but(needed=False, asked=True, hint="as recorded"),
            REASON,
            *(optional(name, name.capitalize(), "as recorded") for name in ("material", "property", "member")),
            ON.but(hint="as recorded"),
        ],
        ("event",),
        "e",
        _event,
    ),
    Form(
        "set-aside",
        "Set one specimen aside",
        Yard.set_specimen_aside,
        [_EVENT, Field("specimen", "Specimen", "its label, or its number from 1"), REASON],
        about=_event,
    ),
    Form("retract", "Retract a record", Yard.retract, [_EVENT, REASON], ("event",), "r", _event, button="Retract"),
]
