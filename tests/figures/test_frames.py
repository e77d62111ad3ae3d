import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.figure import Figure

from thesis_tools import InputError
from thesis_tools.figures.frames import plot_frame
from thesis_tools.frames import BarSection, Building, Frame

SECTION = BarSection.rectangle(300, 300, 30_000, shear=False)


def axes():
    return Figure().add_subplot(projection="3d")


def cantilever():
    frame = Frame()
    frame.add_bars(*frame.add_nodes([(0, 0, 0), (0, 0, 3000)]), SECTION)
    frame.support(0)
    frame.load_nodes("W", 1, fx=4 * 3 * 30_000 * SECTION.Iz / 3000**3)
    return frame


def test_the_deflected_line_is_the_cantilevers_cubic_times_the_stated_scale():
    frame = cantilever()
    lines = {line.get_label(): line for line in plot_frame(frame, frame.linear("W"), ax=axes()).lines}
    x, _, z = (values[:-1] for values in lines["deflected, magnified 50 times"].get_data_3d())
    assert x == pytest.approx(50 * 0.004 * (z / 3) ** 2 * (3 - z / 3) / 2)


def test_every_bar_is_drawn_once_and_a_mode_is_named():
    building = Building(2, [4000], [4000], SECTION, SECTION)
    ax = plot_frame(building, faint=building.beams_x)
    assert [np.isnan(line.get_data_3d()[0]).sum() for line in ax.lines] == [4, 12, 0]
    plt.close(ax.figure)
    building.load_floors("G", 0.01)
    legend = plot_frame(building, building.buckling("G"), ax=axes()).get_legend()
    assert [text.get_text() for text in legend.texts] == ["as built", "buckling mode"]


def test_refusals():
    with pytest.raises(InputError, match="projection"):
        plot_frame(cantilever(), ax=Figure().subplots())
    with pytest.raises(InputError, match="the result has 1 bars"):
        plot_frame(Building(1, [4000], [4000], SECTION, SECTION), cantilever().linear("W"), ax=axes())
