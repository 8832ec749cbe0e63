"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels
"""

from .circuit import patch_circuit as patch_circuit
from .spectrum import admittances as admittances
from .spectrum import decay_constant as decay_constant
from .spectrum import dipole_spectrum as dipole_spectrum
from .spectrum import dispersion as dispersion
from .spectrum import layer_step as layer_step
from .spectrum import spectral_fields as spectral_fields
from .strip import along_line as along_line
from .strip import sheet_impedance as sheet_impedance
from .strip import static_potential as static_potential
