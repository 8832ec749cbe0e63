"""Finding the right resonance, its numerical error, and the warnings."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import coverpatch as cp
from coverpatch.models.full_wave.mode import find_mode
from coverpatch.models.full_wave.reactions import reactions
from coverpatch.models.full_wave.system import System
from coverpatch.models.match import reflection
from tests.reference import PAPER, openems_design
from tests.runtime.models.full_wave.designs import HARD, antenna, design, lossless_designs


def assert_error_is_honest(patch, refinement):
    model = antenna(patch)
    found = model.resonance()
    claimed = model.numerical_error(found)
    converged = find_mode(model._solver.refined(refinement), found.frequency).resonance
    assert found.frequency == pytest.approx(converged.frequency, rel=claimed.frequency)
    assert found.resistance == pytest.approx(converged.resistance, rel=claimed.resistance)
    assert found.reactance == pytest.approx(converged.reactance, abs=claimed.reactance)
    assert found.q == pytest.approx(converged.q, rel=claimed.q)
    return claimed


@pytest.mark.parametrize("name", HARD)
def test_error_estimate_is_honest_and_useful(name):
    claimed = assert_error_is_honest(HARD[name], 2.5)
    assert claimed.frequency < 3e-3
    assert claimed.reactance < 1 + 1e-3 * antenna(HARD[name]).resonance().resistance


@settings(max_examples=10)
@given(lossless_designs())
def test_error_estimate_is_honest_for_any_design(patch):
    assert_error_is_honest(patch, 2.5)


def test_reactance_converges_as_the_basis_grows():
    solver = antenna(PAPER)._solver
    values = [solver.refined(r).impedance(np.array([5e9]))[0].imag for r in (1, 1.5, 2, 3)]
    steps = np.abs(np.diff(values))
    assert steps[0] < 0.05
    assert steps[2] < steps[0] / 4


@pytest.mark.parametrize("name", ["thin, Q of 300", "film of water", "pin at the edge"])
def test_result_does_not_depend_on_the_radial_rule(name):
    patch = HARD[name]
    model = antenna(patch)
    frequency, solver = np.array([model.resonance().frequency]), model._solver
    plan = solver.planner.plan(0)
    other = reactions(solver.footprint, plan.orders, 1.9 * plan.split)
    expected = System(patch.stack, patch.patch.conductor, other).responses(frequency)
    assert solver.responses(frequency) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("name", HARD)
def test_resonance_is_a_half_wave_along_the_length(name):
    patch = HARD[name]
    model = antenna(patch)
    resonance = model.resonance()
    beside = model.impedance(resonance.frequency * (1 + np.array([-0.02, 0.02]) / resonance.q))
    assert beside.real.max() < resonance.resistance
    # Along the length the current swells in the middle; across the width it keeps its sign.
    current = model.operating_point(resonance.frequency).surface_current
    x, y = np.meshgrid(patch.patch.width * np.array([0.15, 0.3, 0.42]), [0, 0.2, 0.45])
    j_y = current(x.ravel(), y.ravel() * patch.patch.length)[1].reshape(3, 3)
    assert (np.diff(abs(j_y), axis=0) < 0).all()
    assert abs(np.angle(j_y[0] / j_y[0, 0])).max() < math.pi / 3


def test_mode_across_the_width_is_not_mistaken_for_it():
    """Near twice as wide as long, the full wave across the width has the higher peak."""
    found = [
        antenna(design([(0.8, 2.2, 0.001)], 20, width, 8, 0.4)).resonance().frequency
        for width in np.linspace(36, 46, 11)
    ]
    assert np.abs(np.diff(found) / found[0]).max() < 0.006


def test_hidden_mode_is_reported_with_a_warning():
    with pytest.warns(cp.ModelWarning, match="no peak of its own"):
        hidden = cp.analyze(replace(PAPER, feed=cp.Probe(inset=5.9e-3))).resonance
    assert hidden.frequency == pytest.approx(cp.analyze(PAPER).resonance.frequency, rel=0.02)


def test_probe_at_the_centre_has_no_resonance():
    centred = replace(PAPER, feed=cp.Probe(inset=6e-3))
    with pytest.raises(cp.NoSolutionError, match="centre"):
        cp.analyze(centred)
    assert cp.impedance(centred, 6.3e9).real < 5


def test_absorber_has_no_resonance():
    with pytest.raises(cp.NoSolutionError, match=r"no resonance|no peak"):
        cp.analyze(design([(1.5, 4, 8)], 20, 26, 5, 0.5))


@pytest.mark.parametrize("patch", [PAPER, openems_design("fabry-perot"), HARD["thin, Q of 300"]])
def test_long_sweep_agrees_with_single_solutions(patch):
    frequencies = antenna(patch).resonance().frequency * np.linspace(0.3, 2.2, 5001)
    swept = antenna(patch).impedance(frequencies)[::125]
    assert swept == pytest.approx(antenna(patch).impedance(frequencies[::125]), rel=1e-6)


@pytest.mark.parametrize(
    ("patch", "cause"),
    [
        (HARD["thick, Q of 5"], "electrically thick"),
        (HARD["pin at the edge"], "radii of the patch's edge"),
        (design([(1, 2.2, 0)], 12, 16, 3.5, 1.3), "pin is large"),
        (design([(5, 2.2, 0)], 300, 320, 90, 0.6, 1e6), "skin depth"),
    ],
)
def test_limits_are_named(patch, cause):
    with pytest.warns(cp.ModelWarning, match=cause):
        assert len(cp.analyze(patch).warnings) == 1


def test_higher_modes_are_converged_or_warned_of():
    patch = design([(0.5, 3.5, 0.003)], 33, 40, 10, 0.6, "copper")
    model = antenna(patch)
    frequencies = model.resonance().frequency * np.linspace(1.6, 2.9, 14)
    finer = model._solver.refined(1.6).impedance(frequencies)
    assert reflection(cp.impedance(patch, frequencies)) == pytest.approx(
        reflection(finer), abs=0.01
    )
    with pytest.warns(cp.ModelWarning, match="far above"):
        cp.impedance(patch, 1.2 * frequencies[-1])


def test_search_stays_within_the_limit_on_size():
    found = antenna(design([(1.5, 2.2, 0.001)], 12, 120, 3, 0.6)).resonance()
    assert 7e9 < found.frequency < 7.6e9


def test_huge_patch_is_refused():
    with pytest.raises(cp.InputError, match="half waves"):
        cp.impedance(PAPER, [6e9, 6e11])
