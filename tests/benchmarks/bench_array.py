"""An array's directivity, lobes and cuts, against integrating its pattern point by point."""

import math

import numpy as np

from coverpatch import Array
from coverpatch.core.constants import SPEED_OF_LIGHT
from coverpatch.core.numerics import panel_rule
from coverpatch.models.analysis import summarize
from coverpatch.models.array.analysis import analyze_array
from coverpatch.models.build import DEFAULT_MODEL
from tests.benchmarks.harness import Figure, best_time
from tests.reference import PAPER

CUT = np.radians(np.linspace(-90, 90, 1801))


def analysed(array, element):
    result, _ = analyze_array(array, element, 0.0, {})
    result.pattern.directivity(CUT, [[0], [math.pi / 2]])
    return result


def integrated(pattern):
    """On about the coarsest grid that resolves the pattern."""
    size = math.ceil(pattern._electrical_radius)
    theta, steps = panel_rule(np.linspace(0, math.pi / 2, size // 12 + 2), 16)
    phi = np.linspace(0, 2 * math.pi, 2 * size + 32, endpoint=False)
    rings = np.array([pattern.directivity(ring, phi).mean() for ring in theta])
    assert abs(steps @ (rings * np.sin(theta)) / 2 - 1) < 1e-4


def figure(side, element, target):
    wavelength = SPEED_OF_LIGHT / element.frequency
    array = Array(side, side, 0.75 * wavelength, 0.84 * wavelength, steer_theta=math.radians(15))
    pattern = analysed(array, element).pattern
    return Figure(
        f"{side} × {side} array: directivity, beam, side lobes and cuts",
        best_time(lambda: analysed(array, element), repeats=3),
        "the directivity alone, by a grid of directions",
        best_time(lambda: integrated(pattern), repeats=3),
        target,
    )


def figures():
    element = summarize(PAPER, DEFAULT_MODEL).pattern
    yield figure(64, element, "1 s")
    yield figure(256, element, "")
