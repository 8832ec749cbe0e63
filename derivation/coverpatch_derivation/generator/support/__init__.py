"""Hand-written files that `generate` copies into the generated package."""
