"""The paper's substrate and one cover, solved in closed form from the boundary conditions.

Regions 1, 2 and 3 are the substrate, the cover and free space. Nothing here uses the layer step.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import far_field, maxwell
from coverpatch_derivation.layer import TE, TM, Polarisation
from coverpatch_derivation.symbols import (
    Te,
    Tm,
    beta,
    d,
    d1,
    d2,
    eps1,
    eps2,
    gamma3,
    k0,
    k1,
    k2,
    kx,
    ky,
    z,
)

Regions = tuple[sp.Expr, ...]  # one expression for each region

PERMITTIVITIES = (eps1, eps2, sp.S.One)
DENOMINATORS = {TM: Tm, TE: Te}


# A. The Green's function


def region_fields(q: Regions, p: Regions) -> list[maxwell.Fields]:
    """All six components in each region, from Q and P there."""
    return [
        maxwell.fields(eps, q_i, sp.diff(q_i, z), p_i, sp.diff(p_i, z))
        for eps, q_i, p_i in zip(PERMITTIVITIES, q, p, strict=True)
    ]


def boundary_conditions(q: Regions, p: Regions) -> sp.Matrix:
    """What must vanish: five pairs of an x and a y component."""
    substrate, cover, sky = map(maxwell.tangential, region_fields(q, p))
    on_ground = substrate[:2, 0].subs(z, 0)
    on_source = (cover - substrate).subs(z, d1) - maxwell.DIPOLE_JUMP
    on_top = (sky - cover).subs(z, d)
    return sp.Matrix([on_ground, on_source, on_top])


def _trial(unknowns: tuple[sp.Symbol, ...]) -> Regions:
    """The general solution of the wave equation in each region, with nothing coming down."""
    value1, slope1, value2, slope2, value3 = unknowns
    return (
        maxwell.profile(k1, value1, slope1, z),
        maxwell.profile(k2, value2, slope2, d - z),
        value3 * sp.exp(-gamma3 * (z - d)),
    )


class Solution(NamedTuple):
    profiles: Regions  # Q or P, with its denominator as the symbol Tm or Te
    denominator: sp.Expr


@cache
def solve(kind: Polarisation) -> Solution:
    """Q_i and T_m, or P_i and T_e: (4), (5) and (7) to (12)."""
    unknowns = sp.symbols("value1 slope1 value2 slope2 value3")
    trial_q, trial_p = (_trial(unknowns if each is kind else (0,) * 5) for each in Polarisation)

    # Along (kx, ky), E holds only Q and H only P. Across it, they change places.
    pairs = boundary_conditions(trial_q, trial_p).reshape(5, 2)
    projected = (pairs * sp.Matrix([[kx, -ky], [ky, kx]])).subs(beta**2, kx**2 + ky**2)
    conditions = [sp.cancel(condition) for condition in projected if condition.has(*unknowns)]
    conditions = [condition for condition in conditions if condition.has(*unknowns)]

    matrix, source = sp.linear_eq_to_matrix(conditions, unknowns)
    denominator = _normalised(matrix.det(method="berkowitz"))
    amplitudes = matrix.adjugate(method="berkowitz") * source / matrix.det(method="berkowitz")
    numerators = (sp.cancel(amplitude * denominator) for amplitude in amplitudes)
    profiles = (sp.factor_terms(profile) for profile in _trial(tuple(numerators)))
    return Solution(tuple(profile / DENOMINATORS[kind] for profile in profiles), denominator)


def _normalised(determinant: sp.Expr) -> sp.Expr:
    """Fix the factor that a determinant leaves free, as the paper does.

    There is no denominator and no common factor, and the term in sin k1d1·sin k2d2 is positive.
    """
    sines = sp.sin(k1 * d1), sp.sin(k2 * d2)
    _, polynomial = sp.factor_terms(sp.expand(sp.numer(sp.cancel(determinant)))).as_independent(
        *sines, as_Add=False
    )
    sign, _ = polynomial.coeff(sp.Mul(*sines)).as_coeff_Mul()
    grouped = sp.collect(sp.expand(polynomial / sign), [sines[0], sp.cos(k1 * d1)])
    return sp.Add(*map(sp.factor_terms, grouped.args))


def written_out(expression: sp.Expr) -> sp.Expr:
    """Replace the symbols Tm and Te by what they stand for."""
    return expression.xreplace(
        {DENOMINATORS[kind]: solve(kind).denominator for kind in Polarisation}
    )


# B. Surface waves


def beta_derivative(expression: sp.Expr) -> sp.Expr:
    """d/dβ, by the chain rule through k1, k2 and γ3."""
    k1_squared, k2_squared, k3_squared = map(maxwell.wavenumber_squared, PERMITTIVITIES)
    squares = {k1: k1_squared, k2: k2_squared, gamma3: -k3_squared}
    return sum(
        (expression.diff(k) * square.diff(beta) / (2 * k) for k, square in squares.items()),
        expression.diff(beta),
    )


def residues(kind: Polarisation) -> Regions:
    """U_i of (16): the residue of Q_i, or of P_i, at a simple zero of its denominator."""
    profiles, denominator = solve(kind)
    slope = beta_derivative(denominator)
    return tuple(profile.xreplace({DENOMINATORS[kind]: slope}) for profile in profiles)


@cache
def _integral_of_square() -> sp.Expr:
    k, value, slope, depth = sp.symbols("k value slope depth")
    square = sp.expand(maxwell.profile(k, value, slope, z) ** 2)
    return sp.integrate(square, (z, 0, depth), conds="none")


@cache
def depth_integrals(kind: Polarisation) -> Regions:
    """The z integrals of (17): of ε·U_i² for TM and U_i² for TE, over each region.

    At a lossless mode U is imaginary for TM and real for TE, so these are ∓ the integrals of |U|².
    """
    substrate, cover, sky = solve(kind).profiles

    def over_layer(k: sp.Expr, depth: sp.Expr, value: sp.Expr, slope: sp.Expr) -> sp.Expr:
        names = sp.symbols("k depth value slope")
        return _integral_of_square().xreplace(
            dict(zip(names, (k, depth, value, slope), strict=True))
        )

    rate, height = sp.Dummy(positive=True), sp.Dummy()
    tail = sp.integrate(sp.exp(-rate * height) ** 2, (height, 0, sp.oo)).subs(rate, gamma3)
    integrals = (
        over_layer(k1, d1, substrate.subs(z, 0), substrate.diff(z).subs(z, 0)),
        over_layer(k2, d2, cover.subs(z, d), -cover.diff(z).subs(z, d)),
        sky.subs(z, d) ** 2 * tail,
    )
    at_pole = {DENOMINATORS[kind]: beta_derivative(solve(kind).denominator)}
    return tuple(
        kind.weight(eps) * integral.xreplace(at_pole)
        for eps, integral in zip(PERMITTIVITIES, integrals, strict=True)
    )


# C. Radiation


def visible(expression: sp.Expr) -> sp.Expr:
    """At the plane wave that travels toward θ, where k1 and k2 are k0·u1 and k0·u2 of (21)."""
    return expression.subs(gamma3, far_field.visible_gamma3())


def far_denominator(kind: Polarisation) -> sp.Expr:
    """(22) or (23)."""
    return visible(solve(kind).denominator) / k0**2


def edge_far_field() -> far_field.FarField:
    """(19) and (20), times r·exp(j·k0·r). Tm and Te are still those of (7) and (8)."""
    return far_field.edge_far_field(*(solve(kind).profiles[2].subs(z, d) for kind in Polarisation))
