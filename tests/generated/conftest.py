import importlib

import pytest


@pytest.fixture(params=["numpy", "c"], scope="session")
def kernels(request):
    """Each back end in turn. Kernels that did not compile fail; they are not skipped."""
    return importlib.import_module(f"coverpatch_generated.{request.param}_kernels")
