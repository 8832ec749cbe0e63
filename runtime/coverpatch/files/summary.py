"""An analysis in words for people, and as JSON for programs."""

import math
from dataclasses import asdict
from typing import Any

import numpy as np

from coverpatch.core.constants import WAVENUMBER_PER_HERTZ, ComplexArray, RealArray
from coverpatch.models.antenna import Resonance
from coverpatch.models.match import s11_db
from coverpatch.models.results import Analysis, ArrayAnalysis

Rows = list[tuple[str, str]]

POWER_NAMES = {
    "radiated": "radiated",
    "surface_wave": "surface waves",
    "dielectric": "dielectric loss",
    "conductor": "conductor loss",
}
_MOST_MODES_LISTED = 6


def frequency_unit(hertz: float) -> tuple[float, str]:
    return (1e9, "GHz") if hertz >= 1e9 else (1e6, "MHz")


def frequency_text(hertz: float, digits: int = 5) -> str:
    size, unit = frequency_unit(hertz)
    return f"{hertz / size:.{digits}g} {unit}"


def length_text(metres: float) -> str:
    return f"{metres * 1e3:.5g} mm"


def printable(text: str, most: int = 200) -> str:
    """A user's text on one short line, without control characters."""
    line = "".join(letter if letter.isprintable() else " " for letter in text)
    return line if len(line) <= most else line[: most - 3] + "..."


def band_around(peak: Resonance) -> RealArray:
    """201 round frequencies that show a resonance and its match whole."""
    reach = peak.frequency * min(2.5 / peak.q, 0.25)
    grain = 10.0 ** math.floor(math.log10(reach / 2))
    low, high = (grain * round((peak.frequency + side) / grain) for side in (-reach, reach))
    return np.linspace(low, high, 201)


def _impedance_text(ohms: complex) -> str:
    return f"{ohms.real:.1f} {'-' if ohms.imag < 0 else '+'} j{abs(ohms.imag):.1f} ohm"


def _degrees(radians: float | None) -> float | None:
    return None if radians is None else math.degrees(radians)


def _direction_text(theta: float, phi: float) -> str:
    if abs(theta) < math.radians(0.05):
        return "broadside"
    azimuth = math.degrees(math.remainder(phi, math.tau))
    return f"theta {math.degrees(theta):.1f} deg, phi {azimuth:z.1f} deg"


def sections(result: Analysis) -> dict[str, Rows]:
    """Headings, each with rows of a label and its value, in ASCII."""
    found = {
        "Resonance and match": _resonance_rows(result) + _match_rows(result),
        f"At {frequency_text(result.frequency)}": _radiation_rows(result),
    }
    if result.array is not None and (grid := result.design.array) is not None:
        found[f"Array of {grid.columns} x {grid.rows}"] = _array_rows(result.array)
    return found


def model_text(result: Analysis) -> str:
    return f"{result.model} model, {'compiled' if result.backend == 'c' else 'NumPy'} kernels"


def _resonance_rows(result: Analysis) -> Rows:
    def described(peak: Resonance) -> str:
        ohms = _impedance_text(complex(peak.resistance, peak.reactance))
        return f"{frequency_text(peak.frequency)}, {ohms}, Q {peak.q:.1f}"

    covered, bare = result.resonance, result.uncovered
    rows = [("Resonance", described(covered))]
    if bare is not None:
        shift = covered.frequency - bare.frequency
        effect = (
            f"frequency {shift / 1e6:+z.1f} MHz ({shift / bare.frequency:+z.2%}), "
            f"resistance {covered.resistance - bare.resistance:+z.1f} ohm "
            f"({covered.resistance / bare.resistance - 1:+z.0%})"
        )
        rows += [("Without the cover", described(bare)), ("The cover's effect", effect)]
    if (error := result.numerical_error) is not None:
        frequency, resistance = (
            float(f"{100 * e:.1g}") for e in (error.frequency, error.resistance)
        )
        rows.append(
            ("Numerical error", f"about {frequency:g}% in frequency, {resistance:g}% in resistance")
        )
    return rows


def _match_rows(result: Analysis) -> Rows:
    match, feed = result.match, result.design.feed
    band = "none"
    if match.band is not None:
        band = (
            f"{frequency_text(match.band[0])} to {frequency_text(match.band[1])}: "
            f"{frequency_text(match.bandwidth, 4)} ({match.bandwidth / match.frequency:.2%})"
        )
    rows = [
        ("Best match to 50 ohm", f"{frequency_text(match.frequency)}, S11 {match.s11_db:.1f} dB"),
        ("-10 dB band", band),
    ]
    if feed.inset is not None and feed.radius is not None:
        rows.append(
            ("Probe", f"inset {length_text(feed.inset)}, radius {length_text(feed.radius)}")
        )
    return rows


def _radiation_rows(result: Analysis) -> Rows:
    s11 = s11_db(np.array(result.impedance))
    rows = [
        ("Impedance", f"{_impedance_text(result.impedance)}, S11 {s11:.1f} dB"),
        ("Directivity", f"{result.directivity_dbi:.2f} dBi at broadside"),
        ("Gain", f"{result.gain_dbi:.2f} dBi at broadside, without mismatch"),
    ]
    if result.peak_gain_dbi > result.gain_dbi + 0.1:
        direction = _direction_text(result.peak_theta, result.peak_phi)
        rows.append(("Peak gain", f"{result.peak_gain_dbi:.2f} dBi at {direction}"))
    modes = [wave.name for wave in result.surface_waves]
    if len(modes) > _MOST_MODES_LISTED:
        modes[_MOST_MODES_LISTED - 1 :] = [f"and {len(modes) - _MOST_MODES_LISTED + 1} more"]
    for key, share in asdict(result.power).items():
        carriers = f" ({', '.join(modes)})" if key == "surface_wave" and modes else ""
        rows.append((POWER_NAMES[key].capitalize(), f"{share:5.1%}{carriers}"))
    return rows


def _array_rows(array: ArrayAnalysis) -> Rows:
    widths = [
        f"{math.degrees(width):.3g} deg along {axis}"
        for axis, width in (("x", array.beamwidth_x), ("y", array.beamwidth_y))
        if width is not None
    ]
    return [
        ("Beam", _direction_text(array.beam_theta, array.beam_phi)),
        ("Directivity", f"{array.directivity_dbi:.2f} dBi"),
        ("Gain", f"{array.gain_dbi:.2f} dBi, without mismatch"),
        ("Feed loss", f"{array.feed_loss_db:.2f} dB" if array.feed_loss_db else "not counted"),
        ("Half-power width", ", ".join(widths) or "none"),
        (
            "Highest side lobe",
            "none" if array.sidelobe_db is None else f"{array.sidelobe_db:.1f} dB",
        ),
    ]


def as_json(result: Analysis) -> dict[str, Any]:
    """The object that `coverpatch analyze --json` prints."""
    match, feed, error = result.match, result.design.feed, result.numerical_error
    k0 = WAVENUMBER_PER_HERTZ * result.frequency
    return {
        "model": result.model,
        "backend": result.backend,
        "frequency_hz": result.frequency,
        "impedance": _impedance_json(np.array(result.impedance)),
        "resonance": _resonance_json(result.resonance),
        "uncovered": result.uncovered and _resonance_json(result.uncovered),
        "match": {
            "frequency_hz": match.frequency,
            "s11_db": match.s11_db,
            "band_hz": match.band and list(match.band),
            "bandwidth_hz": match.bandwidth,
        },
        "feed": {"type": "probe", "inset_m": feed.inset, "radius_m": feed.radius},
        "power": asdict(result.power),
        "directivity_dbi": result.directivity_dbi,
        "gain_dbi": result.gain_dbi,
        "peak": {
            "directivity_dbi": result.peak_directivity_dbi,
            "gain_dbi": result.peak_gain_dbi,
            "theta_deg": _degrees(result.peak_theta),
            "phi_deg": _degrees(result.peak_phi),
        },
        "surface_waves": [
            {
                "name": wave.name,
                "beta_over_k0": wave.beta.real / k0,
                "attenuation_np_per_m": abs(wave.beta.imag),
            }
            for wave in result.surface_waves
        ],
        **({} if result.array is None else {"array": _array_json(result.array)}),
        "numerical_error": error
        and {
            "frequency_relative": error.frequency,
            "resistance_relative": error.resistance,
            "reactance_ohm": error.reactance,
            "q_relative": error.q,
        },
        "notes": list(result.notes),
        "warnings": list(result.warnings),
    }


def sweep_json(frequencies: RealArray, impedance: ComplexArray) -> dict[str, Any]:
    return {"frequency_hz": frequencies.tolist(), **_impedance_json(impedance)}


def _impedance_json(ohms: ComplexArray) -> dict[str, Any]:
    return {
        "resistance_ohm": ohms.real.tolist(),
        "reactance_ohm": ohms.imag.tolist(),
        "s11_db": s11_db(ohms).tolist(),
    }


def _resonance_json(peak: Resonance) -> dict[str, float]:
    return {
        "frequency_hz": peak.frequency,
        "resistance_ohm": peak.resistance,
        "reactance_ohm": peak.reactance,
        "q": peak.q,
    }


def _array_json(array: ArrayAnalysis) -> dict[str, Any]:
    return {
        "directivity_dbi": array.directivity_dbi,
        "gain_dbi": array.gain_dbi,
        "beam_theta_deg": _degrees(array.beam_theta),
        "beam_phi_deg": _degrees(array.beam_phi),
        "beamwidth_x_deg": _degrees(array.beamwidth_x),
        "beamwidth_y_deg": _degrees(array.beamwidth_y),
        "sidelobe_db": array.sidelobe_db,
        "feed_loss_db": array.feed_loss_db,
        "coupling_modelled": array.coupling_modelled,
    }
