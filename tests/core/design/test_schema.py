import tomllib

import pytest
from jsonschema import Draft202012Validator

from hullbook.yard import design_schema
from support import ROOT, panel, sloop


@pytest.fixture(scope="module")
def validator():
    Draft202012Validator.check_schema(schema := design_schema())
    return Draft202012Validator(schema)


@pytest.mark.parametrize("file", sorted(ROOT.glob("examples/*.toml")), ids=lambda file: file.name)
def test_the_examples_fit(validator, file):
    assert [each.message for each in validator.iter_errors(tomllib.loads(file.read_text(encoding="utf-8")))] == []


@pytest.mark.parametrize(
    "change",
    [
        {"rulebooks": ["gl-1999"]},
        {"rules": {"gl-2003": {"category": "VI"}}},
        {"materials": {"hull": {"glass_content": 0.3}}},
        {"panels": [panel("side", "side", short_side=400)]},
        {"panels": [panel("side", "side", inputs={"prs-1996": {"ksx": 1}})]},
    ],
)
def test_an_editor_would_mark_a_mistake(validator, change):
    assert validator.is_valid(sloop())
    assert not validator.is_valid(sloop(**change))
