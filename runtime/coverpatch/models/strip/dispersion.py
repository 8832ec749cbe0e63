"""The strip's dominant mode at any frequency, by the spectral-domain method.

Currents along and across the strip are solved for, with 1 A along it in all. The field that is
left on the strip, in ohms per metre, vanishes at the mode; its slope in β gives the power that
the mode carries. The path in kx passes above the poles, so a mode that is faster than one of the
stack's surface waves comes out leaky.
"""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import ComplexArray
from coverpatch.core.stack import Stack, complex_permittivity
from coverpatch.models.strip.quadrature import rule_above_poles
from coverpatch.models.strip.static import StaticStrip, terms_needed
from coverpatch.waves.backend import kernels, layer_table

_MOST_PHASE = 30.0  # radians across the half-width or the substrate, in the densest layer
_STEPS_PER_RADIAN = 6
_MOST_NEWTON_STEPS = 12
_DIFFERENCE = 1e-5


@dataclass(frozen=True)
class StripMode:
    """(β/k0)², and the impedance 2P/|I|² in ohms."""

    permittivity: complex
    impedance: complex


def strip_mode(stack: Stack, static: StaticStrip, k0: float) -> StripMode | None:
    """Follow the mode up in frequency from its static limit; None if it is lost on the way."""
    densest = math.sqrt(max(abs(complex_permittivity(layer)) for layer in stack.layers))
    phase = k0 * densest * max(static.width / 2, stack.substrate.thickness)
    if phase > _MOST_PHASE:
        return None
    problem = _Problem(stack, static.width, k0 * densest)
    count = math.ceil(_STEPS_PER_RADIAN * phase)
    guess, mode = static.permittivity, None
    for step in range(1, count + 1):
        mode = problem.solve(k0 * step / count, guess)
        # A wave of the cover that merely clings to the strip has a far higher impedance.
        if mode is not None and not 0.5 < (mode.impedance / static.impedance).real < 3:
            mode = None
        guess = guess if mode is None else mode.permittivity
    return mode


class _Problem:
    def __init__(self, stack: Stack, width: float, greatest_wavenumber: float) -> None:
        self._layers = layer_table(stack)
        self._half_width = width / 2
        last_pole = greatest_wavenumber * self._half_width
        self._rule = rule_above_poles(terms_needed(stack, width) + int(last_pole / 2), last_pole)

    def solve(self, k0: float, permittivity: complex) -> StripMode | None:
        """Newton's method in (β/k0)², in which a TEM line's field is linear."""
        for _ in range(_MOST_NEWTON_STEPS):
            trials = permittivity * np.array([1, 1 + _DIFFERENCE, 1 + 2 * _DIFFERENCE], complex)
            field, ahead, further = self._field(k0, k0 * np.sqrt(trials)).tolist()
            slope = (4 * ahead - 3 * field - further) / (2 * _DIFFERENCE * permittivity)
            change = field / slope
            if not abs(change) < 0.3 * abs(permittivity):
                return None
            permittivity -= change
            if abs(change) < 1e-9 * abs(permittivity):
                return StripMode(permittivity, 1j * slope * cmath.sqrt(permittivity) / k0)
        return None

    def _field(self, k0: float, beta: ComplexArray) -> ComplexArray:
        kx, ky = self._rule.nodes / self._half_width, beta[:, None]
        xx, xy, yy = kernels.sheet_impedance(self._layers, k0, kx, ky)
        # The currents across transform to J_2n/x. Times β, they are of one size with those along.
        across = ky / kx
        along, mixed, crosswise = self._rule.integrate(np.array([yy, xy * across, xx * across**2]))
        mixed, crosswise = mixed[:, :, 1:], crosswise[:, 1:, 1:]
        reactions = np.block([[along, mixed], [mixed.transpose(0, 2, 1), crosswise]])
        return np.asarray(1 / (math.pi * self._half_width * np.linalg.inv(reactions)[:, 0, 0]))
