"""The currents on the patch: Chebyshev polynomials with the edge singularity built in.

A current enters the reactions through its divergence, which meets the TM Green's function, and
its curl, which meets the TE one. With the kernel exp(+jk·r), the current of order (p, q) has
the divergence J_p(kx·width/2)·J_q(ky·length/2), times j if q is odd. The probe is on the centre
line, so p is even; and the two parities of q do not couple, so each is solved by itself.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.models.full_wave.axis import Axis

EVEN, ODD = 0, 1
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Orders:
    """How many polynomials of one parity run `across` the width and `along` the length."""

    across: int
    along: int

    @property
    def highest_x(self) -> int:
        return 2 * self.across - 2

    @property
    def highest_y(self) -> int:
        return 2 * self.along - 1


@dataclass(frozen=True)
class Sources:
    """Real spectra that are sums of products: Σ_t mix[t, n]·x_rows[x_of[t]]·y_rows[y_of[t]]."""

    x_rows: RealArray
    y_rows: RealArray
    x_of: Indices
    y_of: Indices
    mix: RealArray

    def with_source(self, x_rows: RealArray, y_rows: RealArray) -> "Sources":
        """These sources and one more: the sum of the products of the new rows, pair by pair."""
        added = np.arange(len(x_rows))
        terms, count = self.mix.shape
        mix = np.zeros((terms + len(added), count + 1))
        mix[:terms, :count] = self.mix
        mix[terms:, count] = 1
        return Sources(
            np.vstack([self.x_rows, x_rows]),
            np.vstack([self.y_rows, y_rows]),
            np.concatenate([self.x_of, len(self.x_rows) + added]),
            np.concatenate([self.y_of, len(self.y_rows) + added]),
            mix,
        )

    def values(self) -> RealArray:
        """One column for each source, where the two axes hold the same points."""
        return np.asarray((self.x_rows[self.x_of] * self.y_rows[self.y_of]).T @ self.mix)

    def sum_on_grid(self, amplitudes: ComplexArray) -> ComplexArray:
        """The sources' weighted sum at each pair of an x sample and a y sample."""
        weighted = self.x_rows[self.x_of].T * (self.mix @ amplitudes)
        return np.asarray(weighted @ self.y_rows[self.y_of])


@dataclass(frozen=True)
class Basis:
    """The currents of one parity: first the `loops`, which carry no charge, then the others.

    Term t has the order (2·`across[t]`, 2·`along[t]` + parity), and flows along y or else x.
    Keeping the loops apart keeps the matrix well conditioned at any low frequency.
    """

    parity: int
    across: Indices
    along: Indices
    flows_along_y: NDArray[np.bool_]
    loops: int
    mix: RealArray

    def _bessel_rows(self, x: Axis, y: Axis) -> tuple[RealArray, RealArray]:
        return x.bessel[0::2], y.bessel[self.parity :: 2]

    def divergences(self, x: Axis, y: Axis) -> Sources:
        """Of the currents that are not loops."""
        charged = slice(self.loops, None)
        identity = np.eye(len(self.mix) - self.loops)
        return Sources(
            *self._bessel_rows(x, y), self.across[charged], self.along[charged], identity
        )

    def curls(self, x: Axis, y: Axis) -> Sources:
        j_p, j_q = self._bessel_rows(x, y)
        return Sources(
            np.vstack([-j_p / x.k, j_p * x.k]),
            np.vstack([j_q * y.k, j_q / y.k]),
            self.across + len(j_p) * self.flows_along_y,
            self.along + len(j_q) * self.flows_along_y,
            self.mix,
        )

    def current(
        self, amplitudes: ComplexArray, halves: tuple[float, float], x: RealArray, y: RealArray
    ) -> tuple[ComplexArray, ComplexArray]:
        """(J_x, J_y) at points inside a patch whose half width and half length are `halves`."""
        half_x, half_y = halves
        alpha, psi = np.arccos(x / half_x), np.arccos(y / half_y)
        j_x, j_y = np.zeros(len(x), complex), np.zeros(len(x), complex)
        signs = (-1.0) ** (self.across + self.along) / np.pi**2
        orders = zip(2 * self.across, 2 * self.along + self.parity, self.flows_along_y, strict=True)
        for (p, q, along_y), size in zip(orders, signs * (self.mix @ amplitudes), strict=True):
            # The divergence is T_p·T_q over the edge weights; the current is its integral.
            if along_y:
                j_y -= size * np.cos(p * alpha) / (half_x * np.sin(alpha)) * np.sin(q * psi) / q
            else:
                j_x -= size * np.cos(q * psi) / (half_y * np.sin(psi)) * np.sin(p * alpha) / p
        return j_x, j_y


@lru_cache(maxsize=64)
def basis_of(orders: Orders, parity: int) -> Basis:
    """In the odd basis, the first current after the loops is the half wave along the length."""
    pairs = [
        (i, j)
        for i in range(orders.across)
        for j in range(orders.along)
        # Currents of high order in both directions matter only at the corners.
        if i + j + parity > 0 and i / orders.across + j / orders.along < 1.001
    ]
    looped = [(i, j) for i, j in pairs if i > 0 and j + parity > 0]
    across, along = np.array(looped + pairs).T
    flows_along_y = along + parity > 0
    flows_along_y[: len(looped)] = False
    mix = np.eye(len(across))
    for loop, pair in enumerate(looped):
        mix[len(looped) + pairs.index(pair), loop] = -1
    return Basis(parity, across, along, flows_along_y, len(looped), mix)
