import runpy
import sys

import pytest

from coverpatch import InputError
from coverpatch.waves import backend


def chosen(monkeypatch, wanted, *, compiled):
    monkeypatch.setenv("COVERPATCH_BACKEND", wanted)
    if not compiled:
        monkeypatch.setitem(sys.modules, "coverpatch_generated.c_kernels", None)
    module = runpy.run_path(backend.__file__)
    assert module["kernels"].__name__ == f"coverpatch_generated.{module['NAME']}_kernels"
    return module["NAME"]


@pytest.mark.parametrize(
    ("wanted", "compiled", "name"),
    [("", True, "c"), ("c", True, "c"), ("NumPy", True, "numpy"), ("", False, "numpy")],
)
def test_the_choice(monkeypatch, wanted, compiled, name):
    assert chosen(monkeypatch, wanted, compiled=compiled) == name


@pytest.mark.parametrize(("wanted", "cause"), [("c", "did not load"), ("fortran", "must be")])
def test_a_choice_that_cannot_be_met_is_an_error(monkeypatch, wanted, cause):
    with pytest.raises(InputError, match=cause):
        chosen(monkeypatch, wanted, compiled=False)
