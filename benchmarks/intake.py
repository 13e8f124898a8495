"""Time and peak memory for 50,000 and 500,000 logger readings, as ratios within one run.

Each case is the whole command in a process of its own, so its memory includes the interpreter and the libraries.
Time is the process's CPU time. Unix only, since it asks the kernel for both.
"""

import json
import math
import os
import subprocess
import sys
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import xlsxwriter

SIZES = (50_000, 500_000)
HEADINGS = ["#", "Date Time, GMT+01:00", "Temp, °F (LGR S/N: 1)", "RH, % (LGR S/N: 1)", "DewPt, °F (LGR S/N: 1)"]


def readings(count: int) -> Iterator[tuple[int, datetime, float, float, float]]:
    """Invented: one a minute, with a daily swing."""
    start = datetime.fromisoformat("2023-01-01")
    for minute in range(count):
        swing = math.sin(minute / 229) + math.sin(minute / 17) / 9
        degrees, humidity, dew_point = (round(each + 4 * swing, 3) for each in (68, 50, 48))
        yield minute + 1, start + timedelta(minutes=minute), degrees, humidity, dew_point


def write_csv(path: Path, count: int) -> None:
    with path.open("w", encoding="utf-8-sig") as stream:
        stream.write('"Plot Title: shop"\n' + ",".join(f'"{each}"' for each in HEADINGS) + "\n")
        for number, time, *values in readings(count):
            stream.write(f"{number},{time:%m/%d/%y %I:%M:%S %p},{','.join(map(str, values))}\n")


def write_xlsx(path: Path, count: int) -> None:
    with xlsxwriter.Workbook(path, {"constant_memory": True, "default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS)
        for row in readings(count):
            sheet.write_row(row[0], 0, row)


def hullbook(*words: object) -> tuple[dict[str, object], float, float]:
    """The answer, the CPU seconds and the peak MB."""
    line = [sys.executable, "-c", "from hullbook.cli.app import main; main()", *map(str, words), "--json"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout
        answer = json.load(process.stdout)
        _, _, usage = os.wait4(process.pid, 0)
    return answer, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure(folder: Path) -> None:
    found: dict[str, list[tuple[float, float]]] = {}
    for count in SIZES:
        text, book, db = folder / f"{count}.csv", folder / f"{count}.xlsx", folder / f"{count}.db"
        write_csv(text, count)
        write_xlsx(book, count)
        hullbook("init", "--yard", "Benchmark", "--timezone", "Europe/Oslo", "--db", db)
        for case, words, counter in (
            ("Dry run, CSV", (text, "--dry-run"), "readings"),
            ("Dry run, xlsx", (book, "--dry-run"), "readings"),
            ("Import, CSV", (text, "--room", "shop"), "added"),
            ("The same again", (text, "--room", "shop"), "known"),
            ("Import, xlsx", (book, "--room", "store"), "added"),
        ):
            answer, seconds, peak = hullbook("import", "climate", *words, "--db", db)
            assert answer.get(counter) == count, answer
            found.setdefault(case, []).append((seconds, peak))
    print("| Case | 50,000: s | MB | 500,000: s | MB | × time | × memory |\n" + "| --- " * 7 + "|")
    for case, ((few_s, few_mb), (many_s, many_mb)) in found.items():
        figures = f"{few_s:.1f} | {few_mb:.0f} | {many_s:.1f} | {many_mb:.0f}"
        print(f"| {case} | {figures} | {many_s / few_s:.1f} | {many_mb / few_mb:.1f} |")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        measure(Path(scratch))
