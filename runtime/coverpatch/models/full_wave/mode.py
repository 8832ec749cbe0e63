"""Which peak of resistance is the resonance.

Only the lowest mode with current along the length has a net current across the patch's middle,
so only it responds to a voltage on the half-wave current. That response finds it, wherever the
probe is and whichever other modes lie near.
"""

from dataclasses import dataclass, replace

import numpy as np

from coverpatch.core.errors import NoSolutionError
from coverpatch.models.antenna import Resonance
from coverpatch.models.full_wave.plan import MAIN_BAND_TOP
from coverpatch.models.full_wave.solver import Solver
from coverpatch.models.peak import resistance_peak

_SCAN = np.geomspace(0.55, 1.45, 12)  # times the rough resonance
_SPLIT_PEAKS = 0.1  # how far from the half wave's resonance a cover may put a peak
_LEAST_OFFSET = 1e-4  # of the half length, from the centre to the pin


@dataclass(frozen=True)
class Mode:
    """If `masked`, the input resistance has no peak of this mode's, and its own part was used."""

    resonance: Resonance
    masked: bool


def find_mode(solver: Solver, near: float | None) -> Mode:
    if abs(solver.footprint.pin_y) < _LEAST_OFFSET * solver.footprint.half_y:
        raise NoSolutionError(
            "there is no resonance: at the centre of the patch the probe does not excite the mode "
            "along the length. Move feed.inset towards an edge"
        )
    frequency, q = _strongest_response(solver, *_half_wave_resonance(solver), near)
    # The metal pin displaces dielectric, which raises the peak by up to its share of the area.
    footprint = solver.footprint
    reach = 1 / q + footprint.pin_radius**2 / (footprint.half_x * footprint.half_y)
    limits = solver.planner.around(frequency)
    try:
        whole = resistance_peak(solver.impedance, frequency, q, limits=limits)
    except NoSolutionError:
        pass
    else:
        tube, odd, _ = solver.responses(np.array([whole.frequency]))[0]
        if odd.real > tube.real / 2 and abs(whole.frequency / frequency - 1) < reach:
            return Mode(whole, masked=False)

    own = resistance_peak(
        solver.odd_impedance, frequency, q, reach=min(0.3, 1.5 * reach), limits=limits
    )
    (there,) = solver.impedance(np.array([own.frequency]))
    return Mode(
        replace(own, resistance=float(there.real), reactance=float(there.imag)), masked=True
    )


def _half_wave_resonance(solver: Solver) -> tuple[float, float]:
    """Roughly where the half-wave current's reactance first rises through zero, and its Q."""
    rough = solver.planner.rough_resonance
    frequencies = rough * _SCAN
    values = 1 / solver.system(rough).half_wave_admittance(frequencies)
    if values[0].imag >= 0:
        frequencies = frequencies * (_SCAN[1] / _SCAN[-1])
        values = 1 / solver.system(rough).half_wave_admittance(frequencies)
    after = int((values.imag >= 0).argmax())
    if after == 0:
        raise NoSolutionError(
            f"there is no resonance from {frequencies[0] / 1e9:.3g} to {frequencies[-1] / 1e9:.3g} "
            "GHz, where the patch should have one: the stack is too lossy or too thick"
        )
    pair = slice(after - 1, after + 1)
    frequency = float(np.interp(0, values[pair].imag, frequencies[pair]))
    resistance = np.interp(frequency, frequencies, values.real)
    slope = np.diff(values[pair].imag)[0] / np.diff(frequencies[pair])[0]
    return frequency, float(frequency * slope / (2 * resistance))


def _strongest_response(
    solver: Solver, frequency: float, q: float, near: float | None
) -> tuple[float, float]:
    """The peak of the half wave's conductance, and its Q. A resonant cover can make several."""
    top = MAIN_BAND_TOP * solver.planner.rough_resonance
    reach = max(_SPLIT_PEAKS, min(1.8 / q, 0.45))
    low, high = frequency * (1 - reach), min(frequency * (1 + reach), top)
    samples = np.linspace(low, high, 201 if solver.prepare(low, high) else 49)
    # The impedance is smooth however sharp the peak, so it is what is interpolated.
    values = 1 / solver.responses(samples)[:, 2]
    points = np.linspace(low, high, int(np.clip(20 * q * reach, 401, 100_001)))
    dense = np.interp(points, samples, values)
    conductance = (1 / dense).real
    rising = np.diff(conductance) > 0
    peaks = np.flatnonzero(rising[:-1] & ~rising[1:]) + 1
    if not peaks.size:
        return frequency, q
    peaks = peaks[conductance[peaks] > conductance[peaks].max() / 4]
    best = peaks[(-conductance[peaks] if near is None else np.abs(points[peaks] - near)).argmin()]
    slope = abs(dense[best + 1] - dense[best - 1]) / (points[best + 1] - points[best - 1])
    return float(points[best]), max(float(points[best] * slope / (2 * abs(dense[best]))), 1.0)
