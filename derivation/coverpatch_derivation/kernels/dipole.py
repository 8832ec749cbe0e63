"""The dipole's field in space: (1), (2) and (13), with the integral over direction done.

With kx = β·cos α and ky = β·sin α, each component of the spectrum is a sum of harmonics of α up
to the second. The mean over α turns harmonic n into jⁿ·Jn(βρ) times the same harmonic of φ.
"""

from functools import cache

import sympy as sp

from coverpatch_derivation import layer, maxwell
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.stack import Stack, dipole_waves
from coverpatch_derivation.symbols import beta, gamma3, j, k0, kx, ky, phi, z

ORDERS = range(3)
_EPS = sp.Symbol("epsilon")
_TM = layer.Wave(*sp.symbols("tm_value tm_slope"))
_TE = layer.Wave(*sp.symbols("te_value te_slope"))


@cache
def _harmonic(component: str, order: int) -> tuple[sp.Expr, sp.Expr]:
    """The multiples of Jn(βρ)·cos nφ and of Jn(βρ)·sin nφ in a component's integrand over β."""
    turn = sp.Dummy()  # exp(jα)
    direction = {kx: beta * (turn + 1 / turn) / 2, ky: beta * (turn - 1 / turn) / (2 * j)}
    series = sp.expand(getattr(layer.fields(_EPS, _TM, _TE), component).subs(direction))
    forward, backward = series.coeff(turn, order), series.coeff(turn, -order)
    parts = (forward + backward, j * (forward - backward)) if order else (forward, sp.S.Zero)
    cos, sin = (sp.factor(j**order * part * beta / (2 * sp.pi)) for part in parts)
    return cos, sin


def _integrand(vector: str, order: int) -> sp.Expr:
    """The components of E or of H share one integrand of each order, but for a constant."""
    return next(part for axis in "xyz" for part in _harmonic(vector + axis, order) if part != 0)


@kernel(k0, beta, z, given={gamma3: layer.decay_constant})
def dipole_integrands(stack: Stack) -> Outputs:
    """What multiplies J0, J1 and J2 of beta rho in the integrals over beta that give E and H."""
    waves = dipole_waves(stack, z)
    given = dict(zip((_EPS, *_TM, *_TE), (waves.permittivity, *waves.tm, *waves.te), strict=True))
    return {
        f"{vector}{order}": _integrand(vector, order).xreplace(given)
        for order in ORDERS
        for vector in "eh"
    }


integrals = {(vector, n): sp.Symbol(f"{vector}{n}") for n in ORDERS for vector in "eh"}


@kernel(*integrals.values(), phi)
def dipole_components() -> Outputs:
    """E in V/m and H in A/m at the azimuth phi, from the integrals of `dipole_integrands`."""
    outputs = {}
    for component in maxwell.Fields._fields:
        vector, total = component[0], sp.S.Zero
        for order in ORDERS:
            cos, sin = (
                sp.cancel(part / _integrand(vector, order)) for part in _harmonic(component, order)
            )
            total += integrals[vector, order] * (
                cos * sp.cos(order * phi) + sin * sp.sin(order * phi)
            )
        outputs[component] = total
    return outputs
