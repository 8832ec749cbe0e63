/* Runs every kernel on arrays of exactly the size that it may touch, for the sanitizers to watch.
 *
 * Arguments: points, stride, layers, and the values with which the inputs are filled in turn. */

#include <stdio.h>
#include <stdlib.h>

#include "kernel.h"

#define KERNEL(name, takes_stack, inputs, outputs) void coverpatch_internal_##name(KERNEL_PARAMETERS);
#include "../binding/kernel_list.h"
#undef KERNEL

static size_t points, layer_count;
static ptrdiff_t stride;
static char **values;
static size_t value_count, values_used;

static double *filled(size_t size) {
    double *array = malloc(size * sizeof *array);
    for (size_t n = 0; n < size; n++) array[n] = strtod(values[values_used++ % value_count], NULL);
    return array;
}

static void run(void (*kernel)(KERNEL_PARAMETERS), const char *in, const char *out) {
    kernel_input inputs[64];
    double *owned[64], *outputs[64];
    double *layers = filled(3 * layer_count);
    for (size_t n = 0; in[n]; n++) {
        const ptrdiff_t size = in[n] == 'r' ? 1 : 2;
        const size_t last = points ? (points - 1) * (size_t)(labs(stride) * size) : 0;
        owned[n] = filled(points ? last + (size_t)size : 0);
        inputs[n].values = owned[n] + (stride < 0 ? last : 0);
        inputs[n].step = stride * size;
    }
    for (size_t n = 0; out[n]; n++) outputs[n] = filled(points * (out[n] == 'r' ? 1 : 2));
    kernel((const coverpatch_layer *)layers, layer_count, points, inputs, outputs);
    for (size_t n = 0; in[n]; n++) free(owned[n]);
    for (size_t n = 0; out[n]; n++) free(outputs[n]);
    free(layers);
}

int main(int count, char **arguments) {
    points = (size_t)atol(arguments[1]);
    stride = atol(arguments[2]);
    layer_count = (size_t)atol(arguments[3]);
    values = arguments + 4;
    value_count = (size_t)count - 4;
#define KERNEL(name, takes_stack, inputs, outputs)    \
    run(coverpatch_internal_##name, inputs, outputs); \
    puts(#name);
#include "../binding/kernel_list.h"
    return 0;
}
