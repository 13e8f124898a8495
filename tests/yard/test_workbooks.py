import csv
import zipfile
from datetime import date

import pytest
from python_calamine import CalamineWorkbook

from hullbook.yard import Refusal
from hullbook.yard.workbooks import Table, unguarded, write_tables

TEXTS = ["=1+1", "+47", "-x", "@SUM(A1)", "{=A1}", "'=kept", "http://example.com", "007"]
TABLE = Table("Welds", ["Note", "mm", "Day"], [[text, -3.5, date(2026, 3, 4)] for text in TEXTS])


def test_a_workbook_keeps_text_as_text_and_numbers_as_numbers(tmp_path):
    path = write_tables(tmp_path / "out.xlsx", [TABLE])
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Welds").to_python()
    assert rows == [TABLE.headings, *TABLE.rows]
    with zipfile.ZipFile(path) as archive:
        assert b"<f" not in archive.read("xl/worksheets/sheet1.xml")


def test_csv_guards_what_a_spreadsheet_would_run(tmp_path):
    text = write_tables(tmp_path / "out.csv", [TABLE]).read_text(encoding="utf-8-sig")
    _, *rows = csv.reader(text.splitlines())
    assert rows[0] == ["'=1+1", "-3.5", "2026-03-04"]
    assert not any(row[0].startswith(tuple("=+-@")) for row in rows)
    assert [unguarded(row[0]) for row in rows] == TEXTS


def test_another_suffix_is_refused(tmp_path):
    with pytest.raises(Refusal, match=r"\.xlsx or \.csv"):
        write_tables(tmp_path / "out.ods", [TABLE])
    assert not (tmp_path / "out.ods").exists()
