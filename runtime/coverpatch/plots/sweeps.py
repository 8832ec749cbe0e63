"""Pictures of a sweep over one or two parameters."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.core.errors import InputError
from coverpatch.files.parameter_text import unit_of
from coverpatch.files.sweep_columns import ARRAY_COLUMNS, PATCH_COLUMNS, results
from coverpatch.plots import canvas
from coverpatch.studies.sweep import SweepRow

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Each column's title, its unit's name, and that unit's size.
_LOOKS = {
    "resonance_hz": ("Resonance", "GHz", 1e9),
    "resistance_ohm": ("Resistance at resonance", "Ω", 1.0),
    "match_s11_db": ("Best S11", "dB", 1.0),
    "s11_db": ("S11 at the design's frequency", "dB", 1.0),
    "bandwidth_hz": ("−10 dB bandwidth", "MHz", 1e6),
    "radiated": ("Radiation efficiency", "%", 1e-2),
    "gain_dbi": ("Gain at broadside", "dBi", 1.0),
    "array_gain_dbi": ("Array's gain", "dBi", 1.0),
}
_MOST_CURVES = 6
_MOST_MARKERS = 30


def plot_sweep(rows: Iterable[SweepRow], ax: "Axes", *, column: str = "resonance_hz") -> None:
    """Draw one column of a sweep's CSV against the one or two parameters that vary."""
    if column not in PATCH_COLUMNS + ARRAY_COLUMNS:
        raise InputError("column", f"must be one of {', '.join(PATCH_COLUMNS + ARRAY_COLUMNS)}")
    listed = list(rows)
    if not listed or not all(isinstance(row, SweepRow) for row in listed):
        raise InputError("rows", "must be the rows of a sweep, and not yet read")
    points = {path: np.array([row.values[path] for row in listed]) for path in listed[0].values}
    _draw(ax, points, column, np.array([results(row)[column] for row in listed], float))


def sheet_columns(*, has_frequency: bool, has_array: bool) -> tuple[str, ...]:
    """The results that the sheet shows."""
    match = "s11_db" if has_frequency else "match_s11_db"
    gain = "array_gain_dbi" if has_array else "gain_dbi"
    return "resonance_hz", "resistance_ohm", match, "bandwidth_hz", "radiated", gain


def sweep_sheet(
    points: Mapping[str, RealArray], columns: Mapping[str, RealArray], title: str
) -> "Figure":
    """Six results. `points` holds each path's value in every row."""
    figure = canvas.new_figure(12.5, 7.2)
    figure.suptitle(title, x=0.005, ha="left", fontweight="bold", **canvas.VERBATIM)
    for ax, (name, values) in zip(figure.subplots(2, 3).flat, columns.items(), strict=True):
        _draw(ax, points, name, values)
        if legend := ax.get_legend():
            legend.remove()
    if legend:  # one for all, where it hides no curve
        heading = legend.get_title().get_text()
        curves = ax.get_legend_handles_labels()
        figure.legend(*curves, title=heading, loc="outside lower center", ncols=_MOST_CURVES)
    return figure


def plotted_paths(key: str, points: Mapping[str, RealArray]) -> list[str]:
    """The one or two paths that vary."""
    paths = [path for path, values in points.items() if np.ptp(values) > 0]
    if len(paths) > 2:
        raise InputError(key, f"a picture shows one or two parameters, but {len(paths)} vary")
    return paths or list(points)[:1]


def _label(path: str) -> str:
    return f"{path} ({unit})" if (unit := unit_of(path)[1]) else path


def _draw(ax: "Axes", points: Mapping[str, RealArray], column: str, values: RealArray) -> None:
    title, unit, size = _LOOKS.get(column, (column, "", 1.0))
    axes = {
        path: np.unique(points[path] / unit_of(path)[0], return_inverse=True)
        for path in plotted_paths("rows", points)
    }
    along, *across = sorted(axes, key=lambda path: -len(axes[path][0]))
    x, x_places = axes[along]
    y, y_places = axes[across[0]] if across else (np.zeros(1), np.zeros_like(x_places))
    table = np.full((len(y), len(x)), np.nan)
    # A result that only round-off varies would fill its axis with noise.
    table[y_places, x_places] = (values / size).astype(np.float32)
    if len(y) > _MOST_CURVES:
        _map(ax, x, y, table, unit)
        canvas.dress(ax, title, _label(along), _label(across[0]), grid=False)
    else:
        _curves(ax, x, dict(zip(y.tolist(), table, strict=True)), *map(_label, across))
        canvas.dress(ax, title, _label(along), unit)


def _curves(ax: "Axes", x: RealArray, curves: Mapping[float, RealArray], legend: str = "") -> None:
    colours = (canvas.BLUE, canvas.ORANGE, canvas.GREEN, canvas.PURPLE, canvas.YELLOW, canvas.GREY)
    marker = "o" if len(x) <= _MOST_MARKERS else ""
    for (value, curve), colour in zip(curves.items(), colours, strict=False):
        ax.plot(x, curve, color=colour, marker=marker, markersize=3, label=f"{value:.4g}")
        failed = x[np.isnan(curve)]
        foot = ax.get_xaxis_transform()
        ax.plot(failed, np.full(len(failed), 0.02), "x", color=colour, markersize=4, transform=foot)
    ax.ticklabel_format(useOffset=False)
    if legend:
        ax.legend(title=legend, fontsize=canvas.SMALL, title_fontsize=canvas.SMALL, ncols=2)


def _map(ax: "Axes", x: RealArray, y: RealArray, table: RealArray, unit: str) -> None:
    ax.set_facecolor(canvas.GRID)  # shows where designs failed
    mesh = ax.pcolormesh(x, y, np.ma.masked_invalid(table), shading="nearest", rasterized=True)
    bar = ax.figure.colorbar(mesh, ax=ax, label=unit, pad=0.02)
    bar.ax.tick_params(labelsize=canvas.SMALL)
    bar.ax.ticklabel_format(useOffset=False)
