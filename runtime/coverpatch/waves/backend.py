"""The generated kernels: compiled if they were built, and otherwise NumPy.

`kernels` is the chosen module and `NAME` is "c" or "numpy". The environment variable
COVERPATCH_BACKEND forces either, and is read once, on import.
"""

import importlib
import os
from typing import TYPE_CHECKING

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Stack, complex_permittivity

__all__ = ["NAME", "kernels", "layer_table"]


def _choose(wanted: str) -> str:
    if wanted not in ("", "c", "numpy"):
        raise InputError("COVERPATCH_BACKEND", f'must be "c" or "numpy", not {wanted!r}')
    if wanted == "numpy":
        return "numpy"
    try:
        importlib.import_module("coverpatch_generated.c_kernels")
    except ImportError as error:
        if wanted == "c":
            raise InputError("COVERPATCH_BACKEND", f"the C kernels did not load: {error}") from None
        return "numpy"
    return "c"


NAME = _choose(os.environ.get("COVERPATCH_BACKEND", "").strip().lower())

if TYPE_CHECKING or NAME == "numpy":
    from coverpatch_generated import numpy_kernels as kernels
else:
    from coverpatch_generated import c_kernels as kernels


def layer_table(stack: Stack) -> RealArray:
    """The stack as kernels take it: a row of thickness, Re ε and Im ε for each layer, upward."""
    pairs = ((layer.thickness, complex_permittivity(layer)) for layer in stack.layers)
    return np.array([(thickness, eps.real, eps.imag) for thickness, eps in pairs])
