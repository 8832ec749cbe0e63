import contextlib
import json

import pytest
import sympy as sp
from hypothesis import given, settings, strategies as st

from coverpatch_derivation import algebra, notation
from coverpatch_derivation.audit import judge, parser

Q3 = "-j*k2*eps1*eps2*cos(k1*d1)/Tm*exp(-gamma3*(z-d))"
P3 = "k1*k2*cos(k1*d1)/(k0*eta0*Te)*exp(-gamma3*(z-d))"
TE = (
    "(k2*sin(k1*d1)*(k2*sin(k2*d2)-gamma3*cos(k2*d2))"
    "-k1*cos(k1*d1)*(k2*cos(k2*d2)+gamma3*sin(k2*d2)))"
)


@pytest.mark.parametrize(
    ("number", "expression"),
    [
        ("4", "-j*eps2*(k2*cos(k2*d2)+gamma3*eps2*sin(k2*d2))/Tm*cos(k1*z)"),
        ("(4)", "eps2*cos(k2*(d - d1))*(k2 + gamma3*eps2*tan(k2*d2))*cosh(j*k1*z)/(j*Tm)"),
        ("5", "k2*(k2*sin(k2*d2)-gamma3*cos(k2*d2))/(k0*eta0*Te)*2*sin(0.5*k1*z)*cos(k1*z/2)"),
        ("11", Q3.replace("-j", "−1j").replace("*", " · ")),
        ("11", Q3.replace("eps1", "(eps2 + (k1^2 - k2^2)/k0^2)")),
        ("11", Q3.replace("(z-d))", "z)\n * exp(gamma3*d1) / exp(-gamma3*d2)")),
        ("12", P3.replace("Te", TE)),
        ("12", f"0.1*{P3} + 0.9*{P3}*(sin(z)**2 + cos(z)**2)"),
        ("12", f"{P3}*exp(1)*exp(z - 1)/exp(z)"),
    ],
)
def test_equal_forms_agree(derive, number, expression):
    status, out, _ = derive("check", number, expression)
    assert status == 0
    assert "agrees" in out


@pytest.mark.parametrize(
    ("number", "expression"),
    [
        ("5", "k2*(k2*sin(k2*d2)-gamma3*cos(k2*d2))/(k0*eta0*Te)*cos(k1*z)"),
        ("9", Q3),
        ("10", "0"),
        ("11", Q3.replace("Tm", "Te")),
        ("12", f"{P3}*(1 + 1e-35)"),
        ("12", "exp(1e30*k0)"),
    ],
)
def test_other_forms_differ(derive, number, expression):
    status, out, _ = derive("check", number, expression, "--json")
    assert status == 1
    assert json.loads(out, parse_constant=pytest.fail)["verdict"] == "differs"


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("", "not arithmetic"),
        ("k1 k2", "every product with *"),
        ("k1.real", "not arithmetic"),
        ("[k1][0]", "not arithmetic"),
        ("lambda: 1", "not arithmetic"),
        ("'k1'", "not arithmetic"),
        ("True", "not arithmetic"),
        ("k1 % 2", "not arithmetic"),
        ("k1 # k2", "not arithmetic"),
        ("sin(k1, k2)", "not arithmetic"),
        ("k1\0", "not arithmetic"),
        ("gama3", "did you mean gamma3"),
        ("sqrt(k1)", "unknown function sqrt"),
        ("0x1f", "decimal"),
        ("9**9**9", "whole number"),
        ("k1**0.5", "whole number"),
        ("((9**20)**20)**20", "too large"),
        ("1e999999999", "digits"),
        ("exp(exp(exp(9)))", "may not hold a function"),
        ("sin((k1+k2+z)**20)", "too large"),
        ("-" * 1500 + "1", "nested"),
        ("(" * 900 + "1" + ")" * 900, "brackets"),
        ("k1+" * 1000 + "1", "characters"),
        ("1/(k1-k1)", "divides by zero"),
        ("sin(900*k1)**2 + cos(900*k1)**2", "huge terms cancel"),
        ("cot(0)", "divides by zero"),
        ("1/(d-d1-d2)", "divides by zero"),
        ("1/(sin(z)**2+cos(z)**2-1)", "divides by zero"),
    ],
)
def test_anything_else_is_refused(derive, expression, cause):
    status, out, err = derive("check", "4", expression)
    assert (status, out) == (2, "")
    assert cause in err


def test_nothing_is_run(derive, tmp_path):
    marker = tmp_path / "ran"
    assert derive("check", "4", f"open({str(marker)!r}, 'w')")[0] == 2
    assert not marker.exists()


def test_the_exact_test_stops_at_its_budget(derive, monkeypatch):
    monkeypatch.setattr(algebra, "MAX_WORK", 100)
    one = "(sin(z)**2+cos(z)**2)**20*(sin(d)**2+cos(d)**2)**20"
    status, _, err = derive("check", "12", f"{P3}*{one}")
    assert status == 2
    assert "too large" in err


def test_only_the_fields_can_be_checked(derive):
    status, _, err = derive("check", "27", "k1")
    assert status == 2
    assert "NUMBER" in err


@settings(max_examples=300)
@given(st.text(max_size=40) | st.text("kz12d()*/+-^. jesinxp,_", max_size=25))
def test_any_text_is_parsed_or_refused(text):
    with contextlib.suppress(parser.ExpressionError):
        assert parser.parse(text).free_symbols <= set(parser.SYMBOLS.values())


ARITHMETIC = st.recursive(
    st.sampled_from(
        [*parser.SYMBOLS, "2", "0.25", "3j", "cos(k1*z)", "exp(-gamma3*d)", "tan(j*d2)"]
    ),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("({})**{}".format, inner, st.integers(-2, 3))
        | st.builds("-{}".format, inner)
    ),
    max_leaves=8,
)


@given(ARITHMETIC)
def test_arithmetic_is_read_as_sympy_reads_it(text):
    try:
        parsed = parser.parse(text)
    except parser.ExpressionError as error:
        assert "divides by zero" in str(error)
        return
    assert judge.equal(parsed, sp.sympify(text, locals=parser.SYMBOLS, rational=True))
    assert judge.equal(parsed, parser.parse(notation.text(parsed)))
