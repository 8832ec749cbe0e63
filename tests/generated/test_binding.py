"""Every kernel takes any array, and the two back ends agree."""

import re
import sys

import numpy as np
import pytest
from hypothesis import given, strategies as st
from hypothesis.extra import numpy as arrays
from numpy.testing import assert_allclose, assert_array_equal

from coverpatch_generated import numpy_kernels
from tests.generated.compiling import GENERATED

TABLE = np.array([[0.3, 2.2, -0.01], [0.2, 1, 0], [0.4, 4.2, -0.1]])
SIGNATURES = re.findall(
    r'KERNEL\((\w+), (\d), "(\w+)", "\w+"\)', (GENERATED / "binding" / "kernel_list.h").read_text()
)


@pytest.mark.parametrize(("name", "takes_stack", "kinds"), SIGNATURES, ids=lambda value: value)
def test_every_kernel_matches_its_numpy_twin(name, takes_stack, kinds):
    from coverpatch_generated import c_kernels

    draw = np.random.default_rng(0).uniform
    inputs = [draw(0.1, 1.5, 150) + (1j * draw(0, 1, 150) if k == "c" else 0) for k in kinds]
    arguments = [TABLE] * int(takes_stack) + inputs
    found, expected = (getattr(each, name)(*arguments) for each in (c_kernels, numpy_kernels))
    pairs = zip(found, expected, strict=True) if isinstance(found, tuple) else [(found, expected)]
    for ours, theirs in pairs:
        assert ours.dtype == theirs.dtype
        assert_allclose(ours, theirs, rtol=1e-9, atol=1e-13 * abs(theirs).max(), equal_nan=False)


@given(arrays.mutually_broadcastable_shapes(num_shapes=2, min_side=0, max_side=9), st.data())
def test_any_shape_layout_and_type(kernels, shapes, data):
    inputs = []
    for shape, types in zip(
        shapes.input_shapes, (["f8", ">f8", "f4", "i2"], ["c16", ">c8", "f8"]), strict=True
    ):
        values = np.arange(2 * np.prod(shape, dtype=int)).reshape((*shape, 2)) + 1
        array = values.astype(data.draw(st.sampled_from(types)))[..., 0]
        inputs.append(
            data.draw(st.sampled_from([np.asarray, np.flip, lambda a: a.copy("F")]))(array)
        )
    found = kernels.dispersion(TABLE, *inputs)
    flat = [array.flatten().tolist() for array in np.broadcast_arrays(*inputs)]
    for output, expected in zip(found, kernels.dispersion(TABLE, *flat), strict=True):
        assert output.shape == shapes.result_shape
        assert output.flags.c_contiguous
        assert output.flags.writeable
        assert_allclose(output.ravel(), expected, rtol=1e-13)


def test_long_unaligned_and_broadcast_arrays(kernels):
    betas = np.zeros(8 * 9001 + 1, np.uint8)[1:].view(float)
    betas[:] = np.arange(9001) + 3
    k0 = np.array([[1.0], [2.0]])
    assert_allclose(kernels.decay_constant(k0, betas), np.sqrt(betas**2 - k0**2), rtol=1e-15)


@pytest.mark.parametrize("bad", [np.nan, np.inf, complex(1, -np.inf)])
def test_a_bad_point_spoils_only_itself(kernels, bad):
    betas = np.linspace(0.1, 3, 70) + 0.1j
    clean = np.array(kernels.spectral_fields(TABLE, 1, betas, 0.4))
    betas[33] = bad
    spoiled = np.array(kernels.spectral_fields(TABLE, 1, betas, 0.4))
    assert np.isnan(spoiled[:, 33]).all()
    assert_array_equal(np.delete(spoiled, 33, axis=1), np.delete(clean, 33, axis=1))


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ((TABLE, 1), TypeError),
        ((TABLE, 1j, 1), TypeError),
        ((TABLE, 1, "one"), TypeError),
        ((TABLE + 0j, 1, 1), TypeError),
        ((TABLE[:0], 1, 1), ValueError),
        ((TABLE[:, :2], 1, 1), ValueError),
        ((TABLE[0], 1, 1), ValueError),
        ((TABLE, [1, 2], [1, 2, 3]), ValueError),
    ],
)
def test_wrong_arguments_are_errors(kernels, arguments, error):
    with pytest.raises(error):
        kernels.dispersion(*arguments)


def test_calls_hold_on_to_nothing(kernels):
    gammas = np.ones(5, complex)
    before = sys.getrefcount(gammas), sys.getrefcount(TABLE)
    outputs = kernels.dispersion(TABLE, 1, gammas)
    with pytest.raises(TypeError):
        kernels.dispersion(TABLE, gammas, gammas)
    assert (sys.getrefcount(gammas), sys.getrefcount(TABLE)) == before
    first, kept = outputs[0], outputs[0].copy()
    del outputs
    kernels.dispersion(TABLE, 2, gammas)
    assert_array_equal(first, kept)
