"""`spectral_fields` against SymPy's `lambdify` of the paper's closed form, in each region."""

import importlib.util
import math
from functools import partial

import numpy as np
import sympy as sp

from coverpatch.core.constants import ETA0, WAVENUMBER_PER_HERTZ
from coverpatch.core.stack import complex_permittivity
from coverpatch.waves.spectral import spectral_fields
from coverpatch_derivation import maxwell, symbols as s, two_layer
from coverpatch_derivation.layer import Polarisation
from tests.benchmarks.harness import Figure, best_time
from tests.reference import PAPER_STACK

FREQUENCY = 6.4e9
K0 = FREQUENCY * WAVENUMBER_PER_HERTZ
BETAS = K0 * (np.linspace(0, 20, 100_000) + 0.01j)
REGIONS = {"the substrate": 1e-3, "the cover": 2.5e-3, "free space": 5e-3}


def lambdified(region):
    k1, k2, k3 = map(maxwell.wavenumber_squared, two_layer.PERMITTIVITIES)
    roots = {s.k1: sp.sqrt(k1), s.k2: sp.sqrt(k2), s.gamma3: sp.sqrt(-k3)}
    fields = tuple(
        two_layer.written_out(two_layer.solve(kind).profiles[region]).xreplace(roots)
        for kind in Polarisation
    )
    arguments = (s.beta, s.z, s.k0, s.eta0, s.d1, s.d2, s.eps1, s.eps2)
    return sp.lambdify(arguments, fields, "numpy", cse=True)


def numba_loop(function):
    """The same function compiled for one point, in a compiled loop with no temporary arrays."""
    import numba

    at_point = numba.njit(function)

    @numba.njit
    def loop(betas, *rest):
        results = np.empty((2, betas.size), np.complex128)
        for n in range(betas.size):
            results[0, n], results[1, n] = at_point(betas[n], *rest)
        return results

    return loop


def in_turns(*works, rounds=5):
    """Each one's best time. Taking turns gives all of them the same quiet spells."""
    best = [math.inf] * len(works)
    for _ in range(rounds):
        best = [min(old, best_time(w, budget=0.1)) for old, w in zip(best, works, strict=True)]
    return best


def figures():
    layers = PAPER_STACK.layers
    stack = (*(layer.thickness for layer in layers), *map(complex_permittivity, layers))
    for region, (place, z) in enumerate(REGIONS.items()):
        ours = partial(spectral_fields, PAPER_STACK, FREQUENCY, BETAS, z)
        functions = [lambdified(region)]
        if importlib.util.find_spec("numba"):
            functions.append(numba_loop(functions[0]))
        peers = [partial(function, BETAS, z, K0, ETA0, *stack) for function in functions]
        for peer in peers:
            np.testing.assert_allclose(ours(), peer(), rtol=1e-9)
        seconds, plain, *compiled = in_turns(ours, *peers)
        work = f"`spectral_fields`, 100,000 lossy points in {place}"
        yield Figure(work, seconds, "lambdify(cse=True), NumPy", plain, "10 ×; aim 25 ×")
        yield Figure(work, seconds, "lambdify(cse=True), Numba", next(iter(compiled), None))
