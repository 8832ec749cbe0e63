import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

import coverpatch as cp
from coverpatch.core.stack import without_loss
from coverpatch.waves.conductance import conductances, edge_conductance
from coverpatch.waves.radiation import edge_far_field
from tests.reference import PAPER_STACK, STACKS, reference_stack
from tests.runtime.waves.line_model import (
    ETA0,
    FREQUENCY,
    K0,
    WAVELENGTH,
    gauss,
    split_first_cover,
    stacks,
    total_conductance,
)

WIDTH = 0.01
SLAB = cp.Layer(4e-3, 6)
TE1_CUTOFF = math.pi / 2 / (K0 * 3)
FABRY_PEROT = cp.Stack(
    cp.Layer(1e-3, 2.2),
    [
        cp.Layer(0.46 * WAVELENGTH, 1),
        *[cp.Layer(WAVELENGTH / 20, 25), cp.Layer(WAVELENGTH / 4, 1)] * 2,
    ],
)
HARD = {
    "just above cutoff": cp.Stack(cp.Layer(TE1_CUTOFF * (1 + 1e-6), 10)),
    "just below cutoff": cp.Stack(cp.Layer(TE1_CUTOFF * (1 - 1e-4), 10)),
    "TM1 at cutoff": cp.Stack(cp.Layer(TE1_CUTOFF * 2, 10)),
    "TM1 just below cutoff": cp.Stack(cp.Layer(TE1_CUTOFF * (2 - 1e-5), 10)),
    "thin": cp.Stack(cp.Layer(1e-7, 4)),
    "air": cp.Stack(cp.Layer(3e-3, 1)),
    "hundreds of modes": cp.Stack(cp.Layer(1e-3, 2.2), [cp.Layer(0.9, 10)]),
    "Fabry-Perot": FABRY_PEROT,
    "sixteen like slabs": cp.Stack(cp.Layer(2e-3, 6), [cp.Layer(0.05, 1), SLAB] * 16),
    # A slab on the ground has the even modes of one twice as thick in free space.
    **{
        f"a pair {gap} m apart": cp.Stack(cp.Layer(2e-3, 6), [cp.Layer(gap, 1), SLAB])
        for gap in (0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 2.5)
    },
}


def shares(stack, frequency=FREQUENCY, width=WIDTH, spacing=0.0):
    found = edge_conductance(stack, frequency, width, spacing)
    return {"radiated": found.radiated, **found.surface_waves}


@pytest.mark.parametrize("name", STACKS)
def test_reference_conductances(name):
    case = STACKS[name]
    arguments = reference_stack(name), case["frequency_hz"], case["edge_width_m"]
    for key, spacing in (("edge", 0.0), ("mutual", case["edge_spacing_m"])):
        expected = case["without_loss"][f"{key}_conductance_s"]
        assert shares(*arguments, spacing) == pytest.approx(expected, rel=1e-6, abs=0)


@given(stacks(covers=6), st.floats(1e-4, 0.03), st.floats(0, 0.04))
def test_radiated_power_and_all_residues_make_one_contour_integral(stack, width, spacing):
    own = total_conductance(stack, width, 0.0)
    assert sum(shares(stack, width=width).values()) == pytest.approx(own, rel=1e-9, abs=0)
    mutual = sum(shares(stack, width=width, spacing=spacing).values())
    assert mutual == pytest.approx(total_conductance(stack, width, spacing), abs=1e-9 * own)


@pytest.mark.parametrize("name", HARD)
def test_so_they_do_in_hard_stacks(name):
    found = shares(HARD[name])
    assert min(found.values()) >= 0
    expected = total_conductance(HARD[name], WIDTH, 0.0)
    assert sum(found.values()) == pytest.approx(expected, rel=1e-8, abs=0)


@pytest.mark.parametrize("stack", [without_loss(PAPER_STACK), FABRY_PEROT])
def test_radiated_conductance_is_the_far_fields_power(stack):
    theta, weights = gauss(np.linspace(0, np.pi / 2, 1500), 8)
    phi = np.arange(12)[:, None] * (np.pi / 12)
    intensity = (abs(np.array(edge_far_field(stack, FREQUENCY, WIDTH, theta, phi))) ** 2).sum(0)
    power = 2 * np.pi * intensity.mean(axis=0) @ (np.sin(theta) * weights) / (2 * ETA0)
    assert shares(stack)["radiated"] == pytest.approx(2 * power, rel=1e-8, abs=0)


def test_a_short_edge_on_a_thin_substrate_is_a_slot_in_the_ground():
    found = shares(cp.Stack(cp.Layer(1e-3, 4)), frequency=1e3)
    k0 = K0 * 1e3 / FREQUENCY
    assert found["radiated"] == pytest.approx(
        (k0 * WIDTH) ** 2 / (3 * np.pi * ETA0), rel=1e-6, abs=0
    )


@given(stacks(loss=0.1).filter(lambda stack: stack.covers))
def test_splitting_a_layer_adding_air_or_removing_loss_changes_nothing(stack):
    expected = shares(stack)
    aired = cp.Stack(stack.substrate, [*stack.covers, cp.Layer(0.01, 1)])
    for same in (split_first_cover(stack), aired, without_loss(stack)):
        assert shares(same) == pytest.approx(expected, abs=1e-10 * sum(expected.values()))


def test_many_frequencies_at_once_match_each_alone():
    stack, frequencies = reference_stack("four modes"), np.linspace(1e9, 9e9, 7)
    together = conductances(stack, frequencies, 0.016, 0.012)
    for column, frequency in enumerate(frequencies):
        for row, spacing in enumerate((0.0, 0.012)):
            radiated, *guided = shares(stack, frequency, 0.016, spacing).values()
            assert together.radiated[row, column] == pytest.approx(radiated, rel=1e-9)
            assert together.guided[row, column] == pytest.approx(sum(guided), rel=1e-9)


@pytest.mark.parametrize(
    ("key", "value"), [("width", 0), ("width", 50.0), ("spacing", math.nan), ("spacing", -50.0)]
)
def test_a_bad_size_is_refused(key, value):
    with pytest.raises(ValueError, match=key):
        shares(PAPER_STACK, **{key: value})
