"""The three packages and the optional C extension. Everything else is in pyproject.toml."""

import sys
from pathlib import Path

import numpy
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

FOLDERS = {
    "coverpatch": "runtime",
    "coverpatch_derivation": "derivation",
    "coverpatch_generated": "generated",
}
GENERATED = Path("generated", "coverpatch_generated")

GCC_FLAGS = [
    *("-O2", "-ftree-vectorize", "-fno-math-errno", "-fno-trapping-math"),  # vectorise the loops
    "-ffp-contract=off",  # the same results on every processor
    "-g0",
]


class BuildKernels(build_ext):
    def build_extension(self, extension):
        if self.compiler.compiler_type != "msvc":
            extension.extra_compile_args = GCC_FLAGS
            extension.libraries = ["m"]
        try:
            super().build_extension(extension)
        except (BaseError, CCompilerError):
            print("coverpatch: the C kernels did not build; NumPy will be used", file=sys.stderr)
            raise  # setuptools carries on, because the extension is optional


def generated_files(pattern):
    return sorted(path.as_posix() for path in GENERATED.rglob(pattern))


kernels = Extension(
    "coverpatch_generated.c_kernels",
    sources=generated_files("*.c"),
    depends=generated_files("*.h"),
    include_dirs=[numpy.get_include()],
    optional=True,
)

setup(
    packages=[package for folder in FOLDERS.values() for package in find_packages(folder)],
    package_dir={
        name: f"{folder}/{name}" for name, folder in FOLDERS.items() if Path(folder, name).is_dir()
    },
    package_data={"": ["py.typed", "*.pyi", "**/*.c", "**/*.h", "**/*.toml"]},
    include_package_data=False,
    ext_modules=[kernels] if kernels.sources else [],
    cmdclass={"build_ext": BuildKernels},
)
