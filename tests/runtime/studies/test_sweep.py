from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

import coverpatch as cp
from coverpatch.studies.parameters import with_values
from tests.reference import PAPER, openems_design

# A dense cover half a wave up splits the resonance in two.
CAVITY = with_values(
    openems_design("fabry-perot"), {"cover.2.permittivity": 40, "cover.2.thickness": 1.6e-3}
)


@pytest.mark.parametrize("model", ["full-wave", "transmission-line"])
def test_each_row_is_that_designs_analysis(model):
    vary = {"cover.1.thickness": [0, 1e-3], "patch.length": [10e-3, 14e-3]}
    rows = list(cp.sweep(PAPER, vary, model=model))
    points = [(0, 10e-3), (0, 14e-3), (1e-3, 10e-3), (1e-3, 14e-3)]
    assert [tuple(row.values.values()) for row in rows] == points
    for row, (thickness, length) in zip(rows, points, strict=True):
        covers = [cp.Layer(thickness, 4.2, 0.0007)] if thickness else []
        design = cp.Design(
            cp.Stack(PAPER.stack.substrate, covers), cp.Patch(length, 16e-3), PAPER.feed
        )
        expected = cp.analyze(design, model=model)
        assert row.resonance.frequency == pytest.approx(expected.resonance.frequency, rel=1e-7)
        assert row.gain_dbi == pytest.approx(expected.gain_dbi, abs=1e-4)


def test_a_design_that_fails_loses_nothing_else():
    rows = list(cp.sweep(PAPER, {"feed.inset": [20e-3, 2e-3, 6e-3, 3e-3]}))
    assert [row.resonance is None for row in rows] == [True, False, True, False]
    assert "off the patch" in rows[0].error
    assert "centre" in rows[2].error


def test_the_mode_is_followed_where_another_peak_overtakes_it():
    gaps = np.linspace(20e-3, 21.1e-3, 6)
    rows = list(cp.sweep(CAVITY, {"cover.1.thickness": gaps}))
    followed = [row.resonance.frequency for row in rows]
    assert np.abs(np.diff(np.log(followed))).max() < 0.015
    (alone,) = cp.sweep(CAVITY, {"cover.1.thickness": gaps[-1]})
    assert alone.resonance.frequency > 1.05 * followed[-1]
    assert list(cp.sweep(CAVITY, {"cover.1.thickness": gaps}, start=5)) == rows[5:]


def test_rows_depend_on_neither_executor_nor_start():
    vary = {"cover.1.permittivity": [2, 5], "cover.1.thickness": np.linspace(0, 3e-3, 52)}
    options = {"model": "transmission-line"}
    serial = list(cp.sweep(PAPER, vary, **options))
    with ThreadPoolExecutor(3) as pool:
        assert list(cp.sweep(PAPER, vary, executor=pool, start=37, **options)) == serial[37:]


@pytest.mark.filterwarnings("ignore::coverpatch.ModelWarning")
def test_an_array_is_analysed_too():
    design = replace(PAPER, array=cp.Array(2, 2, 0.03, 0.03))
    _, row = cp.sweep(design, {"array.columns": [2, 6]})
    expected = cp.analyze(replace(design, array=cp.Array(6, 2, 0.03, 0.03))).array
    assert row.array_gain_dbi == pytest.approx(expected.gain_dbi)


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ({}, "at least one"),
        ([("patch.length", [1])], "must map"),
        ({"patch.length": []}, "one or more"),
        ({"patch.length": [np.nan]}, "finite"),
        ({"patch.length": np.ones(4000), "patch.width": np.ones(4000)}, "16,000,000 points"),
    ],
)
def test_bad_grids_are_refused_before_the_first_row_is_asked_for(vary, message):
    with pytest.raises(cp.InputError, match=message):
        cp.sweep(PAPER, vary)
