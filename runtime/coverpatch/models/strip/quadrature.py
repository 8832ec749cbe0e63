"""Integrals of J_2m(x)·J_2n(x)·g(x) over x > 0, where x is kx times the strip's half-width.

J_2m is the transform of a Chebyshev polynomial with the edge singularity. The products decay only
as 1/x, and a thin layer shapes g out to x = half-width/thickness, so the tail cannot be cut off.
It is split instead into a part that does not oscillate and two that decay off the real axis.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from coverpatch.core.constants import ComplexArray
from coverpatch.core.numerics import panel_rule

_ORDER = 8
_ASYMPTOTIC = 1e7  # past this x, only the Hankel functions' 1/√x matters


@dataclass(frozen=True)
class Rule:
    """Nodes, and for each a matrix of weights that includes the Bessel functions."""

    nodes: ComplexArray
    weights: ComplexArray

    def integrate(self, values: ComplexArray) -> ComplexArray:
        """One matrix for each row of g's `values` at the nodes."""
        count, terms, _ = self.weights.shape
        sums = values @ self.weights.reshape(count, -1)
        return sums.reshape(*values.shape[:-1], terms, terms)


@lru_cache(maxsize=8)
def static_rule(terms: int) -> Rule:
    """For a g with no singularity in Re x > 0."""
    return _rule(terms, [0.0, *4.0 ** np.arange(-14, 1)])


def rule_above_poles(terms: int, last_pole: float) -> Rule:
    """For a g with poles on or near the real axis, up to `last_pole`."""
    height = min(last_pole / 2, 1.5)
    rising = height * (1 + 1j) * np.append(0, 3.0 ** np.arange(-9, 0))
    level = np.linspace(height, last_pole + height, math.ceil(last_pole / height) + 1) + 1j * height
    landing = last_pole + 2 * height
    doubling = landing * 2.0 ** np.arange(max(math.ceil(-math.log2(landing)), 0) + 1)
    return _rule(terms, [*rising, *level, *doubling])


def _rule(terms: int, edges: list[complex]) -> Rule:
    # Y_n stays small only past its order.
    from scipy import special  # slow to import

    start = 4 * math.ceil((max(2 * terms, edges[-1].real) + 6) / 4)
    onward = np.linspace(edges[-1].real, start, math.ceil((start - edges[-1].real) / 2) + 1)
    nodes, steps = panel_rule([*edges, *onward[1:]], _ORDER)
    bessel = special.jv(2 * np.arange(terms), nodes[:, None])
    tail = _tail(terms, start)
    return Rule(
        np.concatenate([nodes, tail.nodes]),
        np.concatenate([_products(steps, bessel, bessel), tail.weights]),
    )


@lru_cache(maxsize=16)
def _tail(terms: int, start: int) -> Rule:
    """From `start` on, with J·J = Re(H¹·H²)/2 + H¹·H¹/4 + H²·H²/4."""
    from scipy import special  # slow to import

    orders = 2 * np.arange(terms)
    inverse, steps = panel_rule([0, *4.0 ** np.arange(-10, -1), 0.25, 0.5, 0.75, 1], _ORDER)
    along = start / inverse
    held = np.minimum(along, _ASYMPTOTIC)
    hankel = np.asarray(special.hankel1e(orders, held[:, None]), complex)
    smooth = _products(steps * held / inverse / 2, hankel, hankel.conj()).real

    rise, steps = panel_rule([0, 1.5, 4, 8, 16, 32], _ORDER)
    upward = start + 1j * rise
    hankel = np.asarray(special.hankel1(orders, upward[:, None]), complex)
    decaying = _products(1j * steps / 4, hankel, hankel)
    return Rule(
        np.concatenate([along, upward, upward.conj()]),
        np.concatenate([smooth, decaying, decaying.conj()]),
    )


def _products(steps: ComplexArray, first: ComplexArray, second: ComplexArray) -> ComplexArray:
    return steps[:, None, None] * first[:, :, None] * second[:, None, :]
