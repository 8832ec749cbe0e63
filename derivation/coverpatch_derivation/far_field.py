"""Section II-C: the far field, by stationary phase, of any spectrum that leaves the stack.

Each result is r·exp(j·k0·r)·E in volts, with r measured from the top of the stack.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import layer, maxwell
from coverpatch_derivation.stack import Stack, patch_plane
from coverpatch_derivation.symbols import beta, gamma3, j, k0, kx, ky, phi, theta, width

_SIN_THETA, _COS_THETA = sp.sin(theta), sp.cos(theta)
RADIAL = sp.Matrix([_SIN_THETA * sp.cos(phi), _SIN_THETA * sp.sin(phi), _COS_THETA])

# The one plane wave that reaches (θ, φ). Its kx and ky are negative because of the sign in (1).
STATIONARY = {kx: -k0 * RADIAL[0], ky: -k0 * RADIAL[1], beta: k0 * _SIN_THETA}


class FarField(NamedTuple):
    e_theta: sp.Expr
    e_phi: sp.Expr


@cache
def visible_gamma3() -> sp.Expr:
    """γ3 at the stationary point, for θ up to 90°: a wave that travels upward."""
    cos = sp.Dummy(positive=True)
    return (
        layer.decay_constant().subs(beta, k0 * sp.sqrt(1 - cos**2)).simplify().subs(cos, _COS_THETA)
    )


@cache
def stationary_phase_factor() -> sp.Expr:
    """The far field over the spectrum at the stationary point, for the transform (1)."""
    cos = sp.Dummy(positive=True)
    k3 = sp.sqrt(maxwell.wavenumber_squared(sp.S.One).subs(beta**2, kx**2 + ky**2))
    # The phase is r·(kx·x̂ + ky·ŷ − k3·cos θ); by symmetry its curvature does not depend on φ.
    curvature = sp.hessian(-k3 * cos, (kx, ky)).subs({kx: 0, ky: -k0 * sp.sqrt(1 - cos**2)})
    fresnel_integrals = (sp.sqrt(2 * sp.pi * j / sp.simplify(curvature[n, n])) for n in (0, 1))
    return sp.simplify(sp.Mul(*fresnel_integrals) / (4 * sp.pi**2)).subs(cos, _COS_THETA)


@cache
def _per_unit_wave() -> FarField:
    tm, te = (layer.sky_wave().times(sp.Symbol(name)) for name in ("Q3", "P3"))
    spectrum = sp.Matrix(layer.fields(sp.S.One, tm, te)[:3])
    electric = stationary_phase_factor() * spectrum.subs({**STATIONARY, gamma3: visible_gamma3()})
    directions = RADIAL.diff(theta), RADIAL.diff(phi) / _SIN_THETA
    return FarField(*(sp.trigsimp(sp.expand(electric.dot(unit))) for unit in directions))


def far_field(q: sp.Expr, p: sp.Expr) -> FarField:
    """The far field of a spectrum whose Q and P, on top of the stack, have these values."""
    given = {sp.Symbol("Q3"): q, sp.Symbol("P3"): p}
    return FarField(*(component.xreplace(given) for component in _per_unit_wave()))


@cache
def edge_spectrum() -> sp.Expr:
    """The transform, in kx, of a 1 V edge: a row of dipoles along x, `width` long."""
    x, k = sp.Dummy(real=True), sp.Dummy(positive=True)
    integral = sp.integrate(sp.exp(-j * k * x), (x, -width / 2, width / 2))
    half = k * width / 2
    return sp.simplify(integral).subs(sp.sin(half), half * sp.sinc(half)).subs(k, kx)


def edge_far_field(q: sp.Expr, p: sp.Expr) -> FarField:
    """(19) and (20), from one dipole's Q and P on top of the stack."""
    return FarField(*(edge_spectrum().subs(STATIONARY) * part for part in far_field(q, p)))


def dipole_on_top(stack: Stack) -> tuple[sp.Expr, sp.Expr]:
    """The dipole's Q and P on top of any stack. Give a kernel γ3 by `visible_gamma3`."""
    q, p = (
        plane.amplitudes(layer.dipole_jump(plane.kind))[1] * sp.exp(-plane.cover_growth)
        for plane in patch_plane(stack)
    )
    return q, p
