"""The Smith chart's grid."""

from typing import TYPE_CHECKING, Any

import numpy as np

from coverpatch.plots.canvas import GREY, GRID

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LINES = (10, 25, 50, 100, 250)  # ohms


def smith_grid(ax: "Axes") -> None:
    """Lines of constant resistance and reactance, labelled in ohms, about a centre of 50 ohm."""

    sweep = 50 * np.tan(np.linspace(-1, 1, 241) * 1.5707)
    curves = [(value + 1j * sweep, GRID) for value in _LINES]
    curves += [(sweep[120:] + 1j * sign * value, GRID) for value in _LINES for sign in (1, -1)]
    for ohms, colour in (*curves, (sweep[120:] + 0j, GRID), (1j * sweep, GREY)):
        line = _point(ohms)
        ax.plot(line.real, line.imag, color=colour, linewidth=0.8, zorder=1)
    for value in _LINES:
        ax.text(_point(value).real, -0.02, str(value), ha="center", va="top", size=7, color=GREY)
        for sign, factor in (("+", 1j), ("−", -1j)):
            rim = 1.11 * _point(factor * value)
            label = f"{sign}j{value}"
            ax.text(rim.real, rim.imag, label, ha="center", va="center", size=7, color=GREY)
    ax.set(xlim=(-1.2, 1.2), ylim=(-1.17, 1.17), aspect="equal")
    ax.set_axis_off()


def _point(ohms: Any) -> Any:
    return (ohms - 50) / (ohms + 50)
