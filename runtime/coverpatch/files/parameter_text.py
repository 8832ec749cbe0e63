"""A parameter's value as typed on a command line, and as shown."""

import math

from coverpatch.core.errors import InputError
from coverpatch.files import quantities
from coverpatch.files.errors import quoted
from coverpatch.studies.parameters import kind

_UNITS = {
    "length": (1e-3, "mm"),
    "frequency": (1e9, "GHz"),
    "angle": (math.pi / 180, "deg"),
    "conductivity": (1e6, "MS/m"),
}


def assignment(option: str, text: str, form: str) -> tuple[str, str]:
    """The two sides of PATH=..., where `form` shows how it should look."""
    path, equals, value = text.partition("=")
    if not (path.strip() and equals and value.strip()):
        raise InputError(option, f"must be {form}, not {quoted(text)}")
    return path, value


def read_value(key: str, path: str, text: str, frequency: float | None) -> float:
    """A value for `path` in SI units. Zero needs no unit; `frequency` gives lambda its length."""
    amount, unit = quantities.split(key, text, quantities.NUMBER)
    if amount.is_zero() and not unit:
        return 0.0
    if path.startswith("array.spacing"):
        return quantities.spacing(key, text, frequency)
    if path == "array.sidelobe_db":
        return abs(quantities.quantity(key, text, quantities.DECIBELS))
    reader = {
        "length": quantities.length,
        "frequency": quantities.frequency,
        "angle": quantities.angle,
        "conductivity": quantities.conductivity,
    }.get(kind(path), quantities.number)
    return reader(key, text)


def unit_of(path: str) -> tuple[float, str]:
    """The size in SI, and the name, of the unit in which people read this parameter."""
    return _UNITS.get(kind(path), (1.0, ""))


def shown(path: str, value: float, digits: int = 6) -> str:
    size, unit = unit_of(path)
    return f"{value / size:.{digits}g} {unit}".rstrip()
