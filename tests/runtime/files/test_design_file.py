import codecs
import math
import pickle
import re
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, strategies as st

from coverpatch import Array, Design, InputError, Layer, Patch, Probe, Stack
from coverpatch.core import limits
from coverpatch.core.materials import MATERIALS
from coverpatch.files.design_editor import rewritten
from coverpatch.files.design_reader import load, load_draft, load_stack
from coverpatch.files.design_writer import save

STORED = Path(__file__).parents[2] / "data" / "design-v1.toml"
FULL = STORED.read_text(encoding="utf-8")
STACK = '[substrate]\nthickness = "62 mil"\npermittivity = 2.2\n'
COVER = '[[cover]]\nthickness = "2.1 mm"\npermittivity = 4.2\n'
PLAIN = f'{STACK}{COVER}[patch]\nlength = "12 mm"\nwidth = "16 mm"\n[feed]\ninset = "2.8 mm"\n'


def rewrite(source, target, changes):
    target.write_bytes(rewritten(source, changes)[0])


@pytest.fixture
def file(tmp_path):
    def write(content):
        path = tmp_path / "mine.toml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


def test_the_stored_format_opens():
    design = load(STORED)
    assert design.stack == Stack(
        Layer(1.575e-3, 2.2, 0.0009, material="RT/duroid 5880"),
        [
            Layer(20e-6, 3.6, 0.03, material="solder mask"),
            Layer(1e-3, 1, material="air"),
            Layer(2.032e-3, 4.2, 0.0007, material="our own radome"),
            Layer(0.254e-3, 3),
        ],
    )
    assert design.patch == Patch(12e-3, 16e-3, conductor="gold")
    assert design.feed == Probe(inset=2.8e-3, radius=0.635e-3)
    assert design.frequency == 6.4e9
    assert design.array.weights[0] == (1, 0.5, 0.5 - 0.25j)
    assert design.array.weights[1] == pytest.approx((2j, -1, 0))
    assert replace(design.array, weights=None) == Array(
        3,
        2,
        0.75 * 299_792_458 / 6.4e9,
        39e-3,
        steer_theta=math.radians(15),
        steer_phi=0.5,
        sidelobe_db=25,
        feed_line_width=1e-3,
    )


def upper_keys(text):
    return re.sub(r"(?m)^(\w+ =|\[+\w+)", lambda found: found[0].upper(), text)


FORMS = {
    **{name: FULL.encode(name) for name in ("utf-8-sig", "utf-16", "utf-32", "cp1252")},
    **{f"unmarked {name}": FULL.encode(name) for name in ("utf-16-le", "utf-16-be")},
    "big-endian mark": codecs.BOM_UTF16_BE + FULL.encode("utf-16-be"),
    "Cyrillic code page": ("# Ђ ѓ антенна\n" + FULL).encode("cp1251"),
    "CRLF": FULL.replace("\n", "\r\n"),
    "CR": FULL.replace("\n", "\r"),
    "Ctrl-Z": FULL + "\x1a",
    "no-break spaces": FULL.replace(" = ", "\u00a0=\u00a0"),
    "upper case": upper_keys(FULL),
    "mixed case of covers": FULL.replace('cover]]\nthickness = "0.1', 'Cover]]\nthickness = "0.1'),
    "hyphens": FULL.replace("loss_tangent", "loss-tangent"),
    "quoted numbers": re.sub(r"= ([\d.]+)\n", r'= "\1"\n', FULL),
    "decimal commas": FULL.replace("= 4.2", '= "4,2"').replace("2.8 mm", "2,8 mm"),
    "a list of one substrate": FULL.replace("[substrate]", "[[substrate]]"),
    "side lobes as a level": FULL.replace("= 25", '= "-25 dB"'),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_clean_result(file, form):
    assert FORMS[form] != FULL
    assert load(file(FORMS[form])) == load(STORED)


def test_one_cover_may_be_a_plain_table(file):
    assert load(file(PLAIN.replace("[[cover]]", "[cover]"))) == load(file(PLAIN))


ARRAY = '[array]\ncolumns = 2\nrows = 1\nspacing_x = "30 mm"\n'


@pytest.mark.parametrize(
    ("old", "new", "key", "cause"),
    [
        ("permittivity = 4.2", "permitivity = 4.2", "cover.1.permitivity", "mean permittivity"),
        ("permittivity = 2.2", "er = 2.2", "substrate.er", "mean permittivity"),
        ("[patch]", "[pach]", "pach", "did you mean patch"),
        ("[feed]\n", "", "patch.inset", r"belongs under \[feed\]"),
        ("[feed]", 'frequency = "6 GHz"', "patch.frequency", "top of the file"),
        ('"2.1 mm"', "2.1", "cover.1.thickness", "no unit"),
        ('"2.1 mm"', '"1,575 mm"', "cover.1.thickness", "ambiguous"),
        ('"2.1 mm"', '"-2.1 mm"', "cover.1.thickness", "positive"),
        ("4.2", "nan", "cover.1.permittivity", "finite"),
        ("4.2", "0.5", "cover.1.permittivity", "at least 1"),
        ("4.2", "true", "cover.1.permittivity", "must be a number"),
        ("4.2", "[4.2, 4.1]", "cover.1.permittivity", "dispersive.*not supported yet"),
        ("permittivity = 4.2", "", "cover.1.permittivity", "missing"),
        ("permittivity = 4.2", 'material = "glas"', "cover.1.material", "mean 'glass'"),
        ("4.2", '4.2\nmaterial = "FR5"', "cover.1.material", "mean 'FR-4'"),
        ("4.2", "4.2\nPermittivity = 3", "cover.1.permittivity", "twice"),
        ('"2.8 mm"', '"13 mm"', "feed.inset", "off the patch"),
        ('width = "16 mm"', "", "patch.width", "missing"),
        ("[feed]", 'conductor = "coper"\n[feed]', "patch.conductor", "copper"),
        ("[feed]", '[feed]\ntype = "aperture"', "feed.type", "not supported yet"),
        ("[feed]", '[feed]\noffset = "1 mm"', "feed.offset", "not supported yet"),
        (STACK, 2 * STACK.replace("[substrate]", "[[substrate]]"), "substrate", "supported yet"),
        (STACK, "", "substrate", "missing"),
        (STACK, "substrate = 3\n", "substrate", "must be one table"),
        (COVER, 33 * COVER, "cover", "limit is 32"),
        (COVER, 2 * COVER.replace("[[cover]]", "[cover]"), "line 7", r"\[\[cover\]\]"),
        (COVER, ARRAY.replace("30 mm", "1 lambda"), "array.spacing_x", "needs.*frequency"),
        (COVER, ARRAY.replace("30 mm", "10 mm"), "array.spacing_x", "overlap"),
        (COVER, ARRAY.replace("2", "300"), "array.columns", "from 1 to 256"),
        (COVER, ARRAY + "sidelobe_db = 20\n", "array.sidelobe_db", "needs taper"),
        (COVER, ARRAY + "weights = [[1, 2, 3]]\n", "array.weights", "1 rows of 2"),
        ('"2.1 mm"', "2.1 mm", "line 5", 'thickness = "2.1 mm"'),
        ('"2.1 mm"', "“2.1 mm”", "line 5", "straight quotes"),
        ("4.2", "4,2", "line 6", "decimal point"),
        ("4.2", "4.2\npermittivity = 3", "line 7", "twice"),
        ("4.2", "[" * 5000, "", "nested"),
        ("4.2", "9" * 5000, "", "too long"),
        (PLAIN, " \n", "", "empty"),
        (PLAIN, "PK\x03\x04", "", "not a text file"),
        (PLAIN, "#" * (limits.MAX_FILE_BYTES + 1), "", "limit"),
    ],
    ids=lambda value: value[:24],
)
def test_a_fault_names_file_key_and_cause(file, old, new, key, cause):
    path = file(PLAIN.replace(old, new))
    with pytest.raises(InputError, match=cause) as caught:
        load(path)
    assert caught.value.key == key
    assert str(caught.value).startswith(f"{path}: {key}")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_what_is_not_a_file_is_bad_input(tmp_path):
    for path in (tmp_path, tmp_path / "absent.toml", None, ""):
        with pytest.raises(InputError):
            load(path)


def test_a_stack_needs_no_patch(file):
    assert load_stack(file(STACK)) == Stack(Layer(1.5748e-3, 2.2))
    assert load_draft(file(STACK + '[patch]\nwidth = "3 cm"')).width == 0.03
    with pytest.raises(InputError, match="coverpatch tune"):
        load(file(STACK))


thicknesses = st.floats(1e-6, 1e-2)
layers = st.builds(
    Layer,
    thicknesses,
    st.floats(1, 100),
    st.floats(0, 1),
    material=st.none() | st.text() | st.sampled_from(["fr4", "FR-4", "water"]),
) | st.builds(lambda entry, size: entry.layer(size), st.sampled_from(MATERIALS), thicknesses)
weights = st.complex_numbers(min_magnitude=1e-9, max_magnitude=1e9)
arrays = st.builds(
    Array,
    st.just(2),
    st.just(1),
    st.floats(0.2, 1),
    st.floats(0.2, 1),
    steer_theta=st.floats(-1.5, 1.5),
    steer_phi=st.floats(-7, 7),
    sidelobe_db=st.floats(14, 60),
    weights=st.none() | st.tuples(st.tuples(weights, weights)),
    feed_line_width=st.none() | thicknesses,
)
designs = st.builds(
    Design,
    st.builds(Stack, layers, st.lists(layers, max_size=3)),
    st.builds(
        Patch,
        st.floats(0.02, 0.1),
        st.floats(0.02, 0.1),
        conductor=st.sampled_from(["perfect", "copper"]) | st.floats(1e5, 1e20),
    ),
    st.builds(Probe, inset=st.none() | st.floats(2e-3, 1e-2), radius=st.none() | st.just(1e-3)),
    array=st.none() | arrays | st.just(Array(4, 4, 0.2, 0.2, taper="taylor")),
    frequency=st.none() | st.floats(1e8, 1e10),
)


@given(designs)
def test_save_then_load_gives_an_equal_design(tmp_path_factory, design):
    path = tmp_path_factory.getbasetemp() / "saved.toml"
    save(design, path)
    assert load(path) == design


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_rewriting_changes_nothing_but_the_values(file, encoding):
    text = upper_keys(FULL).replace("2.8 mm", "110MILS").replace("\n", "\r\n")
    path = file(text.encode(encoding))
    changes = {
        "frequency": 2.45e9,
        "substrate.thickness": 1.2345678e-3,
        "cover.1.thickness": 35e-6,
        "cover.3.permittivity": 4.5,
        "feed.inset": 2.54e-3,
    }
    rewrite(path, path, changes)
    for old, new in (
        ("6.4 GHz", "2.45 GHz"),
        ("1.575 mm", "1.23457 mm"),
        ("20 µm", "35 µm"),
        ("= 4.2", "= 4.5"),
        ("110MILS", "100MILS"),
    ):
        text = text.replace(old, new)
    assert path.read_bytes() == text.encode(encoding)


@pytest.mark.parametrize(
    "text",
    [
        STACK.rstrip(),
        STACK + "[Patch]\n# to be found\n\n" + COVER,
        COVER + STACK + COVER.replace("cover", "Cover").replace("4.2", "3") + COVER,
        'substrate = {thickness = "62 mil", material = "PTFE"}\nfeed = {type = "probe"}\n',
        'substrate.thickness = "62 mil"\nsubstrate.permittivity = 2.2\npatch.width = "1 mil"\n',
    ],
)
def test_rewriting_adds_what_is_missing_in_the_files_own_unit(file, tmp_path, text):
    source, target = file(text), tmp_path / "tuned.toml"
    changes = {"patch.length": 0.0127, "patch.width": 0.0254, "feed.inset": 0.00254}
    rewrite(source, target, changes | {"frequency": 6e9})
    patch, feed = Patch(0.0127, 0.0254), Probe(inset=0.00254)
    assert load(target) == Design(load_stack(source), patch, feed, frequency=6e9)
    assert '"500 mil"' in target.read_text()
    assert source.read_text() == text


def test_a_new_frequency_does_not_part_a_table_from_its_comment(file):
    path = file("# title\n\n# board\n" + STACK)
    rewrite(path, path, {"frequency": 2.4e9})
    assert path.read_text() == '# title\n\nfrequency = "2.4 GHz"\n\n# board\n' + STACK


@pytest.mark.parametrize(
    "changes", [{"cover.2.thickness": 1e-3}, {"patch.colour": 1}, {"patch.length": -1}]
)
def test_a_bad_rewrite_leaves_the_file(file, changes):
    path = file(PLAIN)
    with pytest.raises(InputError, match=next(iter(changes))):
        rewrite(path, path, changes)
    assert path.read_text() == PLAIN
