"""Residues and power at a true mode, against quadrature and an outside program."""

import pytest
import sympy as sp

from coverpatch.core.constants import ETA0, WAVENUMBER_PER_HERTZ
from coverpatch_derivation import far_field, surface_wave, two_layer
from coverpatch_derivation.algebra import evaluate, mp
from coverpatch_derivation.layer import TE, TM
from coverpatch_derivation.stack import patch_plane
from coverpatch_derivation.symbols import (
    beta,
    d1,
    d2,
    eps1,
    eps2,
    eta0,
    gamma3,
    k0,
    k1,
    k2,
    kx,
    phi,
    width,
    z,
)
from tests.derivation.tracing import run_numpy
from tests.reference import STACKS

CASE = STACKS["five millimetres of ceramic"]
K0 = CASE["frequency_hz"] * WAVENUMBER_PER_HERTZ
TABLE = [(layer["thickness_m"], layer["permittivity"], 0) for layer in CASE["layers"]]
(D1, EPS1, _), (D2, EPS2, _) = TABLE


def point(wavenumber):
    values = {k0: K0, eta0: ETA0, d1: D1, d2: D2, eps1: EPS1, eps2: EPS2, beta: wavenumber}
    values = {symbol: mp.mpmathify(value) for symbol, value in values.items()}
    for k, eps in ((k1, eps1), (k2, eps2)):
        values[k] = mp.sqrt(values[k0] ** 2 * values[eps] - values[beta] ** 2)
    return values | {gamma3: mp.sqrt(values[beta] ** 2 - values[k0] ** 2)}


def pole(kind):
    guess = K0 * CASE["without_loss"]["beta_over_k0"][kind.name][0]
    denominator = two_layer.solve(kind).denominator
    return mp.findroot(lambda b: evaluate(denominator, point(b)), (guess, guess + 1e-9)).real


@pytest.mark.parametrize("kind", [TM, TE])
def test_residues_are_the_limit_at_the_pole(kind):
    root, step = pole(kind), mp.mpf("1e-20")
    at, near = (point(b) | {z: mp.mpf(D1)} for b in (root, root + step))
    for residue, profile in zip(
        two_layer.residues(kind), two_layer.solve(kind).profiles, strict=True
    ):
        limit = step * evaluate(two_layer.written_out(profile), near)
        assert abs(evaluate(residue, at) / limit - 1) < 1e-15


@pytest.mark.parametrize("kind", [TM, TE])
def test_depth_integrals_agree_with_quadrature_and_with_the_general_form(kind):
    at = point(pole(kind))
    limits = [(0, D1), (D1, D1 + D2), (D1 + D2, D1 + D2 + 20 / at[gamma3])]
    total = 0
    for eps, residue, closed, span in zip(
        (EPS1, EPS2, 1),
        two_layer.residues(kind),
        two_layer.depth_integrals(kind),
        limits,
        strict=True,
    ):
        fixed, varying = residue.as_independent(z)
        shape = mp.quad(
            lambda h, f=varying: evaluate(f, at | {z: h}) ** 2,
            span,
            method="gauss-legendre",
            maxdegree=4,
        )
        integral = float(kind.weight(eps)) * evaluate(fixed, at) ** 2 * shape
        assert abs(evaluate(closed, at) / integral - 1) < 1e-12
        total += abs(integral)
    general = run_numpy(
        lambda stack: surface_wave.depth_integral(patch_plane(stack)[kind is TE]),
        {symbol: float(at[symbol]) for symbol in (k0, gamma3, beta)},
        TABLE,
    )
    assert general == pytest.approx(float(total), rel=1e-11, abs=0)


@pytest.mark.parametrize(("kind", "name"), [(TM, "TM0"), (TE, "TE1")])
def test_an_edges_guided_power(kind, name):
    at = point(pole(kind)) | {width: mp.mpf(CASE["edge_width_m"])}
    edge = far_field.edge_spectrum().subs(kx, beta * sp.cos(phi))
    per_radian = surface_wave.power_weight(kind) * edge**2
    around = sum(evaluate(per_radian, at | {phi: n * mp.pi / 16}) for n in range(32)) * mp.pi / 16
    depth = sum(abs(evaluate(integral, at)) for integral in two_layer.depth_integrals(kind))
    expected = CASE["without_loss"]["edge_conductance_s"][name]
    assert complex(2 * around * depth) == pytest.approx(expected, rel=1e-7)
