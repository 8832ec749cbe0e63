"""What commands print: results on standard output, all else on standard error."""

import json
import math
import os
import sys
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import TextIO

_IN_ASCII = {
    "Ω": "ohm",
    "µ": "u",
    "μ": "u",
    "°": " deg",
    "−": "-",
    "–": "-",
    "×": "x",
    "±": "+/-",
    "≈": "~",
    "→": "->",
    "λ": "lambda",
    "ε": "eps",
    "δ": "delta",
    "θ": "theta",
    "φ": "phi",
    "β": "beta",
    "η": "eta",
    "σ": "sigma",
}
_warned: set[str] = set()


def show(text: str) -> None:
    """Print a result."""
    _write(sys.stdout, text)


def show_json(result: Mapping[str, object]) -> None:
    """Print one object of strict JSON, in which a number that is not finite is null."""
    show(json.dumps(_strict(result), indent=2, allow_nan=False))


def tell(text: str) -> None:
    """Print progress or a message."""
    with suppress(OSError):
        _write(sys.stderr, text)


def warn(*messages: str) -> None:
    """Print each warning, unless this command has printed it already."""
    for message in messages:
        if message not in _warned:
            _warned.add(message)
            tell(f"warning: {message}")


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """Print the block's warnings as usual, and also list them, for a result's JSON."""
    messages: list[str] = []

    def collect(message: Warning | str, *_: object, **__: object) -> None:
        if str(message) not in messages:
            messages.append(str(message))
        warn(str(message))

    with warnings.catch_warnings():
        warnings.simplefilter("always", UserWarning)
        warnings.showwarning = collect
        yield messages


def forget_warnings() -> None:
    _warned.clear()


def table(rows: Iterable[Sequence[str]], *, right: Iterable[int] = ()) -> str:
    """Rows of cells in columns, flush left but for those numbered in `right`.

    A row may be short, or empty. Its last cell may then run on over the columns that it lacks.
    """
    lines, flush_right = [list(row) for row in rows], set(right)
    count = max(map(len, lines), default=0)
    widths = [0] * count
    for row in lines:
        for column, cell in enumerate(row if len(row) == count else row[:-1]):
            widths[column] = max(widths[column], len(cell))
    return "\n".join(
        "  ".join(
            cell.rjust(widths[column]) if column in flush_right else cell.ljust(widths[column])
            for column, cell in enumerate(row)
        ).rstrip()
        for row in lines
    )


def flush() -> None:
    if sys.stdout is not None:
        sys.stdout.flush()


def abandon_output() -> None:
    """Drop what cannot be written, or Python would try again at exit and complain."""
    try:
        flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:
        return
    encoding = stream.encoding or "utf-8"
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        text = "".join(_printable(letter, encoding) for letter in text)
    stream.write(text + "\n")


def _printable(letter: str, encoding: str) -> str:
    if letter.encode(encoding, "ignore"):
        return letter
    unaccented = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _IN_ASCII.get(letter) or unaccented or "?"


def _strict(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _strict(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(entry) for entry in value]
    if hasattr(value, "tolist"):  # NumPy's arrays and scalars
        return _strict(value.tolist())
    return None if isinstance(value, float) and not math.isfinite(value) else value
