"""What a design may hold but nobody should be shown: direction overrides and control characters."""

import pytest
from piloting import in_event_loop, using
from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.tui.forms.outcome import OutcomeScreen
from hullbook.yard import Refusal, check_design
from hullbook.yard.documents import pdf
from hullbook.yard.intake.members import _input, cell_for
from support import sloop, text_of, write_design

TEXT = "a\u202eb\u2067c\u200fd\u2028e"
SPELT = ascii(TEXT)[1:-1]


def test_a_design_that_holds_them_loads_and_they_are_spelt_out(yard, cli, tmp_path):
    design = sloop(revision="B\u200f", rules={"nbs-1990": {"approved_as": TEXT}})
    yard.submit_design(write_design(tmp_path, design))
    yard.start_hull("H3", series="Sloop", revision="B\u200f", confirm=True)
    shown = [text_of(yard.write_report("dossier", "H3", "d.html")), pdf.literal(TEXT).replace("\\\\", "\\")]
    shown.append(cli("design diff A B\u200f --series Sloop").out)
    assert all(SPELT in each for each in shown)
    assert not set("".join([*shown, cli("status").out, cli("history").out])) & set(TEXT[1::2])


@pytest.mark.parametrize("design", [{TEXT: 1}, {"rules": {TEXT: {}}}, {"materials": {TEXT: {}}}, {"series": [TEXT]}])
def test_a_refusal_spells_them_out(tmp_path, design):
    with pytest.raises(Refusal) as raised:
        check_design(write_design(tmp_path, sloop(**design)))
    assert not set(str(raised.value)) & set(TEXT[1::2])


def test_whatever_a_command_prints_is_spelt_out(capsys):
    text = f"{TEXT}\x1b[2J\x9b"
    say(text, Text(text), table([text], [[text], [Text(text)]]))
    assert capsys.readouterr().out.splitlines() == [ascii(text)[1:-1]] * 5


@pytest.mark.parametrize("value", [TEXT, "a\x1bb", "a\x9bb", [TEXT]])
def test_a_book_input_is_spelt_out_in_a_workbook_and_read_back(value):
    cell = cell_for("inputs.plug-in.remark", value)
    assert (cell.isprintable(), _input(cell)) == (True, value)


@in_event_loop
async def test_a_screen_leaves_them_out(yard):
    async with using(yard) as user:
        await user.app.push_screen(OutcomeScreen("a\u202eb\u2067c\u200fd\x1be"))
        await user.sees("abcde")
