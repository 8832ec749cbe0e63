import math

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from scipy import optimize, special

from coverpatch import Array, InputError, NoSolutionError
from coverpatch.core.numerics import panel_rule
from coverpatch.models.array.analysis import analyze_array, feed_length
from tests.runtime.models.elements import pattern_of, short_slot

COSINE = pattern_of(lambda theta, phi: 4 * np.cos(theta))
ISOTROPIC = pattern_of(lambda theta, phi: 2 + 0 * theta)


def lopsided(theta, phi):
    """Odd harmonics, a narrow ring, and a steep drop at the horizon."""
    u, v, w = np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)
    ring = 1 + 1 / (1 + (60 * (theta - 0.6)) ** 2)
    return (1.5 + np.sin(3 * v + u)) * ring * w**2 / (w**2 + 0.03**2)


def analyzed(array, element=COSINE):
    return analyze_array(array, element, 0.0, {})[0]


def cautions(array, surface_waves=None):
    return " ".join(analyze_array(array, COSINE, 0.0, surface_waves or {})[1])


def test_one_element_keeps_its_own_figures():
    result, _ = analyze_array(Array(1, 1, 0.5, 0.5), short_slot(0.5), 2.0, {})
    assert result.directivity_dbi == pytest.approx(10 * math.log10(3), abs=1e-8)
    assert result.gain_dbi == pytest.approx(10 * math.log10(1.5) - 2, abs=1e-8)
    assert (result.beam_theta, result.beamwidth_y) == (0, None)
    assert result.beamwidth_x == pytest.approx(math.pi / 2)
    assert not result.coupling_modelled
    single = analyzed(Array(1, 1, 0.5, 0.5))
    assert single.sidelobe_db is None
    assert single.beamwidth_y == pytest.approx(2 * math.pi / 3)


@pytest.mark.parametrize("count", [2, 17, 256])
def test_a_half_wave_line_over_ground_has_twice_its_count(count):
    result = analyzed(Array(count, 1, 0.5, 3.0, steer_theta=0.4), ISOTROPIC)
    assert result.directivity_dbi == pytest.approx(10 * math.log10(2 * count), abs=1e-6)


def test_the_largest_array_agrees_with_the_closed_form_sum():
    """Two cos θ elements a distance r apart share the power 2·J1(k0·r)/(k0·r)."""
    array = Array(256, 256, 0.6, 0.7, steer_theta=0.3, steer_phi=1.0)
    result = analyzed(array)
    p, q = np.mgrid[-255:256, -255:256]
    x, y = 2 * math.pi * 0.6 * p, 2 * math.pi * 0.7 * q
    r = np.maximum(np.hypot(x, y), 1e-20)
    steering = np.cos(math.sin(0.3) * (x * math.cos(1.0) + y * math.sin(1.0)))
    total = np.sum((256 - abs(p)) * (256 - abs(q)) * steering * 2 * special.j1(r) / r)
    exact = 4 * math.cos(0.3) * 256**4 / total
    assert result.pattern.directivity(0.3, 1.0) == pytest.approx(exact, rel=1e-7)
    assert (result.beam_theta, result.beam_phi) == pytest.approx((0.3, 1.0), abs=1e-4)
    assert result.sidelobe_db == pytest.approx(-13.26, abs=0.02)


@settings(max_examples=8)
@given(st.integers(1, 6), st.integers(1, 6), st.floats(0.3, 1.4), st.integers(0, 1000))
def test_any_weights_agree_with_brute_force(columns, rows, spacing, seed):
    weights = np.random.default_rng(seed).normal(size=(rows, columns, 2)) @ [1, 1j]
    array = Array(columns, rows, spacing, 0.6, weights=weights, steer_theta=0.2, steer_phi=2.0)
    result = analyzed(array, pattern_of(lopsided))
    theta, steps = panel_rule(np.linspace(0, math.pi / 2, 81), 8)
    theta, phi = theta[:, None], np.linspace(0, 2 * math.pi, 360, endpoint=False)
    u = np.sin(theta) * np.cos(phi) - math.sin(0.2) * math.cos(2.0)
    v = np.sin(theta) * np.sin(phi) - math.sin(0.2) * math.sin(2.0)
    factor = sum(
        weight * np.exp(2j * math.pi * (column * spacing * u + row * 0.6 * v))
        for (row, column), weight in np.ndenumerate(weights)
    )
    power = lopsided(theta, phi) * np.abs(factor) ** 2
    directivity = 2 * power / (steps @ (power * np.sin(theta)).mean(axis=1))
    sampled = result.pattern.directivity(theta[::9], phi[::7])
    assert sampled == pytest.approx(directivity[::9, ::7], rel=1e-7)
    assert -1e-6 < result.directivity_dbi - 10 * math.log10(directivity.max()) < 0.03


@pytest.mark.parametrize("level", [20, 30, 60, 100])
@pytest.mark.parametrize(("taper", "slack"), [("chebyshev", 0.03), ("taylor", 1.0)])
def test_a_taper_holds_its_side_lobes(taper, slack, level):
    array = Array(96, 96, 0.5, 0.5, taper=taper, sidelobe_db=level)
    assert analyzed(array, ISOTROPIC).sidelobe_db == pytest.approx(-level, abs=slack)


def test_the_element_pulls_the_beam_towards_broadside():
    def cut(theta):
        return math.cos(theta) * special.diric(math.pi * (math.sin(theta) - math.sin(0.8)), 6) ** 2

    top = optimize.minimize_scalar(lambda theta: -cut(theta), (0.6, 0.75, 0.9)).x
    low, high = (optimize.brentq(lambda t: cut(t) - cut(top) / 2, top, end) for end in (0.4, 1.3))
    result = analyzed(Array(3, 6, 0.5, 0.5, steer_theta=-0.8, steer_phi=math.pi / 2))
    assert (result.beam_theta, result.beam_phi) == pytest.approx((top, -math.pi / 2), abs=1e-5)
    assert result.beamwidth_y == pytest.approx(high - low, rel=1e-6)


def test_grating_lobes_are_named_once_they_are_visible():
    onset = math.asin(1 / 0.75 - 1)
    assert not cautions(Array(8, 8, 0.75, 0.5, steer_theta=onset - 0.01))
    assert "theta = 56.4°, phi = 180°" in cautions(Array(8, 8, 0.75, 0.5, steer_theta=math.pi / 6))
    assert "stronger than the steered" in cautions(Array(8, 8, 0.75, 0.5, steer_theta=1.0))
    assert not cautions(Array(8, 1, 0.5, 5.0))


def test_weights_that_steer_are_judged_by_their_beam():
    weights = [np.exp(-2j * math.pi * 0.75 * 0.5 * np.arange(8))]
    assert "grating lobe" in cautions(Array(8, 1, 0.75, 0.5, weights=weights))


def test_scan_blindness_is_where_a_grating_lobe_meets_a_surface_wave():
    """Half-wave spacing and β/k0 = 1.283 are blind where sin θ = 2 − 1.283."""

    def at(degrees, phi):
        array = Array(8, 8, 0.5, 0.5, steer_theta=math.radians(degrees), steer_phi=phi)
        return cautions(array, {"TM0": 1.283})

    assert "TM0" in at(45.8, math.pi / 2)
    assert "mild" not in at(45.8, math.pi / 2)
    assert "mild" in at(45.8, 0)
    assert not at(40, math.pi / 2)


def test_the_feed_runs_from_the_centre_to_an_element():
    assert feed_length(Array(4, 4, 0.75, 0.84)) == pytest.approx(1.5 * (0.75 + 0.84))


def test_impossible_arrays_are_refused():
    with pytest.raises(InputError, match=r"spacing_y.*wavelengths across"):
        analyzed(Array(2, 200, 0.5, 50))
    with pytest.raises(NoSolutionError, match="cancel"):
        analyzed(Array(3, 1, 1e-4, 1, weights=[[1, -2, 1]]))
