"""Reference data from tests/data, and the designs that many tests share."""

import json
from pathlib import Path

import coverpatch as cp

DATA = Path(__file__).parent / "data"
STACKS = json.loads((DATA / "stacks.json").read_text())
OPENEMS = {path.stem: json.loads(path.read_text()) for path in sorted(DATA.glob("openems/*.json"))}

PAPER_STACK = cp.Stack(cp.Layer(1.575e-3, 2.2, 0.001), [cp.Layer(2.1e-3, 4.2, 0.0007)])
PAPER = cp.Design(PAPER_STACK, cp.Patch(12e-3, 16e-3), cp.Probe(inset=2.8e-3, radius=0.635e-3))


def reference_stack(name):
    substrate, *covers = (
        cp.Layer(layer["thickness_m"], layer["permittivity"], layer["loss_tangent"])
        for layer in STACKS[name]["layers"]
    )
    return cp.Stack(substrate, covers)


def openems_design(name):
    case = OPENEMS[name]
    substrate, *covers = (cp.Layer(mm / 1e3, *rest) for mm, *rest in case["layers_mm_eps_tand"])
    return cp.Design(
        cp.Stack(substrate, covers),
        cp.Patch(case["length_mm"] / 1e3, case["width_mm"] / 1e3, conductor="perfect"),
        cp.Probe(inset=case["inset_mm"] / 1e3, radius=case["probe_radius_mm"] / 1e3),
    )
