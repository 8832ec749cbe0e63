"""`coverpatch paper DIR`."""

import argparse
import dataclasses
import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from coverpatch.cli import console, options
from coverpatch.files.errors import FileError, checked_path
from coverpatch.files.output import check_writable, write_whole
from coverpatch.models.pattern import decibels
from coverpatch.plots.canvas import save_figure
from coverpatch.plots.paper_figures import efficiency_figure, impedance_figure, pattern_figure
from coverpatch.studies.paper import BAND, H_PLANE, THICKNESSES, WAVELENGTH, Paper, recompute

Rows = Iterator[Sequence[object]]

_NOTES = (
    "The paper's numbers are from its text; we do not have its curves, so none is drawn.",
    "It gives no pin radius and no feed-line width: we take an SMA pin, and 1 mm copper lines.",
    "Efficiency is radiated over radiated plus guided power: of one 16 mm edge in Fig. 4, and of "
    "the whole patch in the table. Gains also count dielectric, conductor and feed loss.",
    "The uncovered patch is lengthened to resonate where the covered one does.",
    "Coupling between the array's elements is not modelled.",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", help="where to write; made if it is missing")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    folder = _made(arguments.folder)
    figures = {
        "fig4": (efficiency_figure, _efficiency_rows),
        "fig5": (impedance_figure, _impedance_rows),
        "fig6": (pattern_figure, _pattern_rows),
    }
    paths = [folder / f"{name}{suffix}" for name in figures for suffix in (".png", ".csv")]
    for path in paths:
        check_writable(path)
    paper = recompute()
    for name, (draw, rows) in figures.items():
        save_figure(draw(paper), folder / f"{name}.png")
        write_whole(folder / f"{name}.csv", _csv(rows(paper)))
    if arguments.json:
        numbers = [dataclasses.asdict(number) for number in paper.numbers]
        console.show_json({"numbers": numbers, "files": list(map(str, paths)), "notes": _NOTES})
    else:
        written = f"Wrote {', '.join(figures)} as .png and .csv in {folder}"
        console.show("\n\n".join([_table(paper), textwrap.fill(" ".join(_NOTES), 88), written]))
    return 0


def _made(name: str) -> Path:
    folder = Path(checked_path(name))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = "a file has that name" if folder.is_file() else error.strerror
        raise FileError(folder, "", f"cannot be made as a folder: {cause}") from None
    return folder


def _table(paper: Paper) -> str:
    rows = [["", "Paper", *(model.capitalize() for model in paper.models)]]
    for number in paper.numbers:
        ours = (number.ours.get(model) for model in paper.models)
        rows.append(
            [
                number.description,
                "" if number.paper is None else f"{number.paper:g}",
                *("" if value is None else f"{value:#.3g}" for value in ours),
            ]
        )
    return console.table(rows, right=range(1, len(rows[0])))


def _csv(rows: Iterable[Sequence[object]]) -> str:
    return "".join(
        ",".join(f"{cell:.10g}" if isinstance(cell, float) else str(cell) for cell in row) + "\n"
        for row in rows
    )


def _efficiency_rows(paper: Paper) -> Rows:
    yield (
        "cover_permittivity",
        "thickness_wavelengths",
        "thickness_m",
        "efficiency_tm0",
        "efficiency_all_modes",
    )
    for curve in paper.curves:
        metres = THICKNESSES * WAVELENGTH / math.sqrt(curve.permittivity)
        for row in zip(THICKNESSES, metres, curve.tm0_only, curve.all_modes, strict=True):
            yield curve.permittivity, *row


def _impedance_rows(paper: Paper) -> Rows:
    yield "model", "frequency_hz", "resistance_ohm", "reactance_ohm"
    for model, results in paper.models.items():
        for hertz, ohms in zip(BAND, results.impedance, strict=True):
            yield model, hertz, ohms.real, ohms.imag


def _pattern_rows(paper: Paper) -> Rows:
    yield "model", "theta_deg", "directivity_dbi"
    for model, results in paper.models.items():
        for theta, directivity in zip(H_PLANE, results.h_plane, strict=True):
            yield model, math.degrees(theta), decibels(directivity)
