"""A pattern sampled on an even grid of angles, finely enough to be integrated again."""

import math
import warnings
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import ETA0, ComplexArray, RealArray
from coverpatch.core.errors import ModelWarning
from coverpatch.models.pattern import Pattern

_SAMPLES_PER_DEGREE = (1, 2, 4, 5)
_MOST_THETA_SAMPLES_PER_DEGREE = 8
_WANTED_ERROR = 1e-3
_TOLERATED_ERROR = 1e-2


@dataclass(frozen=True)
class PatternGrid:
    """The field above the ground: theta from 0° to 90° down the rows, phi from 0° to 360°."""

    theta_deg: RealArray
    phi_deg: RealArray
    e_theta: ComplexArray
    e_phi: ComplexArray

    def radiated_power(self) -> float:
        """By the trapezoidal rule, as a program that reads the file would find it."""
        theta, phi = np.radians(self.theta_deg), np.radians(self.phi_deg)
        density = (np.abs(self.e_theta) ** 2 + np.abs(self.e_phi) ** 2) / (2 * ETA0)
        return float(np.trapezoid(np.trapezoid(density, phi) * np.sin(theta), theta))

    def whole_sphere(self) -> "PatternGrid":
        """The grid carried on to theta = 180°, with no field behind the ground."""

        def continued(field: ComplexArray) -> ComplexArray:
            # Where the power jumps at the horizon, the sample takes the mean of both sides.
            return np.vstack([field[:-1], field[-1:] / math.sqrt(2), np.zeros_like(field[1:])])

        theta = np.linspace(0, 180, 2 * len(self.theta_deg) - 1)
        return PatternGrid(theta, self.phi_deg, continued(self.e_theta), continued(self.e_phi))


def sampled(pattern: Pattern) -> PatternGrid:
    """Steps of 1°, or finer for narrow lobes and for a steep fall at the horizon."""
    # Lobes are at least π/(k0·radius) apart: take three samples to each.
    needed = 3 * pattern._electrical_radius / 180
    across = next((n for n in _SAMPLES_PER_DEGREE if n >= needed), _SAMPLES_PER_DEGREE[-1])
    down = across
    while True:
        grid = _grid(pattern, down, across)
        error = abs(grid.radiated_power() / pattern.efficiency - 1)
        if error < _WANTED_ERROR or 2 * down > _MOST_THETA_SAMPLES_PER_DEGREE:
            break
        down *= 2
    if error > _TOLERATED_ERROR:
        warnings.warn(
            f"the pattern has finer detail than the file's steps of {1 / down:g}° in theta and "
            f"{1 / across:g}° in phi: integrating the file misses the power by {error:.0%}",
            ModelWarning,
            stacklevel=4,
        )
    return grid


def _grid(pattern: Pattern, down: int, across: int) -> PatternGrid:
    theta, phi = np.arange(90 * down + 1) / down, np.arange(360 * across + 1) / across
    # A wave that grazes the ground may have a limit at the horizon that differs from its value.
    polar = np.minimum(np.radians(theta), math.pi / 2 - 1e-7)
    blocks = [
        pattern.field(rows[:, None], np.radians(phi))
        for rows in np.array_split(polar, down * across)
    ]
    e_theta, e_phi = (np.vstack(parts) for parts in zip(*blocks, strict=True))
    return PatternGrid(theta, phi, e_theta, e_phi)
