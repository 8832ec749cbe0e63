"""Running a study's tasks here or on any executor, with the same results in the same order."""

from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Executor, Future
from functools import cache
from itertools import islice
from typing import Any, TypeVar

from coverpatch.core import checks
from coverpatch.core.errors import InputError, NoSolutionError

Item = TypeVar("Item")
Result = TypeVar("Result")

# What one design may raise without ending a study. NumPy's LinAlgError is a ValueError.
DESIGN_FAULTS = (ValueError, NoSolutionError, ArithmeticError, MemoryError)
DESIGNS_PER_TASK = 8  # some 50 ms: long beside a message to a worker, short beside Ctrl-C
MOST_TASKS_IN_FLIGHT = 128


def checked_executor(executor: object) -> Executor | None:
    if hasattr(executor, "get_executor"):
        raise InputError("executor", "a Dask client is no Executor: pass client.get_executor()")
    return None if executor is None else checks.instance("executor", executor, Executor)


def reason(fault: Exception) -> str:
    """Why a design failed, on one line."""
    text = " ".join(str(fault).split())
    if isinstance(fault, InputError | NoSolutionError):
        return text
    return f"the calculation failed: {type(fault).__name__}: {text}"


def in_order(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    executor: Executor | None,
    *,
    per_task: int = 1,
) -> Generator[Result, None, None]:
    """`map`, reading only so far ahead. Closing it cancels the tasks that have not begun."""
    remaining = iter(items)
    batches = iter(lambda: list(islice(remaining, per_task)), [])
    if executor is None:
        for batch in batches:
            yield from _task(function, batch)
        return
    pending: deque[Future[list[Result]]] = deque()
    try:
        while True:
            for batch in islice(batches, MOST_TASKS_IN_FLIGHT - len(pending)):
                pending.append(executor.submit(_task, function, batch))
            if not pending:
                return
            yield from pending[0].result()
            pending.popleft()
    finally:
        for future in pending:
            future.cancel()


def _task(function: Callable[[Item], Result], batch: list[Item]) -> list[Result]:
    # Workers already fill the cores, and a sum's last bit can depend on the number of threads.
    with _controller().limit(limits=1):
        return [function(item) for item in batch]


@cache
def _controller() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
