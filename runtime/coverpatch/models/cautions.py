"""Inner code returns its cautions as sentences; only public functions issue them."""

import warnings
from collections.abc import Iterable

from coverpatch.core.errors import ModelWarning


def issue(cautions: Iterable[str]) -> None:
    """Warn of each caution, at the line that called the public function."""
    for caution in cautions:
        warnings.warn(caution, ModelWarning, stacklevel=3)
