"""The solved currents of patch and probe, in space and as a spectrum."""

import math

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.numerics import chebyshev_nodes, chebyshev_polynomials, chebyshev_transform
from coverpatch.models.full_wave import attachment
from coverpatch.models.full_wave.axis import axis_at, bessel_j0
from coverpatch.models.full_wave.basis import EVEN, ODD
from coverpatch.models.full_wave.reactions import Reactions, sources

_BATCH = 4096


class Currents:
    """Amplitudes for each parity, the last of which is the tube's current.

    The spectrum is held as a Chebyshev series in kx and ky, out to the wavenumber `extent`.
    That is cheap enough for an array's millions of directions, and has no 0/0 at broadside.
    """

    def __init__(
        self, reactions: Reactions, amplitudes: tuple[ComplexArray, ...], extent: float
    ) -> None:
        self._reactions, self._amplitudes, self._extent = reactions, amplitudes, extent
        self.footprint = footprint = reactions.footprint
        # Even counts keep the nodes off both axes.
        self._counts = tuple(
            2 * math.ceil(size / 2 + 3 * size ** (1 / 3) + 2)
            for size in (extent * footprint.half_x, extent * footprint.half_y)
        )
        k_x, k_y = (chebyshev_nodes(-extent, extent, count) for count in self._counts)
        x = axis_at(footprint.half_x, reactions.orders.highest_x, k_x)
        y = axis_at(footprint.half_y, reactions.orders.highest_y, k_y)
        k_x = k_x[:, None]
        divergence, curl = self._probe(k_x, k_y), np.zeros(self._counts, complex)
        for parity, phase in ((EVEN, 1), (ODD, 1j)):
            basis, sizes = reactions.tables[parity].basis, phase * amplitudes[parity]
            charges, curls = sources(footprint, basis, x, y)
            divergence += charges.sum_on_grid(sizes[basis.loops :])
            curl += curls.sum_on_grid(sizes)
        spectra = np.stack([k_x * divergence - k_y * curl, k_y * divergence + k_x * curl])
        spectra *= 1j / (k_x**2 + k_y**2)
        to_x, to_y = map(chebyshev_transform, self._counts)
        self._series = to_x @ spectra @ to_y.T

    def _probe(self, k_x: RealArray, k_y: RealArray) -> ComplexArray:
        ring = bessel_j0(np.hypot(k_x, k_y) * self.footprint.pin_radius)
        return np.asarray(
            self._amplitudes[EVEN][-1] * ring * np.exp(1j * k_y * self.footprint.pin_y)
        )

    def spectrum(self, beta: RealArray, phi: RealArray) -> tuple[ComplexArray, ...]:
        """The sheet's current along and across the direction phi, and the probe's."""
        cos, sin = np.cos(phi), np.sin(phi)
        k_x, k_y = beta * cos, beta * sin
        flat_x, flat_y = k_x.ravel() / self._extent, k_y.ravel() / self._extent
        sheet = np.empty((2, k_x.size), complex)
        for start in range(0, k_x.size, _BATCH):
            batch = slice(start, start + _BATCH)
            across = chebyshev_polynomials(flat_x[batch], self._counts[0]) @ self._series.view(
                float
            )
            along = chebyshev_polynomials(flat_y[batch], self._counts[1])
            sheet[:, batch] = np.einsum("cpn,pn->cp", across.view(complex), along)
        j_x, j_y = sheet.reshape(2, *k_x.shape)
        return j_x * cos + j_y * sin, j_y * cos - j_x * sin, self._probe(k_x, k_y)

    def on_patch(self, x: RealArray, y: RealArray) -> tuple[ComplexArray, ComplexArray]:
        halves = self.footprint.half_x, self.footprint.half_y
        total = self._amplitudes[EVEN][-1] * np.array(attachment.current(self.footprint, x, y))
        for tables, sizes in zip(self._reactions.tables, self._amplitudes, strict=True):
            total += tables.basis.current(sizes[:-1], halves, x, y)
        return total[0], total[1]
