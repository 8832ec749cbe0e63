/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/kernels/strip.py */

#include "kernel.h"

/* The dyad Z, in ohms, for which a current sheet J on the patch plane makes E = -Z J there.
 *
 * In: k0 (real), kx (complex), ky (complex).
 * Out: xx (complex), xy (complex), yy (complex).
 * 383 operations a point, and 135 a cover. */
DISPATCHED static void run_sheet_impedance(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_k0[BLOCK], in_kx_re[BLOCK], in_kx_im[BLOCK], in_ky_re[BLOCK],
            in_ky_im[BLOCK], carried0_0_re[BLOCK], carried0_0_im[BLOCK], carried0_1_re[BLOCK],
            carried0_1_im[BLOCK], carried0_2_re[BLOCK], carried0_2_im[BLOCK],
            carried0_3_re[BLOCK], carried0_3_im[BLOCK], t2[BLOCK], t4[BLOCK], t7[BLOCK],
            t9[BLOCK], t10[BLOCK], t11[BLOCK], t14[BLOCK], t15[BLOCK], t19[BLOCK], t22[BLOCK],
            t34[BLOCK], t37[BLOCK], t38[BLOCK], t43[BLOCK], t47[BLOCK], t51[BLOCK], t57[BLOCK],
            t58[BLOCK], t59[BLOCK], t60[BLOCK], t63[BLOCK], t65[BLOCK], t66[BLOCK], t68[BLOCK],
            t69[BLOCK], t74[BLOCK], t75[BLOCK], t80[BLOCK], t81[BLOCK], t82[BLOCK], t87[BLOCK],
            t91[BLOCK], t95[BLOCK], t101[BLOCK], t102[BLOCK], t105[BLOCK], t109[BLOCK],
            t110[BLOCK], t111[BLOCK], t113[BLOCK], t114[BLOCK], t131[BLOCK], t132[BLOCK],
            t134[BLOCK], t136[BLOCK], t137[BLOCK], t140[BLOCK], t143[BLOCK], t148[BLOCK],
            t151[BLOCK], t152[BLOCK], t153[BLOCK], t157[BLOCK], t158[BLOCK], t159[BLOCK],
            t164[BLOCK], t168[BLOCK], t172[BLOCK], t178[BLOCK], t179[BLOCK], t182[BLOCK],
            t186[BLOCK], t188[BLOCK], t402[BLOCK], t405[BLOCK], t458[BLOCK], t461[BLOCK],
            t514[BLOCK], t517[BLOCK];
        load_real(in_k0, inputs[0], first, points);
        load_complex(in_kx_re, in_kx_im, inputs[1], first, points);
        load_complex(in_ky_re, in_ky_im, inputs[2], first, points);
        for (int i = 0; i < lanes; i++) {
            const double t0 = in_kx_re[i] * in_kx_re[i];
            const double t1 = in_kx_im[i] * in_kx_im[i];
            t2[i] = t0 - t1;
            const double t3 = in_kx_re[i] * in_kx_im[i];
            t4[i] = t3 + t3;
            const double t5 = in_ky_re[i] * in_ky_re[i];
            const double t6 = in_ky_im[i] * in_ky_im[i];
            t7[i] = t5 - t6;
            const double t8 = in_ky_re[i] * in_ky_im[i];
            t9[i] = t8 + t8;
            t10[i] = t2[i] + t7[i];
            t11[i] = t4[i] + t9[i];
            const double t12 = t10[i] * t10[i];
            const double t13 = t11[i] * t11[i];
            t14[i] = t12 + t13;
            t15[i] = sqrt(t14[i]);
        }
        for (int i = 0; i < lanes; i++) {
            const double t16 = fabs(t10[i]);
            const double t17 = t15[i] + t16;
            const double t18 = 0.5 * t17;
            t19[i] = sqrt(t18);
        }
        for (int i = 0; i < lanes; i++) {
            const double t20 = vector_maximum(t19[i], 1e-80);
            const double t21 = 0.5 * t11[i];
            t22[i] = t21 / t20;
        }
        for (int i = 0; i < lanes; i++) {
            const double t25 = -t19[i];
            const double t26 = (t11[i] < 0.0) ? t25 : t19[i];
            const double t27 = fabs(t22[i]);
            const double t28 = (t10[i] < 0.0) ? t27 : t19[i];
            const double t29 = (t10[i] < 0.0) ? t26 : t22[i];
            const double t30 = in_k0[i] + t28;
            const double t31 = in_k0[i] - t28;
            const double t32 = t30 * t31;
            const double t33 = t29 * t29;
            t34[i] = t32 + t33;
            const double t35 = t29 * t30;
            const double t36 = t29 * t31;
            t37[i] = t36 - t35;
            const double t40 = t34[i] * t34[i];
            const double t41 = t37[i] * t37[i];
            const double t42 = t40 + t41;
            t43[i] = sqrt(t42);
        }
        for (int i = 0; i < lanes; i++) {
            t38[i] = -t34[i];
            const double t44 = fabs(t38[i]);
            const double t45 = t43[i] + t44;
            const double t46 = 0.5 * t45;
            t47[i] = sqrt(t46);
        }
        for (int i = 0; i < lanes; i++) {
            const double t48 = vector_maximum(t47[i], 1e-80);
            const double t49 = 0.5 * t37[i];
            const double t50 = -t49;
            t51[i] = t50 / t48;
        }
        for (int i = 0; i < lanes; i++) {
            const double t39 = -t37[i];
            const double t54 = -t47[i];
            const double t55 = (t39 < 0.0) ? t54 : t47[i];
            const double t56 = fabs(t51[i]);
            t57[i] = (t38[i] < 0.0) ? t56 : t47[i];
            t58[i] = (t38[i] < 0.0) ? t55 : t51[i];
            const double t61 = t57[i] * t57[i];
            const double t62 = t58[i] * t58[i];
            t63[i] = t61 - t62;
            const double t64 = t57[i] * t58[i];
            t65[i] = t64 + t64;
            t66[i] = in_k0[i] * in_k0[i];
            const double t77 = substrate_permittivity_re + -1.0;
            const double t78 = t66[i] * t77;
            const double t79 = substrate_permittivity_im * t66[i];
            t80[i] = t78 - t63[i];
            t81[i] = t79 - t65[i];
            const double t84 = t80[i] * t80[i];
            const double t85 = t81[i] * t81[i];
            const double t86 = t84 + t85;
            t87[i] = sqrt(t86);
        }
        for (int i = 0; i < lanes; i++) {
            t82[i] = -t80[i];
            const double t88 = fabs(t82[i]);
            const double t89 = t87[i] + t88;
            const double t90 = 0.5 * t89;
            t91[i] = sqrt(t90);
        }
        for (int i = 0; i < lanes; i++) {
            const double t92 = vector_maximum(t91[i], 1e-80);
            const double t93 = 0.5 * t81[i];
            const double t94 = -t93;
            t95[i] = t94 / t92;
        }
        for (int i = 0; i < lanes; i++) {
            const double t83 = -t81[i];
            const double t98 = -t91[i];
            const double t99 = (t83 < 0.0) ? t98 : t91[i];
            const double t100 = fabs(t95[i]);
            t101[i] = (t82[i] < 0.0) ? t100 : t91[i];
            t102[i] = (t82[i] < 0.0) ? t99 : t95[i];
            const double t103 = substrate_thickness * t101[i];
            const double t104 = -2.0 * t103;
            t105[i] = vector_expm1(t104);
            const double t108 = substrate_thickness * t102[i];
            t109[i] = vector_cos(t108);
            t111[i] = vector_sin(t108);
        }
        for (int i = 0; i < lanes; i++) {
            t59[i] = -t57[i];
            t60[i] = -t58[i];
            const double t67 = 1.0 / t14[i];
            t68[i] = t10[i] * t67;
            t69[i] = t11[i] * t67;
            const double t70 = substrate_permittivity_re * substrate_permittivity_re;
            const double t71 = substrate_permittivity_im * substrate_permittivity_im;
            const double t72 = t70 + t71;
            const double t73 = 1.0 / t72;
            t74[i] = substrate_permittivity_re * t73;
            t75[i] = substrate_permittivity_im * t73;
            const double t76 = 1.0 / 376.7303136668535;
            const double t106 = 0.5 * t105[i];
            const double t107 = 1.0 + t106;
            t110[i] = t107 * t109[i];
            const double t112 = t105[i] * t111[i];
            t113[i] = -0.5 * t112;
            t114[i] = in_k0[i] * t76;
            const double t115 = t101[i] * t101[i];
            const double t116 = t102[i] * t102[i];
            const double t117 = t115 + t116;
            const double t118 = 1.0 / t117;
            const double t119 = t101[i] * t118;
            const double t120 = t102[i] * t118;
            const double t121 = t105[i] * t109[i];
            const double t122 = -0.5 * t121;
            const double t123 = t107 * t111[i];
            const double t124 = t119 * t122;
            const double t125 = t120 * t123;
            const double t126 = t124 + t125;
            const double t127 = t119 * t123;
            const double t128 = t120 * t122;
            const double t129 = t127 - t128;
            t131[i] = (t117 < 1e-60) ? substrate_thickness : t126;
            t132[i] = (t117 < 1e-60) ? 0.0 : t129;
            const double t133 = 376.7303136668535 * 376.7303136668535;
            t134[i] = 376.7303136668535 * in_k0[i];
            const double t135 = t66[i] * t133;
            t136[i] = t7[i] * t135;
            t137[i] = t9[i] * t135;
            const double t138 = in_kx_re[i] * in_ky_re[i];
            const double t139 = in_kx_im[i] * in_ky_im[i];
            t140[i] = t138 - t139;
            const double t141 = in_kx_re[i] * in_ky_im[i];
            const double t142 = in_kx_im[i] * in_ky_re[i];
            t143[i] = t141 + t142;
            const double t144 = in_kx_re[i] * t135;
            const double t145 = in_kx_im[i] * t135;
            const double t146 = in_ky_re[i] * t144;
            const double t147 = in_ky_im[i] * t145;
            t148[i] = t146 - t147;
            const double t149 = in_ky_re[i] * t145;
            const double t150 = in_ky_im[i] * t144;
            t151[i] = t149 + t150;
            t152[i] = t2[i] * t135;
            t153[i] = t4[i] * t135;
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t59[i];
            carried0_1_im[i] = t60[i];
            carried0_2_re[i] = 1.0;
            carried0_2_im[i] = 0.0;
            carried0_3_re[i] = t59[i];
            carried0_3_im[i] = t60[i];
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            for (int i = 0; i < lanes; i++) {
                const double t154 = -1.0 + permittivity0_re;
                const double t155 = t66[i] * t154;
                const double t156 = permittivity0_im * t66[i];
                t157[i] = t155 - t63[i];
                t158[i] = t156 - t65[i];
                const double t161 = t157[i] * t157[i];
                const double t162 = t158[i] * t158[i];
                const double t163 = t161 + t162;
                t164[i] = sqrt(t163);
            }
            for (int i = 0; i < lanes; i++) {
                t159[i] = -t157[i];
                const double t165 = fabs(t159[i]);
                const double t166 = t164[i] + t165;
                const double t167 = 0.5 * t166;
                t168[i] = sqrt(t167);
            }
            for (int i = 0; i < lanes; i++) {
                const double t169 = vector_maximum(t168[i], 1e-80);
                const double t170 = 0.5 * t158[i];
                const double t171 = -t170;
                t172[i] = t171 / t169;
            }
            for (int i = 0; i < lanes; i++) {
                const double t160 = -t158[i];
                const double t175 = -t168[i];
                const double t176 = (t160 < 0.0) ? t175 : t168[i];
                const double t177 = fabs(t172[i]);
                t178[i] = (t159[i] < 0.0) ? t177 : t168[i];
                t179[i] = (t159[i] < 0.0) ? t176 : t172[i];
                const double t180 = thickness0 * t178[i];
                const double t181 = t180 * -2.0;
                t182[i] = vector_expm1(t181);
                const double t185 = thickness0 * t179[i];
                t186[i] = vector_cos(t185);
                t188[i] = vector_sin(t185);
            }
            for (int i = 0; i < lanes; i++) {
                const double t183 = 0.5 * t182[i];
                const double t184 = 1.0 + t183;
                const double t187 = t184 * t186[i];
                const double t189 = t182[i] * t188[i];
                const double t190 = t189 * -0.5;
                const double t191 = t178[i] * t178[i];
                const double t192 = t179[i] * t179[i];
                const double t193 = t191 + t192;
                const double t194 = 1.0 / t193;
                const double t195 = t178[i] * t194;
                const double t196 = t179[i] * t194;
                const double t197 = t182[i] * t186[i];
                const double t198 = -0.5 * t197;
                const double t199 = t184 * t188[i];
                const double t200 = t195 * t198;
                const double t201 = t196 * t199;
                const double t202 = t200 + t201;
                const double t203 = t195 * t199;
                const double t204 = t196 * t198;
                const double t205 = t203 - t204;
                const double t207 = (t193 < 1e-60) ? thickness0 : t202;
                const double t208 = (t193 < 1e-60) ? 0.0 : t205;
                const double t209 = permittivity0_re * carried0_1_re[i];
                const double t210 = permittivity0_im * carried0_1_im[i];
                const double t211 = t209 - t210;
                const double t212 = permittivity0_re * carried0_1_im[i];
                const double t213 = permittivity0_im * carried0_1_re[i];
                const double t214 = t212 + t213;
                const double t215 = t207 * t211;
                const double t216 = t208 * t214;
                const double t217 = t215 - t216;
                const double t218 = t207 * t214;
                const double t219 = t208 * t211;
                const double t220 = t218 + t219;
                const double t221 = carried0_1_re[i] * t187;
                const double t222 = carried0_1_im[i] * t190;
                const double t223 = t221 - t222;
                const double t224 = carried0_1_re[i] * t190;
                const double t225 = carried0_1_im[i] * t187;
                const double t226 = t224 + t225;
                const double t227 = permittivity0_re * permittivity0_re;
                const double t228 = permittivity0_im * permittivity0_im;
                const double t229 = t227 + t228;
                const double t230 = 1.0 / t229;
                const double t231 = permittivity0_re * t230;
                const double t232 = permittivity0_im * t230;
                const double t233 = carried0_3_re[i] * t207;
                const double t234 = carried0_3_im[i] * t208;
                const double t235 = t233 - t234;
                const double t236 = carried0_3_re[i] * t208;
                const double t237 = carried0_3_im[i] * t207;
                const double t238 = t236 + t237;
                const double t239 = carried0_3_re[i] * t187;
                const double t240 = carried0_3_im[i] * t190;
                const double t241 = t239 - t240;
                const double t242 = carried0_3_re[i] * t190;
                const double t243 = carried0_3_im[i] * t187;
                const double t244 = t242 + t243;
                const double t245 = t187 * carried0_0_re[i];
                const double t246 = t190 * carried0_0_im[i];
                const double t247 = t245 - t246;
                const double t248 = t187 * carried0_0_im[i];
                const double t249 = t190 * carried0_0_re[i];
                const double t250 = t248 + t249;
                const double t251 = t247 - t217;
                const double t252 = t250 - t220;
                const double t253 = t157[i] * t207;
                const double t254 = t158[i] * t208;
                const double t255 = t253 - t254;
                const double t256 = t157[i] * t208;
                const double t257 = t158[i] * t207;
                const double t258 = t256 + t257;
                const double t259 = t231 * t255;
                const double t260 = t232 * t258;
                const double t261 = t259 + t260;
                const double t262 = t231 * t258;
                const double t263 = t232 * t255;
                const double t264 = t262 - t263;
                const double t265 = carried0_0_re[i] * t261;
                const double t266 = carried0_0_im[i] * t264;
                const double t267 = t265 - t266;
                const double t268 = carried0_0_re[i] * t264;
                const double t269 = carried0_0_im[i] * t261;
                const double t270 = t268 + t269;
                const double t271 = t223 + t267;
                const double t272 = t226 + t270;
                const double t273 = t187 * carried0_2_re[i];
                const double t274 = t190 * carried0_2_im[i];
                const double t275 = t273 - t274;
                const double t276 = t187 * carried0_2_im[i];
                const double t277 = t190 * carried0_2_re[i];
                const double t278 = t276 + t277;
                const double t279 = t275 - t235;
                const double t280 = t278 - t238;
                const double t281 = carried0_2_re[i] * t255;
                const double t282 = carried0_2_im[i] * t258;
                const double t283 = t281 - t282;
                const double t284 = carried0_2_re[i] * t258;
                const double t285 = carried0_2_im[i] * t255;
                const double t286 = t284 + t285;
                const double t287 = t241 + t283;
                const double t288 = t244 + t286;
                const double next0 = t251;
                const double next1 = t252;
                const double next2 = t271;
                const double next3 = t272;
                const double next4 = t279;
                const double next5 = t280;
                const double next6 = t287;
                const double next7 = t288;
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
            const double t289 = carried0_1_re[i] * t114[i];
            const double t290 = carried0_1_im[i] * t114[i];
            const double t291 = t110[i] * t289;
            const double t292 = t113[i] * t290;
            const double t293 = t291 - t292;
            const double t294 = t110[i] * t290;
            const double t295 = t113[i] * t289;
            const double t296 = t294 + t295;
            const double t297 = -t293;
            const double t298 = carried0_0_re[i] * t114[i];
            const double t299 = carried0_0_im[i] * t114[i];
            const double t300 = t74[i] * t298;
            const double t301 = t75[i] * t299;
            const double t302 = t300 + t301;
            const double t303 = t74[i] * t299;
            const double t304 = t75[i] * t298;
            const double t305 = t303 - t304;
            const double t306 = t80[i] * t302;
            const double t307 = t81[i] * t305;
            const double t308 = t306 - t307;
            const double t309 = t80[i] * t305;
            const double t310 = t81[i] * t302;
            const double t311 = t309 + t310;
            const double t312 = t131[i] * t308;
            const double t313 = t132[i] * t311;
            const double t314 = t312 - t313;
            const double t315 = t131[i] * t311;
            const double t316 = t132[i] * t308;
            const double t317 = t315 + t316;
            const double t318 = t296 + t317;
            const double t319 = t297 - t314;
            const double t320 = t318 * t318;
            const double t321 = t319 * t319;
            const double t322 = t320 + t321;
            const double t323 = 1.0 / t322;
            const double t324 = t318 * t323;
            const double t325 = t319 * t323;
            const double t326 = t2[i] * carried0_1_re[i];
            const double t327 = t4[i] * carried0_1_im[i];
            const double t328 = t326 - t327;
            const double t329 = t2[i] * carried0_1_im[i];
            const double t330 = t4[i] * carried0_1_re[i];
            const double t331 = t329 + t330;
            const double t332 = t74[i] * t328;
            const double t333 = t75[i] * t331;
            const double t334 = t332 + t333;
            const double t335 = t74[i] * t331;
            const double t336 = t75[i] * t328;
            const double t337 = t335 - t336;
            const double t338 = t80[i] * t334;
            const double t339 = t81[i] * t337;
            const double t340 = t338 - t339;
            const double t341 = t80[i] * t337;
            const double t342 = t81[i] * t334;
            const double t343 = t341 + t342;
            const double t344 = t131[i] * t340;
            const double t345 = t132[i] * t343;
            const double t346 = t344 - t345;
            const double t347 = t131[i] * t343;
            const double t348 = t132[i] * t340;
            const double t349 = t347 + t348;
            const double t350 = t324 * t346;
            const double t351 = t325 * t349;
            const double t352 = t350 + t351;
            const double t353 = t324 * t349;
            const double t354 = t325 * t346;
            const double t355 = t353 - t354;
            const double t356 = carried0_3_re[i] * t134[i];
            const double t357 = carried0_3_im[i] * t134[i];
            const double t358 = t131[i] * t356;
            const double t359 = t132[i] * t357;
            const double t360 = t358 - t359;
            const double t361 = t131[i] * t357;
            const double t362 = t132[i] * t356;
            const double t363 = t361 + t362;
            const double t364 = carried0_2_re[i] * t134[i];
            const double t365 = carried0_2_im[i] * t134[i];
            const double t366 = t110[i] * t364;
            const double t367 = t113[i] * t365;
            const double t368 = t366 - t367;
            const double t369 = t110[i] * t365;
            const double t370 = t113[i] * t364;
            const double t371 = t369 + t370;
            const double t372 = t371 - t363;
            const double t373 = t360 - t368;
            const double t374 = t372 * t372;
            const double t375 = t373 * t373;
            const double t376 = t374 + t375;
            const double t377 = 1.0 / t376;
            const double t378 = t372 * t377;
            const double t379 = t373 * t377;
            const double t380 = carried0_2_re[i] * t136[i];
            const double t381 = carried0_2_im[i] * t137[i];
            const double t382 = t380 - t381;
            const double t383 = carried0_2_re[i] * t137[i];
            const double t384 = carried0_2_im[i] * t136[i];
            const double t385 = t383 + t384;
            const double t386 = t131[i] * t382;
            const double t387 = t132[i] * t385;
            const double t388 = t386 - t387;
            const double t389 = t131[i] * t385;
            const double t390 = t132[i] * t382;
            const double t391 = t389 + t390;
            const double t392 = t378 * t388;
            const double t393 = t379 * t391;
            const double t394 = t392 + t393;
            const double t395 = t378 * t391;
            const double t396 = t379 * t388;
            const double t397 = t395 - t396;
            const double t398 = t352 + t394;
            const double t399 = t355 + t397;
            const double t400 = t68[i] * t398;
            const double t401 = t69[i] * t399;
            t402[i] = t400 + t401;
            const double t403 = t68[i] * t399;
            const double t404 = t69[i] * t398;
            t405[i] = t403 - t404;
            const double t406 = carried0_1_re[i] * t140[i];
            const double t407 = carried0_1_im[i] * t143[i];
            const double t408 = t406 - t407;
            const double t409 = carried0_1_re[i] * t143[i];
            const double t410 = carried0_1_im[i] * t140[i];
            const double t411 = t409 + t410;
            const double t412 = t74[i] * t408;
            const double t413 = t75[i] * t411;
            const double t414 = t412 + t413;
            const double t415 = t74[i] * t411;
            const double t416 = t75[i] * t408;
            const double t417 = t415 - t416;
            const double t418 = t80[i] * t414;
            const double t419 = t81[i] * t417;
            const double t420 = t418 - t419;
            const double t421 = t80[i] * t417;
            const double t422 = t81[i] * t414;
            const double t423 = t421 + t422;
            const double t424 = t131[i] * t420;
            const double t425 = t132[i] * t423;
            const double t426 = t424 - t425;
            const double t427 = t131[i] * t423;
            const double t428 = t132[i] * t420;
            const double t429 = t427 + t428;
            const double t430 = t324 * t426;
            const double t431 = t325 * t429;
            const double t432 = t430 + t431;
            const double t433 = t324 * t429;
            const double t434 = t325 * t426;
            const double t435 = t433 - t434;
            const double t436 = carried0_2_re[i] * t148[i];
            const double t437 = carried0_2_im[i] * t151[i];
            const double t438 = t436 - t437;
            const double t439 = carried0_2_re[i] * t151[i];
            const double t440 = carried0_2_im[i] * t148[i];
            const double t441 = t439 + t440;
            const double t442 = t131[i] * t438;
            const double t443 = t132[i] * t441;
            const double t444 = t442 - t443;
            const double t445 = t131[i] * t441;
            const double t446 = t132[i] * t438;
            const double t447 = t445 + t446;
            const double t448 = t378 * t444;
            const double t449 = t379 * t447;
            const double t450 = t448 + t449;
            const double t451 = t378 * t447;
            const double t452 = t379 * t444;
            const double t453 = t451 - t452;
            const double t454 = t432 - t450;
            const double t455 = t435 - t453;
            const double t456 = t68[i] * t454;
            const double t457 = t69[i] * t455;
            t458[i] = t456 + t457;
            const double t459 = t68[i] * t455;
            const double t460 = t69[i] * t454;
            t461[i] = t459 - t460;
            const double t462 = t7[i] * carried0_1_re[i];
            const double t463 = t9[i] * carried0_1_im[i];
            const double t464 = t462 - t463;
            const double t465 = t7[i] * carried0_1_im[i];
            const double t466 = t9[i] * carried0_1_re[i];
            const double t467 = t465 + t466;
            const double t468 = t74[i] * t464;
            const double t469 = t75[i] * t467;
            const double t470 = t468 + t469;
            const double t471 = t74[i] * t467;
            const double t472 = t75[i] * t464;
            const double t473 = t471 - t472;
            const double t474 = t80[i] * t470;
            const double t475 = t81[i] * t473;
            const double t476 = t474 - t475;
            const double t477 = t80[i] * t473;
            const double t478 = t81[i] * t470;
            const double t479 = t477 + t478;
            const double t480 = t131[i] * t476;
            const double t481 = t132[i] * t479;
            const double t482 = t480 - t481;
            const double t483 = t131[i] * t479;
            const double t484 = t132[i] * t476;
            const double t485 = t483 + t484;
            const double t486 = t324 * t482;
            const double t487 = t325 * t485;
            const double t488 = t486 + t487;
            const double t489 = t324 * t485;
            const double t490 = t325 * t482;
            const double t491 = t489 - t490;
            const double t492 = carried0_2_re[i] * t152[i];
            const double t493 = carried0_2_im[i] * t153[i];
            const double t494 = t492 - t493;
            const double t495 = carried0_2_re[i] * t153[i];
            const double t496 = carried0_2_im[i] * t152[i];
            const double t497 = t495 + t496;
            const double t498 = t131[i] * t494;
            const double t499 = t132[i] * t497;
            const double t500 = t498 - t499;
            const double t501 = t131[i] * t497;
            const double t502 = t132[i] * t494;
            const double t503 = t501 + t502;
            const double t504 = t378 * t500;
            const double t505 = t379 * t503;
            const double t506 = t504 + t505;
            const double t507 = t378 * t503;
            const double t508 = t379 * t500;
            const double t509 = t507 - t508;
            const double t510 = t488 + t506;
            const double t511 = t491 + t509;
            const double t512 = t68[i] * t510;
            const double t513 = t69[i] * t511;
            t514[i] = t512 + t513;
            const double t515 = t68[i] * t511;
            const double t516 = t69[i] * t510;
            t517[i] = t515 - t516;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t402[i];
            out0[2 * i + 1] = t405[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t458[i];
            out1[2 * i + 1] = t461[i];
        }
        double *const out2 = outputs[2] + 2 * first;
        for (int i = 0; i < points; i++) {
            out2[2 * i + 0] = t514[i];
            out2[2 * i + 1] = t517[i];
        }
    }
}

void coverpatch_internal_sheet_impedance(KERNEL_PARAMETERS) {
    run_sheet_impedance(layers, layer_count, count, inputs, outputs);
}

/* eps0 times the potential of a unit sheet of charge on the patch plane, in m; Re beta > 0.
 *
 * In: beta (complex).
 * Out: potential (complex).
 * 114 operations a point, and 74 a cover. */
DISPATCHED static void run_static_potential(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    const double substrate_thickness = layers[0].thickness;
    const double substrate_permittivity_re = layers[0].permittivity_re;
    const double substrate_permittivity_im = layers[0].permittivity_im;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_beta_re[BLOCK], in_beta_im[BLOCK], carried0_0_re[BLOCK],
            carried0_0_im[BLOCK], carried0_1_re[BLOCK], carried0_1_im[BLOCK], t0[BLOCK],
            t1[BLOCK], t2[BLOCK], t3[BLOCK], t4[BLOCK], t6[BLOCK], t10[BLOCK], t14[BLOCK],
            t17[BLOCK], t23[BLOCK], t24[BLOCK], t27[BLOCK], t29[BLOCK], t30[BLOCK], t38[BLOCK],
            t41[BLOCK], t44[BLOCK], t46[BLOCK], t51[BLOCK], t84[BLOCK], t87[BLOCK], t90[BLOCK],
            t94[BLOCK], t96[BLOCK], t184[BLOCK], t187[BLOCK];
        load_complex(in_beta_re, in_beta_im, inputs[0], first, points);
        for (int i = 0; i < lanes; i++) {
            t2[i] = in_beta_re[i] * in_beta_re[i];
            t3[i] = in_beta_im[i] * in_beta_im[i];
            t4[i] = t2[i] - t3[i];
            const double t5 = in_beta_re[i] * in_beta_im[i];
            t6[i] = t5 + t5;
            const double t7 = t4[i] * t4[i];
            const double t8 = t6[i] * t6[i];
            const double t9 = t7 + t8;
            t10[i] = sqrt(t9);
        }
        for (int i = 0; i < lanes; i++) {
            const double t11 = fabs(t4[i]);
            const double t12 = t10[i] + t11;
            const double t13 = 0.5 * t12;
            t14[i] = sqrt(t13);
        }
        for (int i = 0; i < lanes; i++) {
            const double t15 = vector_maximum(t14[i], 1e-80);
            const double t16 = 0.5 * t6[i];
            t17[i] = t16 / t15;
        }
        for (int i = 0; i < lanes; i++) {
            const double t20 = -t14[i];
            const double t21 = (t6[i] < 0.0) ? t20 : t14[i];
            const double t22 = fabs(t17[i]);
            t23[i] = (t4[i] < 0.0) ? t22 : t14[i];
            t24[i] = (t4[i] < 0.0) ? t21 : t17[i];
            const double t42 = substrate_thickness * t23[i];
            const double t43 = -2.0 * t42;
            t44[i] = vector_expm1(t43);
            const double t45 = substrate_thickness * t24[i];
            t46[i] = vector_cos(t45);
            t51[i] = vector_sin(t45);
        }
        for (int i = 0; i < lanes; i++) {
            t0[i] = -in_beta_re[i];
            t1[i] = -in_beta_im[i];
            const double t25 = t23[i] * t23[i];
            const double t26 = t24[i] * t24[i];
            t27[i] = t25 + t26;
            const double t28 = 1.0 / t27[i];
            t29[i] = t23[i] * t28;
            t30[i] = t24[i] * t28;
            const double t32 = t2[i] + t3[i];
            const double t33 = 1.0 / t32;
            const double t34 = in_beta_re[i] * t33;
            const double t35 = in_beta_im[i] * t33;
            const double t36 = t34 * t34;
            const double t37 = t35 * t35;
            t38[i] = t36 - t37;
            const double t39 = t34 * t35;
            const double t40 = -t39;
            t41[i] = t40 - t39;
            const double t47 = t44[i] * t46[i];
            const double t48 = -0.5 * t47;
            const double t49 = 0.5 * t44[i];
            const double t50 = 1.0 + t49;
            const double t52 = t50 * t51[i];
            const double t53 = t29[i] * t48;
            const double t54 = t30[i] * t52;
            const double t55 = t53 + t54;
            const double t56 = t29[i] * t52;
            const double t57 = t30[i] * t48;
            const double t58 = t56 - t57;
            const double t59 = (t27[i] < 1e-60) ? substrate_thickness : t55;
            const double t60 = (t27[i] < 1e-60) ? 0.0 : t58;
            const double t61 = t59 * t59;
            const double t62 = t60 * t60;
            const double t63 = t61 + t62;
            const double t64 = 1.0 / t63;
            const double t65 = t59 * t64;
            const double t66 = t60 * t64;
            const double t67 = t46[i] * t50;
            const double t68 = t44[i] * t51[i];
            const double t69 = -0.5 * t68;
            const double t70 = substrate_permittivity_re * t38[i];
            const double t71 = substrate_permittivity_im * t41[i];
            const double t72 = t70 - t71;
            const double t73 = substrate_permittivity_re * t41[i];
            const double t74 = substrate_permittivity_im * t38[i];
            const double t75 = t73 + t74;
            const double t76 = t65 * t72;
            const double t77 = t66 * t75;
            const double t78 = t76 + t77;
            const double t79 = t65 * t75;
            const double t80 = t66 * t72;
            const double t81 = t79 - t80;
            const double t82 = t67 * t78;
            const double t83 = t69 * t81;
            t84[i] = t82 - t83;
            const double t85 = t67 * t81;
            const double t86 = t69 * t78;
            t87[i] = t85 + t86;
        }
        for (int i = 0; i < lanes; i++) {
            carried0_0_re[i] = 1.0;
            carried0_0_im[i] = 0.0;
            carried0_1_re[i] = t0[i];
            carried0_1_im[i] = t1[i];
        }
        for (size_t layer = layer_count - 1; layer > 0; layer--) {
            const double thickness0 = layers[layer].thickness;
            const double permittivity0_re = layers[layer].permittivity_re;
            const double permittivity0_im = layers[layer].permittivity_im;
            for (int i = 0; i < lanes; i++) {
                const double t88 = thickness0 * t23[i];
                const double t89 = t88 * -2.0;
                t90[i] = vector_expm1(t89);
                const double t93 = thickness0 * t24[i];
                t94[i] = vector_cos(t93);
                t96[i] = vector_sin(t93);
            }
            for (int i = 0; i < lanes; i++) {
                const double t91 = 0.5 * t90[i];
                const double t92 = 1.0 + t91;
                const double t95 = t92 * t94[i];
                const double t97 = t90[i] * t96[i];
                const double t98 = t97 * -0.5;
                const double t99 = t90[i] * t94[i];
                const double t100 = -0.5 * t99;
                const double t101 = t92 * t96[i];
                const double t102 = t29[i] * t100;
                const double t103 = t30[i] * t101;
                const double t104 = t102 + t103;
                const double t105 = t29[i] * t101;
                const double t106 = t30[i] * t100;
                const double t107 = t105 - t106;
                const double t108 = (t27[i] < 1e-60) ? thickness0 : t104;
                const double t109 = (t27[i] < 1e-60) ? 0.0 : t107;
                const double t110 = permittivity0_re * carried0_1_re[i];
                const double t111 = permittivity0_im * carried0_1_im[i];
                const double t112 = t110 - t111;
                const double t113 = permittivity0_re * carried0_1_im[i];
                const double t114 = permittivity0_im * carried0_1_re[i];
                const double t115 = t113 + t114;
                const double t116 = t108 * t112;
                const double t117 = t109 * t115;
                const double t118 = t116 - t117;
                const double t119 = t108 * t115;
                const double t120 = t109 * t112;
                const double t121 = t119 + t120;
                const double t122 = carried0_1_re[i] * t95;
                const double t123 = carried0_1_im[i] * t98;
                const double t124 = t122 - t123;
                const double t125 = carried0_1_re[i] * t98;
                const double t126 = carried0_1_im[i] * t95;
                const double t127 = t125 + t126;
                const double t128 = permittivity0_re * permittivity0_re;
                const double t129 = permittivity0_im * permittivity0_im;
                const double t130 = t128 + t129;
                const double t131 = 1.0 / t130;
                const double t132 = permittivity0_re * t131;
                const double t133 = permittivity0_im * t131;
                const double t134 = t95 * carried0_0_re[i];
                const double t135 = t98 * carried0_0_im[i];
                const double t136 = t134 - t135;
                const double t137 = t95 * carried0_0_im[i];
                const double t138 = t98 * carried0_0_re[i];
                const double t139 = t137 + t138;
                const double t140 = t136 - t118;
                const double t141 = t139 - t121;
                const double t142 = t4[i] * t108;
                const double t143 = t6[i] * t109;
                const double t144 = t142 - t143;
                const double t145 = t4[i] * t109;
                const double t146 = t6[i] * t108;
                const double t147 = t145 + t146;
                const double t148 = t132 * t144;
                const double t149 = t133 * t147;
                const double t150 = t148 + t149;
                const double t151 = t132 * t147;
                const double t152 = t133 * t144;
                const double t153 = t151 - t152;
                const double t154 = carried0_0_re[i] * t150;
                const double t155 = carried0_0_im[i] * t153;
                const double t156 = t154 - t155;
                const double t157 = carried0_0_re[i] * t153;
                const double t158 = carried0_0_im[i] * t150;
                const double t159 = t157 + t158;
                const double t160 = t124 - t156;
                const double t161 = t127 - t159;
                const double next0 = t140;
                const double next1 = t141;
                const double next2 = t160;
                const double next3 = t161;
                carried0_0_re[i] = next0;
                carried0_0_im[i] = next1;
                carried0_1_re[i] = next2;
                carried0_1_im[i] = next3;
            }
        }
        for (int i = 0; i < lanes; i++) {
            const double t162 = carried0_1_re[i] * carried0_1_re[i];
            const double t163 = carried0_1_im[i] * carried0_1_im[i];
            const double t164 = t162 + t163;
            const double t165 = 1.0 / t164;
            const double t166 = carried0_1_re[i] * t165;
            const double t167 = carried0_1_im[i] * t165;
            const double t168 = carried0_0_re[i] * t166;
            const double t169 = carried0_0_im[i] * t167;
            const double t170 = t168 + t169;
            const double t171 = carried0_0_re[i] * t167;
            const double t172 = carried0_0_im[i] * t166;
            const double t173 = t172 - t171;
            const double t174 = t84[i] - t170;
            const double t175 = t87[i] - t173;
            const double t176 = t174 * t174;
            const double t177 = t175 * t175;
            const double t178 = t176 + t177;
            const double t179 = 1.0 / t178;
            const double t180 = t174 * t179;
            const double t181 = t175 * t179;
            const double t182 = t38[i] * t180;
            const double t183 = t41[i] * t181;
            t184[i] = t182 + t183;
            const double t185 = t38[i] * t181;
            const double t186 = t41[i] * t180;
            t187[i] = t186 - t185;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t184[i];
            out0[2 * i + 1] = t187[i];
        }
    }
}

void coverpatch_internal_static_potential(KERNEL_PARAMETERS) {
    run_static_potential(layers, layer_count, count, inputs, outputs);
}

/* Voltage and current on a line, a phase of beta0 times the distance further on.
 *
 * In: Y0 (complex), phase1 (complex), start_voltage (complex), start_current (complex).
 * Out: voltage (complex), current (complex).
 * 60 operations a point. */
DISPATCHED static void run_along_line(KERNEL_PARAMETERS) {
    (void)layers, (void)layer_count;
    for (size_t first = 0; first < count; first += BLOCK) {
        const int points = block_points(count - first);
        const int lanes = block_lanes(points);
        ALIGNED double in_Y0_re[BLOCK], in_Y0_im[BLOCK], in_phase1_re[BLOCK], in_phase1_im[BLOCK],
            in_start_voltage_re[BLOCK], in_start_voltage_im[BLOCK], in_start_current_re[BLOCK],
            in_start_current_im[BLOCK], t0[BLOCK], t2[BLOCK], t8[BLOCK], t10[BLOCK], t38[BLOCK],
            t39[BLOCK], t58[BLOCK], t59[BLOCK];
        load_complex(in_Y0_re, in_Y0_im, inputs[0], first, points);
        load_complex(in_phase1_re, in_phase1_im, inputs[1], first, points);
        load_complex(in_start_voltage_re, in_start_voltage_im, inputs[2], first, points);
        load_complex(in_start_current_re, in_start_current_im, inputs[3], first, points);
        for (int i = 0; i < lanes; i++) {
            t0[i] = vector_expm1(in_phase1_im[i]);
            const double t1 = -in_phase1_im[i];
            t2[i] = vector_expm1(t1);
            t8[i] = vector_cos(in_phase1_re[i]);
            t10[i] = vector_sin(in_phase1_re[i]);
        }
        for (int i = 0; i < lanes; i++) {
            const double t3 = t0[i] + t2[i];
            const double t4 = t0[i] - t2[i];
            const double t5 = 0.5 * t3;
            const double t6 = 0.5 * t4;
            const double t7 = t5 + 1.0;
            const double t9 = t7 * t8[i];
            const double t11 = t6 * t10[i];
            const double t12 = in_start_voltage_re[i] * t9;
            const double t13 = in_start_voltage_im[i] * t11;
            const double t14 = t12 + t13;
            const double t15 = in_start_voltage_re[i] * t11;
            const double t16 = in_start_voltage_im[i] * t9;
            const double t17 = t16 - t15;
            const double t18 = in_Y0_re[i] * in_Y0_re[i];
            const double t19 = in_Y0_im[i] * in_Y0_im[i];
            const double t20 = t18 + t19;
            const double t21 = 1.0 / t20;
            const double t22 = in_Y0_re[i] * t21;
            const double t23 = in_Y0_im[i] * t21;
            const double t24 = t7 * t10[i];
            const double t25 = t6 * t8[i];
            const double t26 = in_start_current_re[i] * t22;
            const double t27 = in_start_current_im[i] * t23;
            const double t28 = t26 + t27;
            const double t29 = in_start_current_re[i] * t23;
            const double t30 = in_start_current_im[i] * t22;
            const double t31 = t30 - t29;
            const double t32 = t24 * t28;
            const double t33 = t25 * t31;
            const double t34 = t32 - t33;
            const double t35 = t24 * t31;
            const double t36 = t25 * t28;
            const double t37 = t35 + t36;
            t38[i] = t14 + t37;
            t39[i] = t17 - t34;
            const double t40 = in_start_current_re[i] * t9;
            const double t41 = in_start_current_im[i] * t11;
            const double t42 = t40 + t41;
            const double t43 = in_start_current_re[i] * t11;
            const double t44 = in_start_current_im[i] * t9;
            const double t45 = t44 - t43;
            const double t46 = in_Y0_re[i] * in_start_voltage_re[i];
            const double t47 = in_Y0_im[i] * in_start_voltage_im[i];
            const double t48 = t46 - t47;
            const double t49 = in_Y0_re[i] * in_start_voltage_im[i];
            const double t50 = in_Y0_im[i] * in_start_voltage_re[i];
            const double t51 = t49 + t50;
            const double t52 = t24 * t48;
            const double t53 = t25 * t51;
            const double t54 = t52 - t53;
            const double t55 = t24 * t51;
            const double t56 = t25 * t48;
            const double t57 = t55 + t56;
            t58[i] = t42 + t57;
            t59[i] = t45 - t54;
        }
        double *const out0 = outputs[0] + 2 * first;
        for (int i = 0; i < points; i++) {
            out0[2 * i + 0] = t38[i];
            out0[2 * i + 1] = t39[i];
        }
        double *const out1 = outputs[1] + 2 * first;
        for (int i = 0; i < points; i++) {
            out1[2 * i + 0] = t58[i];
            out1[2 * i + 1] = t59[i];
        }
    }
}

void coverpatch_internal_along_line(KERNEL_PARAMETERS) {
    run_along_line(layers, layer_count, count, inputs, outputs);
}
