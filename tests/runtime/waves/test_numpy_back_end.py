"""The reference stacks again, on the kernels that an install without a compiler uses."""

import sys

import pytest

from coverpatch.waves import backend
from coverpatch_generated import numpy_kernels
from tests.reference import STACKS
from tests.runtime.waves import test_conductance, test_dipole, test_modes, test_radiation


@pytest.fixture(autouse=True)
def numpy_back_end(monkeypatch):
    chosen = backend.kernels
    for name, module in list(sys.modules.items()):
        if name.startswith("coverpatch.waves.") and vars(module).get("kernels") is chosen:
            monkeypatch.setattr(module, "kernels", numpy_kernels)


@pytest.mark.parametrize("name", STACKS)
def test_reference_stacks(name):
    test_modes.test_reference_poles(name, "with_loss")
    test_modes.test_reference_poles(name, "without_loss")
    test_radiation.test_reference_far_fields(name)
    test_conductance.test_reference_conductances(name)
    test_dipole.test_reference_fields(name)


def test_an_equal_pair_of_modes():
    test_conductance.test_so_they_do_in_hard_stacks("a pair 0.3 m apart")
