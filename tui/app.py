"""The application: which page is open, and the way from one to another. A page is imported when it is first wanted."""

from collections.abc import Callable, Hashable, Mapping
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, ClassVar

from textual.command import Provider
from textual.screen import ModalScreen

from hullbook.core.log.stages import HULL_STAGES
from hullbook.tui.background import in_thread
from hullbook.tui.base import Following
from hullbook.tui.screens.dashboard import Dashboard
from hullbook.tui.screens.page import Page
from hullbook.yard import Recorded, Refusal, Task

if TYPE_CHECKING:
    from hullbook.tui.forms.settling import Step
    from hullbook.tui.forms.spec import Form

_PAGES = {
    "todo": "Todo",
    "findings": "Findings",
    "series": "Revisions",
    "documents": "Documents",
    "trace": "Tracing",
    "charts": "Charts",
    "log": "Log",
    "files": "Files",
}


def _commands() -> type[Provider]:
    from hullbook.tui.palette import Commands

    return Commands


class HullbookApp(Following):
    CSS_PATH = "app.tcss"
    COMMANDS: ClassVar[set[type[Provider] | Callable[[], type[Provider]]]] = {_commands}
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (150, "-wide")]  # noqa: RUF012 - Textual declares it so
    VERTICAL_BREAKPOINTS = [(0, "-low"), (34, "-tall")]  # noqa: RUF012

    _warned = False

    def get_default_screen(self) -> Dashboard:
        return Dashboard(self.station)

    @property
    def page(self) -> Page:
        """The one in view, under any dialog."""
        return next(each for each in reversed(self.screen_stack) if isinstance(each, Page))

    def follow(self) -> None:
        self.station.lock_if_idle()
        if self.screen_stack and self.page.is_mounted:
            self.page.follow()

    def action_command_palette(self) -> None:
        if not isinstance(self.screen, ModalScreen):  # it must not lead away from a half-filled form
            super().action_command_palette()

    async def action_go(self, page: str, wanted: Hashable = None) -> None:
        """Esc leads back from the picker to where it was opened, and from any other page to the hulls."""
        if hull := self.page.hull:
            self.station.memory["hull"] = hull
        while page != "files" and len(self.screen_stack) > 1:
            await self.pop_screen()
        if page != "hulls":
            await self.push_screen(
                getattr(import_module(f"hullbook.tui.screens.{page}"), _PAGES[page])(self.station, wanted)
            )

    async def open_hull(self, hull: str, check: str | None = None) -> None:
        from hullbook.tui.screens.hull import HullScreen

        await self.push_screen(HullScreen(self.station, hull, check))

    async def action_help(self) -> None:
        from hullbook.tui.screens.help import HelpScreen

        await self.push_screen(HelpScreen(self.screen))

    async def action_menu(self) -> None:
        from hullbook.tui.screens.menu import Menu

        await self.push_screen(Menu())

    async def action_form(self, command: str, given: Mapping[str, str] | None = None) -> None:
        from hullbook.tui.forms.catalogue import FORMS

        form, hull = FORMS[command], self.page.hull
        takes_hull = any(each.name == "hull" and each.remember for each in form.fields)
        await self.fill(form, {**({"hull": hull} if hull and takes_hull else {}), **(given or {})})

    async def fill(self, form: "Form", given: Mapping[str, str]) -> None:
        from hullbook.tui.forms.outcome import OutcomeScreen
        from hullbook.tui.forms.screen import FormScreen

        async def then(event: int, wish: str | None) -> None:
            if wish == "again" and form.command:
                await self.fill(form, {})
            elif wish in ("correct", "retract"):
                await self.amend(wish, event)

        async def closed(answer: Recorded | str | None) -> None:
            if answer:
                self.station.changes += 1  # the user may have changed, and with it what is due
                self.page.recorded()
                if form.command != "user":
                    await self.push_screen(OutcomeScreen(answer), partial(then, getattr(answer, "event", 0)))

        await self.push_screen(FormScreen(self.station, form, given), closed)

    async def amend(self, command: str, event: int) -> None:
        """A correction starts from the values as recorded."""

        async def correct() -> None:
            try:
                values = (await in_thread(partial(self.station.yard.entry, event))).values
            except Refusal as refusal:
                self.notify(str(refusal), severity="error", markup=False)
                return
            given = {"event": str(event), "values": " ".join(f"{each:.12g}" for each in values)}
            self.call_later(self.action_form, command, given)

        if command == "correct":
            self.run_worker(correct(), group="amend", exclusive=True)
        else:
            await self.action_form(command, {"event": str(event)})

    async def settle(self, task: Task) -> None:
        from hullbook.tui.forms.settling import of_task

        await self.take(of_task(task))

    async def take(self, step: "Step") -> None:
        from hullbook.tui.screens.checklist import Checklist

        given = step.given
        match step.command:
            case "survey":
                about = given["hull"], given.get("stage") or HULL_STAGES[0]
                await self.push_screen(Checklist(self.station, about, of_design=False))
            case "design approve":
                await self.push_screen(Checklist(self.station, (given["series"], given["revision"]), of_design=True))
            case "status":
                await (self.open_hull(given["hull"]) if given.get("hull") else self.action_go("todo"))
            case "trend":
                subject = given.get("material") or given.get("member")
                await self.action_go(
                    "charts", (given["series"], subject, given.get("property", "thickness"), given.get("direction", ""))
                )
            case "import":
                self.station.memory |= {key: value for key, value in given.items() if key in ("room", "hull")}
                await self.action_go("files")
            case "finding list":
                await self.action_go("findings")
            case command:
                await self.action_form(command, given)

    def action_leave(self) -> None:
        if any(self.station.drafts.values()) and not self._warned:
            self._warned = True
            self.notify("A checklist has answers that are not signed. Press q again to lose them.", severity="warning")
        else:
            self.exit()
