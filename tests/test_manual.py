"""The manual's examples run, and its reference tables are complete."""

import re
import shutil
from enum import Enum

import pytest
import typer.main

from hullbook.cli.app import app
from hullbook.core.design import craft, materials, members
from hullbook.core.log.payloads import TYPES
from hullbook.core.properties import PROPERTIES
from hullbook.core.rulebooks.gl2003 import BOOK, inputs
from support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
EXAMPLE = re.compile(r"```(console|python)\n(.*?)```", re.S)


def text(page):
    return (ROOT / page).read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [each for each in PAGES if EXAMPLE.search(text(each))], ids=lambda page: page.name)
def test_the_examples_run_and_answer_as_shown(page, cli, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for language, example in EXAMPLE.findall(text(page)):
        if language == "python":
            exec(example, {"__name__": "example"})
            continue
        for exchange in example.split("$ hullbook ")[1:]:
            line, *shown = exchange.splitlines()
            answer = cli(line).out.splitlines()
            assert [each for each in shown if each not in answer] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)", text(page))
    assert [each for each in links if not (page.parent / each).exists()] == []


def _keys(*modules):
    for module in modules:
        for item in vars(module).values():
            if isinstance(item, type) and item.__module__ == module.__name__:
                yield from (each.value for each in item) if issubclass(item, Enum) else item.model_fields


def _commands(command, words=()):
    below = getattr(command, "commands", {})
    return [leaf for word, each in below.items() for leaf in _commands(each, (*words, word))] or [" ".join(words)]


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("design-files", list(_keys(craft, materials, members))),
        ("gl-2003", list(_keys(inputs))),
        ("*", [*PROPERTIES, *_commands(typer.main.get_command(app)), *TYPES]),
    ],
)
def test_the_reference_names_everything(page, names):
    manual = "".join(map(text, ROOT.glob(f"docs/{page}.md")))
    assert [name for name in names if not re.search(rf"`(hullbook )?{name}[` ]", manual)] == []


def test_the_manual_has_each_reading_as_the_results_state_it():
    rows = [f"| `{each.id}` | {each.clause} | {each.text} |" for each in BOOK.readings]
    assert [row for row in rows if row not in text("docs/gl-2003.md")] == []
