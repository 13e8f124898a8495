"""A design's panels and stiffeners, to a workbook and back."""

import tomllib
from pathlib import Path

import pytest

from hullbook.yard import check_design
from support import ROOT, panel, sloop, toml, write_design

EXAMPLES = sorted((ROOT / "examples").glob("*.toml"))
PETREL = ROOT / "examples/petrel-28.toml"


def design_in(name):
    return tomllib.loads(Path(name).read_text(encoding="utf-8"))


@pytest.mark.parametrize("design", EXAMPLES, ids=lambda each: each.stem)
def test_a_design_comes_back_as_it_was(cli, design):
    cli("design tables -o members.xlsx", design)
    assert "No member changes." in cli("import members members.xlsx -o back.toml --design", design).out
    assert Path("back.toml").read_text(encoding="utf-8").split() == design.read_text(encoding="utf-8").split()


def test_the_sheets_alone_carry_every_key(cli, tmp_path):
    extra = panel("=odd", "side", inputs={"prs-1996": {"ksd": 1.25}})
    full = sloop(panels=[*sloop()["panels"], extra])
    cli("design tables -o members.xlsx", write_design(tmp_path, full))
    cli(
        "import members members.xlsx -o back.toml --design", write_design(tmp_path, sloop(panels=None, stiffeners=None))
    )
    assert design_in("back.toml") == full


def test_a_sheet_changes_what_it_has_columns_for(cli, saved, tmp_path):
    saved("Name;Zone;Material;Short side (m);Plies\nside;Side;hull;0,42;300 mat + 4 x woven roving 600\n")
    line = f"import members export.csv --design {write_design(tmp_path, sloop())} -o next.toml --revision B"
    assert "leaves out bottom-fwd, keel, deck" in cli(line, status=1).err
    assert cli(f"{line} --confirm --json").json["members_changed"] == ["side"]
    plies = [{"fabric": "mat", "g_m2": 300, "count": 1}, {"fabric": "woven-roving", "g_m2": 600, "count": 4}]
    assert design_in("next.toml") == sloop(revision="B", panels=[panel("side", "side", short_side_mm=420, plies=plies)])


def test_the_designs_problems_point_at_their_rows(cli, saved):
    saved("name,kind,material,span_m\nfloor,floor,hull,1.2\nbeam,deck-beam,hull,1200\n")
    refused = cli("import members export.csv -o next.toml --design", PETREL, status=1).err
    assert refused.startswith('export.csv, line 3: stiffeners "beam": span_m = 1200 must be at most 100')
    assert not Path("next.toml").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le"])
def test_a_design_saved_by_a_windows_editor_loads(saved, encoding):
    text = toml(sloop(series="Måke")).replace("\n", "\r\n")
    assert check_design(saved(text.encode(encoding), "design.toml")).series == "Måke"
