"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/dipole.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support


def dipole_integrands(layers: NDArray[np.float64], k0: ArrayLike, beta: ArrayLike, z: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """What multiplies J0, J1 and J2 of beta rho in the integrals over beta that give E and H.

    Returns e0, h0, e1, h1, e2, h2. 176 operations a point, and 64 a cover.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_dipole_integrands, layers, [k0, beta, z], "rcr", "cccccc")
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
    t6 = 1 / 376.7303136668535
    t7 = (t3 * (substrate_permittivity + -1.0)) - t2
    t8 = np.sqrt(-t7 + 0)
    t9 = np.real(t8)
    t10 = np.expm1(-2.0 * (substrate_thickness * t9))
    t11 = np.imag(t8)
    t12 = substrate_thickness * t11
    t13 = np.cos(t12)
    t14 = 1.0 + (0.5 * t10)
    t15 = np.sin(t12)
    t16 = np.where(((t11 * t11) + (t9 * t9)) < 1e-60, substrate_thickness, (1 / t8) * ((-0.5 * (t10 * t13)) + (1j * (t14 * t15))))
    t17 = (t13 * t14) + (-0.5j * (t10 * t15))
    t18 = t6 * (1 / k0)
    t19 = t17 * t18
    t20 = t0 * np.maximum(0.0, z - stack_top)
    t21 = np.minimum(substrate_thickness, np.maximum(0.0, substrate_thickness - z))
    t22 = t9 * t21
    t23 = 376.7303136668535 * k0
    t24 = 1 / substrate_permittivity
    t25 = 376.7303136668535 * t5
    t26 = beta * t6
    t27 = beta * beta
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
        t39 = (bottom0 * 0.9999999999999964) + (thickness0 * 0.9999999999999964)
        t40 = t39 <= z
        t41 = np.where(t40, carried0_10, (thickness0 + bottom0) - z)
        t42 = np.where(t40, carried0_12, carried0_1)
        t43 = np.where(t40, carried0_14, carried0_3)
        t44 = t30 * np.minimum(thickness0, np.maximum(0.0, z - bottom0))
        t45 = carried0_15 + t44
        t46 = (t37 * carried0_0) - (t38 * (permittivity0 * carried0_1))
        t47 = t28 * t38
        t48 = (carried0_1 * t37) + (carried0_0 * ((1 / permittivity0) * t47))
        t49 = (t37 * carried0_2) - (carried0_3 * t38)
        t50 = (carried0_3 * t37) + (carried0_2 * t47)
        t51 = np.where(t40, carried0_9, permittivity0)
        t52 = np.where(t40, carried0_11, carried0_0)
        t53 = np.where(t40, carried0_13, carried0_2)
        carried0_0, carried0_1, carried0_2, carried0_3, carried0_9, carried0_10, carried0_11, carried0_12, carried0_13, carried0_14, carried0_15 = t46, t48, t49, t50, t51, t41, t52, t42, t53, t43, t45
    t54 = np.where(t4, carried0_13, 0.0)
    t55 = np.where(t4, carried0_9, substrate_permittivity)
    t56 = (t3 * (-1.0 + t55)) - t2
    t57 = np.where(t4, carried0_10, z)
    t58 = np.sqrt(-t56 + 0)
    t59 = np.real(t58)
    t60 = np.expm1(-2.0 * (t57 * t59))
    t61 = 1.0 + (0.5 * t60)
    t62 = np.imag(t58)
    t63 = t57 * t62
    t64 = np.cos(t63)
    t65 = np.sin(t63)
    t66 = (t61 * t64) + (-0.5j * (t60 * t65))
    t67 = np.where(t4, carried0_14, 1.0)
    t68 = np.where(((t62 * t62) + (t59 * t59)) < 1e-60, t57, (1 / t58) * ((-0.5 * (t60 * t64)) + (1j * (t61 * t65))))
    t69 = (t54 * t66) + (t68 * (t5 * t67))
    t70 = 1 / ((carried0_3 * t16) - (carried0_2 * t17))
    t71 = np.where(t4, t70 * t19, t70 * (carried0_3 * t18))
    t72 = np.exp(((-carried0_15) - t22) - t20)
    t73 = t72 * (t71 * (t69 * t23))
    t74 = np.where(t4, carried0_12, 0.0)
    t75 = t66 * t5
    t76 = np.where(t4, carried0_11, 1.0)
    t77 = np.where(t4, 1 / carried0_9, t24)
    t78 = 1 / ((carried0_1 * t17) + (t24 * (t16 * (carried0_0 * t7))))
    t79 = np.where(t4, -1j * (t17 * t78), (carried0_0 * t78) * -1j)
    t80 = t79 * (((t74 * t75) - (t77 * (t76 * (t56 * t68)))) * (t5 * t72))
    t81 = (beta * (t73 + (-1j * t80))) * -0.07957747154594767
    t82 = (t66 * t76) + (t74 * (t68 * (t55 * t5)))
    t83 = t82 * (t79 * (k0 * t72))
    t84 = ((t67 * t75) - (t68 * (t54 * t56))) * (t72 * (t71 * t25))
    t85 = -0.07957747154594767 * ((t83 + (-1j * t84)) * t26)
    t86 = (t27 * (t82 * (t79 * (t72 * t77)))) * 0.15915494309189535j
    t87 = 0.15915494309189535j * (t27 * (t72 * (t69 * t71)))
    t88 = -0.07957747154594767 * (beta * (t73 + (1j * t80)))
    t89 = -0.07957747154594767 * (t26 * (t83 + (1j * t84)))
    return [t81, t85, t86, t87, t88, t89]


def dipole_components(e0: ArrayLike, h0: ArrayLike, e1: ArrayLike, h1: ArrayLike, e2: ArrayLike, h2: ArrayLike, phi: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """E in V/m and H in A/m at the azimuth phi, from the integrals of `dipole_integrands`.

    Returns ex, ey, ez, hx, hy, hz. 13 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_dipole_components, None, [e0, h0, e1, h1, e2, h2, phi], "ccccccr", "cccccc")
    return result


def _dipole_components(e0: Any, h0: Any, e1: Any, h1: Any, e2: Any, h2: Any, phi: Any) -> list[Any]:
    t0 = phi * 2.0
    t1 = np.sin(t0)
    t2 = e2 * t1
    t3 = np.cos(t0)
    t4 = e0 - (e2 * t3)
    t5 = e1 * np.sin(phi)
    t6 = h0 + (h2 * t3)
    t7 = h2 * t1
    t8 = h1 * np.cos(phi)
    return [t2, t4, t5, t6, t7, t8]
