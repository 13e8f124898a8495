"""The form for one set of coupons."""

from asyncio import to_thread
from statistics import fmean
from typing import ClassVar

from rich.text import Text
from textual import on, work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.screen import ModalScreen
from textual.widget import Widget
from textual.widgets import Button, Input, Label, Select, Static

from hullbook.core.numbers import counted, show, with_unit
from hullbook.core.properties import PROPERTIES
from hullbook.yard import HullStatus, NeedsConfirmation, Recorded, Refusal, Yard

_FIELDS = ("material", "property", "values", "note", "on")


class CouponForm(ModalScreen[Recorded | None]):
    """Closes with what was recorded. A refusal keeps it open, with what was typed and the cause beside its field."""

    AUTO_FOCUS = "#values"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "cancel", "Cancel")]

    def __init__(self, yard: Yard, hull: HullStatus, last: tuple[str, str] | None) -> None:
        super().__init__()
        self._yard, self._hull = yard, hull.hull
        material, tested = last or ("", next(iter(PROPERTIES)))
        self._material = Select(
            [(Text(name), name) for name in hull.materials],
            value=material if material in hull.materials else hull.materials[0],
            allow_blank=False,
            compact=True,
            id="material",
        )
        self._property = Select(
            [
                (Text(f"{each.title} ({each.unit})" if each.unit else each.title), each.name)
                for each in PROPERTIES.values()
            ],
            value=tested,
            allow_blank=False,
            compact=True,
            id="property",
        )
        self._values = Input(placeholder="171,2 168 175.4", compact=True, select_on_focus=False, id="values")
        self._note = Input(compact=True, id="note")
        self._on = Input(placeholder="now, or 2026-03-31T14:30", compact=True, id="on")
        self._saving = False

    @property
    def choice(self) -> tuple[str, str]:
        """Material and property, for the next form to start from."""
        return str(self._material.value), str(self._property.value)

    def compose(self) -> ComposeResult:
        rows: list[tuple[str, Widget]] = [
            ("Material", self._material),
            ("Property", self._property),
            ("Values", self._values),
            ("Note", self._note),
            ("Tested on", self._on),
        ]
        with VerticalScroll(classes="dialog", can_focus=False) as dialog:
            dialog.border_title = Text(f"Log coupons on {self._hull}")
            dialog.border_subtitle = "Enter saves, Esc cancels"
            for label, widget in rows:
                yield Horizontal(Label(label), widget, classes="field")
                yield Static(id=f"{widget.id}-message", classes="message")
            yield Static(id="form-message", classes="message")
            with Horizontal(classes="buttons"):
                yield Button("Record it as it is", variant="warning", compact=True, id="confirm")
                yield Button("Save", variant="primary", compact=True, id="save")
                yield Button("Cancel", compact=True, id="cancel")

    @on(Input.Changed, "#values")
    @on(Select.Changed)
    def _preview(self) -> None:
        self.remove_class("-doubtful")
        prop = PROPERTIES[self.choice[1]]
        try:
            values = prop.read(self._values.value)
        except Refusal:
            self._tell("values", "")  # half-typed; saving will say what is wrong
            return
        self._tell("values", f"{counted(len(values), 'specimen')}, mean {with_unit(show(fmean(values)), prop.unit)}")

    @on(Input.Submitted)
    @on(Button.Pressed, "#save")
    def _save(self) -> None:
        self._start_saving(confirm=False)

    @on(Button.Pressed, "#confirm")
    def _save_anyway(self) -> None:
        self._start_saving(confirm=True)

    @on(Button.Pressed, "#cancel")
    def action_cancel(self) -> None:
        if not self._saving:
            self.dismiss(None)

    def _start_saving(self, *, confirm: bool) -> None:
        if not self._saving:  # a second Enter must not record the set twice
            self._saving = True
            self._record(confirm)

    @work
    async def _record(self, confirm: bool) -> None:
        material, tested = self.choice
        try:
            recorded = await to_thread(
                self._yard.log_coupon,
                self._hull,
                material=material,
                property=tested,
                values=self._values.value,
                note=self._note.value,
                on=self._on.value.strip() or None,
                confirm=confirm,
            )
        except Refusal as refusal:
            self._saving = False
            self.set_class(confirm or isinstance(refusal, NeedsConfirmation), "-doubtful")
            for field in (*_FIELDS, "form"):
                self._tell(field, "")
            self._tell(refusal.field if refusal.field in _FIELDS else "form", str(refusal), is_error=True)
            if refusal.field in _FIELDS:
                self.query_one(f"#{refusal.field}").focus()
        else:
            self.dismiss(recorded)

    def _tell(self, field: str, text: str, *, is_error: bool = False) -> None:
        message = self.query_one(f"#{field}-message", Static)
        message.update(Text(text))
        message.set_class(is_error, "-error")
