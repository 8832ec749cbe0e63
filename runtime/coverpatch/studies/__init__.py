"""Questions that take many analyses: tune, sweep, tolerance and fit."""
