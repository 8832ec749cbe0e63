"""For each printed equation, what the derivation gives, and what the paper's symbols stand for."""

from collections.abc import Callable
from dataclasses import dataclass, field

import sympy as sp

from coverpatch_derivation import (
    algebra,
    circuit,
    far_field,
    maxwell,
    probe,
    surface_wave,
    symbols as our,
    two_layer,
)
from coverpatch_derivation.audit import printed
from coverpatch_derivation.layer import TE, TM, Polarisation

Meanings = dict[sp.Symbol, sp.Expr]


@dataclass(frozen=True)
class Counterpart:
    title: str
    derived: tuple[sp.Expr, ...]  # in the order of the printed right-hand sides
    meanings: Meanings = field(default_factory=dict)  # of the paper's symbols, in ours
    special: Meanings = field(default_factory=dict)  # values that our symbols take here
    note: str = ""
    exact: sp.Expr | None = None  # if `derived` is only the leading part of this

    def resolve(self, expression: sp.Expr) -> sp.Expr:
        """A printed expression in independent symbols."""
        meanings = {printed.d: our.d, **self.meanings}
        return algebra.independent(
            two_layer.written_out(expression.xreplace(meanings)), self.special
        )

    def target(self, part: int) -> sp.Expr:
        """A derived expression in independent symbols."""
        return algebra.independent(two_layer.written_out(self.derived[part]), self.special)


def _profile(kind: Polarisation, region: int) -> Counterpart:
    place = ("the substrate", "the cover", "free space")[region]
    title = f"{'Q' if kind is TM else 'P'} in {place}"
    return Counterpart(title, (two_layer.solve(kind).profiles[region],))


def _wavenumbers() -> Counterpart:
    k1_squared, k2_squared, k3_squared = map(maxwell.wavenumber_squared, two_layer.PERMITTIVITIES)
    return Counterpart(
        "The wavenumbers",
        (k1_squared, k2_squared, -k3_squared),
        note="Its η0 = 120π is a rounding, 0.07% high; coverpatch uses the physical value.",
    )


def _denominator(kind: Polarisation) -> Counterpart:
    return Counterpart(
        f"The {kind.name} denominator",
        (two_layer.solve(kind).denominator,),
        note="A determinant has no scale of its own. Ours is cleared of denominators and common "
        "factors, with the term in sin k1d1·sin k2d2 positive.",
    )


def _hankel_integral() -> Counterpart:
    return Counterpart(
        "E_z as an integral over β",
        (surface_wave.hankel_weight(TM) * printed.Q * printed.H1,),
        note="The integrand is shown, for the transform kernel of (13). H1 is H1⁽²⁾(βρ).",
    )


def _surface_wave() -> Counterpart:
    return Counterpart(
        "The surface wave",
        (surface_wave.mode_weight(TM) * printed.U * printed.H1,),
        meanings={printed.beta0: our.beta},
        note="H1 is H1⁽²⁾(β0ρ), and U_i is Q_i with dT_m/dβ in place of T_m.",
    )


def _in_far_field(title: str, derived: sp.Expr, note: str) -> Counterpart:
    meanings = {
        printed.u1: our.k1 / our.k0,
        printed.u2: our.k2 / our.k0,
        printed.b_eff: our.width,
        our.Tm: two_layer.far_denominator(TM),
        our.Te: two_layer.far_denominator(TE),
    }
    return Counterpart(title, (derived,), meanings, {our.gamma3: far_field.visible_gamma3()}, note)


def _far_field(component: int) -> Counterpart:
    spherical = sp.exp(-our.j * our.k0 * printed.r) / printed.r
    return _in_far_field(
        f"The far field {('E_θ', 'E_φ')[component]}",
        two_layer.edge_far_field()[component] * spherical,
        "r is measured from the top of the cover, and T_m and T_e are those of (22) and (23).",
    )


def _far_denominator(kind: Polarisation) -> Counterpart:
    return _in_far_field(
        f"The {kind.name} denominator in the far field",
        two_layer.far_denominator(kind),
        f"This is ({7 if kind is TM else 8}) over k0², for γ3 = +j·k0·cos θ.",
    )


def _input_admittance() -> Counterpart:
    phases = {
        circuit.phase1: printed.beta0 * printed.y1,
        circuit.phase2: printed.beta0 * printed.y2,
    }
    return Counterpart(
        "The input admittance",
        (circuit.solve().admittance.xreplace(phases),),
        meanings={printed.a: printed.y1 + printed.y2},
        note="The entry between the two edges in their admittance matrix is −Ym.",
    )


def _probe() -> Counterpart:
    constant = sp.exp(sp.EulerGamma)
    rounds_to_printed = abs(printed.GAMMA - constant) < sp.Rational("0.0005")
    return Counterpart(
        "The probe's impedance",
        (probe.thin_impedance(),),
        meanings={
            printed.Z0: our.eta0,
            printed.gamma: constant if rounds_to_printed else printed.GAMMA,
            our.eps1: probe.index**2,
        },
        note="Here Z0 is η0, n1 is √ε1, and γ = 1.781 is the exponential of Euler's constant.",
        exact=probe.impedance(),
    )


# Functions, so that judging one equation derives only what it needs.
COUNTERPARTS: dict[str, Callable[[], Counterpart]] = {
    "4": lambda: _profile(TM, 0),
    "5": lambda: _profile(TE, 0),
    "6": _wavenumbers,
    "7": lambda: _denominator(TM),
    "8": lambda: _denominator(TE),
    "9": lambda: _profile(TM, 1),
    "10": lambda: _profile(TE, 1),
    "11": lambda: _profile(TM, 2),
    "12": lambda: _profile(TE, 2),
    "14": _hankel_integral,
    "16": _surface_wave,
    "19": lambda: _far_field(0),
    "20": lambda: _far_field(1),
    "22": lambda: _far_denominator(TM),
    "23": lambda: _far_denominator(TE),
    "27": _input_admittance,
    "28": _probe,
}
