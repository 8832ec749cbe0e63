"""From a design and a model's name to an antenna."""

from collections.abc import Callable
from dataclasses import replace

from coverpatch.core.design import Design, Patch, Probe, pin_radius
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Stack
from coverpatch.models.antenna import Antenna
from coverpatch.models.full_wave.antenna import FullWave
from coverpatch.models.placement import best_inset
from coverpatch.models.transmission_line.antenna import TransmissionLine

MODELS: dict[str, Callable[[Stack, Patch, float, float], Antenna]] = {
    "full-wave": FullWave,
    "transmission-line": TransmissionLine,
}
DEFAULT_MODEL = "full-wave"


def checked_model(model: object) -> str:
    if not isinstance(model, str) or model not in MODELS:
        raise InputError("model", f"must be {' or '.join(MODELS)}, not {model!r}")
    return model


def build_antenna(stack: Stack, patch: Patch, inset: float, radius: float, model: str) -> Antenna:
    return MODELS[checked_model(model)](stack, patch, inset, radius)


def resolve(design: Design, model: str, *, near: float | None = None) -> tuple[Design, Antenna]:
    """The design with its probe's radius and inset filled in, and its antenna.

    `near` is the resonance of a similar design, as in `Antenna.resonance`.
    """
    radius = pin_radius(design.patch, design.feed)

    def antenna_at(inset: float) -> Antenna:
        return build_antenna(design.stack, design.patch, inset, radius, model)

    if design.feed.inset is None:
        inset, antenna = best_inset(antenna_at, design.patch.length, radius, near)
    else:
        inset, antenna = design.feed.inset, antenna_at(design.feed.inset)
    return replace(design, feed=Probe(inset=inset, radius=radius)), antenna
