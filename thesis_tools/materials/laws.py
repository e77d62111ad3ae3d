"""The shapes of the stress-strain laws, as stress over strength, and their slopes. No input is checked."""

import numpy as np

from thesis_tools._arrays import Array, Floats

CLASS_B_OFFSET = 0.002
_CLASS_B_ELASTIC_SHARE = 0.7
# NumPy takes these a third more quickly than plain numbers, which counts on short arrays.
_ONE: Array = np.array(1.0)
_MINUS_ONE: Array = np.array(-1.0)


def parabola(u: Array, exponent: Floats) -> Array:
    """`u` is the strain over the peak strain, from 0 to 1."""
    return 1 - (1 - u) ** exponent


def parabola_and_slope(u: Array, exponent: Floats) -> tuple[Array, Array]:
    """Both at once, as they share a power."""
    rest = _ONE - u
    power = rest ** (exponent - 1)
    return _ONE - rest * power, exponent * power


def softening(u: Array, k: Floats) -> Array:
    """`u` is the strain over the peak strain, and `k` the initial modulus over the secant one at the peak."""
    # u (k - u) / (1 + (k - 2) u), in place: the general method calls this more than anything else.
    stress, denominator = k - u, (k - 2) * u
    denominator += 1
    stress *= u
    stress /= denominator
    return stress


def softening_slope(u: Array, k: Floats) -> Array:
    denominator = 1 + (k - 2) * u
    return (1 - u) * (k + (k - 2) * u) / (denominator * denominator)


def class_a(strain: Array, elastic_strain: Floats) -> Array:
    """`elastic_strain` is the yield stress over the modulus."""
    return np.minimum(np.maximum(strain / elastic_strain, _MINUS_ONE), _ONE)


def class_a_slope(strain: Array, elastic_strain: Floats) -> Array:
    return np.asarray((np.abs(strain) < elastic_strain) / elastic_strain)


def class_b(strain: Array, elastic_strain: Floats) -> Array:
    """The inverse of strain = stress / Es + (stress / fy - 0.7)^2 / 45."""
    curved = _CLASS_B_ELASTIC_SHARE + (_class_b_root(strain, elastic_strain) - 45 * elastic_strain) / 2
    return np.asarray(np.sign(strain) * np.minimum(np.minimum(np.abs(strain) / elastic_strain, curved), 1.0))


def class_b_slope(strain: Array, elastic_strain: Floats) -> Array:
    yielded = np.abs(strain) >= elastic_strain + CLASS_B_OFFSET
    return np.where(yielded, 0.0, 45 / _class_b_root(strain, elastic_strain))


def _class_b_root(strain: Array, elastic_strain: Floats) -> Array:
    beyond_elastic = np.maximum(np.abs(strain) - _CLASS_B_ELASTIC_SHARE * elastic_strain, 0)
    return np.asarray(np.sqrt((45 * elastic_strain) ** 2 + 180 * beyond_elastic))
