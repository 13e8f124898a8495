"""Commands that record welds, their repairs and their inspections, and list them."""

from typing import Annotated, Any

import typer

from hullbook.cli import groups
from hullbook.cli.common import AnyHull, Attach, Hull, Note, On, Run, command, pairs
from hullbook.cli.groups import LOOK, app
from hullbook.core.errors import Refusal, choices


def text_option(metavar: str, purpose: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=purpose)


WeldName = Annotated[str, typer.Argument(metavar="WELD", help="Its name in the schedule, or any other.")]
Welder = Annotated[str, text_option("NAME", "Who welded.")]
Process = Annotated[str, text_option("NUMBER", "By ISO 4063: 111 rod, 131 MIG, 135 MAG, 141 TIG.")]
Procedure = Annotated[str | None, text_option("NAME", "The welding procedure followed.")]
Position = Annotated[str | None, text_option("CODE", "By ISO 6947: PA flat, PB fillet, PF up, PG down, and so on.")]
Throat = Annotated[str | None, text_option("NUMBER", "The least throat measured on a fillet.")]
Temperature = Annotated[str | None, text_option("NUMBER", "At the place of work.")]
Preheated = Annotated[bool, typer.Option("--preheated", help="The parts were preheated or covered against cold.")]
Details = Annotated[
    list[str] | None, text_option("KEY=VALUE", "Any other key of a scheduled weld, such as taper=3. May be repeated.")
]


def _with_details(options: dict[str, Any], detail: list[str] | None, *, of_repair: bool = False) -> dict[str, Any]:
    from hullbook.core.systems.welds import WeldDetails, WeldSizes

    known, given = list((WeldSizes if of_repair else WeldDetails).model_fields), pairs(detail, "--detail", "KEY=VALUE")
    for key in given:
        if key not in known:
            raise Refusal(f'There is no detail "{key}". {choices(key, known)}')
        if options.get(key) is not None:
            raise Refusal(f"{key} is given twice. Take it out of --detail.")
    return options | given


@command(groups.log, "weld")
def log_weld(
    run: Run,
    hull: Hull,
    weld: WeldName,
    welder: Welder,
    process: Process,
    member: Annotated[str | None, text_option("NAME", "The panel or stiffener.")] = None,
    joint: Annotated[str | None, text_option("KIND", "fillet, butt, lap, slot or bevelled-tee.")] = None,
    plates_mm: Annotated[str | None, text_option("NUMBERS", 'The part attached, then its base: "5 6".')] = None,
    throat_mm: Throat = None,
    pattern: Annotated[
        str | None,
        text_option("KIND", "double-continuous, single-continuous, chain, staggered or single-intermittent."),
    ] = None,
    length_mm: Annotated[str | None, text_option("NUMBER", "Of each intermittent weld.")] = None,
    pitch_mm: Annotated[str | None, text_option("NUMBER", "Centre to centre of those, along one side.")] = None,
    edges: Annotated[str | None, text_option("KIND", "Of a butt: square, single-v or double-v.")] = None,
    sides: Annotated[str | None, text_option("NUMBER", "A butt was welded from 1 side or 2.")] = None,
    overlap_mm: Annotated[str | None, text_option("NUMBER", "Of a lap.")] = None,
    connection: Annotated[str | None, text_option("KIND", "What is joined, such as frame-to-shell or bracket.")] = None,
    procedure: Procedure = None,
    position: Position = None,
    temperature_c: Temperature = None,
    preheated: Preheated = False,
    detail: Details = None,
    note: Note = "",
    on: On = None,
    attach: Attach = None,
) -> None:
    """Record a weld. For a scheduled one, the schedule supplies whatever is left out, except the throat."""
    sizes = {"throat_mm": throat_mm, "pattern": pattern, "length_mm": length_mm, "pitch_mm": pitch_mm}
    sizes |= {"edges": edges, "sides": sides, "overlap_mm": overlap_mm, "connection": connection}
    place = {"member": member, "joint": joint, "plates_mm": plates_mm}
    work = {"procedure": procedure, "position": position, "temperature_c": temperature_c, "preheated": preheated}
    given = _with_details({**sizes, **place, **work, "note": note}, detail)
    run.record(
        lambda yard, _: yard.log_weld(hull, weld, welder=welder, process=process, on=on, attach=attach or (), **given)
    )


@command(groups.log, "repair")
def log_repair(
    run: Run,
    hull: Hull,
    weld: WeldName,
    welder: Welder,
    process: Process,
    reason: Annotated[str, text_option("TEXT", "What was wrong, and what was done.")],
    renewed: Annotated[bool, typer.Option("--renewed", help="The whole weld was cut out and made again.")] = False,
    throat_mm: Annotated[str | None, text_option("NUMBER", "The least throat of the whole weld afterwards.")] = None,
    procedure: Procedure = None,
    position: Position = None,
    temperature_c: Temperature = None,
    preheated: Preheated = False,
    detail: Details = None,
    note: Note = "",
    on: On = None,
    attach: Attach = None,
) -> None:
    """Record the repair of a weld, which then needs its own inspection."""
    work = {"procedure": procedure, "position": position, "temperature_c": temperature_c, "preheated": preheated}
    given = _with_details({**work, "throat_mm": throat_mm, "renewed": renewed, "note": note}, detail, of_repair=True)
    given |= {"welder": welder, "process": process, "reason": reason}
    run.record(lambda yard, _: yard.log_repair(hull, weld, on=on, attach=attach or (), **given))


@command(groups.log, "inspection")
def log_inspection(
    run: Run,
    hull: Hull,
    weld: WeldName,
    method: Annotated[
        str, text_option("KIND", "visual, penetrant, radiographic, ultrasonic; of coupons: tensile, bend.")
    ],
    result: Annotated[str | None, text_option("WORD", "accepted or rejected.")] = None,
    strengths_mpa: Annotated[str | None, text_option("NUMBERS", "Of each specimen in a tensile test.")] = None,
    throat_mm: Throat = None,
    inspector: Annotated[str | None, text_option("NAME", "Who did it, if not you.")] = None,
    report: Annotated[str, text_option("NO", "The number of the report.")] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
) -> None:
    """Record an inspection of a weld, or a test of its coupons. Only a repair answers a rejection."""
    run.record(
        lambda yard, _: yard.log_inspection(
            hull,
            weld,
            method=method,
            result=result,
            strengths_mpa=strengths_mpa,
            throat_mm=throat_mm,
            inspector=inspector,
            report=report,
            note=note,
            on=on,
            attach=attach or (),
        )
    )


@command(app, "welds", panel=LOOK)
def list_welds(run: Run, hull: AnyHull = None) -> None:
    """List the welds with their verdicts, and each welder's repair rate."""
    from hullbook.cli.printing import welding

    with run.yard() as yard:
        run.show(yard.weld_register(hull), welding.register)
