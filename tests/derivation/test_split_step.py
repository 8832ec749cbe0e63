import pytest
import sympy as sp

from coverpatch_derivation import layer
from coverpatch_derivation.even_forms import Expm1, Formula, ImaginaryPart, RealPart
from coverpatch_derivation.split_step import split_step, split_step_derivative
from coverpatch_derivation.symbols import gamma3, k0

ONE = layer.Layer(sp.Rational(7, 10), sp.Rational(21, 5) - sp.I / 3)
WAVE = layer.Wave(1 + sp.I / 2, sp.Rational(-2, 3))
DERIVATIVE = layer.Wave(sp.Rational(1, 7), 2 - sp.I)


def evaluated(expression, gamma):
    expression = expression.subs({k0: 1, gamma3: gamma})
    while expression.has(Formula):
        expression = expression.replace(
            lambda node: isinstance(node, Formula), lambda node: node.formula(*node.args)
        )
    for function, plain in ((RealPart, sp.re), (ImaginaryPart, sp.im)):
        expression = expression.replace(function, plain)
    return expression.replace(Expm1, lambda x: sp.exp(x) - 1).evalf(40)


@pytest.mark.parametrize("gamma", [sp.Float("0.3", 50) + sp.I / 5, sp.Float(9, 50) - 2 * sp.I])
@pytest.mark.parametrize("kind", layer.Polarisation)
def test_the_split_step_is_the_plain_step(kind, gamma):
    split = (*split_step(kind, ONE, WAVE), *split_step_derivative(kind, ONE, WAVE, DERIVATIVE))
    plain = (
        *layer.step(kind, ONE, WAVE, downward=True),
        *layer.step_derivative(kind, ONE, WAVE, DERIVATIVE, downward=True),
    )
    for ours, theirs in zip(split, plain, strict=True):
        assert abs(complex(evaluated(ours - theirs, gamma))) < 1e-30 < abs(evaluated(ours, gamma))
