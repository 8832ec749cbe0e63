"""A design's numbers by path, as in "patch.length" or "cover.1.thickness"."""

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, Literal, TypeVar

from coverpatch.core.conductors import CONDUCTIVITIES
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError, in_table
from coverpatch.core.stack import Layer, Stack

Kind = Literal["length", "frequency", "angle", "conductivity", "count", "number"]
Part = TypeVar("Part")

_LAYER: dict[str, Kind] = {
    "thickness": "length",
    "permittivity": "number",
    "loss_tangent": "number",
}
_KINDS: dict[str, dict[str, Kind]] = {
    "": {"frequency": "frequency"},
    "substrate": _LAYER,
    "cover": _LAYER,
    "patch": {"length": "length", "width": "length", "conductor": "conductivity"},
    "feed": {"inset": "length", "radius": "length"},
    "array": {
        "columns": "count",
        "rows": "count",
        "spacing_x": "length",
        "spacing_y": "length",
        "steer_theta": "angle",
        "steer_phi": "angle",
        "sidelobe_db": "number",
        "feed_line_width": "length",
    },
}


def checked_paths(design: Design, key: str, paths: Iterable[object]) -> tuple[str, ...]:
    """The usual spelling of each of one or more different paths, all of which `design` has."""
    checked: list[str] = []
    for typed in paths:
        if not isinstance(typed, str):
            raise InputError(key, f'a path is text, such as "patch.length", not {typed!r}')
        if (path := _checked_path(design, typed)) in checked:
            raise InputError(path, "is given twice")
        checked.append(path)
    if not checked:
        raise InputError(key, 'needs at least one path, such as "patch.length"')
    return tuple(checked)


def checked_patch_paths(design: Design, key: str, paths: Iterable[object]) -> tuple[str, ...]:
    """As `checked_paths`, for a study that varies the design about its own values."""
    checked = checked_paths(design, key, paths)
    for path in checked:
        if path == "frequency" or path.startswith("array."):
            raise InputError(path, "has no effect on a patch's impedance, so it cannot be studied")
        if path == "patch.conductor" and design.patch.conductor == "perfect":
            raise InputError(path, "is perfect, so it has no value to vary about")
    return checked


def kind(path: str) -> Kind:
    return _KINDS[path.rpartition(".")[0].partition(".")[0]][path.rpartition(".")[2]]


def least_value(path: str) -> float | None:
    """The physical limit that a value may rest on, if it has one: a gap can close, for one."""
    if path.endswith("permittivity"):
        return 1.0
    closes = path.startswith("cover.") and path.endswith("thickness")
    return 0.0 if closes or path.endswith("loss_tangent") else None


def value_at(design: Design, path: str) -> float:
    """The value in SI units. The design must give one: its probe must be placed, for one."""
    table, _, name = path.rpartition(".")
    value = getattr(_parts(design)[table], name)
    return CONDUCTIVITIES[value] if isinstance(value, str) else float(value)


def with_values(design: Design, values: Mapping[str, float]) -> Design:
    """`design` with these values. A cover of no thickness is left out."""
    changes: dict[str, dict[str, Any]] = {}
    for path, value in values.items():
        table, _, name = path.rpartition(".")
        whole = kind(path) == "count" and float(value).is_integer()
        changes.setdefault(table, {})[name] = int(value) if whole else value

    def changed(table: str, part: Part) -> Part:
        if not (fields := changes.get(table)):
            return part
        if isinstance(part, Layer) and fields.keys() != {"thickness"}:
            fields = fields | {"material": None}
        with in_table(table):
            return replace(part, **fields)  # type: ignore[type-var]

    covers = [
        changed(table, cover)
        for table, cover in _covers(design).items()
        if values.get(f"{table}.thickness") != 0
    ]
    return Design(
        Stack(changed("substrate", design.stack.substrate), covers),
        changed("patch", design.patch),
        changed("feed", design.feed),
        array=changed("array", design.array),
        frequency=values.get("frequency", design.frequency),
    )


def _covers(design: Design) -> dict[str, Layer]:
    return {f"cover.{number}": cover for number, cover in enumerate(design.stack.covers, start=1)}


def _parts(design: Design) -> dict[str, object]:
    parts = {"": design, "substrate": design.stack.substrate, **_covers(design)}
    parts |= {"patch": design.patch, "feed": design.feed}
    return parts if design.array is None else parts | {"array": design.array}


def _checked_path(design: Design, typed: str) -> str:
    path = typed.strip().lower().replace("-", "_")
    count = len(design.stack.covers)
    if count == 1 and path.startswith("cover.") and path.count(".") == 1:
        path = path.replace("cover.", "cover.1.")
    known = [
        f"{table}.{name}".lstrip(".")
        for table in _parts(design)
        for name in _KINDS[table.partition(".")[0]]
    ]
    if path in known:
        return path
    if path.startswith("cover.") and path.rpartition(".")[2] in _LAYER:
        covers = {0: "no covers", 1: "only cover.1"}.get(count, f"cover.1 to cover.{count}")
        cause = f"names no cover: the design has {covers}"
    elif path.startswith("array.") and design.array is None:
        cause = "the design has no array"
    elif nearest := difflib.get_close_matches(path, known, n=1):
        cause = f"is not a parameter; did you mean {nearest[0]}?"
    else:
        cause = "is not a parameter; paths look like patch.length or cover.1.thickness"
    raise InputError(repr(typed[:60]) if not typed.isprintable() or not path else typed[:60], cause)
