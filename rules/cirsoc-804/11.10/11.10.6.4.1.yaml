clause: "11.10.6.4.1"
walls: [mse]

quantities:
  mse_R_c:
    title: {es: Relación de cobertura, en: Coverage ratio}
    symbol: R_c
    cases:
      - when: not given(mse_r.coverage)
        is: mse_r.width / layer.spacing if mse_is_steel(mse_r) or mse_r.kind == "polymer_strip" or given(layer.spacing) else mse_r.coverage
      # A strip never covers the plane, whatever coverage is typed for it.
      - when: mse_family[mse_r.kind] == "strip" or mse_r.kind == "polymer_strip" or given(layer.spacing) and given(mse_r.width)
        is: min(mse_r.coverage, mse_r.width / layer.spacing)
      - is: mse_r.coverage
  mse_T_al:
    title: {es: Resistencia nominal a largo plazo, en: Nominal long-term strength}
    symbol: T_al
    unit: kN/m
    takes: {r: like first(mse_products)}
    is: mse_steel_strength(r) if mse_is_steel(r) else mse_polymer_strength(r)
  mse_long_term_strength:
    title: {es: Resistencia nominal a largo plazo por metro de muro, en: Nominal long-term strength per metre of wall}
    symbol: T_n
    unit: kN/m
    is: mse_T_al(mse_r) * mse_R_c
  mse_T_r:
    title: {es: Resistencia minorada del refuerzo, en: Factored strength of the reinforcement}
    symbol: T_r
    unit: kN/m
    is: mse_phi_tension(mse_r) * mse_long_term_strength
  mse_T_ac:
    title: {es: Resistencia nominal de la conexión a largo plazo, en: Nominal long-term strength of the connection}
    symbol: T_ac
    unit: kN/m
    is: mse_steel_connection(mse_r) if mse_is_steel(mse_r) else mse_polymer_connection

given:
  facing: {kind: panel}
  reinforcements: {A: {kind: ribbed_strip, width: 50 mm}}
  layers: [{reinforcement: A, spacing: 0.5 m}]
rules:
  - name: rupture
    title: {es: Rotura del refuerzo, en: Rupture of the reinforcement}
    for_each: layer
    require: mse_T_max <= mse_T_r
    equation: 11.10.6.4.1-1
    advice: {es: Use un refuerzo más resistente o acerque los refuerzos., en: "Use a stronger reinforcement, or close up its spacing."}
    remedies: [layer.spacing, mse_r.thickness, mse_r.bar_diameter, mse_r.ultimate_strength, mse_r.strip_strength]
    given: {mse_steel_strength: 1000 kN/m}
    examples:  # 0.75 × 1000 × 0.1
      - {given: {mse_T_max: 75 kN/m}, expect: pass, utilization: 1}
      - {given: {mse_T_max: 78 kN/m}, expect: fail, utilization: 1.04}

  - name: connection
    title: {es: Conexión al revestimiento, en: Connection to the facing}
    for_each: layer
    applies: not mse_wrapped
    otherwise:
      es: El refuerzo envuelve la cara, y se verifica su superposición.
      en: The reinforcement wraps the face, and its overlap is checked.
    require: mse_T_max <= mse_phi_tension(mse_r) * mse_T_ac * mse_R_c
    equation: 11.10.6.4.1-2
    advice: {es: Use una conexión más resistente o acerque los refuerzos., en: "Use a stronger connection, or close up the reinforcement."}
    remedies: [mse_r.connection.strength]
    given: {mse_steel_connection: 800 kN/m}
    examples:
      - {given: {mse_T_max: 60 kN/m}, expect: pass, utilization: 1}
      - {given: {mse_T_max: 66 kN/m}, expect: fail, utilization: 1.1}
      - {given: {mse_wrapped: true}, expect: not_applicable}

examples:
  - {given: {reinforcements: {A: {coverage: 1}}}, values: {mse_R_c: 0.1}}
  - {given: {reinforcements: {A: {kind: geogrid, width: null, coverage: 0.8}}}, values: {mse_R_c: 0.8}}
  - {given: {reinforcements: {A: {kind: geogrid, width: 0.4 m}}}, values: {mse_R_c: 0.8}}
  - {given: {layers: [{reinforcement: A}]}, values: {mse_R_c: missing}}
  - {given: {reinforcements: {A: {coverage: 1}}, layers: [{reinforcement: A}]}, values: {mse_R_c: missing}}
  - given: {reinforcements: {A: {kind: polymer_strip, width: null, coverage: 0.2}}, layers: [{reinforcement: A}]}
    values: {mse_R_c: missing}
