"""The resonance of any model: the peak of its input resistance, and that peak's width."""

from collections.abc import Callable

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.models.antenna import Resonance
from coverpatch.models.search import falls, nearest_maximum

Impedance = Callable[[RealArray], ComplexArray]


def resistance_peak(
    impedance: Impedance,
    frequency: float,
    q: float,
    *,
    reach: float = 0.3,
    limits: tuple[float, float] | None = None,
) -> Resonance:
    """The resonance of the mode whose `frequency` and `q` are roughly known.

    The peak must lie within the fraction `reach` of the estimate. `impedance` is called, usually
    five times, and only within `limits` (default: an octave either way).
    """
    low, high = limits or (frequency / 2, frequency * 2)
    width = frequency / max(q, 4.0)

    def resistance(frequencies: RealArray) -> RealArray:
        return impedance(frequencies).real

    window = max(low, frequency * (1 - reach)), min(high, frequency * (1 + reach))
    peak = nearest_maximum(resistance, frequency, width, window)
    if peak is None:
        raise NoSolutionError(
            f"the input resistance has no peak from {window[0] / 1e9:.4g} to "
            f"{window[1] / 1e9:.4g} GHz, where the patch should resonate: the mode is too "
            "heavily damped, or the probe is too near the centre to excite it"
        )
    top = complex(impedance(np.array([peak]))[0])
    # Only a peak hemmed in by others on both sides is measured across them.
    for past_peaks in (False, True):
        sides = falls(resistance, peak, top.real / 2, width, (low, high), past_peaks=past_peaks)
        if half_widths := [abs(side - peak) for side in sides if side is not None]:
            full_width = 2 * sum(half_widths) / len(half_widths)
            return Resonance(
                frequency=peak, resistance=top.real, reactance=top.imag, q=peak / full_width
            )
    raise NoSolutionError(
        f"the input resistance peaks at {peak / 1e9:.4g} GHz, but falls to half on neither "
        "side: the mode is too heavily damped to call a resonance"
    )
