clause: "11.10.6.3.2"
walls: [mse]

let:
  C_u_min:
    title: {es: Coeficiente de uniformidad mínimo, en: Least coefficient of uniformity}
    symbol: C_u,min
    is: 4
  unsuited_fill:
    title: {es: El relleno es uniforme o no es granular, en: The fill is uniform or is not granular}
    is: >-
      given(soils.reinforced.uniformity) and soils.reinforced.uniformity < C_u_min
      or given(soils.reinforced.kind) and soils.reinforced.kind != "granular"
  F_top:
    title: {es: F* por defecto en la superficie, en: Default F* at the surface}
    symbol: F*_0
    takes: {r: like first(mse_products)}
    cases:
      - when: r.kind == "ribbed_strip"
        is: min(2, 1.2 + log10(default(soils.reinforced.uniformity, C_u_min)))
      - when: mse_family[r.kind] == "grid"
        is: 20 * r.transverse_diameter / r.transverse_spacing
      - is: F_deep(r)
    borrowed: &figure
      es: AASHTO LRFD 2012, figura 11.10.6.3.2-1, según dos fuentes secundarias (una sola para la faja lisa).
      en: AASHTO LRFD 2012, figure 11.10.6.3.2-1, from two secondary sources (only one for the smooth strip).
  F_deep:
    title: {es: F* por defecto a 6 m o más, en: Default F* at 6 m or more}
    symbol: F*_6
    takes: {r: like first(mse_products)}
    cases:
      - {when: r.kind == "ribbed_strip", is: tan(mse_phi_r)}
      - {when: r.kind == "smooth_strip", is: 0.4}
      - when: mse_family[r.kind] == "grid"
        is: 10 * r.transverse_diameter / r.transverse_spacing
      - is: 0.67 * tan(mse_phi_r)
    borrowed: *figure
  alpha_default:
    title: {es: Factor de escala por defecto, en: Default scale factor}
    table: {ribbed_strip: 1.0, smooth_strip: 1.0, bar_mat: 1.0, steel_grid: 1.0, geogrid: 0.8, geotextile: 0.6}

quantities:
  mse_Z_p:
    title: {es: Profundidad en el centro de la zona resistente, en: Depth at the middle of the resistant zone}
    symbol: Z_p
    cases:
      - when: mse_sloping
        is: layer.depth + mse_seat_height + mse_mean_rise(mse_L_a, layer.length)
      - when: given(reinforced_soil.abutment)
        is: layer.depth + reinforced_soil.abutment.height
      - is: layer.depth
    fails_unless:
      that: not mse_sloping or layer.depth + mse_rise(layer.length) > 0 m and layer.depth + mse_mean_rise(mse_L_a, layer.length) > 0 m
      cause: {es: La capa sale del terreno., en: The layer comes out of the ground.}
  mse_least_L_e:
    title: {es: Longitud mínima en la zona resistente, en: Least length in the resistant zone}
    symbol: L_e,min
    is: 0.9 m
  mse_C:
    title: {es: Factor de área superficial, en: Surface area factor}
    symbol: C
    is: 2
  mse_alpha:
    title: {es: Factor de escala, en: Scale factor}
    symbol: α
    takes: {r: like first(mse_products)}
    is: r.scale_factor if unsuited_fill or r.kind == "polymer_strip" else default(r.scale_factor, alpha_default[r.kind])
  mse_F:
    title: {es: Factor de fricción para el arrancamiento, en: Pullout friction factor}
    symbol: F*
    cases:
      - when: given(mse_r.pullout_factor) or unsuited_fill
        is: mse_r.pullout_factor
      - when: mse_r.kind == "polymer_strip"
        is: mse_r.pullout_factor
        ruling:
          es: Los valores por defecto de F* y α son de geomallas y geotextiles; una faja polimérica necesita los ensayados.
          en: The default F* and α are for geogrids and geotextiles; a polymer strip needs tested ones.
      - is: F_top(mse_r) + (F_deep(mse_r) - F_top(mse_r)) * min((layer.depth + mse_seat_height if mse_sloping else mse_Z_p) / 6 m, 1)
        borrowed:
          es: La profundidad se mide desde el coronamiento, o desde la calzada de un estribo, como en los ejemplos E3 y E5 de FHWA GEC 11.
          en: Depth is measured from the top of the wall, or from an abutment's road, as in examples E3 and E5 of FHWA GEC 11.
  mse_sigma_p:
    title: {es: Presión vertical sin mayorar en la zona resistente, en: Unfactored vertical pressure in the resistant zone}
    symbol: σ_v
    unit: kPa
    cases:
      - when: mse_sloping
        is: >-
          max(mse_overburden(layer.depth) + (1 - mse_ru) * mse_gamma_r * (mse_Z_p - layer.depth - mse_seat_height), 0 kPa)
          + loads.permanent_surcharge + mse_confinement
      - when: mse_has_strips
        is: mse_overburden(layer.depth) + loads.permanent_surcharge + mse_confinement
      - is: mse_overburden(layer.depth) + loads.permanent_surcharge
  mse_pullout_per_length:
    title: {es: Resistencia nominal al arrancamiento por metro de refuerzo, en: Nominal pullout resistance per metre of length}
    symbol: p_r
    unit: kN/m2
    is: mse_F * mse_alpha(mse_r) * mse_sigma_p * mse_C * mse_R_c
  mse_L_e:
    title: {es: Longitud en la zona resistente, en: Length in the resistant zone}
    symbol: L_e
    is: layer.length - mse_L_a
    fails_unless:
      that: layer.length > mse_L_a
      cause: {es: La capa termina dentro de la zona activa., en: The layer ends inside the active zone.}

given:
  geometry: {height: 9 m}
  soils:
    reinforced: {kind: granular, unit_weight: 19 kN/m3, friction_angle: 34 deg, uniformity: 7}
    retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
  reinforcements: {A: {kind: ribbed_strip, width: 50 mm}}
  layers: [{depth: 3 m, length: 6.3 m, reinforcement: A, spacing: 0.75 m}]
rules:
  - name: pullout
    title: {es: Arrancamiento del refuerzo, en: Pullout of the reinforcement}
    for_each: layer
    let:
      L_req:
        title: {es: Longitud necesaria en la zona resistente, en: Length needed in the resistant zone}
        symbol: L_e,req
        unit: m
        is: mse_T_pull / (mse_phi_pullout * mse_pullout_per_length)
        equation: 11.10.6.3.2-1
    require: mse_L_e >= L_req
    advice: {es: Alargue la capa o acerque sus refuerzos., en: "Lengthen the layer, or close up its reinforcement."}
    remedies: [layer.length, layer.spacing]
    examples:
      # F* = (2 + tan 34°) / 2 = 1.3373; 0.9 × 1.3373 × 57 × 2 × 0.05 / 0.75 × 3.6 = 32.93
      - {given: {mse_T_pull: 30 kN/m}, expect: pass, utilization: 0.9111}
      - {given: {mse_T_pull: 34 kN/m}, expect: fail, utilization: 1.0326}
      - {given: {mse_T_pull: 32.4 kN/m, mse_pullout_per_length: 10 kPa}, expect: pass, utilization: 1}
      - {given: {mse_L_a: 6.3 m}, expect: fail, values: {mse_L_e: fail}}

  - name: embedded-length
    title: {es: Longitud mínima en la zona resistente, en: Least length in the resistant zone}
    for_each: layer
    require: mse_L_e >= mse_least_L_e
    advice: {es: Alargue la capa., en: Lengthen the layer.}
    remedies: layer.length
    examples:
      - {given: {mse_L_a: 5.4 m}, expect: pass, utilization: 1}
      - {given: {mse_L_a: 5.7 m}, expect: fail, utilization: 1.5}

  - name: default-pullout-factors
    title: {es: Relleno apto para F* y α por defecto, en: Fill suited to the default F* and α}
    applies: any(not (given(r.pullout_factor) and given(r.scale_factor)) for r in mse_products)
    otherwise: {es: F* y α provienen de ensayos., en: F* and α come from tests.}
    let:
      C_u:
        title: {es: Coeficiente de uniformidad, en: Coefficient of uniformity}
        cases:
          - when: all(r.kind == "ribbed_strip" for r in mse_products)
            is: default(soils.reinforced.uniformity, C_u_min)
          - is: soils.reinforced.uniformity
    require: soils.reinforced.kind == "granular" and C_u >= C_u_min
    advice:
      es: Use un relleno granular bien graduado, o presente F* y α de ensayos de arrancamiento.
      en: Use a well-graded granular fill, or submit F* and α from pullout tests.
    examples:
      - {given: {soils: {reinforced: {uniformity: null}}}, expect: pass, utilization: 1}
      - {given: {soils: {reinforced: {uniformity: null}}, reinforcements: {A: {kind: geogrid}}}, expect: missing}
      - {given: {soils: {reinforced: {uniformity: 3.9}}}, expect: fail, values: {mse_F: missing, mse_alpha(mse_r): missing}}
      - {given: {soils: {reinforced: {kind: silt}}}, expect: fail, values: {mse_F: missing}}
      - {given: {reinforcements: {A: {pullout_factor: 1.1}}}, expect: pass}
      - given: {reinforcements: {A: {pullout_factor: 1.1, scale_factor: 0.9}}}
        expect: not_applicable
        values: {mse_F: 1.1, mse_alpha(mse_r): 0.9}

  - name: pullout-tests
    title: {es: Ensayos de arrancamiento, en: Pullout tests}
    for_each: product
    applies: given(product.pullout_factor) or given(product.scale_factor) or given(product.seismic_pullout_factor)
    otherwise: {es: Se usan F* y α por defecto., en: The default F* and α are used.}
    review:
      es: ¿Los factores declarados están respaldados para este refuerzo en este relleno, y valen a la profundidad de cada capa?
      en: Are the submitted factors supported for this reinforcement in this fill, and do they hold at the depth of every layer?
    show: [product.pullout_factor, product.scale_factor, product.seismic_pullout_factor]
    about: [product, soils.reinforced, "layers[].depth", "layers[].reinforcement"]
    examples:
      - {given: {reinforcements: {A: {pullout_factor: 1.1}}}, expect: review}
      - {given: {reinforcements: {A: {scale_factor: 1}}}, expect: review}
      - {given: {reinforcements: {A: {seismic_pullout_factor: 1}}}, expect: review}
      - {expect: not_applicable}

examples:
  - {given: {soils: {reinforced: {uniformity: null}}}, values: {F_top(mse_r): 1.802}}
  - {given: {mse_Z_p: 7 m}, values: {mse_F: 0.6745}}
  - {given: {reinforcements: {A: {kind: smooth_strip}}}, values: {mse_F: 0.4, mse_alpha(mse_r): 1}}
  - given: {reinforcements: {A: {kind: bar_mat, transverse_diameter: 10 mm, transverse_spacing: 300 mm}}}
    values: {mse_F: 0.5, mse_alpha(mse_r): 1}
  - {given: {reinforcements: {A: {kind: steel_grid}}}, values: {mse_alpha(mse_r): 1}}
  - {given: {reinforcements: {A: {kind: geogrid}}}, values: {mse_F: 0.4519, mse_alpha(mse_r): 0.8}}
  - {given: {reinforcements: {A: {kind: geotextile}}}, values: {mse_alpha(mse_r): 0.6}}
  - given: {geometry: {backslope: 20 deg}, mse_L_a: 3.7 m, loads: {live_surcharge: 20 kPa, permanent_surcharge: 5 kPa}}
    values: {mse_Z_p: 4.820 m, mse_F: 1.3373, mse_sigma_p: 96.58 kPa}  # 57 + 19 × 5 tan 20° + 5
  - given: {reinforced_soil: {abutment: {height: 2 m}}, mse_confinement: 30 kPa}
    values: {mse_Z_p: 5 m, mse_sigma_p: 87 kPa}
  - {given: {geometry: {backslope: -5.7106 deg}}, values: {mse_Z_p: 2.55 m, mse_sigma_p: 48.45 kPa}}  # 3 − 4.5 / 10
  - {given: {geometry: {backslope: -30 deg}}, values: {mse_Z_p: fail}}
  - {given: {geometry: {backslope: -5 deg}, mse_rise: -2.5 m, mse_mean_rise: -2.5 m}, values: {mse_Z_p: 0.5 m}}
  - {given: {geometry: {backslope: -5 deg}, mse_overburden: 1 kPa}, values: {mse_sigma_p: 0 kPa}}
  # 0.8 × 19 × (3 + 5 tan 20°) + 5 + 10, and F* at 5 m.
  - given:
      {geometry: {backslope: 20 deg}, ground: {ru: 0.2}, loads: {permanent_surcharge: 5 kPa}, mse_L_a: 3.7 m, mse_seat_height: 2 m, mse_confinement: 10 kPa}
    values: {mse_Z_p: 6.82 m, mse_F: 0.89542, mse_sigma_p: 88.262 kPa}
  - {given: {geometry: {backslope: -5 deg}, mse_rise: 1 m, mse_mean_rise: -3.5 m}, values: {mse_Z_p: fail}}
  - {given: {loads: {permanent_surcharge: 5 kPa}}, values: {mse_sigma_p: 62 kPa}}
  - {given: {loads: {permanent_surcharge: 5 kPa}, mse_has_strips: true, mse_confinement: 10 kPa}, values: {mse_sigma_p: 72 kPa}}
