"""Every mode of a lossless stack, counted by Sturm's oscillation theorem.

Lengths are in units of 1/k0, and γ is γ3/k0. Take the wave that decays into the air. The angle of
its (value, slope), followed continuously down to the ground, falls steadily as γ rises,
and mode n of each kind is where it passes nπ (TM) or (n + ½)π (TE). So the angle at γ = 0 counts
the modes, and the angle anywhere says on which side each one lies, however close two of them are.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coverpatch.core.constants import RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack
from coverpatch.waves.backend import kernels

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]

TOLERANCE = 1e-13
MAX_ITERATIONS = 200


class LosslessModes(NamedTuple):
    """One entry per mode: by wavenumber, then TM before TE, then by falling γ."""

    wavenumber_index: Indices
    is_te: Mask
    order: Indices  # from 0, for either kind
    gamma: RealArray  # γ3/k0


class _Guide:
    """A stack without its loss, at wavenumbers and polarisations that broadcast with γ."""

    def __init__(self, stack: Stack, wavenumbers: RealArray, is_te: Mask) -> None:
        self.layers = [
            (layer.thickness * wavenumbers, layer.permittivity) for layer in reversed(stack.layers)
        ]
        self.is_te = is_te
        self.te_flag = is_te.astype(float)

    def descend(self, gamma: RealArray) -> tuple[RealArray, RealArray, RealArray]:
        """The angle, scaled to equal n at mode n; tangential E on the ground; its γ derivative."""
        angle = -np.arctan(gamma)
        wave: list[Any] = [1.0, -gamma, 0.0, -1.0]
        for layer in self.layers:
            *wave, phase = kernels.lossless_step(gamma, self.te_flag, *layer, *wave)
            wrapped = np.arctan2(wave[1], wave[0])
            # Across a layer the angle gains the layer's own phase, to within less than π.
            angle = wrapped + math.tau * np.rint((angle + phase - wrapped) / math.tau)
        value, slope, dvalue, dslope = wave
        return (
            angle / math.pi - self.te_flag / 2,
            np.where(self.is_te, value, -slope),
            np.where(self.is_te, dvalue, -dslope),
        )


def lossless_modes(stack: Stack, wavenumbers: RealArray) -> LosslessModes:
    """The modes of `stack` without its loss, at each of a flat array of k0 in rad/m."""
    highest = math.sqrt(max(layer.permittivity for layer in stack.layers) - 1)
    depth = highest * stack.thickness * wavenumbers
    phase = max(wavenumbers) * sum(
        layer.thickness * math.sqrt(layer.permittivity - 1) for layer in stack.layers
    )
    # The grid only gives Newton's method a good start: the count does not depend on it.
    cells = 16 + int(2 * phase)
    grid = highest * np.sin(np.arange(cells + 1) * (math.pi / 2 / cells))
    both = _Guide(stack, wavenumbers[:, None, None], np.array([[False], [True]]))
    turns = both.descend(grid)[0]

    orders = np.arange(math.ceil(turns[..., 0].max()))
    index, kind, order = np.nonzero(turns[..., :1] > orders)
    excess = turns[index, kind] - order[:, None]
    cell, mode = np.argmin(excess > 0, axis=1), np.arange(len(order))
    low, high = grid[cell - 1], grid[cell]
    above, below = excess[mode, cell - 1], excess[mode, cell]
    gamma = _refine(
        _Guide(stack, wavenumbers[index], kind == 1),
        order,
        start=low + (high - low) * above / (above - below),
        bracket=(low, high),
        floor=np.minimum(depth[index], 1.0) / 100,
    )
    return LosslessModes(index, kind == 1, order, gamma)


def _refine(
    guide: _Guide,
    order: Indices,
    start: RealArray,
    bracket: tuple[RealArray, RealArray],
    floor: RealArray,
) -> RealArray:
    """Newton's method on the tangential E, kept to the right mode by bisection on the angle."""
    gamma, (low, high) = start, bracket
    sign = 1 - 2 * (order % 2)  # of the derivative, which alternates from mode to mode
    settled = np.zeros(len(order), dtype=bool)
    last_move = high - low
    for _ in range(MAX_ITERATIONS):
        if settled.all():
            return gamma
        turns, value, slope = guide.descend(gamma)
        excess = turns - order
        low, high = np.where(excess > 0, gamma, low), np.where(excess > 0, high, gamma)
        near = (abs(excess) < 1) & (sign * slope > 0)
        step = -value / np.where(near, slope, 1.0)
        tolerance = TOLERANCE * (gamma + floor)
        trial, size = gamma + step, abs(step)
        useful = (low < trial) & (trial < high) & (size < last_move / 2)
        converged = near & (size <= tolerance)
        trial = np.where(converged | near & useful, trial, (low + high) / 2)
        last_move = 1.5 * abs(trial - gamma)
        gamma = np.where(settled, gamma, abs(trial))
        settled |= converged | (high - low <= tolerance / 100)
    raise NoSolutionError("the search for the surface waves did not converge")
