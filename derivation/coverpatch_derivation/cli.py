"""The `coverpatch-derive` command.

Exit status: 0 done, 1 a check failed, 2 bad input.
"""

import argparse
import difflib
import io
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from coverpatch_derivation import algebra, catalogue, proofs
from coverpatch_derivation.audit import judge, parser, printed, report
from coverpatch_derivation.generator import package

CHECKABLE = ("4", "5", "9", "10", "11", "12")


class UsageError(Exception):
    """Bad input, with a message for the user."""


def _audit(arguments: argparse.Namespace) -> int:
    findings = judge.audit()
    proved = {proofs.statement(claim): proofs.holds(claim) for claim in proofs.CLAIMS}
    if arguments.errata:
        package.replace_file(arguments.errata, report.errata(findings, proved))
    if arguments.json:
        equations = [report.as_json(finding, "printed") for finding in findings]
        claims = [{"claim": claim, "proved": ok} for claim, ok in proved.items()]
        print(json.dumps({"equations": equations, "proofs": claims}, indent=2))
    else:
        print(*report.table(findings, proved), sep="\n")
    return 0 if all(proved.values()) else 1  # a misprint is a finding; a failed proof is a fault


def _check(arguments: argparse.Namespace) -> int:
    number = arguments.number.strip("() ")
    if number not in CHECKABLE:
        raise UsageError(f"NUMBER: must be one of {', '.join(CHECKABLE)}, not {number!r}")
    try:
        expression = parser.parse(arguments.expression)
        finding = judge.judge(number, dict.fromkeys(printed.EQUATIONS[number], expression))
    except (parser.ExpressionError, algebra.TooLargeError) as error:
        raise UsageError(f"EXPRESSION: {error}") from None
    except ZeroDivisionError:
        raise UsageError("EXPRESSION: it divides by zero") from None
    agrees = finding.verdict == "agrees"
    if arguments.json:
        print(json.dumps(report.as_json(finding, "given"), indent=2))
    elif agrees:
        print(f"({number}) agrees: proved by exact algebra, and confirmed to 30 digits")
    else:
        print(f"({number}) differs", *report.details(finding, "given"), sep="\n")
    return 0 if agrees else 1


def _show(arguments: argparse.Namespace) -> int:
    entries = catalogue.entries()
    if arguments.name is None:
        meanings = {name: entry.meaning for name, entry in entries.items()}
        lines = (f"{name:13}{meaning}" for name, meaning in meanings.items())
        print(json.dumps({"names": meanings}, indent=2) if arguments.json else "\n".join(lines))
        return 0
    spellings = {_plain_name(name): name for name in entries} | catalogue.EQUATION_NAMES
    wanted = _plain_name(arguments.name)
    if wanted not in spellings:
        nearest = [spellings[each] for each in difflib.get_close_matches(wanted, spellings)]
        hint = f" (nearest: {', '.join(nearest)})" if nearest else ""
        raise UsageError(f"NAME: unknown name {arguments.name!r}{hint}; `show` alone lists them")
    name = spellings[wanted]
    shown = catalogue.show(name, arguments.format)
    print(
        json.dumps({"name": name, arguments.format: shown}, indent=2) if arguments.json else shown
    )
    return 0


def _plain_name(name: str) -> str:
    return name.strip("() ").replace("_", "").lower()


def _generate(arguments: argparse.Namespace) -> int:
    if not Path("derivation", "coverpatch_derivation").is_dir():
        raise UsageError("run generate at the root of a coverpatch checkout")
    files = package.contents()
    changed = (package.differences if arguments.check else package.write)(package.PACKAGE, files)
    if arguments.json:
        print(json.dumps({"stale" if arguments.check else "changed": changed}, indent=2))
    elif not changed:
        print(f"{package.PACKAGE} is up to date")
    else:
        for name in changed:
            verb = "stale" if arguments.check else "wrote" if name in files else "removed"
            print(f"{verb}: {package.PACKAGE / name}")
    return 1 if arguments.check and changed else 0


def _parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="coverpatch-derive",
        description="Derive the covered patch's equations, audit the paper, and generate kernels.",
    )
    commands = top.add_subparsers(required=True, metavar="COMMAND")
    made = {}
    for run, summary in (
        (_audit, "judge each printed equation against the derivation"),
        (_check, "hold your own version of an equation against the derivation"),
        (_show, "print a derived expression, or list their names"),
        (_generate, "rewrite generated/, from the root of a checkout"),
    ):
        command = made[run] = commands.add_parser(
            run.__name__[1:], help=summary, description=summary
        )
        command.add_argument("--json", action="store_true", help="print one JSON object")
        command.set_defaults(run=run)
    made[_audit].add_argument("--errata", type=Path, metavar="FILE", help="write the errata page")
    made[_check].add_argument("number", metavar="NUMBER", help=f"one of {', '.join(CHECKABLE)}")
    made[_check].add_argument(
        "expression",
        metavar="EXPRESSION",
        help=f"arithmetic in {' '.join(parser.SYMBOLS)}, with {' '.join(parser.FUNCTIONS)}",
    )
    made[_show].add_argument("name", metavar="NAME", nargs="?", help="a name or an equation number")
    made[_show].add_argument("--format", type=str.lower, choices=catalogue.FORMATS, default="text")
    made[_generate].add_argument(
        "--check", action="store_true", help="write nothing, and exit 1 if generated/ is stale"
    )
    return top


def _shield_minus(words: Sequence[str]) -> list[str]:
    """A leading space keeps argparse from taking an expression such as -j*k1 for an option."""
    options = ("-h", "--help", "--json", "--")
    if not words or words[0] != "check":
        return list(words)
    return [f" {word}" if word.startswith("-") and word not in options else word for word in words]


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # for consoles with no Greek
    arguments = _parser().parse_args(_shield_minus(sys.argv[1:] if argv is None else argv))
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (UsageError, OSError) as error:
        print(f"coverpatch-derive: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return status
