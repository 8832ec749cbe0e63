"""A grid of designs, and one mode followed across it."""

import math
from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import RealArray
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError
from coverpatch.models.build import resolve
from coverpatch.studies.execution import DESIGN_FAULTS, in_order
from coverpatch.studies.parameters import checked_paths, with_values

MAX_AXIS_POINTS = 1_000_000
MAX_GRID_POINTS = 10_000_000
MAX_AXES = 12
_MOST_GUIDE_POINTS = 256
_MOST_ALONG_AN_AXIS = 49

Index = tuple[int, ...]


@dataclass(frozen=True)
class Grid:
    """Each path's values. Points are counted with the last path varying fastest."""

    axes: Mapping[str, RealArray]

    @property
    def shape(self) -> Index:
        return tuple(map(len, self.axes.values()))

    def __len__(self) -> int:
        return math.prod(self.shape)

    def index(self, number: int) -> Index:
        return tuple(map(int, np.unravel_index(number, self.shape)))

    def values(self, index: Index) -> dict[str, float]:
        pairs = zip(self.axes.items(), index, strict=True)
        return {path: float(axis[place]) for (path, axis), place in pairs}


def checked_grid(design: Design, vary: Mapping[str, ArrayLike], key: str = "vary") -> Grid:
    if not isinstance(vary, Mapping):
        raise InputError(key, 'must map paths to values, as in {"patch.length": [0.011, 0.012]}')
    axes = {}
    for path, values in zip(checked_paths(design, key, vary), vary.values(), strict=True):
        axes[path] = np.array(checks.real_array(path, values, MAX_AXIS_POINTS), ndmin=1)
        if axes[path].ndim != 1 or not axes[path].size:
            raise InputError(path, "must be a list of one or more numbers")
    if len(axes) > MAX_AXES:
        raise InputError(key, f"there are {len(axes)} paths; the limit is {MAX_AXES}")
    if (size := math.prod(map(len, axes.values()))) > MAX_GRID_POINTS:
        raise InputError(key, f"the grid has {size:,} points; the limit is {MAX_GRID_POINTS:,}")
    return Grid(axes)


class Guide:
    """The mode of the grid's first design, followed from neighbour to neighbour on a coarser grid.

    Each point then continues from its nearest guide point. So the points can be solved in any
    order, anywhere, with one result. What is passed on is the resonance over `half_wave`, which
    changes little even when the steps are large.
    """

    def __init__(self, design: Design, grid: Grid, model: str, executor: Executor | None) -> None:
        self._shape = grid.shape
        self._counts = _guide_shape(grid.shape)
        places = [
            np.linspace(0, size - 1, count).round().astype(int)
            for size, count in zip(self._shape, self._counts, strict=True)
        ]
        coarse = Grid({p: a[at] for (p, a), at in zip(grid.axes.items(), places, strict=True)})
        follow = partial(_follow, design, model)
        origin = (0,) * len(places)
        (first,) = next(in_order(follow, [(None, [coarse.values(origin)])], executor))
        self._ratios = {origin: first}
        for axis, count in enumerate(self._counts):
            lines = {
                start: [(*start[:axis], place, *start[axis + 1 :]) for place in range(1, count)]
                for start in self._ratios
            }
            tasks = [(self._ratios[at], [*map(coarse.values, line)]) for at, line in lines.items()]
            for line, ratios in zip(lines.values(), in_order(follow, tasks, executor), strict=True):
                self._ratios.update(zip(line, ratios, strict=True))

    def ratio(self, index: Index) -> float | None:
        nearest = tuple(
            round(place * (count - 1) / max(size - 1, 1))
            for place, size, count in zip(index, self._shape, self._counts, strict=True)
        )
        return self._ratios[nearest]


def half_wave(design: Design) -> float:
    """A number in rough proportion to the resonance."""
    return 1 / (design.patch.length * math.sqrt(design.stack.substrate.permittivity))


def _guide_shape(shape: Index) -> Index:
    for most in range(_MOST_ALONG_AN_AXIS, 0, -1):
        counts = tuple(min(size, most) for size in shape)
        if math.prod(counts) <= _MOST_GUIDE_POINTS:
            break
    return counts


def _follow(
    design: Design, model: str, line: tuple[float | None, list[dict[str, float]]]
) -> list[float | None]:
    """The ratio at each point of a line. Across a design that fails, the last one is kept."""
    ratio, points = line
    ratios = []
    for values in points:
        try:
            varied = with_values(design, values)
            near = ratio and ratio * half_wave(varied)
            antenna = resolve(varied, model, near=near)[1]
            ratio = antenna.resonance(near).frequency / half_wave(varied)
        except DESIGN_FAULTS:
            pass
        ratios.append(ratio)
    return ratios
