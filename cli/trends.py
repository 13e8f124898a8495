"""Commands that show trends and room readings."""

from typing import Annotated

import typer

from hullbook.cli.common import Run, command
from hullbook.cli.groups import LOOK, app
from hullbook.cli.recording import DIRECTION, MATERIAL, MEMBER, PROPERTY
from hullbook.cli.welding import text_option


@command(app, "trend", panel=LOOK)
def trend(
    run: Run,
    series: Annotated[str | None, typer.Argument(metavar="[SERIES]", help="One series, else all.")] = None,
    material: Annotated[str | None, MATERIAL] = None,
    tested: Annotated[str | None, PROPERTY] = None,
    member: Annotated[str | None, MEMBER] = None,
    direction: Annotated[str | None, DIRECTION] = None,
    hulls: Annotated[int, typer.Option(metavar="COUNT", min=1, help="How many of the last hulls to follow.")] = 50,
) -> None:
    """Follow test results across a series, to see a drift before a hull fails.

    With --material and --property, or --member for its thickness, it shows that control chart.
    """
    from hullbook.cli.printing import laminating

    is_list = (material, tested, member, direction) == (None,) * 4
    if series is None and not is_list:
        raise typer.BadParameter("name the series too", param_hint="SERIES")
    with run.yard() as yard:
        if is_list or series is None:
            run.show_all("trends", yard.trends(series, hulls=hulls), laminating.trends)
        else:
            one = yard.trend(
                series, material=material, property=tested, member=member, direction=direction, hulls=hulls
            )
            run.show(one, laminating.trend)


@command(app, "climate", panel=LOOK)
def climate(
    run: Run,
    room: Annotated[str | None, typer.Argument(metavar="[ROOM]", help="One room, else a list of them.")] = None,
    start: Annotated[str | None, text_option("WHEN", "The default is a week before the end.", "--from")] = None,
    end: Annotated[str | None, text_option("WHEN", "The default is the last reading.", "--until")] = None,
) -> None:
    """Show a room's temperature and humidity day by day, with the gaps in its readings."""
    from hullbook.cli.printing import laminating

    with run.yard() as yard:
        if room is None:
            rooms = yard.rooms()
            run.answer({"rooms": rooms}, lambda: laminating.rooms(rooms))
        else:
            run.show(yard.climate(room, start=start, end=end), laminating.climate)
