"""From a Design to a new design file."""

import json
import math
from collections.abc import Mapping

from coverpatch.core import checks, limits
from coverpatch.core.design import Array, Design
from coverpatch.core.materials import MATERIALS
from coverpatch.core.stack import Layer
from coverpatch.files.errors import FileError, FilePath
from coverpatch.files.output import write_whole
from coverpatch.files.quantities import FREQUENCY, LENGTH, in_unit


def save(design: Design, path: FilePath) -> None:
    """Write a design file, whole or not at all, from which `load` gives an equal design."""
    text = design_text(checks.instance("design", design, Design))
    if len(text) > limits.MAX_FILE_BYTES:
        raise FileError(path, "", f"would pass the limit of {limits.MAX_FILE_BYTES:,} bytes")
    write_whole(path, text)


def design_text(design: Design) -> str:
    patch, feed = design.patch, design.feed
    blocks = [_table("[substrate]", _layer(design.stack.substrate))]
    blocks += [_table("[[cover]]", _layer(cover)) for cover in design.stack.covers]
    sizes = {"length": _length(patch.length), "width": _length(patch.width)}
    blocks.append(_table("[patch]", {**sizes, "conductor": patch.conductor}))
    pin = {"type": "probe", "inset": _length(feed.inset), "radius": _length(feed.radius)}
    blocks.append(_table("[feed]", pin))
    if design.array is not None:
        blocks.append(_table("[array]", _array(design.array)) + _weights(design.array))
    if design.frequency is not None:
        blocks.insert(0, f'frequency = "{in_unit(design.frequency, "GHz", FREQUENCY)} GHz"\n')
    return "\n".join(blocks)


def _table(header: str, values: Mapping[str, str | float | None]) -> str:
    lines = [f"{key} = {_literal(value)}\n" for key, value in values.items() if value is not None]
    return f"{header}\n{''.join(lines)}"


def _literal(value: str | float) -> str:
    # JSON's numbers and strings are TOML's, except that TOML has no surrogate pairs.
    if not isinstance(value, str):
        return json.dumps(value)
    escaped = json.dumps(value, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in escaped)


def _length(metres: float | None) -> str | None:
    return None if metres is None else f"{in_unit(metres, 'mm', LENGTH)} mm"


def _angle(radians: float) -> str:
    degrees = float(f"{math.degrees(radians):.14g}")
    return f"{degrees:.14g} deg" if math.radians(degrees) == radians else f"{radians!r} rad"


def _layer(layer: Layer) -> dict[str, str | float | None]:
    values: dict[str, str | float | None] = {
        "thickness": _length(layer.thickness),
        "material": layer.material,
    }
    if not any(layer == known.layer(layer.thickness) for known in MATERIALS):
        values |= {"permittivity": layer.permittivity, "loss_tangent": layer.loss_tangent}
    return values


def _array(array: Array) -> dict[str, str | float | None]:
    plain = array.taper == Array.taper and array.sidelobe_db == Array.sidelobe_db
    return {
        "columns": array.columns,
        "rows": array.rows,
        "spacing_x": _length(array.spacing_x),
        "spacing_y": _length(array.spacing_y),
        "steer_theta": _angle(array.steer_theta),
        "steer_phi": _angle(array.steer_phi),
        "taper": None if plain else array.taper,
        "sidelobe_db": None if plain else array.sidelobe_db,
        "feed_line_width": _length(array.feed_line_width),
    }


def _weights(array: Array) -> str:
    if array.weights is None:
        return ""
    rows = ([f"{w.real}{w.imag:+}j" if w.imag else w.real for w in row] for row in array.weights)
    return "weights = [\n" + "".join(f"    {json.dumps(row)},\n" for row in rows) + "]\n"
