"""Cylinder functions Z0(x), Z1(x) and Z1(x)/x along a new first axis, for Re x > 0.

SciPy's complex functions would take nearly all of a field map's time, so large arguments, which
are most of them, go to a generated kernel.
"""

import numpy as np
from scipy import special

from coverpatch.core.constants import ComplexArray
from coverpatch.waves.backend import kernels

LARGE = 20.0


def bessel_j(x: ComplexArray) -> ComplexArray:
    return _cylinder(x, special.jv, slice(0, 2))


def hankel_1(x: ComplexArray) -> ComplexArray:
    return _cylinder(x, special.hankel1, slice(2, 4))


def _cylinder(x: ComplexArray, function: np.ufunc, outputs: slice) -> ComplexArray:
    values = np.empty((3, *x.shape), dtype=complex)
    values[0], values[1] = kernels.large_bessel(x)[outputs]
    small = abs(x) < LARGE
    values[:2, small] = function([[0], [1]], x[small])
    np.divide(values[1], x, out=values[2])
    return values
