"""The surface waves of a stack: the zeros of T_m and T_e, (7) and (8)."""

from dataclasses import dataclass

import numpy as np

from coverpatch.core.constants import WAVENUMBER_PER_HERTZ
from coverpatch.core.stack import Stack, checked_frequency, greatest_loss_tangent
from coverpatch.waves.lossless_modes import lossless_modes
from coverpatch.waves.lossy_modes import lossy_modes


@dataclass(frozen=True)
class SurfaceWave:
    """A bound wave, such as "TM0", that travels along the stack as e^(−jβρ); `beta` is in rad/m."""

    name: str
    beta: complex


def mode_name(is_te: bool, order: int) -> str:
    return f"TE{order + 1}" if is_te else f"TM{order}"


def surface_waves(stack: Stack, frequency: float) -> tuple[SurfaceWave, ...]:
    """Every bound wave at `frequency` (Hz): TM0, TM1, …, then TE1, TE2, …, by falling Re β.

    A bound wave decays upward (Re γ3 > 0). With loss it must also travel (|Im β| < Re β), and
    either be slower than light (Re β > k0) or descend from a wave of the stack without its loss.
    """
    wavenumber = checked_frequency(stack, frequency) * WAVENUMBER_PER_HERTZ
    lossless = lossless_modes(stack, np.array([wavenumber]))
    is_te, gamma = lossless.is_te, lossless.gamma.astype(complex)
    if greatest_loss_tangent(stack) > 0:
        is_te, gamma = lossy_modes(stack, wavenumber, lossless)
    beta = wavenumber * np.sqrt(1 + gamma**2)
    return tuple(
        SurfaceWave(mode_name(kind, order), value)
        for kind in (False, True)
        for order, value in enumerate(sorted(beta[is_te == kind].tolist(), key=lambda b: -b.real))
    )
