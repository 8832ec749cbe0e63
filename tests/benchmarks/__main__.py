"""Run each bench_NAME.py here, or those named: python -m tests.benchmarks [NAME ...].

A benchmark module has a function `figures` that yields `Figure`s.
"""

import importlib
import os
import sys
from pathlib import Path


def duration(seconds):
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"


def main():
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
    found = sorted(path.stem[6:] for path in Path(__file__).parent.glob("bench_*.py"))
    print("| Work | Time | Baseline | Its time | Ratio | Target |\n|---|---|---|---|---|---|")
    for name in sys.argv[1:] or found:
        for figure in importlib.import_module(f"tests.benchmarks.bench_{name}").figures():
            other = figure.baseline_seconds
            cells = (
                figure.work,
                duration(figure.seconds),
                figure.baseline,
                "skipped: not installed" if other is None else duration(other),
                "" if other is None else f"{float(f'{other / figure.seconds:.3g}'):,g} ×",
                figure.target,
            )
            print("| " + " | ".join(cells) + " |", flush=True)


if __name__ == "__main__":
    main()
