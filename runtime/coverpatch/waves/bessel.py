"""Bessel and Hankel functions of orders 0, 1 and 2, for arguments with a positive real part.

SciPy's complex functions would take nine tenths of a field map's time, so large arguments, which
are most of them, use Hankel's expansion (DLMF 10.17.5 and 10.17.6) instead.
"""

import math

import numpy as np
from scipy import special

from coverpatch.core.constants import ComplexArray

LARGE = 20.0
TERMS = 24  # the next is under 1e-17 at LARGE


def _expansion(order: int) -> list[float]:
    coefficients = [1.0]
    for k in range(1, TERMS):
        coefficients.append(coefficients[-1] * (4 * order**2 - (2 * k - 1) ** 2) / (8 * k))
    return coefficients


EXPANSIONS = np.array([_expansion(0), _expansion(1)])


def bessel_j(x: ComplexArray) -> ComplexArray:
    """J0, J1 and J2, along a new first axis."""
    values = np.empty((3, *x.shape), dtype=complex)
    large = abs(x) >= LARGE
    values[:2, large] = sum(_hankel_pair(x[large])) / 2
    values[:2, ~large] = special.jv([[0], [1]], x[~large])
    tiny = abs(x) < 1e-4
    values[2] = np.where(tiny, x * x / 8, 2 * values[1] / np.where(tiny, 1, x) - values[0])
    return values


def hankel_1(x: ComplexArray) -> ComplexArray:
    """H0⁽¹⁾, H1⁽¹⁾ and H2⁽¹⁾, along a new first axis."""
    values = np.empty((3, *x.shape), dtype=complex)
    large = abs(x) >= LARGE
    values[:2, large] = _hankel_pair(x[large])[0]
    values[:2, ~large] = special.hankel1([[0], [1]], x[~large])
    values[2] = 2 * values[1] / x - values[0]
    return values


def _hankel_pair(x: ComplexArray) -> tuple[ComplexArray, ComplexArray]:
    """Both kinds of Hankel function, of orders 0 and 1, for a flat array of large arguments."""
    inverse = 1j / x
    square = inverse * inverse
    needed = np.abs(EXPANSIONS[1]) > 1e-17 * abs(x).min(initial=1e9) ** np.arange(TERMS)
    parts = np.zeros((2, 2, len(x)), dtype=complex)
    for k in reversed(range(0, int(needed.sum()), 2)):
        parts *= square
        parts += EXPANSIONS[:, k : k + 2, None]
    even, odd = parts[:, 0], parts[:, 1] * inverse
    amplitude = np.sqrt(2 / math.pi / x)
    phase = np.exp(1j * x) * np.exp(-1j * math.pi * np.array([[0.25], [0.75]]))
    return amplitude * phase * (even + odd), amplitude / phase * (even - odd)
