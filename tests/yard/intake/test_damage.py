"""Damaged and oversized files are answered or refused, and the public samples are read rightly."""

import contextlib
import io
import json
import zipfile

import pytest
import xlsxwriter
from hypothesis import given, settings, strategies as st

from hullbook.yard import Refusal
from hullbook.yard.files import File
from hullbook.yard.intake import rows
from hullbook.yard.intake.kinds import read_import
from hullbook.yard.intake.members import read_members

TABLES = [
    ("coupons", "Specimen,Tensile strength (MPa),E (GPa)\nA1,97.4,7.1\nÅ2,101.2,\nMean,99,\n"),
    ("coupons", 'Width;"10,5";mm\nThickness;4;mm\nSpan;64\n\nA;;B\nTime;Load;Time;Load\ns;N;s;N\n0;5,5;0;7\n1;2;1;9\n'),
    ("climate", '"#","Date Time, GMT-08:00","Temp, °F",RH\n1,03/14/25 11:30:00 PM,68,50\n2,2025-03-15 01:00,77,60.5\n'),
    ("welds", "Weld,Date,Time,Welder,Process,Plates\nW1,14/03/2025,10:00,welder-2,131,5 6\n"),
    ("members", "name,zone,material,plies,inputs.prs-1996.kd\nside,side,hull,2 x 300 mat,1.2\n"),
    (
        "certificate",
        '{"Inspection": [{"C00": "1", "TensileTest": {"C11": {"Value": 362, "Unit": "MPa"}, "C12": 498}}]}',
    ),
]
SCRAPS = st.sampled_from(
    [*',;"\n\t\r .:/-e0129%\0[]{}()', "", "nan", "1e999", "²", "٣", "mm", "Mean", "Time", "\ufeff"]
)
CUTS = st.lists(st.tuples(st.integers(0, 120), st.integers(0, 6), SCRAPS), min_size=1, max_size=4)


def read(kind, content):
    file = File("damaged", content)
    return read_members(file) if kind == "members" else read_import(file, kind)


def workbook(*cells):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for place, value in (("A1", "Strength"), ("A2", 97), *cells):
            sheet.write(place, value)
    return content.getvalue()


@settings(max_examples=500)
@given(st.sampled_from(TABLES), CUTS, st.sampled_from(["utf-8", "utf-16", "cp1252"]))
def test_a_damaged_table_is_read_or_refused(table, cuts, encoding):
    kind, text = table
    for start, length, scrap in cuts:
        text = text[:start] + scrap + text[start + length :]
    with contextlib.suppress(Refusal):
        source = read(kind, text.encode(encoding, errors="replace"))
        assert json.dumps([source.to_json(), source.summary, source.preview()], allow_nan=False)


WHOLE = workbook()


@settings(max_examples=60)
@given(st.integers(0, len(WHOLE)), st.binary(max_size=4))
def test_a_damaged_workbook_is_read_or_refused(start, scrap):
    with contextlib.suppress(Refusal):
        assert read("coupons", WHOLE[:start] + scrap + WHOLE[start + 2 :]).specimens[0].value == 97


def test_files_past_a_limit_are_refused(tmp_path):
    with (tmp_path / "large.csv").open("wb") as stream:
        stream.truncate(rows.LARGEST_FILE_MB * 2**20 + 1)
    with pytest.raises(Refusal, match="over 150 MB"):
        read_import("large.csv", "climate")

    claims_much = io.BytesIO()
    with zipfile.ZipFile(claims_much, "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", "")
        archive.infolist()[0].file_size = (rows.LARGEST_UNPACKED_MB + 1) * 2**20
    for content, words in (
        (b"Strength\n" + b"1\n" * rows.MOST_ROWS, "over 2,000,000 rows"),
        (b"Strength\n" + b"1" * 200_000, "line 2: over 100,000 characters"),
        (claims_much.getvalue(), "unpacks to over 400 MB"),
        (workbook(("XFD1048576", 1)), "spans over 12,000,000 cells"),
    ):
        with pytest.raises(Refusal, match=words):
            read("coupons", content)


def test_the_public_samples(samples, cli):
    expected = json.loads((samples / "expected.json").read_text(encoding="utf-8"))
    assert expected
    for name, wanted in expected.items():
        kind = wanted.pop("kind").replace("certificates", "certificate")
        assert read_import(samples / name).kind == kind
        found = cli(f"import {kind} --dry-run --json", samples / name).json
        if specimens := found.pop("specimens", None):
            keys = {"labels": "label", "strength_mpa": "strength_mpa", "modulus_mpa": "modulus_mpa"}
            found = {key: [each[own] for each in specimens] for key, own in keys.items()}
        shared = found.keys() & wanted.keys()
        assert len(shared) >= 3
        for key in shared:
            assert found[key] == pytest.approx(wanted[key], abs=1e-3), (name, key)
