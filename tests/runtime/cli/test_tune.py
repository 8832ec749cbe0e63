import json
from pathlib import Path

import ezdxf
import pytest

import coverpatch as cp

STACK = '# Radar\n\n[substrate]\nthickness = "5 mil"  # as bought\npermittivity = 3\n'


@pytest.fixture
def example(run):
    def write(name):
        Path("in.toml").write_text(run("example", name).out, encoding="utf-8")
        return Path("in.toml").read_text(encoding="utf-8")

    return write


def reflection(path, frequency, wanted=50, **options):
    ohms = complex(cp.impedance(cp.load(path), frequency, **options))
    return abs((ohms - wanted) / (ohms + wanted.conjugate()))


@pytest.mark.filterwarnings("ignore::coverpatch.ModelWarning")
@pytest.mark.parametrize("model", ["full-wave", "transmission-line"])
@pytest.mark.parametrize("name", ["paper", "wifi", "gnss", "radar"])
def test_the_written_file_matches_and_differs_only_in_its_values(run, example, name, model):
    before = example(name)
    frequency = 1.02 * cp.load("in.toml").frequency
    words = ["--frequency", f"{frequency}Hz", "-o", "out.toml", "--model", model, "--json"]
    result = json.loads(run("tune", "in.toml", *words).out)
    assert reflection("out.toml", frequency, model=model) < 10 ** (-30 / 20)
    assert cp.load("out.toml").frequency == pytest.approx(frequency)
    assert result["changes"]["patch.length"]["to"] == cp.load("out.toml").patch.length
    assert "patch.width" not in result["changes"]
    after = Path("out.toml").read_text(encoding="utf-8")
    assert all(line.partition("#")[2] in after for line in before.splitlines())
    assert Path("in.toml").read_text(encoding="utf-8") == before


def test_a_stack_alone_gains_a_patch_and_pin_in_its_own_units(run):
    Path("in.toml").write_text(STACK)
    words = ["--frequency", "77GHz", "--impedance", "40 + j10 ohm", "--dxf", "out.dxf"]
    done = run("tune", "in.toml", *words, "--in-place")
    assert (done.status, done.out.count("added")) == (0, 5)
    assert Path("in.toml").read_text().count(' mil"') == 5
    assert reflection("in.toml", 77e9, 40 + 10j) < 1e-3

    design, drawing = cp.load("in.toml"), ezdxf.readfile("out.dxf")
    outline, hole = drawing.modelspace()
    assert drawing.units == ezdxf.units.MM
    assert outline.closed
    corner = (500 * design.patch.width, 500 * design.patch.length)
    assert max(outline.get_points("xy")) == pytest.approx(corner)
    assert hole.dxf.center.y + corner[1] == pytest.approx(1e3 * design.feed.inset)
    assert hole.dxf.radius == pytest.approx(1e3 * design.feed.radius)


def test_spacings_in_wavelengths_follow_the_frequency(run, example):
    example("paper-array")
    changes = json.loads(run("tune", "in.toml", "--frequency", "5.8GHz", "--json").out)["changes"]
    assert changes["array.spacing_x"]["to"] == pytest.approx(0.75 * 299792458 / 5.8e9)


def test_patches_that_would_overlap_are_not_written(run, example):
    array = '[array]\ncolumns = 2\nrows = 2\nspacing_x = "17 mm"\nspacing_y = "13 mm"\n'
    Path("in.toml").write_text(example("paper") + array, encoding="utf-8")
    done = run("tune", "in.toml", "--frequency", "5GHz", "-o", "out.toml")
    assert (done.status, Path("out.toml").exists()) == (1, False)
    assert "array.spacing_y" in done.err


def test_no_match_exits_1_with_the_best_and_writes_nothing(run, example):
    example("paper")
    words = ["--impedance", "600", "--model", "transmission-line", "-o", "o.toml", "--dxf", "o.dxf"]
    done = run("tune", "in.toml", *words)
    assert (done.status, list(Path().glob("o.*"))) == (1, [])
    assert "Best found" in done.out
    assert "resistance is too low" in done.err
    assert json.loads(run("tune", "in.toml", *words, "--json").out)["matched"] is False


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "in.toml: frequency: is missing"),
        (["--frequency", "77"], "--frequency: has no unit"),
        (["--frequency", "77GHz", "--impedance", "0"], "--impedance"),
        (["--frequency", "77GHz", "-o", "./in.toml"], "also an input"),
    ],
)
def test_bad_input(run, words, message):
    Path("in.toml").write_text(STACK)
    done = run("tune", "in.toml", *words)
    assert (done.status, Path("in.toml").read_text()) == (2, STACK)
    assert message in done.err
