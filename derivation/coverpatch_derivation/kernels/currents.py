"""Electric currents on the patch and the probe, for the full-wave model."""

import sympy as sp

from coverpatch_derivation import electric_current, layer
from coverpatch_derivation.far_field import STATIONARY, stationary_phase_factor, visible_gamma3
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.stack import Stack, patch_plane
from coverpatch_derivation.symbols import beta, d1, eps1, gamma3, j, k0, k1, theta

radius = sp.Symbol("radius", positive=True)


def _in_substrate(expression: sp.Expr, stack: Stack) -> sp.Expr:
    eps = stack.substrate.permittivity
    even = expression.subs(k1**2, layer.wavenumber_squared(eps))
    return even.xreplace({eps1: eps, d1: stack.substrate.thickness})


@kernel(k0, beta, given={gamma3: layer.decay_constant})
def current_green(stack: Stack) -> Outputs:
    """Reactions between the spectra of divergences, of curls, and of the probe's ring.

    The ring's terms have a removable singularity where beta is the substrate's wavenumber.
    """
    tm, te = patch_plane(stack)
    charge, ring_charge, ring = (
        _in_substrate(coupling, stack).xreplace({electric_current.impedance: tm.impedance})
        for coupling in electric_current.couplings()
    )
    curl = electric_current.couplings().charge.xreplace({electric_current.impedance: te.impedance})
    return {"charge": charge, "curl": curl, "ring_charge": ring_charge, "ring": ring}


@kernel(k0, theta, given={beta: lambda: STATIONARY[beta], gamma3: visible_gamma3})
def current_far_field(stack: Stack) -> Outputs:
    """r exp(j k0 r) E, with r from the top of the stack, of unit spectra of current.

    E_theta is from the sheet's current along phi and from the probe's, E_phi from that across.
    """
    tm, te = (-plane.impedance * plane.transfer for plane in patch_plane(stack))
    along = stationary_phase_factor() * tm / sp.cos(theta)  # tm is E_theta's tangential part
    return {
        "along": along,
        "probe": along * _in_substrate(electric_current.probe_as_sheet(), stack),
        "across": stationary_phase_factor() * te,
    }


@kernel(k0, beta, gamma3)
def current_guided(stack: Stack) -> Outputs:
    """At a TM or a TE mode: its resistance per mean square of the sheet's spectrum.

    A path over the pole picks up -j pi times the residue of (1 / 2 pi) Z beta d(beta).
    `probe` is the sheet along phi that a unit probe spectrum is worth to a TM mode.
    """
    outputs = {
        plane.kind.value: -j / 2 * gamma3 * electric_current.impedance_residue(plane)
        for plane in patch_plane(stack)
    }
    return {**outputs, "probe": _in_substrate(electric_current.probe_as_sheet(), stack)}


@kernel(k0, radius)
def pin_interior(stack: Stack) -> Outputs:
    """The admittance in S of the substrate inside a tube of current."""
    return {"admittance": _in_substrate(electric_current.pin_interior(radius), stack)}


@kernel(beta, d1)
def static_faces() -> Outputs:
    """For a unit sheet: the ground's current, and the lower face's less the upper face's."""
    ground, imbalance = electric_current.static_faces()
    return {"ground": ground, "imbalance": imbalance}
