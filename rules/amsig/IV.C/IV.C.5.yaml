clause: IV.C.5
walls: [soil_nail, anchored]
applies: bears_on_concrete
otherwise: {es: Las cabezas no apoyan en el revestimiento de concreto., en: The heads do not bear on a concrete facing.}
quantities:
  phi_v:
    title: {es: Factor de reducción a cortante, en: Strength reduction factor for shear}
    symbol: φ
    is: aci_shear_factor
  capped_root_fc:
    title: {es: Raíz de la resistencia del concreto, en: Root of the concrete's strength}
    symbol: √f′_c
    unit: MPa
    is: aci_root_strength(f_c)
  lambda_s:
    title: {es: Factor de efecto de tamaño, en: Size effect factor}
    symbol: λ_s
    is: aci_size_factor(facing_depth)
let:
  rho_w:
    title: {es: Cuantía del acero en tracción, en: Ratio of the steel in tension}
    symbol: ρ_w
    is: A_earth / facing_depth
  V_r:
    title: {es: Resistencia de diseño a cortante en una dirección, en: Design one-way shear strength}
    symbol: φV_c
    unit: kN/m
    is: phi_v * concrete_shear(aci_one_way_factor(lambda_s, rho_w), capped_root_fc, facing_depth)
    ruling:
      es: >-
        Sin estribos y con concreto de peso normal. Los ejemplos del capítulo V usan otras expresiones, menos seguras,
        pero IV.C impone el ACI 318-19.
      en: >-
        Without stirrups, in normal-weight concrete. The examples of chapter V use other, less safe expressions, but
        IV.C imposes ACI 318-19.
given:
  materials: {concrete: {strength: 25 MPa}}
  facing: {kind: shotcrete, effective_depth: 100 mm, reinforcement: {area: 1.6 cm2, spacing: 20 cm}, plate: {width: 200 mm}}
examples:
  - values: {V_r: 49.5 kN/m}  # 0.75 × 0.66 × 0.008^(1/3) × 5 × 100
  - {given: {facing: {reinforcement: null, steel_area: 16 cm2/m}}, values: {V_r: 49.5 kN/m}}
  - {given: {rho_w: 0.3}, values: {V_r: 157.5 kN/m}}  # 0.75 × 0.42 × 5 × 100
  - {given: {facing: {effective_depth: 750 mm}}, values: {lambda_s: 0.7071}}
  - {given: {materials: {concrete: {strength: 81 MPa}}}, values: {capped_root_fc: 8.3 MPa}}
rules:
  - name: shear
    title: {es: Cortante en una dirección, en: One-way shear}
    let:
      V_u:
        title: {es: Cortante mayorado, en: Factored shear}
        is: gamma_static * facing_shear
    require: V_u <= V_r
    advice: &more {es: Aumente el peralte efectivo o el acero de la cara tierra., en: "Increase the effective depth, or the steel of the earth face."}
    remedies: &depth [facing.effective_depth, facing.thickness]
    examples:
      - {given: {results: {facing_shear: 30.9375 kN/m}}, expect: pass, utilization: 1}
      - {given: {results: {facing_shear: 31 kN/m}}, expect: fail}
      - {given: {bears_on_concrete: false}, expect: not_applicable}
  - name: seismic-shear
    title: {es: Cortante en una dirección con sismo, en: One-way shear in an earthquake}
    applies: facing_has_earthquake
    otherwise: {es: La obra es temporal y no se presenta sismo., en: The works are temporary and no earthquake is submitted.}
    let:
      V_u:
        title: {es: Cortante mayorado, en: Factored shear}
        is: gamma_seismic * facing_seismic_shear
    require: V_u <= V_r
    advice: *more
    remedies: *depth
    examples:
      - {given: {results: {facing_seismic_shear: 49.5 kN/m}}, expect: pass, utilization: 1}
      - {given: {results: {facing_seismic_shear: 50 kN/m}}, expect: fail}
      - {given: {has_earthquake: false}, expect: not_applicable}
  - name: strip-shear
    title: {es: Cortante en una dirección de la franja anclada, en: One-way shear in the anchored strip}
    walls: [anchored]
    for_each: anchor
    require: strip_shear <= V_r
    advice: *more
    remedies: *depth
    given: {anchor: {design_load: 180 kN, spacing: 2.4 m}, facing: {strip_height: 2.5 m}}
    examples:  # 270 / (2.5 × 2.4) = 45 kPa, over (2.5 − 0.2)/2 − 0.1 = 1.05 m
      - {expect: pass, utilization: 0.9545}
      - {given: {anchor: {design_load: 190 kN}}, expect: fail}
      - {given: {strip_shear: 49.5 kN/m}, expect: pass, utilization: 1}
