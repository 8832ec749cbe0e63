from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import lfilter

import coverpatch as cp
from coverpatch.studies.parameters import value_at, with_values
from tests.reference import OPENEMS, PAPER, openems_design
from tests.runtime.models.full_wave.designs import design

PERMITTIVITY, THICKNESS, LOSS = "cover.1.permittivity", "cover.1.thickness", "cover.1.loss_tangent"
BAND = np.linspace(5.5e9, 7.5e9, 201)
QUICK = {"model": "transmission-line"}


def s11(ohms, reference=50):
    return (ohms - reference) / (ohms + reference)


def cable(frequencies, delay, loss_db=0.0):
    loss = 10 ** (-loss_db / 10 * np.sqrt(frequencies / frequencies[[0, -1]].mean()))
    return loss * np.exp(-4j * np.pi * frequencies * delay)


def noise(count, size, seed=0):
    return size * np.random.default_rng(seed).normal(size=(count, 2)) @ [1, 1j]


def wrong(truth, factors):
    return with_values(truth, {path: value_at(truth, path) * k for path, k in factors.items()})


def measured(truth, frequencies=BAND, **options):
    return s11(cp.impedance(truth, frequencies, **options))


@pytest.mark.parametrize("factor", [0.6, 1.4])
@pytest.mark.parametrize("name", [name for name in OPENEMS if openems_design(name).stack.covers])
def test_permittivity_from_openems(name, factor):
    truth = openems_design(name)
    path = f"cover.{len(truth.stack.covers)}.permittivity"
    frequencies, resistance, reactance = np.transpose(OPENEMS[name]["sweep_hz_r_x"])
    reflection = s11(resistance + 1j * reactance) * cable(frequencies, 80e-12)
    result = cp.fit(wrong(truth, {path: factor}), frequencies, reflection, [path])
    error = abs(result.fitted[path] - value_at(truth, path))
    assert error < 0.08 * value_at(truth, path)
    assert error < result.uncertainties[path] + result.model_uncertainties[path]
    assert result.delay == pytest.approx(80e-12, abs=3e-12)
    assert result.residual < 0.02


@pytest.mark.parametrize("factor", [0.6, 1.4])
def test_a_half_wave_gap_from_openems(factor):
    frequencies, resistance, reactance = np.transpose(OPENEMS["fabry-perot"]["sweep_hz_r_x"])
    start = wrong(openems_design("fabry-perot"), {THICKNESS: factor})
    result = cp.fit(start, frequencies, s11(resistance + 1j * reactance), THICKNESS)
    assert result.fitted[THICKNESS] == pytest.approx(19e-3, rel=0.01)


def test_a_start_forty_widths_from_a_sharp_resonance():
    truth = design([(0.254, 2.2, 0), (3, 6, 0.0002)], 41, 49, 14, 0.635)
    band, path = np.linspace(1.9e9, 2.8e9, 1601), "substrate.permittivity"
    reflection = measured(truth, band) * cable(band, 4e-9) + noise(1601, 0.01)
    result = cp.fit(wrong(truth, {path: 1.4}), band, reflection, [path])
    assert result.fitted[path] == pytest.approx(2.2, rel=2e-4)


@pytest.mark.parametrize(("delay", "loss_db"), [(0, 0), (-2e-9, 0), (31e-9, 4)])
def test_cables(delay, loss_db):
    reflection = measured(PAPER, **QUICK) * cable(BAND, delay, loss_db)
    start = wrong(PAPER, {PERMITTIVITY: 1.4, LOSS: 5})
    result = cp.fit(start, BAND, reflection, [PERMITTIVITY, LOSS], **QUICK)
    assert result.fitted == pytest.approx({PERMITTIVITY: 4.2, LOSS: 0.0007}, rel=2e-3)
    assert result.delay == pytest.approx(delay, abs=1e-13)
    assert result.cable_loss_db == pytest.approx(loss_db, abs=1e-3)
    assert result.reflection == pytest.approx(reflection, abs=1e-5)


def test_a_wide_logarithmic_sweep_with_higher_modes_in_any_order():
    band = np.geomspace(1e9, 14e9, 3001)
    reflection = measured(PAPER, band) * cable(band, 10e-9, 1) + noise(3001, 0.02)
    result = cp.fit(wrong(PAPER, {PERMITTIVITY: 0.6}), band[::-1], reflection[::-1], PERMITTIVITY)
    assert result.fitted[PERMITTIVITY] == pytest.approx(4.2, rel=0.005)
    assert result.residual == pytest.approx(0.02 * 2**0.5, rel=0.05)


def test_a_measurement_without_phase():
    size = np.abs(measured(PAPER, **QUICK))
    with pytest.warns(cp.ModelWarning, match="no phase"):
        result = cp.fit(wrong(PAPER, {PERMITTIVITY: 0.6}), BAND, size, PERMITTIVITY, **QUICK)
    assert result.fitted[PERMITTIVITY] == pytest.approx(4.2, rel=1e-4)


@pytest.mark.parametrize("memory", [0, 0.9])
def test_uncertainties_match_the_scatter_of_repeated_measurements(memory):
    """With a memory of 0.9, taking the noise as white would make them 4 times too small."""
    clean, scores = measured(PAPER, **QUICK), []
    for seed in range(20):
        errors = lfilter([(1 - memory**2) ** 0.5], [1, -memory], noise(201, 0.005, seed))
        reflection = (clean + errors) * cable(BAND, 2e-9)
        result = cp.fit(PAPER, BAND, reflection, PERMITTIVITY, **QUICK)
        scores.append((result.fitted[PERMITTIVITY] - 4.2) / result.uncertainties[PERMITTIVITY])
    assert 0.6 < np.sqrt(np.mean(np.square(scores))) < 1.5


def warnings_of(*arguments, **options):
    with pytest.warns(cp.ModelWarning) as caught:
        result = cp.fit(*arguments, **options)
    assert result.warnings == tuple(str(warning.message) for warning in caught)
    return result, " ".join(result.warnings)


def test_a_thin_covers_thickness_and_permittivity_cannot_be_told_apart():
    thin = with_values(PAPER, {THICKNESS: 0.2e-3})
    _, text = warnings_of(thin, BAND, measured(thin) + noise(201, 0.003), [THICKNESS, PERMITTIVITY])
    assert f"cannot tell {THICKNESS} and {PERMITTIVITY} apart" in text


def test_an_unknown_with_no_effect():
    film = with_values(PAPER, {THICKNESS: 1e-6})
    _, text = warnings_of(film, BAND, measured(film) + noise(201, 0.01), LOSS)
    assert f"say little about {LOSS}" in text


def test_the_wrong_unknown_fits_poorly():
    other = wrong(PAPER, {"patch.length": 1.06})
    _, text = warnings_of(other, BAND, measured(PAPER, **QUICK), "feed.radius", **QUICK)
    assert "fit is poor" in text


def test_gaps_half_a_wave_apart_are_rivals():
    truth = design([(0.254, 3.66, 0.0037), (20, 1, 0), (1, 2.85, 0.012)], 3.04, 4.07, 0.93, 0.19)
    band = np.linspace(23.6e9, 24.6e9, 41)
    result, text = warnings_of(truth, band, measured(truth, band) + noise(41, 0.03), THICKNESS)
    assert "Other values fit about as well" in text
    assert result.fitted[THICKNESS] == pytest.approx(20e-3, abs=0.5e-3)
    half_waves = [abs(rival[THICKNESS] - 20e-3) / 6.2e-3 for rival in result.rivals]
    assert min(abs(count - 1) for count in half_waves) < 0.1


def test_a_probe_that_the_design_does_not_place_is_fitted():
    free = replace(PAPER, feed=cp.Probe())
    result, _ = warnings_of(free, BAND, measured(PAPER, **QUICK), PERMITTIVITY, **QUICK)
    assert result.fitted == pytest.approx({PERMITTIVITY: 4.2, "feed.inset": 2.8e-3}, rel=1e-4)


def test_any_executor_gives_the_same_fit():
    arguments = wrong(PAPER, {THICKNESS: 1.4}), BAND, measured(PAPER, **QUICK), THICKNESS
    with ThreadPoolExecutor(2) as pool:
        pooled = cp.fit(*arguments, executor=pool, **QUICK)
    assert pooled.fitted == cp.fit(*arguments, **QUICK).fitted


@pytest.mark.parametrize(
    ("frequencies", "reflection", "message"),
    [
        (BAND / 1e3, np.full(201, 0.5j), "far from the design's resonance"),
        (BAND[:3], np.full(3, 0.5j), "only 3"),
        (BAND, np.full(200, 0.5j), "one finite number for each"),
        (BAND, np.full(201, np.nan), "one finite number for each"),
        (BAND, np.full(201, 50 + 0j), "not a passive"),
        (BAND, np.zeros(201), "not a passive"),
    ],
)
def test_bad_data(frequencies, reflection, message):
    with pytest.raises(cp.InputError, match=message):
        cp.fit(PAPER, frequencies, reflection, PERMITTIVITY)
