"""From a kernel's SymPy expressions to the intermediate form. An unknown function is an error."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, reduce

import sympy as sp

from coverpatch_derivation.even_forms import Expm1, Formula, ImaginaryPart, RealPart
from coverpatch_derivation.generator.definition import Kernel, TracedStack, TracedWalk
from coverpatch_derivation.generator.graph import Carried, Graph, Kind, Node, Program, Walk
from coverpatch_derivation.symbols import eta0

FREE_SPACE_IMPEDANCE = 1.25663706212e-6 * 299_792_458  # CODATA 2018

_FUNCTIONS = {
    sp.exp: "exp",
    sp.sin: "sin",
    sp.cos: "cos",
    sp.Abs: "abs",
    sp.conjugate: "conjugate",
    sp.re: "real",
    sp.im: "imag",
    RealPart: "real",
    ImaginaryPart: "imag",
    sp.And: "and",
    sp.Or: "or",
}
_REAL_FUNCTIONS = {
    Expm1: "expm1",
    sp.log: "log",
    sp.Max: "maximum",
    sp.Min: "minimum",
    sp.StrictLessThan: "less",
    sp.LessThan: "less_equal",
    sp.Equality: "equal",
}
_REWRITES: dict[type, Callable[..., sp.Basic]] = {
    sp.StrictGreaterThan: lambda a, b: sp.StrictLessThan(b, a, evaluate=False),
    sp.GreaterThan: lambda a, b: sp.LessThan(b, a, evaluate=False),
    sp.sinc: lambda x: sp.Piecewise((1, sp.Abs(x) < 1e-30), (sp.sin(x) / x, True)),
    sp.tan: lambda x: sp.sin(x) / sp.cos(x),
    sp.cot: lambda x: sp.cos(x) / sp.sin(x),
    sp.cosh: lambda x: sp.cos(sp.I * x, evaluate=False),
    sp.sinh: lambda x: -sp.I * sp.sin(sp.I * x, evaluate=False),
}


@dataclass(frozen=True)
class Lowered:
    """A kernel in the intermediate form: what both printers take."""

    kernel: Kernel
    output_names: tuple[str, ...]
    program: Program


@cache
def _template(function: type, count: int) -> tuple[tuple[sp.Symbol, ...], sp.Basic]:
    arguments = sp.symbols(f"argument:{count}")
    write = function.formula if issubclass(function, Formula) else _REWRITES[function]
    return arguments, write(*arguments)


class _Scope:
    """Turns expressions into nodes, given the nodes of their symbols."""

    def __init__(self, graph: Graph, known: dict[sp.Basic, Node]) -> None:
        self.graph = graph
        self.known = known

    def extended(self, more: dict[sp.Basic, Node]) -> "_Scope":
        return _Scope(self.graph, self.known | more)

    def node(self, expression: sp.Basic) -> Node:
        if expression not in self.known:
            self.known[expression] = self._convert(expression)
        return self.known[expression]

    def _convert(self, expression: sp.Basic) -> Node:
        function = expression.func
        if expression.is_Symbol:
            raise ValueError(f"the symbol {expression} is not an input, or differs in assumptions")
        if expression.is_Atom and expression.is_number and expression.is_finite:
            return self.graph.constant(complex(expression))
        if expression.is_Add:
            return self._fold("add", [self.node(term) for term in expression.args])
        if expression.is_Mul:
            return self._product(expression)
        if expression.is_Pow:
            return self._power(*expression.args)
        if function is sp.Piecewise:
            return self._choice(expression)
        operands = [self.node(argument) for argument in expression.args]
        if issubclass(function, Formula) or function in _REWRITES:
            arguments, formula = _template(function, len(operands))
            return _Scope(self.graph, dict(zip(arguments, operands, strict=True))).node(formula)
        operation = _FUNCTIONS.get(function) or _REAL_FUNCTIONS.get(function)
        if operation is None:
            raise ValueError(f"cannot generate {function.__name__}, in {expression}")
        if function in _REAL_FUNCTIONS and any(node.kind != "real" for node in operands):
            raise ValueError(f"{function.__name__} needs real arguments, in {expression}")
        if len(operands) == 1:
            return self.graph.apply(operation, *operands)
        return reduce(lambda a, b: self.graph.apply(operation, a, b), operands)

    def _fold(self, operation: str, nodes: list[Node]) -> Node:
        # Real operands are cheaper, and old ones are more often shared or outside a loop.
        nodes.sort(key=lambda node: (node.kind == "complex", node.order))
        return reduce(lambda a, b: self.graph.apply(operation, a, b), nodes)

    def _product(self, product: sp.Mul) -> Node:
        numbers, factors = sp.sift(product.args, lambda factor: factor.is_number, binary=True)
        coefficient = complex(sp.Mul(*numbers))
        if not factors:
            return self.graph.constant(coefficient)
        rest = self._fold("multiply", [self.node(factor) for factor in factors])
        return self.graph.apply("multiply", self.graph.constant(coefficient), rest)

    def _power(self, base: sp.Expr, exponent: sp.Expr) -> Node:
        if not (2 * exponent).is_Integer:
            raise ValueError(f"cannot generate the power {exponent} of {base}")
        node = self.node(base)
        if not exponent.is_Integer:
            if node.kind == "real" and not base.is_nonnegative:
                node = self.graph.apply("complex", node)
            node, exponent = self.graph.apply("sqrt", node), 2 * exponent
        if exponent < 0:
            node = self.graph.apply("reciprocal", node)
        result = node
        for bit in f"{abs(int(exponent)):b}"[1:]:
            result = self.graph.apply("multiply", result, result)
            if bit == "1":
                result = self.graph.apply("multiply", result, node)
        return result

    def _choice(self, piecewise: sp.Piecewise) -> Node:
        *cases, (otherwise, always) = piecewise.args
        if always is not sp.true:
            raise ValueError(f"the last condition must be True, in {piecewise}")
        result = self.node(otherwise)
        for value, condition in reversed(cases):
            result = self.graph.apply("select", self.node(condition), self.node(value), result)
        return result


def _lower_walk(scope: _Scope, traced: TracedWalk, number: int) -> Walk:
    graph = scope.graph
    kinds: dict[str, Kind] = {"thickness": "real", "permittivity": "complex", "bottom": "real"}
    cover = {
        getattr(traced.cover, name): graph.leaf("cover", f"{name}{number}", kind)
        for name, kind in kinds.items()
    }
    start = [scope.node(value) for value in traced.start]
    names = [f"{number}_{index}" for index in range(len(start))]
    state = [graph.leaf("state", name, node.kind) for name, node in zip(names, start, strict=True)]
    while True:  # a value that starts real is complex if any step can make it so
        inside = scope.extended(cover | dict(zip(traced.before, state, strict=True)))
        after = [inside.node(value) for value in traced.after]
        widened = [
            graph.leaf("state", name, "complex") if new.kind == "complex" else old
            for name, old, new in zip(names, state, after, strict=True)
        ]
        if widened == state:
            break
        state = widened
    final = [graph.leaf("final", name, node.kind) for name, node in zip(names, state, strict=True)]
    scope.known |= zip(traced.final, final, strict=True)
    return Walk(
        traced.downward, tuple(cover.values()), tuple(map(Carried, start, state, after, final))
    )


def lower(kernel: Kernel) -> Lowered:
    graph, stack = Graph(), TracedStack()
    outputs = kernel.define(stack) if kernel.takes_stack else kernel.define()
    known = {eta0: graph.constant(FREE_SPACE_IMPEDANCE)}
    known[stack.substrate.thickness] = graph.leaf("stack", "substrate_thickness", "real")
    known[stack.substrate.permittivity] = graph.leaf("stack", "substrate_permittivity", "complex")
    known[stack.top] = graph.leaf("stack", "stack_top", "real")
    for symbol in kernel.inputs:
        known[symbol] = graph.leaf("input", symbol.name, "real" if symbol.is_real else "complex")
    scope = _Scope(graph, known)
    try:
        for symbol, derive in kernel.given.items():
            known[symbol] = scope.node(derive())
        walks = tuple(_lower_walk(scope, walk, n) for n, walk in enumerate(stack.walks))
        results = tuple(scope.node(sp.sympify(value, strict=True)) for value in outputs.values())
    except ValueError as error:
        raise ValueError(f"kernel {kernel.name}: {error}") from None
    inputs = tuple(known[symbol] for symbol in kernel.inputs)
    return Lowered(kernel, tuple(outputs), Program(inputs, walks, results).pruned())
