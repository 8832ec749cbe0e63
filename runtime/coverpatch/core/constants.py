"""Physical constants (CODATA 2018) and array types.

Written out because importing `scipy.constants` takes longer than a whole analysis.
"""

import math

import numpy as np
from numpy.typing import NDArray

RealArray = NDArray[np.float64]
ComplexArray = NDArray[np.complex128]

SPEED_OF_LIGHT = 299_792_458.0
MU0 = 1.25663706212e-6
ETA0 = MU0 * SPEED_OF_LIGHT
EPSILON0 = 1 / (ETA0 * SPEED_OF_LIGHT)
WAVENUMBER_PER_HERTZ = 2 * math.pi / SPEED_OF_LIGHT
