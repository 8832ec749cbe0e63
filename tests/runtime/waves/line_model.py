"""An independent model of the stack, as transmission lines with reflection coefficients.

It shares no code with the product. Wavenumbers are over k0, and admittances are times η0.
"""

import numpy as np
from hypothesis import strategies as st
from scipy import special

import coverpatch as cp

C0 = 299_792_458.0
ETA0 = 376.730313668
FREQUENCY = 10e9
K0 = 2 * np.pi * FREQUENCY / C0
WAVELENGTH = C0 / FREQUENCY
KINDS = ("TM", "TE")


def stacks(*, loss=0.0, covers=4):
    """Random stacks at FREQUENCY, from 10 µm to 10 mm a layer, with air gaps."""
    layer = st.builds(
        cp.Layer,
        st.floats(-5, -2).map(lambda exponent: 10**exponent),
        st.one_of(st.floats(1.05, 12), st.just(1.0)),
        st.floats(0, loss),
    )
    return st.builds(cp.Stack, layer, st.lists(layer, max_size=covers))


def split_first_cover(stack):
    first, *rest = stack.covers
    parts = (
        cp.Layer(share * first.thickness, first.permittivity, first.loss_tangent)
        for share in (0.3, 0.7)
    )
    return cp.Stack(stack.substrate, [*parts, *rest])


def voltage_and_current(stack, beta, z, kind):
    """V, I and ε at the height z, for a jump of 1 V on top of the substrate."""
    eps = [layer.permittivity * (1 - 1j * layer.loss_tangent) for layer in stack.layers] + [1 + 0j]
    depth = [K0 * layer.thickness for layer in stack.layers] + [0.0]
    kappa = [np.sqrt(beta**2 - each) for each in eps]
    y = [1j * e / k if kind == "TM" else -1j * k for e, k in zip(eps, kappa, strict=True)]
    at_top, load = {len(eps) - 1: 0.0}, y[-1]
    for n in range(len(eps) - 2, 0, -1):
        at_top[n] = (y[n] - load) / (y[n] + load)
        at_bottom = at_top[n] * np.exp(-2 * kappa[n] * depth[n])
        load = y[n] * (1 - at_bottom) / (1 + at_bottom)
    echo = np.exp(-2 * kappa[0] * depth[0])
    current = 1 / (1 / load + (1 - echo) / (1 + echo) / y[0])

    height = K0 * z - depth[0]
    if height < 0:
        direct, image = np.exp(kappa[0] * height), np.exp(-kappa[0] * (2 * depth[0] + height))
        amplitude = current / (1 + echo)
        return -amplitude * (direct - image) / y[0], amplitude * (direct + image), eps[0]
    voltage = current / load
    for n in range(1, len(eps)):
        forward = voltage / (1 + at_top[n] * np.exp(-2 * kappa[n] * depth[n]))
        if n == len(eps) - 1 or height < depth[n]:
            up = forward * np.exp(-kappa[n] * height)
            down = forward * at_top[n] * np.exp(-kappa[n] * abs(2 * depth[n] - height))
            return up + down, y[n] * (up - down), eps[n]
        voltage = forward * np.exp(-kappa[n] * depth[n]) * (1 + at_top[n])
        height -= depth[n]
    raise AssertionError


def gauss(edges, order=16):
    nodes, weights = np.polynomial.legendre.leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (nodes + 1)).ravel(), (half * weights).ravel()


def arch(stack, height):
    """Panel ends on a path from 0 to the real axis beyond every pole."""
    end = 1 + 1.5 * max(layer.permittivity for layer in stack.layers) ** 0.5
    up = (2 + 1j) * height * np.append(0, np.geomspace(1e-4, 1, 16)[:-1])
    level = np.linspace(2 * height, end, 2 + int(end / height)) + 1j * height
    return np.concatenate([up, level, [end + height]])


def total_conductance(stack, width, spacing):
    """Radiated plus guided conductance, as one integral that passes above all the poles."""
    beta, weights = gauss(arch(stack, 0.2))
    alpha = np.arange(256)[:, None] * (2 * np.pi / 256)
    tm, te = (voltage_and_current(stack, beta, stack.substrate.thickness, k)[1] for k in KINDS)
    transform = K0 * width * np.sinc(K0 * width * beta * np.cos(alpha) / (2 * np.pi))
    integrand = (tm * np.sin(alpha) ** 2 + te * np.cos(alpha) ** 2) * transform**2
    integrand *= np.cos(K0 * spacing * beta * np.sin(alpha))
    return (integrand.mean(axis=0) @ (beta * weights)).real / (2 * np.pi * ETA0)


def dipole_fields(stack, x, y, z):
    """E and H at one point: J alone along the real axis, with the tail's partial sums averaged."""
    rho, phi, rise = K0 * np.hypot(x, y), np.arctan2(y, x), K0 * abs(z - stack.substrate.thickness)
    head = arch(stack, min(0.3, 1.5 / max(rho, 1e-9)))
    step = np.pi / max(rho, rise)
    bridge = np.geomspace(head[-1], head[-1] + step, 40)[1:]
    beta, weights = gauss(np.concatenate([head, bridge, bridge[-1] + step * np.arange(1, 61)]))
    (ve, ie, eps), (vh, ih, _) = (voltage_and_current(stack, beta, z, kind) for kind in KINDS)
    j0, j1, j2 = special.jv([[0], [1], [2]], beta * rho)
    cos2, sin2 = np.cos(2 * phi), np.sin(2 * phi)
    terms = [
        -(ve - vh) * j2 * sin2,
        (ve + vh) * j0 + (ve - vh) * j2 * cos2,
        2j * beta * ie / eps * j1 * np.sin(phi),
        -(ie + ih) * j0 - (ie - ih) * j2 * cos2,
        -(ie - ih) * j2 * sin2,
        -2j * beta * vh * j1 * np.cos(phi),
    ]
    sums = np.cumsum(np.array(terms) * beta * weights, axis=1)[:, 15::16][:, -30:]
    while sums.shape[1] > 1:
        sums = (sums[:, 1:] + sums[:, :-1]) / 2
    field = sums[:, 0] * K0**2 / (4 * np.pi)
    return field[:3], field[3:] / ETA0
