"""Quadrature, interpolation and root finding that every layer shares.

SciPy has a root finder, but importing `scipy.optimize` takes longer than a whole analysis.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch.core.constants import RealArray
from coverpatch.core.errors import NoSolutionError


@cache
def gauss_legendre(order: int) -> tuple[RealArray, RealArray]:
    """Nodes and weights on [0, 1]. The arrays are shared, so they are read-only."""
    nodes, weights = np.polynomial.legendre.leggauss(order)
    nodes, weights = (nodes + 1) / 2, weights / 2
    nodes.flags.writeable = weights.flags.writeable = False
    return nodes, weights


@cache
def legendre_tail(order: int) -> RealArray:
    """The matrix from values at the Gauss nodes to their last two Legendre coefficients.

    Those bound a panel's error generously.
    """
    nodes, weights = gauss_legendre(order)
    last = np.polynomial.legendre.legvander(2 * nodes - 1, order - 1)[:, -2:]
    return np.asarray(2 * order * weights[:, None] * last)


def panel_rule(edges: ArrayLike, order: int) -> tuple[NDArray[Any], NDArray[Any]]:
    """Flat nodes and weights of a Gauss rule on each panel between real or complex `edges`."""
    ends = np.asarray(edges)
    nodes, weights = gauss_legendre(order)
    widths = np.diff(ends)[:, None]
    return (ends[:-1, None] + widths * nodes).ravel(), (widths * weights).ravel()


def chebyshev_nodes(low: float, high: float, count: int) -> RealArray:
    """The zeros of T_count, mapped to (low, high), in rising order."""
    return (low + high) / 2 - (high - low) / 2 * np.cos(np.pi * (np.arange(count) + 0.5) / count)


@cache
def chebyshev_transform(count: int) -> RealArray:
    """The matrix that takes values at `chebyshev_nodes` to Chebyshev coefficients."""
    angles = np.pi * (1 - (np.arange(count) + 0.5) / count)
    transform: RealArray = 2 / count * np.cos(np.outer(np.arange(count), angles))
    transform[0] /= 2
    transform.flags.writeable = False
    return transform


def chebyshev_polynomials(unit: RealArray, count: int) -> RealArray:
    """T_0 to T_(count−1), along a new last axis, at points in [−1, 1]."""
    angles = np.arccos(np.minimum(np.maximum(unit, -1.0), 1.0))
    return np.asarray(np.cos(angles[..., None] * np.arange(count)))


@dataclass(frozen=True)
class ChebyshevSeries:
    """A polynomial on [low, high] with real or complex values of any shape."""

    low: float
    high: float
    coefficients: NDArray[Any]

    @classmethod
    def through(cls, low: float, high: float, values: NDArray[Any]) -> "ChebyshevSeries":
        """Interpolate `values`, whose first axis runs over `chebyshev_nodes`."""
        count = len(values)
        flat = chebyshev_transform(count) @ values.reshape(count, -1)
        return cls(low, high, flat.reshape(values.shape))

    def __call__(self, points: RealArray) -> NDArray[Any]:
        count, *shape = self.coefficients.shape
        unit = (2 * points - self.low - self.high) / (self.high - self.low)
        flat = chebyshev_polynomials(unit, count) @ self.coefficients.reshape(count, -1)
        return np.asarray(flat.reshape(*points.shape, *shape))


def bracketed_root(
    function: Callable[[float], float], low: float, high: float, *, tolerance: float = 1e-12
) -> float:
    """A zero between two points where `function` differs in sign, by Chandrupatla's method.

    `tolerance` is relative to the larger end.
    """
    newest, other = low, high
    f_newest, f_other = function(low), function(high)
    if not f_newest * f_other <= 0:
        raise NoSolutionError(f"no root lies between {low:g} and {high:g}")
    resolution = max(tolerance, 4e-16) * max(abs(low), abs(high))
    fraction = 0.5
    while f_newest and f_other and abs(other - newest) > 2 * resolution:
        least = resolution / abs(other - newest)
        trial = newest + min(max(fraction, least), 1 - least) * (other - newest)
        f_trial = function(trial)
        if math.isnan(f_trial):
            raise NoSolutionError(f"the search for a root met an undefined value at {trial:g}")
        if (f_trial > 0) == (f_newest > 0):
            dropped, f_dropped = newest, f_newest
        else:
            dropped, f_dropped, other, f_other = other, f_other, newest, f_newest
        newest, f_newest = trial, f_trial
        place = (newest - other) / (dropped - other)
        rise = (f_newest - f_other) / (f_dropped - f_other)
        fraction = 0.5
        # Inverse quadratic interpolation, where the three points are close enough to a line.
        if rise**2 < place and (1 - rise) ** 2 < 1 - place:
            reach = (dropped - newest) / (other - newest)
            fraction = (f_newest / (f_other - f_dropped)) * (
                f_dropped / (f_other - f_newest) - reach * f_other / (f_dropped - f_newest)
            )
    return newest if abs(f_newest) <= abs(f_other) else other
