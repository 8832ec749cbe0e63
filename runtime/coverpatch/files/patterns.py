"""Patterns for other programs: CSV, CST's .ffs, HFSS's .ffd and MSI Planet."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from coverpatch.core import checks
from coverpatch.core.constants import RealArray
from coverpatch.files.errors import FilePath
from coverpatch.files.output import checked_suffix, whole_file
from coverpatch.files.pattern_grid import PatternGrid, sampled
from coverpatch.models.match import reflection
from coverpatch.models.pattern import Pattern, gain_of, ludwig_third
from coverpatch.models.results import Analysis

_FLOOR_DB = -200.0
_MSI_MOST_LOSS_DB = 99.0


def write_pattern(path: FilePath, result: Analysis) -> None:
    """Write the array's pattern, or the patch's if there is no array, for 1 W accepted.

    The name's ending chooses the format: .csv, .ffs, .ffd or .msi.
    """
    writer = _WRITERS[checked_suffix(path, PATTERN_SUFFIXES)]
    checks.instance("result", result, Analysis)
    with whole_file(path) as file:
        for text in writer((result.array or result).pattern, result):
            file.write(f"{text}\n".encode("ascii"))


def _table(columns: Sequence[RealArray], layout: str) -> Iterator[str]:
    """Lines for the entries of equal two-dimensional arrays, the last axis varying fastest."""
    for rows in zip(*columns, strict=True):
        yield "\n".join([layout] * len(rows[0])) % tuple(np.column_stack(rows).ravel().tolist())


def _parts(grid: PatternGrid) -> list[RealArray]:
    return [grid.e_theta.real, grid.e_theta.imag, grid.e_phi.real, grid.e_phi.imag]


def _decibels(ratio: RealArray) -> RealArray:
    return np.asarray(10 * np.log10(np.maximum(ratio, 10 ** (_FLOOR_DB / 10))))


def _csv(pattern: Pattern, _: Analysis) -> Iterator[str]:
    grid = sampled(pattern)
    theta, phi = np.meshgrid(grid.theta_deg, grid.phi_deg, indexing="ij")
    co, cross = map(gain_of, ludwig_third(grid.e_theta, grid.e_phi, np.radians(phi)))
    levels = [_decibels(g) for g in ((co + cross) / pattern.efficiency, co + cross, co, cross)]
    yield (
        "theta_deg,phi_deg,directivity_dbi,gain_dbi,gain_co_dbi,gain_cross_dbi,"
        "e_theta_re_v,e_theta_im_v,e_phi_re_v,e_phi_im_v"
    )
    yield from _table([theta, phi, *levels, *_parts(grid)], "%g,%g" + ",%.4f" * 4 + ",%.7g" * 4)


def _ffs(pattern: Pattern, result: Analysis) -> Iterator[str]:
    grid = sampled(pattern).whole_sphere()
    accepted_share = 1 - float(np.abs(reflection(np.array(result.impedance)))) ** 2
    powers = (pattern.efficiency, 1.0, 1 / max(accepted_share, 1e-15), pattern.frequency)
    yield "// CST Farfield Source File\n"
    for heading, value in (
        ("Version:", "3.0"),
        ("Data Type", "Farfield"),
        ("#Frequencies", "1"),
        ("Position", f"0 0 {result.design.stack.thickness:.9g}"),
        ("zAxis", "0 0 1"),
        ("xAxis", "1 0 0"),
        (
            "Radiated/Accepted/Stimulated Power , Frequency",
            "".join(f"{number:.9e}\n" for number in powers),
        ),
        (
            ">> Total #phi samples, total #theta samples",
            f"{len(grid.phi_deg)} {len(grid.theta_deg)}",
        ),
    ):
        yield f"// {heading}\n{value}\n"
    yield "// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):"
    theta, phi = np.meshgrid(grid.theta_deg, grid.phi_deg)
    yield from _table([phi, theta, *(part.T for part in _parts(grid))], "%.3f %.3f" + " %.7g" * 4)


def _ffd(pattern: Pattern, _: Analysis) -> Iterator[str]:
    grid = sampled(pattern).whole_sphere()
    yield f"0 180 {len(grid.theta_deg)}\n0 360 {len(grid.phi_deg)}"
    yield f"Frequencies 1\nFrequency {pattern.frequency:.12e}"
    yield from _table(_parts(grid), "%.7g %.7g %.7g %.7g")


def _msi(pattern: Pattern, result: Analysis) -> Iterator[str]:
    """The board stands upright, with +z to the north and +y up. Both cuts pass through the beam."""
    if result.array is None:
        theta, phi, peak = result.peak_theta, result.peak_phi, result.peak_gain_dbi
    else:
        theta, phi, peak = result.array.beam_theta, result.array.beam_phi, result.array.gain_dbi
    # Seen from above, azimuth runs clockwise from the north, so that east is −x.
    azimuth = math.atan2(-math.sin(theta) * math.cos(phi), math.cos(theta))
    downtilt = -math.asin(math.sin(theta) * math.sin(phi))
    yield f"NAME coverpatch {'patch' if result.array is None else 'array'}"
    yield f"FREQUENCY {pattern.frequency / 1e6:.9g}"
    yield f"GAIN {peak:.2f} dBi"
    yield "TILT ELECTRICAL\nPOLARIZATION Vertical"
    yield f"COMMENT {result.model} model; infinite ground, so nothing radiates backward"
    circle = np.radians(np.arange(360.0))
    for name, around, down in (("HORIZONTAL", circle, downtilt), ("VERTICAL", azimuth, circle)):
        x, y, z = -np.cos(down) * np.sin(around), -np.sin(down), np.cos(down) * np.cos(around)
        # Rounding must not put one horizon before the ground and the other behind it.
        gain = pattern.gain(np.arctan2(np.hypot(x, y), z + 1e-12), np.arctan2(y, x))
        losses = np.clip(peak - _decibels(gain), 0, _MSI_MOST_LOSS_DB)
        yield f"{name} 360"
        yield from (f"{degrees} {loss:.2f}" for degrees, loss in enumerate(losses))


_WRITERS = {".csv": _csv, ".ffs": _ffs, ".ffd": _ffd, ".msi": _msi}
PATTERN_SUFFIXES = tuple(_WRITERS)
