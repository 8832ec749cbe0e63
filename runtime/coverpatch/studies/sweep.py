"""The analysis of every design on a grid."""

import math
from collections.abc import Generator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.design import Design, Probe
from coverpatch.models.analysis import Summary, array_on_stack, summarize
from coverpatch.models.antenna import PowerShares, Resonance
from coverpatch.models.build import DEFAULT_MODEL, checked_model
from coverpatch.models.results import Match
from coverpatch.studies.execution import (
    DESIGN_FAULTS,
    DESIGNS_PER_TASK,
    checked_executor,
    in_order,
    reason,
)
from coverpatch.studies.grid import Grid, Guide, checked_grid, half_wave
from coverpatch.studies.parameters import with_values
from coverpatch.waves.modes import surface_waves


@dataclass(frozen=True, kw_only=True)
class SweepRow:
    """One design of a sweep: `values` maps each path to its value in SI units.

    The results are named as in `Analysis`. If the design failed, they are None and `error` says
    why. `feed` is the probe as placed. The `array_` results are None without an array.
    """

    values: Mapping[str, float]
    resonance: Resonance | None = None
    match: Match | None = None
    frequency: float | None = None
    impedance: complex | None = None
    power: PowerShares | None = None
    directivity_dbi: float | None = None
    gain_dbi: float | None = None
    feed: Probe | None = None
    array_directivity_dbi: float | None = None
    array_gain_dbi: float | None = None
    array_beam_theta: float | None = None
    array_sidelobe_db: float | None = None
    warnings: tuple[str, ...] = ()
    error: str | None = None


def sweep(
    design: Design,
    vary: Mapping[str, ArrayLike],
    *,
    model: str = DEFAULT_MODEL,
    executor: Executor | None = None,
    start: int = 0,
) -> Generator[SweepRow, None, None]:
    """Analyse `design` at every combination of the values in `vary`, following one mode.

    `vary` maps paths, such as "cover.1.thickness", to values in SI units. Rows are yielded as
    they are solved, in order, the last path varying fastest; the first `start` are skipped. They
    do not depend on `start` or on `executor`, which must stay open until they have been read.
    A row lists its warnings: none is issued.
    """
    grid = checked_grid(checks.instance("design", design, Design), vary)
    start = checks.whole_number("start", start, 0, len(grid))
    return _rows(design, grid, checked_model(model), checked_executor(executor), start)


def _rows(
    design: Design, grid: Grid, model: str, executor: Executor | None, start: int
) -> Generator[SweepRow, None, None]:
    if start == len(grid):
        return
    guide = Guide(design, grid, model, executor)
    indices = map(grid.index, range(start, len(grid)))
    points = ((grid.values(index), guide.ratio(index)) for index in indices)
    per_task = min(DESIGNS_PER_TASK, math.ceil(len(grid) / 32))
    yield from in_order(partial(_row, design, model), points, executor, per_task=per_task)


def _row(design: Design, model: str, point: tuple[dict[str, float], float | None]) -> SweepRow:
    values, ratio = point
    try:
        varied = with_values(design, values)
        return _solved(values, summarize(varied, model, near=ratio and ratio * half_wave(varied)))
    except DESIGN_FAULTS as fault:
        return SweepRow(values=values, error=reason(fault))


def _solved(values: Mapping[str, float], summary: Summary) -> SweepRow:
    design, array, cautions = summary.design, None, tuple[str, ...]()
    if design.array is not None:
        modes = surface_waves(design.stack, summary.frequency)
        array, cautions = array_on_stack(design, design.array, summary.pattern, modes)
    return SweepRow(
        values=values,
        resonance=summary.resonance,
        match=summary.match,
        frequency=summary.frequency,
        impedance=summary.point.impedance,
        power=summary.point.power,
        directivity_dbi=summary.directivity_dbi,
        gain_dbi=summary.gain_dbi,
        feed=design.feed,
        array_directivity_dbi=array.directivity_dbi if array else None,
        array_gain_dbi=array.gain_dbi if array else None,
        array_beam_theta=array.beam_theta if array else None,
        array_sidelobe_db=array.sidelobe_db if array else None,
        warnings=(*summary.warnings, *cautions),
    )
