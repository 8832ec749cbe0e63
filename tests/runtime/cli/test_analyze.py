import json
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from coverpatch.cli import analyze as command
from coverpatch.cli.example import examples
from coverpatch.files.touchstone import read_touchstone
from coverpatch.models.analysis import impedance
from tests.runtime.analyses import analysed, example_design

PAPER = examples()["paper"]
MODEL = "transmission-line"


@pytest.fixture
def analyze(run):
    def analyze_text(text, *options):
        Path("a.toml").write_text(text)
        return run("analyze", "a.toml", "--model", MODEL, *options)

    return analyze_text


def test_json_holds_the_results_in_the_promised_keys(analyze):
    done = analyze(examples()["paper-array"], "--json")
    found, result = json.loads(done.out), analysed("paper-array")
    assert done.status == 0
    assert (found["model"], found["frequency_hz"]) == (MODEL, 6.4e9)
    assert found["backend"] in ("c", "numpy")
    for key, peak in (("resonance", result.resonance), ("uncovered", result.uncovered)):
        assert found[key] == pytest.approx(
            {
                "frequency_hz": peak.frequency,
                "resistance_ohm": peak.resistance,
                "reactance_ohm": peak.reactance,
                "q": peak.q,
            }
        )
    assert list(found["power"]) == ["radiated", "surface_wave", "dielectric", "conductor"]
    assert sum(found["power"].values()) == pytest.approx(1)
    efficiency_db = 10 * np.log10(found["power"]["radiated"])
    assert found["gain_dbi"] == pytest.approx(found["directivity_dbi"] + efficiency_db)
    assert found["surface_waves"][0]["name"] == "TM0"
    assert 1 < found["surface_waves"][0]["beta_over_k0"] < 4.2**0.5
    assert found["feed"] == {"type": "probe", "inset_m": 2.8e-3, "radius_m": 0.635e-3}
    array = found["array"]
    assert array["beam_theta_deg"] == pytest.approx(14.3, abs=0.3)
    assert array["gain_dbi"] == pytest.approx(
        array["directivity_dbi"] + efficiency_db - array["feed_loss_db"]
    )
    assert done.err == "".join(f"warning: {text}\n" for text in found["warnings"])
    assert "sweep" not in found


def test_the_table_shows_what_the_cover_does(analyze):
    out, result = analyze(PAPER).out, analysed("paper")
    (effect,) = (line for line in out.splitlines() if "The cover's effect" in line)
    assert f"{(result.resonance.frequency - result.uncovered.frequency) / 1e6:.1f} MHz" in effect
    assert f"{result.resonance.resistance - result.uncovered.resistance:+.1f} ohm" in effect
    assert out.isascii()


def test_a_bare_patch_with_no_feed_says_what_was_chosen(analyze):
    text = PAPER.partition("[[cover]]")[0] + '[patch]\nlength = "15 mm"\nwidth = "18 mm"\n'
    found = json.loads(analyze(text, "--json").out)
    assert found["uncovered"] is None
    assert "array" not in found
    assert 0 < found["feed"]["inset_m"] < 7.5e-3
    assert "No inset was given" in analyze(text).out


def test_a_missing_compiled_back_end_is_mentioned_unless_chosen(analyze, monkeypatch):
    on_numpy = replace(analysed("paper"), backend="numpy")
    monkeypatch.setattr(command, "analyze", lambda *_, **__: on_numpy)
    monkeypatch.delenv("COVERPATCH_BACKEND", raising=False)
    assert "compiled kernels are not installed" in analyze(PAPER).out
    monkeypatch.setenv("COVERPATCH_BACKEND", "numpy")
    assert "not installed" not in analyze(PAPER).out


def test_the_band_goes_to_json_touchstone_and_table(analyze):
    hertz = np.linspace(6e9, 7e9, 51)
    expected = impedance(example_design("paper"), hertz, model=MODEL)
    done = analyze(PAPER, "--band", "6GHz:7000 MHz:51", "--json", "--touchstone", "a.s1p")
    sweep, written = json.loads(done.out)["sweep"], read_touchstone("a.s1p")
    np.testing.assert_allclose([sweep["frequency_hz"], written.frequencies], [hertz, hertz])
    np.testing.assert_allclose(written.impedance, expected)
    np.testing.assert_allclose(sweep["reactance_ohm"], expected.imag)
    assert f"7.00000  {expected[-1].real:7.2f}" in analyze(PAPER, "--band", "6GHz:7GHz:51").out


def test_every_output_at_once(analyze):
    outputs = ["--touchstone", "a.s1p", "--plot", "a.PNG", "--report", "a.html"]
    assert analyze(PAPER, *outputs, "--pattern", "a.msi", "--pattern", "b.msi").status == 0
    assert len(list(Path().iterdir())) == 6
    assert Path("a.PNG").read_bytes().startswith(b"\x89PNG")
    band, peak = read_touchstone("a.s1p").frequencies, analysed("paper").resonance
    assert (
        band[0] < peak.frequency * (1 - 1 / peak.q) < peak.frequency * (1 + 1 / peak.q) < band[-1]
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--band", "6:7:11"], "--band: has no unit"),
        (["--band", "7GHz:6GHz:11"], "START must be below STOP"),
        (["--band", "6GHz"], "START:STOP:COUNT"),
        (["--band", "6GHz:7GHz:1"], "at least 2"),
        (["--band", "6GHz:7GHz:1e9"], "--band COUNT"),
        (["--band", "6GHz:70THz:3"], "--band: .*wavelengths thick"),
        (["--plot", "a.jpg"], r"a\.jpg: .*\.png or"),
        (["--pattern", "a.txt"], r"a\.txt: .*\.csv or"),
        (["--touchstone", "a.s2p"], r"\.s1p"),
        (["--report", "./a.toml"], "also an input"),
        (["--report", "a.svg", "--plot", "a.svg"], "also the output of --plot"),
        (["--touchstone", "a.s1p", "--report", "no/a.html"], "does not exist"),
        (["--report", ""], "needs a file's name"),
    ],
)
def test_bad_options_are_refused_before_any_work(analyze, monkeypatch, options, message):
    monkeypatch.delattr(command, "analyze")
    done = analyze(PAPER, *options)
    assert (done.status, done.out) == (2, "")
    assert re.search(message, done.err)
    assert [path.read_text() for path in Path().iterdir()] == [PAPER]


def test_a_bad_file_is_named_with_its_key(analyze):
    done = analyze(PAPER.replace('"2.1 mm"', '"-2.1 mm"'))
    assert (done.status, done.out) == (2, "")
    assert "a.toml: cover.1.thickness: must be positive" in done.err


def test_the_main_job_imports_nothing_heavy(tmp_path):
    (tmp_path / "a.toml").write_text(PAPER)
    script = (
        "import sys; from coverpatch.cli.main import main\n"
        "assert main(['analyze', 'a.toml']) == 0; print(*sys.modules, file=sys.stderr)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    heavy = {"sympy", "matplotlib", "skrf", "tomlkit", "ezdxf", "scipy.optimize", "scipy.signal"}
    assert not heavy & set(done.stderr.split())


@pytest.mark.parametrize("name", ["wifi", "gnss", "radar"])
def test_the_examples_are_matched_and_within_the_models_range(name):
    result = analysed(name, "full-wave")
    assert abs((result.impedance - 50) / (result.impedance + 50)) < 0.1
    assert result.warnings == ()
