/* Spectral fields of dielectric layers on a ground plane. C99; link with the maths library.
 *
 * Units are SI and the time factor is exp(+j omega t). k0 is the free-space wavenumber, and beta
 * the wavenumber along the layers.
 *
 * Every array holds `count` values. A complex value is two doubles, real part first, as in C's
 * double complex and C++'s std::complex<double>. Outputs must not overlap inputs.
 *
 * The functions allocate nothing, keep no state, and may run in several threads at once. They do
 * not check their arguments: a point that is not finite spoils its own results only. */

#ifndef COVERPATCH_H
#define COVERPATCH_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A stack is an array of these: the substrate, then each cover upward. Free space lies above.
 * With no layers at all, a function returns without writing. */
typedef struct {
    double thickness;       /* metres */
    double permittivity_re; /* relative */
    double permittivity_im; /* -permittivity_re * loss tangent */
} coverpatch_layer;

/* DECLARATIONS */

#ifdef __cplusplus
}
#endif

#endif
