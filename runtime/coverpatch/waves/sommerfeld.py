"""Sommerfeld integrals of orders 0, 1 and 2 at many points. Lengths are in units of 1/k0.

Points are grouped by ρ, and each group has its own path. A group with many radii is integrated at
a few and interpolated, so a map costs little more than one line through it.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.numerics import chebyshev_nodes, chebyshev_polynomials, chebyshev_transform
from coverpatch.waves.bessel import bessel_j, hankel_1
from coverpatch.waves.lossless_modes import Indices
from coverpatch.waves.sommerfeld_path import Rule, sommerfeld_path

ON_AXIS = 1e-30
GROUP_PHASE = 50.0  # of the slowest wave, across one group
INTERPOLATION_ERROR = 1e-9
ROUNDING = 1e-15  # of a sum, relative to the sum of its terms' sizes
NODES_AT_ONCE = 512
HEIGHTS_AT_ONCE = 32
POINTS_AT_ONCE = 4096


@dataclass(frozen=True)
class Spectrum:
    """What is integrated. `at(β, z)` has the axes order, vector (E or H), z and β."""

    at: Callable[[ComplexArray, RealArray], ComplexArray]
    source_height: float
    slowest: float  # the greatest Re β of any wave
    pole_radius: float
    loss_angle: float


def sommerfeld_integrals(
    spectrum: Spectrum, rho: RealArray, z: RealArray
) -> tuple[ComplexArray, RealArray]:
    """∫ at(β, z)·J_order(βρ) dβ by order, vector and point, and each point's relative rounding."""
    integrals = np.empty((3, 2, len(rho)), dtype=complex)
    rounding = np.empty(len(rho))
    pending = _groups(rho, GROUP_PHASE / spectrum.slowest)
    while pending:
        points = pending.pop()
        values, noise, truncation = _integrate_group(spectrum, rho[points], z[points])
        size = np.maximum(abs(values).max(axis=0), np.finfo(float).tiny)
        integrals[..., points] = values
        rounding[points] = (np.minimum(noise, size) / size).max(axis=0)
        # Where loss makes the field fall steeply, the far end needs a shorter interval.
        rough = points[(truncation > INTERPOLATION_ERROR * size + 10 * noise).any(axis=0)]
        if len(rough):
            inner = rho[rough] < (rho[rough].min() + rho[rough].max()) / 2
            pending += [half for half in (rough[inner], rough[~inner]) if len(half)]
    return integrals, rounding


def _groups(rho: RealArray, widest: float) -> list[Indices]:
    """The points in each octave of ρ up to `widest`, and in each step of `widest` beyond."""
    scaled = np.maximum(rho, ON_AXIS) / widest
    group = np.floor(np.where(scaled < 1, np.log2(scaled), scaled))
    order = np.argsort(group, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(group[order])) + 1) if len(rho) else []


def _integrate_group(
    spectrum: Spectrum, rho: RealArray, z: RealArray
) -> tuple[ComplexArray, RealArray, RealArray]:
    """The integrals at each point, and by vector their rounding and interpolation errors."""
    radii, column = np.unique(rho, return_inverse=True)
    heights, row = np.unique(z, return_inverse=True)
    low, high = float(radii[0]), float(radii[-1])
    count = 18 + math.ceil(0.65 * spectrum.slowest * (high - low))
    interpolated = len(radii) > count
    if interpolated:
        radii = chebyshev_nodes(low, high, count)
    rise = float(abs(heights - spectrum.source_height).min())
    rules = sommerfeld_path(
        spectrum.pole_radius, spectrum.loss_angle, low, max(high, ON_AXIS), rise
    )
    table, noise = _tabulate(spectrum, _weighted_bessel(*rules, radii), heights, len(radii))
    if not interpolated:
        return table[..., row, column], noise[:, row], np.zeros((2, len(rho)))

    series = table @ chebyshev_transform(count).T
    values = np.empty((3, 2, len(rho)), dtype=complex)
    for part in _chunks(len(rho), POINTS_AT_ONCE):
        basis = chebyshev_polynomials((2 * rho[part] - low - high) / (high - low), count)
        if len(heights) == 1:
            values[..., part] = series[:, :, 0] @ basis.T
        else:
            values[..., part] = np.einsum("ovpk,pk->ovp", series[:, :, row[part]], basis)
    return values, noise[:, row], abs(series[..., -2:]).max(axis=(0, 3))[:, row]


def _weighted_bessel(
    path: Rule, ray: Rule, radii: RealArray
) -> Iterator[tuple[ComplexArray, ComplexArray]]:
    """Pieces of the path: β, and weight times Bessel function by order, β and radius."""
    for part in _chunks(len(path.nodes), NODES_AT_ONCE):
        beta = path.nodes[part]
        yield beta, bessel_j(beta[:, None] * radii) * path.weights[part, None]
    if len(ray.nodes):
        upper = hankel_1(ray.nodes[:, None] * radii) * (ray.weights[:, None] / 2)
        yield np.append(ray.nodes, ray.nodes.conj()), np.append(upper, upper.conj(), axis=1)


def _tabulate(
    spectrum: Spectrum,
    pieces: Iterator[tuple[ComplexArray, ComplexArray]],
    heights: RealArray,
    radii: int,
) -> tuple[ComplexArray, RealArray]:
    """The integrals by order, vector, height and radius, and their rounding error."""
    table = np.zeros((3, 2, len(heights), radii), dtype=complex)
    sizes = np.zeros((3, 2, len(heights), 1))
    for beta, bessel in pieces:
        envelope = abs(bessel[:, None, :, :1])
        for part in _chunks(len(heights), HEIGHTS_AT_ONCE):
            integrand = spectrum.at(beta, heights[part])
            table[:, :, part] += integrand @ bessel[:, None]
            sizes[:, :, part] += abs(integrand) @ envelope
    return table, ROUNDING * sizes.max(axis=(0, 3))


def _chunks(total: int, size: int) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, total, size))
