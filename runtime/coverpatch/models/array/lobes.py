"""An array's beam, its widths and its side lobes, in direction cosines (u, v)."""

import math
from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.models.array.factor import ArrayFactor
from coverpatch.models.array.harmonics import Harmonics
from coverpatch.models.beam import Power, angles, climb
from coverpatch.models.search import falls

_SAMPLES_PER_LOBE = 4
_FEWEST_SAMPLES = 64  # from broadside to the horizon
_CANDIDATES = 24
_MAP_CHUNK = 200_000
_TABLE_RINGS, _TABLE_AZIMUTHS = 512, 256


@dataclass(frozen=True)
class Lobes:
    """The beam's direction and power, and the power of the next lobe if there is one."""

    u: float
    v: float
    power: float
    next_power: float | None


def find_lobes(
    power: Power, element: Harmonics, factor: ArrayFactor, steered: tuple[float, float]
) -> Lobes:
    """Map the sky coarsely, then climb the highest lobes. A tie goes to the one steered to."""
    u_axis, v_axis = (_axis(span) for span in factor.spans)
    steps = u_axis[1] - u_axis[0], v_axis[1] - v_axis[0]
    u, v, heights = _mapped_peaks(element, factor, u_axis, v_axis)
    highest = np.argsort(-heights)[:_CANDIDATES]
    # Lobes beside a tapered beam are narrow, so the map may underrate them.
    beside = np.hypot((u - u[highest[0]]) / steps[0], (v - v[highest[0]]) / steps[1]).argsort()[:9]
    chosen = np.union1d(highest, beside)
    u, v = np.append(u[chosen], steered[0]), np.append(v[chosen], steered[1])
    u, v, heights = climb(power, u, v, steps)
    tied = heights >= (1 - 1e-6) * heights.max()
    beam = int(np.where(tied, np.hypot(u - steered[0], v - steered[1]), np.inf).argmin())
    others = heights[np.hypot((u - u[beam]) / steps[0], (v - v[beam]) / steps[1]) > 1]
    next_power = float(min(others.max(), heights[beam])) if others.size else None
    return Lobes(float(u[beam]), float(v[beam]), float(heights[beam]), next_power)


def beamwidth(power: Power, beam: Lobes, axis: int, span: float) -> float | None:
    """The half-power width in the plane through the beam and the x (0) or y (1) axis."""
    height = math.sqrt(max(1 - beam.u**2 - beam.v**2, 0.0))
    along, across = (beam.u, beam.v) if axis == 0 else (beam.v, beam.u)
    tilt = math.atan2(across, height)

    def cut(from_axis: RealArray) -> RealArray:
        cosines = np.cos(from_axis), np.sin(from_axis) * math.sin(tilt)
        return power(cosines[axis], cosines[1 - axis])

    start = math.acos(min(max(along, -1.0), 1.0))
    scale = 2 * math.pi / max(span, 2 * math.pi)
    low, high = falls(cut, start, beam.power / 2, scale, (0.0, math.pi), past_peaks=True)
    return None if low is None or high is None else high - low


def _axis(span: float) -> RealArray:
    half = max(_FEWEST_SAMPLES, math.ceil(_SAMPLES_PER_LOBE * span / (2 * math.pi)))
    return np.arange(-half - 1, half + 2) / half


def _mapped_peaks(
    element: Harmonics, factor: ArrayFactor, u_axis: RealArray, v_axis: RealArray
) -> tuple[RealArray, RealArray, RealArray]:
    """u, v and rough power of the grid's local maxima. The axes reach past the horizon."""
    table = _gain_table(element)
    along_x = factor.along_x(u_axis).T
    rows = max(_MAP_CHUNK // len(u_axis), 1)
    found = []
    for start in range(0, len(v_axis) - 2, rows):
        v_part = v_axis[start : start + rows + 2]
        u, v = np.meshgrid(u_axis, v_part)
        sky = np.abs(factor.along_y(v_part) @ along_x) ** 2 * _looked_up(table, u, v)
        sky[u**2 + v**2 > 1] = 0
        across = np.maximum(np.maximum(sky[:, :-2], sky[:, 2:]), sky[:, 1:-1])
        around = np.maximum(np.maximum(across[:-2], across[2:]), across[1:-1])
        inner = np.s_[1:-1, 1:-1]
        peaks = (sky[inner] == around) & (around > 0)
        found.append([u[inner][peaks], v[inner][peaks], around[peaks]])
    peak_u, peak_v, heights = np.concatenate(found, axis=1)
    return peak_u, peak_v, heights


def _gain_table(element: Harmonics) -> RealArray:
    theta = np.linspace(0, math.pi / 2, _TABLE_RINGS + 1)
    phi = np.linspace(-math.pi, math.pi, _TABLE_AZIMUTHS + 1)
    return np.asarray((element(theta) @ np.exp(1j * np.outer(np.arange(element.count), phi))).real)


def _looked_up(table: RealArray, u: RealArray, v: RealArray) -> RealArray:
    """Bilinear interpolation in `_gain_table`."""
    theta, phi = angles(u, v)
    ring, azimuth = theta * (2 * _TABLE_RINGS / math.pi), (phi / math.pi + 1) * _TABLE_AZIMUTHS / 2
    row = np.minimum(ring.astype(int), _TABLE_RINGS - 1)
    column = np.minimum(azimuth.astype(int), _TABLE_AZIMUTHS - 1)
    down, right = ring - row, azimuth - column
    near = table[row, column] * (1 - right) + table[row, column + 1] * right
    far = table[row + 1, column] * (1 - right) + table[row + 1, column + 1] * right
    return np.asarray(near * (1 - down) + far * down)
