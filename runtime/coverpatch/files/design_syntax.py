"""A design file as TOML: its syntax, its keys, and what to say when either is wrong."""

import difflib
import re
import tomllib

from coverpatch.core.errors import InputError
from coverpatch.files.errors import quoted

Table = dict[str, object]

_LAYER_KEYS = ("thickness", "material", "permittivity", "loss_tangent")
TABLE_KEYS = {
    "substrate": _LAYER_KEYS,
    "cover": _LAYER_KEYS,
    "patch": ("length", "width", "conductor"),
    "feed": ("type", "inset", "radius"),
    "array": (
        "columns",
        "rows",
        "spacing_x",
        "spacing_y",
        "steer_theta",
        "steer_phi",
        "taper",
        "sidelobe_db",
        "weights",
        "feed_line_width",
    ),
}
_KEYS = {"": ("frequency", *TABLE_KEYS), **TABLE_KEYS}

# What other programs and books call our keys. They are offered, not accepted.
_OTHER_NAMES = {
    "thickness": ("h", "d", "t", "height"),
    "permittivity": ("er", "eps", "epsr", "eps_r", "epsilon", "epsilon_r", "dk"),
    "loss_tangent": ("df", "tand", "tan_d", "tan_delta", "tandelta", "loss"),
    "cover": ("superstrate", "radome", "layer"),
    "feed": ("probe",),
    "conductor": ("metal", "conductivity", "material"),
    "radius": ("diameter",),
    "frequency": ("f", "f0", "freq"),
}
_NOT_YET = {
    ("feed", "offset"): "a probe off the centre line is not supported yet",
    ("array", "coupling"): "coupling between elements is not supported yet",
}
_COVER_HEADER = re.compile(r"^([ \t]*\[\[[ \t]*)(cover)(?=[ \t]*\]\])", re.I | re.M)
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000\f]")


def spelling(key: str) -> str:
    """The form in which keys are compared: lower case, with underscores between words."""
    return re.sub(r"[-\s]+", "_", key.strip().lower())


def mended(text: str) -> str:
    """`text` without what is invisible to its author but matters to TOML."""
    # TOML would make two lists of [[cover]] and [[Cover]], and lose the layers' order.
    first = _COVER_HEADER.search(text)
    if first:
        text = _COVER_HEADER.sub(rf"\g<1>{first[2]}", text)
    return _ODD_SPACES.sub(" ", text).replace("\u200b", "")


def parse(text: str) -> Table:
    """The top level of a design file, with its keys checked."""
    text = mended(text)
    try:
        return checked_table("", tomllib.loads(text))
    except tomllib.TOMLDecodeError as error:
        raise _syntax_error(text, str(error)) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        pass  # raising here would chain a thousand frames, which Dask cannot pickle
    raise InputError("", "a value is too long or too deeply nested")


def checked_table(name: str, value: object) -> Table:
    """The table `name` with its keys in our spelling, once each is known to belong there."""
    if isinstance(value, list) and len(value) == 1:
        value = value[0]
    if not isinstance(value, dict):
        raise InputError("", f"must be one table: a line [{name}], with its keys below")
    table: Table = {}
    for typed, entry in value.items():
        key = spelling(typed)
        if key not in _KEYS[name]:
            shown = typed if re.fullmatch(r"[\w -]{1,60}", typed) else quoted(typed)
            raise InputError(shown, _unknown_key(name, key))
        if key in table:
            raise InputError(key, "is given twice, in different spellings")
        table[key] = entry
    return table


def _unknown_key(table: str, key: str) -> str:
    if (table, key) in _NOT_YET:
        return _NOT_YET[table, key]
    if key == "frequency":
        return "unknown key here; frequency belongs at the top of the file, above the first table"
    known = _KEYS[table]
    nearest = [ours for ours in known if key in _OTHER_NAMES.get(ours, ())]
    homes = [f"[{name}]" for name, keys in TABLE_KEYS.items() if key in keys]
    if homes and not nearest:
        return f"unknown key here; it belongs under {' or '.join(homes)}"
    nearest = nearest or difflib.get_close_matches(key[:60], known, n=1)
    if nearest:
        return f"unknown key; did you mean {nearest[0]}?"
    return f"unknown key; the keys here are {', '.join(known)}"


def _syntax_error(text: str, message: str) -> InputError:
    lines = text.rstrip("\n").split("\n")
    place = re.search(r" \(at (?:line (\d+).*|end of document)\)$", message)
    number = min(int(place[1]), len(lines)) if place and place[1] else len(lines)
    line = lines[number - 1].strip()
    reason = message[: place.start()] if place else message
    advice = _advice(line, reason) or reason[0].lower() + reason[1:]
    return InputError(f"line {number}", f"{quoted(line)} is not valid TOML: {advice}")


def _advice(line: str, reason: str) -> str | None:
    code = line.partition("#")[0].strip()
    key, equals, value = (part.strip() for part in code.partition("="))
    if re.search("[“”„‘’«»]", code):
        return 'use straight quotes ("), not curly ones'
    if re.fullmatch(r"\[+\s*cover\s*\]+", code, re.IGNORECASE):
        return "where there are several covers, each begins with [[cover]]"
    if "overwrite" in reason or "twice" in reason:
        return f"{quoted(key)} is given twice"
    if equals and re.fullmatch(r"[-+]?\d*[,.]\d*", value):
        return "a number takes a decimal point, with a digit on each side, as in 0.5"
    if equals and re.fullmatch(r"[\w.,/°+\- ]+", value) and key.isidentifier():
        return f'put the value in quotes, as in {key} = "{value}"'
    if not equals and not code.startswith("["):
        return "a line holds key = value, a [table], or a comment after #"
    return None
