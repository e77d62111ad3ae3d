"""Each way of saving one table gives the values of the clean file."""

import io

import openpyxl
import pandas as pd
import pytest
import xlwt

from thesis_tools.columns import COLUMN_TESTS
from thesis_tools.tables import ReadOptions, read

HEADER = ["series", "specimen", "b_mm", "h_mm", "d_mm", "L_mm", "e_mm", "fc_MPa", "rho_l_pct", "P_exp_kN"]
ROWS = [
    ["Araújo", "007", 250, 120, 85, 3000, 30, 33.93, 2.22, 1255.5],
    ["Araújo", "1E5", 250, 120, 85, 2500, 12.5, 40, 1.5, 170],
    ["Melo", "PFN15-2,5", 200, 150, 120, 2000, 15, 45.8, 3, 662],
]


def assert_clean(source, **options):
    table = read(source, COLUMN_TESTS, ReadOptions(**options)).table
    assert list(table.columns) == HEADER
    assert table.to_numpy().tolist() == ROWS


def with_column(name, heading, cells):
    place = HEADER.index(name)
    return [
        [*row[:place], cell, *row[place + 1 :]]
        for row, cell in zip([HEADER, *ROWS], [heading, *cells], strict=True)
    ]


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", " "])
@pytest.mark.parametrize("decimal", [".", ","])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_separators_decimal_marks_and_line_ends(as_text, separator, decimal, end):
    assert_clean(as_text([HEADER, *ROWS], separator, decimal, end).encode())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(as_text, encoding):
    assert_clean(as_text([HEADER, *ROWS]).encode(encoding))


def test_another_encoding_can_be_named(as_text):
    assert_clean(as_text([HEADER, *ROWS]).encode("mac-roman"), encoding="mac-roman")


def test_a_path_pasted_text_and_a_dataframe(as_text, tmp_path):
    pasted = as_text([HEADER, *ROWS], "\t", ",")
    (tmp_path / "saved.txt").write_text(pasted, encoding="utf-8")
    for source in (
        tmp_path / "saved.txt",
        str(tmp_path / "saved.txt"),
        pasted,
        pd.DataFrame(ROWS, columns=HEADER),
    ):
        assert_clean(source)


def test_workbooks_with_the_table_on_a_later_sheet(workbook):
    assert_clean(workbook({"notas": [["Ensaios de 2019"]], "dados": [HEADER, *ROWS]}))


@pytest.mark.parametrize("sheet", ["Revisão", "revisao", 2, "2"])
def test_a_sheet_by_name_or_number(workbook, sheet):
    assert_clean(workbook({"antigo": [HEADER, ROWS[0]], "Revisão": [HEADER, *ROWS]}), sheet=sheet)


def untidy():
    body = [
        ["Ensaios de pilares, 2019"],
        ["b e h em mm; ver nota"],
        [],
        HEADER,
        [],
        *ROWS[:2],
        [""] * 10,
        HEADER,
        ROWS[2],
    ]
    return [["", *row[:3], "", *row[3:]] for row in [*body, [], ["Fonte: o autor"]]]


def test_title_notes_blank_rows_blank_columns_and_a_repeated_header(as_text, workbook):
    assert_clean(as_text(untidy(), ";", ","))
    assert_clean(workbook({"dados": untidy()}))
    assert "Fonte: o autor" in read(as_text(untidy()), COLUMN_TESTS).warnings[0]


def test_stray_spaces_and_letter_case(as_text):
    rows = [[name.upper() for name in HEADER], *ROWS]
    assert_clean(as_text([[f" {cell}\xa0" for cell in row] for row in rows], ";"))


@pytest.mark.parametrize("brackets", ["{}", "({})", "[{}]"])
def test_a_units_row(as_text, brackets):
    names = ["Autor", "Pilar", "b", "h", "d", "L", "e", "f_c", "ρl", "Pexp"]
    units = ["", "-", *map(brackets.format, ["mm"] * 5 + ["MPa", "%", "kN"])]
    assert_clean(as_text([names, units, *ROWS]))


@pytest.mark.parametrize(
    ("name", "heading", "cells"),
    [
        ("b_mm", "b (mm)", [250, 250, 200]),
        ("b_mm", "Largura\n(cm)", [25, 25, 20]),
        ("h_mm", "h [cm]", [12, 12, 15]),
        ("d_mm", "Altura útil, m", [0.085, 0.085, 0.12]),
        ("L_mm", "Le_m", [3, 2.5, 2]),
        ("L_mm", "L (mm)", ["3 000", "2\xa0500", "2000"]),
        ("fc_MPa", "f_c", [33.93, 40, 45.8]),
        ("fc_MPa", "f'c (kN/cm²)", [3.393, 4, 4.58]),
        ("fc_MPa", "fck kN/cm2", [3.393, 4, 4.58]),
        ("rho_l_pct", "ρl (%)", [2.22, 1.5, 3]),
        ("rho_l_pct", "Taxa de armadura", ["2,22%", "1,5 %", "3%"]),
        ("P_exp_kN", "Pexp (kN)", ["1.255,5", "170,0", "662"]),
        ("P_exp_kN", "Pexp (kN)", ["1,255.5", "1.7E+02", "+662"]),
        ("P_exp_kN", "Carga de ruína (N)", ["1.255.500", 170_000, 662_000]),
        ("P_exp_kN", "Pu [MN]", [1.2555, 0.17, 0.662]),
        ("series", "Autor", ["Araújo", "", "Melo"]),
    ],
)
def test_headers_units_thousands_and_merged_cells(as_text, name, heading, cells):
    assert_clean(as_text(with_column(name, heading, cells), ";", ","))


def test_tonnes_force_are_exact(as_text):
    table = read(as_text(with_column("P_exp_kN", "Pexp (tf)", [100, 10, 1])), COLUMN_TESTS).table
    assert table["P_exp_kN"].tolist() == [980.665, 98.0665, 9.80665]


@pytest.mark.parametrize("spelling", ["", "-", "—", "NA", "n/a", "N/D", "NaN", "null", "#N/D", "s/d"])
def test_spellings_of_no_value(as_text, spelling):
    reading = read(as_text(with_column("P_exp_kN", "P_exp_kN", [spelling, 1, 2])), COLUMN_TESTS)
    assert reading.table["P_exp_kN"].isna().tolist() == [True, False, False]
    assert "P_exp_kN is empty in 1 row(s): no xi" in reading.account


def test_a_blank_among_repeated_names_is_not_a_merged_cell(as_text):
    table = read(as_text(with_column("series", "series", ["A", "A", ""])), COLUMN_TESTS).table
    assert table["series"].tolist() == ["A", "A", ""]


def test_look_alike_columns_pass_through(as_text):
    extras = [
        ["E (GPa)", "d' (mm)", "e/d", "code", "lot"],
        [30.5, 35, 0.35, "007", "1,1"],
        *[[28, 35, 0.1, "8", "1,10"]] * 2,
    ]
    table = read(
        as_text([a + b for a, b in zip([HEADER, *ROWS], extras, strict=True)], ";", ","), COLUMN_TESTS
    ).table
    assert list(table.columns) == HEADER + extras[0]
    assert table.iloc[0].tolist() == ROWS[0] + extras[1]


def test_xlsx_cells_read_as_they_are_shown():
    book = openpyxl.Workbook()
    for row in [HEADER, *ROWS]:
        book.active.append(row)
    book.active["I2"], book.active["I2"].number_format = 0.0222, "0.00%"
    book.active["I3"].number_format = '0.0"%"'
    book.active["B2"], book.active["B2"].number_format = 7, "000"
    book.active.merge_cells("A2:A3")
    book.save(buffer := io.BytesIO())
    assert_clean(buffer.getvalue())


def test_xls_percentages_read_as_they_are_shown():
    book = xlwt.Workbook()
    sheet = book.add_sheet("dados")
    for r, row in enumerate(with_column("rho_l_pct", "rho_l", [0.0222, 0.015, 0.03])):
        for c, cell in enumerate(row):
            sheet.write(r, c, cell, xlwt.easyxf(num_format_str="0.00%" if c == 8 else "General"))
    book.save(buffer := io.BytesIO())
    assert_clean(buffer.getvalue())
