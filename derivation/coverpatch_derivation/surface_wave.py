"""Section II-B: the cylindrical wave that a pole of the spectrum gives, and its power.

A TM mode is told by E_z, and a TE mode by H_z. U is the residue in β of Q or of P.
"""

from functools import cache

import sympy as sp

from coverpatch_derivation import layer, maxwell
from coverpatch_derivation.even_forms import squared_size
from coverpatch_derivation.layer import TM, Polarisation, Wave
from coverpatch_derivation.stack import PatchPlane
from coverpatch_derivation.symbols import beta, gamma3, j, kx, ky, phi


@cache
def _angle_integral(kind: Polarisation) -> sp.Expr:
    """The integral over α of (ky or kx)·exp(jβρ·cos(α − φ)), divided by J1(βρ).

    By the Jacobi-Anger expansion, the harmonic cos n(α − φ) of the exponential is 2·jⁿ·Jn(βρ),
    and only n = 1 is not orthogonal to kx or ky.
    """
    alpha = sp.Dummy(real=True)
    direction = sp.sin(alpha) if kind is TM else sp.cos(alpha)
    overlap = sp.expand(direction * sp.expand_trig(sp.cos(alpha - phi)))
    return 2 * j * beta * sp.integrate(overlap, (alpha, 0, 2 * sp.pi))


def hankel_weight(kind: Polarisation) -> sp.Expr:
    """(14): E_z or H_z is the integral over all real β of this, times Q or P, times H1⁽²⁾(βρ).

    J1 is half the sum of the two Hankel functions. Q and P are even in β, so the half with
    H1⁽¹⁾ becomes the integral of H1⁽²⁾ over negative β.
    """
    return beta * _angle_integral(kind) / (4 * sp.pi**2) / 2


def mode_weight(kind: Polarisation) -> sp.Expr:
    """(15) and (16): the mode's E_z or H_z is this, times U, times H1⁽²⁾(βρ).

    The path closes clockwise, in the lower half plane where H1⁽²⁾ decays.
    """
    return -2 * sp.pi * j * hankel_weight(kind)


def gamma3_per_beta() -> sp.Expr:
    """dγ3/dβ, by implicit differentiation."""
    return sp.idiff(gamma3**2 + maxwell.wavenumber_squared(sp.S.One), gamma3, beta)


@cache
def power_weight(kind: Polarisation) -> sp.Expr:
    """(17): a dipole's power per radian of φ is this times the `depth_integral`, without loss.

    Far out, the mode is locally a plane wave, and ρ·|H1⁽²⁾(βρ)|² tends to 2/(πβ).
    """
    b, eps = sp.Dummy(positive=True), sp.Symbol("epsilon", positive=True)
    unit = Wave(kind.weight(eps), sp.Dummy(real=True))  # its Q or P is 1
    waves = (unit, layer.NO_WAVE) if kind is TM else (layer.NO_WAVE, unit)
    outward, ahead = ({kx: 0, ky: -b}, 1) if kind is TM else ({kx: -b, ky: 0}, 0)
    field = sp.Matrix(layer.fields(eps, *waves)).subs({**outward, beta: b})
    poynting = sp.re(field[:3, 0].cross(field[3:, 0].conjugate())[ahead]) / 2
    z_component = field[2 if kind is TM else 5]
    per_squared_field = poynting / z_component**2 / kind.weight(eps)
    return (per_squared_field * mode_weight(kind) ** 2 * 2 / (sp.pi * beta)).subs(b, beta)


def squared_antiderivative(wave: Wave, derivative: Wave) -> sp.Expr:
    """An antiderivative in z of ε·Q² or P², from a wave and its γ3 derivative.

    The wave equation and its γ3 derivative make this Wronskian's slope −(dk²/dγ3) times that.
    """
    wronskian = wave.value * derivative.slope - wave.slope * derivative.value
    return -wronskian / layer.wavenumber_squared(sp.S.One).diff(gamma3)


def depth_integral(plane: PatchPlane) -> sp.Expr:
    """The integral of ε·|U|², or |U|² for TE, from the ground to infinity, at a lossless mode.

    The antiderivative is continuous, and vanishes on the ground and at infinity.
    """
    below, above = plane.amplitudes(layer.dipole_jump(plane.kind), residue=True)
    lower = squared_size(below) * squared_antiderivative(plane.below, plane.below_derivative)
    upper = squared_size(above) * squared_antiderivative(plane.above, plane.above_derivative)
    return (lower - upper) / gamma3_per_beta() ** 2
