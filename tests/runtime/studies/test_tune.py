import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import coverpatch as cp
from tests.reference import PAPER, PAPER_STACK, openems_design

pytestmark = pytest.mark.filterwarnings("ignore::coverpatch.ModelWarning")
MODELS = ["full-wave", "transmission-line"]


def stack(*layers):
    substrate, *covers = (cp.Layer(mm / 1e3, *rest) for mm, *rest in layers)
    return cp.Stack(substrate, covers)


STACKS = {
    "thin, Q of 300": (stack((0.254, 2.2, 0)), 1.5e9),
    "ceramic under ice": (stack((4, 20, 0.001), (2, 3.18, 0)), 1.575e9),
    "case": (stack((1.6, 4.4, 0.02), (2, 1), (2, 2.6, 0.012)), 2.44e9),
    "Fabry-Perot, at its split": (openems_design("fabry-perot").stack, 7.5e9),
    "radome": (stack((0.254, 3.66, 0.0037), (6.2, 1), (3.7, 2.85, 0.012)), 24.125e9),
    "solder mask": (stack((0.127, 3, 0.001), (0.02, 3.6, 0.025)), 77e9),
    "thick": (stack((0.254, 3, 0.001)), 77e9),
}


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("name", STACKS)
def test_from_a_stack_alone(name, model):
    layers, frequency = STACKS[name]
    design = cp.tune(layers, frequency, model=model).design
    assert cp.impedance(design, frequency, model=model) == pytest.approx(50, abs=0.1)
    assert 1 < design.patch.width / design.patch.length < 1.7
    assert design.feed.radius <= min(0.635e-3, design.patch.length / 14)
    resonance = cp.analyze(design, model=model).resonance
    assert resonance.frequency == pytest.approx(frequency, rel=0.08)


@pytest.mark.parametrize("wanted", [75, 20 + 40j, 30 - 10j])
def test_other_impedances(wanted):
    result = cp.tune(PAPER, 6.4e9, impedance=wanted)
    assert cp.impedance(result.design, 6.4e9) == pytest.approx(wanted, abs=0.1)
    assert result.impedance == pytest.approx(wanted, abs=0.1)


def test_it_finds_the_patch_that_openems_simulated():
    design = openems_design("fr4-2g4")
    found = cp.tune(design, 2.3314e9, impedance=58.42 + 12.61j).design
    assert found.patch.length == pytest.approx(design.patch.length, rel=0.004)
    assert found.feed.inset == pytest.approx(design.feed.inset, rel=0.03)


def test_the_starting_length_plays_no_part_and_the_rest_is_kept():
    array = cp.Array(2, 2, 0.09, 0.09)
    far = replace(PAPER, patch=cp.Patch(80e-3, 16e-3, conductor="gold"), array=array, frequency=6e9)
    tuned = cp.tune(far).design
    assert tuned.patch == cp.tune(PAPER, 6e9, conductor="gold").design.patch
    assert (tuned.patch.width, tuned.feed.radius, tuned.array) == (16e-3, 0.635e-3, array)


def test_a_lossy_thin_board_gets_a_narrower_patch():
    design = cp.tune(stack((0.2, 4.4, 0.02)), 2.44e9, model="transmission-line").design
    assert design.patch.width < design.patch.length


def test_any_executor_gives_the_same_patch():
    with ThreadPoolExecutor(2) as pool:
        pooled = cp.tune(PAPER_STACK, 6e9, model="transmission-line", executor=pool)
    assert pooled == cp.tune(PAPER_STACK, 6e9, model="transmission-line")


@pytest.mark.parametrize(
    ("layers", "options", "why"),
    [
        (stack((4.5, 2.2, 0.001)), {"width": 18e-3, "radius": 0.1e-3}, "reactance.*too large"),
        (PAPER_STACK, {"width": 16e-3, "impedance": 600}, "resistance is too low"),
    ],
)
def test_no_match_gives_the_best_and_why(layers, options, why):
    with pytest.raises(cp.NoMatchError, match=why) as failure:
        cp.tune(layers, 6.4e9, **options)
    best = pickle.loads(pickle.dumps(failure.value)).best
    assert -30 < best.s11_db < -1
    assert cp.impedance(best.design, 6.4e9) == pytest.approx(best.impedance)


def test_a_pin_or_width_left_over_from_another_band_is_named():
    board = STACKS["thick"][0]
    with pytest.raises(cp.NoSolutionError, match="too small for a pin"):
        cp.tune(board, 77e9, radius=0.635e-3)
    with pytest.raises(cp.NoSolutionError, match="width of 40 mm"):
        cp.tune(board, 77e9, width=40e-3)


@pytest.mark.parametrize(
    ("arguments", "options", "key"),
    [
        ((PAPER,), {}, "frequency"),
        ((PAPER, 6.4), {}, "frequency"),
        (("paper.toml", 6e9), {}, "design"),
        ((PAPER, 6e9), {"impedance": -50}, "impedance"),
        ((PAPER, 6e9), {"impedance": float("nan")}, "impedance"),
        ((PAPER, 6e9), {"width": 0}, "width"),
        ((PAPER, 6e9), {"executor": 4}, "executor"),
    ],
)
def test_bad_input(arguments, options, key):
    with pytest.raises(cp.InputError) as error:
        cp.tune(*arguments, **options)
    assert error.value.key == key


def test_a_substrate_too_thick_for_the_frequency_is_named():
    with pytest.raises(cp.NoSolutionError, match=r"substrate is 0\.6 of its own wavelength"):
        cp.tune(PAPER, 77e9)
