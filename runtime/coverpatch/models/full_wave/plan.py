"""How many currents, and which radial rule, a design needs at a frequency.

Both are the same throughout a band, so that one set of tables serves it. They change in steps
with the design, so that a sweep of covers shares its tables too.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from coverpatch.core.constants import SPEED_OF_LIGHT, WAVENUMBER_PER_HERTZ, RealArray
from coverpatch.core.design import Patch
from coverpatch.core.errors import InputError
from coverpatch.core.stack import (
    Layer,
    Stack,
    complex_permittivity,
    greatest_index,
)
from coverpatch.models.full_wave.basis import Orders
from coverpatch.models.full_wave.radial import POLE_MARGIN
from coverpatch.waves.backend import kernels, layer_table

MAIN_BAND_TOP = 1.5  # times the rough resonance
MAX_WAVELENGTHS = 40.0  # the patch's diagonal, in the densest layer
MAX_HALF_WAVES = 16.0  # along either side, in the wavelength on the patch
_MOST_FOR_EDGES = 13


@dataclass(frozen=True)
class Plan:
    orders: Orders
    split: float


class Planner:
    """Band 0 holds the resonance. Bands above it are octaves, and those below span two."""

    def __init__(self, stack: Stack, patch: Patch) -> None:
        self._patch = patch
        self._fringe = _fringe_width(stack)
        self._index = greatest_index(stack)
        self.rough_resonance = _rough_resonance(stack, patch)
        half_waves = max(1.0, patch.width / patch.length) / self.rough_resonance
        wavelengths = math.hypot(patch.length, patch.width) * self._index / SPEED_OF_LIGHT
        self._sizes = (  # each per hertz, with its limit
            (half_waves, MAX_HALF_WAVES, "half waves along its longer side"),
            (wavelengths, MAX_WAVELENGTHS, "wavelengths across in the densest layer"),
        )

    def bands(self, frequencies: RealArray) -> NDArray[np.int_]:
        octaves = np.log2(frequencies / (MAIN_BAND_TOP * self.rough_resonance)) - 1e-12
        return np.ceil(np.where(octaves > 0, octaves, octaves / 2)).astype(int)

    def plan(self, band: int, *, refinement: float = 1.0) -> Plan:
        """`refinement` multiplies the number of currents in each direction."""
        length, width = self._patch.length, self._patch.width
        half_waves = MAIN_BAND_TOP * 2.0 ** (band if band > 0 else 2 * band)
        across = _order(width / self._fringe, half_waves * width / length, higher_modes=band > 0)
        along = _order(length / self._fringe, half_waves, higher_modes=band > 0)
        largest = WAVENUMBER_PER_HERTZ * half_waves * self.rough_resonance * self._index
        # Steps of √2 keep the same ladder of Gaussians, whose s goes in steps of 2.
        split = 2 ** (math.ceil(2 * math.log2(POLE_MARGIN * largest * length)) / 2) / length
        return Plan(Orders(math.ceil(across * refinement), math.ceil(along * refinement)), split)

    def around(self, frequency: float) -> tuple[float, float]:
        """An octave each way, as far as the limits on size allow."""
        highest = min(limit / per_hertz for per_hertz, limit, _ in self._sizes)
        return frequency / 2, min(2 * frequency, 0.999 * highest)

    def check_size(self, frequency: float) -> None:
        """Refuse a patch too large, at the highest `frequency` wanted, to solve in seconds."""
        for per_hertz, limit, unit in self._sizes:
            if per_hertz * frequency > limit:
                raise InputError(
                    "patch",
                    f"at {frequency / 1e9:.4g} GHz it is {per_hertz * frequency:.3g} {unit}; the "
                    f"full-wave model's limit is {limit:g}. Check the units",
                )


def _order(side_over_fringe: float, half_waves: float, *, higher_modes: bool) -> int:
    """Enough to resolve the fringe at an edge, and the standing waves along the side.

    Polynomials of degree n resolve 1/n² of the side at its ends.
    """
    for_edges = min(2.2 + 0.27 * math.sqrt(side_over_fringe), _MOST_FOR_EDGES)
    for_waves = 2.3 + math.pi / 4 * half_waves
    order = max(4, for_edges, for_waves)
    # Higher modes have finer detail round the pin too.
    return math.ceil(max(order, min(1.5 * order, _MOST_FOR_EDGES)) if higher_modes else order)


def _fringe_width(stack: Stack) -> float:
    """The finest detail that matters in the charge at an edge.

    It is the substrate's height, or the distance to a nearer step in permittivity, discounted
    by how weakly that step reflects and by how little of the field lies under it.
    """
    finest = height = stack.substrate.thickness
    distance = 0.0
    sizes = [abs(complex_permittivity(cover)) for cover in stack.covers]
    for cover, pair in zip(stack.covers, pairwise([*sizes, 1.0]), strict=True):
        distance += cover.thickness
        low, high = sorted(pair)
        if high > low:
            width = max(distance, height * low / high) * ((high + low) / (high - low)) ** 2
            finest = min(finest, max(width, height / 12))
    return finest


def _rough_resonance(stack: Stack, patch: Patch) -> float:
    """A half wave on the patch, in the permittivity that its static charge sees. Within 25%."""
    height = stack.substrate.thickness
    wavenumber = math.pi * math.hypot(1 / patch.length, 1 / (patch.width + 2 * height))
    filled, empty = (
        abs(kernels.current_green(layer_table(each), 1e-6 * wavenumber, wavenumber)[0])
        for each in (stack, Stack(Layer(height, 1.0)))
    )
    return SPEED_OF_LIGHT / (2 * (patch.length + 1.5 * height) * math.sqrt(empty / filled))
