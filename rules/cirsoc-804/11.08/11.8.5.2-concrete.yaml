# What a facing resists between its supports, per metre of height.
clause: "11.8.5.2"
walls: [embedded, anchored, propped]

quantities:
  facing_face_moment:
    title: {es: Resistencia minorada con esa cara traccionada, en: Factored resistance with that face in tension}
    symbol: φM_n
    unit: kN*m/m
    takes: &face {face: text}
    is: concrete_phi_flexure(layered_strain(facing_mats(face), f_c)) * layered_nominal_moment(facing_mats(face), f_c)
  facing_M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    symbol: M_r
    unit: kN*m/m
    is: facing_own_moment
    valid_if:
      that: is_known
      cause: &undescribed
        es: La sección no es de hormigón, o no se declaran sus barras, su recubrimiento o sus materiales.
        en: The section is not of concrete, or its bars, cover or materials are not declared.
    submitted:
      is: M_counted
      when: given(facing.span_moment_resistance) or not facing_is_calculated
      tolerance: 0 %
      impossible_if:
        that: is_known and facing.span_moment_resistance > facing_own_moment
        cause: &overstated
          es: La resistencia declarada supera la que da la sección.
          en: The submitted resistance is above what the section gives.
  facing_V_r:
    title: {es: Resistencia minorada al corte, en: Factored shear resistance}
    symbol: V_r
    unit: kN/m
    takes: {M_u: kN*m/m, V_u: kN/m}
    is: facing_own_shear(support_face, M_u, V_u)
    valid_if:
      that: is_known
      cause: *undescribed
    submitted:
      is: V_counted(M_u, V_u)
      when: given(facing.span_shear_resistance) or not facing_is_calculated
      tolerance: 0 %
      impossible_if:
        that: is_known and facing.span_shear_resistance > facing_own_shear(support_face, M_u, V_u)
        cause: *overstated

  facing_is_concrete:
    title: {es: El revestimiento es de hormigón, en: The facing is of concrete}
    is: given(facing.kind) and facing.kind in ["shotcrete", "cast_concrete", "panel"]
  facing_is_calculated:
    title: {es: La resistencia se calcula con las barras, en: The resistance is calculated from the bars}
    cases:
      - {when: not (given(facing.reinforcement) or by_face or given(facing.steel_area)), is: "false"}
      - {when: is_submitted, is: is_placed and has_yield}
      - is: "true"
  facing_lacks_materials:
    title: {es: Faltan datos de la sección del revestimiento, en: Inputs of the facing's section are lacking}
    is: not (is_placed and has_yield and given(materials.concrete.strength))
  facing_own_moment:
    title: {es: Resistencia minorada a flexión de la sección, en: Factored flexural resistance of the section}
    symbol: φM_n
    unit: kN*m/m
    is: min(facing_face_moment("exposed_face"), facing_face_moment("earth_face")) if facing.support == "continuous" else facing_face_moment("exposed_face")
  facing_own_shear:
    title: {es: Resistencia minorada al corte de la sección, en: Factored shear resistance of the section}
    symbol: φV_n
    unit: kN/m
    takes: {face: text, M_u: kN*m/m, V_u: kN/m}
    is: >-
      concrete_phi_shear
      * sectional_shear(facing.thickness, d_v(face), f_c, shear_strain(M_u, V_u, d_v(face), outer(face).steel), 0 MPa, false)

let:
  is_submitted:
    title: {es: Se declaran las resistencias del revestimiento, en: The facing's resistances are submitted}
    is: given(facing.span_moment_resistance) and given(facing.span_shear_resistance)
  is_known:
    title: {es: La resistencia se calcula con datos declarados, en: The resistance is calculated from declared inputs}
    is: facing_is_calculated and not (is_submitted and facing_lacks_materials)
  M_counted:
    title: {es: Resistencia declarada a flexión con que se cuenta, en: Submitted flexural resistance that is counted on}
    symbol: M_r,d
    unit: kN*m/m
    cases:
      - when: facing_is_calculated
        is: min(facing.span_moment_resistance, facing_own_moment)
        ruling: &lesser
          es: Rige la menor entre la resistencia declarada y la que da la sección.
          en: The lesser governs, of the submitted resistance and that which the section gives.
      - when: facing_is_concrete and given(facing.thickness)
        is: min(facing.span_moment_resistance, concrete_phi_tension * concrete_moment_ceiling(facing.thickness))
        ruling: &bounded
          es: Sin las barras, la resistencia declarada vale hasta la mayor que cabe en la sección.
          en: Without the bars, the submitted resistance counts up to the greatest that the section can hold.
      - is: facing.span_moment_resistance
  V_counted:
    title: {es: Resistencia declarada al corte con que se cuenta, en: Submitted shear resistance that is counted on}
    symbol: V_r,d
    unit: kN/m
    takes: {M_u: kN*m/m, V_u: kN/m}
    cases:
      - when: facing_is_calculated
        is: min(facing.span_shear_resistance, facing_own_shear(support_face, M_u, V_u))
        ruling: *lesser
      - when: facing_is_concrete and given(facing.thickness)
        is: min(facing.span_shear_resistance, concrete_shear_ceiling(facing.thickness))
        ruling: *bounded
      - is: facing.span_shear_resistance
  is_placed:
    title: {es: Se conoce la posición de las barras, en: The position of the bars is known}
    cases:
      - {when: given(facing.steel_area), is: given(facing.thickness) and given(facing.effective_depth)}
      - is: >-
          given(facing.thickness) and given(earth_mat.spacing) and (given(facing.effective_depth) or given(facing.earth_cover))
          and (not has_two_mats or (given(facing.cover) and given(exposed_mat.spacing)))
  has_yield:
    title: {es: Se conoce la fluencia de las barras, en: The yield strength of the bars is known}
    is: given(materials.steel.yield_strength) or (given(earth_mat.yield_strength) and (not has_two_mats or given(exposed_mat.yield_strength)))
  f_c:
    title: {es: Resistencia a la compresión, en: Compressive strength}
    symbol: f′_c
    is: concrete_best_f_c if is_submitted else materials.concrete.strength
  support_face:
    title: {es: Cara traccionada junto al apoyo, en: Face in tension beside the support}
    is: '"earth_face" if facing.support == "continuous" else "exposed_face"'
  outer:
    title: {es: Armadura más traccionada, en: Outermost steel}
    takes: *face
    is: last(sorted_by(facing_mats(face), "steel_depth"))
  d_v:
    title: {es: Altura efectiva para el corte, en: Effective depth for shear}
    takes: *face
    is: shear_depth(facing.thickness, outer(face).steel_depth, block_ratio(f_c) * layered_axis(facing_mats(face), f_c))

# One mat 80 mm from the exposed face: T = 210 kN/m and a = 9.88 mm, so 0.9 T (120 − 4.94) or 0.9 T (80 − 4.94).
given:
  case: {EQ: 0}
  materials: {concrete: H-25, steel: ADN 420}
  facing: {kind: shotcrete, support: simple, thickness: 20 cm, effective_depth: 8 cm, reinforcement: {area: 1 cm2, spacing: 20 cm}}
examples:
  # Shear: 0.9 × 0.083 × 2 × 5 × d_v, with d_v = d; under light forces ε_s = 0.0002 and β = 4.174.
  - values: {facing_M_r: 21.746 kN*m/m, "facing_V_r(20 kN*m/m, 50 kN/m)": 89.64 kN/m, "facing_V_r(0 kN*m/m, 10 kN/m)": 187.07 kN/m}
  - given: {facing: {support: continuous}}
    values: {facing_M_r: 14.186 kN*m/m, "facing_V_r(20 kN*m/m, 50 kN/m)": 59.76 kN/m}
  - given: {facing: &typed {span_moment_resistance: 900 kN*m/m, span_shear_resistance: 9000 kN/m}}
    values: {facing_M_r: 21.746 kN*m/m, "facing_V_r(20 kN*m/m, 50 kN/m)": 89.64 kN/m, facing_lacks_materials: false}
  - given: {facing: {span_moment_resistance: 9 kN*m/m, span_shear_resistance: 19 kN/m}}
    values: {facing_M_r: 9 kN*m/m, "facing_V_r(20 kN*m/m, 50 kN/m)": 19 kN/m}
  - {given: {facing: *typed, materials: {concrete: null}}, values: {facing_M_r: 22.346 kN*m/m, facing_lacks_materials: true}}
  - {given: {materials: {concrete: null}}, values: {facing_M_r: missing}}
  - given: {facing: *typed, materials: {steel: null}, concrete_moment_ceiling: 100 kN*m/m}
    values: {facing_M_r: 90 kN*m/m, "facing_V_r(20 kN*m/m, 50 kN/m)": 928.1 kN/m}
  - {given: {facing: {kind: lagging, reinforcement: null, span_moment_resistance: 900 kN*m/m}}, values: {facing_M_r: 900 kN*m/m}}
  - {given: {facing: {reinforcement: null, steel_area: 5 cm2/m}}, values: {is_placed: true}}
  - {given: {facing: {reinforcement: null, steel_area: 5 cm2/m, effective_depth: null}}, values: {is_placed: false}}
  - {given: {facing: {reinforcement: 2 Ø10 c/20 cm}}, values: {is_placed: false}}
  - {given: {facing: {reinforcement: 2 Ø10 c/20 cm ADN 420, cover: 4 cm}, materials: null}, values: {is_placed: true, has_yield: true}}
  - {given: {facing: {effective_depth: 18 cm}, layered_axis: 10 mm}, values: {d_v("earth_face"): 175.75 mm}}  # 180 − 0.85 × 10 / 2
