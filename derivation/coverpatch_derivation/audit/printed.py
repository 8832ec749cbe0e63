"""The paper's equations as printed, misprints included. Nothing here is derived or corrected."""

import sympy as sp
from sympy import cos, cot, csc, exp, log, pi, sin, sinc

from coverpatch_derivation.symbols import (
    Te,
    Tm,
    beta,
    d1,
    d2,
    eps1,
    eps2,
    eta0,
    gamma3,
    j,
    k0,
    k1,
    k2,
    phi,
    theta,
    z,
)

d, a, y1, y2, r, b_eff = sp.symbols("d a y1 y2 r b_eff", positive=True)
u1, u2, beta0, Y0, Yl, Ym, Z0, gamma = sp.symbols("u1 u2 beta0 Y0 Yl Ym Z0 gamma")
Q, U, H1 = sp.symbols("Q U_i H1")  # H1 is the Hankel function H1⁽²⁾ of the radius

GAMMA = sp.Rational("1.781")  # the value given for γ in (28)

# Each equation's number, and the right-hand side for each left-hand side.
# fmt: off
EQUATIONS: dict[str, dict[str, sp.Expr]] = {
    "4": {"Q_1": -j * eps2 * (k2 * cos(k2 * d2) + gamma3 * eps2 * sin(k2 * d2)) / Tm * cos(k1 * z)},
    "5": {
        "P_1": k2 * (k2 * sin(k2 * d2) - gamma3 * cos(k2 * d2)) / (k0 * eta0 * Te) * cos(k1 * z)
    },
    "6": {  # what stands under each root
        "k_1^2": k0**2 * eps1 - beta**2,
        "k_2^2": k0**2 * eps2 - beta**2,
        r"\gamma_3^2": beta**2 - k0**2,
    },
    "7": {
        "T_m": k1 * eps2 * sin(k1 * d1) * (k2 * cos(k2 * d2) + gamma3 * eps2 * sin(k2 * d2))
        + k2 * eps1 * cos(k1 * d1) * (k2 * sin(k2 * d2) - gamma3 * eps2 * cos(k2 * d2))
    },
    "8": {
        "T_e": k2 * sin(k1 * d1) * (k2 * sin(k2 * d2) - gamma3 * cos(k2 * d2))
        - k1 * cos(k1 * d1) * (k2 * cos(k2 * d2) + gamma3 * sin(k2 * d2))
    },
    "9": {
        "Q_2": -j * eps1 * cos(k1 * d1)
        * (k2 * cos(k2 * (d - z)) + gamma3 * eps2 * sin(k2 * (d - z))) / Tm
    },
    "10": {
        "P_2": k1 * cos(k1 * d1) * (k2 * cos(k2 * (d - z)) + gamma3 * sin(k2 * (d - z)))
        / (k0 * eta0 * Te)
    },
    "11": {"Q_3": -j * k2 * eps1 * eps2 * cos(k1 * d1) / Tm * exp(-gamma3 * (z - d))},
    "12": {"P_3": k1 * k2 * cos(k1 * d1) / (k0 * eta0 * Te) * exp(-gamma3 * (z - d))},
    "14": {r"dE_z/d\beta": -j * pi * sin(phi) * beta**2 / (4 * pi**2) * Q * H1},
    "16": {"E_z^{sw}": beta0 / 2 * sin(phi) * U * H1},
    "19": {
        r"E_\theta": j * k0 * eps1 * eps2 * b_eff * exp(-j * k0 * r) / (2 * pi * r)
        * u2 * cos(k0 * u1 * d1) / Tm
        * sinc(k0 * b_eff / 2 * sin(theta) * cos(phi)) * cos(theta) * sin(phi)
    },
    "20": {
        r"E_\phi": -j * k0 * b_eff * exp(-j * k0 * r) / (2 * pi * r)
        * u1 * u2 * cos(k0 * u1 * d1) / Te
        * sinc(k0 * b_eff / 2 * sin(theta) * cos(phi)) * cos(theta) * cos(phi)
    },
    "22": {
        "T_m": u1 * eps2 * sin(k0 * u1 * d1)
        * (u2 * cos(k0 * u2 * d2) + j * cos(theta) * eps2 * sin(k0 * u2 * d2))
        + u2 * eps1 * cos(k0 * u1 * d1)
        * (u2 * sin(k0 * u2 * d2) - j * cos(theta) * eps2 * cos(k0 * u2 * d2))
    },
    "23": {
        "T_e": u2 * sin(k0 * u1 * d1)
        * (u2 * sin(k0 * u2 * d2) - j * cos(theta) * cos(k0 * u2 * d2))
        - u1 * cos(k0 * u1 * d1)
        * (u2 * cos(k0 * u2 * d2) + j * cos(theta) * sin(k0 * u2 * d2))
    },
    "27": {
        "Y_{in}": 2 * Y0 * (
            (Y0**2 + Yl**2 - Ym**2) + j * 2 * Y0 * (Ym * csc(beta0 * a) - Yl * cot(beta0 * a))
        ) / (
            2 * Y0 * Yl - j * (
                (Y0**2 + Yl**2 - Ym**2) * cot(beta0 * a)
                + (Y0**2 - Yl**2 - Ym**2) * cos(beta0 * (y2 - y1)) * csc(beta0 * a)
            )
        )
    },
    "28": {"Z_f": Z0 / 4 * k0 * d1 * (1 - j * 2 / pi * log(gamma * k0 * sp.sqrt(eps1) * r / 2))},
}
# fmt: on
