import math

import pytest

from hullbook.core.errors import Refusal
from hullbook.core.numbers import parse_values, reaches, show, show_apart
from hullbook.core.properties import GLASS_CONTENT, PROPERTIES


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("171,2 168 175.4", (171.2, 168, 175.4)),
        (" 1;2 ; 3; ", (1, 2, 3)),
        ("0,345 1234,567 12,3456", (0.345, 1234.567, 12.3456)),
        ("8.125\t1.5e2\n.5", (8.125, 150, 0.5)),
    ],
)
def test_values_are_read(text, values):
    assert parse_values(text) == values


@pytest.mark.parametrize(
    "text",
    ["", " ", "1;;2", ";1", "nan", "NaN", "inf", "-inf", "1e999", "1e-999", "-5", "0", "abc", "1_000", "١٢", "12MPa",
     "1,234", "171,168,175", "171, 168", "1.234,5", "1,234.5"],
)  # fmt: skip
def test_text_that_is_no_measurement_is_refused(text):
    with pytest.raises(Refusal):
        parse_values(text)


@pytest.mark.parametrize("values", [[], [math.nan], [math.inf], [-1], [0], [True], ["1"], [None], [10**400]])
def test_numbers_that_are_no_measurement_are_refused(values):
    with pytest.raises(Refusal):
        parse_values(values)


def test_a_number_that_reads_two_ways_is_refused_with_both():
    with pytest.raises(Refusal, match=r"6\.350 or 6350"):
        parse_values("6,350")


def test_a_limit_allows_for_float_noise_and_no_more():
    assert reaches(3.3, 1.1 * 3)
    assert not reaches(3.29999, 1.1 * 3)
    assert not reaches(math.nan, 1)


@pytest.mark.parametrize(
    ("value", "text"),
    [(3487.07, "3487"), (123456.7, "123457"), (0.30, "0.3"), (8.7500, "8.75"), (100.0, "100"), (0, "0")],
)
def test_show(value, text):
    assert show(value) == text


def test_numbers_that_differ_are_shown_to_differ():
    assert show_apart(3.99996, 4) == ("3.99996", "4")
    assert show_apart(3.3, 1.1 * 3) == ("3.3", "3.3")


def test_glass_content_is_a_fraction_or_a_percentage():
    assert GLASS_CONTENT.read("0.34 34 34,5") == (0.34, 0.34, 0.345)
    for impossible in ("1", "100", "340"):
        with pytest.raises(Refusal, match="fraction or a percentage"):
            GLASS_CONTENT.read(impossible)


def test_gigapascals_are_doubted():
    assert "GPa" in PROPERTIES["tensile-modulus"].doubt([7.1, 7100])
    assert PROPERTIES["tensile-modulus"].doubt([7100]) is None
