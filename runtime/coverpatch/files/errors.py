"""Bad input that says which file it is in."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from coverpatch.core.errors import InputError

FilePath = str | os.PathLike[str]


class FileError(InputError):
    """An InputError in the file `path`. The `key` is empty if the whole file is at fault."""

    def __init__(self, path: FilePath, key: str, cause: str) -> None:
        super().__init__(key, cause)
        self.path = os.fspath(path)
        self.args = (self.path, key, cause)

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.path, self.key, self.cause)))


@contextmanager
def in_file(path: FilePath) -> Iterator[None]:
    """Add the file's name to any InputError that lacks one."""
    checked_path(path)
    try:
        yield
    except FileError:
        raise
    except InputError as error:
        raise FileError(path, error.key, error.cause) from None


def quoted(value: object) -> str:
    """A user's value, short and free of control characters, for a message."""
    text = repr(value)
    return text if len(text) <= 80 else text[:77] + "..."


def checked_path(path: object) -> str:
    name = os.fspath(path) if isinstance(path, os.PathLike) else path
    if not isinstance(name, str) or not name or "\0" in name:
        raise InputError("path", f"must be a file's name, not {quoted(path)}")
    return name
