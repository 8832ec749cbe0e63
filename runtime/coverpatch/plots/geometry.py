"""The stack from the side, and the patch from above."""

from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from coverpatch.core import checks
from coverpatch.core.constants import RealArray
from coverpatch.core.design import Design, pin_radius
from coverpatch.core.stack import Layer
from coverpatch.files.summary import frequency_text, length_text, printable
from coverpatch.models.results import Analysis
from coverpatch.plots.canvas import INK, SMALL, VERBATIM, colour_bar, dress

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

_COPPER = "#b4531a"
_SUBSTRATE = "#bfdcc0"
_COVERS = ("#b5d3ec", "#f3dca2", "#d9c4e6", "#a9dedb", "#f2c4bd")
_BOX_ASPECT = 0.75
_MOST_LABELS = 5


def plot_stack(design: Design | Analysis, ax: "Axes") -> None:
    """The layers, patch and probe to scale, cut along the patch's length."""
    if isinstance(design, Analysis):
        design = design.design
    stack, patch = checks.instance("design", design, Design).stack, design.patch
    heights = 1e3 * np.cumsum([0, *(layer.thickness for layer in stack.layers)])
    colours = {(1.0, 0.0): "white"}
    unused = cycle(_COVERS)
    entries: list[tuple[Artist, str]] = []
    for index, layer in enumerate(stack.layers):
        kind = layer.permittivity, layer.loss_tangent
        if kind not in colours:
            colours[kind] = next(unused) if index else _SUBSTRATE
        band = ax.axhspan(*heights[index : index + 2], fc=colours[kind], ec="#9aa0a6", lw=0.5)
        entries.append((band, _layer_label(layer, "cover" if index else "substrate")))
    if len(entries) > _MOST_LABELS:
        (blank,) = ax.plot([], [], linestyle="none")
        entries[_MOST_LABELS - 2 : -1] = [(blank, f"{len(entries) - _MOST_LABELS + 1} more")]

    half = 1e3 * patch.length / 2
    ax.plot([-half, half], [heights[1]] * 2, color=_COPPER, lw=2.2, solid_capstyle="butt", zorder=4)
    if design.feed.inset is not None:
        centre, radius = 1e3 * design.feed.inset - half, 1e3 * pin_radius(patch, design.feed)
        ax.fill_between([centre - radius, centre + radius], 0, heights[1], color=_COPPER, zorder=3)

    # The view is tall enough to leave the legend free space above the stack.
    view = max(1.35 * 2 * half * _BOX_ASPECT, heights[-1] / (0.86 - 0.085 * len(entries)))
    ax.axhspan(-view, 0, color="#5b6066", zorder=2)
    ax.annotate(
        "ground",
        (0.99, 0.025),
        xycoords="axes fraction",
        ha="right",
        va="center",
        size=7.5,
        color="white",
    )
    side = view / _BOX_ASPECT / 2
    ax.set(xlim=(-side, side), ylim=(-0.05 * view, 0.95 * view), aspect="equal")
    size = f"{1e3 * patch.length:.5g} × {length_text(patch.width)}"
    dress(ax, f"Stack to scale; patch {size}", "y (mm)", "z (mm)", grid=False)
    ax.locator_params(nbins=7, steps=[1, 2, 5, 10])
    handles, labels = zip(*reversed(entries), strict=True)
    legend = ax.legend(handles, labels, loc="upper left", fontsize=SMALL, frameon=False)
    for text in legend.get_texts():
        text.set(**VERBATIM)


def _layer_label(layer: Layer, role: str) -> str:
    is_air = layer.permittivity == 1 and not layer.loss_tangent
    name = printable(layer.material or ("air" if is_air else role), 18)
    values = "" if is_air else f", ε {layer.permittivity:.4g}, tan δ {layer.loss_tangent:.3g}"
    return f"{length_text(layer.thickness)} {name}{values}"


def plot_current(result: Analysis, ax: "Axes") -> None:
    """The size of the patch's surface current, with arrows at the instant of its peak."""
    design = checks.instance("result", result, Analysis).design
    width, length = design.patch.width, design.patch.length

    def cell_centres(count: int) -> tuple[RealArray, RealArray]:
        cell = max(width, length) / count
        across, along = (max(3, round(side / cell)) for side in (width, length))
        x, y = np.meshgrid(*((np.arange(n) + 0.5) / n - 0.5 for n in (across, along)))
        return width * x, length * y

    size = np.hypot(*np.abs(result.current(*cell_centres(120))))
    # The current is infinite along the edges, so the scale stops short of the largest samples.
    image = ax.imshow(
        size,
        origin="lower",
        extent=(-500 * width, 500 * width, -500 * length, 500 * length),
        cmap="viridis",
        vmin=0,
        vmax=np.percentile(size, 97),
        interpolation="bilinear",
    )
    colour_bar(ax, image, "A/m for 1 A at the feed", extend="max")

    x, y = cell_centres(11)
    current = np.array(result.current(x, y))
    instant = np.exp(-0.5j * np.angle(np.sum(current**2))) * current
    arrows = instant.real * (1 if instant[1].real.sum() >= 0 else -1)
    lengths = np.hypot(*arrows)
    arrows /= np.maximum(lengths, np.percentile(lengths, 85))
    scale = 14 / (1e3 * max(width, length))
    ax.quiver(
        1e3 * x,
        1e3 * y,
        *arrows,
        pivot="middle",
        scale=scale,
        scale_units="xy",
        color="white",
        edgecolor=INK,
        linewidth=0.4,
        units="xy",
        width=8 * max(width, length),
    )
    if design.feed.inset is not None:
        centre = 1e3 * (design.feed.inset - length / 2)
        rim = 1e3 * pin_radius(design.patch, design.feed) * np.exp(1j * np.linspace(0, 2 * np.pi))
        ax.fill(rim.real, centre + rim.imag, facecolor=_COPPER, edgecolor="white", lw=0.6, zorder=3)
    title = f"Patch current at {frequency_text(result.frequency)}"
    dress(ax, title, "x (mm)", "y (mm)", grid=False)
