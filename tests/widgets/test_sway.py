"""What the notebooks on global stability tell the reader to look for."""

import pytest
from matplotlib.figure import Figure

from thesis_tools.widgets.buildings import building_explorer
from thesis_tools.widgets.gass_2015 import (
    moment_explorer,
    shape_explorer,
    slab_explorer,
    slips_explorer,
    wind_explorer,
)
from thesis_tools.widgets.lima_2001_stability import (
    amplifier_explorer,
    limit_explorer,
    series_explorer,
    verdict_explorer,
)

SLENDER = {"storeys": 25, "column_x": 20, "column_y": 20}
AS_THE_LIMIT = {"load_factor": 1.4, "kept": 0.7}


@pytest.mark.parametrize(
    ("explorer", "settings", "phrases"),
    [
        (series_explorer, {"load": 1}, ["γz = 1.107", "is at 1.107", "converges"]),
        (series_explorer, {"load": 8.5, "cycles": 30}, ["γz = ", "diverges"]),
        (series_explorer, {"load": 11}, ["does not exist", "diverges"]),
        (verdict_explorer, {}, ["α says sway and γz says non-sway"]),
        (verdict_explorer, {"load_factor": 1.4}, ["α says sway and γz says sway"]),
        (verdict_explorer, {"kept": 0.5}, ["α says non-sway and γz says non-sway"]),
        (verdict_explorer, AS_THE_LIMIT | {"stiffness": 1.15}, ["α says sway and γz says sway"]),
        (verdict_explorer, AS_THE_LIMIT | {"stiffness": 1.2}, ["they disagree"]),
        (verdict_explorer, AS_THE_LIMIT | {"stiffness": 1.35}, ["α says non-sway and γz says non-sway"]),
        (amplifier_explorer, {"building": "Roma", "direction": "Y"}, ["6 of the 17", "allows in 12"]),
        (limit_explorer, {"without": "Roma"}, ["adding 20.0"]),
        (wind_explorer, {}, ["moment 1432 kN"]),
        (shape_explorer, {"section": "20x80"}, ["10.3 mm"]),
        (slab_explorer, {"modulus": 200}, ["12.32 mm in the model and 12.32 mm in the print"]),
        (slips_explorer, {}, ["ΔM = 373.1", "slips 1.450", "Correct γz 1.183"]),
        (slips_explorer, {"storeys": 2}, ["M1 = 221.7", "slips 1.079"]),
        (slips_explorer, {"section": "20x80", "wind_deg": 0}, ["ΔM = 32.0", "slips 1.159"]),
        (slips_explorer, {"column_forces": False}, ["slips 1.183"]),
        (moment_explorer, {"column": "P4", "amplifier": 1.0}, ["top from -19.8 to -19.8"]),
        (building_explorer, {}, ["α says non-sway; γz says sway", "sway along Y"]),
        (building_explorer, {"ground_height": 8.5}, ["drift of storey 1"]),
        (building_explorer, {"storeys": 2}, ["four storeys or more"]),
        (building_explorer, SLENDER, ["no stable equilibrium"]),
        (building_explorer, SLENDER | {"span": 8}, ["γz does not exist"]),
    ],
)
def test_captions(explorer, settings, phrases):
    values = {name: control.value for name, control in explorer._controls.items()} | settings
    caption = explorer._draw(Figure(), **values)
    assert [phrase for phrase in phrases if phrase not in caption] == [], caption
