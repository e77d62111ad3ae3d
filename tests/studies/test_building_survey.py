import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.studies.building_survey import (
    Survey,
    SurveyBuilding,
    amplifiers,
    fit_by_height,
    safe_ranges,
    shortfalls,
    survey,
    with_rule,
)


def test_a_portal_with_a_rigid_beam_is_amplified_as_its_beam_columns_are():
    portal = SurveyBuilding(storeys=1, bays=1, span=8000, beam_depth=30_000, ground_height=9000)
    # C35: Ecs = (0.8 + 0.2 x 35 / 80) 5600 sqrt(35). Each 30 cm column carries half of 14 kPa on 6 x 8 m.
    rigidity, load = 0.8 * 0.8875 * 5600 * 35**0.5 * 300**4 / 12, 0.014 * 6000 * 8000 / 2
    u = 9000 / 2 * (load / rigidity) ** 0.5
    amplified = portal.amplification.set_index("force")["p_delta"]
    assert amplified["column moment"] == pytest.approx(np.tan(u) / u, rel=1e-3)
    assert portal.gamma_z == pytest.approx(1 / (1 - u**2 / 3), rel=1e-3)
    assert amplifiers(portal)["storey by storey"] == pytest.approx(portal.gamma_z)


def test_gravity_is_kept_out_of_the_winds_forces():
    model = SurveyBuilding(core=4000)._model
    assert np.abs(model.frame.linear("gravity").end_forces[model.beams]).max() > 1e6
    assert max(each.max() for each in model.wind_forces(model.frame.linear("gravity")).values()) < 1


def test_a_survey_is_seeded_and_a_small_one_starts_a_larger_one():
    small, larger = survey(3), survey(6)
    pd.testing.assert_frame_equal(small.buildings, larger.buildings.head(3))
    assert larger.buildings["gamma_z"].between(1, 1.5).all()
    assert not survey(3, seed=2).buildings.equals(small.buildings)


@pytest.fixture
def made_up():
    """P-Delta adds 1.52 times what gamma-z does in the lowest quarter, and the same as it higher up."""
    buildings = pd.DataFrame({"gamma_z": [1.04, 1.09, 1.14, 1.19, 1.24, 1.29]}).rename_axis("building")
    rows = [
        {
            "building": n,
            "system": "frame",
            "height": height,
            "gamma_z": g,
            "γz": g,
            "p_delta": 1 + c * (g - 1),
        }
        for n, g in buildings["gamma_z"].items()
        for height, c in ((0.25, 1.52), (0.9, 0.99))
    ]
    return Survey(buildings, pd.DataFrame(rows), ("γz",))


def test_shortfalls_and_the_ranges_that_follow(made_up):
    # 0.52 (g - 1) / (1 + 1.52 (g - 1))
    assert shortfalls(made_up)["γz"].tolist() == pytest.approx(
        [1.96, 4.12, 6.00, 7.67, 9.14, 10.47], abs=0.01
    )
    ranges = safe_ranges(made_up, (1, 5, 10)).loc["γz"]
    assert ranges.iloc[:3].tolist() == pytest.approx([np.nan, 1.1, 1.25], nan_ok=True)


def test_the_fitted_rule_covers_each_quarter(made_up):
    c = fit_by_height(made_up)
    assert c.loc["frame"].to_dict() == {1: 1.55, 4: 1.0}
    assert shortfalls(with_rule(made_up, "fitted", c))["fitted"].between(-0.3, 0).all()


def test_a_span_in_metres_is_named():
    with pytest.raises(InputError, match="span"):
        SurveyBuilding(span=6)
