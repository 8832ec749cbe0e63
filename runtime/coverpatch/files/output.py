"""Files that are written whole or not at all."""

import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from coverpatch.files.errors import FileError, FilePath, checked_path


def checked_suffix(path: FilePath, suffixes: Collection[str]) -> str:
    """The name's ending in lower case, which must be one of `suffixes`."""
    suffix = Path(checked_path(path)).suffix.lower()
    if suffix not in suffixes:
        raise FileError(path, "", f"the name must end in {' or '.join(suffixes)}")
    return suffix


def check_writable(path: FilePath) -> None:
    """Raise now the InputError that writing to `path` would raise later."""
    with _reported(path):
        target = _target(path)
        if target.is_dir() or os.fspath(path).endswith(("/", os.sep)):
            cause = "it is a folder"
        elif not target.parent.is_dir():
            cause = f"the folder {Path(path).parent} does not exist"
        elif target.exists() and not os.access(target, os.W_OK):
            cause = "it is read-only"
        elif not _is_device(target) and not os.access(target.parent, os.W_OK | os.X_OK):
            cause = "its folder is read-only"
        else:
            return
    raise FileError(path, "", f"cannot be written: {cause}")


def same_file(one: FilePath, other: FilePath) -> bool:
    """Whether two names lead to one file, which need not exist yet."""
    try:
        return Path(one).samefile(other)
    except OSError:
        return os.path.normcase(_target(one)) == os.path.normcase(_target(other))


@contextmanager
def whole_file(path: FilePath) -> Iterator[BinaryIO]:
    """Open a scratch file that takes the place of `path` only if the block runs to its end."""
    check_writable(path)
    target = _target(path)
    with _reported(path):
        if _is_device(target):
            with target.open("wb") as file:
                yield file
            return
        scratch = target.with_name(f".coverpatch-{os.urandom(6).hex()}.part")
        try:
            with scratch.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)


def write_whole(path: FilePath, content: str | bytes) -> None:
    """Write bytes, or text as UTF-8, whole or not at all."""
    with whole_file(path) as file:
        file.write(content.encode(errors="replace") if isinstance(content, str) else content)


def _target(path: FilePath) -> Path:
    """The file behind any links: replacing a link would cut it."""
    given = Path(checked_path(path))
    return given if _is_device(given) else Path(os.path.realpath(given))


def _is_device(path: Path) -> bool:
    """Pipes and devices are written to, never replaced."""
    return path.is_char_device() or path.is_fifo()


@contextmanager
def _reported(path: FilePath) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise FileError(path, "", f"cannot be written: {error.strerror or error}") from None
