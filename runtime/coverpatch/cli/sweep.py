"""`coverpatch sweep FILE --vary PATH=START:STOP:COUNT -o F.csv`."""

import argparse
from contextlib import closing
from pathlib import Path

import numpy as np

from coverpatch.cli import console, options, workers
from coverpatch.cli.progress import Progress
from coverpatch.core import checks
from coverpatch.core.constants import RealArray
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.files import quantities
from coverpatch.files.design_reader import load
from coverpatch.files.errors import in_file, quoted
from coverpatch.files.output import checked_suffix
from coverpatch.files.parameter_text import assignment, read_value
from coverpatch.files.sweep_table import SweepTable
from coverpatch.studies.grid import MAX_AXIS_POINTS, Grid, checked_grid
from coverpatch.studies.parameters import checked_paths, kind
from coverpatch.studies.sweep import sweep

_FORM = "PATH=START:STOP:COUNT, as in cover.1.thickness=0:3mm:31"


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_design_file(parser)
    parser.add_argument(
        "--vary",
        metavar="PATH=START:STOP:COUNT",
        action="append",
        required=True,
        help="as in cover.1.thickness=0:3mm:31; repeat it for a grid",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="F.csv",
        required=True,
        help="where the rows go; a sweep that was interrupted resumes there",
    )
    parser.add_argument("--overwrite", action="store_true", help="start afresh, replacing F.csv")
    parser.add_argument("--plot", metavar="F.{png,svg,pdf}", help="draw one or two parameters")
    options.add_model(parser)
    options.add_json(parser)
    workers.add_options(parser, "one for each core")


def run(arguments: argparse.Namespace) -> int:
    outputs = {"--output": arguments.output, "--plot": arguments.plot}
    options.check_outputs(outputs, [arguments.file])
    design = load(arguments.file)
    with in_file(arguments.file):
        grid = _grid(design, arguments.vary)
    table = SweepTable(arguments.output, design, grid, arguments.model)
    if arguments.plot:
        _check_plot(arguments.plot, grid, table)
    with (
        workers.executor(arguments, len(grid)) as executor,
        table.opened(overwrite=arguments.overwrite) as file,
    ):
        if resumed := table.tally.rows:
            console.tell(f"{arguments.output} has {resumed:,} of the {len(grid):,} rows already")
        rows = sweep(design, grid.axes, model=arguments.model, executor=executor, start=resumed)
        try:
            with closing(rows), Progress("designs", len(grid), resumed) as progress:
                for row in rows:
                    table.append(file, row)
                    progress(table.tally.rows)
        finally:
            if table.tally.rows < len(grid) and not table.is_stream:
                without = ", without --overwrite," if arguments.overwrite else ""
                console.tell(f"The rows so far are saved: the same command{without} resumes.")
    tally = table.tally
    if tally.failed == tally.rows and tally.first_error:
        raise NoSolutionError(f"every design failed. The first: {tally.first_error[1]}")
    if arguments.plot:
        _plot(arguments, design, grid, table)
    _report(arguments, design, grid, table, resumed)
    return 0


def _grid(design: Design, texts: list[str]) -> Grid:
    typed, ranges = zip(*(assignment("--vary", text, _FORM) for text in texts), strict=True)
    pairs = zip(checked_paths(design, "--vary", typed), ranges, strict=True)
    return checked_grid(design, {path: _axis(design, path, text) for path, text in pairs}, "--vary")


def _axis(design: Design, path: str, text: str) -> RealArray:
    key, parts = f"--vary {path}", text.split(":")
    if len(parts) != 3:
        raise InputError(key, f"must be {_FORM}, not {quoted(text)}")
    start, stop = (read_value(key, path, part, design.frequency) for part in parts[:2])
    count = quantities.whole_number(f"{key} COUNT", parts[2])
    checks.whole_number(f"{key} COUNT", count, 1, MAX_AXIS_POINTS)
    if (start == stop) != (count == 1):
        raise InputError(key, "COUNT must be 1 if START and STOP are equal, and more if not")
    checks.number(key, stop - start)
    # Rounded, so that the file says 0.0003 and not 0.00030000000000000003.
    values = np.fromiter((f"{value:.14g}" for value in np.linspace(start, stop, count)), float)
    if kind(path) == "count" and (values % 1).any():
        raise InputError(key, f"must step through whole numbers, which {quoted(text)} does not")
    return values


def _check_plot(path: str, grid: Grid, table: SweepTable) -> None:
    from coverpatch.plots.canvas import PICTURE_SUFFIXES
    from coverpatch.plots.sweeps import plotted_paths

    checked_suffix(path, PICTURE_SUFFIXES)
    plotted_paths("--plot", grid.axes)
    if table.is_stream:
        raise InputError("--plot", "is drawn from the CSV, so --output must be an ordinary file")


def _plot(arguments: argparse.Namespace, design: Design, grid: Grid, table: SweepTable) -> None:
    from coverpatch.plots.canvas import save_figure
    from coverpatch.plots.sweeps import sheet_columns, sweep_sheet

    has_frequency = design.frequency is not None or "frequency" in grid.axes
    names = sheet_columns(has_frequency=has_frequency, has_array=design.array is not None)
    title = f"{Path(arguments.file).name}, {arguments.model} model"
    if table.tally.failed:
        title += f" ({table.tally.failed:,} designs failed: crosses, or grey cells)"
    save_figure(sweep_sheet(table.columns(grid.axes), table.columns(names), title), arguments.plot)


def _report(
    arguments: argparse.Namespace, design: Design, grid: Grid, table: SweepTable, resumed: int
) -> None:
    tally = table.tally
    cautions = [
        f"{count:,} of {tally.rows:,} designs {what}. The first, row {first[0]}: {first[1]}"
        for count, what, first in (
            (tally.failed, "failed; see the error column", tally.first_error),
            (tally.warned, "have warnings; see that column", tally.first_warning),
        )
        if first
    ]
    if design.feed.inset is None and "feed.inset" not in grid.axes:
        cautions.append(
            "The file gives no inset, so each design has its probe where it matches best: see "
            "inset_m. Give one to hold the probe still."
        )
    console.warn(*cautions)
    if arguments.json:
        counts = {"rows": tally.rows, "resumed": resumed, "failed": tally.failed}
        extent = {"resonance_range_hz": [tally.lowest, tally.highest], "warnings": cautions}
        console.show_json(
            {"model": arguments.model, "output": arguments.output, **counts, **extent}
        )
        return
    rows = [
        (f"{arguments.output}: {tally.rows:,} designs, {arguments.model} model",),
        ("  Failed", f"{tally.failed:,}"),
        ("  Resonance", f"{tally.lowest / 1e9:.6g} to {tally.highest / 1e9:.6g} GHz"),
    ]
    # The rows themselves may be going to standard output.
    (console.tell if table.is_stream else console.show)(console.table(rows))
