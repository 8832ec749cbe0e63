"""A rule that turns samples of a Green's function K(β) into the weights of fixed tables.

A reaction is (1/2π)∫ K(β)·A(β)·β dβ, where A is the angular mean of two spectra's product.
Above `split`, K is fitted by a ladder of Gaussians exp(−s·β²). Each of them is a product of
functions of kx and of ky, so its reaction is a product of two single integrals, taken to
infinity. What the fit leaves lies below `split`. There A is a polynomial in β², and the path
passes above the branch point and every pole.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.numerics import chebyshev_nodes, chebyshev_transform
from coverpatch.waves.pole_path import path_above_poles

POLE_MARGIN = 1.7  # `split` must be this many times the largest wavenumber in the stack
_WIDEST = 10.0  # s·split² of the first Gaussian; each of the others has half the s
_RIDGE = 1e-8


@dataclass(frozen=True)
class RadialRule:
    """Where to sample K, and how to weight the samples.

    The tables are those of each Gaussian in `spreads`, then A at each of `radii`.
    """

    beta: ComplexArray
    spreads: RealArray
    radii: RealArray
    path_weights: ComplexArray
    fits: dict[int, RealArray]

    def weights(self, samples: ComplexArray, falloff: int) -> ComplexArray:
        """Table weights for each column of `samples`. The fit's error falls as β^−`falloff`."""
        on_path = len(self.path_weights)
        weights = combine(self.fits[falloff], samples[on_path:])
        weights[len(self.spreads) :] += self.path_weights.T @ samples[:on_path]
        return weights


def combine(tables: RealArray, weights: ComplexArray) -> ComplexArray:
    """`tables @ weights`, as one product of real matrices."""
    flat = tables.reshape(-1, len(weights)) @ weights.view(np.float64)
    return np.asarray(flat.view(np.complex128).reshape(*tables.shape[:-1], -1))


def radial_rule(split: float, farthest: float, diagonal: float) -> RadialRule:
    """The rule for sources within `diagonal` of each other, resolved out to β = `farthest`."""
    rungs = math.ceil(math.log2(_WIDEST * (farthest / split) ** 2))
    fitted, spreads, fits = _ladder(rungs)
    spreads = spreads / split**2

    count = math.ceil(split * diagonal / 2 + 2.5 * (split * diagonal) ** (1 / 3)) + 3
    path, steps = path_above_poles(min(split / 5, 2.5 / diagonal), split)
    degrees = np.arange(count)
    polynomials = np.cos(np.multiply.outer(np.arccos(2 * (path / split) ** 2 - 1), degrees))
    path_weights = (path * steps / (2 * math.pi))[:, None] * polynomials
    path_weights = path_weights @ chebyshev_transform(count)
    below_split = (np.exp(-np.multiply.outer(spreads, path**2)) @ path_weights).real
    return RadialRule(
        np.concatenate([path, fitted * split]),
        spreads,
        np.sqrt(chebyshev_nodes(0, split**2, count)),
        path_weights,
        {falloff: np.vstack([fit, -below_split.T @ fit]) for falloff, fit in fits.items()},
    )


@lru_cache(maxsize=16)
def _ladder(rungs: int) -> tuple[RealArray, RealArray, dict[int, RealArray]]:
    """For a split of 1: sample points, spreads, and the least-squares maps between them."""
    spreads = _WIDEST / 2.0 ** np.arange(rungs)
    # Samples crowd towards the split, where the widest Gaussians still differ.
    span = math.log(1 / spreads[-1])
    places = np.linspace(0, 1, 2 * rungs) * math.sqrt(span * (span + 4))
    beta = np.exp((np.hypot(places, 2) - 2) / 2)
    squares = np.multiply.outer(beta**2, spreads)
    fits = {}
    for falloff in (1, 3):
        shapes = squares ** (falloff / 2) * np.exp(-np.minimum(squares, 100.0))
        q, r = np.linalg.qr(np.vstack([shapes, _RIDGE * np.eye(rungs)]))
        inverse = np.linalg.solve(r, q[: len(beta)].T)
        fits[falloff] = inverse * np.multiply.outer(np.sqrt(spreads), beta) ** falloff
    return beta, spreads, fits
