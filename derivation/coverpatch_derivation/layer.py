"""The step through one layer, and the conditions at the ground, the source and the sky.

A TM wave is carried as (ε·Q, dQ/dz) and a TE wave as (P, dP/dz). The tangential fields depend
on nothing else, so both pairs are continuous from layer to layer. For a real β beyond k0 in a
lossless stack, they are real.
"""

from enum import Enum
from functools import cache
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import maxwell
from coverpatch_derivation.even_forms import Attenuation, even_form
from coverpatch_derivation.symbols import beta, gamma3, kx, ky, z

_K, _K_SQUARED, _EPS = sp.symbols("k k_squared epsilon")
_DEPTH = sp.Symbol("depth", positive=True)


class Polarisation(Enum):
    TM = "tm"
    TE = "te"

    def weight(self, eps: sp.Expr) -> sp.Expr:
        """A wave's `value` over its Q or P."""
        return eps if self is Polarisation.TM else sp.S.One


TM, TE = Polarisation


class Wave(NamedTuple):
    value: sp.Expr
    slope: sp.Expr

    def times(self, factor: sp.Expr) -> "Wave":
        return Wave(factor * self.value, factor * self.slope)


NO_WAVE = Wave(sp.S.Zero, sp.S.Zero)


class Layer(NamedTuple):
    thickness: sp.Expr
    permittivity: sp.Expr
    bottom: sp.Expr = sp.S.Zero  # the height of its lower face


def fields(eps: sp.Expr, tm: Wave, te: Wave) -> maxwell.Fields:
    """All six components, where the permittivity is `eps`."""
    return maxwell.fields(eps, tm.value / eps, tm.slope, te.value, te.slope)


def voltage_and_current(kind: Polarisation, wave: Wave) -> tuple[sp.Expr, sp.Expr]:
    """The wave's tangential E and H, signed so that Re(V·I*)/2 flows upward.

    E lies along (kx, ky) for TM, and along (−ky, kx) for TE. V/I is an impedance in ohms.
    """
    value, slope = sp.Dummy(), sp.Dummy()
    if kind is TM:
        field, direction = fields(sp.S.One, Wave(value, slope), NO_WAVE), {kx: 0, ky: beta}
    else:
        field, direction = fields(sp.S.One, NO_WAVE, Wave(value, slope)), {kx: beta, ky: 0}
    given = {value: wave.value, slope: wave.slope}
    return field.ey.subs(direction).xreplace(given), -field.hx.subs(direction).xreplace(given)


def wavenumber_squared(eps: sp.Expr) -> sp.Expr:
    """k² in terms of γ3, which fixes β² and, unlike β, stays accurate near a mode's cutoff."""
    above_air = sp.factor(maxwell.wavenumber_squared(_EPS) - maxwell.wavenumber_squared(sp.S.One))
    return above_air.xreplace({_EPS: eps}) - gamma3**2


def decay_constant() -> sp.Expr:
    """γ3 of (6) in terms of β, on the sheet where fields decay or travel away from the stack.

    Kernels take the root with Re ≥ 0, and with Im ≥ 0 on the cut whatever the sign of zero.
    """
    return sp.sqrt(sp.factor(-maxwell.wavenumber_squared(sp.S.One)))


def plain_step(kind: Polarisation, k: sp.Expr, eps: sp.Expr, height: sp.Expr) -> sp.Matrix:
    """The matrix that carries a wave up by `height` inside one material."""
    start = sp.Matrix([sp.Dummy(), sp.Dummy()])
    weight = kind.weight(eps)
    profile = maxwell.profile(k, start[0] / weight, start[1], z)
    return sp.Matrix([weight * profile, profile.diff(z)]).jacobian(start).subs(z, height)


@cache
def _general_step(kind: Polarisation, downward: bool) -> sp.Matrix:
    plain = plain_step(kind, _K, _EPS, -_DEPTH if downward else _DEPTH)
    return plain.applyfunc(lambda entry: even_form(entry, _K, _K_SQUARED, _DEPTH))


def _values(layer: Layer) -> dict[sp.Symbol, sp.Expr]:
    eps = layer.permittivity
    return {_K_SQUARED: wavenumber_squared(eps), _EPS: eps, _DEPTH: layer.thickness}


def step_matrix(kind: Polarisation, layer: Layer, *, downward: bool = False) -> sp.Matrix:
    """`plain_step` through a layer, in even form and times exp(−`growth(layer)`)."""
    if layer.thickness == 0:
        return sp.eye(2)
    return _general_step(kind, downward).xreplace(_values(layer))


def growth(layer: Layer) -> sp.Expr:
    """The logarithm of the factor that a step through this layer leaves out."""
    return Attenuation(wavenumber_squared(layer.permittivity)) * layer.thickness


def _product(matrix: sp.Matrix, wave: Wave) -> Wave:
    return Wave(*(matrix[row, 0] * wave.value + matrix[row, 1] * wave.slope for row in (0, 1)))


def step(kind: Polarisation, layer: Layer, wave: Wave, *, downward: bool = False) -> Wave:
    """The wave on the layer's other face, times exp(−`growth(layer)`)."""
    return _product(step_matrix(kind, layer, downward=downward), wave)


def step_derivative(
    kind: Polarisation,
    layer: Layer,
    wave: Wave,
    derivative: Wave,
    *,
    downward: bool = False,
    variable: sp.Symbol = gamma3,
) -> Wave:
    """The derivative of `step` in γ3 or in β, with its scale, given that of the entering wave."""
    eps = layer.permittivity
    k_squared = maxwell.wavenumber_squared(eps) if variable == beta else wavenumber_squared(eps)
    per_k_squared = _general_step(kind, downward).diff(_K_SQUARED).xreplace(_values(layer))
    of_layer = _product(per_k_squared, wave).times(k_squared.diff(variable))
    matrix = step_matrix(kind, layer, downward=downward)
    of_wave = _product(matrix, derivative)
    return Wave(of_layer.value + of_wave.value, of_layer.slope + of_wave.slope)


@cache
def ground_wave(kind: Polarisation) -> Wave:
    """The wave, up to a factor, that has no tangential E."""
    unknown = Wave(sp.Dummy(), sp.Dummy())
    voltage, _ = voltage_and_current(kind, unknown)
    (solution,) = sp.Matrix([voltage]).jacobian(unknown).nullspace()
    return Wave(*solution)


def sky_wave(height: sp.Expr = sp.S.Zero) -> Wave:
    """The wave of either kind that leaves the stack, at `height` above its top."""
    leaving = sp.exp(-gamma3 * z)
    return Wave(leaving.subs(z, height), leaving.diff(z).subs(z, height))


@cache
def dipole_jump(kind: Polarisation) -> Wave:
    """The wave just above the magnetic dipole, less the wave just below it."""
    jumps = {each: Wave(sp.Dummy(), sp.Dummy()) for each in Polarisation}
    conditions = maxwell.tangential(fields(sp.S.One, jumps[TM], jumps[TE])) - maxwell.DIPOLE_JUMP
    solution = sp.solve(conditions, [*jumps[TM], *jumps[TE]])
    return Wave(*(sp.factor(solution[part].subs(beta**2, kx**2 + ky**2)) for part in jumps[kind]))
