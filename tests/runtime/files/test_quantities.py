import math
from contextlib import suppress

import pytest
from hypothesis import given, settings, strategies as st

from coverpatch import InputError
from coverpatch.files import quantities as q


@pytest.mark.parametrize(
    ("typed", "metres"),
    [
        ("1.575 mm", 1.575e-3),
        ("1.575MM", 1.575e-3),
        (" +1.575\u00a0mm ", 1.575e-3),
        ("１.５７５ ㎜", 1.575e-3),
        ("2,1 mm", 2.1e-3),
        ("0,635 mm", 0.635e-3),
        ("1,5750 mm", 1.575e-3),
        ("1,575.5 um", 1575.5e-6),
        ("1.575,5 um", 1575.5e-6),
        ("1 575 um", 1575e-6),
        ("1'575 um", 1575e-6),
        ("20 \u00b5m", 20e-6),
        ("20 \u03bcm", 20e-6),
        ("25 mils", 635e-6),
        (".062 in.", 1.5748e-3),
        ('1/16"', 1.5875e-3),
        ("2.1E−3 m", 2.1e-3),
    ],
)
def test_lengths_as_typed(typed, metres):
    assert q.length("key", typed) == metres


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1,575 mm", "ambiguous.*1.575 or 1575"),
        (1.575, "no unit"),
        ("1.575", "no unit"),
        ("2 GHz", "unknown unit"),
        ("2 mm 3", "unknown unit"),
        ("1 2 mm", "must be a length"),
        ("1 1/2 in", "must be a length"),
        ("10² um", "must be a length"),
        ("1.2.3 mm", "not a number"),
        ("nan mm", "must be a length"),
        (math.nan, "finite"),
        ("1e99999999999999999999 mm", "finite"),
        ("1/0 in", "finite"),
        (True, "must be a length"),
        (["1 mm"], "must be a length"),
    ],
)
def test_what_is_not_a_length_is_refused_with_its_cause(typed, cause):
    with pytest.raises(InputError, match=f"^key: .*{cause}"):
        q.length("key", typed)


def test_other_dimensions():
    assert q.frequency("f", "6,4ghz") == q.frequency("f", "6400 MHz") == 6.4e9
    assert q.angle("a", "15°") == q.angle("a", "15º") == q.angle("a", "15 Deg") == math.radians(15)
    assert q.angle("a", "-0.5 rad") == -0.5
    assert q.angle("a", 0) == 0
    assert q.spacing("s", "0.5 λ₀", 299_792_458.0) == 0.5
    assert q.quantity("p", "2 %", q.PERCENT) == 0.02
    assert q.quantity("r", "75 Ω", q.RESISTANCE) == 75
    assert q.conductivity("c", "58 MS/m") == q.conductivity("c", 5.8e7) == 5.8e7
    assert q.complex_number("z", "50 + j10") == q.complex_number("z", "50+10i") == 50 + 10j
    assert q.complex_number("w", "2∠-90°") == pytest.approx(-2j)


@pytest.mark.parametrize(
    ("reader", "typed"),
    [
        (q.frequency, 6.4),
        (q.frequency, "-1 GHz"),
        (q.angle, 15),
        (q.conductivity, "58 mS/m"),
        (q.whole_number, 2.5),
        (q.complex_number, "nanj"),
        (q.complex_number, "1 @ 30"),
    ],
)
def test_other_faults(reader, typed):
    with pytest.raises(InputError):
        reader("key", typed)


@given(st.floats(1e-9, 100), st.sampled_from(["m", "cm", "mm", "µm"]))
def test_a_written_length_reads_back_exactly(metres, unit):
    assert q.length("key", f"{q.in_unit(metres, unit, q.LENGTH)} {unit}") == metres


@settings(max_examples=300)
@given(st.text("0123456789.,/+-eE _'jm@°", max_size=12) | st.text(max_size=8) | st.floats())
def test_any_value_is_a_finite_number_or_an_input_error(typed):
    for reader in (q.length, q.angle, q.number, q.whole_number, q.complex_number):
        with suppress(InputError):
            assert math.isfinite(abs(reader("key", typed)))
