"""Where the transmission-line model stops holding."""

import math
from collections.abc import Iterator

from coverpatch.core.constants import SPEED_OF_LIGHT
from coverpatch.core.stack import complex_permittivity, greatest_loss_tangent
from coverpatch.models.transmission_line.circuit import Circuit

# Thicknesses and radii are in wavelengths of their own material.
_THICKEST_SUBSTRATE = 0.08
_THICKEST_COVERS = 0.2  # the knee of the paper's Fig. 4
_LARGEST_PIN = 0.05
_GREATEST_LOSS_TANGENT = 0.1
_NARROWEST = 2.0  # in substrate thicknesses
_WIDEST = 1.8  # in lengths
_HIGHEST = 1.5  # in half-wave frequencies


def cautions(circuit: Circuit, radius: float, frequency: float) -> Iterator[str]:
    for cause in _causes(circuit, radius, frequency):
        yield f"The transmission-line model is out of its range: {cause}."


def _causes(circuit: Circuit, radius: float, frequency: float) -> Iterator[str]:
    stack, patch = circuit.stack, circuit.patch
    wavelength = SPEED_OF_LIGHT / frequency
    inside = wavelength / math.sqrt(stack.substrate.permittivity)
    if (thickness := stack.substrate.thickness / inside) > _THICKEST_SUBSTRATE:
        yield f"the substrate is {thickness:.2g} wavelengths thick, and the model takes it as thin"
    covers = list(stack.covers)
    while covers and complex_permittivity(covers[-1]) == 1:
        covers.pop()
    reach = sum(cover.thickness * math.sqrt(cover.permittivity) for cover in covers) / wavelength
    if reach > _THICKEST_COVERS:
        yield (
            f"the covers reach {reach:.2g} wavelengths above the patch, and the model leaves out "
            "how their reflections detune it"
        )
    if (loss := greatest_loss_tangent(stack)) > _GREATEST_LOSS_TANGENT:
        yield f"a loss tangent is {loss:g}, and the edges' conductance is for a stack without loss"
    if radius > _LARGEST_PIN * inside:
        yield f"the pin's radius is {radius / inside:.2g} wavelengths, and (28) takes it as thin"
    if patch.width < _NARROWEST * stack.substrate.thickness:
        yield "the patch is narrower than twice the substrate's thickness"
    if patch.width > _WIDEST * patch.length:
        yield (
            f"the patch is {patch.width / patch.length:.2g} times as wide as it is long, so the "
            "probe also excites a mode across its width, which the model lacks"
        )
    if frequency > _HIGHEST * circuit.half_wave_frequency:
        yield f"{frequency / 1e9:.4g} GHz is among the patch's higher modes, most of which it lacks"
