"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/circuit.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "patch_circuit",
]


def patch_circuit(Y0: ArrayLike, Yl: ArrayLike, Ym: ArrayLike, phase1: ArrayLike, phase2: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """Y_in of (27) in S, and the voltage on each edge for 1 V at the feed.

    The phases are beta0 times the distance from the feed to each edge.

    Returns admittance, voltage1, voltage2. 79 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_patch_circuit, None, [Y0, Yl, Ym, phase1, phase2], "ccccc", "ccc")
    return result


def _patch_circuit(Y0: Any, Yl: Any, Ym: Any, phase1: Any, phase2: Any) -> list[Any]:
    t0 = np.cos(phase1)
    t1 = Y0 * t0
    t2 = np.sin(phase1)
    t3 = Yl * t2
    t4 = np.cos(phase2)
    t5 = np.sin(phase2)
    t6 = Ym * Ym
    t7 = ((t1 + (t3 * 1j)) * ((Y0 * t4) + (1j * (Yl * t5)))) + (t6 * (t2 * t5))
    t8 = 1 / t7
    t9 = Y0 * Y0
    t10 = Ym * t9
    t11 = Y0 * t9
    t12 = t9 * (t4 * (Yl * t0))
    t13 = t9 * (t3 * t5)
    t14 = Yl * Yl
    t15 = t4 * (Y0 * t2)
    t16 = (1j * (t11 * (t0 * t5))) + ((-((t0 * t0) * t10)) - (t10 * (t2 * t2)))
    t17 = ((t6 * t15) * -1j) + ((1j * (t14 * t15)) + ((t12 + t16) - t13))
    t18 = t1 * t5
    t19 = (1j * (t11 * (t2 * t4))) + (((t12 - t13) - (t10 * (t4 * t4))) - (t10 * (t5 * t5)))
    t20 = (-1j * (t6 * t18)) + ((1j * (t14 * t18)) + t19)
    t21 = (t8 * t17) + (t8 * t20)
    t22 = 1 / Y0
    t23 = t0 + (-1j * (t22 * (t20 * (t2 * t8))))
    t24 = t4 + (-1j * (t22 * (t17 * (t5 * t8))))
    return [t21, t23, t24]
