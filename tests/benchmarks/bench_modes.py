"""All the modes of a lossy four-layer stack, against PyMoosh."""

import importlib.util
from functools import partial

import numpy as np

import coverpatch as cp
from coverpatch.core.stack import complex_permittivity
from tests.benchmarks.harness import Figure, best_time
from tests.runtime.waves.line_model import FREQUENCY, K0, WAVELENGTH

# A laminate, solder mask, an air gap and glass: two TM and two TE modes.
STACK = cp.Stack(
    cp.Layer(0.8e-3, 3.66, 0.004),
    [cp.Layer(20e-6, 3.6, 0.025), cp.Layer(3e-3, 1), cp.Layer(8e-3, 6.3, 0.02)],
)


def pymoosh_indices(starts):
    """β/k0 from steepest descents. PyMoosh works from the top, in nm, with exp(−jωt)."""
    import PyMoosh
    from PyMoosh.modes import guided_modes

    layers = STACK.layers[::-1]
    materials = [1.0, *(complex_permittivity(layer).conjugate() for layer in layers), -1e12 + 0j]
    thickness = [0, *(layer.thickness * 1e9 for layer in layers), 0]
    structure = PyMoosh.Structure(materials, list(range(len(materials))), thickness, verbose=False)
    found = (guided_modes(structure, WAVELENGTH * 1e9, kind, 1.01, 2.5, starts) for kind in (1, 0))
    return np.concatenate(list(found)).conjugate()


def figures():
    ours = partial(cp.surface_waves, STACK, FREQUENCY)
    indices = np.array([wave.beta / K0 for wave in ours()])
    baseline, seconds = "PyMoosh", None
    if importlib.util.find_spec("PyMoosh"):
        starts = next(
            count
            for count in (2, 3, 5, 10, 20, 40)
            if abs(pymoosh_indices(count)[:, None] - indices).min(axis=0).max() < 1e-5
        )
        baseline += f", with the {starts} starts that it needs to find them"
        seconds = best_time(partial(pymoosh_indices, starts), repeats=3)
    yield Figure(
        f"All {len(indices)} modes of four lossy layers", best_time(ours), baseline, seconds, "2 ms"
    )
