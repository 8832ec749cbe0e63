"""The power in a patch's far field, (24). The field is symmetric about the plane x = 0."""

import math

import numpy as np

from coverpatch.core.constants import ETA0, RealArray
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.numerics import gauss_legendre, legendre_tail
from coverpatch.models.antenna import FarField

# Panels shrink towards the horizon, where a surface wave near its cutoff makes a sharp lobe.
_FIRST_EDGES = math.pi / 2 * (1 - np.array([1, 0.7, 0.4, 0.15, 0.05, 0.015, 4e-3, 1e-3, 1e-4, 0]))
_ORDER = 12
_TOLERANCE = 2e-6  # on a panel's last Legendre coefficients; Gauss's rule errs far less
_MOST_PANELS = 5000
_MOST_HALVINGS = 40


def azimuths(electrical_size: float) -> RealArray:
    """Midpoints on the half turn x > 0: enough to average the square of a source's spectrum.

    `electrical_size` is the wavenumber times the source's diameter.
    """
    count = math.ceil(electrical_size / 2 + 2.5 * electrical_size ** (1 / 3)) + 3
    return np.linspace(-math.pi / 2, math.pi / 2, 2 * count + 1)[1::2]


def radiated_power(far_field: FarField, electrical_size: float) -> float:
    """In watts, by the Poynting vector. Panels in theta are halved until each is converged."""
    phi, (nodes, weights) = azimuths(electrical_size), gauss_legendre(_ORDER)
    starts, widths, total = _FIRST_EDGES[:-1], np.diff(_FIRST_EDGES), 0.0
    for _ in range(_MOST_HALVINGS):
        theta = starts[:, None] + widths[:, None] * nodes
        e_theta, e_phi = far_field(theta[..., None], phi)
        squares = (np.abs(e_theta) ** 2 + np.abs(e_phi) ** 2).mean(axis=-1)
        values = math.pi / ETA0 * squares * np.sin(theta) * widths[:, None]
        panels = values @ weights
        done = np.abs(values @ legendre_tail(_ORDER)).sum(axis=1) <= _TOLERANCE * (
            total + panels.sum()
        )
        total += panels[done].sum()
        if done.all():
            return float(total)
        starts, widths = starts[~done], widths[~done] / 2
        starts, widths = np.append(starts, starts + widths), np.append(widths, widths)
        if len(starts) > _MOST_PANELS:
            break
    raise NoSolutionError("the pattern has too much fine detail to integrate")
