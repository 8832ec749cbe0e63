"""Print kernels as a NumPy module."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from coverpatch_derivation.generator.graph import LEAVES, Node, Program, Walk
from coverpatch_derivation.generator.lowering import Lowered

_FORMATS = {
    "add": "({} + {})",
    "subtract": "({} - {})",
    "multiply": "({} * {})",
    "negate": "(-{})",
    "reciprocal": "(1 / {})",
    "complex": "({} + 0j)",
    "less": "({} < {})",
    "less_equal": "({} <= {})",
    "equal": "({} == {})",
    "and": "({} & {})",
    "or": "({} | {})",
    "select": "np.where({}, {}, {})",
    "sqrt": "np.sqrt({} + 0)",  # adding zero clears the sign of a zero, which picks the branch
}
_CONSTANT_LAST = {"less": "({1} > {0})", "less_equal": "({1} >= {0})", "equal": "({1} == {0})"}
_STACK = {
    "substrate_thickness": "layers[0, 0]",
    "substrate_permittivity": "_support.permittivity(layers[0])",
    "stack_top": "_support.height(layers)",
}
_LONGEST_INLINE = 60


class _Body:
    """The statements of one kernel. A value that is used once is written where it is used."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.uses = self.program.uses()
        self.texts: dict[Node, str] = {}
        self.count = 0

    def text(self, node: Node) -> str:
        if node.operation in ("state", "final"):
            return f"carried{node.label}"
        if node.operation == "constant":
            return repr(node.label)
        return str(node.label) if node.operation in LEAVES else self.texts[node]

    def bare(self, node: Node) -> str:
        return _without_brackets(self.text(node))

    def statements(self, nodes: list[Node]) -> Iterator[str]:
        used_here = {operand for node in nodes for operand in node.operands}
        for node in nodes:
            slots = ", ".join("{}" for _ in node.operands)
            form = _FORMATS.get(node.operation, f"np.{node.operation}({slots})")
            if node.operands[0].operation == "constant":
                form = _CONSTANT_LAST.get(node.operation, form)
            text = form.format(*map(self.text if form[0] == "(" else self.bare, node.operands))
            if self.uses[node] == 1 and node in used_here and len(text) < _LONGEST_INLINE:
                self.texts[node] = text
            else:
                self.texts[node] = f"t{self.count}"
                self.count += 1
                yield f"{self.texts[node]} = {_without_brackets(text)}"

    def loop(self, walk: Walk, nodes: list[Node]) -> Iterator[str]:
        for value in walk.carried:
            yield f"{self.text(value.state)}: Any = {self.bare(value.start)}"
        names = ", ".join(("" if self.uses[leaf] else "_") + str(leaf.label) for leaf in walk.cover)
        yield f"for {names} in _support.covers(layers){'[::-1]' if walk.downward else ''}:"
        yield from (f"    {line}" for line in self.statements(nodes))
        states = ", ".join(self.text(value.state) for value in walk.carried)
        yield f"    {states} = {', '.join(self.bare(value.next) for value in walk.carried)}"

    def lines(self) -> Iterator[str]:
        for node in self.program.live():
            if node.operation == "stack":
                yield f"{node.label} = {_STACK[str(node.label)]}"
        for stage in self.program.stages():
            yield from (
                self.loop(stage.walk, stage.nodes) if stage.walk else self.statements(stage.nodes)
            )

    def results(self) -> str:
        return ", ".join(map(self.bare, self.program.outputs))


def _without_brackets(text: str) -> str:
    return text[1:-1] if text.startswith("(") else text


def _array_type(node: Node) -> str:
    return f"NDArray[np.{'float64' if node.kind == 'real' else 'complex128'}]"


def function(lowered: Lowered) -> str:
    """A typed function that broadcasts its arguments, and the bare one that it calls."""
    kernel, program = lowered.kernel, lowered.program
    names = [str(node.label) for node in program.inputs]
    stack = ["layers: NDArray[np.float64]"] if kernel.takes_stack else []
    result = ", ".join(map(_array_type, program.outputs))
    result = f"tuple[{result}]" if len(program.outputs) > 1 else result
    arguments = [
        f"_{kernel.name}",
        "layers" if kernel.takes_stack else "None",
        f"[{', '.join(names)}]",
        *(f'"{"".join(n.kind[0] for n in nodes)}"' for nodes in (program.inputs, program.outputs)),
    ]
    doc = f"{kernel.doc}\n\nReturns {', '.join(lowered.output_names)}. {program.operation_count()}."
    call = f"_support.evaluate({', '.join(arguments)})"
    outer = f'"""{doc}\n"""\nresult: {result} = {call}\nreturn result'
    typed = ", ".join([*stack, *(f"{name}: ArrayLike" for name in names)])
    bare = ", ".join([*stack, *(f"{name}: Any" for name in names)])
    body = _Body(program)
    inner = "\n".join([*body.lines(), f"return [{body.results()}]"])
    return (
        f"def {kernel.name}({typed}, /) -> {result}:\n{textwrap.indent(outer, '    ')}\n\n\n"
        f"def _{kernel.name}({bare}) -> list[Any]:\n{textwrap.indent(inner, '    ')}\n"
    )


def standalone(name: str, doc: str, program: Program) -> str:
    """A pointwise program with one output, as a function that needs only NumPy."""
    body = _Body(program)
    casts = (
        f"{n.label} = {n.label} + np.complex128(0)" for n in program.inputs if n.kind == "complex"
    )
    lines = [f'"""{doc}"""', *casts, *body.lines(), f"return {body.results()}"]
    head = f"def {name}({', '.join(str(node.label) for node in program.inputs)}):"
    return "\n    ".join([f"import numpy as np\n\n\n{head}", *lines])


def module(banner: str, kernels: Sequence[Lowered]) -> str:
    names = "".join(f'    "{name}",\n' for name in sorted(each.kernel.name for each in kernels))
    head = (
        f'"""{banner}\n"""\n\nfrom typing import Any\n\nimport numpy as np\n'
        "from numpy.typing import ArrayLike, NDArray\n\n"
        "from coverpatch_generated.numpy_kernels import _support\n\n"
        f"__all__ = [\n{names}]\n"
    )
    return "\n\n".join([head, *map(function, kernels)])


def index(banner: str, topics: Iterable[str]) -> str:
    """The package that gathers every topic's kernels."""
    imports = (f"from .{topic} import *  # noqa: F403\n" for topic in topics)
    return f'"""{banner}\n"""\n\n{"".join(imports)}'
