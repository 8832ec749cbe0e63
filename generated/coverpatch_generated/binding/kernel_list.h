/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/kernels */

KERNEL(patch_circuit, 0, "ccccc", "ccc")
KERNEL(dipole_integrands, 1, "rcr", "cccccc")
KERNEL(dipole_components, 0, "ccccccr", "cccccc")
KERNEL(edge_far_field, 1, "rrrr", "cc")
KERNEL(edge_admittances, 1, "rc", "cc")
KERNEL(edge_residues, 1, "rc", "cc")
KERNEL(edge_reaction, 0, "cccrrrr", "cc")
KERNEL(lossless_step, 0, "rrrrrrrr", "rrrrr")
KERNEL(mode_condition, 1, "rcrr", "ccr")
KERNEL(decay_constant, 0, "rc", "c")
KERNEL(spectral_fields, 1, "rcr", "cc")
KERNEL(dipole_spectrum, 1, "rcr", "ccccc")
KERNEL(dispersion, 1, "rc", "cccc")
KERNEL(admittances, 1, "rc", "cccccc")
KERNEL(layer_step, 0, "rcrccccc", "ccccccccr")
KERNEL(sheet_impedance, 1, "rcc", "ccc")
KERNEL(static_potential, 1, "c", "c")
KERNEL(along_line, 0, "cccc", "cc")
