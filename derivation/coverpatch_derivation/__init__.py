"""The SymPy derivation behind coverpatch, its audit of the paper, and the code generator.

Equation numbers are those of R. Shavit, "Dielectric cover effect on rectangular microstrip
antenna array", 1994. The interface is the `coverpatch-derive` command; the modules may change.

Read in this order: `maxwell`, `two_layer` (the paper's section II-A), `layer`, `even_forms` and
`stack` (any number of covers), then `surface_wave`, `far_field` and `circuit` (II-B to II-D).
"""
