"""The printable pages: a sheet for each student, and the lecturer's key."""

import base64
import io
import re
from collections.abc import Mapping
from html import escape

from matplotlib.figure import Figure

from thesis_tools.figures.style import house_style
from thesis_tools.homework._problem import Problem, Step

_SKETCH_INCHES = (7, 3.6)
# Unicode has subscript digits but few subscript letters. In these symbols, all after the first letter is one.
_SUBSCRIPTED = re.compile(
    r"\b(?:Asw|Ca|M1d,min|M[AB]|Md,tot|Nd|Vk|Wp|fc[dk]|[kl]e|sr|xc|αb|γz|τ[HV]|τRd[12]|τSd)(?=\b|²)"
)
_CSS = """
@page { size: A4; margin: 16mm; }
body { font: 11pt/1.4 Georgia, serif; margin: 1em auto; max-width: 178mm; color: #000; background: #fff; }
h1 { font-size: 16pt; margin: 0; } h2 { font-size: 12.5pt; margin: 1em 0 0.3em; break-after: avoid; }
img { display: block; margin: 0.5em auto; max-width: 100%; width: 150mm; }
table { border-collapse: collapse; width: 100%; font-size: 10pt; }
th, td { border-bottom: 1px solid #bbb; padding: 2px 8px 2px 0; text-align: left; vertical-align: top; }
li, tr, section { break-inside: avoid; } li { margin-bottom: 0.6em; }
.blank { display: block; text-align: right; margin-top: 0.5em; }
.small { color: #444; font-size: 9.5pt; } .student { overflow-wrap: anywhere; }
"""


def sheet(student: str, problem: Problem) -> str:
    given = "".join(
        f"<tr><td>{_typeset(name)}</td><td>{_typeset(value)}</td></tr>" for name, value in problem.given
    )
    steps = "".join(
        f'<li>{_typeset(step.question)}<span class="blank">Answer: {"_" * 22} {escape(step.unit)}</span></li>'
        for step in problem.steps
    )
    return _page(
        f"{problem.title}: {student}",
        f'<h1>{escape(problem.title)}</h1><p class="student">Student: <b>{escape(student)}</b></p>',
        *(f"<p>{_typeset(paragraph)}</p>" for paragraph in problem.statement),
        f'<img alt="{escape(problem.sketch_description)}" src="data:image/png;base64,{_sketch(problem)}">',
        f"<h2>Data</h2><table>{given}</table><h2>Questions</h2><ol>{steps}</ol>",
        f'<p class="small">Show your working. The lessons for this problem: {escape(problem.lessons)}</p>',
    )


def key(problems: Mapping[str, Problem], seed: str, version: str) -> str:
    title = f"Key: {next(iter(problems.values())).title}"
    seeded = f'the seed "{escape(seed)}"' if seed else "no seed"
    return _page(
        title,
        f"<h1>{escape(title)}</h1>",
        f'<p class="small">For the lecturer only. Made by thesis_tools {version} with {seeded}. '
        "A student who has the package and the seed can compute this key. "
        "A student who rounds at each step may differ in the last digit.</p>",
        *(_answers(student, problem) for student, problem in problems.items()),
    )


def _answers(student: str, problem: Problem) -> str:
    given = "; ".join(f"{name}: {value}" for name, value in problem.given)
    rows = "".join(
        f"<tr><td>{number}</td><td>{_typeset(step.question)}</td><td>{_typeset(step.working)}</td>"
        f"<td><b>{escape(written(step))}</b></td></tr>"
        for number, step in enumerate(problem.steps, start=1)
    )
    return (
        f'<section><h2 class="student">{escape(student)}</h2><p class="small">{_typeset(given)}</p>'
        f"<table><tr><th></th><th>question</th><th>working</th><th>answer</th></tr>{rows}</table></section>"
    )


def written(step: Step) -> str:
    answer = step.answer if isinstance(step.answer, str) else f"{step.answer:z.{step.decimals}f}"
    return f"{answer}\N{NO-BREAK SPACE}{step.unit}".rstrip()


def _typeset(text: str) -> str:
    return _SUBSCRIPTED.sub(lambda symbol: f"{symbol[0][0]}<sub>{symbol[0][1:]}</sub>", escape(text))


def _sketch(problem: Problem) -> str:
    with house_style():
        figure, picture = Figure(figsize=_SKETCH_INCHES), io.BytesIO()
        problem.draw(figure)
        figure.savefig(picture, format="png", dpi=160, bbox_inches="tight", metadata={"Software": None})
    return base64.b64encode(picture.getvalue()).decode()


def _page(title: str, *body: str) -> str:
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
    head += f"<title>{escape(title)}</title><style>{_CSS}</style>"
    return "\n".join([f'<!doctype html><html lang="en"><head>{head}</head><body>', *body, "</body></html>\n"])
