import ast
from pathlib import Path

import pytest
import sympy as sp

import coverpatch_derivation
from coverpatch_derivation import algebra, proofs, two_layer
from coverpatch_derivation.layer import TE, TM
from coverpatch_derivation.symbols import beta, d1, eps1, gamma3, j, k0, k1, k2, kx, ky, z


@pytest.mark.parametrize("claim", proofs.CLAIMS, ids=lambda claim: claim.__name__)
def test_claim(claim):
    assert any(zero != 0 for zero in claim()), "the claim is empty"
    assert proofs.holds(claim)


@pytest.mark.parametrize(
    ("claim", "spoil"),
    [
        (proofs.maxwell_holds, lambda profile: profile.subs(z, 2 * z)),
        (proofs.boundary_conditions_hold, lambda profile: -profile),
        (proofs.bare_slab, lambda profile: -profile),
        (proofs.image_theory, lambda profile: -profile),
        (proofs.two_steps_give_the_fields, lambda profile: -profile),
    ],
)
def test_a_wrong_solution_fails_its_proof(monkeypatch, claim, spoil):
    solutions = {kind: two_layer.solve(kind) for kind in (TM, TE)}
    substrate, cover, sky = solutions[TE].profiles
    solutions[TE] = solutions[TE]._replace(profiles=(substrate, spoil(cover), sky))
    monkeypatch.setattr(two_layer, "solve", solutions.get)
    assert not proofs.holds(claim)


@pytest.mark.parametrize(
    "zero",
    [
        sp.sin(2 * k1 * z) - 2 * sp.sin(k1 * z) * sp.cos(k1 * z),
        sp.tan(k1 * z / 2) - (1 - sp.cos(k1 * z)) / sp.sin(k1 * z),
        sp.exp(j * k2 * (d1 - z)) * (sp.cos(k2 * z) + j * sp.sin(k2 * z)) - sp.exp(j * k2 * d1),
        k1**2 + kx**2 + ky**2 - eps1 * k0**2,
        beta**4 - (k0**2 + gamma3**2) ** 2,
    ],
)
def test_the_exact_test_tells_zero_from_nearly_zero(zero):
    assert algebra.is_zero(algebra.independent(zero))
    assert not algebra.is_zero(algebra.independent(zero + beta / sp.Integer(10) ** 80))


def test_the_derivation_sees_neither_the_printed_equations_nor_the_other_packages():
    root = Path(coverpatch_derivation.__file__).parent
    for path in root.rglob("*.py"):
        imported = set()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = (f"{getattr(node, 'module', '')}.{alias.name}" for alias in node.names)
                imported.update(part for name in names for part in name.split("."))
        assert not imported & {"coverpatch", "coverpatch_generated"}, path
        if "audit" in imported:
            assert path.name == "cli.py" or path.parent.name == "audit", path
