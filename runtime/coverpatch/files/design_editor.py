"""New values in a user's own design file, with all else left as it was typed."""

import re
from collections.abc import Mapping
from typing import Any

from coverpatch.core import limits
from coverpatch.core.errors import InputError
from coverpatch.files import quantities
from coverpatch.files.design_reader import Draft, parse_draft
from coverpatch.files.design_syntax import mended, spelling
from coverpatch.files.errors import FilePath, in_file
from coverpatch.files.text import read_text

# Rounding to this many digits moves a resonance by under 5e-6 of itself.
_DIGITS = 6
_PLAIN_NUMBERS = ("permittivity", "loss_tangent")
_LENGTHS = ("thickness", "length", "width", "inset", "radius")
_OPENING_COMMENT = re.compile(r"(?:(?:[ \t]*#.*\n)*[ \t]*\n)*")
_UNIT = re.compile(r"[^\d]*$")


def rewritten(source: FilePath, changes: Mapping[str, float]) -> tuple[bytes, Draft]:
    """The design file `source` with `changes` made to six digits, and what it then says.

    `changes` maps "frequency", or a path such as "patch.length" or "cover.1.permittivity", to its
    value in SI units. Comments, units, the keys' spelling, the encoding and the line endings
    stay. A missing key, [patch] or [feed] is added.
    """
    import tomlkit

    file = read_text(source, limits.MAX_FILE_BYTES)
    with in_file(source):
        text = mended(file.text).removesuffix("\n") + "\n"
        if parse_draft(text).frequency is None and "frequency" in changes:
            # tomlkit would put the new line between the first table and the comment on it.
            text = _OPENING_COMMENT.sub('\\g<0>frequency = "1 GHz"\n\n', text, count=1)
        document = tomlkit.parse(text)
        for path, value in changes.items():
            table, key = _locate(document, path)
            typed = _typed_key(table, key)
            if key in _PLAIN_NUMBERS:
                table[typed] = float(f"{value:.{_DIGITS}g}")
            elif key == "frequency":
                table[typed] = _like(table[typed], value, quantities.FREQUENCY, 12)
            else:
                model = table.get(typed) or _usual_length(document)
                table[typed] = _like(model, value, quantities.LENGTH, _DIGITS)
        text = tomlkit.dumps(document)
        return file.encode(text), parse_draft(text)


def _typed_key(table: Mapping[str, Any], key: str) -> str:
    return next((typed for typed in table if spelling(typed) == key), key)


def _tables(document: Any, name: str) -> list[Any]:
    found = document.get(_typed_key(document, name), [])
    return found if isinstance(found, list) else [found]


def _locate(document: Any, path: str) -> tuple[Any, str]:
    """The table that holds `path`, added if need be, and the key within it."""
    if path == "frequency":
        return document, path
    found = re.fullmatch(r"(?:(substrate|patch|feed)|cover\.([1-9]\d*))\.(\w+)", path)
    if not found or found[3] not in (*_PLAIN_NUMBERS, *_LENGTHS):
        raise InputError(path, "is not a value that can be rewritten")
    name, index = found[1] or "cover", int(found[2] or 1) - 1
    if name != "cover" and not _tables(document, name):
        document[name] = {}
    tables = _tables(document, name)
    if index >= len(tables):
        raise InputError(path, "the file has no such cover")
    return tables[index], found[3]


def _usual_length(document: Any) -> str:
    """A length as this file's author writes them, for a new key to follow."""
    tables = [*_tables(document, "patch"), *_tables(document, "substrate")]
    lengths = (table[key] for table in tables for key in table if spelling(key) in _LENGTHS)
    return str(next(lengths))


def _like(model: str, value: float, dimension: quantities.Dimension, digits: int) -> str:
    """`value` with the unit of `model`, spelt and spaced as it is there."""
    unit = _UNIT.findall(model.strip())[0].lstrip(".,")
    return quantities.in_unit(value, unit.strip(), dimension, digits=digits) + str(unit)
