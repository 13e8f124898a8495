"""Changes one key of a design at a time, for the cases on equipment."""

import copy

import pytest

from support import checks

STEEL = {"yield_mpa": 235, "tensile_mpa": 400}


def changed(design, changes):
    """Each key of `changes` is a path such as "rudders.0.stock.bore_mm". None takes a key out."""
    design = copy.deepcopy(design)
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        table = design
        for step in steps:
            table = table[step] if isinstance(step, int) else table.setdefault(step, {})
        table[last] = copy.deepcopy(value)
    return design


def assert_turns(design, check, path, size, *, most=False, required=None):
    """The verdict turns where `path` is `size`, which is also the limit shown unless that is `required`."""
    step = 1 if isinstance(size, Whole) else abs(size) * 0.002
    for value in (size - step, size, size + step):
        found = checks(changed(design, {path: value}))[check]
        assert found.verdict == ("pass" if (value <= size if most else value >= size) else "fail"), value
        if value == size:
            assert found.required == pytest.approx(size if required is None else required)


class Whole(int):
    """A limit on a count."""


def verdict(design, check, *evidence, **options):
    """None if there is no such check."""
    found = checks(design, *evidence, **options).get(check)
    return found and found.verdict
