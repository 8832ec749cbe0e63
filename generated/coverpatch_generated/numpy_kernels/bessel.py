"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels/bessel.py
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coverpatch_generated.numpy_kernels import _support

__all__ = [
    "large_bessel",
]


def large_bessel(x: ArrayLike, /) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]]:
    """J0, J1 and the Hankel functions of the first kind, for |x| >= 20 and Re x > 0.

    Returns bessel0, bessel1, hankel0, hankel1. 118 operations a point.
    """
    result: tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128], NDArray[np.complex128]] = _support.evaluate(_large_bessel, None, [x], "c", "cccc")
    return result


def _large_bessel(x: Any) -> list[Any]:
    t0 = 1 / np.sqrt(x + 0)
    t1 = 1 / x
    t2 = t1 * t1
    t3 = 6252951.493434797 + (t2 * (-425939216.5047669 + (t2 * 36468400807.06556)))
    t4 = 3038.090510922384 + (t2 * (-118838.42625678325 + (t2 * t3)))
    t5 = 6.074042001273483 + (t2 * (-110.01714026924674 + (t2 * t4)))
    t6 = 0.112152099609375 + (t2 * (-0.5725014209747314 + (t2 * t5)))
    t7 = -50069589.531988926 + (t2 * (3836255180.2304335 + (t2 * -364901081884.98334)))
    t8 = -18257.755474293175 + (t2 * (832859.3040162893 + (t2 * t7)))
    t9 = -24.380529699556064 + (t2 * (551.3358961220206 + (t2 * t8)))
    t10 = -0.22710800170898438 + (t2 * (1.7277275025844574 + (t2 * t9)))
    t11 = t1 * (-0.125 + (t2 * (0.0732421875 + (t2 * t10))))
    t12 = 1.0 + (t2 * (-0.0703125 + (t2 * t6)))
    t13 = np.exp(x * -1j)
    t14 = (((t11 * -1j) + t12) * t13) * (0.7071067811865476+0.7071067811865476j)
    t15 = t12 + (t11 * 1j)
    t16 = np.exp(x * 1j)
    t17 = t14 + ((t15 * t16) * (0.7071067811865476-0.7071067811865476j))
    t18 = (t0 * t17) * 0.3989422804014327
    t19 = -6656367.718817687 + (t2 * (450278600.3050393 + (t2 * -38338575207.427895)))
    t20 = -3302.2722944808525 + (t2 * (127641.2726461746 + (t2 * t19)))
    t21 = -6.883914268109947 + (t2 * (121.59789187653587 + (t2 * t20)))
    t22 = -0.144195556640625 + (t2 * (0.6765925884246826 + (t2 * t21)))
    t23 = 53104110.10968523 + (t2 * (-4043620325.107754 + (t2 * 382701134659.8606)))
    t24 = 19718.37591223663 + (t2 * (-890297.8767070678 + (t2 * t23)))
    t25 = 27.248827311268542 + (t2 * (-603.8440767050702 + (t2 * t24)))
    t26 = 0.2775764465332031 + (t2 * (-1.993531733751297 + (t2 * t25)))
    t27 = t1 * (0.375 + (t2 * (-0.1025390625 + (t2 * t26))))
    t28 = 1.0 + (t2 * (0.1171875 + (t2 * t22)))
    t29 = (t13 * ((-1j * t27) + t28)) * (-0.7071067811865476+0.7071067811865476j)
    t30 = t28 + (1j * t27)
    t31 = t29 + ((t16 * t30) * (-0.7071067811865476-0.7071067811865476j))
    t32 = 0.3989422804014327 * (t0 * t31)
    t33 = (t16 * (t0 * t15)) * (0.5641895835477563-0.5641895835477563j)
    t34 = (t30 * (t0 * t16)) * (-0.5641895835477563-0.5641895835477563j)
    return [t18, t32, t33, t34]
