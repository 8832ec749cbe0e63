"""Print kernels as C99.

A kernel takes its points a block at a time. Each stage is a few loops over the block, with no
branch and no call, so that they vectorise. What passes between loops is kept in small arrays.
"""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from coverpatch_derivation.generator.graph import Node, Program, Stage, Walk
from coverpatch_derivation.generator.lowering import Lowered
from coverpatch_derivation.generator.passes import passes, stored
from coverpatch_derivation.generator.real_form import real_form

_FORMATS = {
    "add": "{} + {}",
    "subtract": "{} - {}",
    "multiply": "{} * {}",
    "divide": "{} / {}",
    "negate": "-{}",
    "reciprocal": "1.0 / {}",
    "less": "({} < {})",
    "less_equal": "({} <= {})",
    "equal": "({} == {})",
    "and": "({} & {})",
    "or": "({} | {})",
    "select": "{} ? {} : {}",
    "abs": "fabs({})",
    "sqrt": "sqrt({})",
    "log": "log({})",
    "maximum": "vector_maximum({}, {})",
    "minimum": "vector_minimum({}, {})",
    "exp": "vector_exp({})",
    "expm1": "vector_expm1({})",
    "sin": "vector_sin({})",
    "cos": "vector_cos({})",
}
_STACK = {
    "substrate_thickness": "layers[0].thickness",
    "substrate_permittivity_re": "layers[0].permittivity_re",
    "substrate_permittivity_im": "layers[0].permittivity_im",
    "stack_top": "stack_height(layers, layer_count)",
}
_COVER = (
    "layers[layer].thickness",
    "layers[layer].permittivity_re",
    "layers[layer].permittivity_im",
    "stack_height(layers, layer)",
)


def _braced(head: str, lines: Iterable[str]) -> Iterator[str]:
    yield f"{head} {{"
    yield from (f"    {line}" for line in lines)
    yield "}"


def _for_lanes(lines: Iterable[str]) -> Iterator[str]:
    return _braced("for (int i = 0; i < lanes; i++)", lines)


def comment(text: str) -> str:
    return "/* " + "\n".join(f" * {line}".rstrip() for line in text.splitlines())[3:] + " */\n"


class _Body:
    def __init__(self, program: Program) -> None:
        self.complex_form = program
        self.program = real_form(program)
        self.stages = self.program.stages()
        self.uses = self.program.uses()
        computed = (node for stage in self.stages for node in stage.nodes)
        self.names = {node: f"t{index}" for index, node in enumerate(computed)}
        self.kept = stored(self.program)

    def text(self, node: Node) -> str:
        match node.operation:
            case "constant":
                return repr(node.label)
            case "input":
                return f"in_{node.label}[i]"
            case "state" | "final":
                return f"carried{node.label}[i]"
            case "stack" | "cover":
                return str(node.label)
        if node.kind == "condition":
            return self.formula(node)
        return self.names[node] + ("[i]" if node in self.kept else "")

    def formula(self, node: Node) -> str:
        return _FORMATS[node.operation].format(*map(self.text, node.operands))

    def statements(self, nodes: list[Node]) -> Iterator[str]:
        for node in nodes:
            if node.kind != "condition":
                declaration = "" if node in self.kept else "const double "
                yield f"{declaration}{self.text(node)} = {self.formula(node)};"

    def loops(self, groups: list[list[Node]]) -> Iterator[str]:
        for nodes in groups:
            yield from _for_lanes(self.statements(nodes))

    def loop(self, stage: Stage, walk: Walk) -> Iterator[str]:
        yield from _for_lanes(f"{self.text(c.state)} = {self.text(c.start)};" for c in walk.carried)
        cover = [
            f"const double {leaf.label} = {source};"
            for leaf, source in zip(walk.cover, _COVER, strict=True)
            if self.uses[leaf]
        ]
        *early, last = passes(stage.nodes)
        body = [
            *self.statements(last),
            *(f"const double next{n} = {self.text(c.next)};" for n, c in enumerate(walk.carried)),
            *(f"{self.text(c.state)} = next{n};" for n, c in enumerate(walk.carried)),
        ]
        order = (
            "layer_count - 1; layer > 0; layer--"
            if walk.downward
            else "1; layer < layer_count; layer++"
        )
        yield from _braced(
            f"for (size_t layer = {order})", [*cover, *self.loops(early), *_for_lanes(body)]
        )

    def block(self) -> Iterator[str]:
        yield "const int points = block_points(count - first);"
        if any(stage.nodes or stage.walk for stage in self.stages):
            yield "const int lanes = block_lanes(points);"
        arrays = [f"in_{node.label}" for node in self.program.inputs]
        arrays += (f"carried{c.state.label}" for walk in self.program.walks for c in walk.carried)
        arrays += (name for node, name in self.names.items() if node in self.kept)
        yield from textwrap.wrap(
            f"ALIGNED double {', '.join(f'{name}[BLOCK]' for name in arrays)};",
            width=90,
            subsequent_indent="    ",
        )
        for index, node in enumerate(self.complex_form.inputs):
            ends = ("",) if node.kind == "real" else ("_re", "_im")
            targets = ", ".join(f"in_{node.label}{end}" for end in ends)
            yield f"load_{node.kind}({targets}, inputs[{index}], first, points);"
        for stage in self.stages:
            if stage.walk:
                yield from self.loop(stage, stage.walk)
            elif stage.nodes:
                yield from self.loops(passes(stage.nodes))
        parts = map(self.text, self.program.outputs)
        for index, node in enumerate(self.complex_form.outputs):
            size = 1 if node.kind == "real" else 2
            yield f"double *const out{index} = outputs[{index}] + {size} * first;"
            stores = [f"out{index}[{size} * i + {part}] = {next(parts)};" for part in range(size)]
            yield from _braced("for (int i = 0; i < points; i++)", stores)

    def lines(self) -> Iterator[str]:
        yield "(void)layers, (void)layer_count;"
        for node in self.program.live():
            if node.operation == "stack":
                yield f"const double {node.label} = {_STACK[str(node.label)]};"
        yield from _braced("for (size_t first = 0; first < count; first += BLOCK)", self.block())


class _ScalarBody(_Body):
    """One point, on the C library's own functions."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.kept = set()

    def text(self, node: Node) -> str:
        return str(node.label) if node.operation == "input" else super().text(node)

    def formula(self, node: Node) -> str:
        return super().formula(node).removeprefix("vector_")


def standalone(name: str, doc: str, program: Program) -> str:
    """A pointwise program with one output, as a C99 function that needs only the C library."""
    body = _ScalarBody(program)
    types = {"real": "double", "complex": "double complex"}
    parameters = ", ".join(f"{types[node.kind]} {node.label}" for node in program.inputs)
    parts = (
        f"const double {n.label}_re = creal({n.label}), {n.label}_im = cimag({n.label});"
        for n in program.inputs
        if n.kind == "complex"
    )
    result = " + I * ".join(map(body.text, body.program.outputs))
    lines = [*parts, *body.statements(body.stages[0].nodes), f"return {result};"]
    definition = "\n".join(_braced(f"double complex {name}({parameters})", lines))
    return f"#include <complex.h>\n#include <math.h>\n\n{comment(doc)}{definition}"


def _public_signature(lowered: Lowered) -> str:
    stack = ["const coverpatch_layer *layers", "size_t layer_count"]
    parameters = [
        *(stack if lowered.kernel.takes_stack else []),
        "size_t count",
        *(f"const double *{node.label}" for node in lowered.program.inputs),
        *(f"double *{name}" for name in lowered.output_names),
    ]
    return f"void coverpatch_{lowered.kernel.name}(\n    " + ",\n    ".join(parameters) + ")"


def _public_function(lowered: Lowered) -> Iterator[str]:
    inputs = (f"{{{n.label}, {1 if n.kind == 'real' else 2}}}" for n in lowered.program.inputs)
    stack = "layers, layer_count" if lowered.kernel.takes_stack else "NULL, 0"
    return _braced(
        _public_signature(lowered),
        [
            f"const kernel_input inputs[] = {{{', '.join(inputs)}}};",
            f"double *const outputs[] = {{{', '.join(lowered.output_names)}}};",
            *(["if (layer_count == 0) return;"] if lowered.kernel.takes_stack else []),
            f"run_{lowered.kernel.name}({stack}, count, inputs, outputs);",
        ],
    )


def _arguments(lowered: Lowered) -> str:
    inputs = (f"{node.label} ({node.kind})" for node in lowered.program.inputs)
    outputs = zip(lowered.output_names, lowered.program.outputs, strict=True)
    results = (f"{name} ({node.kind})" for name, node in outputs)
    return "\n".join(
        textwrap.fill(f"{title}: {', '.join(items)}.", 95)
        for title, items in (("In", inputs), ("Out", results))
    )


def function(lowered: Lowered) -> str:
    name, body = lowered.kernel.name, _Body(lowered.program)
    lines = [
        *_braced(f"DISPATCHED static void run_{name}(KERNEL_PARAMETERS)", body.lines()),
        "",
        *_braced(
            f"void coverpatch_internal_{name}(KERNEL_PARAMETERS)",
            [f"run_{name}(layers, layer_count, count, inputs, outputs);"],
        ),
        *(["", *_public_function(lowered)] if lowered.kernel.public else []),
    ]
    doc = f"{lowered.kernel.doc}\n\n{_arguments(lowered)}\n{body.program.operation_count()}."
    return comment(doc) + "\n".join(lines) + "\n"


def source(banner: str, kernels: Sequence[Lowered]) -> str:
    return "\n".join([comment(banner), '#include "kernel.h"\n', *map(function, kernels)])


def declarations(kernels: Iterable[Lowered]) -> str:
    """The public kernels, for coverpatch.h."""
    return "\n".join(
        comment(f"{each.kernel.doc}\n\n{_arguments(each)}") + _public_signature(each) + ";\n"
        for each in kernels
        if each.kernel.public
    )


def kernel_list(banner: str, kernels: Iterable[Lowered]) -> str:
    """Each kernel's name, whether it takes a stack, and the kinds of its inputs and outputs."""
    lines = [comment(banner)]
    for each in kernels:
        inputs, outputs = (
            "".join(node.kind[0] for node in nodes)
            for nodes in (each.program.inputs, each.program.outputs)
        )
        lines.append(
            f'KERNEL({each.kernel.name}, {each.kernel.takes_stack:d}, "{inputs}", "{outputs}")'
        )
    return "\n".join(lines) + "\n"
