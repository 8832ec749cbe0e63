"""The far field of one radiating edge: (19) and (20), for any number of covers."""

import math

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Stack, checked_frequency
from coverpatch.waves.backend import kernels, layer_table

HORIZON = math.pi / 2


def edge_far_field(
    stack: Stack, frequency: float, width: float, theta: ArrayLike, phi: ArrayLike
) -> tuple[ComplexArray, ComplexArray]:
    """Return r·exp(jk0r)·E_θ and r·exp(jk0r)·E_φ, in volts, of an edge with 1 V across it.

    The edge is `width` metres long, along x on the patch plane, and r is measured from the point
    above its centre on top of the stack. `frequency` is in Hz. `theta` and `phi` are in radians
    and broadcast; `theta` runs from −π/2 to π/2.
    """
    k0 = checked_frequency(stack, frequency) * WAVENUMBER_PER_HERTZ
    width = checks.length("width", width)
    polar, azimuth = checks.broadcast(theta=theta, phi=phi)
    lowest = float(abs(polar).max(initial=0.0))
    if lowest > HORIZON + 1e-6:  # π/2 in single precision, or summed in steps, still passes
        raise InputError(
            "theta", f"{lowest:g} points under the ground: it is in radians, and at most π/2"
        )
    polar = np.clip(polar, -HORIZON, HORIZON)
    e_theta, e_phi = kernels.edge_far_field(layer_table(stack), k0, width, polar, azimuth)
    return e_theta[()], e_phi[()]
