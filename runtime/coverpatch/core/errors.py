"""The three ways in which a calculation complains."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad input. `key` names the argument or design-file key, and `cause` says what is wrong."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(key, cause)
        self.key = key
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.key}: {self.cause}"


class NoSolutionError(RuntimeError):
    """The input is valid, but what was asked for does not exist or did not converge."""


class ModelWarning(UserWarning):
    """A result lies outside the range in which its model is known to hold."""


@contextmanager
def in_table(name: str) -> Iterator[None]:
    """Put `name` and a dot before the key of any InputError."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}.{error.key}" if error.key else name, error.cause) from None
