"""The elements of the paper's Fig. 3, from the patch and its stack."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from coverpatch.core.conductors import surface_resistance
from coverpatch.core.constants import (
    EPSILON0,
    ETA0,
    SPEED_OF_LIGHT,
    WAVENUMBER_PER_HERTZ,
    ComplexArray,
    RealArray,
)
from coverpatch.core.design import Patch
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Stack, complex_permittivity
from coverpatch.models.strip.static import StaticStrip, capacitance, static_strip, terms_needed
from coverpatch.models.transmission_line.edges import Edges

MAX_PATCH_WAVELENGTHS = 200  # length plus width, in the densest layer


@dataclass(frozen=True)
class Elements:
    """The circuit at each of some frequencies, in SI units.

    `admittance` is Y0, `edge` is Y_l and `mutual` is Y_m. Power is absorbed by the real parts of
    `series` and `shunt`, which are per metre of line, and by `fringe_loss`, a part of `edge`.
    """

    admittance: ComplexArray
    beta: ComplexArray
    series: ComplexArray
    shunt: ComplexArray
    edge: ComplexArray
    mutual: ComplexArray
    fringe_loss: RealArray


@dataclass(frozen=True)
class Circuit:
    """What depends on neither the frequency nor the probe."""

    stack: Stack
    patch: Patch
    line: StaticStrip
    edge_capacitance: complex
    edges: Edges

    @property
    def half_wave_frequency(self) -> float:
        """Where the line and its two extensions are half a wave long."""
        length = self.patch.length + 2 * self.edges.extension
        return SPEED_OF_LIGHT / (2 * length * math.sqrt(self.line.permittivity.real))

    def elements(self, frequencies: RealArray) -> Elements:
        self._check_size(float(frequencies.max(initial=0)))
        omega, k0 = 2 * math.pi * frequencies, WAVENUMBER_PER_HERTZ * frequencies
        central_k0 = WAVENUMBER_PER_HERTZ * self.half_wave_frequency
        own, mutual = self.edges.conductances(self.stack, k0, central_k0)
        fringe = 1j * omega * self.edge_capacitance
        per_square = surface_resistance(self.patch.conductor, 1.0) * np.sqrt(frequencies)
        series = 1j * k0 * self.line.air_impedance
        series += per_square * self.line.squares_per_metre
        shunt = 1j * omega * self.line.capacitance
        admittance = np.sqrt(shunt / series)
        return Elements(
            admittance=admittance,
            beta=-1j * series * admittance,
            series=series,
            shunt=shunt,
            edge=own + fringe,
            mutual=mutual + 1j * fringe.imag * self.edges.susceptance_ratio(k0),  # (26)
            fringe_loss=fringe.real,
        )

    def _check_size(self, frequency: float) -> None:
        densest = math.sqrt(max(layer.permittivity for layer in self.stack.layers))
        wavelengths = (self.edges.width + self.edges.spacing) * densest * frequency / SPEED_OF_LIGHT
        if wavelengths > MAX_PATCH_WAVELENGTHS:
            raise InputError(
                "frequency",
                f"at {frequency / 1e9:g} GHz the patch's length and width come to "
                f"{wavelengths:.4g} wavelengths in the densest layer; the limit is "
                f"{MAX_PATCH_WAVELENGTHS}. Check the units",
            )


@lru_cache(maxsize=16)
def patch_circuit(stack: Stack, patch: Patch) -> Circuit:
    line = static_strip(stack, patch.width)
    substrate = stack.substrate
    # (25): an edge holds half the fringing capacitance of a line as wide as the patch is long.
    plates = EPSILON0 * complex_permittivity(substrate) * patch.length / substrate.thickness
    crosswise = capacitance(stack, patch.length, terms_needed(stack, patch.length))
    fringe = patch.width / 2 * (crosswise - plates)
    fringe = complex(fringe.real, min(fringe.imag, 0.0))  # round-off must not make a gain
    extension = fringe.real / line.capacitance.real
    edges = Edges(
        width=ETA0 * substrate.thickness / line.air_impedance,
        spacing=patch.length + extension,
        extension=extension,
    )
    return Circuit(stack, patch, line, fringe, edges)


def probe_reactance(stack: Stack, radius: float, frequencies: RealArray) -> RealArray:
    """The imaginary part of (28).

    Its real part is the power that a pin sends out between endless plates. Under a patch that
    wave comes back from the edges as the resonant mode, which the line already counts.
    """
    k0, substrate = WAVENUMBER_PER_HERTZ * frequencies, stack.substrate
    logarithm = np.log(k0 * math.sqrt(substrate.permittivity) * radius / 2) + np.euler_gamma
    return np.asarray(-ETA0 * k0 * substrate.thickness / (2 * math.pi) * logarithm)
