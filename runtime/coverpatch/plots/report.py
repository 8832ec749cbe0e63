"""One self-contained HTML page: the design, results, warnings and pictures."""

import base64
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from html import escape
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.design import Design
from coverpatch.files.design_writer import design_text
from coverpatch.files.errors import FilePath
from coverpatch.files.output import check_writable, write_whole
from coverpatch.files.summary import frequency_text, length_text, model_text, printable, sections
from coverpatch.models.results import Analysis
from coverpatch.plots import geometry, matching, radiation
from coverpatch.plots.canvas import new_figure, rendered

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_STYLE = """
body { margin: 0 auto; padding: 1.5rem 1.25rem 3rem; max-width: 68rem; color: #22262a;
  background: #fff; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7rem; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; border-bottom: 2px solid #0072b2; }
h3 { margin: .4rem 0; font-size: 1rem; }
header p, footer, dt { color: #5b6066; }
header p { margin: .1rem 0 1.2rem; }
footer { margin-top: 2rem; font-size: .88rem; }
dl, .columns { display: grid; gap: 1rem 2rem; margin: 0; align-items: start; }
dl { grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: .7rem; }
dl div { padding: .6rem .9rem; border-radius: 6px; background: #f1f5f8; }
dt { font-size: .85rem; }
dd { margin: 0; font-size: 1.3rem; font-weight: 600; }
.columns { grid-template-columns: repeat(auto-fill, minmax(min(27rem, 100%), 1fr)); }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .7rem .25rem 0; border-bottom: 1px solid #dfe2e5; text-align: left;
  vertical-align: top; overflow-wrap: break-word; }
th { font-weight: 400; color: #5b6066; }
@media (min-width: 34rem) { th { width: 1%; white-space: nowrap; } }
img { width: 100%; height: auto; }
img, table { break-inside: avoid; }
pre { padding: .8rem; max-height: 32rem; overflow: auto; background: #f1f5f8; }
summary { margin-top: .8rem; cursor: pointer; color: #0072b2; }
.warnings { padding: .6rem 1rem .6rem 2rem; border-left: 4px solid #d55e00; background: #fdf1e7; }
"""
_LIMITS = (
    "Made by coverpatch. The layers and the ground are taken to be laterally infinite, and each "
    "material to be the same at every frequency. A connector's own aperture is not modelled."
)


def write_report(
    path: FilePath, result: Analysis, *, frequencies: ArrayLike | None = None, title: str = ""
) -> None:
    """Write a page that needs no other file, no script and no network."""
    checks.instance("result", result, Analysis)
    check_writable(path)
    heading = escape(printable(checks.instance("title", title, str)) or "Patch antenna")
    results = [
        f"<section><h3>{escape(name)}</h3>{_table(rows)}</section>"
        for name, rows in sections(result).items()
    ]
    parts = [
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{heading}</title><style>{_STYLE}</style></head><body>",
        f"<header><h1>{heading}</h1><p>{escape(model_text(result))}</p></header>",
        _headlines(result),
        _list("Warnings", result.warnings),
        "<h2>Design</h2>",
        _columns([_design(result.design), _picture("The stack", geometry.plot_stack, result)]),
        "<h2>Results</h2>",
        _columns(results),
        _list("Notes", result.notes),
        "<h2>Pictures</h2>",
        _columns(_pictures(result, frequencies)),
        f"<footer>{_LIMITS}</footer></body></html>\n",
    ]
    write_whole(path, "\n".join(parts))


def _headlines(result: Analysis) -> str:
    match = result.match
    figures = {"Resonance": frequency_text(result.resonance.frequency)}
    if result.uncovered is not None:
        shift = result.resonance.frequency / result.uncovered.frequency - 1
        figures["Shift by the cover"] = f"{shift:+.2%}"
    figures |= {
        "Best match": frequency_text(match.frequency),
        "−10 dB bandwidth": frequency_text(match.bandwidth, 3) if match.band else "none",
        "Power radiated": f"{result.power.radiated:.1%}",
        "Array gain" if result.array else "Gain": f"{(result.array or result).gain_dbi:.1f} dBi",
    }
    cards = (f"<div><dt>{name}</dt><dd>{value}</dd></div>" for name, value in figures.items())
    return f"<dl>{''.join(cards)}</dl>"


def _design(design: Design) -> str:
    layers = [
        (
            f"Cover {number}" if number else "Substrate",
            length_text(layer.thickness),
            f"{layer.permittivity:g}",
            f"{layer.loss_tangent:g}",
            printable(layer.material or "–"),
        )
        for number, layer in enumerate(design.stack.layers)
    ]
    patch = design.patch
    metal = patch.conductor if isinstance(patch.conductor, str) else f"{patch.conductor:g} S/m"
    size = f"{length_text(patch.length)} long and {length_text(patch.width)} wide"
    table = _table(layers[::-1], ("Layer", "Thickness", "ε′", "tan δ", "Material"))
    sentences = f"The patch is {size}. Conductor: {escape(metal)}."
    if (array := design.array) is not None:
        spacings = f"{length_text(array.spacing_x)} and {length_text(array.spacing_y)}"
        weights = "given" if array.weights else array.taper.capitalize()
        sentences += f" Its array has spacings of {spacings}. Weights: {weights}."
    return (
        f"<section>{table}<p>{sentences}</p>"
        "<details><summary>As a design file, with the probe as analysed</summary>"
        f"<pre>{escape(design_text(design))}</pre></details></section>"
    )


def _pictures(result: Analysis, frequencies: ArrayLike | None) -> list[str]:
    drawings: dict[str, Callable[[Analysis, Axes], None]] = {
        "S11 over frequency": partial(matching.plot_s11, frequencies=frequencies),
        "Smith chart": partial(matching.plot_smith, frequencies=frequencies),
        "Impedance over frequency": partial(matching.plot_impedance, frequencies=frequencies),
        "Current on the patch": geometry.plot_current,
        "Gain in the E and H planes": radiation.plot_cuts,
        "Where the power goes": radiation.plot_power,
    }
    if result.array is not None:
        drawings["The array's gain through its beam"] = radiation.plot_array_cuts
        drawings["The array's gain over the sky"] = radiation.plot_array_map
    return [_picture(name, draw, result) for name, draw in drawings.items()]


def _picture(name: str, draw: Callable[[Analysis, "Axes"], None], result: Analysis) -> str:
    figure = new_figure(5.2, 3.9)
    draw(result, figure.add_subplot())
    data = base64.b64encode(rendered(figure, ".svg")).decode()
    return f'<img alt="{escape(name)}" src="data:image/svg+xml;base64,{data}">'


def _columns(blocks: Iterable[str]) -> str:
    return '<div class="columns">\n' + "\n".join(blocks) + "\n</div>"


def _table(rows: Iterable[Sequence[str]], headings: Sequence[str] = ()) -> str:
    def cells(tag: str, texts: Iterable[str]) -> str:
        return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)

    lines = [cells("th", headings), *(cells("th", row[:1]) + cells("td", row[1:]) for row in rows)]
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines if line) + "</table>"


def _list(heading: str, sentences: Sequence[str]) -> str:
    items = "".join(f"<li>{escape(sentence)}</li>" for sentence in sentences)
    return f'<h2>{heading}</h2><ul class="{heading.lower()}">{items}</ul>' if items else ""
