"""The unknowns as variables of one size, and the misfit between model and measurement."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from coverpatch.core import limits
from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.design import Design
from coverpatch.models.antenna import Antenna
from coverpatch.models.build import resolve
from coverpatch.models.match import reflection
from coverpatch.studies.descent import Box
from coverpatch.studies.execution import DESIGN_FAULTS
from coverpatch.studies.fit.cable import Cable, CableFit
from coverpatch.studies.parameters import value_at, with_values

_FARTHEST = math.log(30)
_LOSS_SCALE = 0.02  # a loss tangent is linear in its variable below this, since it may be zero
_STEP = 2e-4


@dataclass(frozen=True)
class Problem:
    """A point holds, for each path, the logarithm of its value over the design's.

    `measured` is against `line_impedance`, and `delay` is roughly the cable's.
    """

    design: Design
    paths: tuple[str, ...]
    model: str
    frequencies: RealArray
    measured: ComplexArray
    line_impedance: float
    delay: float
    has_phase: bool

    @property
    def offsets(self) -> RealArray:
        """What is added to each value before its logarithm is taken."""
        return np.array([_LOSS_SCALE * path.endswith("loss_tangent") for path in self.paths])

    def scales(self, point: RealArray) -> RealArray:
        """The derivative of each value by its variable."""
        given = np.array([value_at(self.design, path) for path in self.paths])
        return np.asarray((given + self.offsets) * np.exp(point))

    def values(self, point: RealArray) -> dict[str, float]:
        values = np.maximum(self.scales(point) - self.offsets, self._least())
        return dict(zip(self.paths, values.tolist(), strict=True))

    def box(self) -> Box:
        origin = self.scales(np.zeros(len(self.paths)))
        low = np.maximum(np.log((self._least() + self.offsets) / origin), -_FARTHEST)
        return Box(low, np.full(len(origin), _FARTHEST), _STEP)

    def _least(self) -> RealArray:
        floors = {"permittivity": 1.0, "loss_tangent": 0.0}
        return np.array([floors.get(p.split(".")[-1], limits.MIN_LENGTH) for p in self.paths])

    def design_at(self, point: RealArray) -> Design:
        return with_values(self.design, self.values(point))

    def antenna(self, point: RealArray) -> Antenna:
        return resolve(self.design_at(point), self.model)[1]

    def at_points(self, chosen: NDArray[np.int_]) -> "Problem":
        return replace(self, frequencies=self.frequencies[chosen], measured=self.measured[chosen])


class Misfit:
    """The residual at a point, real parts and then imaginary, with the best cable in place.

    Its sum of squares is the mean square difference in reflection. Its phase is that at the
    probe, where a fault of the model looks smooth however long the cable is.
    """

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._cable = CableFit(problem.frequencies, problem.measured, problem.delay)

    def cable(self, antenna: Antenna) -> Cable:
        problem = self._problem
        modelled = reflection(antenna.impedance(problem.frequencies), problem.line_impedance)
        return self._cable(modelled if problem.has_phase else np.abs(modelled) + 0j)

    def cable_terms(self, antenna: Antenna) -> ComplexArray:
        """How each of the cable's constants would change the difference, one to a column."""
        cable = self.cable(antenna)
        return self._cable.terms() * (cable.seen * cable.unwinding)[:, None]

    def of(self, antenna: Antenna) -> RealArray:
        cable = self.cable(antenna)
        difference = (cable.seen - self._problem.measured) * cable.unwinding
        return np.concatenate([difference.real, difference.imag]) / math.sqrt(len(difference))

    def __call__(self, point: RealArray) -> RealArray:
        try:
            return self.of(self._problem.antenna(point))
        except DESIGN_FAULTS:
            count = len(self._problem.frequencies)
            return np.full(2 * count, 2 / math.sqrt(count))  # worse than any passive antenna's
