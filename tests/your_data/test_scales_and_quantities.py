"""Numbers on another scale, or of another quantity, and innocent files that look like them."""

import pytest
from small_files import (
    COLUMN,
    FLOORS,
    GAMMA_Z,
    SLAB,
    TEST,
    THREE_FLOORS,
    A,
    B,
    cells,
    group,
    lines,
    ods,
    refusal,
    samples,
    xlsx,
)

from thesis_tools.your_data import (
    analyse_building,
    analyse_columns,
    analyse_slabs,
)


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
