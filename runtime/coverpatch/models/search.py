"""Maxima and level crossings of a smooth curve that is cheap only when sampled in bulk.

Each search samples coarsely to find a bracket, then reads the answer off a Chebyshev interpolant
within it, so that it takes two vectorised calls where a scalar method takes twenty.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.polynomial.chebyshev import chebder

from coverpatch.core.constants import RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.numerics import bracketed_root, chebyshev_nodes, chebyshev_transform

Curve = Callable[[RealArray], RealArray]
Interval = tuple[float, float]

_SAMPLES = 24  # on each side of the start, in one round
_NODES = 12
_TOLERANCE = 1e-10  # relative to the abscissa
_MOST_ZOOMS = 14  # each narrows the bracket at least fourfold


def nearest_maximum(curve: Curve, start: float, scale: float, limits: Interval) -> float | None:
    """The local maximum uphill of `start`, or else the nearest; None if `limits` hold none.

    `scale` is the expected width of the peak.
    """
    low, high = limits
    reach = 1.5 * scale
    while True:
        ends = max(low, start - reach), min(high, start + reach)
        points = np.linspace(*ends, 2 * _SAMPLES + 1)
        values = _sample(curve, points)
        rising = np.diff(values) > 0
        peaks = np.flatnonzero(rising[:-1] & ~rising[1:]) + 1
        here = min(max(int(np.searchsorted(points, start)), 1), len(rising))
        uphill = peaks[peaks >= here] if rising[here - 1] else peaks[peaks < here]
        if uphill.size or ends == limits:
            break
        reach *= 4
    choices = uphill if uphill.size else peaks
    if not choices.size:
        return None
    best = choices[np.abs(points[choices] - start).argmin()]
    return _refined_maximum(curve, points[best - 1], points[best + 1])


def falls(
    curve: Curve, start: float, level: float, scale: float, limits: Interval, *, past_peaks: bool
) -> tuple[float | None, float | None]:
    """Where the curve, above `level` at the maximum `start`, drops to it on either side.

    A side is None if it reaches its limit first or, without `past_peaks`, if it rises again.
    """
    brackets: dict[int, Interval] = {}
    reached = {side: start for side in (0, 1) if limits[side] != start}
    reach = scale
    while reached:
        offsets = np.linspace(0, reach, _SAMPLES + 1)
        rows = np.clip([at + (2 * side - 1) * offsets for side, at in reached.items()], *limits)
        for side, points, values in zip(list(reached), rows, _sample(curve, rows), strict=True):
            under = np.flatnonzero(values[1:] <= level)
            count = under[0] + 2 if under.size else len(points)
            reached[side] = points[-1]
            abandoned = not past_peaks and np.diff(values[:count]).max() > 1e-9 * abs(level)
            if under.size and not abandoned:
                brackets[side] = points[count - 2], points[count - 1]
            if under.size or abandoned or points[-1] == limits[side]:
                del reached[side]
        reach *= 2
    found = dict(zip(brackets, _crossings(curve, level, list(brackets.values())), strict=True))
    return found.get(0), found.get(1)


def _sample(curve: Curve, points: RealArray) -> RealArray:
    values = curve(points.ravel()).reshape(points.shape)
    if not np.isfinite(values).all():
        raise NoSolutionError(f"the model is undefined near {points[~np.isfinite(values)][0]:g}")
    return values


def _refined_maximum(curve: Curve, low: float, high: float) -> float:
    for _ in range(_MOST_ZOOMS):
        nodes = chebyshev_nodes(low, high, _NODES)
        values = _sample(curve, nodes)
        best = int(values.argmax())
        fenced = [low, *nodes.tolist(), high]
        around = fenced[best], fenced[best + 2]
        slope = np.asarray(chebder(chebyshev_transform(_NODES) @ values), float)
        if (root := _series_root(slope, (low, high), around)) is not None:
            return root
        low, high = around
    return (low + high) / 2


def _crossings(curve: Curve, level: float, brackets: Sequence[Interval]) -> list[float]:
    """Each bracket runs from a point above the level to one that is not."""
    roots: dict[int, float] = {}
    pending = dict(enumerate(brackets))
    for _ in range(_MOST_ZOOMS):
        if not pending:
            break
        rows = np.array([chebyshev_nodes(*ends, _NODES) for ends in pending.values()])
        samples = _sample(curve, rows) - level
        for (index, ends), nodes, values in zip(list(pending.items()), rows, samples, strict=True):
            first = int(np.append(values <= 0, True).argmax())
            fenced = [ends[0], *nodes.tolist(), ends[1]]
            pending[index] = fenced[first], fenced[first + 1]
            root = _series_root(chebyshev_transform(_NODES) @ values, ends, pending[index])
            if root is not None:
                roots[index] = root
                del pending[index]
    roots.update({index: sum(ends) / 2 for index, ends in pending.items()})
    return [float(roots[index]) for index in range(len(brackets))]


def _series_root(coefficients: RealArray, domain: Interval, bracket: Interval) -> float | None:
    """The zero of a Chebyshev series within `bracket`, or None if the series is too coarse."""
    start, end = map(float, domain)
    terms = coefficients.tolist()
    error = (abs(terms[-1]) + abs(terms[-2])) * abs(end - start)
    if error > _TOLERANCE * max(abs(start), abs(end)) * max(map(abs, terms[1:])):
        return None

    def clenshaw(point: float) -> float:
        unit = (2 * point - start - end) / (end - start)
        last = before = 0.0
        for term in terms[:0:-1]:
            last, before = term + 2 * unit * last - before, last
        return float(terms[0] + unit * last - before)

    low, high = map(float, bracket)
    return bracketed_root(clenshaw, low, high) if clenshaw(low) * clenshaw(high) <= 0 else None
