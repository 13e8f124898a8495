"""Takes the manual's screenshots from the demo yard. The dossier's needs pdftoppm."""

import asyncio
import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from textual.app import App

from hullbook.tui.app import HullbookApp
from hullbook.tui.screens.dashboard import Dashboard
from hullbook.tui.station import Station
from hullbook.tui.wall import Wall
from hullbook.yard import Yard
from hullbook.yard.demo import ensure_demo

IMAGES = Path(__file__).parent.parent / "docs" / "images"
SIZE = (160, 36)
# Each shot starts from the dashboard, with the hull that fails chosen.
SHOTS = {
    "dashboard": [],
    "hull": ["enter", "down"],
    "timeline": ["enter", "h", "down", "down", "down"],
    "coupon-form": ["c", *"128 131,5 126"],
    "checklist": ["enter", "s", "right", "y"],
    "charts": ["7"],
}


async def take(app: App[None], keys: list[str], file: Path, size: tuple[int, int] = SIZE) -> None:
    async with app.run_test(size=size) as pilot:
        await pilot.pause(1)
        if isinstance(app.screen, Dashboard):
            app.screen.select("PET-02")
        for key in keys:
            await pilot.press(key)
            await pilot.pause(0.4)
        await pilot.pause(1)
        # Without the web font and the credit link, the picture loads nothing from elsewhere.
        picture = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", app.export_screenshot(), flags=re.DOTALL)
        file.write_text(re.sub(r" +\n", "\n", picture), encoding="utf-8")


def first_page(pdf: Path) -> None:
    options = ["-png", "-singlefile", "-r", "80", "-H", "700"]
    subprocess.run(["pdftoppm", *options, pdf, IMAGES / pdf.stem], check=True)


def main() -> None:
    with TemporaryDirectory() as folder:
        ensure_demo(Path(folder) / "demo.db")
        with Yard.open(Path(folder) / "demo.db", user="qa-1") as yard:
            for name, keys in SHOTS.items():
                asyncio.run(take(HullbookApp(Station(yard)), keys, IMAGES / f"{name}.svg"))
            asyncio.run(take(Wall(Station(yard)), ["left"], IMAGES / "wall.svg"))
            first_page(yard.write_report("dossier", "PET-02", Path(folder) / "dossier.pdf"))


if __name__ == "__main__":
    main()
