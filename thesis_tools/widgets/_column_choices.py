"""The upload form's table of drop-downs, which says what each column of the file is."""

import textwrap
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from html import escape
from typing import Any

import ipywidgets

from thesis_tools.tables import Input, Understanding

_UNDECIDED, _NOT_USED = "?", ""
_MOST_COLUMNS = 80
_INTRODUCTION = (
    '<p style="line-height: 1.4"><b>What each column is.</b> Correct anything that was misread. Where a '
    "message speaks of <code>--column</code>, <code>--ignore</code>, <code>--set</code> or "
    "<code>--translate</code>, choose here.</p>"
)


class ColumnChoices:
    """`changed` is called after each choice. `meanings`, `units`, `values` and `words` hold the controls."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed = changed
        self.widget = ipywidgets.Box(layout={"flex_flow": "row wrap"})
        self.forget()

    def forget(self) -> None:
        self._columns: dict[str, tuple[Input, str]] = {}
        self._ignored: set[str] = set()
        self._values: dict[str, str] = {}
        self._words: dict[str, dict[str, str]] = {}
        self.show(None)

    def options(self) -> dict[str, Any]:
        """The user's choices, as arguments of `ReadOptions`."""
        return {
            "column": {wanted.name_in(unit): header for header, (wanted, unit) in self._columns.items()},
            "ignore": sorted(self._ignored),
            "set": dict(self._values),
            "translate": dict(self._words),
        }

    def show(self, read: Understanding | None) -> None:
        self.meanings: dict[str, Any] = {}
        self.units: dict[str, Any] = {}
        self.values: dict[str, Any] = {}
        self.words: dict[tuple[str, str], Any] = {}
        old, self.widget.children = self.widget.children, tuple(self._rows(read)) if read else ()
        for row in old:
            for part in (*getattr(row, "children", ()), row):
                part.close()

    def _rows(self, read: Understanding) -> Iterator[Any]:
        yield ipywidgets.HTML(_INTRODUCTION, layout={"width": "100%"})
        for header in list(read.columns)[:_MOST_COLUMNS]:
            yield self._column_row(read, header)
        found = {column.name for column in read.columns.values()}
        for wanted in read.inputs:
            asked = wanted.name in read.missing and wanted.aliases
            if wanted.name not in found and (wanted.words or asked or wanted.name in self._values):
                yield self._value_row(wanted, needed=wanted.name in read.missing)
            chosen = self._words.get(wanted.name, {})
            for cell in [
                *chosen,
                *(cell for cell in read.strange.get(wanted.name, []) if cell not in chosen),
            ]:
                choices = [("choose…", ""), *((word, word) for word in wanted.words)]
                box = _drop_down(choices, chosen.get(cell, ""), partial(self._translate, wanted.name, cell))
                self.words[wanted.name, cell] = box
                yield _row(f"{wanted.name} “{cell}”", [box], urgent=cell not in chosen)

    def _column_row(self, read: Understanding, header: str) -> Any:
        column = read.columns[header]
        choices = [("not used", _NOT_USED), *((_label(wanted), wanted.name) for wanted in read.inputs)]
        undecided = column.doubted and not column.name
        if undecided:
            choices.insert(0, (f"choose… (perhaps {column.doubted})", _UNDECIDED))
        meaning = _drop_down(
            choices, _UNDECIDED if undecided else column.name, partial(self._choose, read, header)
        )
        self.meanings[header], controls = meaning, [meaning]
        lacks_unit = False
        if column.name and (wanted := read.inputs[column.name]).units:
            lacks_unit = not column.unit
            units = [(unit or "unit?", unit) for unit in dict.fromkeys([column.unit, *wanted.units])]
            self.units[header] = _drop_down(units, column.unit, partial(self._use, header, wanted), width=75)
            self.units[header].disabled = column.states_unit
            controls.append(self.units[header])
        return _row(
            header, controls, urgent=bool(undecided or lacks_unit), tip=f"{header}: {column.examples}"
        )

    def _value_row(self, wanted: Input, *, needed: bool) -> Any:
        value, changed = self._values.get(wanted.name, ""), partial(self._set, wanted.name)
        if wanted.words:
            box = _drop_down([("not given", ""), *((word, word) for word in wanted.words)], value, changed)
        else:
            box = ipywidgets.Text(value, placeholder="or choose its column above", continuous_update=False)
            box.layout.width = "200px"
            box.observe(lambda change: changed(change["new"].strip()), names="value")
        self.values[wanted.name] = box
        return _row(f"{wanted.name}, all rows", [box], urgent=needed, tip=f"one {wanted.name} for every row")

    def _choose(self, read: Understanding, header: str, name: str) -> None:
        if name not in (_UNDECIDED, _NOT_USED):
            self._use(header, read.inputs[name], "")
            return
        self._columns.pop(header, None)
        self._ignored.add(header)
        self._changed()

    def _use(self, header: str, wanted: Input, unit: str) -> None:
        others = {other: use for other, use in self._columns.items() if use[0].name != wanted.name}
        self._columns = others | {header: (wanted, unit)}
        self._ignored.discard(header)
        self._values.pop(wanted.name, None)
        self._changed()

    def _set(self, name: str, value: str) -> None:
        self._values = {other: text for other, text in (self._values | {name: value}).items() if text}
        self._changed()

    def _translate(self, name: str, cell: str, word: str) -> None:
        self._words[name] = {
            old: new for old, new in (self._words.get(name, {}) | {cell: word}).items() if new
        }
        self._changed()


def _label(wanted: Input) -> str:
    return (
        textwrap.shorten(f"{wanted.symbol}: {wanted.meaning}", 70, placeholder="…")
        if wanted.meaning
        else wanted.name
    )


def _drop_down(
    choices: Sequence[tuple[str, str]], value: str, changed: Callable[[str], None], width: int = 200
) -> Any:
    box = ipywidgets.Dropdown(options=choices, value=value, layout={"width": f"{width}px"})
    box.observe(lambda change: changed(change["new"]), names="value")
    return box


def _row(label: str, controls: list[Any], *, urgent: bool, tip: str = "") -> Any:
    style = "text-align: right; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; width: 135px"
    style += "; font-weight: bold; color: #D55E00" * urgent
    text = ipywidgets.HTML(
        f'<div title="{escape(tip or label)}" style="{style}">{"⚠ " * urgent}{escape(label)}</div>'
    )
    return ipywidgets.HBox([text, *controls], layout={"width": "430px"})
