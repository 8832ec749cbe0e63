"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/modes.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "lossless_step",
    "mode_condition",
]


def lossless_step(gamma: ArrayLike, is_te: ArrayLike, thickness: ArrayLike, permittivity: ArrayLike, value: ArrayLike, slope: ArrayLike, dvalue: ArrayLike, dslope: ArrayLike, /) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]:
    """Carry a real wave and its gamma derivative down through a layer, with lengths in 1/k0.

    The results share a positive scale. `phase` is how far the wave oscillates, in radians.

    Returns lower_value, lower_slope, lower_dvalue, lower_dslope, phase. 149 operations a point.
    """
    result: tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]] = _support.evaluate(_lossless_step, None, [gamma, is_te, thickness, permittivity, value, slope, dvalue, dslope], "rrrrrrrr", "rrrrr")
    return result


def _lossless_step(gamma: Any, is_te: Any, thickness: Any, permittivity: Any, value: Any, slope: Any, dvalue: Any, dslope: Any) -> list[Any]:
    t0 = gamma * gamma
    t1 = permittivity + -1.0
    t2 = np.sqrt((t0 - t1) + 0j + 0)
    t3 = t1 - t0
    t4 = np.sqrt((-t3) + 0j + 0)
    t5 = np.real(t4)
    t6 = thickness * t5
    t7 = -t6
    t8 = np.exp(t7 - (thickness * t2))
    t9 = value * t8
    t10 = value * t2
    t11 = permittivity * slope
    t12 = t10 - t11
    t13 = np.expm1(t6 * -2.0)
    t14 = np.imag(t4)
    t15 = thickness * t14
    t16 = np.cos(t15)
    t17 = 1.0 + (t13 * 0.5)
    t18 = np.sin(t15)
    t19 = np.where(((t14 * t14) + (t5 * t5)) < 1e-60, thickness, (1 / t4) * (((t13 * t16) * -0.5) + ((t17 * t18) * 1j)))
    t20 = is_te > 0.0
    t21 = t10 - slope
    t22 = np.real(np.where(t20, t9 + (t19 * t21), t9 + (t12 * t19)))
    t23 = slope * t8
    t24 = 1 / permittivity
    t25 = t2 * t24
    t26 = t2 * t19
    t27 = np.real(np.where(t20, t23 - (t21 * t26), t23 - (t19 * (t12 * t25))))
    t28 = dvalue * t8
    t29 = dvalue * t2
    t30 = t29 - (permittivity * dslope)
    t31 = (1 / t3) * ((thickness * ((t16 * t17) + ((t13 * t18) * -0.5j))) - t19)
    t32 = thickness * thickness
    t33 = np.imag(t3)
    t34 = np.real(t3)
    t35 = t3 * t32
    t36 = t35 * (-5.353014612273871e-12 + (t35 * 2.2491658034764165e-14))
    t37 = -1.252605419272086e-07 + (t35 * (9.635426302092969e-10 + t36))
    t38 = -0.0005952380952380953 + (t35 * (1.1022927689594357e-05 + (t35 * t37)))
    t39 = -0.16666666666666666 + (t35 * (0.016666666666666666 + (t35 * t38)))
    t40 = np.where(((t32 * t32) * ((t33 * t33) + (t34 * t34))) < 0.0625, np.exp(t7) * ((thickness * t32) * t39), 0.5 * t31)
    t41 = -0.5 * (t19 * (thickness * value))
    t42 = (-2.0 * (gamma * (t41 - (t11 * t40)))) + (t28 + (t19 * t30))
    t43 = t29 - dslope
    t44 = (-2.0 * (gamma * (t41 - (slope * t40)))) + (t28 + (t19 * t43))
    t45 = np.real(np.where(t20, t44, t42))
    t46 = dslope * t8
    t47 = -0.5 * (t19 * (thickness * slope))
    t48 = gamma * ((value * ((t19 * t24) + (t40 * (t3 * t24)))) + t47)
    t49 = t46 + (-2.0 * (gamma * (t47 + (value * (t19 + (t3 * t40))))))
    t50 = np.where(t20, t49 - (t26 * t43), (t46 + (-2.0 * t48)) - (t30 * (t19 * t25)))
    t51 = np.real(t50)
    t52 = thickness * np.imag(t2)
    return [t22, t27, t45, t51, t52]


def mode_condition(layers: NDArray[np.float64], k0: ArrayLike, gamma: ArrayLike, is_te: ArrayLike, loss_share: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.float64]]:
    """T_m or T_e and its gamma derivative, with a share of the loss, each over exp(growth).

    Returns value, derivative, growth. 118 operations a point, and 155 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.float64]] = _support.evaluate(_mode_condition, layers, [k0, gamma, is_te, loss_share], "rcrr", "ccr")
    return result


def _mode_condition(layers: NDArray[np.float64], k0: Any, gamma: Any, is_te: Any, loss_share: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = k0 * gamma
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = 1j * (loss_share * np.imag(substrate_permittivity))
    t5 = np.real(substrate_permittivity)
    t6 = (t3 * (t4 + (-1.0 + t5))) - t2
    t7 = np.sqrt(-t6 + 0)
    t8 = np.real(t7)
    t9 = substrate_thickness * t8
    t10 = np.expm1(-2.0 * t9)
    t11 = 1.0 + (0.5 * t10)
    t12 = np.imag(t7)
    t13 = substrate_thickness * t12
    t14 = np.cos(t13)
    t15 = np.sin(t13)
    t16 = (t11 * t14) + (-0.5j * (t10 * t15))
    t17 = 1 / (t4 + t5)
    t18 = np.where(((t12 * t12) + (t8 * t8)) < 1e-60, substrate_thickness, (1 / t7) * ((-0.5 * (t10 * t14)) + (1j * (t11 * t15))))
    t19 = is_te > 0.0
    t20 = substrate_thickness * substrate_thickness
    t21 = np.imag(t6)
    t22 = np.real(t6)
    t23 = t6 * t20
    t24 = t23 * (-5.353014612273871e-12 + (2.2491658034764165e-14 * t23))
    t25 = -1.252605419272086e-07 + (t23 * (9.635426302092969e-10 + t24))
    t26 = -0.0005952380952380953 + (t23 * (1.1022927689594357e-05 + (t23 * t25)))
    t27 = -0.16666666666666666 + (t23 * (0.016666666666666666 + (t23 * t26)))
    t28 = np.where(((t20 * t20) * ((t21 * t21) + (t22 * t22))) < 0.0625, t27 * ((substrate_thickness * t20) * np.exp(-t9)), 0.5 * ((1 / t6) * ((substrate_thickness * t16) - t18)))
    t29 = (-(t17 * t18)) - (t28 * (t6 * t17))
    t30 = substrate_thickness * t0
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 0.0
    carried0_3: Any = -1.0
    carried0_4: Any = 1.0
    carried0_5: Any = t1
    carried0_6: Any = 0.0
    carried0_7: Any = -1.0
    carried0_8: Any = 0.0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t31 = loss_share * np.imag(permittivity0)
        t32 = t31 * 1j
        t33 = np.real(permittivity0)
        t34 = t3 * (t32 + (-1.0 + t33))
        t35 = np.sqrt(t2 - t34 + 0)
        t36 = t34 - t2
        t37 = np.sqrt(-t36 + 0)
        t38 = np.real(t37)
        t39 = thickness0 * t38
        t40 = -t39
        t41 = np.exp(t40 - (thickness0 * t35))
        t42 = (t31 * -1j) - t33
        t43 = np.expm1(t39 * -2.0)
        t44 = np.imag(t37)
        t45 = thickness0 * t44
        t46 = np.cos(t45)
        t47 = 1.0 + (t43 * 0.5)
        t48 = np.sin(t45)
        t49 = np.where(((t44 * t44) + (t38 * t38)) < 1e-60, thickness0, (1 / t37) * (((t43 * t46) * -0.5) + (1j * (t47 * t48))))
        t50 = t32 + t33
        t51 = 1 / t50
        t52 = (thickness0 * ((t46 * t47) + ((t43 * t48) * -0.5j))) - t49
        t53 = thickness0 * thickness0
        t54 = np.imag(t36)
        t55 = np.real(t36)
        t56 = t36 * t53
        t57 = t56 * (-5.353014612273871e-12 + (t56 * 2.2491658034764165e-14))
        t58 = -1.252605419272086e-07 + (t56 * (9.635426302092969e-10 + t57))
        t59 = -0.0005952380952380953 + (t56 * (1.1022927689594357e-05 + (t56 * t58)))
        t60 = -0.16666666666666666 + (t56 * (0.016666666666666666 + (t56 * t59)))
        t61 = np.where(((t53 * t53) * ((t54 * t54) + (t55 * t55))) < 0.0625, t60 * ((thickness0 * t53) * np.exp(t40)), 0.5 * ((1 / t36) * t52))
        t62 = t35 * t49
        t63 = t51 * t62
        t64 = carried0_8 + t39
        t65 = (carried0_1 * t42) + (t35 * carried0_0)
        t66 = (t41 * carried0_0) + (t49 * t65)
        t67 = (carried0_1 * t41) - (t63 * t65)
        t68 = (t35 * carried0_2) + (t42 * carried0_3)
        t69 = thickness0 * t49
        t70 = t0 * ((-0.5 * (carried0_0 * t69)) - (t61 * (carried0_1 * t50)))
        t71 = (-2.0 * t70) + ((t41 * carried0_2) + (t49 * t68))
        t72 = (-0.5 * (t49 * (thickness0 * carried0_1))) + (((t49 * t51) + (t61 * (t36 * t51))) * carried0_0)
        t73 = ((t41 * carried0_3) + (-2.0 * (t0 * t72))) - (t63 * t68)
        t74 = (t35 * carried0_4) - carried0_5
        t75 = (t41 * carried0_4) + (t49 * t74)
        t76 = (carried0_5 * t41) - (t62 * t74)
        t77 = (t35 * carried0_6) - carried0_7
        t78 = -2.0 * (t0 * ((-0.5 * (carried0_4 * t69)) - (carried0_5 * t61)))
        t79 = t78 + ((t41 * carried0_6) + (t49 * t77))
        t80 = (-0.5 * (t49 * (thickness0 * carried0_5))) + ((t49 + (t36 * t61)) * carried0_4)
        t81 = ((t41 * carried0_7) + (-2.0 * (t0 * t80))) - (t62 * t77)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_4, carried0_5, carried0_6, carried0_7, carried0_8 = t66, t67, t71, t73, t75, t76, t79, t81, t64
    t82 = np.where(t19, (carried0_5 * t18) - (carried0_4 * t16), (carried0_1 * t16) + (t18 * (t17 * (carried0_0 * t6))))
    t83 = (t18 * (carried0_1 * t30)) + ((carried0_3 * t16) + ((t29 * (t0 * carried0_0)) * 2.0))
    t84 = (-2.0 * (t28 * (t0 * carried0_5))) + ((carried0_7 * t18) - (carried0_6 * t16))
    t85 = np.where(t19, t84 - (t18 * (carried0_4 * t30)), (t18 * (t17 * (carried0_2 * t6))) + t83)
    t86 = k0 * t85
    t87 = carried0_8 + t9
    return [t82, t86, t87]
