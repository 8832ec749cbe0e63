import json
import math
import os
import subprocess
import sys
import warnings

import numpy as np
import pytest

from coverpatch import InputError, ModelWarning, NoSolutionError
from coverpatch.cli import console, materials
from coverpatch.cli.example import examples
from coverpatch.cli.main import COMMANDS


def process(*words, stdout=subprocess.PIPE, **settings):
    command = [sys.executable, "-m", "coverpatch", *words]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | settings)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_that_any_terminal_can_show(run, command):
    done = run(command, "--help")
    assert (done.status, done.out.isascii()) == (0, True)
    assert f"usage: coverpatch {command}" in done.out


def test_version_and_usage(run):
    assert run("--version").out.startswith("coverpatch ")
    for words in ([], ["analyse"], ["materials", "--jsn"]):
        done = run(*words)
        assert (done.status, done.out) == (2, "")
        assert "usage:" in done.err


@pytest.mark.parametrize(
    ("fault", "status", "message"),
    [
        (InputError("key", "cause"), 2, "error: key: cause"),
        (NoSolutionError("no peak"), 1, "no solution: no peak"),
        (KeyboardInterrupt(), 130, "interrupted"),
    ],
)
def test_a_fault_is_one_line_and_a_status(run, monkeypatch, fault, status, message):
    def fail(_):
        raise fault

    monkeypatch.setattr(materials, "run", fail)
    done = run("materials")
    assert (done.status, done.out, done.err) == (status, "", f"coverpatch: {message}\n")


def test_a_warning_is_printed_once_on_standard_error(run, monkeypatch):
    def warn_twice(_):
        warnings.warn("too thick", ModelWarning, stacklevel=1)
        console.warn("too thick")
        return 0

    monkeypatch.setattr(materials, "run", warn_twice)
    assert run("materials").err == run("materials").err == "warning: too thick\n"


def test_json_is_strict(capsys):
    console.show_json({"a": [math.nan, np.float32("inf")], "b": np.array([1.5, -math.inf])})
    assert json.loads(capsys.readouterr().out) == {"a": [None, None], "b": [1.5, None]}


def test_a_closed_pipe_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = process("materials", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_an_ascii_terminal_gets_readable_text():
    done = process("materials", PYTHONIOENCODING="ascii")
    assert done.returncode == 0
    assert b"Matzler" in done.stdout


def test_materials_are_listed_with_sources(run):
    assert "ITU-R P.2040" in run("materials").out
    listed = {
        entry["name"]: entry for entry in json.loads(run("materials", "--json").out)["materials"]
    }
    assert (listed["FR-4"]["permittivity"], listed["FR-4"]["source"]) == (4.4, "emsutil")


def test_examples(run):
    names = [line.split()[0] for line in run("example", "--list").out.splitlines()]
    assert names == ["gnss", "paper", "paper-array", "radar", "wifi"]
    assert run("example").out == examples()["paper"]
    assert json.loads(run("example", "WiFi", "--json").out)["text"] == examples()["wifi"]
    # A shell may save the output in any code page.
    assert all(text.isascii() for text in examples().values())
    done = run("example", "radr")
    assert done.status == 2
    assert "did you mean radar" in done.err
