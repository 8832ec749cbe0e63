"""Reading and writing: design files, Touchstone, and pattern exports."""
