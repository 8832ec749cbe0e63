import numpy as np
import pytest
from hypothesis import given, strategies as st
from numpy.testing import assert_allclose

import coverpatch as cp
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ
from coverpatch.waves.backend import layer_table
from coverpatch.waves.spectral import decay_constant, spectral_fields
from tests.generated import oracle
from tests.reference import PAPER_STACK

FREQUENCY = 6.4e9
K0 = FREQUENCY * WAVENUMBER_PER_HERTZ
BETAS = K0 * np.array([0, 0.6, 1.2 + 0.1j, 3, 40])
LAYERS = st.builds(cp.Layer, st.floats(1e-5, 5e-3), st.floats(1, 12), st.floats(1e-3, 0.1))


@pytest.mark.parametrize(
    "heights", [[0, 1e-3], [1.575e-3, 3e-3], [3.7e-3, 0.01], [1e-3, 2e-3], [2e-3, 5e-3]]
)
def test_heights_in_one_region_or_several(heights):
    found = spectral_fields(PAPER_STACK, FREQUENCY, BETAS[:, None], heights)
    table = layer_table(PAPER_STACK)
    expected = np.array([[oracle.dipole_spectrum(table, K0, b, z) for z in heights] for b in BETAS])
    assert_allclose(found, [expected[..., 0], expected[..., 2]], rtol=1e-12, atol=1e-60)


def test_an_interface_belongs_to_the_layer_above_however_it_was_rounded():
    stack = cp.Stack(cp.Layer(0.1e-3, 2), [cp.Layer(0.2e-3, 4), cp.Layer(0.4e-3, 9)])
    for interface in (0.1e-3, 0.3e-3, 0.7e-3):
        above = spectral_fields(stack, FREQUENCY, BETAS, interface + 1e-14)
        for z in (interface, np.nextafter(interface, 0), np.nextafter(interface, 1)):
            assert_allclose(spectral_fields(stack, FREQUENCY, BETAS, z), above, rtol=1e-8)
        q_below, _ = spectral_fields(stack, FREQUENCY, BETAS, interface - 1e-14)
        assert (abs(q_below / above[0] - 1) > 0.4).all()


@given(LAYERS, LAYERS, st.integers(1, 31), st.floats(0, 1.5))
def test_splitting_a_cover_and_adding_air_change_nothing(substrate, cover, pieces, height):
    whole = cp.Stack(substrate, [cover])
    piece = cp.Layer(cover.thickness / pieces, cover.permittivity, cover.loss_tangent)
    split = cp.Stack(substrate, [*[piece] * pieces, cp.Layer(3e-3, 1)])
    z = height * whole.thickness
    found, expected = (spectral_fields(stack, FREQUENCY, BETAS, z) for stack in (split, whole))
    assert_allclose(found, expected, rtol=1e-10, atol=1e-200)


def test_shapes():
    assert all(isinstance(each, complex) for each in spectral_fields(PAPER_STACK, FREQUENCY, 1, 0))
    assert spectral_fields(PAPER_STACK, FREQUENCY, np.ones((3, 1)), [])[0].shape == (3, 0)


def test_a_real_beta_under_k0_travels_upward():
    assert decay_constant(5, [3, complex(3, -0.0), 13]).tolist() == [4j, 4j, 12]


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"stack": None}, "stack"),
        ({"frequency": 0}, "frequency"),
        ({"beta": np.nan}, "beta"),
        ({"beta": [1, complex(0, np.inf)]}, "beta"),
        ({"beta": -np.inf}, "beta"),
        ({"beta": 1e200}, "beta"),
        ({"beta": "1"}, "beta"),
        ({"beta": [[1], [1, 2]]}, "beta"),
        ({"beta": np.broadcast_to(1j, 10**8)}, "beta"),
        ({"beta": [1, 2], "z": [0, 0, 0]}, "beta, z"),
        ({"z": -1e-9}, "z"),
        ({"z": 1j}, "z"),
    ],
)
@pytest.mark.parametrize("z", [0, 2e-3, 1, [[0], [1]]])
def test_bad_input_names_its_argument(change, key, z):
    arguments = {"stack": PAPER_STACK, "frequency": FREQUENCY, "beta": 1, "z": z} | change
    with pytest.raises(cp.InputError) as error:
        spectral_fields(**arguments)
    assert error.value.key == key


def test_a_pole_is_an_error():
    with pytest.raises(cp.NoSolutionError, match="pole"):
        spectral_fields(cp.Stack(cp.Layer(1e-3, 1)), FREQUENCY, K0, 0)
