"""Each job at ten times its usual size, beside the usual one. A ratio over 0.1 is sublinear."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

import coverpatch as cp
from tests.benchmarks.harness import Figure, best_time, empty_caches, peak_megabytes
from tests.reference import PAPER, PAPER_STACK


def laminate(covers):
    """The paper's stack with its cover cut into unlike sheets."""
    sheets = [cp.Layer(2.1e-3 / covers, 4.2 - n % 2, 0.0007) for n in range(covers)]
    return cp.Stack(PAPER_STACK.substrate, sheets)


def sweep(model, frequencies, covers=1):
    design = replace(PAPER, stack=laminate(covers))
    cp.impedance(design, np.linspace(5.5e9, 7.2e9, frequencies), model=model)


def field_map(points):
    x = np.linspace(-0.05, 0.05, 2 * round(math.sqrt(points) / 2))
    cp.dipole_fields(PAPER_STACK, 6.4e9, x[:, None], x, 3e-3)


def array(elements):
    side = round(math.sqrt(elements))
    cp.analyze(replace(PAPER, array=cp.Array(side, side, 0.024, 0.024)))


def spectrum(points):
    cp.spectral_fields(PAPER_STACK, 6.4e9, np.linspace(0, 2000, points), 2e-3)


JOBS = [
    ("Full wave", "covers", 3, partial(sweep, "full-wave", 201)),
    ("Full wave", "frequencies", 201, partial(sweep, "full-wave")),
    ("Transmission line", "frequencies", 201, partial(sweep, "transmission-line")),
    ("Modes", "covers", 3, lambda covers: cp.surface_waves(laminate(covers), 30e9)),
    ("`spectral_fields`", "points", 100_000, spectrum),
    ("Dipole's map", "points", 10_000, field_map),
    ("Array", "elements", 4096, array),
]


def figures():
    for name, unit, usual, job in JOBS:
        cells = []
        for size in (10 * usual, usual):
            seconds = best_time(partial(job, size), budget=1.0, before=empty_caches)
            cells += [f"{size:,} {unit} ({peak_megabytes(partial(job, size)):.1f} MB)", seconds]
        yield Figure(f"{name}, {cells[0]}", *cells[1:], "0.1 ×")
