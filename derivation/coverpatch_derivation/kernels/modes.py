"""What the search for surface waves evaluates. `gamma` is gamma3/k0."""

from collections.abc import Callable
from dataclasses import dataclass

import sympy as sp

from coverpatch_derivation import layer
from coverpatch_derivation.even_forms import ImaginaryPart, RealPart
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.split_step import (
    decay_rate,
    split_patch_plane,
    split_step,
    split_step_derivative,
)
from coverpatch_derivation.stack import Stack, State
from coverpatch_derivation.symbols import gamma3, j, k0

gamma = sp.Symbol("gamma")
is_te, loss_share = sp.symbols("is_te loss_share", real=True)


def _chosen(tm: sp.Expr, te: sp.Expr) -> sp.Expr:
    return sp.Piecewise((te, is_te > 0), (tm, True))


real_gamma, thickness, permittivity = sp.symbols("gamma thickness permittivity", real=True)
wave = layer.Wave(*sp.symbols("value slope", real=True))
derivative = layer.Wave(*sp.symbols("dvalue dslope", real=True))


@kernel(
    real_gamma,
    is_te,
    thickness,
    permittivity,
    *wave,
    *derivative,
    given={k0: lambda: sp.S.One, gamma3: lambda: real_gamma},
)
def lossless_step() -> Outputs:
    """Carry a real wave and its gamma derivative down through a layer, with lengths in 1/k0.

    The results share a positive scale. `phase` is how far the wave oscillates, in radians.
    """
    one = layer.Layer(thickness, permittivity)
    tm, te = (
        (*split_step(kind, one, wave), *split_step_derivative(kind, one, wave, derivative))
        for kind in layer.Polarisation
    )
    parts = zip((*wave, *derivative), tm, te, strict=True)
    outputs = {f"lower_{name}": RealPart(_chosen(*both)) for name, *both in parts}
    return {**outputs, "phase": ImaginaryPart(decay_rate(one)) * thickness}


@dataclass(frozen=True)
class _PartlyLossy:
    """A stack with `loss_share` of its loss."""

    whole: Stack

    @staticmethod
    def _weakened(one: layer.Layer) -> layer.Layer:
        eps = one.permittivity
        return one._replace(permittivity=RealPart(eps) + j * loss_share * ImaginaryPart(eps))

    @property
    def substrate(self) -> layer.Layer:
        return self._weakened(self.whole.substrate)

    @property
    def top(self) -> sp.Expr:
        return self.whole.top

    def walk(
        self,
        advance: Callable[[layer.Layer, State], State],
        start: State,
        *,
        downward: bool = False,
    ) -> State:
        return self.whole.walk(
            lambda cover, state: advance(self._weakened(cover), state), start, downward=downward
        )


@kernel(k0, gamma, is_te, loss_share, given={gamma3: lambda: k0 * gamma})
def mode_condition(stack: Stack) -> Outputs:
    """T_m or T_e and its gamma derivative, with a share of the loss, each over exp(growth)."""
    weakened = _PartlyLossy(stack)
    tm, te = split_patch_plane(weakened)
    return {
        "value": _chosen(tm.determinant, te.determinant),
        "derivative": k0 * _chosen(tm.determinant_derivative, te.determinant_derivative),
        "growth": tm.cover_growth + layer.growth(weakened.substrate),
    }
