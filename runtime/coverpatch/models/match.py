"""How well an antenna matches 50 ohm near its resonance."""

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.models.antenna import Resonance
from coverpatch.models.pattern import decibels
from coverpatch.models.peak import Impedance
from coverpatch.models.results import Match
from coverpatch.models.search import Curve, falls, nearest_maximum

REFERENCE_IMPEDANCE = 50.0
_BAND_EDGE = 0.1  # reflected power at −10 dB


def reflection(impedance: ComplexArray, reference: float = REFERENCE_IMPEDANCE) -> ComplexArray:
    return (impedance - reference) / (impedance + reference)


def s11_db(impedance: ComplexArray) -> RealArray:
    """Against 50 ohm. A perfect match reads −300 dB."""
    return np.asarray(20 * np.log10(np.maximum(np.abs(reflection(impedance)), 1e-15)))


def match_frequency(impedance: Impedance, resonance: Resonance) -> float:
    """The bottom of the resonance's dip in S11, or the resonance itself if it makes no dip."""
    centre = resonance.frequency
    width = centre / resonance.q
    # A reactance X in series moves the dip by at most X/50 half-widths.
    reach = min(width * (2 + abs(resonance.reactance) / REFERENCE_IMPEDANCE), 0.3 * centre)
    window = centre - reach, centre + reach
    return nearest_maximum(_negated_reflectance(impedance), centre, width, window) or centre


def best_match(impedance: Impedance, resonance: Resonance) -> Match:
    """The best match and the unbroken −10 dB band around it, followed for an octave each way."""
    curve = _negated_reflectance(impedance)
    best = match_frequency(impedance, resonance)
    reflected = -float(curve(np.array([best]))[0])
    band = None
    if reflected < _BAND_EDGE:
        limits = best / 2, best * 2
        width = best / max(resonance.q, 4.0)
        low, high = falls(curve, best, -_BAND_EDGE, width, limits, past_peaks=True)
        band = low or limits[0], high or limits[1]
    return Match(frequency=best, s11_db=decibels(reflected), band=band)


def _negated_reflectance(impedance: Impedance) -> Curve:
    def curve(frequencies: RealArray) -> RealArray:
        return -(np.abs(reflection(impedance(frequencies))) ** 2)

    return curve
