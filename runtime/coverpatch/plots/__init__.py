"""Pictures of a design and its results.

Each `plot_` function draws on the Matplotlib axis that it is given. Matplotlib itself is
imported only when something is drawn.
"""

from coverpatch.plots.geometry import plot_current, plot_stack
from coverpatch.plots.matching import plot_impedance, plot_s11, plot_smith
from coverpatch.plots.radiation import plot_array_cuts, plot_array_map, plot_cuts, plot_power
from coverpatch.plots.sheet import overview
from coverpatch.plots.sweeps import plot_sweep

__all__ = [
    "overview",
    "plot_array_cuts",
    "plot_array_map",
    "plot_current",
    "plot_cuts",
    "plot_impedance",
    "plot_power",
    "plot_s11",
    "plot_smith",
    "plot_stack",
    "plot_sweep",
]
