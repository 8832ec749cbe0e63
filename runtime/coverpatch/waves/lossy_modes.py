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
from coverpatch.core.stack import Stack, greatest_loss_tangent
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.complex_roots import NOISE, resolution, roots_in
from coverpatch.waves.lossless_modes import LosslessModes, Mask

# From γ and a share of the loss: T_m or T_e, its derivative, and the logarithm of their scale.
Condition = Callable[..., tuple[ComplexArray, ComplexArray, RealArray]]

APEX = 1e-9  # a smaller γ leaves β equal to k0 in double precision
NUDGE = 1e-7  # the share of the loss over which a mode's drift is measured
MIN_STRIDE = 1e-4
MAX_STRIDES = 150


def pole_radius(stack: Stack) -> float:
    """A bound on |β|/k0 for every pole within 45° of the real axis.

    It follows from multiplying the wave equation by the conjugate field and integrating over z.
    """
    loss_angle = math.atan(greatest_loss_tangent(stack))
    densest = max(layer.permittivity * (1 + layer.loss_tangent**2) for layer in stack.layers)
    return math.sqrt(densest / math.cos(math.pi / 4 + loss_angle / 2))


def lossy_modes(
    stack: Stack, wavenumber: float, lossless: LosslessModes
) -> tuple[Mask, ComplexArray]:
    """Whether each bound mode is TE, and its γ3/k0, in no order."""
    table = layer_table(stack)

    def condition(is_te: Mask | bool, gamma: ComplexArray, share: RealArray | float = 1.0) -> Any:
        return kernels.mode_condition(table, wavenumber, gamma, is_te, share)

    # Where Re β > k0 and |Im β| < Re β, γ lies less than 60° below the real axis.
    reach = math.sqrt(2 * (pole_radius(stack) ** 2 + 1))
    triangle = (APEX + 0j, cmath.rect(reach, -math.pi / 3), cmath.rect(reach, math.pi / 6))
    kinds, roots = [], []
    # A start may lie on a zero or a flat spot; whatever is not finite fails its test below.
    with np.errstate(all="ignore"):
        followed = _follow(partial(condition, lossless.is_te), lossless.gamma)
        for is_te in (False, True):
            known = _isolated(followed[lossless.is_te == is_te])
            remaining = partial(_logarithm, partial(condition, is_te), known)
            gamma = np.append(known, roots_in(remaining, triangle))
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
        # The drift is a difference quotient, and has fewer digits than the root.
        kept = moving & (abs(first) < abs(move) / 4 + 1e-8 * abs(gamma))
        kept &= abs(second) < abs(first) / 10 + 1e-12 * abs(gamma)
        gamma = np.where(kept, gamma + move + first + second, gamma)
        drift = np.where(kept, new_drift, drift)
        stride = np.where(moving, (target - share) * np.where(kept, 2.0, 0.3), stride)
        share = np.where(kept, target, share)

    for _ in range(8):
        value, derivative, _ = condition(gamma)
        step = -value / derivative
        gamma = gamma + step
        if np.all((abs(step) <= resolution(gamma)) | (share < 1)):
            break
    return np.where((abs(step) <= NOISE * resolution(gamma)) & (share == 1), gamma, np.nan)


def _isolated(roots: ComplexArray) -> ComplexArray:
    """The roots that were not lost and have no twin. The count brings back any true twins."""
    roots = roots[np.isfinite(roots)]
    close = abs(roots[:, None] - roots) < NOISE * resolution(roots)
    return np.compress(close.sum(axis=1) == 1, roots)


def _logarithm(
    condition: Condition, known: ComplexArray, gamma: ComplexArray
) -> tuple[ComplexArray, ComplexArray]:
    """The logarithm of T_m or T_e with its known roots divided out, and its derivative."""
    value, derivative, growth = condition(gamma)
    offsets = gamma[:, None] - known
    logarithm = np.log(value) + growth - np.log(offsets).sum(axis=1)
    return logarithm, derivative / value - (1 / offsets).sum(axis=1)
