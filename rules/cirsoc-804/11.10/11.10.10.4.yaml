clause: "11.10.10.4"
walls: [mse]
applies: given(reinforced_soil.obstruction)
otherwise: {es: No hay obstrucciones en la zona reforzada., en: There is no obstruction in the reinforced zone.}

let:
  obstruction:
    title: {es: Obstrucción, en: Obstruction}
    is: reinforced_soil.obstruction
  meets:
    title: {es: La capa cruza la obstrucción, en: The layer meets the obstruction}
    is: obstruction.top_depth <= layer.depth <= obstruction.bottom_depth
  clear_depths:
    title: {es: Profundidades de las capas que no la cruzan, en: Depths of the layers that miss it}
    symbol: z_j
    is: "[layer.depth for layer in mse_layers if not meets]"
  beside:
    title: {es: La capa es la más próxima por encima o por debajo, en: The layer is the nearest above or below}
    is: >-
      not meets and (layer.depth == previous(clear_depths, obstruction.top_depth, obstruction.top_depth)
                     or layer.depth == following(clear_depths, obstruction.bottom_depth, obstruction.bottom_depth))
  share:
    title: {es: Parte de la carga interrumpida que toma cada vecina, en: Share of the severed load that each neighbour takes}
    symbol: f
    is: obstruction.severed_share / count([layer for layer in mse_layers if beside])
    ruling:
      es: La carga de las capas interrumpidas se reparte por igual entre la capa superior y la inferior más próximas.
      en: The load of the severed layers is shared equally by the nearest layers above and below.
  T_cut:
    title: {es: Carga de las capas que cruzan la obstrucción, en: Load of the layers that meet the obstruction}
    symbol: ΣT_max
    is: sum(mse_T_max for layer in mse_layers if meets)

given:
  reinforced_soil: {obstruction: {solution: severed, top_depth: 1.5 m, bottom_depth: 3 m, severed_share: 50 %}}
  reinforcements: {A: {kind: ribbed_strip}}
  layers:
    - {depth: 0.5 m, reinforcement: A}
    - {depth: 1 m, reinforcement: A}
    - {depth: 2 m, reinforcement: A}
    - {depth: 3 m, reinforcement: A}
    - {depth: 4 m, reinforcement: A}
  mse_T_max: 20 kN/m
  mse_T_pull: 17 kN/m
  mse_T_r: 30 kN/m
  mse_T_ac: 40 kN/m
  mse_R_c: 1
  mse_L_e: 3 m
  mse_pullout_per_length: 10 kPa
  mse_wrapped: false
rules:
  - name: surrounding-layers
    title: {es: Capas vecinas a los refuerzos interrumpidos, en: Layers next to the severed reinforcement}
    for_each: layer
    applies: obstruction.solution == "severed" and (beside or count(clear_depths) == 0)
    otherwise: {es: La capa no recibe carga de refuerzos interrumpidos., en: The layer takes no load from severed reinforcement.}
    let:
      T_add:
        title: {es: Carga adicional, en: Added load}
        symbol: ΔT
        is: share * T_cut
        fails_unless:
          that: count(clear_depths) > 0
          cause: {es: La obstrucción interrumpe todas las capas., en: The obstruction severs every layer.}
    require: >-
      mse_T_max + T_add <= mse_T_r
      and mse_T_pull + T_add <= mse_phi_pullout * mse_pullout_per_length * mse_L_e
      and (mse_wrapped or mse_T_max + T_add <= mse_phi_tension(mse_r) * mse_T_ac * mse_R_c)
    advice: {es: Refuerce las capas vecinas o use un pórtico., en: "Strengthen the neighbouring layers, or use a frame."}
    examples:  # each neighbour takes 40 × 0.5 / 2 = 10 kN/m
      - {row: 2, expect: pass, utilization: 1}
      - {row: 5, given: {mse_T_r: 25 kN/m}, expect: fail, utilization: 1.2}
      - {row: 5, given: {mse_L_e: 2 m}, expect: fail, utilization: 1.5}
      - {row: 5, given: {mse_T_ac: 20 kN/m}, expect: fail, utilization: 2}
      - {row: 5, given: {mse_T_ac: 20 kN/m, mse_wrapped: true}, expect: pass}
      - {row: 1, expect: not_applicable}
      - {row: 5, given: {reinforced_soil: {obstruction: {top_depth: 0 m}}}, expect: fail, values: {T_add: 40 kN/m}}
      - {row: 3, expect: not_applicable}
      - {row: 3, given: {reinforced_soil: {obstruction: {top_depth: 0 m, bottom_depth: 5 m}}}, expect: fail}
      - {row: 2, given: {reinforced_soil: {obstruction: {solution: frame}}}, expect: not_applicable}
      - {given: {reinforced_soil: null}, expect: not_applicable}
      - {row: 2, given: {mse_T_ac: 60 kN/m, mse_R_c: 0.5}, expect: fail, utilization: 1.3333}  # 30 / (0.75 × 30)

  - name: splayed-strips
    title: {es: Fajas desviadas, en: Splayed strips}
    for_each: layer
    applies: obstruction.solution == "splayed" and meets
    otherwise: {es: La capa no se desvía., en: The layer is not splayed.}
    require: >-
      mse_family[mse_r.kind] == "strip"
      and mse_T_max <= min(mse_T_r, mse_phi_tension(mse_r) * mse_T_ac * mse_R_c) * cos(obstruction.splay_angle)
    ruling:
      es: El coseno reduce también la resistencia de la conexión, que recibe la misma tracción.
      en: The cosine reduces the strength of the connection too, since it takes the same tension.
    advice:
      es: Solo las fajas pueden desviarse; reduzca el ángulo o use fajas más resistentes.
      en: Only strips may be splayed; reduce the angle, or use stronger strips.
    given: {reinforced_soil: {obstruction: {solution: splayed, splay_angle: 60 deg}}, mse_T_r: 40 kN/m, mse_T_ac: 60 kN/m}
    examples:
      - {row: 3, expect: pass, utilization: 1}
      - {row: 4, given: {mse_T_r: 32 kN/m}, expect: fail, utilization: 1.25}
      - {row: 4, given: {mse_T_ac: 40 kN/m}, expect: fail, utilization: 1.3333}
      - {row: 3, given: {reinforcements: {A: {kind: bar_mat}}, mse_T_ac: 90 kN/m}, expect: fail}
      - {row: 2, expect: not_applicable}
      - {row: 3, given: {reinforced_soil: {obstruction: {solution: frame}}}, expect: not_applicable}
      - {row: 3, given: {mse_T_ac: 80 kN/m, mse_R_c: 0.5}, expect: fail, utilization: 1.3333}  # 20 / (0.75 × 40 cos 60°)

  - name: details
    title: {es: Detalles en torno a la obstrucción, en: Details around the obstruction}
    review:
      es: >-
        ¿El revestimiento es estable y retiene el relleno junto a la obstrucción, y la solución transmite la carga (el
        pórtico según CIRSOC 803, las fajas desviadas sin momentos), también con sismo?
      en: >-
        Is the facing stable and soil-tight at the obstruction, and does the solution carry the load (a frame to
        CIRSOC 803, splayed strips without moments), in an earthquake too?
    show: reinforced_soil.obstruction.solution
    about: [reinforced_soil.obstruction, facing, layers, reinforcements, seismic]
    examples:
      - {expect: review}
