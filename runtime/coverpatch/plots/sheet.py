"""All of an analysis's pictures on one sheet."""

from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.files.summary import model_text, printable
from coverpatch.models.results import Analysis
from coverpatch.plots.canvas import INK, VERBATIM, new_figure
from coverpatch.plots.geometry import plot_current, plot_stack
from coverpatch.plots.matching import plot_s11, plot_smith
from coverpatch.plots.radiation import plot_array_cuts, plot_array_map, plot_cuts, plot_power

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def overview(
    result: Analysis, *, frequencies: ArrayLike | None = None, title: str = ""
) -> "Figure":
    """A new figure of the stack, S11, Smith chart, current, patterns and power shares."""
    checks.instance("result", result, Analysis)
    checks.instance("title", title, str)
    rows: list[Any] = [["stack", "s11", "smith"], ["current", "cuts", "power"]]
    if result.array is not None:
        rows.append(["map", "array", "array"])
    figure = new_figure(13.5, 0.4 + 4.1 * len(rows))
    figure.set_layout_engine("constrained", w_pad=0.12, h_pad=0.12)
    axes = figure.subplot_mosaic(rows)
    plot_stack(result, axes["stack"])
    plot_s11(result, axes["s11"], frequencies=frequencies)
    plot_smith(result, axes["smith"], frequencies=frequencies)
    plot_current(result, axes["current"])
    plot_cuts(result, axes["cuts"])
    plot_power(result, axes["power"])
    if result.array is not None:
        plot_array_map(result, axes["map"])
        plot_array_cuts(result, axes["array"])
    heading = ": ".join(filter(None, (printable(title, 90), model_text(result))))
    figure.suptitle(heading, fontsize=13, color=INK, **VERBATIM)
    return figure
