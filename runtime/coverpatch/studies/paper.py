"""The results of Shavit's 1994 paper, recomputed: Figs. 4 to 6 and the numbers in its text."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from coverpatch.core.constants import SPEED_OF_LIGHT, ComplexArray, RealArray
from coverpatch.core.design import SMA_PIN_RADIUS, Array, Design, Patch, Probe
from coverpatch.core.numerics import bracketed_root
from coverpatch.core.stack import Layer, Stack, without_loss
from coverpatch.models.analysis import analyze_quietly
from coverpatch.models.build import MODELS, resolve
from coverpatch.models.results import Analysis, ArrayAnalysis
from coverpatch.waves.conductance import edge_conductance
from coverpatch.waves.modes import surface_waves

FREQUENCY = 6.4e9
WAVELENGTH = SPEED_OF_LIGHT / FREQUENCY
SUBSTRATE = Layer(1.575e-3, 2.2, 0.001)
COVER = Layer(2.1e-3, 4.2, 0.0007)
LOSSY_COVER = replace(COVER, loss_tangent=0.0245)
# The paper gives no pin radius and no width for its feed lines.
DESIGN = Design(
    Stack(SUBSTRATE, [COVER]),
    Patch(12e-3, 16e-3),
    Probe(inset=2.8e-3, radius=SMA_PIN_RADIUS),
    array=Array(
        4,
        4,
        0.75 * WAVELENGTH,
        0.84 * WAVELENGTH,
        steer_theta=math.radians(15),
        feed_line_width=1e-3,
    ),
    frequency=FREQUENCY,
)
COVER_PERMITTIVITIES = (2.2, 4.2, 6.0, 10.0)
THICKNESSES = np.linspace(0, 0.5, 201)  # in wavelengths of the cover's material
BAND = np.linspace(5.4e9, 7.4e9, 201)
H_PLANE = np.radians(np.linspace(-90, 90, 721))


@dataclass(frozen=True)
class EfficiencyCurve:
    """Fig. 4: the radiated share of one edge's power at `THICKNESSES`, for one cover material.

    `knee` is the thickness, in the same unit, at which TE1 sets in and the efficiency drops.
    """

    permittivity: float
    tm0_only: RealArray
    all_modes: RealArray
    knee: float


@dataclass(frozen=True)
class ModelResults:
    """The paper's array, the same under its lossy cover, and an uncovered one at 6.4 GHz.

    `impedance` is over `BAND` (Fig. 5), and `h_plane` is the directivity at `H_PLANE` (Fig. 6).
    """

    covered: Analysis
    lossy: Analysis
    uncovered: Analysis
    impedance: ComplexArray
    h_plane: RealArray


@dataclass(frozen=True)
class QuotedNumber:
    """A number from the paper's text, or None for one that it lacks, and ours by each model."""

    key: str
    description: str
    paper: float | None
    ours: Mapping[str, float]


@dataclass(frozen=True)
class Paper:
    curves: tuple[EfficiencyCurve, ...]
    models: Mapping[str, ModelResults]
    numbers: tuple[QuotedNumber, ...]


def recompute() -> Paper:
    curves = tuple(map(efficiency_curve, COVER_PERMITTIVITIES))
    models = {model: model_results(model) for model in reversed(MODELS)}
    return Paper(curves, models, _numbers(curves, models))


def edge_efficiencies(permittivity: float, wavelengths: float) -> tuple[float, float]:
    """η_s of one edge under a cover so many wavelengths thick: with TM0 alone, and all modes."""
    edge = edge_conductance(_stack(permittivity, wavelengths), FREQUENCY, DESIGN.patch.width)
    return (
        edge.radiated / (edge.radiated + edge.surface_waves["TM0"]),
        edge.radiated / (edge.radiated + sum(edge.surface_waves.values())),
    )


def efficiency_curve(permittivity: float) -> EfficiencyCurve:
    def past_tm0(wavelengths: float) -> float:
        stack = without_loss(_stack(permittivity, wavelengths))
        return 1.0 if len(surface_waves(stack, FREQUENCY)) > 1 else -1.0

    tm0_only, all_modes = np.transpose([edge_efficiencies(permittivity, t) for t in THICKNESSES])
    knee = bracketed_root(past_tm0, 0.0, float(THICKNESSES[-1]), tolerance=1e-6)
    return EfficiencyCurve(permittivity, tm0_only, all_modes, knee)


def _stack(permittivity: float, wavelengths: float) -> Stack:
    thickness = wavelengths * WAVELENGTH / math.sqrt(permittivity)
    return Stack(SUBSTRATE, [Layer(thickness, permittivity)] if thickness else [])


def model_results(model: str) -> ModelResults:
    covered = analyze_quietly(DESIGN, model)
    return ModelResults(
        covered=covered,
        lossy=analyze_quietly(replace(DESIGN, stack=Stack(SUBSTRATE, [LOSSY_COVER])), model),
        uncovered=analyze_quietly(_uncovered_like(covered), model),
        impedance=resolve(DESIGN, model)[1].impedance(BAND),
        h_plane=_array(covered).pattern.directivity(H_PLANE, 0.0),
    )


def _uncovered_like(covered: Analysis) -> Design:
    """The array with no cover, its patches lengthened to resonate where the covered ones do."""

    def design(length: float) -> Design:
        return replace(DESIGN, stack=Stack(SUBSTRATE), patch=replace(DESIGN.patch, length=length))

    def detuning(length: float) -> float:
        antenna = resolve(design(length), covered.model)[1]
        return antenna.resonance().frequency - covered.resonance.frequency

    length = DESIGN.patch.length
    return design(bracketed_root(detuning, length, 1.4 * length, tolerance=1e-5))


def _array(result: Analysis) -> ArrayAnalysis:
    assert result.array is not None
    return result.array


def _efficiency(result: Analysis) -> float:
    """η_s in percent, which leaves out dielectric and conductor loss."""
    return 100 * result.power.radiated / (result.power.radiated + result.power.surface_wave)


def _numbers(
    curves: tuple[EfficiencyCurve, ...], models: Mapping[str, ModelResults]
) -> tuple[QuotedNumber, ...]:
    def by_model(
        key: str, description: str, paper: float | None, read: Callable[[ModelResults], float]
    ) -> QuotedNumber:
        return QuotedNumber(key, description, paper, {n: read(m) for n, m in models.items()})

    knees = (
        QuotedNumber(
            f"knee_permittivity_{curve.permittivity:g}",
            f"Knee of Fig. 4 for ε2 = {curve.permittivity:g}, in wavelengths",
            0.2,
            {"transmission-line": curve.knee},
        )
        for curve in curves
    )
    return (
        by_model(
            "resonance_ghz",
            "Resonance; the paper's is computed (GHz)",
            6.37,
            lambda m: m.covered.resonance.frequency / 1e9,
        ),
        by_model(
            "best_match_ghz",
            "Best match; the paper's measured resonance (GHz)",
            6.4,
            lambda m: m.covered.match.frequency / 1e9,
        ),
        *knees,
        by_model(
            "efficiency_covered_percent",
            "Efficiency, covered (%)",
            65,
            lambda m: _efficiency(m.covered),
        ),
        by_model(
            "efficiency_uncovered_percent",
            "Efficiency, uncovered (%)",
            85,
            lambda m: _efficiency(m.uncovered),
        ),
        by_model(
            "array_directivity_dbi",
            "Array directivity (dBi)",
            20.4,
            lambda m: _array(m.covered).directivity_dbi,
        ),
        by_model(
            "array_beam_deg",
            "Array beam; the paper's is its aim (deg)",
            15,
            lambda m: math.degrees(_array(m.covered).beam_theta),
        ),
        by_model(
            "array_gain_covered_dbi",
            "Array gain, covered (dBi)",
            19,
            lambda m: _array(m.covered).gain_dbi,
        ),
        by_model(
            "array_gain_uncovered_dbi",
            "Array gain, uncovered (dBi)",
            20,
            lambda m: _array(m.uncovered).gain_dbi,
        ),
        by_model(
            "extra_feed_loss_db",
            "Extra feed loss at tan δ2 = 0.0245 (dB)",
            1,
            lambda m: _array(m.lossy).feed_loss_db - _array(m.covered).feed_loss_db,
        ),
        by_model(
            "extra_loss_db",
            "  with the patches' own extra loss (dB)",
            None,
            lambda m: _array(m.covered).gain_dbi - _array(m.lossy).gain_dbi,
        ),
    )
