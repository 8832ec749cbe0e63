"""One patch at any frequencies: the right system for each, and the step from tube to pin."""

import math

import numpy as np

from coverpatch.core.conductors import surface_resistance
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.design import Patch
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack
from coverpatch.models.full_wave.attachment import Footprint
from coverpatch.models.full_wave.plan import Planner
from coverpatch.models.full_wave.rational import Interpolator
from coverpatch.models.full_wave.reactions import reactions
from coverpatch.models.full_wave.system import System
from coverpatch.waves.backend import kernels, layer_table

_NOISE = 1e-6  # of the impedance: a resistance under this is lost in the quadrature's error


class Solver:
    """`refinement` multiplies the number of currents in each direction."""

    def __init__(
        self, stack: Stack, patch: Patch, footprint: Footprint, *, refinement: float = 1.0
    ) -> None:
        self.stack, self.patch, self.footprint = stack, patch, footprint
        self.planner = Planner(stack, patch)
        self._refinement = refinement
        self._layers = layer_table(stack)
        self._bands: dict[int, tuple[System, Interpolator]] = {}

    def refined(self, refinement: float) -> "Solver":
        return Solver(self.stack, self.patch, self.footprint, refinement=refinement)

    def _band(self, band: int) -> tuple[System, Interpolator]:
        if band not in self._bands:
            plan = self.planner.plan(band, refinement=self._refinement)
            tables = reactions(self.footprint, plan.orders, plan.split)
            system = System(self.stack, self.patch.conductor, tables)
            self._bands[band] = system, Interpolator(system.responses)
        return self._bands[band]

    def system(self, frequency: float) -> System:
        self.planner.check_size(frequency)
        return self._band(int(self.planner.bands(np.array(frequency))))[0]

    def prepare(self, low: float, high: float) -> bool:
        """Try to make every later call from `low` to `high`, in the main band, nearly free."""
        return self._band(0)[1].cover(low, high)

    def responses(self, frequencies: RealArray) -> ComplexArray:
        """As `System.responses`."""
        self.planner.check_size(frequencies.max())
        bands = self.planner.bands(frequencies)
        rows = np.empty((len(frequencies), 3), complex)
        for band in range(bands.min(), bands.max() + 1):
            if (chosen := bands == band).any():
                rows[chosen] = self._band(band)[1](frequencies[chosen])
        return rows

    def impedance(self, frequencies: RealArray) -> ComplexArray:
        return self.at_feed(frequencies, self.responses(frequencies)[:, 0])

    def odd_impedance(self, frequencies: RealArray) -> ComplexArray:
        """What the feed would see of the modes whose voltage is opposite at the two ends."""
        odd = self.responses(frequencies)[:, 1]
        return odd * self.tube_current(frequencies, odd)

    def at_feed(self, frequencies: RealArray, tube: ComplexArray) -> ComplexArray:
        """The impedance of a metal pin, from that of the tube of current."""
        values = tube * self.tube_current(frequencies, tube)
        values += (1 + 1j) * self.pin_resistance(frequencies)
        if not (sound := values.real >= -_NOISE * np.abs(values)).all():
            raise NoSolutionError(
                f"the full-wave solution is not passive at {frequencies[~sound][0] / 1e9:.4g} GHz:"
                " the design is far outside the model's range"
            )
        values.real[values.real < 0] = 0
        return values

    def tube_current(self, frequencies: RealArray, tube_impedance: ComplexArray) -> ComplexArray:
        """The tube's current for 1 A at the feed, which excludes what flows inside the tube."""
        k0 = WAVENUMBER_PER_HERTZ * frequencies
        interior = kernels.pin_interior(self._layers, k0, self.footprint.pin_radius)
        return np.asarray(1 / (1 - interior * tube_impedance))

    def pin_resistance(self, frequencies: RealArray) -> RealArray:
        squares = self.stack.substrate.thickness / (2 * math.pi * self.footprint.pin_radius)
        return squares * surface_resistance(self.patch.conductor, 1.0) * np.sqrt(frequencies)
