"""Rectangular arrays of like patches, with no coupling between the elements."""
