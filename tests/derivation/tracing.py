"""Generate a throw-away kernel and run it."""

import numpy as np

from coverpatch_derivation.generator import numpy_printer
from coverpatch_derivation.generator.definition import kernel
from coverpatch_derivation.generator.lowering import lower


def lowered(expression_of_stack, inputs):
    @kernel(*inputs, public=True)
    def trial(stack):
        """A trial."""
        return {"result": expression_of_stack(stack)}

    return lower(trial)


def run_numpy(expression_of_stack, values, table=((1.0, 1.0, 0.0),)):
    namespace = {}
    exec(numpy_printer.module("", [lowered(expression_of_stack, values)]), namespace)
    return namespace["trial"](np.array(table), *values.values())
