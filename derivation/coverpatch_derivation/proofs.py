"""What the derivation claims of itself. Each claim yields expressions that must be exactly zero."""

from collections.abc import Callable, Iterator
from typing import Any

import sympy as sp

from coverpatch_derivation import (
    algebra,
    even_forms,
    far_field,
    layer,
    maxwell,
    surface_wave,
    two_layer,
)
from coverpatch_derivation.even_forms import Attenuation, ScaledCos, ScaledSin, ScaledSinSlope
from coverpatch_derivation.layer import TE, TM, Layer, Polarisation, Wave
from coverpatch_derivation.stack import PAPER_STACK, Region, dipole_waves, patch_plane
from coverpatch_derivation.symbols import (
    beta,
    d,
    d1,
    d2,
    eps1,
    eps2,
    eta0,
    gamma3,
    j,
    k0,
    k1,
    k2,
    kx,
    ky,
    z,
)

Zeros = Iterator[sp.Expr]
Claim = Callable[[], Zeros]

CLAIMS: list[Claim] = []

_AIR = -j * gamma3  # the wavenumber along z in a layer of air
_EVEN_FACTORS = {TM: eps1 * eps2 * k2, TE: k1 * k2}


def claim(zeros: Claim) -> Claim:
    CLAIMS.append(zeros)
    return zeros


def statement(zeros: Claim) -> str:
    return (zeros.__doc__ or zeros.__name__).splitlines()[0]


def holds(zeros: Claim) -> bool:
    return all(algebra.is_zero(algebra.independent(zero)) for zero in zeros())


def _closed_form(kind: Polarisation) -> two_layer.Regions:
    return tuple(map(two_layer.written_out, two_layer.solve(kind).profiles))


def _plain(expression: sp.Expr) -> sp.Expr:
    """Write the scaled functions as what they stand for. Each |Im k| stays an unknown."""
    roots = {
        layer.wavenumber_squared(eps): k
        for eps, k in zip(two_layer.PERMITTIVITIES, (k1, k2, _AIR), strict=True)
    }

    def scale(k_squared: sp.Expr, depth: sp.Expr) -> sp.Expr:
        return sp.exp(-Attenuation(k_squared) * depth)

    return (
        expression.replace(ScaledSinSlope, ScaledSinSlope.closed_form)
        .replace(ScaledCos, lambda kk, h: sp.cos(roots[kk] * h) * scale(kk, h))
        .replace(ScaledSin, lambda kk, h: sp.sin(roots[kk] * h) / roots[kk] * scale(kk, h))
        .replace(Attenuation, lambda kk: sp.Symbol(f"attenuation({roots[kk]})"))
    )


def _in_region(expression: sp.Expr, region: int) -> sp.Expr:
    """Settle each choice by height as it falls in the middle of region 0, 1 or 2."""
    middle = {d1: 2, d2: 2, z: 2 * region + 1}

    def settle(node: sp.Basic) -> Any:
        if isinstance(node, sp.Piecewise):
            return settle(next(value for value, test in node.args if test.subs(middle)))
        if isinstance(node, sp.Max | sp.Min):
            choose = max if isinstance(node, sp.Max) else min
            return choose(map(settle, node.args), key=lambda value: value.subs(middle))
        return node.func(*map(settle, node.args)) if node.args else node

    return settle(expression)


@claim
def maxwell_holds() -> Zeros:
    """The fields satisfy Maxwell's equations in all three regions."""
    q, p = (two_layer.solve(kind).profiles for kind in Polarisation)
    for eps, field in zip(two_layer.PERMITTIVITIES, two_layer.region_fields(q, p), strict=True):
        faraday, ampere, *gauss = maxwell.residuals(field, eps)
        yield from (*faraday, *ampere, *gauss)


@claim
def boundary_conditions_hold() -> Zeros:
    """The fields meet the conditions on the ground, at the source and on top."""
    q, p = (two_layer.solve(kind).profiles for kind in Polarisation)
    yield from map(two_layer.written_out, two_layer.boundary_conditions(q, p))


@claim
def bare_slab() -> Zeros:
    """A cover of no thickness, or of air, leaves the bare slab."""
    sin, cos = sp.sin(k1 * d1), sp.cos(k1 * d1)
    tm, te = k1 * sin - eps1 * gamma3 * cos, k0 * eta0 * (gamma3 * sin + k1 * cos)
    leaving = sp.exp(-gamma3 * (z - d1))
    slab = {
        TM: (-j * sp.cos(k1 * z) / tm, -j * eps1 * cos * leaving / tm),
        TE: (gamma3 * sp.sin(k1 * z) / te, -k1 * cos * leaving / te),
    }
    for kind, (inside, outside) in slab.items():
        substrate, cover, sky = _closed_form(kind)
        differences = [substrate - inside, sky - outside]
        yield from (difference.subs(d2, 0) for difference in differences)
        yield from (each.subs({eps2: 1, k2: _AIR}) for each in (*differences, cover - outside))


@claim
def image_theory() -> Zeros:
    """With air throughout, the field is that of the dipole and its image."""
    air = {eps1: 1, eps2: 1, k1: _AIR, k2: _AIR}
    for distance, q, p in zip(
        (d1 - z, z - d1, z - d1), *map(_closed_form, Polarisation), strict=True
    ):
        # The electric vector potential F along x gives E = −∇×F and jωμH = ∇∇·F + k0²F.
        potential = (sp.exp(-gamma3 * distance) + sp.exp(-gamma3 * (z + d1))) / (2 * gamma3)
        yield q.subs(air) - j * potential
        yield p.subs(air) - potential.diff(z) / (k0 * eta0)


@claim
def even_forms_equal_plain_forms() -> Zeros:
    """The scaled functions equal cos kd and sin(kd)/k times exp(−|Im k|·d), for either root k."""
    k_squared, depth = sp.symbols("k_squared depth")
    a, b = sp.symbols("a b", real=True)
    root = sp.sqrt(-k_squared)
    parts = {even_forms.RealPart(root): a, even_forms.ImaginaryPart(root): b}

    def expanded(formula: sp.Expr) -> sp.Expr:
        formula = formula.xreplace(parts).subs(root, a + j * b)
        return formula.replace(even_forms.Expm1, lambda x: sp.exp(x) - 1)

    (at_zero, _), (elsewhere, _) = ScaledSin.formula(k_squared, depth).args
    scale = sp.exp(-expanded(Attenuation.formula(k_squared)) * depth)
    for k in (j * (a + j * b), -j * (a + j * b)):
        yield expanded(ScaledCos.formula(k_squared, depth)) - sp.cos(k * depth) * scale
        yield expanded(elsewhere) - sp.sin(k * depth) / k * scale
    yield at_zero - sp.limit(sp.sin(a * depth) / a, a, 0)
    taylor = (sp.sinc(a).series(a, 0, 18).removeO()).diff(a) / (2 * a)
    yield even_forms.sinc_slope_series(a**2) - taylor


@claim
def step_equals_plain_step() -> Zeros:
    """The even, scaled step and its β derivative equal the plain ones, upward and downward."""
    cover, wave = Layer(d2, eps2), Wave(*sp.symbols("value slope"))
    unscale = sp.exp(layer.growth(cover))
    for kind in Polarisation:
        for downward in (False, True):
            plain = layer.plain_step(kind, k2, eps2, -d2 if downward else d2) * sp.Matrix(wave)
            even = layer.step(kind, cover, wave, downward=downward)
            slope = layer.step_derivative(
                kind, cover, wave, layer.NO_WAVE, downward=downward, variable=beta
            )
            for n in (0, 1):
                yield _plain(even[n] * unscale) - plain[n]
                yield _plain(slope[n] * unscale) - two_layer.beta_derivative(plain[n])


@claim
def steps_compose() -> Zeros:
    """Two steps through one material are one step, and a step through air only moves the sky."""
    for kind in Polarisation:
        lower, upper, whole = (layer.step_matrix(kind, Layer(h, eps1)) for h in (d1, d2, d))
        yield from map(_plain, upper * lower - whole)
        air = Layer(d2, sp.S.One)
        stepped = layer.step(kind, air, layer.sky_wave(d2), downward=True)
        for got, expected in zip(stepped, layer.sky_wave(), strict=True):
            yield _plain(got * sp.exp(layer.growth(air)) - expected)


@claim
def two_steps_give_the_denominators() -> Zeros:
    """Two steps give T_m and T_e of the closed form, and their β derivatives."""
    unscale = sp.exp(sum(map(layer.growth, (PAPER_STACK.substrate, *PAPER_STACK.covers))))
    for plane in patch_plane(PAPER_STACK):
        even = two_layer.solve(plane.kind).denominator / _EVEN_FACTORS[plane.kind]
        yield _plain(plane.determinant * unscale) - even
        per_beta = plane.determinant_derivative * surface_wave.gamma3_per_beta()
        yield _plain(per_beta * unscale) - two_layer.beta_derivative(even)


@claim
def two_steps_give_the_fields() -> Zeros:
    """Two steps give Q and P of the closed form in all three regions, and their z derivatives."""
    anywhere = dipole_waves(PAPER_STACK, z)
    for n, region in enumerate(Region):
        q, p = (_closed_form(kind)[n] for kind in Polarisation)
        for waves in (anywhere, dipole_waves(PAPER_STACK, z, region=region)):
            pairs = (
                (waves.q, q),
                (waves.p, p),
                (waves.tm.slope, q.diff(z)),
                (waves.te.slope, p.diff(z)),
            )
            yield from (_plain(_in_region(stepped, n)) - closed for stepped, closed in pairs)


@claim
def depth_antiderivative() -> Zeros:
    """The z integral of (17) through any layer, in closed form, has the right derivative."""
    start, change = Wave(*sp.symbols("value slope")), Wave(*sp.symbols("dvalue dslope"))
    part = Layer(z, eps1)
    for kind in Polarisation:
        wave, derivative = (
            Wave(*map(_plain, scaled.times(sp.exp(layer.growth(part)))))
            for scaled in (
                layer.step(kind, part, start),
                layer.step_derivative(kind, part, start, change),
            )
        )
        antiderivative = surface_wave.squared_antiderivative(wave, derivative)
        yield antiderivative.diff(z) - wave.value**2 / kind.weight(eps1)


@claim
def phase_is_stationary() -> Zeros:
    """The far field is taken where the phase of (1) is stationary, on the outgoing sheet."""
    kz = sp.Function("kz")(kx, ky)
    phase = sp.Matrix([kx, ky, -kz]).dot(far_field.RADIAL)
    kz_squared = maxwell.wavenumber_squared(sp.S.One).subs(beta**2, kx**2 + ky**2)
    upward = far_field.visible_gamma3() / j
    for k in (kx, ky):
        slope = phase.diff(k).subs(kz.diff(k), kz_squared.diff(k) / (2 * upward))
        yield slope.subs(far_field.STATIONARY)
    yield kz_squared.subs(far_field.STATIONARY) - upward**2
    yield phase.subs(kz, upward).subs(far_field.STATIONARY) + k0
