from dataclasses import replace

import pytest
from hypothesis import given, strategies as st

import coverpatch as cp
from coverpatch.studies.parameters import checked_paths, value_at, with_values
from tests.reference import PAPER

CASED = replace(
    PAPER,
    stack=cp.Stack(PAPER.stack.substrate, [cp.Layer(1e-3, 1), cp.material("ABS").layer(2e-3)]),
    array=cp.Array(4, 4, 0.03, 0.03),
    frequency=6e9,
)
PATHS = [
    *("frequency", "substrate.thickness", "substrate.loss_tangent", "cover.2.permittivity"),
    *("patch.length", "patch.width", "patch.conductor", "feed.inset", "feed.radius"),
    *("cover.1.thickness", "array.spacing_x", "array.sidelobe_db"),
]


@given(st.sampled_from(PATHS), st.floats(0.8, 1.2))
def test_a_path_changes_its_own_value_and_no_other(path, factor):
    before = {each: value_at(CASED, each) for each in PATHS}
    changed = with_values(CASED, {path: before[path] * factor})
    after = {each: value_at(changed, each) for each in PATHS}
    assert after == before | {path: before[path] * factor}


def test_a_closed_gap_is_dropped_and_the_covers_keep_their_numbers():
    closed = with_values(CASED, {"cover.1.thickness": 0, "cover.2.thickness": 3e-3})
    assert closed.stack.covers == (cp.material("ABS").layer(3e-3),)


def test_a_changed_material_loses_its_name():
    assert with_values(CASED, {"cover.2.permittivity": 3}).stack.covers[1].material is None


def test_values_are_judged_together():
    small = with_values(PAPER, {"patch.length": 2e-3, "feed.inset": 0.7e-3})
    assert small.feed.inset == 0.7e-3
    with pytest.raises(cp.InputError, match=r"cover\.1\.thickness: must be positive"):
        with_values(PAPER, {"cover.1.thickness": -1e-3})


def test_spelling_is_forgiven():
    typed = [" Patch.Length", "cover.loss-tangent"]
    assert checked_paths(PAPER, "key", typed) == ("patch.length", "cover.1.loss_tangent")


@pytest.mark.parametrize(
    ("paths", "message"),
    [
        (["patch.lenght"], "did you mean patch.length"),
        (["cover.2.thickness"], "only cover.1"),
        (["cover.0.thickness"], "only cover.1"),
        (["array.rows"], "no array"),
        (["patch.length", "PATCH.LENGTH"], "twice"),
        ([], "at least one"),
        ([3], "text"),
    ],
)
def test_bad_paths(paths, message):
    with pytest.raises(cp.InputError, match=message):
        checked_paths(PAPER, "key", paths)
