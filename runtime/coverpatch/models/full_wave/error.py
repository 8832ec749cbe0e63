"""An estimate of the resonance's numerical error, from a solution with more currents."""

from dataclasses import replace

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.models.antenna import NumericalError, Resonance
from coverpatch.models.full_wave.mode import Mode
from coverpatch.models.full_wave.solver import Solver
from coverpatch.models.peak import resistance_peak

# Half as many currents again, but fewer of a large basis, whose tables grow as the fourth power.
_LEAST_REFINEMENT, _MOST_REFINEMENT = 1.23, 1.5
# The error falls at least as 1/order², so it is within 1.8 to 3 times the change on refining.
# The floor covers the quadrature, and a change that is small by chance.
_SAFETY = 3.6
_FLOOR = NumericalError(frequency=2e-5, resistance=2e-3, reactance=0.1, q=2e-3)


def estimate_error(solver: Solver, mode: Mode) -> NumericalError:
    """Solve finely at three frequencies, and bend the impedance locus to pass through them."""
    resonance = mode.resonance
    frequencies = resonance.frequency * (1 + min(0.4 / resonance.q, 0.1) * np.arange(-1, 2))
    orders = solver.planner.plan(0).orders
    refinement = 1 + 3 / max(orders.across, orders.along)
    finer = solver.refined(min(max(refinement, _LEAST_REFINEMENT), _MOST_REFINEMENT))
    coarse, fine = _parts(solver, frequencies), _parts(finer, frequencies)
    try:
        before, after = (_peak(solver, mode, coarse, target) for target in (coarse, fine))
    except NoSolutionError:  # the peak is so slight that refining removes it
        return NumericalError(
            frequency=1 / resonance.q, resistance=1.0, reactance=resonance.resistance, q=1.0
        )
    # A flat peak's place is as unsure as its shape.
    least_shift = _FLOOR.frequency + _FLOOR.resistance / (4 * resonance.q)
    return NumericalError(
        frequency=least_shift + _SAFETY * abs(after.frequency / before.frequency - 1),
        resistance=_FLOOR.resistance + _SAFETY * abs(after.resistance / before.resistance - 1),
        reactance=_FLOOR.reactance + _SAFETY * abs(after.reactance - before.reactance),
        q=_FLOOR.q + _SAFETY * abs(after.q / before.q - 1),
    )


def _parts(solver: Solver, frequencies: RealArray) -> ComplexArray:
    """The even and the odd part of the tube's impedance, as two rows."""
    tube, odd, _ = solver.responses(frequencies).T
    return np.stack([tube - odd, odd])


def _peak(solver: Solver, mode: Mode, source: ComplexArray, target: ComplexArray) -> Resonance:
    """The resonance after a bilinear map of each part, which is exact for an isolated pole."""
    (a, b, c), (p, q, r) = source.T[..., None], target.T[..., None]

    def impedance(frequencies: RealArray, *, odd_only: bool = mode.masked) -> ComplexArray:
        z = _parts(solver, frequencies)
        upper, lower = (z - a) * (b - c) * (q - p), (z - c) * (b - a) * (q - r)
        even, odd = (p * lower - r * upper) / (lower - upper)
        tube = odd if odd_only else even + odd
        return np.asarray(tube * solver.tube_current(frequencies, tube))

    centre = mode.resonance.frequency
    peak = resistance_peak(
        impedance, centre, mode.resonance.q, limits=solver.planner.around(centre)
    )
    (whole,) = impedance(np.array([peak.frequency]), odd_only=False)
    return replace(peak, resistance=float(whole.real), reactance=float(whole.imag))
