import numpy as np
import pytest
from hypothesis import given

import coverpatch as cp
from coverpatch.waves.radiation import edge_far_field
from tests.reference import PAPER_STACK, STACKS, reference_stack
from tests.runtime.waves.line_model import FREQUENCY, K0, split_first_cover, stacks

THETA, PHI = np.linspace(0, np.pi / 2, 7)[:, None], np.linspace(0, 6, 5)


def pattern(stack, theta=THETA, phi=PHI):
    return np.array(edge_far_field(stack, FREQUENCY, 0.01, theta, phi))


@pytest.mark.parametrize("name", STACKS)
def test_reference_far_fields(name):
    case = STACKS[name]
    for row in case["with_loss"]["edge_far_field"]:
        angles = np.radians([row["theta_deg"], row["phi_deg"]])
        found = edge_far_field(
            reference_stack(name), case["frequency_hz"], case["edge_width_m"], *angles
        )
        expected = np.array([complex(*row["e_theta_v"]), complex(*row["e_phi_v"])])
        assert np.linalg.norm(found - expected) < 1e-10 * np.linalg.norm(expected)


def test_in_air_it_is_the_edge_and_its_image_down_to_the_horizon():
    height = 4e-3
    element = (
        1j * K0 * 0.01 / (4 * np.pi) * np.sinc(K0 * 0.005 * np.sin(THETA) * np.cos(PHI) / np.pi)
    )
    both = element * (1 + np.exp(-2j * K0 * height * np.cos(THETA)))
    expected = [both * np.sin(PHI), both * np.cos(THETA) * np.cos(PHI)]
    assert pattern(cp.Stack(cp.Layer(height, 1))) == pytest.approx(np.array(expected), abs=1e-13)


@given(stacks(loss=0.5).filter(lambda stack: stack.covers))
def test_splitting_a_layer_changes_nothing_and_air_only_the_phase(stack):
    expected = pytest.approx(pattern(stack), abs=1e-11)
    assert pattern(split_first_cover(stack)) == expected
    aired = cp.Stack(stack.substrate, [*stack.covers, cp.Layer(0.02, 1)])
    assert pattern(aired) * np.exp(1j * K0 * 0.02 * np.cos(THETA)) == expected


def test_a_negative_theta_continues_the_cut():
    assert pattern(PAPER_STACK, -THETA) == pytest.approx(-pattern(PAPER_STACK, THETA, PHI + np.pi))


@pytest.mark.parametrize("theta", [2.0, -45, np.nan, "up"])
def test_a_bad_direction_is_refused(theta):
    with pytest.raises(ValueError, match="theta"):
        pattern(PAPER_STACK, theta)
