"""Both back ends against mpmath."""

import numpy as np
import pytest
from hypothesis import given, strategies as st
from numpy.testing import assert_allclose

from coverpatch.waves.backend import layer_table
from tests.generated import oracle
from tests.generated.oracle import mp
from tests.reference import STACKS, reference_stack

K0 = 128.0  # a power of two, so that β can sit exactly on k0 and on √ε·k0
TABLES = {name: layer_table(reference_stack(name)) for name in STACKS}
TABLES["lossless squares"] = np.array([[1.5e-3, 2.25, 0], [1e-3, 1, 0], [2e-3, 4, 0]])
TABLES["32 covers"] = np.array([[1e-3, 2.2, -0.002], *[[3e-4, 1, 0], [2e-4, 90, -20]] * 16])
each_table = pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)


def hard_betas(table):
    branch_points = np.sqrt(table[:3, 1] + 1j * table[:3, 2])
    ratios = [0, 0.5, 1, 1 + 1e-9, 1.3 + 0.2j, 0.4 + 3j, 7, 100, 1e4, 1e4 + 1j, 1e6]
    return K0 * np.array([*ratios, *branch_points, *branch_points.real, *branch_points + 1e-7])


def assert_spectrum(kernels, table, betas, z, rtol):
    q, dq, p, dp = np.array([oracle.dipole_spectrum(table, K0, beta, z) for beta in betas]).T
    # A value and its slope vanish in turn, so each is judged against the pair's size.
    sizes = abs(np.array([q, p])) + abs(np.array([dq, dp])) / (K0 + abs(betas)) + 1e-280
    sizes[:, betas == K0] += 1e-7  # some are exactly zero there, but the oracle stands beside k0
    region = "substrate" if z < table[0, 0] else "covers" if z < table[:, 0].sum() else "sky"
    for kernel in (kernels.spectral_fields, getattr(kernels, f"spectral_fields_in_{region}")):
        assert np.all(abs(np.array(kernel(table, K0, betas, z)) - [q, p]) <= rtol * sizes)


@each_table
def test_spectrum_in_every_region(kernels, table):
    betas = hard_betas(table)
    d1, top = table[0, 0], table[:, 0].sum()
    for z in (0, 0.999 * d1, d1, 0.7 * d1 + 0.3 * top, 1.2 * top):
        assert_spectrum(kernels, table, betas, z, 1e-11)


@given(
    layers=st.lists(
        st.tuples(st.floats(1e-5, 2e-2), st.floats(1, 80), st.floats(-20, -1e-2)),
        min_size=1,
        max_size=6,
    ),
    beta=st.builds(complex, st.floats(0, 12), st.floats(0, 1)),
    height=st.floats(0, 0.95) | st.floats(1.05, 2),
)
def test_spectrum_of_random_stacks(kernels, layers, beta, height):
    table = np.array(layers)
    z = height * table[:, 0].sum() * (1 + 1e-9)
    assert_spectrum(kernels, table, np.array([K0 * beta]), z, 1e-10)


@each_table
@pytest.mark.parametrize("kind", ["tm", "te"])
def test_dispersion_and_its_derivative(kernels, table, kind):
    gammas = kernels.decay_constant(K0, hard_betas(table))
    found = np.reshape(kernels.dispersion(table, K0, gammas), (2, 2, -1))[int(kind == "te")]
    for gamma, value, derivative in zip(gammas, *found, strict=True):
        here, scale = oracle.determinant(kind, table, K0, mp.mpc(gamma))
        beside, _ = oracle.determinant(kind, table, K0, mp.mpc(gamma) + mp.mpf("1e-30"))
        expected = complex(here * scale), complex((beside - here) * scale * 10**30)
        size = abs(expected[0]) + abs(expected[1]) * K0
        # Where some k is zero, rounding k² moves the common scale by the root of that error.
        common = (abs(value) + abs(derivative) * K0) / size
        assert common == pytest.approx(1, abs=1e-6)
        assert abs(value - common * expected[0]) < 1e-12 * size
        assert abs(derivative - common * expected[1]) * K0 < 1e-11 * size


def test_dispersion_is_real_without_loss(kernels):
    found = kernels.dispersion(TABLES["lossless squares"], K0, np.linspace(0, 3 * K0, 50))
    assert not np.imag(found).any()


@pytest.mark.parametrize("ratio", [0, 0.7, 1, 2, 2 + 1e-9, 2.001, 2.3, 3 + 1j, 1e4])
@pytest.mark.parametrize("eps", [4, 4 - 0.5j])
def test_layer_step_and_its_derivative(kernels, ratio, eps):
    depth, start, change = 3e-3, mp.matrix([1 + 2j, 300 - 70j]), mp.matrix([0.01j, 2])

    def stepped(weight, shift):
        k = mp.sqrt(K0**2 * eps - (ratio * K0 + shift) ** 2)
        cos, sin = mp.cos(k * depth), depth * mp.sinc(k * depth)
        matrix = mp.matrix([[cos, weight * sin], [-(k**2) * sin / weight, cos]])
        return matrix * (start + shift * change)

    waves = map(complex, [*start, *change])
    *found, growth = kernels.layer_step(K0, ratio * K0, depth, eps, *waves)
    small, expected = mp.mpf("1e-30"), []
    for weight in (eps, 1):
        here = stepped(weight, mp.zero)
        expected += [*here, *((stepped(weight, small) - here) / small)]
    scaled = [complex(value * mp.exp(-float(growth))) for value in expected]
    assert_allclose(found, scaled, rtol=1e-11)


def test_nothing_overflows_in_the_harshest_stack(kernels):
    table = np.array([[1.0, 1e4, -1e5], *[[1.0, 1, 0], [1.0, 1e4, -1e5]] * 16])
    betas = K0 * np.geomspace(1e-3, 1e9, 60)
    for values in (
        *kernels.dispersion(table, K0, kernels.decay_constant(K0, betas)),
        *kernels.spectral_fields(table, K0, betas, 1.0),
    ):
        assert np.isfinite(values).all()
        assert values.all()


def test_the_branch_ignores_the_sign_of_zero(kernels):
    betas = [complex(real, zero) for real in (3, -3) for zero in (0.0, -0.0)]
    assert kernels.decay_constant(5, betas).tolist() == [4j] * 4
    assert kernels.decay_constant(3, [5, -5, 3, 4j]).tolist() == [4, 4, 0, 5j]
