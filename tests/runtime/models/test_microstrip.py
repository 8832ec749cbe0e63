import math
from dataclasses import replace

import pytest
import skrf
from hypothesis import given, settings, strategies as st
from skrf.media import MLine

from coverpatch import InputError, Layer, ModelWarning, NoSolutionError, Stack
from coverpatch.core.constants import ETA0, MU0, WAVENUMBER_PER_HERTZ
from coverpatch.core.stack import without_loss
from coverpatch.models.microstrip import microstrip, microstrip_width
from coverpatch.models.strip.static import capacitance, terms_needed
from tests.reference import PAPER_STACK, STACKS, reference_stack

AIR = Stack(Layer(1e-3, 1.0))


def hammerstad_jensen(substrate, width, frequency):
    """With Kirschning and Jansen's dispersion."""
    return MLine(
        skrf.Frequency(frequency, frequency, 1, "Hz"),
        w=width,
        h=substrate.thickness,
        t=None,
        ep_r=substrate.permittivity,
        tand=substrate.loss_tangent,
        diel="frequencyinvariant",
    )


@pytest.mark.parametrize("name", STACKS)
def test_static_lines_agree_with_the_reference(name):
    expected = STACKS[name]["without_loss"]["strip_as_wide_as_the_edge"]
    line = microstrip(reference_stack(name), STACKS[name]["edge_width_m"], 0)
    assert line.effective_permittivity == pytest.approx(
        expected["static_effective_permittivity"], rel=1e-4
    )
    assert line.impedance == pytest.approx(expected["static_impedance_ohm"], rel=1e-4)
    assert line.attenuation == 0


@given(st.floats(-2, 2), st.floats(1.1, 100))
def test_bare_static_lines_agree_with_hammerstad_and_jensen(log_ratio, permittivity):
    substrate, width = Layer(1e-3, permittivity), 1e-3 * 10**log_ratio
    line, theirs = microstrip(Stack(substrate), width, 0), hammerstad_jensen(substrate, width, 1e3)
    assert line.effective_permittivity == pytest.approx(theirs.ep_reff_f[0].real, rel=3e-3)
    assert line.impedance == pytest.approx(theirs.z0_characteristic[0].real, rel=1.5e-3)


@pytest.mark.parametrize("frequency", [1e9, 1e10, 2e10])
@pytest.mark.parametrize(
    ("thickness", "permittivity", "width"),
    [(1.575e-3, 2.2, 4.8e-3), (0.635e-3, 10.2, 0.6e-3), (1.27e-3, 10.2, 12e-3)],
)
def test_dispersion_agrees_with_kirschning_and_jansen(thickness, permittivity, width, frequency):
    substrate = Layer(thickness, permittivity, 0.001)
    line = microstrip(Stack(substrate), width, frequency)
    theirs = hammerstad_jensen(substrate, width, frequency)
    assert line.effective_permittivity == pytest.approx(theirs.ep_reff_f[0].real, rel=6e-3)
    assert line.impedance == pytest.approx(theirs.z0_characteristic[0].real, rel=0.01)
    assert line.leakage_attenuation == 0


def test_a_very_narrow_strip_is_a_wire_over_ground():
    assert microstrip(AIR, 1e-8, 0).impedance == pytest.approx(
        ETA0 / (2 * math.pi) * math.log(8 * 1e-3 / 1e-8), rel=1e-7
    )


def test_a_very_wide_strip_is_a_pair_of_plates_with_palmers_fringe():
    ratio = 2000
    fringe = 2 / math.pi * (1 + math.log(math.pi * ratio))
    assert microstrip(AIR, 1e-3 * ratio, 0).impedance == pytest.approx(
        ETA0 / (ratio + fringe), rel=3e-5
    )


@pytest.mark.parametrize("width", [1e-5, 5e-4, 5e-3, 5e-2])
def test_a_thin_cover_is_converged(width):
    stack = Stack(Layer(1.575e-3, 2.2), [Layer(20e-6, 3.6)])
    chosen = capacitance(stack, width, terms_needed(stack, width))
    assert chosen == pytest.approx(capacitance(stack, width, 48), rel=1e-5, abs=0)


@pytest.mark.parametrize("frequency", [1.0, 1e9, 3e10])
def test_a_line_in_air_is_tem_at_any_frequency(frequency):
    line = microstrip(AIR, 2e-3, frequency)
    assert line.effective_permittivity == pytest.approx(1, abs=1e-7)
    assert line.impedance == pytest.approx(microstrip(AIR, 2e-3, 0).impedance, rel=1e-4)


@pytest.mark.parametrize("name", ["paper", "four modes", "air gap and case"])
def test_a_covered_lines_mode_tends_to_the_static_line(name):
    stack = without_loss(reference_stack(name))
    static, slow = (microstrip(stack, 2e-3, frequency) for frequency in (0, 1e5))
    assert slow.effective_permittivity == pytest.approx(static.effective_permittivity, rel=1e-6)
    assert slow.impedance == pytest.approx(static.impedance, rel=1e-6)


def test_a_buried_line_takes_the_loss_of_its_medium():
    medium = Layer(0.1e-3, 4.0, 0.02)
    line = microstrip(Stack(medium, [replace(medium, thickness=0.03)]), 0.2e-3, 1e8)
    exact = WAVENUMBER_PER_HERTZ * 1e8 * (4 * (1 - 0.02j)) ** 0.5
    assert line.dielectric_attenuation == pytest.approx(-exact.imag, rel=1e-4)


def test_the_cover_absorbs_by_its_share_of_the_field():
    def with_cover(permittivity, loss_tangent):
        stack = Stack(Layer(1.575e-3, 2.2), [Layer(2.1e-3, permittivity, loss_tangent)])
        return microstrip(stack, 1e-3, 6.4e9)

    above, below = (
        with_cover(4.2 * (1 + step), 0).effective_permittivity for step in (1e-3, -1e-3)
    )
    by_perturbation = WAVENUMBER_PER_HERTZ * 6.4e9 * (above**0.5 - below**0.5) / 2e-3 * 0.002
    assert with_cover(4.2, 0.002).dielectric_attenuation == pytest.approx(by_perturbation, rel=1e-4)


def test_a_wide_line_has_nearly_the_conductor_loss_of_two_plates():
    line = microstrip(Stack(Layer(1e-4, 1.0)), 0.1, 1e8, conductor=5e7)
    plates = math.sqrt(math.pi * 1e8 * MU0 / 5e7) / (ETA0 * 1e-4)
    assert line.conductor_attenuation == pytest.approx(plates, rel=0.01)
    assert microstrip(AIR, 1e-3, 1e8, conductor="perfect").conductor_attenuation == 0


def test_a_line_under_a_thick_dense_cover_leaks_and_says_so():
    with pytest.warns(ModelWarning, match="leaks"):
        line = microstrip(reference_stack("four modes"), 1e-3, 6.4e9)
    assert line.leakage_attenuation > 10 * line.dielectric_attenuation > 0


def test_a_mode_that_is_not_quasi_tem_is_named():
    with pytest.warns(ModelWarning, match="largely in the cover"):
        microstrip(reference_stack("five millimetres of ceramic"), 4e-3, 6.4e9)
    with pytest.warns(ModelWarning, match="leave out dispersion"):
        line = microstrip(Stack(Layer(1e-3, 4.0)), 1.0, 1e11)
    assert line.effective_permittivity == pytest.approx(4, rel=0.01)


@pytest.mark.parametrize("frequency", [0, 6.4e9])
def test_splitting_a_cover_or_adding_air_changes_nothing(frequency):
    parts = [Layer(0.01e-3, 4.2, 0.0007), Layer(2.09e-3, 4.2, 0.0007), Layer(5e-3, 1.0)]
    whole = microstrip(PAPER_STACK, 3e-3, frequency)
    split = microstrip(Stack(PAPER_STACK.substrate, parts), 3e-3, frequency)
    assert vars(split) == pytest.approx(vars(whole), rel=1e-8)


@settings(max_examples=6)
@given(st.floats(15, 150), st.sampled_from([0, 6.4e9]))
def test_the_width_gives_the_impedance_and_a_cover_narrows_it(impedance, frequency):
    width = microstrip_width(PAPER_STACK, impedance, frequency)
    assert microstrip(PAPER_STACK, width, frequency).impedance == pytest.approx(impedance, rel=1e-6)
    assert width < microstrip_width(Stack(PAPER_STACK.substrate), impedance, frequency)


def test_an_impedance_out_of_reach_is_an_error():
    with pytest.raises(NoSolutionError, match="no line on this stack has 5000 ohm"):
        microstrip_width(PAPER_STACK, 5000, 0)


@pytest.mark.parametrize(
    ("call", "key"),
    [
        (lambda: microstrip(AIR, -1e-3, 0), "width"),
        (lambda: microstrip(AIR, 1e-3, -1), "frequency"),
        (lambda: microstrip(AIR, 1e-3, math.nan), "frequency"),
        (lambda: microstrip(None, 1e-3, 0), "stack"),
        (lambda: microstrip(AIR, 1e-3, 0, conductor="coper"), "conductor"),
        (lambda: microstrip_width(AIR, 0, 0), "impedance"),
    ],
)
def test_bad_input_is_named(call, key):
    with pytest.raises(InputError, match=f"^{key}:"):
        call()
