"""Maxwell's equations for one plane wave of the spectrum, in a uniform dielectric.

The time factor is exp(+jωt). As in (3), E_z = ky·Q(z) and H_z = kx·P(z); the rest is solved for.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation.symbols import beta, eta0, j, k0, kx, ky, z


class Fields(NamedTuple):
    ex: sp.Expr
    ey: sp.Expr
    ez: sp.Expr
    hx: sp.Expr
    hy: sp.Expr
    hz: sp.Expr


def gradient(f: sp.Expr) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    return j * kx * f, j * ky * f, sp.diff(f, z)


def curl(vector: sp.Matrix) -> sp.Matrix:
    of_x, of_y, of_z = map(gradient, vector)
    return sp.Matrix([of_z[1] - of_y[2], of_x[2] - of_z[0], of_y[0] - of_x[1]])


def divergence(vector: sp.Matrix) -> sp.Expr:
    return sum(gradient(component)[axis] for axis, component in enumerate(vector))


class Residuals(NamedTuple):
    """What each of Maxwell's equations says is zero, away from sources."""

    faraday: sp.Matrix
    ampere: sp.Matrix
    electric_gauss: sp.Expr
    magnetic_gauss: sp.Expr


def residuals(field: Fields, eps: sp.Expr) -> Residuals:
    e, h = sp.Matrix(field[:3]), sp.Matrix(field[3:])
    omega_mu, omega_eps = k0 * eta0, k0 * eps / eta0
    return Residuals(
        curl(e) + j * omega_mu * h, curl(h) - j * omega_eps * e, divergence(e), divergence(h)
    )


_EPS = sp.Symbol("epsilon")
_Q, _P = sp.Function("Q")(z), sp.Function("P")(z)


@cache
def _general_fields() -> Fields:
    """Four of the equations hold no z derivative of a transverse field, and so fix all four."""
    ex, ey, hx, hy = sp.symbols("Ex Ey Hx Hy")
    field = Fields(ex, ey, ky * _Q, hx, hy, kx * _P)
    zero = residuals(field, _EPS)
    algebraic = [zero.faraday[2], zero.ampere[2], zero.electric_gauss, zero.magnetic_gauss]
    solution = sp.solve(algebraic, [ex, ey, hx, hy])
    return Fields(*(sp.factor(f.subs(solution)).subs(kx**2 + ky**2, beta**2) for f in field))


def fields(eps: sp.Expr, q: sp.Expr, dq_dz: sp.Expr, p: sp.Expr, dp_dz: sp.Expr) -> Fields:
    """All six components, in terms of kx, ky and β, from Q, P and their z derivatives."""
    given = {_EPS: eps, _Q: q, _Q.diff(z): dq_dz, _P: p, _P.diff(z): dp_dz}
    return Fields(*(f.xreplace(given) for f in _general_fields()))


@cache
def _general_wavenumber_squared() -> sp.Expr:
    """The remaining equations ask Q″ = −k²·Q and P″ = −k²·P; this finds k²."""
    k_squared = sp.Symbol("k_squared")
    zero = residuals(_general_fields(), _EPS)
    harmonic = {f.diff(z, 2): -k_squared * f for f in (_Q, _P)}
    remaining = [
        sp.numer(sp.together(equation.xreplace(harmonic))).expand().subs(kx**2, beta**2 - ky**2)
        for equation in (*zero.faraday[:2], *zero.ampere[:2])
    ]
    return sp.expand(
        sp.solve([sp.expand(equation) for equation in remaining], k_squared)[k_squared]
    )


def wavenumber_squared(eps: sp.Expr) -> sp.Expr:
    """The square of the wavenumber along z, in terms of β: (6)."""
    return _general_wavenumber_squared().xreplace({_EPS: eps})


@cache
def _general_profile() -> sp.Expr:
    k, f = sp.Symbol("k", positive=True), sp.Function("f")
    start = {f(0): sp.Symbol("value"), f(z).diff(z).subs(z, 0): sp.Symbol("slope")}
    return sp.dsolve(f(z).diff(z, 2) + k**2 * f(z), ics=start).rhs.xreplace({k: sp.Symbol("k")})


def profile(k: sp.Expr, value: sp.Expr, slope: sp.Expr, height: sp.Expr) -> sp.Expr:
    """Q or P at `height` above a plane on which it has this value and slope."""
    given = dict(zip(sp.symbols("k value slope"), (k, value, slope), strict=True))
    return _general_profile().xreplace({**given, z: height})


def tangential(field: Fields) -> sp.Matrix:
    """The components that are continuous across an interface with no source on it."""
    return sp.Matrix([field.ex, field.ey, field.hx, field.hy])


# Above minus below, across a magnetic dipole of 1 V·m along x: ẑ × ΔE = −M.
DIPOLE_JUMP = sp.Matrix([*sp.Matrix([0, 0, 1]).cross(sp.Matrix([1, 0, 0]))[:2], 0, 0])
