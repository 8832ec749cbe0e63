import mpmath
import numpy as np
import pytest

from coverpatch.waves.bessel import bessel_j, hankel_1

SIZES = [1e-30, 1e-9, 2e-4, 0.3, 8.0, 19.9, 20.1, 47.0, 900.0]


@pytest.mark.parametrize("size", SIZES)
def test_bessel_j(size):
    x = size + 1j * min(size, 4) * np.array([0, 0.01, 1])
    expected = np.array([[complex(mpmath.besselj(n, each)) for each in x] for n in (0, 1)])
    expected = np.array([*expected, expected[1] / x])
    assert np.all(abs(bessel_j(x) - expected) < 1e-14 * abs(expected).max(axis=0))


@pytest.mark.parametrize("size", SIZES[3:-1])
def test_hankel_1(size):
    x = size * np.exp(1j * np.array([0, 0.2, 0.52]))
    with mpmath.workdps(50):
        expected = np.array([[complex(mpmath.hankel1(n, each)) for each in x] for n in (0, 1)])
    assert hankel_1(x)[:2] == pytest.approx(expected, rel=1e-14, abs=0)
