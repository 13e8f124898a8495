import re
import tomllib
from pathlib import Path

import pytest

from hullbook.yard import check_design, new_design
from support import sloop, write_design


def tables(file):
    return re.findall(r"(?m)^# \[+(\w+)\]+$", file.read_text(encoding="utf-8").partition("supervision a hull")[2])


def test_basic_supervision_asks_only_for_the_hulls_own_parts():
    assert tables(new_design("basic.toml")) == ["rudders"]
    assert {"rudders", "engines", "plumbing", "accommodation", "stability"} <= set(
        tables(new_design("all.toml", scope="extended"))
    )
    assert {"engines", "stability", "anchors"} <= set(tables(new_design("nordic.toml", books=["nbs-1990"])))


@pytest.mark.parametrize("scope", ["basic", "extended"])
def test_the_tables_are_those_that_a_hull_waits_for(team, scope):
    team.surveyor.set_supervision("Sloop", scope=scope, interruption_days=180)
    file = new_design("b.toml", like=write_design(Path(), sloop()), scope=scope)
    team.start("H1")
    waiting = {
        found[1]
        for each in team.qa.status("H1").checks
        if (found := re.match(r"Add \[+(\w+)\]+ to the design", each.reason))
    }
    assert set(tables(file)) == set(check_design(file, scope=scope).lacking) == waiting
    assert tomllib.loads(file.read_text(encoding="utf-8")) == sloop()
    assert bool(waiting) == (scope == "extended")


def test_a_table_works_once_its_comment_marks_are_taken_off(cli):
    text = new_design("a.toml").read_text(encoding="utf-8")
    assert "also needs these tables: rudders." in cli("design check a.toml").out
    start, _, rest = text.partition("# [[rudders]]\n")
    rest = rest.replace('# name = ""', 'name = "blade"').replace('# kind = ""', 'kind = "spade"', 1)
    Path("b.toml").write_text(f"{start}[[rudders]]\n{rest}", encoding="utf-8")
    answer = cli("design check b.toml --json").json
    assert (answer["lacking"], answer["verdict"]) == ([], "incomplete")


@pytest.mark.parametrize(("without", "said"), [("toilet", "no optional table"), ("rudders", "describes its rudders")])
def test_without_names_only_a_table_that_is_absent(cli, without, said):
    file = write_design(Path(), sloop(without=[without], rudders=[{"name": "r", "kind": "spade"}]))
    assert said in cli(f"design check {file}", status=1).err
