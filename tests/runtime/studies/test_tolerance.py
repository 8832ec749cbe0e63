from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, strategies as st
from scipy import optimize, stats

import coverpatch as cp
from coverpatch.studies.parameters import value_at, with_values
from coverpatch.studies.tolerance import wilson_interval
from tests.reference import PAPER

QUICK = {"model": "transmission-line"}


@given(st.integers(1, 10**6), st.floats(0, 1))
def test_wilsons_interval_is_scipys(samples, share):
    passed = round(share * samples)
    expected = stats.binomtest(passed, samples).proportion_ci(method="wilson")
    assert wilson_interval(passed, samples) == pytest.approx(tuple(expected), abs=1e-12)


def test_scaling_every_length_scales_the_resonance():
    """Maxwell's equations make the logarithmic sensitivities to all lengths sum to −1."""
    paths = ["patch.length", "patch.width", "feed.inset", "feed.radius"]
    paths += ["substrate.thickness", "cover.1.thickness"]
    spreads = {path: 0.005 * value_at(PAPER, path) for path in paths}
    result = cp.tolerance(PAPER, spreads, samples=2)
    total = sum(each.slope * each.value for each in result.sensitivities)
    assert total / result.resonance.frequency == pytest.approx(-1, abs=2e-3)
    assert result.sensitivities[0].path == "patch.length"
    assert sum(each.share for each in result.sensitivities) == pytest.approx(1)


def test_the_yield_is_the_normal_integral_between_the_limits_of_a_good_board():
    design, sigma, band = cp.tune(PAPER, 6.4e9, **QUICK).design, 0.35e-3, (6.35e9, 6.45e9)

    def margin(error):
        board = with_values(design, {"patch.length": design.patch.length + error})
        ohms = cp.impedance(board, np.linspace(*band, 21), **QUICK)
        return np.abs((ohms - 50) / (ohms + 50)).max() - 10 ** (-12 / 20)

    low, high = (optimize.brentq(margin, 0, end) / sigma for end in (-1e-3, 1e-3))
    result = cp.tolerance(
        design, {"patch.length": sigma}, band=band, return_loss_db=12, samples=400, **QUICK
    )
    least, most = result.yield_interval
    assert 0.3 < least < stats.norm.cdf(high) - stats.norm.cdf(low) < most < 0.9
    assert result.resonance_deviation == pytest.approx(-result.sensitivities[0].shift, rel=0.1)


def test_the_seed_alone_decides_the_boards():
    spreads = {"patch.length": 2e-4, "cover.1.permittivity": 0.3}
    options = {"samples": 20, **QUICK}
    first = cp.tolerance(PAPER, spreads, **options)
    with ThreadPoolExecutor(3) as pool:
        reordered = dict(reversed(spreads.items()))
        assert cp.tolerance(PAPER, reordered, executor=pool, **options) == first
    assert cp.tolerance(PAPER, spreads, seed=1, **options).resonance_mean != first.resonance_mean


@pytest.mark.filterwarnings("ignore::coverpatch.ModelWarning")
def test_the_probe_is_placed_once():
    free, spreads = replace(PAPER, feed=cp.Probe()), {"patch.width": 2e-3}
    options = {"samples": 16, "return_loss_db": 25, **QUICK}
    result = cp.tolerance(free, spreads, **options)
    assert result == cp.tolerance(cp.analyze(free, **QUICK).design, spreads, **options)
    assert result.passed < 16


def test_impossible_boards_fail_and_are_reported():
    with pytest.warns(cp.ModelWarning, match="could not be built.*feed.inset"):
        result = cp.tolerance(PAPER, {"feed.inset": 3e-3}, samples=40, **QUICK)
    assert 3 < result.invalid <= 40 - result.passed


def test_a_loss_tangent_of_zero_scatters_upward_only():
    lossless = with_values(PAPER, {"cover.1.loss_tangent": 0})
    with pytest.warns(cp.ModelWarning, match="held there"):
        result = cp.tolerance(lossless, {"cover.1.loss_tangent": 1e-3}, samples=10, **QUICK)
    assert (result.passed, result.invalid) == (10, 0)


def test_a_design_that_fails_as_drawn_is_named():
    with pytest.warns(cp.ModelWarning, match="nominal design itself fails"):
        result = cp.tolerance(replace(PAPER, frequency=5e9), {"patch.length": 1e-5}, samples=3)
    assert (result.band, result.yield_fraction) == ((5e9, 5e9), 0)


@pytest.mark.parametrize(
    ("spreads", "options", "message"),
    [
        ({"patch.length": -1e-5}, {}, "spread of patch.length"),
        ({"frequency": 1e6}, {}, "no effect"),
        ({"patch.length": 1e-5}, {"samples": 0}, "samples"),
        ({"patch.length": 1e-5}, {"seed": -1}, "seed"),
        ({"patch.length": 1e-5}, {"band": []}, "band"),
    ],
)
def test_bad_input(spreads, options, message):
    with pytest.raises(cp.InputError, match=message):
        cp.tolerance(PAPER, spreads, **options)
