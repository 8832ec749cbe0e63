"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/spectrum.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "decay_constant",
    "dispersion",
    "layer_step",
    "spectral_fields",
    "spectral_fields_in_covers",
    "spectral_fields_in_sky",
    "spectral_fields_in_substrate",
]


def decay_constant(k0: ArrayLike, beta: ArrayLike, /) -> NDArray[np.complex128]:
    """gamma3 = sqrt(beta^2 - k0^2) in 1/m, with Re >= 0, and Im >= 0 where Re = 0.

    Returns gamma3. 5 operations a point.
    """
    result: NDArray[np.complex128] = _support.evaluate(_decay_constant, None, [k0, beta], "rc", "c")
    return result


def _decay_constant(k0: Any, beta: Any) -> list[Any]:
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    return [t0]


def spectral_fields(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, z: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """Q and P at the height z >= 0, for a magnetic dipole of 1 V m along x on the substrate.

    The transforms of E_z and H_z are ky Q and kx P. An interface belongs to the layer above.

    Returns q, p. 130 operations a point, and 64 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_spectral_fields, layers, [k0, beta, z], "rcr", "cc")
    return result


def _spectral_fields(layers: NDArray[np.float64], k0: Any, beta: Any, z: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    stack_top = _support.height(layers)
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = (substrate_thickness * 0.9999999999999964) <= z
    t5 = np.where(t4, -1.0, 1.0)
    t6 = 1 / substrate_permittivity
    t7 = (t3 * (substrate_permittivity + -1.0)) - t2
    t8 = np.sqrt(-t7 + 0)
    t9 = np.real(t8)
    t10 = np.expm1(-2.0 * (substrate_thickness * t9))
    t11 = 1.0 + (0.5 * t10)
    t12 = np.imag(t8)
    t13 = substrate_thickness * t12
    t14 = np.cos(t13)
    t15 = np.sin(t13)
    t16 = (t11 * t14) + (-0.5j * (t10 * t15))
    t17 = np.where(((t12 * t12) + (t9 * t9)) < 1e-60, substrate_thickness, (1 / t8) * ((-0.5 * (t10 * t14)) + (1j * (t11 * t15))))
    t18 = np.minimum(substrate_thickness, np.maximum(0.0, substrate_thickness - z))
    t19 = t9 * t18
    t20 = t0 * np.maximum(0.0, z - stack_top)
    t21 = (1 / 376.7303136668535) * (1 / k0)
    t22 = t16 * t21
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 1.0
    carried0_3: Any = t1
    carried0_9: Any = 1.0
    carried0_10: Any = 0.0
    carried0_11: Any = 1.0
    carried0_12: Any = t1
    carried0_13: Any = 1.0
    carried0_14: Any = t1
    carried0_15: Any = 0.0
    for thickness0, permittivity0, bottom0 in _support.covers(layers)[::-1]:
        t23 = (t3 * (-1.0 + permittivity0)) - t2
        t24 = np.sqrt(-t23 + 0)
        t25 = np.real(t24)
        t26 = np.expm1((thickness0 * t25) * -2.0)
        t27 = 1.0 + (t26 * 0.5)
        t28 = np.imag(t24)
        t29 = thickness0 * t28
        t30 = np.cos(t29)
        t31 = np.sin(t29)
        t32 = (t27 * t30) + ((t26 * t31) * -0.5j)
        t33 = np.where(((t28 * t28) + (t25 * t25)) < 1e-60, thickness0, (1 / t24) * (((t26 * t30) * -0.5) + ((t27 * t31) * 1j)))
        t34 = (bottom0 * 0.9999999999999964) + (thickness0 * 0.9999999999999964)
        t35 = t34 <= z
        t36 = np.where(t35, carried0_10, (thickness0 + bottom0) - z)
        t37 = np.where(t35, carried0_12, carried0_1)
        t38 = np.where(t35, carried0_14, carried0_3)
        t39 = t25 * np.minimum(thickness0, np.maximum(0.0, z - bottom0))
        t40 = carried0_15 + t39
        t41 = (t32 * carried0_0) - (t33 * (permittivity0 * carried0_1))
        t42 = t23 * t33
        t43 = (carried0_1 * t32) + (carried0_0 * ((1 / permittivity0) * t42))
        t44 = (t32 * carried0_2) - (carried0_3 * t33)
        t45 = (carried0_3 * t32) + (carried0_2 * t42)
        t46 = np.where(t35, carried0_9, permittivity0)
        t47 = np.where(t35, carried0_11, carried0_0)
        t48 = np.where(t35, carried0_13, carried0_2)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_9, carried0_10, carried0_11, carried0_12, carried0_13, carried0_14, carried0_15 = t41, t43, t44, t45, t46, t36, t47, t37, t48, t38, t40
    t49 = np.where(t4, carried0_9, substrate_permittivity)
    t50 = np.where(t4, carried0_10, z)
    t51 = np.sqrt(-((t3 * (-1.0 + t49)) - t2) + 0)
    t52 = np.real(t51)
    t53 = np.expm1(-2.0 * (t50 * t52))
    t54 = 1.0 + (0.5 * t53)
    t55 = np.imag(t51)
    t56 = t50 * t55
    t57 = np.cos(t56)
    t58 = np.sin(t56)
    t59 = (t54 * t57) + (-0.5j * (t53 * t58))
    t60 = np.where(((t55 * t55) + (t52 * t52)) < 1e-60, t50, (1 / t51) * ((-0.5 * (t53 * t57)) + (1j * (t54 * t58))))
    t61 = (np.where(t4, carried0_11, 1.0) * t59) + (t60 * (np.where(t4, carried0_12, 0.0) * (t49 * t5)))
    t62 = 1 / ((carried0_1 * t16) + (t17 * (t7 * (carried0_0 * t6))))
    t63 = np.exp(-np.where(t4, carried0_15 + t20, t19))
    t64 = np.where(t4, -1j * (t16 * t62), (carried0_0 * t62) * -1j) * (t61 * np.where(t4, 1 / carried0_9, t6))
    t65 = t63 * t64
    t66 = (t59 * np.where(t4, carried0_13, 0.0)) + (np.where(t4, carried0_14, 1.0) * (t5 * t60))
    t67 = 1 / ((carried0_3 * t17) - (carried0_2 * t16))
    t68 = np.where(t4, t67 * t22, t67 * (carried0_3 * t21)) * (t63 * t66)
    return [t65, t68]


def spectral_fields_in_substrate(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, z: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """spectral_fields, faster, for heights that all lie in the substrate.

    Returns q, p. 87 operations a point, and 47 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_spectral_fields_in_substrate, layers, [k0, beta, z], "rcr", "cc")
    return result


def _spectral_fields_in_substrate(layers: NDArray[np.float64], k0: Any, beta: Any, z: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = 1 / substrate_permittivity
    t5 = (t3 * (substrate_permittivity + -1.0)) - t2
    t6 = np.sqrt(-t5 + 0)
    t7 = np.real(t6)
    t8 = np.expm1(-2.0 * (substrate_thickness * t7))
    t9 = 1.0 + (0.5 * t8)
    t10 = np.imag(t6)
    t11 = substrate_thickness * t10
    t12 = np.cos(t11)
    t13 = np.sin(t11)
    t14 = (t9 * t12) + (-0.5j * (t8 * t13))
    t15 = 1 / t6
    t16 = ((t10 * t10) + (t7 * t7)) < 1e-60
    t17 = np.where(t16, substrate_thickness, t15 * ((-0.5 * (t8 * t12)) + (1j * (t9 * t13))))
    t18 = np.expm1(-2.0 * (z * t7))
    t19 = 1.0 + (0.5 * t18)
    t20 = z * t10
    t21 = np.cos(t20)
    t22 = np.sin(t20)
    t23 = (t19 * t21) + (-0.5j * (t18 * t22))
    t24 = np.minimum(substrate_thickness, np.maximum(0.0, substrate_thickness - z))
    t25 = np.exp(-(t7 * t24))
    t26 = np.where(t16, z, t15 * ((-0.5 * (t18 * t21)) + (1j * (t19 * t22))))
    t27 = (1 / k0) * (t25 * (1 / 376.7303136668535))
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 1.0
    carried0_3: Any = t1
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t28 = (t3 * (-1.0 + permittivity0)) - t2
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
    t44 = 1 / ((carried0_1 * t14) + (t17 * (t5 * (carried0_0 * t4))))
    t45 = (t23 * (t44 * (t4 * (carried0_0 * t25)))) * -1j
    t46 = (1 / ((carried0_3 * t17) - (carried0_2 * t14))) * (carried0_3 * t27)
    t47 = t26 * t46
    return [t45, t47]


def spectral_fields_in_covers(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, z: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """spectral_fields, faster, for heights that all lie in the covers.

    Returns q, p. 103 operations a point, and 64 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_spectral_fields_in_covers, layers, [k0, beta, z], "rcr", "cc")
    return result


def _spectral_fields_in_covers(layers: NDArray[np.float64], k0: Any, beta: Any, z: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = (t3 * (substrate_permittivity + -1.0)) - t2
    t5 = np.sqrt(-t4 + 0)
    t6 = np.real(t5)
    t7 = np.expm1(-2.0 * (substrate_thickness * t6))
    t8 = 1.0 + (0.5 * t7)
    t9 = np.imag(t5)
    t10 = substrate_thickness * t9
    t11 = np.cos(t10)
    t12 = np.sin(t10)
    t13 = (t8 * t11) + (-0.5j * (t7 * t12))
    t14 = 1 / substrate_permittivity
    t15 = np.where(((t9 * t9) + (t6 * t6)) < 1e-60, substrate_thickness, (1 / t5) * ((-0.5 * (t7 * t11)) + (1j * (t8 * t12))))
    t16 = 1 / 376.7303136668535
    t17 = 1 / k0
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 1.0
    carried0_3: Any = t1
    carried0_9: Any = 1.0
    carried0_10: Any = 0.0
    carried0_11: Any = 1.0
    carried0_12: Any = t1
    carried0_13: Any = 1.0
    carried0_14: Any = t1
    carried0_15: Any = 0.0
    for thickness0, permittivity0, bottom0 in _support.covers(layers)[::-1]:
        t18 = (t3 * (-1.0 + permittivity0)) - t2
        t19 = np.sqrt(-t18 + 0)
        t20 = np.real(t19)
        t21 = np.expm1((thickness0 * t20) * -2.0)
        t22 = 1.0 + (t21 * 0.5)
        t23 = np.imag(t19)
        t24 = thickness0 * t23
        t25 = np.cos(t24)
        t26 = np.sin(t24)
        t27 = (t22 * t25) + ((t21 * t26) * -0.5j)
        t28 = np.where(((t23 * t23) + (t20 * t20)) < 1e-60, thickness0, (1 / t19) * (((t21 * t25) * -0.5) + ((t22 * t26) * 1j)))
        t29 = (bottom0 * 0.9999999999999964) + (thickness0 * 0.9999999999999964)
        t30 = t29 <= z
        t31 = np.where(t30, carried0_10, (thickness0 + bottom0) - z)
        t32 = np.where(t30, carried0_12, carried0_1)
        t33 = np.where(t30, carried0_14, carried0_3)
        t34 = t20 * np.minimum(thickness0, np.maximum(0.0, z - bottom0))
        t35 = carried0_15 + t34
        t36 = (t27 * carried0_0) - (t28 * (permittivity0 * carried0_1))
        t37 = t18 * t28
        t38 = (carried0_1 * t27) + (carried0_0 * ((1 / permittivity0) * t37))
        t39 = (t27 * carried0_2) - (carried0_3 * t28)
        t40 = (carried0_3 * t27) + (carried0_2 * t37)
        t41 = np.where(t30, carried0_9, permittivity0)
        t42 = np.where(t30, carried0_11, carried0_0)
        t43 = np.where(t30, carried0_13, carried0_2)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_9, carried0_10, carried0_11, carried0_12, carried0_13, carried0_14, carried0_15 = t36, t38, t39, t40, t41, t31, t42, t32, t43, t33, t35
    t44 = 1 / ((carried0_1 * t13) + (t15 * (t14 * (carried0_0 * t4))))
    t45 = np.sqrt(-((t3 * (-1.0 + carried0_9)) - t2) + 0)
    t46 = np.real(t45)
    t47 = np.expm1(-2.0 * (carried0_10 * t46))
    t48 = 1.0 + (0.5 * t47)
    t49 = np.imag(t45)
    t50 = carried0_10 * t49
    t51 = np.cos(t50)
    t52 = np.sin(t50)
    t53 = (t48 * t51) + (-0.5j * (t47 * t52))
    t54 = np.where(((t49 * t49) + (t46 * t46)) < 1e-60, carried0_10, (1 / t45) * ((-0.5 * (t47 * t51)) + (1j * (t48 * t52))))
    t55 = np.exp(-carried0_15)
    t56 = ((carried0_11 * t53) - (t54 * (carried0_9 * carried0_12))) * (t44 * (t13 * ((1 / carried0_9) * t55)))
    t57 = t56 * -1j
    t58 = (1 / ((carried0_3 * t15) - (carried0_2 * t13))) * (t13 * (t17 * (t55 * t16)))
    t59 = ((carried0_13 * t53) - (carried0_14 * t54)) * t58
    return [t57, t59]


def spectral_fields_in_sky(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, z: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """spectral_fields, faster, for heights that all lie above the stack.

    Returns q, p. 65 operations a point, and 52 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_spectral_fields_in_sky, layers, [k0, beta, z], "rcr", "cc")
    return result


def _spectral_fields_in_sky(layers: NDArray[np.float64], k0: Any, beta: Any, z: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    stack_top = _support.height(layers)
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = (t3 * (substrate_permittivity + -1.0)) - t2
    t5 = np.sqrt(-t4 + 0)
    t6 = np.real(t5)
    t7 = np.expm1(-2.0 * (substrate_thickness * t6))
    t8 = 1.0 + (0.5 * t7)
    t9 = np.imag(t5)
    t10 = substrate_thickness * t9
    t11 = np.cos(t10)
    t12 = np.sin(t10)
    t13 = (t8 * t11) + (-0.5j * (t7 * t12))
    t14 = 1 / substrate_permittivity
    t15 = np.where(((t9 * t9) + (t6 * t6)) < 1e-60, substrate_thickness, (1 / t5) * ((-0.5 * (t7 * t11)) + (1j * (t8 * t12))))
    t16 = t0 * np.maximum(0.0, z - stack_top)
    t17 = t13 * ((1 / 376.7303136668535) * (1 / k0))
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 1.0
    carried0_3: Any = t1
    carried0_15: Any = 0.0
    for thickness0, permittivity0, bottom0 in _support.covers(layers)[::-1]:
        t18 = (t3 * (-1.0 + permittivity0)) - t2
        t19 = np.sqrt(-t18 + 0)
        t20 = np.real(t19)
        t21 = np.expm1((thickness0 * t20) * -2.0)
        t22 = 1.0 + (t21 * 0.5)
        t23 = np.imag(t19)
        t24 = thickness0 * t23
        t25 = np.cos(t24)
        t26 = np.sin(t24)
        t27 = (t22 * t25) + ((t21 * t26) * -0.5j)
        t28 = np.where(((t23 * t23) + (t20 * t20)) < 1e-60, thickness0, (1 / t19) * (((t21 * t25) * -0.5) + ((t22 * t26) * 1j)))
        t29 = t20 * np.minimum(thickness0, np.maximum(0.0, z - bottom0))
        t30 = carried0_15 + t29
        t31 = (t27 * carried0_0) - (t28 * (permittivity0 * carried0_1))
        t32 = t18 * t28
        t33 = (carried0_1 * t27) + (carried0_0 * ((1 / permittivity0) * t32))
        t34 = (t27 * carried0_2) - (carried0_3 * t28)
        t35 = (carried0_3 * t27) + (carried0_2 * t32)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_15 = t31, t33, t34, t35, t30
    t36 = 1 / ((carried0_1 * t13) + (t15 * (t14 * (carried0_0 * t4))))
    t37 = np.exp((-carried0_15) - t16)
    t38 = (t37 * (t13 * t36)) * -1j
    t39 = (1 / ((carried0_3 * t15) - (carried0_2 * t13))) * (t37 * t17)
    return [t38, t39]


def dispersion(layers: NDArray[np.float64], k0: ArrayLike, gamma3: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """T_m and T_e, whose zeros are the TM and TE modes, and their derivatives in gamma3.

    All four carry one positive factor that prevents overflow and is not differentiated, so
    t / dt is an exact Newton step. Multiply by beta / gamma3 for a derivative in beta.

    Returns tm, dtm, te, dte. 106 operations a point, and 132 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_dispersion, layers, [k0, gamma3], "rc", "cccc")
    return result


def _dispersion(layers: NDArray[np.float64], k0: Any, gamma3: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = -gamma3
    t1 = gamma3 * gamma3
    t2 = k0 * k0
    t3 = (t2 * (substrate_permittivity + -1.0)) - t1
    t4 = np.sqrt(-t3 + 0)
    t5 = np.real(t4)
    t6 = substrate_thickness * t5
    t7 = np.expm1(-2.0 * t6)
    t8 = 1.0 + (0.5 * t7)
    t9 = np.imag(t4)
    t10 = substrate_thickness * t9
    t11 = np.cos(t10)
    t12 = np.sin(t10)
    t13 = (t8 * t11) + (-0.5j * (t7 * t12))
    t14 = 1 / substrate_permittivity
    t15 = np.where(((t9 * t9) + (t5 * t5)) < 1e-60, substrate_thickness, (1 / t4) * ((-0.5 * (t7 * t11)) + (1j * (t8 * t12))))
    t16 = substrate_thickness * substrate_thickness
    t17 = np.imag(t3)
    t18 = np.real(t3)
    t19 = t3 * t16
    t20 = t19 * (-5.353014612273871e-12 + (2.2491658034764165e-14 * t19))
    t21 = -1.252605419272086e-07 + (t19 * (9.635426302092969e-10 + t20))
    t22 = -0.0005952380952380953 + (t19 * (1.1022927689594357e-05 + (t19 * t21)))
    t23 = -0.16666666666666666 + (t19 * (0.016666666666666666 + (t19 * t22)))
    t24 = np.where(((t16 * t16) * ((t17 * t17) + (t18 * t18))) < 0.0625, t23 * ((substrate_thickness * t16) * np.exp(-t6)), 0.5 * ((1 / t3) * ((substrate_thickness * t13) - t15)))
    t25 = (-(t14 * t15)) - (t24 * (t3 * t14))
    t26 = substrate_thickness * gamma3
    carried0_0: Any = 1.0
    carried0_1: Any = t0
    carried0_2: Any = 1.0
    carried0_3: Any = t0
    carried0_4: Any = 0.0
    carried0_5: Any = -1.0
    carried0_6: Any = 0.0
    carried0_7: Any = -1.0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t27 = (t2 * (permittivity0 + -1.0)) - t1
        t28 = np.sqrt(-t27 + 0)
        t29 = np.real(t28)
        t30 = thickness0 * t29
        t31 = np.expm1(t30 * -2.0)
        t32 = 1.0 + (t31 * 0.5)
        t33 = np.imag(t28)
        t34 = thickness0 * t33
        t35 = np.cos(t34)
        t36 = np.sin(t34)
        t37 = (t32 * t35) + ((t31 * t36) * -0.5j)
        t38 = np.where(((t33 * t33) + (t29 * t29)) < 1e-60, thickness0, (1 / t28) * (((t31 * t35) * -0.5) + ((t32 * t36) * 1j)))
        t39 = permittivity0 * carried0_1
        t40 = 1 / permittivity0
        t41 = thickness0 * thickness0
        t42 = np.imag(t27)
        t43 = np.real(t27)
        t44 = t27 * t41
        t45 = t44 * (-5.353014612273871e-12 + (t44 * 2.2491658034764165e-14))
        t46 = -1.252605419272086e-07 + (t44 * (9.635426302092969e-10 + t45))
        t47 = -0.0005952380952380953 + (t44 * (1.1022927689594357e-05 + (t44 * t46)))
        t48 = -0.16666666666666666 + (t44 * (0.016666666666666666 + (t44 * t47)))
        t49 = np.where(((t41 * t41) * ((t42 * t42) + (t43 * t43))) < 0.0625, t48 * ((thickness0 * t41) * np.exp(-t30)), 0.5 * ((1 / t27) * ((thickness0 * t37) - t38)))
        t50 = (t37 * carried0_0) - (t38 * t39)
        t51 = t27 * t38
        t52 = t40 * t51
        t53 = (carried0_1 * t37) + (carried0_0 * t52)
        t54 = (t37 * carried0_2) - (carried0_3 * t38)
        t55 = (carried0_3 * t37) + (carried0_2 * t51)
        t56 = thickness0 * t38
        t57 = -2.0 * (gamma3 * ((-0.5 * (carried0_0 * t56)) - (t39 * t49)))
        t58 = ((t37 * carried0_4) + t57) - (carried0_5 * (permittivity0 * t38))
        t59 = (-0.5 * (t38 * (thickness0 * carried0_1))) + (((t38 * t40) + (t49 * (t27 * t40))) * carried0_0)
        t60 = (carried0_4 * t52) + ((t37 * carried0_5) + (-2.0 * (gamma3 * t59)))
        t61 = gamma3 * ((-0.5 * (carried0_2 * t56)) - (carried0_3 * t49))
        t62 = (-2.0 * t61) + ((t37 * carried0_6) - (t38 * carried0_7))
        t63 = (-0.5 * (t38 * (thickness0 * carried0_3))) + ((t38 + (t27 * t49)) * carried0_2)
        t64 = (carried0_6 * t51) + ((t37 * carried0_7) + (-2.0 * (gamma3 * t63)))
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_4, carried0_5, carried0_6, carried0_7 = t50, t53, t54, t55, t58, t60, t62, t64
    t65 = (carried0_1 * t13) + (t15 * (t14 * (carried0_0 * t3)))
    t66 = (carried0_5 * t13) + ((t25 * (gamma3 * carried0_0)) * 2.0)
    t67 = (t15 * (t14 * (carried0_4 * t3))) + ((t15 * (carried0_1 * t26)) + t66)
    t68 = (carried0_3 * t15) - (carried0_2 * t13)
    t69 = (-2.0 * (t24 * (gamma3 * carried0_3))) + ((carried0_7 * t15) - (carried0_6 * t13))
    t70 = t69 - (t15 * (carried0_2 * t26))
    return [t65, t67, t68, t70]


def layer_step(k0: ArrayLike, beta: ArrayLike, thickness: ArrayLike, permittivity: ArrayLike, value: ArrayLike, slope: ArrayLike, dvalue: ArrayLike, dslope: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.float64]]:
    """Carry a wave and its beta derivative up through one layer, taken as TM and as TE.

    A TM wave is (eps Q, dQ/dz) and a TE wave is (P, dP/dz). Each result is exp(-growth) times
    its true size. To go down, negate both slopes before and after.

    Returns tm_value, tm_slope, tm_dvalue, tm_dslope, te_value, te_slope, te_dvalue, te_dslope, growth. 132 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.float64]] = _support.evaluate(_layer_step, None, [k0, beta, thickness, permittivity, value, slope, dvalue, dslope], "rcrccccc", "ccccccccr")
    return result


def _layer_step(k0: Any, beta: Any, thickness: Any, permittivity: Any, value: Any, slope: Any, dvalue: Any, dslope: Any) -> list[Any]:
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    t1 = ((k0 * k0) * (permittivity + -1.0)) - (t0 * t0)
    t2 = np.sqrt(-t1 + 0)
    t3 = np.real(t2)
    t4 = thickness * t3
    t5 = np.expm1(t4 * -2.0)
    t6 = 1.0 + (t5 * 0.5)
    t7 = np.imag(t2)
    t8 = thickness * t7
    t9 = np.cos(t8)
    t10 = np.sin(t8)
    t11 = (t6 * t9) + ((t5 * t10) * -0.5j)
    t12 = value * t11
    t13 = np.where(((t7 * t7) + (t3 * t3)) < 1e-60, thickness, (1 / t2) * (((t5 * t9) * -0.5) + ((t6 * t10) * 1j)))
    t14 = permittivity * slope
    t15 = t12 + (t13 * t14)
    t16 = slope * t11
    t17 = 1 / permittivity
    t18 = t13 * (value * t1)
    t19 = t16 - (t17 * t18)
    t20 = dvalue * t11
    t21 = thickness * thickness
    t22 = np.imag(t1)
    t23 = np.real(t1)
    t24 = t1 * t21
    t25 = t24 * (-5.353014612273871e-12 + (t24 * 2.2491658034764165e-14))
    t26 = -1.252605419272086e-07 + (t24 * (9.635426302092969e-10 + t25))
    t27 = -0.0005952380952380953 + (t24 * (1.1022927689594357e-05 + (t24 * t26)))
    t28 = -0.16666666666666666 + (t24 * (0.016666666666666666 + (t24 * t27)))
    t29 = np.where(((t21 * t21) * ((t22 * t22) + (t23 * t23))) < 0.0625, t28 * ((thickness * t21) * np.exp(-t4)), 0.5 * ((1 / t1) * ((thickness * t11) - t13)))
    t30 = -0.5 * (t13 * (thickness * value))
    t31 = (t13 * (permittivity * dslope)) + (t20 + (-2.0 * (beta * ((t14 * t29) + t30))))
    t32 = dslope * t11
    t33 = -0.5 * (t13 * (thickness * slope))
    t34 = beta * ((value * ((-(t13 * t17)) - (t29 * (t1 * t17)))) + t33)
    t35 = t13 * (dvalue * t1)
    t36 = (t32 + (-2.0 * t34)) - (t17 * t35)
    t37 = t12 + (slope * t13)
    t38 = t16 - t18
    t39 = (-2.0 * (beta * (t30 + (slope * t29)))) + (t20 + (dslope * t13))
    t40 = t32 + (-2.0 * (beta * (t33 + (value * ((-t13) - (t1 * t29))))))
    t41 = t40 - t35
    return [t15, t19, t31, t36, t37, t38, t39, t41, t4]
