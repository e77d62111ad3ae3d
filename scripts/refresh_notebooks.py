"""Run notebooks (all, or those named) and store their outputs in a form that diffs cleanly."""

import base64
import io
import sys
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode
from nbformat.v4 import new_output
from PIL import Image

NOTEBOOKS = Path(__file__).resolve().parents[1] / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
WIDGET = "application/vnd.jupyter.widget-view+json"
INVITATION = "Run this cell to get the controls.\n"


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(
        notebook,
        timeout=120,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": path.parent}},
    ).execute()
    notebook.metadata = nbformat.from_dict(METADATA)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            tidy(cell)
    nbformat.write(notebook, path)


def tidy(cell: NotebookNode) -> None:
    if any(WIDGET in output.get("data", {}) for output in cell.outputs):
        cell.metadata["tags"] = sorted({*cell.metadata.get("tags", []), "nbval-ignore-output"})
    cell.outputs = joined([stored for output in cell.outputs for stored in without_widget(output)])
    for output in cell.outputs:
        if "image/png" in output.get("data", {}):
            output.data["image/png"] = with_palette(output.data["image/png"])
            if "alt" in cell.metadata:
                output.metadata = {"image/png": {"alt": cell.metadata["alt"]}}


def without_widget(output: NotebookNode) -> list[NotebookNode]:
    """Without its kernel a stored widget shows only an error, so an explorer is stored as its picture."""
    data = output.get("data", {})
    if WIDGET not in data:
        return [output]
    if "%|" in data.get("text/plain", ""):
        # A progress bar, which has gone by the time that the cell ends.
        return []
    if "image/png" not in data:
        return [new_output("stream", text=INVITATION)]
    picture = new_output("display_data", {"image/png": data["image/png"], "text/plain": "<Explorer>"})
    return [picture, new_output("stream", text=f"{data['text/plain']}\n{INVITATION}")]


def joined(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Printed text arrives in pieces that depend on timing. Figures keep their place between them."""
    whole: list[NotebookNode] = []
    for output in outputs:
        if whole and output.output_type == "stream" and whole[-1].get("name") == output.name:
            whole[-1].text += output.text
        else:
            whole.append(output)
    return whole


def with_palette(png: str) -> str:
    """A 256-colour copy, about a third of the size."""
    picture = Image.open(io.BytesIO(base64.b64decode(png))).convert("RGB")
    buffer = io.BytesIO()
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        buffer, "png", optimize=True
    )
    return base64.b64encode(buffer.getvalue()).decode()


if __name__ == "__main__":
    for path in [*map(Path, sys.argv[1:])] or sorted(NOTEBOOKS.glob("**/[!.]*.ipynb")):
        if ".ipynb_checkpoints" not in path.parts:
            started = time.perf_counter()
            refresh(path)
            print(f"{path.name}: {time.perf_counter() - started:.0f} s, {path.stat().st_size // 1000} kB")
