"""Every explorer of every study, at both ends of every control."""

import importlib
import io
import pkgutil
from dataclasses import replace

import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from PIL import Image
from scipy.ndimage import minimum_filter

from thesis_tools import InputError, SolverError, widgets
from thesis_tools.widgets import Explorer, _canvas
from thesis_tools.widgets._controls import Slider

PNG = b"\x89PNG"


def explorers():
    for found in pkgutil.iter_modules(widgets.__path__):
        if not found.name.startswith("_"):
            module = importlib.import_module(f"thesis_tools.widgets.{found.name}")
            for name, value in vars(module).items():
                if isinstance(value, Explorer):
                    yield pytest.param(value, id=f"{found.name}.{name}")


@pytest.mark.parametrize("explorer", list(explorers()))
def test_default_state_draws_and_each_end_gives_a_figure_or_a_sentence(explorer):
    picture, caption = explorer._render({})
    assert picture.startswith(PNG), caption
    defaults = {name: control.value for name, control in explorer._controls.items()}
    for name, control in explorer._controls.items():
        assert len(control.label) <= 28, "the label would be cut off"
        for end in control.ends:
            # Drawn but not rasterised, which would triple the time of this test.
            try:
                caption = explorer._draw(Figure(), **defaults | {name: end})
            except (InputError, SolverError) as error:
                caption = str(error)
            assert caption
            assert not {"nan", "inf"} & set(caption.replace(",", " ").replace(".", " ").split()), (name, end)


@pytest.mark.parametrize("explorer", list(explorers()))
def test_the_shortcuts_put_ink_where_matplotlib_does(explorer, monkeypatch):
    def greys():
        return np.asarray(Image.open(io.BytesIO(replace(explorer)._render({})[0])).convert("L"))

    quick = greys()
    monkeypatch.setattr(_canvas, "Renderer", RendererAgg)
    monkeypatch.setattr(_canvas, "is_plain", lambda _: False)
    plain = greys()
    for one, other in ((quick, plain), (plain, quick)):
        assert not np.any((one < 60) & (minimum_filter(other, 5) > 200))


def test_longer_numbers_get_a_wider_margin():
    def draw(figure, power):
        figure.subplots().plot([0, 10**power])
        return ""

    explorer = Explorer(draw, {"power": Slider("power", 1, 5, 1, 1)})
    for power in (1, 5):
        picture = Image.open(io.BytesIO(explorer._render({"power": power})[0]))
        assert np.asarray(picture)[:, :3].min() == 255


def root_explorer():
    def draw(figure, x):
        if x < 0:
            raise InputError("x < 0 has no root")
        figure.subplots().bar(["root"], [x**0.5])
        return f"root {x**0.5:g}"

    return Explorer(draw, {"x": Slider("x", -1, 9, 1, 4)})


def test_moving_a_control_replaces_the_picture_and_leaves_no_figure_open():
    open_before = plt.get_fignums()
    panel, text, image = root_explorer()._widget().children
    before = bytes(image.value)
    panel.children[0].value = 9
    assert "root 3" in text.value
    assert bytes(image.value) != before
    assert plt.get_fignums() == open_before


def test_an_impossible_setting_hides_the_picture_and_says_why():
    panel, text, image = root_explorer()._widget().children
    panel.children[0].value = -1
    assert "x &lt; 0 has no root" in text.value
    assert image.layout.visibility == "hidden"
    panel.children[0].value = 1
    assert image.layout.visibility == "visible"


def test_show_names_an_unknown_control():
    with pytest.raises(InputError, match="'y', but it must be one of 'x'"):
        root_explorer().show(y=1)
