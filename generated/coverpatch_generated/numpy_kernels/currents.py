"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/currents.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "current_far_field",
    "current_green",
    "current_guided",
    "pin_interior",
    "static_faces",
]


def current_green(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """Reactions between the spectra of divergences, of curls, and of the probe's ring.

    The ring's terms have a removable singularity where beta is the substrate's wavenumber.

    Returns charge, curl, ring_charge, ring. 88 operations a point, and 47 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_current_green, layers, [k0, beta], "rc", "cccc")
    return result


def _current_green(layers: NDArray[np.float64], k0: Any, beta: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = np.sqrt(-((k0 + beta) * (k0 - beta)) + 0)
    t1 = -t0
    t2 = t0 * t0
    t3 = k0 * k0
    t4 = 1 / beta
    t5 = t4 * t4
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
    t17 = k0 * (1 / 376.7303136668535)
    t18 = np.where(((t12 * t12) + (t9 * t9)) < 1e-60, substrate_thickness, (1 / t8) * ((-0.5 * (t10 * t14)) + (1j * (t11 * t15))))
    t19 = 376.7303136668535 * k0
    t20 = t3 * (376.7303136668535 * 376.7303136668535)
    t21 = t7 + (beta * beta)
    t22 = 1 / t7
    t23 = -1j * (t22 * (k0 * (376.7303136668535 * substrate_thickness)))
    t24 = t21 * t21
    carried0_0: Any = 1.0
    carried0_1: Any = t1
    carried0_2: Any = 1.0
    carried0_3: Any = t1
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t25 = (t3 * (-1.0 + permittivity0)) - t2
        t26 = np.sqrt(-t25 + 0)
        t27 = np.real(t26)
        t28 = np.expm1((thickness0 * t27) * -2.0)
        t29 = 1.0 + (t28 * 0.5)
        t30 = np.imag(t26)
        t31 = thickness0 * t30
        t32 = np.cos(t31)
        t33 = np.sin(t31)
        t34 = (t29 * t32) + ((t28 * t33) * -0.5j)
        t35 = np.where(((t30 * t30) + (t27 * t27)) < 1e-60, thickness0, (1 / t26) * (((t28 * t32) * -0.5) + ((t29 * t33) * 1j)))
        t36 = (t34 * carried0_0) - (t35 * (permittivity0 * carried0_1))
        t37 = t25 * t35
        t38 = (carried0_1 * t34) + (carried0_0 * ((1 / permittivity0) * t37))
        t39 = (t34 * carried0_2) - (carried0_3 * t35)
        t40 = (carried0_3 * t34) + (carried0_2 * t37)
        carried0_0, carried0_1, carried0_2, carried0_3 = t36, t38, t39, t40
    t41 = ((t16 * (carried0_1 * t17)) * -1j) + (-1j * (t18 * (t7 * (t6 * (carried0_0 * t17)))))
    t42 = 1 / t41
    t43 = t6 * (carried0_1 * t5)
    t44 = t42 * (t18 * (t7 * t43))
    t45 = (1j * (t18 * (carried0_3 * t19))) + (-1j * (t16 * (carried0_2 * t19)))
    t46 = (1 / t45) * (t18 * (t5 * (carried0_2 * t20)))
    t47 = t42 * (t18 * t43)
    t48 = t21 * t47
    t49 = t23 + (t24 * (t47 * t22))
    return [t44, t46, t48, t49]


def current_far_field(layers: NDArray[np.float64], k0: ArrayLike, theta: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """r exp(j k0 r) E, with r from the top of the stack, of unit spectra of current.

    E_theta is from the sheet's current along phi and from the probe's, E_phi from that across.

    Returns along, probe, across. 85 operations a point, and 48 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_current_far_field, layers, [k0, theta], "rr", "ccc")
    return result


def _current_far_field(layers: NDArray[np.float64], k0: Any, theta: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = np.cos(theta)
    t1 = (k0 * t0) * 1j
    t2 = -t1
    t3 = t1 * t1
    t4 = k0 * k0
    t5 = 1 / substrate_permittivity
    t6 = (t4 * (substrate_permittivity + -1.0)) - t3
    t7 = np.sqrt(-t6 + 0)
    t8 = np.real(t7)
    t9 = np.expm1(-2.0 * (substrate_thickness * t8))
    t10 = 1.0 + (0.5 * t9)
    t11 = np.imag(t7)
    t12 = substrate_thickness * t11
    t13 = np.cos(t12)
    t14 = np.sin(t12)
    t15 = (t10 * t13) + (-0.5j * (t9 * t14))
    t16 = k0 * (1 / 376.7303136668535)
    t17 = np.where(((t11 * t11) + (t8 * t8)) < 1e-60, substrate_thickness, (1 / t7) * ((-0.5 * (t9 * t13)) + (1j * (t10 * t14))))
    t18 = k0 * (k0 * np.sin(theta))
    t19 = 376.7303136668535 * 376.7303136668535
    t20 = k0 * t4
    t21 = 376.7303136668535 * k0
    carried0_0: Any = 1.0
    carried0_1: Any = t2
    carried0_2: Any = 1.0
    carried0_3: Any = t2
    carried0_8: Any = 0.0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t22 = (t4 * (permittivity0 + -1.0)) - t3
        t23 = np.sqrt(-t22 + 0)
        t24 = np.real(t23)
        t25 = thickness0 * t24
        t26 = np.expm1(t25 * -2.0)
        t27 = 1.0 + (t26 * 0.5)
        t28 = np.imag(t23)
        t29 = thickness0 * t28
        t30 = np.cos(t29)
        t31 = np.sin(t29)
        t32 = (t27 * t30) + ((t26 * t31) * -0.5j)
        t33 = np.where(((t28 * t28) + (t24 * t24)) < 1e-60, thickness0, (1 / t23) * (((t26 * t30) * -0.5) + (1j * (t27 * t31))))
        t34 = carried0_8 + t25
        t35 = (t32 * carried0_0) - (t33 * (permittivity0 * carried0_1))
        t36 = t22 * t33
        t37 = (carried0_1 * t32) + (carried0_0 * ((1 / permittivity0) * t36))
        t38 = (t32 * carried0_2) - (carried0_3 * t33)
        t39 = (carried0_3 * t32) + (carried0_2 * t36)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_8 = t35, t37, t38, t39, t34
    t40 = ((t15 * (carried0_1 * t16)) * -1j) + (-1j * (t17 * (t6 * (t5 * (carried0_0 * t16)))))
    t41 = 1 / t40
    t42 = np.exp(-carried0_8)
    t43 = (t41 * (t17 * (t6 * (t5 * (t1 * (k0 * t42)))))) * 0.15915494309189535j
    t44 = (t41 * (t17 * (t5 * (t1 * (t42 * t18))))) * -0.15915494309189535
    t45 = (1j * (t17 * (carried0_3 * t21))) + (-1j * (t15 * (carried0_2 * t21)))
    t46 = ((1 / t45) * (t17 * (t20 * (t19 * (t0 * t42))))) * -0.15915494309189535j
    return [t43, t44, t46]


def current_guided(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, gamma3: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """At a TM or a TE mode: its resistance per mean square of the sheet's spectrum.

    A path over the pole picks up -j pi times the residue of (1 / 2 pi) Z beta d(beta).
    `probe` is the sheet along phi that a unit probe spectrum is worth to a TM mode.

    Returns tm, te, probe. 117 operations a point, and 132 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_current_guided, layers, [k0, beta, gamma3], "rcc", "ccc")
    return result


def _current_guided(layers: NDArray[np.float64], k0: Any, beta: Any, gamma3: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = -gamma3
    t1 = gamma3 * gamma3
    t2 = k0 * k0
    t3 = 1 / substrate_permittivity
    t4 = (t2 * (substrate_permittivity + -1.0)) - t1
    t5 = np.sqrt(-t4 + 0)
    t6 = np.real(t5)
    t7 = substrate_thickness * t6
    t8 = np.expm1(-2.0 * t7)
    t9 = 1.0 + (0.5 * t8)
    t10 = np.imag(t5)
    t11 = substrate_thickness * t10
    t12 = np.cos(t11)
    t13 = np.sin(t11)
    t14 = (t9 * t12) + (-0.5j * (t8 * t13))
    t15 = np.where(((t10 * t10) + (t6 * t6)) < 1e-60, substrate_thickness, (1 / t5) * ((-0.5 * (t8 * t12)) + (1j * (t9 * t13))))
    t16 = 1 / t4
    t17 = substrate_thickness * substrate_thickness
    t18 = np.imag(t4)
    t19 = np.real(t4)
    t20 = t4 * t17
    t21 = t20 * (-5.353014612273871e-12 + (2.2491658034764165e-14 * t20))
    t22 = -1.252605419272086e-07 + (t20 * (9.635426302092969e-10 + t21))
    t23 = -0.0005952380952380953 + (t20 * (1.1022927689594357e-05 + (t20 * t22)))
    t24 = -0.16666666666666666 + (t20 * (0.016666666666666666 + (t20 * t23)))
    t25 = np.where(((t17 * t17) * ((t18 * t18) + (t19 * t19))) < 0.0625, t24 * ((substrate_thickness * t17) * np.exp(-t7)), 0.5 * (t16 * ((substrate_thickness * t14) - t15)))
    t26 = (-(t3 * t15)) - (t25 * (t3 * t4))
    t27 = substrate_thickness * gamma3
    t28 = gamma3 * (376.7303136668535 * (1 / k0))
    t29 = gamma3 * (376.7303136668535 * k0)
    t30 = 1j * (beta * t16)
    carried0_0: Any = 1.0
    carried0_1: Any = t0
    carried0_2: Any = 1.0
    carried0_3: Any = t0
    carried0_4: Any = 0.0
    carried0_5: Any = -1.0
    carried0_6: Any = 0.0
    carried0_7: Any = -1.0
    for thickness0, permittivity0, _bottom0 in _support.covers(layers)[::-1]:
        t31 = (t2 * (permittivity0 + -1.0)) - t1
        t32 = np.sqrt(-t31 + 0)
        t33 = np.real(t32)
        t34 = thickness0 * t33
        t35 = np.expm1(t34 * -2.0)
        t36 = 1.0 + (t35 * 0.5)
        t37 = np.imag(t32)
        t38 = thickness0 * t37
        t39 = np.cos(t38)
        t40 = np.sin(t38)
        t41 = (t36 * t39) + ((t35 * t40) * -0.5j)
        t42 = np.where(((t37 * t37) + (t33 * t33)) < 1e-60, thickness0, (1 / t32) * (((t35 * t39) * -0.5) + ((t36 * t40) * 1j)))
        t43 = permittivity0 * carried0_1
        t44 = 1 / permittivity0
        t45 = thickness0 * thickness0
        t46 = np.imag(t31)
        t47 = np.real(t31)
        t48 = t31 * t45
        t49 = t48 * (-5.353014612273871e-12 + (t48 * 2.2491658034764165e-14))
        t50 = -1.252605419272086e-07 + (t48 * (9.635426302092969e-10 + t49))
        t51 = -0.0005952380952380953 + (t48 * (1.1022927689594357e-05 + (t48 * t50)))
        t52 = -0.16666666666666666 + (t48 * (0.016666666666666666 + (t48 * t51)))
        t53 = np.where(((t45 * t45) * ((t46 * t46) + (t47 * t47))) < 0.0625, t52 * ((thickness0 * t45) * np.exp(-t34)), 0.5 * ((1 / t31) * ((thickness0 * t41) - t42)))
        t54 = (t41 * carried0_0) - (t42 * t43)
        t55 = t31 * t42
        t56 = t44 * t55
        t57 = (carried0_1 * t41) + (carried0_0 * t56)
        t58 = (t41 * carried0_2) - (carried0_3 * t42)
        t59 = (carried0_3 * t41) + (carried0_2 * t55)
        t60 = thickness0 * t42
        t61 = -2.0 * (gamma3 * ((-0.5 * (carried0_0 * t60)) - (t43 * t53)))
        t62 = ((t41 * carried0_4) + t61) - (carried0_5 * (permittivity0 * t42))
        t63 = (-0.5 * (t42 * (thickness0 * carried0_1))) + (((t42 * t44) + (t53 * (t31 * t44))) * carried0_0)
        t64 = (carried0_4 * t56) + ((t41 * carried0_5) + (-2.0 * (gamma3 * t63)))
        t65 = gamma3 * ((-0.5 * (carried0_2 * t60)) - (carried0_3 * t53))
        t66 = (-2.0 * t65) + ((t41 * carried0_6) - (t42 * carried0_7))
        t67 = (-0.5 * (t42 * (thickness0 * carried0_3))) + ((t42 + (t31 * t53)) * carried0_2)
        t68 = (carried0_6 * t55) + ((t41 * carried0_7) + (-2.0 * (gamma3 * t67)))
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_4, carried0_5, carried0_6, carried0_7 = t54, t57, t58, t59, t62, t64, t66, t68
    t69 = (carried0_5 * t14) + ((t26 * (gamma3 * carried0_0)) * 2.0)
    t70 = (t15 * (t4 * (carried0_4 * t3))) + ((t15 * (carried0_1 * t27)) + t69)
    t71 = 0.5 * ((1 / t70) * (t15 * (t4 * (t3 * (carried0_1 * t28)))))
    t72 = (-2.0 * (t25 * (gamma3 * carried0_3))) + ((carried0_7 * t15) - (carried0_6 * t14))
    t73 = (1 / (t72 - (t15 * (carried0_2 * t27)))) * (t15 * (carried0_2 * t29))
    t74 = -0.5 * t73
    return [t71, t74, t30]


def pin_interior(layers: NDArray[np.float64], k0: ArrayLike, radius: ArrayLike, /) -> NDArray[np.complex128]:
    """The admittance in S of the substrate inside a tube of current.

    Returns admittance. 58 operations a point.
    """
    result: NDArray[np.complex128] = _support.evaluate(_pin_interior, layers, [k0, radius], "rr", "c")
    return result


def _pin_interior(layers: NDArray[np.float64], k0: Any, radius: Any) -> list[Any]:
    substrate_thickness = layers[0, 0]
    substrate_permittivity = _support.permittivity(layers[0])
    t0 = radius * radius
    t1 = substrate_permittivity * (t0 * (k0 * k0))
    t2 = t1 * (7.242258480192779e-20 + (t1 * -1.4963343967340453e-22))
    t3 = 9.385966990329842e-15 + (t1 * (-2.896903392077112e-17 + t2))
    t4 = 4.709502797067901e-10 + (t1 * (-2.4028075495244395e-12 + (t1 * t3)))
    t5 = 6.781684027777777e-06 + (t1 * (-6.781684027777778e-08 + (t1 * t4)))
    t6 = t1 * (0.015625 + (t1 * (-0.00043402777777777775 + (t1 * t5))))
    t7 = t1 * (6.583871345629799e-21 + (t1 * -1.2469453306117043e-23))
    t8 = 1.0428852211477602e-15 + (t1 * (-2.8969033920771115e-18 + t7))
    t9 = 6.72786113866843e-11 + (t1 * (-3.0035094369055494e-13 + (t1 * t8)))
    t10 = 1.3563368055555556e-06 + (t1 * (-1.1302806712962962e-08 + (t1 * t9)))
    t11 = 0.005208333333333333 + (t1 * (-0.00010850694444444444 + (t1 * t10)))
    t12 = (1 / substrate_thickness) * (t0 * (k0 * (1 / 376.7303136668535)))
    t13 = (1 / (1.0 + (t1 * (-0.25 + t6)))) * (substrate_permittivity * t12)
    t14 = ((1.0 + (t1 * (-0.125 + (t1 * t11)))) * t13) * 3.141592653589793j
    return [t14]


def static_faces(beta: ArrayLike, d1: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """For a unit sheet: the ground's current, and the lower face's less the upper face's.

    Returns ground, imbalance. 6 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_static_faces, None, [beta, d1], "cr", "cc")
    return result


def _static_faces(beta: Any, d1: Any) -> list[Any]:
    t0 = beta * d1
    t1 = -np.exp(-t0)
    t2 = np.exp(t0 * -2.0)
    return [t1, t2]
