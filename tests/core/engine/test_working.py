import math

import pytest
from hypothesis import given, strategies as st

from hullbook.core.engine.verdict import HullVerdict, Verdict, hull_verdict
from hullbook.core.engine.working import steps
from hullbook.core.rulekit import Missing, Quantity, Reading, Unknown, at_least, at_most, between, greatest, named, sqrt

A, B, C = (named(symbol, value, "", "") for symbol, value in (("a", 8), ("b", 4), ("c", -2)))


@pytest.mark.parametrize(
    ("formula", "equation"),
    [
        (A - (B - 1), "x = a − (b − 1) = 8 − (4 − 1) = 5"),
        (A / (B * 2), "x = a / (b · 2) = 8 / (4 · 2) = 1"),
        ((A + B) * C, "x = (a + b) · c = (8 + 4) · (-2) = -24"),
        (C**2 + sqrt(A + 1), "x = c² + √(a + 1) = (-2)² + √(8 + 1) = 7"),
        (greatest(A, 2 * B + 1), "x = max(a, 2 · b + 1) = max(8, 2 · 4 + 1) = 9"),
        (Quantity(3), "x = 3"),
    ],
)
def test_one_text_gives_symbols_numbers_and_result(formula, equation):
    assert steps([named("x", formula, "", "")])[-1].equation == equation


_FORMULAS = st.recursive(
    st.sampled_from([A, B, C]),
    lambda inner: st.builds(
        lambda left, operation, right: getattr(left, operation)(right if right.value else right + 1),
        inner,
        st.sampled_from(["__add__", "__sub__", "__mul__", "__truediv__"]),
        inner,
    ),
    max_leaves=8,
)


@given(_FORMULAS)
def test_the_printed_numbers_come_to_the_printed_result(formula):
    step = steps([named("x", formula + 0, "", "")])[-1]
    assert eval(step.numbers.replace("·", "*").replace("−", "-")) == pytest.approx(step.value)


def test_steps_come_once_and_after_those_they_use():
    double = named("d", 2 * A, "", "")
    assert [step.symbol for step in steps([named("x", double + A * double, "", "")])] == ["a", "d", "x"]


def test_a_reading_reaches_every_result_that_rests_on_it():
    reading = Reading("r", "1", "text")
    assert (2 * sqrt(named("p", 4, "", "", reading=reading)) + A).readings == {reading}


def test_missing_inputs_are_all_named_and_the_known_side_is_kept():
    outcome = at_least(named("x", Unknown("Add b.") * sqrt(Unknown("Add l.")), "", ""), A)
    assert (outcome.verdict, outcome.reason, outcome.actual, outcome.required) == ("pending", "Add b. Add l.", None, A)
    with pytest.raises(Missing):
        bool(Unknown("Add b.") > 1)


@pytest.mark.parametrize("formula", [lambda: sqrt(C), lambda: A / 0, lambda: C**0.5, lambda: A * 1e308])
def test_arithmetic_never_yields_a_non_finite_number(formula):
    with pytest.raises(ArithmeticError):
        formula()


@pytest.mark.parametrize(
    ("outcome", "verdict"),
    [
        (at_least(3.3, 1.1 * 3), "pass"),
        (at_most(1.1 * 3, 3.3), "pass"),
        (at_least(3.2999, 3.3), "fail"),
        (at_most(3.3001, 3.3), "fail"),
        (at_least(math.nan, 1), "fail"),
        (at_most(math.nan, 1), "fail"),
        (between(0.6, 0.4, 0.6), "pass"),
        (between(0.61, 0.4, 0.6), "fail"),
        (between(0.39, 0.4, 0.6), "fail"),
    ],
)
def test_limits(outcome, verdict):
    assert outcome.verdict == verdict


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        ([], HullVerdict.COMPLIANT),
        ([Verdict.WAIVED], HullVerdict.COMPLIANT),
        ([Verdict.PENDING], HullVerdict.INCOMPLETE),
        ([Verdict.OUT_OF_SCOPE], HullVerdict.INCOMPLETE),
        ([Verdict.PENDING, Verdict.FAIL], HullVerdict.NON_COMPLIANT),
    ],
)
def test_a_hull_is_as_good_as_its_worst_requirement(others, expected):
    assert hull_verdict([Verdict.PASS] * 49 + others) is expected


def test_no_checks_is_not_compliant():
    assert hull_verdict([]) is HullVerdict.INCOMPLETE
