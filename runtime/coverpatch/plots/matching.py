"""Impedance over frequency, with the cover and without it."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Stack, checked_frequency
from coverpatch.files.summary import band_around, frequency_text, frequency_unit
from coverpatch.models.build import resolve
from coverpatch.models.match import reflection, s11_db
from coverpatch.models.results import Analysis
from coverpatch.plots.canvas import BLUE, GREY, ORANGE, dress, legend_below
from coverpatch.plots.smith import smith_grid

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_POINTS = 4001
_DEEPEST_DB = -40


@dataclass(frozen=True)
class _Curve:
    label: str
    frequencies: RealArray
    impedance: ComplexArray
    style: dict[str, Any]


def _curves(result: Analysis, frequencies: ArrayLike | None, *, shared: bool) -> list[_Curve]:
    """The design's impedance, then the bare patch's.

    With no `frequencies`, each has a band about its own resonance, or one `shared` over both.
    """
    design = checks.instance("result", result, Analysis).design
    cases = [("with the cover" if design.stack.covers else "bare patch", design, result.resonance)]
    if result.uncovered is not None:
        bare = replace(design, stack=Stack(design.stack.substrate), array=None)
        cases.append(("without", bare, result.uncovered))
    bands = [band_around(peak) for *_, peak in cases]
    if frequencies is not None:
        given = np.unique(checks.frequencies(frequencies))
        if not given.size:
            raise InputError("frequencies", "must not be empty")
        checked_frequency(design.stack, given[-1])
        kept = np.linspace(0, given.size - 1, min(given.size, _MOST_POINTS)).round().astype(int)
        bands = [given[kept]] * len(cases)
    elif shared:
        between = np.linspace(np.min(bands), np.max(bands), 101)
        bands = [np.unique([*np.ravel(bands), *between, result.match.frequency])] * len(cases)
    styles: list[dict[str, Any]] = [
        {"color": BLUE, "linewidth": 1.9, "zorder": 4},
        {"color": GREY, "linewidth": 1.3, "linestyle": "--", "zorder": 3},
    ]
    return [
        _Curve(label, band, resolve(case, result.model)[1].impedance(band), style)
        for (label, case, _), band, style in zip(cases, bands, styles, strict=False)
    ]


def _frequency_axis(ax: "Axes", band: RealArray, title: str, y_label: str) -> float:
    """Label the axis, and return its unit in Hz."""
    size, unit = frequency_unit(band[-1])
    dress(ax, title, f"Frequency ({unit})", y_label)
    ax.ticklabel_format(axis="x", useOffset=False)
    ax.locator_params(axis="x", nbins=6, steps=[1, 2, 5, 10])
    if band.size > 1:
        ax.set_xlim(band[0] / size, band[-1] / size)
    return size


def plot_s11(result: Analysis, ax: "Axes", *, frequencies: ArrayLike | None = None) -> None:
    """S11 against 50 ohm, with the cover and without, over `frequencies` or both resonances."""
    curves = _curves(result, frequencies, shared=True)
    unit = _frequency_axis(ax, curves[0].frequencies, "Reflection against 50 Ω", "S11 (dB)")
    deepest = 0.0
    for curve in curves:
        level = s11_db(curve.impedance)
        ax.plot(curve.frequencies / unit, level, label=curve.label, **curve.style)
        deepest = min(deepest, level.min())
    ax.axhline(-10, color=GREY, linewidth=0.8)
    if (band := result.match.band) is not None:
        label = f"−10 dB band, {frequency_text(result.match.bandwidth, 3)}"
        ax.axvspan(band[0] / unit, band[1] / unit, color=BLUE, alpha=0.09, lw=0, label=label)
    ax.set_ylim(np.clip(5 * np.floor(deepest / 5 - 0.2), _DEEPEST_DB, -15), 0)
    legend_below(ax, 3)


def plot_impedance(result: Analysis, ax: "Axes", *, frequencies: ArrayLike | None = None) -> None:
    """Input resistance and reactance, with the cover and without."""
    curves = _curves(result, frequencies, shared=True)
    unit = _frequency_axis(ax, curves[0].frequencies, "Input impedance", "Ω")
    for curve in curves:
        for name, part, colour in (("R", np.real, BLUE), ("X", np.imag, ORANGE)):
            style: dict[str, Any] = curve.style | {
                "color": colour,
                "label": f"{name}, {curve.label}",
            }
            ax.plot(curve.frequencies / unit, part(curve.impedance), **style)
    ax.axhline(0, color=GREY, linewidth=0.8)
    legend_below(ax, 2)


def plot_smith(result: Analysis, ax: "Axes", *, frequencies: ArrayLike | None = None) -> None:
    """The impedance on a Smith chart, with the resonance and the −10 dB circle marked."""
    curves = _curves(result, frequencies, shared=False)
    dress(ax, "Smith chart (Ω)", grid=False)
    smith_grid(ax)
    for curve in curves:
        locus = reflection(curve.impedance)
        ax.plot(locus.real, locus.imag, label=curve.label, **curve.style)
    circle = 10**-0.5 * np.exp(2j * np.pi * np.linspace(0, 1, 121))
    ax.fill(circle.real, circle.imag, color=BLUE, alpha=0.09, lw=0, label="S11 under −10 dB")
    band, ohms, peak = curves[0].frequencies, curves[0].impedance, result.resonance
    marks = [(f"from {frequency_text(band[0])}", ohms[0], "s", "white")]
    if band[0] <= peak.frequency <= band[-1]:
        label = f"resonance, {frequency_text(peak.frequency)}"
        marks.append((label, complex(peak.resistance, peak.reactance), "o", ORANGE))
    marks.append((f"to {frequency_text(band[-1])}", ohms[-1], "s", BLUE))
    for label, impedance, shape, fill in marks:
        place = reflection(np.array(impedance))
        edge = ORANGE if shape == "o" else BLUE
        ax.plot(place.real, place.imag, shape, mfc=fill, mec=edge, ms=5.5, zorder=5, label=label)
    legend_below(ax, 2, drop=0.2)
