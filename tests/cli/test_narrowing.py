"""Hiding the other commands' options changes nothing that a user sees."""

import pytest
from typer.testing import CliRunner

from hullbook.cli.app import commands
from hullbook.cli.narrowing import narrowed


@pytest.mark.parametrize(
    "line", ["--help", "log --help", "log coupon --help", "status --help", "staus", "log cupon", "rules --json", "log"]
)
def test_the_answer_is_that_of_the_whole_application(line):
    words = line.split()
    whole, narrow = (CliRunner().invoke(each, words) for each in (commands(), narrowed(commands(), words)))
    assert whole.output
    assert (narrow.exit_code, narrow.output) == (whole.exit_code, whole.output)
