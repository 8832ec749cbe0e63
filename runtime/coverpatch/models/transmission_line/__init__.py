"""The paper's model, (25) to (28): a wide line between two radiating edges."""
