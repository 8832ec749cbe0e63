"""Figs. 4 to 6 of the paper, from our own results. None of the paper's curves is drawn."""

from typing import TYPE_CHECKING

import numpy as np

from coverpatch.models.match import reflection
from coverpatch.plots import canvas
from coverpatch.plots.smith import smith_grid
from coverpatch.studies.paper import BAND, H_PLANE, THICKNESSES, Paper

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_COLOURS = (canvas.BLUE, canvas.ORANGE, canvas.GREEN, canvas.PURPLE)
_MODEL_COLOURS = {"full-wave": canvas.BLUE, "transmission-line": canvas.ORANGE}
_MARKED = np.array([6.0e9, 6.2e9, 6.4e9, 6.6e9, 6.8e9])
_FLOOR_DBI = -20


def efficiency_figure(paper: Paper) -> "Figure":
    figure = canvas.new_figure(7.5, 5.2)
    ax = figure.subplots()
    for curve, colour in zip(paper.curves, _COLOURS, strict=True):
        ax.plot(
            THICKNESSES, 100 * curve.all_modes, color=colour, label=f"ε₂ = {curve.permittivity:g}"
        )
        ax.plot(THICKNESSES, 100 * curve.tm0_only, color=colour, linestyle="--", linewidth=1)
        at_knee = 100 * np.interp(curve.knee, THICKNESSES, curve.all_modes)
        ax.plot(curve.knee, at_knee, "o", color=colour)
    ax.plot([], [], color=canvas.INK, label="all surface waves")
    ax.plot(
        [], [], color=canvas.INK, linestyle="--", linewidth=1, label="TM0 alone, as in the paper"
    )
    ax.plot([], [], "o", color=canvas.INK, label="knee: TE1 sets in")
    ax.set(xlim=(0, THICKNESSES[-1]), ylim=(0, 100))
    canvas.dress(
        ax,
        "Fig. 4 recomputed: radiation efficiency of one edge at 6.4 GHz",
        "Cover thickness d₂, in units of λ₀/√ε₂",
        "Efficiency (%)",
    )
    canvas.legend_below(ax, 4, drop=4.2)
    return figure


def impedance_figure(paper: Paper) -> "Figure":
    figure = canvas.new_figure(6.4, 6.8)
    ax = figure.subplots()
    smith_grid(ax)
    for model, results in paper.models.items():
        colour, locus = _MODEL_COLOURS[model], reflection(results.impedance)
        resonance = results.covered.resonance.frequency / 1e9
        ax.plot(
            locus.real, locus.imag, color=colour, label=f"{model}: resonance {resonance:.3f} GHz"
        )
        marks = np.interp(_MARKED, BAND, locus)
        ax.plot(marks.real, marks.imag, "o", color=colour, markersize=4)
        headings = np.interp(_MARKED, BAND, np.gradient(locus))
        for hertz, mark, heading in zip(_MARKED, marks, headings, strict=True):
            # One loop lies within the other, so their labels go on opposite sides.
            away = 1j * heading / abs(heading)
            at = mark + away * (0.07 if model == "full-wave" else -0.07)
            ax.text(
                at.real,
                at.imag,
                f"{hertz / 1e9:.1f}",
                color=colour,
                size=canvas.SMALL,
                ha="center",
                va="center",
            )
    band = f"{BAND[0] / 1e9:g} to {BAND[-1] / 1e9:g} GHz"
    canvas.dress(ax, f"Fig. 5 recomputed: input impedance in ohms, {band}", grid=False)
    canvas.legend_below(ax, 2, drop=0.5)
    return figure


def pattern_figure(paper: Paper) -> "Figure":
    figure = canvas.new_figure(7.5, 4.8)
    ax = figure.subplots()
    for (model, results), style in zip(paper.models.items(), ("-", "--"), strict=False):
        level = 10 * np.log10(np.maximum(results.h_plane, 1e-9))
        label = f"{model}: {level.max():.1f} dBi"
        ax.plot(np.degrees(H_PLANE), level, style, color=_MODEL_COLOURS[model], label=label)
    ax.set(xlim=(-90, 90), ylim=(_FLOOR_DBI, 25), xticks=np.arange(-90, 91, 15))
    canvas.dress(
        ax,
        "Fig. 6 recomputed: H plane of the 4 × 4 array at 6.4 GHz",
        "Angle from broadside (deg)",
        "Directivity (dBi)",
    )
    canvas.legend_below(ax, 2, drop=4.2)
    return figure
