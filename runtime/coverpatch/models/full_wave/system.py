"""The Galerkin matrices at each frequency, and their solution for 1 A in the probe's tube."""

import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.conductors import surface_resistance
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.stack import Stack
from coverpatch.models.full_wave.basis import EVEN, ODD
from coverpatch.models.full_wave.radial import RadialRule, combine
from coverpatch.models.full_wave.reactions import Reactions, Tables
from coverpatch.waves.backend import kernels, layer_table

FOIL_THICKNESS = 35e-6  # the loss depends only on its logarithm
_FALLOFFS = (1, 3, 1, 1)  # of the four Green's functions, in the order of `Tables`
_BATCH_ENTRIES = 40_000  # matrix entries at a time, which keeps the work in the cache


@dataclass(frozen=True)
class Solution:
    """For each parity, the amplitudes of its currents, then 1 for the attachment.

    `impedance` is the tube's, and `metal_resistance` the part of it due to patch and ground.
    """

    amplitudes: tuple[ComplexArray, ...]
    impedance: complex
    metal_resistance: float


class System:
    """A patch's tables joined with a stack's Green's functions."""

    def __init__(self, stack: Stack, conductor: str | float, reactions: Reactions) -> None:
        self.reactions = reactions
        self._layers = layer_table(stack)
        self._resistance_at_one_hertz = surface_resistance(conductor, 1.0)
        self._metal = _metal_weights(reactions.rule, stack.substrate.thickness)

    def responses(self, frequencies: RealArray) -> ComplexArray:
        """Rows of three: the tube's impedance, its odd part, and the half wave's admittance.

        The last is what a voltage applied to the half-wave current would meet, with all the
        other currents free and the probe open.
        """
        even, odd = self.reactions.tables
        rows = np.empty((len(frequencies), 3), complex)
        step = max(1, _BATCH_ENTRIES // len(odd.curl) ** 2)
        for start in range(0, len(frequencies), step):
            batch = slice(start, start + step)
            weights = self._weights(frequencies[batch])
            rows[batch, 1], rows[batch, 2] = _reduce(odd, weights)
            rows[batch, 0] = rows[batch, 1] + _reduce(even, weights)[0]
        return rows

    def half_wave_admittance(self, frequencies: RealArray) -> ComplexArray:
        """The last column of `responses`, at half the cost."""
        return _reduce(self.reactions.tables[ODD], self._weights(frequencies))[1]

    def solve(self, frequency: float) -> Solution:
        weights = self._weights(np.array([frequency]))
        amplitudes, impedance, metal = [], 0j, 0.0
        for parity in (EVEN, ODD):
            tables = self.reactions.tables[parity]
            (matrix,), (metal_matrix,) = _assemble(tables, weights), _assemble(tables, self._metal)
            currents = np.append(np.linalg.solve(matrix[:-1, :-1], -matrix[:-1, -1]), 1)
            amplitudes.append(currents)
            impedance += matrix[-1] @ currents
            metal += np.vdot(currents, metal_matrix @ currents).real
        resistance = self._resistance_at_one_hertz * math.sqrt(frequency)
        return Solution(tuple(amplitudes), complex(impedance), float(resistance * metal))

    def _weights(self, frequencies: RealArray) -> list[ComplexArray]:
        rule = self.reactions.rule
        k0 = WAVENUMBER_PER_HERTZ * frequencies
        samples = kernels.current_green(self._layers, k0, rule.beta[:, None])
        surface_impedance = (1 + 1j) * self._resistance_at_one_hertz * np.sqrt(frequencies)
        return [
            rule.weights(green, falloff) + metal * surface_impedance
            for green, falloff, metal in zip(samples, _FALLOFFS, self._metal, strict=True)
        ]


def _metal_weights(rule: RadialRule, height: float) -> list[ComplexArray]:
    """The weights that give ∫|J|² over the ground and both faces of the patch."""
    beta = rule.beta[:, None]
    ground, imbalance = kernels.static_faces(beta, height)
    # A thin sheet's edge current has no finite square. Lewin's rule stops t/(4π·e^π) short of
    # the edge of a foil t thick, and this factor does the same in the spectrum.
    edge = np.exp(-beta * FOIL_THICKNESS / (math.pi * math.exp(math.pi)))
    samples = (ground**2 + (edge + imbalance**2) / 2) / beta**2
    by_falloff = {falloff: rule.weights(samples, falloff) for falloff in set(_FALLOFFS)}
    return [by_falloff[falloff] for falloff in _FALLOFFS]


def _assemble(tables: Tables, weights: list[ComplexArray]) -> ComplexArray:
    """One symmetric matrix for each frequency, with the probe as the last row and column."""
    charge, curl, ring_charge, ring = weights
    charged = slice(tables.basis.loops, None)
    matrix = combine(tables.curl, curl)
    matrix[charged, charged] += combine(tables.charge, charge)
    with_ring = combine(tables.ring_charge, ring_charge)
    matrix[-1, charged] += with_ring
    matrix[charged, -1] += with_ring
    matrix[-1, -1] += combine(tables.ring, ring)
    return matrix.transpose(2, 0, 1)


def _reduce(tables: Tables, weights: list[ComplexArray]) -> tuple[ComplexArray, ComplexArray]:
    """The impedance that the probe sees, and the admittance of the first charged current."""
    matrix = _assemble(tables, weights)
    first = tables.basis.loops
    voltages = np.zeros((*matrix[:, :-1].shape[:2], 2), complex)
    voltages[:, :, 0] = matrix[:, :-1, -1]
    voltages[:, first, 1] = 1
    currents = np.linalg.solve(matrix[:, :-1, :-1], voltages)
    impedance = matrix[:, -1, -1] - (voltages[:, :, 0] * currents[:, :, 0]).sum(axis=1)
    return impedance, np.asarray(currents[:, first, 1])
