import mpmath
import numpy as np
import pytest
from hypothesis import given, strategies as st

from coverpatch import NoSolutionError
from coverpatch.models.peak import resistance_peak
from tests.runtime.models.lumped import resonator


@given(st.floats(0.5, 3.5), st.floats(-0.15, 0.15), st.floats(0.1, 10))
def test_a_resonator_is_found_from_a_poor_estimate(log_q, offset, q_error):
    q = 10**log_q
    found = resistance_peak(resonator(2e9, 80, q), 2e9 * (1 + offset), q * q_error)
    assert found.frequency == pytest.approx(2e9, rel=1e-9)
    assert found.resistance == pytest.approx(80, rel=1e-9)
    assert found.q == pytest.approx(q, rel=1e-9 * q)


def test_a_fair_estimate_takes_five_calls():
    calls = []

    def counted(frequencies):
        calls.append(frequencies)
        return resonator(2e9, 80, 30)(frequencies) + 25j

    assert resistance_peak(counted, 2.02e9, 25).reactance == pytest.approx(25, abs=1e-6)
    assert len(calls) == 5


@pytest.mark.parametrize("neighbour", [1.06, 0.94])
def test_a_side_that_runs_into_the_next_peak_does_not_count(neighbour):
    def both(f):
        return resonator(1, 50, 20)(f) + resonator(neighbour, 70, 25)(f)

    peak = mpmath.findroot(
        lambda f: mpmath.diff(lambda g: both(g).real, f), (0.99, 1.01), "anderson"
    )
    free_side = (peak, 2 - neighbour)
    half = mpmath.findroot(lambda f: both(f).real - both(peak).real / 2, free_side, "anderson")
    found = resistance_peak(both, 1.0, 20)
    assert found.frequency == pytest.approx(float(peak), rel=1e-9)
    assert found.q == pytest.approx(float(peak / (2 * abs(half - peak))), rel=1e-8)


def test_a_peak_between_two_others_is_measured_across_them():
    def three(f):
        return sum(resonator(centre, 50, 25)(f) for centre in (0.96, 1.0, 1.04))

    f = np.linspace(0.8, 1.2, 400_001)
    above = f[three(f).real > three(1.0).real / 2]
    assert resistance_peak(three, 1.0, 25).q == pytest.approx(1 / np.ptp(above), rel=1e-3)


def test_a_kink_at_the_peak_is_found():
    found = resistance_peak(lambda f: np.exp(-20 * np.abs(f - 1)) + 0j, 1.013, 15)
    assert found.frequency == pytest.approx(1, rel=1e-8)


def test_the_search_keeps_within_its_limits():
    def fenced(f):
        assert f.min() >= 0.97
        return resonator(1, 50, 10)(f)

    upper_half_width = np.hypot(1, 0.05) + 0.05 - 1
    found = resistance_peak(fenced, 1.01, 10, limits=(0.97, 2))
    assert found.q == pytest.approx(1 / (2 * upper_half_width))


@pytest.mark.parametrize(
    ("impedance", "message"),
    [
        (lambda f: f**2 + 0j, "no peak"),
        (lambda f: 100 + resonator(1, 5, 20)(f), "neither side"),
        (lambda f: f * np.nan + 0j, "undefined"),
    ],
)
def test_no_resonance_is_an_error(impedance, message):
    with pytest.raises(NoSolutionError, match=message):
        resistance_peak(impedance, 1.0, 20)
