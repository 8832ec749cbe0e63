"""Expressions as text and as LaTeX, in the paper's notation."""

import sympy as sp
from sympy.printing.str import StrPrinter

_LATEX_NAMES = {
    "eps1": r"\varepsilon_1",
    "eps2": r"\varepsilon_2",
    "Tm": "T_m",
    "Te": "T_e",
    "Yl": "Y_l",
    "Ym": "Y_m",
    "H1": "H_1^{(2)}",
    "kx": "k_x",
    "ky": "k_y",
    "width": "b",
    "b_eff": r"b_\mathrm{eff}",
    "phase1": r"\beta_0 y_1",
    "phase2": r"\beta_0 y_2",
}


class _TextPrinter(StrPrinter):  # type: ignore[misc]
    def _print_ImaginaryUnit(self, _: sp.Expr) -> str:
        return "j"


def text(expression: sp.Expr) -> str:
    """In the syntax that `coverpatch-derive check` reads."""
    return str(_TextPrinter().doprint(expression))


def latex(expression: sp.Expr) -> str:
    names = {s: _LATEX_NAMES[s.name] for s in expression.free_symbols if s.name in _LATEX_NAMES}
    typeset = sp.latex(expression, symbol_names=names, imaginary_unit="j", ln_notation=True)
    return str(typeset).replace(r"\operatorname", r"\mathrm")  # GitHub refuses the former


def number(value: complex) -> str:
    return f"{value.real:.10g}" + (f"{value.imag:+.10g}j" if value.imag else "")
