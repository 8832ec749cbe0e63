import json
from pathlib import Path

import pytest
import sympy as sp

from coverpatch_derivation import algebra, proofs
from coverpatch_derivation.audit import judge, printed
from coverpatch_derivation.audit.counterparts import COUNTERPARTS
from coverpatch_derivation.audit.edits import single_edits
from coverpatch_derivation.symbols import Te, d1, d2, eta0, gamma3, k0, k1, k2, z

AGREEING = ["4", "6", "7", "8", "9", "10", "11", "12", "20", "22", "23"]
MISPRINTS = {
    "5": "replace cos(k1*z) by sin(k1*z)",
    "14": "change the overall sign",
    "16": "multiply by beta0",
    "19": "divide by j",
    "27": "change the sign of -Ym**2 in Y0**2 - Yl**2 - Ym**2",
}


def test_the_verdicts_and_the_errata_page(derive, tmp_path):
    status, out, _ = derive("audit", "--json", "--errata", tmp_path / "errata.md")
    result = json.loads(out)
    found = {each["number"]: each for each in result["equations"]}
    assert status == 0
    assert {number: each["verdict"] for number, each in found.items()} == {
        **dict.fromkeys(AGREEING, "agrees"),
        **dict.fromkeys(MISPRINTS, "differs"),
        "28": "approximates",
    }
    assert {number: found[number]["change"] for number in MISPRINTS} == MISPRINTS
    assert all(each["proved"] for each in result["proofs"])

    example = found["5"]["counterexample"]
    at = {s: complex(*example["point"][s.name]) for s in (Te, d1, d2, eta0, gamma3, k0, k1, k2, z)}
    value = complex(printed.EQUATIONS["5"]["P_1"].xreplace(at))
    assert value == pytest.approx(complex(*example["printed"]))
    assert value * complex(sp.tan(k1 * z).xreplace(at)) == pytest.approx(complex(*example["right"]))

    committed = Path(__file__).parents[2] / "docs" / "errata.md"
    assert committed.read_bytes() == (tmp_path / "errata.md").read_bytes(), (
        "run: coverpatch-derive audit --errata docs/errata.md"
    )


def test_the_table_follows_the_transcriptions(derive, monkeypatch, tmp_path):
    doubled = {"Q_3": 2 * printed.EQUATIONS["11"]["Q_3"]}
    mended = {"P_1": printed.EQUATIONS["5"]["P_1"].subs(sp.cos(k1 * z), sp.sin(k1 * z))}
    monkeypatch.setattr(printed, "EQUATIONS", {"5": mended, "11": doubled})
    monkeypatch.setattr(proofs, "CLAIMS", [])
    status, out, _ = derive("audit")
    assert status == 0
    assert [line.split()[:2] for line in out.splitlines()[1:3]] == [
        ["(5)", "agrees"],
        ["(11)", "differs"],
    ]
    assert "divide by 2" in out
    status, _, err = derive("audit", "--errata", tmp_path / "missing" / "errata.md")
    assert status == 2
    assert "cannot write" in err

    monkeypatch.setattr(proofs, "CLAIMS", [lambda: iter([k1 - k2])])
    status, out, _ = derive("audit")
    assert status == 1
    assert "FAILED" in out


@pytest.mark.parametrize("number", [*AGREEING, "28"])
def test_every_changed_sign_or_factor_is_flagged(number):
    counterpart, sides = COUNTERPARTS[number](), printed.EQUATIONS[number]
    assert not judge.wrong_parts(counterpart, sides)
    for part, (name, expression) in enumerate(sides.items()):
        edits = list(single_edits(expression))
        for edit in edits:
            assert name in judge.wrong_parts(counterpart, {**sides, name: edit.result}), edit
        # Exact algebra must see a change without the help of the sample points.
        for edit in (edits[0], edits[-1]):
            assert not algebra.is_zero(counterpart.resolve(edit.result) - counterpart.target(part))


def test_the_probes_constant_is_judged_too(monkeypatch):
    monkeypatch.setattr(printed, "GAMMA", sp.Rational("1.871"))
    assert judge.judge("28", printed.EQUATIONS["28"]).verdict == "differs"
