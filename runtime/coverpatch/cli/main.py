"""The `coverpatch` command: finds the subcommand, runs it, and turns faults into exit statuses.

A subcommand is a module of this package with `configure(parser)` and `run(arguments)`, which
returns the exit status. Only the one that is asked for is imported.
"""

import argparse
import importlib
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from coverpatch.cli import console
from coverpatch.core.errors import InputError, NoSolutionError

COMMANDS = {
    "analyze": "find a design's resonance, match, efficiency and pattern",
    "tune": "find the length and inset that match at a frequency",
    "sweep": "analyse a grid of designs, and write CSV",
    "tolerance": "rank what moves the resonance, and estimate the yield",
    "fit": "find what a cover really is from a measured reflection",
    "example": "print a commented design file to start from",
    "line": "find a covered microstrip line's width or impedance, and its loss",
    "materials": "list the named materials, with their sources",
    "paper": "recompute the paper's figures 4 to 6 and the numbers that it quotes",
}

NO_SOLUTION = 1
BAD_INPUT = 2
# What a shell reports for a process that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    try:
        status = _run(list(sys.argv[1:] if argv is None else argv))
        console.flush()
    except KeyboardInterrupt:
        console.tell("coverpatch: interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        console.abandon_output()
        return PIPE_CLOSED
    except OSError as error:
        console.tell(f"coverpatch: error: {error}")
        console.abandon_output()
        return BAD_INPUT
    return status


def _run(words: list[str]) -> int:
    try:
        with _one_thread(), console.collected_warnings():
            console.forget_warnings()
            parser = _parser(words)
            arguments = parser.parse_args(words)
            if arguments.command is None:
                console.tell(parser.format_help().rstrip())
                return BAD_INPUT
            return int(arguments.run(arguments))
    except SystemExit as stop:  # argparse has printed its help, or what was wrong
        return int(stop.code or 0)
    except InputError as error:
        console.tell(f"coverpatch: error: {error}")
        return BAD_INPUT
    except NoSolutionError as error:
        console.tell(f"coverpatch: no solution: {error}")
        return NO_SOLUTION


def _parser(words: list[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="coverpatch",
        description="Microstrip patch antennas under dielectric covers.",
        epilog="To begin: coverpatch example > patch.toml, then coverpatch analyze patch.toml",
        allow_abbrev=False,
    )
    version = _version() if "--version" in words else ""
    parser.add_argument("--version", action="version", version=version)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    wanted = next((word for word in words if not word.startswith("-")), None)
    for name, summary in COMMANDS.items():
        description = f"{summary[0].upper()}{summary[1:]}."
        command = commands.add_parser(
            name, help=summary, description=description, allow_abbrev=False
        )
        if name == wanted:
            module = importlib.import_module(f"coverpatch.cli.{name}")
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser


def _version() -> str:
    from importlib import metadata

    try:
        return f"coverpatch {metadata.version('coverpatch')}"
    except metadata.PackageNotFoundError:
        return "coverpatch (not installed: run from its source)"


@contextmanager
def _one_thread() -> Iterator[None]:
    """Our matrices are small, so BLAS threads only get in each other's way."""
    ours = [name for name in _THREAD_SETTINGS if name not in os.environ]
    os.environ.update(dict.fromkeys(ours, "1"))
    try:
        if "numpy" in sys.modules and "OPENBLAS_NUM_THREADS" in ours:
            from threadpoolctl import threadpool_limits  # too late for the environment to count

            with threadpool_limits(1):
                yield
        else:
            yield
    finally:
        for name in ours:
            del os.environ[name]
