"""cos(k·d) and sin(k·d)/k in forms that are safe to evaluate.

Each is a function of k², so no branch is chosen, and carries the factor exp(−|Im k|·d), so it
cannot overflow. That factor is real and positive: it moves no zero and changes no phase.
`diff` holds it constant, so a derivative comes out with the same factor as its function, and
the factor cancels from a Newton step or a residue.
"""

import sympy as sp

from coverpatch_derivation.symbols import j


class RealPart(sp.Function):  # type: ignore[misc]
    """Like `sympy.re`, but never expanded."""

    is_real = True


class ImaginaryPart(sp.Function):  # type: ignore[misc]
    """Like `sympy.im`, but never expanded."""

    is_real = True


class Expm1(sp.Function):  # type: ignore[misc]
    """exp(x) − 1 of a real x, accurate near zero."""

    is_real = True


class Formula(sp.Function):  # type: ignore[misc]
    """A function that stays whole in the algebra. The generator prints its `formula`."""

    @staticmethod
    def formula(*arguments: sp.Expr) -> sp.Expr:
        raise NotImplementedError


def squared_size(value: sp.Expr) -> sp.Expr:
    return RealPart(value) ** 2 + ImaginaryPart(value) ** 2


def scaled_cosh_sinh(decay: sp.Expr, turn: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """cosh and sinh of decay + j·turn, each times exp(−decay)."""
    odd = -Expm1(-2 * decay) / 2
    even = 1 - odd
    cos, sin = sp.cos(turn), sp.sin(turn)
    return even * cos + j * odd * sin, odd * cos + j * even * sin


def _hyperbolic(k_squared: sp.Expr, depth: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    root = sp.sqrt(-k_squared)
    return scaled_cosh_sinh(RealPart(root) * depth, ImaginaryPart(root) * depth)


class Attenuation(Formula):
    """|Im k|, of the argument k²."""

    is_real = True

    @staticmethod
    def formula(*arguments: sp.Expr) -> sp.Expr:
        (k_squared,) = arguments
        return RealPart(sp.sqrt(-k_squared))

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return sp.S.Zero


class ScaledCos(Formula):
    """cos(k·d)·exp(−|Im k|·d), of the arguments k² and d ≥ 0."""

    @staticmethod
    def formula(*arguments: sp.Expr) -> sp.Expr:
        return _hyperbolic(*arguments)[0]

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        k_squared, depth = self.args
        return -(depth / 2 if argindex == 1 else k_squared) * ScaledSin(*self.args)


class ScaledSin(Formula):
    """sin(k·d)/k·exp(−|Im k|·d), of the arguments k² and d ≥ 0."""

    @staticmethod
    def formula(*arguments: sp.Expr) -> sp.Expr:
        k_squared, depth = arguments
        root = sp.sqrt(-k_squared)
        return sp.Piecewise(
            (depth, squared_size(root) < sp.Rational(1, 10**60)),
            (_hyperbolic(*arguments)[1] / root, True),
        )

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return (ScaledSinSlope if argindex == 1 else ScaledCos)(*self.args)


def sinc_slope_series(phase_squared: sp.Expr, terms: int = 8) -> sp.Expr:
    """The derivative of sin(x)/x with respect to x², by Horner's rule."""
    total = sp.S.Zero
    for n in range(terms, 0, -1):
        total = total * phase_squared + (-1) ** n * n / sp.factorial(2 * n + 1)
    return total


class ScaledSinSlope(Formula):
    """The derivative of sin(k·d)/k with respect to k², times exp(−|Im k|·d)."""

    @staticmethod
    def closed_form(k_squared: sp.Expr, depth: sp.Expr) -> sp.Expr:
        return (depth * ScaledCos(k_squared, depth) - ScaledSin(k_squared, depth)) / (2 * k_squared)

    @staticmethod
    def formula(*arguments: sp.Expr) -> sp.Expr:
        k_squared, depth = arguments
        scale = sp.exp(-Attenuation(k_squared) * depth)
        # The closed form cancels as k·d → 0. Up to |k·d| = 1/2 the series is exact to rounding.
        near_zero = squared_size(k_squared) * depth**4 < sp.Rational(1, 16)
        return sp.Piecewise(
            (scale * depth**3 * sinc_slope_series(k_squared * depth**2), near_zero),
            (ScaledSinSlope.closed_form(k_squared, depth), True),
        )


def even_form(plain: sp.Expr, k: sp.Symbol, k_squared: sp.Expr, depth: sp.Expr) -> sp.Expr:
    """Rewrite a linear combination of cos(k·depth) and sin(k·depth), scaling it."""
    cos, sin_over_k = sp.Dummy(), sp.Dummy()
    even = sp.expand(plain.subs({sp.cos(k * depth): cos, sp.sin(k * depth): k * sin_over_k}))
    if sp.expand(even - even.subs(k, -k)) != 0:
        raise ValueError(f"{plain} is not even in {k}")
    scaled = {cos: ScaledCos(k_squared, depth), sin_over_k: ScaledSin(k_squared, depth)}
    return even.subs(k**2, k_squared).xreplace(scaled)
