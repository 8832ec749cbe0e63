"""Microstrip patch antennas under dielectric covers.

SI units and radians throughout; the time factor is exp(+jωt). The names in `__all__` and in
`coverpatch.plots` are the public interface. Every other module may change.
"""

from coverpatch.core.design import Array, Design, Patch, Probe
from coverpatch.core.errors import InputError, ModelWarning, NoSolutionError
from coverpatch.core.stack import Layer, Stack

__all__ = [
    "Array",
    "Design",
    "InputError",
    "Layer",
    "ModelWarning",
    "NoSolutionError",
    "Patch",
    "Probe",
    "Stack",
]
