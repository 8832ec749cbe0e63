"""`coverpatch tolerance FILE --spread PATH=SIGMA`."""

import argparse

from coverpatch.cli import console, options, workers
from coverpatch.cli.progress import Progress
from coverpatch.core import checks
from coverpatch.core.constants import RealArray
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError
from coverpatch.files import quantities
from coverpatch.files.design_reader import load
from coverpatch.files.errors import in_file, quoted
from coverpatch.files.parameter_text import assignment, read_value, shown
from coverpatch.models.build import resolve
from coverpatch.studies.parameters import checked_patch_paths, value_at
from coverpatch.studies.tolerance import (
    DEFAULT_RETURN_LOSS_DB,
    DEFAULT_SAMPLES,
    MAX_SAMPLES,
    MAX_SEED,
    Tolerance,
    checked_return_loss,
    tolerance,
)

_FORM = "PATH=SIGMA, as in patch.length=0.05mm or substrate.permittivity=2%"


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_design_file(parser)
    parser.add_argument(
        "--spread",
        metavar="PATH=SIGMA",
        action="append",
        required=True,
        help="a standard deviation, as in patch.length=0.05mm or substrate.permittivity=2%%; "
        "may be repeated",
    )
    parser.add_argument(
        "--band",
        metavar="START:STOP",
        help="where the return loss must be met, or one frequency; by default the file's "
        "frequency, or else that of the best match",
    )
    parser.add_argument(
        "--return-loss",
        metavar="DB",
        default=DEFAULT_RETURN_LOSS_DB,
        help="the least that passes; default %(default)g",
    )
    parser.add_argument(
        "--samples", metavar="N", default=DEFAULT_SAMPLES, help="boards; default %(default)s"
    )
    parser.add_argument("--seed", metavar="N", type=int, default=0, help="default 0")
    options.add_model(parser)
    options.add_json(parser)
    workers.add_options(parser, "one for each core")


def run(arguments: argparse.Namespace) -> int:
    samples = quantities.whole_number("--samples", arguments.samples)
    checks.whole_number("--samples", samples, 1, MAX_SAMPLES)
    checks.whole_number("--seed", arguments.seed, 0, MAX_SEED)
    # A limit is quoted both as a return loss of 10 dB and as an S11 of −10 dB.
    level = abs(quantities.quantity("--return-loss", arguments.return_loss, quantities.DECIBELS))
    checked_return_loss("--return-loss", level)
    band = _band(arguments.band)
    given = load(arguments.file)
    with in_file(arguments.file):
        design = resolve(given, arguments.model)[0]
        spreads = _spreads(design, arguments.spread)
    with (
        workers.executor(arguments, samples) as executor,
        in_file(arguments.file),
        console.collected_warnings(),
        Progress("boards", samples) as progress,
    ):
        result = tolerance(
            design,
            spreads,
            band=band,
            return_loss_db=level,
            samples=samples,
            seed=arguments.seed,
            model=arguments.model,
            executor=executor,
            progress=progress,
        )
    if arguments.json:
        console.show_json({"model": arguments.model, "seed": arguments.seed} | _as_json(result))
    else:
        console.show(f"{arguments.file}, {arguments.model} model\n\n{_readable(result)}")
    return 0


def _band(text: str | None) -> RealArray | float | None:
    if text is None:
        return None
    return options.band(text) if ":" in text else quantities.frequency("--band", text)


def _spreads(design: Design, texts: list[str]) -> dict[str, float]:
    typed, sigmas = zip(*(assignment("--spread", text, _FORM) for text in texts), strict=True)
    pairs = zip(checked_patch_paths(design, "--spread", typed), sigmas, strict=True)
    return {path: _sigma(design, path, text) for path, text in pairs}


def _sigma(design: Design, path: str, text: str) -> float:
    key = f"--spread {path}"
    if quantities.split(key, text, quantities.PERCENT)[1] not in quantities.PERCENT.sizes:
        sigma = read_value(key, path, text, design.frequency)
    elif value := value_at(design, path):
        sigma = value * quantities.quantity(key, text, quantities.PERCENT)
    else:
        raise InputError(key, "the file's value is 0, so give the spread itself, not a percentage")
    if sigma < 0:
        raise InputError(key, f"a standard deviation cannot be negative, as {quoted(text)} is")
    return sigma


def _as_json(result: Tolerance) -> dict[str, object]:
    return {
        "resonance_hz": result.resonance.frequency,
        "resonance_mean_hz": result.resonance_mean,
        "resonance_deviation_hz": result.resonance_deviation,
        "sensitivities": [
            {
                "path": each.path,
                "value": each.value,
                "sigma": each.sigma,
                "slope_hz_per_unit": each.slope,
                "shift_hz": each.shift,
                "share": each.share,
            }
            for each in result.sensitivities
        ],
        "inset_m": result.design.feed.inset,
        "band_hz": result.band,
        "return_loss_db": result.return_loss_db,
        "nominal_return_loss_db": result.nominal_return_loss_db,
        "samples": result.samples,
        "passed": result.passed,
        "invalid": result.invalid,
        "yield": result.yield_fraction,
        "yield_interval": result.yield_interval,
        "warnings": result.warnings,
    }


def _readable(result: Tolerance) -> str:
    ranking = [("What moves the resonance", "Value", "Sigma", "Shift (MHz)", "Share")]
    ranking += [
        (
            f"  {each.path}",
            shown(each.path, each.value),
            shown(each.path, each.sigma, 3),
            f"{each.shift / 1e6:+.2f}",
            f"{each.share:.1%}",
        )
        for each in result.sensitivities
    ]
    low, high = (f"{hertz / 1e9:.6g}" for hertz in result.band)
    where = f"at {low} GHz" if low == high else f"from {low} to {high} GHz"
    least, most = result.yield_interval
    resonance = shown("frequency", result.resonance.frequency, 5)
    if result.resonance_deviation is not None:
        resonance += f", with a standard deviation of {result.resonance_deviation / 1e6:.2f} MHz"
    rows = [
        (f"For a return loss of {result.return_loss_db:g} dB {where}",),
        ("  Yield", f"{result.yield_fraction:.1%} (95% interval: {least:.1%} to {most:.1%})"),
        ("  Boards", f"{result.passed:,} of {result.samples:,} pass; {result.invalid:,} invalid"),
        ("  Nominal return loss", f"{result.nominal_return_loss_db:.1f} dB"),
        ("  Resonance", resonance),
        ("  Probe's inset", shown("feed.inset", value_at(result.design, "feed.inset"), 4)),
    ]
    return f"{console.table(ranking, right=range(1, 5))}\n\n{console.table(rows)}"
