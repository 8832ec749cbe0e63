import math
from dataclasses import astuple, replace

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from scipy import special

from coverpatch import InputError, Layer, Patch, Stack
from coverpatch.core.constants import ETA0, SPEED_OF_LIGHT, WAVENUMBER_PER_HERTZ
from coverpatch.core.numerics import panel_rule
from coverpatch.models.transmission_line.antenna import TransmissionLine
from coverpatch.models.transmission_line.circuit import patch_circuit, probe_reactance
from coverpatch.models.transmission_line.edges import Edges
from coverpatch.waves.conductance import conductances
from tests.reference import OPENEMS, PAPER, PAPER_STACK, STACKS, openems_design, reference_stack

layers = st.builds(
    Layer, st.floats(2e-5, 8e-3), st.floats(1, 12), st.sampled_from([0, 0.002, 0.05])
)
substrates = st.builds(
    Layer, st.floats(2e-4, 1.6e-3), st.floats(1, 10), st.sampled_from([0, 0.002, 0.02])
)
stacks = st.builds(Stack, substrates, st.lists(layers, max_size=3))
BAND = np.linspace(5e9, 8e9, 31)


def antenna_of(design=PAPER, **changes):
    design = replace(design, **changes)
    return TransmissionLine(design.stack, design.patch, design.feed.inset, design.feed.radius)


def test_the_papers_patch_is_within_four_percent_of_its_computed_resonance():
    assert antenna_of().resonance().frequency == pytest.approx(6.37e9, rel=0.04)


@pytest.mark.parametrize("name", ["bare", "paper", "same-cover", "fr4-2g4"])
def test_within_its_range_the_resonance_is_near_openems(name):
    found = antenna_of(openems_design(name)).resonance()
    assert found.frequency == pytest.approx(OPENEMS[name]["resonance"]["frequency_hz"], rel=0.06)


def test_a_cover_lowers_the_resonance_and_the_resistance():
    covered, bare = (
        antenna_of().resonance(),
        antenna_of(stack=Stack(PAPER_STACK.substrate)).resonance(),
    )
    assert covered.frequency < 0.9 * bare.frequency
    assert covered.resistance < bare.resistance


@pytest.mark.parametrize("name", STACKS)
def test_one_path_gives_the_references_radiated_plus_guided_power(name):
    case = STACKS[name]
    k0 = WAVENUMBER_PER_HERTZ * case["frequency_hz"]
    edges = Edges(case["edge_width_m"], case["edge_spacing_m"], 0.0)
    expected = [
        sum(case["without_loss"][key].values())
        for key in ("edge_conductance_s", "mutual_conductance_s")
    ]
    for centre in (0.71 * k0, k0, 5.6 * k0):
        found = edges.conductances(reference_stack(name), np.array([k0]), centre)[:, 0]
        assert found == pytest.approx(expected, abs=1e-6 * expected[0])


@settings(max_examples=15)
@given(stacks)
def test_one_path_equals_the_sum_over_modes(stack):
    frequencies = np.geomspace(1e9, 3e10, 9)
    by_modes = conductances(stack, frequencies, 0.016, 0.013)
    expected = by_modes.radiated + by_modes.guided
    found = Edges(0.016, 0.013, 0.0).conductances(stack, WAVENUMBER_PER_HERTZ * frequencies, 130.0)
    assert (np.abs(found - expected) < 1e-5 * expected[0]).all()


def test_the_mutual_susceptance_is_that_of_two_long_slots():
    """A slot's reaction is H0 averaged over both apertures; the susceptance is its Y0 part."""
    width, spacing = 0.3, 2.0
    apart, steps = panel_rule([0, *width * 2.0 ** np.arange(-30, 1)], 8)
    overlap = steps * (width - apart)
    own = overlap @ (2 * special.y0(apart))
    mutual = overlap @ (special.y0(spacing + apart) + special.y0(spacing - apart))
    found = Edges(1e3, spacing, width).susceptance_ratio(np.ones(1))
    assert found == pytest.approx(mutual / own, rel=0.01)


def test_the_probe_is_a_thin_post_between_plates():
    k0 = WAVENUMBER_PER_HERTZ * BAND
    exact = ETA0 * k0 * 1.575e-3 / 4 * special.hankel2(0, k0 * math.sqrt(2.2) * 5e-5)
    assert probe_reactance(PAPER_STACK, 5e-5, BAND) == pytest.approx(exact.imag, rel=1e-4)


def test_far_below_resonance_the_patch_is_a_capacitor():
    circuit = patch_circuit(PAPER_STACK, PAPER.patch)
    total = circuit.line.capacitance * PAPER.patch.length + 2 * circuit.edge_capacitance
    found = antenna_of().impedance(np.array([1e6]))[0]
    assert found == pytest.approx(1 / (2j * math.pi * 1e6 * total), rel=1e-3)


@settings(max_examples=20)
@given(stacks, st.floats(1e-3, 11e-3), st.sampled_from(["copper", "perfect"]))
def test_the_circuit_is_passive_and_symmetric(stack, inset, conductor):
    patch, frequencies = Patch(12e-3, 16e-3, conductor=conductor), np.geomspace(1e8, 4e10, 60)
    near, far = (
        TransmissionLine(stack, patch, y, 3e-4).impedance(frequencies)
        for y in (inset, 12e-3 - inset)
    )
    assert (near.real > 0).all()
    assert near == pytest.approx(far, rel=1e-9)


@settings(max_examples=12)
@given(stacks, st.floats(4e9, 9e9))
def test_the_far_field_carries_the_radiated_share(stack, frequency):
    point = antenna_of(stack=stack).operating_point(frequency)
    assert min(astuple(point.power)) >= 0
    assert sum(astuple(point.power)) == pytest.approx(1, abs=1e-12)
    edges = np.union1d(np.linspace(0, 1, 40), 1 - 2.0 ** np.arange(-20, 0))
    theta, steps = panel_rule(edges * math.pi / 2, 8)
    fields = point.far_field(*np.meshgrid(theta, np.arange(32) * math.pi / 16))
    by_ring = (np.abs(fields) ** 2).sum(axis=0).mean(axis=0) * np.sin(theta)
    assert math.pi / ETA0 * steps @ by_ring == pytest.approx(point.power.radiated, rel=1e-6)


def test_the_conductors_share_is_its_resistance_over_the_input_resistance():
    """The shares are summed part by part, so this checks them against Y_in."""
    point = antenna_of().operating_point(6.4e9)
    y, steps = panel_rule([-6e-3, -3.2e-3, 6e-3], 16)
    current = point.surface_current(0 * y, y)[1] * PAPER.patch.width
    series = patch_circuit(PAPER_STACK, PAPER.patch).elements(np.array([6.4e9])).series[0]
    expected = series.real * steps @ np.abs(current) ** 2 / point.impedance.real
    assert point.power.conductor == pytest.approx(expected, rel=1e-6)


def test_the_current_jumps_by_the_feed_current_at_the_probe():
    y = -3.2e-3 + np.array([-1e-12, 1e-12])
    j_x, j_y = antenna_of().operating_point(6.4e9).surface_current(0 * y, y)
    assert (j_y[1] - j_y[0]) * PAPER.patch.width == pytest.approx(1, abs=1e-7)
    assert not j_x.any()


def test_a_thin_patch_has_the_q_of_a_cavity():
    thin = Stack(Layer(1e-5, 3.0, 0.01))
    antenna = TransmissionLine(thin, Patch(0.03, 0.04), 0.005, 3e-4)
    found = antenna.resonance()
    skin_depth = 1 / math.sqrt(math.pi * found.frequency * 4e-7 * math.pi * 5.8e7)
    assert found.frequency == pytest.approx(SPEED_OF_LIGHT / (0.06 * math.sqrt(3)), rel=0.01)
    assert found.q == pytest.approx(1 / (0.01 + skin_depth / 1e-5), rel=0.03)
    power = antenna.operating_point(found.frequency).power
    assert power.dielectric / power.conductor == pytest.approx(0.01 * 1e-5 / skin_depth, rel=0.03)


def test_a_lossless_patch_absorbs_nothing():
    power = (
        antenna_of(openems_design("paper"), stack=Stack(Layer(1.575e-3, 2.2), [Layer(2.1e-3, 4.2)]))
        .operating_point(6.4e9)
        .power
    )
    assert (power.dielectric, power.conductor) == (0, 0)


def test_thirty_two_slices_and_air_on_top_change_nothing():
    slices = [Layer(2.1e-3 / 31, 4.2, 0.0007)] * 31 + [Layer(0.03, 1.0)]
    sliced, whole = antenna_of(stack=Stack(PAPER_STACK.substrate, slices)), antenna_of()
    assert sliced.impedance(BAND) == pytest.approx(whole.impedance(BAND), rel=1e-9)
    shares = [astuple(each.operating_point(6.4e9).power) for each in (sliced, whole)]
    assert shares[0] == pytest.approx(shares[1], rel=1e-6)
    assert not sliced.cautions(6.4e9)


@pytest.mark.parametrize(
    ("changes", "frequency", "cause"),
    [
        ({"stack": Stack(Layer(4e-3, 2.2))}, 6.4e9, "substrate is 0.13 wavelengths"),
        ({"stack": reference_stack("five millimetres of ceramic")}, 5e9, "covers reach 0.26"),
        ({"stack": reference_stack("film of water")}, 6.4e9, "loss tangent is 0.54"),
        ({"feed": replace(PAPER.feed, radius=2e-3)}, 6.4e9, "pin's radius"),
        ({"patch": Patch(12e-3, 3e-3)}, 6.4e9, "narrower"),
        ({"patch": Patch(12e-3, 24e-3)}, 6.4e9, "2 times as wide"),
        ({"stack": Stack(Layer(5e-4, 2.2))}, 14e9, "higher modes"),
    ],
)
def test_each_limit_is_named(changes, frequency, cause):
    (caution,) = antenna_of(**changes).cautions(frequency)
    assert cause in caution


def test_a_patch_hundreds_of_wavelengths_wide_is_refused():
    with pytest.raises(InputError, match="Check the units"):
        antenna_of(patch=Patch(12, 16)).impedance(BAND)
