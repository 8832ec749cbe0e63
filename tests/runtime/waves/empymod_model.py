"""The dipole's fields from empymod, whose only usable transform here is its slow quadrature."""

import numpy as np

import coverpatch as cp
from tests.runtime.waves.line_model import C0, ETA0, FREQUENCY

COMPONENTS = ("ex", "ey", "ez", "hx", "hy", "hz")
# It integrates along the real axis, so the poles must lie well off it.
LOSSY = cp.Stack(cp.Layer(1.575e-3, 2.2, 0.05), [cp.Layer(2.1e-3, 4.2, 0.05)])


def component(stack, name, x, y, z, *, points_per_decade):
    """One of "ex" to "hz", at one height off the source's plane."""
    import empymod

    omega_epsilon = 2 * np.pi * FREQUENCY / (ETA0 * C0)
    conductivity = [omega_epsilon * each.permittivity * each.loss_tangent for each in stack.layers]
    permittivity = [1, *(each.permittivity for each in stack.layers), 1]
    source = stack.substrate.thickness
    quadrature = {"a": 0.05, "b": 25 / abs(z - source), "pts_per_dec": points_per_decade}
    return empymod.dipole(
        src=[0, 0, source],
        rec=[x, y, z],
        depth=np.cumsum([0, *(each.thickness for each in stack.layers)]),
        res=1 / np.array([1e20, *conductivity, 1e-20]),
        freqtime=FREQUENCY,
        ab=14 + 10 * COMPONENTS.index(name),
        epermH=permittivity,
        epermV=permittivity,
        ht="quad",
        htarg={**quadrature, "rtol": 1e-6, "atol": 1e-30, "limit": 500},
        verb=0,
    )
