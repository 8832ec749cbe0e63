"""`dipole_fields` against empymod at the promised accuracy, and on large maps."""

import importlib.util
from functools import partial

import numpy as np

import coverpatch as cp
from tests.benchmarks.harness import Figure, best_time
from tests.reference import PAPER_STACK
from tests.runtime.waves import empymod_model, line_model
from tests.runtime.waves.line_model import FREQUENCY, WAVELENGTH


def against_empymod():
    stack, z = empymod_model.LOSSY, 3e-3
    line = np.linspace(0.1, 1, 10) * WAVELENGTH
    x, y = (each.ravel() for each in np.meshgrid(line, 0.9 * line))
    exact = np.array([line_model.dipole_fields(stack, *xy, z)[0] for xy in zip(x, y, strict=True)])

    def error(ez):
        return np.max(abs(ez - exact[:, 2]) / np.linalg.norm(exact, axis=1))

    ours = partial(cp.dipole_fields, stack, FREQUENCY, x, y, z)
    baseline, seconds = "empymod, E_z alone", None  # all six would take it minutes
    if importlib.util.find_spec("empymod"):
        theirs = partial(empymod_model.component, stack, "ez")
        theirs(x[:2], y[:2], z, points_per_decade=50)  # lets Numba compile
        found = []
        seconds = best_time(
            lambda: found.append(theirs(x, y, z, points_per_decade=10_000)), repeats=1
        )
        baseline += f", error {error(found[0]):.0e}"
    work = f"Dipole's E and H at 100 points, error {error(ours()[0][:, 2]):.0e}"
    return Figure(work, best_time(ours), baseline, seconds, "100 ×")


def figures():
    yield against_empymod()
    z = PAPER_STACK.substrate.thickness
    for reach in (1, 50):
        line = np.linspace(-reach, reach, 100) * WAVELENGTH
        x, y = np.meshgrid(line, 0.9 * line)
        fields = partial(cp.dipole_fields, PAPER_STACK, FREQUENCY)
        diagonal = list(zip(x.diagonal(), y.diagonal(), strict=True))
        one_by_one = best_time(
            lambda f=fields, some=diagonal: [f(*xy, z) for xy in some], repeats=2
        )
        yield Figure(
            f"Dipole's 100 × 100 map on its own plane, to ±{reach} λ",
            best_time(partial(fields, x, y, z), repeats=5),
            "a call for each point (100 × the diagonal)",
            100 * one_by_one,
            "1 s",
        )
