# Blocks and gabions: the courses above the top layer stand as a small gravity wall, and the rest pass shear to the layers.
clause: "11.10.2.3.1"
walls: [mse]

let:
  h:
    title: {es: Altura del revestimiento sobre la capa superior, en: Height of the facing above the top layer}
    symbol: h_t
    is: min(row.depth for row in layers)
  W_t:
    title: {es: Peso de esas hiladas, en: Weight of those courses}
    unit: kN/m
    is: facing.unit_weight * facing.thickness * h
  G_u:
    title: {es: Del frente a su baricentro, en: From the front to their centroid}
    is: facing.block_centroid if given(facing.block_centroid) else facing.thickness / 2
  delta:
    title: {es: Fricción entre el relleno y las hiladas, en: Friction between the fill and the courses}
    is: 2 / 3 * mse_phi_r
    ruling:
      es: El texto pide este cálculo y no lo da. Se usa Coulomb, con la fricción de 11.8.6.3 y el factor de carga de los refuerzos.
      en: The text asks for this calculation and does not give it. Coulomb is used, with the friction of 11.8.6.3 and the load factor of the reinforcement.
  beta_t:
    title: {es: Pendiente detrás de esas hiladas, en: Slope behind those courses}
    is: max(0 deg, atan(mse_rise(2 * h) / (2 * h)), atan(mse_rise(h) / h))
  q_t:
    title: {es: Sobrecarga transitoria detrás de ellas, en: Live surcharge behind them}
    unit: kPa
    is: max(mse_q_layer for layer in mse_layers)
  tipping:
    title: {es: Momento de vuelco de un empuje, en: Tipping moment of a thrust}
    symbol: M
    unit: kN*m/m
    takes: {P: kN/m, y: m}
    is: P * (cos(delta - geometry.face_batter) * y - sin(delta - geometry.face_batter) * facing.thickness)
  k_a:
    title: {es: Coeficiente de empuje activo, en: Active coefficient}
    is: coulomb_ka(mse_phi_r, delta, beta_t, -geometry.face_batter)
  k_AE:
    title: {es: Coeficiente de empuje con sismo, en: Coefficient of thrust in an earthquake}
    is: (1 - k_v) * mononobe_okabe(mse_phi_r, delta, beta_t, -geometry.face_batter, seismic_angle(k_h, k_v))
  M_o:
    title: {es: Momento de vuelco mayorado, en: Factored tipping moment}
    unit: kN*m/m
    is: >-
      gamma_EV_max * max(0 kN*m/m, tipping(k_a * mse_gamma_r * h^2 / 2, h / 3)
                                   + max(tipping(k_a * (mse_q_permanent + q) * h, h / 2) for q in [0 kPa, q_t]))
  M_r:
    title: {es: Momento estabilizante minorado, en: Factored righting moment}
    unit: kN*m/m
    is: gamma_DC_min * W_t * G_u
  V_u:
    title: {es: Corte mayorado entre hiladas, en: Factored shear between courses}
    unit: kN/m
    takes: {T: kN/m}
    is: T * max(layer.depth - mse_z_top, mse_z_bottom - layer.depth) / mse_S_v
  V_n:
    title: {es: Resistencia al corte entre hiladas, en: Shear strength between courses}
    unit: kN/m
    is: facing.course_interlock + gamma_DC_min * mse_course_weight * tan(facing.course_friction)
    borrowed:
      es: FHWA GEC 11, 4.4.8, de una transcripción. Se le aplica el factor de resistencia de una conexión geosintética.
      en: FHWA GEC 11, 4.4.8, from a transcription. It takes the resistance factor of a geosynthetic connection.
  phi_v:
    title: {es: Factor de resistencia entre hiladas, en: Resistance factor between courses}
    symbol: φ
    is: mse_phi_by_family["geosynthetic"]

quantities:
  mse_top_is_plain:
    title: {es: Las hiladas superiores solo llevan suelo seco y sobrecarga, en: The top courses hold only dry soil and a surcharge}
    is: not mse_has_strips and mse_z_water >= h and mse_ru == 0
  mse_top_is_tied:
    title: {es: Las hiladas superiores están sujetas, en: The top courses are tied}
    is: given(facing.top_tied) and facing.top_tied
  mse_top_tipping:
    title: {es: Momento de vuelco con sismo, en: Tipping moment in an earthquake}
    symbol: M_oE
    unit: kN*m/m
    is: >-
      k_h * W_t * h / 2
      + max(0 kN*m/m, tipping(k_AE * (mse_gamma_r * h / 2 + mse_q_permanent + (gamma_EQ_live * q_t if q_t > 0 kPa else 0 kPa)) * h, h / 2))
  mse_top_righting:
    title: {es: Momento estabilizante con sismo, en: Righting moment in an earthquake}
    symbol: M_rE
    unit: kN*m/m
    is: (1 - k_v) * W_t * G_u

given:
  geometry: {height: 2 m}
  soils: {reinforced: {unit_weight: 20 kN/m3, friction_angle: 30 deg}}
  facing: {kind: block, thickness: 0.2 m, unit_weight: 20 kN/m3, course_friction: 45 deg}
  layers: [{depth: 0.6 m, length: 2 m}, {depth: 1.4 m, length: 2 m}]
  mse_T_max: 1 kN/m
  seismic_checked: false
rules:
  - name: block-stability
    title: {es: Estabilidad de las hiladas, en: Stability of the courses}
    applies: mse_stacked_facing
    otherwise: {es: El revestimiento no es de bloques ni de gaviones., en: The facing is not of blocks or gabions.}
    asks_if: >-
      not mse_top_is_plain
      or (given(facing.thickness) or facing.kind != "gabion")
      and (mse_top_is_tied if M_o > M_r else not given(facing.course_friction))
    require: >-
      M_o <= M_r
      and (all(V_u(mse_T_max) <= phi_v * V_n and (V_u(mse_T_total) <= phi_extreme * V_n if seismic_checked else true)
               for layer in mse_layers) if given(facing.course_friction) else true)
    ruling:
      es: El pandeo y la compactación se dan por cubiertos con los límites de separación de las capas.
      en: Bulging and compaction are taken as covered by the limits on the spacing of the layers.
    advice: {es: "Suba la capa superior, acerque las capas o trabe las hiladas.", en: "Raise the top layer, close up the layers, or key the courses."}
    review:
      es: ¿Muestran los cálculos que las hiladas sobre la capa superior no se desmoronan, y los ensayos, que las juntas entre hiladas resisten el corte?
      en: Do calculations show that the courses above the top layer do not topple, and tests that the joints between courses carry the shear?
    show: [M_o, M_r, mse_top_is_plain, mse_greatest_T_o]
    about: [facing, "layers[].depth"]
    # ka = 0.2973 with δ = 20°: 1.35 × 1.0703 × (0.2 cos 20° − 0.2 sin 20°) = 0.1727 against 0.9 × 2.4 × 0.1 = 0.216 kN·m/m
    examples:
      - {expect: pass, utilization: 0.7996}
      - {given: {M_o: 0.216 kN*m/m}, expect: pass, utilization: 1}
      - {given: {facing: {block_centroid: 0.07 m}}, expect: fail, utilization: 1.1423}
      - {given: {loads: &traffic {live_surcharge: 5 kPa}}, expect: fail, utilization: 1.9897}
      - {given: {loads: {permanent_surcharge: 5 kPa}, facing: {course_friction: null}}, expect: fail, utilization: 1.9897}
      - {given: {loads: *traffic, facing: {top_tied: true}}, expect: review}
      - {given: {facing: {top_tied: true, kind: gabion}}, expect: pass}
      - {given: {facing: {thickness: 1 m}}, expect: pass, values: {M_o: 0 kN*m/m}}
      - {given: {geometry: {backslope: 20 deg}}, expect: fail, values: {k_a: 0.4142}}
      - {given: {geometry: {face_batter: 5 deg}}, expect: pass, values: {k_a: 0.2634}}
      # 0.6 of the top layer's load, against 0.9 × 0.9 × 2.4 kN/m
      - {given: {mse_T_max: 3.24 kN/m}, expect: pass, utilization: 1}
      - {given: {mse_T_max: 4 kN/m}, expect: fail, utilization: 1.2346}
      - {given: {mse_T_max: 4 kN/m, facing: {course_interlock: 0.84 kN/m}}, expect: pass, utilization: 0.8889}
      - {given: {seismic_checked: true, mse_T_total: 4 kN/m}, expect: fail, utilization: 1.1111}
      - {given: {facing: {course_friction: null}}, expect: review}
      - {given: {facing: {unit_weight: null}}, expect: review}
      - {given: {facing: {thickness: null}}, expect: review}
      - {given: {facing: {thickness: null, kind: gabion}}, expect: missing}
      - {given: {facing: {course_friction: null, kind: gabion}}, expect: review}
      - {given: {mse_has_strips: true}, expect: review}
      - {given: {water: {depth_behind: 0.5 m}}, expect: review}
      - {given: {ground: {ru: 0.1}}, expect: review}
      - {given: {facing: {kind: panel}}, expect: not_applicable}

examples:
  # kAE = 0.4540: 0.2 × 2.4 × 0.3 + 0.4540 × 6 × 0.6 × (0.3 cos 20° − 0.2 sin 20°)
  - {given: {seismic: {kh: 0.2}}, values: {mse_top_tipping: 0.4929 kN*m/m, mse_top_righting: 0.24 kN*m/m}}
  - {given: {seismic: {kh: 0.2, live_load_factor: 0.5}, loads: {live_surcharge: 12 kPa}}, values: {mse_top_tipping: 0.8419 kN*m/m}}
  - {given: {seismic: {kh: 0.18, kv: 0.1}}, values: {k_AE: 0.4086, mse_top_righting: 0.216 kN*m/m}}
  - {given: {seismic: {kh: 0.2, live_load_factor: 1}, loads: {live_surcharge: 0.5 kPa}}, values: {mse_top_tipping: 0.522 kN*m/m}}
  - given: {ground: {surface: [[-9 m, 0 m], [0 m, 0 m], [0 m, 2 m], [0.6 m, 2 m], [1.2 m, 2.6 m], [9 m, 2.6 m]]}}
    values: {beta_t: 26.565 deg}
  # The thrust leans 20° − 8°; and the slope rises 0.3 m in the first 0.6 m.
  - given: {geometry: {face_batter: 8 deg}, mse_rise: 0.3 m}
    values: {"tipping(10 kN/m, 0.3 m)": 2.5186 kN*m/m, beta_t: 26.565 deg}
  - given: {k_h: 0, k_AE: 0.5, mse_q_permanent: 4 kPa, q_t: 0 kPa}
    values: {mse_top_tipping: 0.64051 kN*m/m}  # 0.5 × (6 + 4) × 0.6, at 20° and 0.3 m
