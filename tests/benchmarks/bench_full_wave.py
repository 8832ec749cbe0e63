"""The full-wave model, beside openEMS on the coarsest mesh that meets the same accuracy."""

import json
import os
import subprocess
from dataclasses import replace
from itertools import count
from pathlib import Path

import numpy as np

import coverpatch as cp
from tests.benchmarks.harness import Figure, best_time, empty_caches, peak_megabytes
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


def figures():
    def sweep(design=PAPER):
        cp.impedance(design, BAND)

    new_patch = best_time(sweep, repeats=40, before=empty_caches)
    covers = ([cp.Layer(2.1e-3 + n * 1e-6, 4.2, 0.0007)] for n in count())
    designs = (replace(PAPER, stack=cp.Stack(PAPER.stack.substrate, each)) for each in covers)
    new_cover = best_time(lambda: sweep(next(designs)), repeats=40)
    whole = best_time(lambda: cp.analyze(PAPER), before=empty_caches)

    seconds, name = openems()
    work = f"Full wave, new patch, 201 frequencies ({peak_megabytes(sweep):.0f} MB)"
    yield Figure(work, new_patch, name, seconds, "100 ms, 300 MB; aim 10 ms")
    yield Figure("Full wave, same patch, new cover", new_cover, name, seconds, "25 ms; aim 3 ms")
    yield Figure("Full wave, all of `analyze`", whole, name, seconds)
