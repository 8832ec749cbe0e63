"""The fields of an endless strip on the substrate, by Galerkin's method."""
