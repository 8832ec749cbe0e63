"""The transmission-line model as an `Antenna`."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.design import Patch
from coverpatch.core.numerics import panel_rule
from coverpatch.core.stack import Stack
from coverpatch.models.antenna import OperatingPoint, PowerShares, Resonance
from coverpatch.models.peak import resistance_peak
from coverpatch.models.transmission_line.cautions import cautions
from coverpatch.models.transmission_line.circuit import Elements, patch_circuit, probe_reactance
from coverpatch.models.transmission_line.radiation import EdgePair
from coverpatch.waves.backend import kernels

_SAME_MODE = 0.1  # a hint further than this from the model's own estimate is of no use


class TransmissionLine:
    """The paper's circuit: the probe taps the line `inset` from the edge y = −length/2."""

    def __init__(self, stack: Stack, patch: Patch, inset: float, radius: float) -> None:
        self._circuit = patch_circuit(stack, patch)
        self._stack, self._patch, self._inset, self._radius = stack, patch, inset, radius

    def impedance(self, frequencies: RealArray) -> ComplexArray:
        values = 1 / self._solve(self._circuit.elements(frequencies))[0]
        reactance = values.imag + probe_reactance(self._stack, self._radius, frequencies)
        # The circuit is passive, but far below resonance its resistance is under the round-off.
        return np.asarray(np.maximum(values.real, 0.0) + 1j * reactance)

    def resonance(self, near: float | None = None) -> Resonance:
        estimate = self._circuit.half_wave_frequency
        if near is not None and abs(near / estimate - 1) < _SAME_MODE:
            estimate = near
        at = self._circuit.elements(np.array([estimate]))
        by_edges = 4 / math.pi * (at.edge + at.mutual).real / at.admittance.real
        by_line = -2 * at.beta.imag / at.beta.real
        return resistance_peak(self.impedance, estimate, 1 / float((by_edges + by_line)[0]))

    def operating_point(self, frequency: float) -> OperatingPoint:
        at = self._circuit.elements(np.array([frequency]))
        admittance, *ends = self._solve(at)
        near, far = (complex(end[0] / admittance[0]) for end in ends)
        pair = EdgePair(self._stack, self._circuit.edges, frequency, near, far)
        leaving = pair.powers()
        y, steps = self._along_line(at)
        line = self._line_state(at, near, far, y)
        voltage_squared, current_squared = (float(steps @ np.abs(part) ** 2) for part in line)
        in_fringe = float(at.fringe_loss[0]) * (abs(near) ** 2 + abs(far) ** 2)
        dielectric = (in_fringe + float(at.shunt[0].real) * voltage_squared) / 2 + leaving.absorbed
        conductor = float(at.series[0].real) * current_squared / 2
        accepted = leaving.radiated + leaving.guided + dielectric + conductor
        scale = leaving.field_scale / math.sqrt(accepted)
        return OperatingPoint(
            impedance=complex(self.impedance(np.array([frequency]))[0]),
            power=PowerShares(
                radiated=leaving.radiated / accepted,
                surface_wave=leaving.guided / accepted,
                dielectric=dielectric / accepted,
                conductor=conductor / accepted,
            ),
            far_field=replace(pair, near=scale * near, far=scale * far).far_field,
            surface_current=partial(self._surface_current, at, near, far),
        )

    def numerical_error(self, resonance: Resonance) -> None:
        return None

    def cautions(self, frequency: float) -> tuple[str, ...]:
        return tuple(cautions(self._circuit, self._radius, frequency))

    def _solve(self, at: Elements) -> tuple[ComplexArray, ComplexArray, ComplexArray]:
        """Y_in of (27), and the two edges' voltages for 1 V at the feed."""
        phases = at.beta * self._inset, at.beta * (self._patch.length - self._inset)
        return kernels.patch_circuit(at.admittance, at.edge, at.mutual, *phases)

    def _along_line(self, at: Elements) -> tuple[RealArray, RealArray]:
        """A quadrature rule in y with a break at the probe, where the current jumps."""
        length = self._patch.length
        panels = np.linspace(0, length, 2 + int(abs(at.beta[0]) * length / 2))
        return panel_rule(np.union1d(panels, [self._inset]) - length / 2, 8)

    def _surface_current(
        self, at: Elements, near: complex, far: complex, x: RealArray, y: RealArray
    ) -> tuple[ComplexArray, ComplexArray]:
        return np.zeros(x.shape, complex), self._line_state(at, near, far, y)[1] / self._patch.width

    def _line_state(
        self, at: Elements, near: complex, far: complex, y: RealArray
    ) -> tuple[ComplexArray, ComplexArray]:
        """Voltage and current towards +y, for 1 A at the feed, carried in from the edges."""
        half = self._patch.length / 2
        side = np.where(y < self._inset - half, -1.0, 1.0)
        own, other = np.where(side < 0, near, far), np.where(side < 0, far, near)
        outward = at.edge * own - at.mutual * other
        voltage, current = kernels.along_line(
            at.admittance, at.beta * (side * y - half), own, outward
        )
        return voltage, side * current
