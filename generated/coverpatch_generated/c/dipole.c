/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/kernels/dipole.py */

#include "kernel.h"

/* What multiplies J0, J1 and J1/(beta rho) in the integrals over beta that give E and H.
 *
 * In: k0 (real), beta (complex), z (real).
 * Out: e_j0_tm (complex), h_j0_tm (complex), e_j0_te (complex), h_j0_te (complex), e_j1
 * (complex), h_j1 (complex), e_j1_ratio (complex), h_j1_ratio (complex).
 * 591 operations a point, and 157 a cover. */
DISPATCHED static void run_dipole_integrands(KERNEL_PARAMETERS) {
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
            carried0_14_im[BLOCK], carried0_15[BLOCK], t3[BLOCK], t4[BLOCK], t7[BLOCK], t8[BLOCK],
            t13[BLOCK], t17[BLOCK], t21[BLOCK], t27[BLOCK], t28[BLOCK], t29[BLOCK], t30[BLOCK],
            t33[BLOCK], t35[BLOCK], t36[BLOCK], t37[BLOCK], t39[BLOCK], t44[BLOCK], t45[BLOCK],
            t46[BLOCK], t50[BLOCK], t51[BLOCK], t52[BLOCK], t57[BLOCK], t61[BLOCK], t65[BLOCK],
            t71[BLOCK], t72[BLOCK], t75[BLOCK], t79[BLOCK], t80[BLOCK], t81[BLOCK], t83[BLOCK],
            t100[BLOCK], t101[BLOCK], t105[BLOCK], t107[BLOCK], t108[BLOCK], t112[BLOCK],
            t113[BLOCK], t114[BLOCK], t115[BLOCK], t118[BLOCK], t119[BLOCK], t121[BLOCK],
            t122[BLOCK], t123[BLOCK], t124[BLOCK], t125[BLOCK], t126[BLOCK], t128[BLOCK],
            t130[BLOCK], t131[BLOCK], t132[BLOCK], t133[BLOCK], t137[BLOCK], t138[BLOCK],
            t139[BLOCK], t144[BLOCK], t148[BLOCK], t152[BLOCK], t158[BLOCK], t159[BLOCK],
            t162[BLOCK], t166[BLOCK], t168[BLOCK], t293[BLOCK], t294[BLOCK], t298[BLOCK],
            t299[BLOCK], t300[BLOCK], t301[BLOCK], t306[BLOCK], t310[BLOCK], t314[BLOCK],
            t320[BLOCK], t321[BLOCK], t324[BLOCK], t328[BLOCK], t330[BLOCK], t441[BLOCK],
            t463[BLOCK], t464[BLOCK], t503[BLOCK], t504[BLOCK], t579[BLOCK], t580[BLOCK],
            t622[BLOCK], t623[BLOCK], t649[BLOCK], t650[BLOCK], t670[BLOCK], t671[BLOCK],
            t708[BLOCK], t709[BLOCK], t746[BLOCK], t747[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_beta_re, in_beta_im, inputs[1], first, points);
        load_real(in_z, inputs[2], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_k0[i] + in_beta_re[i];
            const double t1 = in_k0[i] - in_beta_re[i];
            const double t2 = t0 * t1;
            t3[i] = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2 + t3[i];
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
            t114[i] = in_beta_re[i] * t39[i];
            t115[i] = in_beta_im[i] * t39[i];
            const double t116 = 1.0 / 376.7303136668535;
            const double t117 = in_k0[i] * t116;
            t118[i] = in_beta_re[i] * t117;
            t119[i] = in_beta_im[i] * t117;
            const double t120 = 1.0 / in_k0[i];
            t121[i] = t116 * t120;
            t122[i] = t80[i] * t121[i];
            t123[i] = t83[i] * t121[i];
            t124[i] = 376.7303136668535 * in_k0[i];
            t125[i] = in_beta_re[i] * t124[i];
            t126[i] = in_beta_im[i] * t124[i];
            const double t127 = in_beta_re[i] * in_beta_re[i];
            t128[i] = t127 - t3[i];
            const double t129 = in_beta_re[i] * in_beta_im[i];
            t130[i] = t129 + t129;
            t131[i] = 376.7303136668535 * t39[i];
            t132[i] = in_beta_re[i] * t116;
            t133[i] = in_beta_im[i] * t116;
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
                const double t134 = -1.0 + permittivity0_re;
                const double t135 = t36[i] * t134;
                const double t136 = permittivity0_im * t36[i];
                t137[i] = t135 - t33[i];
                t138[i] = t136 - t35[i];
                const double t141 = t137[i] * t137[i];
                const double t142 = t138[i] * t138[i];
                const double t143 = t141 + t142;
                t144[i] = sqrt(t143);
            }
            for (int i = 0; i < lanes; i++) {
                t139[i] = -t137[i];
                const double t145 = fabs(t139[i]);
                const double t146 = t144[i] + t145;
                const double t147 = 0.5 * t146;
                t148[i] = sqrt(t147);
            }
            for (int i = 0; i < lanes; i++) {
                const double t149 = vector_maximum(t148[i], 1e-80);
                const double t150 = 0.5 * t138[i];
                const double t151 = -t150;
                t152[i] = t151 / t149;
            }
            for (int i = 0; i < lanes; i++) {
                const double t140 = -t138[i];
                const double t155 = -t148[i];
                const double t156 = (t140 < 0.0) ? t155 : t148[i];
                const double t157 = fabs(t152[i]);
                t158[i] = (t139[i] < 0.0) ? t157 : t148[i];
                t159[i] = (t139[i] < 0.0) ? t156 : t152[i];
                const double t160 = thickness0 * t158[i];
                const double t161 = t160 * -2.0;
                t162[i] = vector_expm1(t161);
                const double t165 = thickness0 * t159[i];
                t166[i] = vector_cos(t165);
                t168[i] = vector_sin(t165);
            }
            for (int i = 0; i < lanes; i++) {
                const double t163 = 0.5 * t162[i];
                const double t164 = 1.0 + t163;
                const double t167 = t164 * t166[i];
                const double t169 = t162[i] * t168[i];
                const double t170 = t169 * -0.5;
                const double t171 = t158[i] * t158[i];
                const double t172 = t159[i] * t159[i];
                const double t173 = t171 + t172;
                const double t174 = 1.0 / t173;
                const double t175 = t158[i] * t174;
                const double t176 = t159[i] * t174;
                const double t177 = t162[i] * t166[i];
                const double t178 = -0.5 * t177;
                const double t179 = t164 * t168[i];
                const double t180 = t175 * t178;
                const double t181 = t176 * t179;
                const double t182 = t180 + t181;
                const double t183 = t175 * t179;
                const double t184 = t176 * t178;
                const double t185 = t183 - t184;
                const double t187 = (t173 < 1e-60) ? thickness0 : t182;
                const double t188 = (t173 < 1e-60) ? 0.0 : t185;
                const double t189 = permittivity0_re * carried0_1_re[i];
                const double t190 = permittivity0_im * carried0_1_im[i];
                const double t191 = t189 - t190;
                const double t192 = permittivity0_re * carried0_1_im[i];
                const double t193 = permittivity0_im * carried0_1_re[i];
                const double t194 = t192 + t193;
                const double t195 = t187 * t191;
                const double t196 = t188 * t194;
                const double t197 = t195 - t196;
                const double t198 = t187 * t194;
                const double t199 = t188 * t191;
                const double t200 = t198 + t199;
                const double t201 = carried0_1_re[i] * t167;
                const double t202 = carried0_1_im[i] * t170;
                const double t203 = t201 - t202;
                const double t204 = carried0_1_re[i] * t170;
                const double t205 = carried0_1_im[i] * t167;
                const double t206 = t204 + t205;
                const double t207 = permittivity0_re * permittivity0_re;
                const double t208 = permittivity0_im * permittivity0_im;
                const double t209 = t207 + t208;
                const double t210 = 1.0 / t209;
                const double t211 = permittivity0_re * t210;
                const double t212 = permittivity0_im * t210;
                const double t213 = carried0_3_re[i] * t187;
                const double t214 = carried0_3_im[i] * t188;
                const double t215 = t213 - t214;
                const double t216 = carried0_3_re[i] * t188;
                const double t217 = carried0_3_im[i] * t187;
                const double t218 = t216 + t217;
                const double t219 = carried0_3_re[i] * t167;
                const double t220 = carried0_3_im[i] * t170;
                const double t221 = t219 - t220;
                const double t222 = carried0_3_re[i] * t170;
                const double t223 = carried0_3_im[i] * t167;
                const double t224 = t222 + t223;
                const double t225 = bottom0 * 0.9999999999999964;
                const double t226 = thickness0 * 0.9999999999999964;
                const double t227 = t225 + t226;
                const double t229 = thickness0 + bottom0;
                const double t230 = t229 - in_z[i];
                const double t231 = (t227 <= in_z[i]) ? carried0_10[i] : t230;
                const double t232 = (t227 <= in_z[i]) ? carried0_12_re[i] : carried0_1_re[i];
                const double t233 = (t227 <= in_z[i]) ? carried0_12_im[i] : carried0_1_im[i];
                const double t234 = (t227 <= in_z[i]) ? carried0_14_re[i] : carried0_3_re[i];
                const double t235 = (t227 <= in_z[i]) ? carried0_14_im[i] : carried0_3_im[i];
                const double t236 = in_z[i] - bottom0;
                const double t237 = vector_maximum(0.0, t236);
                const double t238 = vector_minimum(thickness0, t237);
                const double t239 = t158[i] * t238;
                const double t240 = carried0_15[i] + t239;
                const double t241 = t167 * carried0_0_re[i];
                const double t242 = t170 * carried0_0_im[i];
                const double t243 = t241 - t242;
                const double t244 = t167 * carried0_0_im[i];
                const double t245 = t170 * carried0_0_re[i];
                const double t246 = t244 + t245;
                const double t247 = t243 - t197;
                const double t248 = t246 - t200;
                const double t249 = t137[i] * t187;
                const double t250 = t138[i] * t188;
                const double t251 = t249 - t250;
                const double t252 = t137[i] * t188;
                const double t253 = t138[i] * t187;
                const double t254 = t252 + t253;
                const double t255 = t211 * t251;
                const double t256 = t212 * t254;
                const double t257 = t255 + t256;
                const double t258 = t211 * t254;
                const double t259 = t212 * t251;
                const double t260 = t258 - t259;
                const double t261 = carried0_0_re[i] * t257;
                const double t262 = carried0_0_im[i] * t260;
                const double t263 = t261 - t262;
                const double t264 = carried0_0_re[i] * t260;
                const double t265 = carried0_0_im[i] * t257;
                const double t266 = t264 + t265;
                const double t267 = t203 + t263;
                const double t268 = t206 + t266;
                const double t269 = t167 * carried0_2_re[i];
                const double t270 = t170 * carried0_2_im[i];
                const double t271 = t269 - t270;
                const double t272 = t167 * carried0_2_im[i];
                const double t273 = t170 * carried0_2_re[i];
                const double t274 = t272 + t273;
                const double t275 = t271 - t215;
                const double t276 = t274 - t218;
                const double t277 = carried0_2_re[i] * t251;
                const double t278 = carried0_2_im[i] * t254;
                const double t279 = t277 - t278;
                const double t280 = carried0_2_re[i] * t254;
                const double t281 = carried0_2_im[i] * t251;
                const double t282 = t280 + t281;
                const double t283 = t221 + t279;
                const double t284 = t224 + t282;
                const double t285 = (t227 <= in_z[i]) ? carried0_9_re[i] : permittivity0_re;
                const double t286 = (t227 <= in_z[i]) ? carried0_9_im[i] : permittivity0_im;
                const double t287 = (t227 <= in_z[i]) ? carried0_11_re[i] : carried0_0_re[i];
                const double t288 = (t227 <= in_z[i]) ? carried0_11_im[i] : carried0_0_im[i];
                const double t289 = (t227 <= in_z[i]) ? carried0_13_re[i] : carried0_2_re[i];
                const double t290 = (t227 <= in_z[i]) ? carried0_13_im[i] : carried0_2_im[i];
                const double next0 = t247;
                const double next1 = t248;
                const double next2 = t267;
                const double next3 = t268;
                const double next4 = t275;
                const double next5 = t276;
                const double next6 = t283;
                const double next7 = t284;
                const double next8 = t285;
                const double next9 = t286;
                const double next10 = t231;
                const double next11 = t287;
                const double next12 = t288;
                const double next13 = t232;
                const double next14 = t233;
                const double next15 = t289;
                const double next16 = t290;
                const double next17 = t234;
                const double next18 = t235;
                const double next19 = t240;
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
            t293[i] = (t37[i] <= in_z[i]) ? carried0_9_re[i] : substrate_permittivity_re;
            t294[i] = (t37[i] <= in_z[i]) ? carried0_9_im[i] : substrate_permittivity_im;
            const double t295 = -1.0 + t293[i];
            const double t296 = t36[i] * t295;
            const double t297 = t36[i] * t294[i];
            t298[i] = t296 - t33[i];
            t299[i] = t297 - t35[i];
            const double t303 = t298[i] * t298[i];
            const double t304 = t299[i] * t299[i];
            const double t305 = t303 + t304;
            t306[i] = sqrt(t305);
            const double t438 = carried0_15[i] + t108[i];
            const double t439 = (t37[i] <= in_z[i]) ? t438 : t105[i];
            const double t440 = -t439;
            t441[i] = vector_exp(t440);
        }
        for (int i = 0; i < lanes; i++) {
            t301[i] = -t298[i];
            const double t307 = fabs(t301[i]);
            const double t308 = t306[i] + t307;
            const double t309 = 0.5 * t308;
            t310[i] = sqrt(t309);
        }
        for (int i = 0; i < lanes; i++) {
            const double t311 = vector_maximum(t310[i], 1e-80);
            const double t312 = 0.5 * t299[i];
            const double t313 = -t312;
            t314[i] = t313 / t311;
        }
        for (int i = 0; i < lanes; i++) {
            t300[i] = (t37[i] <= in_z[i]) ? carried0_10[i] : in_z[i];
            const double t302 = -t299[i];
            const double t317 = -t310[i];
            const double t318 = (t302 < 0.0) ? t317 : t310[i];
            const double t319 = fabs(t314[i]);
            t320[i] = (t301[i] < 0.0) ? t319 : t310[i];
            t321[i] = (t301[i] < 0.0) ? t318 : t314[i];
            const double t322 = t300[i] * t320[i];
            const double t323 = -2.0 * t322;
            t324[i] = vector_expm1(t323);
            const double t327 = t300[i] * t321[i];
            t328[i] = vector_cos(t327);
            t330[i] = vector_sin(t327);
        }
        for (int i = 0; i < lanes; i++) {
            const double t291 = (t37[i] <= in_z[i]) ? carried0_12_re[i] : 0.0;
            const double t292 = (t37[i] <= in_z[i]) ? carried0_12_im[i] : 0.0;
            const double t325 = 0.5 * t324[i];
            const double t326 = 1.0 + t325;
            const double t329 = t326 * t328[i];
            const double t331 = t324[i] * t330[i];
            const double t332 = -0.5 * t331;
            const double t333 = t39[i] * t291;
            const double t334 = t39[i] * t292;
            const double t335 = t329 * t333;
            const double t336 = t332 * t334;
            const double t337 = t335 - t336;
            const double t338 = t329 * t334;
            const double t339 = t332 * t333;
            const double t340 = t338 + t339;
            const double t341 = (t37[i] <= in_z[i]) ? carried0_11_re[i] : 1.0;
            const double t342 = (t37[i] <= in_z[i]) ? carried0_11_im[i] : 0.0;
            const double t343 = carried0_9_re[i] * carried0_9_re[i];
            const double t344 = carried0_9_im[i] * carried0_9_im[i];
            const double t345 = t343 + t344;
            const double t346 = 1.0 / t345;
            const double t347 = carried0_9_re[i] * t346;
            const double t348 = carried0_9_im[i] * t346;
            const double t349 = -t348;
            const double t350 = (t37[i] <= in_z[i]) ? t347 : t44[i];
            const double t351 = (t37[i] <= in_z[i]) ? t349 : t46[i];
            const double t352 = t320[i] * t320[i];
            const double t353 = t321[i] * t321[i];
            const double t354 = t352 + t353;
            const double t355 = 1.0 / t354;
            const double t356 = t320[i] * t355;
            const double t357 = t321[i] * t355;
            const double t358 = t324[i] * t328[i];
            const double t359 = -0.5 * t358;
            const double t360 = t326 * t330[i];
            const double t361 = t356 * t359;
            const double t362 = t357 * t360;
            const double t363 = t361 + t362;
            const double t364 = t356 * t360;
            const double t365 = t357 * t359;
            const double t366 = t364 - t365;
            const double t368 = (t354 < 1e-60) ? t300[i] : t363;
            const double t369 = (t354 < 1e-60) ? 0.0 : t366;
            const double t370 = t298[i] * t341;
            const double t371 = t299[i] * t342;
            const double t372 = t370 - t371;
            const double t373 = t298[i] * t342;
            const double t374 = t299[i] * t341;
            const double t375 = t373 + t374;
            const double t376 = t350 * t372;
            const double t377 = t351 * t375;
            const double t378 = t376 - t377;
            const double t379 = t350 * t375;
            const double t380 = t351 * t372;
            const double t381 = t379 + t380;
            const double t382 = t368 * t378;
            const double t383 = t369 * t381;
            const double t384 = t382 - t383;
            const double t385 = t368 * t381;
            const double t386 = t369 * t378;
            const double t387 = t385 + t386;
            const double t388 = t337 - t384;
            const double t389 = t340 - t387;
            const double t390 = carried0_1_re[i] * t80[i];
            const double t391 = carried0_1_im[i] * t83[i];
            const double t392 = t390 - t391;
            const double t393 = carried0_1_re[i] * t83[i];
            const double t394 = carried0_1_im[i] * t80[i];
            const double t395 = t393 + t394;
            const double t396 = carried0_0_re[i] * t44[i];
            const double t397 = carried0_0_im[i] * t45[i];
            const double t398 = t396 + t397;
            const double t399 = carried0_0_re[i] * t45[i];
            const double t400 = carried0_0_im[i] * t44[i];
            const double t401 = t400 - t399;
            const double t402 = t50[i] * t398;
            const double t403 = t51[i] * t401;
            const double t404 = t402 - t403;
            const double t405 = t50[i] * t401;
            const double t406 = t51[i] * t398;
            const double t407 = t405 + t406;
            const double t408 = t100[i] * t404;
            const double t409 = t101[i] * t407;
            const double t410 = t408 - t409;
            const double t411 = t100[i] * t407;
            const double t412 = t101[i] * t404;
            const double t413 = t411 + t412;
            const double t414 = t392 + t410;
            const double t415 = t395 + t413;
            const double t416 = t414 * t414;
            const double t417 = t415 * t415;
            const double t418 = t416 + t417;
            const double t419 = 1.0 / t418;
            const double t420 = t414 * t419;
            const double t421 = t415 * t419;
            const double t422 = carried0_0_re[i] * t420;
            const double t423 = carried0_0_im[i] * t421;
            const double t424 = t422 + t423;
            const double t425 = carried0_0_re[i] * t421;
            const double t426 = carried0_0_im[i] * t420;
            const double t427 = t426 - t425;
            const double t428 = -t424;
            const double t429 = t80[i] * t420;
            const double t430 = t83[i] * t421;
            const double t431 = t429 + t430;
            const double t432 = t80[i] * t421;
            const double t433 = t83[i] * t420;
            const double t434 = t433 - t432;
            const double t435 = -t431;
            const double t436 = (t37[i] <= in_z[i]) ? t434 : t427;
            const double t437 = (t37[i] <= in_z[i]) ? t435 : t428;
            const double t442 = t441[i] * t112[i];
            const double t443 = t441[i] * t113[i];
            const double t444 = t388 * t114[i];
            const double t445 = t389 * t115[i];
            const double t446 = t444 - t445;
            const double t447 = t388 * t115[i];
            const double t448 = t389 * t114[i];
            const double t449 = t447 + t448;
            const double t450 = t436 * t446;
            const double t451 = t437 * t449;
            const double t452 = t450 - t451;
            const double t453 = t436 * t449;
            const double t454 = t437 * t446;
            const double t455 = t453 + t454;
            const double t456 = t442 * t452;
            const double t457 = t443 * t455;
            const double t458 = t456 - t457;
            const double t459 = t442 * t455;
            const double t460 = t443 * t452;
            const double t461 = t459 + t460;
            const double t462 = t461 * 0.07957747154594767;
            t463[i] = -t462;
            t464[i] = t458 * 0.07957747154594767;
            const double t465 = t329 * t341;
            const double t466 = t332 * t342;
            const double t467 = t465 - t466;
            const double t468 = t329 * t342;
            const double t469 = t332 * t341;
            const double t470 = t468 + t469;
            const double t471 = t293[i] * t333;
            const double t472 = t294[i] * t334;
            const double t473 = t471 - t472;
            const double t474 = t293[i] * t334;
            const double t475 = t294[i] * t333;
            const double t476 = t474 + t475;
            const double t477 = t368 * t473;
            const double t478 = t369 * t476;
            const double t479 = t477 - t478;
            const double t480 = t368 * t476;
            const double t481 = t369 * t473;
            const double t482 = t480 + t481;
            const double t483 = t467 + t479;
            const double t484 = t470 + t482;
            const double t485 = t436 * t118[i];
            const double t486 = t437 * t119[i];
            const double t487 = t485 - t486;
            const double t488 = t436 * t119[i];
            const double t489 = t437 * t118[i];
            const double t490 = t488 + t489;
            const double t491 = t442 * t487;
            const double t492 = t443 * t490;
            const double t493 = t491 - t492;
            const double t494 = t442 * t490;
            const double t495 = t443 * t487;
            const double t496 = t494 + t495;
            const double t497 = t483 * t493;
            const double t498 = t484 * t496;
            const double t499 = t497 - t498;
            const double t500 = t483 * t496;
            const double t501 = t484 * t493;
            const double t502 = t500 + t501;
            t503[i] = 0.07957747154594767 * t499;
            t504[i] = 0.07957747154594767 * t502;
            const double t505 = (t37[i] <= in_z[i]) ? carried0_13_re[i] : 0.0;
            const double t506 = (t37[i] <= in_z[i]) ? carried0_13_im[i] : 0.0;
            const double t507 = t329 * t505;
            const double t508 = t332 * t506;
            const double t509 = t507 - t508;
            const double t510 = t329 * t506;
            const double t511 = t332 * t505;
            const double t512 = t510 + t511;
            const double t513 = (t37[i] <= in_z[i]) ? carried0_14_re[i] : 1.0;
            const double t514 = (t37[i] <= in_z[i]) ? carried0_14_im[i] : 0.0;
            const double t515 = t39[i] * t368;
            const double t516 = t39[i] * t369;
            const double t517 = t513 * t515;
            const double t518 = t514 * t516;
            const double t519 = t517 - t518;
            const double t520 = t513 * t516;
            const double t521 = t514 * t515;
            const double t522 = t520 + t521;
            const double t523 = t509 + t519;
            const double t524 = t512 + t522;
            const double t525 = carried0_3_re[i] * t100[i];
            const double t526 = carried0_3_im[i] * t101[i];
            const double t527 = t525 - t526;
            const double t528 = carried0_3_re[i] * t101[i];
            const double t529 = carried0_3_im[i] * t100[i];
            const double t530 = t528 + t529;
            const double t531 = carried0_2_re[i] * t80[i];
            const double t532 = carried0_2_im[i] * t83[i];
            const double t533 = t531 - t532;
            const double t534 = carried0_2_re[i] * t83[i];
            const double t535 = carried0_2_im[i] * t80[i];
            const double t536 = t534 + t535;
            const double t537 = t527 - t533;
            const double t538 = t530 - t536;
            const double t539 = t537 * t537;
            const double t540 = t538 * t538;
            const double t541 = t539 + t540;
            const double t542 = 1.0 / t541;
            const double t543 = t537 * t542;
            const double t544 = t538 * t542;
            const double t545 = carried0_3_re[i] * t121[i];
            const double t546 = carried0_3_im[i] * t121[i];
            const double t547 = t543 * t545;
            const double t548 = t544 * t546;
            const double t549 = t547 + t548;
            const double t550 = t543 * t546;
            const double t551 = t544 * t545;
            const double t552 = t550 - t551;
            const double t553 = t543 * t122[i];
            const double t554 = t544 * t123[i];
            const double t555 = t553 + t554;
            const double t556 = t543 * t123[i];
            const double t557 = t544 * t122[i];
            const double t558 = t556 - t557;
            const double t559 = (t37[i] <= in_z[i]) ? t555 : t549;
            const double t560 = (t37[i] <= in_z[i]) ? t558 : t552;
            const double t561 = t442 * t125[i];
            const double t562 = t443 * t126[i];
            const double t563 = t561 - t562;
            const double t564 = t442 * t126[i];
            const double t565 = t443 * t125[i];
            const double t566 = t564 + t565;
            const double t567 = t523 * t563;
            const double t568 = t524 * t566;
            const double t569 = t567 - t568;
            const double t570 = t523 * t566;
            const double t571 = t524 * t563;
            const double t572 = t570 + t571;
            const double t573 = t559 * t569;
            const double t574 = t560 * t572;
            const double t575 = t573 - t574;
            const double t576 = t559 * t572;
            const double t577 = t560 * t569;
            const double t578 = t576 + t577;
            t579[i] = 0.07957747154594767 * t575;
            t580[i] = 0.07957747154594767 * t578;
            const double t581 = t39[i] * t329;
            const double t582 = t39[i] * t332;
            const double t583 = t513 * t581;
            const double t584 = t514 * t582;
            const double t585 = t583 - t584;
            const double t586 = t513 * t582;
            const double t587 = t514 * t581;
            const double t588 = t586 + t587;
            const double t589 = t298[i] * t368;
            const double t590 = t299[i] * t369;
            const double t591 = t589 - t590;
            const double t592 = t298[i] * t369;
            const double t593 = t299[i] * t368;
            const double t594 = t592 + t593;
            const double t595 = t505 * t591;
            const double t596 = t506 * t594;
            const double t597 = t595 - t596;
            const double t598 = t505 * t594;
            const double t599 = t506 * t591;
            const double t600 = t598 + t599;
            const double t601 = t585 - t597;
            const double t602 = t588 - t600;
            const double t603 = t442 * t114[i];
            const double t604 = t443 * t115[i];
            const double t605 = t603 - t604;
            const double t606 = t442 * t115[i];
            const double t607 = t443 * t114[i];
            const double t608 = t606 + t607;
            const double t609 = t559 * t605;
            const double t610 = t560 * t608;
            const double t611 = t609 - t610;
            const double t612 = t559 * t608;
            const double t613 = t560 * t605;
            const double t614 = t612 + t613;
            const double t615 = t601 * t611;
            const double t616 = t602 * t614;
            const double t617 = t615 - t616;
            const double t618 = t601 * t614;
            const double t619 = t602 * t611;
            const double t620 = t618 + t619;
            const double t621 = 0.07957747154594767 * t620;
            t622[i] = -t621;
            t623[i] = 0.07957747154594767 * t617;
            const double t624 = t350 * t436;
            const double t625 = t351 * t437;
            const double t626 = t624 - t625;
            const double t627 = t350 * t437;
            const double t628 = t351 * t436;
            const double t629 = t627 + t628;
            const double t630 = t442 * t626;
            const double t631 = t443 * t629;
            const double t632 = t630 - t631;
            const double t633 = t442 * t629;
            const double t634 = t443 * t626;
            const double t635 = t633 + t634;
            const double t636 = t483 * t632;
            const double t637 = t484 * t635;
            const double t638 = t636 - t637;
            const double t639 = t483 * t635;
            const double t640 = t484 * t632;
            const double t641 = t639 + t640;
            const double t642 = t128[i] * t638;
            const double t643 = t130[i] * t641;
            const double t644 = t642 - t643;
            const double t645 = t128[i] * t641;
            const double t646 = t130[i] * t638;
            const double t647 = t645 + t646;
            const double t648 = t647 * 0.15915494309189535;
            t649[i] = -t648;
            t650[i] = t644 * 0.15915494309189535;
            const double t651 = t442 * t523;
            const double t652 = t443 * t524;
            const double t653 = t651 - t652;
            const double t654 = t442 * t524;
            const double t655 = t443 * t523;
            const double t656 = t654 + t655;
            const double t657 = t559 * t653;
            const double t658 = t560 * t656;
            const double t659 = t657 - t658;
            const double t660 = t559 * t656;
            const double t661 = t560 * t653;
            const double t662 = t660 + t661;
            const double t663 = t128[i] * t659;
            const double t664 = t130[i] * t662;
            const double t665 = t663 - t664;
            const double t666 = t128[i] * t662;
            const double t667 = t130[i] * t659;
            const double t668 = t666 + t667;
            const double t669 = 0.15915494309189535 * t668;
            t670[i] = -t669;
            t671[i] = 0.15915494309189535 * t665;
            const double t672 = t39[i] * t388;
            const double t673 = t39[i] * t389;
            const double t674 = t436 * t672;
            const double t675 = t437 * t673;
            const double t676 = t674 - t675;
            const double t677 = t436 * t673;
            const double t678 = t437 * t672;
            const double t679 = t677 + t678;
            const double t680 = t442 * t676;
            const double t681 = t443 * t679;
            const double t682 = t680 - t681;
            const double t683 = t442 * t679;
            const double t684 = t443 * t676;
            const double t685 = t683 + t684;
            const double t686 = t442 * t124[i];
            const double t687 = t443 * t124[i];
            const double t688 = t523 * t686;
            const double t689 = t524 * t687;
            const double t690 = t688 - t689;
            const double t691 = t523 * t687;
            const double t692 = t524 * t686;
            const double t693 = t691 + t692;
            const double t694 = t559 * t690;
            const double t695 = t560 * t693;
            const double t696 = t694 - t695;
            const double t697 = t559 * t693;
            const double t698 = t560 * t690;
            const double t699 = t697 + t698;
            const double t700 = t696 - t685;
            const double t701 = t682 + t699;
            const double t702 = in_beta_re[i] * t700;
            const double t703 = in_beta_im[i] * t701;
            const double t704 = t702 - t703;
            const double t705 = in_beta_re[i] * t701;
            const double t706 = in_beta_im[i] * t700;
            const double t707 = t705 + t706;
            t708[i] = t704 * -0.15915494309189535;
            t709[i] = t707 * -0.15915494309189535;
            const double t710 = in_k0[i] * t436;
            const double t711 = in_k0[i] * t437;
            const double t712 = t442 * t710;
            const double t713 = t443 * t711;
            const double t714 = t712 - t713;
            const double t715 = t442 * t711;
            const double t716 = t443 * t710;
            const double t717 = t715 + t716;
            const double t718 = t483 * t714;
            const double t719 = t484 * t717;
            const double t720 = t718 - t719;
            const double t721 = t483 * t717;
            const double t722 = t484 * t714;
            const double t723 = t721 + t722;
            const double t724 = t442 * t131[i];
            const double t725 = t443 * t131[i];
            const double t726 = t559 * t724;
            const double t727 = t560 * t725;
            const double t728 = t726 - t727;
            const double t729 = t559 * t725;
            const double t730 = t560 * t724;
            const double t731 = t729 + t730;
            const double t732 = t601 * t728;
            const double t733 = t602 * t731;
            const double t734 = t732 - t733;
            const double t735 = t601 * t731;
            const double t736 = t602 * t728;
            const double t737 = t735 + t736;
            const double t738 = t720 - t737;
            const double t739 = t723 + t734;
            const double t740 = t738 * t132[i];
            const double t741 = t739 * t133[i];
            const double t742 = t740 - t741;
            const double t743 = t738 * t133[i];
            const double t744 = t739 * t132[i];
            const double t745 = t743 + t744;
            t746[i] = -0.15915494309189535 * t742;
            t747[i] = -0.15915494309189535 * t745;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t463[i];
            out0[2 * i + 1] = t464[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t503[i];
            out1[2 * i + 1] = t504[i];
        }
        double *const out2 = outputs[2] + 2 * first;
        for (int i = 0; i < points; i++) {
            out2[2 * i + 0] = t579[i];
            out2[2 * i + 1] = t580[i];
        }
        double *const out3 = outputs[3] + 2 * first;
        for (int i = 0; i < points; i++) {
            out3[2 * i + 0] = t622[i];
            out3[2 * i + 1] = t623[i];
        }
        double *const out4 = outputs[4] + 2 * first;
        for (int i = 0; i < points; i++) {
            out4[2 * i + 0] = t649[i];
            out4[2 * i + 1] = t650[i];
        }
        double *const out5 = outputs[5] + 2 * first;
        for (int i = 0; i < points; i++) {
            out5[2 * i + 0] = t670[i];
            out5[2 * i + 1] = t671[i];
        }
        double *const out6 = outputs[6] + 2 * first;
        for (int i = 0; i < points; i++) {
            out6[2 * i + 0] = t708[i];
            out6[2 * i + 1] = t709[i];
        }
        double *const out7 = outputs[7] + 2 * first;
        for (int i = 0; i < points; i++) {
            out7[2 * i + 0] = t746[i];
            out7[2 * i + 1] = t747[i];
        }
    }
}

void coverpatch_internal_dipole_integrands(KERNEL_PARAMETERS) {
    run_dipole_integrands(layers, layer_count, count, inputs, outputs);
}

/* E in V/m and H in A/m at the azimuth phi, from the integrals of `dipole_integrands`.
 *
 * In: phi (real), e_j0_tm (complex), h_j0_tm (complex), e_j0_te (complex), h_j0_te (complex),
 * e_j1 (complex), h_j1 (complex), e_j1_ratio (complex), h_j1_ratio (complex).
 * Out: ex (complex), ey (complex), ez (complex), hx (complex), hy (complex), hz (complex).
 * 53 operations a point. */
DISPATCHED static void run_dipole_components(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_phi[BLOCK], in_e_j0_tm_re[BLOCK], in_e_j0_tm_im[BLOCK],
            in_h_j0_tm_re[BLOCK], in_h_j0_tm_im[BLOCK], in_e_j0_te_re[BLOCK],
            in_e_j0_te_im[BLOCK], in_h_j0_te_re[BLOCK], in_h_j0_te_im[BLOCK], in_e_j1_re[BLOCK],
            in_e_j1_im[BLOCK], in_h_j1_re[BLOCK], in_h_j1_im[BLOCK], in_e_j1_ratio_re[BLOCK],
            in_e_j1_ratio_im[BLOCK], in_h_j1_ratio_re[BLOCK], in_h_j1_ratio_im[BLOCK], t1[BLOCK],
            t10[BLOCK], t11[BLOCK], t12[BLOCK], t25[BLOCK], t26[BLOCK], t27[BLOCK], t28[BLOCK],
            t29[BLOCK], t38[BLOCK], t39[BLOCK], t48[BLOCK], t49[BLOCK], t50[BLOCK], t51[BLOCK],
            t52[BLOCK];
        load_real(in_phi, inputs[0], first, points);
        load_complex(in_e_j0_tm_re, in_e_j0_tm_im, inputs[1], first, points);
        load_complex(in_h_j0_tm_re, in_h_j0_tm_im, inputs[2], first, points);
        load_complex(in_e_j0_te_re, in_e_j0_te_im, inputs[3], first, points);
        load_complex(in_h_j0_te_re, in_h_j0_te_im, inputs[4], first, points);
        load_complex(in_e_j1_re, in_e_j1_im, inputs[5], first, points);
        load_complex(in_h_j1_re, in_h_j1_im, inputs[6], first, points);
        load_complex(in_e_j1_ratio_re, in_e_j1_ratio_im, inputs[7], first, points);
        load_complex(in_h_j1_ratio_re, in_h_j1_ratio_im, inputs[8], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_phi[i] * 2.0;
            t1[i] = vector_sin(t0);
            t12[i] = vector_cos(t0);
            t27[i] = vector_sin(in_phi[i]);
            t50[i] = vector_cos(in_phi[i]);
        }
        for (int i = 0; i < lanes; i++) {
            const double t2 = in_e_j0_te_re[i] * t1[i];
            const double t3 = in_e_j0_te_im[i] * t1[i];
            const double t4 = in_e_j0_tm_re[i] * t1[i];
            const double t5 = in_e_j0_tm_im[i] * t1[i];
            const double t6 = in_e_j1_ratio_re[i] * t1[i];
            const double t7 = in_e_j1_ratio_im[i] * t1[i];
            const double t8 = t2 + t4;
            const double t9 = t3 + t5;
            t10[i] = t6 + t8;
            t11[i] = t7 + t9;
            const double t13 = 1.0 + t12[i];
            const double t14 = in_e_j0_te_re[i] * t13;
            const double t15 = in_e_j0_te_im[i] * t13;
            const double t16 = -t14;
            const double t17 = -t15;
            const double t18 = t12[i] + -1.0;
            const double t19 = in_e_j0_tm_re[i] * t18;
            const double t20 = in_e_j0_tm_im[i] * t18;
            const double t21 = in_e_j1_ratio_re[i] * t12[i];
            const double t22 = in_e_j1_ratio_im[i] * t12[i];
            const double t23 = t16 - t19;
            const double t24 = t17 - t20;
            t25[i] = t23 - t21;
            t26[i] = t24 - t22;
            t28[i] = in_e_j1_re[i] * t27[i];
            t29[i] = in_e_j1_im[i] * t27[i];
            const double t30 = in_h_j0_te_re[i] * t13;
            const double t31 = in_h_j0_te_im[i] * t13;
            const double t32 = in_h_j0_tm_re[i] * t18;
            const double t33 = in_h_j0_tm_im[i] * t18;
            const double t34 = in_h_j1_ratio_re[i] * t12[i];
            const double t35 = in_h_j1_ratio_im[i] * t12[i];
            const double t36 = t30 + t32;
            const double t37 = t31 + t33;
            t38[i] = t34 + t36;
            t39[i] = t35 + t37;
            const double t40 = in_h_j0_te_re[i] * t1[i];
            const double t41 = in_h_j0_te_im[i] * t1[i];
            const double t42 = in_h_j0_tm_re[i] * t1[i];
            const double t43 = in_h_j0_tm_im[i] * t1[i];
            const double t44 = in_h_j1_ratio_re[i] * t1[i];
            const double t45 = in_h_j1_ratio_im[i] * t1[i];
            const double t46 = t40 + t42;
            const double t47 = t41 + t43;
            t48[i] = t44 + t46;
            t49[i] = t45 + t47;
            t51[i] = in_h_j1_re[i] * t50[i];
            t52[i] = in_h_j1_im[i] * t50[i];
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t10[i];
            out0[2 * i + 1] = t11[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t25[i];
            out1[2 * i + 1] = t26[i];
        }
        double *const out2 = outputs[2] + 2 * first;
        for (int i = 0; i < points; i++) {
            out2[2 * i + 0] = t28[i];
            out2[2 * i + 1] = t29[i];
        }
        double *const out3 = outputs[3] + 2 * first;
        for (int i = 0; i < points; i++) {
            out3[2 * i + 0] = t38[i];
            out3[2 * i + 1] = t39[i];
        }
        double *const out4 = outputs[4] + 2 * first;
        for (int i = 0; i < points; i++) {
            out4[2 * i + 0] = t48[i];
            out4[2 * i + 1] = t49[i];
        }
        double *const out5 = outputs[5] + 2 * first;
        for (int i = 0; i < points; i++) {
            out5[2 * i + 0] = t51[i];
            out5[2 * i + 1] = t52[i];
        }
    }
}

void coverpatch_internal_dipole_components(KERNEL_PARAMETERS) {
    run_dipole_components(layers, layer_count, count, inputs, outputs);
}
