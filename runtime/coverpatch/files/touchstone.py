"""One-port Touchstone files, written and read through scikit-rf."""

import io
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from coverpatch.core import checks
from coverpatch.core.constants import ComplexArray, RealArray
from coverpatch.core.errors import InputError
from coverpatch.files.errors import FilePath, in_file
from coverpatch.files.output import write_whole
from coverpatch.files.text import read_text
from coverpatch.files.touchstone_syntax import StrictFile, strict
from coverpatch.models.match import REFERENCE_IMPEDANCE

MAX_TOUCHSTONE_BYTES = 100_000_000
# Where sweep segments meet, two readings of a frequency differ by noise, far below this.
_MOST_DISAGREEMENT = 0.1


@dataclass(frozen=True, kw_only=True, eq=False)
class Measurement:
    """One port of a Touchstone file, at rising `frequencies` in Hz.

    `reflection` is against 50 ohm, whatever the port's own `reference` in the file. That is in
    ohms, and is the mean resistance if the file gives an impedance for each frequency.
    """

    frequencies: RealArray
    reflection: ComplexArray
    reference: float

    @property
    def impedance(self) -> ComplexArray:
        """In ohms; not finite at a perfect open circuit."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.asarray(REFERENCE_IMPEDANCE * (1 + self.reflection) / (1 - self.reflection))


def write_touchstone(
    path: FilePath, frequencies: ArrayLike, impedance: ArrayLike, *, comment: str = ""
) -> None:
    """Write impedances in ohms, at rising frequencies in Hz, as S11 against 50 ohm."""
    hertz = np.atleast_1d(checks.frequencies(frequencies))
    if hertz.ndim != 1 or not hertz.size or (np.diff(hertz) <= 0).any():
        raise InputError("frequencies", "must be a list of one or more, in rising order")
    ohms = np.atleast_1d(impedance)
    if ohms.shape != hertz.shape or ohms.dtype.kind not in "iufc":
        raise InputError("impedance", f"must hold {hertz.size} numbers, one for each frequency")
    if not np.isfinite(ohms).all() or (ohms == -REFERENCE_IMPEDANCE).any():
        raise InputError("impedance", "must be finite, and not -50 ohm")
    checks.instance("comment", comment, str)

    import skrf

    network: Any = skrf.Network(
        frequency=skrf.Frequency.from_f(hertz, unit="Hz"),
        s=(ohms - REFERENCE_IMPEDANCE) / (ohms + REFERENCE_IMPEDANCE),
        z0=REFERENCE_IMPEDANCE,
        name="coverpatch",
    )
    body = network.write_touchstone(return_string=True, form="ri", skrf_comment=False)
    heading = "".join(f"! {line}\n" for line in comment.splitlines())
    write_whole(path, (heading + body).encode("ascii", "replace"))


def read_touchstone(path: FilePath, *, port: int | None = None) -> Measurement:
    """Read the reflection at `port`, counted from 1, with any other ports in their references.

    With several ports and no `port`, the first is read, with a warning. Frequencies are sorted,
    a point at 0 Hz is dropped, and repeated readings are averaged.
    """
    with in_file(path):
        file = strict(read_text(path, MAX_TOUCHSTONE_BYTES).text)
        index = checks.whole_number("port", 1 if port is None else port, 1, file.ports) - 1
        measurement = _in_order(*_reflection(file, index))
    if port is None and file.ports > 1:
        warnings.warn(f"{path} has {file.ports} ports; port 1 is read", stacklevel=2)
    return measurement


def _reflection(file: StrictFile, index: int) -> tuple[RealArray, ComplexArray, float]:
    # Only this class is safe on a user's file: `skrf.Network` first tries to unpickle it.
    from skrf.io.touchstone import Touchstone
    from skrf.network import y2s, z2s

    stream = io.StringIO(file.text)
    stream.name = f"strict.s{file.ports}p"
    with np.errstate(all="ignore"):
        try:
            parsed: Any = Touchstone(stream)
            matrices, references = parsed.s, parsed.z0
            if file.parameter != "s":
                # scikit-rf would scale a version 1 admittance as if it were an impedance.
                convert = z2s if file.parameter == "z" else y2s
                matrices = convert(matrices, 1.0 if file.normalised else references)
            own = matrices[:, index, index]
            voltage, current = references[:, index] * (1 + own), 1 - own
        except (ValueError, IndexError) as error:
            raise InputError("", f"cannot be read as Touchstone: {error}") from None
        reflection = (voltage - REFERENCE_IMPEDANCE * current) / (
            voltage + REFERENCE_IMPEDANCE * current
        )
    if not np.isfinite(reflection).all():
        raise InputError("", "the numbers give no finite reflection; check the option line")
    return parsed.f, reflection, float(references[:, index].real.mean())


def _in_order(frequencies: RealArray, reflection: ComplexArray, reference: float) -> Measurement:
    above_dc = frequencies != 0
    if not above_dc.any():
        raise InputError("", "the file has no frequency above 0 Hz")
    hertz, reflection = checks.frequencies(frequencies[above_dc]), reflection[above_dc]
    distinct, which, counts = np.unique(hertz, return_inverse=True, return_counts=True)
    mean = np.zeros(distinct.shape, complex)
    np.add.at(mean, which, reflection / counts[which])
    apart = 2 * np.abs(reflection - mean[which])
    if apart.max() > _MOST_DISAGREEMENT:
        raise InputError(
            "",
            f"the readings at {hertz[apart.argmax()] / 1e9:.9g} GHz disagree; "
            "does the file hold more than one measurement?",
        )
    return Measurement(frequencies=distinct, reflection=mean, reference=reference)
