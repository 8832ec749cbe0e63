"""Assemble the generated package, and compare it with or write it to a checkout."""

import importlib
import pkgutil
from collections import Counter
from importlib import resources
from pathlib import Path

from coverpatch_derivation import kernels
from coverpatch_derivation.generator import c_printer, numpy_printer
from coverpatch_derivation.generator.definition import Kernel
from coverpatch_derivation.generator.lowering import lower

PACKAGE = Path("generated", "coverpatch_generated")
_BUILD_PRODUCTS = (".so", ".pyd", ".pyc")


def find_kernels() -> dict[str, list[Kernel]]:
    """Each topic's kernels, in the order of their definition."""
    topics = {}
    for topic in sorted(found.name for found in pkgutil.iter_modules(kernels.__path__)):
        module = importlib.import_module(f"{kernels.__name__}.{topic}")
        defined = [
            value
            for value in vars(module).values()
            if isinstance(value, Kernel) and value.define.__module__ == module.__name__
        ]
        if defined:
            topics[topic] = defined
    names = Counter(kernel.name for defined in topics.values() for kernel in defined)
    for name, count in names.items():
        if count > 1:
            raise ValueError(f"{count} kernels are named {name}")
    return topics


def _banner(origin: str) -> str:
    warning = "Written by `coverpatch-derive generate`. Do not edit."
    return f"{warning}\n\nSource: coverpatch_derivation/{origin}"


def _copy(name: str) -> str:
    text = (resources.files(__package__) / "support" / name).read_text(encoding="utf-8")
    banner = _banner(f"generator/support/{name}")
    if name.endswith(".py"):
        return "".join(f"# {line}".rstrip() + "\n" for line in banner.splitlines()) + text
    return f"{c_printer.comment(banner)}\n{text}"


def contents() -> dict[str, str]:
    """The text of every generated file, by its path in the package."""
    topics = {topic: list(map(lower, defined)) for topic, defined in find_kernels().items()}
    every = [lowered for each in topics.values() for lowered in each]
    banner = _banner("kernels")
    files = {
        "__init__.py": f'"""{banner}\n"""\n',
        "py.typed": "",
        "c_kernels.pyi": "# The compiled kernels have the signatures of the NumPy ones.\n"
        "from coverpatch_generated.numpy_kernels import *  # noqa: F403\n",
        "numpy_kernels/__init__.py": numpy_printer.index(banner, topics),
        "numpy_kernels/_support.py": _copy("numpy_support.py"),
        "c/coverpatch.h": _copy("coverpatch.h").replace(
            "/* DECLARATIONS */\n", c_printer.declarations(every)
        ),
        "c/kernel.h": _copy("kernel.h"),
        "c/vector_math.h": _copy("vector_math.h"),
        "binding/binding.c": _copy("binding.c"),
        "binding/kernel_list.h": c_printer.kernel_list(banner, every),
    }
    for topic, each in topics.items():
        banner = _banner(f"kernels/{topic}.py")
        files[f"numpy_kernels/{topic}.py"] = numpy_printer.module(banner, each)
        files[f"c/{topic}.c"] = c_printer.source(banner, each)
    return files


def differences(folder: Path, files: dict[str, str]) -> list[str]:
    """The paths that are missing from `folder`, are out of date in it, or are left over."""
    present = {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and path.suffix not in _BUILD_PRODUCTS
    }
    wanted = {name: text.encode() for name, text in files.items()}
    return sorted(name for name in present | wanted if present.get(name) != wanted.get(name))


def replace_file(path: Path, text: str) -> None:
    """Write the file whole or not at all."""
    partial = path.parent / f"{path.name}.partial"
    try:
        partial.write_bytes(text.encode())
        partial.replace(path)
    except OSError as error:
        raise OSError(f"cannot write {path}: {error.strerror}") from None
    finally:
        if partial.exists():
            partial.unlink()


def write(folder: Path, files: dict[str, str]) -> list[str]:
    """Bring `folder` up to date, touching only what differs, and return those paths."""
    changed = differences(folder, files)
    for name in changed:
        path = folder / name
        if name in files:
            path.parent.mkdir(parents=True, exist_ok=True)
            replace_file(path, files[name])
        else:
            path.unlink()
    return changed
