"""The search for a length and an inset that give one impedance at one frequency."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from coverpatch.core.constants import SPEED_OF_LIGHT, RealArray
from coverpatch.core.design import Design, Patch, Probe
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack
from coverpatch.models.antenna import Antenna, Resonance
from coverpatch.models.build import build_antenna
from coverpatch.studies.descent import Box, descend
from coverpatch.studies.execution import DESIGN_FAULTS

EDGE_CLEARANCE = 1.01  # pin radii from the edge to the pin's axis, at the least
_LENGTH_RANGE = 0.3  # in the logarithm, about the resonant length; past it lie other modes
_SETTLED = 1e-9  # in reflected power
_NEAREST_CENTRE = 0.998  # of the way from the edge


@dataclass(frozen=True, kw_only=True)
class Goal:
    """What is wanted, and all of the antenna that is not to be found."""

    stack: Stack
    conductor: str | float
    model: str
    frequency: float
    impedance: complex

    def mismatch(self, impedance: complex) -> complex:
        """The reflection from a source that the wanted impedance would match."""
        return (impedance - self.impedance) / (impedance + self.impedance.conjugate())

    def antenna(self, length: float, width: float, inset: float, radius: float) -> Antenna:
        patch = Patch(length, width, conductor=self.conductor)
        Design(self.stack, patch, Probe(inset=inset, radius=radius))  # checks that the pin fits
        return build_antenna(self.stack, patch, inset, radius, self.model)


@dataclass(frozen=True, kw_only=True)
class Attempt:
    """`reflection` is the size of the mismatch that remains."""

    length: float
    width: float
    inset: float
    radius: float
    reflection: float

    @property
    def at_edge(self) -> bool:
        return self.inset < EDGE_CLEARANCE * self.radius + 0.005 * self.length


def resonant_length(
    goal: Goal, width: float | None, radius: float | None
) -> tuple[float, Resonance]:
    """About the length that resonates at the goal's frequency, with the probe a quarter way in.

    With no `width` or `radius`, they keep in proportion. Where a resonant cover makes the
    resonance jump across the frequency, the nearest that was seen is returned.
    """
    substrate = goal.stack.substrate
    half_wave = SPEED_OF_LIGHT / (2 * goal.frequency * math.sqrt(substrate.permittivity))
    length = max(half_wave - substrate.thickness, half_wave / 2)
    seen: list[tuple[float, float, Resonance]] = []
    for tries in range(10):
        across = width or 1.3 * length
        pin = min(radius or min(length, across) / 25, min(length, across) / 5)
        try:
            resonance = goal.antenna(length, across, length / 4, pin).resonance()
        except NoSolutionError:
            if seen:
                break
            if tries == 3:
                raise
            length *= 1.3  # for a longer patch, the stack is electrically thinner
            continue
        miss = math.log(resonance.frequency / goal.frequency)
        slope = 0.9
        if seen:
            slope = (seen[-1][0] - miss) / math.log(length / seen[-1][1])
        seen.append((miss, length, resonance))
        if abs(miss) < min(0.1 / resonance.q, 3e-3):
            break
        length *= math.exp(min(max(miss / min(max(slope, 0.4), 2.0), -0.7), 0.7))
    return min(seen, key=lambda entry: abs(entry[0]))[1:]


def needed_resistance(goal: Goal, resonance: Resonance) -> tuple[float, float]:
    """The peak resistance that a match needs, and how many half-widths above the peak it lies.

    Near a resonance Z = jX + R/(1 + jx), where X is the probe's and x the detuning.
    """
    detuning = (resonance.reactance - goal.impedance.imag) / goal.impedance.real
    return goal.impedance.real * (1 + detuning**2), detuning


@dataclass(frozen=True)
class Search:
    """For one width and pin. Its variables are ln(length/`resonant`) and the inset's depth, which
    runs from 0 at the edge to 1 at the centre."""

    goal: Goal
    width: float
    radius: float
    resonant: float
    resonance: Resonance

    def starts(self) -> Iterator[RealArray]:
        """The start that a simple resonance calls for, then others, for one that a cover splits."""
        needed, detuning = needed_resistance(self.goal, self.resonance)
        # The resistance goes as cos²(π·inset/length), which was a half.
        depth = math.acos(math.sqrt(min(needed / (2 * self.resonance.resistance), 0.95)))
        depth *= 2 / math.pi
        stretch = math.log(self.resonance.frequency / self.goal.frequency)
        stretch += min(max(detuning / (2 * self.resonance.q), -0.15), 0.15)
        yield np.array([stretch, depth])
        spacing = min(max(0.7 / self.resonance.q, 0.02), 0.08)
        for offset in (0, spacing, -spacing, 2.5 * spacing):
            yield np.array([offset, 0.25])

    def __call__(self, start: RealArray) -> Attempt:
        shortest = math.log(2.5 * self.radius / self.resonant)
        box = Box(
            low=np.array([max(-_LENGTH_RANGE, shortest), 0.0]),
            high=np.array([_LENGTH_RANGE, _NEAREST_CENTRE]),
            step=min(0.01 / self.resonance.q, 2e-4),
        )
        descent = partial(descend, self._residual, box=box, reach=0.1, enough=_SETTLED)
        point, squared = descent(start, most_steps=12)
        if squared > _SETTLED:
            # Far from a match the descent only creeps towards the edge, so try the edge itself.
            edge, at_edge = self._best_at_edge(point[0], box)
            point, squared = descent(edge if at_edge < squared else point, most_steps=6)
        length, inset = self._sizes(point)
        return Attempt(
            length=length,
            width=self.width,
            inset=inset,
            radius=self.radius,
            reflection=math.sqrt(squared),
        )

    def _best_at_edge(self, near: float, box: Box) -> tuple[RealArray, float]:
        from scipy.optimize import minimize_scalar

        reach = 1.5 / self.resonance.q
        found = minimize_scalar(
            lambda stretch: float(np.sum(self._residual(np.array([stretch, 0.0])) ** 2)),
            bounds=(max(near - reach, box.low[0]), min(near + reach, box.high[0])),
            options={"xatol": reach / 100},
        )
        return np.array([found.x, 0.0]), float(found.fun)

    def _sizes(self, point: RealArray) -> tuple[float, float]:
        length, edge = self.resonant * math.exp(point[0]), EDGE_CLEARANCE * self.radius
        return length, edge + float(point[1]) * (length / 2 - edge)

    def _residual(self, point: RealArray) -> RealArray:
        length, inset = self._sizes(point)
        try:
            antenna = self.goal.antenna(length, self.width, inset, self.radius)
            (impedance,) = antenna.impedance(np.array([self.goal.frequency]))
        except DESIGN_FAULTS:
            return np.ones(2)
        mismatch = self.goal.mismatch(complex(impedance))
        return np.array([mismatch.real, mismatch.imag])
