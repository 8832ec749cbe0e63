"""Section II-D: the circuit of Fig. 3, solved from its nodal equations.

Two lines run from the feed to the radiating edges. Each edge is loaded by Yl, and the entry
between the two in the admittance matrix is −Ym. The lines enter by their chain matrices, so no
cotangent or cosecant appears, and the result is finite where the patch is half a wave long.
"""

from functools import cache
from typing import NamedTuple

import sympy as sp

from coverpatch_derivation import maxwell
from coverpatch_derivation.symbols import j

y0, yl, ym = sp.symbols("Y0 Yl Ym")  # of the line, of each edge, and between the edges
phase1, phase2 = sp.symbols("phase1 phase2")  # β0·y1 and β0·y2; complex if the line is lossy


class Solution(NamedTuple):
    """Currents and voltages for 1 V at the feed."""

    currents: tuple[sp.Expr, sp.Expr]  # from the feed into each line
    edge_voltages: tuple[sp.Expr, sp.Expr]  # patch to ground, so opposite at resonance

    @property
    def admittance(self) -> sp.Expr:
        """Y_in of (27)."""
        return sum(self.currents)


def along_line(voltage: sp.Expr, current: sp.Expr, phase: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """V and I further along a line, from the telegrapher's equation dV/d(phase) = −j·I/Y0."""
    at = sp.Dummy()
    profile = maxwell.profile(sp.S.One, voltage, -j * current / y0, at)
    return profile.subs(at, phase), sp.expand(j * y0 * profile.diff(at)).subs(at, phase)


@cache
def solve() -> Solution:
    currents = sp.Matrix([sp.Dummy(), sp.Dummy()])
    ends = [along_line(sp.S.One, *line) for line in zip(currents, (phase1, phase2), strict=True)]
    voltages, arriving = map(sp.Matrix, zip(*ends, strict=True))
    nodal = y0 * (arriving - sp.Matrix([[yl, -ym], [-ym, yl]]) * voltages)
    matrix, driven = sp.linear_eq_to_matrix(nodal.expand(), list(currents))
    determinant = matrix[0, 0] * matrix[1, 1] - matrix[0, 1] * matrix[1, 0]
    first, second = (sp.expand(part) / determinant for part in matrix.adjugate() * driven)
    near, far = voltages.xreplace({currents[0]: first, currents[1]: second})
    return Solution((first, second), (near, far))
