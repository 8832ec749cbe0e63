"""Numbers and quantities as people type them: "1.575 mm", "25 mils", "2,1 mm", "6.4GHz".

Each reader takes the key to name in an InputError and a value from a file or the command line,
and returns SI units. Scaling is done in decimal, so "1.575 mm" is exactly the float 1.575e-3.
"""

import cmath
import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Context, Decimal

from coverpatch.core import checks
from coverpatch.core.constants import SPEED_OF_LIGHT
from coverpatch.core.errors import InputError
from coverpatch.files.errors import quoted

# With no traps, overflow and 1/0 give infinity, which `checks.number` then reports.
_ARITHMETIC = Context(prec=60, traps=[])
_MAX_CHARACTERS = 200


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity. `sizes` maps each spelling of a unit, in lower case, to SI."""

    name: str
    example_unit: str
    unit_list: str
    sizes: Mapping[str, Decimal]


def _sizes(table: Mapping[str, str]) -> dict[str, Decimal]:
    return {unit: Decimal(size) for units, size in table.items() for unit in units.split("|")}


LENGTH = Dimension(
    "a length",
    "mm",
    "m, cm, mm, um, µm, nm, mil or in",
    _sizes(
        {
            "m|metre|metres|meter|meters": "1",
            "cm|centimetre|centimetres|centimeter|centimeters": "1e-2",
            "mm|millimetre|millimetres|millimeter|millimeters": "1e-3",
            "um|μm|micron|microns|micrometre|micrometres|micrometer|micrometers": "1e-6",
            "nm": "1e-9",
            "mil|mils|thou": "25.4e-6",
            'in|inch|inches|"': "25.4e-3",
        }
    ),
)
FREQUENCY = Dimension(
    "a frequency",
    "GHz",
    "Hz, kHz, MHz, GHz or THz",
    _sizes({"hz": "1", "khz": "1e3", "mhz": "1e6", "ghz": "1e9", "thz": "1e12"}),
)
# NFKC turns the ordinal sign º, which is often typed for a degree, into the letter o.
_DEGREE = "deg|degs|degree|degrees|°|o"
ANGLE = Dimension(
    "an angle", "deg", "deg, ° or rad", _sizes({f"{_DEGREE}|rad|radian|radians": "1"})
)
NUMBER = Dimension("a number", "", "no unit", _sizes({"": "1"}))
PERCENT = Dimension("a percentage", "%", "%", _sizes({"%|percent": "1e-2"}))
DECIBELS = Dimension("a level", "dB", "dB", _sizes({"|db": "1"}))
RESISTANCE = Dimension("a resistance", "ohm", "ohm", _sizes({"|ohm|ohms|ω": "1"}))
CONDUCTIVITY = Dimension(
    "a conductivity", "S/m", "S/m or MS/m", _sizes({"|s/m": "1", "ms/m": "1e6"})
)
_WAVELENGTHS = Dimension(
    "a length",
    "lambda",
    "lambda",
    _sizes({"lambda|lambdas|lambda0|λ|λ0|wavelength|wavelengths": "1"}),
)

_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'", "⁄": "/"})
_QUANTITY = re.compile(
    r"""(?P<number>[-+]?
        (?: \d+/\d+
          | (?:\d{1,3}(?:[ '_]\d{3})+(?!\d) | \d+ | (?=[.,]\d)) [\d.,]* (?:[eE][-+]?\d+)? ))
        \s*(?P<unit>[^\d\s.,].*|)""",
    re.VERBOSE | re.ASCII,
)


def split(key: str, value: object, dimension: Dimension) -> tuple[Decimal, str]:
    """A quantity's number, and its unit in lower case, which may be empty or unknown."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Decimal(repr(checks.number(key, value))), ""
    found = None
    # NFKC unites both µ, wide digits and odd spaces, but it would also turn 10² into 102.
    if isinstance(value, str) and len(value) <= _MAX_CHARACTERS and not _has_raised_digit(value):
        found = _QUANTITY.fullmatch(unicodedata.normalize("NFKC", value).translate(_SIGNS).strip())
    if not found:
        example = f'"2.5 {dimension.example_unit}"' if dimension.example_unit else "2.5"
        raise InputError(key, f"must be {dimension.name}, such as {example}, not {quoted(value)}")
    return _decimal(key, found["number"]), found["unit"].lower().removesuffix(".")


def _has_raised_digit(text: str) -> bool:
    return any(unicodedata.category(letter) == "No" and letter != "₀" for letter in text)


def _decimal(key: str, typed: str) -> Decimal:
    if "/" in typed:
        return _ARITHMETIC.divide(*map(Decimal, typed.split("/")))
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", typed):
        raise InputError(
            key,
            f"{typed} is ambiguous, since the comma may mark decimals or thousands; "
            f"write {typed.replace(',', '.')} or {typed.replace(',', '')}",
        )
    digits = re.sub("[ '_]", "", typed)
    for thousands, point in (",.", ".,"):
        grouped = rf"[-+]?[1-9]\d{{0,2}}([{thousands}]\d{{3}})+([{point}]\d*)?"
        if digits.count(",") + digits.count(".") > 1 and re.fullmatch(grouped, digits):
            digits = digits.replace(thousands, "")
    result = _ARITHMETIC.create_decimal(digits.replace(",", "."))
    if result.is_nan():
        raise InputError(key, f"{quoted(typed)} is not a number")
    return result


def quantity(key: str, value: object, dimension: Dimension) -> float:
    """A finite value of the given dimension, in SI units. Its range is the caller's to check."""
    amount, unit = split(key, value, dimension)
    if unit in dimension.sizes:
        return checks.number(key, float(_ARITHMETIC.multiply(amount, dimension.sizes[unit])))
    if not unit:
        example = f"{str(value).strip()} {dimension.example_unit}"
        raise InputError(
            key, f'has no unit; write it as in "{example}", with {dimension.unit_list}'
        )
    raise InputError(
        key, f"{quoted(value)} has an unknown unit; {dimension.name} takes {dimension.unit_list}"
    )


def number(key: str, value: object) -> float:
    return quantity(key, value, NUMBER)


def length(key: str, value: object) -> float:
    return quantity(key, value, LENGTH)


def frequency(key: str, value: object) -> float:
    return checks.frequency(quantity(key, value, FREQUENCY), key)


def whole_number(key: str, value: object) -> int:
    amount = number(key, value)
    if not amount.is_integer():
        raise InputError(key, f"must be a whole number, not {quoted(value)}")
    return int(amount)


def angle(key: str, value: object) -> float:
    """An angle in radians. Only zero may go without a unit."""
    amount, unit = split(key, value, ANGLE)
    if not unit and amount.is_zero():
        return 0.0
    size = quantity(key, value, ANGLE)
    return size if unit.startswith("rad") else math.radians(size)


def spacing(key: str, value: object, at_frequency: float | None) -> float:
    """A length, which may be given in free-space wavelengths."""
    _, unit = split(key, value, LENGTH)
    if unit not in _WAVELENGTHS.sizes:
        either = Dimension("a spacing", "mm", f"lambda, {LENGTH.unit_list}", LENGTH.sizes)
        return quantity(key, value, either)
    if at_frequency is None:
        raise InputError(
            key, 'lambda needs a line such as frequency = "6.4 GHz" at the top of the file'
        )
    return quantity(key, value, _WAVELENGTHS) * SPEED_OF_LIGHT / at_frequency


def conductivity(key: str, value: object) -> float:
    if isinstance(value, str) and "mS" in value:
        raise InputError(key, f"{quoted(value)} is no metal's conductivity; use MS/m or S/m")
    return quantity(key, value, CONDUCTIVITY)


def complex_number(key: str, value: object) -> complex:
    """A real number, "0.5-0.2j", or a magnitude and a phase as in "0.5 @ 30 deg"."""
    if not isinstance(value, str) or not re.search("[@∠]|[ij]", value, re.IGNORECASE):
        return complex(number(key, value))
    magnitude, polar, phase = value.replace("∠", "@").partition("@")
    if polar:
        return cmath.rect(number(key, magnitude), angle(key, phase))
    text = "".join(value.translate(_SIGNS).lower().split()).replace("i", "j")
    try:
        # Engineers also put the j first: 50+j10.
        result = complex(re.sub(r"j([\d.]+(?:e[-+]?\d+)?)$", r"\1j", text))
    except ValueError:
        result = complex(math.nan)
    if not cmath.isfinite(result):
        raise InputError(
            key, f'must be a number, "0.5-0.2j" or "0.5 @ 30 deg", not {quoted(value)}'
        )
    return result


def in_unit(value: float, unit: str, dimension: Dimension, *, digits: int = 17) -> str:
    """The number that stands for `value` in `unit`. By default, it reads back exactly."""
    size = dimension.sizes[unicodedata.normalize("NFKC", unit).lower().removesuffix(".")]
    amount = Context(prec=digits).divide(Decimal(repr(float(value))), size)
    return f"{amount.normalize(_ARITHMETIC):f}"
