"""A process pool that is silent on Ctrl-C and never outlives its parent."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, TypeVar

Result = TypeVar("Result")


class Pool(ProcessPoolExecutor):
    def __init__(self, jobs: int) -> None:
        # Forking is unsafe in a process that has threads, and Windows cannot fork.
        super().__init__(jobs, multiprocessing.get_context("spawn"), _prepare_worker)

    def submit(self, task: Callable[..., Result], /, *args: Any, **named: Any) -> Future[Result]:
        """Workers start here, and inherit a block on Ctrl-C that covers their own start-up."""
        if not hasattr(signal, "pthread_sigmask"):
            return super().submit(task, *args, **named)
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return super().submit(task, *args, **named)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def __exit__(self, *_: object) -> None:
        self.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
