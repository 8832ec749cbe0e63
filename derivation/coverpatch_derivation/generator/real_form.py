"""Complex operations as real ones, which a C compiler can vectorise.

A part that is known to be zero costs nothing, because the graph drops zeros.
"""

from dataclasses import replace
from functools import partial

from coverpatch_derivation.generator.graph import LEAVES, Carried, Graph, Node, Program

Pair = tuple[Node, Node]


class _Splitter:
    def __init__(self) -> None:
        self.graph = Graph()
        self.zero = self.graph.constant(0)
        self.half = self.graph.constant(0.5)
        self.add, self.subtract, self.multiply, self.negate, self.select = (
            partial(self.graph.apply, name)
            for name in ("add", "subtract", "multiply", "negate", "select")
        )
        self._pairs: dict[Node, Pair] = {}

    def pair(self, node: Node) -> Pair:
        if node not in self._pairs:
            self._pairs[node] = self._leaf(node) if node.operation in LEAVES else self._split(node)
        return self._pairs[node]

    def parts(self, *nodes: Node) -> tuple[Node, ...]:
        """One node for each real value and two for each complex one."""
        return tuple(
            part for node in nodes for part in self.pair(node)[: 1 + (node.kind == "complex")]
        )

    def _leaf(self, node: Node) -> Pair:
        if not isinstance(node.label, str):
            return self.graph.constant(node.label.real), self.graph.constant(node.label.imag)
        if node.kind == "real":
            return self.graph.leaf(node.operation, node.label, "real"), self.zero
        re, im = (
            self.graph.leaf(node.operation, node.label + end, "real") for end in ("_re", "_im")
        )
        return re, im

    def _split(self, node: Node) -> Pair:
        apply = self.graph.apply
        operands = [self.pair(operand) for operand in node.operands]
        (a, b), (c, d) = operands[0], operands[-1]
        match node.operation:
            case "real" | "complex":
                return a, self.zero
            case "imag":
                return b, self.zero
            case "conjugate":
                return a, self.negate(b)
            case name if all(operand.kind != "complex" for operand in node.operands):
                return apply(name, *(re for re, _ in operands)), self.zero
            case "add" | "subtract" | "negate" as name:
                re, im = (apply(name, *part) for part in zip(*operands, strict=True))
                return re, im
            case "select":
                return self.select(a, operands[1][0], c), self.select(a, operands[1][1], d)
            case "multiply":
                return (
                    self.subtract(self.multiply(a, c), self.multiply(b, d)),
                    self.add(self.multiply(a, d), self.multiply(b, c)),
                )
            case "reciprocal":
                return self._scaled(apply("reciprocal", self._norm(a, b)), a, self.negate(b))
            case "abs":
                return apply("sqrt", self._norm(a, b)), self.zero
            case "sqrt":
                return self._root(a, b)
            case "exp":
                size = self.graph.constant(1) if a is self.zero else apply("exp", a)
                return self._scaled(size, apply("cos", b), apply("sin", b))
            case "cos":
                cosh, sinh = self._cosh_sinh(b)
                return self.multiply(apply("cos", a), cosh), self.negate(
                    self.multiply(apply("sin", a), sinh)
                )
            case "sin":
                cosh, sinh = self._cosh_sinh(b)
                return self.multiply(apply("sin", a), cosh), self.multiply(apply("cos", a), sinh)
        raise ValueError(f"no real form of a complex {node.operation}")

    def _scaled(self, factor: Node, re: Node, im: Node) -> Pair:
        return self.multiply(factor, re), self.multiply(factor, im)

    def _norm(self, re: Node, im: Node) -> Node:
        return self.add(self.multiply(re, re), self.multiply(im, im))

    def _cosh_sinh(self, x: Node) -> Pair:
        up, down = self.graph.apply("expm1", x), self.graph.apply("expm1", self.negate(x))
        excess, sinh = self._scaled(self.half, self.add(up, down), self.subtract(up, down))
        return self.add(excess, self.graph.constant(1)), sinh

    def _root(self, re: Node, im: Node) -> Pair:
        """The principal root. The larger part is found first, so that nothing cancels."""
        apply = self.graph.apply
        size = apply("sqrt", self._norm(re, im))
        larger = apply("sqrt", self.multiply(self.half, self.add(size, apply("abs", re))))
        divisor = apply("maximum", larger, self.graph.constant(1e-80))
        smaller = apply("divide", self.multiply(self.half, im), divisor)
        left = apply("less", re, self.zero)
        signed = self.select(apply("less", im, self.zero), self.negate(larger), larger)
        return self.select(left, apply("abs", smaller), larger), self.select(left, signed, smaller)


def real_form(program: Program) -> Program:
    """The same program, with each complex input, output and carried value as two real ones."""
    splitter = _Splitter()
    for node in program.live():  # in order, so that splitting never recurses deeply
        splitter.pair(node)
    walks = []
    for walk in program.walks:
        carried = []
        for value in walk.carried:
            ends = (value.start, value.state, value.next, value.final)
            parts = list(map(Carried, *map(splitter.pair, ends)))
            carried += parts if value.state.kind == "complex" else parts[:1]
        walks.append(replace(walk, cover=splitter.parts(*walk.cover), carried=tuple(carried)))
    inputs, outputs = splitter.parts(*program.inputs), splitter.parts(*program.outputs)
    return Program(inputs, tuple(walks), outputs).pruned()
