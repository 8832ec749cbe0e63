"""Checks that public functions apply to their arguments."""

import math
import numbers
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import limits
from coverpatch.core.constants import RealArray
from coverpatch.core.errors import InputError

T = TypeVar("T")


def number(
    key: str, value: object, low: float = -math.inf, high: float = math.inf, unit: str = ""
) -> float:
    """Return `value` as a finite float from `low` to `high`."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputError(key, f"must be a real number, not {value!r}")
    try:
        result = float(value)
    except OverflowError:
        result = math.inf
    unit = f" {unit}" if unit else ""
    if not math.isfinite(result):
        raise InputError(key, f"must be a finite number, not {result}")
    if result <= 0 < low < 1:
        raise InputError(key, f"must be positive, not {result:g}{unit}")
    if result < low:
        raise InputError(key, f"must be at least {low:g}{unit}, not {result:g}{unit}")
    if result > high:
        raise InputError(key, f"must be at most {high:g}{unit}, not {result:g}{unit}")
    return result


def whole_number(key: str, value: object, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise InputError(key, f"must be a whole number, not {value!r}")
    if not low <= int(value) <= high:
        raise InputError(key, f"must be from {low} to {high}, not {value}")
    return int(value)


def length(key: str, value: object) -> float:
    return number(key, value, limits.MIN_LENGTH, limits.MAX_LENGTH, "m")


def frequency(value: object, key: str = "frequency") -> float:
    return number(key, value, limits.MIN_FREQUENCY, limits.MAX_FREQUENCY, "Hz")


def real_array(key: str, values: ArrayLike, most: int = limits.MAX_POINTS) -> RealArray:
    """Return `values` as an array of at most `most` finite floats."""
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(key, "must be a number or a rectangular array of numbers") from None
    if array.dtype.kind not in "iuf":
        raise InputError(key, f"must hold real numbers, not {array.dtype.name}")
    if array.size > most:
        raise InputError(key, f"holds {array.size:,} values; the limit is {most:,}")
    if not np.isfinite(array).all():
        raise InputError(key, "must be finite, but holds NaN or infinity")
    return array.astype(np.float64, copy=False)


def broadcast(**named: ArrayLike) -> tuple[RealArray, ...]:
    """Return the named arguments as finite real arrays of one shape."""
    arrays = [real_array(key, values) for key, values in named.items()]
    keys = ", ".join(named)
    try:
        size = math.prod(np.broadcast_shapes(*(array.shape for array in arrays)))
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in arrays)
        raise InputError(keys, f"the shapes {shapes} do not broadcast together") from None
    if size > limits.MAX_POINTS:
        raise InputError(keys, f"these make {size:,} points; the limit is {limits.MAX_POINTS:,}")
    return tuple(np.broadcast_arrays(*arrays))


def frequencies(values: ArrayLike, key: str = "frequencies") -> RealArray:
    array = real_array(key, values, limits.MAX_FREQUENCIES)
    if array.size:
        frequency(array.min(), key)
        frequency(array.max(), key)
    return array


def instance(key: str, value: object, kind: type[T]) -> T:
    if not isinstance(value, kind):
        raise InputError(key, f"must be a {kind.__name__}, not {type(value).__name__}")
    return value


def store(frozen: object, **fields: object) -> None:
    """Set a frozen dataclass's fields to their checked values, from `__post_init__`."""
    for name, value in fields.items():
        object.__setattr__(frozen, name, value)
