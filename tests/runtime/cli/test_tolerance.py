import json
from pathlib import Path

import pytest

import coverpatch as cp
from tests.reference import PAPER

COMMAND = ("tolerance", "in.toml", "--model", "transmission-line", "--samples", "12")


@pytest.fixture(autouse=True)
def design_file(run):
    cp.save(PAPER, "in.toml")


def test_it_gives_what_the_function_gives(run):
    words = ["--spread", "cover.1.thickness=2mil", "--spread", "substrate.permittivity=2 %"]
    words += ["--band", "6.7GHz:6.8GHz", "--return-loss=-6dB", "--seed", "5"]
    printed = json.loads(run(*COMMAND, *words, "--json").out)
    expected = cp.tolerance(
        PAPER,
        {"cover.1.thickness": 50.8e-6, "substrate.permittivity": 0.044},
        band=(6.7e9, 6.8e9),
        return_loss_db=6,
        samples=12,
        seed=5,
        model="transmission-line",
    )
    assert printed["yield_interval"] == list(expected.yield_interval)
    assert printed["resonance_mean_hz"] == pytest.approx(expected.resonance_mean)
    table = run(*COMMAND, *words).out
    assert table.index("substrate.permittivity") < table.index("cover.1.thickness")
    assert f"{expected.yield_fraction:.1%} (95% interval" in table


@pytest.mark.parametrize(
    ("spread", "message"),
    [
        ("patch.length", "PATH=SIGMA"),
        ("patch.length=0.05", "no unit"),
        ("patch.length=-1%", "negative"),
        ("substrate.permittivity=1mm", "unknown unit"),
        ("cover.1.loss_tangent=10%", "value is 0"),
    ],
)
def test_bad_input(run, spread, message):
    Path("in.toml").write_text(Path("in.toml").read_text().replace("0.0007", "0"))
    done = run(*COMMAND, "--spread", spread)
    assert done.status == 2
    assert message in done.err
