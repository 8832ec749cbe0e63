"""Patches that strain the full-wave model, and a strategy for random ones."""

import math

from hypothesis import strategies as st

import coverpatch as cp
from coverpatch.models.full_wave.antenna import FullWave


def design(layers, length, width, inset, radius, conductor="perfect"):
    """Lengths in millimetres; each layer is (thickness, permittivity, loss tangent)."""
    substrate, *covers = (cp.Layer(mm / 1e3, *rest) for mm, *rest in layers)
    return cp.Design(
        cp.Stack(substrate, covers),
        cp.Patch(length / 1e3, width / 1e3, conductor=conductor),
        cp.Probe(inset=inset / 1e3, radius=radius / 1e3),
    )


def antenna(of):
    return FullWave(of.stack, of.patch, of.feed.inset, of.feed.radius)


HARD = {
    "thin, Q of 300": design([(0.254, 2.2, 0)], 41, 49, 14, 0.635),
    "ceramic, Q of 1900": design([(0.5, 26.7, 0.00016)], 20, 13, 2.4, 0.24),
    "thick, Q of 5": design([(3.175, 2.33, 0)], 11, 17, 1.5, 0.635),
    "high permittivity": design([(1.27, 10.2, 0.002)], 19, 28, 7, 0.635),
    "three times as wide as long": design([(1.575, 2.2, 0.001)], 12, 40, 2.8, 0.635),
    "narrow": design([(1.575, 2.2, 0.001)], 20, 4, 8, 0.3),
    "pin at the edge": design([(1.6, 4.4, 0.02)], 28, 37, 0.64, 0.635),
    "solder mask": design([(0.127, 3, 0.001), (0.02, 3.6, 0.025)], 1.05, 1.4, 0.25, 0.05, "gold"),
    "film of water": design([(0.787, 2.2, 0.001), (0.2, 60.8, 0.54)], 9.5, 12, 2, 0.3),
    "hairline gap": design([(1.6, 4.4, 0.002), (0.05, 1, 0), (3, 10, 0)], 28, 37, 7, 0.6),
    "air": design([(4, 1, 0)], 56, 60, 12, 0.635),
}


def _log_uniform(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


@st.composite
def lossless_designs(draw):
    """A patch 20 mm long, under up to three covers."""
    substrate = (draw(_log_uniform(0.4, 2.5)), draw(_log_uniform(1, 12)), 0)
    cover = st.tuples(_log_uniform(0.02, 30), _log_uniform(1, 12), st.just(0))
    layers = [substrate, *draw(st.lists(cover, max_size=3))]
    return design(layers, 20, draw(st.floats(10, 36)), draw(st.floats(1.5, 8)), 0.5)
