"""Metals, and their surface resistance."""

import difflib
import math

from coverpatch.core import checks, limits
from coverpatch.core.constants import MU0
from coverpatch.core.errors import InputError

# Nominal bulk values at 20 °C, in S/m. Rough or plated foil conducts less well.
CONDUCTIVITIES = {
    "aluminium": 3.77e7,
    "aluminum": 3.77e7,
    "brass": 1.6e7,
    "copper": 5.8e7,
    "gold": 4.1e7,
    "perfect": math.inf,
    "silver": 6.3e7,
    "tin": 9.17e6,
}


def checked_conductor(conductor: object) -> str | float:
    """Return a metal's name in lower case, or a conductivity as a float."""
    if not isinstance(conductor, str):
        if conductor == math.inf:
            return "perfect"
        return checks.number("conductor", conductor, limits.MIN_CONDUCTIVITY, unit="S/m")
    name = conductor.strip().lower()
    if name not in CONDUCTIVITIES:
        choices = difflib.get_close_matches(name, CONDUCTIVITIES, n=1) or list(CONDUCTIVITIES)
        raise InputError(
            "conductor",
            f"unknown metal {conductor!r}; use {', '.join(choices)}, or a conductivity in S/m",
        )
    return name


def surface_resistance(conductor: str | float, frequency: float) -> float:
    """Resistance per square, in ohms, of smooth metal that is several skin depths thick."""
    conductivity = CONDUCTIVITIES[conductor] if isinstance(conductor, str) else conductor
    return math.sqrt(math.pi * frequency * MU0 / conductivity)
