"""The stack as transmission lines with reflection coefficients, in mpmath.

It shares no formula with the derivation. Working to 80 digits, it moves β² by one part in 1e40,
which steps off the points where a wavenumber is exactly zero.
"""

import mpmath

from coverpatch.core.constants import ETA0

mp = mpmath.mp.clone()
mp.dps = 80


class Line:
    """One polarisation, driven by a series source of 1 V on the patch plane."""

    def __init__(self, kind, table, k0, beta):
        k0 = mp.mpf(k0)
        beta_squared = mp.mpc(beta) ** 2 * (1 + mp.mpf("1e-40"))
        self.depths = [mp.mpf(row[0]) for row in table]
        self.eps = [mp.mpc(row[1], row[2]) for row in table] + [mp.mpf(1)]
        self.gammas = [mp.sqrt(beta_squared - k0**2 * eps) for eps in self.eps]
        self.admittances = [
            1j * k0 * eps / (gamma * ETA0) if kind == "tm" else gamma / (1j * k0 * ETA0)
            for eps, gamma in zip(self.eps, self.gammas, strict=True)
        ]
        self.reflections = {}
        self.up = self.admittances[-1]
        for n in range(len(table) - 1, 0, -1):
            own = self.admittances[n]
            self.reflections[n] = (own - self.up) / (own + self.up)
            returned = self.reflections[n] * mp.exp(-2 * self.gammas[n] * self.depths[n])
            self.up = own * (1 - returned) / (1 + returned)
        self.down = self.admittances[0] * mp.coth(self.gammas[0] * self.depths[0])
        self.current = self.up * self.down / (self.up + self.down)

    def at(self, z):
        """Voltage, current and permittivity at the height z."""
        z = mp.mpf(z)
        if z < self.depths[0]:
            gamma = self.gammas[0]
            current = self.current / mp.cosh(gamma * self.depths[0])
            voltage = -current * mp.sinh(gamma * z) / self.admittances[0]
            return voltage, current * mp.cosh(gamma * z), self.eps[0]
        voltage = self.current / self.up
        z -= self.depths[0]
        for n in range(1, len(self.depths)):
            gamma, depth, reflection = self.gammas[n], self.depths[n], self.reflections[n]
            forward = voltage / (1 + reflection * mp.exp(-2 * gamma * depth))
            if z < depth:
                rising, falling = mp.exp(-gamma * z), reflection * mp.exp(-gamma * (2 * depth - z))
                current = forward * self.admittances[n] * (rising - falling)
                return forward * (rising + falling), current, self.eps[n]
            voltage = forward * (1 + reflection) * mp.exp(-gamma * depth)
            z -= depth
        voltage *= mp.exp(-self.gammas[-1] * z)
        return voltage, voltage * self.admittances[-1], self.eps[-1]


def dipole_spectrum(table, k0, beta, z):
    """Q, dQ/dz, P and dP/dz."""
    tm_voltage, tm_current, eps = Line("tm", table, k0, beta).at(z)
    te_voltage, te_current, _ = Line("te", table, k0, beta).at(z)
    q, p = ETA0 * tm_current / (k0 * eps), -te_voltage / (k0 * mp.mpf(ETA0))
    return [complex(value) for value in (q, -1j * tm_voltage, p, 1j * te_current)]


def determinant(kind, table, k0, gamma3):
    """T_m or T_e by plain cos and sin, from the ground upward, and the kernels' scale."""
    value, slope, scale = (1, 0, 1) if kind == "tm" else (0, 1, 1)
    for depth, *parts in table.tolist():
        eps = mp.mpc(*parts)
        k = mp.sqrt(mp.mpf(k0) ** 2 * (eps - 1) - gamma3**2)
        weight = eps if kind == "tm" else 1
        cos, sin = mp.cos(k * depth), depth * mp.sinc(k * depth)
        value, slope = value * cos + weight * slope * sin, slope * cos - k**2 * sin * value / weight
        scale *= mp.exp(-abs(k.imag) * depth)
    return -gamma3 * value - slope, scale
