import numpy as np
import pytest

import coverpatch as cp
from tests.reference import OPENEMS, openems_design

# The thick case is past the range that measurements support, and is held to the same targets.
pytestmark = pytest.mark.filterwarnings("ignore:The substrate is electrically thick")


@pytest.mark.parametrize("name", OPENEMS)
def test_resonance(name):
    found, expected = cp.analyze(openems_design(name)).resonance, OPENEMS[name]["resonance"]
    assert found.frequency == pytest.approx(expected["frequency_hz"], rel=0.004)
    assert found.resistance == pytest.approx(expected["resistance_ohm"], rel=0.08)
    assert found.reactance == pytest.approx(expected["reactance_ohm"], abs=4)
    assert found.q == pytest.approx(expected["q"], rel=0.06)


@pytest.mark.parametrize("name", OPENEMS)
def test_whole_sweep(name):
    frequencies, resistance, reactance = np.transpose(OPENEMS[name]["sweep_hz_r_x"])
    errors = np.abs(cp.impedance(openems_design(name), frequencies) - (resistance + 1j * reactance))
    assert np.median(errors) < 0.02 * resistance.max()
    assert errors.max() < 0.1 * resistance.max()
