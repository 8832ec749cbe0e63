"""The studies on other processes, and on a real Dask cluster on loopback."""

import socket
import sys
from pathlib import Path

import pytest
from distributed import LocalCluster

import coverpatch as cp
from coverpatch.cli import cluster as cluster_module
from tests.reference import PAPER

SWEEP = ("sweep", "in.toml", "--vary", "cover.1.thickness=0:3mm:4", "--vary", "feed.inset=0:3mm:3")
LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "silence_logs": 50}


@pytest.fixture(autouse=True)
def design_file(run):
    cp.save(PAPER, "in.toml")


@pytest.fixture(scope="module")
def address():
    with LocalCluster(n_workers=1, threads_per_worker=2, **LOOPBACK) as cluster:
        yield cluster.scheduler_address


def test_serial_pooled_and_dask_rows_are_the_same_bytes(run, address):
    places = {"serial": ("--jobs", 1), "pool": ("--jobs", 2), "dask": ("--scheduler", address)}
    for name, where in places.items():
        assert run(*SWEEP, "-o", name, *where).status == 0
    assert Path("serial").read_bytes().count(b"\n") == 13
    assert Path("serial").read_bytes() == Path("pool").read_bytes() == Path("dask").read_bytes()


@pytest.mark.parametrize(
    "words",
    [
        ("tune", "in.toml", "--frequency", "6GHz"),
        ("tolerance", "in.toml", "--spread", "patch.length=2%", "--samples", "20"),
        ("fit", "in.toml", "board.s1p", "--unknown", "cover.1.thickness"),
    ],
    ids=lambda words: words[0],
)
def test_the_other_studies_on_dask(run, address, words):
    options = ("--model", "transmission-line", "--json")
    run("analyze", "in.toml", "--touchstone", "board.s1p", *options)
    remote = run(*words, *options, "--scheduler", address)
    assert (remote.status, remote.out) == (0, run(*words, *options).out)


def refusal(run, address):
    done = run(*SWEEP, "-o", "out.csv", "--scheduler", address)
    assert (done.status, Path("out.csv").exists()) == (2, False)
    return done.err


@pytest.mark.parametrize("listening", [False, True])
def test_a_scheduler_that_does_not_answer(run, monkeypatch, listening):
    monkeypatch.setattr(cluster_module, "_PATIENCE", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        if listening:
            ours.listen()
        assert "no Dask scheduler answers" in refusal(run, f"127.0.0.1:{ours.getsockname()[1]}")


@pytest.mark.parametrize("typed", ["", "tcp://127.0.0.1:port", "nonsense://127.0.0.1"])
def test_a_malformed_address(run, typed):
    assert "--scheduler" in refusal(run, typed)


def test_a_cluster_without_workers(run, monkeypatch):
    monkeypatch.setattr(cluster_module, "_PATIENCE_FOR_WORKERS", 0.2)
    with LocalCluster(n_workers=0, **LOOPBACK) as cluster:
        assert "no workers" in refusal(run, cluster.scheduler_address)


def test_without_dask(run, address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "dask[distributed]" in refusal(run, address)
