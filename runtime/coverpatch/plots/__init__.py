"""Pictures of a design and its results."""
