"""The symbols that the modules share. A symbol is complex unless it is declared real."""

import sympy as sp

j = sp.I

k0 = sp.Symbol("k0", positive=True)  # free-space wavenumber
eta0 = sp.Symbol("eta0", positive=True)  # impedance of free space

# A plane wave of the spectrum varies as exp(j·kx·x + j·ky·y), with β² = kx² + ky².
kx, ky, beta = sp.symbols("kx ky beta")
gamma3 = sp.Symbol("gamma3")  # above the stack it varies as exp(−γ3·z)
z = sp.Symbol("z", real=True)

# The paper's substrate and cover. k1 and k2 stay plain symbols, so that no branch is chosen.
eps1, eps2, k1, k2 = sp.symbols("eps1 eps2 k1 k2")
d1, d2 = sp.symbols("d1 d2", positive=True)
d = d1 + d2

# The far field of one radiating edge.
theta, phi = sp.symbols("theta phi", real=True)
width = sp.Symbol("width", positive=True)

# (7) and (8), where they stand in another formula.
Tm, Te = sp.symbols("Tm Te")
