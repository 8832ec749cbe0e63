"""The radiated and surface-wave conductances of a radiating edge: (17), (18) and (24).

In a lossless stack both are the real part of one integral over the spectrum. The radiated part
comes from β below k0, and each surface wave from half a turn around its pole.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from coverpatch.core import checks
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.core.numerics import gauss_legendre, legendre_tail
from coverpatch.core.stack import Stack, checked_frequency
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.lossless_modes import LosslessModes, lossless_modes
from coverpatch.waves.modes import mode_name
from coverpatch.waves.residues import pole_strengths

MAX_WAVELENGTHS = 200.0  # of an edge's width, and of the spacing
ORDER = 24
TOLERANCE = 1e-9  # on a panel's last Legendre coefficients; Gauss's rule errs far less
ROUNDING = 1e-13
VALUES_AT_ONCE = 100_000


@dataclass(frozen=True)
class EdgeConductance:
    """Conductances in siemens: into space, and into each surface wave by name."""

    radiated: float
    surface_waves: Mapping[str, float]


class Conductances(NamedTuple):
    """In siemens. The first axis is self, then mutual; the second is frequency, or mode."""

    radiated: RealArray
    guided: RealArray  # into all the modes together
    by_mode: RealArray
    modes: LosslessModes


def edge_conductance(
    stack: Stack, frequency: float, width: float, spacing: float = 0.0
) -> EdgeConductance:
    """The conductance of an edge `width` metres long at `frequency` (Hz), without the stack's loss.

    With a `spacing` in metres, it is the mutual conductance to a like edge that far away along y.
    """
    hertz = checked_frequency(stack, frequency)
    width, spacing = checks.length("width", width), checks.number("spacing", spacing, unit="m")
    for key, size in (("width", width), ("spacing", abs(spacing))):
        wavelengths = size * hertz * WAVENUMBER_PER_HERTZ / math.tau
        if wavelengths > MAX_WAVELENGTHS:
            raise InputError(
                key, f"is {wavelengths:.4g} wavelengths; the limit is {MAX_WAVELENGTHS:g}"
            )
    found = conductances(stack, np.array([hertz]), width, spacing)
    names = map(mode_name, found.modes.is_te.tolist(), found.modes.order.tolist())
    guided = dict(zip(names, found.by_mode[1].tolist(), strict=True))
    return EdgeConductance(float(found.radiated[1, 0]), guided)


def conductances(
    stack: Stack, frequencies: RealArray, width: float, spacing: float
) -> Conductances:
    """Self and mutual conductances at a flat array of frequencies, which share all the work."""
    k0 = frequencies * WAVENUMBER_PER_HERTZ
    table = layer_table(stack)
    table[:, 2] = 0.0
    edges = _EdgePair(width, spacing)
    modes = lossless_modes(stack, k0)
    at_modes = k0[modes.wavenumber_index]
    strength = pole_strengths(table, at_modes, modes) * at_modes**2
    by_mode = edges.reaction(
        at_modes * np.hypot(1, modes.gamma), strength * ~modes.is_te, strength * modes.is_te
    ).real
    guided = by_mode @ (modes.wavenumber_index[:, None] == np.arange(len(k0)))
    radiated = _radiated(table, k0, edges, nearest_pole=float(modes.gamma.min(initial=1.0)))
    return Conductances(radiated, guided, by_mode, modes)


class _EdgePair(NamedTuple):
    width: float
    spacing: float

    def reaction(self, beta: NDArray[Any], tm: NDArray[Any], te: NDArray[Any]) -> ComplexArray:
        """Self and mutual admittance per unit of β·dβ, along a new first axis."""
        # The midpoint rule on a quarter turn is exact to rounding once it outruns the harmonics.
        harmonics = abs(beta).max(initial=0.0) * math.hypot(*self)
        count = 3 + math.ceil(harmonics / 4 + 2.5 * harmonics ** (1 / 3))
        alpha = (np.arange(count) + 0.5) * (math.pi / 2 / count)
        spectrum = beta.ravel(), tm.ravel(), te.ravel()
        total = np.zeros((2, beta.size), dtype=complex)
        step = 1 + VALUES_AT_ONCE // (beta.size + 1)
        for start in range(0, count, step):
            some = alpha[start : start + step, None]
            own, mutual = kernels.edge_reaction(*spectrum, np.cos(some), np.sin(some), *self)
            total[0] += own.sum(axis=0)
            total[1] += mutual.sum(axis=0)
        return np.reshape(total / count, (2, *beta.shape))


def _radiated(table: RealArray, k0: RealArray, edges: _EdgePair, nearest_pole: float) -> RealArray:
    """(24), taken over complex elevation angles so as to pass far from every leaky pole."""
    nodes, weights = gauss_legendre(ORDER)
    wavenumber = k0[:, None, None]
    ends = _elevation_path(float(k0.max()) * math.hypot(*edges), nearest_pole)
    start, span = ends[:-1], np.diff(ends)
    total = np.zeros((2, len(k0)))
    for _ in range(60):
        elevation = start[:, None] + span[:, None] * nodes
        sin, cos = np.sin(elevation), np.cos(elevation)
        tm, te = kernels.edge_admittances(table, wavenumber, 1j * sin)
        integrand = edges.reaction(wavenumber * cos, tm, te)
        integrand *= wavenumber**2 * (sin * cos * span[:, None])
        panels = integrand @ weights
        allowed = TOLERANCE * abs(total[0] + panels[0].real.sum(axis=-1))
        allowed += ROUNDING * abs(panels[0]).sum(axis=-1)
        done = (abs(integrand @ legendre_tail(ORDER)) <= allowed[:, None, None]).all(axis=(0, 1, 3))
        total += panels.real @ done
        if done.all():
            return total
        if np.count_nonzero(~done) > 2000:
            break
        half = span[~done] / 2
        start, span = np.append(start[~done], start[~done] + half), np.append(half, half)
    raise NoSolutionError("the integral of the radiated power did not converge")


def _elevation_path(electrical_size: float, nearest_pole: float) -> ComplexArray:
    """Panel ends from the horizon to the zenith, graded toward a pole that is near cutoff."""
    depth = min(0.5, 3 / electrical_size)  # the edges' transform grows as exp(size·depth)
    corner = depth * (1 - 1j)
    steps = min(math.ceil(math.log(max(depth / nearest_pole, 3), 3)), 16)
    graded = corner * 3.0 ** np.arange(-steps, 0)
    count = math.ceil((math.pi / 2 - 2 * depth) / (2 * depth))
    level = corner + np.arange(count + 1) * ((math.pi / 2 - 2 * depth) / count)
    return np.concatenate([[0], graded, level, [math.pi / 2]])
