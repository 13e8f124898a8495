"""Typer reads the options of every command before it runs one. Most of that time is saved by hiding the others."""

from collections.abc import Sequence
from copy import copy

import typer
from typer.models import CommandInfo, TyperInfo


def narrowed(app: typer.Typer, words: Sequence[str]) -> typer.Typer:
    """`app` with only the command that `words` name in full. The rest keep their name and line in `--help`."""
    word, below = (words[0], words[1:]) if words else ("", ())
    narrow = copy(app)
    narrow.registered_commands = [each if each.name == word else _listed(each) for each in app.registered_commands]
    narrow.registered_groups = [_group(each, below if each.name == word else None) for each in app.registered_groups]
    return narrow


def _listed(command: CommandInfo) -> CommandInfo:
    listed = copy(command)
    listed.callback, listed.help = _not_named, command.help or command.callback.__doc__
    return listed


def _not_named() -> None:
    raise AssertionError("a command ran that the arguments did not name")


def _group(group: TyperInfo, words: Sequence[str] | None) -> TyperInfo:
    assert group.typer_instance
    narrow = copy(group)
    if words is None:
        narrow.typer_instance = empty = copy(group.typer_instance)
        empty.registered_commands, empty.registered_groups = [], []
    else:
        narrow.typer_instance = narrowed(group.typer_instance, words)
    return narrow
