import json
import subprocess

import pytest

from coverpatch_derivation import algebra, catalogue, two_layer
from tests.generated.compiling import compile_c


def test_every_listed_name_prints_in_every_format(derive):
    names = json.loads(derive("show", "--json")[1])["names"]
    assert {"Q1", "P3", "Tm", "dTe", "U2", "U_integral1", "Hy2", "E_theta", "Yin"} <= set(names)
    assert set(catalogue.EQUATION_NAMES.values()) <= set(names)
    for name in names:
        for form in catalogue.FORMATS:
            assert catalogue.show(name, form).strip()


@pytest.mark.parametrize("number", ["4", "5", "9", "10", "11", "12"])
def test_what_is_shown_passes_check(derive, number):
    assert derive("check", number, derive("show", number)[1])[0] == 0


def test_latex(derive):
    out = derive("show", "q_3", "--format", "LaTeX")[1]
    assert out.startswith(r"- \frac{j \varepsilon_1 \varepsilon_2 k_{2}")


@pytest.mark.parametrize("name", ["P2", "dTm", "Yin"])
def test_shown_code_runs_alone(derive, tmp_path, name):
    expression = two_layer.written_out(catalogue.entries()[name].derive())
    point = algebra.sample_point(expression.free_symbols, 0)
    values = [complex(point[symbol]) for symbol in sorted(expression.free_symbols, key=str)]
    expected = pytest.approx(complex(algebra.evaluate(expression, point)), rel=1e-12)

    namespace = {}
    exec(derive("show", name, "--format", "python")[1], namespace)
    assert namespace[name](*values) == expected

    arguments = ", ".join(f"{value.real!r} + {value.imag!r} * I" for value in values)
    source = tmp_path / "shown.c"
    source.write_text(
        derive("show", name, "--format", "c")[1]
        + f"#include <stdio.h>\nint main(void) {{ double complex v = {name}({arguments});"
        + 'printf("%.17g%+.17gj", creal(v), cimag(v)); return 0; }\n'
    )
    assert (
        complex(subprocess.check_output([compile_c(tmp_path / "shown", source)], text=True))
        == expected
    )


def test_an_unknown_name_gets_the_nearest(derive):
    status, _, err = derive("show", "Etheta1")
    assert status == 2
    assert "E_theta" in err
