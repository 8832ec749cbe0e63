"""The examples in the README and docs/ run, and their links lead somewhere.

A page's `python` blocks run as one script, and its `console` blocks line by line, in one folder.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests import validation

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")


def blocks(page, language):
    text = PAGES[page].read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def run(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "MPLBACKEND": "agg", "PYTHONUTF8": "1"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, f"{command}\n{done.stderr}"
    return done.stdout


def outline(line):
    return NUMBER.sub("#", " ".join(line.split()))


def assert_shown(shown, printed):
    """Each line on the page is printed, in order, with its numbers equal to within rounding."""
    remaining = iter(printed.splitlines())
    for line in shown.splitlines():
        if line.strip() not in ("", "…"):
            match = next((each for each in remaining if outline(each) == outline(line)), None)
            assert match is not None, f"{line!r} is not in\n{printed}"
            found, expected = ([*map(float, NUMBER.findall(text))] for text in (match, line))
            assert found == pytest.approx(expected, rel=0.01), line


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "(?:console|python)")])
def test_examples_run(page, tmp_path):
    for block in blocks(page, "console"):
        for step in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, _, shown = step.partition("\n")
            assert_shown(shown, run(["sh", "-c", command], tmp_path))
    if code := blocks(page, "python"):
        (tmp_path / "page.py").write_text("\n".join(code), encoding="utf-8")
        run([sys.executable, "page.py"], tmp_path)


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!http)([^)#\s]+\.\w+)[#)]", PAGES[page].read_text("utf-8")):
        assert (PAGES[page].parent / target).exists(), target


def test_validation_page_is_current():
    written = PAGES["validation.md"].read_text(encoding="utf-8")
    assert written == validation.page(), "run `make docs`"
