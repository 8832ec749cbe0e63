"""What the scatter of manufacture does: sensitivities, and a Monte Carlo yield."""

import math
import zlib
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import RealArray
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.core.stack import checked_frequency
from coverpatch.models.antenna import Antenna, Resonance
from coverpatch.models.build import DEFAULT_MODEL, checked_model, resolve
from coverpatch.models.cautions import issue
from coverpatch.models.match import match_frequency, s11_db
from coverpatch.studies.execution import (
    DESIGN_FAULTS,
    DESIGNS_PER_TASK,
    checked_executor,
    in_order,
    reason,
)
from coverpatch.studies.parameters import checked_patch_paths, least_value, value_at, with_values

DEFAULT_SAMPLES = 500
DEFAULT_RETURN_LOSS_DB = 10.0
MAX_SAMPLES = 1_000_000
MAX_SEED = 2**63 - 1
_NORMAL_95 = 1.959963984540054
_POINTS_PER_WIDTH = 16  # of the resonance, when a band is sampled


@dataclass(frozen=True, kw_only=True)
class Sensitivity:
    """`slope` is the resonance's change in Hz for a unit of `path` in SI, and `shift` its change
    for one `sigma`. `share` is this path's part of the resonance's variance, to first order."""

    path: str
    value: float
    sigma: float
    slope: float
    shift: float
    share: float


@dataclass(frozen=True, kw_only=True)
class Tolerance:
    """Of `samples` boards, `passed` have a return loss of `return_loss_db` all over `band`, in Hz.

    `yield_interval` is Wilson's 95% interval for `yield_fraction`. The `invalid` boards could not
    be built or solved, and count as failures. `sensitivities` run from the largest shift down.
    `design`, `resonance` and `nominal_return_loss_db` are the nominal board's. The resonance's
    mean and deviation are over the boards that have one, and are None if fewer than two do.
    """

    design: Design
    resonance: Resonance
    sensitivities: tuple[Sensitivity, ...]
    band: tuple[float, float]
    return_loss_db: float
    nominal_return_loss_db: float
    samples: int
    passed: int
    invalid: int
    yield_fraction: float
    yield_interval: tuple[float, float]
    resonance_mean: float | None
    resonance_deviation: float | None
    warnings: tuple[str, ...]


def tolerance(
    design: Design,
    spreads: Mapping[str, float],
    *,
    band: ArrayLike | None = None,
    return_loss_db: float = DEFAULT_RETURN_LOSS_DB,
    samples: int = DEFAULT_SAMPLES,
    seed: int = 0,
    model: str = DEFAULT_MODEL,
    executor: Executor | None = None,
    progress: Callable[[int], object] | None = None,
) -> Tolerance:
    """Rank what moves the resonance, and find the share of boards that meet a return loss.

    `spreads` maps paths to the standard deviations, in SI units, of independent normal errors.
    The band runs from the least to the greatest of `band`, in Hz; by default it is the design's
    frequency, or else that of its best match. The result depends on `seed`, not on `executor`.
    `progress` is called with the number of boards done.
    """
    sigmas = _checked_spreads(checks.instance("design", design, Design), spreads)
    return_loss_db = checked_return_loss("return_loss_db", return_loss_db)
    samples = checks.whole_number("samples", samples, 1, MAX_SAMPLES)
    seed = checks.whole_number("seed", seed, 0, MAX_SEED)
    executor = checked_executor(executor)
    ends = None if band is None else _checked_band(design, band)

    # The hole is drilled where the nominal design wants it, whatever each board turns out to be.
    placed, antenna = resolve(design, checked_model(model))
    resonance = antenna.resonance()
    if ends is None:
        ends = (design.frequency or match_frequency(antenna.impedance, resonance),) * 2
    frequencies = _sampled(ends, resonance)
    board = _Board(replace(placed, array=None, frequency=None), model, resonance, frequencies)
    nominal = _return_loss(antenna, frequencies)
    sensitivities = _ranked(board, sigmas, executor)

    draws = _Draws(placed, sigmas, samples, seed)
    passed, faults, resonances = 0, list[str](), list[float]()
    with closing(in_order(board.measure, draws, executor, per_task=DESIGNS_PER_TASK)) as outcomes:
        for done, outcome in enumerate(outcomes, start=1):
            passed += outcome.return_loss_db >= return_loss_db
            faults += [outcome.fault] if outcome.fault else []
            resonances += [outcome.resonance] if outcome.resonance else []
            if progress is not None:
                progress(done)

    cautions = [*antenna.cautions(resonance.frequency), *draws.cautions()]
    if nominal < return_loss_db:
        cautions.append(
            f"The nominal design itself fails: its return loss falls to {nominal:.1f} dB in the "
            f"band, where {return_loss_db:g} dB is wanted. Tune it first."
        )
    if faults:
        cautions.append(
            f"{len(faults)} of {samples} boards could not be built or solved, and count as "
            f"failures. The first: {faults[0]}."
        )
    issue(cautions)
    return Tolerance(
        design=placed,
        resonance=resonance,
        sensitivities=sensitivities,
        band=ends,
        return_loss_db=return_loss_db,
        nominal_return_loss_db=nominal,
        samples=samples,
        passed=passed,
        invalid=len(faults),
        yield_fraction=passed / samples,
        yield_interval=wilson_interval(passed, samples),
        resonance_mean=float(np.mean(resonances)) if len(resonances) > 1 else None,
        resonance_deviation=float(np.std(resonances, ddof=1)) if len(resonances) > 1 else None,
        warnings=tuple(cautions),
    )


def wilson_interval(passed: int, samples: int) -> tuple[float, float]:
    """The 95% score interval of a binomial proportion."""

    def lower(count: int) -> float:
        spread = _NORMAL_95 * math.sqrt(count * (samples - count) / samples + _NORMAL_95**2 / 4)
        return count**2 / samples / (count + _NORMAL_95**2 / 2 + spread)

    return lower(passed), 1 - lower(samples - passed)


def checked_return_loss(key: str, value: object) -> float:
    return checks.number(key, value, 0.01, 100, "dB")


def _checked_spreads(design: Design, spreads: Mapping[str, float]) -> dict[str, float]:
    if not isinstance(spreads, Mapping):
        raise InputError("spreads", 'must map paths to deviations, as in {"patch.length": 5e-5}')
    pairs = zip(checked_patch_paths(design, "spreads", spreads), spreads.values(), strict=True)
    return {path: checks.number(f"the spread of {path}", sigma, 0, 1e12) for path, sigma in pairs}


def _checked_band(design: Design, band: ArrayLike) -> tuple[float, float]:
    hertz = checks.frequencies(band, "band")
    if not hertz.size:
        raise InputError("band", "must be a frequency, or the lowest and the highest")
    return float(hertz.min()), checked_frequency(design.stack, hertz.max())


def _sampled(band: tuple[float, float], resonance: Resonance) -> RealArray:
    widths = (band[1] - band[0]) * resonance.q / resonance.frequency
    return np.linspace(*band, 1 + min(math.ceil(_POINTS_PER_WIDTH * widths), 200))


def _return_loss(antenna: Antenna, frequencies: RealArray) -> float:
    """The worst at these frequencies, in dB."""
    return -float(s11_db(antenna.impedance(frequencies)).max())


@dataclass(frozen=True)
class _Outcome:
    return_loss_db: float = -math.inf
    resonance: float | None = None
    fault: str | None = None


@dataclass(frozen=True)
class _Board:
    """The nominal design with its probe placed, and the test that each of its kind must pass."""

    design: Design
    model: str
    resonance: Resonance
    frequencies: RealArray

    def measure(self, values: Mapping[str, float]) -> _Outcome:
        try:
            antenna = resolve(with_values(self.design, values), self.model)[1]
            resonance = None
            with suppress(NoSolutionError):  # the reflection alone decides whether it passes
                resonance = antenna.resonance(self.resonance.frequency).frequency
            return _Outcome(_return_loss(antenna, self.frequencies), resonance)
        except DESIGN_FAULTS as fault:
            return _Outcome(fault=reason(fault))


def _ranked(
    board: _Board, sigmas: Mapping[str, float], executor: Executor | None
) -> tuple[Sensitivity, ...]:
    slopes = dict(
        zip(sigmas, in_order(partial(_slope, board), sigmas.items(), executor), strict=True)
    )
    shifts = {path: slopes[path] * sigma for path, sigma in sigmas.items()}
    variance = sum(shift**2 for shift in shifts.values())
    return tuple(
        Sensitivity(
            path=path,
            value=value_at(board.design, path),
            sigma=sigmas[path],
            slope=slopes[path],
            shift=shifts[path],
            share=shifts[path] ** 2 / variance if variance else 0.0,
        )
        for path in sorted(sigmas, key=lambda path: -abs(shifts[path]))
    )


def _slope(board: _Board, spread: tuple[str, float]) -> float:
    """A difference over about ±sigma: one-sided, if the design on the other side is invalid."""
    path, sigma = spread
    value = value_at(board.design, path)
    # A smaller step would magnify the jumps of 1e-4 where the full-wave basis changes.
    step = min(max(sigma, 0.005 * value), 0.03 * value) or 1e-3
    points = {value: board.resonance.frequency}
    for moved in (value - step, value + step):
        if resonance := board.measure({path: moved}).resonance:
            points[moved] = resonance
    low, high = min(points), max(points)
    if low == high:
        raise NoSolutionError(f"the least change in {path} leaves the design with no resonance")
    return (points[high] - points[low]) / (high - low)


class _Draws:
    """Each path has its own random stream, so adding a path or more samples changes no others."""

    def __init__(self, design: Design, sigmas: Mapping[str, float], count: int, seed: int) -> None:
        self._design, self._sigmas, self._count, self._seed = design, sigmas, count, seed
        self._held = dict.fromkeys(sigmas, 0)

    def __iter__(self) -> Iterator[dict[str, float]]:
        streams = {
            path: np.random.default_rng([self._seed, zlib.crc32(path.encode())])
            for path in self._sigmas
        }
        for _ in range(self._count):
            yield {path: self._draw(path, stream) for path, stream in streams.items()}

    def _draw(self, path: str, stream: np.random.Generator) -> float:
        value = float(stream.normal(value_at(self._design, path), self._sigmas[path]))
        if (least := least_value(path)) is None or value >= least:
            return value
        self._held[path] += 1
        return least

    def cautions(self) -> Iterator[str]:
        for path, count in self._held.items():
            if count:
                yield (
                    f"In {count} of {self._count} boards {path} was drawn below "
                    f"{least_value(path):g}, which is impossible, and was held there."
                )
