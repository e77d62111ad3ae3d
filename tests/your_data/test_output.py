"""What is written: safe text, whole files, the report, the progress bar and Ctrl-C."""

import io
import os
import re
import sys
from importlib import import_module

import openpyxl
import pandas as pd
import pytest

from thesis_tools import InputError, __version__, _progress
from thesis_tools.tables import write_table
from thesis_tools.your_data import _columns

TESTS = """specimen,b_mm,h_mm,d_mm,L_mm,e_mm,fc_MPa,rho_l_pct,P_exp_kN,offset,<i>note</i>
=A1,250,120,85,3000,30,34,2.22,255,-1.5,@home
<b>,250,120,85,2000,30,34,2.22,400,2,ação
"""


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "tests.csv").write_text(TESTS, encoding="utf-8")
    return path


def test_csv_guards_text_that_looks_like_a_formula_and_leaves_negative_numbers(command, file):
    first = pd.read_csv(io.StringIO(command("columns", file, "--out", "-")[1]), dtype=str).iloc[0]
    assert first[["specimen", "offset", "<i>note</i>"]].tolist() == ["'=A1", "-1.5", "'@home"]


def test_a_workbook_keeps_text_as_text_and_numbers_as_numbers(command, file, tmp_path):
    command("columns", file, "--out", tmp_path / "out.xlsx")
    row = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [(row[k].value, row[k].data_type) for k in (0, 9)] == [("=A1", "s"), (-1.5, "n")]


def test_decimal_comma_writes_what_a_brazilian_excel_opens(command, file, tmp_path):
    command("columns", file, "--out", tmp_path / "out.csv", "--decimal-comma")
    written = (tmp_path / "out.csv").read_bytes()
    assert written.startswith(b"\xef\xbb\xbfspecimen;b_mm;")
    assert b";2,22;" in written
    assert ";ação;".encode() in written


def test_the_report_is_one_page_with_users_text_escaped(command, file, tmp_path):
    assert command("columns", file, "--report", tmp_path / "report.html")[0] == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for expected in (
        "<td>&lt;b&gt;</td>",
        "&lt;i&gt;note",
        "Assumed: fy = 500",
        f"thesis_tools {__version__}",
    ):
        assert expected in page
    assert "<i>" not in page
    assert re.findall(r'(?:src|href)="(\w+)', page) == ["data", "data"]


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    (out := tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InputError, match="No space left"):
        write_table(pd.DataFrame({"x": [1]}), out)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.csv", "old")]


def test_ctrl_c_stops_with_no_traceback_and_no_output(command, file, tmp_path, monkeypatch):
    def interrupted(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(_columns, "predict", interrupted)
    assert command("columns", file, "--out", tmp_path / "out.csv") == (130, "", "")
    assert list(tmp_path.iterdir()) == [file]


@pytest.mark.parametrize("on_a_terminal", [True, False])
def test_the_progress_bar_shows_on_a_terminal_and_not_in_a_pipe(monkeypatch, on_a_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: on_a_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 0)
    import_module("ipykernel")
    assert list(_progress.progress("ab", "predicting", "batches", 2)) == ["a", "b"]
    assert ("predicting" in stream.getvalue()) is on_a_terminal
