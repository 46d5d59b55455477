clause: "11.10.7.3"
walls: [mse]

let:
  c_f:
    title: {es: Parte de la resistencia que queda con sismo, en: Share of the strength left in an earthquake}
    takes: {r: like first(mse_products)}
    is: 1 if r.connection.kind == "mechanical" else 0.8
  S_r:
    title: {es: Resistencia última necesaria en la conexión, en: Ultimate strength needed at the connection}
    symbol: S_rs+S_rt
    unit: kN/m
    is: >-
      (mse_T_max / mse_CR_cr + mse_T_md / mse_CR_u) * mse_RF_face(mse_r)
      / (c_f(mse_r) * mse_phi_tension_seismic(mse_r) * mse_R_c)
    equation: 11.10.7.3-1, -2, -3
    fails_unless:
      that: mse_CR_cr > 0
      cause: {es: La conexión no tiene confinamiento., en: The connection has no confinement.}
  T_c:
    title: {es: Resistencia minorada de la conexión con sismo, en: Factored strength of the connection in an earthquake}
    unit: kN/m
    is: mse_phi_tension_seismic(mse_r) * mse_T_ac * mse_R_c

given:
  seismic_checked: true
  facing: {kind: block}
  reinforcements:
    A:
      kind: geogrid
      coverage: 0.5
      ultimate_strength: 100 kN/m
      durability_factor: 1.2
      connection: {kind: frictional, long_term_factor: 0.4, short_term_factor: 0.8}
  layers: [{reinforcement: A}]
  mse_T_max: 12 kN/m
  mse_T_md: 8 kN/m
  mse_T_ac: 40 kN/m
rules:
  - name: connection
    title: {es: Conexión al revestimiento con sismo, en: Connection to the facing in an earthquake}
    for_each: layer
    applies: seismic_checked and not mse_wrapped
    otherwise:
      es: No se requiere análisis sísmico, o el refuerzo envuelve la cara.
      en: No seismic analysis is required, or the reinforcement wraps the face.
    require: mse_T_total <= T_c if mse_is_steel(mse_r) else mse_T_total < T_c and S_r <= mse_T_ult(mse_r)
    advice: {es: Use una conexión más resistente o acerque los refuerzos., en: "Use a stronger connection, or close up the reinforcement."}
    examples:
      - {expect: pass, utilization: 1}  # (30 + 10) × 1.2 / (0.8 × 1.2 × 0.5)
      - {given: {reinforcements: {A: {connection: {kind: mechanical}}}}, expect: pass, values: {S_r: 80 kN/m}}
      - {given: {mse_T_max: 13 kN/m}, expect: fail, utilization: 1.0625}
      - {given: {mse_T_total: 24 kN/m}, expect: fail, utilization: 1}
      - {given: {mse_CR_cr: 0}, expect: fail}
      - {given: {reinforcements: {A: {kind: ribbed_strip}}, mse_R_c: 0.5}, expect: pass, utilization: 1}
      - {given: {reinforcements: {A: {kind: bar_mat}}}, expect: fail, utilization: 1.1765}
      - {given: {seismic_checked: false}, expect: not_applicable}
      - {given: {facing: {kind: geosynthetic}}, expect: not_applicable}

  - name: overlap
    title: {es: Superposición de la envoltura con sismo, en: Overlap of the wrap in an earthquake}
    for_each: layer
    applies: seismic_checked and mse_wrapped
    otherwise:
      es: No se requiere análisis sísmico, o el refuerzo no envuelve la cara.
      en: No seismic analysis is required, or the reinforcement does not wrap the face.
    require: facing.overlap >= mse_T_total / (mse_phi_pullout_seismic * mse_seismic_grip * mse_overlap_grip)
    equation: 11.10.7.2-7
    advice: {es: Alargue la superposición., en: Lengthen the overlap.}
    remedies: facing.overlap
    given: {facing: {kind: geosynthetic, overlap: 1 m}, mse_overlap_grip: 10 kPa}
    examples:
      - {given: {mse_T_total: 9.6 kN/m}, expect: pass, utilization: 1}
      - {expect: fail, utilization: 2.083}
      - {given: {seismic_checked: false}, expect: not_applicable}
      - {given: {facing: {kind: block}}, expect: not_applicable}

  - name: top-blocks
    title: {es: Hiladas superiores con sismo, en: Top courses in an earthquake}
    applies: seismic_checked and mse_stacked_facing
    otherwise:
      es: No se requiere análisis sísmico, o el revestimiento no es de bloques ni de gaviones.
      en: No seismic analysis is required, or the facing is not of blocks or gabions.
    asks_if: not mse_top_is_plain or (mse_top_is_tied if mse_top_tipping > mse_top_righting else false)
    require: mse_top_tipping <= mse_top_righting
    advice: {es: Suba la capa superior o sujete las hiladas de arriba., en: "Raise the top layer, or tie the top courses."}
    review:
      es: ¿Las hiladas sobre la capa superior, con lo que las sujeta y lo que cargan, resisten el sismo sin desmoronarse?
      en: Do the courses above the top layer, with what ties them and what they carry, withstand the earthquake without toppling?
    show: [k_h, mse_top_tipping, mse_top_righting, mse_top_is_plain]
    about: [facing]
    given: {mse_top_is_plain: true, mse_top_tipping: 2 kN*m/m, mse_top_righting: 1 kN*m/m}
    examples:
      - {given: {mse_top_tipping: 1 kN*m/m, facing: {top_tied: true}}, expect: pass, utilization: 1}
      - {expect: fail, utilization: 2}
      - {given: {facing: {top_tied: true}}, expect: review}
      - {given: {mse_top_is_plain: false}, expect: review}
      - {given: {seismic_checked: false}, expect: not_applicable}
      - {given: {facing: {kind: panel}}, expect: not_applicable}

  - name: shear-devices
    title: {es: Conectores de corte entre bloques y refuerzos, en: Shear devices between blocks and reinforcement}
    for_each: product
    applies: mse_block_facing and seismic.zone >= 3
    otherwise: {es: No es un muro de bloques en zona 3 o 4., en: It is not a block wall in zone 3 or 4.}
    require: product.connection.kind != "frictional"
    advice: {es: Una los refuerzos a los bloques con pasadores o conectores., en: Join the reinforcement to the blocks with pins or keys.}
    given: {seismic: {zone: 3}}
    examples:
      - {expect: fail}
      - {given: {reinforcements: {A: {connection: {kind: keyed}}}}, expect: pass}
      - {given: {seismic: {zone: 2}}, expect: not_applicable}
      - {given: {facing: {kind: panel}}, expect: not_applicable}
