"""Grating lobes, and the surface waves that they can meet."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.models.array.factor import ArrayFactor
from coverpatch.models.beam import direction

_BLIND_MARGIN = 0.02  # in direction cosine: about a degree of steering
_WEAK_COUPLING = 0.1


def grating_cautions(
    factor: ArrayFactor, aim: complex, surface_waves: Mapping[str, float]
) -> Iterator[str]:
    """`aim` is the beam's u + jv, and `surface_waves` holds each mode's Re β/k0 by its name."""
    lobes = _grating_lobes(factor, aim, max([1.0, *surface_waves.values()]) + _BLIND_MARGIN)
    visible = lobes[np.abs(lobes) <= 1]
    if visible.size:
        nearest = visible[np.abs(visible).argmin()]
        theta, phi = map(math.degrees, direction(nearest.real, nearest.imag))
        what = "a grating lobe" if visible.size == 1 else f"{visible.size} grating lobes, one"
        yield (
            f"The array has {what} at theta = {theta:.1f}°, phi = {phi:.0f}°: "
            "its spacing is too wide for this steering angle."
        )
    for name, index in surface_waves.items():
        meeting = lobes[np.abs(np.abs(lobes) - index) <= _BLIND_MARGIN]
        if meeting.size:
            # A current along y launches TM waves along y, and TE waves along x.
            projection = meeting.imag if name.startswith("TM") else meeting.real
            weak = np.abs(projection).max() < _WEAK_COUPLING * index
            yield (
                f"Risk of scan blindness: at this steering angle a grating lobe meets the {name} "
                f"surface wave (beta/k0 = {index:.3f}). "
                + (
                    "The patch launches little of that wave in that direction, so it may be mild."
                    if weak
                    else "A large array may lose much of its gain there, which is not modelled."
                )
            )


def _grating_lobes(factor: ArrayFactor, aim: complex, reach: float) -> ComplexArray:
    """u + jv of the beam's repeats, out to `reach`. A single row's lie in the plane of the row."""

    def repeats(cosine: float, pitch: float) -> tuple[RealArray, int]:
        if not pitch:
            return np.zeros(1), 0
        most = math.ceil((reach + 1) * pitch / (2 * math.pi))
        return cosine + 2 * math.pi / pitch * np.arange(-most, most + 1, dtype=float), most

    (u, column), (v, row) = repeats(aim.real, factor.pitch_x), repeats(aim.imag, factor.pitch_y)
    return np.delete((u + 1j * v[:, None]).ravel(), row * len(u) + column)
