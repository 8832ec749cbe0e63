"""Unknowns of a design, from a measured reflection."""
