"""The admittances of the patch's two radiating edges, over any band."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.stack import Stack
from coverpatch.waves.backend import kernels, layer_table
from coverpatch.waves.pole_path import path_above_poles

_CHUNK = 100_000  # kernel evaluations held at once
_LONGEST_EXTENSION = 1.0  # k0·Δl; past it, the series behind F_b soon diverges


@dataclass(frozen=True)
class Edges:
    """Two magnetic line currents, `width` long and `spacing` apart, in metres.

    Each stands for a fringing field that reaches `extension` past the metal.
    """

    width: float
    spacing: float
    extension: float

    def conductances(self, stack: Stack, k0: RealArray, central_k0: float) -> RealArray:
        """Two rows, in S: G_r + G_s of one edge, and the mutual conductance.

        These are the sums of `edge_conductance`. One path above the poles gives the radiated and
        all the guided power together, so no mode is sought, and it serves a whole octave.
        """
        layers = layer_table(stack)
        layers[:, 2] = 0.0
        densest = math.sqrt(layers[:, 1].max())
        octaves = np.rint(np.log2(k0 / central_k0))
        result = np.empty((2, len(k0)))
        for octave in set(octaves.tolist()):
            beta, tm_weights, te_weights = _path(self, central_k0 * 2 ** (octave + 0.5), densest)
            members = np.flatnonzero(octaves == octave)
            rows = 1 + _CHUNK // len(beta)
            for start in range(0, len(members), rows):
                part = members[start : start + rows]
                column = k0[part, None]
                gamma = kernels.decay_constant(1.0, beta * (1 / column))
                tm, te = kernels.edge_admittances(layers, column, gamma)
                result[:, part] = (tm @ tm_weights + te @ te_weights).real.T
        return result

    def susceptance_ratio(self, k0: RealArray) -> RealArray:
        """F_b·K_b of (26), after Pues and Van de Capelle: mutual over self susceptance."""
        from scipy import special  # slow to import

        slot, apart = np.minimum(k0 * self.extension, _LONGEST_EXTENSION), k0 * self.spacing
        q = slot**2 / (24 - slot**2)
        y0 = special.y0(apart)
        y2 = 2 / apart * special.y1(apart) - y0
        f_b = math.pi / 2 * (y0 + q * y2) / (np.log(slot / 2) + np.euler_gamma - 1.5 + q / 12)
        return np.asarray(f_b * -np.expm1(-0.21 * k0 * self.width))


@lru_cache(maxsize=32)
def _path(
    edges: Edges, top_k0: float, densest: float
) -> tuple[ComplexArray, ComplexArray, ComplexArray]:
    """Nodes in β, and the TM and TE weights for (self, mutual) with the angle integrated out."""
    size = edges.width + edges.spacing
    height = min(top_k0 / 2, 3 / size)
    last = densest * top_k0 + height / 2
    beta, steps = path_above_poles(height, last + height)

    count = 8 + math.ceil(last * size / 3)
    angle = (np.arange(count) + 0.5) * (math.pi / 2 / count)
    # The reaction is linear in the two admittances, so a unit of each gives its weights.
    tm, te = np.eye(2, dtype=complex)[:, :, None]
    weights = np.zeros((2, 2, len(beta)), complex)
    for cos, sin in zip(np.cos(angle), np.sin(angle), strict=True):
        weights += kernels.edge_reaction(beta, tm, te, cos, sin, edges.width, edges.spacing)
    weights *= beta * steps / count
    return beta, weights[:, 0].T, weights[:, 1].T
