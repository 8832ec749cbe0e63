"""Section II-D: a tube of uniform current between two plates, which (28) approximates."""

from functools import cache

import sympy as sp

from coverpatch_derivation.symbols import d1, eta0, j, k0

radius = sp.Symbol("r", positive=True)
index = sp.Symbol("n1", positive=True)  # √ε1
_X = sp.Symbol("x", positive=True)  # the radius in radians of the substrate's wavelength


@cache
def _impedance() -> sp.Expr:
    """E_z is regular inside the tube and outgoing outside, and H_φ jumps by the current."""
    inside, outside = sp.symbols("inside outside")
    bessel, neumann = sp.besselj(0, _X), sp.bessely(0, _X)
    jump = outside * (bessel - j * neumann) - inside * bessel
    # Faraday's law gives H_φ = (∂E_z/∂ρ)/(jωμ); 1 A spreads over the circumference.
    h_jump = k0 * index * jump.diff(_X) / (j * k0 * eta0)
    current = k0 * index / (2 * sp.pi * _X)
    amplitude = sp.solve([jump, h_jump - current], [inside, outside])[inside]
    wronskian = {sp.bessely(1, _X): (sp.besselj(1, _X) * neumann - 2 / (sp.pi * _X)) / bessel}
    return sp.factor(-d1 * (amplitude * bessel).subs(wronskian))


def impedance() -> sp.Expr:
    """In ohms: η0·k0·d1/4 times J0·H0⁽²⁾ of k0·√ε1·r."""
    return _impedance().subs(_X, k0 * index * radius)


def thin_impedance() -> sp.Expr:
    """The terms of `impedance` that do not vanish with the radius."""
    leading = {f: f.series(_X, 0, 2).removeO() for f in _impedance().atoms(sp.Function)}
    return _impedance().xreplace(leading).subs(_X, k0 * index * radius)
