"""Where a pattern peaks. Directions are the cosines u = sin θ cos φ and v = sin θ sin φ."""

import math
from collections.abc import Callable

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.models.pattern import Pattern

Power = Callable[[RealArray, RealArray], RealArray]

# Nearest first, so that on level ground a climber stays where it is.
_OFFSETS = np.array(
    sorted((complex(u, v) / 3 for u in range(-3, 4) for v in range(-3, 4)), key=abs)
)
_FINEST = 1e-4  # of the first step: the power is then within about 1e-8 of its peak
_MOST_ROUNDS = 60


def angles(u: RealArray, v: RealArray) -> tuple[RealArray, RealArray]:
    """Theta and phi of the direction cosines."""
    return np.arcsin(np.minimum(np.hypot(u, v), 1.0)), np.arctan2(v, u)


def gain_by_cosines(pattern: Pattern) -> Power:
    return lambda u, v: pattern.gain(*angles(u, v))


def climb(
    power: Power, u: RealArray, v: RealArray, steps: tuple[float, float]
) -> tuple[RealArray, RealArray, RealArray]:
    """Move each direction up to the top of its lobe; return u, v and the power there.

    `steps` are the distances in u and v within which the tops are expected.
    """
    stencil = steps[0] * _OFFSETS.real + 1j * steps[1] * _OFFSETS.imag
    on_rim = np.maximum(np.abs(_OFFSETS.real), np.abs(_OFFSETS.imag)) == 1
    places, sizes, heights = u + 1j * v, np.ones(len(u)), np.zeros(len(u))
    for _ in range(_MOST_ROUNDS):
        moving = np.flatnonzero(sizes > _FINEST)
        if not moving.size:
            break
        trials = places[moving, None] + sizes[moving, None] * stencil
        trials /= np.maximum(np.abs(trials), 1.0)
        values = power(trials.real, trials.imag)
        best = (values >= (1 - 1e-13) * values.max(axis=1, keepdims=True)).argmax(axis=1)
        rows = np.arange(len(moving))
        places[moving], heights[moving] = trials[rows, best], values[rows, best]
        sizes[moving] /= np.where(on_rim[best], 1, 4)
    return places.real, places.imag, heights


def strongest_direction(pattern: Pattern) -> tuple[float, float, float]:
    """Theta, phi and gain (a ratio) at the peak of a single patch's pattern."""
    rings = min(18 + math.ceil(4 * pattern._electrical_radius), 720)
    step = math.pi / 2 / rings
    theta, phi = np.meshgrid(step * np.arange(rings), np.radians(np.arange(0, 360, 15)))
    gains = pattern.gain(theta, phi).ravel()
    # Of the mirror-image lobes on the two sides of the E plane, the first is taken.
    best = [int((gains >= (1 - 1e-9) * gains.max()).argmax())]
    start = np.sin(theta.ravel()[best]) * np.exp(1j * phi.ravel()[best])
    u, v, gain = climb(gain_by_cosines(pattern), start.real, start.imag, (step, step))
    return *direction(u[0], v[0]), float(gain[0])


def direction(u: float, v: float) -> tuple[float, float]:
    """Theta and phi, with round-off kept from choosing phi at broadside or on an axis."""
    u, v = round(float(u), 12) + 0.0, round(float(v), 12) + 0.0
    return math.asin(min(math.hypot(u, v), 1.0)), math.atan2(v, u)
