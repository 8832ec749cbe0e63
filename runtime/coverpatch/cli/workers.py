"""Where a study runs: in this process, on this machine's cores, or on a Dask cluster."""

import argparse
import os
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager

from coverpatch.core import checks
from coverpatch.core.errors import NoSolutionError
from coverpatch.files import quantities

MAX_JOBS = 1024
_DESIGNS_PER_PROCESS = 40  # fewer take less time than starting one


def add_options(parser: argparse.ArgumentParser, default: str) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--jobs", metavar="N", help=f"processes to use; by default, {default}")
    where.add_argument(
        "--scheduler", metavar="ADDRESS", help="run on the Dask cluster that has this scheduler"
    )


@contextmanager
def executor(arguments: argparse.Namespace, designs: int = 0) -> Iterator[Executor | None]:
    """The executor that the options ask for, or else one to suit this many designs."""
    if arguments.scheduler is not None:
        from coverpatch.cli.cluster import cluster

        with cluster(arguments.scheduler) as remote:
            yield remote
        return
    jobs = min(cores(), designs // _DESIGNS_PER_PROCESS)
    if arguments.jobs is not None:
        jobs = quantities.whole_number("--jobs", arguments.jobs)
        checks.whole_number("--jobs", jobs, 1, MAX_JOBS)
    if jobs < 2:
        yield None
        return
    from coverpatch.cli.pool import Pool

    try:
        with Pool(jobs) as pool:
            yield pool
    except BrokenExecutor:
        raise NoSolutionError("a worker process was ended, perhaps for want of memory") from None


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
