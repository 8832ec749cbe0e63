import ctypes
import json
import os
import subprocess
import sys

import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose

from coverpatch.core.constants import ETA0
from coverpatch_derivation import algebra
from coverpatch_derivation.generator import c_printer, package
from coverpatch_derivation.symbols import eta0, j
from tests.derivation.tracing import lowered, run_numpy
from tests.generated.compiling import GENERATED, compile_c

w, x = sp.Symbol("w"), sp.Symbol("x", real=True)
TABLE = np.array([[1.0, 2, -1], [0.5, 3, 0], [0.25, 4, -2], [2.0, 5, 0]])
W = np.array([0.3 - 0.2j, -1.5 + 2j, -4 + 0j, 1e-9j, 7 - 30j])
X = np.array([0.4, -1.2, 3.0, 1e-9, -20.0])


def run_c(expression_of_stack, folder):
    kernel = lowered(expression_of_stack, (w, x))
    (folder / "trial.c").write_text(c_printer.source("A trial.", [kernel]))
    library = ctypes.CDLL(compile_c(folder / "trial.so", folder / "trial.c", "-shared", "-fPIC"))
    result = np.empty(len(W), complex if kernel.program.outputs[0].kind == "complex" else float)
    sizes = map(ctypes.c_size_t, (len(TABLE), len(W)))
    library.coverpatch_trial(TABLE.ctypes, *sizes, W.ctypes, X.ctypes, result.ctypes)
    return result


@pytest.fixture(params=["numpy", "c"])
def run(request, tmp_path):
    if request.param == "c":
        return lambda expression_of_stack: run_c(expression_of_stack, tmp_path)
    return lambda expression_of_stack: run_numpy(expression_of_stack, {w: W, x: X}, TABLE)


@pytest.mark.parametrize(
    "expression",
    [
        sp.sqrt(w) * sp.sqrt(x) / w**3 + x ** sp.Rational(-3, 2),
        sp.exp(w) * sp.exp(j * x) - sp.pi * x**5,
        sp.sin(w) * sp.sinh(x) * sp.sinc(w),
        sp.cos(w) * sp.cosh(w) + sp.tan(w) * sp.cot(x),
    ],
    ids=str,
)
def test_functions_against_mpmath(run, expression):
    points = ({w: algebra.mp.mpc(a), x: algebra.mp.mpf(b)} for a, b in zip(W, X, strict=True))
    expected = [complex(algebra.evaluate(expression, point)) for point in points]
    assert_allclose(run(lambda _: expression), expected, rtol=1e-13)


def test_choices_and_parts(run):
    inside = sp.Piecewise((sp.conjugate(w), (x > 0) & (x <= 3)), (sp.Max(x, -2), True))
    found = run(lambda _: inside + sp.log(sp.Abs(w)) + sp.Min(x, 1) * sp.im(w))
    chosen = np.where((X > 0) & (X <= 3), W.conj(), np.maximum(X, -2))
    assert_allclose(found, chosen + np.log(abs(W)) + np.minimum(X, 1) * W.imag, rtol=1e-14)


def test_a_constant_fills_its_array(run):
    assert run(lambda _: eta0).tolist() == [ETA0] * len(W)


def test_walks_keep_their_order_and_feed_one_another(run):
    def rise(cover, state):
        a, b = state
        return b, a * cover.permittivity + cover.bottom  # swapped, and a turns complex

    def define(stack):
        a, b = stack.walk(rise, (x, stack.substrate.thickness))
        fall = stack.walk(lambda cover, s: s * cover.thickness + a, w * b, downward=True)
        return fall + stack.top

    a, b = X, 1.0
    for eps, bottom in ((3, 1.0), (4 - 2j, 1.5), (5, 1.75)):
        a, b = b, a * eps + bottom
    assert_allclose(run(define), ((W * b * 2 + a) * 0.25 + a) * 0.5 + a + 3.75, rtol=1e-14)


def test_work_is_shared_and_unused_work_is_dropped():
    def define(stack):
        used, _ = stack.walk(lambda cover, s: (s[0] + cover.thickness, sp.cos(s[1])), (x, x))
        return sp.sin(w * x) + sp.sin(w * x) ** 2 * used

    operations = [node.operation for node in lowered(define, (w, x)).program.live()]
    assert operations.count("sin") == 1
    assert "cos" not in operations


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        (sp.besselj(0, x), "cannot generate besselj"),
        (w**x, "cannot generate the power"),
        (sp.log(w), "needs real arguments"),
        (sp.Symbol("y"), "not an input"),
        (sp.Piecewise((1, x > 0)), "last condition"),
    ],
)
def test_what_cannot_be_printed_is_an_error(expression, cause):
    with pytest.raises(ValueError, match=f"kernel trial: .*{cause}"):
        lowered(lambda _: expression, (w, x))


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    (tmp_path / "derivation" / "coverpatch_derivation").mkdir(parents=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def tree(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {
        path.relative_to(folder): path.read_bytes()
        for path in files
        if path.suffix not in (".so", ".pyd", ".pyc")
    }


@pytest.mark.parametrize("seed", ["1", "20261221"])
def test_generating_from_nothing_gives_the_committed_bytes(checkout, seed):
    command = [sys.executable, "-m", "coverpatch_derivation", "generate"]
    subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
    made, committed = tree(checkout / package.PACKAGE), tree(GENERATED)
    stale = [name for name in made | committed if made.get(name) != committed.get(name)]
    assert not stale, "run: coverpatch-derive generate"


def test_check_finds_and_generate_mends_every_kind_of_staleness(checkout, derive, monkeypatch):
    monkeypatch.setattr(package, "contents", lambda: dict.fromkeys(["a.py", "c/b.c", "c/c.c"], "1"))
    assert derive("generate")[0] == 0
    folder = checkout / package.PACKAGE
    (folder / "a.py").write_text("2")
    (folder / "c" / "b.c").rename(folder / "c" / "old.c")
    (folder / "c_kernels.so").write_text("built")
    before = tree(folder)

    status, out, _ = derive("generate", "--check", "--json")
    assert (status, json.loads(out)) == (1, {"stale": ["a.py", "c/b.c", "c/old.c"]})
    assert tree(folder) == before
    assert derive("generate")[0] == 0
    assert derive("generate", "--check")[0] == 0
    assert (folder / "c_kernels.so").exists()
    assert not (folder / "c" / "old.c").exists()


def test_generate_refuses_any_other_folder(derive, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, err = derive("generate")
    assert status == 2
    assert "root of a coverpatch checkout" in err
    assert not list(tmp_path.iterdir())
