import pytest

from coverpatch import InputError, Layer
from coverpatch.core.materials import MATERIALS, material


@pytest.mark.parametrize("typed", ["RT/duroid 5880", "rt-duroid5880", " RT_DUROID®_5880 "])
def test_case_and_punctuation_do_not_matter(typed):
    assert material(typed).layer(1e-3) == Layer(1e-3, 2.2, 0.0009, material="RT/duroid 5880")


def test_no_name_is_taken_by_another_material():
    for entry in MATERIALS:
        assert entry.source
        assert all(material(name) is entry for name in (entry.name, *entry.aliases))


def test_laminates_have_their_design_values():
    assert material("ro4350b").permittivity == 3.66
    assert material("ro4003c").permittivity == 3.55


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("polycarbonat", "did you mean 'polycarbonate'"),
        ("RO4530B", "did you mean 'RO4350B'"),
        ("5880", "RT/duroid 5880"),
        ("Sea water", "60.8 and 0.54 at 10 GHz"),
        ("", "coverpatch materials"),
        (4.4, "must be a str"),
    ],
)
def test_an_unknown_name_gets_advice(typed, advice):
    with pytest.raises(InputError, match=advice):
        material(typed)
