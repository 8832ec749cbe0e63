/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/kernels/spectrum.py */

#include "kernel.h"

/* gamma3 = sqrt(beta^2 - k0^2) in 1/m, with Re >= 0, and Im >= 0 where Re = 0.
 *
 * In: k0 (real), beta (complex).
 * Out: gamma3 (complex).
 * 29 operations a point. */
DISPATCHED static void run_decay_constant(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_beta_re[BLOCK], in_beta_im[BLOCK], t4[BLOCK], t7[BLOCK],
            t8[BLOCK], t13[BLOCK], t17[BLOCK], t21[BLOCK], t27[BLOCK], t28[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            const double t3 = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3;
            const double t5 = in_beta_im[i] * t0;
            const double t6 = in_beta_im[i] * t1;
            t7[i] = t6 - t5;
            const double t10 = t4[i] * t4[i];
            const double t11 = t7[i] * t7[i];
            const double t12 = t10 + t11;
            t13[i] = sqrt(t12);
        }
        for (int i = 0; i < lanes; i++) {
            t8[i] = -t4[i];
            const double t14 = fabs(t8[i]);
            const double t15 = t13[i] + t14;
            const double t16 = 0.5 * t15;
            t17[i] = sqrt(t16);
        }
        for (int i = 0; i < lanes; i++) {
            const double t18 = vector_maximum(t17[i], 1e-80);
            const double t19 = 0.5 * t7[i];
            const double t20 = -t19;
            t21[i] = t20 / t18;
        }
        for (int i = 0; i < lanes; i++) {
            const double t9 = -t7[i];
            const double t24 = -t17[i];
            const double t25 = (t9 < 0.0) ? t24 : t17[i];
            const double t26 = fabs(t21[i]);
            t27[i] = (t8[i] < 0.0) ? t26 : t17[i];
            t28[i] = (t8[i] < 0.0) ? t25 : t21[i];
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t27[i];
            out0[2 * i + 1] = t28[i];
        }
    }
}

void coverpatch_internal_decay_constant(KERNEL_PARAMETERS) {
    run_decay_constant(layers, layer_count, count, inputs, outputs);
}

void coverpatch_decay_constant(
    size_t count,
    const double *k0,
    const double *beta,
    double *gamma3) {
    const kernel_input inputs[] = {{k0, 1}, {beta, 2}};
    double *const outputs[] = {gamma3};
    run_decay_constant(NULL, 0, count, inputs, outputs);
}

/* Q and P at the height z >= 0, for a magnetic dipole of 1 V m along x on the substrate.
 *
 * The transforms of E_z and H_z are ky Q and kx P. An interface belongs to the layer above.
 *
 * In: k0 (real), beta (complex), z (real).
 * Out: q (complex), p (complex).
 * 352 operations a point, and 157 a cover. */
DISPATCHED static void run_spectral_fields(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    const double stack_top = stack_height(layers, layer_count);
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_beta_re[BLOCK], in_beta_im[BLOCK], in_z[BLOCK],
            carried0_0_re[BLOCK], carried0_0_im[BLOCK], carried0_1_re[BLOCK],
            carried0_1_im[BLOCK], carried0_2_re[BLOCK], carried0_2_im[BLOCK],
            carried0_3_re[BLOCK], carried0_3_im[BLOCK], carried0_9_re[BLOCK],
            carried0_9_im[BLOCK], carried0_10[BLOCK], carried0_11_re[BLOCK],
            carried0_11_im[BLOCK], carried0_12_re[BLOCK], carried0_12_im[BLOCK],
            carried0_13_re[BLOCK], carried0_13_im[BLOCK], carried0_14_re[BLOCK],
            carried0_14_im[BLOCK], carried0_15[BLOCK], t4[BLOCK], t7[BLOCK], t8[BLOCK],
            t13[BLOCK], t17[BLOCK], t21[BLOCK], t27[BLOCK], t28[BLOCK], t29[BLOCK], t30[BLOCK],
            t33[BLOCK], t35[BLOCK], t36[BLOCK], t37[BLOCK], t39[BLOCK], t44[BLOCK], t45[BLOCK],
            t46[BLOCK], t50[BLOCK], t51[BLOCK], t52[BLOCK], t57[BLOCK], t61[BLOCK], t65[BLOCK],
            t71[BLOCK], t72[BLOCK], t75[BLOCK], t79[BLOCK], t80[BLOCK], t81[BLOCK], t83[BLOCK],
            t100[BLOCK], t101[BLOCK], t105[BLOCK], t107[BLOCK], t108[BLOCK], t112[BLOCK],
            t113[BLOCK], t116[BLOCK], t117[BLOCK], t118[BLOCK], t122[BLOCK], t123[BLOCK],
            t124[BLOCK], t129[BLOCK], t133[BLOCK], t137[BLOCK], t143[BLOCK], t144[BLOCK],
            t147[BLOCK], t151[BLOCK], t153[BLOCK], t278[BLOCK], t279[BLOCK], t283[BLOCK],
            t284[BLOCK], t285[BLOCK], t286[BLOCK], t291[BLOCK], t295[BLOCK], t299[BLOCK],
            t305[BLOCK], t306[BLOCK], t309[BLOCK], t313[BLOCK], t315[BLOCK], t420[BLOCK],
            t437[BLOCK], t440[BLOCK], t505[BLOCK], t508[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        load_real(in_z, inputs[2], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            const double t3 = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3;
            const double t5 = in_beta_im[i] * t0;
            const double t6 = in_beta_im[i] * t1;
            t7[i] = t6 - t5;
            const double t10 = t4[i] * t4[i];
            const double t11 = t7[i] * t7[i];
            const double t12 = t10 + t11;
            t13[i] = sqrt(t12);
        }
        for (int i = 0; i < lanes; i++) {
            t8[i] = -t4[i];
            const double t14 = fabs(t8[i]);
            const double t15 = t13[i] + t14;
            const double t16 = 0.5 * t15;
            t17[i] = sqrt(t16);
        }
        for (int i = 0; i < lanes; i++) {
            const double t18 = vector_maximum(t17[i], 1e-80);
            const double t19 = 0.5 * t7[i];
            const double t20 = -t19;
            t21[i] = t20 / t18;
        }
        for (int i = 0; i < lanes; i++) {
            const double t9 = -t7[i];
            const double t24 = -t17[i];
            const double t25 = (t9 < 0.0) ? t24 : t17[i];
            const double t26 = fabs(t21[i]);
            t27[i] = (t8[i] < 0.0) ? t26 : t17[i];
            t28[i] = (t8[i] < 0.0) ? t25 : t21[i];
            const double t31 = t27[i] * t27[i];
            const double t32 = t28[i] * t28[i];
            t33[i] = t31 - t32;
            const double t34 = t27[i] * t28[i];
            t35[i] = t34 + t34;
            t36[i] = in_k0[i] * in_k0[i];
            t37[i] = substrate_thickness * 0.9999999999999964;
            const double t47 = substrate_permittivity_re + -1.0;
            const double t48 = t36[i] * t47;
            const double t49 = substrate_permittivity_im * t36[i];
            t50[i] = t48 - t33[i];
            t51[i] = t49 - t35[i];
            const double t54 = t50[i] * t50[i];
            const double t55 = t51[i] * t51[i];
            const double t56 = t54 + t55;
            t57[i] = sqrt(t56);
            const double t106 = in_z[i] - stack_top;
            t107[i] = vector_maximum(0.0, t106);
            const double t109 = t28[i] * t107[i];
            const double t110 = (t37[i] <= in_z[i]) ? t109 : 0.0;
            const double t111 = -t110;
            t112[i] = vector_cos(t111);
            t113[i] = vector_sin(t111);
        }
        for (int i = 0; i < lanes; i++) {
            t52[i] = -t50[i];
            const double t58 = fabs(t52[i]);
            const double t59 = t57[i] + t58;
            const double t60 = 0.5 * t59;
            t61[i] = sqrt(t60);
        }
        for (int i = 0; i < lanes; i++) {
            const double t62 = vector_maximum(t61[i], 1e-80);
            const double t63 = 0.5 * t51[i];
            const double t64 = -t63;
            t65[i] = t64 / t62;
        }
        for (int i = 0; i < lanes; i++) {
            const double t53 = -t51[i];
            const double t68 = -t61[i];
            const double t69 = (t53 < 0.0) ? t68 : t61[i];
            const double t70 = fabs(t65[i]);
            t71[i] = (t52[i] < 0.0) ? t70 : t61[i];
            t72[i] = (t52[i] < 0.0) ? t69 : t65[i];
            const double t73 = substrate_thickness * t71[i];
            const double t74 = -2.0 * t73;
            t75[i] = vector_expm1(t74);
            const double t78 = substrate_thickness * t72[i];
            t79[i] = vector_cos(t78);
            t81[i] = vector_sin(t78);
        }
        for (int i = 0; i < lanes; i++) {
            t29[i] = -t27[i];
            t30[i] = -t28[i];
            t39[i] = (t37[i] <= in_z[i]) ? -1.0 : 1.0;
            const double t40 = substrate_permittivity_re * substrate_permittivity_re;
            const double t41 = substrate_permittivity_im * substrate_permittivity_im;
            const double t42 = t40 + t41;
            const double t43 = 1.0 / t42;
            t44[i] = substrate_permittivity_re * t43;
            t45[i] = substrate_permittivity_im * t43;
            t46[i] = -t45[i];
            const double t76 = 0.5 * t75[i];
            const double t77 = 1.0 + t76;
            t80[i] = t77 * t79[i];
            const double t82 = t75[i] * t81[i];
            t83[i] = -0.5 * t82;
            const double t84 = t71[i] * t71[i];
            const double t85 = t72[i] * t72[i];
            const double t86 = t84 + t85;
            const double t87 = 1.0 / t86;
            const double t88 = t71[i] * t87;
            const double t89 = t72[i] * t87;
            const double t90 = t75[i] * t79[i];
            const double t91 = -0.5 * t90;
            const double t92 = t77 * t81[i];
            const double t93 = t88 * t91;
            const double t94 = t89 * t92;
            const double t95 = t93 + t94;
            const double t96 = t88 * t92;
            const double t97 = t89 * t91;
            const double t98 = t96 - t97;
            t100[i] = (t86 < 1e-60) ? substrate_thickness : t95;
            t101[i] = (t86 < 1e-60) ? 0.0 : t98;
            const double t102 = substrate_thickness - in_z[i];
            const double t103 = vector_maximum(0.0, t102);
            const double t104 = vector_minimum(substrate_thickness, t103);
            t105[i] = t71[i] * t104;
            t108[i] = t27[i] * t107[i];
            const double t114 = 1.0 / 376.7303136668535;
            const double t115 = 1.0 / in_k0[i];
            t116[i] = t114 * t115;
            t117[i] = t80[i] * t116[i];
            t118[i] = t83[i] * t116[i];
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t29[i];
            carried0_1_im[i] = t30[i];
            carried0_2_re[i] = 1.0;
            carried0_2_im[i] = 0.0;
            carried0_3_re[i] = t29[i];
            carried0_3_im[i] = t30[i];
            carried0_9_re[i] = 1.0;
            carried0_9_im[i] = 0.0;
            carried0_10[i] = 0.0;
            carried0_11_re[i] = 1.0;
            carried0_11_im[i] = 0.0;
            carried0_12_re[i] = t29[i];
            carried0_12_im[i] = t30[i];
            carried0_13_re[i] = 1.0;
            carried0_13_im[i] = 0.0;
            carried0_14_re[i] = t29[i];
            carried0_14_im[i] = t30[i];
            carried0_15[i] = 0.0;
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            const double bottom0 = stack_height(layers, layer);
            for (int i = 0; i < lanes; i++) {
                const double t119 = -1.0 + permittivity0_re;
                const double t120 = t36[i] * t119;
                const double t121 = permittivity0_im * t36[i];
                t122[i] = t120 - t33[i];
                t123[i] = t121 - t35[i];
                const double t126 = t122[i] * t122[i];
                const double t127 = t123[i] * t123[i];
                const double t128 = t126 + t127;
                t129[i] = sqrt(t128);
            }
            for (int i = 0; i < lanes; i++) {
                t124[i] = -t122[i];
                const double t130 = fabs(t124[i]);
                const double t131 = t129[i] + t130;
                const double t132 = 0.5 * t131;
                t133[i] = sqrt(t132);
            }
            for (int i = 0; i < lanes; i++) {
                const double t134 = vector_maximum(t133[i], 1e-80);
                const double t135 = 0.5 * t123[i];
                const double t136 = -t135;
                t137[i] = t136 / t134;
            }
            for (int i = 0; i < lanes; i++) {
                const double t125 = -t123[i];
                const double t140 = -t133[i];
                const double t141 = (t125 < 0.0) ? t140 : t133[i];
                const double t142 = fabs(t137[i]);
                t143[i] = (t124[i] < 0.0) ? t142 : t133[i];
                t144[i] = (t124[i] < 0.0) ? t141 : t137[i];
                const double t145 = thickness0 * t143[i];
                const double t146 = t145 * -2.0;
                t147[i] = vector_expm1(t146);
                const double t150 = thickness0 * t144[i];
                t151[i] = vector_cos(t150);
                t153[i] = vector_sin(t150);
            }
            for (int i = 0; i < lanes; i++) {
                const double t148 = 0.5 * t147[i];
                const double t149 = 1.0 + t148;
                const double t152 = t149 * t151[i];
                const double t154 = t147[i] * t153[i];
                const double t155 = t154 * -0.5;
                const double t156 = t143[i] * t143[i];
                const double t157 = t144[i] * t144[i];
                const double t158 = t156 + t157;
                const double t159 = 1.0 / t158;
                const double t160 = t143[i] * t159;
                const double t161 = t144[i] * t159;
                const double t162 = t147[i] * t151[i];
                const double t163 = -0.5 * t162;
                const double t164 = t149 * t153[i];
                const double t165 = t160 * t163;
                const double t166 = t161 * t164;
                const double t167 = t165 + t166;
                const double t168 = t160 * t164;
                const double t169 = t161 * t163;
                const double t170 = t168 - t169;
                const double t172 = (t158 < 1e-60) ? thickness0 : t167;
                const double t173 = (t158 < 1e-60) ? 0.0 : t170;
                const double t174 = permittivity0_re * carried0_1_re[i];
                const double t175 = permittivity0_im * carried0_1_im[i];
                const double t176 = t174 - t175;
                const double t177 = permittivity0_re * carried0_1_im[i];
                const double t178 = permittivity0_im * carried0_1_re[i];
                const double t179 = t177 + t178;
                const double t180 = t172 * t176;
                const double t181 = t173 * t179;
                const double t182 = t180 - t181;
                const double t183 = t172 * t179;
                const double t184 = t173 * t176;
                const double t185 = t183 + t184;
                const double t186 = carried0_1_re[i] * t152;
                const double t187 = carried0_1_im[i] * t155;
                const double t188 = t186 - t187;
                const double t189 = carried0_1_re[i] * t155;
                const double t190 = carried0_1_im[i] * t152;
                const double t191 = t189 + t190;
                const double t192 = permittivity0_re * permittivity0_re;
                const double t193 = permittivity0_im * permittivity0_im;
                const double t194 = t192 + t193;
                const double t195 = 1.0 / t194;
                const double t196 = permittivity0_re * t195;
                const double t197 = permittivity0_im * t195;
                const double t198 = carried0_3_re[i] * t172;
                const double t199 = carried0_3_im[i] * t173;
                const double t200 = t198 - t199;
                const double t201 = carried0_3_re[i] * t173;
                const double t202 = carried0_3_im[i] * t172;
                const double t203 = t201 + t202;
                const double t204 = carried0_3_re[i] * t152;
                const double t205 = carried0_3_im[i] * t155;
                const double t206 = t204 - t205;
                const double t207 = carried0_3_re[i] * t155;
                const double t208 = carried0_3_im[i] * t152;
                const double t209 = t207 + t208;
                const double t210 = bottom0 * 0.9999999999999964;
                const double t211 = thickness0 * 0.9999999999999964;
                const double t212 = t210 + t211;
                const double t214 = thickness0 + bottom0;
                const double t215 = t214 - in_z[i];
                const double t216 = (t212 <= in_z[i]) ? carried0_10[i] : t215;
                const double t217 = (t212 <= in_z[i]) ? carried0_12_re[i] : carried0_1_re[i];
                const double t218 = (t212 <= in_z[i]) ? carried0_12_im[i] : carried0_1_im[i];
                const double t219 = (t212 <= in_z[i]) ? carried0_14_re[i] : carried0_3_re[i];
                const double t220 = (t212 <= in_z[i]) ? carried0_14_im[i] : carried0_3_im[i];
                const double t221 = in_z[i] - bottom0;
                const double t222 = vector_maximum(0.0, t221);
                const double t223 = vector_minimum(thickness0, t222);
                const double t224 = t143[i] * t223;
                const double t225 = carried0_15[i] + t224;
                const double t226 = t152 * carried0_0_re[i];
                const double t227 = t155 * carried0_0_im[i];
                const double t228 = t226 - t227;
                const double t229 = t152 * carried0_0_im[i];
                const double t230 = t155 * carried0_0_re[i];
                const double t231 = t229 + t230;
                const double t232 = t228 - t182;
                const double t233 = t231 - t185;
                const double t234 = t122[i] * t172;
                const double t235 = t123[i] * t173;
                const double t236 = t234 - t235;
                const double t237 = t122[i] * t173;
                const double t238 = t123[i] * t172;
                const double t239 = t237 + t238;
                const double t240 = t196 * t236;
                const double t241 = t197 * t239;
                const double t242 = t240 + t241;
                const double t243 = t196 * t239;
                const double t244 = t197 * t236;
                const double t245 = t243 - t244;
                const double t246 = carried0_0_re[i] * t242;
                const double t247 = carried0_0_im[i] * t245;
                const double t248 = t246 - t247;
                const double t249 = carried0_0_re[i] * t245;
                const double t250 = carried0_0_im[i] * t242;
                const double t251 = t249 + t250;
                const double t252 = t188 + t248;
                const double t253 = t191 + t251;
                const double t254 = t152 * carried0_2_re[i];
                const double t255 = t155 * carried0_2_im[i];
                const double t256 = t254 - t255;
                const double t257 = t152 * carried0_2_im[i];
                const double t258 = t155 * carried0_2_re[i];
                const double t259 = t257 + t258;
                const double t260 = t256 - t200;
                const double t261 = t259 - t203;
                const double t262 = carried0_2_re[i] * t236;
                const double t263 = carried0_2_im[i] * t239;
                const double t264 = t262 - t263;
                const double t265 = carried0_2_re[i] * t239;
                const double t266 = carried0_2_im[i] * t236;
                const double t267 = t265 + t266;
                const double t268 = t206 + t264;
                const double t269 = t209 + t267;
                const double t270 = (t212 <= in_z[i]) ? carried0_9_re[i] : permittivity0_re;
                const double t271 = (t212 <= in_z[i]) ? carried0_9_im[i] : permittivity0_im;
                const double t272 = (t212 <= in_z[i]) ? carried0_11_re[i] : carried0_0_re[i];
                const double t273 = (t212 <= in_z[i]) ? carried0_11_im[i] : carried0_0_im[i];
                const double t274 = (t212 <= in_z[i]) ? carried0_13_re[i] : carried0_2_re[i];
                const double t275 = (t212 <= in_z[i]) ? carried0_13_im[i] : carried0_2_im[i];
                const double next0 = t232;
                const double next1 = t233;
                const double next2 = t252;
                const double next3 = t253;
                const double next4 = t260;
                const double next5 = t261;
                const double next6 = t268;
                const double next7 = t269;
                const double next8 = t270;
                const double next9 = t271;
                const double next10 = t216;
                const double next11 = t272;
                const double next12 = t273;
                const double next13 = t217;
                const double next14 = t218;
                const double next15 = t274;
                const double next16 = t275;
                const double next17 = t219;
                const double next18 = t220;
                const double next19 = t225;
                carried0_0_re[i] = next0;
                carried0_0_im[i] = next1;
                carried0_1_re[i] = next2;
                carried0_1_im[i] = next3;
                carried0_2_re[i] = next4;
                carried0_2_im[i] = next5;
                carried0_3_re[i] = next6;
                carried0_3_im[i] = next7;
                carried0_9_re[i] = next8;
                carried0_9_im[i] = next9;
                carried0_10[i] = next10;
                carried0_11_re[i] = next11;
                carried0_11_im[i] = next12;
                carried0_12_re[i] = next13;
                carried0_12_im[i] = next14;
                carried0_13_re[i] = next15;
                carried0_13_im[i] = next16;
                carried0_14_re[i] = next17;
                carried0_14_im[i] = next18;
                carried0_15[i] = next19;
            }
        }
        for (int i = 0; i < lanes; i++) {
            t278[i] = (t37[i] <= in_z[i]) ? carried0_9_re[i] : substrate_permittivity_re;
            t279[i] = (t37[i] <= in_z[i]) ? carried0_9_im[i] : substrate_permittivity_im;
            const double t280 = -1.0 + t278[i];
            const double t281 = t36[i] * t280;
            const double t282 = t36[i] * t279[i];
            t283[i] = t281 - t33[i];
            t284[i] = t282 - t35[i];
            const double t288 = t283[i] * t283[i];
            const double t289 = t284[i] * t284[i];
            const double t290 = t288 + t289;
            t291[i] = sqrt(t290);
            const double t417 = carried0_15[i] + t108[i];
            const double t418 = (t37[i] <= in_z[i]) ? t417 : t105[i];
            const double t419 = -t418;
            t420[i] = vector_exp(t419);
        }
        for (int i = 0; i < lanes; i++) {
            t286[i] = -t283[i];
            const double t292 = fabs(t286[i]);
            const double t293 = t291[i] + t292;
            const double t294 = 0.5 * t293;
            t295[i] = sqrt(t294);
        }
        for (int i = 0; i < lanes; i++) {
            const double t296 = vector_maximum(t295[i], 1e-80);
            const double t297 = 0.5 * t284[i];
            const double t298 = -t297;
            t299[i] = t298 / t296;
        }
        for (int i = 0; i < lanes; i++) {
            t285[i] = (t37[i] <= in_z[i]) ? carried0_10[i] : in_z[i];
            const double t287 = -t284[i];
            const double t302 = -t295[i];
            const double t303 = (t287 < 0.0) ? t302 : t295[i];
            const double t304 = fabs(t299[i]);
            t305[i] = (t286[i] < 0.0) ? t304 : t295[i];
            t306[i] = (t286[i] < 0.0) ? t303 : t299[i];
            const double t307 = t285[i] * t305[i];
            const double t308 = -2.0 * t307;
            t309[i] = vector_expm1(t308);
            const double t312 = t285[i] * t306[i];
            t313[i] = vector_cos(t312);
            t315[i] = vector_sin(t312);
        }
        for (int i = 0; i < lanes; i++) {
            const double t276 = (t37[i] <= in_z[i]) ? carried0_11_re[i] : 1.0;
            const double t277 = (t37[i] <= in_z[i]) ? carried0_11_im[i] : 0.0;
            const double t310 = 0.5 * t309[i];
            const double t311 = 1.0 + t310;
            const double t314 = t311 * t313[i];
            const double t316 = t309[i] * t315[i];
            const double t317 = -0.5 * t316;
            const double t318 = t276 * t314;
            const double t319 = t277 * t317;
            const double t320 = t318 - t319;
            const double t321 = t276 * t317;
            const double t322 = t277 * t314;
            const double t323 = t321 + t322;
            const double t324 = (t37[i] <= in_z[i]) ? carried0_12_re[i] : 0.0;
            const double t325 = (t37[i] <= in_z[i]) ? carried0_12_im[i] : 0.0;
            const double t326 = t305[i] * t305[i];
            const double t327 = t306[i] * t306[i];
            const double t328 = t326 + t327;
            const double t329 = 1.0 / t328;
            const double t330 = t305[i] * t329;
            const double t331 = t306[i] * t329;
            const double t332 = t309[i] * t313[i];
            const double t333 = -0.5 * t332;
            const double t334 = t311 * t315[i];
            const double t335 = t330 * t333;
            const double t336 = t331 * t334;
            const double t337 = t335 + t336;
            const double t338 = t330 * t334;
            const double t339 = t331 * t333;
            const double t340 = t338 - t339;
            const double t342 = (t328 < 1e-60) ? t285[i] : t337;
            const double t343 = (t328 < 1e-60) ? 0.0 : t340;
            const double t344 = t278[i] * t39[i];
            const double t345 = t279[i] * t39[i];
            const double t346 = t324 * t344;
            const double t347 = t325 * t345;
            const double t348 = t346 - t347;
            const double t349 = t324 * t345;
            const double t350 = t325 * t344;
            const double t351 = t349 + t350;
            const double t352 = t342 * t348;
            const double t353 = t343 * t351;
            const double t354 = t352 - t353;
            const double t355 = t342 * t351;
            const double t356 = t343 * t348;
            const double t357 = t355 + t356;
            const double t358 = t320 + t354;
            const double t359 = t323 + t357;
            const double t360 = carried0_9_re[i] * carried0_9_re[i];
            const double t361 = carried0_9_im[i] * carried0_9_im[i];
            const double t362 = t360 + t361;
            const double t363 = 1.0 / t362;
            const double t364 = carried0_9_re[i] * t363;
            const double t365 = carried0_9_im[i] * t363;
            const double t366 = -t365;
            const double t367 = (t37[i] <= in_z[i]) ? t364 : t44[i];
            const double t368 = (t37[i] <= in_z[i]) ? t366 : t46[i];
            const double t369 = carried0_1_re[i] * t80[i];
            const double t370 = carried0_1_im[i] * t83[i];
            const double t371 = t369 - t370;
            const double t372 = carried0_1_re[i] * t83[i];
            const double t373 = carried0_1_im[i] * t80[i];
            const double t374 = t372 + t373;
            const double t375 = carried0_0_re[i] * t44[i];
            const double t376 = carried0_0_im[i] * t45[i];
            const double t377 = t375 + t376;
            const double t378 = carried0_0_re[i] * t45[i];
            const double t379 = carried0_0_im[i] * t44[i];
            const double t380 = t379 - t378;
            const double t381 = t50[i] * t377;
            const double t382 = t51[i] * t380;
            const double t383 = t381 - t382;
            const double t384 = t50[i] * t380;
            const double t385 = t51[i] * t377;
            const double t386 = t384 + t385;
            const double t387 = t100[i] * t383;
            const double t388 = t101[i] * t386;
            const double t389 = t387 - t388;
            const double t390 = t100[i] * t386;
            const double t391 = t101[i] * t383;
            const double t392 = t390 + t391;
            const double t393 = t371 + t389;
            const double t394 = t374 + t392;
            const double t395 = t393 * t393;
            const double t396 = t394 * t394;
            const double t397 = t395 + t396;
            const double t398 = 1.0 / t397;
            const double t399 = t393 * t398;
            const double t400 = t394 * t398;
            const double t401 = carried0_0_re[i] * t399;
            const double t402 = carried0_0_im[i] * t400;
            const double t403 = t401 + t402;
            const double t404 = carried0_0_re[i] * t400;
            const double t405 = carried0_0_im[i] * t399;
            const double t406 = t405 - t404;
            const double t407 = -t403;
            const double t408 = t80[i] * t399;
            const double t409 = t83[i] * t400;
            const double t410 = t408 + t409;
            const double t411 = t80[i] * t400;
            const double t412 = t83[i] * t399;
            const double t413 = t412 - t411;
            const double t414 = -t410;
            const double t415 = (t37[i] <= in_z[i]) ? t413 : t406;
            const double t416 = (t37[i] <= in_z[i]) ? t414 : t407;
            const double t421 = t420[i] * t112[i];
            const double t422 = t420[i] * t113[i];
            const double t423 = t358 * t367;
            const double t424 = t359 * t368;
            const double t425 = t423 - t424;
            const double t426 = t358 * t368;
            const double t427 = t359 * t367;
            const double t428 = t426 + t427;
            const double t429 = t415 * t425;
            const double t430 = t416 * t428;
            const double t431 = t429 - t430;
            const double t432 = t415 * t428;
            const double t433 = t416 * t425;
            const double t434 = t432 + t433;
            const double t435 = t421 * t431;
            const double t436 = t422 * t434;
            t437[i] = t435 - t436;
            const double t438 = t421 * t434;
            const double t439 = t422 * t431;
            t440[i] = t438 + t439;
            const double t441 = (t37[i] <= in_z[i]) ? carried0_13_re[i] : 0.0;
            const double t442 = (t37[i] <= in_z[i]) ? carried0_13_im[i] : 0.0;
            const double t443 = t314 * t441;
            const double t444 = t317 * t442;
            const double t445 = t443 - t444;
            const double t446 = t314 * t442;
            const double t447 = t317 * t441;
            const double t448 = t446 + t447;
            const double t449 = (t37[i] <= in_z[i]) ? carried0_14_re[i] : 1.0;
            const double t450 = (t37[i] <= in_z[i]) ? carried0_14_im[i] : 0.0;
            const double t451 = t39[i] * t342;
            const double t452 = t39[i] * t343;
            const double t453 = t449 * t451;
            const double t454 = t450 * t452;
            const double t455 = t453 - t454;
            const double t456 = t449 * t452;
            const double t457 = t450 * t451;
            const double t458 = t456 + t457;
            const double t459 = t445 + t455;
            const double t460 = t448 + t458;
            const double t461 = carried0_3_re[i] * t100[i];
            const double t462 = carried0_3_im[i] * t101[i];
            const double t463 = t461 - t462;
            const double t464 = carried0_3_re[i] * t101[i];
            const double t465 = carried0_3_im[i] * t100[i];
            const double t466 = t464 + t465;
            const double t467 = carried0_2_re[i] * t80[i];
            const double t468 = carried0_2_im[i] * t83[i];
            const double t469 = t467 - t468;
            const double t470 = carried0_2_re[i] * t83[i];
            const double t471 = carried0_2_im[i] * t80[i];
            const double t472 = t470 + t471;
            const double t473 = t463 - t469;
            const double t474 = t466 - t472;
            const double t475 = t473 * t473;
            const double t476 = t474 * t474;
            const double t477 = t475 + t476;
            const double t478 = 1.0 / t477;
            const double t479 = t473 * t478;
            const double t480 = t474 * t478;
            const double t481 = carried0_3_re[i] * t116[i];
            const double t482 = carried0_3_im[i] * t116[i];
            const double t483 = t479 * t481;
            const double t484 = t480 * t482;
            const double t485 = t483 + t484;
            const double t486 = t479 * t482;
            const double t487 = t480 * t481;
            const double t488 = t486 - t487;
            const double t489 = t479 * t117[i];
            const double t490 = t480 * t118[i];
            const double t491 = t489 + t490;
            const double t492 = t479 * t118[i];
            const double t493 = t480 * t117[i];
            const double t494 = t492 - t493;
            const double t495 = (t37[i] <= in_z[i]) ? t491 : t485;
            const double t496 = (t37[i] <= in_z[i]) ? t494 : t488;
            const double t497 = t421 * t459;
            const double t498 = t422 * t460;
            const double t499 = t497 - t498;
            const double t500 = t421 * t460;
            const double t501 = t422 * t459;
            const double t502 = t500 + t501;
            const double t503 = t495 * t499;
            const double t504 = t496 * t502;
            t505[i] = t503 - t504;
            const double t506 = t495 * t502;
            const double t507 = t496 * t499;
            t508[i] = t506 + t507;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t437[i];
            out0[2 * i + 1] = t440[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t505[i];
            out1[2 * i + 1] = t508[i];
        }
    }
}

void coverpatch_internal_spectral_fields(KERNEL_PARAMETERS) {
    run_spectral_fields(layers, layer_count, count, inputs, outputs);
}

void coverpatch_spectral_fields(
    const coverpatch_layer *layers,
    size_t layer_count,
    size_t count,
    const double *k0,
    const double *beta,
    const double *z,
    double *q,
    double *p) {
    const kernel_input inputs[] = {{k0, 1}, {beta, 2}, {z, 1}};
    double *const outputs[] = {q, p};
    if (layer_count == 0) return;
    run_spectral_fields(layers, layer_count, count, inputs, outputs);
}

/* spectral_fields, faster, for heights that all lie in the substrate.
 *
 * In: k0 (real), beta (complex), z (real).
 * Out: q (complex), p (complex).
 * 217 operations a point, and 135 a cover. */
DISPATCHED static void run_spectral_fields_in_substrate(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_beta_re[BLOCK], in_beta_im[BLOCK], in_z[BLOCK],
            carried0_0_re[BLOCK], carried0_0_im[BLOCK], carried0_1_re[BLOCK],
            carried0_1_im[BLOCK], carried0_2_re[BLOCK], carried0_2_im[BLOCK],
            carried0_3_re[BLOCK], carried0_3_im[BLOCK], t4[BLOCK], t7[BLOCK], t8[BLOCK],
            t13[BLOCK], t17[BLOCK], t21[BLOCK], t27[BLOCK], t28[BLOCK], t29[BLOCK], t30[BLOCK],
            t33[BLOCK], t35[BLOCK], t36[BLOCK], t41[BLOCK], t42[BLOCK], t46[BLOCK], t47[BLOCK],
            t48[BLOCK], t53[BLOCK], t57[BLOCK], t61[BLOCK], t67[BLOCK], t68[BLOCK], t71[BLOCK],
            t75[BLOCK], t76[BLOCK], t77[BLOCK], t79[BLOCK], t96[BLOCK], t97[BLOCK], t100[BLOCK],
            t104[BLOCK], t105[BLOCK], t106[BLOCK], t108[BLOCK], t114[BLOCK], t126[BLOCK],
            t127[BLOCK], t129[BLOCK], t133[BLOCK], t134[BLOCK], t135[BLOCK], t140[BLOCK],
            t144[BLOCK], t148[BLOCK], t154[BLOCK], t155[BLOCK], t158[BLOCK], t162[BLOCK],
            t164[BLOCK], t316[BLOCK], t317[BLOCK], t348[BLOCK], t351[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        load_real(in_z, inputs[2], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            const double t3 = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3;
            const double t5 = in_beta_im[i] * t0;
            const double t6 = in_beta_im[i] * t1;
            t7[i] = t6 - t5;
            const double t10 = t4[i] * t4[i];
            const double t11 = t7[i] * t7[i];
            const double t12 = t10 + t11;
            t13[i] = sqrt(t12);
        }
        for (int i = 0; i < lanes; i++) {
            t8[i] = -t4[i];
            const double t14 = fabs(t8[i]);
            const double t15 = t13[i] + t14;
            const double t16 = 0.5 * t15;
            t17[i] = sqrt(t16);
        }
        for (int i = 0; i < lanes; i++) {
            const double t18 = vector_maximum(t17[i], 1e-80);
            const double t19 = 0.5 * t7[i];
            const double t20 = -t19;
            t21[i] = t20 / t18;
        }
        for (int i = 0; i < lanes; i++) {
            const double t9 = -t7[i];
            const double t24 = -t17[i];
            const double t25 = (t9 < 0.0) ? t24 : t17[i];
            const double t26 = fabs(t21[i]);
            t27[i] = (t8[i] < 0.0) ? t26 : t17[i];
            t28[i] = (t8[i] < 0.0) ? t25 : t21[i];
            const double t31 = t27[i] * t27[i];
            const double t32 = t28[i] * t28[i];
            t33[i] = t31 - t32;
            const double t34 = t27[i] * t28[i];
            t35[i] = t34 + t34;
            t36[i] = in_k0[i] * in_k0[i];
            const double t43 = substrate_permittivity_re + -1.0;
            const double t44 = t36[i] * t43;
            const double t45 = substrate_permittivity_im * t36[i];
            t46[i] = t44 - t33[i];
            t47[i] = t45 - t35[i];
            const double t50 = t46[i] * t46[i];
            const double t51 = t47[i] * t47[i];
            const double t52 = t50 + t51;
            t53[i] = sqrt(t52);
        }
        for (int i = 0; i < lanes; i++) {
            t48[i] = -t46[i];
            const double t54 = fabs(t48[i]);
            const double t55 = t53[i] + t54;
            const double t56 = 0.5 * t55;
            t57[i] = sqrt(t56);
        }
        for (int i = 0; i < lanes; i++) {
            const double t58 = vector_maximum(t57[i], 1e-80);
            const double t59 = 0.5 * t47[i];
            const double t60 = -t59;
            t61[i] = t60 / t58;
        }
        for (int i = 0; i < lanes; i++) {
            const double t49 = -t47[i];
            const double t64 = -t57[i];
            const double t65 = (t49 < 0.0) ? t64 : t57[i];
            const double t66 = fabs(t61[i]);
            t67[i] = (t48[i] < 0.0) ? t66 : t57[i];
            t68[i] = (t48[i] < 0.0) ? t65 : t61[i];
            const double t69 = substrate_thickness * t67[i];
            const double t70 = -2.0 * t69;
            t71[i] = vector_expm1(t70);
            const double t74 = substrate_thickness * t68[i];
            t75[i] = vector_cos(t74);
            t77[i] = vector_sin(t74);
            const double t98 = in_z[i] * t67[i];
            const double t99 = -2.0 * t98;
            t100[i] = vector_expm1(t99);
            const double t103 = in_z[i] * t68[i];
            t104[i] = vector_cos(t103);
            t106[i] = vector_sin(t103);
            const double t109 = substrate_thickness - in_z[i];
            const double t110 = vector_maximum(0.0, t109);
            const double t111 = vector_minimum(substrate_thickness, t110);
            const double t112 = t67[i] * t111;
            const double t113 = -t112;
            t114[i] = vector_exp(t113);
        }
        for (int i = 0; i < lanes; i++) {
            t29[i] = -t27[i];
            t30[i] = -t28[i];
            const double t37 = substrate_permittivity_re * substrate_permittivity_re;
            const double t38 = substrate_permittivity_im * substrate_permittivity_im;
            const double t39 = t37 + t38;
            const double t40 = 1.0 / t39;
            t41[i] = substrate_permittivity_re * t40;
            t42[i] = substrate_permittivity_im * t40;
            const double t72 = 0.5 * t71[i];
            const double t73 = 1.0 + t72;
            t76[i] = t73 * t75[i];
            const double t78 = t71[i] * t77[i];
            t79[i] = -0.5 * t78;
            const double t80 = t67[i] * t67[i];
            const double t81 = t68[i] * t68[i];
            const double t82 = t80 + t81;
            const double t83 = 1.0 / t82;
            const double t84 = t67[i] * t83;
            const double t85 = t68[i] * t83;
            const double t86 = t71[i] * t75[i];
            const double t87 = -0.5 * t86;
            const double t88 = t73 * t77[i];
            const double t89 = t84 * t87;
            const double t90 = t85 * t88;
            const double t91 = t89 + t90;
            const double t92 = t84 * t88;
            const double t93 = t85 * t87;
            const double t94 = t92 - t93;
            t96[i] = (t82 < 1e-60) ? substrate_thickness : t91;
            t97[i] = (t82 < 1e-60) ? 0.0 : t94;
            const double t101 = 0.5 * t100[i];
            const double t102 = 1.0 + t101;
            t105[i] = t102 * t104[i];
            const double t107 = t100[i] * t106[i];
            t108[i] = -0.5 * t107;
            const double t115 = 1.0 / 376.7303136668535;
            const double t116 = 1.0 / in_k0[i];
            const double t117 = t100[i] * t104[i];
            const double t118 = -0.5 * t117;
            const double t119 = t102 * t106[i];
            const double t120 = t84 * t118;
            const double t121 = t85 * t119;
            const double t122 = t120 + t121;
            const double t123 = t84 * t119;
            const double t124 = t85 * t118;
            const double t125 = t123 - t124;
            t126[i] = (t82 < 1e-60) ? in_z[i] : t122;
            t127[i] = (t82 < 1e-60) ? 0.0 : t125;
            const double t128 = t114[i] * t115;
            t129[i] = t116 * t128;
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t29[i];
            carried0_1_im[i] = t30[i];
            carried0_2_re[i] = 1.0;
            carried0_2_im[i] = 0.0;
            carried0_3_re[i] = t29[i];
            carried0_3_im[i] = t30[i];
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            for (int i = 0; i < lanes; i++) {
                const double t130 = -1.0 + permittivity0_re;
                const double t131 = t36[i] * t130;
                const double t132 = permittivity0_im * t36[i];
                t133[i] = t131 - t33[i];
                t134[i] = t132 - t35[i];
                const double t137 = t133[i] * t133[i];
                const double t138 = t134[i] * t134[i];
                const double t139 = t137 + t138;
                t140[i] = sqrt(t139);
            }
            for (int i = 0; i < lanes; i++) {
                t135[i] = -t133[i];
                const double t141 = fabs(t135[i]);
                const double t142 = t140[i] + t141;
                const double t143 = 0.5 * t142;
                t144[i] = sqrt(t143);
            }
            for (int i = 0; i < lanes; i++) {
                const double t145 = vector_maximum(t144[i], 1e-80);
                const double t146 = 0.5 * t134[i];
                const double t147 = -t146;
                t148[i] = t147 / t145;
            }
            for (int i = 0; i < lanes; i++) {
                const double t136 = -t134[i];
                const double t151 = -t144[i];
                const double t152 = (t136 < 0.0) ? t151 : t144[i];
                const double t153 = fabs(t148[i]);
                t154[i] = (t135[i] < 0.0) ? t153 : t144[i];
                t155[i] = (t135[i] < 0.0) ? t152 : t148[i];
                const double t156 = thickness0 * t154[i];
                const double t157 = t156 * -2.0;
                t158[i] = vector_expm1(t157);
                const double t161 = thickness0 * t155[i];
                t162[i] = vector_cos(t161);
                t164[i] = vector_sin(t161);
            }
            for (int i = 0; i < lanes; i++) {
                const double t159 = 0.5 * t158[i];
                const double t160 = 1.0 + t159;
                const double t163 = t160 * t162[i];
                const double t165 = t158[i] * t164[i];
                const double t166 = t165 * -0.5;
                const double t167 = t154[i] * t154[i];
                const double t168 = t155[i] * t155[i];
                const double t169 = t167 + t168;
                const double t170 = 1.0 / t169;
                const double t171 = t154[i] * t170;
                const double t172 = t155[i] * t170;
                const double t173 = t158[i] * t162[i];
                const double t174 = -0.5 * t173;
                const double t175 = t160 * t164[i];
                const double t176 = t171 * t174;
                const double t177 = t172 * t175;
                const double t178 = t176 + t177;
                const double t179 = t171 * t175;
                const double t180 = t172 * t174;
                const double t181 = t179 - t180;
                const double t183 = (t169 < 1e-60) ? thickness0 : t178;
                const double t184 = (t169 < 1e-60) ? 0.0 : t181;
                const double t185 = permittivity0_re * carried0_1_re[i];
                const double t186 = permittivity0_im * carried0_1_im[i];
                const double t187 = t185 - t186;
                const double t188 = permittivity0_re * carried0_1_im[i];
                const double t189 = permittivity0_im * carried0_1_re[i];
                const double t190 = t188 + t189;
                const double t191 = t183 * t187;
                const double t192 = t184 * t190;
                const double t193 = t191 - t192;
                const double t194 = t183 * t190;
                const double t195 = t184 * t187;
                const double t196 = t194 + t195;
                const double t197 = carried0_1_re[i] * t163;
                const double t198 = carried0_1_im[i] * t166;
                const double t199 = t197 - t198;
                const double t200 = carried0_1_re[i] * t166;
                const double t201 = carried0_1_im[i] * t163;
                const double t202 = t200 + t201;
                const double t203 = permittivity0_re * permittivity0_re;
                const double t204 = permittivity0_im * permittivity0_im;
                const double t205 = t203 + t204;
                const double t206 = 1.0 / t205;
                const double t207 = permittivity0_re * t206;
                const double t208 = permittivity0_im * t206;
                const double t209 = carried0_3_re[i] * t183;
                const double t210 = carried0_3_im[i] * t184;
                const double t211 = t209 - t210;
                const double t212 = carried0_3_re[i] * t184;
                const double t213 = carried0_3_im[i] * t183;
                const double t214 = t212 + t213;
                const double t215 = carried0_3_re[i] * t163;
                const double t216 = carried0_3_im[i] * t166;
                const double t217 = t215 - t216;
                const double t218 = carried0_3_re[i] * t166;
                const double t219 = carried0_3_im[i] * t163;
                const double t220 = t218 + t219;
                const double t221 = t163 * carried0_0_re[i];
                const double t222 = t166 * carried0_0_im[i];
                const double t223 = t221 - t222;
                const double t224 = t163 * carried0_0_im[i];
                const double t225 = t166 * carried0_0_re[i];
                const double t226 = t224 + t225;
                const double t227 = t223 - t193;
                const double t228 = t226 - t196;
                const double t229 = t133[i] * t183;
                const double t230 = t134[i] * t184;
                const double t231 = t229 - t230;
                const double t232 = t133[i] * t184;
                const double t233 = t134[i] * t183;
                const double t234 = t232 + t233;
                const double t235 = t207 * t231;
                const double t236 = t208 * t234;
                const double t237 = t235 + t236;
                const double t238 = t207 * t234;
                const double t239 = t208 * t231;
                const double t240 = t238 - t239;
                const double t241 = carried0_0_re[i] * t237;
                const double t242 = carried0_0_im[i] * t240;
                const double t243 = t241 - t242;
                const double t244 = carried0_0_re[i] * t240;
                const double t245 = carried0_0_im[i] * t237;
                const double t246 = t244 + t245;
                const double t247 = t199 + t243;
                const double t248 = t202 + t246;
                const double t249 = t163 * carried0_2_re[i];
                const double t250 = t166 * carried0_2_im[i];
                const double t251 = t249 - t250;
                const double t252 = t163 * carried0_2_im[i];
                const double t253 = t166 * carried0_2_re[i];
                const double t254 = t252 + t253;
                const double t255 = t251 - t211;
                const double t256 = t254 - t214;
                const double t257 = carried0_2_re[i] * t231;
                const double t258 = carried0_2_im[i] * t234;
                const double t259 = t257 - t258;
                const double t260 = carried0_2_re[i] * t234;
                const double t261 = carried0_2_im[i] * t231;
                const double t262 = t260 + t261;
                const double t263 = t217 + t259;
                const double t264 = t220 + t262;
                const double next0 = t227;
                const double next1 = t228;
                const double next2 = t247;
                const double next3 = t248;
                const double next4 = t255;
                const double next5 = t256;
                const double next6 = t263;
                const double next7 = t264;
                carried0_0_re[i] = next0;
                carried0_0_im[i] = next1;
                carried0_1_re[i] = next2;
                carried0_1_im[i] = next3;
                carried0_2_re[i] = next4;
                carried0_2_im[i] = next5;
                carried0_3_re[i] = next6;
                carried0_3_im[i] = next7;
            }
        }
        for (int i = 0; i < lanes; i++) {
            const double t265 = carried0_1_re[i] * t76[i];
            const double t266 = carried0_1_im[i] * t79[i];
            const double t267 = t265 - t266;
            const double t268 = carried0_1_re[i] * t79[i];
            const double t269 = carried0_1_im[i] * t76[i];
            const double t270 = t268 + t269;
            const double t271 = carried0_0_re[i] * t41[i];
            const double t272 = carried0_0_im[i] * t42[i];
            const double t273 = t271 + t272;
            const double t274 = carried0_0_re[i] * t42[i];
            const double t275 = carried0_0_im[i] * t41[i];
            const double t276 = t275 - t274;
            const double t277 = t46[i] * t273;
            const double t278 = t47[i] * t276;
            const double t279 = t277 - t278;
            const double t280 = t46[i] * t276;
            const double t281 = t47[i] * t273;
            const double t282 = t280 + t281;
            const double t283 = t96[i] * t279;
            const double t284 = t97[i] * t282;
            const double t285 = t283 - t284;
            const double t286 = t96[i] * t282;
            const double t287 = t97[i] * t279;
            const double t288 = t286 + t287;
            const double t289 = t267 + t285;
            const double t290 = t270 + t288;
            const double t291 = t289 * t289;
            const double t292 = t290 * t290;
            const double t293 = t291 + t292;
            const double t294 = 1.0 / t293;
            const double t295 = t289 * t294;
            const double t296 = t290 * t294;
            const double t297 = carried0_0_re[i] * t114[i];
            const double t298 = carried0_0_im[i] * t114[i];
            const double t299 = t41[i] * t297;
            const double t300 = t42[i] * t298;
            const double t301 = t299 + t300;
            const double t302 = t41[i] * t298;
            const double t303 = t42[i] * t297;
            const double t304 = t302 - t303;
            const double t305 = t295 * t301;
            const double t306 = t296 * t304;
            const double t307 = t305 + t306;
            const double t308 = t295 * t304;
            const double t309 = t296 * t301;
            const double t310 = t308 - t309;
            const double t311 = t105[i] * t307;
            const double t312 = t108[i] * t310;
            const double t313 = t311 - t312;
            const double t314 = t105[i] * t310;
            const double t315 = t108[i] * t307;
            t316[i] = t314 + t315;
            t317[i] = -t313;
            const double t318 = carried0_3_re[i] * t96[i];
            const double t319 = carried0_3_im[i] * t97[i];
            const double t320 = t318 - t319;
            const double t321 = carried0_3_re[i] * t97[i];
            const double t322 = carried0_3_im[i] * t96[i];
            const double t323 = t321 + t322;
            const double t324 = carried0_2_re[i] * t76[i];
            const double t325 = carried0_2_im[i] * t79[i];
            const double t326 = t324 - t325;
            const double t327 = carried0_2_re[i] * t79[i];
            const double t328 = carried0_2_im[i] * t76[i];
            const double t329 = t327 + t328;
            const double t330 = t320 - t326;
            const double t331 = t323 - t329;
            const double t332 = t330 * t330;
            const double t333 = t331 * t331;
            const double t334 = t332 + t333;
            const double t335 = 1.0 / t334;
            const double t336 = t330 * t335;
            const double t337 = t331 * t335;
            const double t338 = carried0_3_re[i] * t129[i];
            const double t339 = carried0_3_im[i] * t129[i];
            const double t340 = t336 * t338;
            const double t341 = t337 * t339;
            const double t342 = t340 + t341;
            const double t343 = t336 * t339;
            const double t344 = t337 * t338;
            const double t345 = t343 - t344;
            const double t346 = t126[i] * t342;
            const double t347 = t127[i] * t345;
            t348[i] = t346 - t347;
            const double t349 = t126[i] * t345;
            const double t350 = t127[i] * t342;
            t351[i] = t349 + t350;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t316[i];
            out0[2 * i + 1] = t317[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t348[i];
            out1[2 * i + 1] = t351[i];
        }
    }
}

void coverpatch_internal_spectral_fields_in_substrate(KERNEL_PARAMETERS) {
    run_spectral_fields_in_substrate(layers, layer_count, count, inputs, outputs);
}

/* spectral_fields, faster, for heights that all lie in the covers.
 *
 * In: k0 (real), beta (complex), z (real).
 * Out: q (complex), p (complex).
 * 286 operations a point, and 157 a cover. */
DISPATCHED static void run_spectral_fields_in_covers(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_beta_re[BLOCK], in_beta_im[BLOCK], in_z[BLOCK],
            carried0_0_re[BLOCK], carried0_0_im[BLOCK], carried0_1_re[BLOCK],
            carried0_1_im[BLOCK], carried0_2_re[BLOCK], carried0_2_im[BLOCK],
            carried0_3_re[BLOCK], carried0_3_im[BLOCK], carried0_9_re[BLOCK],
            carried0_9_im[BLOCK], carried0_10[BLOCK], carried0_11_re[BLOCK],
            carried0_11_im[BLOCK], carried0_12_re[BLOCK], carried0_12_im[BLOCK],
            carried0_13_re[BLOCK], carried0_13_im[BLOCK], carried0_14_re[BLOCK],
            carried0_14_im[BLOCK], carried0_15[BLOCK], t4[BLOCK], t7[BLOCK], t8[BLOCK],
            t13[BLOCK], t17[BLOCK], t21[BLOCK], t27[BLOCK], t28[BLOCK], t29[BLOCK], t30[BLOCK],
            t33[BLOCK], t35[BLOCK], t36[BLOCK], t40[BLOCK], t41[BLOCK], t42[BLOCK], t47[BLOCK],
            t51[BLOCK], t55[BLOCK], t61[BLOCK], t62[BLOCK], t65[BLOCK], t69[BLOCK], t70[BLOCK],
            t71[BLOCK], t73[BLOCK], t78[BLOCK], t79[BLOCK], t96[BLOCK], t97[BLOCK], t98[BLOCK],
            t99[BLOCK], t103[BLOCK], t104[BLOCK], t105[BLOCK], t110[BLOCK], t114[BLOCK],
            t118[BLOCK], t124[BLOCK], t125[BLOCK], t128[BLOCK], t132[BLOCK], t134[BLOCK],
            t298[BLOCK], t299[BLOCK], t300[BLOCK], t305[BLOCK], t309[BLOCK], t313[BLOCK],
            t319[BLOCK], t320[BLOCK], t323[BLOCK], t327[BLOCK], t329[BLOCK], t371[BLOCK],
            t391[BLOCK], t392[BLOCK], t439[BLOCK], t442[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        load_real(in_z, inputs[2], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            const double t3 = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3;
            const double t5 = in_beta_im[i] * t0;
            const double t6 = in_beta_im[i] * t1;
            t7[i] = t6 - t5;
            const double t10 = t4[i] * t4[i];
            const double t11 = t7[i] * t7[i];
            const double t12 = t10 + t11;
            t13[i] = sqrt(t12);
        }
        for (int i = 0; i < lanes; i++) {
            t8[i] = -t4[i];
            const double t14 = fabs(t8[i]);
            const double t15 = t13[i] + t14;
            const double t16 = 0.5 * t15;
            t17[i] = sqrt(t16);
        }
        for (int i = 0; i < lanes; i++) {
            const double t18 = vector_maximum(t17[i], 1e-80);
            const double t19 = 0.5 * t7[i];
            const double t20 = -t19;
            t21[i] = t20 / t18;
        }
        for (int i = 0; i < lanes; i++) {
            const double t9 = -t7[i];
            const double t24 = -t17[i];
            const double t25 = (t9 < 0.0) ? t24 : t17[i];
            const double t26 = fabs(t21[i]);
            t27[i] = (t8[i] < 0.0) ? t26 : t17[i];
            t28[i] = (t8[i] < 0.0) ? t25 : t21[i];
            const double t31 = t27[i] * t27[i];
            const double t32 = t28[i] * t28[i];
            t33[i] = t31 - t32;
            const double t34 = t27[i] * t28[i];
            t35[i] = t34 + t34;
            t36[i] = in_k0[i] * in_k0[i];
            const double t37 = substrate_permittivity_re + -1.0;
            const double t38 = t36[i] * t37;
            const double t39 = substrate_permittivity_im * t36[i];
            t40[i] = t38 - t33[i];
            t41[i] = t39 - t35[i];
            const double t44 = t40[i] * t40[i];
            const double t45 = t41[i] * t41[i];
            const double t46 = t44 + t45;
            t47[i] = sqrt(t46);
        }
        for (int i = 0; i < lanes; i++) {
            t42[i] = -t40[i];
            const double t48 = fabs(t42[i]);
            const double t49 = t47[i] + t48;
            const double t50 = 0.5 * t49;
            t51[i] = sqrt(t50);
        }
        for (int i = 0; i < lanes; i++) {
            const double t52 = vector_maximum(t51[i], 1e-80);
            const double t53 = 0.5 * t41[i];
            const double t54 = -t53;
            t55[i] = t54 / t52;
        }
        for (int i = 0; i < lanes; i++) {
            const double t43 = -t41[i];
            const double t58 = -t51[i];
            const double t59 = (t43 < 0.0) ? t58 : t51[i];
            const double t60 = fabs(t55[i]);
            t61[i] = (t42[i] < 0.0) ? t60 : t51[i];
            t62[i] = (t42[i] < 0.0) ? t59 : t55[i];
            const double t63 = substrate_thickness * t61[i];
            const double t64 = -2.0 * t63;
            t65[i] = vector_expm1(t64);
            const double t68 = substrate_thickness * t62[i];
            t69[i] = vector_cos(t68);
            t71[i] = vector_sin(t68);
        }
        for (int i = 0; i < lanes; i++) {
            t29[i] = -t27[i];
            t30[i] = -t28[i];
            const double t66 = 0.5 * t65[i];
            const double t67 = 1.0 + t66;
            t70[i] = t67 * t69[i];
            const double t72 = t65[i] * t71[i];
            t73[i] = -0.5 * t72;
            const double t74 = substrate_permittivity_re * substrate_permittivity_re;
            const double t75 = substrate_permittivity_im * substrate_permittivity_im;
            const double t76 = t74 + t75;
            const double t77 = 1.0 / t76;
            t78[i] = substrate_permittivity_re * t77;
            t79[i] = substrate_permittivity_im * t77;
            const double t80 = t61[i] * t61[i];
            const double t81 = t62[i] * t62[i];
            const double t82 = t80 + t81;
            const double t83 = 1.0 / t82;
            const double t84 = t61[i] * t83;
            const double t85 = t62[i] * t83;
            const double t86 = t65[i] * t69[i];
            const double t87 = -0.5 * t86;
            const double t88 = t67 * t71[i];
            const double t89 = t84 * t87;
            const double t90 = t85 * t88;
            const double t91 = t89 + t90;
            const double t92 = t84 * t88;
            const double t93 = t85 * t87;
            const double t94 = t92 - t93;
            t96[i] = (t82 < 1e-60) ? substrate_thickness : t91;
            t97[i] = (t82 < 1e-60) ? 0.0 : t94;
            t98[i] = 1.0 / 376.7303136668535;
            t99[i] = 1.0 / in_k0[i];
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t29[i];
            carried0_1_im[i] = t30[i];
            carried0_2_re[i] = 1.0;
            carried0_2_im[i] = 0.0;
            carried0_3_re[i] = t29[i];
            carried0_3_im[i] = t30[i];
            carried0_9_re[i] = 1.0;
            carried0_9_im[i] = 0.0;
            carried0_10[i] = 0.0;
            carried0_11_re[i] = 1.0;
            carried0_11_im[i] = 0.0;
            carried0_12_re[i] = t29[i];
            carried0_12_im[i] = t30[i];
            carried0_13_re[i] = 1.0;
            carried0_13_im[i] = 0.0;
            carried0_14_re[i] = t29[i];
            carried0_14_im[i] = t30[i];
            carried0_15[i] = 0.0;
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            const double bottom0 = stack_height(layers, layer);
            for (int i = 0; i < lanes; i++) {
                const double t100 = -1.0 + permittivity0_re;
                const double t101 = t36[i] * t100;
                const double t102 = permittivity0_im * t36[i];
                t103[i] = t101 - t33[i];
                t104[i] = t102 - t35[i];
                const double t107 = t103[i] * t103[i];
                const double t108 = t104[i] * t104[i];
                const double t109 = t107 + t108;
                t110[i] = sqrt(t109);
            }
            for (int i = 0; i < lanes; i++) {
                t105[i] = -t103[i];
                const double t111 = fabs(t105[i]);
                const double t112 = t110[i] + t111;
                const double t113 = 0.5 * t112;
                t114[i] = sqrt(t113);
            }
            for (int i = 0; i < lanes; i++) {
                const double t115 = vector_maximum(t114[i], 1e-80);
                const double t116 = 0.5 * t104[i];
                const double t117 = -t116;
                t118[i] = t117 / t115;
            }
            for (int i = 0; i < lanes; i++) {
                const double t106 = -t104[i];
                const double t121 = -t114[i];
                const double t122 = (t106 < 0.0) ? t121 : t114[i];
                const double t123 = fabs(t118[i]);
                t124[i] = (t105[i] < 0.0) ? t123 : t114[i];
                t125[i] = (t105[i] < 0.0) ? t122 : t118[i];
                const double t126 = thickness0 * t124[i];
                const double t127 = t126 * -2.0;
                t128[i] = vector_expm1(t127);
                const double t131 = thickness0 * t125[i];
                t132[i] = vector_cos(t131);
                t134[i] = vector_sin(t131);
            }
            for (int i = 0; i < lanes; i++) {
                const double t129 = 0.5 * t128[i];
                const double t130 = 1.0 + t129;
                const double t133 = t130 * t132[i];
                const double t135 = t128[i] * t134[i];
                const double t136 = t135 * -0.5;
                const double t137 = t124[i] * t124[i];
                const double t138 = t125[i] * t125[i];
                const double t139 = t137 + t138;
                const double t140 = 1.0 / t139;
                const double t141 = t124[i] * t140;
                const double t142 = t125[i] * t140;
                const double t143 = t128[i] * t132[i];
                const double t144 = -0.5 * t143;
                const double t145 = t130 * t134[i];
                const double t146 = t141 * t144;
                const double t147 = t142 * t145;
                const double t148 = t146 + t147;
                const double t149 = t141 * t145;
                const double t150 = t142 * t144;
                const double t151 = t149 - t150;
                const double t153 = (t139 < 1e-60) ? thickness0 : t148;
                const double t154 = (t139 < 1e-60) ? 0.0 : t151;
                const double t155 = permittivity0_re * carried0_1_re[i];
                const double t156 = permittivity0_im * carried0_1_im[i];
                const double t157 = t155 - t156;
                const double t158 = permittivity0_re * carried0_1_im[i];
                const double t159 = permittivity0_im * carried0_1_re[i];
                const double t160 = t158 + t159;
                const double t161 = t153 * t157;
                const double t162 = t154 * t160;
                const double t163 = t161 - t162;
                const double t164 = t153 * t160;
                const double t165 = t154 * t157;
                const double t166 = t164 + t165;
                const double t167 = carried0_1_re[i] * t133;
                const double t168 = carried0_1_im[i] * t136;
                const double t169 = t167 - t168;
                const double t170 = carried0_1_re[i] * t136;
                const double t171 = carried0_1_im[i] * t133;
                const double t172 = t170 + t171;
                const double t173 = permittivity0_re * permittivity0_re;
                const double t174 = permittivity0_im * permittivity0_im;
                const double t175 = t173 + t174;
                const double t176 = 1.0 / t175;
                const double t177 = permittivity0_re * t176;
                const double t178 = permittivity0_im * t176;
                const double t179 = carried0_3_re[i] * t153;
                const double t180 = carried0_3_im[i] * t154;
                const double t181 = t179 - t180;
                const double t182 = carried0_3_re[i] * t154;
                const double t183 = carried0_3_im[i] * t153;
                const double t184 = t182 + t183;
                const double t185 = carried0_3_re[i] * t133;
                const double t186 = carried0_3_im[i] * t136;
                const double t187 = t185 - t186;
                const double t188 = carried0_3_re[i] * t136;
                const double t189 = carried0_3_im[i] * t133;
                const double t190 = t188 + t189;
                const double t191 = bottom0 * 0.9999999999999964;
                const double t192 = thickness0 * 0.9999999999999964;
                const double t193 = t191 + t192;
                const double t195 = thickness0 + bottom0;
                const double t196 = t195 - in_z[i];
                const double t197 = (t193 <= in_z[i]) ? carried0_10[i] : t196;
                const double t198 = (t193 <= in_z[i]) ? carried0_12_re[i] : carried0_1_re[i];
                const double t199 = (t193 <= in_z[i]) ? carried0_12_im[i] : carried0_1_im[i];
                const double t200 = (t193 <= in_z[i]) ? carried0_14_re[i] : carried0_3_re[i];
                const double t201 = (t193 <= in_z[i]) ? carried0_14_im[i] : carried0_3_im[i];
                const double t202 = in_z[i] - bottom0;
                const double t203 = vector_maximum(0.0, t202);
                const double t204 = vector_minimum(thickness0, t203);
                const double t205 = t124[i] * t204;
                const double t206 = carried0_15[i] + t205;
                const double t207 = t133 * carried0_0_re[i];
                const double t208 = t136 * carried0_0_im[i];
                const double t209 = t207 - t208;
                const double t210 = t133 * carried0_0_im[i];
                const double t211 = t136 * carried0_0_re[i];
                const double t212 = t210 + t211;
                const double t213 = t209 - t163;
                const double t214 = t212 - t166;
                const double t215 = t103[i] * t153;
                const double t216 = t104[i] * t154;
                const double t217 = t215 - t216;
                const double t218 = t103[i] * t154;
                const double t219 = t104[i] * t153;
                const double t220 = t218 + t219;
                const double t221 = t177 * t217;
                const double t222 = t178 * t220;
                const double t223 = t221 + t222;
                const double t224 = t177 * t220;
                const double t225 = t178 * t217;
                const double t226 = t224 - t225;
                const double t227 = carried0_0_re[i] * t223;
                const double t228 = carried0_0_im[i] * t226;
                const double t229 = t227 - t228;
                const double t230 = carried0_0_re[i] * t226;
                const double t231 = carried0_0_im[i] * t223;
                const double t232 = t230 + t231;
                const double t233 = t169 + t229;
                const double t234 = t172 + t232;
                const double t235 = t133 * carried0_2_re[i];
                const double t236 = t136 * carried0_2_im[i];
                const double t237 = t235 - t236;
                const double t238 = t133 * carried0_2_im[i];
                const double t239 = t136 * carried0_2_re[i];
                const double t240 = t238 + t239;
                const double t241 = t237 - t181;
                const double t242 = t240 - t184;
                const double t243 = carried0_2_re[i] * t217;
                const double t244 = carried0_2_im[i] * t220;
                const double t245 = t243 - t244;
                const double t246 = carried0_2_re[i] * t220;
                const double t247 = carried0_2_im[i] * t217;
                const double t248 = t246 + t247;
                const double t249 = t187 + t245;
                const double t250 = t190 + t248;
                const double t251 = (t193 <= in_z[i]) ? carried0_9_re[i] : permittivity0_re;
                const double t252 = (t193 <= in_z[i]) ? carried0_9_im[i] : permittivity0_im;
                const double t253 = (t193 <= in_z[i]) ? carried0_11_re[i] : carried0_0_re[i];
                const double t254 = (t193 <= in_z[i]) ? carried0_11_im[i] : carried0_0_im[i];
                const double t255 = (t193 <= in_z[i]) ? carried0_13_re[i] : carried0_2_re[i];
                const double t256 = (t193 <= in_z[i]) ? carried0_13_im[i] : carried0_2_im[i];
                const double next0 = t213;
                const double next1 = t214;
                const double next2 = t233;
                const double next3 = t234;
                const double next4 = t241;
                const double next5 = t242;
                const double next6 = t249;
                const double next7 = t250;
                const double next8 = t251;
                const double next9 = t252;
                const double next10 = t197;
                const double next11 = t253;
                const double next12 = t254;
                const double next13 = t198;
                const double next14 = t199;
                const double next15 = t255;
                const double next16 = t256;
                const double next17 = t200;
                const double next18 = t201;
                const double next19 = t206;
                carried0_0_re[i] = next0;
                carried0_0_im[i] = next1;
                carried0_1_re[i] = next2;
                carried0_1_im[i] = next3;
                carried0_2_re[i] = next4;
                carried0_2_im[i] = next5;
                carried0_3_re[i] = next6;
                carried0_3_im[i] = next7;
                carried0_9_re[i] = next8;
                carried0_9_im[i] = next9;
                carried0_10[i] = next10;
                carried0_11_re[i] = next11;
                carried0_11_im[i] = next12;
                carried0_12_re[i] = next13;
                carried0_12_im[i] = next14;
                carried0_13_re[i] = next15;
                carried0_13_im[i] = next16;
                carried0_14_re[i] = next17;
                carried0_14_im[i] = next18;
                carried0_15[i] = next19;
            }
        }
        for (int i = 0; i < lanes; i++) {
            const double t295 = -1.0 + carried0_9_re[i];
            const double t296 = t36[i] * t295;
            const double t297 = t36[i] * carried0_9_im[i];
            t298[i] = t296 - t33[i];
            t299[i] = t297 - t35[i];
            const double t302 = t298[i] * t298[i];
            const double t303 = t299[i] * t299[i];
            const double t304 = t302 + t303;
            t305[i] = sqrt(t304);
            const double t370 = -carried0_15[i];
            t371[i] = vector_exp(t370);
        }
        for (int i = 0; i < lanes; i++) {
            t300[i] = -t298[i];
            const double t306 = fabs(t300[i]);
            const double t307 = t305[i] + t306;
            const double t308 = 0.5 * t307;
            t309[i] = sqrt(t308);
        }
        for (int i = 0; i < lanes; i++) {
            const double t310 = vector_maximum(t309[i], 1e-80);
            const double t311 = 0.5 * t299[i];
            const double t312 = -t311;
            t313[i] = t312 / t310;
        }
        for (int i = 0; i < lanes; i++) {
            const double t301 = -t299[i];
            const double t316 = -t309[i];
            const double t317 = (t301 < 0.0) ? t316 : t309[i];
            const double t318 = fabs(t313[i]);
            t319[i] = (t300[i] < 0.0) ? t318 : t309[i];
            t320[i] = (t300[i] < 0.0) ? t317 : t313[i];
            const double t321 = carried0_10[i] * t319[i];
            const double t322 = -2.0 * t321;
            t323[i] = vector_expm1(t322);
            const double t326 = carried0_10[i] * t320[i];
            t327[i] = vector_cos(t326);
            t329[i] = vector_sin(t326);
        }
        for (int i = 0; i < lanes; i++) {
            const double t257 = carried0_9_re[i] * carried0_9_re[i];
            const double t258 = carried0_9_im[i] * carried0_9_im[i];
            const double t259 = t257 + t258;
            const double t260 = 1.0 / t259;
            const double t261 = carried0_9_re[i] * t260;
            const double t262 = carried0_9_im[i] * t260;
            const double t263 = carried0_1_re[i] * t70[i];
            const double t264 = carried0_1_im[i] * t73[i];
            const double t265 = t263 - t264;
            const double t266 = carried0_1_re[i] * t73[i];
            const double t267 = carried0_1_im[i] * t70[i];
            const double t268 = t266 + t267;
            const double t269 = carried0_0_re[i] * t40[i];
            const double t270 = carried0_0_im[i] * t41[i];
            const double t271 = t269 - t270;
            const double t272 = carried0_0_re[i] * t41[i];
            const double t273 = carried0_0_im[i] * t40[i];
            const double t274 = t272 + t273;
            const double t275 = t78[i] * t271;
            const double t276 = t79[i] * t274;
            const double t277 = t275 + t276;
            const double t278 = t78[i] * t274;
            const double t279 = t79[i] * t271;
            const double t280 = t278 - t279;
            const double t281 = t96[i] * t277;
            const double t282 = t97[i] * t280;
            const double t283 = t281 - t282;
            const double t284 = t96[i] * t280;
            const double t285 = t97[i] * t277;
            const double t286 = t284 + t285;
            const double t287 = t265 + t283;
            const double t288 = t268 + t286;
            const double t289 = t287 * t287;
            const double t290 = t288 * t288;
            const double t291 = t289 + t290;
            const double t292 = 1.0 / t291;
            const double t293 = t287 * t292;
            const double t294 = t288 * t292;
            const double t324 = 0.5 * t323[i];
            const double t325 = 1.0 + t324;
            const double t328 = t325 * t327[i];
            const double t330 = t323[i] * t329[i];
            const double t331 = -0.5 * t330;
            const double t332 = carried0_11_re[i] * t328;
            const double t333 = carried0_11_im[i] * t331;
            const double t334 = t332 - t333;
            const double t335 = carried0_11_re[i] * t331;
            const double t336 = carried0_11_im[i] * t328;
            const double t337 = t335 + t336;
            const double t338 = t319[i] * t319[i];
            const double t339 = t320[i] * t320[i];
            const double t340 = t338 + t339;
            const double t341 = 1.0 / t340;
            const double t342 = t319[i] * t341;
            const double t343 = t320[i] * t341;
            const double t344 = t323[i] * t327[i];
            const double t345 = -0.5 * t344;
            const double t346 = t325 * t329[i];
            const double t347 = t342 * t345;
            const double t348 = t343 * t346;
            const double t349 = t347 + t348;
            const double t350 = t342 * t346;
            const double t351 = t343 * t345;
            const double t352 = t350 - t351;
            const double t354 = (t340 < 1e-60) ? carried0_10[i] : t349;
            const double t355 = (t340 < 1e-60) ? 0.0 : t352;
            const double t356 = carried0_9_re[i] * carried0_12_re[i];
            const double t357 = carried0_9_im[i] * carried0_12_im[i];
            const double t358 = t356 - t357;
            const double t359 = carried0_9_re[i] * carried0_12_im[i];
            const double t360 = carried0_9_im[i] * carried0_12_re[i];
            const double t361 = t359 + t360;
            const double t362 = t354 * t358;
            const double t363 = t355 * t361;
            const double t364 = t362 - t363;
            const double t365 = t354 * t361;
            const double t366 = t355 * t358;
            const double t367 = t365 + t366;
            const double t368 = t334 - t364;
            const double t369 = t337 - t367;
            const double t372 = t261 * t371[i];
            const double t373 = t262 * t371[i];
            const double t374 = t70[i] * t372;
            const double t375 = t73[i] * t373;
            const double t376 = t374 + t375;
            const double t377 = t70[i] * t373;
            const double t378 = t73[i] * t372;
            const double t379 = t378 - t377;
            const double t380 = t293 * t376;
            const double t381 = t294 * t379;
            const double t382 = t380 + t381;
            const double t383 = t293 * t379;
            const double t384 = t294 * t376;
            const double t385 = t383 - t384;
            const double t386 = t368 * t382;
            const double t387 = t369 * t385;
            const double t388 = t386 - t387;
            const double t389 = t368 * t385;
            const double t390 = t369 * t382;
            t391[i] = t389 + t390;
            t392[i] = -t388;
            const double t393 = carried0_3_re[i] * t96[i];
            const double t394 = carried0_3_im[i] * t97[i];
            const double t395 = t393 - t394;
            const double t396 = carried0_3_re[i] * t97[i];
            const double t397 = carried0_3_im[i] * t96[i];
            const double t398 = t396 + t397;
            const double t399 = carried0_2_re[i] * t70[i];
            const double t400 = carried0_2_im[i] * t73[i];
            const double t401 = t399 - t400;
            const double t402 = carried0_2_re[i] * t73[i];
            const double t403 = carried0_2_im[i] * t70[i];
            const double t404 = t402 + t403;
            const double t405 = t395 - t401;
            const double t406 = t398 - t404;
            const double t407 = t405 * t405;
            const double t408 = t406 * t406;
            const double t409 = t407 + t408;
            const double t410 = 1.0 / t409;
            const double t411 = t405 * t410;
            const double t412 = t406 * t410;
            const double t413 = carried0_13_re[i] * t328;
            const double t414 = carried0_13_im[i] * t331;
            const double t415 = t413 - t414;
            const double t416 = carried0_13_re[i] * t331;
            const double t417 = carried0_13_im[i] * t328;
            const double t418 = t416 + t417;
            const double t419 = carried0_14_re[i] * t354;
            const double t420 = carried0_14_im[i] * t355;
            const double t421 = t419 - t420;
            const double t422 = carried0_14_re[i] * t355;
            const double t423 = carried0_14_im[i] * t354;
            const double t424 = t422 + t423;
            const double t425 = t415 - t421;
            const double t426 = t418 - t424;
            const double t427 = t371[i] * t98[i];
            const double t428 = t99[i] * t427;
            const double t429 = t70[i] * t428;
            const double t430 = t73[i] * t428;
            const double t431 = t411 * t429;
            const double t432 = t412 * t430;
            const double t433 = t431 + t432;
            const double t434 = t411 * t430;
            const double t435 = t412 * t429;
            const double t436 = t434 - t435;
            const double t437 = t425 * t433;
            const double t438 = t426 * t436;
            t439[i] = t437 - t438;
            const double t440 = t425 * t436;
            const double t441 = t426 * t433;
            t442[i] = t440 + t441;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t391[i];
            out0[2 * i + 1] = t392[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t439[i];
            out1[2 * i + 1] = t442[i];
        }
    }
}

void coverpatch_internal_spectral_fields_in_covers(KERNEL_PARAMETERS) {
    run_spectral_fields_in_covers(layers, layer_count, count, inputs, outputs);
}

/* spectral_fields, faster, for heights that all lie above the stack.
 *
 * In: k0 (real), beta (complex), z (real).
 * Out: q (complex), p (complex).
 * 192 operations a point, and 140 a cover. */
DISPATCHED static void run_spectral_fields_in_sky(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    const double stack_top = stack_height(layers, layer_count);
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_beta_re[BLOCK], in_beta_im[BLOCK], in_z[BLOCK],
            carried0_0_re[BLOCK], carried0_0_im[BLOCK], carried0_1_re[BLOCK],
            carried0_1_im[BLOCK], carried0_2_re[BLOCK], carried0_2_im[BLOCK],
            carried0_3_re[BLOCK], carried0_3_im[BLOCK], carried0_15[BLOCK], t4[BLOCK], t7[BLOCK],
            t8[BLOCK], t13[BLOCK], t17[BLOCK], t21[BLOCK], t27[BLOCK], t28[BLOCK], t29[BLOCK],
            t30[BLOCK], t33[BLOCK], t35[BLOCK], t36[BLOCK], t40[BLOCK], t41[BLOCK], t42[BLOCK],
            t47[BLOCK], t51[BLOCK], t55[BLOCK], t61[BLOCK], t62[BLOCK], t65[BLOCK], t69[BLOCK],
            t70[BLOCK], t71[BLOCK], t73[BLOCK], t78[BLOCK], t79[BLOCK], t96[BLOCK], t97[BLOCK],
            t99[BLOCK], t100[BLOCK], t103[BLOCK], t104[BLOCK], t108[BLOCK], t109[BLOCK],
            t113[BLOCK], t114[BLOCK], t115[BLOCK], t120[BLOCK], t124[BLOCK], t128[BLOCK],
            t134[BLOCK], t135[BLOCK], t138[BLOCK], t142[BLOCK], t144[BLOCK], t284[BLOCK],
            t298[BLOCK], t299[BLOCK], t328[BLOCK], t331[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        load_real(in_z, inputs[2], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            const double t3 = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3;
            const double t5 = in_beta_im[i] * t0;
            const double t6 = in_beta_im[i] * t1;
            t7[i] = t6 - t5;
            const double t10 = t4[i] * t4[i];
            const double t11 = t7[i] * t7[i];
            const double t12 = t10 + t11;
            t13[i] = sqrt(t12);
        }
        for (int i = 0; i < lanes; i++) {
            t8[i] = -t4[i];
            const double t14 = fabs(t8[i]);
            const double t15 = t13[i] + t14;
            const double t16 = 0.5 * t15;
            t17[i] = sqrt(t16);
        }
        for (int i = 0; i < lanes; i++) {
            const double t18 = vector_maximum(t17[i], 1e-80);
            const double t19 = 0.5 * t7[i];
            const double t20 = -t19;
            t21[i] = t20 / t18;
        }
        for (int i = 0; i < lanes; i++) {
            const double t9 = -t7[i];
            const double t24 = -t17[i];
            const double t25 = (t9 < 0.0) ? t24 : t17[i];
            const double t26 = fabs(t21[i]);
            t27[i] = (t8[i] < 0.0) ? t26 : t17[i];
            t28[i] = (t8[i] < 0.0) ? t25 : t21[i];
            const double t31 = t27[i] * t27[i];
            const double t32 = t28[i] * t28[i];
            t33[i] = t31 - t32;
            const double t34 = t27[i] * t28[i];
            t35[i] = t34 + t34;
            t36[i] = in_k0[i] * in_k0[i];
            const double t37 = substrate_permittivity_re + -1.0;
            const double t38 = t36[i] * t37;
            const double t39 = substrate_permittivity_im * t36[i];
            t40[i] = t38 - t33[i];
            t41[i] = t39 - t35[i];
            const double t44 = t40[i] * t40[i];
            const double t45 = t41[i] * t41[i];
            const double t46 = t44 + t45;
            t47[i] = sqrt(t46);
            const double t98 = in_z[i] - stack_top;
            t99[i] = vector_maximum(0.0, t98);
            const double t101 = t28[i] * t99[i];
            const double t102 = -t101;
            t103[i] = vector_cos(t102);
            t104[i] = vector_sin(t102);
        }
        for (int i = 0; i < lanes; i++) {
            t42[i] = -t40[i];
            const double t48 = fabs(t42[i]);
            const double t49 = t47[i] + t48;
            const double t50 = 0.5 * t49;
            t51[i] = sqrt(t50);
        }
        for (int i = 0; i < lanes; i++) {
            const double t52 = vector_maximum(t51[i], 1e-80);
            const double t53 = 0.5 * t41[i];
            const double t54 = -t53;
            t55[i] = t54 / t52;
        }
        for (int i = 0; i < lanes; i++) {
            const double t43 = -t41[i];
            const double t58 = -t51[i];
            const double t59 = (t43 < 0.0) ? t58 : t51[i];
            const double t60 = fabs(t55[i]);
            t61[i] = (t42[i] < 0.0) ? t60 : t51[i];
            t62[i] = (t42[i] < 0.0) ? t59 : t55[i];
            const double t63 = substrate_thickness * t61[i];
            const double t64 = -2.0 * t63;
            t65[i] = vector_expm1(t64);
            const double t68 = substrate_thickness * t62[i];
            t69[i] = vector_cos(t68);
            t71[i] = vector_sin(t68);
        }
        for (int i = 0; i < lanes; i++) {
            t29[i] = -t27[i];
            t30[i] = -t28[i];
            const double t66 = 0.5 * t65[i];
            const double t67 = 1.0 + t66;
            t70[i] = t67 * t69[i];
            const double t72 = t65[i] * t71[i];
            t73[i] = -0.5 * t72;
            const double t74 = substrate_permittivity_re * substrate_permittivity_re;
            const double t75 = substrate_permittivity_im * substrate_permittivity_im;
            const double t76 = t74 + t75;
            const double t77 = 1.0 / t76;
            t78[i] = substrate_permittivity_re * t77;
            t79[i] = substrate_permittivity_im * t77;
            const double t80 = t61[i] * t61[i];
            const double t81 = t62[i] * t62[i];
            const double t82 = t80 + t81;
            const double t83 = 1.0 / t82;
            const double t84 = t61[i] * t83;
            const double t85 = t62[i] * t83;
            const double t86 = t65[i] * t69[i];
            const double t87 = -0.5 * t86;
            const double t88 = t67 * t71[i];
            const double t89 = t84 * t87;
            const double t90 = t85 * t88;
            const double t91 = t89 + t90;
            const double t92 = t84 * t88;
            const double t93 = t85 * t87;
            const double t94 = t92 - t93;
            t96[i] = (t82 < 1e-60) ? substrate_thickness : t91;
            t97[i] = (t82 < 1e-60) ? 0.0 : t94;
            t100[i] = t27[i] * t99[i];
            const double t105 = 1.0 / 376.7303136668535;
            const double t106 = 1.0 / in_k0[i];
            const double t107 = t105 * t106;
            t108[i] = t70[i] * t107;
            t109[i] = t73[i] * t107;
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t29[i];
            carried0_1_im[i] = t30[i];
            carried0_2_re[i] = 1.0;
            carried0_2_im[i] = 0.0;
            carried0_3_re[i] = t29[i];
            carried0_3_im[i] = t30[i];
            carried0_15[i] = 0.0;
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            const double bottom0 = stack_height(layers, layer);
            for (int i = 0; i < lanes; i++) {
                const double t110 = -1.0 + permittivity0_re;
                const double t111 = t36[i] * t110;
                const double t112 = permittivity0_im * t36[i];
                t113[i] = t111 - t33[i];
                t114[i] = t112 - t35[i];
                const double t117 = t113[i] * t113[i];
                const double t118 = t114[i] * t114[i];
                const double t119 = t117 + t118;
                t120[i] = sqrt(t119);
            }
            for (int i = 0; i < lanes; i++) {
                t115[i] = -t113[i];
                const double t121 = fabs(t115[i]);
                const double t122 = t120[i] + t121;
                const double t123 = 0.5 * t122;
                t124[i] = sqrt(t123);
            }
            for (int i = 0; i < lanes; i++) {
                const double t125 = vector_maximum(t124[i], 1e-80);
                const double t126 = 0.5 * t114[i];
                const double t127 = -t126;
                t128[i] = t127 / t125;
            }
            for (int i = 0; i < lanes; i++) {
                const double t116 = -t114[i];
                const double t131 = -t124[i];
                const double t132 = (t116 < 0.0) ? t131 : t124[i];
                const double t133 = fabs(t128[i]);
                t134[i] = (t115[i] < 0.0) ? t133 : t124[i];
                t135[i] = (t115[i] < 0.0) ? t132 : t128[i];
                const double t136 = thickness0 * t134[i];
                const double t137 = t136 * -2.0;
                t138[i] = vector_expm1(t137);
                const double t141 = thickness0 * t135[i];
                t142[i] = vector_cos(t141);
                t144[i] = vector_sin(t141);
            }
            for (int i = 0; i < lanes; i++) {
                const double t139 = 0.5 * t138[i];
                const double t140 = 1.0 + t139;
                const double t143 = t140 * t142[i];
                const double t145 = t138[i] * t144[i];
                const double t146 = t145 * -0.5;
                const double t147 = t134[i] * t134[i];
                const double t148 = t135[i] * t135[i];
                const double t149 = t147 + t148;
                const double t150 = 1.0 / t149;
                const double t151 = t134[i] * t150;
                const double t152 = t135[i] * t150;
                const double t153 = t138[i] * t142[i];
                const double t154 = -0.5 * t153;
                const double t155 = t140 * t144[i];
                const double t156 = t151 * t154;
                const double t157 = t152 * t155;
                const double t158 = t156 + t157;
                const double t159 = t151 * t155;
                const double t160 = t152 * t154;
                const double t161 = t159 - t160;
                const double t163 = (t149 < 1e-60) ? thickness0 : t158;
                const double t164 = (t149 < 1e-60) ? 0.0 : t161;
                const double t165 = permittivity0_re * carried0_1_re[i];
                const double t166 = permittivity0_im * carried0_1_im[i];
                const double t167 = t165 - t166;
                const double t168 = permittivity0_re * carried0_1_im[i];
                const double t169 = permittivity0_im * carried0_1_re[i];
                const double t170 = t168 + t169;
                const double t171 = t163 * t167;
                const double t172 = t164 * t170;
                const double t173 = t171 - t172;
                const double t174 = t163 * t170;
                const double t175 = t164 * t167;
                const double t176 = t174 + t175;
                const double t177 = carried0_1_re[i] * t143;
                const double t178 = carried0_1_im[i] * t146;
                const double t179 = t177 - t178;
                const double t180 = carried0_1_re[i] * t146;
                const double t181 = carried0_1_im[i] * t143;
                const double t182 = t180 + t181;
                const double t183 = permittivity0_re * permittivity0_re;
                const double t184 = permittivity0_im * permittivity0_im;
                const double t185 = t183 + t184;
                const double t186 = 1.0 / t185;
                const double t187 = permittivity0_re * t186;
                const double t188 = permittivity0_im * t186;
                const double t189 = carried0_3_re[i] * t163;
                const double t190 = carried0_3_im[i] * t164;
                const double t191 = t189 - t190;
                const double t192 = carried0_3_re[i] * t164;
                const double t193 = carried0_3_im[i] * t163;
                const double t194 = t192 + t193;
                const double t195 = carried0_3_re[i] * t143;
                const double t196 = carried0_3_im[i] * t146;
                const double t197 = t195 - t196;
                const double t198 = carried0_3_re[i] * t146;
                const double t199 = carried0_3_im[i] * t143;
                const double t200 = t198 + t199;
                const double t201 = in_z[i] - bottom0;
                const double t202 = vector_maximum(0.0, t201);
                const double t203 = vector_minimum(thickness0, t202);
                const double t204 = t134[i] * t203;
                const double t205 = carried0_15[i] + t204;
                const double t206 = t143 * carried0_0_re[i];
                const double t207 = t146 * carried0_0_im[i];
                const double t208 = t206 - t207;
                const double t209 = t143 * carried0_0_im[i];
                const double t210 = t146 * carried0_0_re[i];
                const double t211 = t209 + t210;
                const double t212 = t208 - t173;
                const double t213 = t211 - t176;
                const double t214 = t113[i] * t163;
                const double t215 = t114[i] * t164;
                const double t216 = t214 - t215;
                const double t217 = t113[i] * t164;
                const double t218 = t114[i] * t163;
                const double t219 = t217 + t218;
                const double t220 = t187 * t216;
                const double t221 = t188 * t219;
                const double t222 = t220 + t221;
                const double t223 = t187 * t219;
                const double t224 = t188 * t216;
                const double t225 = t223 - t224;
                const double t226 = carried0_0_re[i] * t222;
                const double t227 = carried0_0_im[i] * t225;
                const double t228 = t226 - t227;
                const double t229 = carried0_0_re[i] * t225;
                const double t230 = carried0_0_im[i] * t222;
                const double t231 = t229 + t230;
                const double t232 = t179 + t228;
                const double t233 = t182 + t231;
                const double t234 = t143 * carried0_2_re[i];
                const double t235 = t146 * carried0_2_im[i];
                const double t236 = t234 - t235;
                const double t237 = t143 * carried0_2_im[i];
                const double t238 = t146 * carried0_2_re[i];
                const double t239 = t237 + t238;
                const double t240 = t236 - t191;
                const double t241 = t239 - t194;
                const double t242 = carried0_2_re[i] * t216;
                const double t243 = carried0_2_im[i] * t219;
                const double t244 = t242 - t243;
                const double t245 = carried0_2_re[i] * t219;
                const double t246 = carried0_2_im[i] * t216;
                const double t247 = t245 + t246;
                const double t248 = t197 + t244;
                const double t249 = t200 + t247;
                const double next0 = t212;
                const double next1 = t213;
                const double next2 = t232;
                const double next3 = t233;
                const double next4 = t240;
                const double next5 = t241;
                const double next6 = t248;
                const double next7 = t249;
                const double next8 = t205;
                carried0_0_re[i] = next0;
                carried0_0_im[i] = next1;
                carried0_1_re[i] = next2;
                carried0_1_im[i] = next3;
                carried0_2_re[i] = next4;
                carried0_2_im[i] = next5;
                carried0_3_re[i] = next6;
                carried0_3_im[i] = next7;
                carried0_15[i] = next8;
            }
        }
        for (int i = 0; i < lanes; i++) {
            const double t282 = -carried0_15[i];
            const double t283 = t282 - t100[i];
            t284[i] = vector_exp(t283);
        }
        for (int i = 0; i < lanes; i++) {
            const double t250 = carried0_1_re[i] * t70[i];
            const double t251 = carried0_1_im[i] * t73[i];
            const double t252 = t250 - t251;
            const double t253 = carried0_1_re[i] * t73[i];
            const double t254 = carried0_1_im[i] * t70[i];
            const double t255 = t253 + t254;
            const double t256 = carried0_0_re[i] * t40[i];
            const double t257 = carried0_0_im[i] * t41[i];
            const double t258 = t256 - t257;
            const double t259 = carried0_0_re[i] * t41[i];
            const double t260 = carried0_0_im[i] * t40[i];
            const double t261 = t259 + t260;
            const double t262 = t78[i] * t258;
            const double t263 = t79[i] * t261;
            const double t264 = t262 + t263;
            const double t265 = t78[i] * t261;
            const double t266 = t79[i] * t258;
            const double t267 = t265 - t266;
            const double t268 = t96[i] * t264;
            const double t269 = t97[i] * t267;
            const double t270 = t268 - t269;
            const double t271 = t96[i] * t267;
            const double t272 = t97[i] * t264;
            const double t273 = t271 + t272;
            const double t274 = t252 + t270;
            const double t275 = t255 + t273;
            const double t276 = t274 * t274;
            const double t277 = t275 * t275;
            const double t278 = t276 + t277;
            const double t279 = 1.0 / t278;
            const double t280 = t274 * t279;
            const double t281 = t275 * t279;
            const double t285 = t284[i] * t103[i];
            const double t286 = t284[i] * t104[i];
            const double t287 = t70[i] * t280;
            const double t288 = t73[i] * t281;
            const double t289 = t287 + t288;
            const double t290 = t70[i] * t281;
            const double t291 = t73[i] * t280;
            const double t292 = t291 - t290;
            const double t293 = t285 * t289;
            const double t294 = t286 * t292;
            const double t295 = t293 - t294;
            const double t296 = t285 * t292;
            const double t297 = t286 * t289;
            t298[i] = t296 + t297;
            t299[i] = -t295;
            const double t300 = carried0_3_re[i] * t96[i];
            const double t301 = carried0_3_im[i] * t97[i];
            const double t302 = t300 - t301;
            const double t303 = carried0_3_re[i] * t97[i];
            const double t304 = carried0_3_im[i] * t96[i];
            const double t305 = t303 + t304;
            const double t306 = carried0_2_re[i] * t70[i];
            const double t307 = carried0_2_im[i] * t73[i];
            const double t308 = t306 - t307;
            const double t309 = carried0_2_re[i] * t73[i];
            const double t310 = carried0_2_im[i] * t70[i];
            const double t311 = t309 + t310;
            const double t312 = t302 - t308;
            const double t313 = t305 - t311;
            const double t314 = t312 * t312;
            const double t315 = t313 * t313;
            const double t316 = t314 + t315;
            const double t317 = 1.0 / t316;
            const double t318 = t312 * t317;
            const double t319 = t313 * t317;
            const double t320 = t285 * t108[i];
            const double t321 = t286 * t109[i];
            const double t322 = t320 - t321;
            const double t323 = t285 * t109[i];
            const double t324 = t286 * t108[i];
            const double t325 = t323 + t324;
            const double t326 = t318 * t322;
            const double t327 = t319 * t325;
            t328[i] = t326 + t327;
            const double t329 = t318 * t325;
            const double t330 = t319 * t322;
            t331[i] = t329 - t330;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t298[i];
            out0[2 * i + 1] = t299[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t328[i];
            out1[2 * i + 1] = t331[i];
        }
    }
}

void coverpatch_internal_spectral_fields_in_sky(KERNEL_PARAMETERS) {
    run_spectral_fields_in_sky(layers, layer_count, count, inputs, outputs);
}

/* T_m and T_e, whose zeros are the TM and TE modes, and their derivatives in gamma3.
 *
 * All four carry one positive factor that prevents overflow and is not differentiated, so
 * t / dt is an exact Newton step. Multiply by beta / gamma3 for a derivative in beta.
 *
 * In: k0 (real), gamma3 (complex).
 * Out: tm (complex), dtm (complex), te (complex), dte (complex).
 * 307 operations a point, and 409 a cover. */
DISPATCHED static void run_dispersion(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_gamma3_re[BLOCK], in_gamma3_im[BLOCK],
            carried0_0_re[BLOCK], carried0_0_im[BLOCK], carried0_1_re[BLOCK],
            carried0_1_im[BLOCK], carried0_2_re[BLOCK], carried0_2_im[BLOCK],
            carried0_3_re[BLOCK], carried0_3_im[BLOCK], carried0_4_re[BLOCK],
            carried0_4_im[BLOCK], carried0_5_re[BLOCK], carried0_5_im[BLOCK],
            carried0_6_re[BLOCK], carried0_6_im[BLOCK], carried0_7_re[BLOCK],
            carried0_7_im[BLOCK], t0[BLOCK], t1[BLOCK], t4[BLOCK], t6[BLOCK], t7[BLOCK],
            t11[BLOCK], t12[BLOCK], t13[BLOCK], t17[BLOCK], t18[BLOCK], t22[BLOCK], t26[BLOCK],
            t32[BLOCK], t33[BLOCK], t36[BLOCK], t40[BLOCK], t41[BLOCK], t42[BLOCK], t44[BLOCK],
            t49[BLOCK], t50[BLOCK], t67[BLOCK], t68[BLOCK], t145[BLOCK], t149[BLOCK], t150[BLOCK],
            t163[BLOCK], t164[BLOCK], t165[BLOCK], t166[BLOCK], t170[BLOCK], t171[BLOCK],
            t172[BLOCK], t176[BLOCK], t177[BLOCK], t181[BLOCK], t185[BLOCK], t191[BLOCK],
            t192[BLOCK], t195[BLOCK], t199[BLOCK], t201[BLOCK], t326[BLOCK], t600[BLOCK],
            t601[BLOCK], t656[BLOCK], t657[BLOCK], t670[BLOCK], t671[BLOCK], t714[BLOCK],
            t715[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_gamma3_re, in_gamma3_im, inputs[1], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t2 = in_gamma3_re[i] * in_gamma3_re[i];
            const double t3 = in_gamma3_im[i] * in_gamma3_im[i];
            t4[i] = t2 - t3;
            const double t5 = in_gamma3_re[i] * in_gamma3_im[i];
            t6[i] = t5 + t5;
            t7[i] = in_k0[i] * in_k0[i];
            const double t8 = substrate_permittivity_re + -1.0;
            const double t9 = t7[i] * t8;
            const double t10 = substrate_permittivity_im * t7[i];
            t11[i] = t9 - t4[i];
            t12[i] = t10 - t6[i];
            const double t15 = t11[i] * t11[i];
            const double t16 = t12[i] * t12[i];
            t17[i] = t15 + t16;
            t18[i] = sqrt(t17[i]);
        }
        for (int i = 0; i < lanes; i++) {
            t13[i] = -t11[i];
            const double t19 = fabs(t13[i]);
            const double t20 = t18[i] + t19;
            const double t21 = 0.5 * t20;
            t22[i] = sqrt(t21);
        }
        for (int i = 0; i < lanes; i++) {
            const double t23 = vector_maximum(t22[i], 1e-80);
            const double t24 = 0.5 * t12[i];
            const double t25 = -t24;
            t26[i] = t25 / t23;
        }
        for (int i = 0; i < lanes; i++) {
            const double t14 = -t12[i];
            const double t29 = -t22[i];
            const double t30 = (t14 < 0.0) ? t29 : t22[i];
            const double t31 = fabs(t26[i]);
            t32[i] = (t13[i] < 0.0) ? t31 : t22[i];
            t33[i] = (t13[i] < 0.0) ? t30 : t26[i];
            const double t34 = substrate_thickness * t32[i];
            const double t35 = -2.0 * t34;
            t36[i] = vector_expm1(t35);
            const double t39 = substrate_thickness * t33[i];
            t40[i] = vector_cos(t39);
            t42[i] = vector_sin(t39);
            const double t144 = -t34;
            t145[i] = vector_exp(t144);
        }
        for (int i = 0; i < lanes; i++) {
            t0[i] = -in_gamma3_re[i];
            t1[i] = -in_gamma3_im[i];
            const double t37 = 0.5 * t36[i];
            const double t38 = 1.0 + t37;
            t41[i] = t38 * t40[i];
            const double t43 = t36[i] * t42[i];
            t44[i] = -0.5 * t43;
            const double t45 = substrate_permittivity_re * substrate_permittivity_re;
            const double t46 = substrate_permittivity_im * substrate_permittivity_im;
            const double t47 = t45 + t46;
            const double t48 = 1.0 / t47;
            t49[i] = substrate_permittivity_re * t48;
            t50[i] = substrate_permittivity_im * t48;
            const double t51 = t32[i] * t32[i];
            const double t52 = t33[i] * t33[i];
            const double t53 = t51 + t52;
            const double t54 = 1.0 / t53;
            const double t55 = t32[i] * t54;
            const double t56 = t33[i] * t54;
            const double t57 = t36[i] * t40[i];
            const double t58 = -0.5 * t57;
            const double t59 = t38 * t42[i];
            const double t60 = t55 * t58;
            const double t61 = t56 * t59;
            const double t62 = t60 + t61;
            const double t63 = t55 * t59;
            const double t64 = t56 * t58;
            const double t65 = t63 - t64;
            t67[i] = (t53 < 1e-60) ? substrate_thickness : t62;
            t68[i] = (t53 < 1e-60) ? 0.0 : t65;
            const double t69 = t49[i] * t67[i];
            const double t70 = t50[i] * t68[i];
            const double t71 = t69 + t70;
            const double t72 = t49[i] * t68[i];
            const double t73 = t50[i] * t67[i];
            const double t74 = t72 - t73;
            const double t75 = -t71;
            const double t76 = -t74;
            const double t77 = 1.0 / t17[i];
            const double t78 = t11[i] * t77;
            const double t79 = t12[i] * t77;
            const double t80 = substrate_thickness * t41[i];
            const double t81 = substrate_thickness * t44[i];
            const double t82 = t80 - t67[i];
            const double t83 = t81 - t68[i];
            const double t84 = t78 * t82;
            const double t85 = t79 * t83;
            const double t86 = t84 + t85;
            const double t87 = t78 * t83;
            const double t88 = t79 * t82;
            const double t89 = t87 - t88;
            const double t90 = 0.5 * t86;
            const double t91 = 0.5 * t89;
            const double t92 = substrate_thickness * substrate_thickness;
            const double t93 = t92 * t92;
            const double t94 = t17[i] * t93;
            const double t96 = substrate_thickness * t92;
            const double t97 = t11[i] * t92;
            const double t98 = t12[i] * t92;
            const double t99 = 2.2491658034764165e-14 * t97;
            const double t100 = 2.2491658034764165e-14 * t98;
            const double t101 = -5.353014612273871e-12 + t99;
            const double t102 = t97 * t101;
            const double t103 = t98 * t100;
            const double t104 = t102 - t103;
            const double t105 = t97 * t100;
            const double t106 = t98 * t101;
            const double t107 = t105 + t106;
            const double t108 = 9.635426302092969e-10 + t104;
            const double t109 = t97 * t108;
            const double t110 = t98 * t107;
            const double t111 = t109 - t110;
            const double t112 = t97 * t107;
            const double t113 = t98 * t108;
            const double t114 = t112 + t113;
            const double t115 = -1.252605419272086e-07 + t111;
            const double t116 = t97 * t115;
            const double t117 = t98 * t114;
            const double t118 = t116 - t117;
            const double t119 = t97 * t114;
            const double t120 = t98 * t115;
            const double t121 = t119 + t120;
            const double t122 = 1.1022927689594357e-05 + t118;
            const double t123 = t97 * t122;
            const double t124 = t98 * t121;
            const double t125 = t123 - t124;
            const double t126 = t97 * t121;
            const double t127 = t98 * t122;
            const double t128 = t126 + t127;
            const double t129 = -0.0005952380952380953 + t125;
            const double t130 = t97 * t129;
            const double t131 = t98 * t128;
            const double t132 = t130 - t131;
            const double t133 = t97 * t128;
            const double t134 = t98 * t129;
            const double t135 = t133 + t134;
            const double t136 = 0.016666666666666666 + t132;
            const double t137 = t97 * t136;
            const double t138 = t98 * t135;
            const double t139 = t137 - t138;
            const double t140 = t97 * t135;
            const double t141 = t98 * t136;
            const double t142 = t140 + t141;
            const double t143 = -0.16666666666666666 + t139;
            const double t146 = t96 * t145[i];
            const double t147 = t143 * t146;
            const double t148 = t142 * t146;
            t149[i] = (t94 < 0.0625) ? t147 : t90;
            t150[i] = (t94 < 0.0625) ? t148 : t91;
            const double t151 = t11[i] * t49[i];
            const double t152 = t12[i] * t50[i];
            const double t153 = t151 + t152;
            const double t154 = t11[i] * t50[i];
            const double t155 = t12[i] * t49[i];
            const double t156 = t155 - t154;
            const double t157 = t149[i] * t153;
            const double t158 = t150[i] * t156;
            const double t159 = t157 - t158;
            const double t160 = t149[i] * t156;
            const double t161 = t150[i] * t153;
            const double t162 = t160 + t161;
            t163[i] = t75 - t159;
            t164[i] = t76 - t162;
            t165[i] = substrate_thickness * in_gamma3_re[i];
            t166[i] = substrate_thickness * in_gamma3_im[i];
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t0[i];
            carried0_1_im[i] = t1[i];
            carried0_2_re[i] = 1.0;
            carried0_2_im[i] = 0.0;
            carried0_3_re[i] = t0[i];
            carried0_3_im[i] = t1[i];
            carried0_4_re[i] = 0.0;
            carried0_4_im[i] = 0.0;
            carried0_5_re[i] = -1.0;
            carried0_5_im[i] = 0.0;
            carried0_6_re[i] = 0.0;
            carried0_6_im[i] = 0.0;
            carried0_7_re[i] = -1.0;
            carried0_7_im[i] = 0.0;
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            for (int i = 0; i < lanes; i++) {
                const double t167 = permittivity0_re + -1.0;
                const double t168 = t7[i] * t167;
                const double t169 = permittivity0_im * t7[i];
                t170[i] = t168 - t4[i];
                t171[i] = t169 - t6[i];
                const double t174 = t170[i] * t170[i];
                const double t175 = t171[i] * t171[i];
                t176[i] = t174 + t175;
                t177[i] = sqrt(t176[i]);
            }
            for (int i = 0; i < lanes; i++) {
                t172[i] = -t170[i];
                const double t178 = fabs(t172[i]);
                const double t179 = t177[i] + t178;
                const double t180 = 0.5 * t179;
                t181[i] = sqrt(t180);
            }
            for (int i = 0; i < lanes; i++) {
                const double t182 = vector_maximum(t181[i], 1e-80);
                const double t183 = 0.5 * t171[i];
                const double t184 = -t183;
                t185[i] = t184 / t182;
            }
            for (int i = 0; i < lanes; i++) {
                const double t173 = -t171[i];
                const double t188 = -t181[i];
                const double t189 = (t173 < 0.0) ? t188 : t181[i];
                const double t190 = fabs(t185[i]);
                t191[i] = (t172[i] < 0.0) ? t190 : t181[i];
                t192[i] = (t172[i] < 0.0) ? t189 : t185[i];
                const double t193 = thickness0 * t191[i];
                const double t194 = t193 * -2.0;
                t195[i] = vector_expm1(t194);
                const double t198 = thickness0 * t192[i];
                t199[i] = vector_cos(t198);
                t201[i] = vector_sin(t198);
                const double t325 = -t193;
                t326[i] = vector_exp(t325);
            }
            for (int i = 0; i < lanes; i++) {
                const double t196 = 0.5 * t195[i];
                const double t197 = 1.0 + t196;
                const double t200 = t197 * t199[i];
                const double t202 = t195[i] * t201[i];
                const double t203 = t202 * -0.5;
                const double t204 = t191[i] * t191[i];
                const double t205 = t192[i] * t192[i];
                const double t206 = t204 + t205;
                const double t207 = 1.0 / t206;
                const double t208 = t191[i] * t207;
                const double t209 = t192[i] * t207;
                const double t210 = t195[i] * t199[i];
                const double t211 = -0.5 * t210;
                const double t212 = t197 * t201[i];
                const double t213 = t208 * t211;
                const double t214 = t209 * t212;
                const double t215 = t213 + t214;
                const double t216 = t208 * t212;
                const double t217 = t209 * t211;
                const double t218 = t216 - t217;
                const double t220 = (t206 < 1e-60) ? thickness0 : t215;
                const double t221 = (t206 < 1e-60) ? 0.0 : t218;
                const double t222 = permittivity0_re * carried0_1_re[i];
                const double t223 = permittivity0_im * carried0_1_im[i];
                const double t224 = t222 - t223;
                const double t225 = permittivity0_re * carried0_1_im[i];
                const double t226 = permittivity0_im * carried0_1_re[i];
                const double t227 = t225 + t226;
                const double t228 = t220 * t224;
                const double t229 = t221 * t227;
                const double t230 = t228 - t229;
                const double t231 = t220 * t227;
                const double t232 = t221 * t224;
                const double t233 = t231 + t232;
                const double t234 = carried0_1_re[i] * t200;
                const double t235 = carried0_1_im[i] * t203;
                const double t236 = t234 - t235;
                const double t237 = carried0_1_re[i] * t203;
                const double t238 = carried0_1_im[i] * t200;
                const double t239 = t237 + t238;
                const double t240 = permittivity0_re * permittivity0_re;
                const double t241 = permittivity0_im * permittivity0_im;
                const double t242 = t240 + t241;
                const double t243 = 1.0 / t242;
                const double t244 = permittivity0_re * t243;
                const double t245 = permittivity0_im * t243;
                const double t246 = carried0_3_re[i] * t220;
                const double t247 = carried0_3_im[i] * t221;
                const double t248 = t246 - t247;
                const double t249 = carried0_3_re[i] * t221;
                const double t250 = carried0_3_im[i] * t220;
                const double t251 = t249 + t250;
                const double t252 = carried0_3_re[i] * t200;
                const double t253 = carried0_3_im[i] * t203;
                const double t254 = t252 - t253;
                const double t255 = carried0_3_re[i] * t203;
                const double t256 = carried0_3_im[i] * t200;
                const double t257 = t255 + t256;
                const double t258 = 1.0 / t176[i];
                const double t259 = t170[i] * t258;
                const double t260 = t171[i] * t258;
                const double t261 = thickness0 * t200;
                const double t262 = thickness0 * t203;
                const double t263 = t261 - t220;
                const double t264 = t262 - t221;
                const double t265 = t259 * t263;
                const double t266 = t260 * t264;
                const double t267 = t265 + t266;
                const double t268 = t259 * t264;
                const double t269 = t260 * t263;
                const double t270 = t268 - t269;
                const double t271 = 0.5 * t267;
                const double t272 = 0.5 * t270;
                const double t273 = thickness0 * thickness0;
                const double t274 = t273 * t273;
                const double t275 = t176[i] * t274;
                const double t277 = thickness0 * t273;
                const double t278 = t170[i] * t273;
                const double t279 = t171[i] * t273;
                const double t280 = t278 * 2.2491658034764165e-14;
                const double t281 = t279 * 2.2491658034764165e-14;
                const double t282 = -5.353014612273871e-12 + t280;
                const double t283 = t278 * t282;
                const double t284 = t279 * t281;
                const double t285 = t283 - t284;
                const double t286 = t278 * t281;
                const double t287 = t279 * t282;
                const double t288 = t286 + t287;
                const double t289 = 9.635426302092969e-10 + t285;
                const double t290 = t278 * t289;
                const double t291 = t279 * t288;
                const double t292 = t290 - t291;
                const double t293 = t278 * t288;
                const double t294 = t279 * t289;
                const double t295 = t293 + t294;
                const double t296 = -1.252605419272086e-07 + t292;
                const double t297 = t278 * t296;
                const double t298 = t279 * t295;
                const double t299 = t297 - t298;
                const double t300 = t278 * t295;
                const double t301 = t279 * t296;
                const double t302 = t300 + t301;
                const double t303 = 1.1022927689594357e-05 + t299;
                const double t304 = t278 * t303;
                const double t305 = t279 * t302;
                const double t306 = t304 - t305;
                const double t307 = t278 * t302;
                const double t308 = t279 * t303;
                const double t309 = t307 + t308;
                const double t310 = -0.0005952380952380953 + t306;
                const double t311 = t278 * t310;
                const double t312 = t279 * t309;
                const double t313 = t311 - t312;
                const double t314 = t278 * t309;
                const double t315 = t279 * t310;
                const double t316 = t314 + t315;
                const double t317 = 0.016666666666666666 + t313;
                const double t318 = t278 * t317;
                const double t319 = t279 * t316;
                const double t320 = t318 - t319;
                const double t321 = t278 * t316;
                const double t322 = t279 * t317;
                const double t323 = t321 + t322;
                const double t324 = -0.16666666666666666 + t320;
                const double t327 = t277 * t326[i];
                const double t328 = t324 * t327;
                const double t329 = t323 * t327;
                const double t330 = (t275 < 0.0625) ? t328 : t271;
                const double t331 = (t275 < 0.0625) ? t329 : t272;
                const double t332 = t224 * t330;
                const double t333 = t227 * t331;
                const double t334 = t332 - t333;
                const double t335 = t224 * t331;
                const double t336 = t227 * t330;
                const double t337 = t335 + t336;
                const double t338 = t220 * t244;
                const double t339 = t221 * t245;
                const double t340 = t338 + t339;
                const double t341 = t220 * t245;
                const double t342 = t221 * t244;
                const double t343 = t342 - t341;
                const double t344 = t170[i] * t244;
                const double t345 = t171[i] * t245;
                const double t346 = t344 + t345;
                const double t347 = t170[i] * t245;
                const double t348 = t171[i] * t244;
                const double t349 = t348 - t347;
                const double t350 = t330 * t346;
                const double t351 = t331 * t349;
                const double t352 = t350 - t351;
                const double t353 = t330 * t349;
                const double t354 = t331 * t346;
                const double t355 = t353 + t354;
                const double t356 = t340 + t352;
                const double t357 = t343 + t355;
                const double t358 = thickness0 * carried0_1_re[i];
                const double t359 = thickness0 * carried0_1_im[i];
                const double t360 = t220 * t358;
                const double t361 = t221 * t359;
                const double t362 = t360 - t361;
                const double t363 = t220 * t359;
                const double t364 = t221 * t358;
                const double t365 = t363 + t364;
                const double t366 = -0.5 * t362;
                const double t367 = -0.5 * t365;
                const double t368 = carried0_3_re[i] * t330;
                const double t369 = carried0_3_im[i] * t331;
                const double t370 = t368 - t369;
                const double t371 = carried0_3_re[i] * t331;
                const double t372 = carried0_3_im[i] * t330;
                const double t373 = t371 + t372;
                const double t374 = t170[i] * t330;
                const double t375 = t171[i] * t331;
                const double t376 = t374 - t375;
                const double t377 = t170[i] * t331;
                const double t378 = t171[i] * t330;
                const double t379 = t377 + t378;
                const double t380 = t220 + t376;
                const double t381 = t221 + t379;
                const double t382 = thickness0 * carried0_3_re[i];
                const double t383 = thickness0 * carried0_3_im[i];
                const double t384 = t220 * t382;
                const double t385 = t221 * t383;
                const double t386 = t384 - t385;
                const double t387 = t220 * t383;
                const double t388 = t221 * t382;
                const double t389 = t387 + t388;
                const double t390 = -0.5 * t386;
                const double t391 = -0.5 * t389;
                const double t392 = t200 * carried0_0_re[i];
                const double t393 = t203 * carried0_0_im[i];
                const double t394 = t392 - t393;
                const double t395 = t200 * carried0_0_im[i];
                const double t396 = t203 * carried0_0_re[i];
                const double t397 = t395 + t396;
                const double t398 = t394 - t230;
                const double t399 = t397 - t233;
                const double t400 = t170[i] * t220;
                const double t401 = t171[i] * t221;
                const double t402 = t400 - t401;
                const double t403 = t170[i] * t221;
                const double t404 = t171[i] * t220;
                const double t405 = t403 + t404;
                const double t406 = t244 * t402;
                const double t407 = t245 * t405;
                const double t408 = t406 + t407;
                const double t409 = t244 * t405;
                const double t410 = t245 * t402;
                const double t411 = t409 - t410;
                const double t412 = carried0_0_re[i] * t408;
                const double t413 = carried0_0_im[i] * t411;
                const double t414 = t412 - t413;
                const double t415 = carried0_0_re[i] * t411;
                const double t416 = carried0_0_im[i] * t408;
                const double t417 = t415 + t416;
                const double t418 = t236 + t414;
                const double t419 = t239 + t417;
                const double t420 = t200 * carried0_2_re[i];
                const double t421 = t203 * carried0_2_im[i];
                const double t422 = t420 - t421;
                const double t423 = t200 * carried0_2_im[i];
                const double t424 = t203 * carried0_2_re[i];
                const double t425 = t423 + t424;
                const double t426 = t422 - t248;
                const double t427 = t425 - t251;
                const double t428 = carried0_2_re[i] * t402;
                const double t429 = carried0_2_im[i] * t405;
                const double t430 = t428 - t429;
                const double t431 = carried0_2_re[i] * t405;
                const double t432 = carried0_2_im[i] * t402;
                const double t433 = t431 + t432;
                const double t434 = t254 + t430;
                const double t435 = t257 + t433;
                const double t436 = t200 * carried0_4_re[i];
                const double t437 = t203 * carried0_4_im[i];
                const double t438 = t436 - t437;
                const double t439 = t200 * carried0_4_im[i];
                const double t440 = t203 * carried0_4_re[i];
                const double t441 = t439 + t440;
                const double t442 = thickness0 * t220;
                const double t443 = thickness0 * t221;
                const double t444 = carried0_0_re[i] * t442;
                const double t445 = carried0_0_im[i] * t443;
                const double t446 = t444 - t445;
                const double t447 = carried0_0_re[i] * t443;
                const double t448 = carried0_0_im[i] * t442;
                const double t449 = t447 + t448;
                const double t450 = -0.5 * t446;
                const double t451 = -0.5 * t449;
                const double t452 = t450 - t334;
                const double t453 = t451 - t337;
                const double t454 = in_gamma3_re[i] * t452;
                const double t455 = in_gamma3_im[i] * t453;
                const double t456 = t454 - t455;
                const double t457 = in_gamma3_re[i] * t453;
                const double t458 = in_gamma3_im[i] * t452;
                const double t459 = t457 + t458;
                const double t460 = -2.0 * t456;
                const double t461 = -2.0 * t459;
                const double t462 = permittivity0_re * t220;
                const double t463 = permittivity0_im * t221;
                const double t464 = t462 - t463;
                const double t465 = permittivity0_re * t221;
                const double t466 = permittivity0_im * t220;
                const double t467 = t465 + t466;
                const double t468 = carried0_5_re[i] * t464;
                const double t469 = carried0_5_im[i] * t467;
                const double t470 = t468 - t469;
                const double t471 = carried0_5_re[i] * t467;
                const double t472 = carried0_5_im[i] * t464;
                const double t473 = t471 + t472;
                const double t474 = t438 + t460;
                const double t475 = t441 + t461;
                const double t476 = t474 - t470;
                const double t477 = t475 - t473;
                const double t478 = t200 * carried0_5_re[i];
                const double t479 = t203 * carried0_5_im[i];
                const double t480 = t478 - t479;
                const double t481 = t200 * carried0_5_im[i];
                const double t482 = t203 * carried0_5_re[i];
                const double t483 = t481 + t482;
                const double t484 = t356 * carried0_0_re[i];
                const double t485 = t357 * carried0_0_im[i];
                const double t486 = t484 - t485;
                const double t487 = t356 * carried0_0_im[i];
                const double t488 = t357 * carried0_0_re[i];
                const double t489 = t487 + t488;
                const double t490 = t366 + t486;
                const double t491 = t367 + t489;
                const double t492 = in_gamma3_re[i] * t490;
                const double t493 = in_gamma3_im[i] * t491;
                const double t494 = t492 - t493;
                const double t495 = in_gamma3_re[i] * t491;
                const double t496 = in_gamma3_im[i] * t490;
                const double t497 = t495 + t496;
                const double t498 = -2.0 * t494;
                const double t499 = -2.0 * t497;
                const double t500 = carried0_4_re[i] * t408;
                const double t501 = carried0_4_im[i] * t411;
                const double t502 = t500 - t501;
                const double t503 = carried0_4_re[i] * t411;
                const double t504 = carried0_4_im[i] * t408;
                const double t505 = t503 + t504;
                const double t506 = t480 + t498;
                const double t507 = t483 + t499;
                const double t508 = t502 + t506;
                const double t509 = t505 + t507;
                const double t510 = t200 * carried0_6_re[i];
                const double t511 = t203 * carried0_6_im[i];
                const double t512 = t510 - t511;
                const double t513 = t200 * carried0_6_im[i];
                const double t514 = t203 * carried0_6_re[i];
                const double t515 = t513 + t514;
                const double t516 = t220 * carried0_7_re[i];
                const double t517 = t221 * carried0_7_im[i];
                const double t518 = t516 - t517;
                const double t519 = t220 * carried0_7_im[i];
                const double t520 = t221 * carried0_7_re[i];
                const double t521 = t519 + t520;
                const double t522 = carried0_2_re[i] * t442;
                const double t523 = carried0_2_im[i] * t443;
                const double t524 = t522 - t523;
                const double t525 = carried0_2_re[i] * t443;
                const double t526 = carried0_2_im[i] * t442;
                const double t527 = t525 + t526;
                const double t528 = -0.5 * t524;
                const double t529 = -0.5 * t527;
                const double t530 = t528 - t370;
                const double t531 = t529 - t373;
                const double t532 = in_gamma3_re[i] * t530;
                const double t533 = in_gamma3_im[i] * t531;
                const double t534 = t532 - t533;
                const double t535 = in_gamma3_re[i] * t531;
                const double t536 = in_gamma3_im[i] * t530;
                const double t537 = t535 + t536;
                const double t538 = -2.0 * t534;
                const double t539 = -2.0 * t537;
                const double t540 = t512 - t518;
                const double t541 = t515 - t521;
                const double t542 = t538 + t540;
                const double t543 = t539 + t541;
                const double t544 = t200 * carried0_7_re[i];
                const double t545 = t203 * carried0_7_im[i];
                const double t546 = t544 - t545;
                const double t547 = t200 * carried0_7_im[i];
                const double t548 = t203 * carried0_7_re[i];
                const double t549 = t547 + t548;
                const double t550 = t380 * carried0_2_re[i];
                const double t551 = t381 * carried0_2_im[i];
                const double t552 = t550 - t551;
                const double t553 = t380 * carried0_2_im[i];
                const double t554 = t381 * carried0_2_re[i];
                const double t555 = t553 + t554;
                const double t556 = t390 + t552;
                const double t557 = t391 + t555;
                const double t558 = in_gamma3_re[i] * t556;
                const double t559 = in_gamma3_im[i] * t557;
                const double t560 = t558 - t559;
                const double t561 = in_gamma3_re[i] * t557;
                const double t562 = in_gamma3_im[i] * t556;
                const double t563 = t561 + t562;
                const double t564 = -2.0 * t560;
                const double t565 = -2.0 * t563;
                const double t566 = carried0_6_re[i] * t402;
                const double t567 = carried0_6_im[i] * t405;
                const double t568 = t566 - t567;
                const double t569 = carried0_6_re[i] * t405;
                const double t570 = carried0_6_im[i] * t402;
                const double t571 = t569 + t570;
                const double t572 = t546 + t564;
                const double t573 = t549 + t565;
                const double t574 = t568 + t572;
                const double t575 = t571 + t573;
                const double next0 = t398;
                const double next1 = t399;
                const double next2 = t418;
                const double next3 = t419;
                const double next4 = t426;
                const double next5 = t427;
                const double next6 = t434;
                const double next7 = t435;
                const double next8 = t476;
                const double next9 = t477;
                const double next10 = t508;
                const double next11 = t509;
                const double next12 = t542;
                const double next13 = t543;
                const double next14 = t574;
                const double next15 = t575;
                carried0_0_re[i] = next0;
                carried0_0_im[i] = next1;
                carried0_1_re[i] = next2;
                carried0_1_im[i] = next3;
                carried0_2_re[i] = next4;
                carried0_2_im[i] = next5;
                carried0_3_re[i] = next6;
                carried0_3_im[i] = next7;
                carried0_4_re[i] = next8;
                carried0_4_im[i] = next9;
                carried0_5_re[i] = next10;
                carried0_5_im[i] = next11;
                carried0_6_re[i] = next12;
                carried0_6_im[i] = next13;
                carried0_7_re[i] = next14;
                carried0_7_im[i] = next15;
            }
        }
        for (int i = 0; i < lanes; i++) {
            const double t576 = carried0_1_re[i] * t41[i];
            const double t577 = carried0_1_im[i] * t44[i];
            const double t578 = t576 - t577;
            const double t579 = carried0_1_re[i] * t44[i];
            const double t580 = carried0_1_im[i] * t41[i];
            const double t581 = t579 + t580;
            const double t582 = carried0_0_re[i] * t11[i];
            const double t583 = carried0_0_im[i] * t12[i];
            const double t584 = t582 - t583;
            const double t585 = carried0_0_re[i] * t12[i];
            const double t586 = carried0_0_im[i] * t11[i];
            const double t587 = t585 + t586;
            const double t588 = t49[i] * t584;
            const double t589 = t50[i] * t587;
            const double t590 = t588 + t589;
            const double t591 = t49[i] * t587;
            const double t592 = t50[i] * t584;
            const double t593 = t591 - t592;
            const double t594 = t67[i] * t590;
            const double t595 = t68[i] * t593;
            const double t596 = t594 - t595;
            const double t597 = t67[i] * t593;
            const double t598 = t68[i] * t590;
            const double t599 = t597 + t598;
            t600[i] = t578 + t596;
            t601[i] = t581 + t599;
            const double t602 = carried0_5_re[i] * t41[i];
            const double t603 = carried0_5_im[i] * t44[i];
            const double t604 = t602 - t603;
            const double t605 = carried0_5_re[i] * t44[i];
            const double t606 = carried0_5_im[i] * t41[i];
            const double t607 = t605 + t606;
            const double t608 = in_gamma3_re[i] * carried0_0_re[i];
            const double t609 = in_gamma3_im[i] * carried0_0_im[i];
            const double t610 = t608 - t609;
            const double t611 = in_gamma3_re[i] * carried0_0_im[i];
            const double t612 = in_gamma3_im[i] * carried0_0_re[i];
            const double t613 = t611 + t612;
            const double t614 = t163[i] * t610;
            const double t615 = t164[i] * t613;
            const double t616 = t614 - t615;
            const double t617 = t163[i] * t613;
            const double t618 = t164[i] * t610;
            const double t619 = t617 + t618;
            const double t620 = t616 * 2.0;
            const double t621 = t619 * 2.0;
            const double t622 = carried0_1_re[i] * t165[i];
            const double t623 = carried0_1_im[i] * t166[i];
            const double t624 = t622 - t623;
            const double t625 = carried0_1_re[i] * t166[i];
            const double t626 = carried0_1_im[i] * t165[i];
            const double t627 = t625 + t626;
            const double t628 = t67[i] * t624;
            const double t629 = t68[i] * t627;
            const double t630 = t628 - t629;
            const double t631 = t67[i] * t627;
            const double t632 = t68[i] * t624;
            const double t633 = t631 + t632;
            const double t634 = carried0_4_re[i] * t11[i];
            const double t635 = carried0_4_im[i] * t12[i];
            const double t636 = t634 - t635;
            const double t637 = carried0_4_re[i] * t12[i];
            const double t638 = carried0_4_im[i] * t11[i];
            const double t639 = t637 + t638;
            const double t640 = t49[i] * t636;
            const double t641 = t50[i] * t639;
            const double t642 = t640 + t641;
            const double t643 = t49[i] * t639;
            const double t644 = t50[i] * t636;
            const double t645 = t643 - t644;
            const double t646 = t67[i] * t642;
            const double t647 = t68[i] * t645;
            const double t648 = t646 - t647;
            const double t649 = t67[i] * t645;
            const double t650 = t68[i] * t642;
            const double t651 = t649 + t650;
            const double t652 = t604 + t620;
            const double t653 = t607 + t621;
            const double t654 = t630 + t652;
            const double t655 = t633 + t653;
            t656[i] = t648 + t654;
            t657[i] = t651 + t655;
            const double t658 = carried0_3_re[i] * t67[i];
            const double t659 = carried0_3_im[i] * t68[i];
            const double t660 = t658 - t659;
            const double t661 = carried0_3_re[i] * t68[i];
            const double t662 = carried0_3_im[i] * t67[i];
            const double t663 = t661 + t662;
            const double t664 = carried0_2_re[i] * t41[i];
            const double t665 = carried0_2_im[i] * t44[i];
            const double t666 = t664 - t665;
            const double t667 = carried0_2_re[i] * t44[i];
            const double t668 = carried0_2_im[i] * t41[i];
            const double t669 = t667 + t668;
            t670[i] = t660 - t666;
            t671[i] = t663 - t669;
            const double t672 = carried0_7_re[i] * t67[i];
            const double t673 = carried0_7_im[i] * t68[i];
            const double t674 = t672 - t673;
            const double t675 = carried0_7_re[i] * t68[i];
            const double t676 = carried0_7_im[i] * t67[i];
            const double t677 = t675 + t676;
            const double t678 = carried0_6_re[i] * t41[i];
            const double t679 = carried0_6_im[i] * t44[i];
            const double t680 = t678 - t679;
            const double t681 = carried0_6_re[i] * t44[i];
            const double t682 = carried0_6_im[i] * t41[i];
            const double t683 = t681 + t682;
            const double t684 = in_gamma3_re[i] * carried0_3_re[i];
            const double t685 = in_gamma3_im[i] * carried0_3_im[i];
            const double t686 = t684 - t685;
            const double t687 = in_gamma3_re[i] * carried0_3_im[i];
            const double t688 = in_gamma3_im[i] * carried0_3_re[i];
            const double t689 = t687 + t688;
            const double t690 = t149[i] * t686;
            const double t691 = t150[i] * t689;
            const double t692 = t690 - t691;
            const double t693 = t149[i] * t689;
            const double t694 = t150[i] * t686;
            const double t695 = t693 + t694;
            const double t696 = -2.0 * t692;
            const double t697 = -2.0 * t695;
            const double t698 = carried0_2_re[i] * t165[i];
            const double t699 = carried0_2_im[i] * t166[i];
            const double t700 = t698 - t699;
            const double t701 = carried0_2_re[i] * t166[i];
            const double t702 = carried0_2_im[i] * t165[i];
            const double t703 = t701 + t702;
            const double t704 = t67[i] * t700;
            const double t705 = t68[i] * t703;
            const double t706 = t704 - t705;
            const double t707 = t67[i] * t703;
            const double t708 = t68[i] * t700;
            const double t709 = t707 + t708;
            const double t710 = t674 - t680;
            const double t711 = t677 - t683;
            const double t712 = t696 + t710;
            const double t713 = t697 + t711;
            t714[i] = t712 - t706;
            t715[i] = t713 - t709;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t600[i];
            out0[2 * i + 1] = t601[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t656[i];
            out1[2 * i + 1] = t657[i];
        }
        double *const out2 = outputs[2] + 2 * first;
        for (int i = 0; i < points; i++) {
            out2[2 * i + 0] = t670[i];
            out2[2 * i + 1] = t671[i];
        }
        double *const out3 = outputs[3] + 2 * first;
        for (int i = 0; i < points; i++) {
            out3[2 * i + 0] = t714[i];
            out3[2 * i + 1] = t715[i];
        }
    }
}

void coverpatch_internal_dispersion(KERNEL_PARAMETERS) {
    run_dispersion(layers, layer_count, count, inputs, outputs);
}

void coverpatch_dispersion(
    const coverpatch_layer *layers,
    size_t layer_count,
    size_t count,
    const double *k0,
    const double *gamma3,
    double *tm,
    double *dtm,
    double *te,
    double *dte) {
    const kernel_input inputs[] = {{k0, 1}, {gamma3, 2}};
    double *const outputs[] = {tm, dtm, te, dte};
    if (layer_count == 0) return;
    run_dispersion(layers, layer_count, count, inputs, outputs);
}

/* Carry a wave and its beta derivative up through one layer, taken as TM and as TE.
 *
 * A TM wave is (eps Q, dQ/dz) and a TE wave is (P, dP/dz). Each result is exp(-growth) times
 * its true size. To go down, negate both slopes before and after.
 *
 * In: k0 (real), beta (complex), thickness (real), permittivity (complex), value (complex), slope
 * (complex), dvalue (complex), dslope (complex).
 * Out: tm_value (complex), tm_slope (complex), tm_dvalue (complex), tm_dslope (complex), te_value
 * (complex), te_slope (complex), te_dvalue (complex), te_dslope (complex), growth (real).
 * 406 operations a point. */
DISPATCHED static void run_layer_step(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_beta_re[BLOCK], in_beta_im[BLOCK], in_thickness[BLOCK],
            in_permittivity_re[BLOCK], in_permittivity_im[BLOCK], in_value_re[BLOCK],
            in_value_im[BLOCK], in_slope_re[BLOCK], in_slope_im[BLOCK], in_dvalue_re[BLOCK],
            in_dvalue_im[BLOCK], in_dslope_re[BLOCK], in_dslope_im[BLOCK], t4[BLOCK], t7[BLOCK],
            t8[BLOCK], t13[BLOCK], t17[BLOCK], t21[BLOCK], t38[BLOCK], t39[BLOCK], t40[BLOCK],
            t44[BLOCK], t45[BLOCK], t49[BLOCK], t53[BLOCK], t59[BLOCK], t60[BLOCK], t61[BLOCK],
            t63[BLOCK], t67[BLOCK], t69[BLOCK], t108[BLOCK], t109[BLOCK], t140[BLOCK],
            t141[BLOCK], t218[BLOCK], t264[BLOCK], t265[BLOCK], t340[BLOCK], t341[BLOCK],
            t348[BLOCK], t349[BLOCK], t350[BLOCK], t351[BLOCK], t376[BLOCK], t377[BLOCK],
            t404[BLOCK], t405[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        load_real(in_thickness, inputs[2], first, points);
        load_complex(in_permittivity_re, in_permittivity_im, inputs[3], first, points);
        load_complex(in_value_re, in_value_im, inputs[4], first, points);
        load_complex(in_slope_re, in_slope_im, inputs[5], first, points);
        load_complex(in_dvalue_re, in_dvalue_im, inputs[6], first, points);
        load_complex(in_dslope_re, in_dslope_im, inputs[7], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            const double t3 = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3;
            const double t5 = in_beta_im[i] * t0;
            const double t6 = in_beta_im[i] * t1;
            t7[i] = t6 - t5;
            const double t10 = t4[i] * t4[i];
            const double t11 = t7[i] * t7[i];
            const double t12 = t10 + t11;
            t13[i] = sqrt(t12);
        }
        for (int i = 0; i < lanes; i++) {
            t8[i] = -t4[i];
            const double t14 = fabs(t8[i]);
            const double t15 = t13[i] + t14;
            const double t16 = 0.5 * t15;
            t17[i] = sqrt(t16);
        }
        for (int i = 0; i < lanes; i++) {
            const double t18 = vector_maximum(t17[i], 1e-80);
            const double t19 = 0.5 * t7[i];
            const double t20 = -t19;
            t21[i] = t20 / t18;
        }
        for (int i = 0; i < lanes; i++) {
            const double t9 = -t7[i];
            const double t24 = -t17[i];
            const double t25 = (t9 < 0.0) ? t24 : t17[i];
            const double t26 = fabs(t21[i]);
            const double t27 = (t8[i] < 0.0) ? t26 : t17[i];
            const double t28 = (t8[i] < 0.0) ? t25 : t21[i];
            const double t29 = t27 * t27;
            const double t30 = t28 * t28;
            const double t31 = t29 - t30;
            const double t32 = t27 * t28;
            const double t33 = t32 + t32;
            const double t34 = in_k0[i] * in_k0[i];
            const double t35 = in_permittivity_re[i] + -1.0;
            const double t36 = t34 * t35;
            const double t37 = in_permittivity_im[i] * t34;
            t38[i] = t36 - t31;
            t39[i] = t37 - t33;
            const double t42 = t38[i] * t38[i];
            const double t43 = t39[i] * t39[i];
            t44[i] = t42 + t43;
            t45[i] = sqrt(t44[i]);
        }
        for (int i = 0; i < lanes; i++) {
            t40[i] = -t38[i];
            const double t46 = fabs(t40[i]);
            const double t47 = t45[i] + t46;
            const double t48 = 0.5 * t47;
            t49[i] = sqrt(t48);
        }
        for (int i = 0; i < lanes; i++) {
            const double t50 = vector_maximum(t49[i], 1e-80);
            const double t51 = 0.5 * t39[i];
            const double t52 = -t51;
            t53[i] = t52 / t50;
        }
        for (int i = 0; i < lanes; i++) {
            const double t41 = -t39[i];
            const double t56 = -t49[i];
            const double t57 = (t41 < 0.0) ? t56 : t49[i];
            const double t58 = fabs(t53[i]);
            t59[i] = (t40[i] < 0.0) ? t58 : t49[i];
            t60[i] = (t40[i] < 0.0) ? t57 : t53[i];
            t61[i] = in_thickness[i] * t59[i];
            const double t62 = t61[i] * -2.0;
            t63[i] = vector_expm1(t62);
            const double t66 = in_thickness[i] * t60[i];
            t67[i] = vector_cos(t66);
            t69[i] = vector_sin(t66);
            const double t217 = -t61[i];
            t218[i] = vector_exp(t217);
        }
        for (int i = 0; i < lanes; i++) {
            const double t64 = 0.5 * t63[i];
            const double t65 = 1.0 + t64;
            const double t68 = t65 * t67[i];
            const double t70 = t63[i] * t69[i];
            const double t71 = t70 * -0.5;
            const double t72 = in_value_re[i] * t68;
            const double t73 = in_value_im[i] * t71;
            const double t74 = t72 - t73;
            const double t75 = in_value_re[i] * t71;
            const double t76 = in_value_im[i] * t68;
            const double t77 = t75 + t76;
            const double t78 = t59[i] * t59[i];
            const double t79 = t60[i] * t60[i];
            const double t80 = t78 + t79;
            const double t81 = 1.0 / t80;
            const double t82 = t59[i] * t81;
            const double t83 = t60[i] * t81;
            const double t84 = t63[i] * t67[i];
            const double t85 = -0.5 * t84;
            const double t86 = t65 * t69[i];
            const double t87 = t82 * t85;
            const double t88 = t83 * t86;
            const double t89 = t87 + t88;
            const double t90 = t82 * t86;
            const double t91 = t83 * t85;
            const double t92 = t90 - t91;
            const double t94 = (t80 < 1e-60) ? in_thickness[i] : t89;
            const double t95 = (t80 < 1e-60) ? 0.0 : t92;
            const double t96 = in_permittivity_re[i] * in_slope_re[i];
            const double t97 = in_permittivity_im[i] * in_slope_im[i];
            const double t98 = t96 - t97;
            const double t99 = in_permittivity_re[i] * in_slope_im[i];
            const double t100 = in_permittivity_im[i] * in_slope_re[i];
            const double t101 = t99 + t100;
            const double t102 = t94 * t98;
            const double t103 = t95 * t101;
            const double t104 = t102 - t103;
            const double t105 = t94 * t101;
            const double t106 = t95 * t98;
            const double t107 = t105 + t106;
            t108[i] = t74 + t104;
            t109[i] = t77 + t107;
            const double t110 = in_slope_re[i] * t68;
            const double t111 = in_slope_im[i] * t71;
            const double t112 = t110 - t111;
            const double t113 = in_slope_re[i] * t71;
            const double t114 = in_slope_im[i] * t68;
            const double t115 = t113 + t114;
            const double t116 = in_permittivity_re[i] * in_permittivity_re[i];
            const double t117 = in_permittivity_im[i] * in_permittivity_im[i];
            const double t118 = t116 + t117;
            const double t119 = 1.0 / t118;
            const double t120 = in_permittivity_re[i] * t119;
            const double t121 = in_permittivity_im[i] * t119;
            const double t122 = in_value_re[i] * t38[i];
            const double t123 = in_value_im[i] * t39[i];
            const double t124 = t122 - t123;
            const double t125 = in_value_re[i] * t39[i];
            const double t126 = in_value_im[i] * t38[i];
            const double t127 = t125 + t126;
            const double t128 = t94 * t124;
            const double t129 = t95 * t127;
            const double t130 = t128 - t129;
            const double t131 = t94 * t127;
            const double t132 = t95 * t124;
            const double t133 = t131 + t132;
            const double t134 = t120 * t130;
            const double t135 = t121 * t133;
            const double t136 = t134 + t135;
            const double t137 = t120 * t133;
            const double t138 = t121 * t130;
            const double t139 = t137 - t138;
            t140[i] = t112 - t136;
            t141[i] = t115 - t139;
            const double t142 = in_dvalue_re[i] * t68;
            const double t143 = in_dvalue_im[i] * t71;
            const double t144 = t142 - t143;
            const double t145 = in_dvalue_re[i] * t71;
            const double t146 = in_dvalue_im[i] * t68;
            const double t147 = t145 + t146;
            const double t148 = 1.0 / t44[i];
            const double t149 = t38[i] * t148;
            const double t150 = t39[i] * t148;
            const double t151 = -t94;
            const double t152 = -t95;
            const double t153 = in_thickness[i] * t68;
            const double t154 = in_thickness[i] * t71;
            const double t155 = t153 - t94;
            const double t156 = t154 - t95;
            const double t157 = t149 * t155;
            const double t158 = t150 * t156;
            const double t159 = t157 + t158;
            const double t160 = t149 * t156;
            const double t161 = t150 * t155;
            const double t162 = t160 - t161;
            const double t163 = 0.5 * t159;
            const double t164 = 0.5 * t162;
            const double t165 = in_thickness[i] * in_thickness[i];
            const double t166 = t165 * t165;
            const double t167 = t44[i] * t166;
            const double t169 = in_thickness[i] * t165;
            const double t170 = t38[i] * t165;
            const double t171 = t39[i] * t165;
            const double t172 = t170 * 2.2491658034764165e-14;
            const double t173 = t171 * 2.2491658034764165e-14;
            const double t174 = -5.353014612273871e-12 + t172;
            const double t175 = t170 * t174;
            const double t176 = t171 * t173;
            const double t177 = t175 - t176;
            const double t178 = t170 * t173;
            const double t179 = t171 * t174;
            const double t180 = t178 + t179;
            const double t181 = 9.635426302092969e-10 + t177;
            const double t182 = t170 * t181;
            const double t183 = t171 * t180;
            const double t184 = t182 - t183;
            const double t185 = t170 * t180;
            const double t186 = t171 * t181;
            const double t187 = t185 + t186;
            const double t188 = -1.252605419272086e-07 + t184;
            const double t189 = t170 * t188;
            const double t190 = t171 * t187;
            const double t191 = t189 - t190;
            const double t192 = t170 * t187;
            const double t193 = t171 * t188;
            const double t194 = t192 + t193;
            const double t195 = 1.1022927689594357e-05 + t191;
            const double t196 = t170 * t195;
            const double t197 = t171 * t194;
            const double t198 = t196 - t197;
            const double t199 = t170 * t194;
            const double t200 = t171 * t195;
            const double t201 = t199 + t200;
            const double t202 = -0.0005952380952380953 + t198;
            const double t203 = t170 * t202;
            const double t204 = t171 * t201;
            const double t205 = t203 - t204;
            const double t206 = t170 * t201;
            const double t207 = t171 * t202;
            const double t208 = t206 + t207;
            const double t209 = 0.016666666666666666 + t205;
            const double t210 = t170 * t209;
            const double t211 = t171 * t208;
            const double t212 = t210 - t211;
            const double t213 = t170 * t208;
            const double t214 = t171 * t209;
            const double t215 = t213 + t214;
            const double t216 = -0.16666666666666666 + t212;
            const double t219 = t169 * t218[i];
            const double t220 = t216 * t219;
            const double t221 = t215 * t219;
            const double t222 = (t167 < 0.0625) ? t220 : t163;
            const double t223 = (t167 < 0.0625) ? t221 : t164;
            const double t224 = t98 * t222;
            const double t225 = t101 * t223;
            const double t226 = t224 - t225;
            const double t227 = t98 * t223;
            const double t228 = t101 * t222;
            const double t229 = t227 + t228;
            const double t230 = in_thickness[i] * in_value_re[i];
            const double t231 = in_thickness[i] * in_value_im[i];
            const double t232 = t94 * t230;
            const double t233 = t95 * t231;
            const double t234 = t232 - t233;
            const double t235 = t94 * t231;
            const double t236 = t95 * t230;
            const double t237 = t235 + t236;
            const double t238 = -0.5 * t234;
            const double t239 = -0.5 * t237;
            const double t240 = t226 + t238;
            const double t241 = t229 + t239;
            const double t242 = in_beta_re[i] * t240;
            const double t243 = in_beta_im[i] * t241;
            const double t244 = t242 - t243;
            const double t245 = in_beta_re[i] * t241;
            const double t246 = in_beta_im[i] * t240;
            const double t247 = t245 + t246;
            const double t248 = -2.0 * t244;
            const double t249 = -2.0 * t247;
            const double t250 = in_permittivity_re[i] * in_dslope_re[i];
            const double t251 = in_permittivity_im[i] * in_dslope_im[i];
            const double t252 = t250 - t251;
            const double t253 = in_permittivity_re[i] * in_dslope_im[i];
            const double t254 = in_permittivity_im[i] * in_dslope_re[i];
            const double t255 = t253 + t254;
            const double t256 = t94 * t252;
            const double t257 = t95 * t255;
            const double t258 = t256 - t257;
            const double t259 = t94 * t255;
            const double t260 = t95 * t252;
            const double t261 = t259 + t260;
            const double t262 = t144 + t248;
            const double t263 = t147 + t249;
            t264[i] = t258 + t262;
            t265[i] = t261 + t263;
            const double t266 = in_dslope_re[i] * t68;
            const double t267 = in_dslope_im[i] * t71;
            const double t268 = t266 - t267;
            const double t269 = in_dslope_re[i] * t71;
            const double t270 = in_dslope_im[i] * t68;
            const double t271 = t269 + t270;
            const double t272 = t94 * t120;
            const double t273 = t95 * t121;
            const double t274 = t272 + t273;
            const double t275 = t94 * t121;
            const double t276 = t95 * t120;
            const double t277 = t276 - t275;
            const double t278 = -t274;
            const double t279 = -t277;
            const double t280 = t38[i] * t120;
            const double t281 = t39[i] * t121;
            const double t282 = t280 + t281;
            const double t283 = t38[i] * t121;
            const double t284 = t39[i] * t120;
            const double t285 = t284 - t283;
            const double t286 = t222 * t282;
            const double t287 = t223 * t285;
            const double t288 = t286 - t287;
            const double t289 = t222 * t285;
            const double t290 = t223 * t282;
            const double t291 = t289 + t290;
            const double t292 = t278 - t288;
            const double t293 = t279 - t291;
            const double t294 = in_value_re[i] * t292;
            const double t295 = in_value_im[i] * t293;
            const double t296 = t294 - t295;
            const double t297 = in_value_re[i] * t293;
            const double t298 = in_value_im[i] * t292;
            const double t299 = t297 + t298;
            const double t300 = in_thickness[i] * in_slope_re[i];
            const double t301 = in_thickness[i] * in_slope_im[i];
            const double t302 = t94 * t300;
            const double t303 = t95 * t301;
            const double t304 = t302 - t303;
            const double t305 = t94 * t301;
            const double t306 = t95 * t300;
            const double t307 = t305 + t306;
            const double t308 = -0.5 * t304;
            const double t309 = -0.5 * t307;
            const double t310 = t296 + t308;
            const double t311 = t299 + t309;
            const double t312 = in_beta_re[i] * t310;
            const double t313 = in_beta_im[i] * t311;
            const double t314 = t312 - t313;
            const double t315 = in_beta_re[i] * t311;
            const double t316 = in_beta_im[i] * t310;
            const double t317 = t315 + t316;
            const double t318 = -2.0 * t314;
            const double t319 = -2.0 * t317;
            const double t320 = in_dvalue_re[i] * t38[i];
            const double t321 = in_dvalue_im[i] * t39[i];
            const double t322 = t320 - t321;
            const double t323 = in_dvalue_re[i] * t39[i];
            const double t324 = in_dvalue_im[i] * t38[i];
            const double t325 = t323 + t324;
            const double t326 = t94 * t322;
            const double t327 = t95 * t325;
            const double t328 = t326 - t327;
            const double t329 = t94 * t325;
            const double t330 = t95 * t322;
            const double t331 = t329 + t330;
            const double t332 = t120 * t328;
            const double t333 = t121 * t331;
            const double t334 = t332 + t333;
            const double t335 = t120 * t331;
            const double t336 = t121 * t328;
            const double t337 = t335 - t336;
            const double t338 = t268 + t318;
            const double t339 = t271 + t319;
            t340[i] = t338 - t334;
            t341[i] = t339 - t337;
            const double t342 = in_slope_re[i] * t94;
            const double t343 = in_slope_im[i] * t95;
            const double t344 = t342 - t343;
            const double t345 = in_slope_re[i] * t95;
            const double t346 = in_slope_im[i] * t94;
            const double t347 = t345 + t346;
            t348[i] = t74 + t344;
            t349[i] = t77 + t347;
            t350[i] = t112 - t130;
            t351[i] = t115 - t133;
            const double t352 = in_dslope_re[i] * t94;
            const double t353 = in_dslope_im[i] * t95;
            const double t354 = t352 - t353;
            const double t355 = in_dslope_re[i] * t95;
            const double t356 = in_dslope_im[i] * t94;
            const double t357 = t355 + t356;
            const double t358 = in_slope_re[i] * t222;
            const double t359 = in_slope_im[i] * t223;
            const double t360 = t358 - t359;
            const double t361 = in_slope_re[i] * t223;
            const double t362 = in_slope_im[i] * t222;
            const double t363 = t361 + t362;
            const double t364 = t238 + t360;
            const double t365 = t239 + t363;
            const double t366 = in_beta_re[i] * t364;
            const double t367 = in_beta_im[i] * t365;
            const double t368 = t366 - t367;
            const double t369 = in_beta_re[i] * t365;
            const double t370 = in_beta_im[i] * t364;
            const double t371 = t369 + t370;
            const double t372 = -2.0 * t368;
            const double t373 = -2.0 * t371;
            const double t374 = t144 + t354;
            const double t375 = t147 + t357;
            t376[i] = t372 + t374;
            t377[i] = t373 + t375;
            const double t378 = t38[i] * t222;
            const double t379 = t39[i] * t223;
            const double t380 = t378 - t379;
            const double t381 = t38[i] * t223;
            const double t382 = t39[i] * t222;
            const double t383 = t381 + t382;
            const double t384 = t151 - t380;
            const double t385 = t152 - t383;
            const double t386 = in_value_re[i] * t384;
            const double t387 = in_value_im[i] * t385;
            const double t388 = t386 - t387;
            const double t389 = in_value_re[i] * t385;
            const double t390 = in_value_im[i] * t384;
            const double t391 = t389 + t390;
            const double t392 = t308 + t388;
            const double t393 = t309 + t391;
            const double t394 = in_beta_re[i] * t392;
            const double t395 = in_beta_im[i] * t393;
            const double t396 = t394 - t395;
            const double t397 = in_beta_re[i] * t393;
            const double t398 = in_beta_im[i] * t392;
            const double t399 = t397 + t398;
            const double t400 = -2.0 * t396;
            const double t401 = -2.0 * t399;
            const double t402 = t268 + t400;
            const double t403 = t271 + t401;
            t404[i] = t402 - t328;
            t405[i] = t403 - t331;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t108[i];
            out0[2 * i + 1] = t109[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t140[i];
            out1[2 * i + 1] = t141[i];
        }
        double *const out2 = outputs[2] + 2 * first;
        for (int i = 0; i < points; i++) {
            out2[2 * i + 0] = t264[i];
            out2[2 * i + 1] = t265[i];
        }
        double *const out3 = outputs[3] + 2 * first;
        for (int i = 0; i < points; i++) {
            out3[2 * i + 0] = t340[i];
            out3[2 * i + 1] = t341[i];
        }
        double *const out4 = outputs[4] + 2 * first;
        for (int i = 0; i < points; i++) {
            out4[2 * i + 0] = t348[i];
            out4[2 * i + 1] = t349[i];
        }
        double *const out5 = outputs[5] + 2 * first;
        for (int i = 0; i < points; i++) {
            out5[2 * i + 0] = t350[i];
            out5[2 * i + 1] = t351[i];
        }
        double *const out6 = outputs[6] + 2 * first;
        for (int i = 0; i < points; i++) {
            out6[2 * i + 0] = t376[i];
            out6[2 * i + 1] = t377[i];
        }
        double *const out7 = outputs[7] + 2 * first;
        for (int i = 0; i < points; i++) {
            out7[2 * i + 0] = t404[i];
            out7[2 * i + 1] = t405[i];
        }
        double *const out8 = outputs[8] + 1 * first;
        for (int i = 0; i < points; i++) {
            out8[1 * i + 0] = t61[i];
        }
    }
}

void coverpatch_internal_layer_step(KERNEL_PARAMETERS) {
    run_layer_step(layers, layer_count, count, inputs, outputs);
}
