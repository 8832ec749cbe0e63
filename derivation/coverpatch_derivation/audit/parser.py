"""Read a user's arithmetic into SymPy. It is parsed, never run, and its size is bounded."""

import ast
import difflib
import operator
import warnings
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import symbols
from coverpatch_derivation.audit import printed

_NAMES = ("k0", "k1", "k2", "gamma3", "eps1", "eps2", "d1", "d2", "z", "eta0", "Tm", "Te", "j")
SYMBOLS = {name: getattr(symbols, name) for name in _NAMES} | {"d": printed.d}
FUNCTIONS = {
    f.__name__: f
    for f in (sp.sin, sp.cos, sp.tan, sp.cot, sp.sec, sp.csc, sp.sinh, sp.cosh, sp.tanh, sp.exp)
}

MAX_CHARACTERS = 2000
MAX_DEPTH = 120
MAX_DIGITS = 40
MAX_EXPONENT = 20
MAX_WEIGHT = 600  # of the whole expression
MAX_ARGUMENT_WEIGHT = 20  # of what stands inside a function

_OPERATORS: dict[type, Callable[[sp.Expr, sp.Expr], sp.Expr]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_TYPOGRAPHY = str.maketrans({"^": "**", "−": "-", "·": "*", "×": "*"})


class ExpressionError(ValueError):
    """The text is not arithmetic in the listed symbols, or is too large."""


class _Parsed(NamedTuple):
    value: sp.Expr
    weight: int  # how many symbols and numbers it holds, with powers written out as products


def parse(text: str) -> sp.Expr:
    if len(text) > MAX_CHARACTERS:
        raise ExpressionError(f"it has {len(text):,} characters; the limit is {MAX_CHARACTERS:,}")
    source = " ".join(text.translate(_TYPOGRAPHY).split())
    if "#" in source:
        raise ExpressionError("# is not arithmetic")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(
            "it is not arithmetic: check the brackets, and write every product with *"
        ) from None
    return _Reader(source).read(tree.body, 0).value


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source

    def quoted(self, node: ast.expr) -> str:
        return ast.get_source_segment(self.source, node) or ""

    def read(self, node: ast.expr, depth: int) -> _Parsed:
        if depth > MAX_DEPTH:
            raise ExpressionError(f"it is nested more than {MAX_DEPTH} operations deep")
        parsed = self._convert(node, depth + 1)
        if parsed.value.has(sp.zoo, sp.nan):
            raise ExpressionError(f"{self.quoted(node)} divides by zero")
        _limit(parsed.weight, MAX_WEIGHT, "it")
        return parsed

    def _convert(self, node: ast.expr, depth: int) -> _Parsed:
        match node:
            case ast.Name(id=name) if name in SYMBOLS:
                return _Parsed(SYMBOLS[name], 1)
            case ast.Name(id=name):
                raise ExpressionError(_unknown("symbol", name, list(SYMBOLS)))
            case ast.Constant(value=int() | float() | complex() as value) if (
                type(value) is not bool
            ):
                return _number(self.quoted(node))
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                inner, weight = self.read(operand, depth)
                return _Parsed(-inner if isinstance(sign, ast.USub) else inner, weight)
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return _power(self.read(left, depth), self.read(right, depth).value)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                a, b = self.read(left, depth), self.read(right, depth)
                return _Parsed(_OPERATORS[type(op)](a.value, b.value), a.weight + b.weight)
            case ast.Call(func=ast.Name(id=name)) if name not in FUNCTIONS:
                raise ExpressionError(_unknown("function", name, list(FUNCTIONS)))
            case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]):
                return _call(name, self.read(argument, depth))
        raise ExpressionError(f"{self.quoted(node)} is not arithmetic")


def _limit(weight: int, most: int, what: str) -> None:
    if weight > most:
        raise ExpressionError(f"{what} is too large: over {most} factors and terms, written out")


def _unknown(kind: str, name: str, known: list[str]) -> str:
    nearest = difflib.get_close_matches(name, known, n=1)
    hint = f" (did you mean {nearest[0]}?)" if nearest else ""
    return f"unknown {kind} {name}{hint}; the {kind}s are {' '.join(known)}"


def _number(literal: str) -> _Parsed:
    """The exact value of the digits as typed, so that 0.1 is a tenth."""
    imaginary = literal[-1] in "jJ"
    try:
        decimal = Decimal(literal[:-1] if imaginary else literal)
    except ArithmeticError:
        raise ExpressionError(f"{literal} is not a decimal number of a usable size") from None
    _, figures, exponent = decimal.as_tuple()
    digits = len(figures) + abs(int(exponent))
    if digits > MAX_DIGITS:
        raise ExpressionError(f"a number may have {MAX_DIGITS} digits at most")
    value = sp.Rational(*decimal.as_integer_ratio())
    return _Parsed(value * symbols.j if imaginary else value, 1 + digits // 3)


def _power(base: _Parsed, exponent: sp.Expr) -> _Parsed:
    if not exponent.is_Integer or abs(exponent) > MAX_EXPONENT:
        raise ExpressionError(
            f"a power must be a whole number from -{MAX_EXPONENT} to {MAX_EXPONENT}"
        )
    weight = base.weight * max(abs(int(exponent)), 1)
    _limit(weight, MAX_WEIGHT, "a power")
    return _Parsed(base.value**exponent, weight)


def _call(name: str, argument: _Parsed) -> _Parsed:
    _limit(argument.weight, MAX_ARGUMENT_WEIGHT, f"the argument of {name}")
    if argument.value.has(sp.Function, sp.E, symbols.Tm, symbols.Te):
        raise ExpressionError(f"the argument of {name} may not hold a function, Tm or Te")
    return _Parsed(FUNCTIONS[name](argument.value), argument.weight)
