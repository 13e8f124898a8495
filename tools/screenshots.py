"""Takes the manual's screenshots from the running terminal UI, on the demo yard."""

import asyncio
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from hullbook.tui.app import HullbookApp
from hullbook.yard import Yard
from hullbook.yard.demo import ensure_demo

IMAGES = Path(__file__).parent.parent / "docs" / "images"
SIZE = (156, 33)
# Each shot follows on from the one before.
SHOTS = {
    "dashboard": ["enter", "down"],
    "coupon-form": ["c", *"171,2 168 175.4"],
}


async def take(yard: Yard) -> None:
    app = HullbookApp(yard)
    async with app.run_test(size=SIZE) as pilot:
        for name, keys in SHOTS.items():
            await pilot.pause(1)
            await pilot.press(*keys)
            await pilot.pause(1)
            # Without the web font and the credit link, the picture loads nothing from elsewhere.
            picture = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", app.export_screenshot(), flags=re.DOTALL)
            (IMAGES / f"{name}.svg").write_text(re.sub(r" +\n", "\n", picture), encoding="utf-8")


def main() -> None:
    with TemporaryDirectory() as folder:
        ensure_demo(Path(folder) / "demo.db")
        with Yard.open(Path(folder) / "demo.db", user="qa-1") as yard:
            asyncio.run(take(yard))


if __name__ == "__main__":
    main()
