"""Awkward names, headers and layouts, and innocent files that look like them."""

import io
import zipfile

import pandas as pd
import pytest
from small_files import (
    COLUMN,
    FLOORS,
    GAMMA_Z,
    SLAB,
    THREE_FLOORS,
    A,
    B,
    cells,
    group,
    lines,
    refusal,
    samples,
    xlsx,
)

from thesis_tools.your_data import (
    analyse_building,
    analyse_columns,
    analyse_samples,
    analyse_slabs,
)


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
