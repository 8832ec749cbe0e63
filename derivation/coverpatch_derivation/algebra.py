"""Deciding whether an expression is zero: exactly, and to 30 digits at complex points.

Both tests know how k1, k2, γ3, β and kx depend on one another, and choose no branch.
"""

import math
import random
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import mpmath
import sympy as sp
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction
from sympy.polys.rings import PolyElement, PolyRing

from coverpatch_derivation import layer, maxwell
from coverpatch_derivation.symbols import beta, eps1, eps2, gamma3, j, k1, k2, kx, ky

DIGITS = 30
MAX_WORK = 3_000_000  # products of two terms in one exact test: a few seconds

mp = mpmath.mp.clone()
mp.dps = 2 * DIGITS

Point = dict[sp.Symbol, Any]
_Fraction = tuple[PolyElement, PolyElement]


class TooLargeError(ValueError):
    """A test would take too long, or need too many digits."""


@cache
def permittivities() -> dict[sp.Symbol, sp.Expr]:
    """ε1 and ε2 in terms of k0, k1, k2 and γ3, which are then independent."""
    return {
        eps: sp.solve(layer.wavenumber_squared(eps) - k**2, eps)[0]
        for eps, k in ((eps1, k1), (eps2, k2))
    }


@cache
def _squares() -> dict[sp.Symbol, sp.Expr]:
    """The symbols that are known only by their squares, each in terms of later ones."""
    beta_squared = sp.expand(beta**2 + gamma3**2 + maxwell.wavenumber_squared(sp.S.One))
    return {kx: beta**2 - ky**2, beta: beta_squared}


def independent(expression: sp.Expr, given: Mapping[sp.Symbol, sp.Expr] | None = None) -> sp.Expr:
    """Eliminate ε1 and ε2, and then put in any special values."""
    return sp.sympify(expression).xreplace(permittivities()).xreplace(given or {})


def _as_rational_function(expression: sp.Expr) -> sp.Expr:
    """Write every circular function in exponentials, and those as powers of new symbols."""
    stand_in = sp.Dummy()
    exponential = sp.Function("exponential")  # SymPy's own would be merged and split at will
    rewritten = expression.xreplace(
        {
            f: f.func(stand_in)
            .rewrite(sp.exp)
            .replace(sp.exp, exponential)
            .subs(stand_in, f.args[0])
            for f in expression.atoms(sp.exp, TrigonometricFunction, HyperbolicFunction)
        }
    ).xreplace({sp.E: exponential(1)})
    exponents = {
        f: sp.expand(f.args[0]).as_coefficients_dict() for f in rewritten.atoms(exponential)
    }
    divisor = math.lcm(*(int(c.q) for terms in exponents.values() for c in terms.values()))
    bases = {term: sp.Dummy() for terms in exponents.values() for term in terms}
    return rewritten.xreplace(
        {
            f: sp.Mul(*(bases[term] ** (c * divisor) for term, c in terms.items()))
            for f, terms in exponents.items()
        }
    )


def _generators(expression: sp.Expr) -> set[sp.Expr]:
    """What is left when sums, products and whole powers are taken apart."""
    if expression.is_Add or expression.is_Mul:
        return {each for argument in expression.args for each in _generators(argument)}
    if expression.is_Pow and expression.exp.is_Integer:
        return _generators(expression.base)
    return set() if expression.is_Rational else {expression}


class _Fractions:
    """Arithmetic on ratios of polynomials, without common factors removed, on a budget."""

    def __init__(self, expression: sp.Expr) -> None:
        relations = [j**2 + 1, *(symbol**2 - square for symbol, square in _squares().items())]
        leading = [j, *_squares()]
        others = _generators(sp.Add(expression, *relations, evaluate=False)) - set(leading)
        symbols = [*leading, *sorted(others, key=sp.default_sort_key)]
        self.ring = PolyRing([sp.Dummy() for _ in symbols], sp.ZZ)
        one = self.ring.one
        self.known = {s: (g, one) for s, g in zip(symbols, self.ring.gens, strict=True)}
        self.work = 0
        self.squares = [self.of(square)[0] for square in (-sp.S.One, *_squares().values())]

    def times(self, a: PolyElement, b: PolyElement) -> PolyElement:
        self.work += len(a) * len(b)
        if self.work > MAX_WORK:
            raise TooLargeError("it is too large to expand")
        return a * b

    def power(self, base: PolyElement, exponent: int) -> PolyElement:
        if exponent == 0:
            return self.ring.one
        half = self.power(base, exponent // 2)
        square = self.times(half, half)
        return self.times(square, base) if exponent % 2 else square

    def of(self, expression: sp.Expr) -> _Fraction:
        if expression not in self.known:
            self.known[expression] = self._convert(expression)
        return self.known[expression]

    def _convert(self, expression: sp.Expr) -> _Fraction:
        if expression.is_Rational:
            return self.ring(expression.p), self.ring(expression.q)
        if expression.is_Pow:
            top, bottom = (
                self.power(p, abs(int(expression.exp))) for p in self.of(expression.base)
            )
            if expression.exp > 0:
                return top, bottom
            if not self.reduced(self.of(expression.base)[0]):
                raise ZeroDivisionError
            return bottom, top
        (top, bottom), *rest = map(self.of, expression.args)
        for other_top, other_bottom in rest:
            if expression.is_Mul:
                top, bottom = self.times(top, other_top), self.times(bottom, other_bottom)
            elif bottom == other_bottom:
                top = top + other_top
            else:
                top = self.times(top, other_bottom) + self.times(other_top, bottom)
                bottom = self.times(bottom, other_bottom)
        return top, bottom

    def reduced(self, polynomial: PolyElement) -> PolyElement:
        """With j², kx² and β² replaced in turn, after which only zero is zero."""
        for n, square in enumerate(self.squares):
            by_power: dict[int, PolyElement] = {}
            for powers, coefficient in polynomial.items():
                pairs, odd = divmod(powers[n], 2)
                rest = (*powers[:n], odd, *powers[n + 1 :])
                by_power.setdefault(pairs, self.ring.zero)[rest] = coefficient
            parts = (self.times(part, self.power(square, p)) for p, part in by_power.items())
            polynomial = sum(parts, self.ring.zero)
        return polynomial


def is_zero(expression: sp.Expr) -> bool:
    """Exactly. The answer True is a proof. Pass the expression through `independent` first."""
    rational = _as_rational_function(
        sp.expand_log(expression) if expression.has(sp.log) else expression
    )
    fractions = _Fractions(rational)
    return not fractions.reduced(fractions.of(rational)[0])


def sample_point(symbols: Iterable[sp.Symbol], seed: int) -> Point:
    """Values of about 1 with two decimals, complex unless the symbol is real."""
    wanted = set(symbols)
    for symbol, square in _squares().items():
        if symbol in wanted:
            wanted |= square.free_symbols
    point: Point = {}
    for symbol in sorted(wanted - set(_squares()), key=str):
        draw = random.Random(f"{symbol} {seed}").randint
        real, imaginary = mp.mpf(draw(30, 140)) / 100, mp.mpf(draw(5, 40)) / 100
        point[symbol] = real if symbol.is_real else mp.mpc(real, -imaginary)
    for symbol, square in reversed(_squares().items()):
        if symbol in wanted:
            point[symbol] = mp.sqrt(evaluate(square, point))
    return point


def evaluate(expression: sp.Expr, point: Point) -> Any:
    """The value, in mpmath. No code is generated or run."""
    if expression.is_Symbol:
        return point[expression]
    if expression.is_Atom:
        if not expression.is_finite:
            raise ZeroDivisionError
        return _constant(expression)
    arguments = [evaluate(argument, point) for argument in expression.args]
    if expression.is_Add:  # what is left by rounding alone is zero, and cannot be divided by
        total, largest = mp.fsum(arguments), max(map(abs, arguments))
        if largest > 1e20 and abs(total) < largest / 1e20:
            raise TooLargeError("huge terms cancel in it, so it cannot be tested to 30 digits")
        return total if abs(total) > 1000 * mp.eps * largest else mp.zero
    if expression.is_Mul:
        return mp.fprod(arguments)
    return getattr(mp, "power" if expression.is_Pow else expression.func.__name__)(*arguments)


@cache
def _constant(number: sp.Expr) -> Any:
    return mp.mpmathify(mp.j if number is j else str(number.evalf(mp.dps)))


def differing_point(first: sp.Expr, second: sp.Expr, tries: int = 3) -> Point | None:
    """A point at which the two differ within their first 30 digits, if one is found."""
    for seed in range(tries):
        point = sample_point(first.free_symbols | second.free_symbols, seed)
        a, b = evaluate(first, point), evaluate(second, point)
        if not abs(a - b) <= mp.mpf(10) ** -DIGITS * abs(b):
            return point
    return None
