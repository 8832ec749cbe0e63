"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/dipole.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "dipole_components",
    "dipole_integrands",
]


def dipole_integrands(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, z: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """What multiplies J0, J1 and J1/(beta rho) in the integrals over beta that give E and H.

    Returns e_j0_tm, h_j0_tm, e_j0_te, h_j0_te, e_j1, h_j1, e_j1_ratio, h_j1_ratio. 188 operations a point, and 64 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_dipole_integrands, layers, [k0, beta, z], "rcr", "cccccccc")
    return result


def _dipole_integrands(layers: NDArray[np.float64], k0: Any, beta: Any, z: Any) -> list[Any]:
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
    t21 = beta * t5
    t22 = 1 / 376.7303136668535
    t23 = beta * (k0 * t22)
    t24 = t22 * (1 / k0)
    t25 = t16 * t24
    t26 = 376.7303136668535 * k0
    t27 = beta * t26
    t28 = beta * beta
    t29 = 376.7303136668535 * t5
    t30 = beta * t22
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
        t31 = (t3 * (-1.0 + permittivity0)) - t2
        t32 = np.sqrt(-t31 + 0)
        t33 = np.real(t32)
        t34 = np.expm1((thickness0 * t33) * -2.0)
        t35 = 1.0 + (t34 * 0.5)
        t36 = np.imag(t32)
        t37 = thickness0 * t36
        t38 = np.cos(t37)
        t39 = np.sin(t37)
        t40 = (t35 * t38) + ((t34 * t39) * -0.5j)
        t41 = np.where(((t36 * t36) + (t33 * t33)) < 1e-60, thickness0, (1 / t32) * (((t34 * t38) * -0.5) + ((t35 * t39) * 1j)))
        t42 = (bottom0 * 0.9999999999999964) + (thickness0 * 0.9999999999999964)
        t43 = t42 <= z
        t44 = np.where(t43, carried0_10, (thickness0 + bottom0) - z)
        t45 = np.where(t43, carried0_12, carried0_1)
        t46 = np.where(t43, carried0_14, carried0_3)
        t47 = t33 * np.minimum(thickness0, np.maximum(0.0, z - bottom0))
        t48 = carried0_15 + t47
        t49 = (t40 * carried0_0) - (t41 * (permittivity0 * carried0_1))
        t50 = t31 * t41
        t51 = (carried0_1 * t40) + (carried0_0 * ((1 / permittivity0) * t50))
        t52 = (t40 * carried0_2) - (carried0_3 * t41)
        t53 = (carried0_3 * t40) + (carried0_2 * t50)
        t54 = np.where(t43, carried0_9, permittivity0)
        t55 = np.where(t43, carried0_11, carried0_0)
        t56 = np.where(t43, carried0_13, carried0_2)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_9, carried0_10, carried0_11, carried0_12, carried0_13, carried0_14, carried0_15 = t49, t51, t52, t53, t54, t44, t55, t45, t56, t46, t48
    t57 = np.where(t4, carried0_9, substrate_permittivity)
    t58 = (t3 * (-1.0 + t57)) - t2
    t59 = np.where(t4, carried0_10, z)
    t60 = np.sqrt(-t58 + 0)
    t61 = np.real(t60)
    t62 = np.expm1(-2.0 * (t59 * t61))
    t63 = 1.0 + (0.5 * t62)
    t64 = np.imag(t60)
    t65 = t59 * t64
    t66 = np.cos(t65)
    t67 = np.sin(t65)
    t68 = (t63 * t66) + (-0.5j * (t62 * t67))
    t69 = t5 * np.where(t4, carried0_12, 0.0)
    t70 = np.where(t4, carried0_11, 1.0)
    t71 = np.where(t4, 1 / carried0_9, t6)
    t72 = np.where(((t64 * t64) + (t61 * t61)) < 1e-60, t59, (1 / t60) * ((-0.5 * (t62 * t66)) + (1j * (t63 * t67))))
    t73 = (t68 * t69) - (t72 * (t71 * (t58 * t70)))
    t74 = 1 / ((carried0_1 * t16) + (t17 * (t7 * (carried0_0 * t6))))
    t75 = np.where(t4, -1j * (t16 * t74), (carried0_0 * t74) * -1j)
    t76 = np.exp(-np.where(t4, carried0_15 + t20, t19))
    t77 = (t76 * (t75 * (t73 * t21))) * 0.07957747154594767j
    t78 = (t68 * t70) + (t72 * (t57 * t69))
    t79 = (t78 * (t76 * (t75 * t23))) * 0.07957747154594767
    t80 = np.where(t4, carried0_13, 0.0)
    t81 = np.where(t4, carried0_14, 1.0)
    t82 = (t68 * t80) + (t81 * (t5 * t72))
    t83 = 1 / ((carried0_3 * t17) - (carried0_2 * t16))
    t84 = np.where(t4, t83 * t25, t83 * (carried0_3 * t24))
    t85 = 0.07957747154594767 * (t84 * (t82 * (t76 * t27)))
    t86 = (t81 * (t5 * t68)) - (t80 * (t58 * t72))
    t87 = 0.07957747154594767j * (t86 * (t84 * (t76 * t21)))
    t88 = (t28 * (t78 * (t76 * (t71 * t75)))) * 0.15915494309189535j
    t89 = 0.15915494309189535j * (t28 * (t84 * (t76 * t82)))
    t90 = (1j * (t76 * (t75 * (t5 * t73)))) + (t84 * (t82 * (t76 * t26)))
    t91 = (beta * t90) * -0.15915494309189535
    t92 = (t78 * (t76 * (k0 * t75))) + (1j * (t86 * (t84 * (t76 * t29))))
    t93 = -0.15915494309189535 * (t92 * t30)
    return [t77, t79, t85, t87, t88, t89, t91, t93]


def dipole_components(phi: ArrayLike, e_j0_tm: ArrayLike, h_j0_tm: ArrayLike, e_j0_te: ArrayLike, h_j0_te: ArrayLike, e_j1: ArrayLike, h_j1: ArrayLike, e_j1_ratio: ArrayLike, h_j1_ratio: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """E in V/m and H in A/m at the azimuth phi, from the integrals of `dipole_integrands`.

    Returns ex, ey, ez, hx, hy, hz. 30 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_dipole_components, None, [phi, e_j0_tm, h_j0_tm, e_j0_te, h_j0_te, e_j1, h_j1, e_j1_ratio, h_j1_ratio], "rcccccccc", "cccccc")
    return result


def _dipole_components(phi: Any, e_j0_tm: Any, h_j0_tm: Any, e_j0_te: Any, h_j0_te: Any, e_j1: Any, h_j1: Any, e_j1_ratio: Any, h_j1_ratio: Any) -> list[Any]:
    t0 = phi * 2.0
    t1 = np.sin(t0)
    t2 = (e_j1_ratio * t1) + ((e_j0_te * t1) + (e_j0_tm * t1))
    t3 = np.cos(t0)
    t4 = 1.0 + t3
    t5 = t3 + -1.0
    t6 = ((-(e_j0_te * t4)) - (e_j0_tm * t5)) - (e_j1_ratio * t3)
    t7 = e_j1 * np.sin(phi)
    t8 = (h_j1_ratio * t3) + ((h_j0_te * t4) + (h_j0_tm * t5))
    t9 = (h_j1_ratio * t1) + ((h_j0_te * t1) + (h_j0_tm * t1))
    t10 = h_j1 * np.cos(phi)
    return [t2, t6, t7, t8, t9, t10]
