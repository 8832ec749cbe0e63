import math
import pickle
from dataclasses import FrozenInstanceError, replace

import numpy as np
import pytest
from hypothesis import given, strategies as st

import coverpatch as cp
from coverpatch.core.design import pin_radius
from tests.reference import PAPER, PAPER_STACK

LAYER = PAPER_STACK.substrate
GRID = (2, 2, 0.03, 0.03)


@pytest.mark.parametrize(
    ("key", "build"),
    [
        ("thickness", lambda: cp.Layer(-1e-3, 2.2)),
        ("thickness", lambda: cp.Layer(0, 2.2)),
        ("thickness", lambda: cp.Layer("1 mm", 2.2)),
        ("thickness", lambda: cp.Layer(10**400, 2.2)),
        ("permittivity", lambda: cp.Layer(1e-3, math.nan)),
        ("permittivity", lambda: cp.Layer(1e-3, 0.5)),
        ("permittivity", lambda: cp.Layer(1e-3, 2 - 0.1j)),
        ("permittivity", lambda: cp.Layer(1e-3, True)),
        ("loss_tangent", lambda: cp.Layer(1e-3, 2.2, -0.01)),
        ("covers", lambda: cp.Stack(LAYER, LAYER)),
        ("cover", lambda: cp.Stack(LAYER, [LAYER] * 33)),
        ("conductor", lambda: cp.Patch(0.01, 0.01, conductor="coper")),
        ("width", lambda: cp.Patch(0.01, math.inf)),
        ("feed.inset", lambda: replace(PAPER, feed=cp.Probe(inset=0.013))),
        ("feed.inset", lambda: replace(PAPER, feed=cp.Probe(inset=3e-4, radius=6e-4))),
        ("feed.radius", lambda: replace(PAPER, feed=cp.Probe(radius=0.007))),
        ("thickness", lambda: replace(PAPER, frequency=6.4e12)),
        ("columns", lambda: cp.Array(257, 2, 0.03, 0.03)),
        ("rows", lambda: cp.Array(2, 2.5, 0.03, 0.03)),
        ("steer_theta", lambda: cp.Array(*GRID, steer_theta=15)),
        ("taper", lambda: cp.Array(*GRID, taper="hann")),
        ("weights", lambda: cp.Array(*GRID, weights=[[1, 2, 3]])),
        ("weights", lambda: cp.Array(*GRID, weights=np.zeros((2, 2)))),
        ("array.spacing_x", lambda: replace(PAPER, array=cp.Array(2, 2, 0.01, 0.03))),
    ],
)
def test_bad_input_is_a_value_error_that_names_its_key(key, build):
    with pytest.raises(ValueError, match=f"^{key}: ") as caught:
        build()
    assert pickle.loads(pickle.dumps(caught.value)).key == key


def test_designs_are_frozen_values():
    design = replace(PAPER, array=cp.Array(*GRID, weights=np.eye(2)))
    assert {design} == {pickle.loads(pickle.dumps(design))}
    with pytest.raises(FrozenInstanceError):
        design.frequency = 1e9


@given(st.floats(1e-4, 1), st.floats(0.1, 10), st.floats(0.001, 0.999))
def test_default_pin_always_fits(length, aspect, place):
    patch, feed = cp.Patch(length, length * aspect), cp.Probe(inset=place * length)
    radius = pin_radius(patch, feed)
    assert radius <= min(0.635e-3, feed.inset, length - feed.inset, patch.width / 2)
    assert cp.Design(PAPER_STACK, patch, replace(feed, radius=radius)).feed.radius == radius
