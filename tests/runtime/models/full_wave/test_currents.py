"""The currents in space, against the spectra that the solver works with."""

import math

import numpy as np
import pytest
from scipy import special

from coverpatch.core.constants import ETA0, WAVENUMBER_PER_HERTZ
from coverpatch.core.numerics import panel_rule
from coverpatch.models.full_wave import attachment
from coverpatch.models.full_wave.axis import bessel_rows, gaussian_rule
from tests.runtime.models.full_wave.designs import HARD, antenna

FOOTPRINT = attachment.Footprint(half_x=8e-3, half_y=6e-3, pin_y=-3.2e-3, pin_radius=0.6e-3)


def test_bessel_rows():
    argument = np.array([-40, -1e-9, 1e-3, 1, 17, 300])
    expected = special.jv(np.arange(31)[:, None], argument)
    assert bessel_rows(30, argument) == pytest.approx(expected, abs=1e-13)


def test_gaussian_rule_reaches_to_infinity():
    spreads = np.array([1e-18, 1e-4, 1.0, 300.0])
    axis, weights = gaussian_rule(1.0, 5, 0.0, spreads)
    # Weber and Schafheitlin's integral, and the overlap of a smoothed pulse with itself.
    assert (axis.bessel[3] / axis.k) ** 2 @ weights[:, 0] == pytest.approx(4 / 35 / math.pi**2)
    overlap = special.erf(spreads**-0.5) + np.sqrt(spreads / math.pi) * np.expm1(-1 / spreads)
    assert (axis.sin / axis.k) ** 2 @ weights == pytest.approx(overlap / 2, rel=1e-8)


def test_attachment_leaves_the_pin_and_stays_on_the_patch():
    angles = np.arange(64) * math.pi / 32
    for radii, from_pin in ((1.5, 1), (0.5, 0)):
        radius = radii * FOOTPRINT.pin_radius
        j_x, j_y = attachment.current(
            FOOTPRINT, radius * np.cos(angles), FOOTPRINT.pin_y + radius * np.sin(angles)
        )
        outward = 2 * math.pi * radius * np.mean(j_x * np.cos(angles) + j_y * np.sin(angles))
        assert outward == pytest.approx(from_pin - math.pi * radius**2 / (16e-3 * 12e-3))
    along, ones = np.linspace(-1, 1, 9), np.ones(9)
    for side in (-1, 1):
        assert abs(attachment.current(FOOTPRINT, side * 8e-3 * ones, 6e-3 * along)[0]).max() < 1e-6
        assert abs(attachment.current(FOOTPRINT, 8e-3 * along, side * 6e-3 * ones)[1]).max() < 1e-6


def test_far_field_in_air_is_that_of_the_currents_and_their_images():
    patch, frequency = HARD["air"], 2.4e9
    model = antenna(patch)
    point, k0 = model.operating_point(frequency), WAVENUMBER_PER_HERTZ * frequency
    height, pin_y = patch.stack.thickness, patch.feed.inset - patch.patch.length / 2
    angles, weights = panel_rule(np.linspace(0, math.pi, 41), 8)
    halves = patch.patch.width / 2, patch.patch.length / 2
    x, y = (grid.ravel() for grid in np.meshgrid(*(half * np.cos(angles) for half in halves)))
    areas = math.prod(halves) * np.outer(*[weights * np.sin(angles)] * 2).ravel()
    j_x, j_y = point.surface_current(x, y)
    for theta, phi in ((0.0, 0.3), (0.7, 0.0), (1.0, 1.2), (1.4, -2.0)):
        k_x, k_y = k0 * math.sin(theta) * math.cos(phi), k0 * math.sin(theta) * math.sin(phi)
        rise = k0 * height * math.cos(theta)
        phases = areas * np.exp(1j * (k_x * x + k_y * y)) * 2j * math.sin(rise)
        m_x, m_y = j_x @ phases, j_y @ phases
        m_z = 2 * height * math.sin(rise) / rise * np.exp(1j * k_y * pin_y)
        along, across = np.array([[m_x, m_y], [m_y, -m_x]]) @ [math.cos(phi), math.sin(phi)]
        scale = -1j * k0 * ETA0 / (4 * math.pi) * np.exp(-1j * rise)
        expected = scale * np.array([along * math.cos(theta) - m_z * math.sin(theta), across])
        found = np.ravel(point.far_field(np.array([theta]), np.array([phi])))
        found = found * math.sqrt(point.impedance.real / 2)
        assert np.linalg.norm(found - expected) < 3e-3 * np.linalg.norm(expected)
