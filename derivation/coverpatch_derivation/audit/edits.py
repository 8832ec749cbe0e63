"""Every expression that lies one misprint away from a given one."""

from collections.abc import Iterator
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation.notation import text
from coverpatch_derivation.symbols import j

_SWAPS = {sp.sin: sp.cos, sp.cos: sp.sin}


class Edit(NamedTuple):
    description: str
    result: sp.Expr


def _inner_edits(expression: sp.Expr) -> Iterator[Edit]:
    if expression.func in _SWAPS:
        swapped = _SWAPS[expression.func](*expression.args)
        yield Edit(f"replace {text(expression)} by {text(swapped)}", swapped)
    for n, argument in enumerate(expression.args):
        edits = list(_inner_edits(argument))
        if expression.is_Add:
            where = f"{text(argument)} in {text(expression)}"
            edits.insert(0, Edit(f"change the sign of {where}", -argument))
        for description, changed in edits:
            arguments = (*expression.args[:n], changed, *expression.args[n + 1 :])
            yield Edit(description, expression.func(*arguments))


def single_edits(expression: sp.Expr) -> Iterator[Edit]:
    """A factor on the whole, the sign of one term, or one sine for a cosine."""
    yield Edit("change the overall sign", -expression)
    for factor in (j, sp.Integer(2), *sorted(expression.free_symbols, key=str)):
        yield Edit(f"multiply by {text(factor)}", expression * factor)
        yield Edit(f"divide by {text(factor)}", expression / factor)
    yield from _inner_edits(expression)
