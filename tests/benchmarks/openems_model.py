"""A probe-fed patch in openEMS, as a baseline. Run it with the Python that has openEMS.

    python3 openems_model.py CASE.json FINENESS

It prints one JSON object. Lengths are in mm. The feed is a hollow port over the substrate's
height, and a magnetic wall on x = 0 halves the work.
"""

import json
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

import numpy as np

PIN_SIDE = 1 / 0.59  # of a square with the inductance of a round pin of unit radius
ABSORBER = 8  # cells


def graded_lines(fixed, fine_spots, largest, growth):
    """Mesh lines through each of `fixed`, with cells that grow away from each (place, size)."""
    lines = [min(fixed)]
    for start, stop in pairwise(sorted(set(np.round(fixed, 9)))):
        places = np.linspace(start, stop, 2001)
        sizes = np.min([size + growth * abs(places - at) for at, size in fine_spots], axis=0)
        cells = np.cumsum(1 / np.minimum(sizes, largest)) * (places[1] - places[0])
        steps = np.linspace(cells[0], cells[-1], max(1, round(cells[-1] + 0.2)) + 1)
        lines.extend(np.interp(steps[1:], cells, places))
    return np.array(lines)


def with_absorber(lines):
    return np.append(lines, lines[-1] + (lines[-1] - lines[-2]) * np.arange(1, ABSORBER + 2))


def mesh(case, fineness, frequency):
    layers = np.array(case["layers_mm_eps_tand"])
    heights, wavelength = np.cumsum(layers[:, 0]), 299.792458e9 / frequency
    largest, margin = wavelength / np.sqrt(layers[:, 1].max()) / (8 * fineness), wavelength / 3
    cell, growth = heights[0] / (6 * fineness), 0.5 / fineness
    side, across = PIN_SIDE * case["probe_radius_mm"], 2 * round(fineness) + 1
    pin, pin_y = (
        np.linspace(-side / 2, side / 2, across + 1),
        case["inset_mm"] - case["length_mm"] / 2,
    )

    def beside_edge(edge):  # a third of a cell inside the metal suits its singular field
        return np.array([edge - cell / 3, edge + 2 * cell / 3, edge + margin])

    x_edge, y_edge = beside_edge(case["width_mm"] / 2), beside_edge(case["length_mm"] / 2)
    x_spots = [(side / 2, side / across), (x_edge[0], cell)]
    y_spots = [(pin_y, side / across), (y_edge[0], cell), (-y_edge[0], cell)]
    x = graded_lines([*pin[pin > 0], *x_edge], x_spots, largest, growth)
    y = graded_lines([*(pin_y + pin), *y_edge, *-y_edge], y_spots, largest, growth)
    z_fixed = [0, heights[0] - cell, heights[0] + cell, *heights, heights[-1] + margin]
    z = graded_lines(z_fixed, [(heights[0], cell)], largest, growth)
    x, y = np.append(-x[0], with_absorber(x)), with_absorber(with_absorber(y[::-1])[::-1])
    return x, y, with_absorber(z), pin, pin_y


def simulate(case, fineness, folder):
    np.float, np.int = float, int  # noqa: NPY001 (openEMS 0.0.35 still uses them)
    from CSXCAD import ContinuousStructure
    from openEMS import openEMS

    frequency = case["resonance"]["frequency_hz"]
    x, y, z, pin, pin_y = mesh(case, fineness, frequency)
    periods = 6 + 0.7 * case["resonance"]["q"]
    solver = openEMS(NrTS=10**7, EndCriteria=1e-6, MaxTime=periods / frequency, OverSampling=6)
    solver.SetTimeStepFactor(0.95)
    solver.SetGaussExcite(frequency, frequency / 2)
    open_side = f"PML_{ABSORBER}"
    solver.SetBoundaryCond(["PMC", open_side, open_side, open_side, "PEC", open_side])
    model = ContinuousStructure()
    solver.SetCSX(model)
    model.GetGrid().SetDeltaUnit(1e-3)
    for name, lines in zip("xyz", (x, y, z), strict=True):
        model.GetGrid().SetLines(name, lines)

    floor, height = 0, case["layers_mm_eps_tand"][0][0]
    for number, (thickness, permittivity, loss) in enumerate(case["layers_mm_eps_tand"]):
        conductivity = 2 * np.pi * frequency * 8.8541878e-12 * permittivity * loss
        layer = model.AddMaterial(f"layer{number}", epsilon=permittivity, kappa=conductivity)
        layer.AddBox([-1e4, -1e4, floor], [1e4, 1e4, floor + thickness], priority=1)
        floor += thickness
    half_x, half_y = case["width_mm"] / 2, case["length_mm"] / 2
    height = z[abs(z - height).argmin()]
    model.AddMetal("patch").AddBox([-half_x, -half_y, height], [half_x, half_y, height], priority=9)

    xs = x[1 : 1 + len(pin) // 2]
    ys = y[[abs(y - pin_y - offset).argmin() for offset in pin]]
    wall = [(xs[-1], at) for at in ys] + [(at, end) for at in xs[:-1] for end in ys[[0, -1]]]
    for number, (at_x, at_y) in enumerate(wall):
        ends = [at_x, at_y, 0], [at_x, at_y, height]
        model.AddLumpedElement(f"r{number}", ny=2, caps=False, R=100 * len(wall)).AddBox(*ends)
        model.AddExcitation(f"e{number}", exc_type=0, exc_val=[0, 0, -1]).AddBox(*ends)
        model.AddProbe(f"v{number}", p_type=0, weight=-1).AddBox(*ends)
    loop = model.AddProbe("i", p_type=1, weight=2, norm_dir=2)
    loop.AddBox(
        [xs[0] - 1e-4, ys[0] - 1e-4, height / 2], [xs[-1] + 1e-4, ys[-1] + 1e-4, height / 2]
    )
    start = time.perf_counter()
    solver.Run(str(folder), verbose=0, numThreads=1)
    return time.perf_counter() - start, len(x) * len(y) * len(z)


def main():
    case = json.loads(Path(sys.argv[1]).read_text())
    expected = case["resonance"]
    frequencies = expected["frequency_hz"] * (1 + np.linspace(-1, 1, 2001) / expected["q"])

    def spectrum(path):
        times, values = np.loadtxt(path, comments="%").T
        return np.exp(-2j * np.pi * np.outer(frequencies, times)) @ values

    with tempfile.TemporaryDirectory() as name:
        seconds, cells = simulate(case, float(sys.argv[2]), Path(name))
        voltage = np.mean([spectrum(path) for path in Path(name).glob("v[0-9]*")], axis=0)
        impedance = voltage / spectrum(Path(name, "i"))
    peak = impedance.real.argmax()
    result = {"seconds": seconds, "cells": cells, "frequency_hz": frequencies[peak]}
    print(json.dumps({**result, "r": impedance[peak].real, "x": impedance[peak].imag}))


if __name__ == "__main__":
    main()
