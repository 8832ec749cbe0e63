"""An executor on a Dask cluster, or a prompt and plain reason why there is none."""

import asyncio
import importlib.util
import logging
from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import contextmanager
from typing import Any

from coverpatch.core.errors import InputError, NoSolutionError
from coverpatch.files.errors import quoted

_PATIENCE = 5  # seconds for the scheduler to answer
_PATIENCE_FOR_WORKERS = 15


@contextmanager
def cluster(address: str) -> Iterator[Executor]:
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError("--scheduler", "needs an address, such as tcp://127.0.0.1:8786")
    try:
        dask: Any = importlib.import_module("distributed")
    except ImportError:
        raise InputError(
            "--scheduler", 'needs Dask, which is optional: pip install "dask[distributed]"'
        ) from None
    with _no_logging(), _client(dask, address) as client:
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


def _client(dask: Any, address: str) -> Any:
    async def greet() -> None:
        security = dask.Security().get_connection_args("client")
        connection = await dask.comm.connect(address, timeout=2 * _PATIENCE, **security)
        await connection.close()

    try:
        # A client would wait for ever on a port that is open but silent, as the dashboard's is.
        asyncio.run(asyncio.wait_for(greet(), _PATIENCE))
        return dask.Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError, RuntimeError, MemoryError) as error:
        detail = str(error) or f"nothing came in {_PATIENCE:g} s"
        cause = f"no Dask scheduler answers at {quoted(address)}: {detail}"
        raise InputError("--scheduler", cause) from None


@contextmanager
def _no_logging() -> Iterator[None]:
    """Dask logs tracebacks for a cancelled task or a lost scheduler, which we report ourselves."""
    before = logging.root.manager.disable
    logging.disable()
    try:
        yield
    finally:
        logging.disable(before)
