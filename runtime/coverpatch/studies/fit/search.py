"""The minima of the misfit, from a start that may be far off.

Between sharp resonances that do not overlap the misfit is flat, and behind a gap it repeats every
half wave. So a scan supplies several starts, and some are first slid until the model's dip in S11
lies on a measured one.
"""

import math
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np

from coverpatch.core.constants import SPEED_OF_LIGHT, RealArray
from coverpatch.core.stack import optical_thickness
from coverpatch.models.antenna import Antenna, Resonance
from coverpatch.models.match import match_frequency
from coverpatch.studies.descent import descend
from coverpatch.studies.execution import DESIGN_FAULTS, DESIGNS_PER_TASK, in_order
from coverpatch.studies.fit.problem import Misfit, Problem

_SCAN_REACH = math.log(1.8)  # a value that is 40% low must rise by 1.67
_LEAST_SCAN, _SCAN_PER_HALF_WAVE, _MOST_SCAN = 9, 12, 400
_SEARCH_POINTS = 100  # frequencies across the band, and as many again at each dip
_MOST_DIPS = 2
_SAME_POINT = 0.02


@dataclass(frozen=True)
class Minimum:
    """`cost` is the mean square difference in reflection."""

    point: RealArray
    cost: float


def minima(problem: Problem, resonance: Resonance, executor: Executor | None) -> list[Minimum]:
    """The distinct minima that were found, best first. `resonance` is the design's as given."""
    dips = _dips(problem, resonance)
    thinned = _thinned(problem, dips, resonance)
    points, cells, half_waves = _scan_points(problem, resonance.frequency)
    scanned = in_order(partial(_scanned, thinned), points, executor, per_task=DESIGNS_PER_TASK)
    costs, matches = np.transpose(list(scanned))
    count = min(2 + math.ceil(1.5 * half_waves), 24)
    starts: list[tuple[RealArray, float | None]] = [
        (point, None) for point in _apart(points, costs, cells, count)
    ]
    for dip in dips:
        distances = np.abs(np.log(matches / dip))
        starts += [(point, dip) for point in _apart(points, distances, cells, count)]
    found = _distinct(in_order(partial(_descended, thinned, 12), starts, executor))
    close = [(each.point, None) for each in found[:8] if each.cost < 4 * found[0].cost + 1e-3]
    return _distinct(in_order(partial(_descended, problem, 60), close, executor))


def _dips(problem: Problem, resonance: Resonance) -> list[float]:
    """The frequencies of the most prominent dips in the measured |S11|."""
    frequencies, size = problem.frequencies, np.abs(problem.measured) ** 2
    width = resonance.frequency / resonance.q
    sums = np.concatenate([[0.0], np.cumsum(size)])

    def mean_within(reach: float) -> RealArray:
        first = np.searchsorted(frequencies, frequencies - reach)
        last = np.searchsorted(frequencies, frequencies + reach, side="right")
        return np.asarray((sums[last] - sums[first]) / (last - first))

    depths = mean_within(4 * width + 2 * np.diff(frequencies).max()) - mean_within(width / 6)
    dips: list[float] = []
    least = depths.max() / 3
    while len(dips) < _MOST_DIPS and depths.max() > max(least, 0):
        dips.append(float(frequencies[depths.argmax()]))
        depths[np.abs(frequencies - dips[-1]) < 2 * width] = 0
    return dips


def _thinned(problem: Problem, dips: Sequence[float], resonance: Resonance) -> Problem:
    frequencies = problem.frequencies
    if len(frequencies) <= 4 * _SEARCH_POINTS:
        return problem
    across = np.linspace(frequencies[0], frequencies[-1], _SEARCH_POINTS)
    around = np.linspace(-2, 2, _SEARCH_POINTS) * resonance.frequency / resonance.q
    wanted = [across, *(dip + around for dip in dips)]
    chosen = np.searchsorted(frequencies[:-1], np.concatenate(wanted))
    return problem.at_points(np.unique(chosen))


def _scan_points(problem: Problem, frequency: float) -> tuple[RealArray, RealArray, float]:
    """The points, their spacing in each variable, and how many half waves the stack changes by."""
    box, count = problem.box(), len(problem.paths)
    # Loss alone moves no resonance, so it needs no scan.
    reach = _SCAN_REACH * (problem.offsets == 0)
    low, high = box.clip(-reach), box.clip(reach)
    half_waves = np.zeros(count)
    for axis, path in enumerate(problem.paths):
        if path.startswith("cover."):
            ends = (problem.design_at(end * np.eye(count)[axis]).stack for end in (low, high))
            thin, thick = map(optical_thickness, ends)
            half_waves[axis] = (thick - thin) * 2 * frequency / SPEED_OF_LIGHT
    along = np.where(reach > 0, _LEAST_SCAN + _SCAN_PER_HALF_WAVE * half_waves, 1.0)
    axes = max(int(np.count_nonzero(reach)), 1)
    total = min(int(along.prod() / 2 ** (axes - 1)), _MOST_SCAN)
    cells = np.maximum(high - low, 1e-9) / along * (along.prod() / total) ** (1 / axes)
    # Steps of these irrational lengths, modulo 1, fill a box evenly in any number of dimensions.
    ratio = 2.0
    for _ in range(30):
        ratio = (1 + ratio) ** (1 / (axes + 1))
    steps = ratio ** -np.cumsum(reach > 0).astype(float)
    fractions = (0.5 + np.outer(np.arange(1, total), steps)) % 1
    return np.vstack([np.zeros(count), low + fractions * (high - low)]), cells, half_waves.sum()


def _dip_of(antenna: Antenna) -> float:
    return match_frequency(antenna.impedance, antenna.resonance())


def _scanned(problem: Problem, point: RealArray) -> tuple[float, float]:
    """The cost, and the frequency of the model's dip. What does not exist is infinite."""
    cost = dip = math.inf
    try:
        antenna = problem.antenna(point)
        cost = float(np.sum(Misfit(problem).of(antenna) ** 2))
        dip = _dip_of(antenna)
    except DESIGN_FAULTS:
        pass
    return cost, dip


def _apart(points: RealArray, scores: RealArray, cells: RealArray, most: int) -> list[RealArray]:
    """The best points among those that have no better neighbour."""
    order = np.argsort(scores, kind="stable")[: max(np.isfinite(scores).sum(), 1)]
    ranked = points[order] / cells
    alone = [
        index
        for rank, index in enumerate(order)
        if not (np.linalg.norm(ranked[:rank] - ranked[rank], axis=1) < 1.6).any()
    ]
    return [points[index] for index in alone[:most]]


def _descended(problem: Problem, steps: int, start: tuple[RealArray, float | None]) -> Minimum:
    point, dip = start
    if dip is not None:
        point = _slid(problem, point, dip)
    return Minimum(
        *descend(Misfit(problem), point, problem.box(), reach=0.1, most_steps=steps, enough=1e-13)
    )


def _slid(problem: Problem, start: RealArray, dip: float) -> RealArray:
    def detuning(point: RealArray) -> RealArray:
        try:
            return np.array([math.log(_dip_of(problem.antenna(point)) / dip)])
        except DESIGN_FAULTS:
            return np.ones(1)

    return descend(detuning, start, problem.box(), reach=0.2, most_steps=6, enough=1e-7)[0]


def _distinct(found: Iterable[Minimum]) -> list[Minimum]:
    kept: list[Minimum] = []
    for each in sorted(found, key=lambda minimum: minimum.cost):
        if all(np.abs(each.point - other.point).max() > _SAME_POINT for other in kept):
            kept.append(each)
    return kept
