"""An element's gain pattern as a Fourier series in phi, with coefficients that vary in theta."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.numerics import ChebyshevSeries, chebyshev_nodes, panel_rule

# Of theta and phi, which broadcast.
Gain = Callable[[RealArray, RealArray], RealArray]

_NODES = 16
_TOLERANCE = 1e-9  # of the pattern's integral
_MOST_SAMPLES = 4_000_000
# A surface wave just above cutoff makes the pattern drop steeply at the horizon.
_FIRST_EDGES = math.pi / 2 * np.array([0, 0.4, 0.7, 0.9, 0.97, 0.995, 1])


@dataclass(frozen=True)
class Harmonics:
    """Gain = Re Σ c_m(θ)·exp(jmφ) over m ≥ 0. Each panel holds every c_m on a range of θ."""

    panels: tuple[ChebyshevSeries, ...]

    @property
    def count(self) -> int:
        return int(self.panels[0].coefficients.shape[1])

    def __call__(self, theta: RealArray) -> ComplexArray:
        """The coefficients, a row for each of the rising angles `theta`."""
        parts = np.split(theta, np.searchsorted(theta, [panel.low for panel in self.panels[1:]]))
        return np.concatenate([panel(part) for panel, part in zip(self.panels, parts, strict=True)])

    def integral(self) -> float:
        """Of the gain, over the solid angle above the ground."""
        theta, steps = panel_rule([0.0, *(panel.high for panel in self.panels)], _NODES)
        return 2 * math.pi * float(self(theta)[:, 0].real @ (steps * np.sin(theta)))


def gain_harmonics(gain: Gain) -> Harmonics:
    """Refine in both angles until the series is converged."""
    azimuths = _azimuths_needed(gain)
    pending = list(pairwise(_FIRST_EDGES))
    done: list[ChebyshevSeries] = []
    allowed = 0.0
    while pending:
        if (len(done) + len(pending)) * _NODES * azimuths > _MOST_SAMPLES:
            raise NoSolutionError("the element's pattern has too much fine detail to integrate")
        theta = np.array([chebyshev_nodes(low, high, _NODES) for low, high in pending])
        values = _coefficients(gain, theta, azimuths)
        allowed = allowed or _TOLERANCE * float((values[..., 0].real * np.sin(theta)).mean())
        halves = []
        for (low, high), rows in zip(pending, values, strict=True):
            panel = ChebyshevSeries.through(low, high, rows)
            if np.abs(panel.coefficients[-2:]).max() * (high - low) <= allowed:
                done.append(panel)
            else:
                halves += [(low, (low + high) / 2), ((low + high) / 2, high)]
        pending = halves
    sizes = np.max([np.abs(panel.coefficients).max(axis=0) for panel in done], axis=0)
    count = max(np.flatnonzero(sizes >= allowed)[-1] + 1, 2)
    done.sort(key=lambda panel: panel.low)
    return Harmonics(tuple(ChebyshevSeries(p.low, p.high, p.coefficients[:, :count]) for p in done))


def _coefficients(gain: Gain, theta: RealArray, azimuths: int) -> ComplexArray:
    gains = gain(theta[..., None], np.linspace(0, 2 * math.pi, azimuths, endpoint=False))
    coefficients = np.fft.rfft(gains)[..., :-1] * (2 / azimuths)
    coefficients[..., 0] /= 2
    return np.asarray(coefficients)


def _azimuths_needed(gain: Gain) -> int:
    """The harmonics reach furthest at low elevations, so a few rings settle their number."""
    azimuths = 32
    while True:
        sizes = np.abs(_coefficients(gain, np.radians([45.0, 70.0, 85.0]), azimuths))
        if sizes[:, -4:].max() <= _TOLERANCE * sizes.max():
            return azimuths
        azimuths += azimuths // 4 * 2
        if azimuths > 4096:
            raise NoSolutionError("the element's pattern has too much fine detail to integrate")
