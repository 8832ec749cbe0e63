"""Where a study runs: in this process, on this machine's cores, or on a Dask cluster."""

import argparse
import importlib.util
import os
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor
from contextlib import contextmanager
from typing import Any

from coverpatch.core import checks
from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.files import quantities
from coverpatch.files.errors import quoted

MAX_JOBS = 1024
_DESIGNS_PER_PROCESS = 40  # fewer take less time than starting one
_PATIENCE = 5  # seconds for the scheduler to answer
_PATIENCE_FOR_WORKERS = 15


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
        with _cluster(arguments.scheduler) as remote:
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


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError("--scheduler", "needs an address, such as tcp://127.0.0.1:8786")
    try:
        import distributed
    except ImportError:
        raise InputError(
            "--scheduler", 'needs Dask, which is optional: pip install "coverpatch[dask]"'
        ) from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        cause = f"no Dask scheduler answers at {quoted(address)}: {error}"
        raise InputError("--scheduler", cause) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE_FOR_WORKERS)
        except TimeoutError:
            raise InputError("--scheduler", "the cluster has no workers") from None
        if not all(client.run(importlib.util.find_spec, "coverpatch").values()):
            raise InputError("--scheduler", "coverpatch is not installed on every worker")
        try:
            yield client.get_executor(pure=False)
        except (CancelledError, dask.KilledWorker, dask.comm.CommClosedError) as error:
            raise NoSolutionError(f"the cluster dropped the work. {error}".strip()) from None
