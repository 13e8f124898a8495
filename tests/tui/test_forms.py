import shutil
import threading
from inspect import signature

import pytest
from piloting import LARGE, in_event_loop, using
from welded import boat, fillet

from hullbook.tui.forms.catalogue import FORMS
from hullbook.yard import Refusal
from hullbook.yard.watching import Lookout
from support import ROOT, click_command, write_design


@in_event_loop
async def test_five_specimens_take_seven_keys_beyond_their_values(yard):
    values = ["128", "130,0", "132", "129", "131"]
    keys = ["c", *" ".join(values), "enter"]
    async with using(yard, first="2 hulls") as user:
        user.press(*keys)
        await user.sees("Recorded as event 5", "3750 < 3977 g/m²")
        user.press("enter")
        await user.sees("✗ non-compliant 1", but="Recorded")
    assert len([*keys, "enter"]) - len("".join(values)) == 7
    assert [(each.values, each.by) for each in yard.history()[4:]] == [((128, 130, 132, 129, 131), "qa-1")]


@in_event_loop
async def test_the_verdict_to_come_shows_while_typing_and_nothing_is_stored(yard, log):
    log("170")
    async with using(yard, first="2 hulls") as user:
        user.press("c", *"128 132")
        await user.sees("2 specimens, mean 130 MPa", "Limit ≥ 152 MPa", "If saved:", "✗ fail  hull:", "130 < 152 MPa")
        user.press("escape")
        await user.sees("? incomplete 2", but="Log coupons")
    assert (yard.info().position, yard.verify_results().ok) == (5, True)


@in_event_loop
async def test_a_refused_save_keeps_what_was_typed_and_an_odd_value_needs_its_own_key(yard):
    async with using(yard, first="2 hulls") as user:
        user.press("c", *"1,234", "enter")
        lines = (await user.sees("could be 1.234 or 1234")).splitlines()
        assert "1,234" in lines[next(at for at, line in enumerate(lines) if "could be" in line) - 1]
        user.press("end", *["backspace"] * 4, *".5", "enter")
        await user.sees("far from the usual", "Go ahead as it is")
        assert yard.info().position == 4
        user.press("ctrl+y")
        await user.sees("Recorded as event 5", "1.5 < 152 MPa")


@in_event_loop
async def test_a_scanned_hull_finds_its_field_choices_are_remembered_and_a_slip_is_corrected(yard):
    async with using(yard, first="2 hulls") as user:
        user.press("c", "shift+tab")
        await user.sees("↑↓ flexural-strength")
        user.press(*"tensile-s", "down", "enter", *"H2", "enter", *"90 9", "backspace", *"92", "enter")
        await user.sees("Recorded as event 5")
        user.press("ctrl+e")
        await user.sees("Correct a result", "90 92")
        user.press("shift+tab", "backspace", *"4", "enter", *"Misread", "enter")
        await user.sees("Recorded as event 6")
        user.press("escape", "c")
        await user.sees("Log coupons", "tensile-strength")
    assert [(each.subject, each.values) for each in yard.history()[4:]] == [("H2", (90, 92)), ("H2", (90, 94))]


@in_event_loop
async def test_a_slow_database_does_not_hold_up_typing_and_a_second_enter_stores_nothing_more(yard, monkeypatch):
    gate, transaction = threading.Event(), yard._database.transaction
    async with using(yard, first="2 hulls") as user:
        monkeypatch.setattr(yard._database, "transaction", lambda **how: gate.wait(30) and transaction(**how))
        user.press("c", *"170 171", "enter", "enter", "tab", *"still typing")
        await user.sees("170 171", "still typing")
        gate.set()
        await user.sees("Recorded as event 5")
    assert yard.info().position == 5


@in_event_loop
async def test_a_scanner_fills_a_batch_and_a_lay_up(yard):
    async with using(yard, first="2 hulls") as user:
        for event, (batch, kind) in enumerate([("R-1", "resin"), ("G-1", "gelcoat")], 5):
            user.press("l", "b", *batch, "enter", *kind, "ctrl+s")
            await user.sees(f"Recorded as event {event}")
            user.press("enter")
        user.press("l", "y")
        for text in ("shell", "Shop", "2025-02-01T07:00", "2025-02-01T15:00", "hull", "R-1", "G-1", ""):
            user.press(*text, "enter")
        await user.sees("Recorded as event 7")
    assert [(each.moulding, each.room, list(each.batches)) for each in yard.mouldings("H1")] == [
        ("shell", "Shop", ["G-1", "R-1"])
    ]


@in_event_loop
async def test_a_weld_its_inspection_and_the_trace_of_its_welder(yard, tmp_path):
    design = boat({"name": "W", **fillet()}, series="Launch")
    yard.submit_design(write_design(tmp_path, design))
    yard.start_hull("L1", series="Launch", revision=design["revision"])
    yard.log_welder(
        "w-1", certificate="Q", process=131, metal="aluminium", valid_from="2020-01-01", valid_until="2020-12-31"
    )
    async with using(yard, LARGE, "3 hulls") as user:
        user.press(*"L1", "enter", "l", "w", *"W", "enter", *"w-1", "enter", *"131", "enter", *"3,5")
        await user.sees("If saved:", "✗ fail  W: Welder")
        user.press("enter")
        await user.sees("Recorded as event 8")
        user.press("enter", "l", "n", *"W", "enter", "up", "enter")
        await user.sees("Recorded as event 9", "visual: rejected")
        user.press("enter", "6")
        await user.sees("Welder w-1 · 1 hull", "! not covered")


@in_event_loop
async def test_a_file_is_picked_previewed_and_imported(yard, tmp_path):
    (tmp_path / "lab").mkdir()
    shutil.copy(ROOT / "examples/lab-results.csv", tmp_path / "lab")
    async with using(yard, LARGE, "2 hulls") as user:
        user.press("i")
        await user.sees("lab/")
        user.press("/", *"lab", "enter")
        await user.sees("8 specimens", "Read as", "Tensile strength (MPa)")
        user.press("enter")
        await user.sees("If saved:", "Coupon tensile strength")
        assert yard.info().position == 4
        user.press("enter")
        await user.sees("Recorded as event 5")
    assert len(yard.entry(5).values) == 8


@pytest.mark.parametrize(
    "form", [each for each in FORMS.values() if each.command != "user"], ids=lambda form: form.command
)
def test_each_form_stands_for_a_command_and_its_fields_fit_the_call(form, yard):
    command = click_command()
    for word in (each for each in form.command.split() if not each.startswith("--")):
        command = command.commands[word]
    names = [each.name for each in form.fields]
    signature(form.act).bind(
        yard,
        **{each.name: "" for each in form.fields if each.needed},
        **dict.fromkeys({"confirm"} & set(signature(form.act).parameters)),
    )
    signature(form.act).bind_partial(**dict.fromkeys(names))
    assert set(form.arguments) <= set(names)
    known = {"hull": "H1", "series": "Sloop"}
    for field in (each for each in form.fields if isinstance(each.options, str) and each.options != "file"):
        assert isinstance(Lookout(yard).names(field.options, *(known.get(each, "x") for each in field.of)), list)
    with pytest.raises(Refusal):
        form.call(yard, dict.fromkeys(names, "[/x\x00"), confirm=False)


@in_event_loop
async def test_a_gauging_shows_its_limit_and_its_verdict(yard):
    async with using(yard, first="2 hulls") as user:
        user.press("g", *"bottom-fwd", "enter", *"8,4 7.9")
        await user.sees("2 readings, mean 8.15 mm, lowest 7.9", "Limit ≥ 8.136 mm", "7.9 < 8.136 mm")
        user.press("enter")
        await user.sees("Recorded as event 5")
    assert yard.entry(5).values == (8.4, 7.9)
