"""`coverpatch fit FILE MEASURED.s1p --unknown PATH`."""

import argparse
import warnings
from concurrent.futures import Executor

import numpy as np

from coverpatch.cli import console, options, workers
from coverpatch.core import checks
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError, ModelWarning
from coverpatch.files import quantities
from coverpatch.files.design_reader import load
from coverpatch.files.errors import FileError, in_file
from coverpatch.files.parameter_text import shown
from coverpatch.files.touchstone import Measurement, read_touchstone
from coverpatch.models.match import REFERENCE_IMPEDANCE
from coverpatch.studies.fit.study import Fit, fit
from coverpatch.studies.parameters import checked_patch_paths, value_at


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_design_file(parser)
    parser.add_argument("measured", metavar="MEASURED.s1p", help="a Touchstone file")
    parser.add_argument(
        "--unknown",
        metavar="PATH",
        action="append",
        required=True,
        help="a value to find, as in cover.1.permittivity; may be repeated",
    )
    parser.add_argument("--port", metavar="N", type=int, help="the antenna's port; default 1")
    parser.add_argument("--band", metavar="START:STOP", help="use only these frequencies")
    parser.add_argument(
        "--line-impedance",
        metavar="OHMS",
        help="of the cable; by default 50 or the file's reference, whichever fits better",
    )
    options.add_model(parser)
    options.add_json(parser)
    workers.add_options(parser, "one")


def run(arguments: argparse.Namespace) -> int:
    design = load(arguments.file)
    with in_file(arguments.file):
        checked_patch_paths(design, "--unknown", arguments.unknown)
    with console.collected_warnings() as cautions:
        measurement = read_touchstone(arguments.measured, port=arguments.port)
    lines = _line_impedances(arguments.line_impedance, measurement)
    with workers.executor(arguments) as executor:
        fits = {line: _fit(arguments, design, measurement, line, executor) for line in lines}
    line, result = min(fits.items(), key=lambda entry: entry[1].residual)
    console.warn(*result.warnings)
    if arguments.json:
        rest = {"line_impedance_ohm": line, "warnings": [*cautions, *result.warnings]}
        console.show_json({"model": arguments.model} | _as_json(result) | rest)
    else:
        title = f"{arguments.file} fitted to {arguments.measured}, {arguments.model} model"
        console.show(f"{title}\n\n{_readable(design, result, line)}")
    return 0


def _line_impedances(text: str | None, measurement: Measurement) -> list[float]:
    if text is None:
        return [REFERENCE_IMPEDANCE, *{measurement.reference} - {REFERENCE_IMPEDANCE}]
    ohms = quantities.quantity("--line-impedance", text, quantities.RESISTANCE)
    return [checks.number("--line-impedance", ohms, 1, 1e4, "ohm")]


def _fit(
    arguments: argparse.Namespace,
    design: Design,
    measurement: Measurement,
    line_impedance: float,
    executor: Executor | None,
) -> Fit:
    low, high = (0, np.inf) if arguments.band is None else options.band(arguments.band)[[0, -1]]
    inside = (low <= measurement.frequencies) & (measurement.frequencies <= high)
    if not inside.any():
        raise FileError(arguments.measured, "--band", "holds none of the file's frequencies")
    try:
        with warnings.catch_warnings(action="ignore", category=ModelWarning):
            return fit(
                design,
                measurement.frequencies[inside],
                measurement.reflection[inside],
                arguments.unknown,
                line_impedance=line_impedance,
                model=arguments.model,
                executor=executor,
            )
    except InputError as error:
        at_fault = error.key in ("frequencies", "reflection", "line_impedance")
        path = arguments.measured if at_fault else arguments.file
        raise FileError(path, error.key, error.cause) from None


def _as_json(result: Fit) -> dict[str, object]:
    return {
        "fitted": result.fitted,
        "uncertainties": result.uncertainties,
        "model_uncertainties": result.model_uncertainties,
        "rivals": result.rivals,
        "residual": result.residual,
        "delay_s": result.delay,
        "cable_loss_db": result.cable_loss_db,
        "points": len(result.frequencies),
        "band_hz": result.frequencies[[0, -1]],
    }


def _readable(design: Design, result: Fit, line_impedance: float) -> str:
    values = [("", "In the file", "Fitted", "± from the data", "± from the model")]
    for path, value in result.fitted.items():
        missing = path.startswith("feed.") and getattr(design.feed, path[5:]) is None
        values.append(
            (
                f"  {path}",
                "-" if missing else shown(path, value_at(design, path)),
                shown(path, value, 5),
                shown(path, result.uncertainties[path], 2),
                shown(path, result.model_uncertainties[path], 2),
            )
        )
    low, high = result.frequencies[[0, -1]] / 1e9
    cable = f"{result.delay * 1e9:z.3f} ns and {result.cable_loss_db:z.2f} dB one way"
    rest = [
        ("  Residual", f"{result.residual:.2g} in reflection, root mean square"),
        ("  Cable", f"{cable}, {line_impedance:g} ohm"),
        ("  Data used", f"{len(result.frequencies):,} points, {low:.5g} to {high:.5g} GHz"),
    ]
    return f"{console.table(values, right=range(1, 5))}\n\n{console.table(rest)}"
