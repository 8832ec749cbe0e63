"""The power that an array radiates.

Integrating the whole pattern would take millions of directions. Instead, the power is a sum over
the distances between elements: the autocorrelation of the weights at each, times the mutual
power of two elements so placed. For each harmonic in phi of the element's pattern, that mutual
power is one Hankel transform in theta, which is tabulated in distance and interpolated.
"""

import math

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.numerics import ChebyshevSeries, chebyshev_nodes, panel_rule
from coverpatch.models.array.factor import ArrayFactor
from coverpatch.models.array.harmonics import Harmonics

# These orders hold a wave to about 1e-10 over these many radians of its phase.
_RING_WIDTH, _RING_NODES = 48.0, 48
_PANEL_PHASE, _PANEL_ORDER = 48.0, 28
_LEAST_SHARE = 1e-7  # below this, the sum's cancellation has eaten the element's accuracy


def mean_gain(element: Harmonics, factor: ArrayFactor) -> float:
    """The element's gain times the squared array factor, averaged over the whole sphere."""
    correlation, offsets = _autocorrelation(factor)
    distances = np.abs(offsets)
    bearings = np.exp(1j * np.angle(offsets))
    quarter_turns = 1j ** np.arange(element.count)
    bessel = _BesselOrders(element.count)
    edges = np.arange(0, distances[-1] + _RING_WIDTH, _RING_WIDTH)
    groups = np.split(np.arange(len(distances)), np.searchsorted(distances, edges[1:]))
    alone = element.integral() / (2 * math.pi)
    total = 0.0
    for low, group in zip(edges, groups, strict=True):
        if not group.size:
            continue
        radii = distances[group]
        if len(group) > _RING_NODES:
            nodes = chebyshev_nodes(low, low + _RING_WIDTH, _RING_NODES)
            table = _hankel_transforms(element, bessel, nodes)
            transforms = ChebyshevSeries.through(low, low + _RING_WIDTH, table)(radii)
        else:
            transforms = _hankel_transforms(element, bessel, radii)
        turned = np.vander(bearings[group], element.count, increasing=True) * transforms
        total += float((correlation[group] @ turned.real @ quarter_turns).real)
    if total <= _LEAST_SHARE * alone * abs(correlation[0]):
        raise NoSolutionError("the array's weights cancel in every direction: nothing radiates")
    return total / 2


def _autocorrelation(factor: ArrayFactor) -> tuple[ComplexArray, ComplexArray]:
    """Values, and offsets k0·(x + jy) by rising distance. Each stands for its opposite too."""
    weights = factor.weights
    rows, columns = weights.shape
    spectrum = np.fft.fft2(weights, (2 * rows, 2 * columns))
    lag_y, lag_x = np.mgrid[0:rows, 1 - columns : columns].reshape(2, -1)[:, columns - 1 :]
    values = 2 * np.fft.ifft2(np.abs(spectrum) ** 2)[lag_y, lag_x]
    values[0] /= 2
    offsets = factor.pitch_x * lag_x + 1j * factor.pitch_y * lag_y
    order = np.abs(offsets).argsort()
    return values[order], offsets[order]


class _BesselOrders:
    """J_0 to J_(count−1) together, far faster than one call of `special.jv` for each."""

    def __init__(self, count: int) -> None:
        from scipy import special  # slow to import

        self._count = count
        # The upward recurrence is stable only where the argument exceeds the order.
        nodes = chebyshev_nodes(0, count, count + 16)
        values = special.jv(np.arange(count), nodes[:, None])
        self._small = ChebyshevSeries.through(0, count, values)

    def __call__(self, x: RealArray) -> RealArray:
        from scipy import special  # slow to import

        values = np.empty((self._count, *x.shape))
        large = np.maximum(x, self._count)
        values[0], values[1] = special.j0(large), special.j1(large)
        twice_inverse = 2 / large
        for order in range(1, self._count - 1):
            values[order + 1] = order * twice_inverse * values[order] - values[order - 1]
        small = x < self._count
        values[:, small] = self._small(x[small]).T
        return values


def _hankel_transforms(element: Harmonics, bessel: _BesselOrders, radii: RealArray) -> ComplexArray:
    """∫ c_m(θ)·J_m(radius·sin θ)·sin θ dθ, with a row for each of the rising radii."""
    edges: list[float] = []
    for panel in element.panels:
        phase = radii[-1] * math.cos(panel.low) * (panel.high - panel.low)
        parts = 1 + int(phase / _PANEL_PHASE)
        edges.extend(np.linspace(panel.low, panel.high, parts, endpoint=False))
    theta, weights = panel_rule([*edges, math.pi / 2], _PANEL_ORDER)
    integrand = (element(theta) * (weights * np.sin(theta))[:, None]).T
    parts_apart = np.stack([integrand.real, integrand.imag], axis=-1)
    sums = bessel(np.outer(radii, np.sin(theta))) @ parts_apart
    return np.asarray((sums[..., 0] + 1j * sums[..., 1]).T)
