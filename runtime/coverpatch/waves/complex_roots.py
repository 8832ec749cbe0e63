"""Every zero of an analytic function in a triangle, by the argument principle."""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError

Triangle = tuple[complex, complex, complex]  # anticlockwise
# The function's logarithm, on any branch, and that logarithm's derivative.
Logarithm = Callable[[ComplexArray], tuple[ComplexArray, ComplexArray]]

CUTS = (0.47, 0.59, 0.37, 0.67)  # off centre, so that none runs along a line of symmetry
SIDE = np.arange(24) / 24
GRADED_SIDE = np.concatenate([[0.0], np.geomspace(1e-3, 1 / 12, 12)[:-1], SIDE[2:]])
NOISE = 1000  # rounding may blur a zero by this many times the `resolution`
QUARTERS = np.array([0.25, 0.5, 0.75])


class _Census(NamedTuple):
    triangle: Triangle
    zeros: int
    mean: complex  # of the zeros, roughly


def resolution(point: ComplexArray | complex) -> RealArray:
    """How closely a zero is found."""
    return np.asarray(1e-13 * (np.abs(point) + 0.01))


def roots_in(logarithm: Logarithm, region: Triangle) -> list[complex]:
    """The zeros in `region`, each as often as it counts. They may crowd at its first corner."""
    whole = _census(logarithm, region, GRADED_SIDE)
    if whole is None:
        raise NoSolutionError("the surface waves of this lossy stack could not be counted")
    roots: list[complex] = []
    pending = [whole]
    while pending:
        part = pending.pop()
        if not part.zeros:
            continue
        root = _only_root(logarithm, part)
        if root is None:
            pending += _halves(logarithm, part)
        else:
            roots += [root] * part.zeros
    return roots


def _census(logarithm: Logarithm, triangle: Triangle, first: RealArray = SIDE) -> _Census | None:
    """Count by following the logarithm around. None if a zero lies on the boundary."""
    a, b, c = triangle
    points = np.concatenate(
        [a + (b - a) * first, b + (c - b) * SIDE, [c], a + (c - a) * first[::-1]]
    )
    values, slopes = logarithm(points)
    for _ in range(40):
        chord, bend = points[1:] - points[:-1], slopes[1:] - slopes[:-1]
        expected = chord * (slopes[1:] + slopes[:-1]) / 2
        change = values[1:] - values[:-1]
        change -= 1j * math.tau * np.rint((change - expected).imag / math.tau)
        # A zero beside a chord would make the slopes at its ends differ by about 4/chord.
        rough = np.flatnonzero(~((abs(chord * bend) < 1) & (abs(change - expected) < 0.2)))
        if not len(rough):
            zeros = round(change.sum().imag / math.tau)
            moment = ((points[:-1] - a + chord / 2) * change + chord**2 * bend / 12).sum()
            mean = a + complex(moment) / (1j * math.tau * max(zeros, 1))
            return _Census(triangle, zeros, mean) if zeros >= 0 else None
        if len(rough) > 50_000 or not chord.all():
            break
        added = (points[rough, None] + chord[rough, None] * QUARTERS).ravel()
        points, values, slopes = (
            np.insert(old, np.repeat(rough + 1, len(QUARTERS)), new)
            for old, new in zip((points, values, slopes), (added, *logarithm(added)), strict=True)
        )
    return None


def _only_root(logarithm: Logarithm, part: _Census) -> complex | None:
    """Where all of a triangle's zeros lie, if that is one point and Newton's method finds it."""
    a, b, c = part.triangle
    limit, root = max(abs(b - a), abs(c - a)), part.mean
    if limit < 20 * resolution(a):
        return root
    while True:
        slope = complex(logarithm(np.array([root]))[1][0])
        if not slope:
            return None
        step = -part.zeros / slope if cmath.isfinite(slope) else 0j
        root += step
        stalled = abs(step) > limit
        if abs(step) <= resolution(root) * (NOISE if stalled else 1):
            break
        if stalled:
            return None
        limit = abs(step) * 0.6
    if any(((root - start) / (end - start)).imag < 0 for start, end in ((a, b), (b, c), (c, a))):
        return None
    if part.zeros > 1:  # the iteration also comes to rest on the middle one of three
        size = 5 * float(resolution(root))
        near = _census(logarithm, (root + size, root + size * 1j, root - size * (1 + 1j)))
        if near is None or near.zeros != part.zeros:
            return None
    return root


def _halves(logarithm: Logarithm, part: _Census) -> list[_Census]:
    """Cut the longest side, at another place if the first cut meets a zero."""
    a, b, c = part.triangle
    a, b, c = max((a, b, c), (b, c, a), (c, a, b), key=lambda turn: abs(turn[2] - turn[1]))
    for share in CUTS:
        cut = b + share * (c - b)
        one, other = _census(logarithm, (a, b, cut)), _census(logarithm, (a, cut, c))
        if one and other and one.zeros + other.zeros == part.zeros:
            return [one, other]
    raise NoSolutionError("the surface waves of this lossy stack could not be told apart")
