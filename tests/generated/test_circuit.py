import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.generated.oracle import mp

LINE, EDGE, MUTUAL = 0.05, 0.003 + 0.01j, 0.001 - 0.002j


def three_node_solution(*phases):
    matrix = mp.matrix([[0, 0, 0], [0, EDGE, -MUTUAL], [0, -MUTUAL, EDGE]])
    for node, phase in enumerate(phases, 1):
        for n in (0, node):
            matrix[n, n] += -1j * LINE * mp.cot(phase)
        matrix[0, node] = matrix[node, 0] = 1j * LINE * mp.csc(phase)
    feed, near, far = mp.lu_solve(matrix, [1, 0, 0])
    return [complex(value / feed) for value in (1, near, far)]


@pytest.mark.parametrize(
    "phases", [(0.7, 2.1), (0.7 - 0.01j, 2.4 - 0.03j), (0.7, np.pi - 0.7), (1e-20, np.pi)]
)
def test_the_circuit_agrees_with_its_admittance_matrix(kernels, phases):
    found = kernels.patch_circuit(LINE, EDGE, MUTUAL, *phases)
    assert_allclose(found, three_node_solution(*phases), rtol=1e-13)
