"""The paper's printed equations, held against the derivation, which never imports this package."""
