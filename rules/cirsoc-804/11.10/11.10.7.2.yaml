clause: "11.10.7.2"
walls: [mse]
applies: seismic_checked
otherwise: {es: No se requiere análisis sísmico., en: No seismic analysis is required.}

let:
  P_i:
    title: {es: Fuerza de inercia de la zona activa, en: Inertia of the active zone}
    unit: kN/m
    is: k_h * mse_W_a
    valid_if:
      that: ground_keeps_strength
      cause: {es: El terreno pierde resistencia en el sismo., en: The ground loses strength in an earthquake.}
  L_ei:
    title: {es: Longitud efectiva de la capa, en: Effective length of the layer}
    is: max(layer.length - mse_L_a, 0 m)
  sum_L_e:
    title: {es: Suma de las longitudes efectivas, en: Sum of the effective lengths}
    symbol: ΣL_ei
    is: sum(L_ei for layer in mse_layers)
    fails_unless:
      that: any(L_ei > 0 m for layer in mse_layers)
      cause: {es: Ninguna capa sale de la zona activa., en: No layer reaches beyond the active zone.}
  n:
    title: {es: Número de capas, en: Number of layers}
    is: count(mse_layers)
  by_length:
    title: {es: Parte de la inercia según la longitud efectiva, en: Share of the inertia by effective length}
    symbol: T_md
    is: gamma_EQ * P_i * L_ei / sum_L_e
    equation: 11.10.7.2-1
  evenly:
    title: {es: Parte de la inercia en reparto uniforme, en: Even share of the inertia}
    symbol: T_md
    is: gamma_EQ * P_i / n
    equation: 11.10.7.2-2

quantities:
  mse_T_md:
    title: {es: Fuerza dinámica mayorada en la capa, en: Factored dynamic force in the layer}
    symbol: T_md
    unit: kN/m
    cases:
      - {when: not mse_has_polymer, is: by_length}
      - {when: not mse_has_steel, is: evenly}
      - is: max(by_length, evenly)
        ruling:
          es: En un muro con acero y geosintéticos cada capa toma el mayor de los dos repartos.
          en: In a wall with both steel and geosynthetics each layer takes the greater of the two shares.
  mse_T_total:
    title: {es: Carga total mayorada, en: Total factored load}
    symbol: T_total
    is: mse_T_max + mse_T_md
    equation: 11.10.7.2-3
    ruling:
      es: Tmáx conserva su factor de carga estático y su sobrecarga de tránsito.
      en: Tmax keeps its static load factor and its traffic surcharge.
  mse_ultimate_needed:
    title: {es: Resistencia última necesaria del geosintético, en: Ultimate strength that the geosynthetic needs}
    symbol: S_rs+S_rt
    unit: kN/m
    takes: {T_t: kN/m, phi: number}
    is: (mse_T_max * mse_RF(mse_r) + T_t * mse_RF_transient(mse_r)) / (phi * mse_R_c)
    equation: 11.10.7.2-4, -5, -6
  mse_seismic_grip:
    title: {es: Parte de F* que queda con sismo, en: Share of F* left in an earthquake}
    symbol: c_F
    is: 0.8

given:
  seismic_checked: true
  seismic: {kh: 0.2}
  mse_W_a: 150 kN/m
  mse_L_a: 2 m
  facing: {kind: wire_mesh}
  reinforcements:
    A: {kind: bar_mat, coverage: 0.1}
    B: {kind: geogrid, coverage: 0.8, ultimate_strength: 75 kN/m, installation_factor: 1.25, creep_factor: 2, durability_factor: 1.2}
  layers: [{length: 6 m, reinforcement: A}, {length: 2.5 m, reinforcement: A}, {length: 1 m, reinforcement: A}]
rules:
  - name: rupture
    title: {es: Rotura del refuerzo con sismo, en: Rupture of the reinforcement in an earthquake}
    for_each: layer
    require: >-
      mse_T_total <= mse_phi_tension_seismic(mse_r) * mse_long_term_strength if mse_is_steel(mse_r)
      else mse_ultimate_needed(mse_T_md, mse_phi_tension_seismic(mse_r)) <= mse_T_ult(mse_r)
    advice: {es: Use un refuerzo más resistente o acerque los refuerzos., en: "Use a stronger reinforcement, or close up its spacing."}
    remedies: [layer.spacing, mse_r.thickness, mse_r.bar_diameter, mse_r.ultimate_strength, mse_r.strip_strength]
    given: {mse_T_max: 9 kN/m, mse_long_term_strength: 30 kN/m}
    examples:
      - {row: 1, expect: fail, utilization: 1.1889}  # (9 + 30 × 4 / 4.5) / 30
      - {row: 2, expect: pass, utilization: 0.4111}
      - {row: 3, expect: pass, utilization: 0.3}
      - {given: {layers: [{length: 6 m, reinforcement: B}]}, expect: pass, utilization: 1}  # (27 + 45) / 0.96 / 75
      - {given: {layers: [{length: 2 m, reinforcement: A}]}, expect: fail, values: {mse_T_md: fail}}
      - {given: {layers: [{length: 2.5 m, reinforcement: A}]}, expect: fail, utilization: 1.3}
      - {given: {seismic_checked: false}, expect: not_applicable}

  - name: pullout
    title: {es: Arrancamiento del refuerzo con sismo, en: Pullout of the reinforcement in an earthquake}
    for_each: layer
    let:
      p_E:
        title: {es: Resistencia nominal al arrancamiento con sismo, en: Nominal pullout resistance in an earthquake}
        unit: kN/m2
        cases:
          - when: given(mse_r.seismic_pullout_factor)
            is: mse_r.seismic_pullout_factor * mse_alpha(mse_r) * mse_sigma_p * mse_C * mse_R_c
          - is: mse_seismic_grip * mse_pullout_per_length
      L_req:
        title: {es: Longitud necesaria en la zona resistente, en: Length needed in the resistant zone}
        symbol: L_e,req
        unit: m
        is: (mse_T_pull + mse_T_md) / (mse_phi_pullout_seismic * p_E)
        equation: 11.10.7.2-7
    require: mse_L_e >= L_req
    advice: {es: Alargue la capa o acerque sus refuerzos., en: "Lengthen the layer, or close up its reinforcement."}
    remedies: [layer.length, layer.spacing]
    given: {mse_T_pull: 8.4 kN/m, mse_pullout_per_length: 10 kPa, layers: [{length: 6 m, reinforcement: A}]}
    examples:
      - {expect: pass, utilization: 1}  # 38.4 / (1.2 × 0.8 × 10 × 4)
      - {given: {reinforcements: {A: {seismic_pullout_factor: 0.5}}, mse_sigma_p: 64 kPa}, expect: fail, utilization: 1.25}
      - given: {reinforcements: {A: {seismic_pullout_factor: 0.5, scale_factor: 0.8}}, mse_sigma_p: 50 kPa}
        values: {p_E: 4 kPa}  # 0.5 × 0.8 × 50 × 2 × 0.1

examples:
  - given: {layers: [{length: 6 m, reinforcement: B}, {length: 2.5 m, reinforcement: A}]}
    values: {"[mse_T_md for layer in mse_layers]": [26.67 kN/m, 15 kN/m]}
  - given: {layers: [{length: 6 m, reinforcement: B}, {length: 1 m, reinforcement: B}]}
    values: {mse_T_md: 15 kN/m}
