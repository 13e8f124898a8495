"""Invented files laid out as testing machines lay theirs out. Each expected value is worked by hand beside it."""

import pytest
import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from hullbook.yard import Refusal, read_coupons

FORCES = "Time,Force,Stroke\nsec,N,mm\n0,0,0\n1,600,1\n2,40,2\n"

MACHINES = {
    "bluehill raw: the peak goes before the stress at break": (
        'Break : Flexure stress at Break,"150.0",MPa\nModulus (Chord) : Modulus (Chord),"7.5",GPa\n'
        'Specimen properties : Specimen label,"K7"\n\nTime,Load,Flexure stress\n(s),(N),(MPa)\n'
        '"0.0","1.0","0.5"\n"0.1","400.0","181.5"\n"0.2","330.0","150.0"\n',
        [("K7", 181.5, 7500)],
    ),
    "bluehill in polish: 5000 N over 10 x 5 mm": (
        'Próbka : Etykietka próbki;"P1"\nPróbka : Szerokość;"10,00000";mm\nPróbka : Grubość;"5,00000";mm\n\n'
        'Czas;Obciążenie\n(s);(kN)\n"0,10";"5,00000"\n"0,20";"1,00000"\n'.encode("cp1250"),
        [("P1", 100, None)],
    ),
    "bluehill universal: the table goes before a stale preamble": (
        'Specimen properties : Specimen label,,"old"\nSpecimen properties : Width,(in),"0.39"\n\nResults Table 1\n'
        ",Specimen label,Tensile stress at Tensile strength,Tensile stress at Yield (Offset 0.2 %)\n,,(ksi),(MPa)\n"
        '"6","new","20","-----"\n\nResults Table 2\n\nTime,Force,Tensile stress\n(s),(kN),(MPa)\n"0.0","1","30"\n',
        [("new", 137.89514, None)],
    ),
    "bluehill universal: sizes in the table, forces in the curves": (
        'Results Table 1\n,Width,Thickness\n,(mm),(mm)\n"1","10","4"\n"2","10","5"\n\n1,Time,Force\n,(s),(kN)\n'
        '"","0","4.4"\n"","1","0.1"\n\n2,Time,Force\n,(s),(kN)\n"","0","6.0"\n"","1","0.1"\n',
        [("1", 110, None), ("2", 120, None)],
    ),
    "two tables on the same specimens": (
        ",Tensile strength\n,(MPa)\n1,98\n2,99\nMean,98.5\n\nResults Table 2\n,Modulus\n,(GPa)\n1,7\n2,8\n",
        [("1", 98, 7000), ("2", 99, 8000)],
    ),
    "merlin: compression is negative": (
        '"Name:","qa-1"\n"Width:",5.0,"mm"\n"Area:",10.0,"mm*mm"\n"Support span:",1.0,"mm"\n"Final Area:",1,"cm^2"\n'
        '"Time sec","Load N","Stress MPa","True stress Pa"\n0,-2,-0.2,-2e5\n1,-900,-90,-9.9e7\n2,-5,-0.5,-5e5\n',
        [(None, 90, None)],
    ),
    "testxpert in french: 900 N over 6 mm²": (
        '"Épaisseur éprouvette",1,"mm"\n"Section",6,"mm²"\n"Capteur de force",""\n"Temps","Force standard"\n"s","N"\n'
        "5.4,146.3\n5.7,9e+002\n5.9,12\n".encode("cp1252"),
        [(None, 150, None)],
    ),
    "testxpert four-point: 3 x 200 x (45 - 15) / (2 x 15 x 2²)": (
        "$4PB.zs2\nProbenbreite        15,0 mm\nProbendicke         2 mm\nStützweite          45 mm\n"
        "Lastabstand         15 mm\nProbenkennung       B 2\n$\n"
        " Verformung; Standardkraft\n 0,0e+00; 2,0e+02\n 1,0; 3,5\n",
        [("B 2", 150, None)],
    ),
    "testxpert results, with its statistics": (
        "Nr;Ef;σfM;εfM\n;MPa;MPa;%\n1;7100;171,2;2,5\n2;7300;168,0;2,4\n\nSerie;Ef;σfM;εfM\nn = 2;MPa;MPa;%\n"
        "x̄;7200;169,6;2,45\ns;141;2,3;0,07\nν [%];1,96;1,33;2,9\n",
        [("1", 171.2, 7100), ("2", 168, 7300)],
    ),
    "testsuite, quoted": (
        '"Test: Tension"\n"Test Run: R-4"\n\n'
        '"Load ","Time ","Stress "\n"lbf","sec","psi"\n"9","1","10000"\n"1","2","9"\n',
        [("R-4", 68.94757, None)],
    ),
    "mts 793 in blocks is one specimen": (
        "MTS793|MPT|ENU|1\n\n"
        "Data Acquisition\t\tTime:\t2\ts\nTime\tCh 1 Stress\tStress\ns\tMPa\tMPa\n1\t0\t80\n2\t0\t90\n\n"
        "Data Acquisition\t\tTime:\t4\ts\nTime\tCh 1 Stress\tStress\ns\tMPa\tMPa\n3\t0\t95\n4\t0\t7\n",
        [(None, 95, None)],
    ),
    "trapezium side by side": (
        "A 1,,,A 2,\nTime,Stress,,Time,Stress\nsec,N/mm2,,sec,N/mm2\n0,88,,0,70\n1,3,,1,91\n,,,2,4\n",
        [("A 1", 88, None), ("A 2", 91, None)],
    ),
    "trapezium results": (
        "Name,Thickness,Width\nUnit,mm,mm\n1_1,4,10\n1_2,4,10\n\nName,Max._Force,Elastic\n"
        "Parameters,Calc. at Entire Areas,Force 10 - 20 N\nUnit,N,N/mm2\n1_1,4000,7000\n1_2,4400,7100\n"
        "Average,4200,7050\nStandard Deviation,283,71\n",
        [("1_1", 100, 7000), ("1_2", 110, 7100)],
    ),
    "curves one below another": (
        "Specimen,Strain (%),Stress (MPa)\nA,0.1,50\nA,0.2,97\nA,0.3,9\nB,0.1,99\nB,0.2,8\n",
        [("A", 97, None), ("B", 99, None)],
    ),
    "a round bar: 1000 lbf over π / 4 x (0.25 in)²": (
        "Specimen,Diameter (in),Peak load (lbf)\nR1,0.25,1000\n",
        [("R1", 140.458, None)],
    ),
    "columns set with spaces": (
        "Test report\n\nSpecimen   Tensile strength (MPa)\nA 1        97.4\nA 2        99.0\nTested by: qa-1\n",
        [("A 1", 97.4, None), ("A 2", 99, None)],
    ),
    "a column for each specimen": (
        "Tensile test\nProperty;Unit;1;2;Mean\nWidth;mm;25,1;25,2;25,15\nTensile strength;MPa;101,5;99;100,25\n"
        "Modulus;GPa;7;;7\n",
        [("1", 101.5, 7000), ("2", 99, None)],
    ),
    "a column each, and one size for all: 4400 and 4000 N over 40 mm²": (
        "Area (mm²),40\nSpecimen,A,B\nMax. load (N),4400,4000\n",
        [("A", 110, None), ("B", 100, None)],
    ),
    "two tables side by side": (
        "Specimen,Rm (MPa),,Specimen,Rm (MPa)\nA1,400,,B1,401\nA2,399,,Mean,401\n",
        [("A1", 400, None), ("B1", 401, None), ("A2", 399, None)],
    ),
    "curves one below another, by number": (
        "No,Time (s),Stress (MPa)\n1,0,0\n1,1,90\n1,2,1\n2,0,0\n2,1,70\n2,2,1\n",
        [("1", 90, None), ("2", 70, None)],
    ),
    "sizes measured twice: 4000 N over 10 x 4 mm": (
        "Specimen,Width 1 (mm),Width 2 (mm),Thickness 1 (mm),Thickness 2 (mm),Max load (kN)\nA,9.9,10.1,4.2,3.8,4\n",
        [("A", 100, None)],
    ),
    "a column of units": ("Specimen,Rm,Unit\nA,50,ksi\nB,400,MPa\n", [("A", 344.738, None), ("B", 400, None)]),
    "the unit in a title": ("All stresses in ksi\nSpecimen,Tensile strength\nA,50\n", [("A", 344.738, None)]),
    "requirements and statistics in any words": (
        "Specimen,Rm (MPa)\nRequirement,275\nDeviation 1,290\n2,292\nSeries mean,291\nStd. dev. (n-1),1.4\n"
        "Characteristic value,287\nOdch. stand.,1.4\nSt.avvik,1.4\n",
        [("Deviation 1", 290, None), ("2", 292, None)],
    ),
    "a list of keys alone": ("Specimen ID: Q1\nTensile strength: 97,4 MPa\nWidth: 25 mm\n", [("Q1", 97.4, None)]),
    "a note over two lines": ('Id,Strength,Note\nA,97,"split,\nat grip"\nS,98,\n', [("A", 97, None), ("S", 98, None)]),
}


def results(source):
    return [(each.label, each.strength_mpa, each.modulus_mpa) for each in source.specimens]


@pytest.mark.parametrize("case", MACHINES)
def test_a_machines_file_is_read_as_saved(saved, case):
    content, expected = MACHINES[case]
    source = read_coupons(saved(content))
    assert results(source) == [pytest.approx(each, abs=1e-3) for each in expected]
    assert source.warnings == ()


@pytest.mark.parametrize(
    ("headings", "mean", "tested", "encoding"),
    [
        ("Probe;Zugfestigkeit [N/mm²];E-Modul [GPa]", "Mittelwert", "tensile", "cp1252"),
        ("Éprouvette;Résistance à la flexion (MPa);Module d'élasticité (GPa)", "Écart-type", "flexural", "mac_roman"),
        ("Próbka;Wytrzymałość na rozciąganie [MPa];Moduł Younga [GPa]", "Średnia", "tensile", "cp1250"),
        ("Prøve;Bøyefasthet (MPa);E-modul (GPa)", "Gjennomsnitt", "flexural", "cp1252"),
        ("Provstav;Draghållfasthet (MPa);Elasticitetsmodul (GPa)", "Medelvärde", "tensile", "cp850"),
        ("Emne;Trækstyrke (MPa);E-modul (GPa)", "Gennemsnit", "tensile", "cp1252"),
        ("Näyte;Taivutuslujuus (MPa);Kimmokerroin (GPa)", "Keskiarvo", "flexural", "utf-16"),
    ],
)
def test_headings_in_other_languages(saved, headings, mean, tested, encoding):
    source = read_coupons(saved(f"{headings}\nA;97,4;7,1\n{mean};97,4;7,1\n".encode(encoding)))
    assert (results(source), source.property) == ([("A", 97.4, 7100)], f"{tested}-strength")


@pytest.mark.parametrize(
    ("sizes", "strength"),
    [
        ({"property": "tensile-strength", "width_mm": 3, "thickness_mm": 2}, 100),
        ({"property": "tensile-strength", "area_mm2": 4}, 150),
        ({"property": "flexural-strength", "width_mm": 15, "thickness_mm": 4, "span_mm": 64}, 240),  # 3FL/2bh²
        ({"width_mm": 15, "thickness_mm": 4, "span_mm": 66, "load_span_mm": 22}, 165),
        ({"property": "flexural-strength", "diameter_mm": 4, "span_mm": 20}, 477.465),  # 8FL/πd³
        ({"property": "interlaminar-shear-strength", "width_mm": 10, "thickness_mm": 2}, 22.5),  # 3F/4bh
    ],
)
def test_sizes_turn_a_force_into_a_strength(saved, sizes, strength):
    assert read_coupons(saved(FORCES), **sizes).specimens[0].value == pytest.approx(strength, abs=1e-3)


def test_what_is_missing_is_named_and_stops_an_import(saved, yard):
    source = read_coupons(saved(FORCES), property="flexural-strength", width_mm=15)
    assert (source.specimens[0].strength_mpa, source.specimens[0].max_force_n) == (None, 600)
    with pytest.raises(Refusal, match=r"Add --thickness-mm, --span-mm\."):
        yard.import_coupons("H1", source, material="hull", confirm=True)


def test_a_bends_force_is_never_divided_by_its_section(saved):
    source = read_coupons(saved(f"Three-point bend\nWidth: 15 mm\nThickness: 4 mm\n{FORCES}"))
    assert (source.specimens[0].value, "--span-mm" in source.unsettled[0]) == (None, True)


def test_unknown_headings_and_units_can_be_given(saved):
    file = saved("Kenn;Wert\nA;14\n")
    source = read_coupons(file, columns={"label": "Kenn", "strength": "wert"}, units={"strength": "ksi"})
    assert results(source) == [("A", pytest.approx(96.5266), None)]
    with pytest.raises(Refusal, match=r'no column "Wart" to read as strength\. Did you mean "Wert"'):
        read_coupons(file, columns={"strength": "Wart"})


def test_numbered_rows_taken_for_a_curve_are_queried(saved):
    file = saved("No,Stress (MPa),Strain (%)\n1,97,2.1\n2,120,2.0\n3,80,1.9\n")
    assert "--column" in read_coupons(file).warnings[0]
    assert [each.value for each in read_coupons(file, column="Stress").specimens] == [97, 120, 80]


@pytest.mark.parametrize(
    ("content", "words", "values"),
    [
        ("Specimen,Rm,Valid\n1,301,yes\n2,399,no\n", "line 3 as excluded or not valid", [301, 399]),
        (",Tensile strength\n,(MPa)\n1,101\nX 2,199\n", "line 4 as excluded", [101, 199]),
        ("Specimen,Direction,Rm\nA,0°,200\nB,90°,60\n", '--where "Direction=0°"', [200, 60]),
        ("Specimen,Hull,Rm\nA,H1,200\nB,H2,60\n", "mix 2 hulls", [200, 60]),
        ("Specimen,Rm\nA1,200\nA2,210\nResult,205\n", '"Result" on line 4', [200, 210, 205]),
        ("Specimen;Fmax (N);Area (mm²)\nA;4.400;40\n", "--decimal comma", [0.11]),
        ("Time (s),Stress (MPa)\n0,90\n1,-200\n2,0\n", "recoil", [200]),
        ("Time (s),Stress (MPa)\n0,90\n1,5\n0,70\n1,5\n", "time starts again", [90, 70]),
        ("Strain (%),Stress A (MPa),Stress B (MPa)\n1,90,80\n2,1,1\n", "different specimens", [90, 80]),
        ("Specimen,Rm,Elongation\n1,301,20\n2,299,21\n3,30", "cut off", [301, 299, 30]),
    ],
)
def test_what_could_mislead_must_be_confirmed(saved, content, words, values):
    source = read_coupons(saved(content))
    assert ([words in each for each in source.warnings], [each.value for each in source.specimens]) == ([True], values)


def test_a_workbook_with_a_sheet_for_each_curve(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "series.xlsx") as book:
        book.add_worksheet("Empty")
        for name, peak in (("Probe 1", 97.125), ("Probe 2", 99.5)):
            sheet = book.add_worksheet(name)
            for line, row in enumerate([["Dehnung", "Standardkraft"], ["%", "MPa"], [0.1, peak], [0.2, 3]]):
                sheet.write_row(line, 0, row)
    assert results(read_coupons("series.xlsx", decimal="comma")) == [("Probe 1", 97.125, None), ("Probe 2", 99.5, None)]


def test_xls_and_ods_read_the_same():
    rows = [["Specimen", "Rm (MPa)"], ["A", 412.5]]
    old, document, table = xlwt.Workbook(), OpenDocumentSpreadsheet(), Table(name="Results")
    sheet = old.add_sheet("Results")
    for line, row in enumerate(rows):
        table.addElement(cells := TableRow())
        for column, value in enumerate(row):
            sheet.write(line, column, value)
            cell = (
                TableCell(valuetype="string") if isinstance(value, str) else TableCell(valuetype="float", value=value)
            )
            cell.addElement(P(text=str(value)))
            cells.addElement(cell)
    table.addElement(padding := TableRow(numberrowsrepeated=1_048_000))
    padding.addElement(TableCell(numbercolumnsrepeated=1024))
    document.spreadsheet.addElement(table)
    old.save("lab.xls")
    document.save("lab.ods")
    assert results(read_coupons("lab.xls")) == results(read_coupons("lab.ods")) == [("A", 412.5, None)]
