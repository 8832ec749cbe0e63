import csv
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from matplotlib.figure import Figure

import coverpatch as cp
from tests.reference import PAPER

QUICK = ("--model", "transmission-line")
SMALL = ("sweep", "in.toml", "--vary", "cover.1.thickness=0:100mil:6", "-o", "out.csv", *QUICK)


@pytest.fixture(autouse=True)
def design_file(run):
    cp.save(PAPER, "in.toml")


def rows(path="out.csv"):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_a_grid_with_failing_rows_and_its_picture(run):
    more = ["--vary", "feed.inset=2mm:14mm:2", "--vary", "frequency=6GHz:6GHz:1"]
    done = run(*SMALL, *more, "--plot", "out.png", "--json")
    assert (done.status, json.loads(done.out)["failed"]) == (0, 6)
    assert "12 of 12 designs" in done.err
    good, bad = rows()[2:4]
    assert list(good)[:4] == ["cover.1.thickness", "feed.inset", "frequency", "resonance_hz"]
    assert (good["cover.1.thickness"], good["error"]) == ("0.000508", "")
    assert (bad["resonance_hz"], "off the patch" in bad["error"]) == ("", True)
    stack = cp.Stack(PAPER.stack.substrate, [cp.Layer(0.508e-3, 4.2, 0.0007)])
    same = cp.Design(stack, PAPER.patch, cp.Probe(inset=2e-3, radius=0.635e-3))
    ohms = complex(cp.impedance(same, 6e9, model=QUICK[1]))
    assert 10 ** (float(good["s11_db"]) / 20) == pytest.approx(abs((ohms - 50) / (ohms + 50)))
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")


def test_pictures_hold_the_rows_numbers():
    vary = {"cover.1.permittivity": range(8, 1, -1), "feed.inset": [2e-3, *range(1, 7)]}
    swept = list(cp.sweep(PAPER, vary, model=QUICK[1]))
    line_axis, map_axis = Figure().subplots(2)
    cp.plots.plot_sweep(swept[::7], line_axis)
    gigahertz = [row.resonance.frequency / 1e9 for row in swept[::7]][::-1]
    assert line_axis.lines[0].get_ydata() == pytest.approx(gigahertz)
    cp.plots.plot_sweep(swept, map_axis)
    assert map_axis.collections[0].get_array().compressed() == pytest.approx(gigahertz)


def test_it_resumes_from_a_file_cut_anywhere(run):
    run(*SMALL)
    whole = Path("out.csv").read_bytes()
    header = whole.index(b"\n") + 1
    for kept in (0, 20, header, header + 30, len(whole) // 2, len(whole) - 1, len(whole)):
        Path("out.csv").write_bytes(whole[:kept])
        resumed = json.loads(run(*SMALL, "--json").out)["resumed"]
        assert resumed == max(whole[:kept].count(b"\n") - 1, 0)
        assert Path("out.csv").read_bytes() == whole


@pytest.mark.parametrize("change", ["design", "grid", "model", "order", "foreign"])
def test_it_never_adds_to_another_file(run, change):
    run(*SMALL)
    header, first, second, *_ = Path("out.csv").read_text().splitlines(keepends=True)
    texts = {"order": header + second + first, "foreign": "my notes"}
    Path("out.csv").write_text(text := texts.get(change, header + first))
    words = list(SMALL)
    if change == "design":
        Path("in.toml").write_text(Path("in.toml").read_text().replace("4.2", "4.3"))
    elif change == "grid":
        words[3] = words[3].replace("100mil", "90mil")
    elif change == "model":
        words[-1] = "full-wave"
    done = run(*words)
    assert (done.status, Path("out.csv").read_text()) == (2, text)
    assert "--overwrite" in done.err
    assert (run(*words, "--overwrite").status, len(rows())) == (0, 6)


def test_it_exits_1_if_every_design_fails(run):
    done = run("sweep", "in.toml", "--vary", "patch.length=1mm:2mm:2", "-o", "out.csv")
    assert (done.status, len(rows())) == (1, 2)


@pytest.mark.parametrize(
    ("ranges", "message"),
    [
        (["patch.length"], "PATH=START:STOP:COUNT"),
        (["patch.length=11mm:12mm"], "PATH=START:STOP:COUNT"),
        (["patch.length=11:12mm:3"], "no unit"),
        (["patch.length=11mm:12mm:1"], "COUNT"),
        (["patch.length=11mm:12mm:1e12"], "COUNT"),
        (["patch.lenght=11mm:12mm:3"], "did you mean patch.length"),
        (["patch.length=1mm:2mm:4000", "patch.width=1mm:2mm:4000"], "the limit is"),
        ([f"cover.1.{key}=1:2:2" for key in ("permittivity",) * 2], "twice"),
        ([f"{path}=1mm:2mm:2" for path in ("patch.length", "patch.width", "feed.inset")], "--plot"),
    ],
)
def test_bad_input(run, ranges, message):
    words = [word for text in ranges for word in ("--vary", text)]
    done = run("sweep", "in.toml", *words, "-o", "out.csv", "--plot", "out.png")
    assert (done.status, Path("out.csv").exists()) == (2, False)
    assert message in done.err


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
@pytest.mark.parametrize("moment", ["Ctrl-C as workers start", "Ctrl-C", "kill"])
def test_an_interruption_leaves_no_traceback_no_orphan_and_rows_to_resume(run, moment):
    words = ["sweep", "in.toml", "--vary", "feed.inset=1mm:4mm:160", "-o", "out.csv", *QUICK]
    command = [sys.executable, "-m", "coverpatch", *words, "--jobs", "2"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, process_group=0) as sweep:
        try:
            parent = psutil.Process(sweep.pid)
            wait_for(lambda: len(parent.children()) > 1)
            if "start" not in moment:
                wait_for(lambda: rows())
            children = parent.children()
            if moment == "kill":
                sweep.kill()
            else:
                os.killpg(sweep.pid, signal.SIGINT)
            messages = sweep.communicate(timeout=60)[1]
        finally:
            sweep.kill()
    wait_for(lambda: all(map(has_ended, children)))
    assert sweep.returncode == (-signal.SIGKILL if moment == "kill" else 130)
    assert "Traceback" not in messages
    if moment == "kill":
        assert 0 < json.loads(run(*words, "--jobs", "1", "--json").out)["resumed"] < 160
        run(*words, "-o", "serial.csv", "--jobs", "1")
        assert rows() == rows("serial.csv")
