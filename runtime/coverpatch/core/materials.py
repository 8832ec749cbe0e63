"""Dielectrics by name.

The values are nominal and come from secondary sources, not from vendors' data sheets.
"""

import difflib
import unicodedata
from dataclasses import dataclass

from coverpatch.core import checks
from coverpatch.core.errors import InputError
from coverpatch.core.stack import Layer


@dataclass(frozen=True, kw_only=True)
class Material:
    """A named dielectric, taken to be the same at every frequency."""

    name: str
    permittivity: float
    loss_tangent: float
    source: str
    note: str
    aliases: tuple[str, ...]

    def layer(self, thickness: float) -> Layer:
        """A layer of this material, `thickness` metres thick, that remembers the name."""
        return Layer(thickness, self.permittivity, self.loss_tangent, material=self.name)


# Name and aliases, permittivity, loss tangent, note, source.
_TABLE = (
    ("air|vacuum|air gap", 1.0, 0.0, "taken as vacuum", "by definition"),
    (
        "RO4350B|Rogers RO4350B|Rogers 4350B|RO4350|4350B",
        3.66,
        0.0037,
        "design value; the process value is 3.48",
        "emsutil 1.1.4; antenna-cad 0.2.0",
    ),
    (
        "RO4003C|Rogers RO4003C|Rogers 4003C|RO4003|4003C",
        3.55,
        0.0027,
        "design value, at 10 GHz; the process value is 3.38",
        "public design notes",
    ),
    ("RT/duroid 5880|duroid 5880|Rogers 5880|RT5880", 2.2, 0.0009, "", "emsutil"),
    (
        "RT/duroid 6010.2LM|RT/duroid 6010|duroid 6010|Rogers 6010|RT6010",
        10.2,
        0.0023,
        "",
        "emsutil",
    ),
    ("FR-4", 4.4, 0.02, "lots vary: 4.3 to 4.7, and 0.015 to 0.022", "emsutil"),
    ("PTFE|Teflon", 2.1, 0.0002, "", "emsutil"),
    (
        "polycarbonate|PC",
        2.85,
        0.012,
        "2.8 to 2.9, at 60 GHz",
        "Acconeer's and Hi-Link's radar manuals",
    ),
    ("ABS|ABS, printed|printed ABS", 2.6, 0.012, "3D-printed, at 1 GHz", "fe2ms"),
    (
        "solder mask|solder mask, green|green solder mask|solder resist",
        3.6,
        0.025,
        "green; an estimate; usually about 20 um thick",
        "emsutil",
    ),
    ("glass", 6.31, 0.022, "at 10 GHz", "ITU-R P.2040, through Sionna RT"),
    ("ice|ice, -10 C", 3.18, 0.00024, "at -10 C and 10 GHz", "Mätzler's model, through SMRT"),
)

MATERIALS = tuple(
    Material(
        name=names.split("|")[0],
        aliases=tuple(names.split("|")[1:]),
        permittivity=permittivity,
        loss_tangent=loss_tangent,
        note=note,
        source=source,
    )
    for names, permittivity, loss_tangent, note, source in _TABLE
)

WATER = (
    "water changes too much with frequency for one named value. At 20 C its permittivity and "
    "loss_tangent are 78.5 and 0.135 at 2.45 GHz, but 60.8 and 0.54 at 10 GHz (Mätzler's model, "
    "through SMRT): give both for your frequency"
)


def _spelling(name: str) -> str:
    return unicodedata.normalize("NFKC", "".join(filter(str.isalnum, name))).casefold()


_BY_SPELLING = {
    _spelling(name): entry for entry in MATERIALS for name in (entry.name, *entry.aliases)
}


def material(name: str) -> Material:
    """Look up a dielectric, whatever the name's letter case, spaces and punctuation."""
    spelling = _spelling(checks.instance("material", name, str))
    if spelling in _BY_SPELLING:
        return _BY_SPELLING[spelling]
    if "water" in spelling:
        raise InputError("material", WATER)
    close = difflib.get_close_matches(spelling, _BY_SPELLING, n=4)
    close += [known for known in _BY_SPELLING if len(spelling) > 2 and spelling in known]
    nearest = " or ".join(dict.fromkeys(repr(_BY_SPELLING[known].name) for known in close))
    advice = f"did you mean {nearest}?" if nearest else "`coverpatch materials` lists the names."
    raise InputError(
        "material",
        f"unknown material {name[:60]!r}; {advice} "
        "For one of your own, give both permittivity and loss_tangent",
    )
