"""Findings as a table, as JSON, and as the errata page."""

import cmath
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import sympy as sp

from coverpatch_derivation import far_field
from coverpatch_derivation.audit.judge import Finding, Sides, Witness
from coverpatch_derivation.notation import latex, number, text

Proofs = Mapping[str, bool]  # whether each statement was proved

_INTRODUCTION = """\
# Errata

<!-- Written by `coverpatch-derive audit --errata docs/errata.md`. Do not edit. -->

This page holds the equations of R. Shavit, "Dielectric cover effect on rectangular microstrip
antenna array" (1994), against a derivation from Maxwell's equations into which no printed result
goes. Each verdict is on the equation **as transcribed** from a scan, so a fault may be the scan's
and not the author's. coverpatch computes with the derived forms.

An equation *agrees* if exact algebra proves it equal to the derived one, and the two also match to
30 digits at three complex points. The sample points test algebra and are not physical designs.
"""

_COMMANDS = """\
## Check it yourself

`audit` prints these findings, and with `--json` gives them as one object. `check` holds your own
version of (4), (5) or (9) to (12) against the derivation, and exits 0 if it is equal, 1 if it is
not, and 2 if it cannot be read. `show` prints a derived expression as `text`, `latex`, `python`
or `c`, and with no name lists them all.

```console
$ coverpatch-derive check 12 "k1*k2*cos(k1*d1)*exp(gamma3*(d - z))/(k0*eta0*Te)"
$ coverpatch-derive show Tm --format latex
```

An expression is parsed and never run. It may hold numbers, `+ - * /`, whole powers (`**` or `^`),
`sin cos tan cot sec csc sinh cosh tanh exp`, and the symbols
`k0 k1 k2 gamma3 eps1 eps2 d1 d2 d z eta0 Tm Te j`, related as in (6) to (8).
"""


def _prose_slips() -> str:
    return f"""\
## Slips in the prose

- Section II-C replaces γ3 by −jk3, which is a wave coming in. The outgoing wave has
  $\\gamma_3 = {latex(far_field.visible_gamma3())}$, and that is what (22) and (23) use.
- Section II-D gives the edge susceptance as B = jωC. With Y_l = G_r + G_s + jB, that counts j
  twice: B = ωC.
- Section II-D names G_r and G_s in the wrong order. G_r is the radiation conductance, and G_s the
  surface wave's.
"""


def _sides(sides: Sides, write: Callable[[sp.Expr], str]) -> str:
    return "; ".join(map(write, sides.values()))


def _point(witness: Witness) -> str:
    return ", ".join(f"{name}={number(value)}" for name, value in witness.point.items())


def details(finding: Finding, given: str) -> Iterator[str]:
    """Lines that show both forms and where they differ. `given` is a name for the first."""
    yield f"  {given + ':':9}{_sides(finding.given, text)}"
    right = "exact:" if finding.verdict == "approximates" else "right:"
    yield f"  {right:9}{_sides(finding.right, text)}"
    if finding.change:
        yield f"  {'mend:' if finding.verdict == 'differs' else 'range:':9}{finding.change}"
    if witness := finding.witness:
        yield textwrap.fill(
            _point(witness), 100, initial_indent="  at:      ", subsequent_indent=" " * 11
        )
        values = f"{given} is {number(witness.given)}, and right is {number(witness.derived)}"
        yield " " * 11 + values


def table(findings: Sequence[Finding], proofs: Proofs) -> Iterator[str]:
    yield f"{'Equation':10}{'As transcribed':16}What it gives"
    for finding in findings:
        yield f"{f'({finding.number})':10}{finding.verdict:16}{finding.title}"
    for finding in findings:
        if finding.verdict != "agrees":
            yield from ("", f"({finding.number}) {finding.verdict}", *details(finding, "printed"))
    yield from ("", "The derivation itself")
    yield from (f"  {'proved' if ok else 'FAILED':8}{claim}" for claim, ok in proofs.items())


def as_json(finding: Finding, given: str) -> dict[str, Any]:
    def pair(value: complex) -> list[float] | None:
        return [value.real, value.imag] if cmath.isfinite(value) else None

    witness = finding.witness
    return {
        "number": finding.number,
        "verdict": finding.verdict,
        "title": finding.title,
        given: _sides(finding.given, text),
        "right": _sides(finding.right, text),
        "change": finding.change,
        "note": finding.note,
        "counterexample": witness
        and {
            "point": {name: pair(value) for name, value in witness.point.items()},
            given: pair(witness.given),
            "right": pair(witness.derived),
        },
    }


def _display(sides: Sides) -> str:
    equations = ", \\qquad ".join(f"{name} = {latex(value)}" for name, value in sides.items())
    return f"```math\n{equations}\n```"


def _section(finding: Finding) -> Iterator[str]:
    yield f"### ({finding.number}) {finding.title}"
    if finding.verdict == "agrees":
        yield _display(finding.given)
    elif finding.verdict == "approximates":
        yield from ("As printed:", _display(finding.given))
        yield from (f"This is {finding.change}. Without that limit:", _display(finding.right))
    else:
        yield from ("As printed:", _display(finding.given))
        yield f"The right form{f' (`{finding.change}`)' if finding.change else ''}:"
        yield _display(finding.right)
    if finding.note:
        yield finding.note
    if witness := finding.witness:
        yield (
            f"The printed form gives {number(witness.given)} and the right one "
            f"{number(witness.derived)} at `{_point(witness)}`."
        )


def errata(findings: Sequence[Finding], proofs: Proofs) -> str:
    rows = (f"| ({each.number}) | {each.title} | {each.verdict} |" for each in findings)
    blocks = [_INTRODUCTION, "\n".join(["| Equation | Gives | Verdict |\n|---|---|---|", *rows])]
    for verdict, heading in (
        ("differs", "Equations that differ"),
        ("approximates", "Approximations"),
        ("agrees", "Equations that agree"),
    ):
        blocks.append(f"## {heading}")
        blocks += (
            block for each in findings if each.verdict == verdict for block in _section(each)
        )
    claims = (f"- {claim}{'' if ok else ' **The proof failed.**'}" for claim, ok in proofs.items())
    blocks += [_prose_slips(), "## What is proved of the derivation", "\n".join(claims), _COMMANDS]
    return "\n\n".join(block.strip() for block in blocks) + "\n"
