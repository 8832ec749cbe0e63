"""A sweep's results as named columns."""

import math

import numpy as np

from coverpatch.models.match import s11_db
from coverpatch.studies.sweep import SweepRow

PATCH_COLUMNS = (
    *("resonance_hz", "resistance_ohm", "reactance_ohm", "q"),
    *("match_hz", "match_s11_db", "bandwidth_hz"),
    *("frequency_hz", "s11_db", "radiated", "surface_wave", "dielectric", "conductor"),
    *("directivity_dbi", "gain_dbi", "inset_m", "radius_m"),
)
ARRAY_COLUMNS = (
    "array_directivity_dbi",
    "array_gain_dbi",
    "array_beam_theta_deg",
    "array_sidelobe_db",
)


def results(row: SweepRow) -> dict[str, float | None]:
    """Every column's number: None where the design failed, or has no such result."""
    resonance, match, power, feed = row.resonance, row.match, row.power, row.feed
    if not (resonance and match and power and feed and row.impedance is not None):
        return dict.fromkeys(PATCH_COLUMNS + ARRAY_COLUMNS)
    beam = row.array_beam_theta and math.degrees(row.array_beam_theta)
    numbers = (
        *(resonance.frequency, resonance.resistance, resonance.reactance, resonance.q),
        *(match.frequency, match.s11_db, match.bandwidth),
        *(row.frequency, float(s11_db(np.asarray(row.impedance)))),
        *(power.radiated, power.surface_wave, power.dielectric, power.conductor),
        *(row.directivity_dbi, row.gain_dbi, feed.inset, feed.radius),
        *(row.array_directivity_dbi, row.array_gain_dbi, beam, row.array_sidelobe_db),
    )
    return dict(zip(PATCH_COLUMNS + ARRAY_COLUMNS, numbers, strict=True))
