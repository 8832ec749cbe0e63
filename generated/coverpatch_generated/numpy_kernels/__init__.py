"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels
"""

from .bessel import large_bessel as large_bessel
from .circuit import patch_circuit as patch_circuit
from .currents import current_far_field as current_far_field
from .currents import current_green as current_green
from .currents import current_guided as current_guided
from .currents import pin_interior as pin_interior
from .currents import static_faces as static_faces
from .dipole import dipole_components as dipole_components
from .dipole import dipole_integrands as dipole_integrands
from .edge import edge_admittances as edge_admittances
from .edge import edge_far_field as edge_far_field
from .edge import edge_reaction as edge_reaction
from .edge import edge_residues as edge_residues
from .modes import lossless_step as lossless_step
from .modes import mode_condition as mode_condition
from .spectrum import admittances as admittances
from .spectrum import decay_constant as decay_constant
from .spectrum import dipole_spectrum as dipole_spectrum
from .spectrum import dispersion as dispersion
from .spectrum import layer_step as layer_step
from .spectrum import spectral_fields as spectral_fields
from .strip import along_line as along_line
from .strip import sheet_impedance as sheet_impedance
from .strip import static_potential as static_potential
