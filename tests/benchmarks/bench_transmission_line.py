"""The transmission-line model, against finding every surface wave at every frequency."""

import numpy as np

from coverpatch.models.analysis import impedance
from coverpatch.models.transmission_line import circuit, edges
from coverpatch.waves.conductance import edge_conductance
from tests.benchmarks.harness import Figure, best_time
from tests.reference import PAPER

BAND = np.linspace(5.9e9, 6.9e9, 201)


def forget_the_patch():
    circuit.patch_circuit.cache_clear()
    edges._path.cache_clear()


def conductances_one_by_one():
    for frequency in BAND:
        for spacing in (0.0, PAPER.patch.length):
            edge_conductance(PAPER.stack, frequency, PAPER.patch.width, spacing)


def figures():
    yield Figure(
        "Transmission-line model, new patch, 201 frequencies",
        best_time(
            lambda: impedance(PAPER, BAND, model="transmission-line"), before=forget_the_patch
        ),
        "`edge_conductance`, self and mutual, at each frequency",
        best_time(conductances_one_by_one, repeats=3),
        "30 ms; aim 3 ms",
    )
