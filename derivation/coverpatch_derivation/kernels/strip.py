"""A strip on the patch plane: the sheets of charge and current that build it, and its wave."""

import sympy as sp

from coverpatch_derivation import circuit, layer
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.layer import TM, Layer, Wave, ground_wave, sky_wave, voltage_and_current
from coverpatch_derivation.stack import Stack, patch_plane
from coverpatch_derivation.symbols import beta, eta0, gamma3, j, k0, kx, ky


@kernel(k0, kx, ky, given={beta: lambda: sp.sqrt(kx**2 + ky**2), gamma3: layer.decay_constant})
def sheet_impedance(stack: Stack) -> Outputs:
    """The dyad Z, in ohms, for which a current sheet J on the patch plane makes E = -Z J there."""
    tm, te = patch_plane(stack)
    # Each polarisation answers the part of J along its own E.
    directions = sp.Matrix([[kx, -ky], [ky, kx]])
    dyad = directions * sp.diag(tm.impedance, te.impedance) * directions.T / (kx**2 + ky**2)
    return {"xx": dyad[0, 0], "xy": dyad[0, 1], "yy": dyad[1, 1]}


@kernel(beta, given={gamma3: lambda: beta})
def static_potential(stack: Stack) -> Outputs:
    """eps0 times the potential of a unit sheet of charge on the patch plane, in m; Re beta > 0."""

    def static_step(medium: Layer, wave: Wave, *, downward: bool) -> Wave:
        return Wave(*(part.subs(k0, 0) for part in layer.step(TM, medium, wave, downward=downward)))

    def admittance(wave: Wave) -> sp.Expr:
        """Over jωε0, which leaves it finite as the frequency falls."""
        voltage, current = voltage_and_current(TM, wave)
        return current / voltage / (j * k0 / eta0)

    above = stack.walk(
        lambda cover, wave: static_step(cover, wave, downward=True), sky_wave(), downward=True
    )
    below = static_step(stack.substrate, ground_wave(TM), downward=False)
    # Continuity gives J = ω·charge/β, and E = jβ·potential.
    return {"potential": 1 / (beta**2 * (admittance(above) - admittance(below)))}


start_voltage, start_current = sp.symbols("start_voltage start_current")


@kernel(circuit.y0, circuit.phase1, start_voltage, start_current)
def along_line() -> Outputs:
    """Voltage and current on a line, a phase of beta0 times the distance further on."""
    voltage, current = circuit.along_line(start_voltage, start_current, circuit.phase1)
    return {"voltage": voltage, "current": current}
