import pytest
import xlsxwriter

from hullbook.yard import NeedsConfirmation, Refusal, read_coupons
from support import check_of

CLEAN = "Specimen,Tensile strength (MPa),E (GPa)\nA1,97.4,7.1\nÅ2,101.2,\n"
EXPECTED = [("A1", 97.4, 7100), ("Å2", 101.2, None)]


@pytest.fixture
def read(tmp_path):
    def from_text(content, **options):
        (tmp_path / "lab.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_coupons("lab.csv", **options)

    return from_text


def results(source):
    return [(each.label, each.strength_mpa, each.modulus_mpa) for each in source.specimens]


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index + 2, 1, row)
    return path


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n\r\n"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", " , "),
        "sep=,\nTensile strength\nTested;2025\n\n" + CLEAN,
        CLEAN + ",,\nMean,99.3,7.1\nStd. dev.,2.7,\n",
        CLEAN + "\nCurves\nTime,Force,Strain\n0.1,12,0.3\n",
        'SAMPLE ID,uts,modulus\n,[N/mm²],[MPa]\nA1,"97,4","7100"\nÅ2,"101,2",\n',
        "specimen,strength_mpa,modulus_gpa\nA1,97.4,7.1\nÅ2,101.2\n",
    ],
)
def test_every_spelling_of_a_table_reads_the_same(read, content):
    source = read(content)
    assert (results(source), source.warnings) == (EXPECTED, ())


def test_a_workbook_reads_the_same_and_counts_its_own_rows(tmp_path):
    rows = [["Specimen", "Tensile strength (MPa)", "E (GPa)"], ["A1", 97.4, 7.1], ["Å2", "101,2"]]
    source = read_coupons(workbook(tmp_path / "lab.xlsx", Notes=[["nothing"]], Results=rows))
    assert (results(source), [each.line for each in source.specimens]) == (EXPECTED, [4, 5])


def test_several_sheets_need_choosing(tmp_path):
    path = workbook(tmp_path / "lab.xlsx", Dry=[["Strength"], [100]], Wet=[["Strength"], [90]])
    with pytest.raises(Refusal, match="--sheet: Dry, Wet"):
        read_coupons(path)
    assert read_coupons(path, sheet="Wet").specimens[0].value == 90


@pytest.mark.parametrize(
    ("content", "options", "tested", "values"),
    [
        ("Flexural strength (ksi)\n20\n", {}, "flexural-strength", [137.89514]),
        ("Flexural strength\n171,2\n168\n", {}, "flexural-strength", [171.2, 168]),
        ("Id;Glass content (%)\n1;34,5 %\n", {}, "glass-content", [0.345]),
        (CLEAN, {"property": "tensile-modulus"}, "tensile-modulus", [7100, None]),
        ("Id;E (MPa)\n1;7.100\n2;6.950,5\n", {"property": "tensile-modulus"}, "tensile-modulus", [7100, 6950.5]),
        ('Id,E (MPa)\n1,"7,100"\n', {"property": "tensile-modulus", "decimal": "point"}, "tensile-modulus", [7100]),
        (
            "Nr;Bruchspannung\n1;98\n",
            {"column": "bruchspannung", "property": "tensile-strength"},
            "tensile-strength",
            [98],
        ),
        ("Lot,Strength\n7,98\n8,99\n", {"where": {"lot": "8"}}, None, [99]),
    ],
)
def test_what_would_be_recorded(read, content, options, tested, values):
    source = read(content, **options)
    assert (source.property, [each.value for each in source.specimens]) == (tested, values)


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("", {}, "no column of results"),
        ("Time,Volts\n0.1,3\n0.2,6\n", {}, "seem to be: Time, Volts"),
        ("Time,Stress (MPa)\n0.1,3\n0.2,six\nthree,9\n0.4,5\n", {}, r"(?s)line 3.*line 4"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), {}, "neither a text table nor a workbook"),
        (b"PK\x03\x04 cut short", {}, "cannot be read as a workbook"),
        ("Id,Strength\n", {}, "no results"),
        ("Id,Strength\nA,nan\nB,98\nC,-1\nD,1e999\n", {}, r"(?s)line 2.*line 4.*line 5"),
        ("Id;Strength\nA;1,234\n", {}, "--decimal"),
        ("Id,Strength\nA,97,4\n", {}, "more cells than there are headings"),
        ('Id,Strength,Note\nA,97,"open\nB,50,x\n', {}, "quotation mark"),
        ("Id,Strength (kN)\nA,9\n", {}, "in kn"),
        ("Id,Strength\n,(t/in²)\nA,9\n", {}, "t/in²"),
        (CLEAN, {"property": "flexural-strength"}, "no column for flexural-strength"),
        ("Tensile strength,Flexural strength\n98,160\n", {}, "several columns"),
        (CLEAN, {"where": {"Specimn": "A1"}}, 'Did you mean "Specimen"'),
        (CLEAN, {"where": {"Specimen": "A11"}}, 'Did you mean "A1"'),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_cause(read, content, options, words):
    with pytest.raises(Refusal, match=words):
        read(content, **options)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Id,Strength\nA,98\nA,99\n", '"A" is on 2 rows'),
        ("Id,Strength\nA,98\nB,\n", "No result"),
        ("Id,Strength\nA,98\n,98\n", "Is it a mean?"),
        ("Id,Strength\nA,0.098\n", "GPa"),
        ("Material,Strength\nmat,98\nroving,250\n", "mix 2 materials"),
        ("Id,Strength\nA,98\n\nWet\nId,Strength (MPa)\nB,70\n", "second results table"),
    ],
)
def test_what_looks_wrong_needs_confirming(read, yard, content, words):
    source = read(content, property="tensile-strength")
    assert [words in each for each in source.warnings] == [True]
    with pytest.raises(NeedsConfirmation):
        yard.import_coupons("H1", source, material="hull")
    assert yard.import_coupons("H1", source, material="hull", confirm=True).event == 5


def test_an_import_keeps_the_file_and_is_stored_once(read, yard):
    event = yard.import_coupons("H1", read(CLEAN), material="hull").event
    assert check_of(yard.status("H1"), "gl-2003/hull/tensile-strength").actual == pytest.approx(99.3)
    assert yard.save_attachment(event, "back.csv").read_bytes() == CLEAN.encode()

    again = yard.import_coupons("H1", read(CLEAN.replace(",", ";")), material="hull")
    assert (again.event, again.duplicate, yard.info().position) == (event, True, event)
    assert not yard.import_coupons("H2", read(CLEAN), material="hull").duplicate
    yard.retract(event, reason="slip")
    assert not yard.import_coupons("H1", read(CLEAN), material="hull").duplicate
