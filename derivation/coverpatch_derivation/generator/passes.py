"""How a program is cut into loops over a block of points, and what is stored between them."""

from coverpatch_derivation.generator.graph import LEAVES, Node, Program

_SLOW = frozenset({"sqrt", "divide", "exp", "expm1", "sin", "cos", "log"})


def passes(nodes: list[Node]) -> list[list[Node]]:
    """Split a stage after its slow operations, into loops that run in turn.

    A processor overlaps the points of a short loop, but waits on each result in a long one.
    """
    place: dict[Node, int] = {}
    for node in nodes:
        earlier = (operand for operand in node.operands if operand in place)
        place[node] = max((place[n] + (n.operation in _SLOW) for n in earlier), default=0)
    last = max(place.values(), default=0)
    first_use: dict[Node, int] = {}
    for node in reversed(nodes):  # a quick operation waits until it is needed, and is not stored
        if node.operation not in _SLOW:
            place[node] = first_use.get(node, last)
        for operand in node.operands:
            first_use[operand] = min(first_use.get(operand, last), place[node])
    return [[node for node in nodes if place[node] == n] for n in range(last + 1)]


def _wanted_from_outside(nodes: list[Node], results: list[Node]) -> set[Node]:
    wanted = [*results, *(operand for node in nodes for operand in node.operands)]
    for node in wanted:
        if node.kind == "condition":  # never stored, but tested again
            wanted += node.operands
    return {node for node in wanted if node.kind != "condition"} - set(nodes)


def stored(program: Program) -> set[Node]:
    """The values that outlive the loop which computes them."""
    kept = set(program.outputs)
    for stage in program.stages():
        carried = stage.walk.carried if stage.walk else ()
        kept.update(value.start for value in carried)
        *early, last = passes(stage.nodes)
        for nodes in early:
            kept |= _wanted_from_outside(nodes, [])
        kept |= _wanted_from_outside(last, [value.next for value in carried])
    return {node for node in kept if node.operation not in LEAVES}
