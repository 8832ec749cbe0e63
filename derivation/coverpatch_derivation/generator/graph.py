"""The intermediate form: a graph of elementary operations, in which none appears twice."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

Kind = Literal["real", "complex", "condition"]

LEAVES = frozenset({"constant", "input", "stack", "cover", "state", "final"})
_COMMUTATIVE = frozenset({"add", "multiply"})
_CONDITIONS = frozenset({"less", "less_equal", "equal", "and", "or"})
_ALWAYS_REAL = frozenset({"real", "imag", "abs"})


@dataclass(frozen=True, eq=False)
class Node:
    """One value at every point.

    A leaf is told by its `label`: a constant's value, an input's name, the name of a property of
    the stack or of the current cover, or the name of a value that a walk carries ("state" on
    entering a cover, "final" after the last).
    """

    operation: str
    operands: tuple["Node", ...]
    kind: Kind
    label: str | complex
    order: int  # an operand always has a lower order than its user


class Graph:
    """Makes nodes. Asked for the same operation on the same operands, it returns the same node."""

    def __init__(self) -> None:
        self._nodes: dict[object, Node] = {}

    def _node(
        self, operation: str, operands: tuple[Node, ...], kind: Kind, label: str | complex = ""
    ) -> Node:
        key = (operation, operands, kind, label)
        return self._nodes.setdefault(key, Node(*key, order=len(self._nodes)))

    def leaf(self, operation: str, label: str, kind: Kind) -> Node:
        return self._node(operation, (), kind, label)

    def constant(self, value: complex) -> Node:
        if value.imag:
            return self._node("constant", (), "complex", value + 0)
        return self._node("constant", (), "real", value.real + 0.0)

    def apply(self, operation: str, *operands: Node) -> Node:
        simpler = self._simplify(operation, *operands)
        if simpler is not None:
            return simpler
        if operation in _COMMUTATIVE:
            operands = tuple(sorted(operands, key=lambda node: node.order))
        kind: Kind = "real"
        if operation in _CONDITIONS:
            kind = "condition"
        elif operation not in _ALWAYS_REAL and "complex" in (
            operation,
            *(n.kind for n in operands),
        ):
            kind = "complex"
        return self._node(operation, operands, kind)

    def _simplify(self, operation: str, *operands: Node) -> Node | None:
        """Drop zeros and ones, and move signs outward, where they meet an addition."""
        first, last = operands[0], operands[-1]
        values = [node.label if node.operation == "constant" else None for node in operands]
        match operation, values:
            case "negate", [float() | complex() as value]:
                return self.constant(-value)
            case "negate", _ if first.operation == "negate":
                return first.operands[0]
            case ("multiply", [0, _]) | ("multiply", [_, 1]) | ("add" | "subtract", [_, 0]):
                return first
            case ("multiply", [_, 0]) | ("multiply", [1, _]) | ("add", [0, _]):
                return last
            case ("multiply", [-1, _]) | ("subtract", [0, _]):
                return self.apply("negate", last)
            case "multiply", [_, -1]:
                return self.apply("negate", first)
            case "multiply", _ if last.operation == "negate":
                return self.apply("negate", self.apply("multiply", first, last.operands[0]))
            case "add" | "subtract", _ if last.operation == "negate":
                opposite = "subtract" if operation == "add" else "add"
                return self.apply(opposite, first, last.operands[0])
            case "add" | "multiply", _ if first.operation == "negate":
                return self.apply(operation, last, first)
            case "select", _ if operands[1] is last:
                return last
        return None


@dataclass(frozen=True)
class Carried:
    """One value that a walk carries from cover to cover."""

    start: Node
    state: Node
    next: Node
    final: Node


@dataclass(frozen=True)
class Walk:
    downward: bool
    cover: tuple[Node, ...]  # the leaves that describe its current cover
    carried: tuple[Carried, ...]


@dataclass(frozen=True)
class Stage:
    """Operations that run together: once, or for each cover if there is a `walk`."""

    nodes: list[Node]
    walk: Walk | None


@dataclass(frozen=True)
class Program:
    inputs: tuple[Node, ...]
    walks: tuple[Walk, ...]
    outputs: tuple[Node, ...]

    def live(self) -> list[Node]:
        """The nodes on which some output depends, each after its operands."""
        carried = {
            end: c for walk in self.walks for c in walk.carried for end in (c.state, c.final)
        }
        found: set[Node] = set()
        pending = list(self.outputs)
        while pending:
            node = pending.pop()
            if node not in found:
                found.add(node)
                pending += node.operands
                if node in carried:
                    pending += (carried[node].start, carried[node].next)
        return sorted(found, key=lambda node: node.order)

    def pruned(self) -> "Program":
        """The same program, carrying only what it uses."""
        live = set(self.live())
        walks = (
            replace(walk, carried=tuple(c for c in walk.carried if {c.state, c.final} & live))
            for walk in self.walks
        )
        return replace(self, walks=tuple(walk for walk in walks if walk.carried))

    def uses(self) -> Counter[Node]:
        ends: Iterable[Node] = (
            end for walk in self.walks for c in walk.carried for end in (c.start, c.next)
        )
        operands = (operand for node in self.live() for operand in node.operands)
        return Counter([*self.outputs, *ends, *operands])

    def stages(self) -> list[Stage]:
        """Straight stages and walks in turn, with each operation as early as it can be."""
        stages = [Stage([], None)]
        place: dict[Node, int] = {}
        for walk in self.walks:
            inside = len(stages)
            place |= dict.fromkeys([*walk.cover, *(c.state for c in walk.carried)], inside)
            place |= dict.fromkeys((c.final for c in walk.carried), inside + 1)
            stages += [Stage([], walk), Stage([], None)]
        for node in self.live():
            if node.operation not in LEAVES:
                place[node] = max(place.get(operand, 0) for operand in node.operands)
                stages[place[node]].nodes.append(node)
        return stages

    def operation_count(self) -> str:
        stages = self.stages()
        once = sum(len(stage.nodes) for stage in stages if not stage.walk)
        repeated = sum(len(stage.nodes) for stage in stages if stage.walk)
        return f"{once} operations a point" + (f", and {repeated} a cover" if repeated else "")
