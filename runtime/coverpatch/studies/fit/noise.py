"""How much of a measurement's error a fit takes for signal, when neighbouring errors are alike.

The error is taken as white noise plus a correlated part: rough, like a drift, or smooth, like a
ripple or a fault of the model. The fit has already absorbed some of the second part, so the
residual understates it. Restricted maximum likelihood allows for that.
"""

import itertools
import math

import numpy as np

from coverpatch.core.constants import RealArray

_MOST_BINS = 110
_LENGTHS = 9  # of the correlation, that are tried: from one bin to the whole band
_RATIOS = (0.0, *np.geomspace(1e-2, 1e4, 13))  # of the correlated variance to the white


def effective_variance(residual: RealArray, slopes: RealArray, nuisance: RealArray) -> float:
    """The variance of white noise that would disturb the unknowns as much as this error does.

    The first axis of each array is the real or imaginary part, and the second is frequency. The
    last axis of `slopes` is the unknown, and that of `nuisance` the other fitted terms.
    """
    if not residual.any():
        return 0.0
    errors = _binned(residual[..., None])
    directions = _binned(_orthonormal(slopes))
    fitted = _orthonormal(np.concatenate([directions, _binned(nuisance)], axis=-1))
    parts, bins, terms = fitted.shape
    freedom = max(parts * bins - terms, 1)
    distances = np.abs(np.subtract.outer(np.arange(bins), np.arange(bins)))
    candidates = []
    for length, power in itertools.product(np.geomspace(1, bins, _LENGTHS), (1, 2)):
        correlation = np.exp(-((distances / length) ** power))
        sizes, shapes = np.linalg.eigh(correlation)
        rotated = shapes.T @ np.concatenate([fitted, errors], axis=-1)
        overlap = (directions.mT @ correlation @ directions).sum(axis=0)
        gain = np.linalg.eigvalsh(overlap).max(initial=0.0)
        for ratio in _RATIOS:
            spreads = np.sqrt(1 + ratio * sizes)
            whitened = (rotated / spreads[:, None]).reshape(-1, terms + 1)
            # The last pivot is the generalised residual, and the others give the determinant.
            *pivots, left = np.abs(np.diag(np.linalg.qr(whitened, mode="r"))) + 1e-300
            penalty = (
                freedom * math.log(left) + parts * np.log(spreads).sum() + np.log(pivots).sum()
            )
            candidates.append((penalty, left**2 / freedom * (1 + ratio * gain)))
    penalties, variances = np.transpose(candidates)
    # The data seldom single out one description of the error, so each counts by its likelihood.
    return float(np.average(variances, weights=np.exp(penalties.min() - penalties)))


def _binned(values: RealArray) -> RealArray:
    """Sums over neighbouring frequencies, scaled so that white noise keeps its variance."""
    count = values.shape[1]
    edges = np.append(np.arange(0, count, math.ceil(count / _MOST_BINS)), count)
    return np.asarray(
        np.add.reduceat(values, edges[:-1], axis=1) / np.sqrt(np.diff(edges))[:, None]
    )


def _orthonormal(columns: RealArray) -> RealArray:
    """A basis for the columns, without the directions that only round-off supplies."""
    parts, count, terms = columns.shape
    flat = columns.reshape(parts * count, terms)
    basis, sizes, _ = np.linalg.svd(flat / (np.linalg.norm(flat, axis=0) + 1e-300), False)
    kept = basis[:, sizes > 1e-9]
    return np.asarray(kept.reshape(parts, count, kept.shape[1]))
