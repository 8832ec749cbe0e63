"""The downward step through a layer, arranged to keep its digits at a nearly double mode.

Across a thick evanescent layer the step's matrix is almost of rank one. Multiplying by it rounds
the two rows apart, which couples the layers on either side by the square root of the precision.
Written as a tiny multiple of the identity plus a matrix of rank one exactly, it does not.
"""

from dataclasses import replace
from functools import cache

import sympy as sp

from coverpatch_derivation import layer
from coverpatch_derivation.even_forms import ScaledCos, ScaledSin
from coverpatch_derivation.layer import NO_WAVE, Layer, Polarisation, Wave
from coverpatch_derivation.stack import PatchPlane, Stack, patch_plane
from coverpatch_derivation.symbols import gamma3

_GENERAL = Layer(sp.Symbol("depth", positive=True), sp.Symbol("epsilon"))
_KAPPA, _REMAINDER = sp.symbols("kappa remainder")


def decay_rate(one: Layer) -> sp.Expr:
    """κ, with Re κ ≥ 0: the layer's two waves vary as exp(±κ·z)."""
    return sp.sqrt(-layer.wavenumber_squared(one.permittivity))


@cache
def _factors(kind: Polarisation) -> tuple[sp.Expr, sp.Matrix, sp.Matrix]:
    """A number, a column and a row, whose product is the step less its remainder."""
    k_squared = layer.wavenumber_squared(_GENERAL.permittivity)
    cos, sin = (form(k_squared, _GENERAL.thickness) for form in (ScaledCos, ScaledSin))
    plain_sin = sp.Dummy()
    # cosh κd = exp(−κd) + κ·(sinh κd)/κ
    matrix = layer.step_matrix(kind, _GENERAL, downward=True).xreplace(
        {cos: _REMAINDER + _KAPPA * plain_sin, sin: plain_sin, k_squared: -(_KAPPA**2)}
    )
    rest = ((matrix - _REMAINDER * sp.eye(2)) / plain_sin).applyfunc(sp.cancel)
    column, row = (rest[:, 1] / rest[0, 1]).applyfunc(sp.cancel), rest[0, :]
    if not (column * row - rest).expand().is_zero_matrix:
        raise ValueError("the step less its remainder is not of rank one")
    return sin, column, row


def split_step(kind: Polarisation, one: Layer, wave: Wave) -> Wave:
    """`layer.step` downward, with the same scale."""
    given = dict(zip((*_GENERAL[:2], _KAPPA), (*one[:2], decay_rate(one)), strict=True))
    sin, column, row = (factor.xreplace(given) for factor in _factors(kind))
    remainder = sp.exp(-decay_rate(one) * one.thickness - layer.growth(one))
    growing = sin * (row[0] * wave.value + row[1] * wave.slope)
    return Wave(*(remainder * part + column[n] * growing for n, part in enumerate(wave)))


def split_step_derivative(kind: Polarisation, one: Layer, wave: Wave, derivative: Wave) -> Wave:
    """`layer.step_derivative` downward, in γ3."""
    of_layer = layer.step_derivative(kind, one, wave, NO_WAVE, downward=True)
    of_wave = split_step(kind, one, derivative)
    return Wave(of_layer.value + of_wave.value, of_layer.slope + of_wave.slope)


def split_patch_plane(stack: Stack) -> tuple[PatchPlane, PatchPlane]:
    """`patch_plane`, with the covers crossed by `split_step`."""
    Carried = tuple[tuple[tuple[Wave, Wave], ...], sp.Expr]

    def advance(cover: Layer, state: Carried) -> Carried:
        crossed = tuple(
            (split_step(kind, cover, pair[0]), split_step_derivative(kind, cover, *pair))
            for kind, pair in zip(Polarisation, state[0], strict=True)
        )
        return crossed, state[1] + layer.growth(cover)

    sky = (layer.sky_wave(), Wave(*sp.diff(sp.Matrix(layer.sky_wave()), gamma3)))
    start: Carried = ((sky, sky), sp.S.Zero)
    pairs, growth = stack.walk(advance, start, downward=True)
    tm, te = (
        replace(plane, above=wave, above_derivative=derivative, cover_growth=growth)
        for plane, (wave, derivative) in zip(patch_plane(stack), pairs, strict=True)
    )
    return tm, te
