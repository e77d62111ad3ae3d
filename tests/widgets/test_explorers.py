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
from thesis_tools.widgets import Explorer, Slider, _canvas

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
def test_it_fits_the_pane_of_a_laptop(explorer):
    rows_of_controls, caption_px = -(-len(explorer._controls) // 2), 64
    assert 32 * rows_of_controls + 100 * explorer._inches[1] + caption_px <= 647
    assert explorer._inches[0] <= 9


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


def on_screen(explorer):
    panel, image, text = explorer._widget(*explorer._render({})).children
    return *panel.children[0].children, image, text


@pytest.mark.parametrize(
    ("typed", "value", "shown"),
    [
        ("0,75", 0.75, "0.75"),
        (" 0.5", 0.5, "0.50"),
        ("7", 1, "1.00"),
        ("half", 0.25, "0.25"),
        ("nan", 0.25, "0.25"),
    ],
)
def test_a_readout_takes_a_decimal_comma(typed, value, shown):
    slider, readout, *_ = on_screen(
        Explorer(lambda figure, x: str(figure.subplots()), {"x": Slider("x", 0.0, 1.0, 0.05, 0.25)})
    )
    readout.value = typed
    assert (slider.value, readout.value) == (value, shown)


def test_the_readers_own_settings_change_nothing():
    plain = root_explorer()._render({})
    with plt.style.context(
        ["dark_background", {"axes.formatter.use_mathtext": True, "font.family": "serif"}]
    ):
        assert root_explorer()._render({}) == plain


def test_axes_hold_still_and_the_starting_curve_stays():
    drawn = []

    def draw(figure, top):
        drawn.append(figure.subplots())
        drawn[-1].plot([0, 1], [0, top])
        drawn[-1].set_ylim(0, 1.2 * top)
        return ""

    explorer = Explorer(draw, {"top": Slider("top", 1, 30, 1, 10)})
    for top in (10, 11, 6, 13, 17, 1):
        explorer._render({"top": top})
    assert [ax.get_ylim()[1] for ax in drawn] == pytest.approx([12, 12, 12, 18, 18, 1.2])
    assert drawn[1].collections[0].get_segments()[0].tolist() == [[0, 0], [1, 10]]


def test_moving_a_control_replaces_the_picture_and_leaves_no_figure_open():
    open_before = plt.get_fignums()
    slider, _, image, text = on_screen(root_explorer())
    before = bytes(image.value)
    slider.value = 9
    assert "root 3" in text.value
    assert bytes(image.value) != before
    assert plt.get_fignums() == open_before


def test_an_impossible_setting_hides_the_picture_and_says_why():
    slider, _, image, text = on_screen(root_explorer())
    slider.value = -1
    assert "x &lt; 0 has no root" in text.value
    assert image.layout.visibility == "hidden"
    slider.value = 1
    assert image.layout.visibility == "visible"


def test_show_names_an_unknown_control():
    with pytest.raises(InputError, match="'y', but it must be one of 'x'"):
        root_explorer().show(y=1)
