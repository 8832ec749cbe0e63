"""What a board really is, from its measured reflection."""

import math
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.models.antenna import Antenna, Resonance
from coverpatch.models.build import DEFAULT_MODEL, checked_model, resolve
from coverpatch.models.cautions import issue
from coverpatch.models.match import REFERENCE_IMPEDANCE
from coverpatch.studies.execution import checked_executor
from coverpatch.studies.fit.cable import CABLE_TERMS, rough_delay
from coverpatch.studies.fit.problem import Misfit, Problem
from coverpatch.studies.fit.search import minima
from coverpatch.studies.fit.uncertainty import Assessment
from coverpatch.studies.parameters import checked_patch_paths

MAX_UNKNOWNS = 8
# Each model's usual error in resonance, in round figures, from docs/validation.md.
FREQUENCY_ERRORS = {"full-wave": 0.003, "transmission-line": 0.04}
_BAND = (0.55, 1.6)  # times the design's resonance: all that a value 40% off can move it to
_MOST_POINTS = 20_000


@dataclass(frozen=True, kw_only=True, eq=False)
class Fit:
    """`fitted` maps each unknown to its value in SI units, and `design` holds those values.

    `uncertainties` are standard deviations, from the residual. `model_uncertainties` are what the
    model's usual error in frequency adds, which no residual shows. `rivals` are other values that
    fit about as well. `residual` is the root mean square difference in reflection. The cable's
    `delay` in seconds and `cable_loss_db` are one way. `reflection` is the fitted curve, cable
    and all, against 50 ohm, at those of the measured `frequencies` that were used.
    """

    fitted: Mapping[str, float]
    uncertainties: Mapping[str, float]
    model_uncertainties: Mapping[str, float]
    rivals: tuple[Mapping[str, float], ...]
    residual: float
    delay: float
    cable_loss_db: float
    design: Design
    frequencies: RealArray = field(repr=False)
    reflection: ComplexArray = field(repr=False)
    warnings: tuple[str, ...]


def fit(
    design: Design,
    frequencies: ArrayLike,
    reflection: ArrayLike,
    unknowns: Iterable[str],
    *,
    line_impedance: float = REFERENCE_IMPEDANCE,
    model: str = DEFAULT_MODEL,
    executor: Executor | None = None,
) -> Fit:
    """Find the values at the paths `unknowns` that best explain a measured reflection.

    `reflection` is against 50 ohm, at `frequencies` in Hz, and is seen through an unknown length
    of cable of `line_impedance` ohms. The design's own values may be 40% off.
    """
    checks.instance("design", design, Design)
    unknowns = [unknowns] if isinstance(unknowns, str) else unknowns
    if not isinstance(unknowns, Iterable):
        raise InputError("unknowns", 'must be a list of paths, such as ["cover.1.permittivity"]')
    paths = checked_patch_paths(design, "unknowns", unknowns)
    if len(paths) > MAX_UNKNOWNS:
        raise InputError("unknowns", f"there are {len(paths)}; the limit is {MAX_UNKNOWNS}")
    line_impedance = checks.number("line_impedance", line_impedance, 1, 1e4, "ohm")
    hertz, measured = _checked_data(frequencies, reflection)
    executor = checked_executor(executor)

    cautions = []
    if design.feed.inset is None and "feed.inset" not in paths:
        paths += ("feed.inset",)
        cautions.append("The design does not say where the probe is, so feed.inset was fitted too.")
    placed, antenna = resolve(replace(design, array=None, frequency=None), checked_model(model))
    resonance = antenna.resonance()
    problem = _problem(placed, paths, model, line_impedance, *_near(resonance, hertz, measured))
    found = minima(problem, resonance, executor)
    assessment = Assessment(problem, found[0])
    if (best := assessment.likeliest(found)) is not found[0]:
        assessment = Assessment(problem, best)

    antenna = problem.antenna(best.point)
    cable = Misfit(problem).cable(antenna)
    rivals = tuple(problem.values(rival.point) for rival in assessment.rivals(found))
    cautions += [*assessment.cautions(), *_cautions(problem, antenna, rivals)]
    issue(cautions)

    def in_si(amounts: RealArray) -> dict[str, float]:
        return dict(zip(paths, (amounts * problem.scales(best.point)).tolist(), strict=True))

    return Fit(
        fitted=problem.values(best.point),
        uncertainties=in_si(assessment.deviations),
        model_uncertainties=in_si(assessment.shifts(FREQUENCY_ERRORS[model])),
        rivals=rivals,
        residual=math.sqrt(best.cost),
        delay=cable.delay,
        cable_loss_db=cable.loss_db,
        design=replace(
            problem.design_at(best.point), array=design.array, frequency=design.frequency
        ),
        frequencies=problem.frequencies,
        reflection=_against(REFERENCE_IMPEDANCE, cable.seen, line_impedance),
        warnings=tuple(cautions),
    )


def _checked_data(frequencies: ArrayLike, reflection: ArrayLike) -> tuple[RealArray, ComplexArray]:
    """The data by rising frequency."""
    hertz = checks.frequencies(frequencies)
    try:
        measured = np.asarray(reflection, complex)
    except (TypeError, ValueError):
        raise InputError("reflection", "must be a list of complex numbers") from None
    if hertz.ndim != 1 or measured.shape != hertz.shape or not np.isfinite(measured).all():
        raise InputError("reflection", "must hold one finite number for each frequency of a list")
    if not hertz.size or not 1e-3 < np.median(np.abs(measured)) < 1.5:
        raise InputError(
            "reflection", "is not a passive antenna's S11, whose size lies between 0 and 1"
        )
    hertz, first = np.unique(hertz, return_index=True)
    return hertz, measured[first]


def _near(
    resonance: Resonance, frequencies: RealArray, measured: ComplexArray
) -> tuple[RealArray, ComplexArray]:
    """The data around the resonance. Far above it, a real board is less and less like the model."""
    low, high = (share * resonance.frequency for share in _BAND)
    (inside,) = np.nonzero((low <= frequencies) & (frequencies <= high))
    if not inside.size:
        raise InputError(
            "frequencies",
            f"they run from {frequencies[0] / 1e9:.4g} to {frequencies[-1] / 1e9:.4g} GHz, far "
            f"from the design's resonance at {resonance.frequency / 1e9:.4g} GHz. Check the units",
        )
    inside = inside[:: math.ceil(inside.size / _MOST_POINTS)]
    return frequencies[inside], measured[inside]


def _problem(
    design: Design,
    paths: tuple[str, ...],
    model: str,
    line_impedance: float,
    frequencies: RealArray,
    measured: ComplexArray,
) -> Problem:
    if len(frequencies) < (least := len(paths) + CABLE_TERMS):
        raise InputError(
            "frequencies",
            f"only {len(frequencies)} lie near the design's resonance; these unknowns and the "
            f"cable need at least {least}",
        )
    has_phase = bool(np.angle(measured).any())
    if has_phase:
        measured = _against(line_impedance, measured, REFERENCE_IMPEDANCE)
    delay = rough_delay(frequencies, measured)
    return Problem(design, paths, model, frequencies, measured, line_impedance, delay, has_phase)


def _against(new: float, reflection: ComplexArray, old: float) -> ComplexArray:
    """A reflection against `old` ohms, restated against `new`."""
    step = (new - old) / (new + old)
    return (reflection - step) / (1 - step * reflection)


def _cautions(
    problem: Problem, antenna: Antenna, rivals: Iterable[Mapping[str, float]]
) -> Iterator[str]:
    if texts := [", ".join(f"{path} = {x:.4g}" for path, x in each.items()) for each in rivals]:
        yield f"Other values fit about as well. In SI units: {'; or '.join(texts)}."
    if not problem.has_phase:
        yield "The measurement has no phase, so only the size of the reflection was fitted."
    try:
        frequency = antenna.resonance().frequency
    except NoSolutionError:
        yield "The fitted design has no resonance, so the values are doubtful."
        return
    if not problem.frequencies[0] < frequency < problem.frequencies[-1]:
        yield (
            f"The fitted design resonates at {frequency / 1e9:.4g} GHz, outside the measured "
            "band, so the values are doubtful."
        )
    yield from antenna.cautions(frequency)
