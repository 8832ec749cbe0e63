"""Waves in a stack: spectral fields, surface waves, radiation and near fields."""
