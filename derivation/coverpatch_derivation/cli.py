"""The `coverpatch-derive` command."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from coverpatch_derivation.generator import package


def _generate(arguments: argparse.Namespace) -> int:
    if not Path("derivation", "coverpatch_derivation").is_dir():
        print("coverpatch-derive: run generate at the root of a checkout", file=sys.stderr)
        return 2
    files = package.contents()
    act = package.differences if arguments.check else package.write
    changed = act(package.PACKAGE, files)
    for name in changed:
        verb = "stale" if arguments.check else "wrote" if name in files else "removed"
        print(f"{verb}: {package.PACKAGE / name}")
    return int(arguments.check and bool(changed))


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="coverpatch-derive")
    commands = parser.add_subparsers(required=True)
    generate = commands.add_parser("generate", help="rewrite generated/ from the derivation")
    generate.add_argument("--check", action="store_true", help="only fail if it is stale")
    return _generate(parser.parse_args(argv))
