"""The excitation of an array, and its array factor."""

import math
import warnings
from dataclasses import dataclass
from typing import cast

import numpy as np

from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.core.design import Array
from coverpatch.core.errors import InputError

MAX_SPAN_WAVELENGTHS = 1024
_CHUNK = 2048


@dataclass(frozen=True)
class ArrayFactor:
    """Weights `by_row @ by_column.T`, on a grid centred on the origin.

    A taper's two factors have one column each, which makes its pattern cheap. `pitch_x` and
    `pitch_y` are the spacings times k0, and zero along a side with one element.
    """

    by_row: ComplexArray
    by_column: ComplexArray
    pitch_x: float
    pitch_y: float

    @property
    def weights(self) -> ComplexArray:
        return self.by_row @ self.by_column.T

    @property
    def spans(self) -> tuple[float, float]:
        """k0 times the array's size along x and y."""
        return len(self.by_column) * self.pitch_x, len(self.by_row) * self.pitch_y

    def __call__(self, u: RealArray, v: RealArray) -> ComplexArray:
        """The array factor at direction cosines of one shape."""
        flat_u, flat_v = u.ravel(), v.ravel()
        values = np.empty(u.size, complex)
        for start in range(0, u.size, _CHUNK):
            part = slice(start, start + _CHUNK)
            values[part] = (self.along_x(flat_u[part]) * self.along_y(flat_v[part])).sum(axis=1)
        return values.reshape(u.shape)

    def along_x(self, u: RealArray) -> ComplexArray:
        """With `along_y`, the factor on a grid of cosines: `along_y(v) @ along_x(u).T`."""
        return _phases(self.pitch_x * u, len(self.by_column)) @ self.by_column

    def along_y(self, v: RealArray) -> ComplexArray:
        return _phases(self.pitch_y * v, len(self.by_row)) @ self.by_row


def steering_cosines(array: Array) -> tuple[float, float]:
    sine = math.sin(array.steer_theta)
    return sine * math.cos(array.steer_phi), sine * math.sin(array.steer_phi)


def array_factor(array: Array, frequency: float) -> ArrayFactor:
    k0 = WAVENUMBER_PER_HERTZ * frequency
    pitch_x = _pitch("array.spacing_x", array.columns, k0 * array.spacing_x)
    pitch_y = _pitch("array.spacing_y", array.rows, k0 * array.spacing_y)
    if array.weights is None:
        by_row = _taper(array, array.rows)[:, None].astype(complex)
        by_column = _taper(array, array.columns)[:, None].astype(complex)
    else:
        weights = np.array(array.weights, complex)
        left, sizes, right = np.linalg.svd(weights / np.abs(weights).max(), full_matrices=False)
        kept = sizes > 1e-14 * sizes[0]
        by_row, by_column = left[:, kept] * sizes[kept], right[kept].T
    u, v = steering_cosines(array)
    return ArrayFactor(
        by_row * _phases(np.array([-pitch_y * v]), array.rows).T,
        by_column * _phases(np.array([-pitch_x * u]), array.columns).T,
        pitch_x,
        pitch_y,
    )


def _pitch(key: str, count: int, electrical_spacing: float) -> float:
    if count == 1:
        return 0.0
    wavelengths = count * electrical_spacing / (2 * math.pi)
    if wavelengths > MAX_SPAN_WAVELENGTHS:
        raise InputError(
            key,
            f"the array is {wavelengths:.4g} wavelengths across; the limit is "
            f"{MAX_SPAN_WAVELENGTHS}. Check the units",
        )
    return electrical_spacing


def _phases(steps: RealArray, count: int) -> ComplexArray:
    """exp(j·step·n) for n from −(count − 1)/2 to (count − 1)/2, along the last axis."""
    phases = np.empty((len(steps), count), complex)
    phases[:, 0] = np.exp(-0.5j * (count - 1) * steps)
    phases[:, 1:] = np.exp(1j * steps)[:, None]
    return np.cumprod(phases, axis=1, out=phases)


def _taper(array: Array, count: int) -> RealArray:
    if array.taper == "uniform":
        return np.ones(count)
    from scipy.signal import windows  # slow to import

    if array.taper == "chebyshev":
        with warnings.catch_warnings():
            # SciPy's advice against less than 45 dB is for spectral analysis, not for arrays.
            warnings.filterwarnings("ignore", "This window is not suitable", UserWarning)
            return np.asarray(windows.chebwin(count, array.sidelobe_db))
    # With fewer than 2A² + 1/2 level lobes, Taylor's pattern misses the level asked of it.
    a = math.acosh(10 ** (array.sidelobe_db / 20)) / math.pi
    level_lobes = max(4, math.ceil(2 * a**2 + 0.5))
    level = cast(int, array.sidelobe_db)  # SciPy takes any number, though its stubs say int
    return np.asarray(windows.taylor(count, level_lobes, level, norm=False))
