"""Bounded least squares on a model that is smooth, but not to its last digits."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import RealArray

Residual = Callable[[RealArray], RealArray]


@dataclass(frozen=True)
class Box:
    """The variables' limits, and the `step` in them that stands clear of the model's noise."""

    low: RealArray
    high: RealArray
    step: float

    def clip(self, point: RealArray) -> RealArray:
        return np.asarray(np.clip(point, self.low, self.high))


def jacobian(residual: Residual, point: RealArray, box: Box) -> RealArray:
    """Central differences, or one-sided ones at a limit."""
    columns = []
    for move in box.step * np.eye(len(point)):
        above, below = box.clip(point + move), box.clip(point - move)
        columns.append((residual(above) - residual(below)) / (above - below).sum())
    return np.transpose(columns)


def descend(
    residual: Residual, start: RealArray, box: Box, *, reach: float, most_steps: int, enough: float
) -> tuple[RealArray, float]:
    """The nearest least sum of squares, and where it is. The first step goes at most `reach`.

    The search also ends once the sum is under `enough`.
    """
    from scipy.optimize import least_squares

    # SciPy sizes its first step by the start's distance from zero, unless that is nil.
    origin = box.clip(start)
    latest: dict[bytes, RealArray] = {}

    def remembered(offset: RealArray) -> RealArray:
        if (key := offset.tobytes()) not in latest:
            latest.clear()
            latest[key] = residual(origin + offset)
        return latest[key].copy()

    def slopes(offset: RealArray) -> RealArray:
        here = remembered(offset)
        if here @ here < enough:
            return np.zeros((len(here), len(offset)))  # no gradient, so SciPy stops
        steps = np.where(origin + offset + box.step > box.high, -box.step, box.step)
        moved = [residual(origin + offset + move) for move in np.diag(steps)]
        return np.asarray((np.array(moved) - here).T / steps)

    found = least_squares(
        remembered,
        np.zeros(len(origin)),
        slopes,
        bounds=(box.low - origin, box.high - origin),
        method="dogbox",
        x_scale=reach,
        ftol=1e-4,
        xtol=1e-6,
        gtol=1e-14,
        max_nfev=most_steps,
    )
    return origin + found.x, 2 * float(found.cost)
