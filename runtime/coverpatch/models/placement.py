"""Where on the patch the probe matches 50 ohm best."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from coverpatch.core.errors import NoSolutionError
from coverpatch.models.antenna import Antenna, Resonance
from coverpatch.models.match import REFERENCE_IMPEDANCE, match_frequency, reflection

_MATCHED = 1e-3  # |S11| of −60 dB
_MOST_TRIALS = 10
_EDGE_CLEARANCE = 1.25  # pin radii from the edge to the pin's axis


@dataclass(frozen=True)
class _Trial:
    """`mismatch` is the least |S11|: positive if the resonance's loop encloses 50 ohm."""

    inset: float
    antenna: Antenna
    resonance: Resonance
    mismatch: float


def best_inset(
    antenna_at: Callable[[float], Antenna], length: float, radius: float, near: float | None = None
) -> tuple[float, Antenna]:
    """The inset with the deepest dip in S11, and the antenna with its probe there.

    The resistance goes nearly as cos²(π·inset/length), so the search runs on the logarithm of
    that coupling. Where no inset matches, the best that was tried is returned: usually the edge.
    """
    nearest_edge = min(_EDGE_CLEARANCE * radius, (radius + length / 2) / 2)

    def coupling(inset: float) -> float:
        return 2 * math.log(math.cos(math.pi * inset / length))

    def inset_for(wanted: float) -> float:
        inset = length / math.pi * math.acos(math.exp(min(wanted, 0.0) / 2))
        return max(min(inset, 0.499 * length), nearest_edge)

    def attempt(inset: float, hint: float | None) -> _Trial:
        antenna = antenna_at(inset)
        resonance = antenna.resonance(hint)
        return _Trial(inset, antenna, resonance, _signed_mismatch(antenna, resonance))

    trials = [attempt(max(length / 4, nearest_edge), near)]
    while abs(trials[-1].mismatch) > _MATCHED and len(trials) < _MOST_TRIALS:
        last = trials[-1]
        if len(trials) == 1:
            # A loop of diameter R, lifted by the probe's X, meets Z0 when R = Z0 + X²/Z0.
            needed = REFERENCE_IMPEDANCE + last.resonance.reactance**2 / REFERENCE_IMPEDANCE
            step = math.log(needed / last.resonance.resistance)
            step = math.copysign(max(abs(step), abs(last.mismatch)), -last.mismatch)
        else:
            rise = math.atanh(last.mismatch) - math.atanh(trials[-2].mismatch)
            slope = rise / (coupling(last.inset) - coupling(trials[-2].inset))
            step = -math.atanh(last.mismatch) / max(slope, 0.05)
        inset = inset_for(coupling(last.inset) + max(step, -4.0))
        if any(abs(inset - trial.inset) < 1e-6 * length for trial in trials):
            break
        try:
            trials.append(attempt(inset, last.resonance.frequency))
        except NoSolutionError:
            break
    best = min(trials, key=lambda trial: abs(trial.mismatch))
    return best.inset, best.antenna


def _signed_mismatch(antenna: Antenna, resonance: Resonance) -> float:
    frequency = match_frequency(antenna.impedance, resonance)
    pair = frequency * np.array([1, 1 + 1e-4 / resonance.q])
    here, ahead = reflection(antenna.impedance(pair))
    # The locus turns clockwise, so the centre of the chart is inside when it lies to the right.
    # A weak resonance makes a mere kink, which may turn either way.
    encloses = (here * ahead.conjugate()).imag > 0 and resonance.resistance > REFERENCE_IMPEDANCE
    return float(min(abs(here), 1 - 1e-12)) * (1 if encloses else -1)
