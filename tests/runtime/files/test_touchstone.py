import pickle
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, strategies as st

from coverpatch import InputError
from coverpatch.files.touchstone import read_touchstone, write_touchstone

HERTZ = np.array([6.125e9, 6.25e9, 6.375e9, 6.5e9])
OHMS = np.array([20 + 40j, 51 + 26j, 40 - 3j, 12 + 9j])


def gamma(reference=50):
    return (OHMS - reference) / (OHMS + reference)


def rows(unit, *columns):
    lines = zip(HERTZ / unit, *columns, strict=True)
    return "".join(" ".join(f"{number:.9e}" for number in line) + "\n" for line in lines)


def ri(values):
    return values.real, values.imag


S = gamma()
DATA = rows(1e9, *ri(S))
LINES = DATA.splitlines(keepends=True)
CLEAN = "! 23 °C, 50 µs\n# GHz S RI R 50\n" + DATA
V2 = (
    "[Version] 2.0\n# GHz {} RI R 50\n[Number of Ports] 1\n[Number of Frequencies] 4\n"
    "[Reference]\n75\n[Begin Information]\nby us\n[End Information]\n[Network Data]\n{}[End]\n"
)
TWO_PORT = "# GHz S RI R 50\n" + rows(1e9, *ri(-S), *ri(0.1 * S), *ri(0.2 * S), *ri(S))
FORMS = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp437")},
    "CR": CLEAN.replace("\n", "\r"),
    "MA in MHz": "# MHZ S MA R 50.0\n" + rows(1e6, abs(S), np.angle(S, deg=True)),
    "DB in Hz": "#hz s db r 50\n" + rows(1, 20 * np.log10(abs(S)), np.angle(S, deg=True)),
    "defaults": "#\n" + rows(1e9, abs(S), np.angle(S, deg=True)),
    "options in any order": "# RI R 50 S kHz\n" + rows(1e3, *ri(S)),
    "75 ohm": "# GHz S RI R 75\n" + rows(1e9, *ri(gamma(75))),
    "a complex-looking reference": "# GHz S RI R (50+0j)\n" + DATA,
    "Z": "# GHz Z RI R 75\n" + rows(1e9, *ri(OHMS / 75)),
    "Y": "# GHz Y RI R 75\n" + rows(1e9, *ri(75 / OHMS)),
    "version 2": V2.format("S", rows(1e9, *ri(gamma(75)))),
    "version 2 Z": V2.format("Z", rows(1e9, *ri(OHMS))),
    "version 2 Y": V2.format("Y", rows(1e9, *ri(1 / OHMS))),
    "decimal commas": CLEAN.replace("R 50", "R 50.00").replace(".", ","),
    "semicolons": "# GHz S RI R 50\n" + DATA.replace(".", ",").replace(" ", ";"),
    "commas between": "# GHz S RI R 50\n" + DATA.replace(" ", ","),
    "tabs and remarks": CLEAN.replace(" ", "\t").replace("\n", " ! gamma\n\n"),
    "Fortran": "# GHz S RI R 50\n" + DATA.replace("e", "D"),
    "title and headings": "Our board\n# GHz S RI R 50\nfreq re im\n" + DATA,
    "no last line end": CLEAN.rstrip(),
    "unsorted, repeated and DC": "# GHz S RI\n0 -1 0\n" + "".join(LINES[::-1] + LINES[1:2]),
    "HFSS's own references": "# GHz S RI\n"
    + rows(1e9, *ri(gamma(42))).replace("\n", "\n! Gamma ! 0 1\n! Port Impedance42 0\n"),
}


@pytest.fixture
def file(tmp_path):
    def write(content, name="board.s1p"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


def assert_is_our_antenna(measurement):
    np.testing.assert_allclose(measurement.frequencies, HERTZ)
    np.testing.assert_allclose(measurement.reflection, S, rtol=1e-7)
    np.testing.assert_allclose(measurement.impedance, OHMS, rtol=1e-7)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_impedance(file, form):
    assert_is_our_antenna(read_touchstone(file(FORMS[form])))


@pytest.mark.parametrize("name", ["A.S1P", "a.s2p", "a.s1p.txt", "a.ts", "trace"])
def test_the_name_does_not_matter(file, name):
    assert_is_our_antenna(read_touchstone(file(CLEAN, name)))


def test_the_files_own_reference_is_kept(file):
    forms = ("Fortran", "75 ohm", "version 2", "HFSS's own references")
    assert [read_touchstone(file(FORMS[form])).reference for form in forms] == [50, 75, 75, 42]


def test_a_port_may_be_chosen(file):
    assert_is_our_antenna(read_touchstone(file(TWO_PORT + "6.2 1 .5 20 .3\n"), port=2))
    with pytest.warns(UserWarning, match="2 ports; port 1 is read"):
        np.testing.assert_allclose(read_touchstone(file(TWO_PORT)).reflection, -S, rtol=1e-7)
    with pytest.raises(InputError, match="port: must be from 1 to 2"):
        read_touchstone(file(TWO_PORT), port=3)


def test_three_ports_run_over_several_lines(file):
    text = "# GHz S RI\n" + "".join(
        f"{f / 1e9} 0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 0 0 {s.real} {s.imag}\n"
        for f, s in zip(HERTZ, S, strict=True)
    )
    assert_is_our_antenna(read_touchstone(file(text), port=3))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN[:-20], "line 6: .*cut short"),
        (CLEAN[:-26], "line 6: holds 2 numbers.*cut short"),
        (CLEAN[:-6], "line 6: .*cut short"),
        (TWO_PORT[:-70], "line 5: .*cut short"),
        (V2.format("S", "".join(LINES[:3])), "says 4, but there are 3"),
        (CLEAN + "6.6 nan 0\n", "line 7: 'nan' is not a finite number"),
        (CLEAN + "6.5 0.9 0\n", "6.5 GHz disagree"),
        (CLEAN + "-1 0 0\n", "must be at least"),
        (DATA, "no option line"),
        ("# GHz S RI R 50\n", "no data"),
        ("# GHz S XY R 50\n" + DATA, "line 1: 'xy'"),
        ("# GHz S RI R 0\n" + DATA, "positive resistance"),
        ("# GHz S DB\n6 -10\n", "line 2: holds 2 numbers"),
        ("# GHz S DB\n6 1e9 0\n", "no finite reflection"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_fault_names_the_file_and_cause(file, text, message):
    with pytest.raises(InputError, match=rf"board\.s1p: .*{message}"):
        read_touchstone(file(text), port=1)


def test_a_pickled_network_is_refused(file):
    import skrf

    with pytest.raises(InputError, match="not a text file"):
        read_touchstone(file(pickle.dumps(skrf.Network(f=HERTZ, s=S, f_unit="Hz"))))


@given(st.sampled_from([CLEAN, TWO_PORT, FORMS["version 2"]]), st.data())
def test_a_damaged_file_is_read_or_refused(tmp_path_factory, text, data):
    start = data.draw(st.integers(0, len(text)))
    patch = data.draw(st.text("0123456789.,e-#![] \n", max_size=4))
    path = tmp_path_factory.getbasetemp() / "damaged.s1p"
    path.write_text(text[:start] + patch + text[start + data.draw(st.integers(0, 30)) :], "utf-8")
    with suppress(InputError):
        measurement = read_touchstone(path, port=1)
        assert np.isfinite(measurement.reflection).all()
        assert (np.diff(measurement.frequencies) > 0).all()


def test_a_written_file_is_plain_version_1(tmp_path):
    path = tmp_path / "out.s1p"
    write_touchstone(path, HERTZ, OHMS, comment="two\nlines µ")
    (options,) = (line for line in path.read_text("ascii").splitlines() if line.startswith("#"))
    assert options.split()[1:5] == ["Hz", "S", "RI", "R"]
    assert float(options.split()[5]) == 50
    hertz, real, imaginary = np.loadtxt(path, comments=["!", "#"]).T
    np.testing.assert_array_equal(hertz, HERTZ)
    np.testing.assert_allclose(real + 1j * imaginary, S, rtol=1e-14)


@pytest.mark.parametrize(
    ("hertz", "ohms"), [(HERTZ[::-1], OHMS), (HERTZ, OHMS[:2]), (HERTZ, OHMS * np.nan), ([], [])]
)
def test_bad_data_is_not_written(tmp_path, hertz, ohms):
    with pytest.raises(InputError):
        write_touchstone(tmp_path / "out.s1p", hertz, ohms)
    assert not list(tmp_path.iterdir())
