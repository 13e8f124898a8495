"""What has been offered stays offered. Lines may be added to the fixture, and never changed or taken out."""

import dataclasses
import enum
import inspect
import re

import typer.main

import hullbook.core.rulekit
import hullbook.yard
from hullbook.cli.app import commands
from support import ROOT


def _callable(name, function):
    yield name
    for index, each in enumerate(inspect.signature(function).parameters.values()):
        if not each.name.startswith("_") and each.name != "self":
            place = "" if each.kind is each.KEYWORD_ONLY else f"{index}:"
            yield f"{name}({place}{each.name}{'' if each.default is each.empty else '='})"


def _class(name, item):
    yield name
    if issubclass(item, enum.Enum):
        yield from (f"{name}.{each.name}={each.value}" for each in item)
        return
    own = [base for base in item.__mro__ if base.__module__.startswith("hullbook")]
    fields = [each.name for each in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []
    for member in {*fields, *getattr(item, "model_fields", ()), *(key for base in own for key in vars(base))}:
        if not member.startswith(("_", "model_")):
            value = inspect.getattr_static(item, member, None)
            is_method = inspect.isfunction(value) or isinstance(value, classmethod)
            yield from _callable(f"{name}.{member}", getattr(item, member)) if is_method else [f"{name}.{member}"]


def _commands(name, command):
    yield name
    yield from (f"{name} {option}" for each in command.params for option in each.opts if option.startswith("-"))
    for word, below in getattr(command, "commands", {}).items():
        yield from _commands(f"{name} {word}", below)


def offered():
    yield from _commands("hullbook", typer.main.get_command(commands()))
    for module in (hullbook.yard, hullbook.core.rulekit):
        for key in module.__all__:
            item, name = getattr(module, key), f"{module.__name__.rpartition('.')[2]}.{key}"
            yield from (
                _class(name, item)
                if inspect.isclass(item)
                else _callable(name, item)
                if inspect.isfunction(item)
                else [name]
            )


def test_nothing_offered_is_withdrawn_and_nothing_is_offered_by_accident():
    assert sorted(offered()) == (ROOT / "tests/fixtures/public-api.txt").read_text(encoding="utf-8").splitlines()


def test_every_class_that_a_yard_returns_is_offered():
    methods = (each for name, each in inspect.getmembers(hullbook.yard.Yard, inspect.isroutine) if name[0] != "_")
    returned = {
        name for each in methods for name in re.findall(r"hullbook[\w.]*\.(\w+)", str(each.__annotations__["return"]))
    }
    assert "Recorded" in returned
    assert returned - set(hullbook.yard.__all__) == set()
