"""An antenna: a stack, a patch, its feed, and perhaps an array of it."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field

import numpy as np

from coverpatch.core import checks, limits
from coverpatch.core.conductors import checked_conductor
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Stack, checked_frequency

SMA_PIN_RADIUS = 0.635e-3
TAPERS = ("uniform", "chebyshev", "taylor")


@dataclass(frozen=True)
class Patch:
    """A rectangle on top of the substrate: its resonant `length` along y, its `width` along x.

    `conductor` is the metal of both patch and ground: a name, "perfect", or S/m.
    """

    length: float
    width: float
    _: KW_ONLY
    conductor: str | float = "copper"

    def __post_init__(self) -> None:
        checks.store(
            self,
            length=checks.length("length", self.length),
            width=checks.length("width", self.width),
            conductor=checked_conductor(self.conductor),
        )


@dataclass(frozen=True, kw_only=True)
class Probe:
    """A pin from the ground to the patch, on the centre line, `inset` from the edge y = −length/2.

    With no `inset`, the pin goes where it matches 50 ohm best. With no `radius`, it is an SMA
    pin, or a thinner one in proportion to a small patch.
    """

    inset: float | None = None
    radius: float | None = None

    def __post_init__(self) -> None:
        if self.inset is not None:
            checks.store(self, inset=checks.length("inset", self.inset))
        if self.radius is not None:
            checks.store(self, radius=checks.length("radius", self.radius))


@dataclass(frozen=True)
class Array:
    """A grid of like patches: `columns` along x and `rows` along y, with spacings in metres.

    The beam is steered to (`steer_theta`, `steer_phi`). `taper` is "uniform", "chebyshev" or
    "taylor"; the last two hold the side lobes `sidelobe_db` below the beam. Complex `weights`,
    one list for each row, take the taper's place; the steering phase multiplies them.
    With `feed_line_width`, the gain counts the loss of a corporate network of such lines.
    """

    columns: int
    rows: int
    spacing_x: float
    spacing_y: float
    _: KW_ONLY
    steer_theta: float = 0.0
    steer_phi: float = 0.0
    taper: str = "uniform"
    sidelobe_db: float = 30.0
    weights: Sequence[Sequence[complex]] | None = field(default=None, repr=False)
    feed_line_width: float | None = None

    def __post_init__(self) -> None:
        if self.taper not in TAPERS:
            raise InputError("taper", f"must be one of {', '.join(TAPERS)}, not {self.taper!r}")
        checks.store(
            self,
            columns=checks.whole_number("columns", self.columns, 1, limits.MAX_ARRAY_SIDE),
            rows=checks.whole_number("rows", self.rows, 1, limits.MAX_ARRAY_SIDE),
            spacing_x=checks.length("spacing_x", self.spacing_x),
            spacing_y=checks.length("spacing_y", self.spacing_y),
            steer_theta=checks.number("steer_theta", self.steer_theta),
            steer_phi=checks.number("steer_phi", self.steer_phi),
            sidelobe_db=checks.number("sidelobe_db", self.sidelobe_db, 13.3, 120, "dB"),
        )
        if abs(self.steer_theta) > math.pi / 2:
            degrees = math.degrees(self.steer_theta)
            raise InputError("steer_theta", f"must be within 90° of broadside, not {degrees:g}°")
        if self.feed_line_width is not None:
            width = checks.length("feed_line_width", self.feed_line_width)
            checks.store(self, feed_line_width=width)
        if self.weights is not None:
            checks.store(self, weights=self._checked_weights())

    def _checked_weights(self) -> tuple[tuple[complex, ...], ...]:
        if self.taper != "uniform":
            raise InputError("weights", "give either weights or a taper, not both")
        wanted = f"must be {self.rows} rows of {self.columns} finite numbers, not all zero"
        try:
            weights = np.array(self.weights, dtype=complex)
        except (TypeError, ValueError):
            raise InputError("weights", wanted) from None
        fits = weights.shape == (self.rows, self.columns)
        if not (fits and np.isfinite(weights).all() and weights.any()):
            raise InputError("weights", wanted)
        return tuple(map(tuple, weights.tolist()))


@dataclass(frozen=True)
class Design:
    """A probe-fed patch in a stack.

    `frequency` is where efficiency and patterns are reported; the default is the resonance.
    """

    stack: Stack
    patch: Patch
    feed: Probe = field(default_factory=Probe)
    _: KW_ONLY
    array: Array | None = None
    frequency: float | None = None

    def __post_init__(self) -> None:
        checks.instance("stack", self.stack, Stack)
        checks.instance("patch", self.patch, Patch)
        checks.instance("feed", self.feed, Probe)
        if self.frequency is not None:
            checks.store(self, frequency=checked_frequency(self.stack, self.frequency))
        _check_pin(self.patch, self.feed)
        if self.array is not None:
            _check_spacing(self.patch, checks.instance("array", self.array, Array))


def pin_radius(patch: Patch, feed: Probe) -> float:
    """The feed's radius, or else the default: an SMA pin, thinned to suit the patch and inset."""
    if feed.radius is not None:
        return feed.radius
    radius = min(SMA_PIN_RADIUS, min(patch.length, patch.width) / 16)
    if feed.inset is None:
        return radius
    return min(radius, 0.8 * feed.inset, 0.8 * (patch.length - feed.inset))


def _millimetres(metres: float) -> str:
    return f"{metres * 1e3:.6g} mm"


def _check_pin(patch: Patch, feed: Probe) -> None:
    if feed.inset is not None and feed.inset >= patch.length:
        raise InputError(
            "feed.inset",
            f"{_millimetres(feed.inset)} puts the probe off the patch, "
            f"which is {_millimetres(patch.length)} long",
        )
    radius = pin_radius(patch, feed)
    if 2 * radius >= min(patch.length, patch.width):
        raise InputError(
            "feed.radius", f"a pin of radius {_millimetres(radius)} does not fit on the patch"
        )
    if feed.inset is not None and not radius <= feed.inset <= patch.length - radius:
        raise InputError(
            "feed.inset",
            f"at {_millimetres(feed.inset)} the pin overhangs the patch's edge; it must be from "
            f"{_millimetres(radius)} to {_millimetres(patch.length - radius)}",
        )


def _check_spacing(patch: Patch, array: Array) -> None:
    for key, count, spacing, size in (
        ("array.spacing_x", array.columns, array.spacing_x, patch.width),
        ("array.spacing_y", array.rows, array.spacing_y, patch.length),
    ):
        if count > 1 and spacing <= size:
            raise InputError(
                key, f"at {_millimetres(spacing)}, patches of {_millimetres(size)} would overlap"
            )
