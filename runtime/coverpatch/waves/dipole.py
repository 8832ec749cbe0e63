"""The fields of a magnetic dipole on the patch plane, at any point: (1), (2) and (13)."""

import math
import warnings

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.errors import InputError, ModelWarning
from coverpatch.core.stack import Stack, checked_frequency, complex_permittivity
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.lossy_modes import pole_radius
from coverpatch.waves.sommerfeld import Spectrum, sommerfeld_integrals

ACCURACY = 1e-6
MIN_DISTANCE = 1e-12  # m
MAX_WAVELENGTHS = 1e5  # in the densest layer


def dipole_fields(
    stack: Stack, frequency: float, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> tuple[ComplexArray, ComplexArray]:
    """Return E (V/m) and H (A/m) of a magnetic dipole of 1 V·m along x at (0, 0, d1).

    `frequency` is in Hz. The coordinates are in metres and broadcast, with z = 0 on the ground.
    The last axis of each result is x, y, z. On an interface, it is the limit from above.
    """
    k0 = checked_frequency(stack, frequency) * WAVENUMBER_PER_HERTZ
    x, y, z = checks.broadcast(x=x, y=y, z=z)
    shape, rho, heights = (*z.shape, 3), np.hypot(x, y).ravel(), z.ravel()
    slowest = max(abs(complex_permittivity(layer)) for layer in stack.layers) ** 0.5
    _check_points(rho, heights, stack.substrate.thickness, math.tau / (k0 * slowest))
    table = layer_table(stack)

    def integrands(beta: ComplexArray, z: RealArray) -> ComplexArray:
        rows = kernels.dipole_integrands(table, k0, k0 * beta, z[:, None] / k0)
        return np.reshape(rows, (3, 2, len(z), len(beta)))

    spectrum = Spectrum(
        integrands,
        source_height=k0 * stack.substrate.thickness,
        slowest=slowest,
        pole_radius=pole_radius(stack),
        loss_angle=math.atan(max(layer.loss_tangent for layer in stack.layers)),
    )
    integrals, rounding = sommerfeld_integrals(spectrum, k0 * rho, k0 * heights)
    if np.any(rounding > ACCURACY):
        warnings.warn(
            f"at {np.count_nonzero(rounding > ACCURACY):,} of {len(rho):,} points the field is so "
            f"much weaker than near the source that rounding may spoil it by more than "
            f"{ACCURACY:g} of its size, and by up to {rounding.max():.0e}",
            ModelWarning,
            stacklevel=2,
        )
    (e0, h0), (e1, h1), (e2, h2) = k0 * integrals
    parts = kernels.dipole_components(e0, h0, e1, h1, e2, h2, np.arctan2(y, x).ravel())
    return np.stack(parts[:3], axis=-1).reshape(shape), np.stack(parts[3:], axis=-1).reshape(shape)


def _check_points(rho: RealArray, z: RealArray, source_height: float, wavelength: float) -> None:
    if z.min(initial=0.0) < 0:
        raise InputError("z", f"{z.min():g} m is under the ground, which is at z = 0")
    distance = np.hypot(rho, z - source_height)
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
