"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/edge.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "edge_admittances",
    "edge_far_field",
    "edge_reaction",
    "edge_residues",
]


def edge_far_field(layers: NDArray[np.float64], k0: ArrayLike, width: ArrayLike, theta: ArrayLike, phi: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """r exp(j k0 r) E in volts, with r from the top of the stack: (19) and (20), corrected.

    Returns e_theta, e_phi. 78 operations a point, and 48 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_edge_far_field, layers, [k0, width, theta, phi], "rrrr", "cc")
    return result


def _edge_far_field(layers: NDArray[np.float64], k0: Any, width: Any, theta: Any, phi: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = np.cos(theta)
    t1 = (k0 * t0) * 1j
    t2 = -t1
    t3 = t1 * t1
    t4 = k0 * k0
    t5 = (t4 * (substrate_permittivity + -1.0)) - t3
    t6 = np.sqrt(-t5 + 0)
    t7 = np.real(t6)
    t8 = np.expm1(-2.0 * (substrate_thickness * t7))
    t9 = 1.0 + (0.5 * t8)
    t10 = np.imag(t6)
    t11 = substrate_thickness * t10
    t12 = np.cos(t11)
    t13 = np.sin(t11)
    t14 = (t9 * t12) + (-0.5j * (t8 * t13))
    t15 = 1 / substrate_permittivity
    t16 = np.where(((t10 * t10) + (t7 * t7)) < 1e-60, substrate_thickness, (1 / t6) * ((-0.5 * (t8 * t12)) + (1j * (t9 * t13))))
    t17 = np.sin(phi)
    t18 = np.cos(phi)
    t19 = k0 * width
    t20 = 0.5 * (np.sin(theta) * (t18 * t19))
    t21 = np.where(np.abs(t20) < 1e-30, 1.0, (1 / t20) * np.sin(t20))
    t22 = t4 * (width * t0)
    t23 = t0 * t19
    carried0_0: Any = 1.0
    carried0_1: Any = t2
    carried0_2: Any = 1.0
    carried0_3: Any = t2
    carried0_8: Any = 0.0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t24 = (t4 * (permittivity0 + -1.0)) - t3
        t25 = np.sqrt(-t24 + 0)
        t26 = np.real(t25)
        t27 = thickness0 * t26
        t28 = np.expm1(t27 * -2.0)
        t29 = 1.0 + (t28 * 0.5)
        t30 = np.imag(t25)
        t31 = thickness0 * t30
        t32 = np.cos(t31)
        t33 = np.sin(t31)
        t34 = (t29 * t32) + ((t28 * t33) * -0.5j)
        t35 = np.where(((t30 * t30) + (t26 * t26)) < 1e-60, thickness0, (1 / t25) * (((t28 * t32) * -0.5) + (1j * (t29 * t33))))
        t36 = carried0_8 + t27
        t37 = (t34 * carried0_0) - (t35 * (permittivity0 * carried0_1))
        t38 = t24 * t35
        t39 = (carried0_1 * t34) + (carried0_0 * ((1 / permittivity0) * t38))
        t40 = (t34 * carried0_2) - (carried0_3 * t35)
        t41 = (carried0_3 * t34) + (carried0_2 * t38)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_8 = t37, t39, t40, t41, t36
    t42 = 1 / ((carried0_1 * t14) + (t16 * (t15 * (carried0_0 * t5))))
    t43 = np.exp(-carried0_8)
    t44 = (t42 * (t14 * (t21 * (t17 * (t43 * t22))))) * 0.15915494309189535
    t45 = (1 / ((carried0_3 * t16) - (carried0_2 * t14))) * (t14 * (t21 * (t18 * (t43 * t23))))
    t46 = t45 * -0.15915494309189535j
    return [t44, t46]


def edge_admittances(layers: NDArray[np.float64], k0: ArrayLike, gamma: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """The admittance in S that a magnetic current on the patch plane sees, by polarisation.

    Returns tm, te. 58 operations a point, and 53 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_edge_admittances, layers, [k0, gamma], "rc", "cc")
    return result


def _edge_admittances(layers: NDArray[np.float64], k0: Any, gamma: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = k0 * gamma
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = 1 / 376.7303136668535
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
    t15 = 1 / substrate_permittivity
    t16 = np.where(((t10 * t10) + (t7 * t7)) < 1e-60, substrate_thickness, (1 / t6) * ((-0.5 * (t8 * t12)) + (1j * (t9 * t13))))
    t17 = k0 * t4
    t18 = t4 * (1 / k0)
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_4: Any = 1.0
    carried0_5: Any = t1
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t19 = t3 * (permittivity0 + -1.0)
        t20 = np.sqrt(t2 - t19 + 0)
        t21 = np.sqrt(-(t19 - t2) + 0)
        t22 = np.real(t21)
        t23 = thickness0 * t22
        t24 = np.exp((-t23) - (thickness0 * t20))
        t25 = np.expm1(t23 * -2.0)
        t26 = np.imag(t21)
        t27 = thickness0 * t26
        t28 = ((t25 * np.cos(t27)) * -0.5) + (((1.0 + (t25 * 0.5)) * np.sin(t27)) * 1j)
        t29 = np.where(((t26 * t26) + (t22 * t22)) < 1e-60, thickness0, (1 / t21) * t28)
        t30 = t20 * t29
        t31 = (t20 * carried0_0) - (permittivity0 * carried0_1)
        t32 = (t24 * carried0_0) + (t29 * t31)
        t33 = (carried0_1 * t24) - (((1 / permittivity0) * t30) * t31)
        t34 = (t20 * carried0_4) - carried0_5
        t35 = (t24 * carried0_4) + (t29 * t34)
        t36 = (carried0_5 * t24) - (t30 * t34)
        carried0_0, carried0_1, carried0_4, carried0_5 = t32, t33, t35, t36
    t37 = 1 / ((carried0_1 * t14) + (t16 * (t15 * (carried0_0 * t5))))
    t38 = (t37 * (t14 * (carried0_0 * t17))) * -1j
    t39 = (1 / ((carried0_5 * t16) - (carried0_4 * t14))) * (t14 * (carried0_5 * t18))
    t40 = -1j * t39
    return [t38, t40]


def edge_residues(layers: NDArray[np.float64], k0: ArrayLike, gamma: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """The residues of `edge_admittances` in gamma, each at a mode of its own kind.

    Returns tm, te. 113 operations a point, and 145 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_edge_residues, layers, [k0, gamma], "rc", "cc")
    return result


def _edge_residues(layers: NDArray[np.float64], k0: Any, gamma: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = k0 * gamma
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = 1 / 376.7303136668535
    t5 = (t3 * (substrate_permittivity + -1.0)) - t2
    t6 = np.sqrt(-t5 + 0)
    t7 = np.real(t6)
    t8 = substrate_thickness * t7
    t9 = np.expm1(-2.0 * t8)
    t10 = 1.0 + (0.5 * t9)
    t11 = np.imag(t6)
    t12 = substrate_thickness * t11
    t13 = np.cos(t12)
    t14 = np.sin(t12)
    t15 = (t10 * t13) + (-0.5j * (t9 * t14))
    t16 = 1 / substrate_permittivity
    t17 = np.where(((t11 * t11) + (t7 * t7)) < 1e-60, substrate_thickness, (1 / t6) * ((-0.5 * (t9 * t13)) + (1j * (t10 * t14))))
    t18 = substrate_thickness * substrate_thickness
    t19 = np.imag(t5)
    t20 = np.real(t5)
    t21 = t5 * t18
    t22 = t21 * (-5.353014612273871e-12 + (2.2491658034764165e-14 * t21))
    t23 = -1.252605419272086e-07 + (t21 * (9.635426302092969e-10 + t22))
    t24 = -0.0005952380952380953 + (t21 * (1.1022927689594357e-05 + (t21 * t23)))
    t25 = -0.16666666666666666 + (t21 * (0.016666666666666666 + (t21 * t24)))
    t26 = np.where(((t18 * t18) * ((t19 * t19) + (t20 * t20))) < 0.0625, t25 * ((substrate_thickness * t18) * np.exp(-t8)), 0.5 * ((1 / t5) * ((substrate_thickness * t15) - t17)))
    t27 = (-(t16 * t17)) - (t26 * (t5 * t16))
    t28 = substrate_thickness * t0
    t29 = 1 / k0
    t30 = t4 * (t29 * t29)
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 0.0
    carried0_3: Any = -1.0
    carried0_4: Any = 1.0
    carried0_5: Any = t1
    carried0_6: Any = 0.0
    carried0_7: Any = -1.0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t31 = t3 * (permittivity0 + -1.0)
        t32 = np.sqrt(t2 - t31 + 0)
        t33 = t31 - t2
        t34 = np.sqrt(-t33 + 0)
        t35 = np.real(t34)
        t36 = thickness0 * t35
        t37 = -t36
        t38 = np.exp(t37 - (thickness0 * t32))
        t39 = permittivity0 * carried0_1
        t40 = np.expm1(t36 * -2.0)
        t41 = np.imag(t34)
        t42 = thickness0 * t41
        t43 = np.cos(t42)
        t44 = 1.0 + (t40 * 0.5)
        t45 = np.sin(t42)
        t46 = np.where(((t41 * t41) + (t35 * t35)) < 1e-60, thickness0, (1 / t34) * (((t40 * t43) * -0.5) + ((t44 * t45) * 1j)))
        t47 = 1 / permittivity0
        t48 = (thickness0 * ((t43 * t44) + ((t40 * t45) * -0.5j))) - t46
        t49 = thickness0 * thickness0
        t50 = np.imag(t33)
        t51 = np.real(t33)
        t52 = t33 * t49
        t53 = t52 * (-5.353014612273871e-12 + (t52 * 2.2491658034764165e-14))
        t54 = -1.252605419272086e-07 + (t52 * (9.635426302092969e-10 + t53))
        t55 = -0.0005952380952380953 + (t52 * (1.1022927689594357e-05 + (t52 * t54)))
        t56 = -0.16666666666666666 + (t52 * (0.016666666666666666 + (t52 * t55)))
        t57 = np.where(((t49 * t49) * ((t50 * t50) + (t51 * t51))) < 0.0625, t56 * ((thickness0 * t49) * np.exp(t37)), 0.5 * ((1 / t33) * t48))
        t58 = t32 * t46
        t59 = t47 * t58
        t60 = (t32 * carried0_0) - t39
        t61 = (t38 * carried0_0) + (t46 * t60)
        t62 = (carried0_1 * t38) - (t59 * t60)
        t63 = (t32 * carried0_2) - (permittivity0 * carried0_3)
        t64 = thickness0 * t46
        t65 = (-2.0 * (t0 * ((-0.5 * (carried0_0 * t64)) - (t39 * t57)))) + ((t38 * carried0_2) + (t46 * t63))
        t66 = (-0.5 * (t46 * (thickness0 * carried0_1))) + (((t46 * t47) + (t57 * (t33 * t47))) * carried0_0)
        t67 = ((t38 * carried0_3) + (-2.0 * (t0 * t66))) - (t59 * t63)
        t68 = (t32 * carried0_4) - carried0_5
        t69 = (t38 * carried0_4) + (t46 * t68)
        t70 = (carried0_5 * t38) - (t58 * t68)
        t71 = (t32 * carried0_6) - carried0_7
        t72 = -2.0 * (t0 * ((-0.5 * (carried0_4 * t64)) - (carried0_5 * t57)))
        t73 = t72 + ((t38 * carried0_6) + (t46 * t71))
        t74 = (-0.5 * (t46 * (thickness0 * carried0_5))) + ((t46 + (t33 * t57)) * carried0_4)
        t75 = ((t38 * carried0_7) + (-2.0 * (t0 * t74))) - (t58 * t71)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_4, carried0_5, carried0_6, carried0_7 = t61, t62, t65, t67, t69, t70, t73, t75
    t76 = (t17 * (carried0_1 * t28)) + ((carried0_3 * t15) + ((t27 * (t0 * carried0_0)) * 2.0))
    t77 = (1 / ((t17 * (t16 * (carried0_2 * t5))) + t76)) * (t15 * (carried0_0 * t4))
    t78 = t77 * -1j
    t79 = (-2.0 * (t26 * (t0 * carried0_5))) + ((carried0_7 * t17) - (carried0_6 * t15))
    t80 = (1 / (t79 - (t17 * (carried0_4 * t28)))) * (t15 * (carried0_5 * t30))
    t81 = -1j * t80
    return [t78, t81]


def edge_reaction(beta: ArrayLike, tm: ArrayLike, te: ArrayLike, cos_alpha: ArrayLike, sin_alpha: ArrayLike, width: ArrayLike, spacing: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """An edge's self and mutual admittance, per unit of beta dbeta, before the mean over alpha.

    The wave's direction is alpha from the x axis, and the second edge lies `spacing` along y.

    Returns own, mutual. 24 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_edge_reaction, None, [beta, tm, te, cos_alpha, sin_alpha, width, spacing], "cccrrrr", "cc")
    return result


def _edge_reaction(beta: Any, tm: Any, te: Any, cos_alpha: Any, sin_alpha: Any, width: Any, spacing: Any) -> list[Any]:
    t0 = (beta * (cos_alpha * width)) * 0.5
    t1 = np.where(np.abs(t0) < 1e-30, 1.0, (1 / t0) * np.sin(t0))
    t2 = (te * (cos_alpha * cos_alpha)) + (tm * (sin_alpha * sin_alpha))
    t3 = t2 * ((width * width) * (t1 * t1))
    t4 = t3 * 0.15915494309189535
    t5 = 0.15915494309189535 * (t3 * np.cos(beta * (sin_alpha * spacing)))
    return [t4, t5]
