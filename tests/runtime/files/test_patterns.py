"""Each format is read back by a reader written from its description, not from our writer."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.constants import c, mu_0

from coverpatch import Array, InputError, ModelWarning
from coverpatch.files.pattern_grid import sampled
from coverpatch.files.patterns import write_pattern
from coverpatch.models.analysis import analyze_quietly
from coverpatch.models.pattern import Pattern
from tests.runtime.analyses import analysed, example_design

ETA = mu_0 * c


def read_csv(path):
    names = path.read_text().partition("\n")[0].split(",")
    table = dict(zip(names, np.loadtxt(path, delimiter=",", skiprows=1).T, strict=True))
    theta, phi = np.unique(table["theta_deg"]), np.unique(table["phi_deg"])
    fields = [table[f"e_{part}_re_v"] + 1j * table[f"e_{part}_im_v"] for part in ("theta", "phi")]
    return theta, phi, np.reshape(fields, (2, len(theta), len(phi))), table


def read_ffs(path):
    lines = [line for line in path.read_text().splitlines() if line and not line.startswith("//")]
    assert lines[:3] == ["3.0", "Farfield", "1"]
    phis, thetas = map(int, lines[10].split())
    rows = np.loadtxt(lines[11:]).reshape(phis, thetas, 6).T  # theta varies fastest
    return rows[1, :, 0], rows[0, 0], rows[2::2] + 1j * rows[3::2], list(map(float, lines[6:10]))


def read_ffd(path):
    lines = path.read_text().splitlines()
    theta, phi = (np.linspace(*map(int, line.split())) for line in lines[:2])
    assert lines[2] == "Frequencies 1"
    rows = np.loadtxt(lines[4:]).T.reshape(4, len(theta), len(phi))  # phi varies fastest
    return theta, phi, rows[0::2] + 1j * rows[1::2], float(lines[3].removeprefix("Frequency "))


def read_msi(path):
    lines = path.read_text().splitlines()
    across, down = lines.index("HORIZONTAL 360"), lines.index("VERTICAL 360")
    cuts = np.loadtxt(lines[across + 1 : down]), np.loadtxt(lines[down + 1 :])
    assert all((cut[:, 0] == np.arange(360)).all() for cut in cuts)
    return dict(line.split(" ", 1) for line in lines[:across]), cuts[0][:, 1], cuts[1][:, 1]


def intensity_and_power(theta, phi, fields):
    intensity = (abs(fields) ** 2).sum(axis=0) / (2 * ETA)
    rings = intensity[:, :-1].mean(axis=1) * 2 * np.pi * np.sin(np.radians(theta))
    return intensity, np.trapezoid(rings, np.radians(theta))


def with_array(array):
    return analyze_quietly(replace(example_design("paper"), array=array), "transmission-line")


def with_pattern(far_field, efficiency):
    pattern = Pattern(
        frequency=1e9, efficiency=efficiency, _far_field=far_field, _electrical_radius=1
    )
    return replace(analysed("paper"), pattern=pattern)


@pytest.mark.parametrize("name", ["paper", "paper-array"])
@pytest.mark.parametrize("read", [read_csv, read_ffs, read_ffd])
def test_a_file_integrates_back_to_the_directivity(tmp_path, name, read):
    result = analysed(name)
    radiator = result.array or result
    path = tmp_path / f"pattern.{read.__name__[-3:].upper()}"
    write_pattern(path, result)
    theta, phi, fields, extra = read(path)
    intensity, power = intensity_and_power(theta, phi, fields)
    beam = intensity.max() if result.array else intensity[0, 0]
    assert 10 * math.log10(4 * np.pi * beam / power) == pytest.approx(
        radiator.directivity_dbi, abs=0.02
    )
    assert 10 * math.log10(4 * np.pi * beam) == pytest.approx(radiator.gain_dbi, abs=0.02)
    assert (phi[0], phi[-1], theta[0], theta[-1]) == (0, 360, 0, 90 if read is read_csv else 180)
    np.testing.assert_allclose(
        fields[:, 20, 35], radiator.pattern.field(*np.radians([theta[20], phi[35]])), rtol=1e-5
    )
    if read is read_ffs:
        accepted = 1 - abs((result.impedance - 50) / (result.impedance + 50)) ** 2
        assert extra == pytest.approx([power, 1, 1 / accepted, 6.4e9], rel=2e-3)
    elif read is read_ffd:
        assert extra == 6.4e9
    else:
        gain, co, cross = (10 ** (extra[f"gain{key}_dbi"] / 10) for key in ("", "_co", "_cross"))
        np.testing.assert_allclose(gain, 4 * np.pi * intensity.ravel(), rtol=1e-4, atol=1e-12)
        np.testing.assert_allclose(co + cross, gain, rtol=1e-4, atol=1e-12)
        assert cross[0] < 1e-9 * co[0]
        directivity = 10 ** (extra["directivity_dbi"] / 10)
        np.testing.assert_allclose(directivity * power, gain, rtol=2e-3, atol=1e-12)


def test_a_jump_at_the_horizon_is_integrated_rightly(tmp_path):
    # A short monopole is strongest along the ground, and has a directivity of exactly 3.
    def monopole(theta, phi):
        return math.sqrt(3 * ETA / (2 * np.pi)) * np.sin(theta) + 0j, 0j * phi

    write_pattern(tmp_path / "a.ffd", with_pattern(monopole, 1.0))
    theta, phi, fields, _ = read_ffd(tmp_path / "a.ffd")
    assert intensity_and_power(theta, phi, fields)[1] == pytest.approx(1, abs=1e-4)
    assert not fields[:, theta > 90].any()


def test_a_narrow_beam_gets_a_finer_step():
    array = with_array(Array(64, 2, 0.025, 0.025, steer_theta=0.3)).array
    grid = sampled(array.pattern)
    assert grid.phi_deg[1] <= math.degrees(array.beamwidth_x) / 3
    assert grid.radiated_power() == pytest.approx(array.pattern.efficiency, rel=1e-3)


def test_detail_too_fine_for_any_step_is_reported():
    def needle(theta, phi):
        return np.exp(-((theta / 1e-3) ** 2)) + 0j, 0j * phi

    with pytest.warns(ModelWarning, match="finer detail"):
        sampled(with_pattern(needle, np.pi * 1e-6 / (4 * ETA)).pattern)


def test_msi_cuts_are_the_h_and_e_planes(tmp_path):
    result = replace(analysed("paper"), peak_theta=0.0, peak_phi=0.0)
    write_pattern(tmp_path / "a.msi", result)
    header, horizontal, vertical = read_msi(tmp_path / "a.msi")
    assert (header["FREQUENCY"], header["GAIN"]) == ("6400", f"{result.peak_gain_dbi:.2f} dBi")
    degrees = np.arange(-85, 86)
    for losses, phi in ((horizontal, np.pi), (vertical, -np.pi / 2)):
        gain_dbi = 10 * np.log10(result.pattern.gain(np.radians(degrees), phi))
        np.testing.assert_allclose(result.peak_gain_dbi - losses[degrees], gain_dbi, atol=0.006)
        assert (losses[91:270] == 99).all()


def test_msi_cuts_pass_through_a_steered_beam(tmp_path):
    # Toward −x and −y: to the right of north, and down.
    result = with_array(Array(8, 8, 0.023, 0.023, steer_theta=0.5, steer_phi=math.radians(210)))
    write_pattern(tmp_path / "a.msi", result)
    header, horizontal, vertical = read_msi(tmp_path / "a.msi")
    assert float(header["GAIN"].split()[0]) == pytest.approx(result.array.gain_dbi, abs=0.006)
    assert (horizontal.argmin(), vertical.argmin()) == pytest.approx((25, 14), abs=1)
    assert max(horizontal.min(), vertical.min()) < 0.03


def test_an_unknown_format_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.csv or \.ffs"):
        write_pattern(tmp_path / "a.txt", analysed("paper"))
