import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.materials import Concrete


@pytest.mark.parametrize(
    ("fc", "ultimate", "peak", "depth_factor", "stress_factor"),
    [
        (20, 3.5, 2.0, 0.8, 0.85),
        (50, 3.5, 2.0, 0.8, 0.85),
        (60, 2.6 + 35 * 0.3**4, 2 + 0.085 * 10**0.53, 0.775, 0.8075),
        (90, 2.6, 2.6, 0.7, 0.68),
    ],
)
def test_strains_and_block_of_nbr_6118_2014(fc, ultimate, peak, depth_factor, stress_factor):
    concrete = Concrete(fc, edition=2014)
    assert concrete.ultimate_strain == pytest.approx(ultimate / 1000)
    assert concrete.peak_strain == pytest.approx(peak / 1000)
    assert concrete.block_depth_factor == pytest.approx(depth_factor)
    assert concrete.block_stress == pytest.approx(stress_factor * fc)


def test_concrete_beyond_c90_does_not_turn_ductile_again():
    assert Concrete(130, edition=2014).ultimate_strain == pytest.approx(0.0026)


@pytest.mark.parametrize(("fc", "factor"), [(30, 1), (40, 1), (80, 0.5 ** (1 / 3))])
def test_2023_adds_the_brittleness_factor_above_c40(fc, factor):
    newer, older = (Concrete(fc, edition=edition).block_stress for edition in (2023, 2014))
    assert newer / older == pytest.approx(factor)


@pytest.mark.parametrize(("fc", "modulus"), [(25, 0.8625 * 28_000), (87.5, 21_500 * 10 ** (1 / 3))])
def test_secant_modulus(fc, modulus):
    assert Concrete(fc, edition=2014).secant_modulus == pytest.approx(modulus)


def test_parabola_rectangle():
    stresses = Concrete(28, edition=2014, gamma_c=1.4).stress(np.array([-0.001, 0.001, 0.002, 0.0035]))
    assert stresses == pytest.approx([0, 0.75 * 17, 17, 17])


def test_a_strain_in_per_mille_is_refused():
    with pytest.raises(InputError, match="strain = 2, but this concrete crushes"):
        Concrete(30, edition=2014).stress(2)


@pytest.mark.parametrize(
    ("fc", "message"),
    [
        (30e6, r"fc = 3e\+07, but it must be from 5 to 200 MPa. Is it in Pa\?"),
        (np.nan, "fc is missing"),
        ([30, -1], r"fc\[1\] = -1"),
        ("C30", "must be a number"),
    ],
)
def test_an_impossible_strength_is_named(fc, message):
    with pytest.raises(InputError, match=message):
        Concrete(fc, edition=2014)


def test_an_unknown_edition_is_named():
    with pytest.raises(InputError, match="edition = 1999"):
        Concrete(30, edition=1999)


def test_the_nonlinear_law_has_the_figures_of_eurocode_2_table_3_1():
    concrete = Concrete(np.array([38, 68, 98]), edition=2014, law="nonlinear")
    assert concrete.peak_strain * 1000 == pytest.approx([2.2, 2.6, 2.8], abs=0.05)
    assert concrete.ultimate_strain * 1000 == pytest.approx([3.5, 3.0, 2.8], abs=0.05)
    assert concrete.stress(concrete.peak_strain) == pytest.approx([38, 68, 98])
    assert concrete.stress(1e-9) / 1e-9 / 1.05 == pytest.approx([33_000, 39_000, 44_000], abs=500)


@pytest.mark.parametrize("law", ["parabola-rectangle", "nonlinear"])
def test_creep_stretches_the_strain_axis(law):
    strains = np.linspace(0, 0.0035, 9)
    short, lasting = (Concrete(30, edition=2014, law=law, creep=creep) for creep in (0, 2))
    assert lasting.stress(3 * strains) == pytest.approx(short.stress(strains))
