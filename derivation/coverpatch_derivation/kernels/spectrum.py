"""The plane-wave spectrum of a layered stack."""

import sympy as sp

from coverpatch_derivation import layer
from coverpatch_derivation.generator.definition import Outputs, kernel
from coverpatch_derivation.stack import Region, Stack, dipole_waves, patch_plane
from coverpatch_derivation.symbols import beta, gamma3, k0, z

_FROM_BETA = {gamma3: layer.decay_constant}


@kernel(k0, beta, public=True)
def decay_constant() -> Outputs:
    """gamma3 = sqrt(beta^2 - k0^2) in 1/m, with Re >= 0, and Im >= 0 where Re = 0."""
    return {"gamma3": layer.decay_constant()}


@kernel(k0, beta, z, public=True, given=_FROM_BETA)
def spectral_fields(stack: Stack) -> Outputs:
    """Q and P at the height z >= 0, for a magnetic dipole of 1 V m along x on the substrate.

    The transforms of E_z and H_z are ky Q and kx P. An interface belongs to the layer above.
    """
    return _q_and_p(stack, None)


@kernel(k0, beta, z, given=_FROM_BETA)
def spectral_fields_in_substrate(stack: Stack) -> Outputs:
    """spectral_fields, faster, for heights that all lie in the substrate."""
    return _q_and_p(stack, Region.SUBSTRATE)


@kernel(k0, beta, z, given=_FROM_BETA)
def spectral_fields_in_covers(stack: Stack) -> Outputs:
    """spectral_fields, faster, for heights that all lie in the covers."""
    return _q_and_p(stack, Region.COVERS)


@kernel(k0, beta, z, given=_FROM_BETA)
def spectral_fields_in_sky(stack: Stack) -> Outputs:
    """spectral_fields, faster, for heights that all lie above the stack."""
    return _q_and_p(stack, Region.SKY)


def _q_and_p(stack: Stack, region: Region | None) -> Outputs:
    waves = dipole_waves(stack, z, region=region)
    return {"q": waves.q, "p": waves.p}


@kernel(k0, gamma3, public=True)
def dispersion(stack: Stack) -> Outputs:
    """T_m and T_e, whose zeros are the TM and TE modes, and their derivatives in gamma3.

    All four carry one positive factor that prevents overflow and is not differentiated, so
    t / dt is an exact Newton step. Multiply by beta / gamma3 for a derivative in beta.
    """
    tm, te = patch_plane(stack)
    return {
        "tm": tm.determinant,
        "dtm": tm.determinant_derivative,
        "te": te.determinant,
        "dte": te.determinant_derivative,
    }


thickness = sp.Symbol("thickness", real=True)
permittivity = sp.Symbol("permittivity")
wave = layer.Wave(*sp.symbols("value slope"))
derivative = layer.Wave(*sp.symbols("dvalue dslope"))


@kernel(k0, beta, thickness, permittivity, *wave, *derivative, given=_FROM_BETA)
def layer_step() -> Outputs:
    """Carry a wave and its beta derivative up through one layer, taken as TM and as TE.

    A TM wave is (eps Q, dQ/dz) and a TE wave is (P, dP/dz). Each result is exp(-growth) times
    its true size. To go down, negate both slopes before and after.
    """
    one = layer.Layer(thickness, permittivity)
    outputs = {}
    for kind in layer.Polarisation:
        stepped = layer.step(kind, one, wave)
        changed = layer.step_derivative(kind, one, wave, derivative, variable=beta)
        for name, part in zip((*wave, *derivative), (*stepped, *changed), strict=True):
            outputs[f"{kind.value}_{name}"] = part
    return {**outputs, "growth": layer.growth(one)}
