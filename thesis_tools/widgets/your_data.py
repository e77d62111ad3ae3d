"""An upload form for the analyses of `thesis_tools.your_data`."""

import base64
from collections.abc import Callable, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any, TypeAlias

import ipywidgets
import pandas as pd
from IPython.display import HTML, Image, display

from thesis_tools._checks import check_choice
from thesis_tools._errors import InputError, SolverError
from thesis_tools.reports import fragment, page, pictures_of, sheet_html, urgent
from thesis_tools.tables import Refusal, csv_bytes, xlsx_bytes
from thesis_tools.widgets._column_choices import ColumnChoices
from thesis_tools.widgets._controls import Choice, Switch, look
from thesis_tools.your_data import Analysis, ReadOptions

__all__ = ["show", "show_sheet", "upload_form"]

# Just under the 10 MiB at which a stock Jupyter drops the connection.
_MOST_BYTES = 10_400_000
_PROBLEMS_SHOWN = 200
_DECIMALS: dict[str, Any] = {"as the file shows": None, "comma": "comma", "point": "point"}
_QUESTIONS = {
    "methods": "methods, such as all",
    "minimum": "minimum moment",
    "method": "method for the bars",
    "value": "column of values",
    "by": "column of groups",
    "paired_on": "column of cases, if paired",
    "wide": "group columns, or empty",
    "paired": "each row is one case",
    "pairs": "compare every pair of groups",
}

_Answer: TypeAlias = str | bool | Sequence[str]


def show(analysis: Analysis) -> None:
    """Print the findings and draw the figures."""
    print(analysis)
    for caption, png in pictures_of(analysis):
        print(f"\n{caption}")
        display(Image(png))  # type: ignore[no-untyped-call]


def show_sheet(analysis: Analysis, name: str) -> None:
    """Show the calculation sheet of the row of that `name`, from `analyse_design`."""
    titles = [sheet.title for sheet in analysis.sheets]
    check_choice("name", name, titles)
    display(HTML(sheet_html(analysis.sheets[titles.index(name)])))  # type: ignore[no-untyped-call]


def upload_form(
    analyse: Callable[..., Analysis], template: str | Path, *, ask: Mapping[str, _Answer] | None = None
) -> None:
    """Offer a `template` (a clean CSV), run `analyse` on an upload or pasted cells, and offer the results.

    `ask` adds a text box, with that starting text, for each of those arguments of `analyse`. True or False
    gives a switch, and a list gives a box of names that semicolons separate.
    """
    display(_Form(analyse, Path(template), ask or {}).widget)  # type: ignore[no-untyped-call]


class _Form:
    def __init__(self, analyse: Callable[..., Analysis], template: Path, ask: Mapping[str, _Answer]) -> None:
        self._analyse = analyse
        self._source: str | bytes = ""
        self._name = ""
        self.upload = ipywidgets.FileUpload(
            accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods", description="Upload"
        )
        self.pasted = ipywidgets.Textarea(
            placeholder="or paste cells here, header included, and click outside",
            continuous_update=False,
            layout={"width": "860px"},
        )
        self.answers = {name: _question(_QUESTIONS.get(name, name), start) for name, start in ask.items()}
        self._lists = {name for name, start in ask.items() if not isinstance(start, str | bool)}
        self.sheet = _text_box("sheet, if there are several", "")
        self.decimal = Choice("decimal mark", tuple(_DECIMALS)).build()
        self.skip = Switch("skip invalid rows").build()
        self.columns = ColumnChoices(self._run)
        self.output = ipywidgets.HTML(layout={"max_width": "100%"})
        self.too_large = ipywidgets.Text(layout={"display": "none"}).add_class("thesis-too-large")

        self.upload.observe(self._uploaded, names="value")
        self.pasted.observe(self._pasted, names="value")
        self.too_large.observe(self._stopped_by_the_browser, names="value")
        for setting in (*self.answers.values(), self.sheet):
            setting.observe(self._start_again, names="value")
        for setting in (self.decimal, self.skip):
            setting.observe(self._run, names="value")
        top = ipywidgets.HBox([ipywidgets.HTML(_template_links(template) + _guard()), self.upload])
        settings = [*self.answers.values(), self.sheet, self.decimal, self.skip]
        panel = ipywidgets.Box(settings, layout={"flex_flow": "row wrap"})
        parts = [top, self.pasted, panel, self.columns.widget, self.output, self.too_large]
        self.widget = ipywidgets.VBox(parts).add_class("thesis-upload-form")

    def _uploaded(self, _change: object) -> None:
        if self.upload.value:
            # Emptied, the button takes the same file again after it has been edited.
            file, self.upload.value = self.upload.value[0], ()
            self._take(bytes(file["content"]), file["name"])

    def _pasted(self, _change: object) -> None:
        if self.pasted.value.strip():
            # The line end marks it as text: without one it would be taken for a path.
            self._take(self.pasted.value + "\n", "pasted cells")

    def _stopped_by_the_browser(self, _change: object) -> None:
        _, size, name = self.too_large.value.split(" ", 2)
        self._refuse_size(name, int(size))

    def _take(self, source: str | bytes, name: str) -> None:
        if len(source) > _MOST_BYTES:
            self._refuse_size(name, len(source))
        else:
            self._source, self._name = source, name
            self._start_again()

    def _refuse_size(self, name: str, size: int) -> None:
        self._source, self._name = "", ""
        self.columns.forget()
        sentence = (
            f"The file is too large: it has {size / 1e6:.1f} MB, and the limit of this form is "
            f"{_MOST_BYTES // 10**6} MB. Upload a part of it, or put it beside this notebook and give "
            "its name "
            "to the analysis in a cell, in place of the template."
        )
        self._display(name, _problems((sentence,)))

    def _start_again(self, _change: object = None) -> None:
        """What was said of one table's columns may not be true of the next."""
        self.columns.forget()
        self._run()

    def _run(self, _change: object = None) -> None:
        if not self._name:
            return
        self._display(self._name, "Working...")
        options = ReadOptions(
            sheet=self.sheet.value or None,
            decimal=_DECIMALS[self.decimal.value],
            skip_invalid=self.skip.value,
            **self.columns.options(),
        )
        understanding = None
        try:
            analysis = self._analyse(self._source, options=options, **self._arguments())
            understanding = analysis.understanding
            body = _results(analysis)
        except Refusal as error:
            understanding, body = error.understanding, _problems(error.problems)
        except InputError as error:
            body = _problems(error.problems)
        except (SolverError, KeyboardInterrupt) as error:
            body = _problems((str(error) or "it was stopped",))
        except Exception as error:
            # A callback's traceback goes to a hidden log, and the reader's own method may be what failed.
            body = _problems((f"{type(error).__name__}: {error}",))
        # After an error that tells nothing of the columns, the table stays, so that a choice can be undone.
        if understanding:
            self.columns.show(understanding)
        self._display(self._name, body)

    def _arguments(self) -> dict[str, _Answer]:
        arguments: dict[str, _Answer] = {}
        for name, box in self.answers.items():
            if isinstance(box.value, bool):
                arguments[name] = box.value
            elif name in self._lists:
                arguments[name] = [part.strip() for part in box.value.split(";") if part.strip()]
            elif box.value.strip():
                arguments[name] = box.value.strip()
        return arguments

    def _display(self, name: str, body: str) -> None:
        self.output.value = (
            f'<h3>{escape(name)}</h3><div class="jp-RenderedHTMLCommon" style="line-height: 1.4">{body}</div>'
        )


def _guard() -> str:
    """A widget's HTML runs no script element, but it does run the handler of an image that fails to load."""
    script = Path(__file__).with_name("upload_guard.js").read_text(encoding="utf-8")
    return f'<img hidden alt="" src="data:," data-upload-limit="{_MOST_BYTES}" onerror="{escape(script)}">'


def _question(label: str, start: _Answer) -> Any:
    if isinstance(start, bool):
        return Switch(label, start).build()
    if isinstance(start, str):
        return _text_box(label, start)
    box = _text_box(label, "; ".join(start))
    box.placeholder = "name; name"
    return box


def _text_box(label: str, text: str) -> Any:
    return ipywidgets.Text(text, continuous_update=False, **look(label))


def _link(label: str, name: str, content: bytes) -> str:
    address = f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
    style = "text-decoration: underline; margin-right: 1.5em"
    return f'<a download="{escape(name)}" href="{address}" style="{style}">{label}</a>'


def _template_links(template: Path) -> str:
    workbook = _link("Excel", f"{template.stem}.xlsx", xlsx_bytes(pd.read_csv(template)))
    return f"<b>Template:</b> {workbook}{_link('CSV', template.name, template.read_bytes())}"


def _results(analysis: Analysis) -> str:
    findings, table = fragment(analysis), analysis.results
    links = (
        _link("Excel", "results.xlsx", xlsx_bytes(table)),
        _link("CSV", "results.csv", csv_bytes(table)),
        _link("CSV with decimal commas", "results-decimal-comma.csv", csv_bytes(table, decimal_comma=True)),
        _link("report", "report.html", page(analysis, findings).encode()),
    )
    return f"<p><b>Download:</b> {''.join(links)}</p>{findings}"


def _problems(problems: tuple[str, ...]) -> str:
    items = "".join(f"<li>{escape(problem)}</li>" for problem in problems[:_PROBLEMS_SHOWN])
    more = len(problems) - _PROBLEMS_SHOWN
    rest = f"<p>... and {more} more</p>" if more > 0 else ""
    return urgent(f"<p><b>Not analysed:</b></p><ul>{items}</ul>{rest}")
