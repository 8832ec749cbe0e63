"""How a kernel is defined: a function that returns named expressions, under `@kernel`."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from coverpatch_derivation.layer import Layer
from coverpatch_derivation.stack import State

Outputs = dict[str, sp.Expr]


@dataclass(frozen=True)
class Kernel:
    define: Callable[..., Outputs]
    inputs: tuple[sp.Symbol, ...]
    public: bool
    given: Mapping[sp.Symbol, Callable[[], sp.Expr]]

    @property
    def name(self) -> str:
        return self.define.__name__

    @property
    def doc(self) -> str:
        return inspect.getdoc(self.define) or ""

    @property
    def takes_stack(self) -> bool:
        return bool(inspect.signature(self.define).parameters)


def kernel(
    *inputs: sp.Symbol,
    public: bool = False,
    given: Mapping[sp.Symbol, Callable[[], sp.Expr]] | None = None,
) -> Callable[[Callable[..., Outputs]], Kernel]:
    """Mark a function of a `Stack`, or of nothing, for generation.

    `inputs` are the kernel's array arguments, each real if its symbol is, and else complex.
    `given` supplies other symbols from the inputs. A `public` kernel is declared in
    coverpatch.h, and must then keep its signature for good.
    """
    return lambda define: Kernel(define, inputs, public, given or {})


@dataclass(frozen=True)
class TracedWalk:
    downward: bool
    cover: Layer
    start: list[sp.Expr]
    before: list[sp.Symbol]  # the state on entering a cover
    after: list[sp.Expr]  # and on leaving it
    final: list[sp.Symbol]


def _layer(name: str, bottom: sp.Expr) -> Layer:
    thickness = sp.Symbol(f"{name}_thickness", positive=True)
    return Layer(thickness, sp.Symbol(f"{name}_permittivity"), bottom)


@dataclass
class TracedStack:
    """The `Stack` that a kernel's definition receives. It records each walk as a loop."""

    substrate: Layer = field(default_factory=lambda: _layer("substrate", sp.S.Zero))
    top: sp.Expr = field(default_factory=lambda: sp.Symbol("stack_top", positive=True))
    walks: list[TracedWalk] = field(default_factory=list)

    def walk(
        self, advance: Callable[[Layer, State], State], start: State, *, downward: bool = False
    ) -> State:
        number = len(self.walks)
        cover = _layer("cover", sp.Symbol("cover_bottom", positive=True))
        values = _flatten(start)
        before, final = (
            [sp.Symbol(f"walk{number}_{when}{index:03}") for index in range(len(values))]
            for when in ("before", "final")
        )
        after = _flatten(advance(cover, _rebuild(start, iter(before))))
        if len(self.walks) != number:
            raise ValueError("a walk cannot start inside another")
        if len(after) != len(values):
            raise ValueError(f"a step turned {len(values)} values into {len(after)}")
        self.walks.append(TracedWalk(downward, cover, values, before, after, final))
        result: State = _rebuild(start, iter(final))
        return result


def _flatten(state: object) -> list[sp.Expr]:
    if isinstance(state, tuple):
        return [value for part in state for value in _flatten(part)]
    return [sp.sympify(state, strict=True)]


def _rebuild(shape: object, values: Iterator[sp.Expr]) -> Any:
    if not isinstance(shape, tuple):
        return next(values)
    make = getattr(shape, "_make", tuple)
    return make([_rebuild(part, values) for part in shape])
