"""From a design file to a Design."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from coverpatch.core import checks, limits
from coverpatch.core.conductors import checked_conductor
from coverpatch.core.design import Array, Design, Patch, Probe
from coverpatch.core.errors import InputError, in_table
from coverpatch.core.materials import material
from coverpatch.core.stack import Layer, Stack
from coverpatch.files import quantities
from coverpatch.files.design_syntax import Table, checked_table, parse
from coverpatch.files.errors import FilePath, in_file, quoted
from coverpatch.files.text import read_text

Reader = Callable[[str, object], object]


@dataclass(frozen=True, kw_only=True)
class Draft:
    """What a design file says, when the patch's length and width may be yet to be found."""

    stack: Stack
    length: float | None
    width: float | None
    conductor: str | float
    feed: Probe
    array: Array | None
    frequency: float | None

    def design(self) -> Design:
        if self.length is None and self.width is None:
            raise InputError(
                "patch",
                "is missing; give [patch] a length and a width, or let `coverpatch tune` find them",
            )
        if self.length is None or self.width is None:
            raise InputError("patch.length" if self.length is None else "patch.width", "is missing")
        patch = Patch(self.length, self.width, conductor=self.conductor)
        return Design(self.stack, patch, self.feed, array=self.array, frequency=self.frequency)


def load(path: FilePath) -> Design:
    """Read a design file. A fault raises an InputError that names the file, key and cause."""
    with in_file(path):
        return load_draft(path).design()


def load_stack(path: FilePath) -> Stack:
    """Read the substrate and covers of a design file, which need not have a [patch]."""
    return load_draft(path).stack


def load_draft(path: FilePath) -> Draft:
    with in_file(path):
        return parse_draft(read_text(path, limits.MAX_FILE_BYTES).text)


def parse_draft(text: str) -> Draft:
    top = parse(text)
    frequency = quantities.frequency("frequency", top["frequency"]) if "frequency" in top else None
    stack = _stack(top)
    with in_table("patch"):
        readers = {"length": _size, "width": _size, "conductor": _conductor}
        patch = _values("patch", top.get("patch", {}), readers)
    with in_table("feed"):
        feed = _feed(top.get("feed", {}))
    with in_table("array"):
        array = _array(top["array"], frequency) if "array" in top else None
    return Draft(
        stack=stack,
        length=patch.get("length"),
        width=patch.get("width"),
        conductor=patch.get("conductor", Patch.conductor),
        feed=feed,
        array=array,
        frequency=frequency,
    )


def _values(name: str, table: object, readers: Mapping[str, Reader]) -> dict[str, Any]:
    return {key: readers[key](key, value) for key, value in checked_table(name, table).items()}


def _require(values: Mapping[str, object], *keys: str) -> None:
    for key in keys:
        if key not in values:
            raise InputError(key, "is missing")


def _stack(top: Table) -> Stack:
    _require(top, "substrate")
    if isinstance(top["substrate"], list) and len(top["substrate"]) > 1:
        raise InputError("substrate", "several substrate layers are not supported yet")
    with in_table("substrate"):
        substrate = _layer("substrate", top["substrate"])
    tables = top.get("cover", [])
    covers = []
    for number, table in enumerate(tables if isinstance(tables, list) else [tables], start=1):
        with in_table(f"cover.{number}"):
            covers.append(_layer("cover", table))
    return Stack(substrate, covers)


def _layer(name: str, table: object) -> Layer:
    readers = {
        "thickness": _size,
        "material": _text,
        "permittivity": _constant,
        "loss_tangent": _constant,
    }
    values = _values(name, table, readers)
    _require(values, "thickness")
    # Beside both values, a name is only a label, so it may be any name.
    if "material" in values and not {"permittivity", "loss_tangent"} <= values.keys():
        named = material(values["material"])
        values["material"] = named.name
        values.setdefault("permittivity", named.permittivity)
        values.setdefault("loss_tangent", named.loss_tangent)
    if "permittivity" not in values:
        raise InputError("permittivity", "is missing; give it, or a material's name")
    return Layer(**values)


def _feed(table: object) -> Probe:
    values = _values("feed", table, {"type": _feed_type, "inset": _size, "radius": _size})
    return Probe(inset=values.get("inset"), radius=values.get("radius"))


def _array(table: object, frequency: float | None) -> Array:
    spacing = partial(quantities.spacing, at_frequency=frequency)
    readers: dict[str, Reader] = {
        "columns": quantities.whole_number,
        "rows": quantities.whole_number,
        "spacing_x": spacing,
        "spacing_y": spacing,
        "steer_theta": quantities.angle,
        "steer_phi": quantities.angle,
        "taper": lambda key, value: _text(key, value).strip().lower(),
        # Side lobes are quoted both as 30 dB down and as −30 dB.
        "sidelobe_db": lambda key, value: abs(quantities.quantity(key, value, quantities.DECIBELS)),
        "weights": _weights,
        "feed_line_width": _size,
    }
    values = _values("array", table, readers)
    _require(values, "columns", "rows")
    # A single row or column has no spacing across it.
    if values["rows"] == 1 and "spacing_x" in values:
        values.setdefault("spacing_y", values["spacing_x"])
    if values["columns"] == 1 and "spacing_y" in values:
        values.setdefault("spacing_x", values["spacing_y"])
    _require(values, "spacing_x", "spacing_y")
    if "sidelobe_db" in values and "taper" not in values:
        raise InputError("sidelobe_db", 'needs taper = "chebyshev" or "taylor"')
    return Array(**values)


def _size(key: str, value: object) -> float:
    metres = quantities.length(key, value)
    if metres <= 0:
        raise InputError(key, f"must be positive, not {quoted(value)}")
    return checks.length(key, metres)


def _text(key: str, value: object) -> str:
    if not isinstance(value, str):
        raise InputError(key, f"must be a name in quotes, not {quoted(value)}")
    return value


def _constant(key: str, value: object) -> float:
    if isinstance(value, list | dict):
        raise InputError(key, "must be one number: dispersive materials are not supported yet")
    return quantities.number(key, value)


def _conductor(key: str, value: object) -> str | float:
    if value == math.inf or (isinstance(value, str) and value.strip()[:1].isalpha()):
        return checked_conductor(value)
    return checked_conductor(quantities.conductivity(key, value))


def _feed_type(key: str, value: object) -> None:
    if _text(key, value).strip().lower() != "probe":
        raise InputError(key, f'{quoted(value)} is not supported yet; the only type is "probe"')


def _weights(key: str, value: object) -> list[list[complex]]:
    if not isinstance(value, list) or not all(isinstance(row, list) for row in value):
        raise InputError(key, "must hold one list for each row, as in [[1, 1], [0.5, 0.5]]")
    return [[quantities.complex_number(key, weight) for weight in row] for row in value]
