"""How far a fit can be trusted."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.studies.descent import jacobian
from coverpatch.studies.fit.noise import effective_variance
from coverpatch.studies.fit.problem import Misfit, Problem
from coverpatch.studies.fit.search import Minimum

POOR_FIT = 0.05  # root mean square of the residual's smooth part, in reflection
INSEPARABLE = 0.9  # correlation: each unknown then makes the other's variance five times as large
_UNDETERMINED = 0.3  # in the logarithm
_FINEST = 1e-6  # in reflection: the model is no smoother than this
_WIDEST = 10.0  # in the logarithm: the uncertainty of what the data do not touch at all
_PRIOR = 0.3  # in the logarithm: how far off the design's own values usually are
_RIVAL = 16.0  # a cost within four standard deviations of the best


class Assessment:
    """The best minimum, linearised. Uncertainties are in the problem's variables."""

    def __init__(self, problem: Problem, best: Minimum) -> None:
        self._problem, self._best = problem, best
        misfit = Misfit(problem)
        self._residual = misfit(best.point)
        self._slopes = jacobian(misfit, best.point, problem.box())
        count = len(problem.frequencies)
        terms = misfit.cable_terms(problem.antenna(best.point))
        parts = slice(2 if problem.has_phase else 1)
        variance = effective_variance(
            self._residual.reshape(2, count)[parts],
            self._slopes.reshape(2, count, -1)[parts],
            np.stack([terms.real, terms.imag])[parts],
        )
        self._variance = max(variance, _FINEST**2 / count)
        information = self._slopes.T @ self._slopes / self._variance
        self._covariance = np.linalg.inv(information + np.eye(len(best.point)) / _WIDEST**2)
        self.deviations: RealArray = np.sqrt(np.abs(np.diag(self._covariance)))

    def shifts(self, frequency_error: float) -> RealArray:
        """How far the unknowns would move, were the model's frequencies off by this fraction."""
        step = 1e-5
        stretched = replace(self._problem, frequencies=self._problem.frequencies * (1 + step))
        change = (Misfit(stretched)(self._best.point) - self._residual) / step
        moves = self._covariance @ (self._slopes.T @ change) / self._variance
        return np.asarray(np.abs(moves) * frequency_error)

    def likeliest(self, found: Sequence[Minimum]) -> Minimum:
        """Between minima that the data hardly separate, nearness to the design's values decides."""
        return min(
            found, key=lambda each: each.cost / self._variance + each.point @ each.point / _PRIOR**2
        )

    def rivals(self, found: Sequence[Minimum]) -> list[Minimum]:
        """The other minima that fit about as well, and lie outside the uncertainties."""
        return [
            other
            for other in found
            if other.cost - self._best.cost < _RIVAL * self._variance
            and (np.abs(other.point - self._best.point) > 3 * self.deviations).any()
        ]

    def cautions(self) -> Iterator[str]:
        paths, box, point = self._problem.paths, self._problem.box(), self._best.point
        halves = self._residual.reshape(2, -1)
        # Neighbouring points share the smooth part of the residual, and not the noise.
        smooth = math.sqrt(max(float(np.sum(halves[:, 1:] * halves[:, :-1])), 0.0))
        if smooth > POOR_FIT:
            yield (
                f"The fit is poor: apart from noise, the model's reflection is {smooth:.2g} from "
                "the measured one, in root mean square. Something that is not among the unknowns "
                "differs from the design, so the values may be wrong."
            )
        correlations = self._covariance / np.outer(self.deviations, self.deviations)
        for one, other in itertools.combinations(range(len(paths)), 2):
            if abs(correlation := correlations[one, other]) > INSEPARABLE:
                yield (
                    f"The data cannot tell {paths[one]} and {paths[other]} apart well: "
                    f"their correlation is {correlation:.4f}, so a small error in the model or the "
                    "measurement moves both far. Measure one of them in another way."
                )
        for axis, path in enumerate(paths):
            at_limit = min(point[axis] - box.low[axis], box.high[axis] - point[axis]) < box.step
            if self.deviations[axis] > _UNDETERMINED:
                yield f"The data say little about {path}: it hardly changes the reflection."
            elif at_limit and not (self._problem.offsets[axis] and point[axis] <= 0):
                yield f"{path} ended at the limit of its range, so the true cause may be another."
