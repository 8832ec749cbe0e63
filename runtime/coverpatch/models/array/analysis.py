"""An array's pattern and figures of merit, from its element's pattern."""

import math
from collections.abc import Mapping
from functools import partial

import numpy as np

from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.design import Array
from coverpatch.models.antenna import FarField
from coverpatch.models.array.cautions import grating_cautions
from coverpatch.models.array.factor import ArrayFactor, array_factor, steering_cosines
from coverpatch.models.array.harmonics import gain_harmonics
from coverpatch.models.array.lobes import beamwidth, find_lobes
from coverpatch.models.array.power import mean_gain
from coverpatch.models.beam import direction, gain_by_cosines
from coverpatch.models.pattern import Pattern, decibels
from coverpatch.models.results import ArrayAnalysis

COUPLING_NOTE = "Coupling between the array's elements is not modelled."
FEED_NOTE = "The feed loss is the lines' attenuation; their own radiation is not modelled."
_MOST_FEED_LOSS_DB = 1000.0  # keeps the pattern above underflow


def feed_length(array: Array) -> float:
    """The path through a corporate network, from the array's centre to any element, in metres."""
    return ((array.columns - 1) * array.spacing_x + (array.rows - 1) * array.spacing_y) / 2


def analyze_array(
    array: Array, element: Pattern, feed_loss_db: float, surface_waves: Mapping[str, float]
) -> tuple[ArrayAnalysis, tuple[str, ...]]:
    """The array at its beam, and its cautions. `surface_waves` holds each mode's Re β/k0."""
    factor = array_factor(array, element.frequency)
    harmonics = gain_harmonics(element.gain)
    efficiency = element.efficiency * 10 ** (-min(feed_loss_db, _MOST_FEED_LOSS_DB) / 10)
    pattern = _array_pattern(element, factor, efficiency, mean_gain(harmonics, factor))
    gain = gain_by_cosines(pattern)
    steered = steering_cosines(array)
    beam = find_lobes(gain, harmonics, factor, steered)
    theta, phi = direction(beam.u, beam.v)
    directivity_dbi = decibels(beam.power / efficiency)
    result = ArrayAnalysis(
        directivity_dbi=directivity_dbi,
        gain_dbi=directivity_dbi + decibels(element.efficiency) - feed_loss_db,
        beam_theta=theta,
        beam_phi=phi,
        beamwidth_x=beamwidth(gain, beam, 0, factor.spans[0]),
        beamwidth_y=beamwidth(gain, beam, 1, factor.spans[1]),
        sidelobe_db=None if beam.next_power is None else decibels(beam.next_power / beam.power),
        feed_loss_db=feed_loss_db,
        coupling_modelled=False,
        pattern=pattern,
    )
    # Weights may steer by themselves, and then only the beam tells where.
    aim = complex(beam.u, beam.v) if _weights_steer(array) else complex(*steered)
    cautions = list(grating_cautions(factor, aim, surface_waves))
    lobes_off = abs(beam.u - aim.real) * factor.pitch_x, abs(beam.v - aim.imag) * factor.pitch_y
    if max(lobes_off) > math.pi:
        cautions.append(
            "A grating lobe is stronger than the steered beam: the array's figures are that lobe's."
        )
    return result, tuple(cautions)


def _weights_steer(array: Array) -> bool:
    return array.weights is not None and bool(np.angle(np.array(array.weights)).any())


def _far_field(
    element: FarField, factor: ArrayFactor, scale: float, theta: RealArray, phi: RealArray
) -> tuple[ComplexArray, ComplexArray]:
    e_theta, e_phi = element(theta, phi)
    multiplier = scale * factor(np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi))
    return e_theta * multiplier, e_phi * multiplier


def _array_pattern(
    element: Pattern, factor: ArrayFactor, efficiency: float, mean: float
) -> Pattern:
    scale = math.sqrt(efficiency / mean)
    return Pattern(
        frequency=element.frequency,
        efficiency=efficiency,
        _far_field=partial(_far_field, element._far_field, factor, scale),
        _electrical_radius=element._electrical_radius + math.hypot(*factor.spans) / 2,
    )
