"""The C with no Python: as the manual uses it, under the sanitizers, and its own maths."""

import ctypes
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given, strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from coverpatch.core.constants import WAVENUMBER_PER_HERTZ
from coverpatch.waves.backend import layer_table
from tests.generated import oracle
from tests.generated.compiling import GENERATED, ROOT, compile_c
from tests.reference import PAPER_STACK


def test_the_manuals_example(tmp_path):
    page = (ROOT / "docs" / "generated-c.md").read_text(encoding="utf-8")
    source, command, shown = (
        re.search(f"```{kind}\n(.*?)```", page, re.S)[1] for kind in ("c", "sh", "text")
    )
    shutil.copytree(GENERATED / "c", tmp_path / "generated" / "coverpatch_generated" / "c")
    (tmp_path / "example.c").write_text(source)
    printed = subprocess.check_output(["sh", "-ec", command], cwd=tmp_path, text=True)
    assert printed == shown

    pole, q = (complex(found.replace(" ", "")) for found in re.findall(r"= (.*j)", printed))
    assert pole == pytest.approx(1.06864562075 - 9.77817079526e-05j, abs=1e-8)
    k0 = 6.4e9 * WAVENUMBER_PER_HERTZ
    expected = oracle.dipole_spectrum(layer_table(PAPER_STACK), k0, k0 / 2, 2e-3)[0]
    assert q == pytest.approx(expected, abs=1e-8)


@pytest.fixture(scope="module")
def sanitized(tmp_path_factory):
    return compile_c(
        tmp_path_factory.mktemp("sanitized") / "run_every_kernel",
        Path(__file__).with_name("run_every_kernel.c"),
        *sorted((GENERATED / "c").glob("*.c")),
        "-DCOVERPATCH_NO_DISPATCH",
        "-fsanitize=address,undefined,float-cast-overflow",
        "-fno-sanitize-recover=all",
        "-no-pie",  # older sanitizers crash under a kernel that randomises many address bits
    )


@given(
    points=st.integers(0, 200),
    stride=st.integers(-3, 3),
    layers=st.integers(1, 33),
    values=st.lists(st.floats(), min_size=1, max_size=7),
)
@example(points=0, stride=1, layers=1, values=[1.0])
@example(points=65, stride=-2, layers=33, values=[np.nan, np.inf, -np.inf, 1e308, 5e-324, 0.0, 1.0])
@example(points=128, stride=1, layers=2, values=[0.5, 2.0])
def test_the_sanitizers_find_nothing(sanitized, points, stride, layers, values):
    command = [sanitized, *map(str, (points, stride, layers, *values))]
    environment = os.environ | {"ASAN_OPTIONS": "detect_leaks=0"}  # it needs ptrace
    run = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
    assert (run.returncode, run.stderr) == (0, "")
    assert "spectral_fields" in run.stdout.split()


@pytest.fixture(scope="module")
def vector_math(tmp_path_factory):
    folder = tmp_path_factory.mktemp("vector_math")
    loops = (
        f"void each_{name}(int n, double *x) {{ while (n--) x[n] = vector_{name}(x[n]); }}\n"
        for name in ("exp", "expm1", "sin", "cos")
    )
    (folder / "each.c").write_text('#include "vector_math.h"\n' + "".join(loops))
    library = ctypes.CDLL(compile_c(folder / "each.so", folder / "each.c", "-shared", "-fPIC"))

    def apply(name, values):
        result = np.array(values, float)
        getattr(library, f"each_{name}")(result.size, result.ctypes)
        return result

    return apply


@pytest.mark.parametrize(
    ("name", "most"), [("exp", 707), ("expm1", 707), ("sin", 1e6), ("cos", 1e6)]
)
def test_vector_maths_is_good_to_a_few_roundings(vector_math, name, most):
    sizes = np.concatenate([np.geomspace(1e-300, most, 20_000), np.linspace(0, most, 20_000)])
    x = np.concatenate([sizes, -sizes, np.linspace(-7, 7, 20_000), np.pi / 2 * np.arange(400)])
    assert_allclose(vector_math(name, x), getattr(np, name)(x), rtol=7e-16, atol=0)


def test_vector_maths_past_its_range(vector_math):
    extremes = [-np.inf, -1e300, -746, 709.79, 1e300, np.inf, np.nan]
    assert_array_equal(vector_math("exp", extremes), [0, 0, 0, np.inf, np.inf, np.inf, np.nan])
    assert_array_equal(vector_math("expm1", extremes), [-1, -1, -1, np.inf, np.inf, np.inf, np.nan])
    assert vector_math("exp", [709.78]) == pytest.approx(np.exp(709.78), rel=1e-15)
    large = np.geomspace(1e6, 1e308, 5000)
    for name in ("sin", "cos"):
        assert np.isnan(vector_math(name, [np.inf, -np.inf, np.nan])).all()
        assert (abs(vector_math(name, large)) <= 1).all()
        assert (abs(vector_math(name, large) - getattr(np, name)(large)) <= 4e-15 * large).all()
