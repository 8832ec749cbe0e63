"""Parallel RLC resonators behind a reactance: antennas whose answers have closed forms."""

import math

import numpy as np

from coverpatch.models.peak import resistance_peak


def resonator(frequency, resistance, q):
    return lambda f: resistance / (1 + 1j * q * (f / frequency - frequency / f))


class LumpedPatch:
    """A patch 10 mm long at 1 GHz, with `edge` ohms at its edge."""

    def __init__(self, inset, edge, reactance, q):
        self.peak = edge * math.cos(math.pi * inset / 0.01) ** 2
        self.reactance, self.q = reactance, q

    def impedance(self, frequencies):
        return 1j * self.reactance + resonator(1e9, self.peak, self.q)(np.asarray(frequencies))

    def resonance(self, near=None):
        return resistance_peak(self.impedance, 1.01e9, self.q)
