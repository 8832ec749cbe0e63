"""The current that carries the probe's 1 A on to the patch.

It is ∇ψ, where ∇²ψ is a ring at the pin less a uniform sink, and no current leaves the patch.
So it holds the whole 1/ρ singularity at the pin, leaves no charge there, and spreads over the
patch however near the edge the pin is. The basis then has only a smooth remainder to find.
Its curl lies on the patch's rim: the step from the current along the rim to none outside.
"""

import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.models.full_wave.axis import Axis
from coverpatch.models.full_wave.basis import EVEN

_DECAYS = 18  # series stop at exp(−_DECAYS)
_MOST_TERMS = 2000


@dataclass(frozen=True)
class Footprint:
    """The patch's half sides, and the pin's place and radius."""

    half_x: float
    half_y: float
    pin_y: float
    pin_radius: float

    @property
    def diagonal(self) -> float:
        return 2 * math.hypot(self.half_x, self.half_y)

    @property
    def clearance(self) -> float:
        """From the pin's centre to the nearer end of the patch."""
        return self.half_y - abs(self.pin_y)


def sink(parity: int, x: Axis, y: Axis) -> tuple[RealArray, RealArray]:
    """The x and y factors of the divergence, apart from the ring."""
    strength = -1.0 if parity == EVEN else 0.0
    return (strength * x.sin / (x.k * x.half))[None], (y.sin / (y.k * y.half))[None]


def rim(footprint: Footprint, parity: int, x: Axis, y: Axis) -> tuple[RealArray, RealArray]:
    """The x and y factors of the curl: one row for the two sides, one for the two ends."""
    half_x, half_y, pin_y = footprint.half_x, footprint.half_y, footprint.pin_y

    # On the sides, ∂ψ/∂y is a series in sin k_n(y + half_y), with k_n = nπ/length.
    n = 2 * np.arange(_terms(math.pi * half_x / half_y)) + 2 - parity
    k_n = n * math.pi / (2 * half_y)
    sizes = (
        np.cos(k_n * (pin_y + half_y)) * 2 * np.exp(-k_n * half_x) / -np.expm1(-2 * k_n * half_x)
    )
    sides = _sine_series(sizes * (-1.0) ** (n // 2 + parity), n, y)

    # On the ends, ∂ψ/∂x is a series in sin k_m·x, with k_m = 2mπ/width.
    m = np.arange(_terms(math.pi * footprint.clearance / half_x)) + 1
    k_m = m * math.pi / half_x
    sign = 1 if parity == EVEN else -1
    sizes = np.exp(-k_m * (half_y - pin_y)) + sign * np.exp(-k_m * (half_y + pin_y))
    ends = _sine_series(sizes / (1 - sign * np.exp(-2 * k_m * half_y)), 2 * m, x)
    return np.stack([x.sin, ends]), np.stack([sides, -y.sin if parity == EVEN else y.cos])


def _terms(decay_per_term: float) -> int:
    return min(math.ceil(_DECAYS / decay_per_term) + 1, _MOST_TERMS)


def _sine_series(sizes: RealArray, n: np.ndarray, axis: Axis) -> RealArray:
    """Transform of Σ size·sin(nπu/2), or of cos(nπu/2) for odd n, over −1 < u < 1."""
    cycles = axis.k[: axis.plain] * (axis.half / math.pi)
    centres = n[:, None] / 2
    # The two shifted sinc functions share one sine, and it keeps small k exact.
    nearer = np.sinc(np.abs(cycles) - centres) * 2 * centres / (np.abs(cycles) + centres)
    values = sizes @ nearer
    return axis.without_envelope(values if n[0] % 2 else values * np.sign(cycles))


def current(footprint: Footprint, x: RealArray, y: RealArray) -> tuple[RealArray, RealArray]:
    """(J_x, J_y) at points on the patch, by summing the pin's images in the rim."""
    half_x, half_y, pin_y = footprint.half_x, footprint.half_y, footprint.pin_y
    width = 2 * half_x
    offset = x + 1j * (y - pin_y)
    offset[np.abs(offset) < 1e-6 * footprint.pin_radius] = 1e-6 * footprint.pin_radius
    # J_x − j·J_y of a row of sources is a cotangent. Each row's constant far field is taken out,
    # and the first term here is the sum of those fields and the sink's.
    total = -1j * ((offset.imag >= 0) - (y + half_y) / (2 * half_y)) / width
    reach = _terms(4 * math.pi * half_y / half_x)
    for cell in range(-reach, reach + 1):
        for image in (0, 2 * (half_y - pin_y)):
            away = offset - 1j * (image + 4 * half_y * cell)
            side = np.where(away.imag >= 0, 1, -1)
            phase = 2j * math.pi * side * away / width
            total += 1j * side * np.exp(phase) / np.expm1(phase) / width
    within = np.abs(offset) < footprint.pin_radius
    total[within] -= 1 / (2 * math.pi * offset[within])
    return total.real, -total.imag
