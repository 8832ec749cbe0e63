"""A microstrip line under the stack's covers."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

from coverpatch.core import checks, limits
from coverpatch.core.conductors import checked_conductor, surface_resistance
from coverpatch.core.constants import WAVENUMBER_PER_HERTZ
from coverpatch.core.errors import NoSolutionError
from coverpatch.core.numerics import bracketed_root
from coverpatch.core.stack import Stack, checked_frequency, without_loss
from coverpatch.models.cautions import issue
from coverpatch.models.strip.dispersion import StripMode, strip_mode
from coverpatch.models.strip.static import static_strip

DECIBELS_PER_NEPER = 20 / math.log(10)
_WIDTHS = 1e-4, 1e3  # the range searched, in substrate thicknesses
_ROUND_OFF = 1e-8  # in α/β
_NOTABLE_LEAKAGE_DB = 0.01  # in one wavelength
_DRAWN_INTO_COVER = 1.25
_NO_MODE = (
    "has no distinct microstrip mode: it merges with a surface wave, or the strip or substrate "
    "is too large. The figures given leave out dispersion and leakage"
)


@dataclass(frozen=True, kw_only=True)
class Microstrip:
    """The dominant mode of a thin strip, `width` metres wide, on top of the substrate.

    `effective_permittivity` is (Re β/k0)², and `impedance` is 2P/|I|² in ohms. Attenuations are in
    nepers per metre: multiply by 8.686 for dB/m. A line leaks if it is faster than one of the
    stack's surface waves, as under a thick, dense cover.
    """

    width: float
    effective_permittivity: float
    impedance: float
    dielectric_attenuation: float
    conductor_attenuation: float
    leakage_attenuation: float

    @property
    def attenuation(self) -> float:
        """All three attenuations together, in nepers per metre."""
        return self.dielectric_attenuation + self.conductor_attenuation + self.leakage_attenuation


def microstrip(
    stack: Stack, width: float, frequency: float, *, conductor: str | float = "copper"
) -> Microstrip:
    """The line of this `width` in metres, at `frequency` in Hz, with dispersion.

    Frequency 0 gives the static line, which has no loss. `conductor` is a metal's name,
    "perfect", or S/m. Issues a ModelWarning if the line leaks or its mode cannot be found.
    """
    hertz = _checked_frequency(stack, frequency)
    line, cautions = covered_line(
        stack, checks.length("width", width), hertz, checked_conductor(conductor)
    )
    issue(cautions)
    return line


def microstrip_width(stack: Stack, impedance: float, frequency: float) -> float:
    """The width in metres at which `microstrip` gives `impedance` ohms at `frequency` (0: static).

    Raises NoSolutionError if no width from 1e-4 to 1000 substrate thicknesses does.
    """
    hertz = _checked_frequency(stack, frequency)
    width = width_for(stack, checked_impedance("impedance", impedance), hertz)
    issue(covered_line(stack, width, hertz, "perfect")[1])
    return width


def checked_impedance(key: str, impedance: object) -> float:
    return checks.number(key, impedance, 1e-3, 1e6, "ohm")


def width_for(stack: Stack, impedance: float, frequency: float) -> float:
    """`microstrip_width` for checked arguments, with no warnings."""
    # Dispersion changes the impedance by a factor that hardly depends on the width.
    static_target = impedance
    for _ in range(40):
        width = _static_width(stack, static_target, impedance)
        ratio = impedance / covered_line(stack, width, frequency, "perfect")[0].impedance
        if abs(ratio - 1) < 1e-7:
            return width
        static_target *= ratio
    raise NoSolutionError(
        f"no width gives {impedance:g} ohm at {frequency / 1e9:g} GHz, where the line's mode "
        "merges with a surface wave; frequency 0 gives the static width"
    )


def covered_line(
    stack: Stack, width: float, frequency: float, conductor: str | float
) -> tuple[Microstrip, tuple[str, ...]]:
    """`microstrip` and its cautions, for checked arguments."""
    k0 = WAVENUMBER_PER_HERTZ * frequency
    lossless = without_loss(stack)
    stacks = [stack, lossless] if frequency and stack != lossless else [lossless]
    strips = [static_strip(each, width) for each in stacks]
    modes = [StripMode(strip.permittivity, strip.impedance) for strip in strips]
    found = True
    if frequency:
        solved = [strip_mode(each, strip, k0) for each, strip in zip(stacks, strips, strict=True)]
        found = solved[0] is not None
        if solved[0] is not None:
            modes = [solved[0], solved[-1] or modes[-1]]
    index, lossless_index = (cmath.sqrt(mode.permittivity) for mode in (modes[0], modes[-1]))
    total = max(-index.imag, 0.0)
    leakage = min(-lossless_index.imag, total) if -lossless_index.imag > _ROUND_OFF else 0.0
    impedance = modes[0].impedance.real
    resistance = surface_resistance(conductor, frequency) * strips[0].squares_per_metre
    line = Microstrip(
        width=width,
        effective_permittivity=index.real**2,
        impedance=impedance,
        dielectric_attenuation=k0 * (total - leakage) if len(stacks) > 1 else 0.0,
        conductor_attenuation=resistance / (2 * impedance),
        leakage_attenuation=k0 * leakage,
    )
    quasi_tem = max(strips[0].permittivity.real, stack.substrate.permittivity)
    causes = _causes(line, k0, quasi_tem) if found else [_NO_MODE]
    subject = f"At {frequency / 1e9:.4g} GHz, a line {width * 1e3:.4g} mm wide"
    return line, tuple(f"{subject} {cause}." for cause in causes)


def _causes(line: Microstrip, k0: float, quasi_tem_permittivity: float) -> Iterator[str]:
    if line.leakage_attenuation:
        wavelength = 2 * math.pi / (k0 * math.sqrt(line.effective_permittivity))
        leakage_db = DECIBELS_PER_NEPER * line.leakage_attenuation * wavelength
        if leakage_db > _NOTABLE_LEAKAGE_DB:
            yield f"leaks {leakage_db:.2g} dB in each wavelength into a slower surface wave"
    if line.effective_permittivity > _DRAWN_INTO_COVER * quasi_tem_permittivity:
        yield "guides its wave largely in the cover, so it no longer acts as a TEM line"


def _checked_frequency(stack: Stack, frequency: float) -> float:
    checks.instance("stack", stack, Stack)
    is_static = checks.number("frequency", frequency, 0, unit="Hz") == 0
    return 0.0 if is_static else checked_frequency(stack, frequency)


def _static_width(stack: Stack, impedance: float, asked: float) -> float:
    lossless = without_loss(stack)

    def excess(log_width: float) -> float:
        return math.log(static_strip(lossless, math.exp(log_width)).impedance.real / impedance)

    narrowest, widest = (
        math.log(min(max(ratio * stack.substrate.thickness, limits.MIN_LENGTH), limits.MAX_LENGTH))
        for ratio in _WIDTHS
    )
    most, least = excess(narrowest), excess(widest)
    if not least <= 0 <= most:
        raise NoSolutionError(
            f"no line on this stack has {asked:g} ohm: widths from {math.exp(widest) * 1e3:.3g} mm "
            f"to {math.exp(narrowest) * 1e3:.3g} mm give {asked * math.exp(least):.3g} to "
            f"{asked * math.exp(most):.3g} ohm"
        )
    return math.exp(bracketed_root(excess, narrowest, widest, tolerance=1e-11))
