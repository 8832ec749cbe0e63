"""What every NumPy kernel shares: broadcasting, chunking, and reading the table of layers."""

import itertools
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

_TYPES = {"r": np.float64, "c": np.complex128}
_CHUNK = 4096  # points at a time, so that a kernel's temporaries stay small


def permittivity(layer: NDArray[np.float64]) -> np.complex128:
    return np.complex128(layer[1], layer[2])


def height(layers: NDArray[np.float64]) -> Any:
    return np.cumsum(layers[:, 0])[-1]


def covers(layers: NDArray[np.float64]) -> list[tuple[Any, Any, Any]]:
    """Each cover's thickness, permittivity and bottom height."""
    bottoms = itertools.accumulate(layers[:-1, 0])
    return [
        (layer[0], permittivity(layer), bottom)
        for layer, bottom in zip(layers[1:], bottoms, strict=True)
    ]


def evaluate(
    kernel: Callable[..., list[Any]],
    layers: NDArray[np.float64] | None,
    inputs: list[ArrayLike],
    input_kinds: str,
    output_kinds: str,
) -> Any:
    """Run `kernel` over the broadcast inputs. A kind is "r" for real or "c" for complex."""
    if layers is not None:
        table = np.asarray(layers).astype(np.float64, casting="safe", copy=False)
        if table.ndim != 2 or table.shape[0] < 1 or table.shape[1] != 3:
            raise ValueError("layers must have one row or more, of three columns")
        kernel = partial(kernel, table)
    count = len(inputs)
    operands: Any = [*inputs, *[None] * len(output_kinds)]
    modes: Any = [["readonly"]] * count + [["writeonly", "allocate"]] * len(output_kinds)
    iterator = np.nditer(
        operands,
        flags=["external_loop", "buffered", "zerosize_ok"],
        op_flags=modes,
        op_dtypes=[_TYPES[kind] for kind in input_kinds + output_kinds],
        order="C",
        casting="same_kind",
        buffersize=_CHUNK,
    )
    # Both sides of a choice are computed, and the one that is dropped may well divide by zero.
    with iterator, np.errstate(all="ignore"):
        for chunk in iterator:
            for target, value in zip(chunk[count:], kernel(*chunk[:count]), strict=True):
                target[...] = value
        outputs = iterator.operands[count:]
    return outputs if len(outputs) > 1 else outputs[0]
