"""`coverpatch materials`."""

import argparse
import dataclasses
import textwrap

from coverpatch.cli import console, options
from coverpatch.core.conductors import CONDUCTIVITIES
from coverpatch.core.materials import MATERIALS, WATER

_CAUTION = (
    "These are nominal values from secondary sources, not from vendors' data sheets, and are "
    "held constant over frequency. For a real board, enter your own lot's values."
)


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    metals = {name: value for name, value in CONDUCTIVITIES.items() if name != "perfect"}
    if arguments.json:
        console.show_json(
            {
                "materials": [dataclasses.asdict(entry) for entry in MATERIALS],
                "conductors": [
                    {"name": name, "conductivity_s_per_m": value} for name, value in metals.items()
                ],
                "notes": [_CAUTION, WATER],
            }
        )
        return 0
    rows: list[tuple[str, ...]] = [
        ("Material", "Permittivity", "Loss tangent", "Source, and notes")
    ]
    for entry in MATERIALS:
        rows.append(
            (entry.name, f"{entry.permittivity:g}", f"{entry.loss_tangent:g}", entry.source)
        )
        if entry.note:
            rows.append(("", "", "", f"  {entry.note}"))
    conductors = ", ".join(f"{name} {value / 1e6:g}" for name, value in metals.items())
    paragraphs = (_CAUTION, f"W{WATER[1:]}.", f"Conductors, in MS/m: {conductors}; or perfect.")
    console.show("\n\n".join([console.table(rows), *(textwrap.fill(p, 96) for p in paragraphs)]))
    return 0
