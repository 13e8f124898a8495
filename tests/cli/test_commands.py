import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from hullbook.cli.common import Run
from support import BOTTOM, FLEXURAL, NOTE, ROOT, click_command, mat, panel, sloop, sql, write_design

COUPON = "log coupon H1 --material hull --property flexural-strength"


def bottom(cli, line):
    (check,) = (each for each in cli(f"{line} --json").json["checks"] if each["id"] == BOTTOM)
    return check["verdict"], round(check["required"]), check["actual"]


def main_job(cli, design, series):
    cli("init --yard Yard --timezone Europe/Oslo")
    cli("design submit", design)
    for hull in ("H1", "H2"):
        cli(f"hull start {hull} --revision A --series", series)
    assert bottom(cli, "status H1") == ("pass", 3487, 3750)

    recorded = cli(f"{COUPON} --values '128 130 132' --json").json
    event = recorded["event"]
    changes = {(each["hull"], each["check"], each["before"], each["after"]) for each in recorded["changed"]}
    assert changes >= {("H1", FLEXURAL, None, "fail"), ("H1", BOTTOM, "pass", "fail")}
    assert bottom(cli, "status H1") == ("fail", 3977, 3750)
    assert bottom(cli, "status H2") == ("pass", 3487, 3750)

    explained = cli(f"explain H1 {BOTTOM}").out
    for expected in ("1.B.6.3.1", "1.57 · b · F_p · √P_dBS", "1.57 · 400 · 1 · √30.832", "3977", f"Event {event}"):
        assert expected in explained
    assert "3977" in Path(cli("report survey H1 -o h1.html --json").json["file"]).read_text(encoding="utf-8")

    cli(f"retract {event} --reason 'Wrong panel'")
    assert bottom(cli, "status H1") == ("pass", 3487, 3750)
    assert bottom(cli, f"status H1 --known-at {event}") == ("fail", 3977, 3750)
    assert cli("verify --json").json["ok"]


def test_the_main_job(cli, tmp_path):
    main_job(cli, write_design(tmp_path, sloop()), "Sloop")


def test_the_main_job_on_the_reference_design_and_real_data(cli, samples):
    main_job(cli, samples.parent / "designs/tern-34.toml", "Tern 34")
    table = samples / "coupons/snl-msu-doe-glass-polyester-tensile.xlsx"
    recorded = cli(
        "import coupons --hull H1 --material hull --property tensile-strength --where Material=UNI-A --json", table
    )
    assert [(each["after"], each["actual"]) for each in recorded.json["changed"]] == [("pass", 4537 / 8)]
    assert cli("design check --json", samples.parent / "designs/skarv-11.toml").json["verdict"] == "incomplete"


@pytest.mark.usefixtures("yard")
class TestWithAYard:
    def test_a_record_answers_with_what_changed(self, cli):
        out = cli(f"{COUPON} --values 130").out
        assert "Coupon flexural strength, 130 < 152 MPa" in out
        assert "3750 < 3977 g/m² (was pass, needed 3487 g/m²)" in out
        assert "H1: ✗ non-compliant" in out

    @pytest.mark.parametrize(
        ("line", "keys"),
        [
            ("status", {"hulls"}),
            ("status H1", {"verdict", "checks"}),
            ("design check design-A.toml", {"verdict", "checks"}),
            ("design check design-A.toml --explain keel/width", {"id", "working"}),
            ("design impact design-A.toml", {"changed"}),
            ("design new", {"file"}),
            ("hull start H3 --series Sloop --revision A", {"event", "recomputed", "changed"}),
            ("hull adopt H1 --revision A --on 2025-02-01", {"event", "recomputed", "changed"}),
            ("log thickness H1 --member deck --values 6", {"event", "recomputed", "changed"}),
            ("attach H1 design-A.toml", {"event", "recomputed", "changed"}),
            ("retract 4 --reason slip", {"event", "recomputed", "changed"}),
            ("explain H1 deck/thickness", {"id", "clause", "working", "records"}),
            ("event 3", {"position", "type", "changed"}),
            ("event 2 --save copy.toml", {"file"}),
            (f"import coupons '{ROOT}/examples/lab-results.csv' --dry-run", {"specimens", "warnings"}),
            ("rules", {"books"}),
            ("rules gl-2003", {"sections"}),
            ("rules gl-2003 --readings", {"readings"}),
            ("verify", {"ok", "events", "head"}),
            ("rebuild", {"events", "changed"}),
        ],
    )
    @pytest.mark.parametrize("as_json", [True, False])
    def test_every_command_answers_people_and_scripts(self, cli, line, keys, as_json):
        if as_json:
            assert keys <= cli(f"{line} --json").json.keys()
        else:
            assert re.match(r"[^{\s]", cli(line).out)

    def test_the_fixed_json_shapes(self, cli):
        fields = {
            "id",
            "rulebook",
            "clause",
            "subject",
            "quantity",
            "level",
            "verdict",
            "required",
            "actual",
            "unit",
            "evidence",
        }
        assert all(fields <= each.keys() for each in cli("status H1 --json").json["checks"])
        assert (
            cli("status --json").json["hulls"][0].items() >= {"hull": "H1", "series": "Sloop", "revision": "A"}.items()
        )
        assert [(each["position"], each["type"]) for each in cli("history H2 --json").json] == [
            (2, "design-submitted"),
            (4, "hull-started"),
        ]
        assert (
            cli("rules gl-2003 --json").json["sections"][0].items()
            >= {"clause": "1.A.1", "coverage": "computed"}.items()
        )

    @pytest.mark.parametrize("values", ["nan", "inf", "1e999", "", "-130", "1,234", "0.13"])
    def test_a_refusal_exits_1_with_its_cause_and_writes_nothing(self, cli, yard, values):
        result = cli(f"{COUPON} --json --values", values, status=1)
        assert result.err.strip() == result.json["error"]
        assert yard.info().position == 4

    def test_an_odd_value_is_confirmed_by_a_flag_or_at_a_prompt(self, cli, monkeypatch):
        assert "--confirm" in cli(f"{COUPON} --values 0.13", status=1).err
        assert cli(f"{COUPON} --values 0.13 --confirm --json").json["event"] == 5
        monkeypatch.setattr(Run, "interactive", True)
        assert "Nothing was recorded" in cli(f"{COUPON} --values 0.13", input="n\n", status=1).err
        assert "Event 6" in cli(f"{COUPON} --values 0.13", input="y\n").out

    def test_a_note_prints_as_typed(self, cli):
        cli(f"{COUPON} --values 130 --note", NOTE)
        cli("correct 5 --values 131 --reason", NOTE)
        for line in ("history", "history H1", "event 5", f"explain H1 {BOTTOM}"):
            assert f"Note: {NOTE}" in cli(line).out
        assert f"Reason: {NOTE}" in cli("history").out

    def test_the_user_comes_from_the_option_or_the_environment(self, cli):
        cli(f"{COUPON} --values 160")
        cli(f"{COUPON} --values 160 --by qa-2")
        assert [each["by"] for each in cli("history --json").json[-2:]] == ["qa-1", "qa-2"]

    def test_exit_statuses(self, cli, db):
        cli("status --require-compliant --known-at 2", status=3)  # no hulls
        cli("log coupon H1", status=2)
        cli("import coupons x.csv --where Material", status=2)
        cli("init --yard Again --timezone UTC", status=1)
        cli("tui", status=1)
        sql(db, "DELETE FROM events WHERE position = 3", unguarded=True)
        assert cli("verify --json", status=1).json["first_bad"] == 3
        assert "Event 3 is missing" in cli("verify", status=1).out

    def test_a_check_may_be_named_in_short(self, cli):
        assert cli("explain H1 bottom-fwd/glass-weight --json").json["id"] == BOTTOM
        assert BOTTOM in cli("explain H1 bottom-fwd", status=1).err
        assert BOTTOM in cli("explain H1 gl-2003/botom-fwd/glass-weight", status=1).err


def _one_failure_among_fifty():
    design = sloop()
    design["panels"] += [panel(f"deck-{number}", "deck") for number in range(25)]
    design["panels"][17] |= {"plies": [mat(450, 4)], "thickness_mm": 6}
    return design


def _one_missing_value():
    design = sloop()
    del design["stiffeners"][2]["span_m"]
    return design


@pytest.mark.parametrize(
    ("design", "verdict"),
    [
        (sloop(), "compliant"),
        (_one_failure_among_fifty(), "non-compliant"),
        (_one_missing_value(), "incomplete"),
        (sloop(rulebooks=[]), "incomplete"),
    ],
)
def test_only_what_is_compliant_reads_so_anywhere(cli, built, tmp_path, design, verdict):
    """The hull has every approval and survey, so the design alone decides."""
    built.revise(design | {"revision": "B"})
    built.forget_lay_up()
    texts = [cli("hull adopt H1 --revision B").out] * (verdict != "compliant")
    built.survey("H1", on=None)
    for line in (
        "design check design-B.toml",
        "status",
        "status H1",
        f"status H1 --known-at {built.qa.info().position}",
    ):
        texts += [
            cli(f"{line} --require-compliant{form}", status=3 * (verdict != "compliant")).out
            for form in ("", " --json")
        ]
    cli("report survey H1 -o report.html")
    texts.append((tmp_path / "report.html").read_text(encoding="utf-8").partition("<body>")[2])
    for text in texts:
        assert set(re.findall(r"(?:non-)?compliant|incomplete", text)) == {verdict}


def test_the_demo_has_each_verdict_and_a_report(cli, tmp_path):
    demo = cli("demo --json").json
    assert {each["verdict"] for each in demo["hulls"]} == {"compliant", "non-compliant", "incomplete"}
    assert "Invented data" in (tmp_path / demo["report"]).read_text(encoding="utf-8")
    assert "invented data" in cli("demo --no-tui").out
    # Another process orders its sets otherwise, and must still arrive at the same stored results.
    deep = [
        sys.executable,
        "-c",
        "from hullbook.cli.app import main; main()",
        "verify",
        "--deep",
        "--db",
        "hullbook-demo.db",
    ]
    assert subprocess.run(deep, capture_output=True, env={**os.environ, "PYTHONHASHSEED": "7"}).returncode == 0
    assert cli("rebuild --db hullbook-demo.db --json").json["changed"] == []
    for line, story in (
        ("layup list PET-02", "fail gl-2003/shell/shop-min-temperature"),
        ("layup list DUN-01", "fail gl-2003/shell/R-250414/batch-expiry"),
        ("todo", "Glass content of hull: 6 points in a row rising"),
    ):
        assert story in cli(f"{line} --db hullbook-demo.db").out


def test_the_demo_leaves_a_real_yard_alone(cli, yard, db):
    assert "real yard" in cli("demo --db", db, status=1).err
    assert yard.info().position == 4


def test_every_command_has_help_and_the_common_options():
    def leaves(command):
        below = getattr(command, "commands", {}).values()
        return [leaf for each in below for leaf in leaves(each)] or [command]

    for command in leaves(click_command()):
        assert command.help
        assert {"--db", "--by", "--json"} <= {option for each in command.params for option in each.opts}
        assert [each.name for each in command.params if not each.help] == []


def test_help_names_no_python_type_and_starts_with_the_daily_work(cli):
    def paths(command, *words):
        below = getattr(command, "commands", {}).items()
        return [" ".join(words), *(path for word, each in below for path in paths(each, *words, word))]

    assert [
        each for each in paths(click_command()) if re.search("<(bool|str|int|float|path)", cli(f"{each} -h").out)
    ] == []
    first_screen = "\n".join(cli("--help", env={"COLUMNS": "80"}).out.splitlines()[:24])
    assert re.findall(r"^│ ([a-z]+) ", first_screen, re.M)[:12] == [
        *(
            "status",
            "todo",
            "log",
            "layup",
            "batch",
            "import",
            "explain",
            "correct",
            "survey",
            "finding",
            "report",
            "tui",
        )
    ]


def _process(*arguments, **environment):
    command = [sys.executable, "-X", "importtime", Path(sys.executable).with_name("hullbook"), *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, env=os.environ | environment)


@pytest.mark.parametrize("arguments", [["--help"], ["design", "check", ROOT / "examples/petrel-28.toml"]])
def test_light_commands_import_nothing_heavy(arguments):
    imported = set(re.findall(r"\| +(\w+)$", _process(*arguments).stderr, re.M))
    assert "typer" in imported
    assert imported & {"sqlmodel", "sqlalchemy", "alembic", "textual", "typst", "jinja2"} == set()


def test_shell_completion_offers_properties():
    words = {"COMP_WORDS": "hullbook log coupon H1 --property flex", "COMP_CWORD": "5"}
    assert _process(_HULLBOOK_COMPLETE="complete_bash", **words).stdout.split() == [
        "flexural-strength",
        "flexural-modulus",
    ]


def test_wrong_usage_still_answers_a_script_in_json():
    with pytest.raises(subprocess.CalledProcessError) as raised:
        _process("log", "coupon", "--json")
    assert (raised.value.returncode, list(json.loads(raised.value.stdout))) == (2, ["error"])


def test_a_console_without_greek_still_gets_its_answer():
    assert "compliant" in _process("design", "check", ROOT / "examples/petrel-28.toml", PYTHONIOENCODING="ascii").stdout
