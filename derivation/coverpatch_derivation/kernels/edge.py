"""A radiating edge: a line of magnetic dipoles along x, with 1 V across it."""

import sympy as sp

from coverpatch_derivation import far_field, layer
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.layer import TE, TM, Wave
from coverpatch_derivation.split_step import split_patch_plane
from coverpatch_derivation.stack import Stack
from coverpatch_derivation.symbols import beta, gamma3, k0, kx, ky, phi, theta, width

gamma = sp.Symbol("gamma")  # gamma3/k0


@kernel(k0, width, theta, phi, given={gamma3: far_field.visible_gamma3})
def edge_far_field(stack: Stack) -> Outputs:
    """r exp(j k0 r) E in volts, with r from the top of the stack: (19) and (20), corrected."""
    return far_field.edge_far_field(*far_field.dipole_on_top(stack))._asdict()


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
    own = per_dipole * far_field.edge_spectrum().subs(direction) ** 2 / (2 * sp.pi)
    return {"own": own, "mutual": own * sp.cos(direction[ky] * spacing)}
