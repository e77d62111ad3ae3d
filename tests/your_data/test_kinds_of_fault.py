"""Other files of each kind of fault, and innocent files that look like them."""

import io
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt
from odf import opendocument, table, text

from thesis_tools import InputError
from thesis_tools.columns import BRACED_COLUMNS
from thesis_tools.tables import read
from thesis_tools.your_data import (
    ReadOptions,
    analyse_building,
    analyse_columns,
    analyse_samples,
    analyse_slabs,
)

SKIP = ReadOptions(skip_invalid=True)
SLAB = "position,c1 (cm),c2 (cm),d (cm),fck (MPa),rho (%),F (kN)", "interior,30,30,16,30,1,380"
TEST = "position,c1 (cm),c2 (cm),d (cm),fck (MPa),rho (%),Vu (kN)", "interior,30,30,16,30,1,580"
COLUMN = "b (mm),h (mm),d (mm),L (mm),e (mm),fc (MPa),rho_l (%)", "200,150,120,2000,60,35,2.5"
NOMINAL = COLUMN[0].replace("fc", "fck"), COLUMN[1]
FLOORS = "z (m);P (kN);F (kN);u (mm)"
# M1 = 3 x 10 + 6 x 20 + 9 x 10 = 240 kN.m and dM = 2 x (4 + 9 + 11) = 48 kN.m.
THREE_FLOORS, GAMMA_Z = ["3;2000;10;4", "6;2000;20;9", "9;2000;10;11"], 1.25
A, B = ["30,1", "31,5", "29,4", "33,0"], ["35,2", "33,1", "36,9", "34,4"]


def lines(*rows):
    return "\n".join(rows) + "\n"


def beside(file, header, cell):
    return lines(f"{file[0]},{header}", f"{file[1]},{cell}")


def refusal(analyse, source, **options):
    with pytest.raises(InputError) as raised:
        analyse(source, options=ReadOptions(**options))
    return str(raised.value)


def samples(source, **options):
    return analyse_samples(source, value="fc", by="mix", **options)


def group(name, values):
    return [f"{name};{number};{value}" for number, value in enumerate(values, start=1)]


def saved(book):
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def xlsx(rows, merges=(), formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merges:
        book.active.merge_cells(cells)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    return saved(book)


def ods(rows):
    """A cell is a value, or its shown text and its attributes."""
    book = opendocument.OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := table.Table(name="data"))
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row:
            plain = value, {} if isinstance(value, str) else {"valuetype": "float", "value": value}
            shown, attributes = value if isinstance(value, tuple) else plain
            line.addElement(cell := table.TableCell(**attributes))
            cell.addElement(text.P(text=str(shown)))
    return saved(book)


def cells(file):
    return file[0].split(","), [float(cell) if cell[0].isdigit() else cell for cell in file[1].split(",")]


class TestUnusedColumns:
    @pytest.mark.parametrize(
        "header",
        [
            "MSd_x (kN.m)",
            "Myy",
            "Mux",
            "Unbalanced moment (kNm)",
            "Momento X (tf.m)",
            "M",
            "Transferido [kN·cm]",
        ],
    )
    def test_a_moment_that_does_not_say_its_side_is_asked_about(self, header):
        message = refusal(analyse_slabs, beside(SLAB, header, 6))
        assert all(words in message for words in (repr(header), "along which side", "--column", "--ignore"))

    @pytest.mark.parametrize(
        ("analyse", "file", "header", "cell", "name"),
        [
            (analyse_slabs, SLAB, "Column type", "round", "shape"),
            (analyse_slabs, SLAB, "Geometria", "circ.", "shape"),
            (analyse_slabs, SLAB, "Seção", "Ø30", "shape"),
            (analyse_slabs, SLAB, "Pilar circular?", "sim", "shape"),
            (analyse_slabs, SLAB, "Asw/s (cm2/m)", 30, "Asw_cm2"),
            (analyse_slabs, SLAB, "Armadura por camada (cm²)", 4.2, "Asw_cm2"),
            (analyse_slabs, SLAB, "MRd (kN.m)", 80, "M1_kNm"),
            (analyse_slabs, TEST, "e (mm)", 150, "M1_kNm"),
            (analyse_slabs, TEST, "fc (MPa)", 41, "fck_MPa"),
            (analyse_slabs, TEST, "d medido (cm)", 15.2, "d_cm"),
            (analyse_slabs, SLAB, "d medido (cm)", 14.2, "d_cm"),
            (analyse_slabs, SLAB, "fc_real (MPa)", 24, "fck_MPa"),
            (analyse_slabs, SLAB, "Querschnitt", "rund", "shape"),
            (analyse_slabs, SLAB, "Diâmetro (cm)", 30, "--set shape"),
            (analyse_columns, COLUMN, "e1/e2", -0.5, "e_mm"),
            (analyse_columns, COLUMN, "K", 0.7, "L_mm"),
            (analyse_columns, COLUMN, "Steel strength (MPa)", 420, "fy_MPa"),
            (analyse_columns, COLUMN, "fym", 560, "fy_MPa"),
            (analyse_columns, COLUMN, "Aço", "CA-60", "fy_MPa"),
            (analyse_columns, COLUMN, "Peak (kN)", 410, "P_exp_kN"),
            (analyse_columns, COLUMN, "e_base (mm)", -30, "e_mm"),
            (analyse_columns, COLUMN, "Excentricidade inferior (cm)", 0, "e_mm"),
            (analyse_columns, COLUMN, "h real (mm)", 153, "h_mm"),
            (analyse_columns, NOMINAL, "Ensaiado (MPa)", 44, "fc_MPa"),
            (analyse_columns, NOMINAL, "fc28", 44, "fc_MPa"),
        ],
    )
    def test_one_that_seems_to_give_an_input_is_named_with_its_remedy(
        self, analyse, file, header, cell, name
    ):
        (warning,) = analyse(beside(file, header, cell)).warnings
        assert all(words in warning for words in (repr(header), name, "--ignore"))
        assert analyse(beside(file, header, cell), options=ReadOptions(ignore=[header])).warnings == ()

    @pytest.mark.parametrize(
        ("header", "cell"),
        [
            ("Transferido", "60 kN.m"),
            ("Transferido (mkN)", 60),
            ("Mx/My (kN.m)", "60/30"),
            ("Mx", "#REF!"),
            ("My (kN.m)", "#N/A"),
            ("Msd em torno de x", 60),
            ("Unbalanced moment", 60),
        ],
    )
    def test_so_is_one_in_words_or_whose_cells_are_not_plain_numbers(self, header, cell):
        assert "along which side" in refusal(analyse_slabs, beside(SLAB, header, cell))

    def test_numbers_under_no_header_are_named_unless_they_count_the_rows(self):
        (warning,) = analyse_slabs(beside(SLAB, "", 60)).warnings
        assert "--column 'M1_kNm=#8'" in warning
        assert analyse_slabs(lines(f",{SLAB[0]}", f"1,{SLAB[1]}")).warnings == ()

    def test_tests_are_not_taken_as_interior_where_a_column_says_otherwise(self):
        file = TEST[0].replace("position", "Ligação"), TEST[1].replace("interior", "borda")
        assert "--column position=Ligação" in refusal(analyse_slabs, lines(*file))

    @pytest.mark.parametrize(
        ("analyse", "file", "header", "cell"),
        [
            (analyse_slabs, SLAB, "Mx (kN.m)", 0),
            (analyse_slabs, SLAB, "Vão (m)", 6),
            (analyse_slabs, SLAB, "Informação", "ver planta"),
            (analyse_slabs, SLAB, "Pilar circular?", "não"),
            (analyse_slabs, SLAB, "Momento de inércia (cm4)", 67500),
            (analyse_slabs, SLAB, "p (kN/m2)", 9),
            (analyse_slabs, SLAB, "E (GPa)", 28),
            (analyse_slabs, SLAB, "As (cm2)", 16),
            (analyse_slabs, SLAB, "fcd (MPa)", 21.4),
            (analyse_slabs, SLAB, "fyk (MPa)", 500),
            (analyse_slabs, SLAB, "Tipo de pilar", "retangular"),
            (analyse_slabs, SLAB, "fcm (MPa)", 38),
            (analyse_slabs, SLAB, "Momento da concretagem", "manhã"),
            (analyse_columns, COLUMN, "e1/e2", 1),
            (analyse_columns, COLUMN, "P_ACI (kN)", 420),
            (analyse_slabs, TEST, "Slab shape", "circular"),
            (analyse_slabs, TEST, "dx (cm)", 16.5),
            (analyse_columns, COLUMN, "fck (MPa)", 30),
            (analyse_columns, COLUMN, "Es (GPa)", 200),
            (analyse_columns, COLUMN, "fyw (MPa)", 600),
            (analyse_columns, COLUMN, "e/h", 0.4),
            (analyse_columns, COLUMN, "Carga", "excêntrica"),
            (analyse_columns, COLUMN, "Idade (dias)", 28),
            (analyse_columns, NOMINAL, "fct (MPa)", 3.2),
        ],
    )
    def test_an_innocent_one_is_passed_through_quietly(self, analyse, file, header, cell):
        analysis = analyse(beside(file, header, cell))
        assert (analysis.warnings, analysis.results[header].item()) == ((), cell)


class TestBrokenCells:
    def test_merged_cells_stand_for_each_row_in_every_kind_of_workbook(self):
        header, row = cells((f"{SLAB[0]},M2 (kN.m)", f"{SLAB[1]},45"))
        sheet = (book := xlwt.Workbook()).add_sheet("data")
        for r, values in enumerate([header, row[:-1], row[:-1], row[:-1]]):
            for c, value in enumerate(values):
                sheet.write(r, c, value)
        sheet.write_merge(1, 2, 7, 7, 45)
        spanning = "45", {"valuetype": "float", "value": 45, "numberrowsspanned": 2}
        for content in (
            saved(book),
            xlsx([header, row, row[:-1], row[:-1]], ["H2:H3"]),
            ods([header, [*row[:-1], spanning], row[:-1], row[:-1]]),
        ):
            assert analyse_slabs(content).data["M2_kNm"].fillna(0).tolist() == [45, 45, 0]

    @pytest.mark.parametrize("cell", ["#N/A", "#REF!", "#VALOR!", "#NV", "=A1*2"])
    def test_an_error_or_a_formula_with_no_value_is_no_default(self, cell):
        header, row = cells(COLUMN)
        assert "row 2: fy_MPa = '#" in refusal(analyse_columns, xlsx([[*header, "fy (MPa)"], [*row, cell]]))

    def test_an_unknown_moment_is_zero_with_a_warning_and_a_dash_without(self):
        assert "has '?' in 1 row(s): zero" in analyse_slabs(beside(SLAB, "M1 (kN.m)", "?")).warnings[0]
        assert analyse_slabs(beside(SLAB, "M1 (kN.m)", "-")).warnings == ()


class TestRowsThatAreNotData:
    @pytest.mark.parametrize(
        "rows",
        [
            [*group("A", A), "A;Average;31", "A;SD;1,59", *group("B", B), "B;Average;34,9", "B;SD;1,59"],
            [*group("A", A), "Média A;;31,0", *group("B", B), "Média B;;34,9"],
            ["A;mean;31", *group("A", A), "B;mean;34,9", *group("B", B)],
            [*group("A", A), "A;;31,0", *group("B", B), "B;;34,9"],
            [*group("A", A), ";;31,0", ";;1,59", *group("B", B), ";;34,9", ";;1,59"],
            [*group("A", A), "A;x̄;31,0", *group("B", B), "B;x̄;34,9"],
            [*group("A", A), *group("B", B), "Mittelwert;;32,95"],
            [*group("A", A), *group("B", B), "Mean;A;31,0", "Mean;B;34,9"],
            [
                *group("A", A),
                *group("B", B),
                "Média geral;;33",
                "DP;;2,5",
                "CV (%);;7,7",
                "Máx.;;36,9",
                "n;;8",
            ],
            ["Total;;263,6", *group("A", A), *group("B", B)],
        ],
    )
    def test_a_summary_in_any_place_is_refused_and_can_be_skipped(self, rows):
        file = lines("mix;CP;fc", *rows)
        assert refusal(samples, file).count("summary") == len(rows) - 8
        assert samples(file, options=SKIP).data["fc"].tolist() == [float(v.replace(",", ".")) for v in A + B]

    def test_a_mean_that_nothing_marks_is_told_by_its_digits(self):
        file = lines(
            "mix;fc", "A;30,1", "A;31,5", "A;29,4", "A;30,333", "B;32,0", "B;33,1", "B;31,3", "B;32,133"
        )
        assert samples(file, options=SKIP).data.index.tolist() == [2, 3, 4, 6, 7, 8]

    @pytest.mark.parametrize(
        "row",
        [
            "Soma;;6000;40;",
            ";;6000;40;",
            "Edifício;;6000;40;11",
            "TOTAL GERAL;9;6000;40;",
            "Cobertura leve;;;;",
            "γz;;;;1,25",
        ],
    )
    def test_a_row_that_is_no_floor_does_not_take_the_building_with_it(self, row):
        floors = [f"{n};{floor}" for n, floor in enumerate(THREE_FLOORS, start=1)]
        analysis = analyse_building(lines(f"Pav;{FLOORS}", *floors, row), options=SKIP)
        assert (analysis.results["gamma_z"].item(), len(analysis.skipped)) == (pytest.approx(GAMMA_Z), 1)

    def test_a_roof_whose_numbers_happen_to_add_up_is_a_floor(self):
        file = lines(f"Pav;{FLOORS}", "1;3;1000;10;2", "2;6;1000;20;4", "Ático;9;1000;30;6")
        assert analyse_building(file).results["storeys"].item() == 3

    @pytest.mark.parametrize(
        "rows",
        [
            [*group("A", [*A[:3], "30,3"]), *group("B", [*B[:3], "35,1"])],
            [*group("A", A), "A;Potencial;33,0", *group("B", B), "B;Potencial;36,9"],
            [*group("A", A), *group("B", B), "fck est;;27,3"],
            [*group("A", A), "A;fck est;28,4", *group("B", B), "B;fck est;32,3"],
        ],
    )
    def test_a_row_that_may_be_a_summary_is_used_with_a_warning(self, rows):
        analysis = samples(lines("mix;CP;fc", *rows))
        assert len(analysis.data) == len(rows)
        assert "like a summary; it was used as data" in analysis.warnings[0]

    def test_the_mean_of_a_series_of_tests(self):
        ends = {"P1": "2000,60,35", "P2": "3000,30,41", "P3": "2500,45,38.6", "Geral": "2500,45,38.2"}
        rows = (f"{name},200,150,120,{end},2.5" for name, end in ends.items())
        (warning,) = analyse_columns(lines(f"Pilar,{COLUMN[0]}", *rows), options=SKIP).skipped
        assert warning.startswith("row 5: 'Geral'")

    @pytest.mark.parametrize(
        "rows",
        [
            ["A;1;30", "A;2;32", "A;3;31", "B;1;20", "B;2;22", "B;3;21"],
            [*group("Média", A), *group("Alta", B)],
            [*group("CV", A), *group("SD", B)],
            [*group("Total", A), *group("Parcial", B)],
            [*group("A", A), *group("B", B), "C;1;40,2"],
            [*group("0", A), *group("50", B), *group("Total", B[:2])],
            ["leve;1;20", "média;2;25", "pesada;3;30", "leve;4;21", "média;5;26", "pesada;6;31"],
            [*group("none", A), *group("silica", B)],
            ["A;1;30,1", ";2;31,5", ";3;30,8", "B;1;32,0", ";2;33,1", ";3;31,2"],
        ],
    )
    def test_data_that_only_looks_like_a_summary_is_data(self, rows):
        analysis = samples(lines("mix;CP;fc", *rows))
        assert len(analysis.data) == len(rows)
        assert [warning for warning in analysis.warnings if "welch" not in warning] == []

    @pytest.mark.parametrize("name", ["#N/A", "n/a", "?", "NaN", "#REF!"])
    def test_no_value_is_no_group(self, name):
        assert f"mix = {name!r} means no value" in refusal(
            samples, lines("mix;CP;fc", *group("A", A), *group(name, B))
        )

    def test_na_among_initials_is_a_name(self):
        assert (
            "taken for a name" in samples(lines("mix;CP;fc", *group("NA", A), *group("RA50", B))).warnings[0]
        )

    @pytest.mark.parametrize("cell", ["[30,1]", "(rompeu)", "(30,1*)", "ca. 30 MPa"])
    def test_an_odd_first_value_is_no_unit(self, cell):
        assert f"row 2: fc = {cell!r}" in refusal(
            samples, lines("mix;fc", f"A;{cell}", "A;31", "B;32", "B;34")
        )

    @pytest.mark.filterwarnings("error")
    def test_infinity_in_a_wide_table_is_only_refused(self):
        with pytest.raises(InputError, match="'inf' is not a number"):
            analyse_samples(lines("A;B", "31;35", "inf;36", "32;34"), wide=True)

    def test_a_first_row_of_errors_is_no_row_of_units(self):
        file = lines("A;B", "#REF!;#DIV/0!", "31,2;35", "32,5;36,1")
        assert "row 2: A = '#REF!'" in refusal(lambda *a, **k: analyse_samples(*a, wide=True, **k), file)


class TestScale:
    def test_one_cell_proves_the_thousands_of_the_whole_file(self):
        floors = ["3\t2,000\t10\t4", "6\t2,000\t20\t9", "9\t2,000.0\t10\t11"]
        analysis = analyse_building(lines(FLOORS.replace(";", "\t"), *floors))
        assert (analysis.results["gamma_z"].item(), analysis.warnings) == (pytest.approx(GAMMA_Z), ())

    def test_a_thousands_point_is_settled_where_the_other_reading_is_impossible(self):
        file = lines(COLUMN[0].replace(",", ";"), "200;150;120;2.000;60;35;2,5")
        assert analyse_columns(file).data["L_mm"].item() == 2000

    @pytest.mark.parametrize(
        ("analyse", "file"),
        [
            (analyse_building, lines(FLOORS, "3;2,000;10;4", "6;2,000;20;9", "9;950;10;11")),
            (
                analyse_building,
                lines("z_m,P_kN,F_kN,u_mm", "3,2.150,10.5,4.2", "6,2.150,20,9", "9,1.725,10,11"),
            ),
            (analyse_slabs, lines(SLAB[0], SLAB[1], "interior,60,60,30,30,1,1.250")),
            (samples, lines("mix,fc", "A,980", "A,1.020", "B,1.150", "B,1.210")),
        ],
    )
    def test_what_may_be_thousands_is_named(self, analyse, file):
        assert any("ambiguous" in warning and "--decimal" in warning for warning in analyse(file).warnings)

    @pytest.mark.parametrize(
        ("analyse", "file"),
        [
            (
                analyse_building,
                lines(
                    "z_m,P_kN,F_kN,u_mm", "2.875,2000,10,1.234", "5.750,2000,20,2.468", "8.625,2000,10,3.125"
                ),
            ),
            (analyse_slabs, lines(SLAB[0], "interior,30,30,16,30,1.125,380")),
            (samples, lines("mix,fc", "A,2.315", "A,2.298", "B,2.412", "B,2.377")),
        ],
    )
    def test_innocent_decimals_are_quiet(self, analyse, file):
        assert analyse(file).warnings == ()

    def test_a_column_that_makes_sense_only_in_thousands(self):
        analysis = analyse_building(lines(FLOORS, "3;2.100;10,5;4", "6;2.000;20;9", "9;950;10;11"))
        assert analysis.data["P_kN"].tolist() == [2100, 2000, 950]
        assert "'2.100', which was read as 2100" in analysis.warnings[0]

    def test_typical_floors_repeat_one_load_in_thousands(self):
        analysis = analyse_building(lines(FLOORS, "3;2.000;10,0;4", "6;2.000;20;9", "9;2.000;10;11"))
        assert analysis.results["gamma_z"].item() == pytest.approx(GAMMA_Z)

    @pytest.mark.parametrize(
        ("values", "words"),
        [
            (["352", *B[1:]], "352 among values near"),
            (["-999", *B[1:]], "-999 among values near"),
            (["0", *B[1:]], "0 among values near"),
            (["0,352", "0,331", "0,369"], "about 88 times group 'B'"),
        ],
    )
    def test_a_sample_on_another_scale_is_named(self, values, words):
        (warning,) = samples(lines("mix;CP;fc", *group("A", A), *group("B", values))).warnings
        assert words in warning

    def test_skewed_samples_and_a_strong_effect_are_quiet(self):
        for values in (["0,2", "1,9", "14", "160"], ["3,1", "3,4", "2,9"]):
            assert samples(lines("mix;CP;fc", *group("A", A), *group("B", values))).warnings == ()

    def test_samples_may_carry_one_unit_but_not_two(self):
        rows = ["mix;fc", "A;30 MPa", "A;31,5 MPa", "B;35 MPa"]
        assert samples(lines(*rows, "B;36 MPa")).data["fc"].tolist() == [30, 31.5, 35, 36]
        assert "'3,6 kN/cm2' is not a number" in refusal(samples, lines(*rows, "B;3,6 kN/cm2"))

    def test_one_cell_in_another_unit(self):
        file = lines(SLAB[0], *(SLAB[1].replace("16", d) for d in ("16", "140", "18", "15")))
        (warning,) = analyse_slabs(file).warnings
        assert "140 cm, which is unusual; is it in mm?" in warning

    def test_a_unit_in_each_cell(self):
        analysis = analyse_columns(lines("b;h (mm);d;L;e;fc;rho", "20 cm;15cm;120 mm;2 m;60 mm;35 MPa;2,5%"))
        assert (analysis.data.iloc[0].tolist(), analysis.warnings) == (cells(COLUMN)[1], ())

    def test_fractions_among_percentages(self):
        file = lines(
            COLUMN[0].replace(" (%)", ""), *(COLUMN[1].replace("2.5", rho) for rho in ("2.5%", "2%", "0.025"))
        )
        assert "row 4: rho_l_pct = '0.025' is on another scale than '2.5%'" in refusal(analyse_columns, file)

    def test_a_whole_column_in_another_unit(self):
        assert (
            "is it in fraction?"
            in analyse_columns(lines(COLUMN[0], COLUMN[1].replace("2.5", "0.025"))).warnings[0]
        )
        assert "is it in MN?" in analyse_slabs(lines(TEST[0], TEST[1].replace("580", "0.58"))).warnings[0]

    def test_only_a_real_percent_format_scales(self):
        header, row = cells(COLUMN)
        rows = [header, row, row, row, [*row[:-1], 0.025]]
        content = xlsx(rows, formats={"G2": "0.00_%", "G3": "0.0\\%", "G4": "0.0*%", "G5": "0.0%;[Red]-0.0%"})
        assert analyse_columns(content).data["rho_l_pct"].tolist() == [2.5] * 4

    def test_an_ods_cell_is_its_stored_value(self):
        header, row = cells(COLUMN)
        row[4] = "09", {"valuetype": "float", "value": 8.5}
        name = "007", {"valuetype": "float", "value": 7}
        data = analyse_columns(ods([["specimen", *header], [name, *row]])).data
        assert data[["specimen", "e_mm"]].to_numpy().tolist() == [["007", 8.5]]


class TestAnotherQuantity:
    @pytest.mark.parametrize(
        ("base", "row"), [(1172.4, "0;0;0"), (-3, "0;0;0"), (745, "800;0;0"), (12, ";;")]
    )
    def test_levels_on_a_datum_are_converted_where_a_row_is_the_base(self, base, row):
        floors = [f"{base + 3 * n:.1f};{floor[2:]}" for n, floor in enumerate(THREE_FLOORS, start=1)]
        analysis = analyse_building(lines(FLOORS, *floors[::-1], f"{base};{row}"))
        assert analysis.results["gamma_z"].item() == pytest.approx(GAMMA_Z)
        assert f"at level {base:g} m" in analysis.warnings[0]

    @pytest.mark.parametrize(
        ("floors", "words"),
        [
            (["53;2000;10;4", "56;2000;20;9", "59;2000;10;11"], "site datum"),
            (["13;2000;10;4", "16;2000;20;9", "19;2000;10;11"], "site datum"),
            (["3;2000;100;4", "6;2000;90;9", "9;2000;70;11", "12;2000;40;12"], "F_kN grows downwards"),
            (["3;2000;-40;-4", "6;2000;-30;-9", "9;2000;-10;-11"], "F_kN grows downwards"),
            (["3;900;90;1", "6;900;90;4", "9;900;70;7", "12;900;45;9", "15;900;15;10"], "F_kN grows"),
            (["3;2000;10;4", "6;2000;20;5", "9;2000;10;2"], "drift"),
            (["5;900;0;0", "8;2000;20;5", "11;2000;10;8"], "if it is the base"),
        ],
    )
    def test_it_is_otherwise_named(self, floors, words):
        (warning,) = analyse_building(lines(FLOORS, *floors)).warnings
        assert words in warning

    @pytest.mark.parametrize(
        "floors",
        [
            ["7;2000;50;12", "10;2000;45;16", "13;1500;20;18"],
            ["3;2000;10;0", "6;2000;20;5", "9;2000;10;8"],
            ["0;0;0;0", *THREE_FLOORS],
            ["8;2000;10;4"],
            ["3;6000;30;2", "6;5000;25;4", "9;4000;20;6", "12;3200;16;7"],
        ],
    )
    def test_an_ordinary_building_is_quiet(self, floors):
        assert analyse_building(lines(FLOORS, *floors)).warnings == ()

    def test_levels_as_a_drawing_marks_them(self):
        analysis = analyse_building(lines(FLOORS, "±0,00;0;0;0", *(f"+{floor}" for floor in THREE_FLOORS)))
        assert (analysis.results["gamma_z"].item(), analysis.warnings) == (pytest.approx(GAMMA_Z), ())

    def test_levels_on_a_high_plateau(self):
        assert "site datum" in refusal(analyse_building, lines(FLOORS, "1175;2000;10;4", "1178;2000;20;9"))


class TestNames:
    @pytest.mark.parametrize(
        ("first", "second", "warned"),
        [("7", "7,0", 1), ("C30", "C 30", 1), ("10%", "0,1", 1), ("1.1", "1.10", 0), ("A+", "A-", 0)],
    )
    def test_one_group_written_two_ways_is_pointed_out(self, first, second, warned):
        warnings = samples(lines("mix;CP;fc", *group(first, A), *group(second, B))).warnings
        assert ["kept apart" in warning for warning in warnings] == [True] * warned

    def test_a_second_factor_is_filled_down_within_the_first(self):
        labels = ["A;7", ";", ";28", ";", "B;7", ";", ";28", ";"]
        file = lines("mix;age;fc", *map(";".join, zip(labels, A + B, strict=True)))
        data = analyse_samples(file, value="fc", by=["mix", "age"]).data
        assert data["age"].tolist() == ["7", "7", "28", "28"] * 2

    def test_accents_typed_or_not_or_stored_apart_make_one_group(self):
        names = ["Metacaulim ação", "metacaulim acao", "Metacaulim ac\u0327a\u0303o"]
        file = lines(
            "mix;fc", *(f"{name};{value}" for name, value in zip(names, A, strict=False)), "B;30", "B;33"
        )
        assert samples(file).data["mix"].unique().tolist() == ["Metacaulim ação", "B"]

    def test_a_misspelt_name_is_pointed_out(self):
        (warning,) = samples(
            lines("mix;CP;fc", *group("Referência", A), "Referênca;5;30", *group("B", B))
        ).warnings
        assert "'Referênca' is in one row only; if it is 'Referência'" in warning

    @pytest.mark.parametrize(("header", "names"), [("Ref", ["2.10", "2.20"]), ("Ligação", ["3.1", "3.10"])])
    def test_names_like_numbers_keep_their_digits(self, header, names):
        file = lines(f"{header},{SLAB[0]}", *(f"{name},{SLAB[1]}" for name in names))
        assert analyse_slabs(file).results[header].tolist() == names


class TestLayout:
    @pytest.mark.parametrize(
        "header",
        [
            ["Seção (mm);;;L (mm);e (mm);Materiais;", "b;h;d;;;fc (MPa);ρl (%)"],
            ["Geometria;;;;;Materiais;", "b;h;d;L;e;fc;ρl", "mm;mm;mm;mm;mm;MPa;%"],
            [
                "Width;Section;Effective;Length;Eccentricity;Concrete;Taxa de",
                "(mm);depth (mm);depth (mm);(mm);(mm);strength (MPa);armadura (%)",
            ],
            [
                "Largura do pilar em mm;h (mm);Altura útil d (mm);Comprimento do pilar "
                "(mm);Excentricidade inicial (mm);fc (MPa);?l (%)"
            ],
        ],
    )
    def test_headers_of_two_rows_or_many_words(self, header):
        analysis = analyse_columns(lines(*header, "200;150;120;2000;60;35;2,5"))
        assert (analysis.data.iloc[0].tolist(), analysis.warnings) == (cells(COLUMN)[1], ())

    def test_moments_under_a_shared_heading_are_asked_about(self):
        header, row = cells(SLAB)
        content = xlsx([[*header, "Momentos (kN.m)"], [None] * 7 + ["x", "y"], [*row, 60, 30]], ["H1:I1"])
        assert refusal(analyse_slabs, content).count("along which side") == 2

    @pytest.mark.parametrize("merged", [True, False])
    def test_columns_numbered_under_one_heading_that_lists_its_units(self, merged):
        rows = [
            ["Posição", "c (mm)", "", "Laje", "", "", "Esforços (tf, tf.m)", ""],
            ["", 1, 2, "d (cm)", "fck (MPa)", "ρ (%)", "FSd", "M1"],
            ["interno", 300, 400, 16, 30, 1, 38, 6],
        ]
        text = lines(*(";".join(map(str, row)) for row in rows))
        analysis = analyse_slabs(xlsx(rows, ["B1:C1", "D1:F1", "G1:H1"]) if merged else text)
        read_as = analysis.data[["c1_cm", "c2_cm", "F_kN", "M1_kNm"]].iloc[0].tolist()
        assert (read_as, analysis.warnings) == (pytest.approx([30, 40, 38 * 9.80665, 6 * 9.80665]), ())

    @pytest.mark.parametrize("second", ["z (m);P (tf);F (tf);u (mm)", "z (m);F (kN);P (kN);u (mm)"])
    def test_a_second_header_that_differs_cannot_be_skipped(self, second):
        file = lines(FLOORS, *THREE_FLOORS, "", second, "12;200;100;12")
        assert "row 6 is a second header" in refusal(analyse_building, file, skip_invalid=True)

    def test_groups_that_repeat_under_two_headings_take_both_names(self):
        values = [f"{n};{a};{b};{b};{a}" for n, (a, b) in enumerate(zip(A, B, strict=True), start=1)]
        analysis = analyse_samples(lines("CP;7 dias;;28 dias;", ";A;B;A;B", *values), wide=True)
        assert list(analysis.data)[1:] == ["7 dias A", "7 dias B", "28 dias A", "28 dias B"]

    @pytest.mark.parametrize(
        ("rows", "words"),
        [
            (["Traço;CP1;CP2;CP3", "A;30,1;31,5;29,4", "B;35,2;33,1;36,9"], "transpose"),
            (["A;B;C", "30,1;35,2;rompeu", "31,5;33,1;perdido", "29,4;36,9;28,0"], "'C' was left out"),
            (
                ["A;SD;B;SD", "30,1;1,2;35,2;0,8", "31,5;1,1;33,1;1,3", "29,4;0,9;36,9;1,6"],
                "'SD' was left out",
            ),
        ],
    )
    def test_a_wide_table_that_may_be_misread(self, rows, words):
        (warning,) = analyse_samples(lines(*rows), wide=True).warnings
        assert words in warning

    def test_a_refusal_says_that_an_index_is_not_read(self):
        floors = pd.read_csv(io.StringIO(lines(FLOORS, *THREE_FLOORS)), sep=";", index_col=0)
        assert "index, 'z (m)', is read only after reset_index()" in refusal(analyse_building, floors)

    def test_a_word_that_changes_the_meaning_is_not_passed_over(self):
        file = lines(FLOORS.replace("u (mm)", "Deslocamento relativo (mm)"), *THREE_FLOORS)
        assert "it is not what 'Deslocamento relativo (mm)' seems to hold" in refusal(analyse_building, file)

    def test_a_refusal_names_the_real_separator_and_headers(self):
        message = refusal(
            analyse_building,
            lines("Height of the floor;Weight on it;Wind from the north;Moves by", "3;2000;10;4"),
        )
        assert (
            "semicolons are 'Height of the floor', 'Weight on it', 'Wind from the north', 'Moves by'"
            in message
        )

    def test_a_table_copied_from_a_page_of_markdown(self):
        rows = [f"| {row.replace(';', ' | ')} |" for row in (FLOORS, "---;---;---:;---", *THREE_FLOORS)]
        assert analyse_building(lines("```", *rows, "```")).results["gamma_z"].item() == pytest.approx(
            GAMMA_Z
        )

    def test_strict_ooxml(self):
        with (
            zipfile.ZipFile(io.BytesIO(xlsx(cells(COLUMN)))) as usual,
            zipfile.ZipFile(strict := io.BytesIO(), "w") as out,
        ):
            for name in usual.namelist():
                content = usual.read(name)
                for part in (b"spreadsheetml/2006/main", b"officeDocument/2006/relationships"):
                    content = content.replace(
                        b"schemas.openxmlformats.org/" + part,
                        b"purl.oclc.org/ooxml/" + part.replace(b"/2006", b""),
                    )
                out.writestr(name, content)
        assert analyse_columns(strict.getvalue()).data.iloc[0].tolist() == cells(COLUMN)[1]

    def test_empty_rows_and_cells_count_towards_no_limit(self):
        padding = ";;;\n" * 1_100_000
        assert len(analyse_building(lines(FLOORS, *THREE_FLOORS) + padding).data) == 3
        assert len(analyse_building("\n" * 500 + lines(FLOORS, *THREE_FLOORS)).data) == 3


@pytest.mark.parametrize(
    ("header", "cell", "warned"),
    [
        ("ex (cm)", 3, 1),
        ("Exposição", 2, 0),
        ("fyd (MPa)", 435, 0),
        ("φ (mm)", 16, 0),
        ("Max aggregate", 19, 0),
    ],
)
def test_an_eccentricity_beside_a_column_to_design_is_named_and_its_look_alikes_are_not(header, cell, warned):
    file = "hx_cm,hy_cm,cover_cm,nx,ny,fck_MPa,Nd_kN,le_m", "20,40,4,2,3,30,900,2.8"
    assert len(read(beside(file, header, cell), BRACED_COLUMNS).warnings) == warned
