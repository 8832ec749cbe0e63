import os
import shlex
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[2]
GENERATED = ROOT / "generated" / "coverpatch_generated"
STRICT_C99 = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"]


def compile_c(output, *arguments):
    """Compile as strict C99, against the generated headers and nothing else."""
    compiler = shlex.split(os.environ.get("CC", "cc"))
    command = [*compiler, *STRICT_C99, "-I", GENERATED / "c", *arguments, "-o", output, "-lm"]
    subprocess.run(command, check=True)
    return output
