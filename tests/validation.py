"""Write the validation page and its picture: python -m tests.validation docs"""

import csv
import sys
import warnings
from functools import cache
from pathlib import Path

import numpy as np

import coverpatch as cp
from coverpatch.plots import canvas
from tests.reference import DATA, OPENEMS, PAPER, openems_design

MODELS = {"full-wave": "Full wave", "transmission-line": "Transmission line"}
TARGETS = (0.4, 8, 4, 6)
HEADINGS = ("Resonance (%)", "Resistance (%)", "Reactance (Ω)", "Q (%)")

PAGE = """\
# Validation

Both models beside a field solver and beside measurements. `make docs` writes this page with
`python -m tests.validation docs`, and a test fails if it is stale. The data and its sources are in
[tests/data](../tests/data/README.md). No constant in either model is fitted to any of it.

## Against openEMS

Probe-fed patches with perfect conductors and a pin of 0.635 mm radius, solved by FDTD. The mesh
leaves openEMS's frequency about 0.1% low, its resistance about 1% low and its reactance about
0.5 Ω low.

{cases}

![Input impedance of each case](images/validation.png)

Each entry below is the model less openEMS. The full-wave model's targets are 0.4%, 8%, 4 Ω and 6%,
and it aims for a quarter of each. **Bold** misses the target, and *italic* misses only the aim.

### Full wave

{full_wave}

The frequency is high throughout by about the mesh's own error. Under the Fabry-Perot cover the
resistance changes steeply with the resonant frequency, and the reference takes its resistance from
a feed that resonates 0.3% above the one that gives its frequency. The model lies inside the range
that the feeds span, in the last table of this section.

### Transmission line

{transmission_line}

### How much the feed matters

openEMS's own answer moves with the model of the feed, by more than the full-wave model's error.
The table gives the range over the feeds that were run, relative to the values above: a hollow
port, a metal post and a coaxial line. A real connector is the last. Its aperture lowers the
resonance further as it nears the patch's edge, by 2.5% in one run. coverpatch does not model that.

{feeds}

## Against measurements

### Chang, Long and Richards

Bare patches on ε = 2.33, fed 1.5 mm from a radiating edge, over a 100 mm ground. The pin and the
loss are unknown: we take an SMA pin, copper and tan δ = 0.001. Most are electrically thick, so they
show where the models stop holding. A dagger marks a result that comes with a warning.

{chang}

### Shavit

The paper's covered patch was measured at 6.4 GHz, and the paper computes 6.37 GHz.

{paper}

The paper does not say how it read the resonance off the impedance. If it took the best match, the
full-wave model agrees with the measurement; if the peak of resistance, the model is 2% low, as
openEMS is. `coverpatch paper` sets every other number in the paper beside ours.
"""


@cache
def analysis(design, model):
    with warnings.catch_warnings(action="ignore", category=cp.ModelWarning):
        try:
            return cp.analyze(design, model=model)
        except cp.NoSolutionError:
            return None


def table(headings, rows):
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def differences(found, expected):
    frequency, resistance, reactance, q = found
    return (
        100 * (frequency / expected["frequency_hz"] - 1),
        100 * (resistance / expected["resistance_ohm"] - 1),
        reactance - expected["reactance_ohm"],
        100 * (q / expected["q"] - 1),
    )


def case_rows():
    for name, case in OPENEMS.items():
        layers = ", ".join(f"{mm:g} of {eps:g}" for mm, eps, _ in case["layers_mm_eps_tand"])
        hertz, resistance, reactance, q = case["resonance"].values()
        size = f"{case['length_mm']:g} × {case['width_mm']:g}"
        yield name, layers, size, f"{hertz / 1e9:.3f}", f"{resistance:.1f} + j{reactance:.1f}", q


def error_rows(model):
    for name, case in OPENEMS.items():
        found = analysis(openems_design(name), model).resonance
        values = found.frequency, found.resistance, found.reactance, found.q
        cells = []
        for error, target in zip(differences(values, case["resonance"]), TARGETS, strict=True):
            mark = "**" if abs(error) > target else "*" if abs(error) > target / 4 else ""
            cells.append(f"{mark}{error:+.{2 if target < 1 else 1}f}{mark}")
        yield name, *cells


def feed_rows():
    for name, case in OPENEMS.items():
        each = [differences(feed.values(), case["resonance"]) for feed in case["by_feed"].values()]
        yield name, *(f"{min(one):+.1f} to {max(one):+.1f}" for one in zip(*each, strict=True))


def chang_rows():
    rows = []
    for row in csv.DictReader((DATA / "chang1986.csv").read_text().splitlines()):
        width, length, height, permittivity, megahertz = map(float, row.values())
        design = cp.Design(
            cp.Stack(cp.Layer(height / 1e3, permittivity, 0.001)),
            cp.Patch(length / 1e3, width / 1e3),
            cp.Probe(inset=1.5e-3, radius=0.635e-3),
        )
        cells = [
            f"{100 * (result.resonance.frequency / megahertz / 1e6 - 1):+.1f}"
            + " †" * bool(result.warnings)
            if (result := analysis(design, model))
            else "no resonance"
            for model in MODELS
        ]
        wavelengths = height * megahertz * permittivity**0.5 / 299_792.458
        size = f"{length:g} × {width:g} × {height:g}"
        rows.append((f"{wavelengths:.3f}", size, f"{megahertz / 1e3:.2f}", *cells))
    return sorted(rows)


def paper_rows():
    for model, title in MODELS.items():
        result = analysis(PAPER, model)
        hertz = result.resonance.frequency, result.match.frequency
        yield title, *(f"{each / 1e9:.3f} ({100 * (each / 6.4e9 - 1):+.1f}%)" for each in hertz)


def page():
    case_headings = "Case", "Layers (mm of ε)", "Length × width (mm)", "GHz", "Z (Ω)", "Q"
    chang_headings = "Thickness (wavelengths in it)", "Length × width × height (mm)", "GHz"
    return PAGE.format(
        cases=table(case_headings, case_rows()),
        full_wave=table(("Case", *HEADINGS), error_rows("full-wave")),
        transmission_line=table(("Case", *HEADINGS), error_rows("transmission-line")),
        feeds=table(("Case", *HEADINGS), feed_rows()),
        chang=table((*chang_headings, *(f"{t} (%)" for t in MODELS.values())), chang_rows()),
        paper=table(("Model", "Peak of resistance (GHz)", "Best match (GHz)"), paper_rows()),
    )


def picture():
    rows = len(OPENEMS) // 3 + 1
    figure = canvas.new_figure(11, 2.7 * rows)
    axes = figure.subplots(rows, 3).ravel()
    for ax, (name, case) in zip(axes, OPENEMS.items(), strict=False):
        hertz, *parts = np.transpose(case["sweep_hz_r_x"])
        for part, label in zip(parts, ("openEMS", None), strict=True):
            ax.plot(hertz[::3] / 1e9, part[::3], "o", color=canvas.INK, ms=2.5, label=label)
        for (model, title), colour in zip(
            MODELS.items(), (canvas.BLUE, canvas.ORANGE), strict=True
        ):
            with warnings.catch_warnings(action="ignore", category=cp.ModelWarning):
                ohms = cp.impedance(openems_design(name), hertz, model=model)
            ax.plot(hertz / 1e9, ohms.real, color=colour, label=f"{title}, resistance")
            ax.plot(hertz / 1e9, ohms.imag, "--", color=colour, label=f"{title}, reactance")
        canvas.dress(ax, name, "GHz", "Ω")
    for ax in axes[len(OPENEMS) :]:
        ax.axis("off")
    axes[-1].legend(*axes[0].get_legend_handles_labels(), loc="center", frameon=False)
    return figure


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    (folder / "validation.md").write_text(page(), encoding="utf-8")
    canvas.save_figure(picture(), folder / "images/validation.png")
