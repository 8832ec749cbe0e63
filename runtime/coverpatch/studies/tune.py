"""The patch to etch, so that it matches at a frequency under its covers."""

import cmath
import math
import numbers
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass, replace

import numpy as np

from coverpatch.core import checks, limits
from coverpatch.core.conductors import checked_conductor
from coverpatch.core.constants import SPEED_OF_LIGHT
from coverpatch.core.design import SMA_PIN_RADIUS, Design, Patch, Probe, pin_radius
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.core.stack import Stack, checked_frequency, optical_thickness
from coverpatch.models.antenna import Resonance
from coverpatch.models.build import DEFAULT_MODEL, checked_model
from coverpatch.models.cautions import issue
from coverpatch.models.pattern import decibels
from coverpatch.studies.execution import checked_executor, in_order
from coverpatch.studies.matching import Attempt, Goal, Search, needed_resistance, resonant_length

MATCHED = 0.03  # |S11|: −30 dB, with room for the rounding in a file
_THICKEST_SUBSTRATE = 0.5  # wavelengths: as tall as the patch would be long, and more
_EXACT = 1e-3
_RESONANT_COVERS = 0.35  # wavelengths; thicker covers can split the resonance
_WIDEST = 1.5  # in lengths; towards 2, a mode across the width meets the wanted one
_NARROWER = (0.75, 0.55, 0.4)  # of the usual width: each raises the resistance at the edge


@dataclass(frozen=True, kw_only=True)
class Tuning:
    """A tuned `design`, whose `frequency` is the target, and its `impedance` there in ohms.

    `s11_db` is against the wanted impedance. `resonance` is None if the patch shows none.
    """

    design: Design
    impedance: complex
    s11_db: float
    resonance: Resonance | None
    warnings: tuple[str, ...]


class NoMatchError(NoSolutionError):
    """No length and inset give the wanted impedance. `best` is the nearest that was found."""

    def __init__(self, why: str, best: Tuning) -> None:
        super().__init__(why, best)
        self.best = best

    def __str__(self) -> str:
        return str(self.args[0])


def tune(
    design: Design | Stack,
    frequency: float | None = None,
    *,
    impedance: complex = 50.0,
    width: float | None = None,
    radius: float | None = None,
    conductor: str | float | None = None,
    model: str = DEFAULT_MODEL,
    executor: Executor | None = None,
) -> Tuning:
    """Find the length and inset at which the input impedance is `impedance` at `frequency`.

    `frequency`, the patch's `width`, the pin's `radius` and the `conductor` are by default the
    design's own; its length and inset play no part. Given a stack alone, a usual width and a pin
    that fits are chosen. Raises NoMatchError if S11 cannot be brought under −30 dB.
    """
    array = None
    if isinstance(design, Design):
        stack, array = design.stack, design.array
        frequency = design.frequency if frequency is None else frequency
        width = design.patch.width if width is None else width
        radius = design.feed.radius if radius is None else radius
        conductor = design.patch.conductor if conductor is None else conductor
    elif isinstance(design, Stack):
        stack = design
    else:
        raise InputError("design", f"must be a Design or a Stack, not {type(design).__name__}")
    if frequency is None:
        raise InputError("frequency", "is missing: give the frequency to tune to")
    goal = Goal(
        stack=stack,
        conductor=checked_conductor(Patch.conductor if conductor is None else conductor),
        model=checked_model(model),
        frequency=checked_frequency(stack, frequency),
        impedance=checked_impedance("impedance", impedance),
    )
    if (wavelength := SPEED_OF_LIGHT / goal.frequency) > limits.MAX_LENGTH:
        raise InputError("frequency", f"its wavelength is {wavelength:.3g} m. Check the units")
    width = None if width is None else checks.length("width", width)
    radius = None if radius is None else checks.length("radius", radius)
    _check_substrate(goal)
    best = _best_attempt(goal, width, radius, checked_executor(executor))
    tuning = _tuning(goal, best)
    if best.reflection > MATCHED:
        raise NoMatchError(_why(goal, best, tuning), tuning)
    issue(tuning.warnings)
    return replace(tuning, design=replace(tuning.design, array=array))


def checked_impedance(key: str, value: object) -> complex:
    if isinstance(value, bool) or not isinstance(value, numbers.Complex):
        raise InputError(key, f"must be a number of ohms, not {value!r}")
    ohms = complex(value)
    if not (cmath.isfinite(ohms) and ohms.real >= 0.01 and abs(ohms) <= 1e5):
        raise InputError(
            key, f"must have a resistance from 0.01 ohm, and be under 100 kohm, not {in_ohms(ohms)}"
        )
    return ohms


def _check_substrate(goal: Goal) -> None:
    wavelengths = optical_thickness(Stack(goal.stack.substrate)) * goal.frequency / SPEED_OF_LIGHT
    if wavelengths > _THICKEST_SUBSTRATE:
        raise NoSolutionError(
            f"at {goal.frequency / 1e9:.6g} GHz the substrate is {wavelengths:.2g} of its own "
            "wavelength thick, so no patch on it resonates there. Use a thinner one"
        )


def _best_attempt(
    goal: Goal, width: float | None, radius: float | None, executor: Executor | None
) -> Attempt:
    attempts: list[Attempt] = []
    covers = optical_thickness(goal.stack) - optical_thickness(Stack(goal.stack.substrate))
    lone = covers * goal.frequency / SPEED_OF_LIGHT < _RESONANT_COVERS
    for search in _searches(goal, width, radius):
        with closing(in_order(search, search.starts(), executor)) as results:
            for attempt in results:
                attempts.append(attempt)
                # A lone resonance has one best length, so other starts would end here too.
                if attempt.reflection < _EXACT or (attempt.at_edge and lone):
                    break
        best = min(attempts, key=lambda attempt: attempt.reflection)
        if best.reflection < _EXACT:
            break
    return best


def _searches(goal: Goal, width: float | None, radius: float | None) -> Iterator[Search]:
    """One for the given width, or else for the usual one and then for narrower ones."""
    widths = [width]
    if width is None:
        permittivity = goal.stack.substrate.permittivity
        usual = SPEED_OF_LIGHT / (2 * goal.frequency) * math.sqrt(2 / (permittivity + 1))
        usual = min(usual, _WIDEST * resonant_length(goal, None, radius)[0])
        widths = [float(f"{usual * share:.3g}") for share in (1, *_NARROWER)]
    for number, across in enumerate(filter(None, widths)):
        try:
            length, resonance = resonant_length(goal, across, radius)
            yield Search(goal, across, _pin(length, across, radius), length, resonance)
        except NoSolutionError:
            if not number:
                raise
            return
        except InputError:
            if across < 4 * (length := resonant_length(goal, None, radius)[0]):
                raise
            raise NoSolutionError(
                f"the patch is about {length * 1e3:.3g} mm long at this frequency, so a width of "
                f"{across * 1e3:.4g} mm is far too large. Give a smaller one, or none"
            ) from None


def _pin(length: float, width: float, radius: float | None) -> float:
    if radius is None:
        usual = pin_radius(Patch(length, width), Probe())
        return usual if usual == SMA_PIN_RADIUS else float(f"{usual:.2g}")
    if 2.5 * radius > min(length, width):
        raise NoSolutionError(
            f"the patch is about {length * 1e3:.3g} by {width * 1e3:.3g} mm at this frequency, too "
            f"small for a pin of radius {radius * 1e3:.3g} mm. Give a thinner one, or none"
        )
    return radius


def _tuning(goal: Goal, best: Attempt) -> Tuning:
    antenna = goal.antenna(best.length, best.width, best.inset, best.radius)
    impedance = complex(antenna.impedance(np.array([goal.frequency]))[0])
    try:
        resonance = antenna.resonance()
    except NoSolutionError:
        resonance = None
    patch = Patch(best.length, best.width, conductor=goal.conductor)
    feed = Probe(inset=best.inset, radius=best.radius)
    return Tuning(
        design=Design(goal.stack, patch, feed, frequency=goal.frequency),
        impedance=impedance,
        s11_db=decibels(abs(goal.mismatch(impedance)) ** 2),
        resonance=resonance,
        warnings=(*antenna.cautions(goal.frequency), *_off_resonance(goal, resonance)),
    )


def _off_resonance(goal: Goal, resonance: Resonance | None) -> Iterator[str]:
    if resonance is None:
        yield "The tuned patch has no clear resonance, so check its efficiency and pattern."
    elif abs(goal.frequency / resonance.frequency - 1) > max(0.1, 1 / resonance.q):
        yield (
            f"The tuned patch resonates at {resonance.frequency / 1e9:.4g} GHz, far from the "
            "frequency that it is tuned to, so check its efficiency and pattern."
        )


def _why(goal: Goal, best: Attempt, tuning: Tuning) -> str:
    opening = (
        f"no length and inset give {in_ohms(goal.impedance)} at {goal.frequency / 1e9:.6g} GHz; "
        f"the best is {in_ohms(tuning.impedance)}, an S11 of {tuning.s11_db:.1f} dB. "
    )
    if best.width > 1.8 * best.length:
        return opening + (
            f"The patch is {best.width / best.length:.2g} times as wide as it is long, so modes "
            "across its width interfere. Give a smaller width, or none"
        )
    if (resonance := tuning.resonance) is None:
        return opening + "The patch has no clear resonance: the stack is too thick or too lossy"
    needed, detuning = needed_resistance(goal, resonance)
    reached = f"{resonance.resistance:.3g} ohm with the probe {best.inset * 1e3:.3g} mm in"
    if abs(detuning) > 0.5 and resonance.resistance > goal.impedance.real / 2:
        advice = "A thinner substrate, a thicker pin or a series capacitor would help"
        return opening + (
            f"The probe's reactance, {resonance.reactance:.3g} ohm, is too "
            f"{'large' if detuning > 0 else 'small'}: to make up the difference the resistance "
            f"must peak near {needed:.3g} ohm, and it peaks at {reached}. "
            + (advice if detuning > 0 else "A thinner pin or a series inductor would help")
        )
    if resonance.resistance < needed:
        return opening + (
            f"The resistance is too low: it must peak near {needed:.3g} ohm, and it peaks at "
            f"{reached}. A narrower patch or less loss would raise it"
        )
    return opening + f"The resistance peaks at {reached}, and another mode adds to it"


def in_ohms(value: complex) -> str:
    real, imaginary = round(value.real, 2), round(value.imag, 2)
    reactance = f" {'-' if imaginary < 0 else '+'} j{abs(imaginary):g}" if imaginary else ""
    return f"{real:g}{reactance} ohm"
