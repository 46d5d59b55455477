clause: "11.10.6.4.4b"
walls: [mse]

let:
  H_h:
    title: {es: Altura contribuyente de los bloques, en: Hinge height of the blocks}
    is: >-
      max(2 * (facing.thickness - facing.block_centroid - 0.5 * facing.block_height * tan(facing.block_tilt))
      * cos(facing.block_tilt) / tan(geometry.face_batter + facing.block_tilt), 0 m)
    equation: 11.10.6.4.4b-2
  sigma_N:
    title: {es: Presión de confinamiento entre bloques, en: Confining pressure between blocks}
    unit: kPa
    cases:
      - when: not mse_stacked_facing
        is: 0 kPa
      - when: geometry.face_batter > 8 deg
        is: gamma_u * min(layer.depth, H_h)
      - is: gamma_u * layer.depth
  sigma_N_min:
    title: {es: Menor presión de confinamiento entre bloques, en: Least confining pressure between blocks}
    symbol: σ_N,min
    unit: kPa
    is: min(sigma_N for layer in mse_layers)
  gamma_u:
    title: {es: Peso unitario efectivo de los bloques, en: Effective unit weight of the blocks}
    symbol: γ′_u
    is: facing.unit_weight - gamma_w if mse_submerged and layer.depth > mse_z_water else facing.unit_weight
  tested:
    title: {es: Factor leído de los ensayos, en: Factor read from the tests}
    symbol: CR
    takes: {curve: "like [{x: 0 kPa, y: 0}]"}
    is: >-
      first(curve).y * sigma_N / first(curve).x if sigma_N < first(curve).x else interpolate(curve, sigma_N)
    ruling:
      es: Bajo la menor presión ensayada el factor baja en línea recta hasta cero; sobre la mayor ya no crece.
      en: Below the least pressure tested the factor falls in a straight line to zero; above the greatest it grows no more.
  tests:
    title: {es: Ensayos de la conexión, en: Connection tests}
    takes: {r: like first(mse_products)}
    is: sorted_by(r.connection.tests, "normal_stress")

quantities:
  mse_course_weight:
    title: {es: Peso del revestimiento sobre la capa, en: Weight of the facing on the layer}
    symbol: W_w
    unit: kN/m
    is: sigma_N * facing.thickness
  mse_wrapped:
    title: {es: El geosintético envuelve la cara, en: The geosynthetic wraps the face}
    is: not mse_has_steel and (facing.kind == "geosynthetic" or facing.kind == "wire_mesh" and given(facing.overlap))
  mse_CR_cr:
    title: {es: Factor de la conexión a largo plazo, en: Long-term connection factor}
    symbol: CR_cr
    cases:
      - when: given(mse_r.connection.tests)
        is: "tested([{x: t.normal_stress, y: t.long_term_factor} for t in tests(mse_r)])"
      - is: mse_r.connection.long_term_factor
  mse_CR_u:
    title: {es: Factor de la conexión a corto plazo, en: Short-term connection factor}
    symbol: CR_u
    cases:
      - when: given(mse_r.connection.tests)
        is: "tested([{x: t.normal_stress, y: t.short_term_factor} for t in tests(mse_r)])"
      - is: mse_r.connection.short_term_factor
  mse_RF_face:
    title: {es: Factor de reducción por durabilidad en la cara, en: Durability reduction factor at the face}
    symbol: RF_D
    takes: {r: like first(mse_products)}
    cases:
      - when: given(r.connection.durability_factor) or mse_takes_default(r)
        is: max(r.connection.durability_factor, mse_RF_floor)
      - is: max(r.durability_factor, mse_RF_floor)
  mse_polymer_connection:
    title: {es: Resistencia nominal de la conexión del geosintético, en: Nominal strength of the geosynthetic's connection}
    symbol: T_ac
    unit: kN/m
    is: min(mse_T_ult(mse_r) * mse_CR_cr / mse_RF_face(mse_r), mse_polymer_strength(mse_r))
    equation: 11.10.6.4.4b-1
  mse_overlap_grip:
    title: {es: Resistencia nominal por metro de superposición, en: Nominal resistance per metre of overlap}
    symbol: p_o
    unit: kN/m2
    is: >-
      (0.7 if facing.overlap_on_reinforcement else 1) * tan(mse_r.interface_friction) * mse_alpha(mse_r)
      * (mse_overburden(max(mse_z_top, layer.depth / 2)) + loads.permanent_surcharge) * mse_C * mse_R_c
    ruling:
      es: La presión vertical se toma a media altura de la tongada que la capa envuelve.
      en: The vertical pressure is taken halfway up the lift that the layer wraps.

given:
  geometry: {height: 4 m}
  soils: {reinforced: {unit_weight: 20 kN/m3}}
  facing: {kind: block, thickness: 0.3 m, block_height: 0.2 m, block_centroid: 0.14 m, unit_weight: 20 kN/m3}
  reinforcements:
    A:
      kind: geotextile
      coverage: 1
      interface_friction: 25 deg
      ultimate_strength: 60 kN/m
      installation_factor: 1.25
      creep_factor: 1.6
      durability_factor: 1.2
      connection:
        tests:
          - {normal_stress: 60 kPa, long_term_factor: 0.6, short_term_factor: 0.8}
          - {normal_stress: 20 kPa, long_term_factor: 0.2, short_term_factor: 0.6}
  layers: [{depth: 2 m, reinforcement: A}, {depth: 0.5 m, reinforcement: A}, {depth: 3.5 m, reinforcement: A}]
rules:
  - name: overlap
    title: {es: Superposición de la envoltura, en: Overlap of the wrap}
    for_each: layer
    applies: mse_wrapped
    otherwise: {es: El refuerzo no envuelve la cara., en: The reinforcement does not wrap the face.}
    let:
      L_o:
        title: {es: Superposición necesaria, en: Overlap needed}
        symbol: L_o,req
        unit: m
        is: max(mse_T_max / (mse_phi_pullout * mse_overlap_grip), 0.9 m)
        equation: 11.10.6.3.2-1
    require: facing.overlap >= L_o
    advice: {es: Alargue la superposición., en: Lengthen the overlap.}
    remedies: facing.overlap
    given: {facing: {kind: geosynthetic, overlap: 0.9 m, overlap_on_reinforcement: false}, mse_T_max: 10 kN/m}
    examples:  # 0.9 × tan 25° × 0.6 × 25 × 2 = 12.59 kPa at the first layer, and a fifth of it at the second
      - {row: 1, expect: pass, utilization: 1}
      - {row: 1, given: {facing: {kind: wire_mesh, overlap_on_reinforcement: true}}, expect: fail, utilization: 1.2607}
      - {row: 2, expect: fail, utilization: 4.413}
      - {given: {facing: {kind: block}}, expect: not_applicable}

  - name: connection-factors
    title: {es: Factores de la conexión sin curva de ensayos, en: Connection factors without a curve of tests}
    for_each: polymer_product
    applies: mse_stacked_facing and given(polymer_product.connection.long_term_factor)
    otherwise:
      es: El revestimiento no es de bloques ni de gaviones, o no se declara un factor único.
      en: The facing is not of blocks or gabions, or no single factor is submitted.
    review:
      es: El mismo factor se usó en todas las capas. ¿Los ensayos lo respaldan aun bajo el poco peso de los bloques superiores?
      en: The same factor was used in every layer. Do tests support it even under the little weight of the top blocks?
    show: [polymer_product.connection.kind, polymer_product.connection.long_term_factor, sigma_N_min]
    about: [polymer_product, facing]
    given: {reinforcements: {A: {connection: {tests: null, long_term_factor: 0.3}}}}
    examples:
      - {expect: review, values: {sigma_N_min: 10 kPa}}
      - {given: {facing: {kind: panel}}, expect: not_applicable}
      - {given: {reinforcements: {A: {connection: {long_term_factor: null}}}}, expect: not_applicable}

examples:
  - given: {product: {polymer: polyester}}
    values: {mse_RF_face(product): missing}
  - values:
      "[mse_CR_cr for layer in mse_layers]": [0.4, 0.1, 0.6]
      "[mse_polymer_connection for layer in mse_layers]": [20 kN/m, 5 kN/m, 25 kN/m]
      mse_CR_u: 0.7
  - {given: {geometry: {face_batter: 8 deg}}, row: 3, values: {sigma_N: 70 kPa}}
  - {given: {geometry: {face_batter: 8.5 deg}}, row: 3, values: {sigma_N: 42.82 kPa}}  # 20 × 0.32 / tan 8.5°
  - {given: {geometry: {face_batter: 10 deg}, facing: {block_tilt: 5 deg}}, values: {H_h: 1.1247 m}}
  - {given: {geometry: {face_batter: 10 deg}, facing: {block_tilt: 70 deg}}, values: {H_h: 0 m}}
  - {given: {water: {depth_behind: 1 m}}, values: {"[sigma_N for layer in mse_layers]": [20.39 kPa, 10 kPa, 35.68 kPa]}}
  - {given: {facing: {kind: panel}}, values: {sigma_N: 0 kPa}}
  - given: {reinforcements: {A: {connection: {tests: null, long_term_factor: 0.3, durability_factor: 1.5}}}}
    values: {mse_polymer_connection: 12 kN/m}
  - given: {facing: {overlap_on_reinforcement: true}, reinforcements: {A: {coverage: 0.8}}, loads: {permanent_surcharge: 5 kPa}, mse_overburden: 20 kPa, mse_alpha: 0.6}
    values: {mse_overlap_grip: 7.834 kPa}  # 0.7 tan 25° × 0.6 × 25 × 2 × 0.8
