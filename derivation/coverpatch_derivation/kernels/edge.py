"""A radiating edge: a line of magnetic dipoles along x, with 1 V across it."""

import sympy as sp

from coverpatch_derivation import layer
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.layer import TE, TM, Wave
from coverpatch_derivation.split_step import split_patch_plane
from coverpatch_derivation.stack import Stack, patch_plane
from coverpatch_derivation.symbols import beta, gamma3, j, k0, kx, ky, phi, theta, width

gamma = sp.Symbol("gamma")  # gamma3/k0


def _edge_transform(along: sp.Expr) -> sp.Expr:
    """The Fourier transform of the edge's uniform voltage, at kx = `along`."""
    x, k = sp.Dummy(real=True), sp.Dummy(positive=True)
    plain = sp.integrate(sp.cos(k * x), (x, -width / 2, width / 2))  # the odd part gives nothing
    half = k * width / 2
    return plain.subs(sp.sin(half), half * sp.sinc(half)).subs(k, along)


@kernel(k0, width, theta, phi, given={gamma3: lambda: j * k0 * sp.cos(theta)})
def edge_far_field(stack: Stack) -> Outputs:
    """r exp(j k0 r) E in volts, with r from the top of the stack: (19) and (20), corrected."""
    tm, te = sp.Dummy(), sp.Dummy()
    field = layer.fields(sp.S.One, layer.sky_wave().times(tm), layer.sky_wave().times(te))
    # Far away, only the plane wave that travels toward the observer is left of (13).
    cos, sin = sp.cos(theta), sp.sin(theta)
    toward = {kx: -k0 * sin * sp.cos(phi), ky: -k0 * sin * sp.sin(phi), beta: k0 * sin}
    e = sp.Matrix(field[:3]).subs(toward).subs(gamma3, j * k0 * cos)
    stationary_phase = j * k0 * cos / (2 * sp.pi)
    units = {
        "e_theta": sp.Matrix([cos * sp.cos(phi), cos * sp.sin(phi), -sin]),
        "e_phi": sp.Matrix([-sp.sin(phi), sp.cos(phi), 0]),
    }
    amplitudes = {
        symbol: plane.amplitudes(layer.dipole_jump(plane.kind))[1] * sp.exp(-plane.cover_growth)
        for symbol, plane in zip((tm, te), patch_plane(stack), strict=True)
    }
    squares = {sp.cos(angle) ** 2: 1 - sp.sin(angle) ** 2 for angle in (theta, phi)}
    return {
        name: sp.factor(sp.expand(unit.dot(e)).subs(squares)).xreplace(amplitudes)
        * stationary_phase
        * _edge_transform(toward[kx])
        for name, unit in units.items()
    }


def _currents(stack: Stack, *, residue: bool) -> list[sp.Expr]:
    """The TM and TE current on the patch plane, for a jump of 1 V."""
    currents = []
    for plane in split_patch_plane(stack):
        _, above = plane.amplitudes(layer.dipole_jump(plane.kind), residue=residue)
        currents.append(layer.voltage_and_current(plane.kind, plane.above.times(above))[1])
    return currents


@kernel(k0, gamma, given={gamma3: lambda: k0 * gamma})
def edge_admittances(stack: Stack) -> Outputs:
    """The admittance in S that a magnetic current on the patch plane sees, by polarisation."""
    tm, te = _currents(stack, residue=False)
    return {"tm": tm, "te": te}


@kernel(k0, gamma, given={gamma3: lambda: k0 * gamma})
def edge_residues(stack: Stack) -> Outputs:
    """The residues of `edge_admittances` in gamma, each at a mode of its own kind."""
    tm, te = _currents(stack, residue=True)
    return {"tm": tm / k0, "te": te / k0}


admittance = dict(zip((TM, TE), sp.symbols("tm te"), strict=True))
spacing, cos_alpha, sin_alpha = sp.symbols("spacing cos_alpha sin_alpha", real=True)


def _wave_with_current(kind: layer.Polarisation) -> Wave:
    unknown = Wave(sp.Dummy(), sp.Dummy())
    voltage, current = layer.voltage_and_current(kind, unknown)
    solution = sp.solve([voltage, current - admittance[kind]], unknown)
    return Wave(*(solution[part] for part in unknown))


@kernel(beta, *admittance.values(), cos_alpha, sin_alpha, width, spacing)
def edge_reaction() -> Outputs:
    """An edge's self and mutual admittance, per unit of beta dbeta, before the mean over alpha.

    The wave's direction is alpha from the x axis, and the second edge lies `spacing` along y.
    """
    field = layer.fields(sp.S.One, _wave_with_current(TM), _wave_with_current(TE))
    direction = {kx: beta * cos_alpha, ky: beta * sin_alpha}
    per_dipole = sp.expand(-field.hx.subs(direction))
    own = per_dipole * _edge_transform(direction[kx]) ** 2 / (2 * sp.pi)
    return {"own": own, "mutual": own * sp.cos(direction[ky] * spacing)}
