"""The verdict on a transcription. It is worked out afresh each time, and stored nowhere."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import sympy as sp

from coverpatch_derivation import algebra, probe
from coverpatch_derivation.audit import printed
from coverpatch_derivation.audit.counterparts import COUNTERPARTS, Counterpart
from coverpatch_derivation.audit.edits import Edit, single_edits
from coverpatch_derivation.symbols import k0

Verdict = Literal["agrees", "differs", "approximates"]
Sides = Mapping[str, sp.Expr]  # the right-hand side for each left-hand side

_PROBE_SIZES = ("0.01", "0.1", "0.3")


@dataclass(frozen=True)
class Witness:
    """A point at which the two forms differ, and their values there."""

    point: dict[str, complex]
    given: complex
    derived: complex


@dataclass(frozen=True)
class Finding:
    number: str
    title: str
    verdict: Verdict
    given: Sides
    right: Sides
    note: str
    change: str = ""  # the one edit that mends it, or how good an approximation it is
    witness: Witness | None = None


def equal(first: sp.Expr, second: sp.Expr) -> bool:
    """Proved by exact algebra, and confirmed to 30 digits. The cheaper test goes first."""
    return algebra.differing_point(first, second) is None and algebra.is_zero(first - second)


def wrong_parts(counterpart: Counterpart, given: Sides) -> dict[str, int]:
    """The left-hand sides whose right-hand sides are not the derivation's, and their places."""
    return {
        name: part
        for part, (name, expression) in enumerate(given.items())
        if not equal(counterpart.resolve(expression), counterpart.target(part))
    }


def _mend(counterpart: Counterpart, part: int, expression: sp.Expr) -> Edit:
    """The right form: in the given one's own shape if one edit is enough, and else as derived."""
    target = counterpart.target(part)
    if sp.count_ops(expression) < 100:
        for edit in single_edits(expression):
            try:
                if equal(counterpart.resolve(edit.result), target):
                    return edit
            except (ZeroDivisionError, algebra.TooLargeError):
                continue
    return Edit("", counterpart.derived[part])


def _witness(counterpart: Counterpart, part: int, expression: sp.Expr) -> Witness | None:
    given, derived = counterpart.resolve(expression), counterpart.target(part)
    symbols = expression.free_symbols | counterpart.derived[part].free_symbols
    point = algebra.differing_point(given, derived)
    if point is None:
        return None
    dependent = {symbol: counterpart.resolve(symbol) for symbol in symbols}
    shown = {
        str(symbol): complex(algebra.evaluate(meaning, point))
        for symbol, meaning in (dependent | {symbol: symbol for symbol in point}).items()
        if meaning.free_symbols <= point.keys()
    }
    values = (complex(algebra.evaluate(side, point)) for side in (given, derived))
    return Witness(dict(sorted(shown.items())), *values)


def _probe_errors(approximate: sp.Expr, exact: sp.Expr) -> str:
    errors = []
    for size in _PROBE_SIZES:
        ratio = (approximate / exact).subs(probe.radius, sp.Rational(size) / (k0 * probe.index))
        value = algebra.evaluate(ratio, algebra.sample_point(ratio.free_symbols, 0))
        errors.append(f"{100 * float(abs(value - 1)):.2g}%")
    return (
        f"the limit for a thin probe; off by {', '.join(errors)} "
        f"at k0·√ε1·r = {', '.join(_PROBE_SIZES)}"
    )


def judge(number: str, given: Sides) -> Finding:
    """Hold someone's version of an equation against the derivation."""
    counterpart = COUNTERPARTS[number]()
    title, note = counterpart.title, counterpart.note
    if wrong := wrong_parts(counterpart, given):
        mends = {name: _mend(counterpart, part, given[name]) for name, part in wrong.items()}
        right = {**given, **{name: edit.result for name, edit in mends.items()}}
        change = "; ".join(edit.description for edit in mends.values() if edit.description)
        name, part = next(iter(wrong.items()))
        witness = _witness(counterpart, part, given[name])
        return Finding(number, title, "differs", given, right, note, change, witness)
    if counterpart.exact is not None:
        errors = _probe_errors(counterpart.target(0), counterpart.exact)
        exact = dict.fromkeys(given, counterpart.exact)
        return Finding(number, title, "approximates", given, exact, note, errors)
    return Finding(number, title, "agrees", given, given, note)


def audit() -> list[Finding]:
    return [judge(number, sides) for number, sides in printed.EQUATIONS.items()]
