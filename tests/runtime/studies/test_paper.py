import math

import numpy as np
import pytest

from coverpatch.models.array.analysis import analyze_array
from coverpatch.models.build import MODELS
from coverpatch.models.pattern import Pattern
from coverpatch.models.transmission_line.edges import Edges
from coverpatch.models.transmission_line.radiation import EdgePair
from coverpatch.studies import paper


@pytest.fixture(scope="module")
def recomputed():
    return paper.recompute()


def ours(recomputed, key, model):
    return next(number.ours[model] for number in recomputed.numbers if number.key == key)


@pytest.mark.parametrize("model", MODELS)
def test_the_papers_array(recomputed, model):
    assert ours(recomputed, "array_directivity_dbi", model) == pytest.approx(20.4, abs=0.3)
    assert ours(recomputed, "array_beam_deg", model) == pytest.approx(14.3, abs=0.2)
    assert 0.8 < ours(recomputed, "extra_feed_loss_db", model) < 1.3
    gains = [ours(recomputed, f"array_gain_{kind}_dbi", model) for kind in ("covered", "uncovered")]
    assert gains[0] < gains[1] < 20.7


@pytest.mark.parametrize(("permittivity", "expected"), [(4.2, 0.215), (10.0, 0.165)])
def test_the_knee_follows_a_slight_rise_and_precedes_a_drop(recomputed, permittivity, expected):
    knee = ours(recomputed, f"knee_permittivity_{permittivity:g}", "transmission-line")
    assert knee == pytest.approx(expected, abs=0.005)
    before, at, after = (
        paper.edge_efficiencies(permittivity, knee + step) for step in (-0.03, -0.002, 0.03)
    )
    assert before[1] < at[1] == at[0]
    assert after[1] < after[0] < at[0] - 0.05


def test_an_array_of_edge_pairs_agrees_with_an_outside_computation():
    """Edges as long as the patch is wide and as far apart as it is long give 20.42 dBi at 14.3°."""
    edges = Edges(paper.DESIGN.patch.width, paper.DESIGN.patch.length, 0.0)
    pair = EdgePair(paper.DESIGN.stack, edges, paper.FREQUENCY, near=-1, far=1)
    element = Pattern(
        frequency=paper.FREQUENCY, efficiency=1, _far_field=pair.far_field, _electrical_radius=2
    )
    result, _ = analyze_array(paper.DESIGN.array, element, 0.0, {})
    assert result.directivity_dbi == pytest.approx(20.42, abs=0.01)
    assert math.degrees(result.beam_theta) == pytest.approx(14.3, abs=0.05)


def test_one_edges_efficiency_bare_and_covered():
    assert paper.edge_efficiencies(4.2, 0)[0] == pytest.approx(0.765, abs=5e-4)
    covered = paper.edge_efficiencies(4.2, 2.1e-3 * math.sqrt(4.2) / paper.WAVELENGTH)
    assert covered == pytest.approx((0.491, 0.491), abs=6e-4)


def test_tm0_alone_flatters_a_thick_cover(recomputed):
    thick = paper.edge_efficiencies(10, 12e-3 * math.sqrt(10) / paper.WAVELENGTH)
    assert thick == pytest.approx((0.53, 0.10), abs=5e-3)
    assert all(np.all(curve.all_modes <= curve.tm0_only) for curve in recomputed.curves)
