"""Patterns, and where the power goes."""

import math
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import numpy as np

from coverpatch.core import checks
from coverpatch.core.constants import ETA0, RealArray
from coverpatch.core.errors import InputError
from coverpatch.files.summary import POWER_NAMES, frequency_text
from coverpatch.models.pattern import Pattern
from coverpatch.models.results import Analysis, ArrayAnalysis
from coverpatch.plots import canvas
from coverpatch.plots.canvas import BLUE, GREY, INK, ORANGE, SMALL, colour_bar, dress, legend_below

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ELEMENT_RANGE_DB = 35
_MOST_MAP_SAMPLES = 801


def _decibels(ratio: RealArray, floor: float = -200) -> RealArray:
    return np.asarray(10 * np.log10(np.maximum(ratio, 10 ** (floor / 10))))


def _cut_angles(pattern: Pattern) -> RealArray:
    half = max(360, math.ceil(8 * pattern._electrical_radius))
    return np.linspace(-1, 1, 2 * half + 1) * (math.pi / 2 - 1e-7)


def _scale_top(peak_dbi: float) -> int:
    return 5 * math.ceil(peak_dbi / 5 + 0.1)


def _angle_axis(ax: "Axes", title: str, x_label: str, limits: tuple[float, float]) -> None:
    dress(ax, title, x_label, "Gain (dBi)")
    ax.set(xlim=(-90, 90), xticks=range(-90, 91, 30), ylim=limits)


def plot_cuts(result: Analysis, ax: "Axes") -> None:
    """One patch's gain in the E and H planes. The axis may be a polar one."""
    pattern = checks.instance("result", result, Analysis).pattern
    title = f"{'Element g' if result.array else 'G'}ain at {frequency_text(result.frequency)}"
    top = _scale_top(result.peak_gain_dbi)
    floor = top - _ELEMENT_RANGE_DB
    theta = _cut_angles(pattern)
    polar = ax.name == "polar"
    for plane, phi, colour in (("E plane (yz)", math.pi / 2, BLUE), ("H plane (xz)", 0, ORANGE)):
        co, cross = (2 * math.pi / ETA0 * np.abs(e) ** 2 for e in pattern.co_and_cross(theta, phi))
        for gain, label, dashes in ((co, plane, "-"), (cross, f"{plane[0]}, cross-polar", ":")):
            if _decibels(gain).max() > floor:
                angles = theta if polar else np.degrees(theta)
                level = _decibels(gain, floor if polar else floor - 10)
                ax.plot(angles, level, dashes, color=colour, linewidth=1.7, label=label)
    if polar:
        _half_disc(ax, f"{title} (dBi)", floor, top)
    else:
        _angle_axis(ax, title, "θ (degrees from broadside)", (floor, top))
    legend_below(ax, 3, drop=0.2 if polar else 3.4)


def _half_disc(ax: Any, title: str, floor: int, top: int) -> None:
    dress(ax, title)
    ax.set(theta_zero_location="N", theta_direction=-1, thetamin=-90, thetamax=90)
    ax.set(ylim=(floor, top), yticks=range(top, floor, -10))
    ax.set_thetagrids(range(-90, 91, 30))


def _array(result: Analysis) -> ArrayAnalysis:
    array = checks.instance("result", result, Analysis).array
    if array is None:
        raise InputError("result", "the design has no array")
    return array


def _array_floor(array: ArrayAnalysis) -> float:
    """The bottom of the scale in dBi: well under both the side lobes and one element."""
    return 10 * math.floor(min(array.gain_dbi + (array.sidelobe_db or -15) - 25, -20) / 10)


def _beam(array: ArrayAnalysis) -> RealArray:
    """The unit vector along the beam."""
    sine, phi = math.sin(array.beam_theta), array.beam_phi
    return np.array([sine * math.cos(phi), sine * math.sin(phi), math.cos(array.beam_theta)])


def plot_array_cuts(result: Analysis, ax: "Axes") -> None:
    """The array's gain in the two planes that hold its beam and the x or the y axis."""
    array = _array(result)
    angles = _cut_angles(array.pattern)
    top = _scale_top(array.gain_dbi)
    for index, label, colour in ((1, "along y (E)", BLUE), (0, "along x (H)", ORANGE)):
        axis = np.eye(3)[index]
        normal = _beam(array) * (1 - axis) + [0, 0, 1e-12]
        normal /= np.linalg.norm(normal)
        x, y, z = np.outer(axis, np.sin(angles)) + np.outer(normal, np.cos(angles))
        gain = array.pattern.gain(np.arctan2(np.hypot(x, y), z), np.arctan2(y, x))
        ax.plot(np.degrees(angles), _decibels(gain), color=colour, linewidth=1.4, label=label)
    if array.sidelobe_db is not None:
        label = f"highest side lobe, {array.sidelobe_db:.1f} dB".replace("-", "−")
        ax.axhline(array.gain_dbi + array.sidelobe_db, color=GREY, ls=":", lw=1.2, label=label)
    title = f"Array gain through the beam: {array.gain_dbi:.1f} dBi"
    _angle_axis(ax, title, "Angle toward +x or +y (degrees)", (_array_floor(array), top))
    legend_below(ax, 3)


def plot_array_map(result: Analysis, ax: "Axes") -> None:
    """The array's gain over the whole sky, in direction cosines."""
    from matplotlib.patches import Circle

    array = _array(result)
    count = int(np.clip(4 * array.pattern._electrical_radius, 241, _MOST_MAP_SAMPLES)) | 1
    u, v = np.meshgrid(*[(2 * np.arange(count) + 1) / count - 1] * 2)
    sine = np.hypot(u, v)
    gain = array.pattern.gain(np.arcsin(np.minimum(sine, 0.999)), np.arctan2(v, u))
    image = ax.imshow(
        _decibels(gain),
        origin="lower",
        extent=(-1, 1, -1, 1),
        cmap="viridis",
        vmin=_array_floor(array),
        vmax=array.gain_dbi,
    )
    image.set_clip_path(Circle((0, 0), 1, transform=ax.transData))
    ax.plot(*_beam(array)[:2], "o", mfc="none", mec=ORANGE, ms=11)
    colour_bar(ax, image, "Gain (dBi)", extend="min")
    dress(ax, "Array gain over the sky", "sin θ cos φ", "sin θ sin φ", grid=False)
    ax.set(xticks=np.linspace(-1, 1, 5), yticks=np.linspace(-1, 1, 5))


def plot_power(result: Analysis, ax: "Axes") -> None:
    """The shares of one patch's accepted power."""
    shares = asdict(checks.instance("result", result, Analysis).power)
    percent = [100 * share for share in shares.values()]
    colours = (canvas.GREEN, canvas.YELLOW, canvas.PURPLE, GREY)
    names = [POWER_NAMES[key].replace(" ", "\n") for key in shares]
    bars = ax.bar(names, percent, width=0.62, color=colours)
    ax.bar_label(bars, [f"{value:.1f}%" for value in percent], padding=3, size=SMALL + 1, color=INK)
    title = f"Where the power goes at {frequency_text(result.frequency)}"
    dress(ax, title, "", "Share of accepted power (%)")
    ax.grid(False, axis="x")
    ax.set(ylim=(0, 108), yticks=range(0, 101, 20))
