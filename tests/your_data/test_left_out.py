"""What a file says and the calculation does not use, and remedies that must not lead to a wrong answer."""

import io
import re
import shlex

import openpyxl
import pytest
from small_files import lines

from thesis_tools import InputError
from thesis_tools.your_data import (
    ReadOptions,
    analyse_building,
    analyse_columns,
    analyse_samples,
    analyse_slabs,
)

SLAB = "position;c1 (cm);c2 (cm);d (cm);fck (MPa);rho (%);F (kN)", "interior;30;30;16;30;1;380"
COLUMN = "b (mm);h (mm);d (mm);L (mm);e (mm);fc (MPa);rho_l (%)", "200;150;120;2000;60;35;2,5"
# M1 = 3 x 10 + 6 x 20 + 9 x 10 = 240 kN.m and dM = 2 x (4 + 9 + 11) = 48 kN.m.
FLOORS = "Pav;z (m);P (kN);F (kN);u (mm)", "1;3;2000;10;4", "2;6;2000;20;9", "3;9;2000;10;11"
GAMMA_Z = 1.25
ANALYSES = {SLAB: analyse_slabs, COLUMN: analyse_columns, FLOORS: analyse_building}


def beside(file, header, cell):
    return lines(f"{file[0]};{header}", *(f"{row};{cell}" for row in file[1:]))


def refusal(file, old, new):
    with pytest.raises(InputError) as raised:
        ANALYSES[file](lines(*file).replace(old, new))
    return str(raised.value)


@pytest.mark.parametrize(
    ("file", "header", "cell"),
    [
        (FLOORS, "Q (kN)", "800"),
        (FLOORS, "Sobrecarga (tf)", "80"),
        (FLOORS, "Live load", "1.200"),
        (FLOORS, "Desaprumo (kN)", "6"),
        (FLOORS, "γf", "1,4"),
        (SLAB, "Abertura", "20x20"),
        (SLAB, "Drop panel", "yes"),
        (SLAB, "Shear reinforcement", "studs"),
        (SLAB, "β", "1,15"),
        (SLAB, "ρy (%)", "0,5"),
        (SLAB, "dy (cm)", "14"),
        (SLAB, "Column type", "2"),
        (SLAB, "fck laje (MPa)", "25"),
        (COLUMN, "Vinculação", "engastado-livre"),
    ],
)
def test_a_column_that_the_calculation_leaves_out_is_named(file, header, cell):
    source = beside(file, header, cell)
    (warning,) = ANALYSES[file](source).warnings
    assert repr(header) in warning
    assert not ANALYSES[file](source, options=ReadOptions(ignore=[header])).warnings


@pytest.mark.parametrize(
    ("file", "header", "cell"),
    [
        (FLOORS, "G (kN);Q (kN)", "1500;500"),
        (FLOORS, "Q (kN)", "0,00"),
        (FLOORS, "q (N/m²)", "600"),
        (FLOORS, "q", "0,612"),
        (FLOORS, "γf", "1,00"),
        (SLAB, "Fk (kN);γf", "271;1,4"),
        (SLAB, "Abertura;Capitel;Armadura de punção", "não;-;sem"),
        (SLAB, "Abertura de fissura (mm)", "0,2"),
        (SLAB, "Verifica punção", "sim"),
        (SLAB, "ρx (%);ρy (%);dx (cm);dy (cm)", "1;1;15;17"),
        (COLUMN, "Vinculação", "birrotulado"),
    ],
)
def test_a_column_that_changes_nothing_is_quiet(file, header, cell):
    assert not ANALYSES[file](beside(file, header, cell)).warnings


@pytest.mark.parametrize(
    ("file", "title", "name", "value"),
    [
        (COLUMN, "Série A, fy = 595 MPa", "fy_MPa", 595),
        (COLUMN, "fy (kN/cm²);59,5", "fy_MPa", 595),
        (SLAB, "Pilares circulares do térreo", "shape", "circular"),
    ],
)
def test_a_value_above_the_header_comes_with_the_option_that_uses_it(file, title, name, value):
    source = lines(title, *file)
    (warning,) = ANALYSES[file](source).warnings
    (setting,) = shlex.split(warning.partition("--set")[2])
    mended = ANALYSES[file](source, options=ReadOptions(set=[setting]))
    assert mended.results[name].tolist() == [value]
    assert not mended.warnings


def test_an_ordinary_title_is_quiet():
    assert not analyse_slabs(lines("Pilares retangulares; fck = 30 MPa; Data: 12/03/2024", *SLAB)).warnings


@pytest.mark.parametrize(("cells", "warned"), [("595,,550,", True), ("595,595,,", False), (",,550,", False)])
def test_a_value_only_in_the_first_row_of_each_series_is_like_a_merged_cell(cells, warned):
    rows = [f"{name};{COLUMN[1]};{fy}" for name, fy in zip("AABB", cells.split(","), strict=True)]
    warnings = analyse_columns(lines(f"series;{COLUMN[0]};fy (MPa)", *rows)).warnings
    assert any("merged cell" in warning for warning in warnings) == warned


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (SLAB, "F (kN)", "Nk (kN)"),
        (SLAB, "fck (MPa)", "fcd (MPa)"),
        (COLUMN, "fc (MPa)", "fcu (MPa)"),
        (COLUMN, "rho_l (%)", "As/Ac (%)"),
        (COLUMN, "e (mm)", "e/h"),
        (FLOORS, "P (kN)", "G (kN)"),
        (FLOORS, "u (mm)", "u 2ª ordem (mm)"),
    ],
)
def test_a_refusal_does_not_offer_another_quantity(file, old, new):
    message = refusal(file, old, new)
    assert repr(new) in message
    assert f"={new}" not in message


def test_a_doubled_column_offers_both():
    message = refusal(SLAB, "rho (%)", "Fd (tf)")
    assert "--column 'F_tf=Fd (tf)' or --column 'F_kN=F (kN)'" in message


def test_an_unknown_unit_is_not_guessed_from_the_size():
    (option,) = re.findall(r"--column '(.*?)'", refusal(SLAB, "F (kN)", "F (kg)"))
    source = lines(*SLAB).replace("F (kN)", "F (kg)").replace("380", "10000")
    results = analyse_slabs(source, options=ReadOptions(column=[option.replace("UNIT", "kgf")])).results
    assert results["F_kN"].tolist() == pytest.approx([98.0665])


def test_the_units_of_older_reports_and_of_analysis_programs():
    source = lines(SLAB[0].replace("MPa", "kg/cm²").replace("kN", "tonf"), "interior;30;30;16;300;1;10")
    (row,) = analyse_slabs(source).results.to_dict("records")
    assert (row["fck_MPa"], row["F_kN"]) == pytest.approx((29.41995, 98.0665))


def test_a_unit_that_is_merged_across_columns():
    book = openpyxl.Workbook()
    book.active.append(["b", "h", "d", "L", "e", "fc", "ρl"])
    book.active.append(["(cm)", None, None, None, None, "(MPa)", "(%)"])
    book.active.append([20, 15, 12, 200, 6, 35, 2.5])
    book.active.merge_cells("A2:E2")
    book.save(buffer := io.BytesIO())
    assert analyse_columns(buffer.getvalue()).results[["h_mm", "e_mm"]].to_numpy().tolist() == [[150, 60]]


@pytest.mark.parametrize(
    ("level", "sway", "warned"), [(756, 12, True), (24, 5, True), (12, 5, False), (30, 60, False)]
)
def test_one_storey_on_a_site_datum(level, sway, warned):
    warnings = analyse_building(lines(FLOORS[0], f"1;{level};2000;40;{sway}")).warnings
    assert any("site datum" in warning for warning in warnings) == warned


@pytest.mark.parametrize(("base", "datum"), [("Base;0;;;", 0), ("Fundação;720;;;", 720), ("Viga;0;500;;", 0)])
def test_a_closing_row_for_the_base_may_have_only_its_level(base, datum):
    rows = [f"{n};{datum + 3 * n};{FLOORS[n].split(';', 2)[2]}" for n in (3, 2, 1)]
    assert analyse_building(lines(FLOORS[0], *rows, base)).results["gamma_z"].item() == pytest.approx(GAMMA_Z)


def test_a_closing_note_is_not_taken_for_the_base():
    analysis = analyse_building(lines(*FLOORS, "γz;1,25;;;"), options=ReadOptions(skip_invalid=True))
    assert analysis.results["gamma_z"].item() == pytest.approx(GAMMA_Z)


@pytest.mark.parametrize(
    ("last", "doubt"),
    [
        ("28 28 28 28", "one value"),
        ("1,9 1,6 1,8 3,5", "difference"),
        ("1,06 1,05 1,06 1,11", "ratio"),
        ("6,3 5,1 6,1 11,3", "change"),
        ("28,2 29,9 27,5 30,3", ""),
    ],
)
def test_a_wide_column_that_is_no_group(last, doubt):
    columns = ["30,1 31,5 29,4 30,9", "32,0 33,1 31,2 34,4", last]
    source = lines("A;B;C", *map(";".join, zip(*map(str.split, columns), strict=True)))
    warnings = [text for text in analyse_samples(source, wide=True).warnings if "taken for a group" in text]
    assert [doubt in text for text in warnings] == [True] * bool(doubt)
