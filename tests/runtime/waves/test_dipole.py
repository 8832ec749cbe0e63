import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from scipy import special

import coverpatch as cp
from coverpatch.core.errors import ModelWarning
from coverpatch.core.stack import complex_permittivity, without_loss
from coverpatch.waves.dipole import dipole_fields
from coverpatch.waves.modes import surface_waves
from coverpatch.waves.radiation import edge_far_field
from coverpatch.waves.spectral import spectral_fields
from tests.reference import PAPER_STACK, STACKS, reference_stack
from tests.runtime.waves import empymod_model, line_model
from tests.runtime.waves.line_model import (
    ETA0,
    FREQUENCY,
    K0,
    WAVELENGTH,
    split_first_cover,
    stacks,
)

PRODUCT = cp.Stack(
    cp.Layer(0.8e-3, 3.66, 0.004),
    [cp.Layer(20e-6, 3.6, 0.025), cp.Layer(3e-3, 1), cp.Layer(2e-3, 2.8, 0.012)],
)
INTERFACES = np.cumsum([layer.thickness for layer in PRODUCT.layers])


def fields(stack, x, y, z):
    """E and H, along the first axis."""
    return np.array(dipole_fields(stack, FREQUENCY, x, y, z))


def error(found, expected):
    size = np.linalg.norm(expected, axis=-1)
    return np.max(np.linalg.norm(np.subtract(found, expected), axis=-1) / size)


@pytest.mark.parametrize("name", STACKS)
def test_reference_fields(name):
    case = STACKS[name]
    for row in case["with_loss"]["dipole_fields"]:
        e, h = dipole_fields(reference_stack(name), case["frequency_hz"], *row["point_m"])
        assert abs(e[2] - complex(*row["ez"])) < 1e-8 * np.linalg.norm(e)
        assert abs(h[2] - complex(*row["hz"])) < 1e-8 * np.linalg.norm(h)


@given(
    st.one_of(stacks(), stacks(loss=0.05)),
    st.floats(-3, 1.7),
    st.floats(0.1, 1.4),
    st.one_of(st.floats(0, 2), st.none()),
)
def test_against_an_independent_integration(stack, decades, phi, level):
    rho = WAVELENGTH * 10**decades
    z = stack.substrate.thickness if level is None else level * stack.thickness
    point = rho * np.cos(phi), rho * np.sin(phi), z
    assert error(fields(stack, *point), line_model.dipole_fields(stack, *point)) < 1e-7


# The tolerances are empymod's own error on these grids, which falls as the grid is refined.
@pytest.mark.parametrize(
    ("name", "grid", "tolerance"),
    [("ez", 20_000, 1e-6), *((name, 3000, 2e-4) for name in empymod_model.COMPONENTS)],
)
def test_against_empymod(name, grid, tolerance):
    stack, point = empymod_model.LOSSY, (np.array([0.005, -0.03]), np.array([0.01, 0.02]), 3e-3)
    expected = empymod_model.component(stack, name, *point, points_per_decade=grid)
    vector, axis = divmod(empymod_model.COMPONENTS.index(name), 3)
    found = fields(stack, *point)[vector]
    assert np.all(abs(found[:, axis] - expected) < tolerance * np.linalg.norm(found, axis=1))


@pytest.mark.parametrize("z", [0.4e-3, 1e-3, 0.0173, 0.04])
@pytest.mark.parametrize(
    "covers",
    [
        [cp.Layer(1e-3, 1 + 2 * (n % 3), 0.002 * (n % 2)) for n in range(32)],
        [cp.Layer(2e-3, 60.8, 0.54)],
        [cp.Layer(1e-3, 3, 4.0)],
        [cp.Layer(0.46 * WAVELENGTH, 1), cp.Layer(WAVELENGTH / 40, 100)],
    ],
    ids=["32 covers", "water", "absorber", "Fabry-Perot"],
)
def test_hard_stacks(covers, z):
    stack = cp.Stack(cp.Layer(1e-3, 2.2), covers)
    assert error(fields(stack, 0.05, 0.1, z), line_model.dipole_fields(stack, 0.05, 0.1, z)) < 1e-8


@pytest.mark.parametrize("z", [0.1e-3, 0.8e-3])
def test_far_along_its_own_axis_where_the_field_is_weakest(z):
    point = 50 * WAVELENGTH, 0.0, z
    assert error(fields(PRODUCT, *point), line_model.dipole_fields(PRODUCT, *point)) < 1e-7


@pytest.mark.parametrize("rho", [0.0, 1e-300, 1e-9])
@pytest.mark.parametrize("z", [0.4e-3, 0.81e-3, 0.83e-3, 5e-3, 0.3])
def test_on_and_beside_the_axis(rho, z):
    expected = line_model.dipole_fields(PRODUCT, rho, rho, z)
    assert error(fields(PRODUCT, rho, rho, z), expected) < 1e-8


@pytest.mark.parametrize("decades", [(-4, 2), (-9, -4)])
def test_in_air_it_is_the_dipole_and_its_image(decades):
    height, random = 2e-3, np.random.default_rng(1)
    direction = random.normal(size=(60, 3)) * np.repeat([[1, 1, 1], [1, 1, 0]], 30, axis=0)
    direction /= np.linalg.norm(direction, axis=1, keepdims=True)
    points = direction * WAVELENGTH * 10 ** random.uniform(*decades, (60, 1)) + [0, 0, height]
    points[:, 2] = abs(points[:, 2])
    expected, moment = np.zeros((2, 60, 3), dtype=complex), np.array([1.0, 0, 0])
    for source in (height, -height):
        offset = points - [0, 0, source]
        r = np.linalg.norm(offset, axis=1, keepdims=True)
        unit, green, near = offset / r, np.exp(-1j * K0 * r) / (4 * np.pi * r), 1 / (1j * K0 * r)
        along = unit * unit[:, :1]
        expected[0] += 1j * K0 * green * (1 + near) * np.cross(unit, moment)
        expected[1] += (
            -1j * K0 / ETA0 * green * (moment - along + (moment - 3 * along) * (near + near**2))
        )
    assert error(fields(cp.Stack(cp.Layer(height, 1)), *points.T), expected) < 1e-8


@pytest.mark.parametrize(
    ("z", "eps"),
    [*zip(INTERFACES - 1e-5, map(complex_permittivity, PRODUCT.layers), strict=True), (0.02, 1)],
)
@pytest.mark.parametrize("rho", [2e-3, 0.2])
def test_maxwells_equations_hold_in_every_layer(rho, z, eps):
    step, centre = 2e-7, np.array([0.6 * rho, 0.8 * rho, z])
    ahead, behind = (fields(PRODUCT, *(centre + sign * step * np.eye(3)).T) for sign in (1, -1))
    gradient = (ahead - behind) / (2 * step)  # by vector, direction and component
    curl_e, curl_h = np.cross(np.eye(3), gradient).sum(axis=1)
    e, h = fields(PRODUCT, *centre)
    assert error(curl_e, -1j * K0 * ETA0 * h) < 1e-5
    assert error(curl_h, 1j * K0 * eps / ETA0 * e) < 1e-5


@pytest.mark.parametrize("rho", [1e-3 * WAVELENGTH, WAVELENGTH, 50 * WAVELENGTH])
def test_boundary_conditions_hold_and_an_interface_belongs_to_the_layer_above(rho):
    x, y = 0.6 * rho, 0.8 * rho
    eps = np.array([*map(complex_permittivity, PRODUCT.layers), 1])
    below, on, above = (fields(PRODUCT, x, y, INTERFACES + gap) for gap in (-1e-14, 0, 1e-14))
    assert error(on, above) < 1e-7
    below[0, :, 2] *= eps[:-1] / eps[1:]
    assert error(on, below) < 1e-7
    e, h = fields(PRODUCT, x, y, 0.0)
    assert [e[0], e[1], h[2]] == [0, 0, 0]


@pytest.mark.parametrize("z", [1e-3, 3e-3, 5e-3])
def test_far_along_the_surface_it_is_the_corrected_equation_16(z):
    stack, rho, phi = without_loss(PAPER_STACK), 1000 * WAVELENGTH, 1.0
    (beta,) = (wave.beta for wave in surface_waves(stack, FREQUENCY) if wave.name == "TM0")
    circle = 1e-3 * K0 * np.exp(2j * np.pi * np.arange(8) / 8)
    residue = np.mean(spectral_fields(stack, FREQUENCY, beta + circle, z)[0] * circle)
    expected = beta**2 / 2 * np.sin(phi) * residue * special.hankel2(1, beta * rho)
    e, _ = fields(stack, rho * np.cos(phi), rho * np.sin(phi), z)
    assert e[2] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("theta", [0.0, 0.5, 1.2])
def test_far_above_it_is_the_corrected_equations_19_and_20(theta):
    phi, width = 0.7, 1e-8
    cos, sin = np.cos(theta), np.sin(theta)
    outward = np.array([sin * np.cos(phi), sin * np.sin(phi), cos])
    phi_unit = np.array([-np.sin(phi), np.cos(phi), 0])
    e_theta, e_phi = edge_far_field(PRODUCT, FREQUENCY, width, theta, phi)
    expected = (e_theta * np.cross(phi_unit, outward) + e_phi * phi_unit) / width
    for wavelengths in (300, 3000):
        r = wavelengths * WAVELENGTH
        e, _ = fields(PRODUCT, *(r * outward + [0, 0, PRODUCT.thickness]))
        assert error(e * r * np.exp(1j * K0 * r), expected) < 3 / wavelengths


@pytest.mark.parametrize(
    ("stack", "reach"),
    [(PRODUCT, 20), (cp.Stack(cp.Layer(1e-3, 2.2), [cp.Layer(5e-3, 60.8, 0.54)]), 2)],
)
def test_maps_and_clouds_agree_with_single_points(stack, reach):
    random = np.random.default_rng(2)
    line = np.linspace(-1, 1, 60) * reach * WAVELENGTH
    heights = np.linspace(0, 0.01, 40)
    for x, y, z in (
        (line[:, None], line, stack.substrate.thickness),
        (1e-3, line[:, None], heights),
        (*random.uniform(0, WAVELENGTH, (2, 1500)), random.uniform(0, 0.01, 1500)),
    ):
        points = np.array(np.broadcast_arrays(x, y, z))
        together = fields(stack, x, y, z)
        assert together.shape == (2, *points.shape[1:], 3)
        for index in random.choice(points[0].size, 12):
            alone = fields(stack, *points.reshape(3, -1)[:, index])
            assert error(together.reshape(2, -1, 3)[:, index], alone) < 1e-8


@settings(max_examples=15)
@given(stacks(loss=0.05).filter(lambda stack: stack.covers))
def test_splitting_a_layer_or_adding_air_changes_nothing(stack):
    point = 0.01, 0.02, stack.thickness * np.array([0.01, 0.537, 1.0, 3.0])
    aired = cp.Stack(stack.substrate, [*stack.covers, cp.Layer(0.01, 1)])
    for same in (split_first_cover(stack), aired):
        assert error(fields(same, *point), fields(stack, *point)) < 1e-9


def test_a_field_lost_in_rounding_is_flagged():
    flooded = cp.Stack(cp.Layer(1e-3, 2.2), [cp.Layer(0.05, 60.8, 0.54)])
    with pytest.warns(ModelWarning, match="at 1 of 2 points"):
        fields(flooded, 0, [0.01, 1.0], 0.5e-3)


def test_no_points_give_no_fields():
    assert fields(PRODUCT, [], [], []).shape == (2, 0, 3)


@pytest.mark.parametrize(
    ("point", "cause"),
    [
        (([0.01, 0], 0, 0.8e-3), "at the source"),
        ((0.01, 0, -1e-9), "under the ground"),
        ((1e6, 0, 0), "the limit is"),
        ((1.7e308, 1.7e308, 0), "the limit is"),
        ((np.nan, 0, 0), "finite"),
        (([1, 2], [1, 2, 3], 0), "broadcast"),
    ],
)
def test_a_bad_point_is_refused(point, cause):
    with pytest.raises(ValueError, match=cause):
        fields(PRODUCT, *point)
