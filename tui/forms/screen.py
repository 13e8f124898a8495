"""The one screen that shows every form."""

import time
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import ClassVar, cast
from uuid import uuid4

from rich.console import Group
from rich.text import Text
from textual import on, work
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.screen import ModalScreen
from textual.timer import Timer
from textual.widgets import Button, Input, Static

from hullbook.tui.background import Fetcher, in_thread
from hullbook.tui.forms.preview import preview
from hullbook.tui.forms.row import Row, options_of
from hullbook.tui.forms.spec import Field, Form, Texts
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import caught_up, key
from hullbook.yard import NeedsConfirmation, NeedsKey, Recorded, Refusal

_PAUSE_S = 0.12  # in the typing, before the record is tried
_PASSPHRASE = Field("passphrase", "Passphrase", "of your key")


class FormScreen(ModalScreen[Recorded | str | None]):
    """Closes with the answer. A refusal keeps it open, with what was typed and the cause under its field."""

    TITLE = "Form"
    HELP = """Enter goes to the next field that wants a value, and saves from the last. So a barcode scanner's text \
and Enter fill one field after another; a hull's name scanned among the values goes where it belongs. Bold fields are \
needed. The arrows go through what a field offers, narrowed by what you have typed.

Below the fields, the record is tried as you type and taken back: nothing is stored until you save."""
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Next", "Go to the next field, or save"),
        key("tab", "go(1)", "Next field"),
        key("shift+tab", "go(-1)", "Previous field"),
        key("down", "choose(1)", "Next choice"),
        key("up", "choose(-1)", "Previous choice"),
        key("ctrl+s", "save", "Save", "Save from any field"),
        key("ctrl+y", "confirm", "Confirm", "Save something that looks like a slip"),
        key("escape", "cancel", "Cancel"),
        key("f1", "app.help", "Help"),
    ]

    def __init__(self, station: Station, form: Form, given: Texts) -> None:
        super().__init__()
        self.station, self.form = station, form
        self.fetch = Fetcher(self, lambda refusal: None)
        remembered = {each.name: station.memory.get(each.name, "") for each in form.fields if each.remember}
        self.rows = {
            each.name: Row(each, {**remembered, **given}.get(each.name, ""), is_own=each.name in given)
            for each in form.fields
        }
        self._passphrase = Row(_PASSPHRASE, "", is_own=True, password=True)
        self._passphrase.display = False
        self._choices, self._preview = Static(id="choices"), Static(id="preview")
        self._error = Static(classes="error", id="form-error", markup=False)
        self._timer: Timer | None = None
        self._is_saving = False
        self._refused_texts: Texts = {}
        self._confirmed_texts: Texts = {}
        self._request = uuid4().hex

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title = Text(self.form.title)
            dialog.border_subtitle = "Enter next or save · Esc cancel · F1 help"
            yield VerticalScroll(*self.rows.values(), self._passphrase, self._error, id="fields", can_focus=False)
            yield self._choices
            yield VerticalScroll(self._preview, id="coming", can_focus=False)
            with Horizontal(classes="buttons"):
                yield Button("Go ahead as it is (Ctrl+Y)", variant="warning", compact=True, id="confirm")
                yield Button(self.form.button, variant="primary", compact=True, id="save")
                yield Button("Cancel", compact=True, id="cancel")

    def on_mount(self) -> None:
        for row in self.rows.values():
            if not isinstance(row.field.options, str):
                row.offer(row.options)
        self.set_focus((self._wanting(self._stops) or self._stops[-1]).input)
        self._look()

    @property
    def texts(self) -> dict[str, str]:
        return {name: row.text for name, row in self.rows.items()}

    @property
    def _stops(self) -> list[Row]:
        return [each for each in self.rows.values() if each.field.needed or each.field.asked]

    @property
    def _row(self) -> Row | None:
        return next((each for each in (*self.rows.values(), self._passphrase) if each.input is self.focused), None)

    @staticmethod
    def _wanting(rows: Sequence[Row]) -> Row | None:
        return next((each for each in rows if not each.text.strip() and not each.field.first), None)

    @on(Input.Changed)
    def _changed(self, event: Input.Changed) -> None:
        if event.input is not self._passphrase.input:
            if self.texts != self._refused_texts:  # the news of a key may come after the answer to a later Enter
                self.remove_class("-doubtful")
                if row := self._row:
                    row.complain("")
            self._show_choices()
            if self._timer:
                self._timer.stop()
            self._timer = self.set_timer(_PAUSE_S, self._look)

    def on_descendant_focus(self) -> None:
        self._show_choices()

    def _show_choices(self) -> None:
        self._choices.update(self._row.choices(self._choices.size.width or 60) if self._row else "")

    def _look(self) -> None:
        if not self._is_saving:
            texts = self.texts
            self.fetch("options", self._asking(), self._offer, about=tuple(texts.values()))
            tried = partial(preview, self.station.lookout, self.form, texts)
            self.fetch("preview", tried, lambda lines: self._preview.update(Group(*lines)), about=tuple(texts.values()))

    def _asking(self) -> Callable[[], dict[str, list[str]]]:
        rows = [(each.field, each.stem, each.is_edited) for each in self.rows.values()]
        return partial(options_of, self.station.lookout, rows, self.texts)

    def _offer(self, options: Mapping[str, list[str]]) -> None:
        for name, found in options.items():
            self.rows[name].offer(found)
        self._show_choices()

    async def action_go(self, step: int) -> None:
        await caught_up(self.focused)
        (self.focus_next if step > 0 else self.focus_previous)()

    async def action_choose(self, step: int) -> None:
        await caught_up(self.focused)
        if (row := self._row) and row.field.options:
            row.choose(step)
        else:
            await self.action_go(step)

    async def action_enter(self) -> None:
        await caught_up(self.focused)
        if isinstance(self.focused, Button):
            self.focused.press()
        elif (row := self._row) is None or row is self._passphrase:
            await self.action_save()
        elif row.field.many and row.last:
            row.put(f"{row.text.rstrip()}; ")
        elif not self._moved_to_its_field(row):
            order = list(self.rows.values())
            later = [each for each in self._stops if order.index(each) > order.index(row)]
            if following := self._wanting(later) or next(iter(later[-1:]), None):
                self.set_focus(following.input)
            else:
                await self.action_save()

    def _moved_to_its_field(self, row: Row) -> bool:
        """A name is no number, so one that was scanned among the values is meant for another field."""
        name = row.text.strip()
        is_name = row.field.name == "values" and any(each.isalpha() for each in name)
        if home := next((each for each in self.rows.values() if is_name and name in each.options), None):
            home.put(name)
            home.is_own = True
            row.put("")
        return home is not None

    @on(Button.Pressed, "#confirm")
    async def action_confirm(self) -> None:
        if self.has_class("-doubtful"):
            self._confirmed_texts = self._refused_texts
            await self.action_save()

    @on(Button.Pressed, "#save")
    async def action_save(self) -> None:
        await caught_up(self.focused)
        if not self._is_saving:  # a second Enter must not record it twice
            self._is_saving = True
            self.remove_class("-doubtful")
            self._save()

    @on(Button.Pressed, "#cancel")
    def action_cancel(self) -> None:
        if self._is_saving:
            self.notify("It is being saved. Wait for the answer.")
        else:
            self.dismiss(None)

    @work
    async def _save(self) -> None:
        self.add_class("-saving")
        try:
            if any(each.field.first and not each.is_edited for each in self.rows.values()):
                self._offer(await in_thread(self._asking()))
            texts, passphrase = self.texts, self._passphrase.text
            self._refused_texts = texts
            answer = await in_thread(partial(self._act, texts, passphrase, texts == self._confirmed_texts))
        except Refusal as refusal:
            self._is_saving = False
            self.remove_class("-saving")
            self._refused(refusal)
            self._look()
            return
        self.station.memory |= {
            name: text.strip() for name, text in texts.items() if text.strip() and name in self._remembered
        }
        self.dismiss(answer)

    @property
    def _remembered(self) -> set[str]:
        return {each.name for each in self.form.fields if each.remember} | {"hull", "batch"}

    def _act(self, texts: Texts, passphrase: str, confirm: bool) -> Recorded | str:
        """The request's id outlives a save whose answer was lost, so that trying again stores the record once."""
        station, yard = self.station, self.station.yard
        if passphrase:
            yard.unlock(passphrase, key_file=station.key_file(yard.user))
            station.signed_at = time.monotonic()
        act = partial(self.form.call, yard, texts, confirm=confirm)
        return yard.once(self._request, cast("Callable[[], Recorded]", act))

    def _refused(self, refusal: Refusal) -> None:
        for row in (*self.rows.values(), self._passphrase):
            row.complain("")
        self._passphrase.put("")
        self._error.update("")
        self.set_class(isinstance(refusal, NeedsConfirmation), "-doubtful")
        is_key = isinstance(refusal, NeedsKey) or refusal.field in ("passphrase", "key")
        self._passphrase.display = is_key
        if isinstance(refusal, NeedsKey):
            self._passphrase.input.placeholder = f"to sign as {self.station.yard.user}"
        elif at := self._passphrase if is_key else self.rows.get(refusal.field or ""):
            at.complain(str(refusal))
        else:
            self._error.update(f"✗ {refusal}")
            self.call_after_refresh(self._error.scroll_visible, animate=False)
        if at := self._passphrase if is_key else self.rows.get(refusal.field or ""):
            self.set_focus(at.input)
            self.call_after_refresh(at.scroll_visible, animate=False)
