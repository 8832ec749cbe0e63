"""Touchstone as instruments save it, made into the strict form that scikit-rf reads.

scikit-rf takes the number of ports from the file's name, runs short lines together, and stops
at a decimal comma. Here each fault is either mended or reported with its line.
"""

import math
import re
from dataclasses import dataclass

from coverpatch.core import limits
from coverpatch.core.errors import InputError
from coverpatch.files.errors import quoted

_OPTION_WORDS = {
    **dict.fromkeys(("hz", "khz", "mhz", "ghz"), "unit"),
    **dict.fromkeys("syzgh", "parameter"),
    **dict.fromkeys(("ri", "ma", "db"), "format"),
}
_ONE_PORT_COLUMNS = 3
_TWO_PORT_COLUMNS = 9
_NOISE_COLUMNS = 5
_CUT_SHORT = "; the file seems to be cut short"
_EXAMPLE = "# GHz S RI R 50"

Line = tuple[int, str]


@dataclass(frozen=True)
class StrictFile:
    """Version 2 text, with S on its option line whichever `parameter` the numbers are.

    Version 1 files are `normalised`: their Z and Y are in units of the reference.
    """

    text: str
    ports: int
    parameter: str
    normalised: bool


@dataclass
class _Record:
    line: int
    words: list[str]


def strict(text: str) -> StrictFile:
    option_line, keywords, data = _sections(text)
    unit, parameter, form, resistances = _options(option_line)
    records = _records(data)
    full = keywords.get("matrix format", "full") == "full"
    ports = _ports(records, full)
    _check_ending(records, keywords, text)
    if "reference" in keywords:
        resistances = _resistances("[Reference]", keywords["reference"].split())
    if len(resistances) not in (1, ports):
        raise InputError("", f"there are {len(resistances)} references for {ports} ports")
    lines = [
        "[Version] 2.0",
        f"# {unit} s {form} r 50",
        f"[Number of Ports] {ports}",
        f"[Two-Port Data Order] {keywords.get('two-port data order') or '21_12'}",
        f"[Reference] {' '.join(map(repr, resistances * (ports // len(resistances))))}",
        f"[Matrix Format] {keywords.get('matrix format', 'full')}",
        "[Network Data]",
        *(" ".join(record.words) for record in records),
        *_port_impedances(text, len(records)),
    ]
    normalised = not keywords.get("version", "1").startswith("2")
    return StrictFile("\n".join(lines) + "\n", ports, parameter, normalised)


def _sections(text: str) -> tuple[Line, dict[str, str], list[Line]]:
    """The first option line, the keywords of version 2, and the lines of network data."""
    option_line = None
    keywords: dict[str, str] = {}
    data: list[Line] = []
    section = ""
    for number, whole in enumerate(text.split("\n"), start=1):
        line = whole.partition("!")[0].strip().lower()
        if not line.strip(",; \t"):
            continue
        if keyword := re.fullmatch(r"\[([^\]]*)\](.*)", line):
            section = " ".join(keyword[1].replace("_", " ").split())
            keywords[section] = keyword[2].strip()
        elif line.startswith("#"):
            option_line = option_line or (number, line[1:])
        elif section == "reference":
            keywords[section] += f" {line}"
        # Text above the option line is a title that someone did not mark as a comment.
        elif section not in ("begin information", "noise data", "end") and option_line:
            data.append((number, line))
    if option_line is None:
        raise InputError("", f"not a Touchstone file: it has no option line, such as {_EXAMPLE}")
    if "mixed-mode order" in keywords:
        raise InputError("[Mixed-Mode Order]", "save the single-ended reflection instead")
    if keywords.get("matrix format", "full") not in ("full", "lower", "upper"):
        raise InputError("[Matrix Format]", "must be Full, Lower or Upper")
    if not data:
        raise InputError("", "the file holds no data below its option line")
    return option_line, keywords, data


def _options(line: Line) -> tuple[str, str, str, list[float]]:
    """The option line's fields, which may come in any order or not at all."""
    key = f"line {line[0]}"
    fields = {"unit": "ghz", "parameter": "s", "format": "ma"}
    numbers = []
    for word in re.split(r"[\s;]+|,(?!\d)|(?<=[a-z]),", line[1]):
        if word in _OPTION_WORDS:
            fields[_OPTION_WORDS[word]] = word
        elif re.match(r"r?[-+(.\d]", word):
            numbers.append(word.removeprefix("r"))
        elif word not in ("", "r", "ohm", "ohms"):
            raise InputError(
                key, f"{quoted(word)} does not belong on an option line, such as {_EXAMPLE}"
            )
    if fields["parameter"] in "gh":
        raise InputError(key, "hybrid parameters are not supported; save S, Y or Z")
    return (
        fields["unit"],
        fields["parameter"],
        fields["format"],
        _resistances(key, numbers or ["50"]),
    )


def _resistances(key: str, words: list[str]) -> list[float]:
    try:
        # Some programs write the real reference as (50+0j).
        values = [complex(word.replace(",", ".")) for word in words]
    except ValueError:
        values = []
    if not values or not all(0 < value.real < math.inf and not value.imag for value in values):
        raise InputError(
            key, f"the reference must be a positive resistance, not {quoted(' '.join(words))}"
        )
    return [value.real for value in values]


def _records(data: list[Line]) -> list[_Record]:
    """One record for each frequency. A line of whole pairs continues the one before it."""
    decimal_commas = not any("." in line for _, line in data) and all(
        re.search(r"[\s;]", line) for _, line in data[:-1] or data
    )
    records: list[_Record] = []
    for number, line in data:
        if decimal_commas:
            line = re.sub(r",(?=\d)", ".", line)
        words = re.sub("[,;]", " ", line).replace("−", "-").split()
        if not records and not any(map(_is_number, words)):
            continue  # column headings
        for word in words:
            if not _is_number(word):
                cut = _CUT_SHORT if number == data[-1][0] and word == words[-1] else ""
                raise InputError(f"line {number}", f"{quoted(word)} is not a finite number{cut}")
        words = [word.replace("d", "e") for word in words]  # Fortran's exponent
        if len(words) % 2 or not records or len(records[-1].words) == _ONE_PORT_COLUMNS:
            records.append(_Record(number, words))
        else:
            records[-1].words += words
        if len(records) > limits.MAX_FREQUENCIES:
            raise InputError("", f"the limit is {limits.MAX_FREQUENCIES:,} frequencies")
    if not records:
        raise InputError("", "the file holds no numbers")
    # Two-port files of version 1 may end in noise data, which start again at a low frequency.
    end = len(records)
    while (
        len(records[0].words) == _TWO_PORT_COLUMNS and len(records[end - 1].words) == _NOISE_COLUMNS
    ):
        end -= 1
    if end < len(records) and float(records[end].words[0]) <= float(records[end - 1].words[0]):
        del records[end:]
    return records


def _is_number(word: str) -> bool:
    try:
        return "_" not in word and math.isfinite(float(word.replace("d", "e")))
    except ValueError:
        return False


def _ports(records: list[_Record], full: bool) -> int:
    size = len(records[0].words)
    ports = math.isqrt((size - 1) // 2 if full else size - 1)
    if not ports or size != 1 + (2 * ports**2 if full else ports * (ports + 1)):
        raise InputError(
            f"line {records[0].line}",
            f"holds {size} numbers, but one port takes 3 for each frequency, and two take 9",
        )
    for record in records:
        if len(record.words) != size:
            cut = _CUT_SHORT if record is records[-1] else ""
            raise InputError(
                f"line {record.line}",
                f"holds {len(record.words)} numbers where the first has {size}{cut}",
            )
    return ports


def _check_ending(records: list[_Record], keywords: dict[str, str], text: str) -> None:
    promised = keywords.get("number of frequencies", "")
    if promised.isdecimal() and promised.lstrip("0") != str(len(records)):
        raise InputError(
            "[Number of Frequencies]",
            f"says {promised[:20]}, but there are {len(records)}; is the file cut short?",
        )
    # A number that is cut before or in its exponent is still a number, but a very wrong one.
    *others, last = (len(record.words[-1].partition("e")[2]) for record in records)
    if text.lower().endswith(records[-1].words[-1]) and last < min(others, default=0):
        raise InputError(f"line {records[-1].line}", "the file is cut short in its last number")


def _port_impedances(text: str, count: int) -> list[str]:
    """The comments in which HFSS gives each frequency's references, if it did not renormalise."""
    blocks = re.findall(
        r"^! ?port impedance((?:[-+.\de \t]|\n!(?=[ \t]*[-\d]))+)", text.lower(), re.M
    )
    if len(blocks) != count or re.search(r"^!.*data is renormalized", text, re.I | re.M):
        return []
    return [f"! Port Impedance {' '.join(block.replace('!', ' ').split())}" for block in blocks]
