"""How far a long study has got, on standard error."""

import sys
import time
from contextlib import suppress

from coverpatch.cli import console

_TERMINAL_INTERVAL, _LOG_INTERVAL = 0.1, 2.0  # seconds; a log's grows as the work goes on


class Progress:
    """Call it with the number done. A terminal sees one line rewritten, and a log a few lines."""

    def __init__(self, noun: str, total: int, done: int = 0) -> None:
        self._noun, self._total, self._first = noun, total, done
        self._live = sys.stderr is not None and sys.stderr.isatty()
        self._began = self._shown = time.monotonic()
        self._width = 0
        self._under_way: float | None = None  # the rate is measured from here, past the start-up

    def __enter__(self) -> "Progress":
        if self._first < self._total:
            self._show(f"{self._first:,} of {self._total:,} {self._noun}")
        return self

    def __exit__(self, *_: object) -> None:
        self._end_line()

    def __call__(self, done: int) -> None:
        now = time.monotonic()
        spent = now - self._began
        if self._under_way is None:
            self._under_way = self._shown = now
        interval = _TERMINAL_INTERVAL if self._live else max(_LOG_INTERVAL, spent / 10)
        if done < self._total and now - self._shown < interval:
            return
        self._shown = now
        left = (now - self._under_way) * (self._total - done) / max(done - self._first - 1, 1)
        timing = f"about {_duration(left)} left" if done < self._total else f"in {_duration(spent)}"
        self._show(f"{done:,} of {self._total:,} {self._noun} ({done / self._total:.0%}), {timing}")
        if done == self._total:
            self._end_line()

    def _show(self, line: str) -> None:
        if not self._live:
            console.tell(line)
            return
        with suppress(OSError):
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
        self._width = len(line)

    def _end_line(self) -> None:
        if self._width:
            console.tell("")
            self._width = 0


def _duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.{int(seconds < 10)}f} s"
    return f"{seconds / 60:.0f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"
