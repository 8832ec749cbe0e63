import math
import pickle
from dataclasses import astuple, replace

import numpy as np
import pytest

from coverpatch import Array, Design, InputError, Layer, ModelWarning, Patch, Probe, Stack
from coverpatch.models.analysis import analyze, analyze_quietly, impedance, summarize
from coverpatch.models.antenna import NumericalError
from coverpatch.models.build import MODELS, resolve
from coverpatch.models.match import reflection
from tests.reference import PAPER, PAPER_STACK

BARE = replace(PAPER, stack=Stack(PAPER_STACK.substrate))


@pytest.fixture(params=MODELS)
def model(request):
    return request.param


def test_the_figures_agree_with_the_impedance_curve(model):
    result = analyze(PAPER, model=model)
    frequencies = np.linspace(5.5e9, 7.3e9, 1801)
    curve = impedance(PAPER, frequencies, model=model)
    s11 = 20 * np.log10(np.abs(reflection(curve)))
    wide = frequencies[curve.real > result.resonance.resistance / 2]
    assert result.frequency == pytest.approx(frequencies[curve.real.argmax()], abs=1e6)
    assert result.resonance.q == pytest.approx(result.frequency / np.ptp(wide), rel=5e-3)
    assert result.match.frequency == pytest.approx(frequencies[s11.argmin()], abs=1e6)
    assert result.match.band == pytest.approx(frequencies[s11 < -10][[0, -1]], abs=1e6)
    assert result.impedance.real == pytest.approx(result.resonance.resistance)
    assert (result.warnings, result.notes, result.array) == ((), (), None)


def test_a_result_can_return_from_another_process(model):
    result = analyze(replace(PAPER, array=Array(2, 2, 0.024, 0.024)), model=model)
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result
    assert copy.array.pattern.gain(0.3, 0.2) == result.array.pattern.gain(0.3, 0.2)
    assert copy.current(1e-3, 2e-3) == result.current(1e-3, 2e-3)


def test_power_gain_and_pattern_agree(model):
    result = analyze(PAPER, model=model)
    assert sum(astuple(result.power)) == pytest.approx(1)
    assert 10 ** ((result.gain_dbi - result.directivity_dbi) / 10) == pytest.approx(
        result.power.radiated
    )
    theta, phi = np.meshgrid(np.radians(np.arange(0.125, 90, 0.25)), np.radians(range(0, 360, 5)))
    directivity = result.pattern.directivity(theta, phi)
    assert (directivity * np.sin(theta)).mean() * math.pi / 4 == pytest.approx(1, rel=1e-3)
    assert result.peak_directivity_dbi == pytest.approx(10 * np.log10(directivity.max()), abs=1e-3)
    assert [mode.name for mode in result.surface_waves] == ["TM0"]


def test_the_uncovered_resonance_is_the_bare_patchs(model):
    bare = analyze(BARE, model=model)
    assert analyze(PAPER, model=model).uncovered == bare.resonance
    assert bare.uncovered is None


def test_a_missing_probe_is_placed_and_noted(model):
    design = replace(PAPER, feed=Probe())
    result = analyze(design, model=model)
    assert result.match.s11_db < -50
    assert result.design.feed.radius == 0.635e-3
    assert "No inset was given" in result.notes[0]
    assert "SMA" in result.notes[1]
    assert impedance(design, result.frequency, model=model) == pytest.approx(result.impedance)


def test_a_patch_that_cannot_be_matched_says_so(model):
    lossy = Design(Stack(Layer(1e-4, 4.4, 0.05)), Patch(0.03, 0.04))
    result = analyze_quietly(lossy, model)
    assert result.match.band is None
    assert result.design.feed.inset < 0.05 * lossy.patch.length
    assert "nowhere does S11 reach" in result.notes[0]


def test_a_resonance_too_weak_to_make_a_loop_is_fed_at_the_edge():
    damped = Stack(Layer(1.48e-3, 2.2, 0.001), [Layer(21.4e-3, 10, 0.001)])
    placed, _ = resolve(Design(damped, Patch(18.2e-3, 24.2e-3)), "full-wave")
    assert placed.feed.inset == pytest.approx(1.25 * placed.feed.radius)


def test_a_frequency_far_from_resonance_is_warned_of_at_the_callers_line(model):
    with pytest.warns(ModelWarning, match="below the resonance") as caught:
        result = analyze(replace(PAPER, frequency=4e9), model=model)
    assert result.warnings == tuple(str(warning.message) for warning in caught)
    assert caught[0].filename == __file__
    assert result.frequency == 4e9


def test_a_large_numerical_error_is_warned_of(monkeypatch):
    large = NumericalError(frequency=0.012, resistance=0.01, reactance=0.1, q=0.01)
    monkeypatch.setattr(MODELS["transmission-line"], "numerical_error", lambda *_: large)
    with pytest.warns(ModelWarning, match="poorly converged.*1.2%"):
        assert analyze(PAPER, model="transmission-line").numerical_error == large


def test_impedance_warns_outside_the_models_range():
    with pytest.warns(ModelWarning, match="substrate is"):
        impedance(replace(PAPER, stack=Stack(Layer(5e-3, 2.2))), 6e9, model="transmission-line")


@pytest.mark.parametrize("shape", [(), (0,), (2, 0), (3,), (2, 3)])
def test_impedance_keeps_the_shape(model, shape):
    values = impedance(PAPER, np.full(shape, 6.3e9), model=model)
    assert (values.shape, values.dtype) == (shape, complex)


def test_the_current_is_zero_off_the_patch(model):
    _, j_y = analyze(PAPER, model=model).current([0, 0.009, 0], [0, 0, 0.007])
    assert (j_y != 0).tolist() == [True, False, False]


def test_an_array_counts_its_feed_and_notes_what_is_left_out(model):
    array = Array(4, 2, 0.025, 0.025)
    plain, fed = (
        analyze(replace(PAPER, array=each), model=model)
        for each in (array, replace(array, feed_line_width=1e-3))
    )
    assert plain.array.feed_loss_db == 0 < fed.array.feed_loss_db
    assert plain.array.gain_dbi - fed.array.gain_dbi == pytest.approx(fed.array.feed_loss_db)
    at_beam = fed.array.pattern.gain(fed.array.beam_theta, fed.array.beam_phi)
    assert 10 * math.log10(at_beam) == pytest.approx(fed.array.gain_dbi)
    assert "Coupling" in plain.notes[0]


def test_an_array_warns_of_this_stacks_surface_wave(model):
    blind = Array(8, 8, 0.02, 0.03, steer_theta=0.515, steer_phi=math.pi / 2)
    with pytest.warns(ModelWarning, match="scan blindness.*TM0"):
        analyze(replace(PAPER, array=blind, frequency=6.4e9), model=model)


def test_the_summary_is_the_analysis_cheap_part(model):
    summary, result = summarize(PAPER, model, near=6.3e9), analyze(PAPER, model=model)
    assert summary.gain_dbi == pytest.approx(result.gain_dbi)
    assert astuple(summary.resonance) == pytest.approx(astuple(result.resonance))


@pytest.mark.parametrize(
    ("call", "key"),
    [
        (lambda: analyze(PAPER, model="cavity"), "model"),
        (lambda: analyze("patch.toml"), "design"),
        (lambda: impedance(PAPER, [], model=["full-wave"]), "model"),
        (lambda: impedance(PAPER, [6e9, math.nan], model="transmission-line"), "frequencies"),
        (lambda: impedance(PAPER, [0, 6e9], model="transmission-line"), "frequencies"),
        (lambda: impedance(PAPER, 1e14, model="transmission-line"), "thickness"),
    ],
)
def test_bad_input_is_named(call, key):
    with pytest.raises(InputError, match=f"^{key}:"):
        call()
