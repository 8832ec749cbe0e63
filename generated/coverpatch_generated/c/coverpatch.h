/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/generator/support/coverpatch.h */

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

/* gamma3 = sqrt(beta^2 - k0^2) in 1/m, with Re >= 0, and Im >= 0 where Re = 0.
 *
 * In: k0 (real), beta (complex).
 * Out: gamma3 (complex). */
void coverpatch_decay_constant(
    size_t count,
    const double *k0,
    const double *beta,
    double *gamma3);

/* Q and P at the height z >= 0, for a magnetic dipole of 1 V m along x on the substrate.
 *
 * The transforms of E_z and H_z are ky Q and kx P. An interface belongs to the layer above.
 *
 * In: k0 (real), beta (complex), z (real).
 * Out: q (complex), p (complex). */
void coverpatch_spectral_fields(
    const coverpatch_layer *layers,
    size_t layer_count,
    size_t count,
    const double *k0,
    const double *beta,
    const double *z,
    double *q,
    double *p);

/* T_m and T_e, whose zeros are the TM and TE modes, and their derivatives in gamma3.
 *
 * All four carry one positive factor that prevents overflow and is not differentiated, so
 * t / dt is an exact Newton step. Multiply by beta / gamma3 for a derivative in beta.
 *
 * In: k0 (real), gamma3 (complex).
 * Out: tm (complex), dtm (complex), te (complex), dte (complex). */
void coverpatch_dispersion(
    const coverpatch_layer *layers,
    size_t layer_count,
    size_t count,
    const double *k0,
    const double *gamma3,
    double *tm,
    double *dtm,
    double *te,
    double *dte);

#ifdef __cplusplus
}
#endif

#endif
