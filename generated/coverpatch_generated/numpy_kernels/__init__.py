"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels
"""

from .bessel import *  # noqa: F403
from .circuit import *  # noqa: F403
from .currents import *  # noqa: F403
from .dipole import *  # noqa: F403
from .edge import *  # noqa: F403
from .modes import *  # noqa: F403
from .spectrum import *  # noqa: F403
from .strip import *  # noqa: F403
