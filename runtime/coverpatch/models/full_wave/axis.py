"""Fourier transforms along one side of the patch, and integrals of their products.

This model takes nothing from `scipy.special`, whose import would double the command's time.
"""

import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.core.numerics import panel_rule
from coverpatch.waves.backend import kernels

_FADE = 4.5  # width of the window in k·half; what it leaves of an oscillation is exp(−_FADE²)
_FADE_REACH = 4.2 * _FADE


@dataclass(frozen=True)
class Axis:
    """Samples, at wavenumbers `k`, of J_n, cos and sin of k·`half`.

    The first `plain` samples are true values. In a quadrature rule, the others are the real and
    imaginary parts of each function's envelope, whose products no longer oscillate.
    """

    half: float
    k: RealArray
    bessel: RealArray
    cos: RealArray
    sin: RealArray
    plain: int

    def without_envelope(self, values: RealArray) -> RealArray:
        """Pad plain samples with zeros: for a function that is smooth at the patch's edge."""
        padded = np.zeros((*values.shape[:-1], len(self.k)))
        padded[..., : self.plain] = values
        return padded


def bessel_rows(highest: int, argument: RealArray) -> RealArray:
    """J_0 to J_highest, by the midpoint rule on Bessel's integral: ten times as fast as `jv`."""
    reach = float(np.abs(argument).max(initial=0.0))
    count = math.ceil((highest + reach + 10 * reach ** (1 / 3) + 6) / 4)
    angles = (np.arange(count) + 0.5) * (math.pi / 2 / count)
    phases = np.multiply.outer(np.sin(angles), argument)
    harmonics = np.multiply.outer(np.arange(highest + 1), angles)
    rows = np.empty((highest + 1, len(argument)))
    # cos − 1 as a square keeps J_2(x)/x accurate at small x.
    rows[0::2] = np.cos(harmonics[0::2]) @ np.sin(phases / 2) ** 2 * (-2 / count)
    rows[0] += 1
    rows[1::2] = np.sin(harmonics[1::2]) @ np.sin(phases) / count
    return rows


def bessel_j0(argument: RealArray) -> RealArray:
    return np.asarray(bessel_rows(0, argument.ravel()).reshape(argument.shape))


def axis_at(half: float, highest: int, k: RealArray) -> Axis:
    argument = k * half
    rows = bessel_rows(highest, argument)
    return Axis(half, k, rows, np.cos(argument), np.sin(argument), len(k))


def gaussian_rule(
    half: float, highest: int, detail: float, spreads: RealArray
) -> tuple[Axis, RealArray]:
    """Samples, and a column of weights for each s in `spreads`, for (1/2π)∫ f·g·exp(−s·k²) dk.

    Functions with no envelope are resolved up to k·half = `detail`. Past that, a smooth window
    hands over to the envelopes, which logarithmic panels follow out to the narrowest Gaussian.
    """
    start = max(1.25 * highest + 4, detail - _FADE_REACH)
    stop = start + 2 * _FADE_REACH
    finest = min(1.0, 2 * half / math.sqrt(spreads.max()))
    graded = np.geomspace(finest, 8, math.ceil(math.log(8 / finest, 3)) + 1)
    even = np.linspace(8, stop, math.ceil((stop - 8) / 8) + 1)[1:]
    body, body_weights = panel_rule(np.concatenate([[0], graded, even]), 14)

    span = math.log(5 * half / math.sqrt(spreads.min()) / stop)
    exponents, exponent_weights = panel_rule(np.linspace(0, span, math.ceil(span / 1.2) + 1), 8)
    fading = body > start
    tail = np.concatenate([body[fading], stop * np.exp(exponents)])
    window = np.array([math.erfc(x) for x in (body - start - _FADE_REACH) / _FADE]) / 2
    tail_weights = np.concatenate(
        [(body_weights * (1 - window))[fading], exponent_weights * stop * np.exp(exponents)]
    )

    envelopes = np.empty((highest + 1, len(tail)), complex)
    # Where `tail` is too small for the kernel's last digits, the window is still shut.
    envelopes[:2] = kernels.large_bessel(tail)[2:] * np.exp(-1j * tail)
    for order in range(1, highest):
        envelopes[order + 1] = 2 * order / tail * envelopes[order] - envelopes[order - 1]
    ones, zeros = np.ones(len(tail)), np.zeros(len(tail))
    axis = Axis(
        half,
        np.concatenate([body, tail, tail]) / half,
        np.hstack([bessel_rows(highest, body), envelopes.real, envelopes.imag]),
        np.concatenate([np.cos(body), ones, zeros]),
        np.concatenate([np.sin(body), zeros, -ones]),
        len(body),
    )
    weights = np.concatenate([body_weights * window, tail_weights / 2, tail_weights / 2])
    # Subnormal numbers would slow every product that follows.
    exponent = np.minimum(np.multiply.outer(axis.k**2, spreads), 100.0)
    return axis, np.exp(-exponent) * (weights / (math.pi * half))[:, None]
