"""`coverpatch analyze FILE`: the main job."""

import argparse
import os
import re
import textwrap
from dataclasses import replace
from pathlib import Path

from coverpatch.cli import console, options
from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError
from coverpatch.core.stack import checked_frequency
from coverpatch.files import summary
from coverpatch.files.design_reader import load
from coverpatch.files.errors import in_file
from coverpatch.files.output import checked_suffix
from coverpatch.files.patterns import PATTERN_SUFFIXES, write_pattern
from coverpatch.files.touchstone import write_touchstone
from coverpatch.models.analysis import analyze, impedance
from coverpatch.models.build import resolve
from coverpatch.models.match import s11_db
from coverpatch.models.results import Analysis
from coverpatch.plots.canvas import PICTURE_SUFFIXES, save_figure
from coverpatch.plots.report import write_report
from coverpatch.plots.sheet import overview

Sweep = tuple[RealArray, ComplexArray]  # frequencies, and the impedance at each

_MOST_TABLE_ROWS = 21
_NO_COMPILED_KERNELS = (
    "The compiled kernels are not installed, so the slower NumPy ones are in use. The results "
    "are the same. For speed, install coverpatch again with a C compiler present."
)


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_design_file(parser)
    options.add_model(parser)
    options.add_json(parser)
    parser.add_argument(
        "--band",
        metavar="START:STOP:COUNT",
        help="frequencies to sweep, as in 6GHz:7GHz:201; by default, outputs span the resonance",
    )
    parser.add_argument("--touchstone", metavar="F.s1p", help="write S11 against 50 ohm")
    parser.add_argument(
        "--pattern",
        metavar="F.{csv,ffs,ffd,msi}",
        action="append",
        default=[],
        help="write the far field as CSV, or for CST, HFSS or MSI Planet; may be repeated",
    )
    parser.add_argument("--plot", metavar="F.{png,svg,pdf}", help="draw the design and results")
    parser.add_argument("--report", metavar="F.html", help="write one self-contained web page")


def run(arguments: argparse.Namespace) -> int:
    band = None if arguments.band is None else options.band(arguments.band)
    _check_outputs(arguments)
    with in_file(arguments.file):
        result, sweep = _solve(load(arguments.file), arguments.model, band)
    _write_outputs(arguments, result, sweep)
    if arguments.json:
        extra = {} if sweep is None else {"sweep": summary.sweep_json(*sweep)}
        console.show_json(summary.as_json(result) | extra)
    else:
        console.show(_readable(arguments.file, result, sweep))
    return 0


def _solve(design: Design, model: str, band: RealArray | None) -> tuple[Analysis, Sweep | None]:
    """The analysis, with the sweep's warnings among its own, and the sweep."""
    if band is not None:
        try:
            checked_frequency(design.stack, band[-1])
        except InputError as error:
            raise InputError("--band", error.cause) from None
    with console.collected_warnings() as cautions:
        result = analyze(design, model=model)
        sweep = None if band is None else (band, impedance(result.design, band, model=model))
    notes = result.notes
    if result.backend != "c" and os.environ.get("COVERPATCH_BACKEND", "").lower() != "numpy":
        notes += (_NO_COMPILED_KERNELS,)
    return replace(result, notes=notes, warnings=tuple(cautions)), sweep


def _default_sweep(result: Analysis) -> Sweep:
    band = summary.band_around(result.resonance)
    return band, resolve(result.design, result.model)[1].impedance(band)


def _check_outputs(arguments: argparse.Namespace) -> None:
    names = ("touchstone", "pattern", "plot", "report")
    options.check_outputs({f"--{n}": getattr(arguments, n) for n in names}, [arguments.file])
    for path in arguments.pattern:
        checked_suffix(path, PATTERN_SUFFIXES)
    if arguments.plot:
        checked_suffix(arguments.plot, PICTURE_SUFFIXES)
    if re.search(r"\.s\d+p$", arguments.touchstone or "", re.IGNORECASE):
        # Other programs take the number of ports from the name.
        checked_suffix(arguments.touchstone, [".s1p"])


def _write_outputs(arguments: argparse.Namespace, result: Analysis, sweep: Sweep | None) -> None:
    title, band = Path(arguments.file).name, None if sweep is None else sweep[0]
    if arguments.touchstone:
        comment = f"coverpatch, {result.model} model, of {summary.printable(title)}"
        write_touchstone(arguments.touchstone, *(sweep or _default_sweep(result)), comment=comment)
    for path in arguments.pattern:
        write_pattern(path, result)
    if arguments.plot:
        save_figure(overview(result, frequencies=band, title=title), arguments.plot)
    if arguments.report:
        write_report(arguments.report, result, frequencies=band, title=title)


def _readable(path: str, result: Analysis, sweep: Sweep | None) -> str:
    rows: list[tuple[str, ...]] = [(f"{summary.printable(path)}: {summary.model_text(result)}",)]
    for heading, entries in summary.sections(result).items():
        rows += [(), (heading,), *((f"  {label}", value) for label, value in entries)]
    blocks = [console.table(rows)]
    if sweep is not None:
        blocks.append(_sweep_table(*sweep))
    if result.notes:
        notes = (textwrap.fill(f"Note: {n}", 88, subsequent_indent="  ") for n in result.notes)
        blocks.append("\n".join(notes))
    return "\n\n".join(blocks)


def _sweep_table(frequencies: RealArray, ohms: ComplexArray) -> str:
    step = max(1, -(-(len(frequencies) - 1) // (_MOST_TABLE_ROWS - 1)))
    shown = sorted({*range(0, len(frequencies), step), len(frequencies) - 1})
    size, unit = summary.frequency_unit(frequencies[-1])
    rows = [(f"  Frequency ({unit})", "R (ohm)", "X (ohm)", "S11 (dB)")]
    rows += [
        (f"{hertz / size:.5f}", f"{z.real:.2f}", f"{z.imag:.2f}", f"{level:.2f}")
        for hertz, z, level in zip(
            frequencies[shown], ohms[shown], s11_db(ohms[shown]), strict=True
        )
    ]
    heading = "Sweep"
    if step > 1:
        heading += f", {len(shown)} of {len(frequencies)} points (--json or --touchstone has all)"
    return f"{heading}\n{console.table(rows, right=range(4))}"
