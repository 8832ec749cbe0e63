"""The full-wave model: Galerkin's method of moments in the spectral domain.

From the bottom up:

    axis        Fourier transforms along one side of the patch, and integrals of their products
    basis       the edge-singular currents on the patch
    attachment  the current that carries the probe's on to the patch
    radial      a rule that turns samples of a Green's function into weights of fixed tables
    reactions   those tables: everything that depends on neither frequency nor stack
    plan        how many currents, and which rule, a design needs at a frequency
    system      the matrices at each frequency, and their solution
    rational    long sweeps from few solutions
    solver      the right system for each frequency, and the step from tube to pin
    mode        which peak of resistance is the resonance
    error       how far that is from converged
    currents    the solved currents, in space and as a spectrum
    radiation   their far field and power
    validity    where the model stops holding
    antenna     the `Antenna` interface
"""
