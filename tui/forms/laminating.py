"""Forms for the laminating shop: lay-ups, batches and rooms."""

from typing import Any, get_args

from hullbook.core.laminating.figures import OF_BATCH, OF_LAY_UP, OF_SPRAY_TEST
from hullbook.core.log.laminating import BatchKind, Binder, ResinType
from hullbook.core.numbers import parse_number
from hullbook.tui.forms.spec import ATTACH, HULL, NOTE, ON, REASON, SERIES, VALID, Field, Form, either, optional, pairs
from hullbook.yard import Recorded, Refusal, Yard

_MOULDING = Field("moulding", "Moulding", options="moulding", of=("hull",))
_ROOM = Field("room", "Room", options="room", remember=True)
_BATCH = Field("batch", "Batch", options="batch", remember=True)
_BATCHES = optional("batches", "Batches", "scan each; Enter alone goes on", options="batch", many=True, asked=True)
_SPELL = Field("start", "Start", "2026-03-31T07:00"), Field("end", "End", "2026-03-31T15:30")
_PERIOD = Field("certificate", "Certificate"), *VALID, ATTACH


def _figures(name: str, known: dict[str, Any], example: str) -> Field:
    return optional(name, name.capitalize(), example, options=[f"{each}=" for each in known], read=pairs)


def _pause(text: str) -> tuple[str, str, bool]:
    start, end, *rest = [*text.split("/"), ""]
    if not end or rest not in ([""], ["prepared", ""]):
        raise Refusal("Write START/END, or START/END/prepared if the face was ground or a peel ply torn off.")
    return start, end, rest[0] == "prepared"


def _reading(
    yard: Yard, room: str, temperature_c: float, rh: float | None = None, on: str | None = None, *, confirm: bool
) -> Recorded:
    return yard.log_climate(room, [(on, temperature_c, rh)], confirm=confirm)


_LAID = _figures("figures", OF_LAY_UP, "gelcoat-mm=0.5; overlap-mm=50")

LAMINATING = [
    Form(
        "layup record",
        "Record a lay-up",
        Yard.log_lay_up,
        [
            HULL,
            _MOULDING.but(options=(), hint="such as shell"),
            _ROOM,
            *_SPELL,
            optional(
                "material",
                "Laid as drawn",
                "every panel of this material",
                options="material",
                of=("hull",),
                asked=True,
            ),
            optional("panels", "Or these panels", options="laminated-panel", of=("hull",), many=True),
            _BATCHES,
            optional("plies", "Laid otherwise", "side=mat 300, 4 x mat 450", read=pairs),
            optional("crew", "Crew", "names, with ; between them", many=True, aside=True),
            optional("pauses", "Pauses", "START/END or START/END/prepared", read=_pause, many=True),
            _LAID,
            NOTE,
        ],
        ("hull", "moulding"),
        "y",
    ),
    Form(
        "layup add",
        "Add batches or figures to a lay-up",
        Yard.add_to_lay_up,
        [HULL, _MOULDING, _BATCHES, _LAID.but(asked=True), NOTE],
        ("hull", "moulding"),
    ),
    Form(
        "layup demould",
        "Record a demoulding",
        Yard.log_demoulding,
        [HULL, _MOULDING, ON.but(asked=True), NOTE],
        ("hull", "moulding"),
        "m",
    ),
    Form(
        "layup cure",
        "Record a post-cure",
        Yard.log_cure,
        [
            HULL,
            _MOULDING,
            *_SPELL,
            optional("temperature_c", "At least, °C", asked=True),
            optional("room", "Or in room", options="room"),
            NOTE,
            ATTACH,
        ],
        ("hull", "moulding"),
    ),
    Form(
        "log gluing",
        "Record the gluing of wooden members",
        Yard.log_gluing,
        [
            HULL,
            Field("job", "Job", "such as keel-scarf"),
            Field("members", "Members", options="wooden-part", of=("hull",), many=True),
            _ROOM,
            *_SPELL,
            _BATCHES.but(needed=True),
            Field("moisture_percent", "Moisture, %", "of the wood"),
            Field("surface_c", "Surface, °C"),
            optional("pressure_mpa", "Pressure, MPa", asked=True),
            NOTE,
        ],
        ("hull", "job"),
    ),
    Form(
        "batch add",
        "Record a batch",
        Yard.add_batch,
        [
            _BATCH.but(options=(), remember=False),
            Field("kind", "Kind", options=get_args(BatchKind)),
            optional("product", "Product"),
            optional("supplier", "Supplier"),
            optional("approval", "Approval", asked=True),
            optional("expires", "Use by", "2027-03-31", asked=True),
            optional("store", "Store", options="room", remember=True),
            optional("resin_type", "Resin", options=get_args(ResinType)),
            optional("binder", "Binder", options=get_args(Binder)),
            _figures("figures", OF_BATCH, "the maker's, such as cure-hours=24"),
            ON.but(label="Came in on"),
            ATTACH,
        ],
        ("batch",),
        "b",
    ),
    Form(
        "batch inspect",
        "Record a batch's inspection",
        Yard.inspect_batch,
        [
            _BATCH,
            either("passed", "Result", "passed", "failed"),
            optional("report", "Maker's report", asked=True),
            NOTE,
            ON,
            ATTACH,
        ],
        ("batch",),
        "a",
    ),
    Form("batch quarantine", "Quarantine a batch", Yard.quarantine_batch, [_BATCH, REASON, ON], ("batch",)),
    Form("batch release", "Release a batch", Yard.release_batch, [_BATCH, REASON, ON], ("batch",)),
    Form(
        "log climate",
        "Log a room's temperature",
        _reading,
        [
            _ROOM,
            Field("temperature_c", "Air, °C", read=parse_number),
            optional("rh", "Humidity, %", read=parse_number, asked=True),
            ON,
        ],
        ("room",),
    ),
    Form(
        "log spray-test",
        "Record a spray-up procedure test",
        Yard.log_spray_test,
        [
            SERIES,
            Field("material", "Material"),
            Field("sprayer", "Sprayer"),
            _figures("results", OF_SPRAY_TEST, "glass-content=31 32; tensile-strength=95 98").but(needed=True),
            optional("soak_days", "Soaked, days"),
            optional("soak_c", "Soaked at, °C"),
            optional("laboratory", "Laboratory"),
            ON,
            ATTACH,
        ],
        ("series",),
    ),
    Form(
        "instrument calibrate",
        "Record a calibration",
        Yard.calibrate_instrument,
        [Field("name", "Instrument"), *_PERIOD],
        ("name",),
    ),
    Form(
        "laboratory approve",
        "Record a laboratory's approval",
        Yard.approve_laboratory,
        [Field("name", "Laboratory"), *_PERIOD],
        ("name",),
    ),
]
