"""The one interface that both patch models answer, and the results that pass through it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from coverpatch.core.constants import ComplexArray, RealArray

# (theta, phi) to r·exp(jk0·r)·(E_theta, E_phi) in volts, peak, with r from the top of the stack.
FarField = Callable[[RealArray, RealArray], tuple[ComplexArray, ComplexArray]]
# (x, y) to the surface current (J_x, J_y) on the patch in A/m, for 1 A at the feed.
SurfaceCurrent = Callable[[RealArray, RealArray], tuple[ComplexArray, ComplexArray]]


@dataclass(frozen=True, kw_only=True)
class Resonance:
    """The peak of input resistance of the lowest mode with current along the length.

    `frequency` is in Hz, `resistance` and `reactance` in ohms. `q` is the frequency over the
    half-power width of the resistance.
    """

    frequency: float
    resistance: float
    reactance: float
    q: float


@dataclass(frozen=True, kw_only=True)
class PowerShares:
    """Where the accepted power goes. The shares sum to 1."""

    radiated: float
    surface_wave: float
    dielectric: float
    conductor: float


@dataclass(frozen=True, kw_only=True)
class NumericalError:
    """How far a resonance may be from the model's own converged answer.

    `frequency`, `resistance` and `q` are relative; `reactance` is in ohms.
    """

    frequency: float
    resistance: float
    reactance: float
    q: float


@dataclass(frozen=True, kw_only=True)
class OperatingPoint:
    """An antenna at one frequency. `far_field` is for 1 W accepted, and theta up to 90°."""

    impedance: complex
    power: PowerShares
    far_field: FarField
    surface_current: SurfaceCurrent


class Antenna(Protocol):
    """One patch with its probe placed: built as `Model(stack, patch, inset, radius)`.

    Arguments are checked before they get here, and nothing here issues Python warnings.
    """

    def impedance(self, frequencies: RealArray) -> ComplexArray:
        """Input impedance in ohms at a one-dimensional array of frequencies."""

    def resonance(self, near: float | None = None) -> Resonance:
        """Find the resonance, or raise NoSolutionError.

        `near` is the resonance of a similar design: where a cover splits the mode into
        several peaks, the one that continues it is chosen.
        """

    def operating_point(self, frequency: float) -> OperatingPoint:
        """Power shares, far field and current at one frequency."""

    def numerical_error(self, resonance: Resonance) -> NumericalError | None:
        """The error of discretisation, or None for a model that has none to speak of."""

    def cautions(self, frequency: float) -> tuple[str, ...]:
        """One sentence for each limit of the model that this antenna passes at `frequency`."""
