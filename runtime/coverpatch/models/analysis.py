"""The analysis of a design, by either model."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray
from coverpatch.core.design import SMA_PIN_RADIUS, Array, Design, Probe
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.stack import Stack, checked_frequency
from coverpatch.models.antenna import Antenna, NumericalError, OperatingPoint, Resonance
from coverpatch.models.array.analysis import COUPLING_NOTE, FEED_NOTE, analyze_array, feed_length
from coverpatch.models.beam import strongest_direction
from coverpatch.models.build import DEFAULT_MODEL, checked_model, resolve
from coverpatch.models.cautions import issue
from coverpatch.models.match import best_match
from coverpatch.models.microstrip import DECIBELS_PER_NEPER, covered_line
from coverpatch.models.pattern import Pattern, decibels
from coverpatch.models.results import Analysis, ArrayAnalysis, Match
from coverpatch.waves.backend import NAME as BACKEND
from coverpatch.waves.modes import SurfaceWave, surface_waves

_LEAST_Q = 3.0
_NEAR_RESONANCE = 0.1  # relative; a resonance wider than this is allowed its own width
_MOST_FREQUENCY_ERROR, _MOST_RESISTANCE_ERROR = 0.004, 0.05


def analyze(design: Design, *, model: str = DEFAULT_MODEL) -> Analysis:
    """Find a design's resonance, match, power shares and pattern, and its array's if it has one.

    `model` is "full-wave" or "transmission-line". Each limit of the model that the design passes
    is issued as a ModelWarning and listed in the result. Raises NoSolutionError if the patch
    has no resonance.
    """
    result = analyze_quietly(checks.instance("design", design, Design), checked_model(model))
    issue(result.warnings)
    return result


def impedance(
    design: Design, frequencies: ArrayLike, *, model: str = DEFAULT_MODEL
) -> ComplexArray:
    """The input impedance in ohms at `frequencies` in Hz, which may have any shape.

    The model's limits are judged at the middle of the band, and issued as ModelWarnings.
    """
    checks.instance("design", design, Design)
    checked_model(model)
    hertz = checks.frequencies(frequencies)
    if not hertz.size:
        return np.zeros(hertz.shape, complex)
    checked_frequency(design.stack, hertz.max())
    _, antenna = resolve(design, model)
    values = antenna.impedance(hertz.ravel()).reshape(hertz.shape)
    issue(antenna.cautions(float(hertz.min() + hertz.max()) / 2))
    return values


@dataclass(frozen=True, kw_only=True)
class Summary:
    """The cheap part of an analysis: all that a study needs of each of its designs.

    `design` has its probe filled in. `point` and `pattern` are at `frequency`, and the
    directivity and gain at broadside.
    """

    design: Design
    antenna: Antenna
    resonance: Resonance
    match: Match
    frequency: float
    point: OperatingPoint
    pattern: Pattern
    directivity_dbi: float
    gain_dbi: float
    warnings: tuple[str, ...]


def summarize(design: Design, model: str, *, near: float | None = None) -> Summary:
    """Analyse one patch, issuing no warnings. `near` is the resonance of a similar design."""
    placed, antenna = resolve(design, model, near=near)
    resonance = antenna.resonance(near)
    frequency = checked_frequency(design.stack, design.frequency or resonance.frequency)
    point = antenna.operating_point(frequency)
    radius = math.hypot(design.patch.length, design.patch.width) / 2 + design.stack.thickness
    pattern = Pattern(
        frequency=frequency,
        efficiency=point.power.radiated,
        _far_field=point.far_field,
        _electrical_radius=WAVENUMBER_PER_HERTZ * frequency * radius,
    )
    gain = float(pattern.gain(0.0, 0.0))
    return Summary(
        design=placed,
        antenna=antenna,
        resonance=resonance,
        match=best_match(antenna.impedance, resonance),
        frequency=frequency,
        point=point,
        pattern=pattern,
        directivity_dbi=decibels(gain / pattern.efficiency),
        gain_dbi=decibels(gain),
        warnings=(*antenna.cautions(frequency), *_resonance_cautions(frequency, resonance)),
    )


def analyze_quietly(design: Design, model: str) -> Analysis:
    """`analyze`, with the warnings only listed in the result."""
    summary = summarize(design, model)
    theta, phi, peak_gain = strongest_direction(summary.pattern)
    modes = tuple(surface_waves(design.stack, summary.frequency))
    array, array_cautions = None, tuple[str, ...]()
    if design.array is not None:
        array, array_cautions = array_on_stack(design, design.array, summary.pattern, modes)
    uncovered = _uncovered(summary.design, model)
    error = summary.antenna.numerical_error(summary.resonance)
    return Analysis(
        design=summary.design,
        model=model,
        backend=BACKEND,
        frequency=summary.frequency,
        impedance=summary.point.impedance,
        resonance=summary.resonance,
        uncovered=uncovered,
        match=summary.match,
        power=summary.point.power,
        directivity_dbi=summary.directivity_dbi,
        gain_dbi=summary.gain_dbi,
        peak_directivity_dbi=decibels(peak_gain / summary.pattern.efficiency),
        peak_gain_dbi=decibels(peak_gain),
        peak_theta=theta,
        peak_phi=phi,
        pattern=summary.pattern,
        surface_waves=modes,
        array=array,
        numerical_error=error,
        notes=tuple(_notes(design, summary.design.feed, summary.match, uncovered)),
        warnings=(*summary.warnings, *_unconverged(error), *array_cautions),
        _surface_current=summary.point.surface_current,
    )


def _resonance_cautions(frequency: float, resonance: Resonance) -> Iterator[str]:
    if resonance.q < _LEAST_Q:
        yield (
            f"The patch barely resonates: its Q is under {_LEAST_Q:g}, so the peak of resistance "
            "is flat, and the covers shape it as much as the patch does."
        )
    offset = frequency / resonance.frequency - 1
    if abs(offset) > max(_NEAR_RESONANCE, 1 / resonance.q):
        yield (
            f"The design's frequency, {frequency / 1e9:.4g} GHz, is {abs(offset):.0%} "
            f"{'above' if offset > 0 else 'below'} the resonance at "
            f"{resonance.frequency / 1e9:.4g} GHz. The power shares, pattern and gain are for "
            "that frequency, and the gain leaves out the mismatch."
        )


def _unconverged(error: NumericalError | None) -> Iterator[str]:
    if error and (
        error.frequency > _MOST_FREQUENCY_ERROR or error.resistance > _MOST_RESISTANCE_ERROR
    ):
        yield (
            "The solution is poorly converged: its resonance may be off by "
            f"{error.frequency:.1%} and its resistance by {error.resistance:.0%}."
        )


def _uncovered(placed: Design, model: str) -> Resonance | None:
    if not placed.stack.covers:
        return None
    bare = Design(Stack(placed.stack.substrate), placed.patch, placed.feed)
    try:
        return resolve(bare, model)[1].resonance()
    except NoSolutionError:
        return None


def array_on_stack(
    design: Design, array: Array, element: Pattern, modes: Iterable[SurfaceWave]
) -> tuple[ArrayAnalysis, tuple[str, ...]]:
    loss_db, line_cautions = 0.0, tuple[str, ...]()
    if array.feed_line_width is not None:
        line, line_cautions = covered_line(
            design.stack, array.feed_line_width, element.frequency, design.patch.conductor
        )
        loss_db = DECIBELS_PER_NEPER * line.attenuation * feed_length(array)
    k0 = WAVENUMBER_PER_HERTZ * element.frequency
    indices = {mode.name: mode.beta.real / k0 for mode in modes}
    result, cautions = analyze_array(array, element, loss_db, indices)
    return result, (*cautions, *line_cautions)


def _notes(
    given: Design, placed: Probe, match: Match, uncovered: Resonance | None
) -> Iterator[str]:
    if given.feed.inset is None and placed.inset is not None:
        yield (
            f"No inset was given: the probe is {placed.inset * 1e3:.4g} mm from the edge, where "
            "it matches 50 ohm best"
            + ("." if match.band else ", though nowhere does S11 reach -10 dB.")
        )
    if given.feed.radius is None and placed.radius is not None:
        kind = "an SMA pin's" if placed.radius == SMA_PIN_RADIUS else "thinned to suit the patch"
        yield f"No pin radius was given: it is {placed.radius * 1e3:.4g} mm, {kind}."
    if given.stack.covers and uncovered is None:
        yield "With its covers off, this patch has no resonance to compare with."
    if given.array is not None:
        yield COUPLING_NOTE
        if given.array.feed_line_width is not None:
            yield FEED_NOTE
