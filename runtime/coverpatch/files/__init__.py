"""Reading and writing: design files, Touchstone, patterns and drawings."""
