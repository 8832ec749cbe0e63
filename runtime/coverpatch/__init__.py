"""Microstrip patch antennas under dielectric covers.

SI units and radians throughout; the time factor is exp(+jωt). The names in `__all__` and in
`coverpatch.plots` are the public interface. Every other module may change.
"""

import importlib
from typing import TYPE_CHECKING

# Each module loads on first use, so that a command pays only for what it runs.
_NAMES_BY_MODULE = {
    "core.design": ("Array", "Design", "Patch", "Probe"),
    "core.errors": ("InputError", "ModelWarning", "NoSolutionError"),
    "core.materials": ("Material", "material"),
    "core.stack": ("Layer", "Stack"),
    "files.design_reader": ("load", "load_stack"),
    "files.design_writer": ("save",),
    "files.dxf": ("write_dxf",),
    "files.patterns": ("write_pattern",),
    "files.touchstone": ("Measurement", "read_touchstone", "write_touchstone"),
    "models.analysis": ("analyze", "impedance"),
    "models.antenna": ("NumericalError", "PowerShares", "Resonance"),
    "models.microstrip": ("Microstrip", "microstrip", "microstrip_width"),
    "models.pattern": ("Pattern",),
    "models.results": ("Analysis", "ArrayAnalysis", "Match"),
    "plots.report": ("write_report",),
    "studies.fit.study": ("Fit", "fit"),
    "studies.sweep": ("SweepRow", "sweep"),
    "studies.tolerance": ("Sensitivity", "Tolerance", "tolerance"),
    "studies.tune": ("NoMatchError", "Tuning", "tune"),
    "waves.conductance": ("EdgeConductance", "edge_conductance"),
    "waves.dipole": ("dipole_fields",),
    "waves.modes": ("SurfaceWave", "surface_waves"),
    "waves.radiation": ("edge_far_field",),
    "waves.spectral": ("spectral_fields",),
}
_MODULE_OF = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names}
__all__ = sorted(_MODULE_OF)

if TYPE_CHECKING:
    from coverpatch import plots as plots
    from coverpatch.core.design import (
        Array as Array,
        Design as Design,
        Patch as Patch,
        Probe as Probe,
    )
    from coverpatch.core.errors import (
        InputError as InputError,
        ModelWarning as ModelWarning,
        NoSolutionError as NoSolutionError,
    )
    from coverpatch.core.materials import Material as Material, material as material
    from coverpatch.core.stack import Layer as Layer, Stack as Stack
    from coverpatch.files.design_reader import load as load, load_stack as load_stack
    from coverpatch.files.design_writer import save as save
    from coverpatch.files.dxf import write_dxf as write_dxf
    from coverpatch.files.patterns import write_pattern as write_pattern
    from coverpatch.files.touchstone import (
        Measurement as Measurement,
        read_touchstone as read_touchstone,
        write_touchstone as write_touchstone,
    )
    from coverpatch.models.analysis import analyze as analyze, impedance as impedance
    from coverpatch.models.antenna import (
        NumericalError as NumericalError,
        PowerShares as PowerShares,
        Resonance as Resonance,
    )
    from coverpatch.models.microstrip import (
        Microstrip as Microstrip,
        microstrip as microstrip,
        microstrip_width as microstrip_width,
    )
    from coverpatch.models.pattern import Pattern as Pattern
    from coverpatch.models.results import (
        Analysis as Analysis,
        ArrayAnalysis as ArrayAnalysis,
        Match as Match,
    )
    from coverpatch.plots.report import write_report as write_report
    from coverpatch.studies.fit.study import Fit as Fit, fit as fit
    from coverpatch.studies.sweep import SweepRow as SweepRow, sweep as sweep
    from coverpatch.studies.tolerance import (
        Sensitivity as Sensitivity,
        Tolerance as Tolerance,
        tolerance as tolerance,
    )
    from coverpatch.studies.tune import NoMatchError as NoMatchError, Tuning as Tuning, tune as tune
    from coverpatch.waves.conductance import (
        EdgeConductance as EdgeConductance,
        edge_conductance as edge_conductance,
    )
    from coverpatch.waves.dipole import dipole_fields as dipole_fields
    from coverpatch.waves.modes import SurfaceWave as SurfaceWave, surface_waves as surface_waves
    from coverpatch.waves.radiation import edge_far_field as edge_far_field
    from coverpatch.waves.spectral import spectral_fields as spectral_fields
else:

    def __getattr__(name: str) -> object:
        if name == "plots":
            return importlib.import_module("coverpatch.plots")
        if name == "__version__":
            return importlib.import_module("importlib.metadata").version("coverpatch")
        if name not in _MODULE_OF:
            raise AttributeError(f"module 'coverpatch' has no attribute {name!r}")
        value = getattr(importlib.import_module(f"coverpatch.{_MODULE_OF[name]}"), name)
        globals()[name] = value
        return value

    def __dir__() -> list[str]:
        return [*__all__, "plots"]
