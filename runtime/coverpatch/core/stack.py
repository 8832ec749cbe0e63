"""Dielectric layers on a ground plane."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace

from coverpatch.core import checks, limits
from coverpatch.core.constants import SPEED_OF_LIGHT
from coverpatch.core.errors import InputError


@dataclass(frozen=True)
class Layer:
    """A laterally infinite dielectric layer, `thickness` metres thick.

    Its relative permittivity is `permittivity`·(1 − j·`loss_tangent`). `material` is the name
    that these values came from, if any; saving a design keeps it.
    """

    thickness: float
    permittivity: float
    loss_tangent: float = 0.0
    _: KW_ONLY
    material: str | None = None

    def __post_init__(self) -> None:
        checks.store(
            self,
            thickness=checks.length("thickness", self.thickness),
            permittivity=checks.number(
                "permittivity", self.permittivity, 1, limits.MAX_PERMITTIVITY
            ),
            loss_tangent=checks.number(
                "loss_tangent", self.loss_tangent, 0, limits.MAX_LOSS_TANGENT
            ),
        )
        if self.material is not None:
            checks.instance("material", self.material, str)


@dataclass(frozen=True)
class Stack:
    """A grounded substrate and 0 to 32 covers, listed from the patch upward, under free space."""

    substrate: Layer
    covers: Sequence[Layer] = ()

    def __post_init__(self) -> None:
        checks.instance("substrate", self.substrate, Layer)
        if not isinstance(self.covers, Iterable):
            raise InputError("covers", "must be a list of Layer, even if there is only one")
        covers = tuple(checks.instance("covers", cover, Layer) for cover in self.covers)
        if len(covers) > limits.MAX_COVERS:
            raise InputError(
                "cover", f"there are {len(covers)} covers; the limit is {limits.MAX_COVERS}"
            )
        checks.store(self, covers=covers)

    @property
    def layers(self) -> tuple[Layer, ...]:
        """Every layer, from the ground upward."""
        return (self.substrate, *self.covers)

    @property
    def thickness(self) -> float:
        """Height of the top of the stack above the ground, in metres."""
        return sum(layer.thickness for layer in self.layers)


def complex_permittivity(layer: Layer) -> complex:
    return layer.permittivity * complex(1, -layer.loss_tangent)


def without_loss(stack: Stack) -> Stack:
    substrate, *covers = (replace(layer, loss_tangent=0.0) for layer in stack.layers)
    return Stack(substrate, covers)


def greatest_loss_tangent(stack: Stack) -> float:
    """Zero if, and only if, the stack is lossless."""
    return max(layer.loss_tangent for layer in stack.layers)


def greatest_index(stack: Stack) -> float:
    """The size of the refractive index of the densest layer."""
    return math.sqrt(max(abs(complex_permittivity(layer)) for layer in stack.layers))


def optical_thickness(stack: Stack) -> float:
    """The sum of each layer's thickness times its refractive index, in metres."""
    return sum(
        layer.thickness * math.sqrt(abs(complex_permittivity(layer))) for layer in stack.layers
    )


def checked_frequency(stack: Stack, frequency: object) -> float:
    """Return `frequency` as a float, once the stack is known to be within the limits there."""
    checks.instance("stack", stack, Stack)
    hertz = checks.frequency(frequency)
    wavelengths = optical_thickness(stack) * hertz / SPEED_OF_LIGHT
    if wavelengths > limits.MAX_STACK_WAVELENGTHS:
        raise InputError(
            "thickness",
            f"the stack is {wavelengths:.4g} wavelengths thick at {hertz / 1e9:g} GHz; "
            f"the limit is {limits.MAX_STACK_WAVELENGTHS:g}. Check the units",
        )
    return hertz
