"""Written by `coverpatch-derive generate`. Do not edit.

Source: coverpatch_derivation/kernels
"""
