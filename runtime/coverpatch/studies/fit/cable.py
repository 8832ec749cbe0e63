"""The unknown line between the instrument and the probe.

Its transmission, there and back, is exp(a + b·√f + j(c + d·f)). The constants a and c take up
a fixed attenuator, and the whole turns of phase that a narrow band cannot count.
"""

import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray

CABLE_TERMS = 4
_LARGEST_TRANSFORM = 2**21
_SLOPES = np.linspace(-4, 4, 33) * math.pi  # radians from the band's middle to its end


@dataclass(frozen=True)
class Cable:
    """`delay` in seconds and `loss_db` at the band's middle are one way. `seen` is the antenna's
    reflection through the cable, and `unwinding` undoes the cable's phase."""

    delay: float
    loss_db: float
    seen: ComplexArray
    unwinding: ComplexArray


def rough_delay(frequencies: RealArray, reflection: ComplexArray) -> float:
    """The one-way delay of the strongest echo: away from resonance a patch reflects all.

    Steps of Δf cannot tell round trips that differ by 1/Δf. A quarter of that range is taken
    to be negative, for a reference plane that was moved too far.
    """
    offsets, usual = frequencies - frequencies[0], float(np.median(np.diff(frequencies)))
    step = max(usual / 16, 4 * offsets[-1] / _LARGEST_TRANSFORM)
    size = 2 ** math.ceil(math.log2(4 * offsets[-1] / step))
    binned = np.zeros(size, complex)
    np.add.at(binned, np.rint(offsets / step).astype(int), reflection)
    trips = np.fft.fftfreq(size, step)
    echoes = np.abs(np.fft.ifft(binned)) * (np.abs(trips * usual - 0.25) < 0.5)
    return float(trips[echoes.argmax()]) / 2


class CableFit:
    """Finds the cable that best carries a modelled reflection to the `measured` one."""

    def __init__(self, frequencies: RealArray, measured: ComplexArray, delay: float) -> None:
        middle, self._half_span = frequencies[[0, -1]].mean(), np.ptp(frequencies) / 2
        self._across = (frequencies - middle) / self._half_span
        self._root = (np.sqrt(frequencies / middle) - 1) * middle / self._half_span
        self._rough_delay = delay
        self._rough = np.exp(-4j * math.pi * delay * (frequencies - middle))
        self._measured = measured / self._rough
        self._trials = np.exp(-1j * np.outer(_SLOPES, self._across))

    def terms(self) -> ComplexArray:
        """The exponent's four terms, one to a column."""
        ones = np.ones_like(self._root)
        return np.transpose([ones, self._root, 1j * ones, 1j * self._across])

    def __call__(self, modelled: ComplexArray) -> Cable:
        overlaps = self._trials @ (self._measured * modelled.conj())
        best = int(np.abs(overlaps).argmax())
        level = np.log(overlaps[best] / np.vdot(modelled, modelled) + 1e-9)
        tilt, slope = 0.0, _SLOPES[best]
        for _ in range(20):
            seen = modelled * np.exp(level + tilt * self._root + 1j * slope * self._across)
            # Gauss-Newton, in which amplitude and phase separate.
            weights, errors = np.abs(seen) ** 2, (self._measured - seen) * seen.conj()
            gain, more_tilt = _straight_line(self._root, errors.real, weights)
            turn, more_slope = _straight_line(self._across, errors.imag, weights)
            if (size := max(map(abs, (gain, more_tilt, turn, more_slope)))) < 1e-8:
                break
            share = min(1.0, 0.5 / size)
            level += share * complex(gain, turn)
            tilt, slope = tilt + share * more_tilt, slope + share * more_slope
        return Cable(
            delay=self._rough_delay - float(slope / (4 * math.pi * self._half_span)),
            loss_db=-10 * float(level.real) / math.log(10),
            seen=seen * self._rough,
            unwinding=np.exp(-1j * (level.imag + slope * self._across)) / self._rough,
        )


def _straight_line(x: RealArray, weighted: RealArray, weights: RealArray) -> tuple[float, float]:
    """Intercept and slope of the least-squares line through `weighted`/`weights`."""
    total = float(weights.sum()) + 1e-300
    centre = float(weights @ x) / total
    slope = float(weighted @ (x - centre)) / (float(weights @ (x - centre) ** 2) + 1e-300)
    return float(weighted.sum()) / total - slope * centre, slope
