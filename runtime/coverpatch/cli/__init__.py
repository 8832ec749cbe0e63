"""The `coverpatch` command."""
