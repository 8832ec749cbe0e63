"""Options that several commands share, and the checks on them."""

import argparse
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from coverpatch.core import checks, limits
from coverpatch.core.constants import RealArray
from coverpatch.core.errors import InputError
from coverpatch.files import quantities
from coverpatch.files.errors import FileError, quoted
from coverpatch.files.output import check_writable, same_file

DEFAULT_BAND_POINTS = 201


def add_design_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the design file")


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object, not a table")


def add_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--model",
        type=str.lower,
        choices=("full-wave", "transmission-line"),
        default="full-wave",
        help="full-wave (the default), or the paper's transmission-line model",
    )


def band(text: str, key: str = "--band") -> RealArray:
    """The evenly spaced frequencies of START:STOP or START:STOP:COUNT, in Hz."""
    parts = text.split(":")
    if len(parts) not in (2, 3):
        raise InputError(key, f"must be START:STOP:COUNT, as in 6GHz:7GHz:201, not {quoted(text)}")
    start, stop = (quantities.frequency(key, part) for part in parts[:2])
    count = quantities.whole_number(key, parts[2]) if len(parts) == 3 else DEFAULT_BAND_POINTS
    checks.whole_number(f"{key} COUNT", count, 1, limits.MAX_FREQUENCIES)
    if start > stop or (start == stop and count > 1):
        raise InputError(key, f"START must be below STOP, which it is not in {quoted(text)}")
    if start < stop and count == 1:
        raise InputError(key, "COUNT must be at least 2 to reach from START to STOP")
    return np.linspace(start, stop, count)


def check_outputs(
    outputs: Mapping[str, str | Sequence[str] | None], inputs: Sequence[str] = ()
) -> None:
    """Refuse, before any work, outputs that cannot be written or would destroy another file.

    `outputs` maps each option's name to its value, or values. Leave out of `inputs` a file that
    the user has asked to have replaced.
    """
    taken = dict.fromkeys(inputs, "an input")
    for option, path in _each_output(outputs):
        if not path:
            raise InputError(option, "needs a file's name")
        check_writable(path)
        for other, role in taken.items():
            if same_file(path, other):
                raise FileError(path, option, f"this file is also {role}; choose another name")
        taken[path] = f"the output of {option}"


def _each_output(outputs: Mapping[str, str | Sequence[str] | None]) -> Iterator[tuple[str, str]]:
    for option, value in outputs.items():
        for path in [value] if isinstance(value, str) else value or ():
            yield option, path
