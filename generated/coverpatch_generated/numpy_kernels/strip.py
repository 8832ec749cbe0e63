"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/strip.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "along_line",
    "sheet_impedance",
    "static_potential",
]


def sheet_impedance(layers: NDArray[np.float64], k0: ArrayLike, kx: ArrayLike, ky: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """The dyad Z, in ohms, for which a current sheet J on the patch plane makes E = -Z J there.

    Returns xx, xy, yy. 103 operations a point, and 47 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_sheet_impedance, layers, [k0, kx, ky], "rcc", "ccc")
    return result


def _sheet_impedance(layers: NDArray[np.float64], k0: Any, kx: Any, ky: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = kx * kx
    t1 = ky * ky
    t2 = t0 + t1
    t3 = np.sqrt(t2 + 0)
    t4 = np.sqrt(-((k0 + t3) * (k0 - t3)) + 0)
    t5 = -t4
    t6 = t4 * t4
    t7 = k0 * k0
    t8 = 1 / t2
    t9 = 1 / substrate_permittivity
    t10 = (t7 * (substrate_permittivity + -1.0)) - t6
    t11 = np.sqrt(-t10 + 0)
    t12 = np.real(t11)
    t13 = np.expm1(-2.0 * (substrate_thickness * t12))
    t14 = 1.0 + (0.5 * t13)
    t15 = np.imag(t11)
    t16 = substrate_thickness * t15
    t17 = np.cos(t16)
    t18 = np.sin(t16)
    t19 = (t14 * t17) + (-0.5j * (t13 * t18))
    t20 = k0 * (1 / 376.7303136668535)
    t21 = np.where(((t15 * t15) + (t12 * t12)) < 1e-60, substrate_thickness, (1 / t11) * ((-0.5 * (t13 * t17)) + (1j * (t14 * t18))))
    t22 = 376.7303136668535 * k0
    t23 = t7 * (376.7303136668535 * 376.7303136668535)
    t24 = t1 * t23
    t25 = kx * ky
    t26 = ky * (kx * t23)
    t27 = t0 * t23
    carried0_0: Any = 1.0
    carried0_1: Any = t5
    carried0_2: Any = 1.0
    carried0_3: Any = t5
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t28 = (t7 * (-1.0 + permittivity0)) - t6
        t29 = np.sqrt(-t28 + 0)
        t30 = np.real(t29)
        t31 = np.expm1((thickness0 * t30) * -2.0)
        t32 = 1.0 + (t31 * 0.5)
        t33 = np.imag(t29)
        t34 = thickness0 * t33
        t35 = np.cos(t34)
        t36 = np.sin(t34)
        t37 = (t32 * t35) + ((t31 * t36) * -0.5j)
        t38 = np.where(((t33 * t33) + (t30 * t30)) < 1e-60, thickness0, (1 / t29) * (((t31 * t35) * -0.5) + ((t32 * t36) * 1j)))
        t39 = (t37 * carried0_0) - (t38 * (permittivity0 * carried0_1))
        t40 = t28 * t38
        t41 = (carried0_1 * t37) + (carried0_0 * ((1 / permittivity0) * t40))
        t42 = (t37 * carried0_2) - (carried0_3 * t38)
        t43 = (carried0_3 * t37) + (carried0_2 * t40)
        carried0_0, carried0_1, carried0_2, carried0_3 = t39, t41, t42, t43
    t44 = ((t19 * (carried0_1 * t20)) * -1j) + (-1j * (t21 * (t10 * (t9 * (carried0_0 * t20)))))
    t45 = 1 / t44
    t46 = (1j * (t21 * (carried0_3 * t22))) + (-1j * (t19 * (carried0_2 * t22)))
    t47 = 1 / t46
    t48 = (t45 * (t21 * (t10 * (t9 * (t0 * carried0_1))))) + (t47 * (t21 * (carried0_2 * t24)))
    t49 = t8 * t48
    t50 = (t45 * (t21 * (t10 * (t9 * (carried0_1 * t25))))) - (t47 * (t21 * (carried0_2 * t26)))
    t51 = t8 * t50
    t52 = (t45 * (t21 * (t10 * (t9 * (t1 * carried0_1))))) + (t47 * (t21 * (carried0_2 * t27)))
    t53 = t8 * t52
    return [t49, t51, t53]


def static_potential(layers: NDArray[np.float64], beta: ArrayLike, /) -> NDArray[np.complex128]:
    """eps0 times the potential of a unit sheet of charge on the patch plane, in m; Re beta > 0.

    Returns potential. 40 operations a point, and 29 a cover.
    """
    result: NDArray[np.complex128] = _support.evaluate(_static_potential, layers, [beta], "c", "c")
    return result


def _static_potential(layers: NDArray[np.float64], beta: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = -beta
    t1 = beta * beta
    t2 = np.sqrt(t1 + 0)
    t3 = np.real(t2)
    t4 = np.imag(t2)
    t5 = 1 / t2
    t6 = ((t4 * t4) + (t3 * t3)) < 1e-60
    t7 = 1 / beta
    t8 = t7 * t7
    t9 = np.expm1(-2.0 * (substrate_thickness * t3))
    t10 = substrate_thickness * t4
    t11 = np.cos(t10)
    t12 = 1.0 + (0.5 * t9)
    t13 = np.sin(t10)
    t14 = np.where(t6, substrate_thickness, t5 * ((-0.5 * (t9 * t11)) + (1j * (t12 * t13))))
    t15 = ((t11 * t12) + (-0.5j * (t9 * t13))) * ((1 / t14) * (substrate_permittivity * t8))
    carried0_0: Any = 1.0
    carried0_1: Any = t0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t16 = np.expm1((thickness0 * t3) * -2.0)
        t17 = 1.0 + (t16 * 0.5)
        t18 = thickness0 * t4
        t19 = np.cos(t18)
        t20 = np.sin(t18)
        t21 = (t17 * t19) + ((t16 * t20) * -0.5j)
        t22 = np.where(t6, thickness0, t5 * (((t16 * t19) * -0.5) + ((t17 * t20) * 1j)))
        t23 = (t21 * carried0_0) - (t22 * (permittivity0 * carried0_1))
        t24 = (carried0_1 * t21) - (carried0_0 * ((1 / permittivity0) * (t1 * t22)))
        carried0_0, carried0_1 = t23, t24
    t25 = t8 * (1 / (t15 - (carried0_0 * (1 / carried0_1))))
    return [t25]


def along_line(Y0: ArrayLike, phase1: ArrayLike, start_voltage: ArrayLike, start_current: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """Voltage and current on a line, a phase of beta0 times the distance further on.

    Returns voltage, current. 13 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_along_line, None, [Y0, phase1, start_voltage, start_current], "cccc", "cc")
    return result


def _along_line(Y0: Any, phase1: Any, start_voltage: Any, start_current: Any) -> list[Any]:
    t0 = np.cos(phase1)
    t1 = np.sin(phase1)
    t2 = (start_voltage * t0) + ((t1 * (start_current * (1 / Y0))) * -1j)
    t3 = (start_current * t0) + (-1j * (t1 * (Y0 * start_voltage)))
    return [t2, t3]
