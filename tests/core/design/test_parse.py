import pytest

from hullbook.yard import Refusal, check_design, new_design
from support import ROOT, sloop, toml


def refusal_for(tmp_path, old, new):
    text = toml(sloop())
    assert old in text
    (tmp_path / "boat.toml").write_text(text.replace(old, new, 1))
    with pytest.raises(Refusal) as raised:
        check_design("boat.toml")
    return str(raised.value)


def test_a_misspelt_key_names_the_file_the_key_and_the_nearest(tmp_path):
    assert refusal_for(tmp_path, "short_side_mm", "shrot_side_mm") == (
        'boat.toml: panels "bottom-fwd": unknown key "shrot_side_mm". Did you mean "short_side_mm"?'
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("series =", "serie =", 'boat.toml: unknown key "serie". Did you mean "series"?'),
        ("hull_length_m", "hull_length", 'craft: unknown key "hull_length". Did you mean "hull_length_m"?'),
        ("glass_content", "glas_content", 'materials.hull: unknown key "glas_content". Did you mean "glass_content"?'),
        ('"g_m2"', '"gm2"', 'panels "bottom-fwd", plies entry 1: unknown key "gm2". Did you mean "g_m2"?'),
        ("category", "catgory", 'rules.gl-2003: unknown key "catgory". Did you mean "category"?'),
        ('"I"', '"VI"', 'category = "VI" is not known'),
        ('"bottom"', '"botom"', 'zone = "botom" is not known. Did you mean "bottom"?'),
        ('["gl-2003"]', '["gl-2030"]', 'unknown rule book "gl-2030". Did you mean "gl-2003"?'),
        ('["gl-2003"]', '["gl-2003", "gl-2003"]', "listed twice"),
        ('"position_m"', '"inputs" = {gl-2003 = {spann_m = 1}}, "position_m"', 'Did you mean "span_m"?'),
        ('"material" = "hull"', '"material" = "hul"', 'no material "hul". Did you mean "hull"?'),
        ('"name" = "side"', '"name" = "keel"', "has this name"),
        ('"name" = "side"', '"name" = "a\\u001b[2J"', "control character"),
        ("= 400", "= nan", "short_side_mm = NaN must be a finite number"),
        ("= 400", "= inf", "must be a finite number"),
        ("= 400", "= 1e999", "must be a finite number"),
        ("= 400", "= -400", "must be at least 20"),
        ("= 400", "= 0.4", "check the value and its unit"),
        ("= 400", '= "400"', "must be a number without quotes"),
        ("= 400", "= true", "must be a number"),
        ("= 400", "= 2025-01-01", "must be a number"),
        ("= 400", "= 1000", "swap them"),
        ("= 6.5", "= 65", "ahead of the bow"),
        ("= 9.2", "= 11", "more than hull_length_m"),
        ("= 0.3", "= 30", "glass_content = 30 must be at most 0.8"),
        ("= 9.2", "= 9,2", "not valid TOML"),
        ('revision = "A"', "", 'the key "revision" is missing'),
    ],
)
def test_each_problem_is_one_line_with_its_place_and_cure(tmp_path, old, new, words):
    message = refusal_for(tmp_path, old, new)
    assert words in message
    assert "\n" not in message


def test_all_problems_are_reported_at_once(tmp_path):
    (tmp_path / "boat.toml").write_text(toml(sloop()).replace("long_side_mm", "long_mm"))
    with pytest.raises(Refusal) as raised:
        check_design("boat.toml")
    assert len(str(raised.value).splitlines()) == 4


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_files_saved_on_windows_load(tmp_path, encoding):
    (tmp_path / "boat.toml").write_bytes(toml(sloop(series="Måke")).replace("\n", "\r\n").encode(encoding))
    assert check_design("boat.toml").series == "Måke"


def test_a_legacy_code_page_is_refused_rather_than_guessed(tmp_path):
    (tmp_path / "boat.toml").write_bytes(toml(sloop(series="Måke")).encode("cp1252"))
    with pytest.raises(Refusal, match="Save it as UTF-8"):
        check_design("boat.toml")


def test_the_starter_is_compliant_and_replaces_nothing():
    assert check_design(new_design("new.toml")).verdict == "compliant"
    with pytest.raises(Refusal, match="exists already"):
        new_design("new.toml")


@pytest.mark.parametrize(
    ("name", "verdict"), [("petrel-28", "compliant"), ("curlew-31", "compliant"), ("dunlin-9", "incomplete")]
)
def test_the_examples_are_what_they_say(name, verdict):
    assert check_design(ROOT / "examples" / f"{name}.toml").verdict == verdict
