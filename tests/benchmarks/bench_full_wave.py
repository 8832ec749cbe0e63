"""The full-wave model, beside openEMS on the coarsest mesh that meets the same accuracy."""

import json
import os
import subprocess
import tracemalloc
from dataclasses import replace
from itertools import count
from pathlib import Path

import numpy as np

import coverpatch as cp
from tests.benchmarks.harness import Figure, best_time, empty_caches
from tests.reference import DATA, OPENEMS, PAPER

BAND = np.linspace(5.5e9, 7.2e9, 201)


def openems():
    """Seconds and cells of the first mesh within 0.4% in resonance and 8% in resistance."""
    python = os.environ.get("OPENEMS_PYTHON", "/usr/bin/python3")
    probe = [python, "-c", "import openEMS"]
    if not Path(python).exists() or subprocess.run(probe, capture_output=True).returncode:
        return None, "openEMS"
    expected = OPENEMS["paper"]["resonance"]
    script = Path(__file__).with_name("openems_model.py")
    for fineness in ("1", "1.5", "2", "2.5", "3"):
        command = [python, script, DATA / "openems/paper.json", fineness]
        output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        result = json.loads(next(line for line in output.splitlines() if line.startswith("{")))
        if (
            abs(result["frequency_hz"] / expected["frequency_hz"] - 1) < 0.004
            and abs(result["r"] / expected["resistance_ohm"] - 1) < 0.08
        ):
            return result["seconds"], f"openEMS, {result['cells']:,} cells"
    raise RuntimeError("openEMS did not reach the reference on any mesh")


def with_covers(covers):
    return replace(PAPER, stack=cp.Stack(PAPER.stack.substrate, covers))


def figures():
    def cold(design=PAPER, band=BAND):
        return best_time(lambda: cp.impedance(design, band), repeats=40, before=empty_caches)

    new_patch = cold()
    empty_caches()
    tracemalloc.start()
    cp.impedance(PAPER, BAND)
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    designs = (with_covers([cp.Layer(2.1e-3 + n * 1e-6, 4.2, 0.0007)]) for n in count())
    new_cover = best_time(lambda: cp.impedance(next(designs), BAND), repeats=40)
    many_covers = cold(with_covers([cp.Layer(0.21e-3, 4.2 - 0.1 * n, 0.0007) for n in range(10)]))
    many_frequencies = cold(band=np.linspace(BAND[0], BAND[-1], 2010))
    whole = best_time(lambda: cp.analyze(PAPER), before=empty_caches)

    seconds, name = openems()
    work = f"Full wave, new patch, 201 frequencies ({megabytes:.0f} MB)"
    yield Figure(work, new_patch, name, seconds, "100 ms, 300 MB; aim 10 ms")
    yield Figure("Full wave, same patch, new cover", new_cover, name, seconds, "25 ms; aim 3 ms")
    yield Figure("Full wave, all of `analyze`", whole, name, seconds)
    yield Figure("Full wave, 10 covers", many_covers, "1 cover", new_patch, "0.1 ×")
    yield Figure("Full wave, 2,010 frequencies", many_frequencies, "201", new_patch, "0.1 ×")
