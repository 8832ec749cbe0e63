/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/generator/support/kernel.h */

/* What every kernel shares. Not for use outside this package. */

#ifndef COVERPATCH_KERNEL_H
#define COVERPATCH_KERNEL_H

#include "coverpatch.h"
#include "vector_math.h"

/* Compile each kernel for three instruction sets, and let the loader choose. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__has_attribute)
#if __has_attribute(target_clones) && !defined(COVERPATCH_NO_DISPATCH)
#define DISPATCHED __attribute__((target_clones("avx512f", "avx2", "default")))
#endif
#endif
#ifndef DISPATCHED
#define DISPATCHED
#endif

#ifdef __GNUC__
#define ALIGNED __attribute__((aligned(64)))
#else
#define ALIGNED
#endif

/* For helpers that GCC would take long to inline at every use, for no gain. */
#if defined(__GNUC__) && !defined(__clang__)
#define SHARED DISPATCHED static __attribute__((noinline, unused))
#else
#define SHARED VECTOR_INLINE
#endif

enum { BLOCK = 64, WIDEST_VECTOR = 8 };

typedef struct {
    const double *values;
    ptrdiff_t step; /* doubles from one point to the next; 0 repeats one value */
} kernel_input;

#define KERNEL_PARAMETERS                                                                       \
    const coverpatch_layer *layers, size_t layer_count, size_t count, const kernel_input *inputs, \
        double *const *outputs

VECTOR_INLINE double stack_height(const coverpatch_layer *layers, size_t count) {
    double height = 0.0;
    for (size_t layer = 0; layer < count; layer++) height += layers[layer].thickness;
    return height;
}

VECTOR_INLINE int block_points(size_t remaining) {
    return remaining < BLOCK ? (int)remaining : BLOCK;
}

/* A block is padded to whole vectors with copies of its last point, so no loop needs a tail. */
VECTOR_INLINE int block_lanes(int points) {
    return (points + WIDEST_VECTOR - 1) & -WIDEST_VECTOR;
}

SHARED void load_real(double *restrict block, kernel_input input, size_t first, int points) {
    const double *values = input.values + (ptrdiff_t)first * input.step;
    const double last = values[(points - 1) * input.step];
    for (int i = 0; i < BLOCK; i++) block[i] = last;
    if (input.step == 1) {
        for (int i = 0; i < points; i++) block[i] = values[i];
    } else if (input.step != 0) {
        for (int i = 0; i < points; i++) block[i] = values[i * input.step];
    }
}

SHARED void load_complex(double *restrict re, double *restrict im, kernel_input input,
                         size_t first, int points) {
    if (input.step == 2 && points == BLOCK) {
        const double *values = input.values + 2 * first;
        for (int i = 0; i < BLOCK; i++) {
            re[i] = values[2 * i];
            im[i] = values[2 * i + 1];
        }
    } else {
        load_real(re, input, first, points);
        input.values++;
        load_real(im, input, first, points);
    }
}

#endif
