# The resistance of one counterfort at its foot, as a T-beam whose flange is the stem.
clause: "11.6.4"

quantities:
  rigid_counterfort_M_r:
    title: {es: Resistencia minorada a flexión, en: Factored flexural resistance}
    symbol: M_r
    unit: kN*m
    is: rigid_counterfort_own_moment
    valid_if:
      that: rigid_counterfort_is_calculated
      cause: &undescribed
        es: La sección no es de hormigón, o no se declaran sus barras, su recubrimiento o sus materiales.
        en: The section is not of concrete, or its bars, cover or materials are not declared.
    submitted:
      is: M_counted
      when: given(resistances.counterfort.moment) or (case.EQ > 0 and given(resistances.counterfort.seismic_moment))
      tolerance: 0 %
      impossible_if:
        that: has_bars and rigid_counterfort_is_calculated and M_submitted > rigid_counterfort_own_moment
        cause: &overstated
          es: La resistencia declarada supera la que da la sección.
          en: The submitted resistance is above what the section gives.
  rigid_counterfort_V_r:
    title: {es: Resistencia minorada al corte, en: Factored shear resistance}
    symbol: V_r
    unit: kN
    takes: &forces {M_u: kN*m, V_u: kN}
    is: own_shear(M_u, V_u)
    valid_if:
      that: rigid_counterfort_is_calculated
      cause: *undescribed
    submitted:
      is: V_counted(M_u, V_u)
      when: given(resistances.counterfort.shear) or (case.EQ > 0 and given(resistances.counterfort.seismic_shear))
      tolerance: 0 %
      impossible_if:
        that: has_stirrups and rigid_counterfort_is_calculated and V_submitted > own_shear(M_u, V_u)
        cause: *overstated
  rigid_counterfort_is_submitted:
    title: {es: Se declaran las resistencias del contrafuerte, en: The counterfort's resistances are submitted}
    is: given(resistances.counterfort.moment) and given(resistances.counterfort.shear)
  rigid_counterfort_is_calculated:
    title: {es: La resistencia se calcula con datos declarados, en: The resistance is calculated from declared inputs}
    is: >-
      not rigid_counterfort_is_submitted
      or (has_bars and given(rebar.counterfort.cover_to_centre) and given(materials.concrete.strength) and given(materials.steel.yield_strength))
  rigid_counterfort_own_moment:
    title: {es: Resistencia minorada a flexión de la sección, en: Factored flexural resistance of the section}
    symbol: φM_n
    unit: kN*m
    is: b * concrete_M_r(A_s / b, d, f_c, f_y)
  rigid_counterfort_modulus:
    title: {es: Módulo resistente de la sección bruta, en: Modulus of the gross section}
    symbol: S
    unit: m3
    is: tee_modulus(b_w, h, b_f, min(t_f, h))
  rigid_counterfort_lean:
    title: {es: Inclinación de la cara del contrafuerte respecto de la vertical, en: Lean of the counterfort's face from the vertical}
    symbol: θ_c
    is: atan((B - crest_back) / (H - geometry.base_thickness))
  rigid_counterfort_bar_spacing:
    title: {es: Separación de las barras en el alma, en: Spacing of the bars across the web}
    symbol: s
    unit: mm
    is: b_w / sum(steel_area(bars) / bar_area(bars) for bars in rebar.counterfort.main)
    ruling: {es: Se toman todas en una sola capa., en: They are all taken to lie in one layer.}
  rigid_counterfort_steel_stress:
    title: {es: Tensión del acero en la sección fisurada, en: Stress of the steel in the cracked section}
    symbol: f_ss
    unit: MPa
    takes: {M_s: kN*m}
    is: M_s / (A_s * cracked_arm(A_s / b_w, d, modular_ratio(f_c)))
    ruling: {es: El brazo de palanca es el del alma sola., en: The lever arm is that of the web alone.}
  rigid_counterfort_stress_limit:
    title: {es: Tensión admisible del acero, en: Allowable stress of the steel}
    symbol: f_max
    unit: MPa
    is: concrete_service_limit(rigid_counterfort_bar_spacing, h, rebar.counterfort.cover_to_centre, f_y)

let:
  has_bars:
    title: {es: Se declaran las barras principales, en: The main bars are declared}
    is: given(rebar.counterfort.main)
  M_submitted:
    title: {es: Resistencia declarada a flexión, en: Submitted flexural resistance}
    symbol: M_r,d
    is: default(resistances.counterfort.seismic_moment, resistances.counterfort.moment) if case.EQ > 0 else resistances.counterfort.moment
  V_submitted:
    title: {es: Resistencia declarada al corte, en: Submitted shear resistance}
    symbol: V_r,d
    is: default(resistances.counterfort.seismic_shear, resistances.counterfort.shear) if case.EQ > 0 else resistances.counterfort.shear
  has_stirrups:
    title: {es: Se declaran las barras y los estribos, en: The bars and the stirrups are declared}
    is: has_bars and given(rebar.counterfort.stirrups.spacing) and given(materials.steel.yield_strength)
  M_counted:
    title: {es: Resistencia declarada a flexión con que se cuenta, en: Submitted flexural resistance that is counted on}
    symbol: M_r,d
    unit: kN*m
    cases:
      - when: has_bars
        is: min(M_submitted, rigid_counterfort_own_moment)
        ruling: &lesser
          es: Rige la menor entre la resistencia declarada y la que da la sección.
          en: The lesser governs, of the submitted resistance and that which the section gives.
      - is: min(M_submitted, concrete_phi_tension * concrete_moment_ceiling(h_foot) * b_w)
        ruling: &bounded
          es: Sin las barras, la resistencia declarada vale hasta la mayor que cabe en la sección.
          en: Without the bars, the submitted resistance counts up to the greatest that the section can hold.
  V_counted:
    title: {es: Resistencia declarada al corte con que se cuenta, en: Submitted shear resistance that is counted on}
    symbol: V_r,d
    unit: kN
    takes: *forces
    cases:
      - when: has_stirrups
        is: min(V_submitted, own_shear(M_u, V_u))
        ruling: *lesser
      - is: min(V_submitted, concrete_shear_ceiling(h_foot) * b_w)
        ruling: *bounded
  f_c:
    title: {es: Resistencia a la compresión, en: Compressive strength}
    symbol: f′_c
    is: concrete_best_f_c if rigid_counterfort_is_submitted else materials.concrete.strength
  f_y:
    title: {es: Tensión de fluencia, en: Yield strength}
    is: >-
      min(concrete_best_f_y if rigid_counterfort_is_submitted and not given(bars.yield_strength) else bar_yield(bars)
          for bars in rebar.counterfort.main)
  A_s:
    title: {es: Armadura de la cara inclinada, en: Steel of the sloping face}
    unit: cm2
    is: sum(steel_area(bars) for bars in rebar.counterfort.main)
  b_w:
    title: {es: Espesor del alma, en: Thickness of the web}
    is: geometry.counterforts.thickness
  t_f:
    title: {es: Espesor del ala, en: Thickness of the flange}
    is: stem_foot.right - stem_foot.left
  b_f:
    title: {es: Ancho del ala, en: Width of the flange}
    is: max(min(H / 4, geometry.counterforts.spacing), b_w)
    borrowed: {es: "Guía USAC de 1997, capítulo 4.", en: "USAC guide of 1997, chapter 4."}
  h_foot:
    title: {es: "Largo del contrafuerte en su arranque, con el fuste", en: "Length of the counterfort at its foot, with the stem"}
    symbol: L_c
    is: B - stem_foot.left
  h:
    title: {es: "Altura de la sección, normal a la cara inclinada", en: "Depth of the section, square to the sloping face"}
    is: h_foot * cos(rigid_counterfort_lean)
  d:
    title: {es: Altura útil, en: Effective depth}
    cases:
      - {when: rigid_counterfort_is_submitted and not given(rebar.counterfort.cover_to_centre), is: concrete_best_depth(h)}
      - is: h - rebar.counterfort.cover_to_centre
    valid_if:
      that: not given(rebar.counterfort.cover_to_centre) or rebar.counterfort.cover_to_centre < h
      cause: {es: El recubrimiento no cabe en el contrafuerte., en: The cover does not fit in the counterfort.}
  b:
    title: {es: Ancho comprimido, en: Width in compression}
    cases:
      - {when: "block_depth(A_s / b_f, d, f_c, f_y) <= t_f", is: b_f}
      - is: b_w
        ruling: {es: "Si la compresión pasa del ala, solo se cuenta el alma.", en: "If the compression goes beyond the flange, only the web is counted."}
  d_v:
    title: {es: Altura efectiva para el corte, en: Effective depth for shear}
    is: shear_depth(h, d, block_depth(A_s / b, d, f_c, f_y))
  own_shear:
    title: {es: Resistencia minorada al corte de la sección, en: Factored shear resistance of the section}
    symbol: φV_n
    unit: kN
    takes: *forces
    is: >-
      concrete_phi_shear * b_w
      * sectional_shear(h, d_v, f_c, shear_strain(M_u / b_w, V_u / b_w, d_v, A_s / b_w),
                        stirrup_stress(rebar.counterfort.stirrups, b_w / 2, V_u / (concrete_phi_shear * b_w), d_v, f_c), false)

# A 3-4-5 triangle: h = 3.25 × 0.8 = 2.6 m, d = 2.5 m. T = 1680 kN on a flange of 1.2 m gives a = 65.88 mm.
given:
  type: counterfort
  case: {EQ: 0}
  H: 4.8 m
  B: 4 m
  crest_back: 1 m
  stem_foot: {left: 0.75 m, right: 1 m}
  geometry: {base_thickness: 0.8 m, counterforts: {thickness: 0.4 m, spacing: 3 m}}
  materials: {concrete: H-25, steel: ADN 420}
  rebar: {counterfort: {cover_to_centre: 10 cm, main: [{area: 5 cm2, count: 6}, {area: 10 cm2}], stirrups: {area: 1 cm2, spacing: 20 cm}}}
examples:
  # d_v = 2467 mm, ε_s = 0.002770, β = 1.560, θ = 38.69°: 0.36 × (1597 + 1.05 × 2467 × 1.2485).
  - values:
      rigid_counterfort_M_r: 3730 kN*m
      rigid_counterfort_V_r(3000 kN*m, 1000 kN): 1739 kN
      rigid_counterfort_modulus: 0.5495 m3  # area 1.24 m², centroid 1.4895 m from the tip, I = 0.8185 m⁴
  - given: {resistances: &typed {counterfort: {moment: 9000 kN*m, shear: 9000 kN}}}
    values: {rigid_counterfort_M_r: 3730 kN*m, "rigid_counterfort_V_r(3000 kN*m, 1000 kN)": 1739 kN, rigid_counterfort_is_calculated: true}
  - given: {resistances: &seismic {counterfort: {seismic_moment: 900 kN*m, seismic_shear: 90 kN}}, case: {EQ: 1}}
    values: {rigid_counterfort_M_r: 900 kN*m, "rigid_counterfort_V_r(3000 kN*m, 1000 kN)": 90 kN}
  - given: {resistances: *seismic}
    values: {rigid_counterfort_M_r: 3730 kN*m, "rigid_counterfort_V_r(3000 kN*m, 1000 kN)": 1739 kN}
  - given: {resistances: *typed, rebar: null, concrete_moment_ceiling: 10000 kN*m/m}
    values: {rigid_counterfort_M_r: 3600 kN*m, "rigid_counterfort_V_r(3000 kN*m, 1000 kN)": 7234 kN, rigid_counterfort_is_calculated: false}
  # At their best: 0.9 × 2000 × (2.565 − 0.014).
  - {given: {resistances: *typed, materials: null, rebar: {counterfort: {cover_to_centre: null}}}, values: {rigid_counterfort_M_r: 4592 kN*m}}
  - {given: {t_f: 60 mm}, values: {rigid_counterfort_M_r: 3631 kN*m}}  # the web alone: a = 197.6 mm
  - {given: {rebar: null}, values: {rigid_counterfort_M_r: missing}}
  - {given: {h: 10 cm}, values: {rigid_counterfort_M_r: error}}
  # ρn = 0.03404, k = 0.2291 and jd = 2309 mm; with 300 mm to the bars, 122600 / (1.1863 × (57.14 + 600)).
  - values: {rigid_counterfort_steel_stress(2000 kN*m): 216.5 MPa, rigid_counterfort_bar_spacing: 57.14 mm, rigid_counterfort_stress_limit: 252 MPa}
  - {given: {rebar: {counterfort: {cover_to_centre: 30 cm}}}, values: {rigid_counterfort_stress_limit: 157.3 MPa}}
  # The block is 140 × 420 / (0.85 × 25 × 120) = 23 cm deep, within the stem.
  - {given: {rebar: {counterfort: {main: [{area: 10 cm2, count: 14}]}}}, values: {b: 1.2 m}}
  # At 3.33 MPa stirrups 40 cm apart do not count: β = 1.92 × 1300 / 3000, and 0.9 × 0.4 × 0.083 × 5 × 2000 β.
  - given: {rebar: {counterfort: {stirrups: {spacing: 40 cm}}}, d_v: 2 m, shear_strain: 0.002}
    values: {"own_shear(1000 kN*m, 2400 kN)": 248.6 kN}
