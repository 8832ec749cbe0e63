import json
from pathlib import Path

import numpy as np
import pytest

import coverpatch as cp
from coverpatch.studies.parameters import with_values
from tests.reference import OPENEMS, openems_design

COMMAND = ("fit", "in.toml", "board.s1p", "--unknown", "cover.1.permittivity")


def save_board(reference, line):
    """The openEMS curve behind 3 ns of cable, as an instrument would save it."""
    cp.save(with_values(openems_design("paper"), {"cover.1.permittivity": 2.6}), "in.toml")
    hertz, resistance, reactance = np.transpose(OPENEMS["paper"]["sweep_hz_r_x"])
    load, tangent = resistance + 1j * reactance, np.tan(2 * np.pi * hertz * 3e-9)
    ohms = line * (load + 1j * line * tangent) / (line + 1j * load * tangent)
    s11 = (ohms - reference) / (ohms + reference)
    table = np.transpose([hertz / 1e6, 20 * np.log10(abs(s11)), np.angle(s11, deg=True)])
    lines = [
        "! 23 °C",
        f"# mhz s db r {reference}",
        *("{:.4f}\t{:.3f}\t{:.2f}".format(*row) for row in table),
    ]
    Path("board.s1p").write_bytes("\r\n".join(lines).encode("cp1252"))


@pytest.mark.parametrize(("reference", "line"), [(50, 50), (75, 75), (75, 50)])
def test_any_reference_and_cable(run, reference, line):
    save_board(reference, line)
    result = json.loads(run(*COMMAND, "--json").out)
    assert result["fitted"] == {"cover.1.permittivity": pytest.approx(4.2, rel=0.02)}
    assert result["delay_s"] == pytest.approx(3e-9, abs=5e-12)
    assert (result["line_impedance_ohm"], result["warnings"]) == (line, [])


def test_the_table_and_a_narrower_band(run):
    save_board(50, 50)
    done = run(*COMMAND, "--unknown", "cover.1.thickness", "--band", "6GHz:6.6GHz")
    assert done.status == 0
    assert "14 points" in done.out
    assert "cannot tell" in done.err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--unknown", "cover.2.thickness"], "in.toml: cover.2.thickness"),
        (["--band", "1GHz:2GHz"], "board.s1p: --band"),
        (["--band", "6GHz:6.1GHz"], "board.s1p: frequencies: only"),
        (["--port", "2"], "port"),
    ],
)
def test_bad_input(run, words, message):
    save_board(50, 50)
    done = run(*COMMAND, *words)
    assert done.status == 2
    assert message in done.err
