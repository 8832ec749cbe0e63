"""`coverpatch tune FILE --frequency 6.4GHz -o NEW.toml`."""

import argparse
import re

from coverpatch.cli import console, options, workers
from coverpatch.core.design import Design
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.files import quantities
from coverpatch.files.design_editor import rewritten
from coverpatch.files.design_reader import Draft, load_draft
from coverpatch.files.dxf import write_dxf
from coverpatch.files.errors import FileError, in_file
from coverpatch.files.output import write_whole
from coverpatch.files.parameter_text import shown
from coverpatch.studies.parameters import value_at
from coverpatch.studies.tune import NoMatchError, Tuning, checked_impedance, in_ohms, tune


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the design file; it need not have a [patch]")
    parser.add_argument("--frequency", help="as in 6.4GHz; by default, the file's")
    parser.add_argument(
        "--impedance", metavar="OHMS", default="50", help="to match, as in 75 or 20+60j; default 50"
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument("-o", "--output", metavar="NEW.toml", help="write the tuned design here")
    where.add_argument("--in-place", action="store_true", help="write it over FILE")
    parser.add_argument("--dxf", metavar="F.dxf", help="draw the patch and the probe's hole")
    options.add_model(parser)
    options.add_json(parser)
    workers.add_options(parser, "one")


def run(arguments: argparse.Namespace) -> int:
    options.check_outputs({"--output": arguments.output, "--dxf": arguments.dxf}, [arguments.file])
    options.check_outputs({"--in-place": arguments.file if arguments.in_place else None})
    wanted = _impedance(arguments.impedance)
    draft = load_draft(arguments.file)
    frequency = draft.frequency
    if arguments.frequency is not None:
        frequency = quantities.frequency("--frequency", arguments.frequency)
    if frequency is None:
        raise FileError(arguments.file, "frequency", "is missing; add it, or give --frequency")
    with (
        workers.executor(arguments) as executor,
        in_file(arguments.file),
        console.collected_warnings(),
    ):
        try:
            tuning = tune(
                draft.stack,
                frequency,
                impedance=wanted,
                width=draft.width,
                radius=draft.feed.radius,
                conductor=draft.conductor,
                model=arguments.model,
                executor=executor,
            )
        except NoMatchError as failure:
            console.warn(*failure.best.warnings)
            _report(arguments, draft, failure.best, failure.best.design, str(failure))
            raise
    content, written = _rewritten(arguments.file, draft, tuning.design)
    if arguments.dxf:
        write_dxf(arguments.dxf, written)
    if target := _target(arguments):
        write_whole(target, content)
    _report(arguments, draft, tuning, written, None)
    return 0


def _target(arguments: argparse.Namespace) -> str | None:
    target: str | None = arguments.file if arguments.in_place else arguments.output
    return target


def _impedance(text: str) -> complex:
    bare = re.sub(r"\s*(ohms?|[ΩΩ])\s*$", "", text, flags=re.IGNORECASE)
    return checked_impedance("--impedance", quantities.complex_number("--impedance", bare))


def _given(draft: Draft) -> dict[str, float | None]:
    return {
        "patch.length": draft.length,
        "patch.width": draft.width,
        "feed.inset": draft.feed.inset,
        "feed.radius": draft.feed.radius,
        "frequency": draft.frequency,
    }


def _rewritten(source: str, draft: Draft, tuned: Design) -> tuple[bytes, Design]:
    """The new file and the design that it loads as, which holds the rounding and the array."""
    values = {path: value_at(tuned, path) for path in _given(draft)}
    changes = {path: values[path] for path, old in _given(draft).items() if values[path] != old}
    content, written = rewritten(source, changes)
    try:
        return content, written.design()
    except InputError as error:
        raise NoSolutionError(
            f"the tuned patch does not suit the rest of {source}: {error.key}: {error.cause}"
        ) from None


def _report(
    arguments: argparse.Namespace, draft: Draft, tuning: Tuning, new: Design, why_not: str | None
) -> None:
    old = _given(draft)
    if draft.array is not None and new.array is not None:
        old |= {"array.spacing_x": draft.array.spacing_x, "array.spacing_y": draft.array.spacing_y}
    values = {path: value_at(new, path) for path in old}
    output = None if why_not else _target(arguments)
    if arguments.json:
        changed = (path for path in old if values[path] != old[path])
        console.show_json(
            {
                "model": arguments.model,
                "matched": why_not is None,
                "reason": why_not,
                "frequency_hz": new.frequency,
                "tuned": values,
                "changes": {path: {"from": old[path], "to": values[path]} for path in changed},
                "resistance_ohm": tuning.impedance.real,
                "reactance_ohm": tuning.impedance.imag,
                "s11_db": tuning.s11_db,
                "resonance_hz": tuning.resonance and tuning.resonance.frequency,
                "output": output,
                "warnings": tuning.warnings,
            }
        )
        return
    title = f"{arguments.file}, {arguments.model} model"
    sizes = [("", "Was", "Best found" if why_not else "Now", "")]
    sizes += [(f"  {path}", *_change(path, old[path], values[path])) for path in old]
    level = f"{tuning.s11_db:.1f} dB" if tuning.s11_db > -60 else "under -60 dB"
    match = [("  Impedance", in_ohms(tuning.impedance))]
    match.append(("  S11", f"{level}, against {in_ohms(_impedance(arguments.impedance))}"))
    if resonance := tuning.resonance:
        match.append(("  Resonance", f"{resonance.frequency / 1e9:.5g} GHz, Q {resonance.q:.3g}"))
    ending = f"Wrote {output}." if output else "No design file was written."
    blocks = [title, console.table(sizes), console.table(match), ending]
    console.show("\n\n".join(blocks))


def _change(path: str, old: float | None, new: float) -> tuple[str, str, str]:
    if old is None:
        return "-", shown(path, new), "added"
    return shown(path, old), shown(path, new), "kept" if old == new else f"{new / old - 1:+.2%}"
