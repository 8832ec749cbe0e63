"""Long sweeps from few solutions: rational interpolation that checks itself.

A resonance is a pole, so a ratio of polynomials follows it at any Q. A surface wave's cutoff is
a branch point, which none follows: there the fit fails its check, and the solver is used as is.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray

Responses = Callable[[RealArray], ComplexArray]  # a row of values for each frequency

TOLERANCE = 3e-8
_BATCH = 4096
_NODES = 29  # every third one, about, is interpolated; the others fix and check the weights
_SUPPORT = np.array([0, 3, 6, 9, 12, 14, 16, 19, 22, 25, 28])
_OTHERS = np.setdiff1d(np.arange(_NODES), _SUPPORT)
_PLACES = (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2


@dataclass(frozen=True)
class _Fit:
    """Barycentric form, with one denominator for all the columns of `values`."""

    support: RealArray
    values: ComplexArray
    weights: ComplexArray

    def __call__(self, frequencies: RealArray) -> ComplexArray:
        if len(frequencies) > _BATCH:
            batches = np.array_split(frequencies, len(frequencies) // _BATCH + 1)
            return np.concatenate([self(batch) for batch in batches])
        gaps = np.subtract.outer(frequencies, self.support)
        gaps[gaps == 0] = 1e-30 * self.support[0]
        terms = self.weights / gaps
        return np.asarray(terms @ self.values / terms.sum(axis=1, keepdims=True))


def _fit(nodes: RealArray, values: ComplexArray) -> _Fit | None:
    """The least-squares weights are the last singular vector of the Loewner matrix."""
    sizes = np.maximum(np.abs(values), 1e-3 * np.abs(values).max(axis=0))
    sizes[:, 1] = sizes[:, 0]  # a part of the first column, which may be zero
    differences = (values[_OTHERS, :, None] - values[_SUPPORT].T) / sizes[_OTHERS, :, None]
    loewner = differences / np.subtract.outer(_PLACES[_OTHERS], _PLACES[_SUPPORT])[:, None]
    weights = np.linalg.svd(loewner.reshape(-1, len(_SUPPORT)), full_matrices=False)[2][-1].conj()
    fit = _Fit(nodes[_SUPPORT], values[_SUPPORT], weights)
    errors = np.abs(fit(nodes[_OTHERS]) - values[_OTHERS]) / sizes[_OTHERS]
    return fit if errors.max() < TOLERANCE else None


class Interpolator:
    """Stands in for `solve`, and keeps each fit that it makes."""

    def __init__(self, solve: Responses) -> None:
        self._solve = solve
        self._fits: list[_Fit] = []

    def cover(self, low: float, high: float) -> bool:
        """Try to fit from `low` to `high`."""
        if any(fit.support[0] <= low and high <= fit.support[-1] for fit in self._fits):
            return True
        nodes = low * (1 - _PLACES) + high * _PLACES
        fit = _fit(nodes, self._solve(nodes))
        self._fits.extend([fit] if fit else [])
        return fit is not None

    def __call__(self, frequencies: RealArray) -> ComplexArray:
        rows = np.empty((len(frequencies), 3), complex)
        pending = np.ones(len(frequencies), bool)
        for fit in self._fits:
            inside = pending & (fit.support[0] <= frequencies) & (frequencies <= fit.support[-1])
            if inside.all():
                return fit(frequencies)
            if inside.any():
                rows[inside] = fit(frequencies[inside])
                pending &= ~inside
        if pending.any():
            rows[pending] = self._unfitted(frequencies[pending])
        return rows

    def _unfitted(self, frequencies: RealArray) -> ComplexArray:
        low, high = frequencies.min(), frequencies.max()
        if len(frequencies) < 2 * _NODES:
            return self._solve(frequencies)
        if low == high:
            return np.repeat(self._solve(frequencies[:1]), len(frequencies), axis=0)
        if self.cover(low, high):
            return self(frequencies)
        rows = np.empty((len(frequencies), 3), complex)
        lower = frequencies < max((low + high) / 2, np.nextafter(low, high))
        rows[lower], rows[~lower] = map(self._unfitted, (frequencies[lower], frequencies[~lower]))
        return rows
