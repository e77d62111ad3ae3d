import openpyxl
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.tables import bundled, read_table, write_table


def test_bundled_text_keeps_the_printed_digits_and_empty_flags_are_text():
    assert bundled("leite-2019", "table_4_2", as_text=True).loc[1, "mean"] == "1.00"
    assert bundled("leite-2019", "annex_a").loc[0, "flags"] == ""


def test_an_unknown_table_lists_those_there_are():
    with pytest.raises(InputError, match="'annex_a'"):
        bundled("leite-2019", "annex_b")


def test_names_stay_text_and_rows_keep_their_spreadsheet_numbers(tmp_path):
    file = tmp_path / "tests.csv"
    file.write_bytes(b"\xef\xbb\xbfspecimen, b_mm\r\n007,1\r\n\r\n1E5,2\r\n")
    assert read_table(file)["specimen"].to_dict() == {2: "007", 4: "1E5"}


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"", "empty"), (b"a,a\n1,2\n", "column a appears 2 times"), (b"a,b\n1,2,5\n", "row 2: 3 cells")],
)
def test_a_malformed_file_is_explained(tmp_path, content, message):
    file = tmp_path / "tests.csv"
    file.write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_table(file)


def test_text_that_looks_like_a_formula_stays_text_in_a_workbook(tmp_path):
    write_table(pd.DataFrame({"specimen": ["=A1"], "x": [-1.5]}), tmp_path / "out.xlsx")
    name, number = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert (name.value, name.data_type, number.value) == ("=A1", "s", -1.5)


def test_an_unknown_format_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.csv or \.xlsx"):
        write_table(pd.DataFrame({"x": [1]}), tmp_path / "out.pdf")
