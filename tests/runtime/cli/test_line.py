import json

import pytest

from coverpatch.cli.main import main
from coverpatch.models.microstrip import microstrip
from tests.reference import PAPER_STACK, STACKS

SUBSTRATE = '[substrate]\nthickness = "1.575 mm"\npermittivity = 2.2\nloss_tangent = 0.001\n'
COVER = '[[cover]]\nthickness = "2.1 mm"\npermittivity = 4.2\nloss_tangent = 0.0007\n'


@pytest.fixture
def line(tmp_path, capsys):
    def run(*words, text='frequency = "6.4 GHz"\n' + SUBSTRATE + COVER):
        (tmp_path / "stack.toml").write_text(text)
        status = main(["line", str(tmp_path / "stack.toml"), *words])
        return status, *capsys.readouterr()

    return run


def test_an_impedance_gives_a_width_at_the_files_frequency(line):
    result = json.loads(line("--impedance", "50", "--json")[1])
    expected = microstrip(PAPER_STACK, result["width_m"], 6.4e9)
    assert expected.impedance == pytest.approx(50)
    assert result["attenuation_db_per_m"]["conductor"] == pytest.approx(
        8.686 * expected.conductor_attenuation, rel=1e-4
    )
    assert result["uncovered"]["width_m"] > result["width_m"]


def test_a_width_gives_the_impedance_with_and_without_the_cover(line):
    status, out, _ = line("--width", "16mm", "--frequency", "0")
    assert status == 0
    for name in ("paper", "bare"):
        expected = STACKS[name]["without_loss"]["strip_as_wide_as_the_edge"]
        assert f"{expected['static_impedance_ohm']:.2f}" in out


def test_with_no_frequency_the_line_is_static(line):
    result = json.loads(line("--width", "1mm", "--json", text=SUBSTRATE)[1])
    assert (result["frequency_hz"], result["uncovered"]) == (0, None)


def test_a_leaking_line_is_warned_of(line):
    thick = SUBSTRATE + '[[cover]]\nthickness = "12 mm"\npermittivity = 10\n'
    _, out, err = line("--width", "1mm", "--frequency", "6.4GHz", text=thick)
    assert "Leakage" in out
    assert "leaks" in err


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ((), 2, "--impedance"),
        (("--width", "1"), 2, "--width"),
        (("--width=-1mm",), 2, "--width"),
        (("--impedance", "0"), 2, "--impedance"),
        (("--width", "1mm", "--frequency", "6.4"), 2, "--frequency"),
        (("--impedance", "5000"), 1, "no line on this stack"),
    ],
)
def test_faults_are_named(line, words, status, message):
    found, out, err = line(*words)
    assert (found, out) == (status, "")
    assert message in err
