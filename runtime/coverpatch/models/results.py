"""What `analyze` returns."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import ComplexArray
from coverpatch.core.design import Design
from coverpatch.models.antenna import NumericalError, PowerShares, Resonance, SurfaceCurrent
from coverpatch.models.pattern import Pattern
from coverpatch.waves.modes import SurfaceWave


@dataclass(frozen=True, kw_only=True)
class Match:
    """The best match to 50 ohm near the resonance. Frequencies are in Hz.

    `band` holds the frequencies between which S11 is under −10 dB, or None if it never is.
    """

    frequency: float
    s11_db: float
    band: tuple[float, float] | None

    @property
    def bandwidth(self) -> float:
        """Width of the −10 dB band in Hz; 0 if there is none."""
        return 0.0 if self.band is None else self.band[1] - self.band[0]


@dataclass(frozen=True, kw_only=True)
class ArrayAnalysis:
    """An array at its beam. Angles are in radians. Coupling between elements is not modelled.

    The half-power beamwidths lie in the planes through the beam and the x or the y axis.
    `sidelobe_db` is the highest other lobe relative to the beam, so it is negative. These three
    are None where the pattern has no such feature. `feed_loss_db` is positive.
    """

    directivity_dbi: float
    gain_dbi: float
    beam_theta: float
    beam_phi: float
    beamwidth_x: float | None
    beamwidth_y: float | None
    sidelobe_db: float | None
    feed_loss_db: float
    coupling_modelled: bool
    pattern: Pattern


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """A design's resonance and match, and its power and pattern at `frequency`.

    `design` is the input with the probe's inset and radius filled in; `notes` say what was
    chosen or left out. `uncovered` is the resonance with the covers off: None if there are no
    covers, or no such resonance. `directivity_dbi` and `gain_dbi` are at broadside.
    """

    design: Design
    model: str
    backend: str
    frequency: float
    impedance: complex
    resonance: Resonance
    uncovered: Resonance | None
    match: Match
    power: PowerShares
    directivity_dbi: float
    gain_dbi: float
    peak_directivity_dbi: float
    peak_gain_dbi: float
    peak_theta: float
    peak_phi: float
    pattern: Pattern
    surface_waves: tuple[SurfaceWave, ...]
    array: ArrayAnalysis | None
    numerical_error: NumericalError | None
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    _surface_current: SurfaceCurrent = field(repr=False, compare=False)

    def current(self, x: ArrayLike, y: ArrayLike) -> tuple[ComplexArray, ComplexArray]:
        """The patch's surface current (J_x, J_y) in A/m, for 1 A at the feed; zero off it."""
        across, along = checks.broadcast(x=x, y=y)
        patch = self.design.patch
        inside = (np.abs(across) < patch.width / 2) & (np.abs(along) < patch.length / 2)
        j_x, j_y = np.zeros(across.shape, complex), np.zeros(across.shape, complex)
        j_x[inside], j_y[inside] = self._surface_current(across[inside], along[inside])
        return j_x, j_y
