"""The Green's function of electric current: a sheet on the patch plane, and a probe under it.

Each plane wave here travels along +y. A sheet along y then drives a TM wave, and one along x a
TE wave, each as a current source across the `PatchPlane.impedance` of the same layer step.
The probe's current flows along z, and is the same at every height in the substrate.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import layer, maxwell
from coverpatch_derivation.layer import TE, TM, Wave, voltage_and_current
from coverpatch_derivation.stack import PatchPlane
from coverpatch_derivation.symbols import beta, d1, eps1, eta0, gamma3, j, k0, k1, kx, ky, z

ALONG_Y = {kx: 0, ky: -beta}
impedance = sp.Symbol("impedance")  # of the patch plane, for TM waves


def _with_k1(expression: sp.Expr) -> sp.Expr:
    """Write ε1·k0² − β² as k1²."""
    (permittivity,) = sp.solve(maxwell.wavenumber_squared(eps1) - k1**2, eps1)
    return sp.factor(expression.subs(eps1, permittivity))


@cache
def probe_field() -> maxwell.Fields:
    """The field of a unit probe spectrum that is uniform in z. It has no tangential E."""
    ez, hx = sp.symbols("Ez Hx")
    zero = sp.S.Zero
    field = maxwell.Fields(zero, zero, ez, hx, zero, zero)
    rest = maxwell.residuals(field, eps1)
    equations = sp.Matrix([*rest.faraday, *(rest.ampere - sp.Matrix([0, 0, 1]))]).subs(ALONG_Y)
    solution = sp.solve(equations, [ez, hx])
    return maxwell.Fields(*(_with_k1(part.subs(solution)) for part in field))


def probe_as_sheet() -> sp.Expr:
    """The sheet along y that excites the stack as a unit probe does.

    `probe_field` stops at the patch plane, so a source-free wave must make up its H there.
    """
    return probe_field().hx


@cache
def _height_integral() -> sp.Expr:
    """∫E_z dz across the substrate, for the source-free TM wave with E_y = 1 on the plane."""
    step = layer.plain_step(TM, k1, eps1, z)
    wave = Wave(*(step * sp.Matrix(layer.ground_wave(TM))))
    field = layer.fields(eps1, wave, layer.NO_WAVE)
    integral = sp.integrate(field.ez, (z, 0, d1), conds="none")
    return sp.cancel((integral / field.ey.subs(z, d1)).subs(ALONG_Y))


def reaction(source: tuple[sp.Expr, sp.Expr], test: tuple[sp.Expr, sp.Expr]) -> sp.Expr:
    """−∫E·J dz of two TM sources, each a (divergence of the sheet, probe current) spectrum.

    The test current is taken at the opposite wavenumber, as Parseval's theorem asks.
    """
    divergence_per_sheet = maxwell.divergence(sp.Matrix([0, 1, 0])).subs(ALONG_Y)
    sheet, test_sheet = source[0] / divergence_per_sheet, -test[0] / divergence_per_sheet
    voltage = -impedance * (sheet + probe_as_sheet() * source[1])
    along_probe = voltage * _height_integral() + probe_field().ez * d1 * source[1]
    return -voltage * test_sheet - along_probe * test[1]


class Couplings(NamedTuple):
    """The TM reaction between each two of a divergence and a ring.

    A ring is the probe together with the divergence that its current has on reaching the patch.
    """

    charge: sp.Expr
    ring_charge: sp.Expr
    ring: sp.Expr


def couplings() -> Couplings:
    charge, ring = (sp.S.One, sp.S.Zero), (sp.S.One, sp.S.One)
    pairs = (charge, charge), (ring, charge), (ring, ring)
    return Couplings(
        *(sp.collect(reaction(*pair).expand(), impedance, sp.factor) for pair in pairs)
    )


def impedance_residue(plane: PatchPlane) -> sp.Expr:
    """The residue in γ3 of the plane's impedance, at a mode."""
    unknown = Wave(sp.Dummy(), sp.Dummy())
    voltage, current = voltage_and_current(plane.kind, unknown)
    # A sheet leaves E continuous, and a unit of it, reversed, makes a unit step in the current.
    jump = sp.solve([voltage, current - 1], unknown)
    below, _ = plane.amplitudes(Wave(*(jump[part] for part in unknown)), residue=True)
    return below * voltage_and_current(plane.kind, plane.below)[0]


def pin_interior(radius: sp.Expr, terms: int = 12) -> sp.Expr:
    """The admittance of the dielectric inside a tube of current, which a metal pin lacks.

    E_z inside is the power series that solves Helmholtz's equation, J0(k·ρ). Its displacement
    current, over the voltage at the wall, is what H round the tube counts besides the tube's own.
    """
    rho, squared = sp.symbols("rho squared", positive=True)
    unknowns = sp.symbols(f"c1:{terms}")
    series = sp.Add(1, *(c * rho ** (2 * n + 2) for n, c in enumerate(unknowns)))
    helmholtz = sp.expand((rho * series.diff(rho)).diff(rho) / rho + squared * series)
    ez = series.subs(sp.solve([helmholtz.coeff(rho, 2 * n) for n in range(terms - 1)], unknowns))
    mean = sp.expand(2 * sp.integrate(ez * rho, rho) / rho**2)
    wall = {squared: maxwell.wavenumber_squared(eps1).subs(beta, 0) * radius**2}
    ratio = sp.horner(mean.subs(rho, 1)) / sp.horner(ez.subs(rho, 1))
    return j * k0 * eps1 / eta0 * sp.pi * radius**2 / d1 * ratio.xreplace(wall)


@cache
def static_faces() -> tuple[sp.Expr, sp.Expr]:
    """For a static unit sheet: the ground's current; the lower face's less the upper's."""
    on_ground = layer.ground_wave(TE)
    below = Wave(*(layer.plain_step(TE, j * beta, eps1, d1) * sp.Matrix(on_ground)))
    above = Wave(*(part.subs(gamma3, beta) for part in layer.sky_wave()))
    (v_below, i_below), (v_above, i_above) = (voltage_and_current(TE, w) for w in (below, above))
    lower, upper = -i_below / v_below, i_above / v_above
    ground = voltage_and_current(TE, on_ground)[1] / v_below
    shares = [sp.simplify((i / (lower + upper)).rewrite(sp.exp)) for i in (ground, lower - upper)]
    return shares[0], shares[1]
