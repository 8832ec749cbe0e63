import itertools
import math

import mpmath
import numpy as np
import pytest
from hypothesis import given

import coverpatch as cp
from coverpatch.core.stack import complex_permittivity, without_loss
from coverpatch.waves.modes import surface_waves
from tests.reference import STACKS, reference_stack
from tests.runtime.waves.line_model import (
    C0,
    FREQUENCY,
    K0,
    KINDS,
    split_first_cover,
    stacks,
)

SUBSTRATE = cp.Layer(1e-3, 2.2, 0.001)


def indices(stack, kind=""):
    waves = surface_waves(stack, FREQUENCY)
    return np.array([wave.beta / K0 for wave in waves if wave.name.startswith(kind)])


def mismatch(stack, kind, index, functions=mpmath):
    """Zero at a mode, from the plain transfer matrices."""
    field, slope = (1, 0) if kind == "TM" else (0, 1)
    for layer in stack.layers:
        eps = complex_permittivity(layer)
        weight, k = eps if kind == "TM" else 1, functions.sqrt(eps - index**2)
        cos, sin = functions.cos(k * K0 * layer.thickness), functions.sin(k * K0 * layer.thickness)
        field, slope = (
            cos * field + sin / k * weight * slope,
            cos * slope - sin * k / weight * field,
        )
    return slope + functions.sqrt(index**2 - 1) * field


def winding(values):
    steps = np.angle(np.roll(values, -1) / values)
    assert abs(steps).max() < 2, "the contour is too coarse"
    return round(steps.sum() / (2 * np.pi))


def roots_near(stack, kind, index, radius):
    """How many true roots lie within `radius`, by the argument principle in 60 digits."""
    with mpmath.workdps(60):
        values = [
            mismatch(stack, kind, mpmath.mpc(index) + radius * mpmath.expjpi(n / 12))
            for n in range(24)
        ]
        return winding(np.array([complex(value / abs(value)) for value in values]))


@pytest.mark.parametrize("loss", ["with_loss", "without_loss"])
@pytest.mark.parametrize("name", STACKS)
def test_reference_poles(name, loss):
    stack = reference_stack(name) if loss == "with_loss" else without_loss(reference_stack(name))
    frequency = STACKS[name]["frequency_hz"]
    expected = {
        f"{kind}{order}": complex(*np.atleast_1d(value))
        for kind, first in (("TM", 0), ("TE", 1))
        for order, value in enumerate(STACKS[name][loss]["beta_over_k0"][kind], first)
    }
    k0 = 2 * math.pi * frequency / C0
    found = {wave.name: wave.beta / k0 for wave in surface_waves(stack, frequency)}
    assert list(found) == list(expected)
    assert found == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize("quarter_waves", [1, 2, 3, 40, 301])
@pytest.mark.parametrize("excess", [-1e-11, 1e-11])
def test_a_slab_gains_a_mode_at_each_cutoff(quarter_waves, excess):
    thickness = quarter_waves * math.pi / 2 / (K0 * 3) * (1 + excess)
    names = [wave.name for wave in surface_waves(cp.Stack(cp.Layer(thickness, 10)), FREQUENCY)]
    count = quarter_waves + (excess > 0)
    tm, te = range((count + 1) // 2), range(1, count // 2 + 1)
    assert names == [f"TM{n}" for n in tm] + [f"TE{n}" for n in te]


def test_air_guides_nothing():
    assert surface_waves(cp.Stack(cp.Layer(1e-3, 1), [cp.Layer(0.1, 1)]), FREQUENCY) == ()


@pytest.mark.parametrize("loss", [0, 1e-300, 1e-10, 0.02])
@pytest.mark.parametrize("frequency", [1.0, 1e3, 1e7])
def test_a_thin_stack_keeps_its_one_wave(frequency, loss):
    layer = cp.Layer(1e-3, 4, loss)
    (wave,) = surface_waves(cp.Stack(layer), frequency)
    k0 = 2 * math.pi * frequency / C0
    decay = k0 * layer.thickness * (1 - 1 / complex_permittivity(layer))
    assert wave.beta == pytest.approx(k0 * (1 + decay**2 / 2), rel=1e-13)


@pytest.mark.parametrize("loss", [0, 0.001])
@pytest.mark.parametrize(("gap", "slabs"), [(0.05, 2), (0.08, 2), (0.3, 2), (0.06, 3)])
def test_like_slabs_far_apart_give_one_mode_each(gap, slabs, loss):
    stack = cp.Stack(cp.Layer(1e-3, 2.2), [cp.Layer(gap, 1), cp.Layer(4e-3, 6, loss)] * slabs)
    found = indices(stack, "TE")
    assert len(found) == slabs
    for index in found:
        assert roots_near(stack, "TE", index, 2e-12) == np.sum(abs(found - index) < 2e-12)


def test_thirty_two_covers():
    stack = cp.Stack(SUBSTRATE, [cp.Layer(0.1, 1), cp.Layer(4e-3, 6, 0.001)] * 16)
    assert indices(stack, "TE") == pytest.approx([1.76830643482 - 0.00109152730j] * 16)
    assert len(indices(stack, "TM")) == len(indices(without_loss(stack), "TM"))


@pytest.mark.parametrize("gap", np.linspace(0.03, 0.12, 10))
def test_a_crowd_of_equal_modes_that_loss_hardly_reaches_is_kept_whole(gap):
    stack = cp.Stack(SUBSTRATE, [cp.Layer(gap, 1), cp.Layer(8e-3, 8.1)] * 16)
    lossy, lossless = (
        found[found.real > 1.5] for found in map(indices, (stack, without_loss(stack)))
    )
    assert len(lossy) >= 32
    assert lossy == pytest.approx(lossless, abs=1e-8)


@given(stacks(loss=0.6))
def test_each_mode_is_a_simple_root_that_decays(stack):
    for kind in KINDS:
        found = indices(stack, kind)
        assert np.all(np.diff(found.real) < 0)
        assert np.all(found.imag <= 1e-15)
        for index in found[abs(found - 1) > 1e-8]:
            radius = min(1e-11, abs(index.imag) / 2) if index.real < 1 else 1e-11
            assert roots_near(stack, kind, index, radius) == 1


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    "covers",
    [
        [cp.Layer(0.02, 60.8, 0.54)],
        [cp.Layer(1e-3, 60.8, 0.54)],
        [cp.Layer(0.01, 1), cp.Layer(3e-3, 60.8, 0.54), cp.Layer(5e-3, 3, 0.01)],
        [cp.Layer(0.04, 5, 0.3)],
        [cp.Layer(0.01, 4, 3.0)],
        [cp.Layer(0.01, 1, 0.5)],
    ],
)
def test_no_slow_wave_is_missed_under_heavy_loss(covers, kind):
    stack = cp.Stack(SUBSTRATE, covers)
    corners = [1.0001 + 0.1j, 1.0001 - 1.0001j, 15 - 15j, 15 + 0.1j, 1.0001 + 0.1j]
    contour = np.concatenate([np.linspace(*side, 20_000) for side in itertools.pairwise(corners)])
    slow = indices(stack, kind).real > 1.0001
    assert slow.sum() == winding(mismatch(stack, kind, contour, np))


def test_loss_can_add_a_slow_wave_and_make_an_old_one_fast():
    stack = cp.Stack(cp.Layer(1e-4, 2.2), [cp.Layer(8e-4, 60.8, 0.54)])
    assert len(indices(without_loss(stack), "TM")) == 1
    slow, fast = indices(stack, "TM")
    assert fast.real < 1 < slow.real
    assert [roots_near(stack, "TM", index, 1e-11) for index in (slow, fast)] == [1, 1]


def test_loss_can_take_a_wave_away():
    stack = cp.Stack(SUBSTRATE, [cp.Layer(1e-3, 1), cp.Layer(2e-4, 60.8, 0.54)])
    assert len(indices(without_loss(stack), "TE")) == 1
    assert len(indices(stack, "TE")) == 0


@given(stacks(loss=0.05).filter(lambda stack: stack.covers))
def test_splitting_a_layer_or_adding_air_changes_nothing(stack):
    aired = cp.Stack(stack.substrate, [*stack.covers, cp.Layer(0.01, 1)])
    for same in (split_first_cover(stack), aired):
        assert indices(same) == pytest.approx(indices(stack), abs=1e-11)


def test_a_stack_past_the_limits_is_refused():
    with pytest.raises(ValueError, match="wavelengths thick"):
        surface_waves(cp.Stack(cp.Layer(10.0, 4)), FREQUENCY)
    with pytest.raises(ValueError, match="frequency"):
        surface_waves(cp.Stack(SUBSTRATE), math.nan)
