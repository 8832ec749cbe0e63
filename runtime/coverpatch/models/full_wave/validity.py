"""Where the full-wave model stops holding. docs/theory.md gives the reason for each limit."""

import math
from collections.abc import Iterator

from coverpatch.core.conductors import surface_resistance
from coverpatch.core.constants import MU0, SPEED_OF_LIGHT
from coverpatch.models.full_wave.solver import Solver
from coverpatch.models.full_wave.system import FOIL_THICKNESS

THICKEST_SUBSTRATE = 0.08  # wavelengths in the substrate
LARGEST_PIN = 1 / 12  # radius over the patch's shorter side
LEAST_CLEARANCE = 2.0  # pin radii from the pin's axis to the edge
THINNEST_SUBSTRATE = 1 / 1500  # of the patch's longer side
HIGHEST = 3.0  # times the resonance
MASKED_MODE = (
    "The mode along the length makes no peak of its own in the input resistance: another mode or "
    "the probe's own radiation hides it. The resonance's frequency and Q are those of that mode's "
    "share of the resistance."
)


def cautions(solver: Solver, frequency: float) -> Iterator[str]:
    stack, patch, footprint = solver.stack, solver.patch, solver.footprint
    substrate, radius = stack.substrate, footprint.pin_radius
    wavelength = SPEED_OF_LIGHT / frequency / math.sqrt(substrate.permittivity)
    if (thickness := substrate.thickness / wavelength) > THICKEST_SUBSTRATE:
        yield (
            f"The substrate is electrically thick: {thickness:.3g} of its own wavelength at "
            f"{frequency / 1e9:.4g} GHz, where the model holds to {THICKEST_SUBSTRATE}. The "
            "real probe and connector then matter, and measured patches resonate 3% or more lower."
        )
    if (share := radius / min(patch.length, patch.width)) > LARGEST_PIN:
        yield (
            f"The pin is large for the patch: its radius is {share:.0%} of the shorter side, "
            f"where the model holds to {LARGEST_PIN:.0%}. A real pin this thick raises the "
            "resonance by a percent or more."
        )
    if footprint.clearance < LEAST_CLEARANCE * radius:
        yield (
            f"The pin is within {LEAST_CLEARANCE:g} radii of the patch's edge, so a connector's "
            "aperture would reach past it. That is not modelled, and can lower the resonance by "
            "2% or more."
        )
    if substrate.thickness < THINNEST_SUBSTRATE * max(patch.length, patch.width):
        yield (
            f"The substrate is under 1/{1 / THINNEST_SUBSTRATE:.0f} of the patch's size, which is "
            "thinner than the basis resolves: see the numerical error."
        )
    if frequency > HIGHEST * solver.planner.rough_resonance:
        yield (
            f"{frequency / 1e9:.4g} GHz is far above the patch's resonance. The basis converges "
            "slowly there, and the reflection may be off by 0.01 or more."
        )
    skin_depth = surface_resistance(patch.conductor, frequency) / (math.pi * frequency * MU0)
    if skin_depth > (deepest := min(FOIL_THICKNESS / 2, substrate.thickness / 10)):
        yield (
            f"The metal's skin depth, {skin_depth * 1e6:.3g} µm, is over {deepest * 1e6:.3g} µm. "
            "The conductor loss assumes metal several skin depths thick, and reads low for foil."
        )
