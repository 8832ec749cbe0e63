"""Cases with an answer in closed form."""

import math

import numpy as np
import pytest
from scipy import special

import coverpatch as cp
from coverpatch.core.constants import EPSILON0, ETA0, MU0, SPEED_OF_LIGHT
from tests.runtime.models.full_wave.designs import antenna, design


def test_low_frequency_is_palmers_capacitor():
    length, width, height = 0.04, 0.05, 0.001
    # Palmer's fringing for plates in air, twice the height apart. It leaves out the corners.
    sides = [
        s + 2 * height / math.pi * (1 + math.log(math.pi * s / height)) for s in (length, width)
    ]
    frequencies = np.array([1.0, 1e3, 1e6])
    values = cp.impedance(design([(1, 1, 0)], 40, 50, 10, 0.5), frequencies)
    capacitance = -1 / (2 * math.pi * frequencies * values.imag)
    assert capacitance == pytest.approx(EPSILON0 * math.prod(sides) / height, rel=0.01)
    assert capacitance == pytest.approx(capacitance[0], rel=1e-4)


def test_lossy_plates_give_the_parallel_plate_probe():
    """Loss hides the edges, which leaves Harrington's solid pin between infinite plates."""
    frequency, height, radius, permittivity = 6e9, 0.5e-3, 0.5e-3, 4 * (1 - 2j)
    # The field dies within a sixth of the patch, which takes more currents than a resonance does.
    solver = antenna(design([(0.5, 4, 2)], 30, 30, 14, 0.5))._solver.refined(3)
    (found,) = solver.impedance(np.array([frequency]))
    k0 = 2 * math.pi * frequency / SPEED_OF_LIGHT
    size = k0 * np.sqrt(permittivity) * radius
    ratio = special.hankel2(0, size) / special.hankel2(1, size)
    assert found == pytest.approx(1j * ETA0 * k0 * height * ratio / (2 * math.pi * size), rel=0.005)


def test_thin_patch_is_a_cavity():
    def resonance(loss_tangent, conductor):
        return antenna(design([(0.2, 4, loss_tangent)], 40, 50, 10, 0.3, conductor)).resonance()

    ideal, lossy, copper = (
        resonance(0, "perfect"),
        resonance(0.01, "perfect"),
        resonance(0, "copper"),
    )
    skin_depth = 1 / math.sqrt(math.pi * copper.frequency * MU0 * 5.8e7)
    assert ideal.frequency == pytest.approx(SPEED_OF_LIGHT / (2 * 0.04 * 2), rel=0.005)
    assert 1 / lossy.q - 1 / ideal.q == pytest.approx(0.01, rel=0.02)
    assert 1 / copper.q - 1 / ideal.q == pytest.approx(skin_depth / 0.2e-3, rel=0.04)
    # The metal's internal inductance equals its resistance.
    assert 1 - copper.frequency / ideal.frequency == pytest.approx(skin_depth / 0.4e-3, rel=0.04)
    capacitance = 4 * EPSILON0 * 0.04 * 0.05 / 0.2e-3
    at_edge = 2 * lossy.q / (2 * math.pi * lossy.frequency * capacitance)
    assert lossy.resistance == pytest.approx(at_edge * math.cos(math.pi / 4) ** 2, rel=0.04)


def test_halving_the_pin_adds_a_coaxial_inductance():
    frequency = 2e9
    thick, thin = (
        cp.impedance(design([(1.5, 2.2, 0)], 30, 40, 10, radius), frequency)
        for radius in (0.2, 0.1)
    )
    assert thin - thick == pytest.approx(1j * frequency * MU0 * 1.5e-3 * math.log(2), rel=0.003)


def test_symmetries():
    frequencies = np.linspace(5e9, 7e9, 5)

    def sweep(covers, inset=2.8, scale=1):
        layers = [(mm * scale, *rest) for mm, *rest in [(1.575, 2.2, 0.001), *covers]]
        sizes = scale * np.array([12, 16, inset, 0.635])
        return cp.impedance(design(layers, *sizes), frequencies / scale)

    cover, half = (2.1, 4.2, 0.01), (1.05, 4.2, 0.01)
    expected = pytest.approx(sweep([cover]), rel=1e-7)
    assert sweep([half, half, (30, 1, 0)]) == expected
    assert sweep([cover], inset=12 - 2.8) == expected
    assert sweep([cover], scale=0.08) == expected
