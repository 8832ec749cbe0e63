"""Antenna models: the covered line, both patch models, and arrays."""
