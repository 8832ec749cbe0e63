"""A far-field pattern, of an element or of an array."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import ETA0, ComplexArray, RealArray
from coverpatch.models.antenna import FarField


@dataclass(frozen=True, kw_only=True)
class Pattern:
    """The far field at `frequency`, for 1 W accepted, of which the share `efficiency` radiates.

    Angles are in radians and broadcast. A negative theta lies in the half plane phi + π, so one
    call gives a whole cut. Behind the infinite ground, the field is zero.
    """

    frequency: float
    efficiency: float
    _far_field: FarField = field(repr=False, compare=False)
    # k0 times the radius of the sources and their images: sets how finely to sample angles.
    _electrical_radius: float = field(repr=False)

    def field(self, theta: ArrayLike, phi: ArrayLike) -> tuple[ComplexArray, ComplexArray]:
        """r·exp(jk0·r)·(E_theta, E_phi), in peak volts, with r from the top of the stack."""
        polar, azimuth = checks.broadcast(theta=theta, phi=phi)
        above = np.cos(polar) >= 0
        e_theta, e_phi = np.zeros(polar.shape, complex), np.zeros(polar.shape, complex)
        sine = np.sin(polar[above])
        folded = np.arctan2(np.abs(sine), np.cos(polar[above]))
        along, across = self._far_field(folded, azimuth[above] + math.pi * (sine < 0))
        # Both unit vectors turn over when (−theta, phi) is read as (theta, phi + π).
        sign = np.where(sine < 0, -1.0, 1.0)
        e_theta[above], e_phi[above] = sign * along, sign * across
        return e_theta, e_phi

    def co_and_cross(self, theta: ArrayLike, phi: ArrayLike) -> tuple[ComplexArray, ComplexArray]:
        """`field` in Ludwig's third definition, with y as the co-polar direction."""
        return ludwig_third(*self.field(theta, phi), np.asarray(phi, float))

    def gain(self, theta: ArrayLike, phi: ArrayLike) -> RealArray:
        """Gain as a ratio, not in dB. Mismatch is left out."""
        return gain_of(*self.field(theta, phi))

    def directivity(self, theta: ArrayLike, phi: ArrayLike) -> RealArray:
        """Directivity as a ratio, not in dB."""
        return self.gain(theta, phi) / self.efficiency


def ludwig_third(
    e_theta: ComplexArray, e_phi: ComplexArray, phi: RealArray
) -> tuple[ComplexArray, ComplexArray]:
    """The co-polar part, which is along y at broadside, and the cross-polar part."""
    sine, cosine = np.sin(phi), np.cos(phi)
    return e_theta * sine + e_phi * cosine, e_theta * cosine - e_phi * sine


def gain_of(*components: ComplexArray) -> RealArray:
    """The gain in these orthogonal components of a far field for 1 W accepted."""
    return np.asarray(2 * math.pi / ETA0 * sum(np.abs(each) ** 2 for each in components))


def decibels(power_ratio: float) -> float:
    """A power ratio in dB. A null reads −300 dB, so that every result is finite."""
    return 10 * math.log10(max(power_ratio, 1e-30))
