import base64
import io
from dataclasses import asdict, replace
from html.parser import HTMLParser
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.figure import Figure

from coverpatch import InputError, Layer, Stack, plots
from coverpatch.plots.canvas import save_figure
from coverpatch.plots.report import write_report
from tests.runtime.analyses import analysed

AWKWARD = "<b>$\\x{$ & --\x07"


def drawn(plot, result, projection=None, **options):
    ax = Figure().add_subplot(projection=projection)
    plot(result, ax, **options)
    return ax


def curve(ax, label):
    return next(line for line in ax.lines if line.get_label().startswith(label)).get_data()


def with_awkward_name(result):
    stack = result.design.stack
    named = Stack(stack.substrate, [replace(stack.covers[0], material=AWKWARD)])
    return replace(result, design=replace(result.design, stack=named))


def test_the_stack_is_to_scale():
    ax = drawn(plots.plot_stack, analysed("paper").design)
    assert ax.get_aspect() == 1
    assert [band.get_height() for band in ax.patches[:2]] == pytest.approx([1.575, 2.1])
    np.testing.assert_allclose(ax.lines[0].get_data(), [[-6, 6], [1.575, 1.575]])


def test_many_covers_keep_the_legend_short():
    design = analysed("paper").design
    covers = [Layer(1e-4, 2 + n) for n in range(32)]
    ax = drawn(plots.plot_stack, replace(design, stack=Stack(design.stack.substrate, covers)))
    labels = [text.get_text() for text in ax.get_legend().get_texts()]
    assert len(labels) == 5
    assert "29 more" in labels


def test_s11_dips_at_the_match_and_resistance_peaks_at_each_resonance():
    result = analysed("paper")
    gigahertz, level = curve(drawn(plots.plot_s11, result), "with the cover")
    assert gigahertz[level.argmin()] * 1e9 == pytest.approx(result.match.frequency)
    assert level.min() == pytest.approx(result.match.s11_db)
    ax = drawn(plots.plot_impedance, result)
    for label, peak in (("R, with the", result.resonance), ("R, without", result.uncovered)):
        gigahertz, ohms = curve(ax, label)
        assert gigahertz[ohms.argmax()] * 1e9 == pytest.approx(peak.frequency, rel=2e-3)
        assert ohms.max() == pytest.approx(peak.resistance, rel=2e-3)


def test_the_smith_chart_shows_the_frequencies_asked_for():
    result = analysed("paper")
    ax = drawn(plots.plot_smith, result, frequencies=[6.4e9, 6.5e9])
    real, imaginary = curve(ax, "with the cover")
    gamma = complex(real[0], imaginary[0])
    assert 50 * (1 + gamma) / (1 - gamma) == pytest.approx(result.impedance)


@pytest.mark.parametrize("projection", [None, "polar"])
def test_both_cuts_meet_at_the_broadside_gain(projection):
    result = analysed("paper")
    ax = drawn(plots.plot_cuts, result, projection)
    for plane in ("E plane", "H plane"):
        assert np.interp(0, *curve(ax, plane)) == pytest.approx(result.gain_dbi)


def test_the_array_pictures_peak_at_its_beam():
    result = analysed("paper-array")
    ax = drawn(plots.plot_array_cuts, result)
    degrees, gain = curve(ax, "along x")
    assert degrees[gain.argmax()] == pytest.approx(np.degrees(result.array.beam_theta), abs=0.2)
    assert curve(ax, "along y")[1].max() == pytest.approx(result.array.gain_dbi, abs=0.01)
    sky = drawn(plots.plot_array_map, result).images[0].get_array()
    place = (2 * np.array(np.unravel_index(sky.argmax(), sky.shape)) + 1) / len(sky) - 1
    assert place == pytest.approx([0, np.sin(result.array.beam_theta)], abs=0.01)


def test_the_bars_are_the_power_shares():
    result = analysed("paper")
    heights = [bar.get_height() / 100 for bar in drawn(plots.plot_power, result).patches]
    assert heights == pytest.approx(list(asdict(result.power).values()))


def test_the_current_runs_along_the_length_and_fades_at_its_ends():
    ax = drawn(plots.plot_current, analysed("paper"))
    assert ax.images[0].get_extent() == pytest.approx([-8, 8, -6, 6])
    along = ax.images[0].get_array().mean(axis=1)
    assert along[len(along) // 2] > 2 * max(along[0], along[-1])
    arrows = ax.collections[0]
    assert arrows.V.mean() > 5 * abs(arrows.U).mean()


@pytest.mark.parametrize(
    ("plot", "options"),
    [
        (plots.plot_array_cuts, {}),
        (plots.plot_s11, {"frequencies": []}),
        (plots.plot_smith, {"frequencies": [-1.0]}),
    ],
)
def test_bad_input(plot, options):
    with pytest.raises(InputError):
        drawn(plot, analysed("paper"), **options)


def test_a_users_text_is_not_read_as_mathematics(tmp_path):
    figure = plots.overview(with_awkward_name(analysed("paper-array")), title=AWKWARD)
    save_figure(figure, tmp_path / "a.svg")
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag.endswith("svg")
    assert figure.get_suptitle().startswith(AWKWARD[:-1])


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_the_report_is_self_contained_and_text_stays_text(tmp_path):
    result = replace(with_awkward_name(analysed("paper-array")), warnings=("too <i>thick",))
    write_report(tmp_path / "a.html", result, title="<script>name</script>")
    page = Page((tmp_path / "a.html").read_text(encoding="utf-8"))
    assert not page.tags & {"script", "b", "i", "link"}
    resonance = f"{result.resonance.frequency / 1e9:.5g} GHz"
    for text in ("<script>name", AWKWARD[:-1], "too <i>thick", resonance, *result.notes):
        assert text in page.text
    assert len(page.links) == 9
    for link in page.links:
        kind, _, data = link.partition(",")
        assert kind == "data:image/svg+xml;base64"
        assert ElementTree.parse(io.BytesIO(base64.b64decode(data))).getroot().tag.endswith("svg")
