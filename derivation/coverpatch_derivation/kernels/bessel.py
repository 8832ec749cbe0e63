"""Hankel's expansion for a large argument, from Bessel's equation."""

from functools import cache

import sympy as sp

from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.symbols import j

TERMS = 22  # the next is under 1e-16 at |x| = 20
x = sp.Symbol("x")
_ORDER, _INDEX = sp.symbols("order index")


@cache
def _term_ratio() -> sp.Expr:
    """a[index + 1]/a[index], if exp(jx)/√x · Σ a[index]/x^index solves Bessel's equation."""
    rate = sp.diff(j * x - (_INDEX + sp.S.Half) * sp.log(x), x)  # a term's slope over its value
    operated = x**2 * (rate.diff(x) + rate**2) + x * rate + x**2 - _ORDER**2
    next_higher, same_power = sp.Poly(sp.expand(operated), x).all_coeffs()
    return -same_power / next_higher.subs(_INDEX, _INDEX + 1)


def _even_and_odd(order: int) -> tuple[sp.Expr, sp.Expr]:
    """The sums of the series' even terms and of its odd terms, by Horner's rule."""
    coefficients = [sp.S.One]
    for index in range(TERMS - 1):
        ratio = _term_ratio().subs({_ORDER: order, _INDEX: index})
        coefficients.append(coefficients[-1] * ratio)
    even = odd = sp.S.Zero
    for index in reversed(range(0, TERMS, 2)):
        even = even / x**2 + coefficients[index]
        odd = odd / x**2 + coefficients[index + 1] / j
    return even, j * odd / x


@kernel(x)
def large_bessel() -> Outputs:
    """J0, J1 and the Hankel functions of the first kind, for |x| >= 20 and Re x > 0."""
    amplitude, wave = sp.sqrt(2 / sp.pi) / sp.sqrt(x), sp.exp(j * x)
    bessel, hankel = {}, {}
    for order in (0, 1):
        even, odd = _even_and_odd(order)
        lag = sp.expand_complex(sp.exp(-j * sp.pi * (2 * order + 1) / 4))  # DLMF 10.17.2
        first, second = wave * lag * (even + odd), (even - odd) * lag.conjugate() / wave
        bessel[f"bessel{order}"] = amplitude * (first + second) / 2
        hankel[f"hankel{order}"] = amplitude * first
    return bessel | hankel
