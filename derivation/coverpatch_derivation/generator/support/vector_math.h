/* exp, expm1, sin and cos with no branch, table or call, so that loops over them vectorise.
 *
 * They rely on IEEE double rounding: do not compile them with -ffast-math. */

#ifndef COVERPATCH_VECTOR_MATH_H
#define COVERPATCH_VECTOR_MATH_H

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#if defined(__FAST_MATH__) || FLT_EVAL_METHOD == 2
#error "coverpatch needs strict double arithmetic: drop -ffast-math, and on x87 use -mfpmath=sse"
#endif

#ifdef __GNUC__
#define VECTOR_INLINE static inline __attribute__((always_inline))
#else
#define VECTOR_INLINE static inline
#endif

/* Adding this rounds to an integer, and leaves that integer in the low bits of the sum. */
#define ROUNDER 0x1.8p52

VECTOR_INLINE uint64_t bits_of(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

VECTOR_INLINE double from_bits(uint64_t bits) {
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* A NaN in the first argument is passed on. */
VECTOR_INLINE double vector_maximum(double a, double b) { return a < b ? b : a; }
VECTOR_INLINE double vector_minimum(double a, double b) { return a > b ? b : a; }

/* exp(x) = 2 * half_power * (1 + excess). Halving the power keeps it finite up to overflow. */
typedef struct {
    double half_power, excess;
} exp_parts;

VECTOR_INLINE exp_parts split_exp(double x) {
    /* Past these bounds the power's bits are those of zero or of infinity. */
    const double bounded = vector_minimum(vector_maximum(x, -708.4), 710.4);
    const double rounded = bounded * 0x1.71547652b82fep0 + ROUNDER;
    const double n = rounded - ROUNDER;
    const double r = (bounded - n * 0x1.62e42feep-1) - n * 0x1.a39ef35793c76p-33;
    /* Taylor's series to r^13, for |r| <= ln(2)/2, in pairs to shorten the chain. */
    const double r2 = r * r, r4 = r2 * r2;
    const double low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    const double middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    const double high = (1.0 / 3628800 + r * (1.0 / 39916800)) +
                        r2 * (1.0 / 479001600 + r * (1.0 / 6227020800.0));
    const exp_parts parts = {from_bits((bits_of(rounded) + 1022) << 52),
                             r + r2 * (low + r4 * (middle + r4 * high))};
    return parts;
}

/* Results under 5e-308 are flushed to zero. */
VECTOR_INLINE double vector_exp(double x) {
    const exp_parts parts = split_exp(x);
    return parts.half_power * (2.0 + 2.0 * parts.excess);
}

VECTOR_INLINE double vector_expm1(double x) {
    const exp_parts parts = split_exp(vector_minimum(x, 710.0));
    return 2.0 * (parts.half_power * parts.excess + (parts.half_power - 0.5));
}

typedef struct {
    double sin, cos;
} sin_cos;

/* Exact to rounding for |x| < 1e6. Beyond, the error is that of rounding x itself, and past 1e15,
 * where a double holds no phase, the result is merely bounded. */
VECTOR_INLINE sin_cos vector_sin_cos(double x) {
    const double bounded = fabs(x) < 0x1p50 ? x : x - x;
    const double rounded = bounded * 0x1.45f306dc9c883p-1 + ROUNDER;
    const double n = rounded - ROUNDER;
    const double r =
        ((bounded - n * 0x1.921fb544p0) - n * 0x1.0b4611a6p-34) - n * 0x1.3198a2e037073p-69;
    /* Taylor's series to r^15 and r^16, for |r| <= pi/4. */
    const double r2 = r * r, r4 = r2 * r2, r8 = r4 * r4;
    const double odd = (-1.0 / 6 + r2 * (1.0 / 120)) + r4 * (-1.0 / 5040 + r2 * (1.0 / 362880)) +
                       r8 * ((-1.0 / 39916800 + r2 * (1.0 / 6227020800.0)) +
                             r4 * (-1.0 / 1307674368000.0));
    const double even = (-1.0 / 2 + r2 * (1.0 / 24)) + r4 * (-1.0 / 720 + r2 * (1.0 / 40320)) +
                        r8 * ((-1.0 / 3628800 + r2 * (1.0 / 479001600)) +
                              r4 * (-1.0 / 87178291200.0 + r2 * (1.0 / 20922789888000.0)));
    const uint64_t s = bits_of(r + r * r2 * odd), c = bits_of(1.0 + r2 * even);
    /* Odd quadrants swap the two, and the quadrant's second bit gives the sign. */
    const uint64_t quadrant = bits_of(rounded);
    const uint64_t swap = (s ^ c) & (0 - (quadrant & 1));
    const sin_cos both = {from_bits(s ^ swap ^ ((quadrant & 2) << 62)),
                          from_bits(c ^ swap ^ (((quadrant + 1) & 2) << 62))};
    return both;
}

/* Where both are wanted, the compiler shares the work. */
VECTOR_INLINE double vector_sin(double x) { return vector_sin_cos(x).sin; }
VECTOR_INLINE double vector_cos(double x) { return vector_sin_cos(x).cos; }

#endif
