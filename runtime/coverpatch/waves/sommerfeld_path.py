"""The path of the Sommerfeld integrals (13) in the plane of β/k0.

It climbs over the branch point and every pole, returns to the real axis, and then splits J into
Hankel functions along two rays on which they decay. No panel is longer than about three times its
distance from where a pole could be, so one Gauss rule converges whatever the stack.
"""

import cmath
import math
from typing import NamedTuple

import numpy as np

from coverpatch.core.constants import ComplexArray
from coverpatch.core.numerics import panel_rule

ORDER = 24
CLEARANCE = 3.0  # Im β·ρ at most: J grows by e to this power, and the sum then cancels
EXTINCT = 42.0  # a factor of e^−42 ends the path
FIRST_PANEL = 1e-3  # resolves leaky poles beside β = 0, as under a Fabry-Perot cover
RAY = cmath.rect(1, math.pi / 6)


class Rule(NamedTuple):
    nodes: ComplexArray
    weights: ComplexArray


class Landscape(NamedTuple):
    """What the path must know of a stack."""

    pole_radius: float  # the greatest |β| of the branch point and the poles within 45° of real
    evanescent_radius: float  # beyond this, waves decay with height in every layer
    loss_angle: float  # the greatest of any layer


def sommerfeld_path(
    land: Landscape, nearest: float, farthest: float, rise: float
) -> tuple[Rule, Rule]:
    """The rule for J, and the rule for H⁽¹⁾ on the upper ray, whose conjugate serves H⁽²⁾.

    They hold for k0·ρ from `nearest` to `farthest`, at least `rise`/k0 off the source's plane.
    """
    pole_radius = land.pole_radius
    # The first quadrant has poles only within the loss angle of the imaginary axis.
    climb = (math.pi / 2 - land.loss_angle) / 2
    height = min(CLEARANCE / farthest, pole_radius * math.tan(climb) / 2)
    shoulder = cmath.rect(height / math.sin(climb), climb)
    ratio = 1 + 4 * math.sin(climb)
    steps = max(math.ceil(math.log(abs(shoulder) / FIRST_PANEL, ratio)), 0)
    ramp = shoulder * ratio ** np.arange(-steps, 0.0)
    panels = math.ceil((pole_radius - shoulder.real) / (3 * height))
    level = np.linspace(shoulder, complex(pole_radius, height), panels + 1)

    split = max(height, 2 / farthest - pole_radius)  # nearer, Hankel functions would cancel
    slack = land.evanescent_radius - pole_radius
    extinction = slack + EXTINCT / rise if rise else math.inf
    axis = pole_radius + _tripling(height, max(min(split, extinction), height))
    ray = np.zeros(1)
    if split < extinction:
        length = min(
            EXTINCT / (nearest * RAY.imag),
            slack + EXTINCT / (nearest * RAY.imag + rise * RAY.real),
        )
        ray = np.append(ray, _tripling(min(2 * split, length), length))
    return (
        Rule(*panel_rule(np.concatenate([[0], ramp, level, axis]), ORDER)),
        Rule(*panel_rule(axis[-1] + RAY * ray, ORDER)),
    )


def _tripling(first: float, last: float) -> ComplexArray:
    """Points from `first` to `last`, each at most three times the one before."""
    steps = math.ceil(math.log(last / first, 3))
    return np.asarray(first * (last / first) ** (np.arange(steps + 1) / max(steps, 1)) + 0j)
