"""Timing, and the row that each benchmark reports."""

import sys
import time
import tracemalloc
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """One measurement beside its baseline from the same run. Times are in seconds."""

    work: str
    seconds: float
    baseline: str
    baseline_seconds: float | None  # None: the baseline is not installed
    target: str = ""


def best_time(work, *, repeats=15, budget=3.0, before=lambda: None):
    """The least time that `work` takes; `before` runs untimed, to empty caches."""
    best, deadline = float("inf"), time.perf_counter() + budget
    for _ in range(repeats):
        before()
        start = time.perf_counter()
        work()
        best = min(best, time.perf_counter() - start)
        if time.perf_counter() > deadline:
            break
    return best


def empty_caches():
    """Clear every memoised function in the runtime."""
    for name, module in list(sys.modules.items()):
        if name.startswith("coverpatch."):
            for value in vars(module).values():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()


def peak_megabytes(work):
    """The most that `work` allocates at once, starting from empty caches."""
    empty_caches()
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6
