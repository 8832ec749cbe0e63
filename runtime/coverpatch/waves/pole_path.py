"""A path in β for the reaction of finite sources: from 0, over the branch point and the poles."""

import math

import numpy as np

from coverpatch.core.constants import ComplexArray
from coverpatch.core.numerics import panel_rule


def path_above_poles(height: float, end: float) -> tuple[ComplexArray, ComplexArray]:
    """Nodes and weights: up at 40° to `height`, along, and down to the real axis at `end`.

    The spectra's product grows as exp(height × the sources' diameter), which bounds `height`.
    """
    corner, last = height * (1.2 + 1j), end - height + 1j * height
    # Short panels near 0 resolve a resonant cover's leaky waves.
    rise = corner * np.array([0, 1 / 27, 1 / 9, 1 / 3])
    level = np.linspace(corner, last, math.ceil((last - corner).real / (1.6 * height)) + 1)
    return panel_rule(np.concatenate([rise, level, [end]]), 10)
