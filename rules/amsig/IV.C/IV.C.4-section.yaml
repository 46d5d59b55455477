# The flexural strength of one metre of facing, for the face that is in tension.
clause: IV.C.4
walls: [soil_nail, anchored]
let:
  M_n:
    title: {es: Momento nominal, en: Nominal moment}
    unit: kN*m/m
    takes: &face {face: text}
    is: layered_nominal_moment(facing_mats(face), f_c)
    ruling:
      es: No se cuenta con la compresión axial, que en un revestimiento aumenta algo la resistencia.
      en: Axial compression, which adds a little to a facing's strength, is not counted on.
  eps_ty:
    title: {es: Deformación de fluencia del acero, en: Yield strain of the steel}
    symbol: ε_ty
    is: max(facing_yields) / E_s
  phi_f:
    title: {es: Factor de reducción a flexión, en: Strength reduction factor for flexure}
    symbol: φ
    takes: *face
    is: aci_flexure_factor(layered_strain(facing_mats(face), f_c), eps_ty)
quantities:
  rebar_modulus:
    title: {es: Módulo de elasticidad del acero, en: Modulus of the steel}
    symbol: E_s
    is: E_s
  M_earth:
    title: {es: Resistencia con la cara tierra en tracción, en: Strength with the earth face in tension}
    symbol: φM_n,t
    unit: kN*m/m
    is: phi_f("earth_face") * M_n("earth_face")
  M_exposed:
    title: {es: Resistencia con la cara exterior en tracción, en: Strength with the exposed face in tension}
    symbol: φM_n,e
    unit: kN*m/m
    is: phi_f("exposed_face") * M_n("exposed_face")
  M_under_anchor:
    title: {es: Resistencia con la cara tierra y sus bastones en tracción, en: Strength with the earth face and its added bars in tension}
    symbol: φM_n,b
    unit: kN*m/m
    is: phi_f("under_anchor") * M_n("under_anchor")
given:
  materials: {concrete: {strength: 28 MPa}, steel: {yield_strength: 420 MPa, modulus: 200 GPa}}
  facing: {thickness: 20 cm, effective_depth: 12 cm, reinforcement: {area: 1 cm2, spacing: 20 cm}}
examples:
  # One mat, yielding: T = 210 kN/m, a = 8.824 mm; 0.9 T (120 − 4.412) and 0.9 T (80 − 4.412).
  - values: {M_earth: 21.846 kN*m/m, M_exposed: 14.286 kN*m/m}
  # Two mats, both yielding: d′ = 50 + 15 mm, T = 2 × 164.93 kN/m, a = 13.86 mm; 0.9 T (92.5 − 6.93) and 0.9 T (107.5 − 6.93).
  - given: {facing: {cover: 5 cm, reinforcement: 2 Ø10 @ 20 cm}}
    values: {M_earth: 25.404 kN*m/m, M_exposed: 29.857 kN*m/m}
  # Transition: T = 1260 kN/m, a = 52.94 mm, c = 62.28 mm, ε_t = 0.002780, φ = 0.7067; φ T (120 − 26.47).
  - given: {facing: {reinforcement: {area: 6 cm2}}}
    values: {M_earth: 83.28 kN*m/m}
  # Elastic steel: 20230 c² = 3600000 (120 − c), c = 82.11 mm; 0.65 × 1661.1 kN/m × (120 − 34.90).
  - given: {facing: {reinforcement: {area: 12 cm2}}}
    values: {M_earth: 91.89 kN*m/m}
  - {given: {materials: {concrete: {strength: 21 MPa}}}, values: {block_ratio(f_c): 0.85}}
  - {given: {materials: {concrete: {strength: 42 MPa}}}, values: {block_ratio(f_c): 0.75}}
  - {given: {materials: {concrete: {strength: 55 MPa}}}, values: {block_ratio(f_c): 0.65}}
  - {given: {facing: {cover: 19 cm, reinforcement: 2 Ø10 @ 20 cm}}, values: {M_exposed: fail}}
  # Compressed steel: 20230 c² + 2000 (600 (c − 20) − 23.8 c) = 1680000 c, c = 49.87 mm, a = 42.39 mm;
  # 0.9 × (1680 × (220 − 21.19) + 671.1 × 1.19).
  - given:
      facing: {thickness: 30 cm, effective_depth: 22 cm, cover: 5 mm, reinforcement: null,
               earth_face_bars: {area: 4 cm2, spacing: 10 cm}, exposed_face_bars: {diameter: 10 mm, count: 1, spacing: 39.27 mm}}
    values: {M_earth: 301.32 kN*m/m}
  # A total of 10 cm²/m. One half at 120 mm, as the first example; all of it at 80 mm: 0.9 × 420 × (80 − 8.824).
  - given: {facing: {reinforcement: null, steel_area: 10 cm2/m}}
    values: {M_earth: 21.846 kN*m/m, M_exposed: 26.905 kN*m/m}
  # With a cover, the other half is at 50 mm: 0.9 × 420 × (85 − 8.824).
  - given: {facing: {reinforcement: null, steel_area: 10 cm2/m, cover: 5 cm}}
    values: {M_earth: 28.795 kN*m/m}
