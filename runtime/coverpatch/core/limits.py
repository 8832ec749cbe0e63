"""Limits on input, all well above real use. Anything past them is refused before work starts."""

MAX_COVERS = 32
MIN_LENGTH = 1e-9
MAX_LENGTH = 100.0
MAX_PERMITTIVITY = 1e4
MAX_LOSS_TANGENT = 10.0
MIN_CONDUCTIVITY = 1e3
MIN_FREQUENCY = 1.0
MAX_FREQUENCY = 1e14
MAX_STACK_WAVELENGTHS = 100.0  # all layers together, each in its own wavelength
MAX_FREQUENCIES = 1_000_000
MAX_POINTS = 10_000_000
MAX_ARRAY_SIDE = 256
MAX_FILE_BYTES = 4_000_000  # a design file, with room for the weights of the largest array
