import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

from coverpatch import NoSolutionError
from coverpatch.core.numerics import ChebyshevSeries, bracketed_root, chebyshev_nodes, panel_rule


def test_panels_round_a_pole_give_its_residue():
    nodes, weights = panel_rule([1, 1j, -1, -1j, 1], 20)
    assert weights @ (1 / nodes) == pytest.approx(2j * math.pi, rel=1e-13)


def test_series_interpolates_to_the_known_bound():
    def function(x):
        return np.exp(1j * np.multiply.outer(x, [1.0, 2.0]))

    points = np.linspace(2, 5, 31)
    for count in (6, 10, 16):
        series = ChebyshevSeries.through(2, 5, function(chebyshev_nodes(2, 5, count)))
        error = np.abs(series(points) - function(points)).max()
        bound = 2 * 1.5**count / math.factorial(count)  # for exp(3ju) on [−1, 1]
        assert bound / 2 < error < bound


@given(st.floats(0.01, 0.99), st.sampled_from([1, 3, 9]))
def test_root_is_found_even_where_the_function_is_flat(root, power):
    assert bracketed_root(lambda x: (x - root) ** power, 0, 1) == pytest.approx(root, abs=3e-12)


def test_smooth_root_takes_few_steps():
    calls = []
    root = bracketed_root(lambda x: calls.append(x) or math.cos(x), 0, 2)
    assert root == pytest.approx(math.pi / 2, abs=4e-12)
    assert len(calls) <= 10


def test_missing_root_is_an_error():
    with pytest.raises(NoSolutionError):
        bracketed_root(math.exp, 0, 1)
