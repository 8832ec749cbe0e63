"""The dipole's field in space: (1), (2) and (13), with the integral over direction done.

With kx = β·cos α and ky = β·sin α, each component of the spectrum is a sum of harmonics of α up
to the second. The mean over α turns harmonic n into jⁿ·Jn(βρ) times the same harmonic of φ.
J2 is then written as 2·J1/(βρ) − J0, and the TM and TE parts of J0's factor are kept apart. Else
the TM wave, which hardly travels along x, would have to cancel there between two large integrals.
"""

from functools import cache

import sympy as sp

from coverpatch_derivation import layer, maxwell
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.stack import Stack, dipole_waves
from coverpatch_derivation.symbols import beta, gamma3, j, k0, kx, ky, phi, z

PARTS = ("j0_tm", "j0_te", "j1", "j1_ratio")
_EPS = sp.Symbol("epsilon")
_TM = layer.Wave(*sp.symbols("tm_value tm_slope"))
_TE = layer.Wave(*sp.symbols("te_value te_slope"))


@cache
def _parts(component: str) -> dict[str, tuple[sp.Expr, sp.Expr]]:
    """The factors of J0, J1 and J1/(βρ) in the integrand over β, each as (spectral, azimuthal)."""
    turn, j0, j1, ratio = (sp.Dummy() for _ in range(4))  # turn is exp(jα)
    direction = {kx: beta * (turn + 1 / turn) / 2, ky: beta * (turn - 1 / turn) / (2 * j)}
    series = sp.expand(getattr(layer.fields(_EPS, _TM, _TE), component).subs(direction))
    bessel = (j0, j1, 2 * ratio - j0)
    mean = sum(
        series.coeff(turn, n) * j ** abs(n) * bessel[abs(n)] * sp.exp(j * n * phi).rewrite(sp.cos)
        for n in range(-2, 3)
    )
    integrand = sp.expand(mean * beta / (2 * sp.pi))
    tm, te = (integrand.coeff(j0).subs(dict.fromkeys(other, 0)) for other in (_TE, _TM))
    factors = (tm, te, integrand.coeff(j1), integrand.coeff(ratio))
    return {
        part: sp.factor(factor).as_independent(phi, as_Add=False)
        for part, factor in zip(PARTS, factors, strict=True)
    }


def _integrand(vector: str, part: str) -> sp.Expr:
    """The components of E or of H share each part's integrand, but for a constant."""
    return next(found for axis in "xyz" if (found := _parts(vector + axis)[part][0]) != 0)


integrals = {(vector, part): sp.Symbol(f"{vector}_{part}") for part in PARTS for vector in "eh"}


@kernel(k0, beta, z, given={gamma3: layer.decay_constant})
def dipole_integrands(stack: Stack) -> Outputs:
    """What multiplies J0, J1 and J1/(beta rho) in the integrals over beta that give E and H."""
    waves = dipole_waves(stack, z)
    given = dict(zip((_EPS, *_TM, *_TE), (waves.permittivity, *waves.tm, *waves.te), strict=True))
    return {symbol.name: _integrand(*key).xreplace(given) for key, symbol in integrals.items()}


@kernel(phi, *integrals.values())
def dipole_components() -> Outputs:
    """E in V/m and H in A/m at the azimuth phi, from the integrals of `dipole_integrands`."""
    return {
        name: sum(
            integrals[name[0], part] * sp.cancel(spectral / _integrand(name[0], part)) * azimuthal
            for part, (spectral, azimuthal) in _parts(name).items()
        )
        for name in maxwell.Fields._fields
    }
