"""Tables of reactions between currents: all that depends on neither frequency nor stack."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.models.full_wave import attachment
from coverpatch.models.full_wave.attachment import Footprint
from coverpatch.models.full_wave.axis import Axis, axis_at, bessel_j0, gaussian_rule
from coverpatch.models.full_wave.basis import EVEN, ODD, Basis, Orders, Sources, basis_of
from coverpatch.models.full_wave.radial import RadialRule, radial_rule

_MOST_DETAIL = 800.0
_DETAIL = 4.0
_REACH = 1e6  # the tail beyond β errs as 1/β, so the rule runs this far past the finest current


@dataclass(frozen=True)
class Tables:
    """One parity's reactions. The last axis runs over the radial rule's tables.

    The last source is the attachment, less its ring. `charge` and `ring_charge` leave out the
    loops, which have none.
    """

    basis: Basis
    charge: RealArray
    curl: RealArray
    ring_charge: RealArray
    ring: RealArray


@dataclass(frozen=True)
class Reactions:
    footprint: Footprint
    orders: Orders
    rule: RadialRule
    tables: tuple[Tables, Tables]  # indexed by parity


def sources(footprint: Footprint, basis: Basis, x: Axis, y: Axis) -> tuple[Sources, Sources]:
    """The divergences and the curls of the basis and, last, of the attachment less its ring."""
    return (
        basis.divergences(x, y).with_source(*attachment.sink(basis.parity, x, y)),
        basis.curls(x, y).with_source(*attachment.rim(footprint, basis.parity, x, y)),
    )


@lru_cache(maxsize=4)
def reactions(footprint: Footprint, orders: Orders, split: float) -> Reactions:
    half_x, half_y = footprint.half_x, footprint.half_y
    farthest = _REACH * max(orders.across**2 / half_x, orders.along**2 / half_y)
    rule = radial_rule(split, farthest, footprint.diagonal)
    gaussians = _GaussianTables(footprint, orders, split, rule.spreads)
    circles = _CircleTables(footprint, orders, split, rule.radii)

    def tables(parity: int) -> Tables:
        basis = basis_of(orders, parity)
        parts = zip(gaussians.tables(basis), circles.tables(basis), strict=True)
        return Tables(basis, *(np.concatenate(pair, axis=-1) for pair in parts))

    return Reactions(footprint, orders, rule, (tables(EVEN), tables(ODD)))


class _GaussianTables:
    """Reactions through each Gaussian, as products of an integral over kx and one over ky."""

    def __init__(
        self, footprint: Footprint, orders: Orders, split: float, spreads: RealArray
    ) -> None:
        self.footprint, self.spreads = footprint, spreads
        half_x, half_y = footprint.half_x, footprint.half_y
        # The rim's current varies over the distance from the pin to the rim.
        detail_x = min(_DETAIL * half_x / footprint.clearance, _MOST_DETAIL)
        detail_y = min(_DETAIL * half_y / half_x, _MOST_DETAIL)
        self.x, self.x_weights = gaussian_rule(
            half_x, orders.highest_x, max(detail_x, 4 * split * half_x), spreads
        )
        self.y, self.y_weights = gaussian_rule(
            half_y, orders.highest_y, max(detail_y, 4 * split * half_y), spreads
        )
        # Points on the half of the ring with x > 0.
        count = 5 + math.ceil(2 * split * footprint.pin_radius)
        angles = (np.arange(count) + 0.5) * (math.pi / count)
        self.ring_x = footprint.pin_radius * np.sin(angles)
        self.ring_y = footprint.pin_y + footprint.pin_radius * np.cos(angles)

    def tables(self, basis: Basis) -> tuple[RealArray, ...]:
        charges, curls = sources(self.footprint, basis, self.x, self.y)
        return (
            self._among(charges),
            self._among(curls),
            self._with_ring(charges, basis.parity),
            self._ring_with_itself(basis.parity),
        )

    def _among(self, spectra: Sources) -> RealArray:
        def integrals(rows: RealArray, weights: RealArray, of: np.ndarray) -> RealArray:
            products = (rows[:, None] * rows).reshape(-1, rows.shape[1])
            return np.asarray(np.take(products @ weights, np.add.outer(of * len(rows), of), axis=0))

        terms = integrals(spectra.x_rows, self.x_weights, spectra.x_of)
        terms *= integrals(spectra.y_rows, self.y_weights, spectra.y_of)
        # `mix` is the identity but for one entry in some columns, so no product is needed.
        count = spectra.mix.shape[1]
        added, to = np.nonzero(np.tril(spectra.mix, -1))
        signs = spectra.mix[added, to]
        terms[to] += signs[:, None, None] * terms[added]
        terms[:count, to] += signs[:, None] * terms[:count, added]
        return np.asarray(terms[:count, :count])

    def _with_ring(self, charges: Sources, parity: int) -> RealArray:
        def integrals(rows: RealArray, waves: RealArray, weights: RealArray) -> RealArray:
            plain = waves.shape[1]
            return np.asarray((rows[:, None, :plain] * waves) @ weights[:plain])

        x_waves = np.cos(np.multiply.outer(self.ring_x, self.x.k[: self.x.plain]))
        y_phases = np.multiply.outer(self.ring_y, self.y.k[: self.y.plain])
        y_waves = np.cos(y_phases) if parity == EVEN else np.sin(y_phases)
        terms = integrals(charges.x_rows, x_waves, self.x_weights)[charges.x_of]
        terms *= integrals(charges.y_rows, y_waves, self.y_weights)[charges.y_of]
        return np.asarray(charges.mix.T @ terms.mean(axis=1))

    def _ring_with_itself(self, parity: int) -> RealArray:
        """Half of the ring with itself, plus or minus half of the ring with its mirror image."""
        radius, spreads = self.footprint.pin_radius, self.spreads[:, None]
        distances = np.append(np.hypot(self.ring_x, self.ring_y + self.footprint.pin_y), radius)
        seen = np.exp(-np.minimum((distances - radius) ** 2 / (4 * spreads), 100.0))
        seen *= _scaled_i0(distances * radius / (2 * spreads)) / (8 * math.pi * spreads)
        return np.asarray(seen[:, -1] + (-1) ** parity * seen[:, :-1].mean(axis=1))


def _scaled_i0(x: RealArray) -> RealArray:
    """I0(x)·exp(−x), by its asymptotic series where I0 itself would overflow."""
    small, large = np.minimum(x, 700.0), np.maximum(x, 700.0)
    series = (1 + (1 + 9 / (16 * large)) / (8 * large)) / np.sqrt(2 * math.pi * large)
    return np.where(x < 700, np.i0(small) * np.exp(-small), series)


class _CircleTables:
    """Means of the products of spectra round circles in the (kx, ky) plane."""

    def __init__(
        self, footprint: Footprint, orders: Orders, split: float, radii: RealArray
    ) -> None:
        self.footprint, self.radii = footprint, radii
        size = split * footprint.diagonal
        self.count = math.ceil(size / 4 + 2 * size ** (1 / 3)) + 1
        angles = (np.arange(self.count) + 0.5) * (math.pi / 2 / self.count)
        k_x, k_y = np.outer(radii, np.cos(angles)), np.outer(radii, np.sin(angles))
        self.x = axis_at(footprint.half_x, orders.highest_x, k_x.ravel())
        self.y = axis_at(footprint.half_y, orders.highest_y, k_y.ravel())

    def tables(self, basis: Basis) -> tuple[RealArray, ...]:
        shape = (len(self.radii), self.count, -1)
        charges, curls = (
            spectra.values().reshape(shape) / math.sqrt(self.count)
            for spectra in sources(self.footprint, basis, self.x, self.y)
        )
        phases = (self.y.k * self.footprint.pin_y).reshape(shape)
        ring = (np.cos(phases) if basis.parity == EVEN else np.sin(phases)) / math.sqrt(self.count)
        ring *= bessel_j0(self.radii * self.footprint.pin_radius)[:, None, None]
        return (
            (charges.mT @ charges).transpose(1, 2, 0),
            (curls.mT @ curls).transpose(1, 2, 0),
            (ring * charges).sum(axis=1).T,
            (ring**2).sum(axis=(1, 2)),
        )
