import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

from coverpatch.models.match import best_match, reflection
from coverpatch.models.placement import best_inset
from tests.runtime.models.lumped import LumpedPatch


def match_of(antenna):
    return best_match(antenna.impedance, antenna.resonance())


def test_a_matched_resonator_has_the_textbook_bandwidth():
    match = match_of(LumpedPatch(0, edge=50, reactance=0, q=40))
    assert match.frequency == pytest.approx(1e9, rel=1e-9)
    assert match.s11_db < -120
    assert match.bandwidth == pytest.approx(1e9 * 2 / 3 / 40, rel=1e-8)


@given(st.floats(10, 300), st.floats(0, 80), st.floats(8, 200))
def test_match_and_band_agree_with_a_fine_scan(resistance, reactance, q):
    antenna = LumpedPatch(0, resistance, reactance, q)
    f = 1e9 * (1 + np.linspace(-2, 4, 60_001) / q)
    s11 = np.abs(reflection(antenna.impedance(f))) ** 2
    match = match_of(antenna)
    assert match.frequency == pytest.approx(f[s11.argmin()], rel=2e-4 / q)
    inside = f[s11 < 0.1]
    assert match.bandwidth == pytest.approx(np.ptp(inside) if inside.size else 0, abs=3e5 / q)


@given(st.floats(250, 5000), st.floats(-20, 80), st.floats(8, 200))
def test_the_inset_is_where_the_loop_meets_fifty_ohms(edge, reactance, q):
    tried = []

    def antenna_at(inset):
        tried.append(inset)
        return LumpedPatch(inset, edge, reactance, q)

    inset, antenna = best_inset(antenna_at, 0.01, 1e-4)
    exact = 0.01 / math.pi * math.acos(math.sqrt((50 + reactance**2 / 50) / edge))
    assert inset == pytest.approx(exact, rel=5e-3)
    assert match_of(antenna).s11_db < -60
    assert len(tried) <= 3


@pytest.mark.parametrize(("edge", "reactance"), [(20, 0), (150, 120), (300, 600)])
def test_with_no_match_the_probe_goes_to_the_edge(edge, reactance):
    inset, _ = best_inset(lambda inset: LumpedPatch(inset, edge, reactance, 30), 0.01, 4e-4)
    assert inset == pytest.approx(5e-4)
