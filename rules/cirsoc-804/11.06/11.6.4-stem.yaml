# The stem above its foot, where it is thinner or has fewer bars.
clause: "11.6.4"
walls: [gravity, cantilever, counterfort, basement, abutment, pier]
applies: is_calculated
otherwise:
  es: El fuste no se calcula con sus barras ni como hormigón simple.
  en: The stem is calculated neither from its bars nor as plain concrete.

let:
  is_calculated:
    title: {es: El fuste se calcula, en: The stem is calculated}
    is: first(member_is_calculated and (member_has_bars or member_is_plain) for rigid_member in rigid_members)
  is_plain:
    title: {es: El fuste no tiene armadura, en: The stem is unreinforced}
    is: not given(rebar.stem.main)
  share:
    title: {es: Longitud del fuste por metro de zapata, en: Length of the stem per metre of footing}
    symbol: r_L
    is: first(member_share for rigid_member in rigid_members)
  f_c:
    title: {es: Resistencia a la compresión, en: Compressive strength}
    symbol: f′_c
    is: materials.concrete.strength
  A_s:
    title: {es: Armadura principal, en: Main steel}
    is: steel_per_metre(level_bars)
  p_u:
    title: {es: Mayor presión mayorada sobre esa sección, en: Greatest factored pressure above that section}
    unit: kPa
    is: max((rigid_V_stem_at(s.low) - rigid_V_stem_at(s.high)) / (s.high - s.low) for s in level_strips)
  M_u:
    title: {es: Momento mayorado, en: Factored moment}
    unit: kN*m/m
    is: slab_support_ratio * p_u * rigid_span^2 if stem_is_strip else rigid_M_stem_at(level_y)
  V_u:
    title: {es: Corte mayorado, en: Factored shear}
    unit: kN/m
    is: p_u * (slab_shear_ratio * rigid_span - geometry.counterforts.thickness / 2) if stem_is_strip else rigid_V_stem_at(level_y)
  P_u:
    title: {es: Compresión mayorada con que se cuenta, en: Factored compression that is counted on}
    unit: kN/m
    is: >-
      case.DC * (1 - case.k_v) * (share * materials.concrete.unit_weight * figure_of(part_above(wall_outline, level_y)).area
                                  + (superstructure.dead if type == "pier" else 0 kN/m))
    ruling: {es: Solo se cuenta el peso propio., en: Only the self-weight is counted.}
  M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    unit: kN*m/m
    cases:
      - {when: is_plain, is: "plain_moment_strength(level_h, f_c, P_u)"}
      - {when: type == "pier", is: "share * concrete_shaft_M_r(A_s, level_h, level_d, f_c, bar_yield(level_bars), P_u / share)"}
      - is: concrete_M_r(A_s, level_d, f_c, bar_yield(level_bars))
  d_v:
    title: {es: Altura efectiva para el corte, en: Effective depth for shear}
    is: shear_depth(level_h, level_d, block_depth(A_s, level_d, f_c, bar_yield(level_bars)))
  v_s:
    title: {es: Aporte de los estribos, en: Share of the stirrups}
    is: first(member_stirrups(V_u / share, d_v) for rigid_member in rigid_members)
  V_r:
    title: {es: Resistencia minorada al corte, en: Factored shear resistance}
    unit: kN/m
    cases:
      - {when: is_plain, is: "plain_shear_strength(level_h, f_c)"}
      - is: share * concrete_phi_shear * sectional_shear(level_h, d_v, f_c, shear_strain(M_u, V_u, d_v, share * A_s), v_s, false)

# Two metres up, h = 400 mm and d = 340 mm. With 10 cm²/m, a = 19.76 mm and M_n = 138.65 kN·m/m.
given:
  type: cantilever
  geometry: {height: 4.5 m, base_width: 3 m, base_thickness: 0.5 m, toe_length: 1 m, stem_top: 0.2 m, stem_base: 0.6 m, battered_face: front}
  materials: {concrete: {strength: H-25, unit_weight: 24 kN/m3}, steel: ADN 420}
  rebar: {stem: {cover_to_centre: 60 mm, main: {area: 2 cm2, spacing: 20 cm}}}
  seismic: {kh: 0.2, live_load_factor: 0.5}
  stem_level: {above_foot: 2 m}
  rigid_M_stem_at: 100 kN*m/m
  rigid_V_stem_at: 80 kN/m
rules:
  - name: upper-moment
    title: {es: Flexión del fuste en su altura, en: Bending of the stem along its height}
    for_each: stem_level
    combinations: rigid_strength
    require: M_u <= M_r
    advice: &stronger {es: "Corte las barras más arriba, o engrose el fuste.", en: "Stop the bars higher up, or thicken the stem."}
    examples:
      - {expect: pass, utilization: 0.8014}
      - {given: {M_r: 100 kN*m/m}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {cutoffs: [{height: 2.2 m, remaining: {area: 2 cm2, spacing: 40 cm}}]}}}, expect: fail, utilization: 1.579}
      # Plain: 0.6 × 0.42 × 5000 × 0.4² / 6 + 0.9 × 24 × 0.6 × 0.4 / 6.
      - {given: {type: gravity, rebar: null}, expect: fail, values: {M_r: 34.464 kN*m/m}}
      - given: {type: counterfort, geometry: {counterforts: {spacing: 3 m}}, p_u: 50 kPa}
        expect: pass
        values: {M_u: 45 kN*m/m}
      # From a separate sum over fibres, with 0.9 × (7.2 + 300) kN on half a metre of shaft.
      - given: {type: pier, bridge: {shaft_length: 5 m}, geometry: {length: 10 m}, superstructure: {dead: 300 kN/m}}
        expect: pass
        values: {M_r: 108.3 kN*m/m}
      - {given: {rebar: null}, expect: not_applicable}
  - name: upper-shear
    title: {es: Corte del fuste en su altura, en: Shear of the stem along its height}
    for_each: stem_level
    combinations: rigid_strength
    require: V_u <= V_r
    advice: *stronger
    examples:  # d_v = 330.1 mm, ε_s = 0.001915, β = 1.970 × 0.9774
      - {expect: pass, utilization: 0.3369}
      - {given: {V_r: 80 kN/m}, expect: pass, utilization: 1}
      - {given: {type: gravity, rebar: null, V_u: 140 kN/m}, expect: fail, utilization: 1.0606}
      - given: {type: counterfort, geometry: {counterforts: {spacing: 3 m, thickness: 0.4 m}}, p_u: 50 kPa}
        expect: pass
        values: {V_u: 80 kN/m}
      - {given: {share: 0.5}, expect: fail, values: {V_r: 74.68 kN/m}}
      - {given: {is_calculated: false}, expect: not_applicable}
  - name: seismic-upper-stem
    title: {es: Flexión y corte del fuste en su altura con sismo, en: Bending and shear of the stem along its height in an earthquake}
    for_each: stem_level
    applies: type == "pier" or seismic_checked
    otherwise: {es: El muro está exento del diseño sísmico (11.5.4.2)., en: The wall is exempt from seismic design (11.5.4.2).}
    combinations: rigid_extreme
    require: M_u <= M_r and V_u <= V_r
    advice: *stronger
    examples:
      - {expect: pass, utilization: 0.7212}
      - {given: {M_r: 100 kN*m/m, V_r: 80 kN/m}, expect: pass, utilization: 1}
      - {given: {V_r: 40 kN/m}, expect: fail, utilization: 2}
      - {given: {type: gravity, rebar: null, seismic: {kv: 0.1}}, expect: fail, values: {P_u: 12.96 kN/m}}
      - {given: {type: pier, M_r: 50 kN*m/m, seismic_checked: false}, expect: fail}
      - {given: {seismic: {kh: null, zone: 2}}, expect: not_applicable}
      - {given: {is_calculated: false}, expect: not_applicable}
  - name: upper-least-steel
    title: {es: Armadura mínima y separación de las barras que siguen, en: Least steel and spacing of the bars that go on}
    for_each: stem_level
    applies: &at_cutoff any(c.above_foot == stem_level.above_foot for c in stem_cutoffs)
    otherwise: &no_cutoff {es: En esa sección no terminan barras., en: No bars stop at that section.}
    combinations: rigid_strength
    require: M_r >= concrete_least_moment(M_u, share * level_h^2 / 6, f_c) and level_bars.spacing <= concrete_widest_main(level_h)
    advice: {es: Deje seguir más barras., en: Let more bars go on.}
    given: &cut {stem_cutoffs: [{above_foot: 2 m, bars_above: {area: 2 cm2, spacing: 20 cm}}]}
    examples:  # 0.75 × 1.6 × 3150 × 0.4² / 6 = 100.8 kN·m/m
      - {given: {M_r: 100.8 kN*m/m}, expect: pass, utilization: 1}
      - {given: {M_r: 90 kN*m/m}, expect: fail, utilization: 1.12}
      - {given: {level_bars: {area: 5 cm2, spacing: 45 cm}}, expect: pass, utilization: 1}
      - {given: {level_bars: {area: 5 cm2, spacing: 50 cm}}, expect: fail, utilization: 1.111}
      - {given: {stem_level: {above_foot: 1 m}}, expect: not_applicable}
      - {given: {is_calculated: false}, expect: not_applicable}
  - name: upper-crack-control
    title: {es: Control de la fisuración donde terminan barras, en: Control of cracking where bars stop}
    for_each: stem_level
    applies: *at_cutoff
    otherwise: *no_cutoff
    combinations: rigid_service
    let:
      M_s:
        title: {es: Momento de servicio, en: Service moment}
        is: M_u
      f_ss:
        title: {es: Tensión del acero en servicio, en: Stress of the steel in service}
        is: concrete_service_stress(M_s, P_u, share * A_s, level_h, level_d, cracked_arm(A_s, level_d, modular_ratio(f_c)))
      f_t:
        title: {es: Tracción en el hormigón sin fisurar, en: Tension in the uncracked concrete}
        unit: MPa
        is: 6 * M_s / (share * level_h^2)
    require: >-
      f_ss <= concrete_service_limit(level_bars.spacing, level_h, rebar.stem.cover_to_centre, bar_yield(level_bars))
      or f_t <= concrete_uncracked_limit(f_c)
    advice: *stronger
    given: *cut
    examples:  # ρn = 0.02503, k = 0.2001, jd = 317.3 mm
      - {expect: fail, utilization: 1.2506, values: {f_ss: 315.1 MPa}}
      - {given: {f_ss: 252 MPa}, expect: pass, utilization: 1}
      - {given: {f_ss: 400 MPa, M_s: 67.2 kN*m/m}, expect: pass, utilization: 1}
      - {given: {stem_level: {above_foot: 1 m}}, expect: not_applicable}
      - {given: {is_calculated: false}, expect: not_applicable}
  - name: cutoff-length
    title: {es: Longitud de las barras que terminan, en: Length of the bars that stop}
    applies: given(rebar.stem.cutoffs) and not stem_is_strip
    otherwise: {es: No terminan barras verticales en el fuste., en: No vertical bars stop in the stem.}
    require: >-
      all(c.stop_height - previous([other.above_foot for other in stem_cutoffs], c.above_foot, 0 m)
          >= straight_anchorage(c.bars_below, rebar.stem.cover_to_centre, f_c, false) for c in stem_cutoffs)
    advice: {es: Corte las barras más arriba., en: Stop the bars higher up.}
    given: {rebar: {stem: {main: Ø17 c/15 cm}}}
    examples:  # 420 × 17 / (1.7 × 5) = 840 mm; the second cut-off is measured from 1.4 − 0.4 m
      - {given: {rebar: {stem: {cutoffs: [{height: 0.84 m}]}}}, expect: pass, utilization: 1}
      - {given: {rebar: {stem: {cutoffs: [{height: 1.4 m, remaining: Ø17 c/30 cm}, {height: 1.7 m}]}}}, expect: fail, utilization: 1.2}
      - {given: {type: counterfort, rebar: {stem: {cutoffs: [{height: 1 m}]}}}, expect: not_applicable}
      - {expect: not_applicable}
      - {given: {is_calculated: false, rebar: {stem: {cutoffs: [{height: 0.84 m}]}}}, expect: not_applicable}

examples:
  - {given: {case: {DC: 0.9, k_v: 0.1}}, values: {P_u: 11.664 kN/m}}  # 0.9 × 0.9 × 24 × 0.6
  # The strip's middle is 2.5 m down: 1.5 × 18 × 2.5 / 3.
  - given:
      {rigid_V_stem_at: null, level_strips: [{low: 1 m, high: 3 m}], soils: {retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}},
       case: {DC: 1, EV: 1, EH: 1.5, ES: 1, ES_weight: 1, LS: 1.75, live_at: nowhere, WA: 1, EQ: 0, k_v: 0}}
    values: {p_u: 22.5 kPa}
  # Half the length takes 500 kN/m: 3.7 MPa, so stirrups 20 cm apart exceed 0.4 d_v.
  - given: {rebar: {stem: {stirrups: {area: 1 cm2, spacing: 20 cm}, leg_spacing: 40 cm}}, share: 0.5, V_u: 500 kN/m, d_v: 300 mm, case: {EQ: 0}}
    values: {v_s: 0 MPa}
