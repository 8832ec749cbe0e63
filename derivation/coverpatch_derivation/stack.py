"""The fields in a stack with any number of covers, from the step through one layer.

Two waves meet on the patch plane z = d1: one carried up from the ground, and one carried down
from the sky. Each grows in the direction in which it is carried, so neither loses digits.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, Protocol, TypeVar

import sympy as sp

from coverpatch_derivation.layer import (
    NO_WAVE,
    TE,
    TM,
    Layer,
    Polarisation,
    Wave,
    dipole_jump,
    ground_wave,
    growth,
    sky_wave,
    step,
    step_derivative,
    voltage_and_current,
)
from coverpatch_derivation.symbols import d1, d2, eps1, eps2, gamma3

State = TypeVar("State")  # an expression, or tuples of them nested to any depth


class Stack(Protocol):
    """A symbolic stack. In a kernel, the number of covers is known only at run time."""

    @property
    def substrate(self) -> Layer: ...

    @property
    def top(self) -> sp.Expr:
        """The height of the top of the stack."""

    def walk(
        self, advance: Callable[[Layer, State], State], start: State, *, downward: bool = False
    ) -> State:
        """Apply `advance` once for each cover, in order upward or downward."""


@dataclass(frozen=True)
class FixedStack:
    """A stack whose layers are written out, so that a walk through it gives a closed form."""

    substrate: Layer
    covers: tuple[Layer, ...] = ()

    @property
    def top(self) -> sp.Expr:
        return self.substrate.thickness + sum(cover.thickness for cover in self.covers)

    def walk(
        self, advance: Callable[[Layer, State], State], start: State, *, downward: bool = False
    ) -> State:
        for cover in reversed(self.covers) if downward else self.covers:
            start = advance(cover, start)
        return start


PAPER_STACK = FixedStack(Layer(d1, eps1), (Layer(d2, eps2, d1),))


@dataclass(frozen=True)
class PatchPlane:
    """The two waves of one polarisation on z = d1, scaled, and their γ3 derivatives."""

    kind: Polarisation
    below: Wave  # `ground_wave`, carried up through the substrate
    above: Wave  # `sky_wave`, carried down through the covers
    below_derivative: Wave
    above_derivative: Wave
    cover_growth: sp.Expr  # `above` is exp(−cover_growth) times its true size

    @property
    def determinant(self) -> sp.Expr:
        """T_m or T_e, even and scaled: zero where the two waves are one, which is a mode.

        For one cover, (7) is ε1·ε2·k2 times this, and (8) is k1·k2 times this, unscaled.
        """
        return _wronskian(self.below, self.above)

    @property
    def determinant_derivative(self) -> sp.Expr:
        """With respect to γ3. Multiply by β/γ3 for the derivative with respect to β."""
        return _wronskian(self.below_derivative, self.above) + _wronskian(
            self.below, self.above_derivative
        )

    def amplitudes(self, jump: Wave, *, residue: bool = False) -> tuple[sp.Expr, sp.Expr]:
        """The multiples of `below` and of `above` that a source with this jump excites.

        This is Cramer's rule. With `residue`, their residues in γ3 at a mode.
        """
        divisor = self.determinant_derivative if residue else self.determinant
        return _wronskian(self.above, jump) / divisor, _wronskian(self.below, jump) / divisor

    @property
    def impedance(self) -> sp.Expr:
        """The impedances looking up and down, in parallel. It is finite except at a mode."""
        voltage_below, current_below = voltage_and_current(self.kind, self.below)
        voltage_above, current_above = voltage_and_current(self.kind, self.above)
        crossed = current_above * voltage_below - current_below * voltage_above
        return voltage_below * voltage_above / crossed

    @property
    def transfer(self) -> sp.Expr:
        """Tangential E on top of the stack, over that just above the patch plane."""
        on_top, _ = voltage_and_current(self.kind, sky_wave())
        on_plane, _ = voltage_and_current(self.kind, self.above)
        return on_top / on_plane * sp.exp(-self.cover_growth)


def _wronskian(first: Wave, second: Wave) -> sp.Expr:
    return first.value * second.slope - first.slope * second.value


class _Descent(NamedTuple):
    """The TM and TE waves on their way down from the sky."""

    waves: tuple[Wave, ...]
    derivatives: tuple[Wave, ...]
    growth: sp.Expr


def _sky() -> _Descent:
    wave = sky_wave()
    derivative = Wave(*(part.diff(gamma3) for part in wave))
    return _Descent((wave, wave), (derivative, derivative), sp.S.Zero)


def _descend(cover: Layer, state: _Descent) -> _Descent:
    each = list(zip(Polarisation, state.waves, state.derivatives, strict=True))
    return _Descent(
        tuple(step(kind, cover, wave, downward=True) for kind, wave, _ in each),
        tuple(step_derivative(kind, cover, *both, downward=True) for kind, *both in each),
        state.growth + growth(cover),
    )


def _meet(substrate: Layer, arrived: _Descent) -> tuple[PatchPlane, PatchPlane]:
    tm, te = (
        PatchPlane(
            kind,
            below=step(kind, substrate, ground_wave(kind)),
            above=wave,
            below_derivative=step_derivative(kind, substrate, ground_wave(kind), NO_WAVE),
            above_derivative=derivative,
            cover_growth=arrived.growth,
        )
        for kind, wave, derivative in zip(Polarisation, *arrived[:2], strict=True)
    )
    return tm, te


def patch_plane(stack: Stack) -> tuple[PatchPlane, PatchPlane]:
    """The TM and the TE waves on the patch plane. A kernel computes only the parts it uses."""
    return _meet(stack.substrate, stack.walk(_descend, _sky(), downward=True))


class WavesAtHeight(NamedTuple):
    """The dipole's waves at some height, and the permittivity there."""

    permittivity: sp.Expr
    tm: Wave
    te: Wave

    @property
    def q(self) -> sp.Expr:
        return self.tm.value / TM.weight(self.permittivity)

    @property
    def p(self) -> sp.Expr:
        return self.te.value / TE.weight(self.permittivity)


def _reaches(height: sp.Expr, interface: sp.Expr) -> sp.Basic:
    """An interface belongs to the layer above, however the sum of thicknesses was rounded."""
    return height >= interface * (1 - sp.Rational(1, 2**48))


def _where(condition: sp.Basic, chosen: sp.Expr, otherwise: sp.Expr) -> sp.Expr:
    return sp.Piecewise((chosen, condition), (otherwise, True))


def _wave_where(condition: sp.Basic, chosen: Wave, otherwise: Wave) -> Wave:
    return Wave(*(_where(condition, *pair) for pair in zip(chosen, otherwise, strict=True)))


class _Entry(NamedTuple):
    """Where the waves enter the layer that holds the wanted height."""

    permittivity: sp.Expr
    distance: sp.Expr  # from there to the wanted height
    waves: tuple[Wave, ...]


def _entry_where(condition: sp.Basic, chosen: _Entry, otherwise: _Entry) -> _Entry:
    return _Entry(
        _where(condition, chosen.permittivity, otherwise.permittivity),
        _where(condition, chosen.distance, otherwise.distance),
        tuple(
            _wave_where(condition, *both)
            for both in zip(chosen.waves, otherwise.waves, strict=True)
        ),
    )


def _between(value: sp.Expr, most: sp.Expr) -> sp.Expr:
    return sp.Min(sp.Max(value, 0, evaluate=False), most, evaluate=False)


class Region(Enum):
    """The paper's three regions."""

    SUBSTRATE = 1
    COVERS = 2
    SKY = 3


def dipole_waves(
    stack: Stack, height: sp.Expr, *, residue: bool = False, region: Region | None = None
) -> WavesAtHeight:
    """The waves of a magnetic dipole on the patch plane, at any height above the ground.

    With `residue`, each wave's residue in γ3, which has a meaning at a mode of its own kind.
    A known `region` settles some choices, and so saves work.
    """
    Carried = tuple[_Descent, _Entry, sp.Expr]

    def advance(cover: Layer, state: Carried) -> Carried:
        descent, entry, decay = state
        ceiling = cover.bottom + cover.thickness
        here = _Entry(cover.permittivity, ceiling - height, descent.waves)
        crossed = cover._replace(thickness=_between(height - cover.bottom, cover.thickness))
        entry = _entry_where(_reaches(height, ceiling), entry, here)
        return _descend(cover, descent), entry, decay + growth(crossed)

    substrate = stack.substrate
    on_top = _Entry(sp.S.One, sp.S.Zero, _sky().waves)
    start: Carried = (_sky(), on_top, sp.S.Zero)
    descent, entry, decay = stack.walk(advance, start, downward=True)

    # The scales of the steps cancel, but for the stretch between the source and the height.
    under_source = _between(substrate.thickness - height, substrate.thickness)
    decay_below = growth(substrate._replace(thickness=under_source))
    if region in (None, Region.SKY):
        decay += gamma3 * sp.Max(height - stack.top, 0, evaluate=False)
    over_source = (
        region is not Region.SUBSTRATE if region else _reaches(height, substrate.thickness)
    )
    scale = sp.exp(-_where(over_source, decay, decay_below))

    # In the substrate the last, partial step starts on the ground, and so runs the other way.
    grounded = _Entry(substrate.permittivity, height, tuple(map(ground_wave, Polarisation)))
    entry = _entry_where(over_source, on_top if region is Region.SKY else entry, grounded)
    last = Layer(entry.distance, entry.permittivity)
    mirror = _where(over_source, -sp.S.One, sp.S.One)

    results = []
    for plane, wave in zip(_meet(substrate, descent), entry.waves, strict=True):
        value, slope = step(plane.kind, last, Wave(wave.value, mirror * wave.slope))
        below, above = plane.amplitudes(dipole_jump(plane.kind), residue=residue)
        results.append(Wave(value, mirror * slope).times(scale * _where(over_source, above, below)))
    return WavesAtHeight(entry.permittivity, *results)
