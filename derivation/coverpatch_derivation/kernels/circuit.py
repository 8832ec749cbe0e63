"""The transmission-line model's circuit."""

from coverpatch_derivation import circuit
from coverpatch_derivation.generator.definition import Outputs, kernel


@kernel(circuit.y0, circuit.yl, circuit.ym, circuit.phase1, circuit.phase2)
def patch_circuit() -> Outputs:
    """Y_in of (27) in S, and the voltage on each edge for 1 V at the feed.

    The phases are beta0 times the distance from the feed to each edge.
    """
    solution = circuit.solve()
    near, far = solution.edge_voltages
    return {"admittance": solution.admittance, "voltage1": near, "voltage2": far}
