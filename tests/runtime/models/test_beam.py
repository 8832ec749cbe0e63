import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

from coverpatch.models.beam import strongest_direction
from tests.runtime.models.elements import pattern_of, short_slot


@given(st.floats(0.05, 1.4), st.floats(-3, 3))
def test_the_peak_of_a_tilted_beam_is_found(tilt, bearing):
    def gain(theta, phi):
        across = np.sin(theta) * math.sin(tilt) * np.cos(phi - bearing)
        return 7 * np.exp(8 * (np.cos(theta) * math.cos(tilt) + across - 1))

    assert strongest_direction(pattern_of(gain)) == pytest.approx((tilt, bearing, 7), abs=2e-4)


def test_a_broadside_peak_is_exactly_at_broadside():
    assert strongest_direction(short_slot()) == (0, 0, pytest.approx(3))


def test_a_negative_theta_continues_the_cut_and_the_ground_hides_the_rest():
    slot = short_slot()
    co, _ = slot.co_and_cross([-0.4, 0.4, 2.0], 0.0)
    assert co[0] == pytest.approx(co[1])
    assert co[2] == 0
