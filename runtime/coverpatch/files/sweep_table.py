"""A sweep's CSV file, which grows row by row and is its own record of how far the sweep got.

Rows are in the grid's order, one to a line. Each ends with a digest of the design, grid and
model, so that a row from another sweep, or one that was cut short, is known for what it is.
"""

import csv
import hashlib
import io
import math
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.core.design import Design
from coverpatch.files.design_writer import design_text
from coverpatch.files.errors import FileError, FilePath
from coverpatch.files.output import check_writable
from coverpatch.files.sweep_columns import ARRAY_COLUMNS, PATCH_COLUMNS, results
from coverpatch.studies.grid import Grid
from coverpatch.studies.sweep import SweepRow

_LONGEST_LINE = 100_000


@dataclass
class Tally:
    """What the file's rows hold. Each `first_` is a row's number, from 1, and its text."""

    rows: int = 0
    failed: int = 0
    warned: int = 0
    first_error: tuple[int, str] | None = None
    first_warning: tuple[int, str] | None = None
    lowest: float = math.inf
    highest: float = -math.inf

    def count(self, resonance: str, warnings: str, error: str) -> None:
        self.rows += 1
        if error:
            self.failed += 1
            self.first_error = self.first_error or (self.rows, error)
            return
        self.lowest = min(self.lowest, float(resonance))
        self.highest = max(self.highest, float(resonance))
        if warnings:
            self.warned += 1
            self.first_warning = self.first_warning or (self.rows, warnings)


class SweepTable:
    """One sweep's file. `tally` counts its rows, old and new."""

    def __init__(self, path: FilePath, design: Design, grid: Grid, model: str) -> None:
        self.tally = Tally()
        self._path, self._grid = path, grid
        self._results = PATCH_COLUMNS + (ARRAY_COLUMNS if design.array else ())
        self._header = [*grid.axes, *self._results, "warnings", "error", "sweep_id"]
        digest = hashlib.sha256(f"{model}\n{grid.shape}\n{design_text(design)}".encode())
        for values in grid.axes.values():
            digest.update(values.astype("<f8").tobytes())
        self._id = f"s{digest.hexdigest()[:11]}"  # a spreadsheet would round bare digits

    @property
    def is_stream(self) -> bool:
        """A pipe or a device can be neither resumed nor read back."""
        return Path(self._path).exists() and not Path(self._path).is_file()

    @contextmanager
    def opened(self, *, overwrite: bool) -> Iterator[BinaryIO]:
        """The file, ready for the next row. Unless `overwrite`, it must be this sweep's or new."""
        check_writable(self._path)
        with Path(self._path).open("wb" if self.is_stream else "a+b") as file:
            kept = 0
            if not self.is_stream:
                self._lock(file)
                kept = 0 if overwrite else self._whole_lines(file)
                file.truncate(kept)
            if not kept:
                self._write(file, self._header)
            try:
                yield file
            finally:
                if not self.is_stream:
                    os.fsync(file.fileno())

    def append(self, file: BinaryIO, row: SweepRow) -> None:
        by_name = results(row)
        numbers = [*row.values.values(), *(by_name[name] for name in self._results)]
        cells = ["" if number is None else repr(float(number)) for number in numbers]
        texts = [" ".join(row.warnings), row.error or ""]
        self._write(file, [*cells, *texts, self._id])
        self.tally.count(cells[len(row.values)], *texts)

    def columns(self, names: Iterable[str]) -> dict[str, RealArray]:
        """These columns of the finished file, with NaN where a design failed."""
        places = {name: self._header.index(name) for name in names}
        table = np.empty((len(places), self.tally.rows))
        with Path(self._path).open(encoding="utf-8", errors="replace", newline="") as file:
            next(file)
            for number, cells in zip(range(self.tally.rows), csv.reader(file), strict=False):
                table[:, number] = [float(cells[place] or "nan") for place in places.values()]
        return dict(zip(places, table, strict=True))

    def _write(self, file: BinaryIO, cells: Sequence[str]) -> None:
        line = io.StringIO()
        csv.writer(line, lineterminator="\n").writerow(cells)
        file.write(line.getvalue().encode())
        file.flush()

    def _lock(self, file: BinaryIO) -> None:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise FileError(self._path, "", "another sweep is writing to it") from None
            except OSError:
                return  # some network file systems have no locks

    def _whole_lines(self, file: BinaryIO) -> int:
        """Tally the rows that are there, and return the size of the file without a torn end."""
        file.seek(0)
        kept, header = 0, ",".join(self._header)
        for line in iter(lambda: file.readline(_LONGEST_LINE), b""):
            text = line.decode("utf-8-sig", "replace").rstrip("\r\n\0")
            torn = not line.endswith(b"\n") and not file.read(_LONGEST_LINE).strip(b"\0")
            if torn and (kept or header.startswith(text)):
                break
            if not kept and text != header:
                raise self._refusal("it exists, and its columns are not this sweep's")
            if kept:
                self._count_old(text)
            kept += len(line)
        return kept

    def _count_old(self, line: str) -> None:
        number = self.tally.rows
        try:
            cells = next(csv.reader([line]))
            if len(cells) == len(self._header) and cells[-1] != self._id:
                raise self._refusal("it holds a sweep of another design, grid or model")
            expected = list(self._grid.values(self._grid.index(number)).values())
            found = [float(cell) for cell in cells[: len(expected)]]
            if len(cells) == len(self._header) and np.allclose(found, expected, 1e-9, 0):
                return self.tally.count(cells[len(expected)], *cells[-3:-1])
        except FileError:
            raise
        except (ValueError, csv.Error):
            pass
        raise self._refusal(f"line {number + 2} was edited or damaged, so it cannot be resumed")

    def _refusal(self, cause: str) -> FileError:
        return FileError(self._path, "", f"{cause}; choose another name, or add --overwrite")
