"""Broken cells, and rows that are not data, and innocent files that look like them."""

import pytest
import xlwt
from small_files import (
    COLUMN,
    FLOORS,
    GAMMA_Z,
    SKIP,
    SLAB,
    THREE_FLOORS,
    A,
    B,
    beside,
    cells,
    group,
    lines,
    ods,
    refusal,
    samples,
    saved,
    xlsx,
)

from thesis_tools import InputError
from thesis_tools.your_data import (
    analyse_building,
    analyse_columns,
    analyse_samples,
    analyse_slabs,
)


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
