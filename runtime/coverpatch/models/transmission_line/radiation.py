"""What becomes of the power that leaves the two edges."""

import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack, greatest_loss_tangent
from coverpatch.models.sky import radiated_power
from coverpatch.models.transmission_line.edges import Edges
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.conductance import conductances


@dataclass(frozen=True)
class EdgePowers:
    """In watts. The far field times `field_scale` carries exactly `radiated`."""

    radiated: float
    guided: float
    absorbed: float
    field_scale: float


@dataclass(frozen=True)
class EdgePair:
    """The edges at one frequency, with their voltages from patch to ground; `near` is at −y."""

    stack: Stack
    edges: Edges
    frequency: float
    near: complex
    far: complex

    def far_field(self, theta: RealArray, phi: RealArray) -> tuple[ComplexArray, ComplexArray]:
        k0, layers = WAVENUMBER_PER_HERTZ * self.frequency, layer_table(self.stack)
        e_theta, e_phi = kernels.edge_far_field(layers, k0, self.edges.width, theta, phi)
        lead = np.exp(0.5j * k0 * self.edges.spacing * np.sin(theta) * np.sin(phi))
        # Each fringing field points away from the patch, so the near one counts against y.
        both = self.far * lead - self.near * lead.conj()
        return e_theta * both, e_phi * both

    def powers(self) -> EdgePowers:
        """Split the power that the conductances of the stack without its loss take.

        Their space wave is radiated as far as it gets through the real stack, and else absorbed.
        """
        edges = self.edges
        found = conductances(self.stack, np.array([self.frequency]), edges.width, edges.spacing)
        guided = self._power(*found.guided[:, 0].tolist())
        launched = self._power(*found.radiated[:, 0].tolist())
        size = WAVENUMBER_PER_HERTZ * self.frequency * math.hypot(edges.width, edges.spacing)
        escaping = radiated_power(self.far_field, size)
        if not min(launched, escaping) > 0:
            raise NoSolutionError(
                f"at {self.frequency / 1e9:g} GHz the patch radiates too little to compute"
            )
        is_lossy = greatest_loss_tangent(self.stack) > 0
        radiated = min(launched, escaping) if is_lossy else launched
        return EdgePowers(radiated, guided, launched - radiated, math.sqrt(radiated / escaping))

    def _power(self, own: float, mutual: float) -> float:
        cross = (self.near * self.far.conjugate()).real
        return max(own * (abs(self.near) ** 2 + abs(self.far) ** 2) / 2 - mutual * cross, 0.0)
