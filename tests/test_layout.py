"""Imports run one way, and the runtime stays clear of SymPy and of slow imports."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import coverpatch

ROOT = Path(__file__).parents[1]
LAYERS = ["core", "waves", "models", "studies", "files", "plots", "cli"]


def imports(folder):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    for path in paths:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("derivation", {"coverpatch", "coverpatch_generated"}),
        ("generated", {"coverpatch", "coverpatch_derivation", "sympy", "scipy"}),
        ("runtime", {"coverpatch_derivation", "sympy", "mpmath"}),
    ],
)
def test_packages_keep_apart(folder, forbidden):
    assert not {name.split(".")[0] for name in imports(folder)} & forbidden


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_those_below(layer):
    names = (name.split(".") for name in imports(f"runtime/coverpatch/{layer}"))
    used = {parts[1] for parts in names if parts[0] == "coverpatch" and len(parts) > 1}
    assert used <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_the_main_job_loads_nothing_heavy():
    script = (
        "import sys; from coverpatch.cli.main import main;"
        "assert main(['analyze', 'runtime/coverpatch/examples/paper.toml']) == 0;"
        "print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True)
    heavy = {"sympy", "mpmath", "matplotlib", "skrf", "ezdxf", "scipy"}
    assert not heavy & set(done.stdout.decode().split())


def test_every_public_name_exists_and_is_documented():
    manual = (ROOT / "docs/python-api.md").read_text(encoding="utf-8")
    for name in coverpatch.__all__:
        assert getattr(coverpatch, name).__doc__, name
        assert f"`{name}" in manual or f"cp.{name}" in manual, name
