"""Figures, their common look, and saving them. No global state of Matplotlib is touched."""

import io
from typing import TYPE_CHECKING, Any

from coverpatch.files.errors import FilePath
from coverpatch.files.output import checked_suffix, write_whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.image import AxesImage

PICTURE_SUFFIXES = (".png", ".svg", ".pdf")

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE = "#0072b2"
ORANGE = "#d55e00"
GREEN = "#009e73"
YELLOW = "#e69f00"
PURPLE = "#cc79a7"
GREY = "#7a7f85"
GRID = "#dfe2e5"
INK = "#22262a"

SMALL = 8.5
# Keywords that keep Matplotlib from reading a user's text as mathematics.
VERBATIM: dict[str, Any] = {"parse_math": False, "usetex": False}


def new_figure(width: float, height: float) -> "Figure":
    """A figure of this size in inches, which needs no screen."""
    from matplotlib.figure import Figure

    return Figure(figsize=(width, height), layout="constrained", facecolor="white")


def rendered(figure: "Figure", suffix: str) -> bytes:
    buffer = io.BytesIO()
    undated = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}.get(suffix)
    figure.savefig(buffer, format=suffix[1:], dpi=130, metadata=undated)
    return buffer.getvalue()


def save_figure(figure: "Figure", path: FilePath) -> None:
    """Write a .png, .svg or .pdf file, whole or not at all."""
    write_whole(path, rendered(figure, checked_suffix(path, PICTURE_SUFFIXES)))


def dress(
    ax: "Axes", title: str, x_label: str = "", y_label: str = "", *, grid: bool = True
) -> None:
    """Give an axis its labels and the common look."""
    ax.set_title(title, loc="left", fontsize=10.5, fontweight="bold", color=INK, **VERBATIM)
    ax.set_xlabel(x_label, fontsize=9.5, color=INK)
    ax.set_ylabel(y_label, fontsize=9.5, color=INK)
    ax.tick_params(labelsize=SMALL, color=GREY, labelcolor=INK)
    ax.set(axisbelow=True, anchor="N")
    for side, spine in ax.spines.items():
        spine.set(color=GREY, visible=side not in ("top", "right"))
    if grid:
        ax.grid(color=GRID, linewidth=0.7)


def legend_below(ax: "Axes", columns: int, drop: float = 3.4) -> None:
    """A legend that can hide no curve, `drop` of its own font's heights below the axis."""
    ax.legend(
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        borderaxespad=drop,
        ncols=columns,
        fontsize=SMALL,
        frameon=False,
        columnspacing=1.4,
    )


def colour_bar(ax: "Axes", image: "AxesImage", label: str, *, extend: str = "neither") -> None:
    """A scale as tall as the image, beside it."""
    bar = ax.figure.colorbar(image, cax=ax.inset_axes((1.04, 0, 0.045, 1)), extend=extend)
    bar.set_label(label, fontsize=SMALL, color=INK)
    bar.ax.tick_params(labelsize=SMALL, color=GREY, labelcolor=INK)
