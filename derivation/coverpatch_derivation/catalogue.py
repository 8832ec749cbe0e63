"""The derived expressions that `coverpatch-derive show` can print, by name."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import circuit, maxwell, notation, two_layer
from coverpatch_derivation.generator import c_printer, numpy_printer
from coverpatch_derivation.generator.definition import Kernel
from coverpatch_derivation.generator.lowering import lower
from coverpatch_derivation.layer import TE, TM, Polarisation
from coverpatch_derivation.stack import PAPER_STACK, patch_plane

FORMATS = ("text", "latex", "python", "c")
EQUATION_NAMES = {
    "4": "Q1",
    "5": "P1",
    "7": "Tm",
    "8": "Te",
    "9": "Q2",
    "10": "P2",
    "11": "Q3",
    "12": "P3",
    "19": "E_theta",
    "20": "E_phi",
    "22": "Tm_far",
    "23": "Te_far",
    "27": "Yin",
}


class Entry(NamedTuple):
    meaning: str
    derive: Callable[[], sp.Expr]


def _of_polarisation(kind: Polarisation) -> Iterator[tuple[str, Entry]]:
    profile, t, residue, square = (
        ("Q", "Tm", "U", "eps*U^2") if kind is TM else ("P", "Te", "V", "V^2")
    )
    yield t, Entry(f"the {kind.name} denominator", lambda: two_layer.solve(kind).denominator)
    yield (
        f"d{t}",
        Entry(f"d{t}/dbeta", lambda: two_layer.beta_derivative(two_layer.solve(kind).denominator)),
    )
    yield (
        f"{t}_even",
        Entry(
            f"{t} even in k1 and k2, and scaled not to overflow",
            lambda: patch_plane(PAPER_STACK)[kind is TE].determinant,
        ),
    )
    yield f"{t}_far", Entry(f"{t}/k0^2 toward theta", partial(two_layer.far_denominator, kind))
    families: dict[str, tuple[str, Callable[[], two_layer.Regions]]] = {
        profile: (profile, lambda: two_layer.solve(kind).profiles),
        residue: (f"the residue of {profile} in beta", partial(two_layer.residues, kind)),
        f"{residue}_integral": (
            f"the z integral of {square}",
            partial(two_layer.depth_integrals, kind),
        ),
    }
    for family, (meaning, regions) in families.items():
        for n in range(3):
            yield (
                f"{family}{n + 1}",
                Entry(f"{meaning} in region {n + 1}", partial(_item, regions, n)),
            )


def _item(sequence: Callable[[], tuple[sp.Expr, ...]], index: int) -> sp.Expr:
    return sequence()[index]


def _fields(region: int) -> maxwell.Fields:
    return two_layer.region_fields(*(two_layer.solve(kind).profiles for kind in Polarisation))[
        region
    ]


def entries() -> dict[str, Entry]:
    named = dict([*_of_polarisation(TM), *_of_polarisation(TE)])
    for region in range(3):
        for index, component in enumerate(map(str.capitalize, maxwell.Fields._fields)):
            named[f"{component}{region + 1}"] = Entry(
                f"the transform of {component} in region {region + 1}",
                partial(_item, partial(_fields, region), index),
            )
    for index, name in enumerate(("E_theta", "E_phi")):
        meaning = f"r exp(j k0 r) {name} of a 1 V edge; Tm and Te have gamma3 = j k0 cos(theta)"
        named[name] = Entry(meaning, partial(_item, two_layer.edge_far_field, index))
    named["Yin"] = Entry(
        "the input admittance, with phase1 = beta0*y1 and phase2 = beta0*y2",
        lambda: sp.together(circuit.solve().admittance),
    )
    return named


def show(name: str, form: str) -> str:
    """Text and LaTeX keep Tm and Te as symbols. Code is one function that stands alone."""
    meaning, derive = entries()[name]
    if form in ("text", "latex"):
        return notation.text(derive()) if form == "text" else notation.latex(derive())
    expression = two_layer.written_out(derive())
    if name.startswith("E_"):
        expression = two_layer.visible(expression)
    inputs = tuple(sorted(expression.free_symbols, key=str))
    program = lower(Kernel(lambda: {name: expression}, inputs, public=False, given={})).program
    printer = numpy_printer if form == "python" else c_printer
    return str(printer.standalone(name, f"{name}: {meaning}.", program))
