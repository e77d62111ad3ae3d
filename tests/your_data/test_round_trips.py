from hypothesis import given, settings
from hypothesis import strategies as st
from pandas import DataFrame

from thesis_tools._checks import Range
from thesis_tools.tables import Input, Inputs, read
from thesis_tools.tables._writing import csv_bytes, xlsx_bytes

FIELDS = Inputs((Input("name", required=True), Input("F_kN", allowed=Range(-1e8, 1e8, "kN"), required=True)))
names = st.text('aZé019 ,;."=+-@<>&|', min_size=1, max_size=8).map(str.strip).filter(bool)
numbers = st.decimals(-(10**7), 10**7, places=4).map(float)
# The first row shows which decimal mark the file uses, as any real file does somewhere.
tables = st.lists(st.tuples(names, numbers).map(list), max_size=6).map(lambda rows: [["first", 0.5], *rows])


def read_back(source):
    return read(source, FIELDS).table.to_numpy().tolist()


@given(
    tables, st.sampled_from(",;\t"), st.sampled_from(".,"), st.sampled_from(["utf-8-sig", "utf-16", "cp1252"])
)
def test_text(as_text, rows, separator, decimal, encoding):
    assert read_back(as_text([["name", "F_kN"], *rows], separator, decimal, "\r\n").encode(encoding)) == rows


@settings(max_examples=20)
@given(tables)
def test_workbooks(workbook, rows):
    assert read_back(workbook({"data": [["name", "F_kN"], *rows]})) == rows


@settings(max_examples=30)
@given(tables)
def test_our_own_output(rows):
    table = DataFrame(rows, columns=["name", "F_kN"])
    for written in (csv_bytes(table), csv_bytes(table, decimal_comma=True), xlsx_bytes(table)):
        assert read_back(written) == rows
