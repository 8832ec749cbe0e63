"""The plane-wave spectrum of a magnetic dipole on the patch plane."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks, limits
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.core.stack import Stack, checked_frequency
from coverpatch.waves.backend import kernels, layer_table

MAX_BETA = 1e30  # rad/m; the kernels square β², and must not overflow


def decay_constant(k0: ArrayLike, beta: ArrayLike) -> ComplexArray:
    """γ3 = √(β² − k0²), such that fields above the stack vary as exp(−γ3·z).

    This is the only branch in the problem. Re γ3 ≥ 0, and for a real β under k0, γ3 is
    +j·√(k0² − β²), an outgoing wave, whatever the sign of a zero imaginary part. So γ3 is
    continuous along any path through the first quadrant of β.
    """
    return kernels.decay_constant(k0, beta)


def spectral_fields(
    stack: Stack, frequency: float, beta: ArrayLike, z: ArrayLike
) -> tuple[ComplexArray, ComplexArray]:
    """Return Q and P of the paper's (3), for a magnetic dipole of 1 V·m along x at (0, 0, d1).

    The Fourier transforms of E_z and H_z are ky·Q and kx·P. `frequency` is in Hz. `beta`, in
    rad/m, may be complex, and broadcasts with the height `z` in metres, which may lie in any layer
    or above them all. On an interface, the result is the limit from above.
    """
    k0 = checked_frequency(stack, frequency) * WAVENUMBER_PER_HERTZ
    wavenumbers, heights = _beta_array(beta), checks.real_array("z", z)
    lowest, highest = heights.min(initial=math.inf), heights.max(initial=0)
    if lowest < 0:
        raise InputError("z", f"{lowest:g} m is under the ground, which is at z = 0")
    if heights.ndim:
        checks.broadcast(beta=np.broadcast_to(0.0, wavenumbers.shape), z=heights)
    q, p = _fastest_kernel(stack, lowest, highest)(layer_table(stack), k0, wavenumbers, heights)
    # One pass finds any NaN or infinity. A bad β always gives one, so it needs no pass of its own.
    with np.errstate(all="ignore"):
        finite = np.isfinite(q.sum() + p.sum())
    if not finite:
        if not (abs(wavenumbers) < MAX_BETA).all():
            raise InputError("beta", f"must be finite, and under {MAX_BETA:g} rad/m")
        raise NoSolutionError("beta lies on a pole, where Q or P is infinite")
    return q[()], p[()]


def _fastest_kernel(
    stack: Stack, lowest: float, highest: float
) -> Callable[[RealArray, float, ArrayLike, ArrayLike], tuple[ComplexArray, ComplexArray]]:
    """One for a single region, unless a height may round onto the interface above it."""
    ceiling = highest * (1 + 1e-12)
    if ceiling < stack.substrate.thickness:
        return kernels.spectral_fields_in_substrate
    if lowest >= stack.thickness:
        return kernels.spectral_fields_in_sky
    if lowest >= stack.substrate.thickness and ceiling < stack.thickness:
        return kernels.spectral_fields_in_covers
    return kernels.spectral_fields


def _beta_array(beta: ArrayLike) -> RealArray | ComplexArray:
    try:
        array = np.asarray(beta)
    except ValueError:
        raise InputError("beta", "must be a number or a rectangular array of numbers") from None
    if array.dtype.kind not in "iufc":
        raise InputError("beta", f"must hold numbers, not {array.dtype.name}")
    if array.size > limits.MAX_POINTS:
        raise InputError("beta", f"holds {array.size:,} values; the limit is {limits.MAX_POINTS:,}")
    return array
