import math
from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import example, given, settings, strategies as st

from coverpatch.core.constants import ETA0
from coverpatch.core.numerics import panel_rule
from tests.reference import PAPER
from tests.runtime.models.full_wave.designs import HARD, antenna, design, lossless_designs

TWIN_SLABS = [(1, 2.2, 0), *[(120, 1, 0), (8, 10, 0)] * 2]


@given(lossless_designs(), st.floats(2e9, 9e9))
@example(HARD["air"], 2.4e9)
@example(design(TWIN_SLABS, 20, 26, 5, 0.5), 6e9)
@example(design([(1.5, 2.2, 0), (12, 10, 0)], 12, 16, 3, 0.6, "brass"), 6e9)
def test_power_in_is_power_out(patch, frequency):
    budget = antenna(patch).power_budget(frequency)
    assert abs(budget.unaccounted) < 1e-4 * budget.impedance.real


@settings(max_examples=8)
@given(lossless_designs())
def test_resistance_is_never_negative(patch):
    values = antenna(patch).impedance(np.geomspace(1e3, 1.2e10, 150))
    assert np.isfinite(values).all()
    assert values.real.min() >= 0
    assert values.real[-25:].min() > 0  # not merely clipped


@pytest.mark.parametrize("patch", [PAPER, HARD["film of water"], HARD["air"]])
def test_pattern_carries_the_radiated_share(patch):
    model = antenna(patch)
    point = model.operating_point(model.resonance().frequency)
    theta, weights = panel_rule(np.linspace(0, math.pi / 2, 30), 8)
    e_theta, e_phi = point.far_field(*np.meshgrid(theta, np.arange(36) * math.pi / 18))
    intensity = (abs(e_theta) ** 2 + abs(e_phi) ** 2).mean(axis=0) / (2 * ETA0)
    watts = 2 * math.pi * (intensity * np.sin(theta)) @ weights
    assert watts == pytest.approx(point.power.radiated, rel=1e-5)
    assert sum(astuple(point.power)) == pytest.approx(1)
    assert min(astuple(point.power)) >= 0


def test_dielectric_share_is_q_times_the_loss_tangent():
    model = antenna(design([(0.5, 4, 0.01)], 40, 50, 10, 0.3))
    resonance = model.resonance()
    share = model.operating_point(resonance.frequency).power.dielectric
    assert share == pytest.approx(0.01 * resonance.q, rel=0.04)


def test_thick_water_lets_nothing_out():
    wet = design([(0.787, 2.2, 0), (10, 60.8, 0.54)], 9.5, 12, 2, 0.3)
    power = antenna(wet).operating_point(6e9).power
    assert power.radiated < 1e-3
    assert power.dielectric > 0.3
