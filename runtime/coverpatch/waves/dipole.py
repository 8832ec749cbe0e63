"""The fields of a magnetic dipole on the patch plane, at any point: (1), (2) and (13)."""

import math
import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch.core import checks
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.errors import InputError, ModelWarning
from coverpatch.core.stack import (
    Stack,
    checked_frequency,
    greatest_index,
    greatest_loss_tangent,
)
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.lossy_modes import pole_radius
from coverpatch.waves.modes import surface_waves
from coverpatch.waves.sommerfeld import Spectrum, sommerfeld_integrals
from coverpatch.waves.sommerfeld_path import Landscape

ACCURACY = 1e-6
MIN_DISTANCE = 1e-12  # m
MAX_WAVELENGTHS = 1e5  # in the densest layer


def dipole_fields(
    stack: Stack, frequency: float, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> tuple[ComplexArray, ComplexArray]:
    """Return E (V/m) and H (A/m) of a magnetic dipole of 1 V·m along x at (0, 0, d1).

    `frequency` is in Hz. The coordinates are in metres and broadcast, with z = 0 on the ground.
    The last axis of each result is x, y, z. On an interface, it is the limit from above.
    The error is under 1e-6 of each vector's size, or a `ModelWarning` says that it may not be.
    """
    frequency = checked_frequency(stack, frequency)
    k0 = frequency * WAVENUMBER_PER_HERTZ
    x, y, z = checks.broadcast(x=x, y=y, z=z)
    index = greatest_index(stack)
    _check_points(x, y, z, stack.substrate.thickness, math.tau / (k0 * index))
    rho, phi, heights = np.hypot(x, y).ravel(), np.arctan2(y, x).ravel(), z.ravel()
    table = layer_table(stack)

    def integrands(beta: ComplexArray, z: RealArray) -> ComplexArray:
        rows = kernels.dipole_integrands(table, k0, k0 * beta, z[:, None] / k0)
        return np.reshape(rows, (4, 2, len(z), len(beta)))

    spectrum = Spectrum(integrands, k0 * stack.substrate.thickness, _landscape(stack, frequency))
    fields, doubtful = np.empty((2, len(rho), 3), dtype=complex), 0
    for points, integrals, noise in sommerfeld_integrals(spectrum, k0 * rho, k0 * heights):
        vectors = _vectors(phi[points], integrals)
        fields[:, points] = k0 * vectors
        doubtful += _count_doubtful(phi[points], vectors, noise)
    if doubtful:
        warnings.warn(
            f"at {doubtful:,} of {len(rho):,} points the field is so much weaker than near the "
            f"source that rounding may spoil it by more than {ACCURACY:g} of its size",
            ModelWarning,
            stacklevel=2,
        )
    e, h = fields.reshape(2, *z.shape, 3)
    return e, h


def _landscape(stack: Stack, frequency: float) -> Landscape:
    loss_angle = math.atan(greatest_loss_tangent(stack))
    radius = bound = pole_radius(stack)
    if loss_angle < math.pi / 4:  # then every pole within 45° of real and past k0 is a mode
        k0 = frequency * WAVENUMBER_PER_HERTZ
        radius = max([1.0, *(abs(wave.beta) / k0 for wave in surface_waves(stack, frequency))])
    return Landscape(radius, bound, loss_angle)


def _vectors(phi: RealArray, integrals: NDArray[Any]) -> ComplexArray:
    """E and H by vector, point and axis."""
    components = kernels.dipole_components(phi, *integrals.reshape(8, len(phi)))
    return np.reshape(components, (2, 3, len(phi))).swapaxes(1, 2)


def _count_doubtful(phi: RealArray, vectors: ComplexArray, noise: RealArray) -> int:
    """At how many points the integrals' rounding errors exceed the promised accuracy."""
    allowed = ACCURACY * abs(vectors).max(axis=-1)
    suspect = (noise.sum(axis=0) > allowed / 10).any(axis=0)
    # A noisy part may have no weight in this direction, so carry each through alone.
    parts = (noise[..., suspect] * alone[:, None, None] for alone in np.eye(4))
    error = sum(abs(_vectors(phi[suspect], part)).max(axis=-1) for part in parts)
    return int(np.count_nonzero((error > allowed[:, suspect]).any(axis=0)))


def _check_points(
    x: RealArray, y: RealArray, z: RealArray, source_height: float, wavelength: float
) -> None:
    if z.min(initial=0.0) < 0:
        raise InputError("z", f"{z.min():g} m is under the ground, which is at z = 0")
    with np.errstate(over="ignore"):
        distance = np.hypot(np.hypot(x, y), z - source_height)
    if distance.min(initial=math.inf) < MIN_DISTANCE:
        raise InputError(
            "x, y, z",
            f"a point lies at the source, (0, 0, {source_height:g} m), where the field is infinite",
        )
    if distance.max(initial=0.0) > MAX_WAVELENGTHS * wavelength:
        raise InputError(
            "x, y, z",
            f"a point is {distance.max():g} m from the source; the limit is {MAX_WAVELENGTHS:,.0f} "
            f"wavelengths of the densest layer, or {MAX_WAVELENGTHS * wavelength:.4g} m",
        )
