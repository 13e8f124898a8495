"""What was understood of an imported file."""

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted, show
from hullbook.yard import CouponFile


def coupon_file(source: CouponFile) -> None:
    read_as = source.property or "a property that --property must name"
    say(f'{source.name}: {counted(len(source.specimens), "specimen")}; column "{source.column}" read as {read_as}')
    rows = [
        (
            str(each.line),
            each.label or "",
            *("" if n is None else show(n, 6) for n in (each.value, each.strength_mpa, each.modulus_mpa)),
        )
        for each in source.specimens
    ]
    say(table(["Line", "Label", "To record", "Strength MPa", "Modulus MPa"], rows, wrap=(1,)))
    say(*source.assumed, *source.skipped, *(Text(f"Warning: {warning}", "yellow") for warning in source.warnings))
    say("A dry run: nothing was recorded.")


def notes(source: CouponFile) -> None:
    say(*source.assumed, *source.skipped, stderr=True)
