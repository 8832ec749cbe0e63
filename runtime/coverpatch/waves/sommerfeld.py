"""Sommerfeld integrals at many points. Lengths are in units of 1/k0.

Points are grouped by ρ, and each group has its own path. A group with many radii is integrated at
a few and interpolated, so a map costs little more than one line through it.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.numerics import chebyshev_nodes, chebyshev_polynomials, chebyshev_transform
from coverpatch.waves.bessel import bessel_j, hankel_1
from coverpatch.waves.sommerfeld_path import Landscape, Rule, sommerfeld_path

Indices = NDArray[np.intp]

CYLINDER = [0, 0, 1, 2]  # each part of a spectrum takes J0, J0, J1 or J1/(βρ)
ON_AXIS = 1e-30
GROUP_HEIGHTS = 1024  # bounds the memory that scattered points take
GROUP_PHASE = 50.0  # of the slowest wave, across one group
INTERPOLATION_ERROR = 1e-8
ROUNDING = 5e-15  # of a sum, relative to the sum of its terms' sizes
NODES_AT_ONCE = 512
HEIGHTS_AT_ONCE = 32
POINTS_AT_ONCE = 4096


@dataclass(frozen=True)
class Spectrum:
    """What is integrated. `at(β, z)` has the axes part, vector (E or H), z and β."""

    at: Callable[[ComplexArray, RealArray], ComplexArray]
    source_height: float
    landscape: Landscape


def sommerfeld_integrals(
    spectrum: Spectrum, rho: RealArray, z: RealArray
) -> Iterator[tuple[Indices, ComplexArray, RealArray]]:
    """Yield some points, their integrals by part, vector and point, and the rounding errors."""
    rho = np.maximum(rho, ON_AXIS)
    pending = _groups(rho, z, GROUP_PHASE / spectrum.landscape.pole_radius)
    while pending:
        points = pending.pop()
        values, noise, truncation = _integrate_group(spectrum, rho[points], z[points])
        size = abs(values)
        size += size.max(axis=0) / 1000  # a part may pass through zero
        # Where loss makes the field fall steeply, the far end needs a shorter interval.
        rough = (truncation > INTERPOLATION_ERROR * size + noise).any(axis=(0, 1))
        if rough.any():
            again = points[rough]
            inner = rho[again] < (rho[again].min() + rho[again].max()) / 2
            pending += [half for half in (again[inner], again[~inner]) if len(half)]
            points, values, noise = points[~rough], values[..., ~rough], noise[..., ~rough]
        yield points, values, noise


def _groups(rho: RealArray, z: RealArray, widest: float) -> list[Indices]:
    """The points in each octave of ρ up to `widest`, and in each step of `widest` beyond."""
    if not len(rho):
        return []
    scaled = rho / widest
    ring = np.floor(np.where(scaled < 1, np.log2(scaled), scaled))
    order = np.lexsort((z, ring))
    batch = np.cumsum(np.diff(z[order], prepend=0.0) != 0) // GROUP_HEIGHTS
    return np.split(order, np.flatnonzero(np.diff(ring[order]) + np.diff(batch)) + 1)


def _integrate_group(
    spectrum: Spectrum, rho: RealArray, z: RealArray
) -> tuple[ComplexArray, RealArray, RealArray]:
    """The integrals at each point, and their rounding and interpolation errors."""
    radii, column = np.unique(rho, return_inverse=True)
    heights, row = np.unique(z, return_inverse=True)
    low, high = float(radii[0]), float(radii[-1])
    count = 18 + math.ceil(0.65 * spectrum.landscape.pole_radius * (high - low))
    interpolated = len(radii) > count
    if interpolated:
        radii = chebyshev_nodes(low, high, count)
    rise = float(abs(heights - spectrum.source_height).min())
    rules = sommerfeld_path(spectrum.landscape, low, high, rise)
    table, noise = _tabulate(spectrum, _weighted_bessel(*rules, radii), heights, len(radii))
    if not interpolated:
        return table[..., row, column], noise[..., row], np.zeros(1)

    series = table @ chebyshev_transform(count).T
    values = np.empty((4, 2, len(rho)), dtype=complex)
    for some in _chunks(len(rho), POINTS_AT_ONCE):
        basis = chebyshev_polynomials((2 * rho[some] - low - high) / (high - low), count)
        if len(heights) == 1:
            values[..., some] = series[:, :, 0] @ basis.T
        else:
            values[..., some] = np.einsum("ovpk,pk->ovp", series[:, :, row[some]], basis)
    return values, noise[..., row], abs(series[..., -2:]).max(axis=-1)[..., row]


def _weighted_bessel(
    path: Rule, ray: Rule, radii: RealArray
) -> Iterator[tuple[ComplexArray, ComplexArray]]:
    """Pieces of the path: β, and weight times Bessel function by kind, β and radius."""
    for some in _chunks(len(path.nodes), NODES_AT_ONCE):
        beta = path.nodes[some]
        yield beta, bessel_j(beta[:, None] * radii) * path.weights[some, None]
    if len(ray.nodes):
        upper = hankel_1(ray.nodes[:, None] * radii) * (ray.weights[:, None] / 2)
        yield np.append(ray.nodes, ray.nodes.conj()), np.append(upper, upper.conj(), axis=1)


def _tabulate(
    spectrum: Spectrum,
    pieces: Iterator[tuple[ComplexArray, ComplexArray]],
    heights: RealArray,
    radii: int,
) -> tuple[ComplexArray, RealArray]:
    """The integrals by part, vector, height and radius, and their rounding error."""
    table = np.zeros((4, 2, len(heights), radii), dtype=complex)
    sizes = np.zeros((4, 2, len(heights), 1))
    for beta, bessel in pieces:
        by_part = bessel[CYLINDER, None]
        envelope = abs(by_part[..., :1])
        for some in _chunks(len(heights), HEIGHTS_AT_ONCE):
            integrand = spectrum.at(beta, heights[some])
            table[:, :, some] += integrand @ by_part
            sizes[:, :, some] += abs(integrand) @ envelope
    return table, ROUNDING * sizes[..., 0]


def _chunks(total: int, size: int) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, total, size))
