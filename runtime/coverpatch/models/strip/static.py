"""The strip as a quasi-TEM line: Bahl and Stuchly's variational capacitance, for any stack."""

import cmath
import math
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from coverpatch.core.constants import EPSILON0, ETA0, SPEED_OF_LIGHT
from coverpatch.core.stack import (
    Layer,
    Stack,
    complex_permittivity,
    greatest_loss_tangent,
)
from coverpatch.models.strip.quadrature import static_rule
from coverpatch.waves.backend import kernels, layer_table


@dataclass(frozen=True)
class StaticStrip:
    """Capacitances in F/m, with the dielectrics (complex if they are lossy) and without them."""

    width: float
    capacitance: complex
    air_capacitance: float

    @property
    def permittivity(self) -> complex:
        return self.capacitance / self.air_capacitance

    @property
    def air_impedance(self) -> float:
        return 1 / (SPEED_OF_LIGHT * self.air_capacitance)

    @property
    def impedance(self) -> complex:
        return self.air_impedance / cmath.sqrt(self.permittivity)

    @property
    def squares_per_metre(self) -> float:
        """Series resistance of strip and ground over the metal's surface resistance.

        A strip of no thickness has unbounded loss at its edges, so this takes Hammerstad and
        Jensen's current-distribution factor for real foil. Dielectrics do not change it.
        """
        return 2 * math.exp(-1.2 * (self.air_impedance / ETA0) ** 0.7) / self.width


def terms_needed(stack: Stack, width: float) -> int:
    """N terms resolve the charge to about width/N² from the edges, where thin layers shape it."""
    finest = stack.substrate.thickness
    for permittivity, alike in groupby(stack.covers, complex_permittivity):
        if permittivity != 1:
            finest = min(finest, sum(cover.thickness for cover in alike))
            break
    return 6 if width < 30 * finest else 12 if width < 300 * finest else 24


def static_strip(stack: Stack, width: float) -> StaticStrip:
    terms = terms_needed(stack, width)
    air = Stack(Layer(stack.substrate.thickness, 1.0))
    return StaticStrip(width, capacitance(stack, width, terms), capacitance(air, width, terms).real)


def capacitance(stack: Stack, width: float, terms: int) -> complex:
    rule = static_rule(terms)
    potential = kernels.static_potential(layer_table(stack), rule.nodes * (2 / width))
    reactions = rule.integrate(potential) * (2 / (math.pi * width))
    farads = complex(EPSILON0 * np.linalg.inv(reactions)[0, 0])
    # The path's complex nodes leave round-off in the imaginary part, which must not be a gain.
    is_lossy = greatest_loss_tangent(stack) > 0
    return complex(farads.real, min(farads.imag, 0.0) if is_lossy else 0.0)
