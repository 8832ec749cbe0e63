"""An estimate of the resonance's numerical error, from a solution with more currents."""

import numpy as np

from coverpatch.core.constants import ComplexArray
from coverpatch.models.antenna import NumericalError
from coverpatch.models.full_wave.mode import Mode
from coverpatch.models.full_wave.solver import Solver

_REFINEMENT = 1.5
# The error falls at least as 1/order², so it is within 1.8 times the change on refining. This
# doubles that. The floor covers the quadrature, and a change that is small by chance.
_SAFETY = 3.6
_FLOOR = NumericalError(frequency=2e-5, resistance=2e-3, reactance=0.1, q=2e-3)


def estimate_error(solver: Solver, mode: Mode) -> NumericalError:
    """Three frequencies fix a resonance's circle, and the two solutions' circles are compared."""
    resonance = mode.resonance
    step = min(0.25 / resonance.q, 0.05)
    frequencies = resonance.frequency * (1 + step * np.array([-1.0, 0.0, 1.0]))
    peaks = []
    for each in (solver, solver.refined(_REFINEMENT)):
        whole = each.impedance(frequencies)
        own = each.odd_impedance(frequencies) if mode.masked else whole
        place, top, width = _peak_of_circle(own)
        rest = np.interp(place, [-1, 0, 1], whole - own)
        peaks.append(np.array([place * step, (top + rest).real, (top + rest).imag, np.log(width)]))
    frequency, resistance, reactance, q = (_SAFETY * np.abs(peaks[1] - peaks[0])).tolist()
    return NumericalError(
        frequency=_FLOOR.frequency + _FLOOR.resistance / (4 * resonance.q) + frequency,
        resistance=_FLOOR.resistance + resistance / resonance.resistance,
        reactance=_FLOOR.reactance + reactance,
        q=_FLOOR.q + q + resistance / resonance.resistance,
    )


def _peak_of_circle(values: ComplexArray) -> tuple[float, complex, float]:
    """Fit far + residue/(u − pole) at u = −1, 0, 1. Give u and Z where R peaks, and the width."""
    below, middle, above = values
    pole = (above - below) / (above + below - 2 * middle)
    residue = (above - middle) * pole * (1 - pole)
    far = middle + residue / pole
    to_centre = residue / (-2j * pole.imag)
    top = far + to_centre + abs(to_centre)
    return (pole + residue / (top - far)).real, top, abs(pole.imag)
