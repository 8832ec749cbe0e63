"""How strongly a magnetic current on the patch plane drives each mode of a lossless stack."""

import math

import numpy as np

from coverpatch.core.constants import RealArray
from coverpatch.waves.backend import kernels
from coverpatch.waves.lossless_modes import LosslessModes

CLOSE = 1e-6  # a residue loses as many digits as its pole shares with another
CIRCLE = np.exp(2j * math.pi * (np.arange(32) + 0.5) / 32)


def pole_strengths(table: RealArray, k0: RealArray, modes: LosslessModes) -> RealArray:
    """What each pole adds to Re ∫ Y·γ·dγ on a path above it, in S. `k0` has one value per mode."""
    tm, te = kernels.edge_residues(table, k0, modes.gamma)
    residues = np.where(modes.is_te, te, tm).imag
    family = 2 * modes.wavenumber_index + modes.is_te
    close = (modes.order[1:] > 0) & (modes.gamma[1:] > modes.gamma[:-1] * (1 - CLOSE))
    for number in set(family[1:][close].tolist()):
        members = np.flatnonzero(family == number)
        for cluster, radius in _clusters(modes.gamma[members]):
            which = members[cluster]
            circle = modes.gamma[which].mean() + radius * CIRCLE
            admittance = kernels.edge_admittances(table, k0[which[0]], circle)[number % 2]
            residues[which] = _shares(residues[which]) * radius * (admittance * CIRCLE).mean().imag
    # A mode that barely reaches the patch plane has a residue of rounding error, of either sign.
    return np.asarray(math.pi * modes.gamma * np.maximum(residues, 0.0))


def _clusters(gamma: RealArray) -> list[tuple[slice, float]]:
    """Runs of close poles in falling `gamma`, each with a circle that parts it from the rest."""
    gaps = -np.diff(gamma, prepend=math.inf, append=0.0)  # gaps[n] lies just before pole n
    found: list[tuple[slice, float]] = []
    for index in np.flatnonzero(gaps[:-1] <= CLOSE * gamma).tolist():
        if found and index < found[-1][0].stop:
            continue
        first, last = index - 1, index
        while True:
            margin = min(gaps[first], gaps[last + 1])
            if margin > max(6 * (gamma[first] - gamma[last]), CLOSE * gamma[last]):
                found.append((slice(first, last + 1), float(margin / 3)))
                break
            if gaps[first] == margin:
                first -= 1
            elif last + 1 < len(gamma):
                last += 1
            else:  # the spacing widens smoothly, as in a thick layer, and costs few digits
                break
    return found


def _shares(estimates: RealArray) -> RealArray:
    """Split a cluster's exact total as its members' own residues suggest, or else evenly."""
    if np.isfinite(estimates).all() and estimates.min() >= 0 and estimates.any():
        return np.asarray(estimates / estimates.sum())
    return np.full(len(estimates), 1 / len(estimates))
