# The compiled kernels have the signatures of the NumPy ones.
from coverpatch_generated.numpy_kernels import *  # noqa: F403
