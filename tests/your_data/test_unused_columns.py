"""Columns that a file seems to give and that are not used, and innocent files that look like them."""

import pytest
from small_files import COLUMN, NOMINAL, SLAB, TEST, beside, lines, refusal

from thesis_tools.columns import BRACED_COLUMNS
from thesis_tools.tables import read
from thesis_tools.your_data import (
    ReadOptions,
    analyse_columns,
    analyse_slabs,
)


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
