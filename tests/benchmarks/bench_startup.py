"""The whole `coverpatch analyze` process, beside one that only imports NumPy."""

import subprocess
import sys
from importlib import resources

from tests.benchmarks.harness import Figure, best_time


def process_time(*arguments):
    command = [sys.executable, *arguments]
    return best_time(lambda: subprocess.run(command, check=True, capture_output=True))


def figures():
    with resources.as_file(resources.files("coverpatch") / "examples" / "paper.toml") as design:
        yield Figure(
            work="`coverpatch analyze`, the whole process",
            seconds=process_time("-m", "coverpatch", "analyze", str(design)),
            baseline='`python -c "import numpy"`',
            baseline_seconds=process_time("-c", "import numpy"),
            target="1 s; aim 0.4 s",
        )
