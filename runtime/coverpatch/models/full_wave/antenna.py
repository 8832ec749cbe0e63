"""The full-wave model behind the `Antenna` interface."""

import math
from dataclasses import dataclass, replace

import numpy as np

from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.design import Patch
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack, greatest_loss_tangent
from coverpatch.models.antenna import NumericalError, OperatingPoint, PowerShares, Resonance
from coverpatch.models.full_wave import validity
from coverpatch.models.full_wave.attachment import Footprint
from coverpatch.models.full_wave.currents import Currents
from coverpatch.models.full_wave.error import estimate_error
from coverpatch.models.full_wave.mode import Mode, find_mode
from coverpatch.models.full_wave.radiation import Radiator
from coverpatch.models.full_wave.solver import Solver
from coverpatch.waves.backend import layer_table
from coverpatch.waves.modes import surface_waves

_IMBALANCE = 5e-3  # of the input power, past which the shares are not to be trusted


@dataclass(frozen=True)
class PowerBudget:
    """Twice the watts for 1 A at the feed, each computed by itself."""

    impedance: complex
    radiated: float
    guided: float
    conductor: float
    radiator: Radiator

    @property
    def unaccounted(self) -> float:
        return self.impedance.real - self.radiated - self.guided - self.conductor


class FullWave:
    """A probe-fed patch, solved by spectral-domain moments. Nothing is computed until asked for."""

    def __init__(self, stack: Stack, patch: Patch, inset: float, radius: float) -> None:
        half_length = patch.length / 2
        footprint = Footprint(patch.width / 2, half_length, inset - half_length, radius)
        self._solver = Solver(stack, patch, footprint)
        self._modes: dict[float | None, Mode] = {}

    def impedance(self, frequencies: RealArray) -> ComplexArray:
        return self._solver.impedance(frequencies)

    def resonance(self, near: float | None = None) -> Resonance:
        if near not in self._modes:
            self._modes[near] = find_mode(self._solver, near)
        return self._modes[near].resonance

    def power_budget(self, frequency: float) -> PowerBudget:
        system, hertz = self._solver.system(frequency), np.array([frequency])
        solution = system.solve(frequency)
        tube = np.array([solution.impedance])
        (current,) = self._solver.tube_current(hertz, tube)
        k0, modes = WAVENUMBER_PER_HERTZ * frequency, surface_waves(self._solver.stack, frequency)
        currents = Currents(
            system.reactions,
            tuple(current * amplitudes for amplitudes in solution.amplitudes),
            extent=max([k0, *(mode.beta.real for mode in modes)]),
        )
        radiator = Radiator(currents, layer_table(self._solver.stack), k0)
        (pin,) = self._solver.pin_resistance(hertz)
        return PowerBudget(
            impedance=complex(self._solver.at_feed(hertz, tube)[0]),
            radiated=radiator.radiated(),
            guided=radiator.guided(modes),
            conductor=float(abs(current) ** 2 * solution.metal_resistance + pin),
            radiator=radiator,
        )

    def operating_point(self, frequency: float) -> OperatingPoint:
        budget = self.power_budget(frequency)
        guided, absorbed = budget.guided, 0.0
        if greatest_loss_tangent(self._solver.stack) > 0:
            # In a lossy stack all that is not radiated is absorbed in the end.
            guided = max(guided + min(budget.unaccounted, 0.0), 0.0)
            absorbed = max(budget.unaccounted, 0.0)
        total = budget.radiated + guided + absorbed + budget.conductor
        noise = 1e-6 * abs(budget.impedance)
        if not abs(total - budget.impedance.real) <= _IMBALANCE * total + noise:
            raise NoSolutionError(
                f"at {frequency / 1e9:.4g} GHz the power that leaves the patch is not the power "
                "that enters it: the full-wave solution did not converge"
            )
        return OperatingPoint(
            impedance=budget.impedance,
            power=PowerShares(
                radiated=budget.radiated / total,
                surface_wave=guided / total,
                dielectric=absorbed / total,
                conductor=budget.conductor / total,
            ),
            far_field=replace(budget.radiator, scale=math.sqrt(2 / total)),
            surface_current=budget.radiator.currents.on_patch,
        )

    def numerical_error(self, resonance: Resonance) -> NumericalError:
        known = (mode for mode in self._modes.values() if mode.resonance == resonance)
        mode = next(known, None) or find_mode(self._solver, resonance.frequency)
        return estimate_error(self._solver, mode)

    def cautions(self, frequency: float) -> tuple[str, ...]:
        limits = validity.cautions(self._solver, frequency)
        masked = any(mode.masked for mode in self._modes.values())
        return (*limits, validity.MASKED_MODE) if masked else tuple(limits)
