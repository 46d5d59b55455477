clause: "11.10.6.2.1"
walls: [mse]

let:
  k_top:
    title: {es: Relación kr/ka en el coronamiento, en: Ratio kr/ka at the top}
    symbol: r_0
    table: {strip: 1.7, grid: 2.5, geosynthetic: 1.0}
    borrowed: &figure
      es: AASHTO LRFD 2012, figura 11.10.6.2.1-3, según dos fuentes secundarias; la figura falta en nuestra copia.
      en: AASHTO LRFD 2012, figure 11.10.6.2.1-3, from two secondary sources; our copy lacks the figure.
  k_deep:
    title: {es: Relación kr/ka a 6 m o más, en: Ratio kr/ka at 6 m or more}
    symbol: r_6
    table: {strip: 1.2, grid: 1.2, geosynthetic: 1.0}
    borrowed: *figure
  z_above:
    title: {es: Profundidad de la capa de arriba, en: Depth of the layer above}
    symbol: z_i−1
    is: previous(mse_depths, layer.depth, 0 m)
  z_below:
    title: {es: Profundidad de la capa de abajo, en: Depth of the layer below}
    symbol: z_i+1
    is: following(mse_depths, layer.depth, H)
  z_first:
    title: {es: Profundidad de la capa superior, en: Depth of the top layer}
    symbol: z_1
    is: first(mse_depths)
  z_last:
    title: {es: Profundidad de la capa inferior, en: Depth of the lowest layer}
    symbol: z_n
    is: last(mse_depths)
  k_a:
    title: {es: Coeficiente de empuje activo del relleno reforzado, en: Active coefficient of the reinforced fill}
    cases:
      - when: mse_omega == 0 deg
        is: tan(45 deg - mse_phi_r / 2)^2
      - is: coulomb_ka(mse_phi_r, 0 deg, 0 deg, -mse_omega)
    ruling:
      es: Se toma δ = β = 0, porque el talud ya entra como sobrecarga en σv; así lo hace FHWA GEC 11.
      en: δ = β = 0 is taken, since the slope already enters σv as a surcharge; FHWA GEC 11 does the same.
  k_0:
    title: {es: Coeficiente de empuje en reposo, en: At-rest coefficient}
    is: 1 - sin(mse_phi_r)
    borrowed:
      es: Fórmula de Jaky, en lugar de la ecuación 3.11.5.2-1 de CIRSOC 801, que no tenemos.
      en: Jaky's formula, in place of equation 3.11.5.2-1 of CIRSOC 801, which we lack.
  restrained:
    title: {es: El relleno no puede ceder, en: The fill cannot yield}
    cases:
      - when: mse_at_rest
        is: true
        ruling:
          es: En un muro declarado en reposo, como en una esquina aguda, los refuerzos toman al menos k0.
          en: In a wall declared to be at rest, as at an acute corner, the reinforcement takes at least k0.
      - is: mse_acute_corner
  k_method:
    title: {es: Coeficiente de empuje lateral según el método, en: Lateral coefficient by the method}
    symbol: k_r
    takes: {family: text, z: m}
    cases:
      - when: not mse_coherent
        is: k_a * (k_top[family] + (k_deep[family] - k_top[family]) * min(z / 6 m, 1))
      - when: family == "geosynthetic"
        is: k_a
      - is: k_0 + (k_a - k_0) * min((z + mse_H_1 - H) / 6 m, 1)
  k_r:
    title: {es: Coeficiente de empuje lateral, en: Lateral coefficient}
    is: >-
      max(k_method(mse_family[mse_r.kind], layer.depth), k_0) if restrained
      else k_method(mse_family[mse_r.kind], layer.depth)
  k_rp:
    title: {es: "Coeficiente de las fajas, que rige el arrancamiento de las mallas", en: "Coefficient of strips, which grids take for pullout"}
    symbol: k_r,p
    is: max(k_method("strip", layer.depth), k_0) if restrained else k_method("strip", layer.depth)
  S:
    title: {es: Altura media del talud sobre la capa, en: Mean height of the slope over the layer}
    cases:
      - when: ground_is_plain
        is: max(mse_rise(layer.length / 2), 0 m)
      - is: max(mse_rise(layer.length / 2), mse_mean_rise(0 m, layer.length), 0 m)
  sigma_v:
    title: {es: Presión vertical en la capa, en: Vertical pressure at the layer}
    unit: kPa
    cases:
      - when: takes_effective_width
        is: mse_coherent_pressure(layer.depth, mse_q_layer, 1)
      - when: mse_sloping
        is: mse_overburden(layer.depth) + mse_gamma_f * S + mse_q_permanent + mse_q_layer
      - is: mse_overburden(layer.depth) + mse_q_permanent + mse_q_layer
  sigma_vp:
    title: {es: "Presión vertical para el arrancamiento, sin tránsito", en: "Vertical pressure for pullout, without traffic"}
    symbol: σ_v,p
    unit: kPa
    cases:
      - when: takes_effective_width
        is: mse_coherent_pressure(layer.depth, 0 kPa, 0)
      - when: mse_sloping
        is: mse_overburden(layer.depth) + mse_gamma_f * S + mse_q_permanent
        ruling:
          es: La presión γr Zp de la figura es la de la zona resistente, y no la de la carga; así la usa FHWA GEC 11.
          en: The figure's pressure γr Zp is that of the resistant zone, not that of the load; FHWA GEC 11 uses it so.
      - is: mse_overburden(layer.depth) + mse_q_permanent
  over_effective_width:
    title: {es: El muro se calcula con el ancho efectivo, en: The wall is calculated on its effective width}
    is: mse_coherent or mse_on_footing
  takes_effective_width:
    title: {es: La presión vertical se reparte en el ancho efectivo, en: Vertical pressure is spread over the effective width}
    cases:
      - when: given(mse_r.kind) and mse_r.kind == "polymer_strip"
        is: true
        ruling:
          es: La figura del Método Simplificado excluye las fajas poliméricas, así que se calculan por Gravedad Coherente, con ka.
          en: The Simplified Method's figure excludes polymer strips, so they are calculated by Coherent Gravity, with ka.
      - is: over_effective_width
  sigma_Hf:
    title: {es: Presión horizontal mayorada, en: Factored horizontal pressure}
    symbol: σ_H
    unit: kPa
    takes: {sigma_v: kPa, k_r: number, for_pullout: flag}
    cases:
      - when: mse_has_strips or mse_submerged or mse_ru > 0
        is: >-
          gamma_EV_max * ((sigma_v + (mse_delta_sigma_vp if for_pullout else mse_delta_sigma_v)) * k_r + mse_delta_sigma_H)
          + gamma_WA * mse_water_pressure(layer.depth)
        equation: 11.10.6.2.1-1, 11.10.11-2
      - is: gamma_EV_max * sigma_v * k_r
        equation: 11.10.6.2.1-1

quantities:
  mse_coherent:
    title: {es: Se usa el Método de Gravedad Coherente, en: The Coherent Gravity Method is used}
    is: reinforced_soil.method == "coherent_gravity"
  mse_z_top:
    title: {es: Borde superior de la altura tributaria, en: Top of the tributary height}
    symbol: z_sup
    is: 0 m if layer.depth == z_first else (z_above + layer.depth) / 2
  mse_z_bottom:
    title: {es: Borde inferior de la altura tributaria, en: Bottom of the tributary height}
    symbol: z_inf
    is: H if layer.depth == z_last else (layer.depth + z_below) / 2
  mse_S_v:
    title: {es: Altura tributaria de la capa, en: Tributary height of the layer}
    symbol: S_v
    cases:
      - when: z_first < layer.depth < z_last
        is: (z_below - z_above) / 2
      - is: mse_z_bottom - mse_z_top
    ruling:
      es: Llega al punto medio entre capas; en las capas extremas, al coronamiento y a la base.
      en: It runs to the midpoints between layers; for the end layers, to the top and to the base.
  mse_T_max:
    title: {es: Carga mayorada en el refuerzo, en: Factored load in the reinforcement}
    symbol: T_max
    unit: kN/m
    is: sigma_Hf(sigma_v, k_r, false) * mse_S_v
    equation: 11.10.6.2.1-2
  mse_T_pull:
    title: {es: "Carga mayorada para el arrancamiento, sin tránsito", en: "Factored load for pullout, without traffic"}
    symbol: T_max,p
    unit: kN/m
    is: sigma_Hf(sigma_vp, k_rp if mse_family[mse_r.kind] == "grid" else k_r, true) * mse_S_v
    equation: 11.10.6.2.1-2
  mse_greatest_T_o:
    title: {es: Mayor carga mayorada en las conexiones, en: Greatest factored load at the connections}
    symbol: T_o
    is: max(mse_T_max for layer in mse_layers)
  mse_spacing_limit:
    title: {es: Separación vertical máxima, en: Greatest vertical spacing}
    symbol: S_v,lim
    is: 0.80 m
  mse_unsupported_height:
    title: {es: Mayor altura sin refuerzo, en: Greatest height without reinforcement}
    symbol: S_v
    is: max(mse_largest_gap, z_first, H - z_last)
    ruling:
      es: El límite vale también sobre la capa superior y bajo la inferior.
      en: The limit holds above the top layer and below the lowest one too.

given:
  geometry: {height: 9 m}
  soils:
    reinforced: {unit_weight: 20 kN/m3, friction_angle: 30 deg}
    retained: {unit_weight: 18 kN/m3, friction_angle: 30 deg}
  reinforcements: {A: {kind: ribbed_strip}}
  layers:
    - {depth: 3 m, length: 7 m, reinforcement: A}
    - {depth: 8 m, length: 7 m, reinforcement: A}
    - {depth: 2 m, length: 7 m, reinforcement: A}
rules:
  - name: vertical-spacing
    title: {es: Separación vertical de los refuerzos, en: Vertical spacing of the reinforcement}
    applies: not (reinforced_soil.full_scale_data and mse_unsupported_height > mse_spacing_limit)
    otherwise: {es: La separación se apoya en datos a escala real., en: The spacing rests on full-scale data.}
    require: mse_unsupported_height <= mse_spacing_limit
    advice: {es: Agregue capas., en: Add layers.}
    given: {geometry: {height: 2 m}}
    examples:
      - {given: {layers: [{depth: 1.6 m}, {depth: 0.8 m}]}, expect: pass, utilization: 1}
      - {given: {layers: [{depth: 0.4 m}, {depth: 1 m}]}, expect: fail, utilization: 1.25}
      - {given: {mse_unsupported_height: 0.7 m, reinforced_soil: {full_scale_data: true}}, expect: pass}
      - {given: {mse_unsupported_height: 1 m, reinforced_soil: {full_scale_data: true}}, expect: not_applicable}

  - name: wide-spacing
    title: {es: Separación vertical mayor que el límite, en: Vertical spacing above the limit}
    applies: reinforced_soil.full_scale_data and mse_unsupported_height > mse_spacing_limit
    otherwise: {es: No se invocan datos a escala real., en: No full-scale data are relied on.}
    review:
      es: ¿Las cargas y deformaciones medidas en muros a escala real confirman que esta separación es aceptable?
      en: Do loads and strains measured in full-scale walls confirm that this spacing is acceptable?
    show: mse_unsupported_height
    about: [geometry.height, reinforcements, facing, soils.reinforced, loads, reinforced_soil.full_scale_data]
    examples:
      - {given: {mse_unsupported_height: 1 m, reinforced_soil: {full_scale_data: true}}, expect: review}
      - {given: {mse_unsupported_height: 0.8 m, reinforced_soil: {full_scale_data: true}}, expect: not_applicable}
      - {given: {mse_unsupported_height: 1 m}, expect: not_applicable}

examples:
  # ka = 1/3 and k0 = 1/2. The first layer, at 3 m, carries from 2.5 m to 5.5 m.
  - given: {loads: {live_surcharge: 12 kPa}}
    values:
      "[mse_S_v for layer in mse_layers]": [3 m, 3.5 m, 2.5 m]
      k_r: 0.48333  # 1.45 / 3
      mse_T_max: 140.94 kN/m  # 1.35 × 72 × 0.48333 × 3
      mse_T_pull: 117.45 kN/m
      mse_greatest_T_o: 325.08 kN/m  # 1.35 × 172 × 0.4 × 3.5
  - given: {reinforcements: {A: {kind: bar_mat}}}
    values: {k_r: 0.61667, mse_T_pull: 117.45 kN/m}
  - {given: {reinforcements: {A: {kind: geogrid}}}, values: {k_r: 0.33333, mse_T_pull: 81 kN/m}}
  - {given: {reinforcements: {A: {kind: bar_mat}}, reinforced_soil: {corner_angle: 60 deg}}, values: {k_r: 0.61667, k_rp: 0.5}}
  - {given: {reinforced_soil: {corner_angle: 60 deg}}, values: {k_r: 0.5}}
  - {given: {geometry: {face_batter: 15 deg}}, values: {k_a: 0.24084}}  # cos² 45° / (cos³ 15° (1 + sin 30° / cos 15°)²)
  - given: {geometry: {backslope: 20 deg}, loads: {permanent_surcharge: 5 kPa}}
    values: {sigma_v: 87.93 kPa, sigma_vp: 87.93 kPa}  # 60 + 18 × 3.5 tan 20° + 5
  - given: {reinforced_soil: {method: coherent_gravity}}
    values:
      "[k_r for layer in mse_layers]": [0.41667, 0.33333, 0.44444]
      sigma_v: 61.123 kPa  # e = 27 / 420; 420 / (7 − 2 e)
      sigma_vp: 61.123 kPa
  - {given: {reinforced_soil: {method: coherent_gravity}, mse_H_1: 10.5 m}, values: {k_r: 0.375}}
  - {given: {reinforced_soil: {method: coherent_gravity}, reinforcements: {A: {kind: geogrid}}}, values: {k_r: 0.33333}}
  - given: {mse_has_strips: true, mse_delta_sigma_v: 30 kPa, mse_delta_sigma_H: 4 kPa}
    values: {"sigma_Hf(70 kPa, 0.5, false)": 72.9 kPa}  # 1.35 × (100 × 0.5 + 4)
  - given: {water: {depth_behind: 1 m}, soils: {reinforced: {saturated_unit_weight: 21 kN/m3}}}
    values: {"sigma_Hf(sigma_v, 0.5, false)": 48.22 kPa}  # 1.35 × (20 + 2 × 11.193) × 0.5 + 2 × 9.807
  - {given: {loads: {earth_pressure: at_rest}}, values: {k_r: 0.5}}
  - {given: {ground: {ru: 0.2}}, values: {"sigma_Hf(sigma_v, 0.5, false)": 44.4 kPa}}  # 1.35 × 48 × 0.5 + 12
  # The bank covers the last 3 m of the layer: 4.5 m² over 7 m.
  - {given: {geometry: {backslope: 45 deg, backslope_distance: 4 m, backslope_height: 3 m}}, values: {S: 0.6429 m}}
  - {given: {geometry: {backslope: -5 deg}}, values: {S: 0 m}}
  - {given: {geometry: {backslope: 45 deg, backslope_height: 3.4 m}}, values: {S: 3.4 m}}
  - given: {reinforced_soil: {method: coherent_gravity}, loads: {live_surcharge: 120 kPa}}
    values: {sigma_v: 188.87 kPa}  # e = (27 + 180) / 1260
  - given: {geometry: {backslope: 20 deg}, loads: {permanent_surcharge: 5 kPa}, mse_q_layer: 12 kPa}
    values: {sigma_v: 99.93 kPa}  # 60 + 18 × 3.5 tan 20° + 5 + 12
  - {given: {loads: {permanent_surcharge: 5 kPa}}, values: {sigma_v: 65 kPa, sigma_vp: 65 kPa}}
