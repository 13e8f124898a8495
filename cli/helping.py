"""What `--help` shows first, and what it leaves out."""

from collections.abc import Iterable
from typing import Any

from typer.core import TyperArgument, TyperCommand, TyperGroup, TyperOption

DAILY = {
    "status": "Show every hull's verdict, or one hull's checks.",
    "todo": "List what waits for you.",
    "log": "Record a test or a weld, and see what it changed.",
    "layup": "Record a moulding's lay-up, demoulding and cure.",
    "batch": "Record or quarantine a batch of resin, glass or core.",
    "import": "Record tests from a file.",
    "explain": "Show a check's clause, formulas and records.",
    "correct": "Put a test result right.",
    "survey": "Answer a stage's checklist.",
    "finding": "Raise, repair and settle findings.",
    "report": "Write a document as HTML or PDF.",
    "tui": "Open the terminal UI.",
}


def _leave_out_types(parameters: Iterable[object]) -> None:
    """Typer would print Python's name for the type of each argument and flag."""
    for each in parameters:
        if isinstance(each, TyperArgument) or (isinstance(each, TyperOption) and each.is_flag):
            vars(each)["display_type_rich"] = lambda ctx: None


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _leave_out_types(self.get_params(ctx))
        super().format_help(ctx, formatter)


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _leave_out_types(self.get_params(ctx))
        super().format_help(ctx, formatter)


class Root(TyperGroup):
    """Its first screen has the commands of daily work, a line each. The epilogue names its options."""

    def list_commands(self, ctx: Any) -> list[str]:
        return sorted(self.commands, key=lambda name: [*DAILY, name].index(name))

    def format_help(self, ctx: Any, formatter: Any) -> None:
        for name in DAILY.keys() & self.commands.keys():
            vars(self.commands[name]).update(rich_help_panel="Daily work", short_help=DAILY[name])
        for each in self.get_params(ctx):
            vars(each)["hidden"] = True
        super().format_help(ctx, formatter)
