"""The studies, each against the plain way to the same answer."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil
from scipy.optimize import minimize

import coverpatch as cp
from coverpatch.studies.parameters import with_values
from tests.benchmarks.harness import Figure, best_time, empty_caches
from tests.reference import PAPER


def swept(count, jobs):
    """The seconds that the whole command takes, and the megabytes of its largest process."""
    with tempfile.TemporaryDirectory() as folder:
        design, table = Path(folder, "paper.toml"), Path(folder, "sweep.csv")
        cp.save(PAPER, design)
        command = [sys.executable, "-m", "coverpatch", "sweep", design, "-o", table]
        command += ["--vary", f"cover.1.thickness=0:5mm:{count}", "--jobs", str(jobs)]
        start, most = time.perf_counter(), 0
        with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as sweep:
            while sweep.poll() is None:
                most = max(most, _largest_process(sweep))
                time.sleep(0.05)
        seconds = time.perf_counter() - start
        assert table.read_bytes().count(b"\n") == count + 1
    return seconds, most / 1e6


def _largest_process(parent):
    try:
        return max(each.memory_info().rss for each in [parent, *parent.children()])
    except psutil.NoSuchProcess:
        return 0


def tuned_by_simplex():
    def reflection(millimetres):
        sizes = dict(zip(("patch.length", "feed.inset"), millimetres / 1e3, strict=True))
        ohms = cp.impedance(with_values(PAPER, sizes), 6e9)
        return float(np.abs((ohms - 50) / (ohms + 50)))

    options = {"xatol": 1e-3, "fatol": 1e-4}
    assert minimize(reflection, [12, 2.8], method="Nelder-Mead", options=options).fun < 0.01


def figures():
    yield Figure(
        "`tune`, the paper's patch to 6 GHz",
        best_time(lambda: cp.tune(PAPER, 6e9), before=empty_caches),
        "SciPy's Nelder-Mead on `impedance`",
        best_time(tuned_by_simplex, before=empty_caches),
        "3 s",
    )
    seconds, megabytes = swept(1000, jobs=2)
    yield Figure(
        f"`coverpatch sweep`, 1,000 cover thicknesses, two cores ({megabytes:.0f} MB a process)",
        seconds,
        "the same on one core",
        swept(1000, jobs=1)[0],
        "20 s",
    )
    longer, more_megabytes = swept(4000, jobs=2)
    yield Figure(
        f"The same with 4,000 thicknesses ({more_megabytes:.0f} MB a process)",
        longer,
        "four sweeps of 1,000",
        4 * seconds,
        "no more memory",
    )
