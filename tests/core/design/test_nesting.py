import tomllib
import tracemalloc
from pathlib import Path

import pytest

from hullbook.core.design.nesting import DEEPEST, MOST_TABLES
from hullbook.core.design.parse import read_toml
from hullbook.core.errors import Refusal
from support import sloop, write_design

SHAPES = {
    "dotted key": lambda depth: "a." * (depth - 1) + "a = 1.5",
    "quoted key": lambda depth: "'a' . " * (depth - 1) + '"a.b" = 1',
    "header": lambda depth: "[" + "a." * (depth - 1) + "a]",
    "header of a list": lambda depth: "[[" + "a." * (depth - 1) + "a]]",
    "inline tables": lambda depth: "a = " + "{b.c = 1, a = " * (depth - 2) + "{a = 1}" + "}" * (depth - 2),
    "lists": lambda depth: "a = " + "[1.5, " * (depth - 1) + "]" * (depth - 1),
    "all of them": lambda depth: "[a.a]\nb = {c = [{" + "d." * (depth - 6) + "d = 1}]}",
}


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_the_limit_itself_is_read_and_more_is_refused_in_little_memory(shape):
    assert read_toml(shape(DEEPEST), "boat.toml") == tomllib.loads(shape(DEEPEST))
    for depth in (DEEPEST + 1, 9000):
        text = 'x = """\n"\\"""""\n' + shape(depth)
        tracemalloc.start()
        with pytest.raises(Refusal, match=rf"boat.toml, line [34]: .* over {DEEPEST} deep"):
            read_toml(text, "boat.toml")
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert peak < 1_000_000


def test_texts_comments_numbers_and_neighbours_add_no_depth():
    noise = "[{a." * 30
    text = f"""# {noise}\n"{noise}\\"" = '{noise}'\nb = '''\n{noise}''''\nc = \"\"\"\n{noise}\"\"\"\n"""
    text += f"d = [{'[1.5], {a.b = 2.5}, ' * 30}]\n" + "[[e.f]]\ng.h = 1\n" * 30
    assert read_toml(text, "boat.toml") == tomllib.loads(text)


def test_so_many_tables_are_refused():
    with pytest.raises(Refusal, match=f"over {MOST_TABLES} tables"):
        read_toml("a.a.a.a.a.a.a.a.a.a.a = 1\n" * (MOST_TABLES // 10 + 1), "boat.toml")


def test_the_other_readers_refuse_as_plainly(cli, tmp_path):
    design, head = write_design(tmp_path, sloop()), "name,zone,material,inputs.gl-2003.a\nkeel,keel,hull,"
    Path("deep.toml").write_text(SHAPES["dotted key"](300))
    Path("flat.csv").write_text(f"{head}1\n")
    Path("deep.csv").write_text(f"{head}{'[' * 600}{']' * 600}\n")
    for line in (
        "design tables deep.toml -o t.xlsx",
        "import members flat.csv --design deep.toml -o new.toml",
        f"import members deep.csv --design {design.name} -o new.toml",
    ):
        assert "nested over" in cli(line, status=1).err
    for depth in (300, 800, 100_000):
        Path("mill.json").write_text('{"Certificate": {"Inspection": ' + "[" * depth + "]" * depth + "}}")
        assert "mill.json" in cli("import certificate mill.json --dry-run", status=1).err


def test_a_number_too_long_to_print_is_refused():
    with pytest.raises(Refusal, match="not valid TOML"):
        read_toml(f"x = 0x{'f' * 4000}", "test.toml")
