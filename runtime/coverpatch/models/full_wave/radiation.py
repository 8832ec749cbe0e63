"""The far field of the solved currents, and the power that they radiate and guide.

Powers are given as resistances: twice the watts, for 1 A at the feed.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.models.full_wave.currents import Currents
from coverpatch.models.sky import azimuths, radiated_power
from coverpatch.waves.backend import kernels
from coverpatch.waves.modes import SurfaceWave
from coverpatch.waves.spectral import decay_constant

_TWINS = 1e-8  # like slabs far apart, as in double glazing, have modes closer than this


@dataclass(frozen=True)
class Radiator:
    """Currents in a stack. Calling it gives their `FarField`, times `scale`."""

    currents: Currents
    layers: RealArray
    k0: float
    scale: float = 1.0

    def __call__(self, theta: RealArray, phi: RealArray) -> tuple[ComplexArray, ComplexArray]:
        per_along, per_probe, per_across = kernels.current_far_field(self.layers, self.k0, theta)
        along, across, probe = self.currents.spectrum(self.k0 * np.sin(theta), phi)
        return self.scale * (
            per_along * along + per_probe * probe
        ), self.scale * per_across * across

    def radiated(self) -> float:
        """By the Poynting vector over the upper hemisphere."""
        return 2 * radiated_power(self, self.k0 * self.currents.footprint.diagonal)

    def guided(self, modes: Sequence[SurfaceWave]) -> float:
        """By each mode's residue: what it still carries on passing the patch's corners."""
        if not modes:
            return 0.0
        beta = np.array([mode.beta for mode in modes])
        is_tm = np.array([mode.name.startswith("TM") for mode in modes])
        gamma = decay_constant(self.k0, beta)
        tm, te, per_probe = kernels.current_guided(self.layers, self.k0, beta, gamma)
        phi = azimuths(beta.real.max() * self.currents.footprint.diagonal)
        along, across, probe = self.currents.spectrum(beta.real[:, None], phi)
        drive = np.where(is_tm[:, None], along + per_probe[:, None] * probe, across)
        resistances = np.where(is_tm, tm, te)
        twins = (np.abs(beta[:, None] / beta - 1) < _TWINS) & (is_tm[:, None] == is_tm)
        if (paired := twins.sum(axis=1) > 1).any():
            together = self._resistance_round(beta[paired], is_tm[paired])
            resistances[paired] = together / twins[paired].sum(axis=1)
        launched = np.abs(resistances) * (np.abs(drive) ** 2).mean(axis=1)
        return float(launched @ np.exp(beta.imag * self.currents.footprint.diagonal))

    def _resistance_round(self, beta: ComplexArray, is_tm: NDArray[np.bool_]) -> ComplexArray:
        """The sum over the poles within a small circle, which keeps the digits that each loses."""
        offsets = np.multiply.outer(beta, 100 * _TWINS * np.array([1, 1j, -1, -1j]))
        circle = beta[:, None] + offsets
        charge, curl, *_ = kernels.current_green(self.layers, self.k0, circle)
        integrand = np.where(is_tm[:, None], charge, curl) * circle**3 * offsets
        return np.asarray(-0.5j * integrand.mean(axis=1))
