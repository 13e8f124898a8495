"""The manual's examples run, and its reference tables are complete."""

import re
import runpy
import shutil

import pytest
import typer.main

from hullbook.cli.app import commands
from hullbook.core.log.payloads import TYPES
from hullbook.core.properties import PROPERTIES
from support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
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


def _commands(command, words=()):
    below = getattr(command, "commands", {})
    return [leaf for word, each in below.items() for leaf in _commands(each, (*words, word))] or [" ".join(words)]


def test_the_manual_names_every_command_property_and_event():
    manual, names = "".join(map(text, PAGES)), [*PROPERTIES, *_commands(typer.main.get_command(commands())), *TYPES]
    assert [name for name in names if not re.search(rf"`(hullbook )?{name}[` ]", manual)] == []


def test_the_generated_pages_are_current():
    """`make reference` writes them."""
    pages = runpy.run_path(str(ROOT / "tools/reference.py"))["pages"]()
    assert [page.name for page, content in pages.items() if text(page) != content] == []


def test_the_page_on_the_log_lists_every_type_of_event():
    assert [name for name in TYPES if f"`{name}`" not in text("docs/log.md")] == []
