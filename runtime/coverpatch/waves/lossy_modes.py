"""The modes of a lossy stack: followed from the lossless ones, then counted.

Loss moves modes on to and off the proper sheet, so following them is not enough. With the known
ones divided out, the argument principle counts those still missing from a triangle of the γ plane
that holds every slow travelling wave, and halving the triangle finds them.
"""

import cmath
import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.lossless_modes import TOLERANCE, LosslessModes, Mask

Triangle = tuple[complex, complex, complex]  # anticlockwise
# From γ and a share of the loss: T_m or T_e, its derivative, and the logarithm of their scale.
Condition = Callable[..., tuple[ComplexArray, ComplexArray, RealArray]]

APEX = 1e-9  # a smaller γ leaves β equal to k0 in double precision
NUDGE = 1e-7  # the share of the loss over which a mode's drift is measured
MIN_STRIDE = 1e-4
MAX_STRIDES = 150
MAX_TRIANGLES = 100_000
SIDE = np.arange(24) / 24
FROM_APEX = np.concatenate([[0.0], np.geomspace(1e-3, 1 / 12, 12)[:-1], SIDE[2:]])


def pole_radius(stack: Stack) -> float:
    """A bound on |β|/k0 for every pole within 45° of the real axis.

    It follows from multiplying the wave equation by the conjugate field and integrating over z.
    """
    loss_angle = math.atan(max(layer.loss_tangent for layer in stack.layers))
    densest = max(layer.permittivity * (1 + layer.loss_tangent**2) for layer in stack.layers)
    return math.sqrt(densest / math.cos(math.pi / 4 + loss_angle / 2))


def lossy_modes(
    stack: Stack, wavenumber: float, lossless: LosslessModes
) -> tuple[Mask, ComplexArray]:
    """Whether each bound mode is TE, and its γ3/k0, in no order."""
    table = layer_table(stack)

    def condition(is_te: Mask | bool, gamma: ComplexArray, share: RealArray | float = 1.0) -> Any:
        return kernels.mode_condition(table, wavenumber, gamma, is_te, share)

    reach = math.sqrt(2 * (pole_radius(stack) ** 2 + 1))
    triangle = (APEX + 0j, cmath.rect(reach, -math.pi / 3), cmath.rect(reach, math.pi / 6))
    kinds, roots = [], []
    # A start may lie on a zero or a flat spot; whatever is not finite fails its test below.
    with np.errstate(all="ignore"):
        followed = _follow(partial(condition, lossless.is_te), lossless.gamma)
        for is_te in (False, True):
            known = _distinct(followed[lossless.is_te == is_te])
            gamma = _complete(partial(condition, is_te), known, triangle)
            beta = np.sqrt(1 + gamma**2)
            descends = np.arange(len(gamma)) < len(known)
            travels = (gamma.real > 0) & (abs(beta.imag) < beta.real)
            roots.append(gamma[travels & (descends | (beta.real > 1))])
            kinds.append(np.full(len(roots[-1]), is_te))
    return np.concatenate(kinds), np.concatenate(roots)


def _follow(condition: Condition, start: RealArray) -> ComplexArray:
    """Follow each mode as the loss is turned up, each at its own pace. NaN marks one lost."""
    nudges = np.array([[0.0], [NUDGE]])

    def correct(gamma: ComplexArray, share: RealArray) -> tuple[ComplexArray, ComplexArray]:
        """Newton's step at this share of the loss, and the root's drift with that share."""
        value, derivative, _ = condition(gamma, share + nudges)
        step, nudged = -value / derivative
        return step, (nudged - step) / NUDGE

    gamma, share, stride = start.astype(complex), np.zeros(len(start)), np.ones(len(start))
    drift = correct(gamma, share)[1]
    for _ in range(MAX_STRIDES):
        moving = (share < 1) & (stride > MIN_STRIDE)
        if not moving.any():
            break
        target = np.minimum(share + stride, 1.0)
        move = drift * (target - share)
        first = correct(gamma + move, target)[0]
        second, new_drift = correct(gamma + move + first, target)
        noise = 1e-12 * abs(gamma)
        kept = moving & (abs(first) < abs(move) / 4 + noise)
        kept &= abs(second) < abs(first) / 10 + noise
        gamma = np.where(kept, gamma + move + first + second, gamma)
        drift = np.where(kept, new_drift, drift)
        stride = np.where(moving, (target - share) * np.where(kept, 2.0, 0.3), stride)
        share = np.where(kept, target, share)

    settled = np.zeros(len(start), dtype=bool)
    for _ in range(8):
        value, derivative, _ = condition(gamma)
        step = -value / derivative
        gamma = gamma + step
        settled = abs(step) <= TOLERANCE * (abs(gamma) + 0.01)
        if np.all(settled | (share < 1)):
            break
    return np.where(settled & (share == 1), gamma, np.nan)


def _distinct(roots: ComplexArray) -> ComplexArray:
    """Drop lost roots and repeats. If a repeat was a true pair, the count brings it back."""
    roots = roots[np.isfinite(roots)]
    close = abs(roots[:, None] - roots) < 100 * TOLERANCE * abs(roots)
    return roots[~np.tril(close, -1).any(axis=1)]


def _complete(condition: Condition, known: ComplexArray, region: Triangle) -> ComplexArray:
    """`known`, followed by every other root in `region`."""
    pending = [region]
    for _ in range(MAX_TRIANGLES):
        if not pending:
            return known
        triangle = pending.pop()
        count, total = _census(condition, known, triangle)
        if not count:
            continue
        root = _polish(condition, known, total / count, count, triangle)
        if root is not None and (count == 1 or _multiplicity(condition, known, root) == count):
            known = np.append(known, [root] * count)
        else:
            pending += _halves(triangle)
    raise NoSolutionError("the search for the surface waves of this lossy stack did not end")


def _logarithm(
    condition: Condition, known: ComplexArray, gamma: ComplexArray
) -> tuple[ComplexArray, ComplexArray]:
    """The logarithm of T_m or T_e with its known roots divided out, and its derivative."""
    value, slope, growth = condition(gamma)
    offsets = gamma[:, None] - known
    logarithm = np.log(value) + growth - np.log(offsets).sum(axis=1)
    return logarithm, slope / value - (1 / offsets).sum(axis=1)


def _census(condition: Condition, known: ComplexArray, triangle: Triangle) -> tuple[int, complex]:
    """How many unknown roots lie in `triangle`, and roughly their sum."""
    a, b, c = triangle
    near = FROM_APEX if a == APEX else SIDE
    gamma = np.concatenate([a + (b - a) * near, b + (c - b) * SIDE, [c], a + (c - a) * near[::-1]])
    logarithm, slope = _logarithm(condition, known, gamma)
    for _ in range(40):
        chord = gamma[1:] - gamma[:-1]
        expected = chord * (slope[1:] + slope[:-1]) / 2
        change = logarithm[1:] - logarithm[:-1]
        change -= 2j * math.pi * np.rint((change - expected).imag / (2 * math.pi))
        # A root beside a chord would make the slopes at its ends differ by about 4/chord.
        smooth = (abs(chord * (slope[1:] - slope[:-1])) < 1) & (abs(change - expected) < 0.2)
        if smooth.all():
            count = round(change.sum().imag / (2 * math.pi))
            moment = (gamma[:-1] + chord / 2) * change + chord**2 * np.diff(slope) / 12
            if count >= 0:
                return count, complex(moment.sum() / (2j * math.pi))
        rough = np.flatnonzero(~smooth)
        if not 0 < len(rough) < 50_000:
            break
        added = (gamma[rough, None] + chord[rough, None] * np.array([0.25, 0.5, 0.75])).ravel()
        gamma, logarithm, slope = (
            np.insert(old, np.repeat(rough + 1, 3), new)
            for old, new in zip(
                (gamma, logarithm, slope),
                (added, *_logarithm(condition, known, added)),
                strict=True,
            )
        )
    raise NoSolutionError("the surface waves of this lossy stack could not be counted")


def _polish(
    condition: Condition, known: ComplexArray, gamma: complex, count: int, triangle: Triangle
) -> complex | None:
    """A root in `triangle`, if Newton's method for a root of order `count` soon finds one."""
    limit = abs(triangle[1] - triangle[0])
    while True:
        slope = complex(_logarithm(condition, known, np.array([gamma]))[1][0])
        step = -count / slope if slope and cmath.isfinite(slope) else 0j
        gamma += step
        if abs(step) <= TOLERANCE * (abs(gamma) + 0.01):
            return gamma if slope and _holds(triangle, gamma) else None
        if abs(step) > limit:
            return None
        limit = abs(step) * 0.6


def _multiplicity(condition: Condition, known: ComplexArray, root: complex) -> int:
    """How many unknown roots are too near `root` to be worth telling apart."""
    size = 5 * TOLERANCE * (abs(root) + 0.01)
    return _census(condition, known, (root + size, root + size * 1j, root - size * (1 + 1j)))[0]


def _holds(triangle: Triangle, point: complex) -> bool:
    a, b, c = triangle
    return all(
        ((point - start) / (end - start)).imag > 0 for start, end in ((a, b), (b, c), (c, a))
    )


def _halves(triangle: Triangle) -> list[Triangle]:
    """Cut the longest side, a little off centre so that no cut runs along the real axis."""
    a, b, c = triangle
    a, b, c = max((a, b, c), (b, c, a), (c, a, b), key=lambda turn: abs(turn[2] - turn[1]))
    cut = b + 0.47 * (c - b)
    return [(a, b, cut), (a, cut, c)]
