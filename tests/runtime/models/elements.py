"""Element patterns with closed forms."""

import math

import numpy as np

from coverpatch.core.constants import ETA0, SPEED_OF_LIGHT
from coverpatch.models.pattern import Pattern

VOLTS = math.sqrt(ETA0 / (2 * math.pi))  # the field at unit gain


def _pattern(far_field, efficiency=1.0):
    """At a wavelength of 1 m."""
    return Pattern(
        frequency=SPEED_OF_LIGHT, efficiency=efficiency, _far_field=far_field, _electrical_radius=1
    )


def pattern_of(gain):
    return _pattern(lambda theta, phi: (VOLTS * np.sqrt(gain(theta, phi) + 0j), 0j * theta))


def short_slot(efficiency=1.0):
    """A short magnetic current along x on the ground: directivity 3."""
    volts = VOLTS * math.sqrt(3 * efficiency) + 0j
    return _pattern(
        lambda theta, phi: (volts * np.sin(phi), volts * np.cos(theta) * np.cos(phi)), efficiency
    )
