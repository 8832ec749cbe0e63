"""`coverpatch line FILE --impedance OHMS | --width WIDTH`."""

import argparse

from coverpatch.cli import console, options
from coverpatch.core import checks
from coverpatch.core.stack import Stack, checked_frequency
from coverpatch.files import quantities
from coverpatch.files.design_reader import load_draft
from coverpatch.files.errors import in_file
from coverpatch.models.microstrip import (
    DECIBELS_PER_NEPER,
    Microstrip,
    checked_impedance,
    covered_line,
    width_for,
)

_LOSSES = ("dielectric", "conductor", "leakage")


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_design_file(parser)
    given = parser.add_mutually_exclusive_group(required=True)
    given.add_argument("--impedance", metavar="OHMS", help="find the width with this impedance")
    given.add_argument("--width", help="analyse a line of this width, as in 1mm")
    parser.add_argument(
        "--frequency", help="as in 6.4GHz, or 0 for static; by default the file's, or else static"
    )
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    draft = load_draft(arguments.file)
    frequency = draft.frequency or 0.0
    if arguments.frequency is not None:
        is_static = (
            quantities.split("--frequency", arguments.frequency, quantities.FREQUENCY)[0] == 0
        )
        frequency = 0.0 if is_static else quantities.frequency("--frequency", arguments.frequency)
    if frequency:
        with in_file(arguments.file):
            checked_frequency(draft.stack, frequency)
    stacks = {"covered": draft.stack}
    if draft.stack.covers:
        stacks["uncovered"] = Stack(draft.stack.substrate)
    lines, cautions = {}, list[str]()
    for name, stack in stacks.items():
        width = _width(arguments, stack, frequency)
        lines[name], more = covered_line(stack, width, frequency, draft.conductor)
        cautions += more if name == "covered" else [f"With the covers off: {text}" for text in more]
    console.warn(*cautions)
    if arguments.json:
        uncovered = _as_json(lines["uncovered"]) if "uncovered" in lines else None
        rest = {"uncovered": uncovered, "warnings": cautions}
        console.show_json({"frequency_hz": frequency} | _as_json(lines["covered"]) | rest)
    else:
        console.show(_readable(frequency, list(lines.values())))
    return 0


def _width(arguments: argparse.Namespace, stack: Stack, frequency: float) -> float:
    if arguments.width is not None:
        return checks.length("--width", quantities.length("--width", arguments.width))
    ohms = quantities.quantity("--impedance", arguments.impedance, quantities.RESISTANCE)
    return width_for(stack, checked_impedance("--impedance", ohms), frequency)


def _loss_db(line: Microstrip, kind: str) -> float:
    return DECIBELS_PER_NEPER * float(getattr(line, f"{kind}_attenuation"))


def _as_json(line: Microstrip) -> dict[str, object]:
    return {
        "width_m": line.width,
        "impedance_ohm": line.impedance,
        "effective_permittivity": line.effective_permittivity,
        "attenuation_db_per_m": {kind: _loss_db(line, kind) for kind in _LOSSES},
    }


def _readable(frequency: float, lines: list[Microstrip]) -> str:
    title = f"Line at {frequency / 1e9:.6g} GHz" if frequency else "Static line"
    rows = [
        [title, *(["Covered", "Covers off"] if len(lines) > 1 else [""])],
        ["  Width (mm)", *(f"{line.width * 1e3:.4g}" for line in lines)],
        ["  Impedance (ohm)", *(f"{line.impedance:.2f}" for line in lines)],
        ["  Effective permittivity", *(f"{line.effective_permittivity:.4f}" for line in lines)],
    ]
    for kind in _LOSSES:
        if any(losses := [_loss_db(line, kind) for line in lines]):
            rows.append([f"  {kind.capitalize()} loss (dB/m)", *(f"{db:.3g}" for db in losses)])
    return console.table(rows, right=(1, 2))
