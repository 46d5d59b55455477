# What carries an anchor's force to the wall.
clause: "11.9.5.1"
walls: [anchored]

let:
  T_u:
    title: {es: Fuerza mayorada del anclaje, en: Factored force of the anchor}
    unit: kN
    is: >-
      max([anchor_load for case in pile_strength] + ([anchor_load for case in pile_seismic] if seismic_checked else [])
          + ([anchor.test_load] if given(anchor.test_load) else []))
    ruling:
      es: Es la mayor entre las combinaciones y la carga de prueba, y se compara con la resistencia minorada también con sismo.
      en: It is the greatest of the combinations and the test load, and is set against the factored resistance in an earthquake too.

given:
  vertical_elements: {kind: sheet_pile}
  anchors: [{depth: 2 m, spacing: 2 m, head_resistance: 360 kN, waler: {nominal_moment: 100 kN*m, shear_resistance: 180 kN}}]
  anchor_load: 360 kN
  seismic_checked: false
  pile_conditions: [drained]
rules:
  - name: waler-flexure
    title: {es: Flexión de la viga de reparto, en: Flexure of the waler}
    for_each: anchor
    applies: given(anchor.waler)
    otherwise: &no_waler {es: No se describe una viga de reparto., en: No waler is described.}
    require: waler_moment(T_u, anchor_head_spacing, anchor.waler.continuous) <= pile_phi_flexure * waler_nominal_moment
    unit: kN*m
    ruling:
      es: La tabla 11.5.7-1 no nombra la viga de reparto. Se le aplica el factor de flexión de los elementos verticales.
      en: Table 11.5.7-1 does not name the waler. The factor for flexure of the vertical elements is applied to it.
    advice: &stronger {es: "Use una viga más resistente, o acerque los anclajes.", en: "Use a stronger waler, or set the anchors closer."}
    examples:  # 360 × 2 / 8 = 0.9 × 100
      - {expect: pass, utilization: 1}
      - {given: {anchor_load: 400 kN}, expect: fail, utilization: 1.1111}
      - &bare {given: {anchors: [{depth: 2 m, spacing: 2 m}]}, expect: not_applicable}

  - name: waler-shear
    title: {es: Corte de la viga de reparto, en: Shear of the waler}
    for_each: anchor
    applies: given(anchor.waler)
    otherwise: *no_waler
    require: waler_shear(T_u, anchor_head_spacing, anchor.waler.continuous) <= waler_shear_resistance
    unit: kN
    advice: *stronger
    examples:
      - {expect: pass, utilization: 1}
      - {given: {anchor_load: 400 kN}, expect: fail, utilization: 1.1111}
      - *bare

  - name: anchor-head
    title: {es: Cabeza del anclaje y su apoyo, en: Head of the anchor and its seat}
    for_each: anchor
    applies: knows_anchor_head
    otherwise: {es: No se describe la placa ni se declara su resistencia., en: "The plate is not described, nor its resistance submitted."}
    require: T_u <= anchor_head_resistance
    advice: {es: "Refuerce la placa, su asiento o sus uniones.", en: "Strengthen the plate, its seat or its connections."}
    examples:
      - {expect: pass, utilization: 1}
      - {given: {anchor_load: 400 kN}, expect: fail, utilization: 1.1111}
      - *bare
      - {given: {anchors: [{depth: 2 m, test_load: 450 kN, head_resistance: 360 kN}]}, expect: fail, utilization: 1.25}

  - name: connections
    title: {es: Vigas de reparto y cabezas sin describir, en: Walers and heads that are not described}
    applies: >-
      any(not knows_anchor_head or not given(anchor.waler) and waler_is_needed(anchor_head_spacing) for anchor in anchors)
    otherwise:
      es: Se verificaron las cabezas y las vigas de reparto que hacen falta.
      en: The heads, and the walers that are needed, were checked.
    let:
      T_max:
        title: {es: Mayor fuerza mayorada de un anclaje, en: Greatest factored force of an anchor}
        unit: kN
        is: max(T_u for anchor in anchors)
      M_max:
        title: {es: Mayor momento en una viga de reparto necesaria, en: Greatest moment in a waler that is needed}
        unit: kN*m
        is: >-
          max(waler_moment(T_u, anchor_head_spacing, false) if waler_is_needed(anchor_head_spacing) else 0 kN*m for anchor in anchors)
    review:
      es: ¿Resisten esta fuerza las cabezas, sus placas y sus uniones, y este momento la viga de reparto, si hace falta una?
      en: Do the heads, their plates and their connections resist this force, and the waler, if one is needed, this moment?
    show: [T_max, M_max]
    about: ["anchors[].waler", "anchors[].tendon", "anchors[].head_resistance", anchor_works.head, materials]
    examples:
      - {expect: not_applicable}
      - {given: {anchors: &head [{depth: 2 m, spacing: 2 m, head_resistance: 360 kN}]}, expect: review, values: {M_max: 90 kN*m}}
      - {given: {anchors: *head, vertical_elements: {kind: diaphragm}}, expect: not_applicable}
      - given: {anchors: [{depth: 2 m, spacing: 2 m}], vertical_elements: {kind: diaphragm}}
        expect: review
        values: {T_max: 360 kN, M_max: 0 kN*m}
